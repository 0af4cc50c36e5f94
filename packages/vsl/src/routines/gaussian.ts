/** The normal distributions. */
import { ArgumentError } from '@mathkern/core';
import { D, type FloatArray, type Precision, S } from '@mathkern/core/internal';
import {
  VSL_MATRIX_STORAGE_DIAGONAL,
  VSL_MATRIX_STORAGE_FULL,
  VSL_MATRIX_STORAGE_PACKED,
} from '../constants.js';
import {
  byBoxMuller,
  byBoxMullerPairs,
  byInversion,
  fillGaussian,
  fillMultivariate,
} from '../continuous/gaussian.js';
import type { Standard } from '../continuous/standard.js';
import type { Source, VslStream } from '../stream.js';
import { distribution, type StreamChecker } from './checks.js';

const METHODS = 3;

function normalMethod(
  check: StreamChecker,
  method: number,
  { generator, state }: Source,
): Standard {
  const chosen = [byBoxMuller, byBoxMullerPairs, byInversion][method];
  if (chosen !== byInversion && generator.dimension?.(state) === 1) {
    const problem =
      'must be ICDF for a quasi-random stream of one dimension, which has no independent pairs';
    throw new ArgumentError(check.routine, 'method', problem);
  }
  return chosen;
}

/** Writes n normal numbers of mean a and standard deviation σ. The ICDF method is the fastest. */
function rngGaussian<A extends FloatArray>(precision: Precision<A>) {
  const check = distribution(precision, 'Gaussian');
  return (method: number, stream: VslStream, n: number, r: A, a: number, sigma: number): void => {
    const source = check.request(method, METHODS, stream, n);
    const standard = normalMethod(check, method, source);
    fillGaussian(
      standard,
      source,
      check.vector('r', r, n),
      check.finite('a', a),
      check.positive('sigma', sigma),
    );
  };
}
export const vsRngGaussian = /* @__PURE__ */ rngGaussian(S);
export const vdRngGaussian = /* @__PURE__ */ rngGaussian(D);

/** Copies of the rows of T, as far as the diagonal. Those of a diagonal T hold just that entry. */
function factorRows(
  check: StreamChecker,
  t: FloatArray,
  order: number,
  storage: number,
): Float64Array[] {
  const isFull = storage === VSL_MATRIX_STORAGE_FULL;
  const isPacked = storage === VSL_MATRIX_STORAGE_PACKED;
  check.vector('t', t, isFull ? order * order : isPacked ? (order * (order + 1)) / 2 : order);
  const entry = (i: number, j: number): number =>
    isFull ? t[i * order + j] : isPacked ? t[i + (j * (2 * order - j - 1)) / 2] : t[i];
  return Array.from({ length: order }, (_, i) =>
    new Float64Array(isFull || isPacked ? i + 1 : 1).map((_, j) => check.finite('t', entry(i, j))),
  );
}

/**
 * Writes n normal vectors of `dimen` numbers, one after another, with mean a and covariance T·Tᵀ.
 * The lower triangular T is stored in full by rows (as `?potrf` with 'U' leaves it), packed by
 * columns (`?pptrf` with 'L'), or as its diagonal.
 */
function rngGaussianMV<A extends FloatArray>(precision: Precision<A>) {
  const check = distribution(precision, 'GaussianMV');
  return (
    method: number,
    stream: VslStream,
    n: number,
    r: A,
    dimen: number,
    mstorage: number,
    a: A,
    t: A,
  ): void => {
    const source = check.request(method, METHODS, stream, n);
    const standard = normalMethod(check, method, source);
    check.integer('dimen', dimen, 1);
    const values = check.vector('r', r, n * dimen);
    check.integer('mstorage', mstorage, VSL_MATRIX_STORAGE_FULL, VSL_MATRIX_STORAGE_DIAGONAL);
    const mean = Float64Array.from(check.vector('a', a, dimen).values(), (x) =>
      check.finite('a', x),
    );
    fillMultivariate(standard, source, values, mean, factorRows(check, t, dimen, mstorage));
  };
}
export const vsRngGaussianMV = /* @__PURE__ */ rngGaussianMV(S);
export const vdRngGaussianMV = /* @__PURE__ */ rngGaussianMV(D);
