import {
  C,
  D,
  type Diag,
  type FloatArray,
  type Precision,
  S,
  type Scalar,
  type Transpose,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { operated } from '../../layout/matrix.js';
import { asLower } from '../../layout/triangle.js';
import { multiply } from '../../pblas/product.js';
import { addSymmetricRank2K, addSymmetricRankK, multiplySymmetric } from '../../pblas/symmetric.js';
import { multiplyTriangular, solveTriangular } from '../../pblas/triangular.js';
import type { Descriptor } from '../checker.js';
import { collective } from '../collective.js';
import { triangleOptions } from '../operands.js';

/** y ← α·op(A)·x + β·y, where A is m×n. If A is empty, y is left alone. */
function gemv<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return (
    trans: Transpose,
    m: number,
    n: number,
    alpha: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
    beta: T,
    y: A,
    iy: number,
    jy: number,
    descy: Descriptor,
    incy: number,
  ): Promise<void> =>
    collective(precision, 'gemv', desca, (check) => {
      const operation = check.option('trans', trans, 'NTC');
      check.size('m', m);
      check.size('n', n);
      check.scalar('alpha', alpha);
      const matrix = operated(operation, check.distributed('a', a, m, n, ia, ja, desca));
      const factor = check.distributedVector('x', x, matrix.cols, ix, jx, descx, incx);
      check.scalar('beta', beta);
      const result = check.distributedVector('y', y, matrix.rows, iy, jy, descy, incy);
      return () => multiply(alpha, matrix, factor, matrix.size === 0 ? 1 : beta, result);
    });
}
export const psgemv = /* @__PURE__ */ gemv(S);
export const pdgemv = /* @__PURE__ */ gemv(D);
export const pcgemv = /* @__PURE__ */ gemv(C);
export const pzgemv = /* @__PURE__ */ gemv(Z);

/** y ← α·A·x + β·y, where one triangle holds a symmetric or Hermitian A. */
function symv<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return (
    uplo: Uplo,
    n: number,
    alpha: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
    beta: T,
    y: A,
    iy: number,
    jy: number,
    descy: Descriptor,
    incy: number,
  ): Promise<void> =>
    collective(precision, precision.isComplex ? 'hemv' : 'symv', desca, (check) => {
      const stored = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      check.scalar('alpha', alpha);
      const matrix = asLower(stored, 'hermitian', check.distributed('a', a, n, n, ia, ja, desca));
      const factor = check.distributedVector('x', x, n, ix, jx, descx, incx);
      check.scalar('beta', beta);
      const result = check.distributedVector('y', y, n, iy, jy, descy, incy);
      return () => multiplySymmetric('hermitian', alpha, matrix, factor, beta, result);
    });
}
export const pssymv = /* @__PURE__ */ symv(S);
export const pdsymv = /* @__PURE__ */ symv(D);
export const pchemv = /* @__PURE__ */ symv(C);
export const pzhemv = /* @__PURE__ */ symv(Z);

/** x ← op(A)·x (`p?trmv`) or op(A)⁻¹·x (`p?trsv`), for a triangular A. */
function triangular<A extends FloatArray>(precision: Precision<A>, family: 'trmv' | 'trsv') {
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
  ): Promise<void> =>
    collective(precision, family, desca, (check) => {
      const { operation, triangleIn } = triangleOptions(check, uplo, trans, diag);
      check.size('n', n);
      const t = triangleIn(check.distributed('a', a, n, n, ia, ja, desca)).operated(operation);
      const vector = check.distributedVector('x', x, n, ix, jx, descx, incx);
      return () => (family === 'trmv' ? multiplyTriangular : solveTriangular)(t, vector);
    });
}
export const pstrmv = /* @__PURE__ */ triangular(S, 'trmv');
export const pdtrmv = /* @__PURE__ */ triangular(D, 'trmv');
export const pctrmv = /* @__PURE__ */ triangular(C, 'trmv');
export const pztrmv = /* @__PURE__ */ triangular(Z, 'trmv');
export const pstrsv = /* @__PURE__ */ triangular(S, 'trsv');
export const pdtrsv = /* @__PURE__ */ triangular(D, 'trsv');
export const pctrsv = /* @__PURE__ */ triangular(C, 'trsv');
export const pztrsv = /* @__PURE__ */ triangular(Z, 'trsv');

/** A += α·x·yᵀ, or in `p?gerc` α·x·yᴴ. */
function ger<A extends FloatArray, T extends Scalar>(
  precision: Precision<A, T>,
  family: 'ger' | 'geru' | 'gerc',
) {
  return (
    m: number,
    n: number,
    alpha: T,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
    y: A,
    iy: number,
    jy: number,
    descy: Descriptor,
    incy: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<void> =>
    collective(precision, family, desca, (check) => {
      check.size('m', m);
      check.size('n', n);
      check.scalar('alpha', alpha);
      const column = check.distributedVector('x', x, m, ix, jx, descx, incx);
      const row = operated(
        family === 'gerc' ? 'C' : 'T',
        check.distributedVector('y', y, n, iy, jy, descy, incy),
      );
      const result = check.distributed('a', a, m, n, ia, ja, desca);
      return () => multiply(alpha, column, row, 1, result);
    });
}
export const psger = /* @__PURE__ */ ger(S, 'ger');
export const pdger = /* @__PURE__ */ ger(D, 'ger');
export const pcgeru = /* @__PURE__ */ ger(C, 'geru');
export const pzgeru = /* @__PURE__ */ ger(Z, 'geru');
export const pcgerc = /* @__PURE__ */ ger(C, 'gerc');
export const pzgerc = /* @__PURE__ */ ger(Z, 'gerc');

/** One triangle of A += α·x·xᴴ, for a real α. */
function syr<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    n: number,
    alpha: number,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<void> =>
    collective(precision, precision.isComplex ? 'her' : 'syr', desca, (check) => {
      const stored = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      check.real('alpha', alpha);
      const vector = check.distributedVector('x', x, n, ix, jx, descx, incx);
      const result = asLower(stored, 'hermitian', check.distributed('a', a, n, n, ia, ja, desca));
      return () => addSymmetricRankK('hermitian', alpha, vector, 1, result);
    });
}
export const pssyr = /* @__PURE__ */ syr(S);
export const pdsyr = /* @__PURE__ */ syr(D);
export const pcher = /* @__PURE__ */ syr(C);
export const pzher = /* @__PURE__ */ syr(Z);

/** One triangle of A += α·x·yᴴ + conj(α)·y·xᴴ. */
function syr2<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return (
    uplo: Uplo,
    n: number,
    alpha: T,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
    y: A,
    iy: number,
    jy: number,
    descy: Descriptor,
    incy: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<void> =>
    collective(precision, precision.isComplex ? 'her2' : 'syr2', desca, (check) => {
      const stored = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      check.scalar('alpha', alpha);
      const [first, second] = [
        check.distributedVector('x', x, n, ix, jx, descx, incx),
        check.distributedVector('y', y, n, iy, jy, descy, incy),
      ];
      const result = asLower(stored, 'hermitian', check.distributed('a', a, n, n, ia, ja, desca));
      return () => addSymmetricRank2K('hermitian', alpha, first, second, 1, result);
    });
}
export const pssyr2 = /* @__PURE__ */ syr2(S);
export const pdsyr2 = /* @__PURE__ */ syr2(D);
export const pcher2 = /* @__PURE__ */ syr2(C);
export const pzher2 = /* @__PURE__ */ syr2(Z);
