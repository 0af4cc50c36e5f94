import { abs, div, mul, type Scalar } from '@mathkern/core/internal';
import { Dense } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  cond,
  det,
  eig,
  inv,
  LinAlgError,
  lu,
  Matrix,
  OverflowError,
  SingularMatrixError,
  slogdet,
  solve,
  solveBanded,
  solveSylvester,
} from '../dist/index.js';
import { dense, everywhere, expectNear, product, thrown } from './matrices.js';

const hilbert = (n: number) => Matrix.fromFunction(n, n, (i, j) => 1 / (i + j + 1));

test('the result is shaped like the right-hand side', () => {
  const a = [
    [2, 1],
    [1, 3],
  ];
  expect(solve(a, [3, 5])).toEqual([0.8, 1.4]);
  expect(solve(a, Float32Array.of(3, 5))).toEqual([0.8, 1.4]);
  expect(solve(a, [[3], [5]]).toArray()).toEqual([[0.8], [1.4]]);
  expect(solve([[2]], [{ re: 2, im: 4 }])).toEqual([{ re: 1, im: 2 }]);
  expect(() => solve(a, [1, 2, 3])).toThrow('solve: b must have length 2, but has length 3');
  expect(() => solve([[1, 2]], [1])).toThrow('solve: a must be square, but is 1×2');
});

test('near singularity is an error with evidence, which minRcond moves', () => {
  const ones = Array(13).fill(1);
  const error = thrown(() => solve(hilbert(13), ones)) as SingularMatrixError;
  expect(error).toBeInstanceOf(SingularMatrixError);
  expect(error).toBeInstanceOf(LinAlgError);
  expect(error.rcond).toBeGreaterThan(0);
  expect(error.rcond).toBeLessThan(Number.EPSILON);
  const x = solve(hilbert(13), ones, { minRcond: 0 });
  expectNear(product(hilbert(13), x), ones, 32, undefined, dense(x).maxAbs());
  expect(() => solve(hilbert(6), ones.slice(7), { minRcond: 1e-4 })).toThrow(/below 1.0e-4/);
  expect(
    thrown(() =>
      solve(
        [
          [1, 2],
          [2, 4],
        ],
        [1, 2],
        { minRcond: 0 },
      ),
    ),
  ).toMatchObject({ pivot: 1, rcond: 0 });
});

test('the units of rows and columns do not count as ill condition', () => {
  expect(
    solve(
      [
        [1e-200, 0],
        [0, 1],
      ],
      [1e-200, 2],
    ),
  ).toEqual([1, 2]);
  expectNear(
    solve(
      [
        [1, 1e20],
        [1, 1],
      ],
      [1e20, 2],
    ),
    [1, 1],
  );
  const [large, small] = [2 ** 700, 2 ** -700];
  expect(
    solve(
      [
        [large, small],
        [large, 2 * small],
      ],
      [2, 3],
    ),
  ).toEqual([small, large]);
  expect(
    inv([
      [large, 0],
      [0, small],
    ]).diagonal(),
  ).toEqual([small, large]);
  expectNear(
    solve(
      [
        [1e308, 1e308],
        [-1e308, 1e308],
      ],
      [1e308, 0],
    ),
    [0.5, 0.5],
  );
  expect(
    solve(
      [
        [5e-324, 0],
        [0, 1e-323],
      ],
      [1e-323, 1e-323],
    ),
  ).toEqual([2, 1]);
  expectNear(
    solveBanded(
      [0, 1],
      [
        [0, 1e-200],
        [1e-200, 1],
      ],
      [2e-200, 1],
    ),
    [1, 1],
  );
  expect(() => solve([[1e-200]], [1e200])).toThrow(OverflowError);
});

test('pivots that double at each step do not spoil the answer', () => {
  const n = 80;
  const a = Matrix.fromFunction(n, n, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0));
  const x = Array.from({ length: n }, (_, i) => Math.sin(i));
  const b = [...product(a, x).re];
  expectNear(solve(a, b), x, 16 * n);
  expectNear(product(inv(a), b), x, 16 * n);
  expect(() => lu(a).solve(b)).toThrow(/grown too large/);
  const diagonals = Matrix.fromFunction(
    2 * n - 1,
    n,
    (row, j) => a.column(j)[row - n + 1 + j] ?? 0,
  );
  expect(() => solveBanded([n - 1, n - 1], diagonals, b)).toThrow(/grown too large/);
});

