import { C, D, type FloatArray, type Precision, S, type Scalar, Z } from '@mathkern/core/internal';
import { addOuterProduct, multiplyBandVector, multiplyVector } from '../../level2/general.js';
import { CBLAS, type Face, FORTRAN, onFace, type TransposeOn } from '../face.js';
import { operate } from '../options.js';

/** y ← α·op(A)·x + β·y, where A is m×n. If β is 0, y is not read; if m or n is 0, y stays as it is. */
function gemv<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
) {
  return onFace(
    face,
    precision,
    'gemv',
    (check) =>
      (
        trans: TransposeOn<F>,
        m: number,
        n: number,
        alpha: T,
        a: A,
        lda: number,
        x: A,
        incx: number,
        beta: T,
        y: A,
        incy: number,
      ) => {
        const op = check.operation('trans', trans);
        check.size('m', m);
        check.size('n', n);
        check.scalar('alpha', alpha);
        const matrix = operate(op, check.matrix('a', a, m, n, lda));
        const isEmpty = matrix.size === 0;
        const source = check.strided('x', x, isEmpty ? 0 : matrix.cols, incx);
        check.scalar('beta', beta);
        const target = check.strided('y', y, isEmpty ? 0 : matrix.rows, incy);
        if (!isEmpty) multiplyVector(alpha, matrix, source, beta, target);
      },
  );
}
export const sgemv = /* @__PURE__ */ gemv(S, FORTRAN);
export const dgemv = /* @__PURE__ */ gemv(D, FORTRAN);
export const cgemv = /* @__PURE__ */ gemv(C, FORTRAN);
export const zgemv = /* @__PURE__ */ gemv(Z, FORTRAN);
export const cblas_sgemv = /* @__PURE__ */ gemv(S, CBLAS);
export const cblas_dgemv = /* @__PURE__ */ gemv(D, CBLAS);
export const cblas_cgemv = /* @__PURE__ */ gemv(C, CBLAS);
export const cblas_zgemv = /* @__PURE__ */ gemv(Z, CBLAS);

/** As `?gemv`, for an A in band storage with kl diagonals below the main one and ku above. */
function gbmv<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
) {
  return onFace(
    face,
    precision,
    'gbmv',
    (check) =>
      (
        trans: TransposeOn<F>,
        m: number,
        n: number,
        kl: number,
        ku: number,
        alpha: T,
        a: A,
        lda: number,
        x: A,
        incx: number,
        beta: T,
        y: A,
        incy: number,
      ) => {
        const op = check.operation('trans', trans);
        check.size('m', m);
        check.size('n', n);
        check.size('kl', kl);
        check.size('ku', ku);
        check.scalar('alpha', alpha);
        const matrix = operate(op, check.band('a', a, m, n, kl, ku, lda));
        const isEmpty = matrix.size === 0;
        const source = check.strided('x', x, isEmpty ? 0 : matrix.cols, incx);
        check.scalar('beta', beta);
        const target = check.strided('y', y, isEmpty ? 0 : matrix.rows, incy);
        const band = op === 'N' ? { below: kl, above: ku } : { below: ku, above: kl };
        if (!isEmpty) multiplyBandVector(alpha, matrix, band, source, beta, target);
      },
  );
}
export const sgbmv = /* @__PURE__ */ gbmv(S, FORTRAN);
export const dgbmv = /* @__PURE__ */ gbmv(D, FORTRAN);
export const cgbmv = /* @__PURE__ */ gbmv(C, FORTRAN);
export const zgbmv = /* @__PURE__ */ gbmv(Z, FORTRAN);
export const cblas_sgbmv = /* @__PURE__ */ gbmv(S, CBLAS);
export const cblas_dgbmv = /* @__PURE__ */ gbmv(D, CBLAS);
export const cblas_cgbmv = /* @__PURE__ */ gbmv(C, CBLAS);
export const cblas_zgbmv = /* @__PURE__ */ gbmv(Z, CBLAS);

/** A += α·x·yᵀ, or in `?gerc` A += α·x·yᴴ, where A is m×n. */
function ger<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
  family: 'ger' | 'geru' | 'gerc',
) {
  return onFace(
    face,
    precision,
    family,
    (check) =>
      (
        m: number,
        n: number,
        alpha: T,
        x: A,
        incx: number,
        y: A,
        incy: number,
        a: A,
        lda: number,
      ) => {
        check.size('m', m);
        check.size('n', n);
        check.scalar('alpha', alpha);
        const column = check.strided('x', x, m, incx);
        const row = check.strided('y', y, n, incy);
        addOuterProduct(
          alpha,
          column,
          family === 'gerc' ? row.conjugate() : row,
          check.matrix('a', a, m, n, lda),
        );
      },
  );
}
export const sger = /* @__PURE__ */ ger(S, FORTRAN, 'ger');
export const dger = /* @__PURE__ */ ger(D, FORTRAN, 'ger');
export const cblas_sger = /* @__PURE__ */ ger(S, CBLAS, 'ger');
export const cblas_dger = /* @__PURE__ */ ger(D, CBLAS, 'ger');
export const cgeru = /* @__PURE__ */ ger(C, FORTRAN, 'geru');
export const zgeru = /* @__PURE__ */ ger(Z, FORTRAN, 'geru');
export const cblas_cgeru = /* @__PURE__ */ ger(C, CBLAS, 'geru');
export const cblas_zgeru = /* @__PURE__ */ ger(Z, CBLAS, 'geru');
export const cgerc = /* @__PURE__ */ ger(C, FORTRAN, 'gerc');
export const zgerc = /* @__PURE__ */ ger(Z, FORTRAN, 'gerc');
export const cblas_cgerc = /* @__PURE__ */ ger(C, CBLAS, 'gerc');
export const cblas_zgerc = /* @__PURE__ */ ger(Z, CBLAS, 'gerc');
