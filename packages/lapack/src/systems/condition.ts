/** Norms of inverses, from a few solves. */

import { fill, scale } from '@mathkern/blas/internal';
import {
  type Precision,
  realOf,
  scratchMatrix,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { estimateOneNorm } from '../estimate/one-norm.js';
import { scaleMargins } from '../magnitudes.js';
import { maxAbs } from '../norms.js';
import { rangeForSums } from '../scaling.js';
import type { Factors } from './factors.js';

/** The part of a factor `size` that is applied before a solve. */
export function rightHandScale(precision: Precision, size: number): number {
  const { least } = rangeForSums(precision);
  return size < 1 ? Math.max(size, least) : Math.max(1, size * least);
}

/**
 * An estimate of size·‖ |op(A)⁻¹|·w ‖∞, for weights w of at most 1 (by default ones). Right-hand
 * sides are scaled beforehand by a part of `size`, so that a solve overflows only if the result would.
 */
export function weightedInverseNorm(
  factors: Factors,
  isTransposed: boolean,
  size: number,
  weights: Vector | null = null,
): number {
  const { precision, order } = factors;
  const before = rightHandScale(precision, size);
  const norm = withScratch(() => {
    if (!factors.applyAbsoluteInverse) {
      // ‖M⁻¹·diag(w)‖∞ = ‖diag(w)·M⁻ᴴ‖₁
      return estimateOneNorm(precision, order, (x, isAdjoint) => {
        const column = x.asColumn();
        scale(before, x);
        if (isAdjoint) scaleMargins(column, weights, null);
        factors.solve(isAdjoint === isTransposed ? 'C' : 'N', column);
        if (!isAdjoint) scaleMargins(column, weights, null);
      });
    }
    const w = uninitializedVector(realOf(precision), order);
    fill(w, before);
    scaleMargins(w.asColumn(), weights, null);
    factors.applyAbsoluteInverse(w);
    return maxAbs(w);
  });
  return norm * (size / before);
}

/** A solve with zeros cannot overflow, so a NaN in its result comes from the factors. */
function areFinite(factors: Factors): boolean {
  return withScratch(() => {
    const zeros = scratchMatrix(factors.precision, factors.order, 1);
    factors.solve('N', zeros);
    return maxAbs(zeros) === 0;
  });
}

/**
 * An estimate of 1 / (‖A‖·‖A⁻¹‖), given `norm` = ‖A‖. It is 0 if A is singular or the condition number
 * overflows, and NaN if the norm or the factors hold one.
 */
export function reciprocalCondition(
  factors: Factors,
  kind: 'one' | 'infinity',
  norm: number,
): number {
  if (factors.order === 0) return 1;
  if (Number.isNaN(norm)) return norm;
  if (norm === 0 || norm === Infinity || factors.zeroPivot() > 0) return 0;
  const condition = weightedInverseNorm(factors, kind === 'one', norm);
  if (condition > 0 && condition < Infinity) return 1 / condition;
  return areFinite(factors) ? 0 : Number.NaN;
}
