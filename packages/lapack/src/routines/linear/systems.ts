/** What the routines do with factors, for every kind of matrix and storage. */

import type { Operation } from '@mathkern/blas/internal';
import {
  type Checker,
  type Matrix,
  type Option,
  staged,
  type Vector,
} from '@mathkern/core/internal';
import { scaleMargins } from '../../magnitudes.js';
import { rescale } from '../../scaling.js';
import type { Coefficients } from '../../systems/coefficients.js';
import { reciprocalCondition } from '../../systems/condition.js';
import { scaleRatio } from '../../systems/equilibration.js';
import type { Factors } from '../../systems/factors.js';
import { refineSolution, type Solution, solveWithBounds } from '../../systems/refinement.js';
import type { Info } from '../results.js';
import type { Source } from './operands.js';
import type { ConditionEstimate } from './results.js';

/** The 1-norm (`'1'` or `'O'`) or the infinity norm. */
export type ConditionNorm = Option<'1' | 'O' | 'I'>;

/** Whether to factor A (`'N'`), to equilibrate and factor it (`'E'`), or to use given factors (`'F'`). */
export type Fact = Option<'N' | 'E' | 'F'>;

export const checkConditionNorm = (check: Checker, norm: ConditionNorm): 'one' | 'infinity' =>
  check.option('norm', norm, '1OI') === 'I' ? 'infinity' : 'one';

export function checkGivenNorm(check: Checker, anorm: number): void {
  check.real('anorm', anorm);
  if (anorm < 0) check.fail('anorm', 'a norm, which is not negative', anorm);
}

export function checkSolution(
  check: Checker,
  n: number,
  nrhs: number,
  b: unknown,
  ldb: number,
  x: unknown,
  ldx: number,
  ferr: unknown,
  berr: unknown,
): Solution {
  return {
    b: check.matrix('b', b, n, nrhs, ldb),
    x: check.matrix('x', x, n, nrhs, ldx),
    forwardErrors: check.reals.vector('ferr', ferr, nrhs),
    backwardErrors: check.reals.vector('berr', berr, nrhs),
  };
}

export function solveWith(source: Source<Factors>, operation: Operation, b: Matrix): Info {
  source((factors) => staged([], [b], (x) => factors.solve(operation, x)));
  return { info: 0 };
}

/** The end of a simple driver, whose factorization gave `info`. */
export const solveUnlessFailed = (info: number, source: Source<Factors>, b: Matrix): Info =>
  info > 0 ? { info } : solveWith(source, 'N', b);

export function conditionOf(
  source: Source<Factors>,
  kind: 'one' | 'infinity',
  norm: number,
): ConditionEstimate {
  return { info: 0, rcond: source((factors) => reciprocalCondition(factors, kind, norm)) };
}

/** A system op(A)·X = B with the factors of A. */
export interface System {
  readonly matrix: Source<Coefficients>;
  readonly factors: Source<Factors>;
  readonly operation: Operation;
  readonly solution: Solution;
}

function runOn<R>(
  { matrix, factors, operation, solution }: System,
  algorithm: (m: Coefficients, f: Factors, operation: Operation, solution: Solution) => R,
): R {
  return matrix((m) =>
    factors((f) =>
      staged([solution.b], [solution.x], (b, x) =>
        algorithm(m, f, operation, { ...solution, b, x }),
      ),
    ),
  );
}

export function refine(system: System): Info {
  runOn(system, refineSolution);
  return { info: 0 };
}

/** The system solved is (R·M·C)·(C⁻¹·X) = R·B. A null scale is the identity. */
export interface Scales {
  readonly rows: Vector | null;
  readonly cols: Vector | null;
}

/** The end of an expert driver, whose factorization gave `info`. */
export function solveExpertly(info: number, system: System, scales?: Scales): ConditionEstimate {
  const { b, x, forwardErrors } = system.solution;
  if (scales) scaleMargins(b, scales.rows, null);
  if (info > 0) return { info, rcond: 0 };
  const rcond = runOn(system, solveWithBounds);
  if (scales?.cols) {
    scaleMargins(x, scales.cols, null);
    rescale(forwardErrors, scaleRatio(scales.cols), 1);
  }
  return { info: rcond >= x.precision.roundoff ? 0 : x.rows + 1, rcond };
}

/** The scales of an expert driver, which are written (`'E'`), or read if they have been applied. */
export function checkScales(
  check: Checker,
  name: string,
  data: unknown,
  n: number,
  fact: string,
  isApplied: boolean,
): Vector {
  if (fact !== 'E' && !isApplied) return check.reals.vector(name, null, 0);
  const scales = check.reals.vector(name, data, n);
  for (let i = 0; isApplied && i < n; i++) {
    if (!(scales.real(i) > 0)) check.fail(name, 'a list of positive scales', scales.real(i));
  }
  return scales;
}
