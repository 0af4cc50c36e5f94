import { D, type FloatArray, realOf, S } from '@mathkern/core/internal';
import {
  dlae2,
  dlaebz,
  dlaed1,
  dlaed4,
  dlaed5,
  dlaed6,
  dlaeda,
  dlaev2,
  dlagtf,
  dlagts,
  dlamrg,
  dlarrb,
  dlarre,
  dlarrf,
  dlasrt,
  zlaev2,
} from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  inEveryPrecision,
  onEveryBackend,
  Random,
  Stored,
} from '@mathkern/testing';
import { expect, test } from 'vitest';
import { zeros } from './orthogonal-support.js';
import { allowance, mixRows, reals, realsOf, roundedTo, sequence } from './svd-support.js';
import {
  expectAscending,
  expectEigenpairs,
  expectValuesClose,
  type Float,
  full,
  hermitian,
  routine,
  storedTridiagonal,
  tridiagonal,
  unwritten,
} from './symmetric-eigen-support.js';
import { tridiagonalFamilies } from './tridiagonal-families.js';

const doubles = (...values: number[]): Float64Array => Float64Array.from(values);
const integers = (length: number): Int32Array => new Int32Array(length);
const column = (x: ArrayLike<number>): Dense => Dense.of(x.length, 1, (i) => x[i]);

test('the eigenproblem of order 2', () => {
  expect(dlae2(2, 2, -1)).toEqual({ rt1: 3, rt2: -2 });
  expect(dlae2(1, 0, 1e-200)).toEqual({ rt1: 1, rt2: 1e-200 });
  expect(dlae2(1e308, 0, 1.5e308).rt1).toBe(1.5e308);
  for (const [a, b, c] of [
    [2, 2, -1],
    [-2, 2, 1],
    [1, -3, 1],
    [-5, 0, -7],
    [0, 0, 0],
    [1, 1e-9, 3],
  ]) {
    const { rt1, rt2, cs1, sn1 } = dlaev2(a, b, c);
    expect(Math.abs(rt1)).toBeGreaterThanOrEqual(Math.abs(rt2));
    expectEigenpairs(
      D,
      tridiagonal([a, c], [b]),
      [rt1, rt2],
      Dense.fromRows([
        [cs1, -sn1],
        [sn1, cs1],
      ]),
    );
  }
  const { rt1, rt2, cs1, sn1 } = zlaev2(1, { re: 3, im: 4 }, 2);
  const a = Dense.fromRows([
    [1, { re: 3, im: 4 }],
    [{ re: 3, im: -4 }, 2],
  ]);
  expectEigenpairs(
    D,
    a,
    [rt1, rt2],
    Dense.fromRows([
      [cs1, { re: -sn1.re, im: sn1.im }],
      [sn1, cs1],
    ]),
  );
});

test('sorting and merging', () => {
  const [d, index] = [doubles(2, Number.NaN, -Infinity, 5, 2), integers(5)];
  dlasrt('D', 5, d);
  expect([...d]).toEqual([5, 2, 2, -Infinity, Number.NaN]);
  dlamrg(2, 3, doubles(1, 4, 5, 3, 0), 1, -1, index);
  expect([...index]).toEqual([5, 1, 4, 2, 3]);
});

test('lagtf and lagts solve a shifted system and its transpose', () => {
  const [n, random] = [9, new Random(1)];
  const [a, b, c, x] = [n, n - 1, n - 1, n].map((length) =>
    doubles(...sequence(length, () => random.signed())),
  );
  const t = Dense.of(n, n, (i, j) =>
    i === j ? a[i] - 0.25 : j === i + 1 ? b[i] : i === j + 1 ? c[j] : 0,
  );
  const [d, exchanges] = [new Float64Array(n - 2), integers(n)];
  dlagtf(n, a, 0.25, b, c, 0, d, exchanges);
  expect(exchanges).toContain(1);
  expect(exchanges[n - 1]).toBe(0);
  for (const job of [1, -1, 2, -2] as const) {
    const y = x.slice();
    expect(dlagts(job, n, a, b, c, d, exchanges, y, 0).info).toBe(0);
    expectClose(
      D,
      t.op(Math.abs(job) === 1 ? 'N' : 'T').times(column(y)),
      column(x),
      20,
      column(y).maxAbs(),
    );
  }
});

