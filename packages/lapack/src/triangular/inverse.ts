/** Inverses and Gram matrices of triangular matrices, in place and by halving. */

import {
  addSymmetricRankK,
  alignedHalf,
  copy,
  fill,
  lower,
  lowerOf,
  multiplyTriangular,
  solveTriangularRight,
  type Triangle,
  upperOf,
} from '@mathkern/blas/internal';
import { type Matrix, scratchMatrix, withScratch } from '@mathkern/core/internal';
import { firstZero } from '../systems/factors.js';
import { spoilIfInfinite } from '../systems/infinite-pivots.js';

const LEAF_ORDER = 32;

/** Solves X·U = I, so that the left residual is small, which the inverse of an LU needs. */
function invertUpper(u: Triangle): void {
  if (u.order <= LEAF_ORDER) {
    withScratch(() => {
      const x = scratchMatrix(u.matrix.precision, u.order, u.order);
      fill(x.diagonal(), 1);
      solveTriangularRight(u, x);
      copy(x, u.matrix, upperOf(x, u.isUnit));
    });
    return;
  }
  const half = alignedHalf(u.order);
  const { a12 } = u.matrix.splitDiagonal(half);
  invertUpper(u.slice(0, half));
  multiplyTriangular(u.slice(0, half), a12, -1);
  solveTriangularRight(u.slice(half), a12);
  invertUpper(u.slice(half));
}

/**
 * T ← T⁻¹.
 *
 * @returns 0, or the position from 1 of the first zero on the diagonal. Nothing is then changed.
 */
export function invertTriangular(t: Triangle): number {
  const zero = t.isUnit ? 0 : firstZero(t.matrix.diagonal());
  if (zero > 0) return zero;
  const u = t.isUpper ? t : t.reverse();
  if (!u.isUnit) spoilIfInfinite(u.matrix.diagonal(), u.matrix, upperOf(u.matrix));
  invertUpper(u);
  return 0;
}

/** Overwrites the lower triangle L of `a` with that of Lᴴ·L. */
export function gramOfLower(a: Matrix): void {
  if (a.rows <= LEAF_ORDER) {
    withScratch(() => {
      const l = scratchMatrix(a.precision, a.rows, a.rows);
      copy(a, l, lowerOf(a));
      addSymmetricRankK('hermitian', 1, l.adjoint(), 0, a);
    });
    return;
  }
  const { a11, a21, a22 } = a.splitDiagonal(alignedHalf(a.rows));
  gramOfLower(a11);
  addSymmetricRankK('hermitian', 1, a21.adjoint(), 1, a11);
  multiplyTriangular(lower(a22).adjoint(), a21);
  gramOfLower(a22);
}
