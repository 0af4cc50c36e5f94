/** Decides whether a factored matrix is far enough from singular to solve with. */
import { type Precision, uninitializedVector } from '@mathkern/core/internal';
import {
  type Factors,
  maxAbs,
  rangeForProducts,
  reciprocalCondition,
} from '@mathkern/lapack/internal';
import { SingularMatrixError } from '../errors.js';
import { readTolerance } from '../options.js';
import { isDouble } from '../views.js';

export interface SolveOptions {
  /**
   * The least reciprocal condition number to accept. By default it is the machine epsilon, below
   * which no digit of the result is sure. With 0, only an exactly zero pivot is refused.
   */
  minRcond?: number;
}

export const readMinRcond = (
  routine: string,
  options: SolveOptions | undefined,
  usual: number,
): number => readTolerance(routine, 'minRcond', options?.minRcond, usual);

/** Whether a matrix of this norm can be factored with no care for overflow and underflow. */
export function isModerate(precision: Precision, norm: number): boolean {
  const { least, most } = rangeForProducts(precision);
  return norm >= least && norm <= most;
}

/** By how much a probe must clear the limit; also about the inverse of its chance to be misled. */
const PROBE_MARGIN = 1e7;

/**
 * One solve with a fixed pseudo-random z, where an estimate takes about five. ‖A⁻¹·z‖ is far below
 * ‖A⁻¹‖ only if z is all but orthogonal to the last singular vector (Dixon, 1983).
 */
function passesProbe(factors: Factors, norm: number, minRcond: number): boolean {
  const z = uninitializedVector(factors.precision, factors.order);
  for (let i = 0, state = 20250117; i < z.length; i++) {
    state = (state * 48271) % 2147483647;
    z.set(i, state / 2 ** 30 - 1);
  }
  factors.solve('N', z.asColumn());
  return maxAbs(z) * norm * minRcond * PROBE_MARGIN < 1;
}

/** Whether the reciprocal condition number of a matrix of this 1-norm reaches `minRcond`. */
export function isRegular(factors: Factors, norm: number, minRcond: number): boolean {
  if (factors.zeroPivot() > 0) return false;
  if (isDouble(factors.precision) && passesProbe(factors, norm, minRcond)) return true;
  return reciprocalCondition(factors, 'one', norm) >= minRcond;
}

/**
 * Throws unless `rcond` reaches `minRcond`.
 *
 * @param zeroPivot 0, or the position from 1 of a pivot that is exactly zero
 * @param advice what the caller can do instead
 */
export function checkRegular(
  routine: string,
  name: string,
  zeroPivot: number,
  rcond: number,
  minRcond: number,
  advice: string,
): void {
  if (zeroPivot > 0) {
    const pivot = zeroPivot - 1;
    throw new SingularMatrixError(
      routine,
      `${name} is singular: pivot ${pivot} is zero. ${advice}`,
      0,
      pivot,
    );
  }
  if (rcond >= minRcond) return;
  const evidence = `rcond is ${rcond.toExponential(1)}, below ${minRcond.toExponential(1)}`;
  throw new SingularMatrixError(
    routine,
    `${name} is nearly singular: ${evidence}. ${advice}`,
    rcond,
  );
}
