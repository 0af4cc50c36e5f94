import { ArgumentError } from '@mathkern/core';
import { onEveryBackend } from '@mathkern/testing';
import * as vsl from '@mathkern/vsl';
import { describe, expect, test } from 'vitest';
import {
  bits,
  draw,
  firstDifference,
  GENERATORS,
  type Request,
  streamOf,
  uniforms,
} from './support.js';

const { MCG31, R250, MRG32K3A, MCG59, WH, MT19937, PHILOX, SOBOL, JOE_KUO, NIEDERR } = GENERATORS;

onEveryBackend(() => {
  const CUTS = [1, 0, 2, 3, 5, 46, 567, 624, 625, 8193];
  const whole = CUTS.reduce((a, b) => a + b);
  function expectCutsAgree(letter: 's' | 'd' | 'i', request: Request, brng: number): void {
    const stream = streamOf(brng, 7);
    const pieces = CUTS.flatMap((n) => Array.from(draw(letter, request, stream, n)));
    const other = streamOf(brng, 7);
    expect(firstDifference(pieces, draw(letter, request, other, whole))).toBe(-1);
    expect(vsl.vslSaveStream(stream)).toEqual(vsl.vslSaveStream(other));
  }

  test.each(Object.entries(GENERATORS))('%s does not depend on how a request is cut', (_, brng) => {
    for (const letter of ['s', 'd', 'i'] as const)
      expectCutsAgree(letter, ['Uniform', 0, -3, 1000], brng);
  });

  test.each<['d' | 'i', ...Request]>([
    ['d', 'Gaussian', 0, 0, 1],
    ['d', 'Gaussian', 1, 0, 1],
    ['d', 'Gaussian', 2, 0, 1],
    ['d', 'Gamma', 0, 0.5, 0, 1],
    ['d', 'Beta', 0, 2, 3, 0, 1],
    ['i', 'Poisson', 0, 100],
    ['i', 'Binomial', 0, 500, 0.7],
    ['i', 'Hypergeometric', 0, 900, 300, 400],
    ['i', 'NegBinomial', 0, 50, 0.1],
    ['i', 'NegBinomial', 0, 0.5, 0.001],
  ])('nor does %s %s %s %s', (letter, ...request) => expectCutsAgree(letter, request, PHILOX));

  test.each(Object.entries(GENERATORS).filter(([, brng]) => brng !== R250))(
    '%s skips as it steps',
    (_, brng) => {
      const all = uniforms(streamOf(brng, 7), 47000);
      for (const [before, count] of [
        [0, 0],
        [0, 1],
        [3, 623],
        [624, 45001],
      ]) {
        const stream = streamOf(brng, 7);
        uniforms(stream, before);
        vsl.vslSkipAheadStream(stream, count);
        expect(
          firstDifference(
            uniforms(stream, 700),
            all.subarray(before + count, before + count + 700),
          ),
        ).toBe(-1);
      }
    },
  );
});

describe('long skips', () => {
  const after = (brng: number, ...skips: (number | bigint)[]): number[] => {
    const stream = streamOf(brng, 7);
    for (const count of skips) vsl.vslSkipAheadStream(stream, count);
    return bits(stream, 20);
  };

  test.each([MCG31, MRG32K3A, MCG59, WH, MT19937, PHILOX, SOBOL])(
    'add up in generator %i',
    (brng) => {
      expect(after(brng, 2n ** 70n + 5n, 2 ** 52 + 1)).toEqual(
        after(brng, 2n ** 70n + 2n ** 52n + 6n),
      );
    },
  );

  test.each([
    [MCG31, 2n ** 31n - 2n],
    [MCG59, 2n ** 57n],
    [PHILOX, 2n ** 130n],
    [SOBOL, 7n * 2n ** 32n],
    [MRG32K3A, ((4294967087n ** 3n - 1n) * (4294944443n ** 3n - 1n)) / 2n],
  ])('come round after the period of generator %i', (brng, period) => {
    const stream = streamOf(brng, 7);
    vsl.vslSkipAheadStream(stream, period - 10n);
    uniforms(stream, 3);
    expect(uniforms(stream, 20).slice(7)).toEqual(uniforms(streamOf(brng, 7), 13));
    expect(after(brng, period / 2n)).not.toEqual(after(brng));
  });
});

