import { ArgumentError, Checker, D, MemoryLimitError } from '@mathkern/core/internal';
import { operationsOf } from '../analysis/analysis.js';
import { SolveError } from '../errors.js';
import { checkPermutation } from '../face/options.js';
import { invert, type RowMatrix } from '../storage/pattern.js';
import { solveDirectly } from './direct-solution.js';
import {
  Iparm,
  matrixType,
  type Parameters,
  parametersOf,
  withDefaults,
} from './pardiso-parameters.js';
import { type Factored, Problem, solveIteratively } from './pardiso-problem.js';
import { checkSides, Structure } from './structure.js';

export interface PardisoResult {
  /** 0; or −1 inconsistent input, −2 not enough memory, −4 zero pivot or no solution, −5 internal error, −6 no matching. */
  error: number;
  /** What went wrong, and in which row. Absent on success. */
  message?: string;
}

/** A problem lives as long as the memory of its `pt`, whose first entry is the problem's number. */
const problems = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Map<number, Problem>>();
let lastNumber = 0;

function problemOf(pt: Int32Array): Problem | undefined {
  const problem = problems.get(pt.buffer)?.get(pt[0]);
  if (problem || pt.every((entry) => entry === 0)) return problem;
  throw new ArgumentError(
    'pardiso',
    'pt',
    'must be all zeros, or the very array that an earlier call filled',
  );
}

function attach(pt: Int32Array, problem: Problem | null): void {
  const known = problems.get(pt.buffer) ?? new Map<number, Problem>();
  known.delete(pt[0]);
  pt[0] = problem ? ++lastNumber : 0;
  if (problem) problems.set(pt.buffer, known.set(pt[0], problem));
}

function refusePhase(phase: number, missing: string): never {
  throw new ArgumentError('pardiso', 'phase', `is ${phase}, but ${missing}`);
}

function failureOf(cause: unknown, isAnalysing: boolean): PardisoResult {
  const { message } = cause as Error;
  if (cause instanceof ArgumentError) return { error: -1, message };
  const isMemory =
    cause instanceof MemoryLimitError || /allocation failed|typed array length/i.test(message);
  const error = cause instanceof SolveError ? (isAnalysing ? -6 : -4) : isMemory ? -2 : -5;
  return { error, message: `pardiso: ${message}` };
}

function printStatistics(
  problem: Problem,
  phase: number,
  iparm: Int32Array,
  milliseconds: number,
): void {
  const { analysis } = problem.plan;
  console.log(
    [
      `pardiso: phase ${phase} took ${milliseconds.toFixed(1)} ms`,
      `  type ${problem.mtype}, order ${problem.structure.order}, ${problem.structure.columns.length} stored entries`,
      `  ${analysis.ordering} ordering: ${analysis.fronts.parents.length} supernodes, the largest front of order ${analysis.schedule.largestOrder}`,
      `  ${analysis.entries} entries in the factors, ${operationsOf(analysis, problem.type.precision.isComplex)} operations`,
      `  ${iparm[Iparm.perturbed]} perturbed pivots, ${iparm[Iparm.analysisKept] + iparm[Iparm.factorMemory]} kB`,
    ].join('\n'),
  );
}

/** The solution of a phase that ends in 3. `refactor` is given if the phase includes 2. */
function solvePhase(
  matrix: RowMatrix | null,
  earlier: Factored | undefined,
  refactor: (() => Factored) | null,
  b: Float64Array,
  parameters: Parameters,
  iparm: Int32Array,
): Float64Array {
  if (parameters.krylov && earlier) {
    const { x, diagnosis } = solveIteratively(
      matrix ?? earlier.matrix,
      earlier.decomposition,
      b,
      parameters.krylov,
    );
    iparm[Iparm.diagnosis] = diagnosis;
    if (x) return x;
    if (!refactor)
      throw new SolveError('inaccurate', `the iteration failed, with iparm(20) = ${diagnosis}`);
  }
  const factored = refactor?.() ?? (earlier as Factored);
  const { x, steps } = solveDirectly(
    matrix ?? factored.matrix,
    factored.decomposition,
    b,
    parameters.refinement,
  );
  if (factored.decomposition.factors.perturbed > 0) iparm[Iparm.diagnosis] ||= steps;
  return x;
}

