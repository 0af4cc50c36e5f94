/** Norms of inverses, from a few solves. Every rank runs the same estimator on its copy of the vectors. */
import { scale } from '@mathkern/blas/internal';
import { type Precision, Vector } from '@mathkern/core/internal';
import {
  advanceEstimate,
  type EstimatorState,
  maxAbs,
  rightHandScale,
  Stage,
  scaleMargins,
} from '@mathkern/lapack/internal';
import { Distributed } from '../layout/matrix.js';
import type { Factors } from './systems.js';
import { zeroPivotOf } from './triangular.js';

/** An estimate of a 1-norm, with the vectors that it keeps between products. */
export class NormEstimator {
  readonly state: EstimatorState = { stage: Stage.idle, column: 0, trials: 0, estimate: 0 };
  readonly image: Vector;
  readonly signs: Int32Array | null;

  constructor(precision: Precision, n: number) {
    this.image = Vector.zeros(precision, n);
    this.signs = precision.isComplex ? null : new Int32Array(n);
  }

  /** @returns the operation by which x is to be multiplied, or null if the estimate is final */
  advance(x: Vector): 'N' | 'C' | null {
    advanceEstimate(this.state, x, this.image, this.signs);
    if (this.state.stage === Stage.idle) return null;
    return this.state.stage === Stage.gradient ? 'C' : 'N';
  }
}

/** An estimate of size·‖ |op(A)⁻¹|·w ‖∞ = size·‖diag(w)·op(A)⁻ᴴ‖₁, for weights of at most 1. */
export async function weightedInverseNorm(
  factors: Factors,
  isTransposed: boolean,
  size: number,
  weights: Vector | null = null,
): Promise<number> {
  const { grid, precision, rows } = factors.pivots.matrix;
  const before = rightHandScale(precision, size);
  const estimator = new NormEstimator(precision, rows);
  const x = Distributed.zeros(precision, grid, rows, 1);
  const next = () => estimator.advance(x.local.column(0));
  for (let operation = next(); operation; operation = next()) {
    const isAdjoint = operation === 'C';
    scale(before, x.local);
    if (isAdjoint) scaleMargins(x.local, weights, null);
    await factors.solve(isAdjoint === isTransposed ? 'C' : 'N', x);
    if (!isAdjoint) scaleMargins(x.local, weights, null);
  }
  return estimator.state.estimate * (size / before);
}

/**
 * An estimate of 1 / (‖A‖·‖A⁻¹‖), given `norm` = ‖A‖. It is 0 if A is singular or the condition number
 * overflows, and NaN if the norm or the factors hold one.
 */
export async function reciprocalCondition(
  factors: Factors,
  kind: 'one' | 'infinity',
  norm: number,
): Promise<number> {
  const { grid, precision, rows } = factors.pivots.matrix;
  if (rows === 0) return 1;
  if (Number.isNaN(norm)) return norm;
  if (norm === 0 || norm === Infinity || (await zeroPivotOf(factors.pivots)) > 0) return 0;
  const condition = await weightedInverseNorm(factors, kind === 'one', norm);
  if (condition > 0 && condition < Infinity) return 1 / condition;
  // A solve with zeros cannot overflow, so a NaN in its result comes from the factors.
  const zeros = Distributed.zeros(precision, grid, rows, 1);
  await factors.solve('N', zeros);
  return maxAbs(zeros.local) === 0 ? 0 : Number.NaN;
}
