import {
  C,
  D,
  type FloatArray,
  type Precision,
  realOf,
  rounded,
  S,
  type Vector,
  Z,
} from '@mathkern/core/internal';
import { indexOfLargest, indexOfLeast } from '../../generated/level1/search.js';
import { dot, dotInDouble, norm2, sumAbs1 } from '../../level1/reductions.js';
import { CBLAS, type Face, FORTRAN, firstIndexOn } from '../face.js';
import { type DotOn, dotOn, vectorChecker } from './checker.js';

/** A real function of one vector, whose name starts with the precision of the result. */
function sizeOf<A extends FloatArray>(
  precision: Precision<A>,
  face: Face,
  family: string,
  measure: (x: Vector) => number,
) {
  const prefix = precision.isComplex ? realOf(precision).letter : '';
  const check = vectorChecker(precision, face, prefix + precision.letter + family);
  return (n: number, x: A, incx: number): number => {
    check.integer('n', n);
    return rounded(precision, measure(check.elements('x', x, n, incx)));
  };
}

/** Σ |re xᵢ| + |im xᵢ|. */
function asum<A extends FloatArray>(precision: Precision<A>, face: Face) {
  return sizeOf(precision, face, 'asum', sumAbs1);
}
export const sasum = /* @__PURE__ */ asum(S, FORTRAN);
export const dasum = /* @__PURE__ */ asum(D, FORTRAN);
export const scasum = /* @__PURE__ */ asum(C, FORTRAN);
export const dzasum = /* @__PURE__ */ asum(Z, FORTRAN);
export const cblas_sasum = /* @__PURE__ */ asum(S, CBLAS);
export const cblas_dasum = /* @__PURE__ */ asum(D, CBLAS);
export const cblas_scasum = /* @__PURE__ */ asum(C, CBLAS);
export const cblas_dzasum = /* @__PURE__ */ asum(Z, CBLAS);

/** The Euclidean norm of x, without overflow or underflow on the way. */
function nrm2<A extends FloatArray>(precision: Precision<A>, face: Face) {
  return sizeOf(precision, face, 'nrm2', norm2);
}
export const snrm2 = /* @__PURE__ */ nrm2(S, FORTRAN);
export const dnrm2 = /* @__PURE__ */ nrm2(D, FORTRAN);
export const scnrm2 = /* @__PURE__ */ nrm2(C, FORTRAN);
export const dznrm2 = /* @__PURE__ */ nrm2(Z, FORTRAN);
export const cblas_snrm2 = /* @__PURE__ */ nrm2(S, CBLAS);
export const cblas_dnrm2 = /* @__PURE__ */ nrm2(D, CBLAS);
export const cblas_scnrm2 = /* @__PURE__ */ nrm2(C, CBLAS);
export const cblas_dznrm2 = /* @__PURE__ */ nrm2(Z, CBLAS);

