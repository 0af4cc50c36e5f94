import { ArgumentError } from '@mathkern/core';
import { D, type FloatArray, type Precision } from '@mathkern/core/internal';
import { dgelsd, dgelss, dgesdd, dgesvd, dgesvj } from '@mathkern/lapack';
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
import { routine } from './orthogonal-support.js';
import {
  allowance,
  bidiagonal,
  bisectedValues,
  expectOrthonormal,
  expectSvd,
  expectValues,
  mixRows,
  reals,
  roundedTo,
  sequence,
  withValues,
} from './svd-support.js';

type Driver = 'gesvd' | 'gesdd';
const DRIVERS: Driver[] = ['gesvd', 'gesdd'];

/** With the job `'O'`, the larger factor overwrites A. */
function decompose(precision: Precision<FloatArray>, driver: Driver, job: string, a: Dense) {
  const { rows: m, cols: n } = a;
  const order = Math.min(m, n);
  const work = new Stored(precision, a);
  const u = new Stored(precision, new Dense(m, job === 'A' ? m : order));
  const vt = new Stored(precision, new Dense(job === 'A' ? n : order, n));
  const s = reals(precision, order);
  const sides = job !== 'O' ? [job, job] : m >= n ? ['O', 'S'] : ['S', 'O'];
  const jobs = driver === 'gesdd' ? [job] : sides;
  const { info } = routine(precision, driver)(
    ...jobs,
    m,
    n,
    work.data,
    work.ld,
    s,
    u.data,
    u.ld,
    vt.data,
    vt.ld,
  );
  return {
    info,
    s,
    u: (sides[0] === 'O' ? work : u).read(),
    vt: (sides[1] === 'O' ? work : vt).read(),
  };
}

function jacobi(precision: Precision<FloatArray>, a: Dense, joba = 'G') {
  const { rows: m, cols: n } = a;
  const [u, v, s] = [
    new Stored(precision, a),
    new Stored(precision, new Dense(n, n)),
    reals(precision, n),
  ];
  const result = routine(precision, 'gesvj')(
    joba,
    'U',
    'V',
    m,
    n,
    u.data,
    u.ld,
    s,
    0,
    v.data,
    v.ld,
  );
  return { ...result, s, u: u.read(), vt: v.read().adjoint() };
}

