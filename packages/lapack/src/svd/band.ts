/** Reduction of a band matrix to real upper bidiagonal form by rotations, in O(n²·bandwidth). */
import { type Band, copy, rotate, scale } from '@mathkern/blas/internal';
import {
  abs,
  conj,
  isZero,
  type Matrix,
  realOf,
  scratchMatrix,
  scratchVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { makeRotation } from '../rotations/givens.js';
import { floats, moveOffDiagonalAcross, RotationSink } from './bidiagonal.js';

/** A matrix seen from one side, and the matrices whose columns follow the operations on its rows. */
class RowOperations {
  constructor(
    private readonly a: Matrix,
    private readonly followers: Matrix[],
  ) {}

  /** Zeroes entry (i, j) against the one above it. The two rows end before column `end`. */
  eliminate(i: number, j: number, end: number): void {
    const { a } = this;
    const unwanted = a.get(i, j);
    if (isZero(unwanted)) return;
    const { c, s, r } = makeRotation(a.get(i - 1, j), unwanted);
    a.set(i - 1, j, r);
    a.set(i, j, 0);
    const stop = Math.min(end, a.cols);
    rotate(a.row(i - 1, j + 1, stop), a.row(i, j + 1, stop), c, s);
    for (const q of this.followers) rotate(q.column(i - 1), q.column(i), c, conj(s));
  }

  /** Makes entry (i, j) real by scaling its row, whose only other entry is the next. Gives it. */
  makeReal(i: number, j: number): number {
    const { a } = this;
    const entry = a.get(i, j);
    if (typeof entry === 'number' || entry.im === 0) return a.real(i, j);
    // The rotation of (0, x) has the conjugate phase of x as its sine, even if x is subnormal.
    const turn = makeRotation(0, entry).s;
    if (j + 1 < a.cols) scale(turn, a.row(i, j + 1, j + 2));
    for (const q of this.followers) scale(conj(turn), q.column(i));
    return abs(entry);
  }
}

/**
 * A = Q·B·Pᴴ, where A is zero outside `band` and is left as it is. The `left` matrices are multiplied
 * by Q and the `right` ones by P.
 */
export function bidiagonalizeBand(
  a: Matrix,
  band: Band,
  d: Vector,
  e: Vector,
  left: Matrix[],
  right: Matrix[],
): void {
  const { precision, cols: n } = a;
  // The empty rows past the band lie outside the storage.
  const m = Math.min(a.rows, n + band.below);
  const order = d.length;
  if (order === 0) return;
  const below = Math.min(band.below, m - 1);
  const above = Math.min(band.above, n - 1);
  const width = Math.min(below + above, n - 1);
  withScratch(() => {
    // There is room for one bulge on each side of the triangular factor.
    const work = scratchMatrix(precision, below + width + 3, n).asBand(width + 1, m);
    copy(a.rowRange(0, m), work, { below, above });
    const rows = new RowOperations(work, left);
    const columns = new RowOperations(work.adjoint(), right);

    for (let j = 0; j < order; j++)
      for (let i = Math.min(j + below, m - 1); i > j; i--) rows.eliminate(i, j, j + width + 1);

    for (let row = 0; row < order; row++) {
      for (let outer = Math.min(row + width, n - 1); outer > row + 1; outer--) {
        // Each pair of rotations moves the bulge `width` places down the band.
        for (let i = row, j = outer; j < n; i = j - 1, j += width) {
          columns.eliminate(j, i, j + 1);
          if (j >= m) break;
          rows.eliminate(j, j - 1, j + width + 1);
        }
      }
    }

    const offDiagonal = scratchVector(realOf(precision), Math.min(order, n - 1));
    for (let i = 0; i < order; i++) {
      d.set(i, rows.makeReal(i, i));
      if (i + 1 < n) offDiagonal.set(i, columns.makeReal(i + 1, i));
    }
    if (m < n) {
      moveOffDiagonalAcross(floats(d), floats(offDiagonal), new RotationSink(right));
      moveOffDiagonalAcross(
        floats(d),
        floats(offDiagonal.slice(0, order - 1)),
        new RotationSink(left),
      );
    }
    copy(offDiagonal.slice(0, order - 1), e);
  });
}
