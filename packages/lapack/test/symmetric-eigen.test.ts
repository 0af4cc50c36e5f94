import { ArgumentError } from '@mathkern/core';
import { D } from '@mathkern/core/internal';
import { dsyev, dsyevd, dsyevr, dsyevx, dsygvx } from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  expectSameOnAnyThreads,
  inEveryPrecision,
  onEveryBackend,
  onEveryTarget,
  Random,
  Stored,
} from '@mathkern/testing';
import { expect, test } from 'vitest';
import { adjointLetter, scalesOf, zeros } from './orthogonal-support.js';
import { allowance, expectOrthonormal, mixRows, reals, sequence } from './svd-support.js';
import {
  banded,
  expectAscending,
  expectEigenpairs,
  expectValuesClose,
  type Float,
  full,
  hermitian,
  normOf,
  packed,
  routine,
  timesValues,
  tridiagonal,
  unwritten,
} from './symmetric-eigen-support.js';

const STORAGES = ['sy', 'sp', 'sb'];

/** Calls any driver on one or two matrices. Those that choose get eigenpairs 2 to n − 1. */
function drive(
  precision: Float,
  name: string,
  uplo: string,
  matrices: Dense[],
  widths: number[],
  itype = 1,
) {
  const [storage, n] = [name.slice(0, 2), matrices[0].rows];
  const chooses = /[xr]$/.test(name);
  const m = chooses ? n - 2 : n;
  const stored = matrices.map((a, k) =>
    storage === 'sb' ? banded(precision, a, uplo, widths[k]) : full(precision, a, uplo),
  );
  const z = storage === 'sy' && !chooses ? stored[0] : unwritten(precision, n, m);
  const [w, q] = [reals(precision, m), unwritten(precision, n)];
  const result = routine(precision, name)(
    ...(matrices.length === 2 && storage !== 'sb' ? [itype] : []),
    ...(chooses ? ['V', 'I'] : ['V']),
    uplo,
    n,
    ...(storage === 'sb' ? widths : []),
    ...(storage === 'sp'
      ? matrices.map((a) => packed(precision, a, uplo))
      : stored.flatMap(({ data, ld }) => [data, ld])),
    ...(chooses && storage === 'sb' ? [q.data, q.ld] : []),
    ...(chooses ? [0, 0, 2, n - 1, 0] : []),
    w,
    z.data,
    z.ld,
    new Int32Array(2 * n),
  );
  return { info: result.info, w, z: z.read() };
}