onEveryBackend(() => {
  inEveryPrecision((precision) => {
    const spectra: Record<string, (i: number) => number> = {
      graded: (i) => 0.7 ** i,
      clustered: (i) => 2 - Math.floor(i / 40) / 4 - i * precision.ulp,
      deficient: (i) => Math.max(0, 1 - i / 30),
    };

    test.each([
      ['gesdd', 'S', 200, 190, 'clustered'],
      ['gesdd', 'A', 60, 131, 'graded'],
      ['gesdd', 'O', 250, 50, 'deficient'],
      ['gesdd', 'O', 53, 54, 'graded'],
      ['gesvd', 'A', 110, 100, 'graded'],
      ['gesvd', 'O', 50, 120, 'clustered'],
      ['gesvd', 'S', 70, 71, 'deficient'],
    ] as const)('%s with job %s on %i×%i, %s', (driver, job, m, n, spectrum) => {
      const values = sequence(Math.min(m, n), spectra[spectrum]);
      const a = withValues(precision, m, n, values, new Random(m));
      const { info, u, s, vt } = decompose(precision, driver, job, a);
      expect(info).toBe(0);
      expectSvd(precision, a, u, s, vt);
      expectValues(precision, s, values, allowance(n), values[0]);
      expectValues(
        precision,
        decompose(precision, driver, 'N', a).s,
        values,
        allowance(n),
        values[0],
      );
    });

    test('matrices near overflow and underflow', () => {
      const values = sequence(30, (i) => 1 - i / 40);
      const unit = withValues(precision, 35, 30, values, new Random(2));
      for (const size of [precision.huge / 2, precision.tiny * 64]) {
        const a = roundedTo(precision, unit.scaled(size));
        const results = [
          ...DRIVERS.map((driver) => decompose(precision, driver, 'S', a)),
          jacobi(precision, a),
        ];
        for (const { u, s, vt } of results) {
          expectSvd(precision, a, u, s, vt);
          expectValues(
            precision,
            s,
            values.map((value) => value * size),
            allowance(30),
            size,
          );
        }
      }
    });

    test('exact rank loss leaves orthogonal factors', () => {
      const a = Dense.fromRows([
        [1, 2],
        [2, 4],
      ]);
      for (const { u, s, vt } of [
        ...DRIVERS.map((driver) => decompose(precision, driver, 'A', a)),
        jacobi(precision, a),
      ]) {
        expectValues(precision, s, [5, 0], 4, 5);
        expectSvd(precision, a, u, s, vt);
      }
    });

    test.each([Number.NaN, Number.POSITIVE_INFINITY])('%d in the matrix is reported', (bad) => {
      for (const n of [3, 40]) {
        const a = Dense.of(n, n, (i, j) => (i + j === 0 ? bad : 1));
        const results = DRIVERS.flatMap((driver) =>
          ['A', 'N'].map((job) => decompose(precision, driver, job, a)),
        );
        for (const { info, s } of [...results, jacobi(precision, a)]) {
          expect(info).toBeGreaterThan(0);
          expect(s.every(Number.isNaN)).toBe(true);
        }
      }
    });

    test.each([
      [170, 160],
      [45, 60],
      [1, 4],
    ])('gebrd on %i×%i, with its factors generated and applied', (m, n) => {
      const a = Dense.random(precision, m, n, new Random(n));
      const order = Math.min(m, n);
      const reduced = new Stored(precision, a);
      const [d, e] = [reals(precision, order), reals(precision, order - 1)];
      const [tauq, taup] = [0, 1].map(() => reals(precision, order * precision.parts));
      routine(precision, 'gebrd')(m, n, reduced.data, reduced.ld, d, e, tauq, taup);
      const b = m >= n ? bidiagonal(d, e) : bidiagonal(d, e).transpose();

      const q = new Stored(precision, reduced.read().block(0, 0, m, order));
      const pt = new Stored(precision, reduced.read().block(0, 0, order, n));
      routine(precision, 'orgbr')('Q', m, order, n, q.data, q.ld, tauq);
      routine(precision, 'orgbr')('P', order, n, m, pt.data, pt.ld, taup);
      expectOrthonormal(precision, q.read());
      expectClose(precision, q.read().times(b).times(pt.read()), a, allowance(n));

      const c = new Stored(precision, a);
      const adjoint = precision.isComplex ? 'C' : 'T';
      routine(precision, 'ormbr')(
        'Q',
        'L',
        adjoint,
        m,
        n,
        n,
        reduced.data,
        reduced.ld,
        tauq,
        c.data,
        c.ld,
      );
      routine(precision, 'ormbr')(
        'P',
        'R',
        'N',
        m,
        n,
        m,
        reduced.data,
        reduced.ld,
        taup,
        c.data,
        c.ld,
      );
      expectClose(
        precision,
        c.read(),
        Dense.of(m, n, (i, j) => (Math.max(i, j) < order ? b.get(i, j) : 0)),
        allowance(n),
      );
    });

    test.each([
      [40, 31, 3, 5],
      [20, 45, 4, 2],
      [30, 30, 1, 0],
      [6, 9, 0, 12],
    ])('gbbrd on %i×%i with %i and %i diagonals', (m, n, kl, ku) => {
      const random = new Random(m);
      const a = Dense.random(precision, m, n, random).band(kl, ku);
      const c = Dense.random(precision, m, 2, random);
      const inBand = (k: number, j: number) =>
        k - ku + j >= 0 && k - ku + j < m ? a.get(k - ku + j, j) : Number.NaN;
      const [ab, q, pt, qc] = [
        Dense.of(kl + ku + 1, n, inBand),
        new Dense(m, m),
        new Dense(n, n),
        c,
      ].map((x) => new Stored(precision, x));
      const order = Math.min(m, n);
      const [d, e] = [reals(precision, order), reals(precision, order - 1)];
      routine(precision, 'gbbrd')(
        'B',
        m,
        n,
        2,
        kl,
        ku,
        ab.data,
        ab.ld,
        d,
        e,
        q.data,
        q.ld,
        pt.data,
        pt.ld,
        qc.data,
        qc.ld,
      );
      const product = q
        .read()
        .block(0, 0, m, order)
        .times(bidiagonal(d, e))
        .times(pt.read().block(0, 0, order, n));
      expectClose(precision, product, a, allowance(n));
      expectOrthonormal(precision, q.read());
      expectOrthonormal(precision, pt.read());
      expectClose(precision, q.read().times(qc.read()), c, allowance(m));
    });

    test('Jacobi finds tiny singular values of matrices with graded columns or rows', () => {
      const random = new Random(3);
      const n = 24;
      const decades = precision.roundoff < 1e-10 ? 140 : 30;
      const grades = sequence(n, (i) => 10 ** (decades * (1 - (2 * ((7 * i) % n)) / n)));
      // B·D is bidiagonal, so that bisection gives its singular values.
      const [d, e] = [grades, grades.slice(1).map((grade) => grade / 2)];
      const graded = roundedTo(precision, mixRows(precision, bidiagonal(d, e), random));
      const byColumns = jacobi(precision, graded);
      expect(byColumns).toMatchObject({ info: 0, scale: 1, rank: n, nnormal: n });
      expectValues(precision, byColumns.s, bisectedValues(d, e), allowance(n));
      expectSvd(precision, graded, byColumns.u, byColumns.s, byColumns.vt);

      const rows = sequence(n, (i) => 10 ** -i);
      const a = mixRows(precision, Dense.diagonal(rows), random).adjoint();
      expectValues(precision, jacobi(precision, roundedTo(precision, a)).s, rows, allowance(n));
    });

    test('Jacobi converges where the columns span too few rows, and reads only its triangle', () => {
      const full = Dense.random(precision, 14, 12, new Random(4));
      const a = full.map((value, i) => (i < 5 ? value : 0));
      const { u, s, vt, ...result } = jacobi(precision, a);
      expect(result).toMatchObject({ info: 0, rank: 5 });
      expectSvd(precision, a, u, s, vt);
      const lower = jacobi(
        precision,
        full.map((value, i, j) => (i < j ? Number.NaN : value)),
        'L',
      );
      expectSvd(precision, full.triangle('L'), lower.u, lower.s, lower.vt);
    });

    test.each([
      ['gelsd', 150, 70, 70],
      ['gelsd', 120, 110, 41],
      ['gelsd', 60, 130, 33],
      ['gelsd', 56, 60, 56],
      ['gelss', 90, 40, 17],
      ['gelss', 30, 70, 21],
    ] as const)('%s on %i×%i of rank %i gives the solution of least norm', (driver, m, n, rank) => {
      const values = sequence(Math.min(m, n), (i) => (i < rank ? 2 - i / rank : 0));
      const a = withValues(precision, m, n, values, new Random(rank));
      // The same mixing turns the inverted values into the adjoint of the pseudo-inverse.
      const inverse = withValues(
        precision,
        m,
        n,
        values.map((value) => value && 1 / value),
        new Random(rank),
      ).adjoint();
      const b = Dense.random(precision, m, 3, new Random(1));
      const x = new Stored(
        precision,
        Dense.of(Math.max(m, n), 3, (i, j) => (i < m ? b.get(i, j) : Number.NaN)),
      );
      const [work, s] = [new Stored(precision, a), reals(precision, values.length)];
      const result = routine(precision, driver)(m, n, 3, work.data, work.ld, x.data, x.ld, s, 1e-3);
      expect(result).toEqual({ info: 0, rank });
      expectValues(precision, s, values, allowance(n), 2);
      expectClose(precision, x.read().block(0, 0, n, 3), inverse.times(b), 2 * allowance(n));
      if (driver === 'gelsd') return;
      const image = a.times(work.read().block(0, 0, values.length, n).adjoint());
      expectClose(
        precision,
        image.adjoint().times(image),
        Dense.diagonal(values.map((value) => value * value)),
        allowance(n),
      );
    });
  });

  test('the result does not depend on the number of threads', () => {
    const a = Dense.random(D, 300, 290, new Random(5));
    expectSameOnAnyThreads(() => decompose(D, 'gesdd', 'S', a).u.re);
  });
});

