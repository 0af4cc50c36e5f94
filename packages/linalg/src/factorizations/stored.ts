/** What the factorizations share: fields that are formed when first read, and solving again. */
import { type Precision, type Scalar, withScratch } from '@mathkern/core/internal';
import { rangeForSums, scaleIntoRange } from '@mathkern/lapack/internal';
import { checkResult, readColumns, shapedLike } from '../operands.js';
import { checkOptions } from '../options.js';
import { checkRegular, readMinRcond, type SolveOptions } from '../systems/regularity.js';
import type { RightHandSide, Solution } from '../types.js';
import { commonPrecision, type MatrixView, ownCopy } from '../views.js';

export interface Solver<T extends Scalar, Options = SolveOptions> {
  /**
   * The X of A·X = B, from the factors at hand. A 1-D `b` gives a plain array.
   *
   * @throws {SingularMatrixError} if A is singular or nearly so
   */
  solve<B extends RightHandSide>(b: B, options?: Options): Solution<T, B>;
}

export function once<V>(compute: () => V): () => V {
  let held: { value: V } | undefined;
  return () => {
    held ??= { value: compute() };
    return held.value;
  };
}

/** Adds fields that are computed when first read. Node's console shows their values. */
export function withLazyFields<Result>(
  methods: object,
  fields: Record<string, () => unknown>,
): Result {
  const result = {};
  for (const name in fields)
    Object.defineProperty(result, name, { enumerable: true, get: once(fields[name]) });
  Object.defineProperty(result, Symbol.for('nodejs.util.inspect.custom'), {
    value: () => ({ ...result }),
  });
  return Object.assign(result, methods) as Result;
}

/** The order of the rows after these exchanges, which count from 1. */
export function permutationOf(exchanges: Int32Array, length: number): number[] {
  const order = Array.from({ length }, (_, i) => i);
  for (let k = 0; k < exchanges.length; k++) {
    const other = Math.abs(exchanges[k]) - 1;
    [order[k], order[other]] = [order[other], order[k]];
  }
  return order;
}

export interface StoredFactors {
  readonly precision: Precision;
  readonly rows: number;
  /** 0, or the position from 1 of a pivot that is exactly zero. */
  readonly zeroPivot: number;
  /** The reciprocal condition number that bounds the error of a solve. */
  rcond(): number;
  /** What to do about a singular matrix. */
  readonly advice: string;
  /** Gives X, and may overwrite B for it. B's precision holds that of the factors. */
  solve(b: MatrixView): MatrixView;
}

/** Checks B and the condition of the factors, and solves. */
export function solveStored(
  routine: string,
  stored: StoredFactors,
  b: unknown,
  options?: SolveOptions,
): unknown {
  const sides = readColumns(routine, 'b', b, stored.rows);
  const minRcond = readMinRcond(routine, options, stored.precision.ulp);
  checkRegular(routine, 'a', stored.zeroPivot, stored.rcond(), minRcond, stored.advice);
  const work = ownCopy(sides.view, commonPrecision(stored.precision, sides.view.precision));
  const scaling = scaleIntoRange(work, rangeForSums(work.precision));
  const x = withScratch(() => stored.solve(work));
  scaling.undo(x);
  return shapedLike(sides, checkResult(routine, x));
}

/** `solveStored` as a method whose only option is `minRcond`. */
export const solverOf =
  (routine: string, stored: StoredFactors) =>
  (b: unknown, options?: SolveOptions): unknown => {
    checkOptions(routine, options, ['minRcond']);
    return solveStored(routine, stored, b, options);
  };
