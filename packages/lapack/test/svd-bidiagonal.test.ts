import { D, S } from '@mathkern/core/internal';
import {
  dbdsdc,
  dbdsqr,
  dlalsa,
  dlasq1,
  dlasq2,
  dlasq3,
  dlasq4,
  dlasq5,
  dlasq6,
  slasq3,
} from '@mathkern/lapack';
import { Dense, expectClose, Random, Stored } from '@mathkern/testing';
import { describe, expect, test } from 'vitest';
import { routine } from './orthogonal-support.js';
import {
  allowance,
  bidiagonal,
  bidiagonalKinds,
  bidiagonalOf,
  bisectedValues,
  descending,
  expectSvd,
  expectValues,
  realsOf,
  sequence,
} from './svd-support.js';

describe.each([S, D])('$letter', (precision) => {
  const n = 130;
  test.each(Object.entries(bidiagonalKinds(n, new Random(1))))(
    '%s, by every method',
    (kind, entries) => {
      const [d, e] = bidiagonalOf(precision, n, entries);
      const expected = realsOf(precision, bisectedValues(d, e));
      const uplo = kind.length % 2 ? 'U' : 'L';
      const b = uplo === 'U' ? bidiagonal(d, e) : bidiagonal(d, e).transpose();

      const byDqds = d.slice();
      expect(routine(precision, 'lasq1')(n, byDqds, e.slice())).toEqual({ info: 0 });
      expectValues(precision, byDqds, expected, 30);

      const [u, vt, c] = [0, 1, 2].map(() => new Stored(precision, Dense.identity(n)));
      const byQr = d.slice();
      expect(
        routine(precision, 'bdsqr')(
          uplo,
          n,
          n,
          n,
          n,
          byQr,
          e.slice(),
          vt.data,
          vt.ld,
          u.data,
          u.ld,
          c.data,
          c.ld,
        ),
      ).toEqual({ info: 0 });
      expectValues(precision, byQr, expected, allowance(n));
      expectSvd(precision, b, u.read(), byQr, vt.read());
      expectClose(precision, c.read(), u.read().transpose(), allowance(n));

      const byDividing = d.slice();
      expect(
        routine(precision, 'bdsdc')(
          uplo,
          'I',
          n,
          byDividing,
          e.slice(),
          u.data,
          u.ld,
          vt.data,
          vt.ld,
          null,
          null,
        ),
      ).toEqual({ info: 0 });
      expectValues(precision, byDividing, expected, 30, expected[0]);
      expectSvd(precision, b, u.read(), byDividing, vt.read());
    },
  );

  test('entries of random size and scale keep their relative accuracy', () => {
    const random = new Random(7);
    for (let trial = 0; trial < 60; trial++) {
      const order = random.integer(1, 14);
      const scale = random.pick([1, precision.huge / 1e4, Math.sqrt(precision.tiny)]);
      const decades = precision === D ? 5 : 0.5;
      const entry = (): number => scale * random.signed() * 10 ** (decades * (random.signed() - 1));
      const [d, e] = bidiagonalOf(precision, order, () => [entry(), entry()]);
      const expected = bisectedValues(d, e);
      for (const ncc of [0, 1]) {
        const values = d.slice();
        routine(precision, 'bdsqr')(
          'U',
          order,
          0,
          0,
          ncc,
          values,
          e.slice(),
          null,
          1,
          null,
          1,
          d.slice().fill(1),
          order,
        );
        expectValues(precision, values, expected, 100 + 20 * order);
      }
    }
  });

  test.each(['U', 'L'])('lasdq with an extra column or row, %s', (uplo) => {
    const random = new Random(2);
    const [d, e] = bidiagonalOf(precision, 9, () => [random.signed(), random.signed()], 1);
    const b = uplo === 'U' ? bidiagonal(d, e) : bidiagonal(d, e).transpose();
    const expected = bisectedValues(d, e).reverse();
    const [u, vt] = [b.rows, b.cols].map((order) => new Stored(precision, Dense.identity(order)));
    routine(precision, 'lasdq')(
      uplo,
      1,
      9,
      b.cols,
      b.rows,
      0,
      d,
      e,
      vt.data,
      vt.ld,
      u.data,
      u.ld,
      null,
      1,
    );
    expectValues(precision, d, expected, 30);
    expectSvd(precision, b, u.read(), d, vt.read());
  });
});