test.each([dgelss, dgelsd])('least squares gives a pseudo-inverse, at any scale', (solve) => {
  for (const [ofA, ofB] of [
    [1, 1],
    [1e300, 1e10],
    [1e-300, 1e-305],
    [1e-10, 1e295],
  ]) {
    const a = Dense.of(4, 4, (i, j) => (i % 2 ? 5 : 8) + (j % 2)).scaled(ofA).re;
    const x = Dense.identity(4).scaled(ofB);
    expect(solve(4, 4, 4, a, 4, x.re, 4, new Float64Array(4), 1e-14)).toEqual({ info: 0, rank: 2 });
    const expected = Dense.of(
      4,
      4,
      (i, j) =>
        [
          [6, -9],
          [-5, 8],
        ][i % 2][j % 2] / 12,
    );
    expectClose(D, x, expected.scaled(ofB / ofA), 1000);
  }
});

test.each([dgelss, dgelsd])('least squares leaves the residual, and reports NaN', (solve) => {
  const [b, s] = [Float64Array.of(1e300, 3e300), new Float64Array(1)];
  solve(2, 1, 1, Float64Array.of(1, 1), 2, b, 2, s, -1);
  expectValues(D, b.map(Math.abs), [2e300, Math.SQRT2 * 1e300], 8);
  expect(solve(2, 1, 1, Float64Array.of(1, Number.NaN), 2, b, 2, s, -1).info).toBe(1);
  expect(b[0]).toBeNaN();
});

