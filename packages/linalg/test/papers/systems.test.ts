import { expect, test } from 'vitest';
import {
  ArgumentError,
  lstsq,
  lstsqConstrained,
  lstsqWeighted,
  Matrix,
  matmulStrassen,
  norm,
  qr,
  SingularMatrixError,
  solveStrassen,
} from '../../dist/index.js';
import { dense, everywhere, expectNear, product } from '../matrices.js';
import {
  exactMatrix,
  exactSolve,
  exactTimes,
  expectFigure,
  Gallery,
  list,
  nearest,
  report,
  square,
  times,
  U,
} from './experiments.js';

const METHODS = ['elimination', 'qr', 'weighting'] as const;

everywhere((kit) => {
  test('Strassen multiplies and solves at odd sizes', () => {
    const [a, b, c] = [kit.random(23, 19), kit.random(19, 21), kit.random(23)];
    kit.expectNear(matmulStrassen(a, b, { cutoff: 3 }), product(a, b), 500);
    for (const refinements of [0, 5])
      kit.expectSolves(c, solveStrassen(c, a, { cutoff: 3, blockSize: 9, refinements }).x, a);
  });

  test('lstsqWeighted solves the weighted problem', () => {
    const [a, b, weights] = [kit.random(14, 5), kit.random(14, 2), list(14, (i) => i % 4)];
    const weigh = (x) => x.transpose().mul(weights).transpose();
    kit.expectNear(lstsqWeighted(a, b, weights), lstsq(weigh(a), weigh(b)).x, 400);
  });

  test.each(METHODS)('lstsqConstrained by %s meets the conditions for a minimum', (method) => {
    for (const [m, p] of [
      [14, 3],
      [3, 3],
      [4, 6],
      [9, 0],
    ]) {
      const [a, b, c, d] = [kit.random(m, 6), kit.random(m, 2), kit.random(p, 6), kit.random(p, 2)];
      const x = lstsqConstrained(a, b, c, d, { method });
      kit.expectSolves(c, x, d);
      const free = qr(c.adjoint(), { full: true }).q.slice(null, [p]);
      const gradient = (y) => product(free.adjoint(), a.adjoint(), y);
      kit.expectNear(gradient(product(a, x)), gradient(b), 100, m * Math.max(1, dense(x).maxAbs()));
    }
  });
});

test("Strassen's error is within its normwise bound, and only that", () => {
  const gallery = new Gallery();
  const [a, b] = [gallery.uniform(32), gallery.uniform(32)];
  const expected = exactTimes(exactMatrix(a), exactMatrix(b)).map((row) => row.map(nearest));
  for (const cutoff of [2, 8]) {
    const bound = (32 / cutoff) ** Math.log2(12) * (cutoff ** 2 + 5 * cutoff) - 5 * 32;
    expectNear(matmulStrassen(a, b, { cutoff }), expected, bound, undefined, 1);
  }
  const graded = [
    [1, 1e-10],
    [1e-10, 1e-20],
  ];
  const corner = (cutoff: number): number =>
    matmulStrassen(Matrix.identity(2), graded, { cutoff }).get(1, 1);
  expect(corner(2)).toBe(1e-20);
  expect(Math.abs(corner(1) / 1e-20 - 1)).toBeGreaterThan(0.5);
});

const binomial = (n: number, k: number): number => (k ? (binomial(n - 1, k - 1) * n) / k : 1);

test.each([
  ['pascal(8)', square(8, (i, j) => binomial(i + j, j)), 1e-15],
  ['triw(16, -5)ᵀ', square(16, (i, j) => (i < j ? 0 : i === j ? 1 : -5)), 1e-12],
])('refinement repairs the fast factorization of %s', (name, a, leastBefore) => {
  const b = new Gallery().vector(a.rows).map(Math.abs);
  const error = (refinements?: number): number =>
    solveStrassen(a, b, { cutoff: 1, blockSize: 2, refinements }).backwardErrors[0];
  report(`${name}, one step`, error(1));
  expect(report(`${name}, unrefined`, error(0))).toBeGreaterThan(leastBefore);
  expectFigure(`${name}, refined`, error(), 2.2e-16);
});

test('block LU does not invert its diagonal blocks', () => {
  const t = square(16, (i, j) => (i > j ? 0 : i === j ? 1 : -2));
  const a = times(t.transpose(), t);
  const b = new Gallery().uniform(16, 1);
  const { x } = solveStrassen(a, b, { cutoff: 1, blockSize: 15, refinements: 0, minRcond: 0 });
  expectFigure('block LU, residual', norm(times(a, x).sub(b)) / (norm(a) * norm(x)), 16 * U);
  expect(() =>
    solveStrassen(
      [
        [1, 2],
        [2, 4],
      ],
      [1, 1],
    ),
  ).toThrow(SingularMatrixError);
});

/** The solution of [AᵀA Cᵀ; C 0]·[x; y] = [Aᵀb; d], in exact arithmetic. */
function exactMinimum(a: Matrix, b: Matrix, c: Matrix, d: Matrix): number[] {
  const [transposed, constraints, columns] = [a.transpose(), c, c.transpose()].map(exactMatrix);
  const top = exactTimes(transposed, exactMatrix(a)).map((row, i) => [...row, ...columns[i]]);
  const bottom = constraints.map((row) => [...row, ...list(c.rows, () => 0n)]);
  const right = [...exactTimes(transposed, exactMatrix(b)), ...exactMatrix(d)];
  return exactSolve([...top, ...bottom], right)
    .flat()
    .slice(0, a.cols);
}

test('rows scaled from 1 to 1e12 cost no accuracy', () => {
  const gallery = new Gallery();
  const graded = (rows: number, cols: number): Matrix =>
    gallery.uniform(rows, cols).map((value, i, j) => (i < rows - 2 ? value : j ? value * 1e12 : 0));
  const [a, b, c, d] = [
    graded(12, 6),
    graded(12, 2).slice(null, [1]),
    graded(3, 6),
    graded(3, 2).slice(null, [1]),
  ];
  const expected = exactMinimum(a, b, c.slice([0, 0]), d.slice([0, 0]));
  const error = (x: Matrix, reference: number[]): number =>
    norm(x.transpose().sub(reference)) / norm(reference);
  expectFigure('weighted least squares', error(lstsqWeighted(a, b), expected), 100 * U);
  expect(error(qr(a).solve(b), expected)).toBeGreaterThan(1e-8);
  for (const method of ['elimination', 'weighting'] as const)
    expectFigure(
      `constrained by ${method}`,
      error(lstsqConstrained(a, b, c, d, { method }), exactMinimum(a, b, c, d)),
      1000 * U,
    );
});

test('problems without a unique answer are refused', () => {
  const a = [
    [1, 2],
    [3, 6],
    [5, 1],
  ];
  expect(() => lstsqWeighted(a, [1, 2, 3], [1, 1e9, 0])).toThrow(SingularMatrixError);
  expect(() => lstsqWeighted(a, [1, 2, 3], [1, -1, 1])).toThrow(ArgumentError);
  for (const method of METHODS) {
    expect(() => lstsqConstrained(a, [1, 2, 3], a.slice(0, 2), [1, 1], { method })).toThrow(
      /rows of c/,
    );
    expect(() => lstsqConstrained(a, [1, 2, 3], a, [1, 1, 1], { method })).toThrow(/rows of c/);
    expect(() => lstsqConstrained([a[0]], [1], [a[1]], [1], { method })).toThrow(/a over c/);
  }
});
