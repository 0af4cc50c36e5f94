/** The Cholesky factorization A = L·Lᴴ. For A = Uᴴ·U, pass the adjoint of the view. */

import {
  addSymmetricRankK,
  alignedHalf,
  lower,
  solveTriangular,
  solveTriangularRight,
} from '@mathkern/blas/internal';
import type { Matrix } from '@mathkern/core/internal';
import { choleskyOfBand, choleskyOfLeaf } from '../generated/cholesky.js';
import { updatingFullCopy } from '../storage/band.js';
import { spoilIfInfinite } from '../systems/infinite-pivots.js';
import { gramOfLower, invertTriangular } from '../triangular/inverse.js';

const LEAF_ORDER = 32;

/**
 * Overwrites the lower triangle of Hermitian A with L. Halving puts nearly all the work in level 3
 * (Gustavson, 1997).
 *
 * @returns 0, or the order of the first leading minor that is not positive definite.
 */
export function factorCholesky(a: Matrix): number {
  if (a.rows <= LEAF_ORDER) return choleskyOfLeaf(a) | 0;
  const { a11, a21, a22 } = a.splitDiagonal(alignedHalf(a.rows));
  const leading = factorCholesky(a11);
  if (leading > 0) return leading;
  solveTriangularRight(lower(a11).adjoint(), a21);
  addSymmetricRankK('hermitian', -1, a21, 1, a22);
  const trailing = factorCholesky(a22);
  return trailing && a11.rows + trailing;
}

/** B ← A⁻¹·B, from the factor in the lower triangle, or lower band, of `factor`. */
export function solveCholesky(factor: Matrix, b: Matrix, bandwidth?: number): void {
  const l = lower(factor, bandwidth);
  spoilIfInfinite(factor.diagonal(), b);
  solveTriangular(l, b);
  solveTriangular(l.adjoint(), b);
}

/** Like `factorCholesky`, in the lower band of a band view. */
export function factorBandCholesky(a: Matrix, bandwidth: number): number {
  if (bandwidth >= a.rows) return factorCholesky(a);
  if (bandwidth < LEAF_ORDER) return choleskyOfBand(a, bandwidth) | 0;
  for (let j = 0; j < a.rows; j += LEAF_ORDER) {
    const width = Math.min(LEAF_ORDER, a.rows - j);
    const order = Math.min(width + bandwidth, a.rows - j);
    const { a11, a21, a22 } = a.block(j, j, order, order).splitDiagonal(width);
    const failure = factorCholesky(a11);
    if (failure > 0) return j + failure;
    updatingFullCopy(a21, { below: bandwidth - width, above: width }, (panel) => {
      solveTriangularRight(lower(a11).adjoint(), panel);
      addSymmetricRankK('hermitian', -1, panel, 1, a22);
    });
  }
  return 0;
}

/**
 * Overwrites L with the lower triangle of A⁻¹ = L⁻ᴴ·L⁻¹.
 *
 * @returns 0, or the position from 1 of the first zero on the diagonal. Nothing is then changed.
 */
export function invertCholesky(factor: Matrix): number {
  const zero = invertTriangular(lower(factor));
  if (zero === 0) gramOfLower(factor);
  return zero;
}
