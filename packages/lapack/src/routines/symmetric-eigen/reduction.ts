import { copy } from '@mathkern/blas/internal';
import {
  type Checker,
  type FloatArray,
  type Matrix,
  type Precision,
  staged,
  type Uplo,
  type Vector,
} from '@mathkern/core/internal';
import { updatingPacked } from '../../storage/packed.js';
import { tridiagonalize } from '../../symmetric-eigen/reduction.js';
import type { Info } from '../results.js';
import { checkPacked } from '../storage.js';
import { hermitianChecker } from './arguments.js';

/** Reducing the upper triangle from its last column is reducing the lower one of the reversed matrix. */
export function inOrderOf<V extends Matrix | Vector>(uplo: 'U' | 'L', view: V): V {
  return uplo === 'U' ? (view.reverse() as V) : view;
}

type Reducer = (a: Matrix, tau: Vector) => void;

/** Checks d, e and tau, and gives the reduction that fills them. */
function reduction(
  check: Checker,
  reduce: Reducer,
  uplo: 'U' | 'L',
  n: number,
  d: unknown,
  e: unknown,
  tau: unknown,
): (a: Matrix) => Info {
  const diagonal = check.reals.vector('d', d, n);
  const beside = check.reals.vector('e', e, n - 1);
  const factors = check.vector('tau', tau, n - 1);
  return (stored) => {
    staged([], [stored, factors], (a, t) => reduce(inOrderOf(uplo, a), inOrderOf(uplo, t)));
    copy(stored.diagonal().part(0), diagonal);
    copy(stored.diagonal(uplo === 'U' ? 1 : -1).part(0), beside);
    return { info: 0 };
  };
}

export function fullReduction<A extends FloatArray>(
  precision: Precision<A>,
  suffix: string,
  reduce: Reducer,
) {
  const check = hermitianChecker(precision, 'sy', suffix);
  return (uplo: Uplo, n: number, a: A, lda: number, d: A, e: A, tau: A): Info => {
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const matrix = check.matrix('a', a, n, n, lda);
    return reduction(check, reduce, triangle, n, d, e, tau)(matrix);
  };
}

export function packedReduction<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'sp', 'trd');
  return (uplo: Uplo, n: number, ap: A, d: A, e: A, tau: A): Info => {
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const packed = checkPacked(check, 'ap', ap, triangle, n);
    return updatingPacked(packed, reduction(check, tridiagonalize, triangle, n, d, e, tau));
  };
}
