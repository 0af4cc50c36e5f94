import {
  C,
  type Complex,
  checker,
  D,
  type FloatArray,
  type Precision,
  re,
  rounded,
  S,
  type Scalar,
  toComplex,
  Z,
} from '@mathkern/core/internal';
import {
  hermitianEigensystem2x2,
  symmetricEigensystem2x2,
  symmetricEigenvalues2x2,
} from '../../small/symmetric-2x2.js';

export interface EigenvaluePair {
  /** The eigenvalue of larger magnitude. */
  rt1: number;
  rt2: number;
}

/** (cs1, sn1) is the unit eigenvector of `rt1`. */
export interface EigenvaluePairWithVector<T extends Scalar> extends EigenvaluePair {
  cs1: number;
  sn1: T;
}

/** The eigenvalues of [[a, b], [b, c]]. */
function lae2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lae2');
  return (a: number, b: number, c: number): EigenvaluePair => {
    check.real('a', a);
    check.real('b', b);
    check.real('c', c);
    const { larger, smaller } = symmetricEigenvalues2x2(a, b, c);
    return { rt1: rounded(precision, larger), rt2: rounded(precision, smaller) };
  };
}
export const slae2 = /* @__PURE__ */ lae2(S);
export const dlae2 = /* @__PURE__ */ lae2(D);

/** The eigenvalues of [[a, b], [conj(b), c]] with real a and c, and the eigenvector of the larger. */
function laev2<T extends Scalar>(precision: Precision<FloatArray, T>) {
  const check = checker(precision, 'laev2');
  type Result = EigenvaluePairWithVector<Scalar extends T ? Complex : number>;
  return (a: T, b: T, c: T): Result => {
    check.scalar('a', a);
    check.scalar('b', b);
    check.scalar('c', c);
    const { larger, smaller, cos, sin } = precision.isComplex
      ? hermitianEigensystem2x2(re(a), b, re(c))
      : symmetricEigensystem2x2(re(a), re(b), re(c));
    const round = (x: number): number => rounded(precision, x);
    const sine = toComplex(sin);
    const sn1 = precision.isComplex ? { re: round(sine.re), im: round(sine.im) } : round(sine.re);
    return { rt1: round(larger), rt2: round(smaller), cs1: round(cos), sn1 } as Result;
  };
}
export const slaev2 = /* @__PURE__ */ laev2(S);
export const dlaev2 = /* @__PURE__ */ laev2(D);
export const claev2 = /* @__PURE__ */ laev2(C);
export const zlaev2 = /* @__PURE__ */ laev2(Z);
