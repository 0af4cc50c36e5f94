/** The auxiliary routines of the SVD, put together as the solvers use them. */
import { ArgumentError } from '@mathkern/core';
import { D, type FloatArray, S } from '@mathkern/core/internal';
import { dlas2, dlasd1, dlasd4, dlasdt, slasv2 } from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  inEveryPrecision,
  onEveryBackend,
  Random,
  Stored,
} from '@mathkern/testing';
import { describe, expect, test } from 'vitest';
import { routine } from './orthogonal-support.js';
import {
  allowance,
  bidiagonal,
  bidiagonalOf,
  bisectedValues,
  descending,
  expectSvd,
  expectValues,
  reals,
  realsOf,
  sequence,
} from './svd-support.js';

onEveryBackend(() => {
  inEveryPrecision((precision) => {
    test.each([
      [12, 9],
      [8, 13],
    ])('labrd and its update reduce %i×%i as gebd2 does', (m, n) => {
      const [nb, order] = [3, Math.min(m, n)];
      const a = Dense.random(precision, m, n, new Random(m));
      const outputs = (): FloatArray[] =>
        sequence(4, () => order * precision.parts).map((length) => reals(precision, length));
      const reduce = (x: Dense): FloatArray => {
        const [work, [d, ...others]] = [new Stored(precision, x), outputs()];
        routine(precision, 'gebd2')(x.rows, x.cols, work.data, work.ld, d, ...others);
        return d.subarray(0, Math.min(x.rows, x.cols));
      };
      const [panel, x, y] = [a, new Dense(m, nb), new Dense(n, nb)].map(
        (matrix) => new Stored(precision, matrix),
      );
      const [d, ...others] = outputs();
      routine(precision, 'labrd')(
        m,
        n,
        nb,
        panel.data,
        panel.ld,
        d,
        ...others,
        x.data,
        x.ld,
        y.data,
        y.ld,
      );
      const after = panel.read();
      const rest = after
        .block(nb, nb, m - nb, n - nb)
        .minus(
          after.block(nb, 0, m - nb, nb).times(
            y
              .read()
              .block(nb, 0, n - nb, nb)
              .adjoint(),
          ),
        )
        .minus(
          x
            .read()
            .block(nb, 0, m - nb, nb)
            .times(after.block(0, nb, nb, n - nb)),
        );
      expectValues(precision, [...d.subarray(0, nb), ...reduce(rest)], reduce(a), 200, 3);
    });

    test.each(['U', 'L'])('lalsd solves a bidiagonal system, %s', (uplo) => {
      const [n, random] = [37, new Random(3)];
      const [d, e] = bidiagonalOf(precision, n, () => [2 + random.signed(), random.signed() / 2]);
      const b = uplo === 'U' ? bidiagonal(d, e) : bidiagonal(d, e).transpose();
      const expected = bisectedValues(d, e);
      const x = Dense.random(precision, n, 2, random);
      const sides = new Stored(precision, b.times(x));
      expect(routine(precision, 'lalsd')(uplo, 3, n, 2, d, e, sides.data, sides.ld, -1)).toEqual({
        info: 0,
        rank: n,
      });
      expectClose(precision, sides.read(), x, allowance(n));
      expectValues(precision, d, expected, allowance(n));
    });
  });

  describe.each([S, D])('$letter', (precision) => {
    const zeros = (length: number): FloatArray => reals(precision, length);
    const integers = (length: number): Int32Array => new Int32Array(length);
    const [nl, nr, n] = [7, 7, 15];

    /** A matrix whose two blocks are solved. If they are `alike`, every value is double and deflates. */
    function solvedBlocks(sqre: number, alike: boolean) {
      const random = new Random(5);
      const m = n + sqre;
      const [d, e] = bidiagonalOf(
        precision,
        n,
        (i) =>
          alike
            ? [2 + (i % 8), i === n - 1 || i === nl - 1 ? 1 : 3]
            : [random.signed(), random.signed()],
        sqre,
      );
      const [b, expected] = [bidiagonal(d, e), bisectedValues(d, e)];
      const [u, vt] = [zeros(n * n), zeros(m * m)];
      const below = nl + 1;
      routine(precision, 'lasd0')(nl, 1, d, e, u, n, vt, m, 25);
      routine(precision, 'lasd0')(
        nr,
        sqre,
        d.subarray(below),
        e.subarray(below),
        u.subarray(below * (n + 1)),
        n,
        vt.subarray(below * (m + 1)),
        m,
        25,
      );
      const idxq = integers(n).map((_, i) => (i % below) + 1);
      const dense = (x: FloatArray, order: number): Dense =>
        Dense.of(order, order, (i, j) => x[i + j * order]);
      return {
        m,
        b,
        expected,
        d,
        alpha: d[nl],
        beta: e[nl],
        u,
        vt,
        idxq,
        factors: () => [dense(u, n), dense(vt, m)],
      };
    }

    describe.each([
      [0, false],
      [1, false],
      [1, true],
    ])('sqre %i, alike %s', (sqre, alike) => {
      test('lasd1 merges, and sorts', () => {
        const { m, b, expected, d, alpha, beta, u, vt, idxq, factors } = solvedBlocks(sqre, alike);
        expect(
          routine(precision, 'lasd1')(nl, nr, sqre, d, alpha, beta, u, n, vt, m, idxq).info,
        ).toBe(0);
        expectSvd(precision, b, factors()[0], d, factors()[1]);
        expectValues(
          precision,
          Array.from(idxq, (i) => d[i - 1]).reverse(),
          expected,
          30,
          expected[0],
        );
      });

      test('lasd2 and lasd3 merge', () => {
        const { m, b, d, alpha, beta, u, vt, idxq, factors } = solvedBlocks(sqre, alike);
        const [z, dsigma, u2, vt2] = [n, n, n * n, m * m].map(zeros);
        const [idxp, idx, idxc, coltyp] = [n, n, n, 4].map(integers);
        const before = Array.from(d).filter((_, i) => i !== nl);
        const { k } = routine(precision, 'lasd2')(
          nl,
          nr,
          sqre,
          d,
          z,
          alpha,
          beta,
          u,
          n,
          vt,
          m,
          dsigma,
          u2,
          n,
          vt2,
          m,
          idxp,
          idx,
          idxc,
          idxq,
          coltyp,
        );
        if (alike) expect(k).toBe(nl + 1);
        expect(coltyp[3]).toBe(n - k);
        expect(Array.from(idxp.subarray(1), (place) => before[idx[place - 1] - 1])).toEqual(
          Array.from(dsigma.subarray(1)),
        );
        routine(precision, 'lasd3')(
          nl,
          nr,
          sqre,
          k,
          d,
          null,
          k,
          dsigma,
          u,
          n,
          u2,
          n,
          vt,
          m,
          vt2,
          m,
          idxc,
          coltyp,
          z,
        );
        expectSvd(precision, b, factors()[0], d, factors()[1]);
      });

      function compactProblem() {
        const blocks = solvedBlocks(sqre, alike);
        const { m, vt } = blocks;
        const column = (j: (i: number) => number) =>
          realsOf(
            precision,
            sequence(m, (i) => vt[i + m * j(i)]),
          );
        return {
          ...blocks,
          vf: column((i) => (i <= nl ? 0 : nl + 1)),
          vl: column((i) => (i <= nl ? nl : m - 1)),
        };
      }

      test('lals0 applies the merge of lasd6', () => {
        const { m, b, d, alpha, beta, idxq, vf, vl, factors } = compactProblem();
        const [perm, givcol] = [n, 2 * n].map(integers);
        const [givnum, poles, difl, difr, z] = [2 * n, 2 * n, n, 2 * n, m].map(zeros);
        const { givptr, k, c, s } = routine(precision, 'lasd6')(
          1,
          nl,
          nr,
          sqre,
          d,
          vf,
          vl,
          alpha,
          beta,
          idxq,
          perm,
          givcol,
          n,
          givnum,
          n,
          poles,
          difl,
          difr,
          z,
        );
        expect(givptr).toBe(alike ? nl : 0);
        const [leftTransposed, right] = [n, m].map((order, icompq) => {
          const x = new Stored(precision, Dense.identity(order));
          routine(precision, 'lals0')(
            icompq,
            nl,
            nr,
            sqre,
            order,
            x.data,
            x.ld,
            zeros(m * m),
            m,
            perm,
            givptr,
            givcol,
            n,
            givnum,
            n,
            poles,
            difl,
            difr,
            z,
            k,
            c,
            s,
          );
          return x.read();
        });
        const [u, vt] = factors();
        u.set(nl, nl, 1);
        const merged = right.transpose().times(vt);
        expectSvd(precision, b, u.times(leftTransposed.transpose()), d, merged);
        expectValues(precision, vf, merged.re.subarray(0, m), 30, 1);
        expectValues(precision, vl, merged.re.subarray(m * m - m), 30, 1);
      });

      test.each(['lasd8', 'lasd9'] as const)(
        'lasd7 and %s give the values and their distances',
        (name) => {
          const { expected, d, alpha, beta, idxq, vf, vl } = compactProblem();
          const [z, dsigma, difl, difr] = [n, n, n, 2 * n].map(zeros);
          const { k } = routine(precision, 'lasd7')(
            0,
            nl,
            nr,
            sqre,
            d,
            z,
            null,
            vf,
            null,
            vl,
            null,
            alpha,
            beta,
            dsigma,
            integers(n),
            integers(n),
            idxq,
            null,
            null,
            n,
            null,
            n,
          );
          const args = [k, d, z, vf, vl, difl, difr];
          const { info } = routine(precision, name)(
            1,
            ...(name === 'lasd8' ? [...args, n] : [n, ...args]),
            dsigma,
          );
          expect(info).toBe(0);
          expectValues(precision, descending(d), expected, 30, expected[0]);
          expectValues(
            precision,
            difl.subarray(0, k),
            sequence(k, (j) => d[j] - dsigma[j]),
            4,
            expected[0],
          );
          expectValues(
            precision,
            difr.subarray(0, k - 1),
            sequence(k - 1, (j) => d[j] - dsigma[j + 1]),
            4,
            expected[0],
          );
          const direction = sequence(k, (i) => z[i] / (dsigma[i] ** 2 - d[0] ** 2));
          expect(difr[n] / Math.hypot(...direction)).toBeCloseTo(1, 3);
        },
      );
    });

    test.each([0, 1])('lasd0 and lasda divide down to blocks of 3, with sqre %i', (sqre) => {
      const [order, random] = [41, new Random(9)];
      const [d, e] = bidiagonalOf(precision, order, () => [random.signed(), random.signed()], sqre);
      const [b, expected, alone] = [bidiagonal(d, e), bisectedValues(d, e), d.slice()];
      routine(precision, 'lasda')(
        0,
        3,
        order,
        sqre,
        alone,
        e.slice(),
        null,
        1,
        ...Array(8).fill(null),
        1,
        null,
        null,
        null,
        null,
      );
      expectValues(precision, descending(alone), expected, 30, expected[0]);
      const [u, vt] = [b.rows, b.cols].map(
        (size) =>
          new Stored(
            precision,
            Dense.of(size, size, () => Number.NaN),
          ),
      );
      routine(precision, 'lasd0')(order, sqre, d, e, u.data, u.ld, vt.data, vt.ld, 3);
      expectSvd(precision, b, u.read(), d, vt.read());
    });

    test.each([1, 2])('lasd4 and lasd5 give root %i of a 2×2 update', (i) => {
      // diag(0, 9) + 25·z·zᵀ = [9 12; 12 25] has the eigenvalues 17 ∓ √208.
      const [d, z, delta, sums] = [
        [0, 3],
        [0.6, 0.8],
        [0, 0],
        [0, 0],
      ].map((x) => realsOf(precision, x));
      const root = Math.sqrt(17 + (i === 1 ? -1 : 1) * Math.sqrt(208));
      const { sigma } = routine(precision, 'lasd4')(2, i, d, z, delta, 25, sums);
      expectValues(
        precision,
        [sigma, ...delta, ...sums],
        [root, -root, 3 - root, root, 3 + root],
        16,
      );
      const { dsigma } = routine(precision, 'lasd5')(i, d, z, delta.fill(0), 25, sums.fill(0));
      expectValues(
        precision,
        [dsigma, ...delta, ...sums],
        [root, -root, 3 - root, root, 3 + root],
        16,
      );
    });
  });
});

