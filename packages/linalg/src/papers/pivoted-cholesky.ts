/** The Cholesky factorization of a semidefinite matrix, with complete pivoting (Lucas, 2004). */
import { lowerOf, multiply } from '@mathkern/blas/internal';
import { type Scalar, staged } from '@mathkern/core/internal';
import { factorPivotedCholesky, maxAbs } from '@mathkern/lapack/internal';
import { NotPositiveDefiniteError } from '../errors.js';
import { type Matrix, toMatrix } from '../matrix/matrix.js';
import { readHermitian } from '../operands.js';
import { checkOptions, readTolerance } from '../options.js';
import type { ElementOf, MatrixLike } from '../types.js';
import { bandCopy, type MatrixView, ownCopy } from '../views.js';
import { fromZero, pickColumns, pickRows } from './blocks.js';
import { wholeHermitian } from './checks.js';

export interface PivotedCholesky<T extends Scalar = number> {
  /** n×rank and lower trapezoidal: (L·Lᴴ)[i][j] = A[permutation[i]][permutation[j]]. */
  l: Matrix<T>;
  permutation: number[];
  rank: number;
}

/** Row i of L stands for row `order[i]` of A. */
export interface PivotedFactor {
  readonly l: MatrixView;
  readonly order: number[];
}

/** Pᵀ·A·P = L·Lᴴ + a remainder whose diagonal is at most `least`. */
function choleskyDownTo(a: MatrixView, least: number): PivotedFactor {
  const [work, pivots] = [ownCopy(a), new Int32Array(a.rows)];
  const rank = staged([], [work], (factor) => factorPivotedCholesky(factor, pivots, least));
  return { l: bandCopy(work.colRange(0, rank), lowerOf(work)), order: fromZero(pivots) };
}

/** The square factor of a positive definite A, however small its pivots. */
export function definiteFactor(routine: string, name: string, a: MatrixView): PivotedFactor {
  const factor = choleskyDownTo(a, 0);
  if (factor.l.cols === a.rows) return factor;
  throw new NotPositiveDefiniteError(routine, name, a.rows, 'is not positive definite');
}

export const notSemidefinite = (routine: string, name: string, order: number): Error =>
  new NotPositiveDefiniteError(routine, name, order, 'is not positive semidefinite');

/**
 * The factor of a whole Hermitian A, down to pivots of `tolerance`·max aᵢᵢ. The pivots cannot show
 * that A is indefinite, so the remainder is formed: if semidefinite, it is as small as its diagonal.
 */
export function semidefiniteFactor(
  routine: string,
  name: string,
  a: MatrixView,
  tolerance: number,
): PivotedFactor {
  const largest = maxAbs(a.diagonal());
  const { l, order } = choleskyDownTo(a, tolerance * largest);
  const [rest, tail] = [order.slice(l.cols), l.rowRange(l.cols)];
  const remainder = pickRows(pickColumns(a, rest), rest);
  multiply(-1, tail, tail.adjoint(), 1, remainder);
  if (maxAbs(remainder) <= (tolerance + Math.sqrt(a.precision.ulp)) * largest) return { l, order };
  throw notSemidefinite(routine, name, a.rows);
}

/**
 * The rank and the Cholesky factor of a Hermitian positive semidefinite matrix.
 *
 * @param options.tolerance pivots up to this times the largest diagonal element count as zero; n·u
 */
export function pivotedCholesky<A extends MatrixLike>(
  a: A,
  options?: { tolerance?: number },
): PivotedCholesky<ElementOf<A>> {
  const routine = 'pivotedCholesky';
  const whole = wholeHermitian(readHermitian(routine, 'a', a));
  checkOptions(routine, options, ['tolerance']);
  const usual = whole.rows * whole.precision.roundoff;
  const tolerance = readTolerance(routine, 'tolerance', options?.tolerance, usual);
  const { l, order } = semidefiniteFactor(routine, 'a', whole, tolerance);
  return { l: toMatrix(l), permutation: order, rank: l.cols };
}
