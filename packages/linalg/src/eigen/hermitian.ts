import { ArgumentError, D, type Scalar, Vector } from '@mathkern/core/internal';
import {
  byDivideAndConquer,
  byMrrr,
  definiteEigen,
  type EigenvalueRange,
  type HermitianEigenRequest,
  type HermitianEigenvalues,
  hermitianEigen,
} from '@mathkern/lapack/internal';
import { ConvergenceError, NotPositiveDefiniteError } from '../errors.js';
import { type HermitianOptions, scaledRcondOfGram } from '../factorizations/cholesky.js';
import { type Matrix, toList, toMatrix } from '../matrix/matrix.js';
import { checkResult, readLowerTriangle } from '../operands.js';
import { checkOptions, readFlag, readRange } from '../options.js';
import { checkRegular } from '../systems/regularity.js';
import { eigenTiny } from '../tiny/eigen.js';
import type { ElementOf, MatrixLike, Promoted } from '../types.js';
import { commonPrecision, inPrecision, type MatrixView, ownCopy, zeroView } from '../views.js';

export interface EighOptions<B extends MatrixLike = MatrixLike> extends HermitianOptions {
  /** Solves A·x = λ·B·x for this positive definite B. */
  b?: B;
  /** Only the eigenvalues at these ascending positions, as in `Array.slice`: `[-3]` is the top three. */
  indices?: readonly [start?: number, end?: number];
  /** Only the eigenvalues with low < λ ≤ high. */
  interval?: readonly [low: number, high: number];
}

export interface HermitianEigen<T extends Scalar = number> {
  /** Ascending. */
  values: number[];
  /** Column j belongs to `values[j]`. Vᴴ·V = I, or with the option `b`, Vᴴ·B·V = I. */
  vectors: Matrix<T>;
}

function readSubset(
  { indices, interval }: EighOptions,
  order: number,
): EigenvalueRange | undefined {
  if (interval !== undefined) {
    if (indices !== undefined)
      throw new ArgumentError('eigh', 'interval', 'cannot be given with indices');
    const isPair =
      Array.isArray(interval) &&
      interval.length === 2 &&
      interval.every((end) => typeof end === 'number');
    if (isPair && interval[0] < interval[1])
      return { by: 'value', low: interval[0], high: interval[1] };
    throw new ArgumentError('eigh', 'interval', 'must be [low, high] with low < high');
  }
  if (indices === undefined) return undefined;
  const { start, count, step } = readRange('eigh', 'indices', indices, order);
  if (step !== 1)
    throw new ArgumentError('eigh', 'indices', 'must be [start, end], without a step');
  return count === order ? undefined : { by: 'index', from: start, to: start + count };
}

/** Overwrites B with its Cholesky factor. */
function solveDefinite(
  a: MatrixView,
  b: MatrixView,
  request: HermitianEigenRequest,
): HermitianEigenvalues {
  const result = definiteEigen(1, a, b, request);
  if (result.info > a.rows) throw new NotPositiveDefiniteError('eigh', 'b', result.info - a.rows);
  checkRegular(
    'eigh',
    'b',
    0,
    scaledRcondOfGram(b),
    b.precision.ulp,
    'Use eig, which allows a singular b.',
  );
  return result;
}

/** The eigenvalues and eigenvectors of a symmetric or Hermitian matrix: all of them, or a subset. */
export function eigh<A extends MatrixLike, B extends MatrixLike = Matrix<number>>(
  a: A,
  options?: EighOptions<B> & { vectors?: true },
): HermitianEigen<Promoted<ElementOf<A>, ElementOf<B>>>;
/** The eigenvalues alone, ascending. */
export function eigh(
  a: MatrixLike,
  options: EighOptions & { vectors: false },
): { values: number[] };
export function eigh(a: unknown, options: EighOptions & { vectors?: boolean } = {}): unknown {
  checkOptions('eigh', options, ['b', 'indices', 'interval', 'triangle', 'vectors']);
  const matrix = readLowerTriangle('eigh', 'a', a, options.triangle);
  const n = matrix.rows;
  const metric =
    options.b === undefined ? null : readLowerTriangle('eigh', 'b', options.b, options.triangle, n);
  const precision = commonPrecision(matrix.precision, (metric ?? matrix).precision);
  const wantsVectors = readFlag('eigh', 'vectors', options.vectors, true);
  const range = readSubset(options, n);
  const tiny = wantsVectors && !metric && !range && !options.triangle ? eigenTiny(matrix) : null;
  if (tiny) return { values: tiny.values, vectors: toMatrix(tiny.vectors) };

  let vectors: MatrixView | undefined;
  const place = (count: number): MatrixView => {
    vectors = zeroView(precision, n, count);
    return vectors;
  };
  const request = {
    method: range ? byMrrr : byDivideAndConquer,
    range,
    vectors: wantsVectors ? place : null,
  };
  const { info, values } = metric
    ? solveDefinite(inPrecision(matrix, precision), ownCopy(metric, precision), request)
    : hermitianEigen(matrix, request);
  const spectrum = Vector.of(D, values);
  checkResult('eigh', spectrum.asColumn());
  if (info > 0) throw new ConvergenceError('eigh', 'the eigenvalues of a did not converge');
  if (!wantsVectors) return { values: toList(spectrum) };
  return { values: toList(spectrum), vectors: toMatrix(vectors ?? place(0)) };
}
