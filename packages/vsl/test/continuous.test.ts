import { onEveryBackend, onEveryTarget } from '@mathkern/testing';
import { cdfnorminv } from '@mathkern/vml';
import * as vsl from '@mathkern/vsl';
import { expect, test } from 'vitest';
import { normalQuantile } from '../src/normal-quantile.js';
import { draw, GENERATORS, PSEUDORANDOM, type Request, streamOf, uniforms } from './support.js';

const { PHILOX, SOBOL } = GENERATORS;
const N = 20000;
/** Kolmogorov's statistic exceeds this with probability 10⁻⁴. */
const CRITICAL = 2.23;

type Cdf = (x: number) => number;

function kolmogorov(sample: ArrayLike<number>, cdf: Cdf): number {
  const n = sample.length;
  const gaps = Float64Array.from(sample)
    .sort()
    .map((x, i) => Math.abs(cdf(x) - (i + 0.5) / n));
  return Math.sqrt(n) * gaps.reduce((a, b) => Math.max(a, b));
}

/** The distribution function of a density, by the midpoint rule in the variable t = `inverse`(x). */
function integrated(logDensity: Cdf, from: number, to: number, inverse: Cdf = (x) => x): Cdf {
  const steps = 20000;
  const h = (to - from) / steps;
  const logs = Array.from({ length: steps }, (_, i) => logDensity(from + (i + 0.5) * h));
  const peak = Math.max(...logs);
  const sums = [0];
  for (const [i, log] of logs.entries()) sums.push(sums[i] + Math.exp(log - peak));
  return (x) =>
    sums[Math.max(0, Math.min(steps, Math.round((inverse(x) - from) / h)))] / sums[steps];
}

const normal = integrated((z) => (-z * z) / 2, -7, 7);

function gammaCdf(shape: number): Cdf {
  const reach = 8 / Math.sqrt(shape) + 14 / shape;
  return integrated(
    (t) => shape * (t - Math.expm1(t)),
    -reach,
    Math.min(reach, 8),
    (x) => Math.log(x / shape),
  );
}

function betaCdf(p: number, q: number): Cdf {
  const reach = 8 * Math.sqrt(1 / p + 1 / q) + 14 / Math.min(p, q);
  const logDensity = (t: number) => p * t - (p + q) * Math.log1p((p / (p + q)) * Math.expm1(t));
  return integrated(logDensity, -reach, reach, (x) => Math.log((x * q) / ((1 - x) * p)));
}

/** Each has displacement 2 and scale 3; the function is that of the standard law. */
const LAWS: [Request, Cdf][] = [
  [['Uniform', 0, 2, 5], (x) => x],
  ...[0, 1, 2].map((method): [Request, Cdf] => [['Gaussian', method, 2, 3], normal]),
  [['Exponential', 0, 2, 3], (x) => 1 - Math.exp(-x)],
  [['Laplace', 0, 2, 3], (x) => (x < 0 ? Math.exp(x) / 2 : 1 - Math.exp(-x) / 2)],
  [['Weibull', 0, 1.7, 2, 3], (x) => 1 - Math.exp(-(x ** 1.7))],
  [['Cauchy', 0, 2, 3], (x) => 0.5 + Math.atan(x) / Math.PI],
  [['Rayleigh', 0, 2, 3], (x) => 1 - Math.exp(-x * x)],
  [['Lognormal', 0, 0.5, 0.8, 2, 3], (x) => normal((Math.log(x) - 0.5) / 0.8)],
  [['Gumbel', 0, 2, 3], (x) => 1 - Math.exp(-Math.exp(x))],
  [['Gamma', 0, 2.5, 2, 3], gammaCdf(2.5)],
  [['Beta', 0, 4, 1.5, 2, 3], betaCdf(4, 1.5)],
];

