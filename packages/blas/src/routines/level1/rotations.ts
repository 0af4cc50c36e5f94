import {
  C,
  type Complex,
  D,
  type FloatArray,
  type Precision,
  realOf,
  rounded,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { complexGivens, impliedEntries, modifiedGivens, realGivens } from '../../level1/givens.js';
import { rotate, transformPair } from '../../level1/rotation.js';
import { CBLAS, type Face, FORTRAN } from '../face.js';
import { complexResult, type VectorChecker, vectorChecker } from './checker.js';

/** (x, y) ← (c·x + s·y, c·y − s·x). */
function rot<A extends FloatArray>(precision: Precision<A>, face: Face) {
  const suffix = precision.isComplex ? realOf(precision).letter : '';
  const check = vectorChecker(precision, face, `${precision.letter}${suffix}rot`);
  return (n: number, x: A, incx: number, y: A, incy: number, c: number, s: number): void => {
    check.integer('n', n);
    const first = check.elements('x', x, n, incx);
    const second = check.elements('y', y, n, incy);
    check.real('c', c);
    check.real('s', s);
    rotate(first, second, c, s);
  };
}
export const srot = /* @__PURE__ */ rot(S, FORTRAN);
export const drot = /* @__PURE__ */ rot(D, FORTRAN);
export const cblas_srot = /* @__PURE__ */ rot(S, CBLAS);
export const cblas_drot = /* @__PURE__ */ rot(D, CBLAS);
export const csrot = /* @__PURE__ */ rot(C, FORTRAN);
export const zdrot = /* @__PURE__ */ rot(Z, FORTRAN);

/**
 * The rotation (c, s) that takes (a, b) to (r, 0), where r has the sign of the larger. The result's
 * `a` is r, and its `b` is s if |a| > |b|, else 1/c, or 1 if c is 0.
 */
function rotg(precision: Precision, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}rotg`);
  const round = (x: number): number => rounded(precision, x);
  return (a: number, b: number): { a: number; b: number; c: number; s: number } => {
    check.real('a', a);
    check.real('b', b);
    const { c, s, r } = realGivens(round(a), round(b));
    const code =
      Math.abs(round(a)) > Math.abs(round(b)) || s === 0 ? s : round(c) === 0 ? 1 : 1 / c;
    return { a: round(r), b: round(code), c: round(c), s: round(s) };
  };
}
export const srotg = /* @__PURE__ */ rotg(S, FORTRAN);
export const drotg = /* @__PURE__ */ rotg(D, FORTRAN);
export const cblas_srotg = /* @__PURE__ */ rotg(S, CBLAS);
export const cblas_drotg = /* @__PURE__ */ rotg(D, CBLAS);

/** The real c and complex s with (c·a + s·b, c·b − conj(s)·a) = (r, 0). The result's `a` is r. */
function complexRotg(precision: Precision, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}rotg`);
  const round = (x: Scalar): Complex => complexResult(precision, x);
  return (a: Scalar, b: Scalar): { a: Complex; c: number; s: Complex } => {
    check.scalar('a', a);
    check.scalar('b', b);
    const { c, s, r } = complexGivens(round(a), round(b));
    return { a: round(r), c: rounded(precision, c), s: round(s) };
  };
}
export const crotg = /* @__PURE__ */ complexRotg(C, FORTRAN);
export const zrotg = /* @__PURE__ */ complexRotg(Z, FORTRAN);

/** (xᵢ, yᵢ) ← H·(xᵢ, yᵢ), for the H that `?rotmg` describes in `param`. */
function rotm<A extends FloatArray>(precision: Precision<A>, face: Face) {
  const check: VectorChecker = vectorChecker(precision, face, `${precision.letter}rotm`);
  return (n: number, x: A, incx: number, y: A, incy: number, param: A): void => {
    check.integer('n', n);
    const first = check.elements('x', x, n, incx);
    const second = check.elements('y', y, n, incy);
    check.vector('param', param, 5);
    const implied = impliedEntries(param[0]);
    if (!implied) check.fail('param', 'led by a flag of -2, -1, 0 or 1', param[0]);
    if (param[0] === -2) return;
    const entry = (i: number): number => implied[i] ?? param[i + 1];
    transformPair(first, second, entry(0), entry(2), entry(1), entry(3));
  };
}
export const srotm = /* @__PURE__ */ rotm(S, FORTRAN);
export const drotm = /* @__PURE__ */ rotm(D, FORTRAN);
export const cblas_srotm = /* @__PURE__ */ rotm(S, CBLAS);
export const cblas_drotm = /* @__PURE__ */ rotm(D, CBLAS);

/**
 * The modified rotation H that zeros the second element of (√d1·x1, √d2·y1). `param` gets a flag
 * and H by columns, but for the entries that the flag implies: the diagonal of ones for 0, −1 and 1
 * off the diagonal for 1, the identity for −2, and none for −1.
 */
function rotmg<A extends FloatArray>(precision: Precision<A>, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}rotmg`);
  const round = (x: number): number => rounded(precision, x);
  return (
    d1: number,
    d2: number,
    x1: number,
    y1: number,
    param: A,
  ): { d1: number; d2: number; x1: number } => {
    check.real('d1', d1);
    check.real('d2', d2);
    check.real('x1', x1);
    check.real('y1', y1);
    check.vector('param', param, 5);
    const rotation = modifiedGivens(round(d1), round(d2), round(x1), round(y1));
    const implied = impliedEntries(rotation.flag);
    param[0] = rotation.flag;
    for (let i = 0; i < 4; i++) if (implied?.[i] === null) param[i + 1] = rotation.h[i];
    return { d1: round(rotation.d1), d2: round(rotation.d2), x1: round(rotation.x1) };
  };
}
export const srotmg = /* @__PURE__ */ rotmg(S, FORTRAN);
export const drotmg = /* @__PURE__ */ rotmg(D, FORTRAN);
export const cblas_srotmg = /* @__PURE__ */ rotmg(S, CBLAS);
export const cblas_drotmg = /* @__PURE__ */ rotmg(D, CBLAS);
