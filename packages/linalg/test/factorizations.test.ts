import { inspect } from 'node:util';
import { abs } from '@mathkern/core/internal';
import { Dense } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  cholesky,
  cond,
  eigh,
  inv,
  ldl,
  lstsq,
  lu,
  Matrix,
  NotHermitianError,
  NotPositiveDefiniteError,
  qr,
  ShapeError,
  SingularMatrixError,
  slogdet,
  svd,
} from '../dist/index.js';
import { dense, everywhere, expectNear, product, thrown } from './matrices.js';

const SHAPES = [
  [1, 1],
  [6, 6],
  [9, 4],
  [4, 9],
  [55, 55],
];

/** The estimate of ‖A⁻¹‖ is a lower bound, and rarely off by a factor of 3. */
function expectEstimate(rcond: number, exact: number): void {
  expect(rcond * exact).toBeGreaterThan(0.99);
  expect(rcond * exact).toBeLessThan(3);
}

test('real factors solve for complex and wider right-hand sides', () => {
  const a = Matrix.from(
    [
      [4, 2],
      [2, 5],
    ],
    { dtype: 'float32' },
  );
  for (const { solve } of [lu(a), cholesky(a), ldl(a), qr(a), svd(a)]) {
    const x = solve([
      { re: 4e100, im: 2e100 },
      { re: 2e100, im: 5e100 },
    ]);
    expectNear(
      x,
      [
        { re: 1e100, im: 0 },
        { re: 0, im: 1e100 },
      ],
      2 ** 33,
    );
  }
});

