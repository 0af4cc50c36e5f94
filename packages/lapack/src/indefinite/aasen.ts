/**
 * Aasen's factorization P·A·Pᵀ = L·T·Lᵀ or L·T·Lᴴ, where T is tridiagonal and L is unit lower
 * triangular with first column e₁. T overwrites its place in the lower triangle of A, and the rest
 * of L lies below, one column to the left. Partitioned as by Rozložník, Shklarski and Toledo (2011).
 */

import {
  addScaled,
  conjugateFor,
  copy,
  fill,
  indexOfMaxAbs1,
  lowerOf,
  mirror,
  multiply,
  multiplyVector,
  type Symmetry,
  scale,
  scratchCopy,
  solveTriangular,
  swap,
  unitLower,
} from '@mathkern/blas/internal';
import {
  isZero,
  type Matrix,
  neg,
  type Scalar,
  scratchMatrix,
  uninitializedMatrix,
  withScratch,
} from '@mathkern/core/internal';
import { interchangeRows, undoRowInterchanges } from '../general/interchanges.js';
import {
  factorTridiagonalLU,
  solveTridiagonalLU,
  withRoomForLU,
} from '../general/tridiagonal-lu.js';
import { divide } from '../generated/symmetric-pivots.js';
import { exchangeSymmetric, interchangeBehindPanels } from './exchange.js';

const PANEL = 47;

/**
 * With H = L·T, column j of A = H·Lᴴ gives column j of H, and that gives column j of T and column
 * j + 1 of L. The rest of A is left as the same problem, with the first column of its L known.
 *
 * @param l has that first column on entry, and the next panel's as its last on return
 * @param exchanges gets the partner, counted from 1, of rows 1, 2, …
 */
function factorAasenPanel(symmetry: Symmetry, a: Matrix, l: Matrix, exchanges: Int32Array): void {
  const width = l.cols - 1;
  const h = uninitializedMatrix(a.precision, a.rows, l.cols);
  const above = (j: number): Scalar => conjugateFor(symmetry, a).get(j, j - 1);
  for (let j = 0; j < width; j++) {
    const column = h.column(j, j);
    copy(a.column(j, j), column);
    multiplyVector(
      -1,
      h.block(j, 0, column.length, j),
      conjugateFor(symmetry, l.row(j, 0, j)),
      1,
      column,
    );

    const v = l.column(j + 1, j);
    copy(column, v);
    if (j > 0) addScaled(neg(above(j)), l.column(j - 1, j), v);
    a.set(j, j, symmetry === 'hermitian' ? v.real(0) : v.get(0));
    if (v.length === 1) break;
    addScaled(neg(a.get(j, j)), l.column(j, j + 1), v.slice(1));

    const largest = indexOfMaxAbs1(v.slice(1));
    const row = j + 1 + largest;
    exchanges[j] = row + 1;
    exchangeSymmetric(symmetry, a.block(j + 1, j + 1), 0, largest);
    swap(l.row(j + 1, 0, j + 2), l.row(row, 0, j + 2));
    swap(h.row(j + 1, 0, j + 1), h.row(row, 0, j + 1));
    a.set(j + 1, j, v.get(1));
    if (!isZero(v.get(1))) divide(v.slice(2), v.get(1));
    v.set(1, 1);
  }
  copy(l.colRange(1), a.colRange(0, width), { below: a.rows, above: -2 });
  if (width === a.rows) return;

  // The term of T that joins this panel to the next makes the update symmetric.
  const joint = h.column(width, width);
  copy(l.column(width - 1, width), joint);
  scale(above(width), joint);
  const rest = a.block(width, width);
  multiply(-1, h.rowRange(width), mirror(symmetry, l.rowRange(width)), 1, rest, lowerOf(rest));
}

/** Row k was exchanged with row `pivots[k]`, counted from 1. It always succeeds, but T may be singular. */
export function factorAasen(symmetry: Symmetry, a: Matrix, pivots: Int32Array): void {
  const n = a.rows;
  if (n > 0) pivots[0] = 1;
  for (let j = 0; j < n; j += PANEL) {
    const exchanges = pivots.subarray(j + 1, j + 1 + PANEL);
    withScratch(() => {
      const l = scratchMatrix(a.precision, n - j, Math.min(PANEL, n - j) + 1);
      l.set(0, 0, 1);
      if (j > 0) copy(a.column(j - 1, j + 1), l.column(0, 1));
      factorAasenPanel(symmetry, a.block(j, j), l, exchanges);
    });

    for (let k = 0; k < exchanges.length; k++) exchanges[k] += j;
  }
  interchangeBehindPanels(a, pivots, PANEL, 1);
}

/**
 * B ← A⁻¹·B, with LU and partial pivoting for T.
 *
 * @returns 0, or the position from 1 of a zero pivot of T. B is then unchanged.
 */
export function solveAasen(symmetry: Symmetry, a: Matrix, pivots: Int32Array, b: Matrix): number {
  if (b.size === 0) return 0;
  return withScratch(() => {
    const t = withRoomForLU({
      below: scratchCopy(a.diagonal(-1)),
      diagonal: scratchCopy(a.diagonal()),
      above: scratchCopy(conjugateFor(symmetry, a.diagonal(-1))),
    });
    if (symmetry === 'hermitian' && a.precision.isComplex) fill(t.diagonal.part(1), 0);
    const zero = factorTridiagonalLU(t);
    if (zero > 0) return zero;
    const l = unitLower(a.block(1, 0, a.rows - 1, a.rows - 1));
    interchangeRows(b, pivots);
    solveTriangular(l, b.rowRange(1));
    solveTridiagonalLU('N', t, b);
    solveTriangular(symmetry === 'hermitian' ? l.adjoint() : l.transpose(), b.rowRange(1));
    undoRowInterchanges(b, pivots);
    return 0;
  });
}