test.each([MCG31, MCG59, WH, SOBOL, JOE_KUO, NIEDERR])(
  'leapfrog takes every seventh of generator %i',
  (brng) => {
    const all = uniforms(streamOf(brng, 7), 800);
    for (const [before, k] of [
      [0, 0],
      [0, 6],
      [4, 5],
    ]) {
      const stream = streamOf(brng, 7);
      uniforms(stream, before);
      vsl.vslLeapfrogStream(stream, k, 7);
      vsl.vslSkipAheadStream(stream, 2);
      expect(uniforms(stream, 100)).toEqual(
        new Float64Array(100).map((_, i) => all[before + k + 7 * (i + 2)]),
      );
    }
  },
);

test('what a generator cannot do is refused', () => {
  const refusal = (status: number) => expect.objectContaining({ name: 'ArgumentError', status });
  for (const brng of [R250, MRG32K3A, MT19937, PHILOX])
    expect(() => vsl.vslLeapfrogStream(streamOf(brng), 0, 2)).toThrow(
      refusal(vsl.VSL_ERROR_LEAPFROG_UNSUPPORTED),
    );
  expect(() => vsl.vslSkipAheadStream(streamOf(R250), 1)).toThrow(
    refusal(vsl.VSL_ERROR_SKIPAHEAD_UNSUPPORTED),
  );
  expect(() => vsl.vslLeapfrogStream(streamOf(SOBOL, 3), 0, 2)).toThrow(/dimension, 3/);
  expect(() => vsl.vslLeapfrogStream(streamOf(MCG31), 2, 2)).toThrow(/k must be/);
  for (const count of [-1, -1n, 0.5, 2 ** 53])
    expect(() => vsl.vslSkipAheadStream(streamOf(MCG31), count)).toThrow(/nskip/);
  for (const brng of [0, -1, MCG31 + 1, vsl.VSL_BRNG_WH + 273, Number.NaN])
    expect(() => vsl.vslNewStream(brng, 1)).toThrow(/brng/);
  for (const seed of [-1, 0.5, 2 ** 32])
    expect(() => vsl.vslNewStream(MCG31, seed)).toThrow(/seed/);
  expect(() => vsl.vslNewStreamEx(MCG31, 2, [1])).toThrow(/params/);
  expect(() => streamOf(R250, ...Array(250).fill(0))).toThrow(ArgumentError);
});

test('copies are independent, and a deleted stream is refused', () => {
  const stream = streamOf(R250, 5);
  uniforms(stream, 3);
  const [copy, target] = [vsl.vslCopyStream(stream), streamOf(R250, 6)];
  vsl.vslCopyStreamState(target, stream);
  const expected = uniforms(stream, 300);
  expect([uniforms(copy, 300), uniforms(target, 300)]).toEqual([expected, expected]);
  expect(() => vsl.vslCopyStreamState(streamOf(WH), streamOf(WH + 1))).toThrow(/srcstream/);
  vsl.vslDeleteStream(stream);
  expect(() => uniforms(stream, 1)).toThrow(/deleted/);
});

