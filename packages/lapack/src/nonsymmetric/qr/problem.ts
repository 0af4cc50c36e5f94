/** The state that the steps of the QR algorithm share. */
import { type Band, copy, multiply, wholeOf } from '@mathkern/blas/internal';
import {
  abs1,
  type Matrix,
  type Precision,
  sub,
  uninitializedMatrix,
  withScratch,
} from '@mathkern/core/internal';
import type { DiagonalRange } from '../operands.js';

export interface HessenbergProblem {
  readonly h: Matrix;
  /** Accumulates the similarities. It may have no rows. */
  readonly z: Matrix;
  /** Whether all of H is kept up to date. Eigenvalues need only the unreduced blocks. */
  readonly wantsForm: boolean;
}

/**
 * Takes `range` of H to Schur form, from the bottom up.
 *
 * @returns the end of the rows that have not converged: `range.from` on success
 */
export type SchurIteration = (problem: HessenbergProblem, range: DiagonalRange) => number;

/** The sweeps allowed for one deflation in a block of this order. */
export const sweepLimit = (order: number): number => 30 * Math.max(10, order);

/** Below this, an element of a matrix that was scaled into the safe range is as good as zero. */
export const underflowLevel = ({ tiny, ulp }: Precision): number => tiny / ulp;

/**
 * Whether the subdiagonal element of row k is small beside its neighbours, and also moves the
 * nearest eigenvalue by no more than a rounding error of its own size (Ahues and Tisseur, 1997).
 */
function isNegligible(h: Matrix, k: number, from: number, to: number): boolean {
  const { precision } = h;
  const below = abs1(h.get(k, k - 1));
  if (below <= underflowLevel(precision)) return true;
  const own = abs1(h.get(k, k));
  let neighbours = own + abs1(h.get(k - 1, k - 1));
  if (neighbours === 0) {
    if (k - 1 > from) neighbours += abs1(h.get(k - 1, k - 2));
    if (k + 1 < to) neighbours += abs1(h.get(k + 1, k));
  }
  if (!(below <= precision.ulp * neighbours)) return false;

  const above = abs1(h.get(k - 1, k));
  const gap = abs1(sub(h.get(k - 1, k - 1), h.get(k, k)));
  const size = Math.max(below, above) + Math.max(own, gap);
  const product = (x: number, y: number): number => Math.min(x, y) * (Math.max(x, y) / size);
  return (
    product(below, above) <= Math.max(underflowLevel(precision), precision.ulp * product(own, gap))
  );
}

/** The last unreduced block of rows [from, to). The element that splits it off becomes zero. */
export function lastUnreducedBlock(h: Matrix, from: number, to: number): DiagonalRange {
  let start = to - 1;
  while (start > from && !isNegligible(h, start, from, to)) start--;
  if (start > from) h.set(start, start - 1, 0);
  return { from: start, to };
}

/** Columns of a banded U that make one product, which skips their zeros. */
const STRIP_WIDTH = 24;

/** A ← A·U, where U is zero outside `band`. */
function multiplyInPlace(a: Matrix, u: Matrix, band: Band): void {
  if (a.size === 0) return;
  withScratch(() => {
    const product = a.isRowMajor
      ? uninitializedMatrix(a.precision, a.cols, a.rows).transpose()
      : uninitializedMatrix(a.precision, a.rows, a.cols);
    const width = band.below + band.above < 1.5 * u.cols ? STRIP_WIDTH : u.cols;
    for (let from = 0; from < u.cols; from += width) {
      const to = Math.min(from + width, u.cols);
      const [top, bottom] = [Math.max(0, from - band.above), Math.min(u.rows, to + band.below)];
      const strip = u.colRange(from, to).rowRange(top, bottom);
      multiply(1, a.colRange(top, bottom), strip, 0, product.colRange(from, to));
    }
    copy(product, a);
  });
}

/**
 * Carries the similarity by U of a window of `block` to the rest of H and to Z. The block has
 * products of its own, so that its bits do not depend on what else is wanted.
 */
export function updateOutsideWindow(
  { h, z, wantsForm }: HessenbergProblem,
  block: DiagonalRange,
  window: DiagonalRange,
  u: Matrix,
  band: Band = wholeOf(u),
): void {
  const columns = h.colRange(window.from, window.to);
  const rows = h.rowRange(window.from, window.to).transpose();
  multiplyInPlace(columns.rowRange(block.from, window.from), u, band);
  multiplyInPlace(rows.rowRange(window.to, block.to), u.conjugate(), band);
  if (wantsForm) {
    multiplyInPlace(columns.rowRange(0, block.from), u, band);
    multiplyInPlace(rows.rowRange(block.to), u.conjugate(), band);
  }
  multiplyInPlace(z.colRange(window.from, window.to), u, band);
}
