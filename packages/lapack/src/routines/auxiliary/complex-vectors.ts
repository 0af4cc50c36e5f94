import { copy, rotate } from '@mathkern/blas/internal';
import {
  C,
  Checker,
  checker,
  type FloatArray,
  type Precision,
  realOf,
  rounded,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import {
  indexOfLargestModulus,
  rotateComplex,
  sumOfModuli,
} from '../../utilities/complex-vectors.js';

/** x ← conj(x). */
function lacgv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lacgv');
  return (n: number, x: A, incx: number): void => {
    check.integer('n', n);
    const vector = check.strided('x', x, n, incx);
    copy(vector.conjugate(), vector);
  };
}
export const clacgv = /* @__PURE__ */ lacgv(C);
export const zlacgv = /* @__PURE__ */ lacgv(Z);

/** (x, y) ← (c·x + s·y, c·y − conj(s)·x), for real c. */
function rot<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'rot');
  return (n: number, cx: A, incx: number, cy: A, incy: number, c: number, s: Scalar): void => {
    check.integer('n', n);
    const x = check.strided('cx', cx, n, incx, false, 'incx');
    const y = check.strided('cy', cy, n, incy, false, 'incy');
    check.real('c', c);
    check.scalar('s', s);
    rotate(x, y, c, s);
  };
}
export const crot = /* @__PURE__ */ rot(C);
export const zrot = /* @__PURE__ */ rot(Z);

/** (x, y) ← (c·x + s·y, c·y − s·x), for complex c and s. */
function lacrt<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lacrt');
  return (n: number, cx: A, incx: number, cy: A, incy: number, c: Scalar, s: Scalar): void => {
    check.integer('n', n);
    const x = check.strided('cx', cx, n, incx, false, 'incx');
    const y = check.strided('cy', cy, n, incy, false, 'incy');
    check.scalar('c', c);
    check.scalar('s', s);
    rotateComplex(x, y, c, s);
  };
}
export const clacrt = /* @__PURE__ */ lacrt(C);
export const zlacrt = /* @__PURE__ */ lacrt(Z);

/** The index, from 1, of the first NaN, or else of the first element of largest modulus; 0 if n is 0. */
function max1<A extends FloatArray>(precision: Precision<A>) {
  const check = new Checker(`i${precision.letter}max1`, precision);
  return (n: number, cx: A, incx: number): number => {
    check.integer('n', n);
    return 1 + indexOfLargestModulus(check.strided('cx', cx, n, incx, false, 'incx'));
  };
}
export const icmax1 = /* @__PURE__ */ max1(C);
export const izmax1 = /* @__PURE__ */ max1(Z);

/** The sum of the moduli of the elements. */
function sum1<A extends FloatArray>(precision: Precision<A>) {
  const check = new Checker(`${realOf(precision).letter}${precision.letter}sum1`, precision);
  return (n: number, cx: A, incx: number): number => {
    check.integer('n', n);
    return rounded(precision, sumOfModuli(check.strided('cx', cx, n, incx, false, 'incx')));
  };
}
export const scsum1 = /* @__PURE__ */ sum1(C);
export const dzsum1 = /* @__PURE__ */ sum1(Z);