test('lasdt halves around middle rows', () => {
  const [inode, ndiml, ndimr] = [0, 1, 2].map(() => new Int32Array(3));
  expect(dlasdt(10, inode, ndiml, ndimr, 3)).toEqual({ lvl: 2, nd: 3 });
  expect([...inode, ...ndiml, ...ndimr]).toEqual([6, 3, 9, 5, 2, 2, 4, 2, 1]);
});

test('las2 and lasv2', () => {
  expectValues(D, Object.values(dlas2(2, 3, 2)), [1, 4], 2);
  const [c, s] = [1 / Math.sqrt(5), 2 / Math.sqrt(5)];
  expectValues(S, Object.values(slasv2(2, 3, 2)), [1, 4, s, c, c, s], 2);
});

test('a merge refuses an order that is no permutation', () => {
  const [d, u, vt] = [5, 25, 25].map((length) => new Float64Array(length));
  expect(() => dlasd1(2, 2, 0, d, 1, 1, u, 5, vt, 5, Int32Array.of(1, 1, 0, 1, 2))).toThrow(
    ArgumentError,
  );
});

test('lasd4 refuses poles out of order, and a negative update', () => {
  const [z, delta, sums] = [Float64Array.of(0.6, 0.8), new Float64Array(2), new Float64Array(2)];
  expect(() => dlasd4(2, 1, Float64Array.of(2, 1), z, delta, 1, sums)).toThrow(/d must be larger/);
  expect(() => dlasd4(2, 1, Float64Array.of(1, 2), z, delta, -1, sums)).toThrow(/rho must be/);
});
