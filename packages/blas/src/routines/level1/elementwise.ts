import {
  C,
  D,
  type FloatArray,
  type Precision,
  realOf,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { addScaled, copy, scale, swap } from '../../level1/elementwise.js';
import { CBLAS, type Face, FORTRAN } from '../face.js';
import { vectorChecker } from './checker.js';

/** y ← a·x + y. If a is 0, x is not read. */
function axpy<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}axpy`);
  return (n: number, a: T, x: A, incx: number, y: A, incy: number): void => {
    check.integer('n', n);
    check.scalar('a', a);
    addScaled(a, check.elements('x', x, n, incx), check.elements('y', y, n, incy));
  };
}
export const saxpy = /* @__PURE__ */ axpy(S, FORTRAN);
export const daxpy = /* @__PURE__ */ axpy(D, FORTRAN);
export const caxpy = /* @__PURE__ */ axpy(C, FORTRAN);
export const zaxpy = /* @__PURE__ */ axpy(Z, FORTRAN);
export const cblas_saxpy = /* @__PURE__ */ axpy(S, CBLAS);
export const cblas_daxpy = /* @__PURE__ */ axpy(D, CBLAS);
export const cblas_caxpy = /* @__PURE__ */ axpy(C, CBLAS);
export const cblas_zaxpy = /* @__PURE__ */ axpy(Z, CBLAS);

/** y ← x. */
function copyVector<A extends FloatArray>(precision: Precision<A>, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}copy`);
  return (n: number, x: A, incx: number, y: A, incy: number): void => {
    check.integer('n', n);
    copy(check.elements('x', x, n, incx), check.elements('y', y, n, incy));
  };
}
export const scopy = /* @__PURE__ */ copyVector(S, FORTRAN);
export const dcopy = /* @__PURE__ */ copyVector(D, FORTRAN);
export const ccopy = /* @__PURE__ */ copyVector(C, FORTRAN);
export const zcopy = /* @__PURE__ */ copyVector(Z, FORTRAN);
export const cblas_scopy = /* @__PURE__ */ copyVector(S, CBLAS);
export const cblas_dcopy = /* @__PURE__ */ copyVector(D, CBLAS);
export const cblas_ccopy = /* @__PURE__ */ copyVector(C, CBLAS);
export const cblas_zcopy = /* @__PURE__ */ copyVector(Z, CBLAS);

/** Exchanges x and y. */
function swapVectors<A extends FloatArray>(precision: Precision<A>, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}swap`);
  return (n: number, x: A, incx: number, y: A, incy: number): void => {
    check.integer('n', n);
    swap(check.elements('x', x, n, incx), check.elements('y', y, n, incy));
  };
}
export const sswap = /* @__PURE__ */ swapVectors(S, FORTRAN);
export const dswap = /* @__PURE__ */ swapVectors(D, FORTRAN);
export const cswap = /* @__PURE__ */ swapVectors(C, FORTRAN);
export const zswap = /* @__PURE__ */ swapVectors(Z, FORTRAN);
export const cblas_sswap = /* @__PURE__ */ swapVectors(S, CBLAS);
export const cblas_dswap = /* @__PURE__ */ swapVectors(D, CBLAS);
export const cblas_cswap = /* @__PURE__ */ swapVectors(C, CBLAS);
export const cblas_zswap = /* @__PURE__ */ swapVectors(Z, CBLAS);

/** x ← a·x. A NaN or infinity in x gives NaN, even if a is 0. */
function scal<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}scal`);
  return (n: number, a: T, x: A, incx: number): void => {
    check.integer('n', n);
    check.scalar('a', a);
    scale(a, check.strided('x', x, n, incx));
  };
}
export const sscal = /* @__PURE__ */ scal(S, FORTRAN);
export const dscal = /* @__PURE__ */ scal(D, FORTRAN);
export const cscal = /* @__PURE__ */ scal(C, FORTRAN);
export const zscal = /* @__PURE__ */ scal(Z, FORTRAN);
export const cblas_sscal = /* @__PURE__ */ scal(S, CBLAS);
export const cblas_dscal = /* @__PURE__ */ scal(D, CBLAS);
export const cblas_cscal = /* @__PURE__ */ scal(C, CBLAS);
export const cblas_zscal = /* @__PURE__ */ scal(Z, CBLAS);

/** x ← a·x, for a complex x and a real a. */
function realScal<A extends FloatArray>(precision: Precision<A>, face: Face) {
  const check = vectorChecker(
    precision,
    face,
    `${precision.letter}${realOf(precision).letter}scal`,
  );
  return (n: number, a: number, x: A, incx: number): void => {
    check.integer('n', n);
    check.real('a', a);
    scale(a, check.strided('x', x, n, incx));
  };
}
export const csscal = /* @__PURE__ */ realScal(C, FORTRAN);
export const zdscal = /* @__PURE__ */ realScal(Z, FORTRAN);
export const cblas_csscal = /* @__PURE__ */ realScal(C, CBLAS);
export const cblas_zdscal = /* @__PURE__ */ realScal(Z, CBLAS);
