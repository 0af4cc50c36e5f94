/** Iterative refinement in working precision, and error bounds (Arioli, Demmel and Duff, 1989). */
import { addScaled, copy, type Operation, scratchCopy } from '@mathkern/blas/internal';
import {
  type Matrix,
  type NumericArray,
  type Precision,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { magnitudesOf } from '../magnitudes.js';
import { maxAbs } from '../norms.js';
import { rescale } from '../scaling.js';
import type { Coefficients } from './coefficients.js';
import { reciprocalCondition, weightedInverseNorm } from './condition.js';
import type { Factors } from './factors.js';

export const MOST_REFINEMENTS = 5;

/** Whether a backward error is above rounding level, and the last correction halved it. */
export const isWorthCorrecting = (
  { roundoff }: Precision,
  error: number,
  previous: number,
): boolean => error > roundoff && 2 * error <= previous;

/** Right-hand sides, solutions, and the relative errors of each solution. */
export interface Solution {
  readonly b: Matrix;
  readonly x: Matrix;
  /** Bounds of ‖x − exact‖∞ / ‖x‖∞. */
  readonly forwardErrors: Vector;
  /** The least relative changes of the elements of M and b that make x exact. */
  readonly backwardErrors: Vector;
}

/** The residual r = b − M·x, and the componentwise errors that follow from it. */
export class Residual {
  readonly vector: Vector;
  private readonly sizes: NumericArray;
  /** |M|·|x| + |b|. */
  private readonly terms: Vector;
  private readonly solutionNorm: number;
  /** Bounds of the relative and, with underflow, the absolute rounding error of an element of r. */
  private readonly rounding: number;
  private readonly underflow: number;

  constructor(m: Omit<Coefficients, 'oneNorm'>, b: Vector, x: Vector) {
    const solutionSizes = magnitudesOf('abs1', x);
    this.vector = scratchCopy(b);
    m.subtractProduct(x, this.vector);
    this.sizes = magnitudesOf('abs1', this.vector).values();
    this.terms = magnitudesOf('abs1', b);
    m.addMagnitudes(solutionSizes, this.terms);
    this.solutionNorm = maxAbs(solutionSizes);
    this.rounding = (m.rowLength + 1) * b.precision.roundoff;
    this.underflow = (m.rowLength + 1) * b.precision.tiny;
  }

  /** max |rᵢ| / (|M|·|x| + |b|)ᵢ (Oettli and Prager). A row whose terms are all zero is exact. */
  backwardError(): number {
    const terms = this.terms.values();
    let error = 0;
    for (let i = 0; i < terms.length; i++) {
      const slack = this.slack(terms[i]);
      if (terms[i] !== 0) error = Math.max(error, (this.sizes[i] + slack) / (terms[i] + slack));
    }
    return error;
  }

  /**
   * (|r| + the rounding errors of r) / ‖x‖∞, as a size times weights of at most 1. There are no weights
   * if the size is zero or not finite.
   */
  uncertainty(): { size: number; weights: Vector | null } {
    const weights = scratchCopy(this.terms);
    const w = weights.values();
    for (let i = 0; i < w.length; i++)
      w[i] = this.sizes[i] + this.rounding * w[i] + this.slack(w[i]);
    const largest = maxAbs(weights);
    if (largest === 0 || !Number.isFinite(largest)) return { size: largest, weights: null };
    rescale(weights, largest, 1);
    return { size: largest / (this.solutionNorm || 1), weights };
  }

  /** ‖ |M⁻¹|·uncertainty ‖∞. */
  forwardError(factors: Factors, isTransposed: boolean): number {
    const { size, weights } = this.uncertainty();
    return weights ? weightedInverseNorm(factors, isTransposed, size, weights) : size;
  }

  private slack(terms: number): number {
    return terms * this.terms.precision.roundoff > this.underflow ? 0 : this.underflow;
  }
}

/**
 * Corrects each solution of M·X = B, where M = op(A), while that halves its backward error, and
 * bounds the errors that remain. With `mostSteps` = 0, X is only read.
 */
export function refineSolution(
  m: Coefficients,
  factors: Factors,
  operation: Operation,
  { b, x, forwardErrors, backwardErrors }: Solution,
  mostSteps: number = MOST_REFINEMENTS,
): void {
  for (let j = 0; j < x.cols; j++) {
    let [previous, isFinal] = [Infinity, false];
    for (let step = 0; !isFinal; step++) {
      isFinal = withScratch(() => {
        const residual = new Residual(m, b.column(j), x.column(j));
        const error = residual.backwardError();
        if (step < mostSteps && isWorthCorrecting(x.precision, error, previous)) {
          factors.solve(operation, residual.vector.asColumn());
          addScaled(1, residual.vector, x.column(j));
          previous = error;
          return false;
        }
        backwardErrors.set(j, error);
        forwardErrors.set(j, residual.forwardError(factors, operation !== 'N'));
        return true;
      });
    }
  }
}

/**
 * Solves M·X = B, where M = op(A), refines X and bounds its errors.
 *
 * @returns the reciprocal condition number of M in the 1-norm
 */
export function solveWithBounds(
  m: Coefficients,
  factors: Factors,
  operation: Operation,
  solution: Solution,
): number {
  copy(solution.b, solution.x);
  factors.solve(operation, solution.x);
  refineSolution(m, factors, operation, solution);
  return reciprocalCondition(factors, operation === 'N' ? 'one' : 'infinity', m.oneNorm());
}
