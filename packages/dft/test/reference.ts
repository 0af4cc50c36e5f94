// The transform by its definition.
import { Random } from '@mathkern/testing';
import { expect } from 'vitest';

export function randomValues(length, seed = length) {
  const random = new Random(seed);
  return Float64Array.from({ length }, () => Math.fround(random.signed()));
}

export const asComplex = (reals) =>
  Float64Array.from({ length: 2 * reals.length }, (_, at) => (at % 2 ? 0 : reals[at / 2]));

/** Along each of `axes` of a row-major array of interleaved complex numbers. */
export function directTransform(
  values,
  shape = [values.length / 2],
  sign = -1,
  axes = shape.keys(),
) {
  let x = values;
  for (const axis of axes) {
    const n = shape[axis];
    const step = 2 * shape.slice(axis + 1).reduce((a, b) => a * b, 1);
    const [cos, sin] = [Math.cos, Math.sin].map((f) =>
      Float64Array.from({ length: n }, (_, k) =>
        f((sign * 2 * Math.PI * (2 * k > n ? k - n : k)) / n),
      ),
    );
    const y = new Float64Array(x.length);
    for (let at = 0; at < x.length; at += 2) {
      const k = Math.floor(at / step) % n;
      for (
        let j = 0, from = at - k * step, power = 0;
        j < n;
        j++, from += step, power = (power + k) % n
      ) {
        y[at] += x[from] * cos[power] - x[from + 1] * sin[power];
        y[at + 1] += x[from] * sin[power] + x[from + 1] * cos[power];
      }
    }
    x = y;
  }
  return x;
}

/** The terms 0 to ⌊n/2⌋ along one axis. */
export function halfOf(spectrum, shape, axis = shape.length - 1) {
  const step = 2 * shape.slice(axis + 1).reduce((a, b) => a * b, 1);
  return spectrum.filter((_, at) => 2 * (Math.floor(at / step) % shape[axis]) <= shape[axis]);
}

/** Asserts a relative root-mean-square error of at most so many rounding errors of `actual`'s type. */
export function expectNear(actual, expected, roundoffs = 16) {
  expect(actual.length).toBe(expected.length);
  let [error, size] = [0, 0];
  for (let i = 0; i < expected.length; i++) {
    error += (actual[i] - expected[i]) ** 2;
    size += expected[i] ** 2;
  }
  const roundoff = actual instanceof Float32Array ? 2 ** -24 : 2 ** -53;
  expect(Math.sqrt(error), `${expected.length} values`).toBeLessThanOrEqual(
    roundoffs * roundoff * Math.sqrt(size),
  );
}
