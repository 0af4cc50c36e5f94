/** The SVD, and what is read off it. */
import type { Scalar } from '@mathkern/core';
import { rangeForProducts, rescale, scaleIntoRange } from '@mathkern/lapack/internal';
import { productOf } from '../matmul.js';
import { type Matrix, toMatrix } from '../matrix/matrix.js';
import { toView } from '../matrix/sources.js';
import { checkResult, readColumns, shapedLike } from '../operands.js';
import { checkOptions, readFlag } from '../options.js';
import type { ElementOf, MatrixLike, RightHandSide, Solution } from '../types.js';
import { commonPrecision, inPrecision, type MatrixView, ownCopy } from '../views.js';
import {
  countAbove,
  decompose,
  type RankOptions,
  readRtol,
  type ScaledSvd,
  unscaledValues,
} from './decompose.js';

/** A = U·diag(s)·Vᴴ, for an m×n matrix with k = min(m, n). */
export interface SVD<T extends Scalar = number> {
  /** m×k, or m×m with the option `full`. The left singular vectors are its columns. */
  readonly u: Matrix<T>;
  /** The k singular values, descending. */
  readonly s: number[];
  /** n×k, or n×n with the option `full`. NumPy's `vh` is `v.adjoint()`. */
  readonly v: Matrix<T>;
  /** The `x` of `lstsq`, from `u` and `v`. */
  solve<B extends RightHandSide>(b: B, options?: RankOptions): Solution<T, B>;
}

/** V·Σ⁺·C, where C has a row for each singular value that counts. C is overwritten. */
function expandInverse({ values, v }: ScaledSvd, c: MatrixView): MatrixView {
  for (let i = 0; i < c.rows; i++) rescale(c.row(i), values[i], 1);
  return productOf(inPrecision(v.colRange(0, c.rows), c.precision), c);
}

function solveBySvd(a: MatrixView, scaled: ScaledSvd, b: unknown, options?: RankOptions): unknown {
  const sides = readColumns('svd.solve', 'b', b, a.rows);
  checkOptions('svd.solve', options, ['rtol']);
  const count = countAbove(scaled.values, readRtol('svd.solve', options, a));
  const work = ownCopy(sides.view, commonPrecision(a.precision, sides.view.precision));
  const { factor } = scaleIntoRange(work, rangeForProducts(work.precision));
  const u = inPrecision(scaled.u.colRange(0, count), work.precision);
  const x = expandInverse(scaled, productOf(u.adjoint(), work));
  rescale(x, factor, scaled.factor);
  return shapedLike(sides, checkResult('svd.solve', x));
}

/** The singular value decomposition. With `full`, U and V are square. */
export function svd<A extends MatrixLike>(
  a: A,
  options?: { full?: boolean; vectors?: true },
): SVD<ElementOf<A>>;
/** The singular values alone, descending. */
export function svd(a: MatrixLike, options: { vectors: false }): { readonly s: number[] };
export function svd(a: unknown, options?: { full?: boolean; vectors?: boolean }): unknown {
  const matrix = toView('svd', 'a', a);
  checkOptions('svd', options, ['full', 'vectors']);
  const isFull = readFlag('svd', 'full', options?.full, false);
  if (!readFlag('svd', 'vectors', options?.vectors, true))
    return { s: unscaledValues('svd', decompose('svd', matrix)) };
  const order = Math.min(matrix.rows, matrix.cols);
  const scaled = decompose(
    'svd',
    matrix,
    isFull ? matrix.rows : order,
    isFull ? matrix.cols : order,
  );
  return {
    u: toMatrix(scaled.u),
    s: unscaledValues('svd', scaled),
    v: toMatrix(scaled.v),
    solve: (b: unknown, solveOptions?: RankOptions) => solveBySvd(matrix, scaled, b, solveOptions),
  };
}

function readWithRtol(routine: string, a: unknown, options?: RankOptions): [MatrixView, number] {
  const matrix = toView(routine, 'a', a);
  checkOptions(routine, options, ['rtol']);
  return [matrix, readRtol(routine, options, matrix)];
}

/** The Moore-Penrose pseudo-inverse, of any shape and rank. */
export function pinv<A extends MatrixLike>(a: A, options?: RankOptions): Matrix<ElementOf<A>> {
  const [matrix, rtol] = readWithRtol('pinv', a, options);
  const order = Math.min(matrix.rows, matrix.cols);
  const scaled = decompose('pinv', matrix, order, order);
  const x = expandInverse(scaled, scaled.u.colRange(0, countAbove(scaled.values, rtol)).adjoint());
  rescale(x, 1, scaled.factor);
  return toMatrix(checkResult('pinv', x));
}

/** The number of singular values above the cutoff. */
export function rank(a: MatrixLike, options?: RankOptions): number {
  const [matrix, rtol] = readWithRtol('rank', a, options);
  return countAbove(decompose('rank', matrix).values, rtol);
}

/** An orthonormal basis of the x with A·x = 0, as columns: n − `rank(a)` of them. */
export function nullSpace<A extends MatrixLike>(a: A, options?: RankOptions): Matrix<ElementOf<A>> {
  const [matrix, rtol] = readWithRtol('nullSpace', a, options);
  const { values, v } = decompose('nullSpace', matrix, 0, matrix.cols);
  return toMatrix(ownCopy(v.colRange(countAbove(values, rtol))));
}
