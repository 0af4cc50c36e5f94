import type { Scalar } from '@mathkern/core';
import { Dense, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  ArgumentError,
  lstsq,
  type Matrix,
  norm,
  ShapeError,
  SingularMatrixError,
  type UpdatableQR,
  updatableQR,
} from '../../dist/index.js';
import { dense, everywhere, expectNear, product } from '../matrices.js';
import { expectFigure, Gallery, norm2, SLACK, times } from './experiments.js';

/** Without `count` rows from `at` on, and with `rows` in their place. */
function spliced(a: Dense, at: number, count: number, rows = new Dense(0, a.cols)): Dense {
  return Dense.of(a.rows - count + rows.rows, a.cols, (i, j) =>
    i < at
      ? a.get(i, j)
      : i < at + rows.rows
        ? rows.get(i - at, j)
        : a.get(i - rows.rows + count, j),
  );
}

everywhere((kit) => {
  function expectFactors(f: UpdatableQR<Scalar, Matrix<Scalar>>, a: Dense, b: Dense): void {
    const [r, qtb] = [dense(f.r), dense(f.qtb)];
    expect([...f.shape, r.rows]).toEqual([a.rows, a.cols, Math.min(a.rows, a.cols)]);
    kit.expectNear(r, r.triangle('U'), 0);
    kit.expectNear(product(r.adjoint(), r), product(a.adjoint(), a), 200, a.rows);
    kit.expectNear(product(r.adjoint(), qtb), product(a.adjoint(), b), 200, a.rows);
    const squares = (x: Dense, j: number): number => product(x.adjoint(), x).get(j, j).re;
    const lost = f.residualNorms.map((size, j) => size ** 2 + squares(qtb, j));
    kit.expectNear(lost, [squares(b, 0), squares(b, 1)], 200, a.rows);
    if (!f.q) return;
    kit.expectOrthonormal(f.q);
    kit.expectNear(product(dense(f.q).block(0, 0, a.rows, r.rows), r), a, 400, 1);
  }

  test.each([
    [9, 5, 4, 16],
    [4, 7, 3, 16],
    [0, 0, 2, 12],
    [85, 70, 36, 4],
  ])('random updates of %i×%i by up to %i lines', (m, n, most, rounds) => {
    const random = new Random(m + 1);
    let [a, b] = [dense(kit.random(m, n)), dense(kit.random(m, 2))];
    let f = updatableQR(kit.matrix(a), { b: kit.matrix(b) });
    for (let round = 0; round < rounds; round++) {
      const [isRows, isInsertion] = [round % 2 === 0, round % 4 < 2];
      const length = isRows ? a.rows : a.cols;
      const count = Math.min(random.integer(most > 9 ? 30 : 0, most), isInsertion ? most : length);
      const at = random.integer(0, most > 9 ? 9 : isInsertion ? length : length - count);
      const [rows, sides, cols] = [
        kit.random(count, a.cols),
        kit.random(count, 2),
        kit.random(a.rows, count),
      ];
      const update = (q: boolean): typeof f => {
        if (isRows)
          return isInsertion
            ? f.insertRows(at, rows, { b: sides, q })
            : f.deleteRows(at, count, { q });
        return isInsertion ? f.insertColumns(at, cols, { q }) : f.deleteColumns(at, count, { q });
      };
      const removed = isInsertion ? 0 : count;
      const added = (block: Matrix<Scalar>) => (isInsertion ? dense(block) : undefined);
      if (isRows)
        [a, b] = [spliced(a, at, removed, added(rows)), spliced(b, at, removed, added(sides))];
      else a = spliced(a.transpose(), at, removed, added(cols.transpose())).transpose();
      const lean = update(false);
      expect(lean.q).toBeNull();
      expectFactors(lean, a, b);
      f = update(true);
      expectFactors(f, a, b);
    }
  });
});

test('a stream of rows without Q solves the whole problem', () => {
  const gallery = new Gallery();
  const [a, b] = [gallery.uniform(30, 4), gallery.vector(30)];
  let f = updatableQR([a.row(0)], { b: [b[0]], q: false });
  expect(() => f.solve()).toThrow(ShapeError);
  for (let i = 1; i < 30; i++) f = f.insertRows(i, [a.row(i)], { b: [b[i]] });
  const { x } = lstsq(a, b);
  expectNear(f.solve(), x, 200);
  expectNear(f.residualNorms, [Math.hypot(...product(a, x).minus(dense(b)).re)]);
  expect(() => f.deleteRows(0)).toThrow(ArgumentError);
  expect(() => f.insertColumns(0, b)).toThrow(ArgumentError);
  expect(() => f.deleteColumns(0, 1, { q: true })).toThrow(ArgumentError);
});

test('bad updates are refused, and complex ones promote', () => {
  const f = updatableQR(
    [
      [1, 0],
      [1, 1],
      [1, 2],
    ],
    { b: [1, 2, 3] },
  );
  expect(() => f.insertRows(0, [[1, 2]])).toThrow(ArgumentError);
  expect(() => f.insertRows(0, [[1, 2, 3]], { b: [1] })).toThrow(ShapeError);
  expect(() => f.insertRows(0, [[1, 2]], { b: [[1, 2]] })).toThrow(ShapeError);
  expect(() => f.deleteColumns(1, 2)).toThrow(ArgumentError);
  expect(() => f.insertColumns(2, [2, 3, 4]).solve()).toThrow(SingularMatrixError);
  expect(() => updatableQR([[1]]).solve()).toThrow(ArgumentError);
  expectNear(f.insertColumns(0, [{ re: 0, im: 1 }, 0, 0]).solve(), [0, 1, 1], 64);
  expectNear(f.solve(), [1, 1]);
});

// A fifth of the published sizes.
test.each([
  [80, 10, 0],
  [100, 20, 30],
  [120, 30, 90],
])('deleting and reinserting columns of 100×%i', (n, p, at) => {
  const gallery = new Gallery(n);
  const raw = gallery.uniform(100, n);
  const a = raw.mul(100 / norm(raw));
  const block = a.slice(null, [at, at + p]);
  const published = new Map([
    [5, 5e-15],
    [50, 2.4e-14],
    [500, 1.3e-13],
  ]);
  let f = updatableQR(a);
  for (let round = 1; round <= (p === 10 ? 500 : 50); round++) {
    f = f.deleteColumns(at, p).insertColumns(at, block);
    const figure = published.get(round);
    if (!figure) continue;
    const error = norm2(times((f.q as Matrix).slice(null, [0, f.r.rows]), f.r).sub(a)) / norm2(a);
    expectFigure(`QR updating, n = ${n}, ${round} times`, error, SLACK * figure);
  }
});