test('determinants across the range', () => {
  expect(
    det([
      [1, 2],
      [3, 4],
    ]),
  ).toBe(-2);
  expect(
    det([
      [1, 2],
      [2, 4],
    ]),
  ).toBe(0);
  expect(
    slogdet([
      [1, 2],
      [2, 4],
    ]),
  ).toEqual({ sign: 0, logAbsDet: -Infinity });
  expectNear([det(Matrix.diagonal([1e300, 1e300, 1e-300, 1e-300]))], [1]);
  expectNear(
    [
      det([
        [1e200, 1e200],
        [1e-200, 2e-200],
      ]),
    ],
    [1],
  );
  expectNear(
    [
      det([
        [2, 1e20, 1e20],
        [1, 1, 2],
        [1, 2, 1],
      ]),
    ],
    [2e20],
  );
  const huge = [
    [1e308, 1e308],
    [1e308, -1e308],
  ];
  expect(slogdet(huge).sign).toBe(-1);
  expectNear([slogdet(huge).logAbsDet], [Math.LN2 + 616 * Math.LN10]);
  expect(() => det(huge)).toThrow(/about 1e616.*slogdet/);
});

everywhere((kit) => {
  test.each([1, 5, 60])('solve and inv of order %i', (n) => {
    const [a, b] = [kit.random(n), kit.random(n, 3)];
    expect(solve(a, b).dtype).toBe(kit.dtype);
    kit.expectSolves(a, solve(a, b), b);
    kit.expectSolves(inv(a), a, Dense.identity(n));
    for (const factor of kit.extremes) kit.expectSolves(a, solve(a.mul(factor), b.mul(factor)), b);
  });

  test.each([3, 8, 30])('a rank one short of %i is singular, though no pivot may be zero', (n) => {
    const a = kit.matrix(product(kit.random(n, n - 1), kit.random(n - 1, n)));
    expect(() => solve(a, kit.random(n, 1))).toThrow(SingularMatrixError);
    expect(() => solve(a, a)).toThrow(SingularMatrixError);
    expect(() => inv(a)).toThrow(SingularMatrixError);
    expect(() => lu(a).solve(a)).toThrow(SingularMatrixError);
    expect(cond(a, 1)).toBeGreaterThan(1 / kit.precision.ulp);
  });

  test.each(['lower', 'upper'] as const)('only the %s triangle is read', (triangular) => {
    const t = dense(kit.definite(12)).triangle(triangular === 'lower' ? 'L' : 'U');
    const a = kit.matrix(t.map((value) => (value.re === 0 ? Number.NaN : value)));
    const b = kit.random(12, 2);
    for (const factor of [1, ...kit.extremes])
      kit.expectSolves(t, solve(a.mul(factor), b.mul(factor), { triangular }), b);
    expect(() => solve(a.set(4, 4, 0), b, { triangular })).toThrow('pivot 4 is zero');
  });

  test.each([
    [1, 1, 30],
    [0, 2, 9],
    [3, 0, 4],
    [4, 3, 2],
    [40, 2, 70],
  ])('a band with %i below and %i above', (below, above, n) => {
    const a = dense(kit.definite(n)).band(below, above);
    const diagonals = kit.matrix(
      Dense.of(below + above + 1, n, (row, j) => {
        const i = row - above + j;
        return i >= 0 && i < n ? a.get(i, j) : Number.NaN;
      }),
    );
    const b = kit.random(n, 2);
    for (const factor of [1, ...kit.extremes])
      kit.expectSolves(a, solveBanded([below, above], diagonals.mul(factor), b.mul(factor)), b);
    expect(() => solveBanded([below, above], diagonals.mul(0), b)).toThrow(SingularMatrixError);
    expect(() => solveBanded([below, above], diagonals.set(above, 1, Infinity), b)).toThrow(
      `diagonals[${above}][1] is Infinity`,
    );
  });

  test('a band with zeros on its diagonal needs pivoting', () => {
    const diagonals = kit.matrix([
      [0, 1, 2, 3],
      [0, 0, 0, 0],
      [4, 5, 6, 0],
    ]);
    kit.expectNear(solveBanded([1, 1], diagonals, kit.matrix([2, 10, 22, 18])), [1, 2, 3, 4], 8);
  });

  test('the determinant is the product of the eigenvalues', () => {
    const a = kit.random(7);
    const expected = eig(a).values.reduce<Scalar>(mul, 1);
    kit.expectNear([det(a)], [expected], 16 * cond(a));
    const { sign, logAbsDet } = slogdet(a);
    kit.expectNear(
      [sign, logAbsDet],
      [div(expected, abs(expected)), Math.log(abs(expected))],
      16 * cond(a),
    );
  });

  test('the Sylvester equation', () => {
    const [a, b, c] = [kit.random(9).add(kit.definite(9).div(4)), kit.random(4), kit.random(9, 4)];
    for (const factor of [1, ...kit.extremes]) {
      const x = solveSylvester(a.mul(factor), b.mul(factor), c.mul(factor));
      kit.expectNear(product(a, x).plus(product(x, b)), c, 200);
    }
    expect(() => solveSylvester(b, b.transpose().mul(-1), b)).toThrow(SingularMatrixError);
    expect(() => solveSylvester(a, b, c.transpose())).toThrow('c must be 9×4, but is 4×9');
  });
});
