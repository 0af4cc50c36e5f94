import {
  C,
  type Checker,
  D,
  type FloatArray,
  type Matrix,
  type Precision,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { Batch, multiplyBatch } from '../../level3/batch.js';
import { multiply } from '../../level3/product.js';
import { CBLAS, type Face, FORTRAN, onFace, type TransposeOn } from '../face.js';
import { operand } from '../options.js';

/**
 * C ← α·op(A)·op(B) + β·C, where op(A) is m×k and op(B) is k×n.
 * If β is 0, C is not read; if α is 0, A and B are not.
 */
function gemm<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
) {
  return onFace(
    face,
    precision,
    'gemm',
    (check) =>
      (
        transa: TransposeOn<F>,
        transb: TransposeOn<F>,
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
      ) => {
        const opA = check.operation('transa', transa);
        const opB = check.operation('transb', transb);
        check.size('m', m);
        check.size('n', n);
        check.size('k', k);
        check.scalar('alpha', alpha);
        const left = operand(check, opA, 'a', a, m, k, lda);
        const right = operand(check, opB, 'b', b, k, n, ldb);
        check.scalar('beta', beta);
        multiply(alpha, left, right, beta, check.matrix('c', c, m, n, ldc));
      },
  );
}
export const sgemm = /* @__PURE__ */ gemm(S, FORTRAN);
export const dgemm = /* @__PURE__ */ gemm(D, FORTRAN);
export const cgemm = /* @__PURE__ */ gemm(C, FORTRAN);
export const zgemm = /* @__PURE__ */ gemm(Z, FORTRAN);
export const cblas_sgemm = /* @__PURE__ */ gemm(S, CBLAS);
export const cblas_dgemm = /* @__PURE__ */ gemm(D, CBLAS);
export const cblas_cgemm = /* @__PURE__ */ gemm(C, CBLAS);
export const cblas_zgemm = /* @__PURE__ */ gemm(Z, CBLAS);

/** Checks the stride of a batch, and that its array holds all `count` matrices. */
function batchOf(
  check: Checker,
  name: 'a' | 'b' | 'c',
  first: Matrix,
  stride: number,
  count: number,
): Batch {
  const batch = new Batch(first, stride);
  const isEmpty = first.size === 0;
  const extent = isEmpty ? 0 : batch.span(1).length;
  check.integer(`stride${name}`, stride, name === 'c' && count > 1 ? extent : 0);
  if (!isEmpty && count > 0) check.vector(name, first.data, extent + (count - 1) * stride);
  return batch;
}

/**
 * `?gemm` on `batch_size` triples of matrices, of which number i starts at i·`stridea` of `a`, and
 * so on. A stride of 0 uses one A or B throughout; the matrices of C must follow each other.
 */
function gemmBatch<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
) {
  return onFace(
    face,
    precision,
    'gemm_batch_strided',
    (check) =>
      (
        transa: TransposeOn<F>,
        transb: TransposeOn<F>,
        m: number,
        n: number,
        k: number,
        alpha: T,
        a: A,
        lda: number,
        stridea: number,
        b: A,
        ldb: number,
        strideb: number,
        beta: T,
        c: A,
        ldc: number,
        stridec: number,
        batch_size: number,
      ) => {
        const opA = check.operation('transa', transa);
        const opB = check.operation('transb', transb);
        check.size('m', m);
        check.size('n', n);
        check.size('k', k);
        check.scalar('alpha', alpha);
        // An empty batch needs no element at all. An illegal count is refused in its turn.
        const count = Number.isInteger(batch_size) ? batch_size : 0;
        const [rows, cols, depth] = batch_size === 0 ? [0, 0, 0] : [m, n, k];
        const left = batchOf(
          check,
          'a',
          operand(check, opA, 'a', a, rows, depth, lda),
          stridea,
          count,
        );
        const right = batchOf(
          check,
          'b',
          operand(check, opB, 'b', b, depth, cols, ldb),
          strideb,
          count,
        );
        check.scalar('beta', beta);
        const target = batchOf(check, 'c', check.matrix('c', c, rows, cols, ldc), stridec, count);
        check.size('batch_size', batch_size);
        multiplyBatch(count, alpha, left, right, beta, target);
      },
  );
}
export const sgemm_batch_strided = /* @__PURE__ */ gemmBatch(S, FORTRAN);
export const dgemm_batch_strided = /* @__PURE__ */ gemmBatch(D, FORTRAN);
export const cgemm_batch_strided = /* @__PURE__ */ gemmBatch(C, FORTRAN);
export const zgemm_batch_strided = /* @__PURE__ */ gemmBatch(Z, FORTRAN);
export const cblas_sgemm_batch_strided = /* @__PURE__ */ gemmBatch(S, CBLAS);
export const cblas_dgemm_batch_strided = /* @__PURE__ */ gemmBatch(D, CBLAS);
export const cblas_cgemm_batch_strided = /* @__PURE__ */ gemmBatch(C, CBLAS);
export const cblas_zgemm_batch_strided = /* @__PURE__ */ gemmBatch(Z, CBLAS);
