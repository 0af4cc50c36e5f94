import * as blas from '@mathkern/blas';
import { C, D, S, Z } from '@mathkern/core/internal';
import {
  Dense,
  expectSameOnAnyThreads,
  inEveryPrecision,
  onEveryBackend,
  onEveryTarget,
  Random,
} from '@mathkern/testing';
import { describe, expect, test } from 'vitest';
import { property } from './operands.js';

const REAL_FIRST = { s: 's', d: 'd', c: 'sc', z: 'dz' };
const REAL_LAST = { s: 's', d: 'd', c: 'cs', z: 'zd' };
const one = (x) => Dense.fromRows([[x]]);
const relativeError = (actual, expected) => Math.abs(actual / expected - 1);

onEveryTarget(() => {
  property('dense level 1', 12, [4999, 131, 300], (t, i) => {
    const { letter, isComplex } = t.p;
    const routine = (name) => blas[t.layout ? `cblas_${name}` : name];
    const n = t.large();
    const [x, y, alpha, c, s] = [t.dense(n), t.dense(n), t.scalar(), t.real(), t.real()];
    const fresh = () => [x, y].map((values) => t.vector(values, i < 2 ? 1 : undefined));
    const updates = [
      [(u, v) => routine(`${letter}axpy`)(n, alpha, ...u, ...v), x, y.plus(x.scaled(alpha))],
      [(u, v) => routine(`${letter}copy`)(n, ...u, ...v), x, x],
      [(u, v) => routine(`${letter}swap`)(n, ...u, ...v), y, x],
      [(u) => routine(`${letter}scal`)(n, alpha, ...u), x.scaled(alpha), y],
      [(u) => routine(`${REAL_LAST[letter]}scal`)(n, c, ...u), x.scaled(c), y],
      [
        (u, v) => blas[`${REAL_LAST[letter]}rot`](n, ...u, ...v, c, s),
        x.scaled(c).plus(y.scaled(s)),
        y.scaled(c).minus(x.scaled(s)),
      ],
    ];
    for (const [update, newX, newY] of updates) {
      const [u, v] = fresh();
      update(u.args, v.args);
      t.expect(u.read(), newX, 0);
      t.expect(v.read(), newY, 0);
    }

    const [u, v] = fresh().map(({ args }) => args);
    for (const [family, op] of isComplex
      ? [
          ['dotc', 'C'],
          ['dotu', 'T'],
        ]
      : [['dot', 'T']]) {
      const isNamed = isComplex && t.layout;
      const result = routine(letter + family + (isNamed ? '_sub' : ''))(n, ...u, ...v);
      t.expect(one(isNamed ? result[family] : result), x.op(op).times(y), n);
    }
    const sizes = Array.from(x.re, (re, k) => Math.abs(re) + Math.abs(x.im[k]));
    const bound = (n + 4) * t.p.roundoff;
    const total = sizes.reduce((sum, size) => sum + size);
    expect(relativeError(routine(`${REAL_FIRST[letter]}asum`)(n, ...u), total)).toBeLessThan(bound);
    expect(
      relativeError(routine(`${REAL_FIRST[letter]}nrm2`)(n, ...u), Math.hypot(...x.re, ...x.im)),
    ).toBeLessThan(bound);
    const first = t.layout ? 0 : 1;
    expect(routine(`i${letter}amax`)(n, ...u)).toBe(first + sizes.indexOf(Math.max(...sizes)));
    expect(routine(`i${letter}amin`)(n, ...u)).toBe(first + sizes.indexOf(Math.min(...sizes)));
  });

  property('sparse level 1', 6, [200], (t) => {
    const { letter, isComplex } = t.p;
    const routine = (name) => blas[`${t.layout ? 'cblas_' : ''}${letter}${name}`];
    const nz = t.large();
    const places = Array.from({ length: nz }, (_, k) => (k * (2 * nz - 1) + 1) % (2 * nz));
    const indx = Int32Array.from(places, (place) => place + (t.layout ? 0 : 1));
    const [x, y, alpha, c, s] = [t.dense(nz), t.dense(2 * nz), t.scalar(), t.real(), t.real()];
    const picked = x.map((_, k) => y.get(places[k], 0));
    const placed = (values) =>
      y.map((old, k) => (places.includes(k) ? values.get(places.indexOf(k), 0) : old));
    const updates = [
      [(u, v) => routine('axpyi')(nz, alpha, u, indx, v), x, picked.plus(x.scaled(alpha))],
      [(u, v) => routine('gthr')(nz, v, u, indx), picked, picked],
      [(u, v) => routine('gthrz')(nz, v, u, indx), picked, new Dense(nz, 1)],
      [(u, v) => routine('sctr')(nz, u, indx, v), x, x],
      [(u, v) => routine('sctr')(-1, u, indx, v), x, picked],
    ];
    if (!isComplex)
      updates.push([
        (u, v) => routine('roti')(nz, u, indx, v, c, s),
        x.scaled(c).plus(picked.scaled(s)),
        picked.scaled(c).minus(x.scaled(s)),
      ]);
    for (const [update, newX, newPicked] of updates) {
      const [u, v] = [t.vector(x, 1), t.vector(y, 1)];
      update(u.args[0], v.args[0]);
      t.expect(u.read(), newX, 0);
      t.expect(v.read(), placed(newPicked), 0);
    }
    for (const [family, op] of isComplex
      ? [
          ['dotci', 'C'],
          ['dotui', 'T'],
        ]
      : [['doti', 'T']]) {
      const isNamed = isComplex && t.layout;
      const result = routine(family + (isNamed ? '_sub' : ''))(
        nz,
        t.vector(x, 1).args[0],
        indx,
        t.vector(y, 1).args[0],
      );
      t.expect(one(isNamed ? result[family] : result), x.op(op).times(picked), nz);
    }
  });

  inEveryPrecision((p) => {
    test('nrm2 is exact on powers of two, over the whole range', () => {
      const nrm2 = blas[`${REAL_FIRST[p.letter]}nrm2`];
      for (let size = p.tiny * p.ulp; 16 * size <= p.huge; size *= 8) {
        expect(nrm2(256 / p.parts, new p.ArrayType(256).fill(size), 1)).toBe(16 * size);
        expect(nrm2(4 / p.parts, new p.ArrayType(4).fill(-size), 1)).toBe(2 * size);
      }
      const x = new p.ArrayType(256).fill(p.tiny);
      for (const value of [p.huge, Infinity, Number.NaN])
        expect(nrm2(100, x.fill(value, 50, 51), 1)).toBe(value);
      expect(nrm2(100, x.fill(p.huge), 1)).toBe(Infinity);
    });

    test('searches give the first of equals, and the first NaN before all', () => {
      for (const name of [`i${p.letter}amax`, `i${p.letter}amin`]) {
        const x = new p.ArrayType(300 * p.parts);
        for (const value of [0, 1, Infinity]) expect(blas[name](300, x.fill(value), 1)).toBe(1);
        x.fill(1);
        for (const position of [299, 140, 139, 0]) {
          x[position * p.parts] = Number.NaN;
          expect(blas[name](300, x, 1)).toBe(position + 1);
        }
        expect([blas[name](0, x, 1), blas[`cblas_${name}`](-1, x, 1)]).toEqual([0, 0]);
      }
    });
  });

  test('sums in double precision keep what single precision would lose', () => {
    const x = new Float32Array(301).fill(1).fill(4096, 0, 1);
    expect(blas.dsdot(301, x, 1, x, 1)).toBe(2 ** 24 + 300);
    expect(blas.dsdot(101, x, -3, x, -3)).toBe(2 ** 24 + 100);
    expect(blas.sdsdot(301, -(2 ** 24), x, 1, x, 1)).toBe(300);
    expect(blas.sdsdot(0, 2.5, x, 1, x, 1)).toBe(2.5);
    expect(blas.snrm2(301, x, 1)).toBe(Math.fround(Math.sqrt(2 ** 24 + 300)));
  });
});