onEveryBackend(() =>
  inEveryPrecision((precision) => {
    test.each(['syev', 'syevd', 'syevx', 'syevr'])(
      '%s finds a clustered spectrum of low rank',
      (name) => {
        const [n, random] = [name === 'syevd' ? 150 : 100, new Random(2)];
        const values = sequence(n, (i) =>
          i < 30 ? -1 + i * precision.ulp : i < 70 ? 0 : 2 ** (i - n),
        );
        const a = mixRows(
          precision,
          mixRows(precision, Dense.diagonal(values), random).adjoint(),
          new Random(2),
        );
        const { info, w, z } = drive(precision, name, random.pick('UL'), [a], []);
        expect(info).toBe(0);
        expectValuesClose(
          precision,
          w,
          w.length === n ? values : values.slice(1, -1),
          allowance(n),
        );
        expectEigenpairs(precision, a, w, z, name === 'syevr' ? 8 : 1);
      },
    );

    test.each(STORAGES)('the %s drivers work near overflow and underflow', (storage) => {
      const random = new Random(3);
      for (const suffix of ['ev', 'evd', 'evx']) {
        for (const scale of scalesOf(precision)) {
          const width = random.integer(0, 6);
          const a = hermitian(
            precision,
            random.integer(3, 40),
            random,
            storage === 'sb' ? width : 40,
          );
          const { info, w, z } = drive(
            precision,
            storage + suffix,
            random.pick('UL'),
            [a.scaled(scale)],
            [width],
          );
          expect(info).toBe(0);
          expectAscending(w);
          expectEigenpairs(
            precision,
            a,
            Array.from(w, (value) => value / scale),
            z,
          );
        }
      }
    });

    test.each(STORAGES)('the generalized %s drivers solve each kind of problem', (storage) => {
      const random = new Random(4);
      for (const [k, suffix] of ['gv', 'gvd', 'gvx'].entries()) {
        for (const uplo of 'UL') {
          const [n, itype] = [
            uplo === 'U' ? 67 : 41,
            storage === 'sb' ? 1 : ((k + STORAGES.indexOf(storage)) % 3) + 1,
          ];
          const widths = storage === 'sb' ? [3 + k, 3] : [n, n];
          const a = hermitian(precision, n, random, widths[0]);
          const b = hermitian(precision, n, random, widths[1], 3 * widths[1]);
          const { info, w, z } = drive(precision, storage + suffix, uplo, [a, b], widths, itype);
          expect(info).toBe(0);
          expectAscending(w);
          const left =
            itype === 1 ? a.times(z) : itype === 2 ? a.times(b.times(z)) : b.times(a.times(z));
          expectClose(precision, left, timesValues(itype === 1 ? b.times(z) : z, w), allowance(n));
          // For the third kind Zᴴ·B⁻¹·Z = I, which is Zᴴ·A·Z = Λ.
          const gram = z.adjoint().times((itype === 3 ? a : b).times(z));
          expectClose(
            precision,
            gram,
            itype === 3 ? Dense.diagonal(w) : Dense.identity(w.length),
            allowance(n),
          );
        }
      }
    });

    test.each(['U', 'L'])(
      'the reduction of triangle %s, its basis and products with it agree',
      (uplo) => {
        const [n, random] = [101, new Random(5)];
        const a = hermitian(precision, n, random);
        const c = Dense.random(precision, n, 9, random);
        for (const isPacked of [false, true]) {
          const [d, e, tau] = [
            reals(precision, n),
            reals(precision, n - 1),
            zeros(precision, n - 1),
          ];
          const [stored, left, right] = [
            full(precision, a, uplo),
            new Stored(precision, c),
            new Stored(precision, c.adjoint()),
          ];
          const reflectors = isPacked ? [packed(precision, a, uplo)] : [stored.data, stored.ld];
          routine(precision, isPacked ? 'sptrd' : 'sytrd')(uplo, n, ...reflectors, d, e, tau);
          const multiply = routine(precision, isPacked ? 'opmtr' : 'ormtr');
          multiply(
            'L',
            uplo,
            adjointLetter(precision),
            n,
            9,
            ...reflectors,
            tau,
            left.data,
            left.ld,
          );
          multiply('R', uplo, 'N', 9, n, ...reflectors, tau, right.data, right.ld);
          routine(precision, isPacked ? 'opgtr' : 'orgtr')(
            uplo,
            n,
            ...reflectors,
            tau,
            stored.data,
            stored.ld,
          );
          const q = stored.read();
          expectOrthonormal(precision, q);
          expectClose(precision, a.times(q), q.times(tridiagonal(d, e)), allowance(n));
          expectClose(precision, left.read(), q.adjoint().times(c), allowance(n));
          expectClose(precision, right.read(), c.adjoint().times(q), allowance(n));
        }
      },
    );
  }),
);

