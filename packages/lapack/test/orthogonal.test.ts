import { abs, D } from '@mathkern/core/internal';
import { dgeqp3, dgeqrf, dorgqr, dormqr, dormrz, zunmqr } from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  expectSameOnAnyThreads,
  inEveryPrecision,
  onEveryBackend,
  Random,
  Stored,
} from '@mathkern/testing';
import { expect, test } from 'vitest';
import { adjointLetter, embedded, routine, scalesOf, zeros } from './orthogonal-support.js';

const KINDS = [
  ['qr', 'geqrf', 'orgqr', 'ormqr'],
  ['lq', 'gelqf', 'orglq', 'ormlq'],
  ['ql', 'geqlf', 'orgql', 'ormql'],
  ['rq', 'gerqf', 'orgrq', 'ormrq'],
  ['qr', 'geqr2', 'org2r', 'orm2r'],
  ['lq', 'gelq2', 'orgl2', 'orml2'],
  ['ql', 'geql2', 'org2l', 'orm2l'],
  ['rq', 'gerq2', 'orgr2', 'ormr2'],
];

onEveryBackend(() => {
  inEveryPrecision((precision) => {
    const call = (family: string, ...args) => routine(precision, family)(...args);

    test.each(KINDS)('%s by ?%s, ?%s and ?%s', (kind, factor, generate, multiply) => {
      const [long, k] = factor.endsWith('f') ? [83, 58] : [11, 6];
      const [isTall, isLast] = [kind[0] === 'q', kind === 'ql' || kind === 'rq'];
      const [m, n] = isTall ? [long, k] : [k, long];
      const original = Dense.random(precision, m, n, new Random(1));
      const [a, tau] = [new Stored(precision, original), zeros(precision, k)];
      call(factor, m, n, a.data, a.ld, tau);
      const [top, left] = isLast ? [m - k, n - k] : [0, 0];
      const triangle = a
        .read()
        .block(top, left, k, k)
        .triangle(kind.includes('r') ? 'U' : 'L');

      const c = new Stored(precision, embedded(triangle, m, n, top, left));
      call(multiply, isTall ? 'L' : 'R', 'N', m, n, k, a.data, a.ld, tau, c.data, c.ld);
      expectClose(precision, c.read(), original, 64);
      const d = new Stored(precision, embedded(triangle, m, n, top, left).adjoint());
      const trans = adjointLetter(precision);
      call(multiply, isTall ? 'R' : 'L', trans, n, m, k, a.data, a.ld, tau, d.data, d.ld);
      expectClose(precision, d.read(), original.adjoint(), 64);

      call(generate, m, n, k, a.data, a.ld, tau);
      const q = a.read();
      expectClose(precision, isTall ? q.times(triangle) : triangle.times(q), original, 64);
      const gram = isTall ? q.adjoint().times(q) : q.times(q.adjoint());
      expectClose(precision, gram, Dense.identity(k), 32);
    });

    test('QR near overflow and underflow', () => {
      const [m, n] = [90, 60];
      const original = Dense.random(precision, m, n, new Random(2));
      const [expected, ...others] = scalesOf(precision).map((scale) => {
        const a = new Stored(precision, original.scaled(scale));
        call('geqrf', m, n, a.data, a.ld, zeros(precision, n));
        return a.read().map((x, i, j) => (i > j ? x : { re: x.re / scale, im: x.im / scale }));
      });
      for (const factors of others) expectClose(precision, factors, expected, 64);
    });

    test.each(['geqp3', 'geqpf'])('?%s orders nearly parallel, graded columns', (family) => {
      const [m, n] = [100, 85];
      const noise = Dense.random(precision, m, n, new Random(3));
      // Cancellation makes the updated norms stale again and again.
      const original = noise.map(({ re, im }, i, j) => {
        const size = precision.roundoff ** ((0.7 * ((j * 37) % n)) / n);
        return { re: noise.re[i] + size * re, im: noise.im[i] + size * im };
      });
      const [a, tau] = [new Stored(precision, original), zeros(precision, n)];
      const jpvt = Int32Array.from({ length: n }, (_, j) => +(j === 9 || j === 40));
      call(family, m, n, a.data, a.ld, jpvt, tau);
      expect([jpvt[0], jpvt[1], new Set(jpvt).size]).toEqual([10, 41, n]);

      const r = a.read().triangle('U');
      let excess = 0;
      for (let j = 3; j < n; j++) {
        for (let i = j, square = 0; i >= 2; i--) {
          square += abs(r.get(i, j)) ** 2;
          excess = Math.max(excess, Math.sqrt(square) / abs(r.get(i, i)) - 1);
        }
      }
      expect(excess).toBeLessThan(8 * Math.sqrt(precision.roundoff));
      const c = new Stored(precision, r);
      call('ormqr', 'L', 'N', m, n, n, a.data, a.ld, tau, c.data, c.ld);
      const permuted = original.map((_, i, j) => original.get(i, jpvt[j] - 1));
      // The error of Householder QR is relative to the norms of the columns, as the largest of R is.
      expectClose(precision, c.read(), permuted, 16, r.maxAbs());
    });

    test('RZ leaves the lower triangle alone, and Z gives A back', () => {
      const [m, n] = [100, 130];
      const original = Dense.random(precision, m, n, new Random(4)).triangle('U');
      const marked = original.map((x, i, j) => (i > j ? 7 : x));
      const [a, tau] = [new Stored(precision, marked), zeros(precision, m)];
      call('tzrzf', m, n, a.data, a.ld, tau);
      expectClose(precision, a.read().band(m, -1), marked.band(m, -1), 0);
      const r = embedded(a.read().block(0, 0, m, m).triangle('U'), m, n);
      for (const family of ['ormrz', 'ormr3']) {
        const [c, d] = [new Stored(precision, r), new Stored(precision, r.adjoint())];
        call(family, 'R', 'N', m, n, m, n - m, a.data, a.ld, tau, c.data, c.ld);
        call(
          family,
          'L',
          adjointLetter(precision),
          n,
          m,
          m,
          n - m,
          a.data,
          a.ld,
          tau,
          d.data,
          d.ld,
        );
        expectClose(precision, c.read(), original, 64);
        expectClose(precision, d.read(), original.adjoint(), 64);
      }
    });

    test('generalized QR and RQ', () => {
      const random = new Random(5);
      const [x, y] = [Dense.random(precision, 9, 5, random), Dense.random(precision, 9, 9, random)];
      const [taua, taub] = [zeros(precision, 5), zeros(precision, 9)];
      let [a, b] = [x, y].map((z) => new Stored(precision, z));
      call('ggqrf', 9, 5, 9, a.data, a.ld, taua, b.data, b.ld, taub);
      let t = new Stored(precision, b.read().triangle('U'));
      call('ormqr', 'L', 'N', 9, 9, 5, a.data, a.ld, taua, t.data, t.ld);
      call('ormrq', 'R', 'N', 9, 9, 9, b.data, b.ld, taub, t.data, t.ld);
      expectClose(precision, t.read(), y, 32);

      [a, b] = [x.adjoint(), y].map((z) => new Stored(precision, z));
      call('ggrqf', 5, 9, 9, a.data, a.ld, taua, b.data, b.ld, taub);
      t = new Stored(precision, b.read().triangle('U'));
      call('ormqr', 'L', 'N', 9, 9, 9, b.data, b.ld, taub, t.data, t.ld);
      call('ormrq', 'R', 'N', 9, 9, 5, a.data, a.ld, taua, t.data, t.ld);
      expectClose(precision, t.read(), y, 32);
    });
  });

  test('the widest blocks, on any number of threads', () => {
    const [m, n] = [210, 900];
    const original = Dense.random(D, m, n, new Random(6));
    const [a, tau] = [original.re.slice(), new Float64Array(m)];
    expectSameOnAnyThreads(() => {
      a.set(original.re);
      dgeqrf(m, n, a, m, tau);
      return a;
    });
    const r = Dense.of(m, n, (i, j) => (i <= j ? a[i + j * m] : 0));
    const columnNorm = r.maxAbs();
    dormqr('L', 'N', m, n, m, a, m, tau, r.re, m);
    expectClose(D, r, original, 16, columnNorm);
  });

  test.each([Number.NaN, Infinity])('%d reaches R, and the pivots stay a permutation', (bad) => {
    const a = Dense.random(D, 80, 80, new Random(7)).re.fill(bad, 300, 301);
    const jpvt = new Int32Array(80);
    dgeqp3(80, 80, a, 80, jpvt, new Float64Array(80));
    expect(Number.isFinite(a.at(-1))).toBe(false);
    expect([...jpvt.sort()]).toEqual(Array.from(jpvt, (_, j) => j + 1));
  });
});

test('no reflectors generate the identity, and bad arguments are named', () => {
  const a = new Float64Array(6).fill(Number.NaN);
  dorgqr(3, 2, 0, a, 3, new Float64Array(0));
  expect([...a]).toEqual([1, 0, 0, 0, 1, 0]);
  const naming = (argument: string) => expect.objectContaining({ argument });
  expect(() => dgeqrf(3, 2, a, 3, new Float64Array(1))).toThrow(naming('tau'));
  expect(() => dorgqr(2, 3, 0, a, 2, a)).toThrow(naming('n'));
  expect(() => zunmqr('L', 'T', 1, 1, 1, a, 1, a, a, 1)).toThrow(naming('trans'));
  expect(() => dormrz('L', 'N', 2, 1, 1, 2, a, 1, a, a, 2)).toThrow(naming('l'));
});