/** Σ xᵢ·yᵢ. */
function realDot<A extends FloatArray>(precision: Precision<A>, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}dot`);
  return (n: number, x: A, incx: number, y: A, incy: number): number => {
    check.integer('n', n);
    return rounded(
      precision,
      dot(check.elements('x', x, n, incx), check.elements('y', y, n, incy)) as number,
    );
  };
}
export const sdot = /* @__PURE__ */ realDot(S, FORTRAN);
export const ddot = /* @__PURE__ */ realDot(D, FORTRAN);
export const cblas_sdot = /* @__PURE__ */ realDot(S, CBLAS);
export const cblas_ddot = /* @__PURE__ */ realDot(D, CBLAS);

/** Σ conj(xᵢ)·yᵢ for `?dotc`, and Σ xᵢ·yᵢ for `?dotu`. */
function complexDot<A extends FloatArray, F extends Face, Name extends 'dotc' | 'dotu'>(
  precision: Precision<A>,
  face: F,
  name: Name,
) {
  const check = vectorChecker(
    precision,
    face,
    precision.letter + name + (face === CBLAS ? '_sub' : ''),
  );
  return (n: number, x: A, incx: number, y: A, incy: number): DotOn<F, Name> => {
    check.integer('n', n);
    const left = check.elements('x', x, n, incx);
    const right = check.elements('y', y, n, incy);
    return dotOn(precision, face, name, dot(name === 'dotc' ? left.conjugate() : left, right));
  };
}
export const cdotc = /* @__PURE__ */ complexDot(C, FORTRAN, 'dotc');
export const zdotc = /* @__PURE__ */ complexDot(Z, FORTRAN, 'dotc');
export const cblas_cdotc_sub = /* @__PURE__ */ complexDot(C, CBLAS, 'dotc');
export const cblas_zdotc_sub = /* @__PURE__ */ complexDot(Z, CBLAS, 'dotc');
export const cdotu = /* @__PURE__ */ complexDot(C, FORTRAN, 'dotu');
export const zdotu = /* @__PURE__ */ complexDot(Z, FORTRAN, 'dotu');
export const cblas_cdotu_sub = /* @__PURE__ */ complexDot(C, CBLAS, 'dotu');
export const cblas_zdotu_sub = /* @__PURE__ */ complexDot(Z, CBLAS, 'dotu');

/** Σ xᵢ·yᵢ of single precision vectors, summed and returned in double precision. */
function doubleDot(face: Face) {
  const check = vectorChecker(S, face, 'dsdot');
  return (n: number, sx: Float32Array, incx: number, sy: Float32Array, incy: number): number => {
    check.integer('n', n);
    return dotInDouble(
      check.elements('sx', sx, n, incx, 'incx'),
      check.elements('sy', sy, n, incy, 'incy'),
    );
  };
}
export const dsdot = /* @__PURE__ */ doubleDot(FORTRAN);
export const cblas_dsdot = /* @__PURE__ */ doubleDot(CBLAS);

/** sb + Σ xᵢ·yᵢ, summed in double precision and rounded to single. */
function shiftedDot(face: Face) {
  const check = vectorChecker(S, face, 'sdsdot');
  return (
    n: number,
    sb: number,
    sx: Float32Array,
    incx: number,
    sy: Float32Array,
    incy: number,
  ): number => {
    check.integer('n', n);
    check.real('sb', sb);
    const sum = dotInDouble(
      check.elements('sx', sx, n, incx, 'incx'),
      check.elements('sy', sy, n, incy, 'incy'),
    );
    return Math.fround(Math.fround(sb) + sum);
  };
}
export const sdsdot = /* @__PURE__ */ shiftedDot(FORTRAN);
export const cblas_sdsdot = /* @__PURE__ */ shiftedDot(CBLAS);

/**
 * The index of the first NaN, or else of the first element with the largest (`i?amax`) or least
 * (`i?amin`) |re| + |im|. It counts from 1, or from 0 in the `cblas_` forms, and is 0 if n < 1.
 */
function search<A extends FloatArray>(
  precision: Precision<A>,
  face: Face,
  family: 'amax' | 'amin',
) {
  const check = vectorChecker(precision, face, `i${precision.letter}${family}`);
  const find = family === 'amax' ? indexOfLargest : indexOfLeast;
  const first = firstIndexOn(face);
  return (n: number, x: A, incx: number): number => {
    check.integer('n', n);
    const vector = check.elements('x', x, n, incx);
    return n < 1 ? 0 : first + (find(vector) | 0);
  };
}
export const isamax = /* @__PURE__ */ search(S, FORTRAN, 'amax');
export const idamax = /* @__PURE__ */ search(D, FORTRAN, 'amax');
export const icamax = /* @__PURE__ */ search(C, FORTRAN, 'amax');
export const izamax = /* @__PURE__ */ search(Z, FORTRAN, 'amax');
export const cblas_isamax = /* @__PURE__ */ search(S, CBLAS, 'amax');
export const cblas_idamax = /* @__PURE__ */ search(D, CBLAS, 'amax');
export const cblas_icamax = /* @__PURE__ */ search(C, CBLAS, 'amax');
export const cblas_izamax = /* @__PURE__ */ search(Z, CBLAS, 'amax');
export const isamin = /* @__PURE__ */ search(S, FORTRAN, 'amin');
export const idamin = /* @__PURE__ */ search(D, FORTRAN, 'amin');
export const icamin = /* @__PURE__ */ search(C, FORTRAN, 'amin');
export const izamin = /* @__PURE__ */ search(Z, FORTRAN, 'amin');
export const cblas_isamin = /* @__PURE__ */ search(S, CBLAS, 'amin');
export const cblas_idamin = /* @__PURE__ */ search(D, CBLAS, 'amin');
export const cblas_icamin = /* @__PURE__ */ search(C, CBLAS, 'amin');
export const cblas_izamin = /* @__PURE__ */ search(Z, CBLAS, 'amin');
