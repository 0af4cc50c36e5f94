// Values from outside this project: MKL (through mkl_random's tests), OpenRNG, GSL, Random123 and the generators' authors.
import { onEveryTarget } from '@mathkern/testing';
import * as vsl from '@mathkern/vsl';
import { expect, test } from 'vitest';
import { bits, draw, GENERATORS, streamOf, uniforms } from './support.js';

const { MCG31, R250, MRG32K3A, MCG59, MT19937, PHILOX, SOBOL, JOE_KUO, NIEDERR } = GENERATORS;

onEveryTarget(() => {
  test("MKL's first integer below 1000", () => {
    const first = (brng: number, ...seeds: number[]) =>
      draw('i', ['Uniform', 0, 0, 1000], streamOf(brng, ...seeds), 1)[0];
    const generators = [MCG31, R250, MRG32K3A, MCG59, MT19937];
    expect(generators.map((brng) => first(brng, 0))).toEqual([0, 229, 0, 0, 844]);
    expect(generators.map((brng) => first(brng, 4294967295))).toEqual([0, 229, 961, 0, 635]);
    expect(first(MT19937, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)).toBe(410);
  });

  test.each([
    [MCG31, 500, 736.3217, 807.5568, 701.6339],
    [R250, 229.4156, 593.2779, 880.5149, 748.2056],
    [MRG32K3A, 990.8542, 555.8807, 626.8015, 787.4259],
    [MCG59, 1.862645e-6, 847.5914, 26.81927, 450.2327],
    [SOBOL, 500, 750, 250, 414.0625],
    [MT19937, 976.6409, 323.7081, 619.899, 451.422],
    [PHILOX, 711.9639, 670.0388, 407.3484, 300.9705],
  ])("OpenRNG's single-precision uniforms of generator %i", (brng, ...expected) => {
    const r = draw('s', ['Uniform', 0, 0, 1000], vsl.vslNewStream(brng, 1073741823), 100);
    for (const [k, i] of [0, 1, 2, 99].entries())
      expect(Math.abs(r[i] / expected[k] - 1)).toBeLessThan(1e-6);
  });

  test('MT19937', () => {
    const words = bits(streamOf(MT19937, 0x123, 0x234, 0x345, 0x456), 1000);
    expect([...words.slice(0, 3), words[999]]).toEqual([
      1067595299, 955945823, 477289528, 3460025646,
    ]);
  });

  test('Philox', () => {
    expect(bits(streamOf(PHILOX, 20111115), 10000)[9999]).toBe(1955073260);
    expect(bits(streamOf(PHILOX), 4)).toEqual([0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8]);
    // The counter wraps round to zero after this block.
    const wrapping = bits(streamOf(PHILOX, ...Array(6).fill(0xffffffff)), 104);
    expect(wrapping.slice(0, 4)).toEqual([0x408f276d, 0x41c83b0e, 0xa20bc7c6, 0x6d5451fd]);
    expect(wrapping.slice(4)).toEqual(bits(streamOf(PHILOX, 0xffffffff, 0xffffffff), 100));
    const pi = streamOf(
      PHILOX,
      0xa4093822,
      0x299f31d0,
      0x243f6a88,
      0x85a308d3,
      0x13198a2e,
      0x03707344,
    );
    expect(bits(pi, 4)).toEqual([0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1]);
  });
});

test('integers of the recurrences', () => {
  expect(bits(streamOf(MCG31, 1), 5)).toEqual([1, 1132489760, 826537482, 289798557, 480863449]);
  expect(bits(streamOf(MCG59, 1), 4)).toEqual([
    1, 0, 0x9b23c5fd, 0x11376, 0x1a4d5c09, 0x65c69fc, 0x8e81e1e5, 0x1ce44d6,
  ]);
  expect(bits(streamOf(R250, 1), 10000)[9999]).toBe(1100653588);
  expect(bits(streamOf(MRG32K3A, ...Array(6).fill(12345)), 3)).toEqual([
    545508589, 1368065410, 1327943761,
  ]);
});

test("GSL's points in three dimensions", () => {
  const point = (brng: number, n: number) =>
    Array.from(uniforms(streamOf(brng, 3), 3 * n).slice(-3));
  expect([3, 4].map((n) => point(SOBOL, n))).toEqual([
    [0.25, 0.75, 0.25],
    [0.375, 0.375, 0.625],
  ]);
  expect([2, 3, 6].map((n) => point(NIEDERR, n))).toEqual([
    [0.75, 0.25, 0.3125],
    [0.25, 0.75, 0.5625],
    [0.625, 0.125, 0.6875],
  ]);
});

test.each([
  [SOBOL, 40],
  [JOE_KUO, 3667],
])('each component of sequence %i fills every cell once', (brng, dimension) => {
  const u = uniforms(streamOf(brng, dimension), 63 * dimension);
  const cells = Array.from({ length: dimension }, () => new Set([0]));
  for (const [i, x] of u.entries()) cells[i % dimension].add(Math.floor(64 * x));
  expect(cells.filter(({ size }) => size !== 64)).toEqual([]);
});

test('a dimension out of range means 1', () => {
  for (const [brng, greatest] of [
    [SOBOL, 40],
    [NIEDERR, 318],
    [JOE_KUO, 3667],
  ]) {
    for (const seed of [0, greatest + 1])
      expect(bits(streamOf(brng, seed), 9)).toEqual(bits(streamOf(brng, 1), 9));
    expect(bits(streamOf(brng, greatest), 9)).not.toEqual(bits(streamOf(brng, 1), 9));
  }
});

test('the Wichmann–Hill sets meet the published conditions', () => {
  const factorsOf = (n: number): number[] => {
    for (let p = 2; p * p <= n; p++) if (n % p === 0) return [p, ...factorsOf(n / p)];
    return [n];
  };
  const power = (a: number, n: number, m: number): number =>
    n === 0 ? 1 : ((power(a, n >> 1, m) ** 2 % m) * (n & 1 ? a : 1)) % m;
  const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
  const primes = new Set<number>();
  for (let set = 0; set < 273; set++) {
    const words = bits(streamOf(vsl.VSL_BRNG_WH + set), 8);
    const multipliers = words.slice(4, 8);
    // The modulus divides a·x − (the next x), and is the only large factor that all those share.
    const moduli = multipliers.map((a, c) => {
      const multiples = [3, 4, 5, 6].map((i) =>
        BigInt(a * words[4 * i + c] - words[4 * i + 4 + c]),
      );
      return Math.max(...factorsOf(Number(multiples.reduce(gcd))));
    });
    for (const [c, m] of moduli.entries()) {
      const a = multipliers[c];
      expect(m >= 16718909 && m <= 16776971 && a >= 112 && a <= 127).toBe(true);
      expect(factorsOf(m - 1).filter((p) => power(a, (m - 1) / p, m) === 1)).toEqual([]);
      primes.add(m);
    }
    expect(
      moduli.map((m) => BigInt(m - 1)).reduce((a, b) => (a * b) / gcd(a, b)),
    ).toBeGreaterThanOrEqual(2n ** 80n);
    const sum = moduli.reduce((total, m, c) => total + words[28 + c] / m, 0);
    expect(uniforms(streamOf(vsl.VSL_BRNG_WH + set), 8)[7]).toBe(sum % 1);
  }
  expect(primes.size).toBe(4 * 273);
});
