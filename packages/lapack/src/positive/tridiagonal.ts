/** A = L·D·Lᴴ for a positive definite tridiagonal A, with a real diagonal and a unit bidiagonal L. */

import { scale } from '@mathkern/blas/internal';
import { type Vector, withScratch } from '@mathkern/core/internal';
import { factorPositive, solvePositive } from '../generated/tridiagonal-systems.js';
import { magnitudesOf } from '../magnitudes.js';
import { type Factors, factorsWithDiagonal, symmetricSolver } from '../systems/factors.js';
import { spoilIfInfinite } from '../systems/infinite-pivots.js';

/**
 * Overwrites the diagonal with D, and the elements beside it with the multipliers on their side.
 *
 * @returns 0, or the order of the first leading minor that is not positive definite.
 */
export function factorPositiveTridiagonal(diagonal: Vector, beside: Vector): number {
  return diagonal.length === 0 ? 0 : factorPositive(beside, diagonal) | 0;
}

/** From D and the subdiagonal of L. */
export const positiveTridiagonalFactors = (diagonal: Vector, below: Vector): Factors => ({
  ...factorsWithDiagonal(
    diagonal,
    symmetricSolver('hermitian', (b) => {
      spoilIfInfinite(diagonal, b);
      if (b.size > 0) solvePositive(below, diagonal, b);
    }),
    below.precision,
  ),
  // |A⁻¹| is the inverse of A with −|aᵢⱼ| beside the diagonal (Higham, 1986).
  applyAbsoluteInverse: (w) =>
    withScratch(() => {
      const sizes = magnitudesOf('modulus', below);
      scale(-1, sizes);
      solvePositive(sizes, diagonal, w.asColumn());
    }),
});
