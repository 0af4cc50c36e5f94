// A rejection method is exact only if its hat covers the law. Sampling would miss a small gap.
import { expect, test } from 'vitest';
import { underFlatHat } from '../src/discrete/flat-hat.js';
import {
  heightOf,
  hypergeometricLaw,
  type Law,
  negativeBinomialLaw,
} from '../src/discrete/laws.js';
import { binomialHat, poissonHat, type TriangleHat } from '../src/discrete/triangle-hat.js';

function fits({ law, radius, margin, leftHeight, leftRate, rightRate }: TriangleHat): boolean {
  const height = heightOf(law, 0);
  const reach = Math.ceil(6 * law.deviation);
  for (let step = -reach; step <= reach; step += Math.ceil(reach / 200)) {
    const [inner, outer] = [Math.max(0, Math.abs(step) - 0.5), Math.abs(step) + 0.5];
    const tail =
      step < 0
        ? leftHeight * Math.exp(leftRate * (radius - outer))
        : margin * Math.exp(rightRate * (radius - outer));
    const hat = outer <= radius ? 1 + margin - outer / radius : tail;
    const f = height(law.mode + step);
    if (!(f <= hat && f >= 1 - inner / radius)) return false;
  }
  return true;
}

const means = (least: number): number[] =>
  Array.from({ length: 400 }, (_, i) => (i < 300 ? least + i * 0.33 : 100 * 1.17 ** (i - 300)));

test('PTPE', () => expect(means(27).filter((mean) => !fits(poissonHat(mean)))).toEqual([]));

test.each([0.5, 0.37, 0.1, 0.001])('BTPE at p = %d', (p) => {
  const trials = means(30)
    .map((mean) => Math.ceil(mean / p))
    .filter((n) => n < 2 ** 31);
  expect(trials.filter((n) => !fits(binomialHat(n, p)))).toEqual([]);
});

test.each<[Law, number, number]>([
  [hypergeometricLaw(160, 80, 80), 1.5, 0],
  [negativeBinomialLaw(101, 0.5), 0.5, 1.25],
  [negativeBinomialLaw(3, 0.0196), 0.5, 1.25],
])('a lattice of trials under flat hat %# gives each value its mass', (law, flat, sloped) => {
  const { trial } = underFlatHat(law, flat, sloped, 1000);
  const [points, generator] = [832040, 514229];
  const counts = new Float64Array(4000);
  const u = new Float64Array(2);
  for (let i = 0; i < points; i++) {
    u[0] = (i + 0.5) / points;
    u[1] = (((i * generator) % points) + 0.5) / points;
    const k = trial(u, 0);
    if (k >= 0) counts[k]++;
  }
  const masses = [1];
  while (masses.length < counts.length)
    masses.push(Math.max(0, masses[masses.length - 1] * law.ratio(masses.length - 1)) || 0);
  const [accepted, total] = [Array.from(counts), masses].map((x) => x.reduce((a, b) => a + b));
  expect(accepted).toBeGreaterThan(0.6 * points);
  // The discrepancy of a Fibonacci lattice is a few points, where chance would give √count.
  expect(
    Math.max(...counts.map((count, k) => Math.abs(count - (masses[k] / total) * accepted))),
  ).toBeLessThan(12);
});