test('factors are independent of the input, and of the fields handed out', () => {
  const a = Matrix.from([
    [4, 2],
    [2, 5],
  ]);
  const factors = cholesky(a);
  expect(inspect(factors)).toMatch(/l: Matrix 2×2 float64 \[\s+2 {2}0\s+1 {2}2/);
  a.assign(0);
  factors.l.assign(0);
  expect(factors.solve([6, 7])).toEqual([1, 1]);
});

test('symmetry is checked, up to rounding, unless a triangle is named', () => {
  const a = [
    [4, 2],
    [Number.NaN, 5],
  ];
  expect(cholesky(a, { triangle: 'upper' }).l.toArray()).toEqual([
    [2, 0],
    [1, 2],
  ]);
  expect(() => cholesky(a, { triangle: 'lower' })).toThrow('a[1][0] is NaN');
  for (const routine of [cholesky, ldl, eigh]) {
    expect(() =>
      routine([
        [4, 2],
        [1, 5],
      ]),
    ).toThrow('a must be symmetric, but a[1][0] is 1 and a[0][1] is 2');
    expect(() => routine([[{ re: 1, im: 1 }]])).toThrow(NotHermitianError);
    expect(() =>
      routine([
        [1e12, 0, 0],
        [0, 4, 2],
        [0, 1, 5],
      ]),
    ).toThrow(NotHermitianError);
  }
  const hilbert = Matrix.fromFunction(6, 6, (i, j) => 1 / (i + j + 1));
  const inverse = inv(hilbert);
  expect(inverse.toArray()).not.toEqual(inverse.transpose().toArray());
  const { l } = cholesky(inverse);
  expectNear(product(l, l.transpose()).band(6, 0), dense(inverse).band(6, 0));
});

test('Cholesky and QR solve where only the units differ', () => {
  expect(
    cholesky([
      [2 ** 80, 0],
      [0, 2 ** -80],
    ]).solve([1, 1]),
  ).toEqual([2 ** -80, 2 ** 80]);
  expectNear(
    [
      qr([
        [1, 1e-30],
        [1, -1e-30],
        [0, 0],
      ]).solve([1, -1, 0])[1],
    ],
    [1e30],
  );
  expect(() =>
    cholesky([
      [1, 1],
      [1, 1 + 2 ** -52],
    ]).solve([1, 0]),
  ).toThrow(SingularMatrixError);
});

test('QR near overflow', () => {
  const { r } = qr([
    [1e308, 1e308],
    [1e308, -1e308],
  ]);
  expectNear(r.abs(), Dense.identity(2).scaled(Math.SQRT2 * 1e308));
});

everywhere((kit) => {
  test.each(SHAPES)('lu of %i×%i', (m, n) => {
    const [a, b] = [kit.random(m, n), kit.random(m, 2)];
    const { p, l, u, permutation, rcond, solve } = lu(a);
    kit.expectNear(product(p, l, u), a, 16 * n);
    kit.expectNear(
      product(l, u),
      permutation.map((i) => a.row(i)),
      16 * n,
    );
    kit.expectNear(l, dense(l).band(m, 0), 0);
    kit.expectNear(u, dense(u).band(0, n), 0);
    if (m !== n) return expect(() => solve(b)).toThrow(ShapeError);
    kit.expectSolves(a, solve(b), b);
    kit.expectSolves(a.adjoint(), solve(b, { adjoint: true }), b);
    expectEstimate(rcond, cond(a, 1));
  });

  test.each([1, 7, 55])('cholesky of order %i', (n) => {
    const [a, b] = [kit.definite(n), kit.random(n, 2)];
    const { l, logDet, rcond, solve } = cholesky(a);
    kit.expectNear(product(l, l.adjoint()), a, 16);
    kit.expectNear(cholesky(a, { triangle: 'upper' }).l, dense(l).band(n, 0), 0);
    kit.expectSolves(a, solve(b), b);
    kit.expectNear([logDet], [slogdet(a).logAbsDet], 16);
    expectEstimate(rcond, cond(a, 1));
    const error = thrown(() => cholesky(a.set(n - 1, n - 1, -1)));
    expect(error).toBeInstanceOf(NotPositiveDefiniteError);
    expect(error).toMatchObject({ order: n, argument: 'a' });
  });

  test.each([
    ['rook', 8],
    ['rook', 60],
    ['bunch-kaufman', 60],
  ] as const)('ldl by %s of order %i', (pivoting, n) => {
    const a = kit.hermitian(n).map((value, i, j) => (i === j ? 0 : value));
    const b = kit.random(n, 2);
    const { l, d, permutation, inertia, rcond, solve } = ldl(a, { pivoting });
    const permuted = Dense.of(n, n, (i, j) => a.get(permutation[i], permutation[j]));
    kit.expectNear(product(l, d, l.adjoint()), permuted, 16 * n);
    kit.expectSolves(a, solve(b), b);
    const negative = eigh(a).values.filter((value) => value < 0).length;
    expect(inertia).toEqual({ positive: n - negative, negative, zero: 0 });
    expectEstimate(rcond, cond(a, 1));
  });

  test.each(SHAPES)('qr of %i×%i', (m, n) => {
    const [a, b] = [kit.random(m, n), kit.random(m, 2)];
    for (const [full, pivoting] of [
      [false, false],
      [true, true],
    ]) {
      const { q, r, permutation, solve } = qr(a, { full, pivoting });
      expect(q.shape).toEqual([m, full ? m : Math.min(m, n)]);
      kit.expectOrthonormal(q);
      kit.expectNear(
        product(q, r),
        Dense.of(m, n, (i, j) => a.get(i, permutation[j])),
        16 * m,
      );
      kit.expectNear(r, dense(r).band(0, n), 0);
      const sizes = r.diagonal().map(abs);
      if (pivoting) expect(sizes).toEqual(sizes.toSorted((x, y) => y - x));
      if (m < n) expect(() => solve(b)).toThrow(/use lstsq/);
      else kit.expectNear(solve(b), lstsq(a, b).x, 32 * cond(a));
    }
  });

  test('a singular matrix is factored, but does not solve', () => {
    const a = kit.matrix([
      [1, 2],
      [2, 4],
    ]);
    expect(ldl(a).inertia).toEqual({ positive: 1, negative: 0, zero: 1 });
    expect(lu(a).rcond).toBe(0);
    for (const { solve } of [lu(a), ldl(a), qr(a)])
      expect(() => solve([1, 2])).toThrow(SingularMatrixError);
  });
});
