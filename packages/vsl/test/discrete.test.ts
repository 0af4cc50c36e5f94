import * as vsl from '@mathkern/vsl';
import { expect, test } from 'vitest';
import { chiSquaredScore, draw, GENERATORS, type Request, streamOf } from './support.js';

const { MT19937, SOBOL } = GENERATORS;
const N = 100000;
/** A standard normal exceeds this with probability 10⁻⁴. */
const CRITICAL = 3.72;

/** The mean, the variance and P(k + 1)/P(k), from the textbook. */
type Moments = [mean: number, variance: number, ratio: (k: number) => number];

const LAWS: Record<string, (...parameters: number[]) => Moments> = {
  Uniform: (a, b) => [(a + b - 1) / 2, (b - a) ** 2 / 12, (k) => (k < a ? Infinity : +(k < b - 1))],
  Bernoulli: (p) => LAWS.Binomial(1, p),
  Geometric: (p) => LAWS.NegBinomial(1, p),
  Poisson: (mean) => [mean, mean, (k) => mean / (k + 1)],
  Binomial: (n, p) => [n * p, n * p * (1 - p), (k) => (((n - k) / (k + 1)) * p) / (1 - p)],
  NegBinomial: (a, p) => [
    (a * (1 - p)) / p,
    (a * (1 - p)) / p ** 2,
    (k) => ((a + k) / (k + 1)) * (1 - p),
  ],
  Hypergeometric: (l, s, m) => [
    (s * m) / l,
    (((s * m) / l) * (l - m) * (l - s)) / (l * (l - 1)),
    (k) => (k < s + m - l ? Infinity : ((m - k) * (s - k)) / ((k + 1) * (l - m - s + k + 1))),
  ],
};

/** The probabilities from value `first` on. */
function masses([mean, variance, ratio]: Moments): { first: number; p: Float64Array } {
  const centre = Math.round(mean);
  const reach = Math.ceil((mean > 1e8 ? 7 : 30) * Math.sqrt(variance)) + 9;
  const first = Math.max(0, centre - reach);
  const p = new Float64Array(centre + reach - first);
  p[centre - first] = 1;
  for (let i = centre - first; i + 1 < p.length && p[i] > 0; i++)
    p[i + 1] = p[i] * ratio(first + i);
  for (let i = centre - first; i > 0 && p[i] > 0; i--) p[i - 1] = p[i] / ratio(first + i - 1);
  const total = p.reduce((a, b) => a + b);
  return { first, p: p.map((x) => x / total) };
}

function score(sample: ArrayLike<number>, law: Moments): number {
  const { first, p } = masses(law);
  const observed = new Float64Array(p.length);
  for (let i = 0; i < sample.length; i++) {
    if (!(p[sample[i] - first] > 0)) return Infinity;
    observed[sample[i] - first]++;
  }
  return chiSquaredScore(
    observed,
    p.map((x) => x * sample.length),
    sample.length / 300,
  );
}

const each = (name: string, ...parameters: number[][]): Request[] =>
  parameters.map((given) => [name, 0, ...given]);

// Neighbouring entries lie on the two sides of each change of method.
test.each([
  ...each('Uniform', [3, 20]),
  ...each('Bernoulli', [0.3]),
  ...each('Geometric', [0.9], [0.2], [1e-4]),
  ...each('Poisson', [0.01], [1], [26.99], [27], [100.5], [604800], [2e9]),
  ...each(
    'Binomial',
    [5, 0.5],
    [59, 0.5],
    [60, 0.5],
    [299, 0.9],
    [301, 0.9],
    [2e9, 1e-8],
    [2e9, 2e-8],
    [2 ** 31 - 1, 0.6],
  ),
  ...each(
    'Hypergeometric',
    [10, 7, 6],
    [160, 78, 80],
    [160, 80, 80],
    [1000, 900, 300],
    [1000, 300, 900],
    [1000, 700, 800],
    [2e9, 100, 1e9],
    [2e9, 1e9, 7e8],
  ),
  ...each(
    'NegBinomial',
    [0.3, 0.2],
    [100, 0.5],
    [101, 0.5],
    [0.7, 0.01],
    [0.7, 0.0099],
    [1.009, 1e-4],
    [1.011, 1e-4],
    [3, 0.01],
    [9, 0.05],
    [1e9, 0.5],
    [1e12, 1 - 1e-9],
  ),
  ...[0.5, 3, 50, 604800].map(
    (mean): Request => ['Poisson', vsl.VSL_METHOD_IPOISSON_POISNORM, mean],
  ),
])('%s by method %i at %d %d has its law', (...request) => {
  const law = LAWS[request[0]](...(request.slice(2) as number[]));
  const sample = draw('i', request, streamOf(MT19937, 1), N);
  expect(score(sample, law)).toBeLessThan(CRITICAL);
  const mean = (sample as Int32Array).reduce((a, b) => a + b) / N;
  expect(Math.abs(mean - law[0])).toBeLessThan(4 * Math.sqrt(law[1] / N));
});

test('the test notices a mean that is off by a twentieth of a deviation', () => {
  expect(
    score(draw('i', ['Poisson', 0, 100.5], streamOf(MT19937, 1), N), LAWS.Poisson(100)),
  ).toBeGreaterThan(CRITICAL);
});

test.each([0.99, 1, 2, 6, 10, 14, 30, 1000])(
  'the distribution function of POISNORM at %d is within 10⁻⁴',
  (mean) => {
    // An even grid of uniforms shows the function itself.
    const n = 2 ** 17 - 1;
    const { first, p } = masses(LAWS.Poisson(mean));
    for (const k of draw(
      'i',
      ['Poisson', vsl.VSL_METHOD_IPOISSON_POISNORM, mean],
      streamOf(SOBOL),
      n,
    ))
      p[k - first] -= 1 / n;
    for (let i = 1; i < p.length; i++) p[i] += p[i - 1];
    expect(Math.max(...p.map(Math.abs))).toBeLessThan(1e-4);
  },
);

test('PoissonV takes each mean in turn', () => {
  const means = Float64Array.from({ length: 9000 }, (_, i) => [0.2, 4, 1e6][i % 3]);
  const varied = draw('i', ['PoissonV', 0, means], streamOf(MT19937, 2), 9000);
  const fixed = [0, 1, 2].map((i) =>
    draw('i', ['Poisson', 1, means[i]], streamOf(MT19937, 2), 9000),
  );
  expect(varied.findIndex((k, i) => k !== fixed[i % 3][i])).toBe(-1);
});

test.each<[number, ...Request]>([
  [0, 'Binomial', 0, 9, 0],
  [9, 'Binomial', 0, 9, 1],
  [0, 'Binomial', 0, 0, 0.5],
  [0, 'Hypergeometric', 0, 0, 0, 0],
  [4, 'Hypergeometric', 0, 9, 9, 4],
  [4, 'Hypergeometric', 0, 9, 4, 9],
  [1, 'Hypergeometric', 0, 1, 1, 1],
  [0, 'Poisson', 0, 1e-300],
  [0, 'NegBinomial', 0, 1e-300, 0.5],
  [0, 'NegBinomial', 0, 1e-300, 0.001],
  [-5, 'Uniform', 0, -5, -4],
])('%i is all that %s can give', (value, ...request) => {
  expect(new Set(draw('i', request, streamOf(MT19937, 3), 100))).toEqual(new Set([value]));
});