test('lagtf finds a singular shift, at which lagts stops or perturbs', () => {
  const [a, b, c, d, exchanges] = [doubles(2, 2), doubles(1), doubles(1), doubles(), integers(2)];
  dlagtf(2, a, 1, b, c, 0, d, exchanges);
  expect([...a, ...exchanges]).toEqual([1, 0, 0, 2]);
  expect(dlagts(1, 2, a, b, c, d, exchanges, doubles(0, 1), 0).info).toBe(2);
  const y = doubles(0, 1);
  expect(dlagts(-1, 2, a, b, c, d, exchanges, y, 0)).toEqual({ info: 0, tol: D.roundoff });
  expect([...y]).toEqual([-(2 ** 53), 2 ** 53]);
});

test('laebz counts, isolates and searches', () => {
  // Clement's matrix, with eigenvalues −3, −1, 1 and 3.
  const run = (job: 1 | 2 | 3, levels: number, rows: number, ab: Float64Array, nab: Int32Array) =>
    dlaebz(
      job,
      levels,
      4,
      rows,
      1,
      0,
      1e-12,
      D.ulp,
      1e-300,
      new Float64Array(4),
      null,
      doubles(3, 4, 3),
      Int32Array.of(3),
      ab,
      doubles(-2),
      nab,
    );
  const [ab, nab] = [doubles(-2, 0, 0, 5, 0, 0), integers(6)];
  expect(run(1, 0, 3, ab, nab)).toEqual({ info: 0, mout: 3 });
  expect([nab[0], nab[3]]).toEqual([1, 4]);
  expect(run(2, 1, 3, ab.slice(), nab.slice())).toEqual({ info: 2, mout: 2 });
  expect(run(2, 99, 2, doubles(-2, 0, 5, 0), Int32Array.of(1, 0, 4, 0)).info).toBe(3);
  expect(run(2, 99, 3, ab, nab)).toEqual({ info: 0, mout: 3 });
  for (let j = 0; j < 3; j++) expect(ab[j]).toBeCloseTo(2 * nab[j] - 3, 11);
  const [point, counts] = [doubles(-5, 5), Int32Array.of(-1, 5)];
  expect(run(3, 99, 1, point, counts)).toEqual({ info: 0, mout: 1 });
  expect([...point, ...counts]).toEqual([1.5, 1.5, 3, 3]);
});

test('single roots of secular equations', () => {
  const [d, z, delta] = [doubles(0, 1, 2, 5), doubles(0.6, 1e-20, 0.64, 0.48), new Float64Array(4)];
  let trace = 0;
  for (let i = 1; i <= 4; i++) {
    const { info, dlam } = dlaed4(4, i, d, z, delta, 2);
    const terms = Array.from(z, (entry, j) => entry ** 2 / delta[j]);
    expect(info).toBe(0);
    expect(Math.abs(terms.reduce((sum, term) => sum + term, 0.5))).toBeLessThan(
      1e-14 * Math.hypot(...terms),
    );
    expectValuesClose(
      D,
      delta,
      d.map((pole) => pole - dlam),
      4,
    );
    trace += dlam;
  }
  expect(trace).toBeCloseTo(8 + 2, 13);

  for (const i of [1, 2]) {
    const { dlam } = dlaed5(i, doubles(1, 3), doubles(0.6, 0.8), delta, 5);
    expect(dlam).toBeCloseTo(4.5 + (2 * i - 3) * Math.hypot(1.7, 2.4), 13);
    expectEigenpairs(D, tridiagonal([2.8, 6.2], [2.4]), [dlam], column(delta.subarray(0, 2)));
  }

  // f(x) = f(0) + 3·x + O(x²), so the root is −f(0)/3.
  for (const [isAbove, poles, weights, rho] of [
    [true, [-2, -1, 1], [4, 1, 1], 2],
    [false, [-1, 1, 2], [1, 1, 4], -2],
  ] as const) {
    const { info, tau } = dlaed6(2, isAbove, rho, doubles(...poles), doubles(...weights), 3e-30);
    expect(info).toBe(0);
    expect(tau / -1e-30).toBeCloseTo(1, 14);
  }
  expect(() => dlaed4(4, 1, doubles(0, 1, 1, 5), z, delta, 2)).toThrow(/strictly ascending/);
});

/** Wilkinson's matrix torn at `cuts`, with each piece solved: its eigenvalues and block diagonal vectors. */
function solvedPieces(precision: Float, cuts: number[], n: number) {
  const real = realOf(precision);
  const { d, e, t } = storedTridiagonal(real, tridiagonalFamilies(n, real.ulp).wilkinson);
  for (const cut of cuts) for (const i of [cut - 1, cut]) d[i] -= Math.abs(e[cut - 1]);
  const [q, order] = [new Stored(real, new Dense(n, n)), integers(n)];
  for (const [k, from] of [0, ...cuts].entries()) {
    const size = (cuts[k] ?? n) - from;
    routine(real, 'steqr')(
      'I',
      size,
      d.subarray(from),
      e.slice(from),
      q.data.subarray(from * (q.ld + 1)),
      q.ld,
    );
    order.set(
      sequence(size, (j) => j + 1),
      from,
    );
  }
  return { d, e, t, q, order };
}

