/** Laws with a quantile in closed form. Each gives standard variates in a scratch vector, one for a uniform. */
import type { Vector } from '@mathkern/core/internal';
import { vectorExp, vectorLn, vectorPow, vectorSqrt, vectorTan } from '@mathkern/vml/internal';
import { openUniforms } from '../stream.js';
import { affine, doubles, mapReals } from '../windows.js';
import { byInversion } from './gaussian.js';
import type { Standard } from './standard.js';

/** −ln u. */
export const exponential: Standard = (source, length) => {
  const x = openUniforms(source, length);
  vectorLn(x, x, 'low');
  mapReals(x, x, affine(0, -1));
  return x;
};

const ofExponential =
  (transform: (x: Vector) => void): Standard =>
  (source, length) => {
    const x = exponential(source, length);
    transform(x);
    return x;
  };

export const rayleigh = /* @__PURE__ */ ofExponential((x) => vectorSqrt(x, x));
export const gumbel = /* @__PURE__ */ ofExponential((x) => vectorLn(x, x, 'low'));
export const weibull = (shape: number): Standard =>
  ofExponential((x) => vectorPow(x, 1 / shape, x, 'low'));

/** ln 2u below ½, and −ln 2(1 − u) above. */
export const laplace: Standard = (source, length) => {
  const u = openUniforms(source, length).values();
  const x = doubles(length);
  const values = x.values();
  for (let i = 0; i < length; i++) values[i] = 2 * Math.min(u[i], 1 - u[i]);
  vectorLn(x, x, 'low');
  for (let i = 0; i < length; i++) values[i] *= 1 - 2 * +(u[i] > 0.5);
  return x;
};

/** tan π(u − ½). */
export const cauchy: Standard = (source, length) => {
  const x = openUniforms(source, length);
  mapReals(x, x, affine(-Math.PI / 2, Math.PI));
  vectorTan(x, x, 'low');
  return x;
};

export const lognormal =
  (mean: number, sigma: number): Standard =>
  (source, length) => {
    const x = byInversion(source, length);
    mapReals(x, x, affine(mean, sigma));
    vectorExp(x, x, 'low');
    return x;
  };