onEveryBackend(() => {
  test('long vectors are right, with the same bits on any threads', () => {
    const [n, random] = [200_003, new Random(2)];
    const x = Float64Array.from({ length: n }, () => random.signed());
    const squares = x.reduce((sum, value) => sum + value * value, 0);
    expectSameOnAnyThreads(() => {
      const y = x.slice();
      blas.daxpy(n, 3, x, 1, y, 1);
      expect(y.every((value, i) => Math.abs(value - 4 * x[i]) <= 4 * D.ulp)).toBe(true);
      const sum = blas.ddot(n, x, 1, y, 1);
      expect(relativeError(sum, 4 * squares)).toBeLessThan(1000 * D.ulp);
      return Float64Array.of(sum);
    });
  });

  test('an increment of 0 repeats one element', () => {
    const [n, y] = [100_000, Float64Array.of(0)];
    const x = new Float64Array(n);
    blas.dcopy(n, Float64Array.of(2), 0, x, 1);
    blas.daxpy(n, 1, x, 1, y, 0);
    expect([y[0], blas.ddot(n, x, 1, y, 0)]).toEqual([2 * n, 4 * n * n]);
  });
});

describe('rotations', () => {
  test.each([
    [3, 4, { a: 5, b: 1 / 0.6, c: 0.6, s: 0.8 }],
    [-4, 3, { a: -5, b: -0.6, c: 0.8, s: -0.6 }],
    [0, -2, { a: -2, b: 1, c: 0, s: 1 }],
    [0, 0, { a: 0, b: 0, c: 1, s: 0 }],
  ])('drotg(%d, %d)', (a, b, expected) => expect(blas.drotg(a, b)).toEqual(expected));

  test.each([
    [S, C],
    [D, Z],
  ])('rotg holds at both ends of the range (%#)', (p, q) => {
    const near = (actual, expected) =>
      expect(relativeError(actual, expected)).toBeLessThan(4 * p.ulp);
    for (const unit of [p.tiny * p.ulp, p.tiny, 1, 1 / p.tiny / 4]) {
      const real = blas[`${p.letter}rotg`](3 * unit, 4 * unit);
      const { a, c, s } = blas[`${q.letter}rotg`](
        { re: 3 * unit, im: 4 * unit },
        { re: 0, im: 12 * unit },
      );
      for (const [actual, expected] of [
        [real.a, 5 * unit],
        [real.c, 0.6],
        [real.s, 0.8],
        [c, 5 / 13],
        [s.re, 48 / 65],
        [s.im, -36 / 65],
      ])
        near(actual, expected);
      if (unit >= p.tiny) near(a.im, 10.4 * unit);
    }
    near(blas[`${p.letter}rotg`](p.huge, p.huge).c, Math.SQRT1_2);
    near(blas[`${q.letter}rotg`]({ re: p.tiny * p.ulp, im: p.tiny * p.ulp }, 1).s.im, Math.SQRT1_2);
    expect(blas[`${q.letter}rotg`](0, { re: 0, im: 2 })).toMatchObject({
      a: { re: 2 },
      c: 0,
      s: { im: -1 },
    });
  });

  test('rotm with the result of rotmg zeros y and keeps the weighted norm', () => {
    const random = new Random(5);
    const flags = new Set();
    for (let i = 0; i < 200; i++) {
      const [d1, d2] = [0, 1].map(() => 10 ** (12 * random.signed()));
      const [x1, y1] = [random.signed(), i % 20 ? random.signed() : 0];
      const [x, y, param] = [
        Float64Array.of(x1),
        Float64Array.of(y1),
        new Float64Array(5).fill(Number.NaN),
      ];
      const result = blas.drotmg(d1, d2, x1, y1, param);
      blas.drotm(1, x, 1, y, 1, param);
      flags.add(param[0]);
      const norm = Math.sqrt(d1 * x1 * x1 + d2 * y1 * y1);
      expect(relativeError(Math.sqrt(result.d1) * Math.abs(x[0]), norm)).toBeLessThan(8 * D.ulp);
      expect(relativeError(result.x1, x[0])).toBeLessThan(8 * D.ulp);
      expect(Math.sqrt(result.d2) * Math.abs(y[0])).toBeLessThan(8 * D.ulp * norm);
    }
    expect(flags).toEqual(new Set([-2, -1, 0, 1]));
    expect(blas.drotmg(Infinity, Number.NaN, 1, 1, new Float64Array(5)).x1).toBeNaN();
  });
});
