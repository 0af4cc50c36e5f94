/** The everyday face: it chooses the method, and gives an accurate solution or an error. */
import { copy } from '@mathkern/blas/internal';
import { ArgumentError } from '@mathkern/core/internal';
import { estimateOneNorm } from '@mathkern/lapack/internal';
import { type OrderingName, operationsOf } from '../analysis/analysis.js';
import type { Method } from '../numeric/rules.js';
import {
  type Determinant,
  determinantOf,
  type Inertia,
  inertiaOf,
} from '../solution/invariants.js';
import {
  refuseBlowUp,
  refuseInaccurate,
  type Solution,
  solveRefined,
} from '../solution/refinement.js';
import { numbersOf } from '../storage/conversions.js';
import type { SparseMatrix } from '../storage/formats.js';
import { type Columns, type Operand, operandOf } from '../storage/operand.js';
import { haveSameEntries, orderOf } from '../storage/pattern.js';
import { firstNonFinite, magnitudes } from '../storage/row-matrix.js';
import { type CheckedOptions, checkOptions, type SolveOptions } from './options.js';
import { factorSystem, type State } from './strategy.js';
import { type System, systemOf, withValues } from './system.js';

/** The largest backward error of a solution that is returned. */
const TOLERANCE = 1e-14;
const REFINEMENT_STEPS = 10;

/** The pivot threshold of the second attempt. */
const STRICT_THRESHOLD = 0.25;

/** The factors of a square sparse matrix. They hold a copy of it, and need no freeing. */
export interface Factorization {
  readonly method: Method;
  readonly ordering: OrderingName | 'given';
  /** The entries of L, and of U if there is one, with those that pivoting has added. */
  readonly factorEntries: number;
  /** The real floating-point operations of the factorization, counted likewise. */
  readonly factorOperations: number;
  /** Of the last solution: the largest |b − A·x|ᵢ / (‖row i‖₁·‖x‖∞ + |bᵢ|). NaN before the first. */
  readonly backwardError: number;
  /**
   * Solves A·x = b for one column or several, to a backward error of at most 1e-14.
   *
   * @throws SolveError if the solution shows A to be singular, or cannot be made accurate.
   */
  solve(b: Columns): Float64Array;
  /**
   * Factors another matrix, or new values in the order of the last matrix's entries. The analysis is
   * reused if the pattern is the same. If this throws, the old matrix remains, and is factored
   * again when it is needed.
   */
  refactor(a: SparseMatrix | ArrayLike<number>): this;
  determinant(): Determinant;
  /** How many eigenvalues have each sign; null unless A is symmetric or Hermitian and was factored as such. */
  inertia(): Inertia | null;
  /** An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁), from a few solves. A solution's relative error is about its backward error over this. */
  rcond(): number;
}

function rightHandSides(b: Columns, system: System): Operand {
  const operand = operandOf('solve', 'b', b, orderOf(system), system.precision.isComplex);
  const bad = firstNonFinite(operand.values);
  if (bad < 0) return operand;
  const row = Math.floor(bad / system.precision.parts) % orderOf(system);
  throw new ArgumentError(
    'solve',
    'b',
    `must be finite, but has ${operand.values[bad]} in row ${row} (counted from 0)`,
  );
}

class SparseFactorization implements Factorization {
  backwardError = Number.NaN;
  /** A function if the factors have been overwritten, and must be made again. */
  #current: State | (() => State);
  #options: CheckedOptions;

  constructor(routine: string, system: System, options: SolveOptions) {
    this.#options = checkOptions(routine, options, orderOf(system));
    this.#current = factorSystem(routine, system, this.#options);
  }

  get #state(): State {
    if (typeof this.#current === 'function') this.#current = this.#current();
    return this.#current;
  }

  get method(): Method {
    return this.#state.decomposition.factors.rules.method;
  }

  get ordering(): OrderingName | 'given' {
    return this.#state.plan.analysis.ordering;
  }

  get factorEntries(): number {
    const { plan, decomposition } = this.#state;
    return plan.analysis.entries + decomposition.factors.extraEntries;
  }

  get factorOperations(): number {
    const { plan, system } = this.#state;
    return operationsOf(plan.analysis, system.precision.isComplex);
  }