onEveryBackend(() => {
  test.each([S, D])('laed1 merges two halves, as laed2 and laed3 do together (%#)', (precision) => {
    const [n, cut] = [41, 20];
    const whole = solvedPieces(precision, [cut], n);
    expect(
      routine(precision, 'laed1')(n, whole.d, whole.q.data, whole.q.ld, whole.order, 1, cut).info,
    ).toBe(0);
    expectEigenpairs(precision, whole.t, whole.d, whole.q.read());
    expectAscending(Array.from(whole.order, (j) => whole.d[j - 1]));

    const { d, t, q, order } = solvedPieces(precision, [cut], n);
    const z = realsOf(
      precision,
      sequence(n, (j) => q.view.real(j < cut ? cut - 1 : cut, j)),
    );
    const [poles, w, q2] = [
      reals(precision, n),
      reals(precision, n),
      reals(precision, 20 ** 2 + 21 ** 2),
    ];
    const [groups, counts] = [integers(n), integers(4)];
    const { k, rho } = routine(precision, 'laed2')(
      n,
      cut,
      d,
      q.data,
      q.ld,
      order,
      1,
      z,
      poles,
      w,
      q2,
      integers(n),
      groups,
      integers(n),
      counts,
    );
    expect([rho, counts[3], k < n]).toEqual([2, n - k, true]);
    expect(
      routine(precision, 'laed3')(
        k,
        n,
        cut,
        d,
        q.data,
        q.ld,
        rho,
        poles,
        q2,
        groups,
        counts,
        w,
        null,
      ).info,
    ).toBe(0);
    expectEigenpairs(precision, t, d, q.read());
  });

  inEveryPrecision((precision) => {
    const real = realOf(precision);
    const randomBasis = (rows: number, cols: number): Dense =>
      roundedTo(
        precision,
        mixRows(precision, Dense.identity(rows), new Random(2)).block(0, 0, rows, cols),
      );

    test('laed0 multiplies a tall basis', () => {
      const [rows, n] = [75, 70];
      const { d, e, t } = storedTridiagonal(precision, tridiagonalFamilies(n, real.ulp).glued);
      const basis = randomBasis(rows, n);
      const q = new Stored(precision, basis);
      const options = precision.isComplex ? [] : [1];
      expect(
        routine(precision, 'laed0')(...options, rows, n, d, e, q.data, q.ld, null, 1).info,
      ).toBe(0);
      expectAscending(d);
      expectEigenpairs(precision, t, d, basis.adjoint().times(q.read()));
    });

    test('laed7 climbs a tree, from which laeda rebuilds the rows at the cut', () => {
      const [n, leaf] = [40, 10];
      const { d, t, q: leaves, order } = solvedPieces(precision, [10, 20, 30], n);
      const q = new Stored(precision, leaves.read());
      const store = reals(precision, n * n);
      for (let k = 0; k < 4; k++)
        store.set(leaves.read().block(k * leaf, k * leaf, leaf, leaf).re, k * leaf ** 2);
      const qptr = Int32Array.of(1, 101, 201, 301, 401, 0, 0, 0);
      const record = [
        integers(8).fill(1),
        integers(2 * n),
        integers(8).fill(1),
        integers(4 * n),
        reals(precision, 4 * n),
      ];
      const merge = (level: number, index: number): void => {
        const size = leaf << level;
        const [values, positions] = [d.subarray(index * size), order.subarray(index * size)];
        const columns = q.data.subarray(index * size * q.ld * precision.parts);
        const leading = precision.isComplex
          ? [size, size / 2, n, 2, level, index, values, columns, q.ld, 1, positions]
          : [1, size, n, 2, level, index, values, columns, q.ld, positions, 1, size / 2];
        expect(routine(precision, 'laed7')(...leading, store, qptr, ...record).info).toBe(0);
      };
      merge(1, 0);
      merge(1, 1);
      const z = reals(precision, n);
      routine(real, 'laeda')(n, 2, 2, 0, ...record, store, qptr, z, null);
      expectValuesClose(
        precision,
        z,
        sequence(n, (j) => q.view.real(j < 20 ? 19 : 20, j)),
        20,
      );
      merge(2, 0);
      expectEigenpairs(precision, t, d, q.read());
      expectAscending(Array.from(order, (j) => d[j - 1]));
    });

    test('laed8 and laed9 merge two halves', () => {
      const [n, cut] = [41, 20];
      const { d, t, q: halves, order } = solvedPieces(precision, [cut], n);
      const [q, q2] = [new Stored(precision, halves.read()), unwritten(precision, n)];
      const z = realsOf(
        precision,
        sequence(n, (j) => q.view.real(j < cut ? cut - 1 : cut, j)),
      );
      const [poles, w] = [reals(precision, n), reals(precision, n)];
      const [record, work] = [
        [integers(n), integers(2 * n), reals(precision, 2 * n)],
        [integers(n), integers(n)],
      ];
      const shared = [z, poles, q2.data, q2.ld, w];
      const { k, rho } = routine(
        precision,
        'laed8',
      )(
        ...(precision.isComplex
          ? [n, n, q.data, q.ld, d, 1, cut, ...shared, ...work, order, ...record]
          : [1, n, n, d, q.data, q.ld, order, 1, cut, ...shared, ...record, ...work]),
      );
      const s = unwritten(real, k);
      for (const [first, last] of [
        [1, 3],
        [4, k],
      ])
        expect(
          routine(real, 'laed9')(k, first, last, n, d, null, n, rho, poles, w, s.data, s.ld).info,
        ).toBe(0);
      const updated = q2.read().block(0, 0, n, k).times(s.read());
      expectEigenpairs(
        precision,
        t,
        d,
        q.read().map((x, i, j) => (j < k ? updated.get(i, j) : x)),
      );
    });

    test.each(['U', 'L'])('latrd, sytd2 and sygs2 agree with the blocked routines (%s)', (uplo) => {
      const [n, nb, random] = [70, 5, new Random(3)];
      const a = hermitian(precision, n, random);
      const reduce = (name: string) => {
        const [stored, d, e] = [
          full(precision, a, uplo),
          reals(precision, n),
          reals(precision, n - 1),
        ];
        routine(precision, name)(uplo, n, stored.data, stored.ld, d, e, zeros(precision, n - 1));
        return { d, e };
      };
      const { d, e } = reduce('sytd2');
      const other = reduce('sytrd');
      const [panel, w, beside] = [
        full(precision, a, uplo),
        unwritten(precision, n, nb),
        reals(precision, n - 1),
      ];
      routine(precision, 'latrd')(
        uplo,
        n,
        nb,
        panel.data,
        panel.ld,
        beside,
        zeros(precision, n - 1),
        w.data,
        w.ld,
      );
      const [first, next] = uplo === 'L' ? [0, nb] : [n - nb, n - nb - 1];
      const done = (x: FloatArray) => (uplo === 'L' ? x.subarray(0, nb) : x.subarray(-nb));
      expectValuesClose(precision, done(beside), done(e), allowance(n));
      const crossed = panel
        .read()
        .block(next, first, 1, nb)
        .times(w.read().block(next, 0, 1, nb).adjoint());
      expectValuesClose(
        precision,
        [a.get(next, next).re - 2 * crossed.re[0]],
        [d[next]],
        allowance(n),
        8,
      );
      routine(real, 'sterf')(n, other.d, other.e);
      routine(real, 'sterf')(n, d, e);
      expectValuesClose(precision, d, other.d, allowance(n));

      const factor = hermitian(precision, n, random, n, n).triangle(uplo);
      const l = uplo === 'L' ? factor : factor.adjoint();
      for (const itype of [1, 2]) {
        const [c, b] = [full(precision, a, uplo), full(precision, factor, uplo)];
        routine(precision, 'sygs2')(itype, uplo, n, c.data, c.ld, b.data, b.ld);
        const half = c.read().triangle(uplo);
        const result = half.plus(half.adjoint().map((x, i, j) => (i === j ? 0 : x)));
        if (itype === 1)
          expectClose(precision, l.times(result).times(l.adjoint()), a, allowance(n));
        else expectClose(precision, result, l.adjoint().times(a).times(l), allowance(n));
      }
    });

    test('larre and larrv give all eigenpairs, or some, and lar1v a single one', () => {
      const n = 42;
      const matrix = tridiagonalFamilies(n, real.ulp).glued;
      matrix.e[29] = 0;
      const { d, e, t } = storedTridiagonal(precision, matrix);
      const [isplit, w, shifts, gersch] = [
        integers(n),
        reals(precision, n),
        reals(precision, n),
        reals(precision, 2 * n),
      ];
      expect(routine(real, 'larre')(n, d, e, 1e-30, isplit, w, shifts, gersch)).toEqual({
        info: 0,
        nsplit: 2,
        m: n,
      });
      expect([isplit[0], isplit[1]]).toEqual([30, n]);
      for (const wanted of [sequence(n, (j) => j), [3, 4, 27, 29, 35]]) {
        const [m, iblock] = [wanted.length, Int32Array.from(wanted, (j) => (j < 30 ? 1 : 2))];
        const [z, values, isuppz] = [
          unwritten(precision, n, m),
          realsOf(
            precision,
            wanted.map((j) => w[j]),
          ),
          integers(2 * m),
        ];
        expect(
          routine(precision, 'larrv')(
            n,
            d,
            e,
            isplit,
            m,
            values,
            iblock,
            gersch,
            0,
            z.data,
            z.ld,
            isuppz,
          ).info,
        ).toBe(0);
        expectEigenpairs(
          precision,
          t,
          wanted.map((j, k) => w[j] + shifts[iblock[k] - 1]),
          z.read(),
          8,
        );
        expect(isuppz[2 * m - 2]).toBeGreaterThan(30);
      }

      const [ld, z, isuppz] = [e.map((l, i) => l * d[i]), unwritten(precision, n, 1), integers(2)];
      const lld = ld.map((x, i) => x * e[i]);
      const { ztz, r } = routine(precision, 'lar1v')(
        n,
        31,
        n,
        w[35],
        d,
        e,
        ld,
        lld,
        gersch,
        z.data,
        0,
        isuppz,
      );
      expect([z.view.real(r - 1, 0), ...isuppz]).toEqual([1, 31, n]);
      const unit = z
        .read()
        .block(30, 0, 12, 1)
        .scaled(1 / Math.sqrt(ztz));
      expectEigenpairs(precision, t.block(30, 30, 12, 12), [w[35] + shifts[1]], unit);
    });
  });
});

