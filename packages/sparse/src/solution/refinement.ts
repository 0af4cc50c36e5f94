/** Solves with iterative refinement, and judges the result. */
import { SolveError } from '../errors.js';
import type { RowMatrix } from '../storage/pattern.js';
import { firstNonFinite, largestMagnitude } from '../storage/row-matrix.js';
import type { Decomposition } from './decomposition.js';
import { backwardErrors, computeResidual } from './residual.js';

/** A few roundings: the residual itself is no more accurate. */
const GOAL = 2 ** -50;

/** The condition number beyond which a solution may have hardly a correct digit. */
const LARGEST_CONDITION = 1e14;

/** x is about 1/floor times the part of b that meets perturbed pivots. This much of it is refused. */
const PERTURBED_SHARE = 1e-3;

export interface Refinement {
  readonly steps: number;
  /** Forms residuals in twice the precision, and goes on while the corrections shrink. */
  readonly isExtended: boolean;
}

export interface Solution {
  readonly x: Float64Array;
  readonly steps: number;
  /** The largest row-wise backward error of a column. */
  readonly backwardError: number;
}

export function columnsOf(matrix: Float64Array, length: number): Float64Array[] {
  return Array.from({ length: length && matrix.length / length }, (_, j) =>
    matrix.subarray(j * length, (j + 1) * length),
  );
}

class Iterate {
  readonly residual: Float64Array;
  rowwise = 0;
  /** What must halve in each step: the componentwise error, or with extended residuals the correction. */
  private measure = Infinity;

  constructor(
    private readonly a: RowMatrix,
    private readonly x: Float64Array,
    private readonly b: Float64Array,
    private readonly isExtended: boolean,
  ) {
    this.residual = new Float64Array(x.length);
    const error = this.assess(x);
    if (!isExtended) this.measure = error;
  }

  get isRough(): boolean {
    return this.measure > (this.isExtended ? Number.EPSILON : GOAL);
  }

  /** Adds the correction that has replaced the residual, if it helps. Tells whether to go on. */
  correct(): boolean {
    const { x, rowwise, measure: before } = this;
    const change = largestMagnitude(this.residual) / largestMagnitude(x);
    const trial = new Float64Array(x.length);
    for (let k = 0; k < x.length; k++) trial[k] = x[k] + this.residual[k];
    const error = this.assess(trial);
    this.measure = this.isExtended ? change : error;
    if (this.measure < before || this.rowwise < rowwise) x.set(trial);
    else this.rowwise = rowwise;
    return this.isRough && this.measure < before / 2;
  }

  private assess(x: Float64Array): number {
    computeResidual(this.a, x, this.b, this.residual, this.isExtended);
    const { rowwise, componentwise } = backwardErrors(this.a, x, this.b, this.residual);
    this.rowwise = rowwise;
    return componentwise;
  }
}

/** Solves A·X = B with the decomposition of A, or of a matrix near it. */
export function solveRefined(
  a: RowMatrix,
  decomposition: Decomposition,
  b: Float64Array,
  { steps: most, isExtended }: Refinement,
): Solution {
  const length = decomposition.factors.order * a.precision.parts;
  const x = b.slice();
  const [solutions, sides] = [columnsOf(x, length), columnsOf(b, length)];
  decomposition.solveInPlace(solutions);
  const iterates = solutions.map((column, j) => new Iterate(a, column, sides[j], isExtended));
  let steps = 0;
  for (
    let rough = iterates.filter(({ isRough }) => isRough);
    rough.length > 0 && steps < most;
    steps++
  ) {
    decomposition.solveInPlace(rough.map(({ residual }) => residual));
    rough = rough.filter((iterate) => iterate.correct());
  }
  return {
    x,
    steps,
    backwardError: iterates.reduce((worst, { rowwise }) => Math.max(worst, rowwise), 0),
  };
}

/**
 * A singular matrix often leaves a pivot that is rounding error, and then a huge x whose backward
 * error is small all the same. ‖A‖·‖x‖/‖b‖ shows it, if it is huge with the scaling and without.
 */
export function refuseBlowUp(
  a: RowMatrix,
  { scaling, factors }: Decomposition,
  x: Float64Array,
  b: Float64Array,
): void {
  const { parts } = factors.precision;
  const sides = columnsOf(b, factors.order * parts);
  const limit = Math.min(
    LARGEST_CONDITION,
    factors.perturbed > 0 ? PERTURBED_SHARE / factors.rules.floor : Infinity,
  );
  for (const [j, column] of columnsOf(x, factors.order * parts).entries()) {
    if (firstNonFinite(column) >= 0) throw new SolveError('inaccurate', 'the solution overflows');
    let solution = 0;
    let side = 0;
    for (let k = 0; k < column.length; k++) {
      solution = Math.max(solution, Math.abs(column[k]) / scaling.cols[k >> (parts - 1)]);
      side = Math.max(side, Math.abs(sides[j][k]) * scaling.rows[k >> (parts - 1)]);
    }
    if (!(solution > limit * side)) continue;
    const condition =
      largestMagnitude(a.values) * (largestMagnitude(column) / largestMagnitude(sides[j]));
    if (condition > limit)
      throw new SolveError(
        'singular',
        `the matrix is singular to working precision: its condition number is about ${condition.toExponential(0)} or more`,
      );
  }
}

export function refuseInaccurate({ backwardError }: Solution, tolerance: number): void {
  if (backwardError <= tolerance) return;
  throw new SolveError(
    'inaccurate',
    Number.isNaN(backwardError)
      ? 'the solution overflows'
      : `the backward error of the solution stays at ${backwardError.toExponential(1)}`,
  );
}