  solve(b: Columns): Float64Array {
    return this.solveOperand(rightHandSides(b, this.#state.system));
  }

  solveOperand({ values, restore }: Operand): Float64Array {
    const attempt = (isExtended: boolean): Solution =>
      solveRefined(this.#state.system, this.#state.decomposition, values, {
        steps: REFINEMENT_STEPS,
        isExtended,
      });
    const isPoor = ({ backwardError }: Solution): boolean => !(backwardError <= TOLERANCE);
    this.#options.onProgress?.({ phase: 'solution', fraction: 0 });
    let solution = attempt(false);
    // In a very long row, the rounding of the residual alone can exceed the tolerance.
    if (isPoor(solution)) solution = attempt(true);
    const { system, decomposition } = this.#state;
    if (
      isPoor(solution) &&
      this.method !== 'cholesky' &&
      decomposition.factors.rules.threshold < STRICT_THRESHOLD
    ) {
      this.#current = factorSystem('solve', system, this.#options, { threshold: STRICT_THRESHOLD });
      solution = attempt(true);
    }
    refuseBlowUp(system, this.#state.decomposition, solution.x, values);
    refuseInaccurate(solution, TOLERANCE);
    this.backwardError = solution.backwardError;
    this.#options.onProgress?.({ phase: 'solution', fraction: 1 });
    return restore(solution.x);
  }

  refactor(a: SparseMatrix | ArrayLike<number>): this {
    const { system: old, plan, decomposition: discarded } = this.#state;
    let system: System;
    if (typeof a === 'object' && a !== null && 'length' in a) {
      const length = old.slots.length * old.precision.parts;
      if (a.length !== length)
        throw new ArgumentError('refactor', 'a', `must have ${length} values, but has ${a.length}`);
      system = withValues('refactor', old, old.precision, numbersOf('refactor', 'a', a, false));
    } else {
      system = systemOf('refactor', a);
    }
    if (orderOf(system) !== orderOf(old))
      throw new ArgumentError(
        'refactor',
        'a',
        `must have order ${orderOf(old)}, but has order ${orderOf(system)}`,
      );
    const isSame =
      haveSameEntries(system.starts, old.starts) && haveSameEntries(system.indices, old.indices);
    this.#current = () => factorSystem('refactor', old, this.#options, { plan });
    this.#current = factorSystem('refactor', system, this.#options, {
      plan: isSame ? plan : undefined,
      discarded,
    });
    this.backwardError = Number.NaN;
    return this;
  }

  determinant(): Determinant {
    return determinantOf(this.#state.decomposition);
  }

  inertia(): Inertia | null {
    const { factors } = this.#state.decomposition;
    return factors.rules.symmetry === 'hermitian' ? inertiaOf(factors) : null;
  }

  rcond(): number {
    const { system, decomposition } = this.#state;
    const { precision, indices } = system;
    const sums = new Float64Array(orderOf(system));
    if (sums.length === 0) return 1;
    const sizes = magnitudes(system.values, precision.parts);
    for (let k = 0; k < sizes.length; k++) sums[indices[k]] += sizes[k];
    const inverseNorm = estimateOneNorm(precision, sums.length, (x, isAdjoint) => {
      if (isAdjoint) copy(x.conjugate(), x);
      decomposition.solveInPlace([x.values() as Float64Array], isAdjoint);
      if (isAdjoint) copy(x.conjugate(), x);
    });
    return 1 / inverseNorm / sums.reduce((most, sum) => Math.max(most, sum)) || 0;
  }
}

/**
 * Factors a square matrix, for many solves or for a sequence of matrices with one pattern.
 *
 * @throws SolveError if the matrix is singular, and ArgumentError if it is malformed.
 */
export function factorize(a: SparseMatrix, options: SolveOptions = {}): Factorization {
  return new SparseFactorization('factorize', systemOf('factorize', a), options);
}

/**
 * Solves A·x = b for one column or several, to a backward error of at most 1e-14.
 *
 * @throws SolveError if the matrix is singular, and ArgumentError if an argument is malformed.
 */
export function solve(a: SparseMatrix, b: Columns, options: SolveOptions = {}): Float64Array {
  const system = systemOf('solve', a);
  const operand = rightHandSides(b, system);
  return new SparseFactorization('solve', system, options).solveOperand(operand);
}
