/** The continuous distributions but the normal ones. */
import { D, type FloatArray, type Precision, S } from '@mathkern/core/internal';
import * as byRejection from '../continuous/gamma.js';
import {
  cauchy,
  exponential,
  gumbel,
  laplace,
  lognormal,
  rayleigh,
  weibull,
} from '../continuous/inversion.js';
import { fillScaled, type Standard } from '../continuous/standard.js';
import { fillUniform } from '../continuous/uniform.js';
import { fillByRejection } from '../rejection.js';
import type { VslStream } from '../stream.js';
import { distribution } from './checks.js';

/** Beyond these shapes, rounding would decide which trials are accepted. */
const LEAST_SHAPE = 1e-20;
const GREATEST_SHAPE = 1e20;

/** Writes n numbers a + (b − a)·u, uniform on [a, b]. */
function rngUniform<A extends FloatArray>(precision: Precision<A>) {
  const check = distribution(precision, 'Uniform');
  return (method: number, stream: VslStream, n: number, r: A, a: number, b: number): void => {
    const [source, values] = check.output(method, stream, n, r);
    const [least, most] = [check.finite('a', a), check.finite('b', b)];
    if (least >= most) check.fail('b', `above a, which is ${least}`, most);
    fillUniform(source, values, least, most);
  };
}
export const vsRngUniform = /* @__PURE__ */ rngUniform(S);
export const vdRngUniform = /* @__PURE__ */ rngUniform(D);

function displacedAndScaled<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  standard: Standard,
) {
  const check = distribution(precision, name);
  return (method: number, stream: VslStream, n: number, r: A, a: number, beta: number): void => {
    const [source, values] = check.output(method, stream, n, r);
    fillScaled(standard, source, values, check.finite('a', a), check.positive('beta', beta));
  };
}

/** Writes n exponential numbers, with F(x) = 1 − exp(−(x − a)/β). */
function rngExponential<A extends FloatArray>(precision: Precision<A>) {
  return displacedAndScaled(precision, 'Exponential', exponential);
}
export const vsRngExponential = /* @__PURE__ */ rngExponential(S);
export const vdRngExponential = /* @__PURE__ */ rngExponential(D);

/** Writes n Laplace numbers, of density exp(−|x − a|/β)/2β. */
function rngLaplace<A extends FloatArray>(precision: Precision<A>) {
  return displacedAndScaled(precision, 'Laplace', laplace);
}
export const vsRngLaplace = /* @__PURE__ */ rngLaplace(S);
export const vdRngLaplace = /* @__PURE__ */ rngLaplace(D);

/** Writes n Cauchy numbers, with F(x) = ½ + arctan((x − a)/β)/π. */
function rngCauchy<A extends FloatArray>(precision: Precision<A>) {
  return displacedAndScaled(precision, 'Cauchy', cauchy);
}
export const vsRngCauchy = /* @__PURE__ */ rngCauchy(S);
export const vdRngCauchy = /* @__PURE__ */ rngCauchy(D);

/** Writes n Rayleigh numbers, with F(x) = 1 − exp(−(x − a)²/β²). */
function rngRayleigh<A extends FloatArray>(precision: Precision<A>) {
  return displacedAndScaled(precision, 'Rayleigh', rayleigh);
}
export const vsRngRayleigh = /* @__PURE__ */ rngRayleigh(S);
export const vdRngRayleigh = /* @__PURE__ */ rngRayleigh(D);

/** Writes n Gumbel numbers of the minimum form, F(x) = 1 − exp(−exp((x − a)/β)). */
function rngGumbel<A extends FloatArray>(precision: Precision<A>) {
  return displacedAndScaled(precision, 'Gumbel', gumbel);
}
export const vsRngGumbel = /* @__PURE__ */ rngGumbel(S);
export const vdRngGumbel = /* @__PURE__ */ rngGumbel(D);

/** Writes n Weibull numbers, with F(x) = 1 − exp(−((x − a)/β)^α). */
function rngWeibull<A extends FloatArray>(precision: Precision<A>) {
  const check = distribution(precision, 'Weibull');
  return (
    method: number,
    stream: VslStream,
    n: number,
    r: A,
    alpha: number,
    a: number,
    beta: number,
  ): void => {
    const [source, values] = check.output(method, stream, n, r);
    const standard = weibull(check.positive('alpha', alpha));
    fillScaled(standard, source, values, check.finite('a', a), check.positive('beta', beta));
  };
}
export const vsRngWeibull = /* @__PURE__ */ rngWeibull(S);
export const vdRngWeibull = /* @__PURE__ */ rngWeibull(D);

/** Writes n numbers b + β·exp(y), where y is normal with mean a and deviation σ. */
function rngLognormal<A extends FloatArray>(precision: Precision<A>) {
  const check = distribution(precision, 'Lognormal');
  return (
    method: number,
    stream: VslStream,
    n: number,
    r: A,
    a: number,
    sigma: number,
    b: number,
    beta: number,
  ): void => {
    const [source, values] = check.output(method, stream, n, r);
    const standard = lognormal(check.finite('a', a), check.positive('sigma', sigma));
    fillScaled(standard, source, values, check.finite('b', b), check.positive('beta', beta));
  };
}
export const vsRngLognormal = /* @__PURE__ */ rngLognormal(S);
export const vdRngLognormal = /* @__PURE__ */ rngLognormal(D);

/** Writes n gamma numbers of shape α, displacement a and scale β. */
function rngGamma<A extends FloatArray>(precision: Precision<A>) {
  const check = distribution(precision, 'Gamma');
  return (
    method: number,
    stream: VslStream,
    n: number,
    r: A,
    alpha: number,
    a: number,
    beta: number,
  ): void => {
    const [source, values] = check.output(method, stream, n, r);
    check.pseudorandom(source);
    const shape = check.within('alpha', alpha, LEAST_SHAPE, GREATEST_SHAPE);
    fillByRejection(
      source,
      values,
      byRejection.gamma(shape, check.finite('a', a), check.positive('beta', beta)),
    );
  };
}
export const vsRngGamma = /* @__PURE__ */ rngGamma(S);
export const vdRngGamma = /* @__PURE__ */ rngGamma(D);

/** Writes n beta numbers of shapes p and q on [a, a + β]. */
function rngBeta<A extends FloatArray>(precision: Precision<A>) {
  const check = distribution(precision, 'Beta');
  return (
    method: number,
    stream: VslStream,
    n: number,
    r: A,
    p: number,
    q: number,
    a: number,
    beta: number,
  ): void => {
    const [source, values] = check.output(method, stream, n, r);
    check.pseudorandom(source);
    const first = check.within('p', p, LEAST_SHAPE, GREATEST_SHAPE);
    const second = check.within('q', q, LEAST_SHAPE, GREATEST_SHAPE);
    fillByRejection(
      source,
      values,
      byRejection.beta(first, second, check.finite('a', a), check.positive('beta', beta)),
    );
  };
}
export const vsRngBeta = /* @__PURE__ */ rngBeta(S);
export const vdRngBeta = /* @__PURE__ */ rngBeta(D);
