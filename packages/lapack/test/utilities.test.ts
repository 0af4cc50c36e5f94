import { C, D, S, Z } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  inEveryPrecision,
  onEveryBackend,
  Random,
  Stored,
} from '@mathkern/testing';
import { describe, expect, test } from 'vitest';

const routineOf = (p) => (family) => lapack[p.letter + family];
const i = (im) => ({ re: 0, im });

onEveryBackend(() => {
  inEveryPrecision((p) => {
    const [routine, random] = [routineOf(p), new Random(1)];

    test.each([
      [3, 5],
      [31, 17],
    ])('lacpy and laset keep to their part of a %i×%i matrix', (m, n) => {
      const [a, b] = [Dense.random(p, m, n, random), Dense.random(p, m, n, random)];
      for (const uplo of ['U', 'l', 'A']) {
        const isInside = (row, col) => (uplo === 'U' ? row <= col : uplo === 'A' || row >= col);
        const [from, to, set] = [a, b, b].map((matrix) => new Stored(p, matrix));
        routine('lacpy')(uplo, m, n, from.data, from.ld, to.data, to.ld);
        expectClose(
          p,
          to.read(),
          b.map((x, row, col) => (isInside(row, col) ? a.get(row, col) : x)),
          0,
        );
        routine('laset')(uplo, m, n, 2, 3, set.data, set.ld);
        expectClose(
          p,
          set.read(),
          b.map((x, row, col) => (row === col ? 3 : isInside(row, col) ? 2 : x)),
          0,
        );
      }
    });

    test('lapmt permutes columns, and back', () => {
      const [a, k] = [Dense.random(p, 3, 6, random), Int32Array.of(3, 1, 2, 4, 6, 5)];
      const x = new Stored(p, a);
      routine('lapmt')(true, 3, 6, x.data, x.ld, k);
      expectClose(
        p,
        x.read(),
        a.map((_, row, col) => a.get(row, k[col] - 1)),
        0,
      );
      routine('lapmt')(false, 3, 6, x.data, x.ld, k);
      expectClose(p, x.read(), a, 0);
    });
  });

  describe.each([
    [C, S],
    [Z, D],
  ])('complex (%#)', (p, real) => {
    const [routine, random, n] = [routineOf(p), new Random(2), 37];
    const dense = (rows, cols = 1) => Dense.random(p, rows, cols, random);
    const near = (actual, expected) => expectClose(p, actual, expected, 8 * n, 1);
    const [x, y, c, s] = [dense(n), dense(n), dense(1).get(0, 0), dense(1).get(0, 0)];
    /** As rows, so that the leading dimension is the increment. */
    const vectors = () => [x, y].map((values) => new Stored(p, values.transpose(), 1));

    test('lacgv, rot and lacrt', () => {
      const conjugateOfS = { re: s.re, im: -s.im };
      for (const [family, cosine, lower] of [
        ['rot', c.re, conjugateOfS],
        ['lacrt', c, s],
      ]) {
        const [u, v] = vectors();
        routine(family)(n, u.data, 2, v.data, 2, cosine, s);
        near(u.read().transpose(), x.scaled(cosine).plus(y.scaled(s)));
        near(v.read().transpose(), y.scaled(cosine).minus(x.scaled(lower)));
      }
      const [u] = vectors();
      routine('lacgv')(n, u.data, -2);
      expectClose(p, u.read(), x.adjoint(), 0);
    });

    test('max1 and sum1 go by the modulus', () => {
      const values = p.ArrayType.of(3, 4, 0, -6, 5.5, 0, 6, 0);
      expect([4, 0].map((count) => lapack[`i${p.letter}max1`](count, values, 1))).toEqual([2, 0]);
      expect(lapack[`${real.letter}${p.letter}sum1`](4, values, 1)).toBe(22.5);
    });

    test('lacrm', () => {
      const [a, b] = [dense(11, n), Dense.random(real, n, n, random)];
      const [left, right, result] = [new Stored(p, a), new Stored(real, b), new Stored(p, a)];
      routine('lacrm')(11, n, left.data, left.ld, right.data, right.ld, result.data, result.ld);
      near(result.read(), a.times(b));
    });

    test.each(['U', 'L'])('symv, spmv, syr and spr do not conjugate (%s)', (uplo) => {
      const half = dense(n, n);
      const a = half.plus(half.transpose());
      const places = [...a.re.keys()].map((at) => [at % n, Math.floor(at / n)]);
      const kept = places.filter(([row, col]) => (uplo === 'U' ? row <= col : row >= col));
      const pack = (matrix) => Dense.of(kept.length, 1, (k) => matrix.get(...kept[k]));
      const [full, packed] = [new Stored(p, a.triangle(uplo)), new Stored(p, pack(a))];
      for (const [family, ...matrix] of [
        ['symv', full.data, full.ld],
        ['spmv', packed.data],
      ]) {
        const [u, v] = vectors();
        routine(family)(uplo, n, c, ...matrix, u.data, 2, s, v.data, 2);
        near(v.read().transpose(), a.times(x).scaled(c).plus(y.scaled(s)));
      }
      const [[u], updated] = [vectors(), a.plus(x.times(x.transpose()).scaled(c))];
      routine('syr')(uplo, n, c, u.data, 2, full.data, full.ld);
      routine('spr')(uplo, n, c, u.data, 2, packed.data);
      near(full.read(), updated.triangle(uplo));
      near(packed.read(), pack(updated));
    });
  });
});

