/** A·x = λ·B·x for Hermitian A and semidefinite B, singular pencils included (Lucas, 2004, chapter 3). */
import type { Scalar } from '@mathkern/core/internal';
import { matrixNorm } from '@mathkern/lapack/internal';
import { type Matrix, toMatrix } from '../../matrix/matrix.js';
import { checkResult } from '../../operands.js';
import { checkOptions, readChoice, readTolerance } from '../../options.js';
import type { ElementOf, MatrixLike, Promoted } from '../../types.js';
import { sideBySide } from '../blocks.js';
import { backwardErrors, readPencil } from './backward-error.js';
import { deflate, splitKernel } from './deflation.js';
import { PIVOTED, SPECTRAL, spectralDecomposition } from './rank-revealing.js';

export interface SemidefiniteEigen<T extends Scalar = number> {
  /** The finite eigenvalues, ascending. */
  values: number[];
  /** A column for each, with Xᴴ·B·X = I. */
  vectors: Matrix<T>;
  /** For each, ‖λ·B·x − A·x‖∞ / ((|λ|·‖B‖∞ + ‖A‖∞)·‖x‖∞). */
  backwardErrors: number[];
  /** The number of infinite eigenvalues, with their multiplicities. */
  infiniteCount: number;
  /** Their eigenvectors, of which there may be fewer. */
  infiniteVectors: Matrix<T>;
  /** A basis of the vectors that both A and B take to zero. */
  nullVectors: Matrix<T>;
  /** Whether there are none, so that det(A − λ·B) is not zero for all λ. */
  isRegular: boolean;
}

/**
 * The eigenvalues and eigenvectors of a Hermitian pencil whose B is positive semidefinite.
 *
 * @param options.method ranks from eigenvalues and singular values, or more cheaply from `'pivoted'`
 * Cholesky, LDLᴴ and QR factorizations
 * @param options.tolerance what counts as zero beside the size of A or of B; 2·n·u
 */
export function eighSemidefinite<A extends MatrixLike, B extends MatrixLike>(
  a: A,
  b: B,
  options?: { method?: 'spectral' | 'pivoted'; tolerance?: number },
): SemidefiniteEigen<Promoted<ElementOf<A>, ElementOf<B>>> {
  const routine = 'eighSemidefinite';
  const pencil = readPencil(routine, a, b);
  checkOptions(routine, options, ['method', 'tolerance']);
  const method = readChoice(routine, 'method', options?.method, ['spectral', 'pivoted']);
  const usual = pencil.a.rows * pencil.a.precision.ulp;
  const tolerance = readTolerance(routine, 'tolerance', options?.tolerance, usual);
  const by = method === 'spectral' ? SPECTRAL : PIVOTED;
  const least = tolerance * matrixNorm('frobenius', pencil.a);
  const parts = splitKernel(
    routine,
    pencil.a,
    by.splitSemidefinite(routine, pencil.b, tolerance),
    by,
    least,
  );
  // B is the identity on the free directions, so the problem that remains is a standard one.
  const { reduced, expand } = deflate(pencil, parts);
  const { values, vectors } = spectralDecomposition(routine, reduced);
  const x = expand(values, vectors);
  return {
    values,
    vectors: toMatrix(checkResult(routine, x)),
    backwardErrors: backwardErrors(pencil, values, x),
    infiniteCount: parts.nonsingular.cols + 2 * parts.coupled.cols,
    infiniteVectors: toMatrix(sideBySide(parts.nonsingular, parts.coupled)),
    nullVectors: toMatrix(parts.common),
    isRegular: parts.common.cols === 0,
  };
}