test('values alone may span more than their squares can', () => {
  const d = Float64Array.of(1e300, 1, 1e-300);
  dbdsqr('U', 3, 0, 0, 0, d, Float64Array.of(1, 1e-300), null, 1, null, 1, null, 1);
  expectValues(D, d, [1e300, 1, 1e-300], 4);
});

test.each([Number.NaN, Number.NEGATIVE_INFINITY])('%d anywhere is reported', (bad) => {
  const n = 60;
  const [u, vt, q, iq] = [
    new Float64Array(n * n),
    new Float64Array(n * n),
    new Float64Array(69 * n),
    new Int32Array(9 * n),
  ];
  for (const [array, at] of [
    [0, 0],
    [0, 30],
    [1, 30],
    [1, 58],
  ]) {
    const fresh = (): [Float64Array, Float64Array] => {
      const pair: [Float64Array, Float64Array] = [
        new Float64Array(n).fill(2),
        new Float64Array(n).fill(1),
      ];
      pair[array][at] = bad;
      return pair;
    };
    expect(dlasq1(n, ...fresh()).info).toBeGreaterThan(0);
    expect(dbdsqr('U', n, 0, n, 0, ...fresh(), null, 1, u, n, null, 1).info).toBeGreaterThan(0);
    for (const compq of ['N', 'P', 'I'] as const)
      expect(dbdsdc('U', compq, n, ...fresh(), u, n, vt, n, q, iq).info).toBeGreaterThan(0);
  }
});

test.each([
  [7, 0],
  [110, 3],
])('the compact form of order %i holds the singular vectors', (n, levels) => {
  const random = new Random(n);
  const [d, e] = bidiagonalOf(D, n, () => [random.signed(), random.signed()]) as Float64Array[];
  const b = bidiagonal(d, e);
  const [q, iq] = [new Float64Array(n * (53 + 8 * levels)), new Int32Array(n * (3 + 3 * levels))];
  expect(dbdsdc('U', 'P', n, d, e, null, 1, null, 1, q, iq)).toEqual({ info: 0 });
  const split = <A extends Float64Array | Int32Array>(all: A, widths: number[]): A[] =>
    widths.map(
      (_, k) => all.subarray(n * widths.slice(0, k).reduce((sum, width) => sum + width, 0)) as A,
    );
  const [u, vt, difl, difr, z, c, s, poles, givnum] = split(q, [
    25,
    26,
    levels,
    2 * levels,
    levels,
    1,
    1,
    2 * levels,
    2 * levels,
  ]);
  const [order, k, givptr, perm, givcol] = split(iq, [1, 1, 1, levels, 2 * levels]);
  const [leftTransposed, right] = [0, 1].map((icompq) => {
    const result = new Dense(n, n);
    dlalsa(
      icompq,
      25,
      n,
      n,
      Dense.identity(n).re,
      n,
      result.re,
      n,
      u,
      n,
      vt,
      k,
      difl,
      difr,
      z,
      poles,
      givptr,
      givcol,
      n,
      perm,
      givnum,
      c,
      s,
    );
    return result;
  });
  const sorted = (rows: Dense): Dense => Dense.of(n, n, (i, j) => rows.get(order[i] - 1, j));
  expect(Array.from(d)).toEqual(descending(d));
  expectSvd(D, b, sorted(leftTransposed).transpose(), d, sorted(right.transpose()));
});