onEveryBackend(() => {
  test.each(LAWS)('%j has its law in both precisions', (request, cdf) => {
    const [single, double] = (['s', 'd'] as const).map((letter) =>
      draw(letter, request, streamOf(PHILOX, 1), N),
    );
    expect(kolmogorov(double, (x) => cdf((x - 2) / 3))).toBeLessThan(CRITICAL);
    expect(kolmogorov(double, (x) => cdf((x - 2) / 3.3))).toBeGreaterThan(CRITICAL);
    expect(double.findIndex((x, i) => !(Math.abs(single[i] - x) <= 1e-6 * (Math.abs(x) + 5)))).toBe(
      -1,
    );
  });

  test('the Gaussian methods follow their formulas', () => {
    const u = uniforms(streamOf(PHILOX, 2), 200);
    const polar = (pair: number, wave: Cdf) =>
      Math.sqrt(-2 * Math.log(u[2 * pair])) * wave(2 * Math.PI * u[2 * pair + 1]);
    const formulas = [
      (i: number) => polar(i, Math.sin),
      (i: number) => polar(i >> 1, i & 1 ? Math.cos : Math.sin),
      (i: number) => normalQuantile(u[i]),
    ];
    for (const [method, formula] of formulas.entries()) {
      const z = draw('d', ['Gaussian', method, 0, 1], streamOf(PHILOX, 2), 99);
      for (const [i, x] of z.entries()) expect(x).toBeCloseTo(formula(i), 13);
    }
  });

  test('multivariate normals are a + T·z in each storage', () => {
    const z = draw('d', ['Gaussian', 1, 0, 1], streamOf(PHILOX, 3), 15);
    const mean = Float64Array.of(10, 20, 30);
    const lower = [
      [1, 0, 0],
      [2, 3, 0],
      [4, 5, 6],
    ];
    const storages: [number, number[], number[][]][] = [
      [vsl.VSL_MATRIX_STORAGE_FULL, [1, NaN, NaN, 2, 3, NaN, 4, 5, 6], lower],
      [vsl.VSL_MATRIX_STORAGE_PACKED, [1, 2, 4, 3, 5, 6], lower],
      [
        vsl.VSL_MATRIX_STORAGE_DIAGONAL,
        [1, 3, 6],
        [
          [1, 0, 0],
          [0, 3, 0],
          [0, 0, 6],
        ],
      ],
    ];
    for (const [storage, t, rows] of storages) {
      const [r, single] = [new Float64Array(16).fill(-1), new Float32Array(15)];
      vsl.vdRngGaussianMV(1, streamOf(PHILOX, 3), 5, r, 3, storage, mean, Float64Array.from(t));
      vsl.vsRngGaussianMV(
        1,
        streamOf(PHILOX, 3),
        5,
        single,
        3,
        storage,
        Float32Array.from(mean),
        Float32Array.from(t),
      );
      for (let i = 0; i < 15; i++) {
        const expected = rows[i % 3].reduce(
          (sum, x, j) => sum + x * z[i - (i % 3) + j],
          mean[i % 3],
        );
        expect(r[i]).toBeCloseTo(expected, 12);
        expect(single[i]).toBeCloseTo(expected, 4);
      }
      expect(r[15]).toBe(-1);
    }
  });

  test('a uniform may span all finite numbers', () => {
    const r = draw('d', ['Uniform', 0, -1.6e308, 1.6e308], streamOf(SOBOL), 3);
    for (const [i, x] of [0, 0.8, -0.8].entries()) expect(r[i] / 1e308).toBeCloseTo(x, 14);
  });
});

test.each(Object.entries(PSEUDORANDOM))('%s is uniform', (_, brng) => {
  expect(kolmogorov(uniforms(streamOf(brng, 777), N), (x) => x)).toBeLessThan(CRITICAL);
});

test.each([0.05, 0.6, 0.999, 1, 1.001, 30, 1e6, 1e20])('gamma of shape %d', (shape) => {
  expect(
    kolmogorov(draw('d', ['Gamma', 0, shape, 0, 1], streamOf(PHILOX, 4), N), gammaCdf(shape)),
  ).toBeLessThan(CRITICAL);
});

test.each([
  [0.05, 0.5],
  [0.5, 0.5],
  [1, 1],
  [0.999, 7],
  [1.001, 7],
  [7, 0.6],
  [300, 20],
  [2, 1e15],
  [1e12, 3e12],
])('beta of shapes %d and %d', (p, q) => {
  expect(
    kolmogorov(draw('d', ['Beta', 0, p, q, 0, 1], streamOf(PHILOX, 5), N), betaCdf(p, q)),
  ).toBeLessThan(CRITICAL);
});

test('beta of vanishing shapes is 1 with probability p/(p + q), and else 0', () => {
  const r = Array.from(draw('d', ['Beta', 0, 3e-20, 1e-20, 0, 1], streamOf(PHILOX, 6), N));
  expect(new Set(r)).toEqual(new Set([0, 1]));
  expect(Math.abs(r.reduce((a, b) => a + b) - 0.75 * N)).toBeLessThan(4 * Math.sqrt(0.1875 * N));
});

test("the scalar normal quantile agrees with vml's", () => {
  const p = Float64Array.from({ length: 400 }, (_, i) =>
    i < 200 ? 2 ** (-0.3 * (i + 4)) : (i - 199.5) / 200,
  );
  for (const [i, z] of cdfnorminv(p).entries())
    expect(Math.abs(normalQuantile(p[i]) / z - 1)).toBeLessThan(2e-15);
});

onEveryTarget(() => {
  test('Gaussian inversion is accurate in the centre, in the tails and where they meet', () => {
    const n = 2 ** 14 - 1;
    const expected = cdfnorminv(uniforms(streamOf(SOBOL), n));
    const z = draw('d', ['Gaussian', vsl.VSL_METHOD_DGAUSSIAN_ICDF, 0, 2], streamOf(SOBOL), n);
    expect(expected.findIndex((x, i) => !(Math.abs(z[i] / 2 - x) <= 2e-15 * Math.abs(x)))).toBe(-1);
  });
});
