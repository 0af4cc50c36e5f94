import {
  C,
  type Checker,
  type Complex,
  checker,
  complex,
  D,
  div,
  type FloatArray,
  hypot,
  im,
  type Precision,
  re,
  rounded,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { inPrecision } from '../scalars.js';

/** Checks a real argument, and gives it as the precision holds it. */
function held(check: Checker, name: string, x: number): number {
  check.real(name, x);
  return rounded(check.precision, x);
}

/** p + q·i = (a + b·i) / (c + d·i), without overflow or underflow on the way. */
function ladiv(precision: Precision<FloatArray>) {
  const check = checker(precision, 'ladiv');
  return (a: number, b: number, c: number, d: number): { p: number; q: number } => {
    const quotient = div(
      complex(held(check, 'a', a), held(check, 'b', b)),
      complex(held(check, 'c', c), held(check, 'd', d)),
    );
    return { p: rounded(precision, re(quotient)), q: rounded(precision, im(quotient)) };
  };
}
export const sladiv = /* @__PURE__ */ ladiv(S);
export const dladiv = /* @__PURE__ */ ladiv(D);

/** x / y, without overflow or underflow on the way. */
function complexLadiv(precision: Precision<FloatArray, Scalar>) {
  const check = checker(precision, 'ladiv');
  return (x: Scalar, y: Scalar): Complex => {
    check.scalar('x', x);
    check.scalar('y', y);
    return inPrecision(precision, div(inPrecision(precision, x), inPrecision(precision, y)));
  };
}
export const cladiv = /* @__PURE__ */ complexLadiv(C);
export const zladiv = /* @__PURE__ */ complexLadiv(Z);

/** √(x² + y²), without overflow or underflow on the way. */
function lapy2(precision: Precision<FloatArray>) {
  const check = checker(precision, 'lapy2');
  return (x: number, y: number): number =>
    rounded(precision, hypot(held(check, 'x', x), held(check, 'y', y)));
}
export const slapy2 = /* @__PURE__ */ lapy2(S);
export const dlapy2 = /* @__PURE__ */ lapy2(D);

/** √(x² + y² + z²), without overflow or underflow on the way. */
function lapy3(precision: Precision<FloatArray>) {
  const check = checker(precision, 'lapy3');
  return (x: number, y: number, z: number): number =>
    rounded(precision, hypot(hypot(held(check, 'x', x), held(check, 'y', y)), held(check, 'z', z)));
}
export const slapy3 = /* @__PURE__ */ lapy3(S);
export const dlapy3 = /* @__PURE__ */ lapy3(D);

/** a + b, rounded to the precision. */
function lamc3(precision: Precision<FloatArray>) {
  const check = checker(precision, 'lamc3');
  return (a: number, b: number): number =>
    rounded(precision, held(check, 'a', a) + held(check, 'b', b));
}
export const slamc3 = /* @__PURE__ */ lamc3(S);
export const dlamc3 = /* @__PURE__ */ lamc3(D);
