import { expect, test } from 'vitest';
import { passesSpectralTest } from '../src/spectral.js';

test('the multiplier 16807 has its known merit of 0.3375, which two dimensions decide', () => {
  expect([0.337, 0.338].map((merit) => passesSpectralTest(16807n, 2n ** 31n - 1n, merit))).toEqual([
    true,
    false,
  ]);
});

test("RANDU's planes are found: its dual lattice holds (9, −6, 1)", () => {
  const merit = Math.sqrt(118) / (2 ** (1 / 6) * 2 ** (29 / 3));
  expect(
    [0.99, 1.01].map((factor) => passesSpectralTest(65539n, 2n ** 29n, factor * merit)),
  ).toEqual([true, false]);
});
