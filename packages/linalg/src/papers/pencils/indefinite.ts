/** A·x = λ·B·x for Hermitian A and B that may both be indefinite and singular (Lucas, 2004, section 3.7). */
import { norm2 } from '@mathkern/blas/internal';
import { type Complex, complexOf } from '@mathkern/core/internal';
import { matrixNorm } from '@mathkern/lapack/internal';
import { eig } from '../../eigen/general.js';
import { type Matrix, toMatrix } from '../../matrix/matrix.js';
import { checkResult, readMatrix } from '../../operands.js';
import { checkOptions, readTolerance } from '../../options.js';
import type { MatrixLike } from '../../types.js';
import { inPrecision, type MatrixView } from '../../views.js';
import { scaleColumns } from '../blocks.js';
import { wholeHermitian } from '../checks.js';
import { backwardErrors, type HermitianPencil, readPencil } from './backward-error.js';
import { between, deflate, splitKernel } from './deflation.js';
import { SPECTRAL, spectralDecomposition, splitByValue } from './rank-revealing.js';

export interface IndefiniteEigen {
  /** The finite eigenvalues, ascending by real part. */
  values: Complex[];
  /** A column of length 1 for each. */
  vectors: Matrix<Complex>;
  /** For each, ‖λ·B·x − A·x‖∞ / ((|λ|·‖B‖∞ + ‖A‖∞)·‖x‖∞). */
  backwardErrors: number[];
  /** Whether det(A − λ·B) is not zero for all λ. If so, the other eigenvalues are infinite. */
  isRegular: boolean;
}

/** Deflates until B is nonsingular. Each round makes the pencil smaller. */
function finitePairs(
  routine: string,
  pencil: HermitianPencil,
  tolerance: number,
  [normA, normB]: number[],
): { values: Complex[]; x: MatrixView; isRegular: boolean } {
  const { a, b } = pencil;
  const split = splitByValue(spectralDecomposition(routine, b), tolerance * normB);
  if (split.kernel.cols === 0) {
    const { values, vectors } = eig(toMatrix(a), { b: toMatrix(b) });
    const x = inPrecision(readMatrix(routine, 'vectors', vectors), complexOf(a.precision));
    return { values, x, isRegular: true };
  }
  const size = Math.max(normA, matrixNorm('frobenius', a));
  const parts = splitKernel(routine, a, split, SPECTRAL, tolerance * size);
  const { free, reduced, expand } = deflate(pencil, parts);
  const smaller = { a: wholeHermitian(reduced), b: wholeHermitian(between(free, b, free)) };
  const { values, x, isRegular } = finitePairs(routine, smaller, tolerance, [size, normB]);
  return { values, x: expand(values, x), isRegular: isRegular && parts.common.cols === 0 };
}

/**
 * The finite eigenvalues of any Hermitian pencil, with their eigenvectors. The infinite ones and any
 * singular part, which would mislead QZ, are deflated first.
 *
 * @param options.tolerance what counts as zero beside the size of A or of B; 2·n·u
 */
export function eigIndefinite(
  a: MatrixLike,
  b: MatrixLike,
  options?: { tolerance?: number },
): IndefiniteEigen {
  const routine = 'eigIndefinite';
  const pencil = readPencil(routine, a, b);
  checkOptions(routine, options, ['tolerance']);
  const usual = pencil.a.rows * pencil.a.precision.ulp;
  const tolerance = readTolerance(routine, 'tolerance', options?.tolerance, usual);
  const norms = [pencil.a, pencil.b].map((m) => matrixNorm('frobenius', m));
  const { values, x, isRegular } = finitePairs(routine, pencil, tolerance, norms);
  scaleColumns(x, (j) => 1 / norm2(x.column(j)));
  const vectors = toMatrix<Complex>(checkResult(routine, x));
  return { values, vectors, backwardErrors: backwardErrors(pencil, values, x), isRegular };
}