/**
 * Solves A·X = B for a sparse A in compressed rows (`a`, `ia`, `ja`) counted from 1. Symmetric and
 * Hermitian types give only the upper triangle. The digits of `phase` are the first and the last of
 * 1 analysis, 2 factorization and 3 solution; 0 frees factorization `mnum`, and −1 frees everything.
 * An array that a phase does not read may be null. After an error, `b` and `x` are unchanged.
 *
 * @param pt 64 zeros at the first call; afterwards it stands for the solver's state
 * @param mtype real: 1 structurally symmetric, 2 positive definite, −2 symmetric, 11 general; complex:
 * 3 structurally symmetric, 4 positive definite, −4 Hermitian, 6 symmetric, 13 general
 * @param iparm 64 parameters and results: the manual's iparm(k) is `iparm[k − 1]`. All zeros gives the defaults.
 */
export function pardiso(
  pt: Int32Array,
  maxfct: number,
  mnum: number,
  mtype: number,
  phase: number,
  n: number,
  a: Float64Array | null,
  ia: Int32Array | null,
  ja: Int32Array | null,
  perm: Int32Array | null,
  nrhs: number,
  iparm: Int32Array,
  msglvl: number,
  b: Float64Array | null,
  x: Float64Array | null,
): PardisoResult {
  let isAnalysing = false;
  try {
    const started = performance.now();
    let check = new Checker('pardiso', D);
    const handle = check.integers('pt', pt, 64);
    let problem = problemOf(handle);
    if (![11, 12, 13, 22, 23, 33, 0, -1].includes(phase))
      check.fail('phase', '11, 12, 13, 22, 23, 33, 0 or -1', phase);
    if (phase === -1) {
      attach(handle, null);
      return { error: 0 };
    }
    check.integer('maxfct', maxfct, 1);
    check.integer('mnum', mnum, 1, maxfct);
    if (phase === 0) {
      problem?.factored.delete(mnum);
      return { error: 0 };
    }

    const [first, last] = [Math.floor(phase / 10), phase % 10];
    const type = matrixType(check, mtype);
    check = new Checker('pardiso', type.precision);
    check.integer('n', n, 1);
    check.integer('msglvl', msglvl, 0, 1);
    const filled = withDefaults(check.integers('iparm', iparm, 64));
    const parameters = parametersOf(check, filled, type);
    if (first > 1)
      (problem ?? refusePhase(phase, 'pt holds no analysis; run phase 11 first')).checkSame(
        check,
        mtype,
        n,
        ia,
        ja,
      );
    if (first > 2 && !problem?.factored.has(mnum))
      refusePhase(phase, `matrix ${mnum} is not factored; run phase 22 first`);
    const structure =
      first > 1 && problem
        ? problem.structure
        : new Structure(check, ['ia', 'ja'], n, ia, ja, type.method !== 'lu');
    // A plain solution needs only the values that were factored.
    const readsValues =
      first === 3
        ? a !== null && (parameters.krylov || parameters.refinement)
        : last > 1 || parameters.matches;
    const matrix = readsValues
      ? structure.withValues('pardiso', 'a', a, type.precision, type.symmetry)
      : null;
    if (last === 3) check.size('nrhs', nrhs);
    const sides = last === 3 ? checkSides(check, 'b', b, n, nrhs) : null;
    const target =
      sides && !parameters.overwritesB ? check.vector('x', x, n * nrhs).values() : sides;

    if (first === 1 || !problem) {
      const ordering =
        parameters.ordering === 'given'
          ? invert(checkPermutation('pardiso', 'perm', check.integers('perm', perm, n), 1))
          : parameters.ordering;
      attach(handle, null);
      isAnalysing = true;
      problem = new Problem(mtype, type, structure, ordering, parameters.matches ? matrix : null);
      isAnalysing = false;
      attach(handle, problem);
    }
    const current = problem;
    const refactor =
      first < 3 && last > 1 ? () => current.factor(mnum, matrix as RowMatrix, parameters) : null;
    filled[Iparm.diagnosis] = 0;
    try {
      if (sides)
        target?.set(
          solvePhase(matrix, current.factored.get(mnum), refactor, sides, parameters, filled),
        );
      else refactor?.();
    } finally {
      current.report(mnum, filled);
      iparm.set(filled);
    }
    if (msglvl === 1) printStatistics(current, phase, filled, performance.now() - started);
    return { error: 0 };
  } catch (cause) {
    return failureOf(cause, isAnalysing);
  }
}
