import {
  C,
  checker,
  D,
  type Diag,
  type FloatArray,
  type Precision,
  S,
  type Scalar,
  type Side,
  type Transpose,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { multiply } from '../level3/product.js';
import { solveTriangular, solveTriangularRight } from '../level3/triangular.js';
import { operand, operate, triangleOf } from './options.js';

/**
 * C ← α·op(A)·op(B) + β·C, where op(A) is m×k and op(B) is k×n.
 * If β is 0, C is not read; if α is 0, A and B are not.
 */
function gemm<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'gemm');
  return (
    transa: Transpose,
    transb: Transpose,
    m: number,
    n: number,
    k: number,
    alpha: T,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    beta: T,
    c: A,
    ldc: number,
  ): void => {
    const opA = check.option('transa', transa, 'NTC');
    const opB = check.option('transb', transb, 'NTC');
    check.size('m', m);
    check.size('n', n);
    check.size('k', k);
    check.scalar('alpha', alpha);
    const left = operand(check, opA, 'a', a, m, k, lda);
    const right = operand(check, opB, 'b', b, k, n, ldb);
    check.scalar('beta', beta);
    multiply(alpha, left, right, beta, check.matrix('c', c, m, n, ldc));
  };
}
export const sgemm = /* @__PURE__ */ gemm(S);
export const dgemm = /* @__PURE__ */ gemm(D);
export const cgemm = /* @__PURE__ */ gemm(C);
export const zgemm = /* @__PURE__ */ gemm(Z);

/**
 * Overwrites the m×n matrix B with the solution X of op(A)·X = α·B (side `'L'`) or X·op(A) = α·B
 * (side `'R'`), for triangular A. A zero on the diagonal gives infinities or NaN.
 */
function trsm<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'trsm');
  return (
    side: Side,
    uplo: Uplo,
    transa: Transpose,
    diag: Diag,
    m: number,
    n: number,
    alpha: T,
    a: A,
    lda: number,
    b: A,
    ldb: number,
  ): void => {
    const isLeft = check.option('side', side, 'LR') === 'L';
    const stored = check.option('uplo', uplo, 'UL');
    const op = check.option('transa', transa, 'NTC');
    const diagonal = check.option('diag', diag, 'NU');
    check.size('m', m);
    check.size('n', n);
    check.scalar('alpha', alpha);
    const order = isLeft ? m : n;
    const t = operate(op, triangleOf(stored, diagonal, check.matrix('a', a, order, order, lda)));
    (isLeft ? solveTriangular : solveTriangularRight)(t, check.matrix('b', b, m, n, ldb), alpha);
  };
}
export const strsm = /* @__PURE__ */ trsm(S);
export const dtrsm = /* @__PURE__ */ trsm(D);
export const ctrsm = /* @__PURE__ */ trsm(C);
export const ztrsm = /* @__PURE__ */ trsm(Z);
