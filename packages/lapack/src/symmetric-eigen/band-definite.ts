/** Brings the band problem A·x = λ·B·x to standard form without widening the band (Crawford). */
import {
  addOuterProduct,
  addScaled,
  addSymmetricRankOne,
  addSymmetricRankTwo,
  scale,
} from '@mathkern/blas/internal';
import { type Matrix, type Vector, withScratch } from '@mathkern/core/internal';
import { setIdentity } from '../householder/product.js';
import { turnedOver, WorkingBand } from './working-band.js';

/** The split factor S is upper triangular in this many rows, and lower triangular in the others. */
const upperRows = (n: number, bandwidth: number): number => Math.min(n, (n + bandwidth) >> 1);

/** Turns the rows of B from the last one to `first` into those of S. Gives a row that fails, or −1. */
function factorFromBottom(b: Matrix, bandwidth: number, first: number): number {
  for (let i = b.rows - 1; i >= first; i--) {
    const pivot = b.real(i, i);
    if (!(pivot > 0)) return i;
    const from = Math.max(0, i - bandwidth);
    const row = b.row(i, from, i);
    b.set(i, i, Math.sqrt(pivot));
    scale(1 / Math.sqrt(pivot), row);
    addSymmetricRankOne('hermitian', -1, row.conjugate(), b.block(from, from, i - from, i - from));
  }
  return -1;
}

/**
 * B = Sᴴ·S, by Cholesky steps from both ends. The lower band of B gets the lower rows of S, and the
 * adjoint of the upper ones.
 *
 * @returns 0, or the position from 1 of a pivot that is not positive
 */
export function factorSplitCholesky(b: Matrix, bandwidth: number): number {
  const split = upperRows(b.rows, bandwidth);
  const failedBelow = factorFromBottom(b, bandwidth, split);
  if (failedBelow >= 0) return failedBelow + 1;
  const failedAbove = factorFromBottom(turnedOver(b.block(0, 0, split, split)), bandwidth, 0);
  return failedAbove >= 0 ? split - failedAbove : 0;
}

/**
 * A ← Eᴴ·A·E and X ← X·E, where E inverts row i of S, which is `s` and then `pivot`.
 *
 * E adds multiples of column i to those before it. Shortening that column first keeps the fill
 * within the spare diagonal. All rotations act on rows from i on, where S is already undone.
 */
function undoRow(band: WorkingBand, i: number, s: Vector, pivot: number, x: Matrix | null): void {
  const { matrix: a, bandwidth } = band;
  const n = a.rows;
  const [first, left] = [i - s.length, Math.max(0, i - bandwidth)];
  const end = Math.min(n, first + bandwidth + 2, i + bandwidth + 1);
  for (let row = Math.min(n - 1, i + bandwidth); row >= end; row--) band.annihilate(row, i, x);

  const [below, beside] = [a.column(i, i + 1, end), a.row(i, first, i)];
  const diagonal = a.real(i, i) / pivot / pivot;
  a.set(i, i, diagonal);
  scale(1 / pivot, below);
  scale(1 / pivot, a.row(i, left, i));
  if (x) scale(1 / pivot, x.column(i));
  if (s.length === 0) return;

  addOuterProduct(-1, below, s, a.block(i + 1, first, below.length, s.length));
  const before = a.row(i, left, first);
  addOuterProduct(-1, s.conjugate(), before, a.block(first, left, s.length, before.length));
  addScaled(-diagonal / 2, s, beside);
  const square = a.block(first, first, s.length, s.length);
  addSymmetricRankTwo('hermitian', -1, beside.conjugate(), s.conjugate(), square);
  addScaled(-diagonal / 2, s, beside);
  if (x) addOuterProduct(-1, x.column(i), s, x.colRange(first, i));

  band.clearSpareDiagonal(first, s.length, x);
}

/** Undoes the last `count` rows of a lower triangular S, whose last row is that of A. */
function undoRows(
  band: WorkingBand,
  s: Matrix,
  width: number,
  count: number,
  x: Matrix | null,
): void {
  const offset = band.matrix.rows - s.rows;
  for (let i = s.rows - 1; i >= s.rows - count; i--)
    undoRow(band, offset + i, s.row(i, Math.max(0, i - width), i), s.real(i, i), x);
}

/**
 * A ← Xᴴ·A·X, where Xᴴ·B·X = I and A keeps its band.
 *
 * @param factor the result of `factorSplitCholesky`, whose `bandwidth` does not exceed that of A
 */
export function reduceDefiniteBand(
  band: WorkingBand,
  factor: Matrix,
  bandwidth: number,
  x: Matrix | null,
): void {
  const n = factor.rows;
  const split = upperRows(n, bandwidth);
  if (x) setIdentity(x);
  undoRows(band, factor, bandwidth, n - split, x);
  withScratch(() => {
    const turned = new WorkingBand(turnedOver(band.matrix), band.bandwidth);
    const upper = turnedOver(factor.block(0, 0, split, split));
    undoRows(turned, upper, bandwidth, split, x?.reverseCols() ?? null);
    band.read(turnedOver(turned.matrix));
  });
}
