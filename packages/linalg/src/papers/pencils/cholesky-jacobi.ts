/** A·x = λ·B·x for a positive definite but ill-conditioned B (Davies, Higham and Tisseur, 2001). */
import {
  copy,
  lower,
  rotate,
  solveTriangular,
  solveTriangularRight,
} from '@mathkern/blas/internal';
import { abs, conj, div, hypot, mul, type Scalar, staged } from '@mathkern/core/internal';
import { sortingOrder } from '@mathkern/lapack/internal';
import { ConvergenceError } from '../../errors.js';
import { type Matrix, toList, toMatrix } from '../../matrix/matrix.js';
import { checkResult } from '../../operands.js';
import { checkOptions, readChoice } from '../../options.js';
import type { ElementOf, MatrixLike, Promoted } from '../../types.js';
import { identityView, type MatrixView } from '../../views.js';
import { pickColumns, pickRows, placeRows } from '../blocks.js';
import { wholeHermitian } from '../checks.js';
import { definiteFactor } from '../pivoted-cholesky.js';
import { backwardErrors, readPencil } from './backward-error.js';
import { type Congruence, spectralDecomposition } from './rank-revealing.js';

export interface DefiniteEigen<T extends Scalar = number> {
  /** Ascending. */
  values: number[];
  /** A column for each, with Xᴴ·B·X = I. */
  vectors: Matrix<T>;
  /** For each, ‖λ·B·x − A·x‖∞ / ((|λ|·‖B‖∞ + ‖A‖∞)·‖x‖∞). */
  backwardErrors: number[];
}

const MOST_SWEEPS = 60;

/** Clears hᵢⱼ by a rotation of H and of the columns of X, unless it is negligible beside its diagonal. */
function annihilate(h: MatrixView, x: MatrixView, i: number, j: number): boolean {
  const [first, second, element] = [h.real(i, i), h.real(j, j), h.get(i, j)];
  const size = abs(element);
  const beside = Math.sqrt(Math.abs(first)) * Math.sqrt(Math.abs(second));
  if (!(size > h.precision.roundoff * beside)) return false;

  const gap = second / 2 - first / 2;
  const tangent = (gap < 0 ? -size : size) / (Math.abs(gap) + hypot(gap, size));
  const c = 1 / hypot(1, tangent);
  const s = mul(-tangent * c, conj(div(element, size)));
  rotate(x.column(i), x.column(j), c, s);
  rotate(h.column(i), h.column(j), c, s);
  h.set(i, i, first - tangent * size);
  h.set(j, j, second + tangent * size);
  h.set(i, j, 0);
  h.set(j, i, 0);
  copy(h.column(i).conjugate(), h.row(i));
  copy(h.column(j).conjugate(), h.row(j));
  return true;
}

function sweep(h: MatrixView, x: MatrixView): boolean {
  let hasRotated = false;
  for (let i = 0; i < h.rows; i++)
    for (let j = i + 1; j < h.rows; j++) if (annihilate(h, x, i, j)) hasRotated = true;
  return hasRotated;
}

/** Cyclic Jacobi, whose rotations respect the grading that pivoting gave to H. */
function jacobiDecomposition(routine: string, reduced: MatrixView): Congruence {
  const vectors = identityView(reduced.precision, reduced.rows);
  const values = staged([], [wholeHermitian(reduced), vectors], (h, x) => {
    for (let sweeps = 1; sweep(h, x); sweeps++)
      if (sweeps === MOST_SWEEPS)
        throw new ConvergenceError(routine, `${sweeps} sweeps did not suffice`);
    return toList<number>(checkResult(routine, h).diagonal().part(0));
  });
  const order = sortingOrder(values, 'ascending');
  return { values: Array.from(order, (j) => values[j]), vectors: pickColumns(vectors, order) };
}

/**
 * The eigenvalues and eigenvectors of a Hermitian pencil, through a pivoted Cholesky factor of B.
 *
 * @param options.method `'tridiagonal'` solves the reduced problem faster, but less accurately
 */
export function eighCholeskyJacobi<A extends MatrixLike, B extends MatrixLike>(
  a: A,
  b: B,
  options?: { method?: 'jacobi' | 'tridiagonal' },
): DefiniteEigen<Promoted<ElementOf<A>, ElementOf<B>>> {
  const routine = 'eighCholeskyJacobi';
  const pencil = readPencil(routine, a, b);
  checkOptions(routine, options, ['method']);
  const method = readChoice(routine, 'method', options?.method, ['jacobi', 'tridiagonal']);
  const { l, order } = definiteFactor(routine, 'b', pencil.b);
  const reduced = pickRows(pickColumns(pencil.a, order), order);
  solveTriangular(lower(l), reduced);
  solveTriangularRight(lower(l).adjoint(), reduced);
  checkResult(routine, reduced);

  // H grows towards its last row, and the tridiagonal reduction does best from the large end.
  const { values, vectors } =
    method === 'jacobi'
      ? jacobiDecomposition(routine, reduced)
      : spectralDecomposition(routine, reduced.reverse());
  const y = method === 'jacobi' ? vectors : vectors.reverseRows();
  solveTriangular(lower(l).adjoint(), y);
  const x = checkResult(routine, placeRows(y, order));
  return { values, vectors: toMatrix(x), backwardErrors: backwardErrors(pencil, values, x) };
}
