import * as lapack from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  expectSameOnAnyThreads,
  inEveryPrecision,
  onEveryTarget,
  Random,
  Stored,
} from '@mathkern/testing';
import { expect, test } from 'vitest';

onEveryTarget(() =>
  inEveryPrecision((p) => {
    const [getrf, getrs, gesv, laswp] = ['getrf', 'getrs', 'gesv', 'laswp'].map(
      (name) => lapack[p.letter + name],
    );
    const random = new Random(5);

    function factor(a) {
      const [stored, ipiv] = [new Stored(p, a), new Int32Array(Math.min(a.rows, a.cols))];
      return { ...getrf(a.rows, a.cols, stored.data, stored.ld, ipiv), stored, ipiv };
    }

    test.each([
      [0, 0],
      [0, 3],
      [1, 1],
      [3, 7],
      [7, 3],
      [17, 17],
      [65, 130],
      [130, 65],
      [201, 201],
    ])('P·A = L·U at %i×%i', (m, n) => {
      const a = Dense.random(p, m, n, random);
      const { info, stored, ipiv } = factor(a);
      const [lu, k] = [stored.read(), ipiv.length];
      const rows = Array.from({ length: m }, (_, i) => i);
      for (const [i, pivot] of ipiv.entries())
        [rows[i], rows[pivot - 1]] = [rows[pivot - 1], rows[i]];
      const l = lu.block(0, 0, m, k).triangle('L', true);
      expect(info).toBe(0);
      expect(l.maxAbs()).toBeLessThanOrEqual(p.isComplex ? Math.SQRT2 : 1);
      expectClose(
        p,
        l.times(lu.block(0, 0, k, n).triangle('U')),
        a.map((_, i, j) => a.get(rows[i], j)),
        8 * k,
      );
    });

    test.each(['N', 'T', 'C'])('getrs solves with op %s', (trans) => {
      const [a, b] = [Dense.random(p, 60, 60, random), Dense.random(p, 60, 7, random)];
      const { stored, ipiv } = factor(a);
      const x = new Stored(p, b);
      getrs(trans, 60, 7, stored.data, stored.ld, ipiv, x.data, x.ld);
      expectClose(p, a.op(trans).times(x.read()), b, 4 * 60, x.read().maxAbs());
    });

    test('gesv reports the first zero pivot and leaves B alone', () => {
      const a = new Stored(
        p,
        Dense.random(p, 70, 70, random).map((x, _, j) => (j === 50 || j === 60 ? 0 : x)),
      );
      const b = Dense.random(p, 70, 1, random);
      const x = new Stored(p, b);
      expect(gesv(70, 1, a.data, a.ld, new Int32Array(70), x.data, x.ld)).toEqual({ info: 51 });
      expectClose(p, x.read(), b, 0);
    });

    test.each([
      ['subnormal', p.tiny / 256],
      ['huge', p.huge / 16],
    ])('%s pivots are pivots', (_, size) => {
      const scale = p.isComplex ? { re: size, im: size } : size;
      const a = Dense.of(12, 12, (i, j) => (i === j ? 2 : j === 0 ? 1 : 0)).scaled(scale);
      const { info, stored } = factor(a);
      expect(info).toBe(0);
      expectClose(
        p,
        stored.read().block(1, 0, 11, 1),
        Dense.of(11, 1, () => 0.5),
        4,
      );
    });

    test.each([Number.NaN, Infinity])('%f gives valid pivots and no plausible answer', (value) => {
      const { stored, ipiv } = factor(
        Dense.random(p, 40, 40, random).map((x, i, j) => (i === 9 && j === 4 ? value : x)),
      );
      expect(ipiv.every((pivot, i) => pivot > i && pivot <= 40)).toBe(true);
      expect(Number.isFinite(stored.read().maxAbs())).toBe(false);
    });

    test('laswp takes strided pivots in either direction', () => {
      const a = Dense.of(5, 30, (i) => i + 1);
      const stored = new Stored(p, a);
      const ipiv = Int32Array.of(0, 5, 0, 5);
      laswp(30, stored.data, stored.ld, 2, 3, ipiv, 2);
      expectClose(
        p,
        stored.read(),
        Dense.of(5, 30, (i) => [1, 5, 2, 4, 3][i]),
        0,
      );
      laswp(30, stored.data, stored.ld, 2, 3, ipiv, -2);
      expectClose(p, stored.read(), a, 0);
    });

    test('factors do not depend on the number of threads', () => {
      const a = Dense.random(p, 350, 350, random);
      expectSameOnAnyThreads(() => factor(a).stored.data);
    });
  }),
);

test('a pivot out of range is an illegal argument', () => {
  const b = Float64Array.of(1, 2);
  expect(() =>
    lapack.dgetrs('N', 2, 1, Float64Array.of(1, 0, 0, 1), 2, Int32Array.of(2, 3), b, 2),
  ).toThrow(/ipiv\[1\] is 3/);
  expect([...b]).toEqual([1, 2]);
});
