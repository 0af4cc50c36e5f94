import { abs } from '@mathkern/core/internal';
import { Dense } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  aasen,
  cond,
  eigh,
  eighPositiveDefinite,
  ldl,
  ldlTridiagonal,
  Matrix,
  NotPositiveDefiniteError,
  norm,
  pivotedCholesky,
  polar,
  SingularMatrixError,
  svd,
  svdJacobi,
} from '../../dist/index.js';
import { dense, everywhere, expectNear, product } from '../matrices.js';
import {
  exactMatrix,
  exactSolve,
  expectFigure,
  Gallery,
  geometric,
  hilbert,
  list,
  norm2,
  permuted,
  report,
  SLACK,
  square,
  symmetrized,
  times,
  U,
} from './experiments.js';

everywhere((kit) => {
  test('pivotedCholesky finds the rank and a factor', () => {
    const half = kit.random(20, 7);
    const a = kit.matrix(product(half, half.adjoint()));
    const { l, permutation, rank } = pivotedCholesky(a);
    expect([rank, l.dtype]).toEqual([7, kit.dtype]);
    kit.expectNear(l, dense(l).triangle('L'), 0);
    kit.expectNear(product(l, l.adjoint()), permuted(a, permutation), 100);
  });

  test.each([1, 2, 9, 70])('aasen factors and solves at order %i', (n) => {
    const [a, b] = [kit.hermitian(n), kit.random(n, 2)];
    const { l, t, permutation, solve } = aasen(a);
    kit.expectNear(t, dense(t).band(1, 1), 0);
    kit.expectNear(product(l, t, l.adjoint()), permuted(a, permutation), 32 * n);
    kit.expectSolves(a, solve(b), b);
  });

  test.each([
    [12, 7, 7],
    [7, 12, 7],
    [9, 6, 3],
  ])('svdJacobi of %i×%i with %i columns in use', (m, n, used) => {
    const a = kit.matrix(dense(kit.random(m, n)).map((x, _, j) => (j < used || m < n ? x : 0)));
    const { u, s, v } = svdJacobi(a);
    kit.expectOrthonormal(u);
    kit.expectOrthonormal(v);
    kit.expectNear(s, svd(a).s, 100);
    kit.expectNear(product(u, Dense.diagonal(s), v.adjoint()), a, 100);
  });

  test('eighPositiveDefinite gives ascending eigenpairs', () => {
    const a = kit.definite(12);
    const { values, vectors } = eighPositiveDefinite(a);
    kit.expectOrthonormal(vectors);
    kit.expectNear(values, eigh(a).values, 100);
    kit.expectNear(product(a, vectors), product(vectors, Dense.diagonal(values)), 200);
  });

  test('polar gives the factors that the SVD implies, at any scale', () => {
    const a = kit.random(12, 8);
    const { u, v } = svdJacobi(a);
    for (const size of [1, ...kit.extremes]) {
      const factors = polar(a.mul(size));
      kit.expectNear(factors.u, product(u, v.adjoint()), 200);
      kit.expectNear(product(factors.u, factors.h), a.mul(size), 100);
    }
  });
});

test.each([
  [70, 4.6e-15],
  [100, 9.3e-15],
])('pivoted Cholesky: the published matrices of order %i', (n, published) => {
  const gallery = new Gallery(n);
  let [worst, overstated] = [0, 0];
  for (const rank of [0.2, 0.3, 0.5, 0.9].map((share) => Math.round(share * n))) {
    const q = gallery.orthogonal(n);
    for (const kappa of [1, 1e3, 1e6, 1e9, 1e12]) {
      const spectra = [
        list(rank, (i) => (i < rank - 1 ? 1 : 1 / kappa)),
        list(rank, (i) => (i ? 1 / kappa : 1)),
        geometric(rank, kappa),
      ];
      for (const a of spectra.map((values) => gallery.withEigenvalues(n, values, q))) {
        const found = pivotedCholesky(a);
        // The published tolerance is so near the rounding errors of A that one may pass for a pivot.
        expect([rank, rank + 1]).toContain(found.rank);
        overstated += found.rank - rank;
        expect(pivotedCholesky(a, { tolerance: 4 * n * U }).rank).toBe(rank);
        worst = Math.max(
          worst,
          norm2(times(found.l, found.l.transpose()).sub(permuted(a, found.permutation))),
        );
      }
    }
  }
  report(`pivoted Cholesky, n = ${n}, ranks overstated`, overstated);
  expectFigure(`pivoted Cholesky, n = ${n}`, worst, SLACK * published);
});

test('pivotedCholesky refuses an indefinite matrix whose pivots suggest rank 1', () => {
  for (const a of [
    [
      [1, 0, 0],
      [0, 0, 1],
      [0, 1, 0],
    ],
    [[-1]],
    [
      [0, 1],
      [1, 0],
    ],
  ])
    expect(() => pivotedCholesky(a)).toThrow(NotPositiveDefiniteError);
  expect(
    pivotedCholesky([
      [0, 0],
      [0, 0],
    ]).rank,
  ).toBe(0);
  expect(
    pivotedCholesky(
      [
        [1, 0],
        [0, 1e-4],
      ],
      { tolerance: 1e-3 },
    ).rank,
  ).toBe(1);
});