describe('a registered generator', () => {
  test('may be a built-in one, by its properties', () => {
    const count = vsl.vslGetNumRegBrngs();
    const properties = vsl.vslGetBrngProperties(MCG59);
    expect(properties).toMatchObject({ NSeeds: 2, IncludesZero: 0, WordSize: 8, NBits: 59 });
    const brng = vsl.vslRegisterBrng(properties);
    expect(vsl.vslGetNumRegBrngs()).toBe(count + 1);
    const [theirs, ours] = [brng, MCG59].map((index) => {
      const seeded = streamOf(index, 3, 4);
      vsl.vslLeapfrogStream(seeded, 1, 3);
      vsl.vslSkipAheadStream(seeded, 2 ** 40);
      const stream = vsl.vslLoadStream(vsl.vslSaveStream(seeded));
      return [
        bits(stream, 5),
        draw('s', ['Uniform', 0, 0, 1], stream, 50),
        draw('d', ['Gaussian', 2, 0, 1], stream, 50),
      ];
    });
    expect(theirs).toEqual(ours);
  });

  const constant = (u: number): vsl.VslBrngProperties => ({
    StreamStateSize: 4,
    NSeeds: 0,
    IncludesZero: 1,
    WordSize: 4,
    NBits: 32,
    InitStream: (method) =>
      [0, vsl.VSL_ERROR_LEAPFROG_UNSUPPORTED, vsl.VSL_ERROR_SKIPAHEAD_UNSUPPORTED][method],
    sBRng: (_, __, r) => r.fill(u),
    dBRng: (_, __, r) => r.fill(u),
    iBRng: (_, __, r) => r.fill(u * 0xffffffff),
  });

  test.each([0, 1])('that puts out %i gives finite numbers', (u) => {
    const stream = streamOf(vsl.vslRegisterBrng(constant(u)));
    const requests = ['Exponential', 'Laplace', 'Cauchy', 'Rayleigh', 'Gumbel'].map(
      (name): Request => [name, 0, 0, 1],
    );
    for (const method of [0, 1, 2]) requests.push(['Gaussian', method, 0, 1]);
    expect(
      requests.filter((request) => !draw('d', request, stream, 2).every(Number.isFinite)),
    ).toEqual([]);
    expect(draw('i', ['Uniform', 0, -(2 ** 31), 2 ** 31 - 1], stream, 1)[0]).toBe(
      u ? 2 ** 31 - 2 : -(2 ** 31),
    );
    expect([0, 1].map((p) => draw('i', ['Bernoulli', 0, p], stream, 1)[0])).toEqual([0, 1]);
    expect(() => vsl.vslSkipAheadStream(stream, 1)).toThrow(/does not support/);
  });

  test('that is broken causes an error, not a hang', () => {
    expect(() =>
      draw('i', ['Poisson', 0, 100], streamOf(vsl.vslRegisterBrng(constant(0.85))), 1),
    ).toThrow(/not random/);
    expect(() => uniforms(streamOf(vsl.vslRegisterBrng(constant(2))), 1)).toThrow(/dBRng/);
    expect(() => vsl.vslRegisterBrng({ ...constant(0), WordSize: 3 })).toThrow(/WordSize/);
  });
});

describe('RandomStream', () => {
  test('its methods are the named routines', () => {
    const [short, named] = [new vsl.RandomStream({ seed: 9 }), streamOf(MT19937, 9)];
    const pairs: [ArrayLike<number>, 'd' | 'i', ...Request][] = [
      [short.uniform(9, 2, 3), 'd', 'Uniform', 0, 2, 3],
      [short.normal(9, 2, 3), 'd', 'Gaussian', 2, 2, 3],
      [short.lognormal(9, 2, 3), 'd', 'Lognormal', 0, 2, 3, 0, 1],
      [short.exponential(9, 2), 'd', 'Exponential', 0, 0, 2],
      [short.gamma(9, 2, 3), 'd', 'Gamma', 0, 2, 0, 3],
      [short.beta(9, 2, 3), 'd', 'Beta', 0, 2, 3, 0, 1],
      [short.integers(9, 2, 30), 'i', 'Uniform', 0, 2, 30],
      [short.bernoulli(9, 0.3), 'i', 'Bernoulli', 0, 0.3],
      [short.binomial(9, 20, 0.3), 'i', 'Binomial', 0, 20, 0.3],
      [short.poisson(9, 40), 'i', 'Poisson', 0, 40],
    ];
    for (const [values, letter, ...request] of pairs)
      expect(values).toEqual(draw(letter, request, named, 9));
  });

  test('it is cloned, split and restored', () => {
    const stream = new vsl.RandomStream({ brng: MCG59, seed: [1, 2] });
    const [restored, split] = [
      vsl.RandomStream.fromJSON(JSON.stringify(stream)),
      stream.clone().skip(2).leapfrog(1, 2),
    ];
    const u = uniforms(stream, 6);
    expect([restored.uniform(6), split.uniform(2)]).toEqual([u, Float64Array.of(u[3], u[5])]);
  });

  test('its options are checked', () => {
    expect(new vsl.RandomStream().uniform(4)).not.toEqual(new vsl.RandomStream().uniform(4));
    expect(new vsl.RandomStream({ brng: SOBOL, dimension: 2 }).uniform(4)).toEqual(
      Float64Array.of(0.5, 0.5, 0.75, 0.25),
    );
    const wrong = [
      7,
      { sed: 1 },
      { seed: 0.5 },
      { seed: [] },
      { seed: null },
      { dimension: 2 },
      { brng: SOBOL, dimension: 41 },
      { brng: SOBOL, seed: 2 },
    ];
    for (const options of wrong)
      expect(() => new vsl.RandomStream(options as object)).toThrow(ArgumentError);
    expect(() => new vsl.RandomStream().normal(-1)).toThrow(/normal: n must be/);
  });
});