test('Jacobi takes columns whose ratio is beyond the range', () => {
  const { s, u } = jacobi(
    D,
    Dense.fromRows([
      [1e-300, 3e300],
      [2e-300, 4e300],
    ]),
  );
  expectValues(D, s, [5e300, 0.4e-300], 16);
  expectOrthonormal(D, u);
});

test('Jacobi on the Hilbert matrix of order 10', () => {
  const { s, sweeps } = jacobi(
    D,
    Dense.of(10, 10, (i, j) => 1 / (i + j + 1)),
  );
  expect(sweeps).toBeLessThanOrEqual(9);
  expect(s[0]).toBeCloseTo(1.7519196702651776, 14);
  expect(s[9] / 1.0931538e-13).toBeCloseTo(1, 3);
});

test('Jacobi scales values that would overflow, and applies V to a given matrix', () => {
  const [a, s, v] = [
    Float64Array.of(1.5e308, 1.5e308, 1e308, -1e308),
    new Float64Array(2),
    Float64Array.of(3, 4),
  ];
  const { scale, info } = dgesvj('G', 'C', 'A', 2, 2, a, 2, s, 1, v, 1, 10);
  expect(info).toBe(0);
  expectValues(
    D,
    s,
    [1.5e308, 1e308].map((entry) => (entry / scale) * Math.SQRT2),
    4,
  );
  expect(Array.from(v)).toEqual([3, 4]);
  expect(() => dgesvj('G', 'C', 'N', 2, 2, a, 2, s, 0, null, 1)).toThrow(ArgumentError);
});

test('empty matrices have identities as their full factors', () => {
  const [none, u] = [new Float64Array(0), new Float64Array(4)];
  expect(dgesvd('A', 'A', 2, 0, none, 2, none, u, 2, null, 1)).toEqual({ info: 0 });
  expect(Array.from(u)).toEqual([1, 0, 0, 1]);
  expect(dgesdd('S', 0, 0, none, 1, none, null, 1, null, 1)).toEqual({ info: 0 });
  expect(dgelsd(0, 4, 1, none, 1, u, 4, none, -1)).toEqual({ info: 0, rank: 0 });
  expect(Array.from(u)).toEqual([0, 0, 0, 0]);
});