test("Bunch-Kaufman's L is unbounded; rook's and Aasen's are not", () => {
  const epsilon = 2 ** -30;
  const hard = [
    [0, epsilon, 0],
    [epsilon, 0, 1],
    [0, 1, 1],
  ];
  const unbounded = ldl(hard, { pivoting: 'bunch-kaufman' });
  expect([unbounded.permutation, unbounded.l.get(2, 0)]).toEqual([[0, 1, 2], 1 / epsilon]);

  const gallery = new Gallery();
  const largest = (a: Matrix): number => dense(a).maxAbs();
  for (const a of [Matrix.from(hard), ...list(20, () => symmetrized(gallery.uniform(30)))]) {
    const n = a.rows;
    const rook = ldl(a);
    expect(largest(rook.l)).toBeLessThanOrEqual(2.781);
    for (const [k, coupling] of rook.d.diagonal(1).entries())
      if (coupling !== 0) expect(cond(rook.d.slice([k, k + 2], [k, k + 2]), 2)).toBeLessThan(4.562);

    const { l, t, permutation } = aasen(a);
    expect(largest(l)).toBe(1);
    expect(largest(t)).toBeLessThanOrEqual(4 ** (n - 2) * largest(a));
    const error = times(l, t, l.transpose()).sub(permuted(a, permutation)).abs();
    const bound = times(l.abs(), t.abs(), l.abs().transpose()).mul((n + 3) * U);
    expect(Math.max(...error.sub(bound).toFlat())).toBeLessThanOrEqual(0);
  }
  expect(() =>
    aasen([
      [1, 2],
      [2, 4],
    ]).solve([1, 1]),
  ).toThrow(SingularMatrixError);
});

test("Bunch's tridiagonal factorization is stable and gives the inertia", () => {
  const gallery = new Gallery();
  for (const [n, size] of [
    [1, 1],
    [2, 0],
    [10, 0],
    [30, 1e-9],
    [31, 0.3],
    [30, 1],
  ]) {
    const [diagonal, off, b] = [
      gallery.vector(n).map((x) => x * size),
      gallery.vector(n - 1),
      gallery.vector(n),
    ];
    const t = square(n, (i, j) =>
      i === j ? diagonal[i] : Math.abs(i - j) === 1 ? off[Math.min(i, j)] : 0,
    );
    const { l, d, inertia, solve } = ldlTridiagonal(diagonal, off);
    expectNear(product(l, d, l.transpose()), t, 16);
    const positive = eigh(t).values.filter((value) => value > 0).length;
    expect(inertia).toEqual({ positive, negative: n - positive, zero: 0 });
    for (const side of [b, b.map((re) => ({ re, im: 1 }))]) {
      const x = solve(side);
      expectNear(product(t, x), side, 32, undefined, Math.max(...x.map(abs)));
    }
  }
  const singular = ldlTridiagonal([0, 0, 0], [1, 1]);
  expect(singular.inertia).toEqual({ positive: 1, negative: 1, zero: 1 });
  expect(() => singular.solve([1, 1, 1])).toThrow(SingularMatrixError);
});

/** The small singular values of A are the reciprocals of the large ones of its exact inverse. */
function worstRelativeError(a: Matrix, values: number[]): number {
  const large = svd(a).s;
  const small = svd(exactSolve(exactMatrix(a), exactMatrix(Matrix.identity(a.rows))))
    .s.map((s) => 1 / s)
    .reverse();
  const reference = large.map((s, i) => (s > 1e-6 * large[0] ? s : small[i]));
  return Math.max(...values.map((s, i) => Math.abs(s / reference[i] - 1)));
}

test('one-sided Jacobi on the Hilbert matrix of order 10', () => {
  const { u, s, v, sweeps } = svdJacobi(hilbert(10));
  const departure = (q: Matrix): number => norm2(times(q.transpose(), q).sub(Matrix.identity(10)));
  expectFigure('Jacobi SVD, sweeps', sweeps, 9);
  expectFigure('Jacobi SVD, relative error', worstRelativeError(hilbert(10), s), SLACK * 4.7e-5);
  expectFigure('Jacobi SVD, U', departure(u), SLACK * 5.2e-16);
  expectFigure('Jacobi SVD, V', departure(v), SLACK * 3e-15);
});

test('Jacobi is relatively accurate on graded matrices', () => {
  const grades = [1e-20, 1, 1e-20, 1, 1e-20, 1];
  const x = new Gallery().withEigenvalues(6, geometric(6, 4));
  for (const a of [x.mul(grades), x.mul(grades).transpose()])
    expect(worstRelativeError(a, svdJacobi(a).s)).toBeLessThan(100 * U);
  const a = symmetrized(x.mul(grades).transpose().mul(grades));
  expect(worstRelativeError(a, eighPositiveDefinite(a).values.reverse())).toBeLessThan(100 * U);
  expect(() =>
    eighPositiveDefinite([
      [1, 2],
      [2, 1],
    ]),
  ).toThrow(NotPositiveDefiniteError);
});

test('exact rank loss: svdJacobi completes its bases, and polar refuses', () => {
  const { u, s } = svdJacobi([
    [1, 2],
    [2, 4],
  ]);
  expectNear(s, [5, 0]);
  expectNear(product(u.transpose(), u), Dense.identity(2));
  expect(() =>
    polar([
      [1, 2],
      [2, 4],
    ]),
  ).toThrow(SingularMatrixError);
});

test('polar is backward stable at a condition number of 1e12', () => {
  const a = new Gallery().withSingularValues(20, 10, geometric(10, 1e12));
  const { u, h } = polar(a);
  expect(norm(times(u, h).sub(a))).toBeLessThan(200 * U);
  expectNear(product(u.transpose(), u), Dense.identity(10), 40);
  expect(eigh(h).values[0] * 1e12).toBeCloseTo(1, 2);
});
