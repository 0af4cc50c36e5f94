import { dgels, dgelsy, dggglm, dgglse } from '@mathkern/lapack';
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
  randomIntegers,
  routine,
  scalesOf,
  zeros,
} from './orthogonal-support.js';

const lengthOf = (x: Dense): number => Math.hypot(...x.re, ...x.im);

/** B over rows of NaN, which are room for X and must not be read. */
const withRoom = (b: Dense, rows: number): Dense =>
  Dense.of(rows, b.cols, (i, j) => (i < b.rows ? b.get(i, j) : Number.NaN));

onEveryBackend(() =>
  inEveryPrecision((precision) => {
    const call = (family: string, ...args) => routine(precision, family)(...args);
    const stored = (x: Dense): Stored => new Stored(precision, x);

    test.each([false, true])('?gels at any scale, adjoint: %s', (isAdjoint) => {
      const random = new Random(1);
      const [m, n] = [130, 50];
      const tall = randomIntegers(precision, m, n, random);
      const solve = (system: Dense, rhs: Dense, scale: number): Dense => {
        const given = (isAdjoint ? system.adjoint() : system).scaled(scale);
        const [a, b] = [stored(given), stored(withRoom(rhs.scaled(scale), m))];
        const trans = isAdjoint ? adjointLetter(precision) : 'N';
        const result = call('gels', trans, given.rows, given.cols, 1, a.data, a.ld, b.data, b.ld);
        expect(result).toEqual({ info: 0 });
        return b.read();
      };
      for (const scale of scalesOf(precision)) {
        const rhs = randomIntegers(precision, m, 1, random);
        const solved = solve(tall, rhs, scale);
        const residual = rhs.minus(tall.times(solved.block(0, 0, n, 1)));
        expectClose(precision, tall.adjoint().times(residual), new Dense(n, 1), 16, 16 * m);
        const reported = lengthOf(solved.block(n, 0, m - n, 1).scaled(1 / scale));
        expect(Math.abs(reported / lengthOf(residual) - 1)).toBeLessThan(32 * precision.roundoff);

        // The solution of least norm is the one in the range of the adjoint.
        const x = tall.times(randomIntegers(precision, n, 1, random).scaled(1 / 16));
        expectClose(precision, solve(tall.adjoint(), tall.adjoint().times(x), scale), x, 64);
      }
    });

    test.each([
      [140, 90, 30],
      [70, 150, 25],
      [5, 4, 0],
    ])('?gelsy on %i×%i of rank %i, at any scale', (m, n, rank) => {
      const random = new Random(m);
      const right = randomIntegers(precision, rank, n, random).scaled(1 / 16);
      const matrix = randomIntegers(precision, m, rank, random).times(right);
      const x = right.adjoint().times(randomIntegers(precision, rank, 2, random));
      for (const scale of scalesOf(precision)) {
        const a = stored(matrix.scaled(scale));
        const b = stored(withRoom(matrix.times(x).scaled(scale), Math.max(m, n)));
        const rcond = Math.sqrt(precision.roundoff);
        const result = call('gelsy', m, n, 2, a.data, a.ld, b.data, b.ld, new Int32Array(n), rcond);
        expect(result).toEqual({ info: 0, rank });
        expectClose(precision, b.read().block(0, 0, n, 2), x, 128);
      }
    });

    test.each([
      [120, 70, 20],
      [6, 9, 5],
      [7, 4, 0],
      [3, 4, 4],
    ])('?gglse and ?ggglm meet their optimality conditions: %i, %i, %i', (m, n, p) => {
      const random = new Random(m);
      const pick = (rows: number, cols = 1): Dense => Dense.random(precision, rows, cols, random);
      const [a, residual, weights, x] = [pick(m, n), pick(m), pick(p), pick(n)];
      // Optimality asks for Aᴴ·residual = Bᴴ·weights, which a change of rank one in A brings about.
      const b = pick(p, n);
      const gap = weights.adjoint().times(b).minus(residual.adjoint().times(a));
      const fitted = a.plus(residual.times(gap).scaled(lengthOf(residual) ** -2));

      const [first, second, solution] = [stored(fitted), stored(b), zeros(precision, n)];
      const [c, d] = [fitted.times(x).plus(residual), b.times(x)].map((z) => arrayOf(precision, z));
      expect(
        call('gglse', m, n, p, first.data, first.ld, second.data, second.ld, c, d, solution),
      ).toEqual({ info: 0 });
      expectClose(precision, columnOf(precision, solution), x, 256);
      const rotated = columnOf(precision, c).block(n - p, 0, m - n + p, 1);
      expect(Math.abs(lengthOf(rotated) - lengthOf(residual))).toBeLessThan(
        512 * precision.roundoff,
      );

      // For the dual problem, y = B·λ with a λ that is orthogonal to the columns of A.
      const lambda = pick(n);
      const model = b.adjoint();
      const design = model.minus(
        lambda.times(lambda.adjoint().times(model)).scaled(lengthOf(lambda) ** -2),
      );
      const count = Math.min(p, n - 1);
      const [columns, effects, y] = [design.block(0, 0, n, count), pick(count), a.times(lambda)];
      const data = arrayOf(precision, columns.times(effects).plus(a.adjoint().times(y)));
      const [left, right] = [stored(columns), stored(a.adjoint())];
      const [foundX, foundY] = [zeros(precision, count), zeros(precision, m)];
      expect(
        call('ggglm', n, count, m, left.data, left.ld, right.data, right.ld, data, foundX, foundY),
      ).toEqual({ info: 0 });
      const scale = lengthOf(y) + 1;
      expectClose(precision, columnOf(precision, foundY), y, 256, scale);
      expectClose(precision, columnOf(precision, foundX), effects, 256, scale);
    });

    test('?gelsy gives the pseudo-inverse', () => {
      const a = stored(Dense.of(4, 4, (i, j) => (i % 2 ? 5 : 8) + (j % 2)));
      const b = stored(Dense.identity(4));
      const { rank } = call('gelsy', 4, 4, 4, a.data, a.ld, b.data, b.ld, new Int32Array(4), 1e-5);
      expect(rank).toBe(2);
      const twelfths = [
        [6, -9],
        [-5, 8],
      ];
      const inverse = Dense.of(4, 4, (i, j) => twelfths[i % 2][j % 2] / 12);
      expectClose(precision, b.read(), inverse, 256);
    });
  }),
);