describe.each([
  [C, S],
  [Z, D],
])('scalars (%#)', (p, real) => {
  test('laesy diagonalizes by a complex orthogonal matrix', () => {
    const random = new Random(3);
    for (let trial = 0; trial < 60; trial++) {
      const size = [1, p.huge / 8, p.tiny / p.ulp][trial % 3];
      const entries = Dense.random(p, 3, 1, random).scaled(size);
      const [a, b, c] = [0, 1, 2].map((k) =>
        entries.scaled(k === 1 && trial % 4 === 0 ? 1e-6 : 1).get(k, 0),
      );
      const { rt1, rt2, evscal, cs1, sn1 } = routineOf(p)('laesy')(a, b, c);
      const v = Dense.fromRows([
        [cs1, { re: -sn1.re, im: -sn1.im }],
        [sn1, cs1],
      ]);
      expectClose(p, v.transpose().times(v), Dense.identity(2), 50);
      expectClose(
        p,
        Dense.fromRows([
          [a, b],
          [b, c],
        ]).times(v),
        v.times(Dense.diagonal([rt1, rt2])),
        50,
        size,
      );
      expect(Math.hypot(rt1.re, rt1.im)).toBeGreaterThanOrEqual(Math.hypot(rt2.re, rt2.im));
      expect(evscal).toEqual(cs1);
    }
    expect(routineOf(p)('laesy')(1, i(1), -1)).toMatchObject({ rt1: { re: 0 }, evscal: i(0) });
    expect(routineOf(p)('laesy')(1, 0, i(2))).toMatchObject({
      rt1: i(2),
      evscal: { re: 1 },
      sn1: { re: 1 },
    });
  });

  test.each([real.tiny * real.ulp, 1, 0.5 / real.tiny / 4])(
    'ladiv, lapy2 and lapy3 at size %d',
    (size) => {
      const routine = routineOf(real);
      expect(routine('ladiv')(size, 0, size, size)).toEqual({ p: 0.5, q: -0.5 });
      expect(routineOf(p)('ladiv')(size, { re: size, im: size })).toEqual({ re: 0.5, im: -0.5 });
      expect(routine('lapy2')(3 * size, -4 * size)).toBe(5 * size);
      expect(routine('lapy3')(3 * size, -4 * size, 12 * size)).toBe(13 * size);
      expect(routine('lapy3')(size, Number.NaN, Infinity)).toBeNaN();
    },
  );
});

describe('random numbers', () => {
  const seedOf = (state) =>
    Int32Array.from([36n, 24n, 12n, 0n], (shift) => Number((state >> shift) & 4095n));
  const next = (state) => (state * 33952834046453n) % 2n ** 48n;

  test('dlaruv and dlarnv follow the recurrence exactly', () => {
    let state = 0x123456789abdn;
    const [seed, x] = [seedOf(state), new Float64Array(328)];
    lapack.dlaruv(seed, 128, x);
    lapack.dlarnv(1, seed, 200, x.subarray(128));
    for (const value of x) {
      state = next(state);
      expect(value).toBe(Number(state) / 2 ** 48);
    }
    expect(seed).toEqual(seedOf(state));
  });

  test('slaruv never gives 1', () => {
    // The multiplier's order divides 2⁴⁶, so this is the state before the largest one.
    let [state, square] = [2n ** 48n - 1n, next(1n)];
    for (let bit = 0; bit < 46; bit++)
      [state, square] = [state * square, square * square].map((x) => x % 2n ** 48n);
    expect(next(state)).toBe(2n ** 48n - 1n);
    const x = new Float32Array(1);
    lapack.slaruv(seedOf(state), 1, x);
    expect(x[0]).toBeCloseTo(Number(next(state + 0x002002002002n)) / 2 ** 48, 6);
    expect(x[0]).toBeLessThan(1);
  });

  inEveryPrecision((p) =>
    test.each(
      [
        [1, 1 / 2, 1 / 3, 1 / 5],
        [2, 0, 1 / 3, 1 / 5],
        [3, 0, 1, 3],
        [4, 0, 1 / 4, 1 / 8],
        [5, 0, 1 / 2, 3 / 8],
      ].slice(0, p.isComplex ? 5 : 3),
    )('larnv %i has the right moments', (idist, mean, square, fourth) => {
      const x = new p.ArrayType(20_000);
      routineOf(p)('larnv')(idist, Int32Array.of(1, 2, 3, 5), x.length / p.parts, x);
      const moment = (order) => x.reduce((sum, value) => sum + value ** order, 0) / x.length;
      expect(Math.abs(moment(1) - mean)).toBeLessThan(4 * Math.sqrt(square / x.length));
      expect(Math.abs(moment(2) - square)).toBeLessThan(4 * Math.sqrt(fourth / x.length));
      expect(Math.abs(moment(4) / fourth - 1)).toBeLessThan(0.1);
    }),
  );
});

