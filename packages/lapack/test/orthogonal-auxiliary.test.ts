import { abs, conj, neg, re } from '@mathkern/core/internal';
import { dlartg, zlarfg, zlartg } from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  inEveryPrecision,
  onEveryBackend,
  Random,
  Stored,
} from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  adjointLetter,
  arrayOf,
  columnOf,
  embedded,
  reflector,
  routine,
  zeros,
} from './orthogonal-support.js';

const rotation = (c: number, s): Dense =>
  Dense.fromRows([
    [c, s],
    [neg(conj(s)), c],
  ]);

onEveryBackend(() =>
  inEveryPrecision((precision) => {
    const call = (family: string, ...args) => routine(precision, family)(...args);
    const stored = (x: Dense): Stored => new Stored(precision, x);
    const scalar = (x) => (precision.isComplex ? x : re(x));

    /** Checks that `apply(side, m, n, c, ldc)` multiplies by H from either side. */
    function expectMultipliesBy(h: Dense, apply): void {
      const x = Dense.random(precision, h.rows, 7, new Random(9));
      const [left, right] = [stored(x), stored(x.adjoint())];
      apply('L', h.rows, 7, left.data, left.ld);
      apply('R', 7, h.rows, right.data, right.ld);
      expectClose(precision, left.read(), h.times(x), 32);
      expectClose(precision, right.read(), x.adjoint().times(h), 32);
    }

    test('?larfg, ?larf, ?larfx and ?larz', () => {
      const x = Dense.random(precision, 6, 1, new Random(1));
      const tail = arrayOf(precision, x.block(1, 0, 5, 1));
      const { alpha, tau } = call('larfg', 6, scalar(x.get(0, 0)), tail, 1);
      const withOne = (n: number): Dense =>
        embedded(columnOf(precision, tail), n, 1, n - 5).map((z, i) => (i === 0 ? 1 : z));
      const [v, h] = [withOne(6), reflector(withOne(6), tau)];
      expectClose(precision, h.adjoint().times(x), embedded(Dense.fromRows([[alpha]]), 6, 1), 8);
      const [forwards, backwards] = [v, v.map((_, i) => v.get(5 - i, 0))].map((z) =>
        arrayOf(precision, z),
      );
      expectMultipliesBy(h, (side, m, n, ...c) =>
        call('larf', side, m, n, backwards, -1, tau, ...c),
      );
      expectMultipliesBy(h, (side, m, n, ...c) => call('larfx', side, m, n, forwards, tau, ...c));
      expectMultipliesBy(reflector(withOne(9), tau), (side, m, n, ...c) =>
        call('larz', side, m, n, 5, tail, 1, tau, ...c),
      );
    });

    test.each(['FC', 'FR', 'BC', 'BR'])('?larft and ?larfb, %s', ([direct, storev]) => {
      const [order, k] = [9, 4];
      const random = new Random(2);
      const tails = Dense.random(precision, order, k, random);
      const taus = Dense.random(precision, k, 1, random).map((x, i) => (i === 2 ? 0 : x));
      const depth = (i: number, j: number): number => (direct === 'F' ? i - j : order - k + j - i);
      const whole = tails.map((x, i, j) => (depth(i, j) > 0 ? x : +(depth(i, j) === 0)));
      const given = tails.map((x, i, j) => (depth(i, j) > 0 ? x : Number.NaN));
      let h = Dense.identity(order);
      for (let j = 0; j < k; j++) {
        const next = reflector(whole.block(0, j, order, 1), taus.get(j, 0));
        h = direct === 'F' ? h.times(next) : next.times(h);
      }
      const v = stored(storev === 'C' ? given : given.adjoint());
      const t = stored(Dense.of(k, k, () => Number.NaN));
      call('larft', direct, storev, order, k, v.data, v.ld, arrayOf(precision, taus), t.data, t.ld);
      expect(t.read().re.filter(Number.isNaN)).toHaveLength(6);
      for (const trans of ['N', adjointLetter(precision)]) {
        expectMultipliesBy(h.op(trans), (side, m, n, ...c) =>
          call('larfb', side, trans, direct, storev, m, n, k, v.data, v.ld, t.data, t.ld, ...c),
        );
      }
    });

    test('?latrz, ?larzt and ?larzb', () => {
      const [k, order, l] = [4, 9, 3];
      const x = Dense.random(precision, k, order, new Random(3)).map((z, i, j) =>
        j < i || (j >= k && j < order - l) ? 0 : z,
      );
      const [a, tau, t] = [stored(x), zeros(precision, k), stored(new Dense(k, k))];
      call('latrz', k, order, l, a.data, a.ld, tau);
      const tails = a.read().block(0, order - l, k, l);
      const vectors = embedded(tails.transpose(), order, k, order - l).map((z, i, j) =>
        i === j ? 1 : z,
      );
      let z = Dense.identity(order);
      for (let j = 0; j < k; j++)
        z = z.times(reflector(vectors.block(0, j, order, 1), columnOf(precision, tau).get(j, 0)));
      expectClose(precision, embedded(a.read().block(0, 0, k, k), k, order).times(z), x, 32);
      const v = stored(tails);
      call('larzt', 'B', 'R', l, k, v.data, v.ld, tau, t.data, t.ld);
      for (const trans of ['N', adjointLetter(precision)]) {
        expectMultipliesBy(z.adjoint().op(trans), (side, m, n, ...c) =>
          call('larzb', side, trans, 'B', 'R', m, n, k, l, v.data, v.ld, t.data, t.ld, ...c),
        );
      }
    });

    test('?laqps and then ?laqp2 give the factors of ?geqpf', () => {
      const [m, n, nb] = [12, 9, 4];
      const x = Dense.random(precision, m, n, new Random(4));
      const [a, expected] = [stored(x), stored(x)];
      const [pivots, tau] = [new Int32Array(n), zeros(precision, n)];
      call('geqpf', m, n, expected.data, expected.ld, pivots, tau);
      const jpvt = pivots.map((_, j) => j + 1);
      const vn1 = precision.ArrayType.from(jpvt, (_, j) => {
        const column = x.block(0, j, m, 1);
        return Math.hypot(...column.re, ...column.im);
      });
      const [vn2, auxv, f] = [vn1.slice(), zeros(precision, nb), zeros(precision, n * nb)];
      const { kb } = call('laqps', m, n, 0, nb, a.data, a.ld, jpvt, tau, vn1, vn2, auxv, f, n);
      expect(kb).toBe(nb);
      const rest = a.data.subarray(kb * a.ld * precision.parts);
      const [labels, ...norms] = [jpvt, vn1, vn2].map((list) => list.subarray(kb));
      call('laqp2', m, n - kb, kb, rest, a.ld, labels, tau, ...norms);
      expect(jpvt).toEqual(pivots);
      expectClose(precision, a.read(), expected.read(), 32);
    });

    test('?laic1 and ?lapll find the singular values of a 2×2 triangle', () => {
      // [3 4; 0 5] has the singular values 3·√5 and √5, whatever the phases of its elements.
      const [w, gamma] = precision.isComplex
        ? [
            { re: 0, im: 4 },
            { re: -3, im: 4 },
          ]
        : [4, -5];
      const r = Dense.fromRows([
        [3, w],
        [0, gamma],
      ]);
      const [x, y] = [0, 1].map((j) => arrayOf(precision, r.block(0, j, 2, 1)));
      const one = arrayOf(precision, Dense.identity(1));
      const expectNear = (actual: number, wanted: number): void =>
        expect(Math.abs(actual / wanted - 1)).toBeLessThan(8 * precision.roundoff);
      for (const [i, value] of [3 * Math.sqrt(5), Math.sqrt(5)].entries()) {
        const { sestpr, s, c } = call('laic1', i + 1, 1, one, 3, y, gamma);
        const image = Dense.fromRows([[s, c]])
          .conjugate()
          .times(r);
        expectNear(sestpr, value);
        expectNear(Math.hypot(...image.re, ...image.im), value);
      }
      expectNear(call('lapll', 2, x, 1, y, 1).ssmin, Math.sqrt(5));
    });

    test('?largv, ?lartv and ?lar2v', () => {
      const pairs = Dense.random(precision, 2, 3, new Random(5));
      const rowOf = (i: number) => arrayOf(precision, pairs.block(i, 0, 1, 3));
      const [r, sines, cosines] = [rowOf(0), rowOf(1), new precision.ArrayType(3)];
      call('largv', 3, r, 1, sines, 1, cosines, 1);
      const both = arrayOf(precision, pairs);
      call('lartv', 3, both, 2, both.subarray(precision.parts), 2, cosines, sines, 1);
      const rotated = Dense.of(6, 1, (i) => (i % 2 ? 0 : columnOf(precision, r).get(i / 2, 0)));
      expectClose(precision, columnOf(precision, both), rotated, 8);

      const [x, y] = [2, -3].map((value) =>
        arrayOf(
          precision,
          Dense.of(3, 1, () => value),
        ),
      );
      const z = rowOf(0);
      call('lar2v', 3, x, y, z, 1, cosines, sines, 1);
      const hermitian = (p, q, off): Dense =>
        Dense.fromRows([
          [p, off],
          [conj(off), q],
        ]);
      for (let i = 0; i < 3; i++) {
        const [p, q, off, s] = [x, y, z, sines].map((list) => columnOf(precision, list).get(i, 0));
        const g = rotation(cosines[i], conj(s));
        expect(Math.abs(Math.hypot(cosines[i], abs(s)) - 1)).toBeLessThan(2 * precision.ulp);
        const expected = g.times(hermitian(2, -3, pairs.get(0, i))).times(g.adjoint());
        expectClose(precision, hermitian(p, q, off), expected, 8);
      }
    });

    test.each(['VF', 'VB', 'TF', 'TB', 'BF', 'BB'])('?lasr, %s', ([pivot, direct]) => {
      const angles = [0.3, -1.1, 2.5, 0];
      let p = Dense.identity(5);
      for (const [k, angle] of angles.entries()) {
        const plane = [pivot === 'T' ? 0 : k, pivot === 'B' ? 4 : k + 1];
        const [g, next] = [rotation(Math.cos(angle), Math.sin(angle)), Dense.identity(5)];
        for (const i of [0, 1]) for (const j of [0, 1]) next.set(plane[i], plane[j], g.get(i, j));
        p = direct === 'F' ? next.times(p) : p.times(next);
      }
      const [c, s] = [Math.cos, Math.sin].map((f) => precision.ArrayType.from(angles, f));
      const x = Dense.random(precision, 5, 40, new Random(6));
      const [left, right] = [stored(x), stored(x.transpose())];
      call('lasr', 'L', pivot, direct, 5, 40, c, s, left.data, left.ld);
      call('lasr', 'R', pivot, direct, 40, 5, c, s, right.data, right.ld);
      expectClose(precision, left.read(), p.times(x), 16);
      expectClose(precision, right.read(), p.times(x).transpose(), 16);
    });
  }),
);

test('the conventions of ?lartg and ?larfg', () => {
  expect(dlartg(-3, 4)).toEqual({ cs: 0.6, sn: -0.8, r: -5 });
  expect(dlartg(-3, 0)).toEqual({ cs: 1, sn: 0, r: -3 });
  expect(dlartg(0, -4)).toEqual({ cs: 0, sn: 1, r: -4 });
  expect(zlartg(0, { re: 3, im: 4 })).toEqual({
    cs: 0,
    sn: { re: 0.6, im: -0.8 },
    r: { re: 5, im: 0 },
  });
  expect(zlarfg(1, 2, new Float64Array(0), 1)).toEqual({
    alpha: { re: 2, im: 0 },
    tau: { re: 0, im: 0 },
  });
});