describe('the steps of dqds', () => {
  const n = 12;
  const [q, e] = [sequence(n, (i) => 3 + Math.cos(i)), sequence(n - 1, (i) => 1 / (i + 2))];
  const eigenvalues = bisectedValues(q.map(Math.sqrt), e.map(Math.sqrt)).map(
    (value) => value * value,
  );
  const onSide = (pp: number): Float64Array =>
    new Float64Array(4 * n).map((_, at) =>
      at % 4 === pp ? q[at >> 2] : at % 4 === 2 + pp ? (e[at >> 2] ?? 0) : 0,
    );
  const eigenvaluesOn = (z: Float64Array, pp: number): number[] =>
    bisectedValues(
      sequence(n, (k) => Math.sqrt(z[4 * k + pp])),
      sequence(n - 1, (k) => Math.sqrt(z[4 * k + 2 + pp])),
    ).map((value) => value * value);

  test.each([1, 1e-300, 1e300])('lasq2 gives eigenvalues and their sum, at scale %d', (scale) => {
    const z = new Float64Array(4 * n).map((_, at) => scale * ((at % 2 ? e : q)[at >> 1] ?? 0));
    expect(dlasq2(n, z)).toEqual({ info: 0 });
    expectValues(
      D,
      z.subarray(0, n),
      eigenvalues.map((value) => value * scale),
      30,
    );
    const trace = scale * [...q, ...e].reduce((sum, x) => sum + x);
    expectValues(D, z.subarray(2 * n, 2 * n + 2), [trace, trace], 30);
    expect(z[2 * n + 2]).toBeLessThan(8 * n);
    expect(() => dlasq2(2, Float64Array.of(1, -1, 1, 0, 0, 0, 0, 0))).toThrow(
      /z must be at least 0/,
    );
  });

  test.each([0, 1])('lasq5 and lasq6 shift the eigenvalues of side %i', (pp) => {
    const z = onSide(pp);
    const pivots = dlasq5(1, n, z, pp, 0.5, true);
    expectValues(
      D,
      eigenvaluesOn(z, 1 - pp),
      eigenvalues.map((value) => value - 0.5),
      30,
    );
    const ds = sequence(n, (k) => z[4 * k + 1 - pp] - (e[k] ?? 0));
    const least = (rows: number): number => Math.min(...ds.slice(0, rows));
    expectValues(
      D,
      Object.values(pivots),
      [least(n), least(n - 1), least(n - 2), ds[n - 1], ds[n - 2], ds[n - 3]],
      8,
    );
    expect(z[4 * n - 1 - pp]).toBe(Math.min(...sequence(n - 1, (k) => z[4 * k + 3 - pp])));
    expect(dlasq5(1, n, z, pp, 1.01 * eigenvalues[n - 1], true).dmin).toBeLessThan(0);
    dlasq6(1, n, z, pp);
    expectValues(D, eigenvaluesOn(z, 1 - pp), eigenvalues, 30);
  });

  test('lasq6 survives quotients beyond the range', () => {
    const z = Float64Array.of(1e-200, 0, 1e-200, 0, 1e200, 0, 0, 0);
    expect(dlasq6(1, 2, z, 0).dn).toBe(5e199);
  });

  test('the shifts of lasq4 close in on the least eigenvalue', () => {
    const z = onSide(0);
    let pivots = dlasq6(1, n, z, 0);
    let [pp, ttype, total] = [1, 0, 0];
    for (let step = 0; step < 30; step++, pp = 1 - pp) {
      const { dmin, dmin1, dmin2, dn, dnm1, dnm2 } = pivots;
      const shift = dlasq4(1, n, z, pp, n, dmin, dmin1, dmin2, dn, dnm1, dnm2, ttype);
      ttype = shift.ttype;
      for (let tau = shift.tau; ; tau /= 4) {
        pivots = dlasq5(1, n, z, pp, tau, true);
        if (pivots.dmin < 0) continue;
        total += tau;
        break;
      }
    }
    expectValues(D, [total], [eigenvalues[n - 1]], 30);
  });

  test.each([
    [D, dlasq3],
    [S, slasq3],
  ] as const)('lasq3 alone finds every eigenvalue', (precision, step) => {
    const z = realsOf(precision, onSide(0));
    let state = {
      n0: n,
      dmin: 0,
      sigma: 0,
      desig: 0,
      qmax: 0,
      nfail: 0,
      iter: 0,
      ndiv: 0,
      ttype: 0,
    };
    for (let pp = 0; state.n0 > 0 && state.iter < 20 * n; pp = 1 - pp) {
      const { n0, dmin, sigma, desig, qmax, nfail, iter, ndiv, ttype } = state;
      state = step(1, n0, z as never, pp, dmin, sigma, desig, qmax, nfail, iter, ndiv, true, ttype);
    }
    expect(state.n0).toBe(0);
    expectValues(precision, descending(sequence(n, (k) => z[4 * k])), eigenvalues, 30);
  });
});