test.each([
  [S, 24, -125, 128, 3.4028234663852886e38],
  [D, 53, -1021, 1024, Number.MAX_VALUE],
])('machine parameters (%#)', (p, t, emin, emax, rmax) => {
  const [routine, eps, rmin] = [routineOf(p), 2 ** -t, 2 ** (emin - 1)];
  expect([...'ESBPNRMULo'].map(routine('lamch'))).toEqual([
    eps,
    rmin,
    2,
    2 * eps,
    t,
    1,
    emin,
    rmin,
    emax,
    rmax,
  ]);
  expect(routine('lamc1')()).toEqual({ beta: 2, t, rnd: true, ieee1: true });
  expect(routine('lamc2')()).toEqual({ beta: 2, t, rnd: true, eps, emin, rmin, emax, rmax });
  expect([routine('lamc3')(1, eps), routine('lamc3')(1, 2 * eps)]).toEqual([1, 1 + 2 * eps]);
  expect(routine('lamc4')(1, 2)).toEqual({ emin: emin - t + 1 });
  expect(routine('lamc5')(2, t, emin, true)).toEqual({ emax, rmax });
  expect(routine('labad')(rmin, rmax)).toEqual({ small: rmin, large: rmax });
});

test('a negative size means none', () => {
  const [x, seed] = [Float64Array.of(1, 2), Int32Array.of(0, 0, 0, 1)];
  lapack.dlaset('L', -1, -1, 0, 0, x, 1);
  lapack.dlacpy('A', 1, -1, x.subarray(1), 1, x, 1);
  lapack.zlarnv(2, seed, -1, x);
  lapack.zlacgv(-1, x, 1);
  expect([...x, ...seed, lapack.izmax1(-1, x, 1)]).toEqual([1, 2, 0, 0, 0, 1, 0]);
});

test('enquiries', () => {
  expect([lapack.ieeeck(0, 0, 1), lapack.ieeeck(1, 0, 1), lapack.ieeeck(0, 1, 1)]).toEqual([
    1, 1, 0,
  ]);
  expect(
    [6, 9, 10, 12].map((ispec) => lapack.ilaenv(ispec, 'dgesvd', ' ', 100, 20, -1, -1)),
  ).toEqual([30, 25, 1, -1]);
  expect([lapack.lsame('u', 'Upper'), lapack.lsame('u', 'L')]).toEqual([true, false]);
  expect([2, 3, 4].map((n) => lapack.lsamen(n, 'dge', 'DGB'))).toEqual([true, false, false]);
  expect(lapack.lsamen(4, 'dge', 'dge')).toBe(false);
  const [before, time] = [process.cpuUsage().user / 1e6, lapack.dsecnd()];
  expect(time).toBeGreaterThanOrEqual(before);
  expect(lapack.second()).toBeGreaterThanOrEqual(Math.fround(time));
  expect(time).toBeLessThanOrEqual(process.cpuUsage().user / 1e6);
  expect(() => lapack.xerbla('DGESV ', 4)).toThrow('dgesv: argument 4 has an illegal value');
});

test.each([
  ['dlapmt', 'k', (x) => [true, 1, 3, x, 1, Int32Array.of(2, 1, 2)]],
  ['dlaset', 'uplo', (x) => ['', 1, 1, 0, 0, x, 1]],
  ['dlarnv', 'idist', (x) => [4, Int32Array.of(0, 0, 0, 1), 3, x]],
  ['dlarnv', 'iseed', (x) => [1, Int32Array.of(0, 0, 0, 2), 3, x]],
  ['dlaruv', 'n', (x) => [Int32Array.of(0, 0, 0, 1), 129, x]],
  ['zsyr', 'incx', (x) => ['U', 1, 1, x, 0, x, 1]],
  ['dlamch', 'cmach', () => ['X']],
  ['slamc4', 'start', () => [1e-60, 2]],
])('%s refuses a bad %s', (routine, argument, argumentsWith) => {
  const x = Float64Array.of(1, 2, 3);
  expect(() => lapack[routine](...argumentsWith(x))).toThrow(
    expect.objectContaining({ name: 'ArgumentError', routine, argument }),
  );
  expect([...x]).toEqual([1, 2, 3]);
});