const of = (...values: number[]): Float64Array => Float64Array.from(values);

test('rank loss is reported', () => {
  const b = of(1, 2);
  expect(dgels('N', 2, 2, 1, of(1, 2, 0, 0), 2, b, 2)).toEqual({ info: 2 });
  expect(b).toEqual(of(1, 2));
  expect(dgelsy(2, 2, 1, of(1, 2, 0, 0), 2, b, 2, new Int32Array(2), 0).rank).toBe(1);
  const lse = (a, row) => dgglse(1, 2, 1, a, 1, row, 1, of(1), of(1), of(0, 0)).info;
  expect([lse(of(1, 0), of(0, 0)), lse(of(0, 1), of(0, 1))]).toEqual([1, 2]);
  const glm = (a, column) => dggglm(2, 1, 1, a, 2, column, 2, of(1, 1), of(0), of(0)).info;
  expect([glm(of(1, 0), of(1, 0)), glm(of(0, 0), of(0, 1))]).toEqual([1, 2]);
});

test.each([Number.NaN, Infinity])('a matrix with %d gives NaN', (bad) => {
  const [w, x, y, z] = [of(1), of(1), of(0), of(0)];
  dgels('N', 1, 1, 1, of(bad), 1, w, 1);
  dgelsy(1, 1, 1, of(bad), 1, x, 1, new Int32Array(1), 0);
  dgglse(1, 1, 1, of(1), 1, of(bad), 1, of(1), of(1), y);
  dggglm(1, 1, 1, of(bad), 1, of(1), 1, of(1), z, of(0));
  expect([...w, ...x, ...y, ...z]).toEqual(Array(4).fill(Number.NaN));
});
