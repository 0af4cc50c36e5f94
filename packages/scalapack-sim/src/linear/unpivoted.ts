/** Local LU factorizations without exchanges. Each returns 0, or the position from 1 of the first zero pivot. */

import {
  addOuterProduct,
  type Band,
  bandFrom,
  multiply,
  scale,
  solveTriangular,
  solveTriangularRight,
  unitLower,
  upper,
  wholeOf,
} from '@mathkern/blas/internal';
import {
  abs,
  div,
  isZero,
  type Matrix,
  mul,
  type Scalar,
  sub,
  type Vector,
} from '@mathkern/core/internal';
import { updatingFullCopy } from '@mathkern/lapack/internal';
import { move, ownCopy } from '../grid/packing.js';

const PANEL = 32;

/** x ← x / pivot, through the reciprocal where that is a normal number. */
export function divideBy(pivot: Scalar, x: Vector): void {
  const [size, { tiny }] = [abs(pivot), x.precision];
  if (size >= tiny && size <= 1 / tiny) scale(div(1, pivot), x);
  else for (let i = 0; i < x.length; i++) x.set(i, div(x.get(i), pivot));
}

export function factorTridiagonalUnpivoted(below: Vector, diagonal: Vector, above: Vector): number {
  let zeroPivot = 0;
  for (let i = 0; i < diagonal.length; i++) {
    const pivot = diagonal.get(i);
    if (isZero(pivot)) {
      zeroPivot ||= i + 1;
    } else if (i + 1 < diagonal.length) {
      below.set(i, div(below.get(i), pivot));
      diagonal.set(i + 1, sub(diagonal.get(i + 1), mul(below.get(i), above.get(i))));
    }
  }
  return zeroPivot;
}

/** By rank-one updates, inside the band. */
export function factorUnpivotedByColumns(a: Matrix, { below, above }: Band = wholeOf(a)): number {
  let zeroPivot = 0;
  for (let j = 0; j < Math.min(a.rows, a.cols); j++) {
    const window = a.block(j, j, Math.min(below + 1, a.rows - j), Math.min(above + 1, a.cols - j));
    if (isZero(a.get(j, j))) {
      zeroPivot ||= j + 1;
    } else {
      divideBy(a.get(j, j), window.column(0, 1));
      addOuterProduct(-1, window.column(0, 1), window.row(0, 1), window.block(1, 1));
    }
  }
  return zeroPivot;
}

/** By panels and level 3 updates, where the band is wide enough for them. */
export function factorUnpivoted(a: Matrix, band: Band = wholeOf(a)): number {
  const { below, above } = band;
  if (below === 1 && above === 1 && a.rows === a.cols) {
    return factorTridiagonalUnpivoted(a.diagonal(-1), a.diagonal(), a.diagonal(1));
  }
  if (Math.min(below, above) < PANEL) return factorUnpivotedByColumns(a, band);
  const steps = Math.min(a.rows, a.cols);
  for (let j = 0; j < steps; j += PANEL) {
    const width = Math.min(PANEL, steps - j);
    const window = a.block(
      j,
      j,
      Math.min(below + width, a.rows - j),
      Math.min(above + width, a.cols - j),
    );
    const { a11, a12, a21, a22 } = window.splitDiagonal(width);
    const factored = ownCopy(a11);
    // The solves below would divide by a zero pivot, which the unblocked form passes over.
    if (factorUnpivotedByColumns(factored) > 0) {
      const zeroPivot = factorUnpivotedByColumns(a.block(j, j), band);
      return zeroPivot && j + zeroPivot;
    }
    move(factored, a11);
    updatingFullCopy(a21, bandFrom(band, width, 0), (column) =>
      updatingFullCopy(a12, bandFrom(band, 0, width), (row) => {
        solveTriangularRight(upper(factored), column);
        solveTriangular(unitLower(factored), row);
        multiply(-1, column, row, 1, a22);
      }),
    );
  }
  return 0;
}
