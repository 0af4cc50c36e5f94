/** Hyperbolic QR, and the two problems that it solves (Hargreaves, 2005, section 2.5). */
import { lowerOf, solveTriangular, upper } from '@mathkern/blas/internal';
import type { Scalar } from '@mathkern/core/internal';
import { maxAbs } from '@mathkern/lapack/internal';
import { NotPositiveDefiniteError } from '../../errors.js';
import { type Matrix, toMatrix } from '../../matrix/matrix.js';
import { checkResult, readColumns, readMatrix, shapedLike } from '../../operands.js';
import { checkOptions, readChoice, readFlag, readInteger } from '../../options.js';
import type { ElementOf, MatrixLike, Promoted, RightHandSide, Solution } from '../../types.js';
import { identityView, type MatrixView, ownCopy } from '../../views.js';
import { sideBySide, stacked } from '../blocks.js';
import { checkTriangularRank, withWidth } from '../checks.js';
import { HYPERBOLIC_METHODS, type HyperbolicMethod, reduceHyperbolically } from './reduction.js';

export interface HyperbolicOptions {
  /** How rotations are applied; or `'householder'`, which is not known to be stable. */
  method?: HyperbolicMethod;
}

export interface HyperbolicQR<T extends Scalar = number> {
  /** Qᴴ·J·Q = J, and Q·A is R over zeros. Null with `q: false`. */
  q: Matrix<T> | null;
  /** min(m, n)×n and upper trapezoidal. */
  r: Matrix<T>;
}

function readMethod(routine: string, options?: HyperbolicOptions, known = ['method']) {
  checkOptions(routine, options, known);
  return readChoice(routine, 'method', options?.method, HYPERBOLIC_METHODS);
}

function checkDefinite(routine: string, name: string, failure: number): void {
  if (failure > 0) throw new NotPositiveDefiniteError(routine, name, failure);
}

const hasRealTriangle = (a: MatrixView): boolean =>
  maxAbs(a, lowerOf(a, true)) === 0 &&
  (!a.precision.isComplex || maxAbs(a.diagonal().part(1)) === 0);

/** Q·A = R, where Q preserves J: the first `positive` rows count positively, the rest negatively. */
export function hyperbolicQR<A extends MatrixLike>(
  a: A,
  positive: number,
  options?: HyperbolicOptions & { q?: boolean },
): HyperbolicQR<ElementOf<A>> {
  const routine = 'hyperbolicQR';
  const view = readMatrix(routine, 'a', a);
  const { rows, cols, precision } = view;
  readInteger(routine, 'positive', positive, 0, rows);
  const method = readMethod(routine, options, ['method', 'q']);
  const wantsQ = readFlag(routine, 'q', options?.q, true);
  const work = sideBySide(view, identityView(precision, rows, wantsQ ? rows : 0));
  checkDefinite(routine, 'aᴴ·J·a', reduceHyperbolically(work, cols, positive, method));
  checkResult(routine, work);
  return {
    q: wantsQ ? toMatrix(ownCopy(work.colRange(cols))) : null,
    r: toMatrix(ownCopy(work.block(0, 0, Math.min(rows, cols), cols))),
  };
}

/**
 * The upper triangular R with Rᴴ·R = Aᴴ·A − Bᴴ·B, without forming either product. A may be any matrix,
 * but is cheapest as an upper Cholesky factor. A 1-D `b` is one row.
 */
export function choleskyDowndate<A extends MatrixLike, B extends RightHandSide>(
  a: A,
  b: B,
  options?: HyperbolicOptions,
): Matrix<Promoted<ElementOf<A>, ElementOf<B>>> {
  const routine = 'choleskyDowndate';
  const view = readMatrix(routine, 'a', a);
  const { rows, cols } = view;
  const given = readColumns(routine, 'b', b);
  const block = given.isVector && given.view.rows > 0 ? given.view.transpose() : given.view;
  const removed = given.isVector && block.rows === 0 ? view.rowRange(rows) : block;
  const work = stacked(view, withWidth(routine, 'b', removed, cols));
  const method = readMethod(routine, options);
  const failure = reduceHyperbolically(work, cols, rows, method, hasRealTriangle(view));
  checkDefinite(routine, 'aᴴ·a − bᴴ·b', failure || (rows < cols ? rows + 1 : 0));
  return toMatrix(checkResult(routine, ownCopy(work.rowRange(0, cols))));
}

/** The x that minimizes (b − A·x)ᴴ·J·(b − A·x), where J is 1 in the first `positive` rows, then −1. */
export function lstsqIndefinite<A extends MatrixLike, B extends RightHandSide>(
  a: A,
  b: B,
  positive: number,
  options?: HyperbolicOptions,
): Solution<ElementOf<A>, B> {
  const routine = 'lstsqIndefinite';
  const view = readMatrix(routine, 'a', a);
  const { rows, cols } = view;
  const right = readColumns(routine, 'b', b, rows);
  readInteger(routine, 'positive', positive, 0, rows);
  const work = sideBySide(view, right.view);
  const failure = reduceHyperbolically(work, cols, positive, readMethod(routine, options));
  checkDefinite(routine, 'aᴴ·J·a', failure || (positive < cols ? positive + 1 : 0));
  const [r, x] = [work.block(0, 0, cols, cols), ownCopy(work.block(0, cols, cols))];
  checkTriangularRank(routine, 'aᴴ·J·a is singular to working precision', r);
  solveTriangular(upper(r), x);
  return shapedLike(right, checkResult(routine, x)) as never;
}