test('larrf shifts next to a cluster, whose eigenvalues larrb then tells apart', () => {
  const n = 21;
  const { d, e } = storedTridiagonal(D, tridiagonalFamilies(n, D.ulp).wilkinson) as Record<
    string,
    Float64Array
  >;
  const [w, dplus, lplus, werr, wgap] = sequence(5, () => n).map(
    (length) => new Float64Array(length),
  );
  dlarre(n, d, e, 0, integers(n), w, new Float64Array(n), new Float64Array(2 * n));
  const products = (pivots: Float64Array, l: Float64Array): [Float64Array, Float64Array] => [
    l.map((x, i) => x * pivots[i]),
    l.map((x, i) => x * x * pivots[i]),
  ];
  const multiplied = (pivots: Float64Array, l: Float64Array): Dense => {
    const [ld, lld] = products(pivots, l);
    return tridiagonal(
      pivots.map((pivot, i) => pivot + (lld[i - 1] ?? 0)),
      ld,
    );
  };
  const top = w[n - 1];
  dlarrf(n, d, e, ...products(d, e), n - 1, n, w, dplus, lplus);
  const sigma = lplus[n - 1];
  expect(sigma).toBeCloseTo(top, 11);
  expect(w[n - 1]).toBe(top - sigma);
  expectClose(
    D,
    multiplied(dplus, lplus),
    multiplied(d, e).minus(Dense.identity(n).scaled(sigma)),
    50,
  );

  // The two largest eigenvalues of this matrix are 7.16e-14 apart.
  dlarrb(n, dplus, lplus, ...products(dplus, lplus), n - 1, n, sigma, 1e-10, w, wgap, werr);
  expect(wgap[n - 2] / 7.16e-14).toBeCloseTo(1, 1);
  expect(werr[n - 1]).toBeLessThanOrEqual(1e-10 * Math.abs(w[n - 1]));
});

test('index arrays that point outside their problem are refused', () => {
  const [d, q] = [doubles(1, 2, 3, 4), Dense.identity(4).re];
  expect(() => dlaed1(4, d, q, 4, Int32Array.of(1, 2, 3, 4), 1, 2)).toThrow(/indxq/);
  expect(() => dlaed1(4, d, q, 4, Int32Array.of(1, 1, 1, 2), 1, 2)).toThrow(/indxq/);
  const none = integers(0);
  expect(() =>
    dlaeda(4, 1, 1, 0, none, none, none, none, d, q, Int32Array.of(1, 10, 14), d, null),
  ).toThrow(/qptr/);
});