onEveryTarget(() =>
  inEveryPrecision((precision) => {
    test('pbstf, sbgst and sbtrd reduce a band pair of any widths to tridiagonal form', () => {
      const random = new Random(6);
      for (const [n, ka, kb] of [
        [1, 0, 0],
        [4, 6, 5],
        [9, 3, 0],
        [14, 1, 1],
        [15, 2, 2],
        [23, 4, 4],
        [30, 19, 3],
      ]) {
        const uplo = random.pick('UL');
        const [a, b] = [
          hermitian(precision, n, random, ka),
          hermitian(precision, n, random, kb, 3 * kb + 2),
        ];
        const [ab, bb, x] = [
          banded(precision, a, uplo, ka),
          banded(precision, b, uplo, kb),
          unwritten(precision, n),
        ];
        const [d, e] = [reals(precision, n), reals(precision, n - 1)];
        expect(routine(precision, 'pbstf')(uplo, n, kb, bb.data, bb.ld).info).toBe(0);
        routine(precision, 'sbgst')(
          'V',
          uplo,
          n,
          ka,
          kb,
          ab.data,
          ab.ld,
          bb.data,
          bb.ld,
          x.data,
          x.ld,
        );
        routine(precision, 'sbtrd')('U', uplo, n, ka, ab.data, ab.ld, d, e, x.data, x.ld);
        const basis = x.read();
        expectClose(
          precision,
          basis.adjoint().times(b).times(basis),
          Dense.identity(n),
          allowance(n),
        );
        expectClose(
          precision,
          basis.adjoint().times(a).times(basis),
          tridiagonal(d, e),
          allowance(n),
          normOf(tridiagonal(d, e)),
        );
      }
    });
  }),
);

onEveryBackend(() => {
  test('dsyevd gives the same bits on any threads', () => {
    const a = hermitian(D, 330, new Random(7));
    expectSameOnAnyThreads(() => drive(D, 'syevd', 'L', [a], []).z.re);
  });

  test.each([Number.NaN, Infinity])('every driver reports an element %s', (bad) => {
    const [good, spoilt] = [
      hermitian(D, 40, new Random(8), 2, 9),
      hermitian(D, 40, new Random(8), 2, 9),
    ];
    spoilt.set(5, 5, bad);
    for (const name of [
      ...STORAGES.flatMap((storage) => ['ev', 'evd', 'evx'].map((suffix) => storage + suffix)),
      'syevr',
    ]) {
      const { info, w } = drive(D, name, 'L', [spoilt], [2]);
      expect([name, info > 0, w.every(Number.isNaN)]).toEqual([name, true, true]);
      if (name === 'syevr') continue;
      for (const pair of [
        [spoilt, good],
        [good, spoilt],
      ])
        expect(drive(D, name.replace('ev', 'gv'), 'U', pair, [2, 2]).info).toBeGreaterThan(0);
    }
  });
});

test('a B that is not positive definite is reported beyond n', () => {
  const b = Dense.diagonal([1, 2, -1, 4]);
  for (const storage of STORAGES)
    expect(drive(D, `${storage}gv`, 'L', [Dense.identity(4), b], [1, 1]).info).toBe(4 + 3);
});

test('empty matrices need no arrays', () => {
  const none = null as unknown as Float64Array;
  expect(dsyev('V', 'U', 0, none, 1, none)).toEqual({ info: 0 });
  expect(dsyevd('V', 'U', 0, none, 1, none)).toEqual({ info: 0 });
  expect(dsyevr('V', 'I', 'U', 0, none, 1, 0, 0, 1, 0, 0, none, null, 1, null)).toEqual({
    info: 0,
    m: 0,
  });
});

test('a range of values needs only its own columns, and too few are refused before any write', () => {
  const [a, b] = [Dense.diagonal([4, 1, 3, 2]).re, Dense.identity(4).scaled(4).re];
  const [w, z, ifail] = [new Float64Array(4), new Float64Array(8), new Int32Array(4)];
  expect(() => dsygvx(1, 'V', 'V', 'L', 4, a, 4, b, 4, 0, 0.8, 0, 0, 0, w, z, 4, ifail)).toThrow(
    ArgumentError,
  );
  expect([b[0], ...w, ...z]).toEqual([4, ...sequence(12, () => 0)]);
  expect(dsyevx('V', 'V', 'L', 4, a, 4, 1.5, 3.5, 0, 0, 0, w, z, 4, ifail)).toEqual({
    info: 0,
    m: 2,
  });
  expect([...w, ...z]).toEqual([2, 3, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0]);
});
