/** One-sided Jacobi: small singular values and eigenvalues of graded matrices to high relative accuracy. */
import { copy } from '@mathkern/blas/internal';
import { realOf, type Scalar, staged, Vector } from '@mathkern/core/internal';
import { jacobiSvd } from '@mathkern/lapack/internal';
import { ConvergenceError, OverflowError } from '../errors.js';
import { type Matrix, toList, toMatrix } from '../matrix/matrix.js';
import { readHermitian, readMatrix } from '../operands.js';
import type { ElementOf, MatrixLike } from '../types.js';
import { identityView, type MatrixView, ownCopy } from '../views.js';
import { explicitQR, placeRows } from './blocks.js';
import { definiteFactor } from './pivoted-cholesky.js';

export interface JacobiSVD<T extends Scalar = number> {
  /** m×min(m, n), with orthonormal columns. */
  u: Matrix<T>;
  /** Descending. */
  s: number[];
  /** n×min(m, n), with A = U·diag(s)·Vᴴ. */
  v: Matrix<T>;
  sweeps: number;
}

/** The decomposition of a matrix that is not wide. `v`, if given, is multiplied by V. */
function orthogonalize(routine: string, a: MatrixView, v: MatrixView | null) {
  const [u, values] = [ownCopy(a), Vector.zeros(realOf(a.precision), a.cols)];
  const options = { normalizes: true, roundoffs: Math.sqrt(a.rows) };
  const { info, scale, nnormal, sweeps } = staged([], [u, values, v], (u, s, v) =>
    jacobiSvd(u, s, v, options),
  );
  if (info > 0) throw new ConvergenceError(routine, `${info} sweeps did not suffice`);
  // Columns that vanished have no direction, so the basis is completed for them.
  if (nnormal < a.cols)
    copy(explicitQR(u.colRange(0, nnormal), a.cols).q.colRange(nnormal), u.colRange(nnormal));
  const s = toList<number>(values).map((value) => value * scale);
  if (s[0] > a.precision.huge) throw new OverflowError(routine, 'a singular value is too large');
  return { u, s, sweeps };
}

/**
 * The thin singular value decomposition. If A is a well-conditioned matrix with scaled rows or columns,
 * every singular value has a small relative error.
 */
export function svdJacobi<A extends MatrixLike>(a: A): JacobiSVD<ElementOf<A>> {
  const routine = 'svdJacobi';
  const view = readMatrix(routine, 'a', a);
  const isWide = view.rows < view.cols;
  const tall = isWide ? view.adjoint() : view;
  const v = identityView(view.precision, tall.cols);
  const { u, s, sweeps } = orthogonalize(routine, tall, v);
  return { u: toMatrix(isWide ? v : u), s, v: toMatrix(isWide ? u : v), sweeps };
}

/**
 * The ascending eigenvalues and the eigenvectors of a positive definite matrix, from the singular values
 * of its pivoted Cholesky factor. Their relative errors do not depend on a scaling D·A·D.
 */
export function eighPositiveDefinite<A extends MatrixLike>(
  a: A,
): { values: number[]; vectors: Matrix<ElementOf<A>> } {
  const routine = 'eighPositiveDefinite';
  const view = readHermitian(routine, 'a', a);
  const { l, order } = definiteFactor(routine, 'a', view);
  const { u, s } = orthogonalize(routine, l, null);
  if (s[0] ** 2 > view.precision.huge)
    throw new OverflowError(routine, 'an eigenvalue is too large');
  const values = s.map((value) => value * value).reverse();
  return { values, vectors: toMatrix(placeRows(u.reverseCols(), order)) };
}
