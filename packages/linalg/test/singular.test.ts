import { Dense } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  ArgumentError,
  cond,
  lstsq,
  Matrix,
  norm,
  nullSpace,
  OverflowError,
  pinv,
  rank,
  SingularMatrixError,
  solve,
  svd,
} from '../dist/index.js';
import { dense, everywhere, expectNear, product } from './matrices.js';

test('norms and condition numbers', () => {
  const a = [
    [3, 0],
    [-4, 5],
  ];
  const norms = ([undefined, 1, 2, Infinity, 'nuc', 'max'] as const).map((kind) => norm(a, kind));
  expectNear(norms, [Math.sqrt(50), 7, Math.sqrt(45), 9, Math.sqrt(80), 5]);
  expectNear(
    ([2, 1, Infinity, 'fro'] as const).map((kind) => cond(a, kind)),
    [3, 4.2, 4.2, 10 / 3],
  );
  expectNear(
    [undefined, 1, 3, Infinity].map((p) => norm([3, -4], p)),
    [5, 7, Math.cbrt(91), 4],
  );
  expect([
    cond([[0]]),
    cond(
      [
        [1, 2],
        [2, 4],
      ],
      1,
    ),
  ]).toEqual([Infinity, Infinity]);
  expect(() => norm(a, 3)).toThrow(ArgumentError);
});

test('norms at the ends of the range', () => {
  for (const x of [2e20, 2e-28, 3e38])
    expect(norm(Float32Array.of(x, x, x, x))).toBe(2 * Math.fround(x));
  for (const x of [1e-300, 1e300])
    expectNear(
      [norm([3 * x, 4 * x]), norm([[3 * x, 4 * x]]), norm([5 * x], 3)],
      [5 * x, 5 * x, 5 * x],
    );
  const huge = [
    [1.5e308, 1.5e308],
    [1.5e308, -1.5e308],
  ];
  expectNear([rank(huge), cond(huge), cond(huge, 1), cond([[5e-324]], 1)], [2, 1, 2, 1]);
  expect(() => norm(huge)).toThrow(OverflowError);
  expect(() => svd(huge)).toThrow(OverflowError);
});

test('rtol is relative to the largest singular value', () => {
  const a = Matrix.diagonal([1e-100, 1e-105]);
  expect([rank(a), rank(a, { rtol: 1e-3 }), nullSpace(a, { rtol: 1e-3 }).cols]).toEqual([2, 1, 1]);
  expectNear(lstsq(a, [1, 1], { rtol: 1e-3 }).x, [1e100, 0]);
  expectNear(pinv(a, { rtol: 1e-3 }), Dense.diagonal([1e100, 0]));
});

everywhere((kit) => {
  test.each([
    [1, 1],
    [7, 3],
    [3, 7],
    [40, 40],
    [70, 30],
  ])('svd of %i×%i', (m, n) => {
    const a = kit.random(m, n);
    for (const full of [false, true]) {
      const { u, s, v } = svd(a, { full });
      expect([u.cols, v.cols]).toEqual(full ? [m, n] : [s.length, s.length]);
      kit.expectOrthonormal(u);
      kit.expectOrthonormal(v);
      kit.expectNear(
        product(u, Dense.diagonal(s, u.cols, v.cols), v.adjoint()),
        a,
        16 * Math.max(m, n),
      );
      expect(s).toEqual(s.toSorted((x, y) => y - x));
      kit.expectNear(svd(a, { vectors: false }).s, s, 4 * Math.max(m, n));
    }
  });

  test('exact rank loss', () => {
    const { u, s, v } = svd(
      kit.matrix([
        [1, 2],
        [2, 4],
      ]),
    );
    kit.expectNear(s, [5, 0], 8);
    kit.expectOrthonormal(u);
    kit.expectOrthonormal(v);
    const zeros = kit.matrix(new Dense(3, 2));
    expect(rank(zeros)).toBe(0);
    kit.expectNear(pinv(zeros), new Dense(2, 3), 0);
    kit.expectOrthonormal(nullSpace(zeros));
    expect(lstsq(zeros, [2, 3, 6])).toMatchObject({ rank: 0, residualNorm: 7 });
  });

  test('the pseudo-inverse of a matrix of rank 2, at any scale', () => {
    const a = kit.matrix([
      [8, 9, 8, 9],
      [5, 6, 5, 6],
      [8, 9, 8, 9],
      [5, 6, 5, 6],
    ]);
    const expected = dense([
      [6, -9, 6, -9],
      [-5, 8, -5, 8],
      [6, -9, 6, -9],
      [-5, 8, -5, 8],
    ]).scaled(1 / 12);
    const b = kit.random(4, 2);
    for (const factor of [1, ...kit.extremes]) {
      const scaled = a.mul(factor);
      expect(rank(scaled)).toBe(2);
      kit.expectNear(pinv(scaled).mul(factor), expected, 500);
      kit.expectNear(lstsq(scaled, b.mul(factor)).x, product(expected, b), 500);
      kit.expectNear(svd(scaled).solve(b.mul(factor)), product(expected, b), 500);
      expect(() => solve(scaled, b)).toThrow(SingularMatrixError);
    }
  });

  test.each([
    [12, 5, 5],
    [12, 7, 3],
    [5, 12, 5],
    [30, 40, 6],
  ])('least squares of %i×%i and rank %i', (m, n, r) => {
    const a = kit.matrix(product(kit.random(m, r), kit.random(r, n)));
    const b = kit.random(m, 1);
    const { x, residualNorm, singularValues, rank: found } = lstsq(a, b);
    const kernel = nullSpace(a);
    expect([found, rank(a), kernel.cols]).toEqual([r, r, n - r]);
    kit.expectOrthonormal(kernel);
    kit.expectNear(product(a, kernel), new Dense(m, n - r), 16, singularValues[0]);
    const residual = dense(b).minus(product(a, x));
    const size = singularValues[0] * norm(x) + norm(b);
    kit.expectNear(product(a.adjoint(), residual), new Dense(n, 1), 32, singularValues[0] * size);
    kit.expectNear(
      product(kernel.adjoint(), x),
      new Dense(n - r, 1),
      32,
      (norm(x) * singularValues[0]) / singularValues[r - 1],
    );
    kit.expectNear(residualNorm, [Math.hypot(...residual.re, ...residual.im)], 16, size);
  });
});
