import { abs, div, type Scalar } from '@mathkern/core/internal';
import { Dense } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  eig,
  eigh,
  Matrix,
  NotPositiveDefiniteError,
  norm,
  qz,
  SingularMatrixError,
  schur,
} from '../dist/index.js';
import { dense, everywhere, expectNear, product, type Values } from './matrices.js';

test('infinite eigenvalues come last, and a singular pencil is refused', () => {
  const { values } = eig(
    [
      [1, 0],
      [0, 6],
    ],
    {
      b: [
        [0, 0],
        [0, 2],
      ],
      vectors: false,
    },
  );
  expect(values).toEqual([
    { re: 3, im: 0 },
    { re: Infinity, im: 0 },
  ]);
  expect(() =>
    eig(
      [
        [1, 2],
        [2, 4],
      ],
      {
        b: [
          [3, 6],
          [1, 2],
        ],
      },
    ),
  ).toThrow(SingularMatrixError);
});

test('subsets of a diagonal matrix', () => {
  const a = Matrix.diagonal([3, 1, 4, 2]);
  expect(eigh(a, { indices: [-2], vectors: false })).toEqual({ values: [3, 4] });
  expect(eigh(a, { interval: [1, 3] }).values).toEqual([2, 3]);
  expect(eigh(a, { interval: [-Infinity, Infinity] }).values).toEqual([1, 2, 3, 4]);
  for (const none of [{ interval: [5, 6] }, { indices: [2, 2] }, { indices: [4] }] as const)
    expect(eigh(a, none).vectors.shape).toEqual([4, 0]);
  expect(() => eigh(a, { indices: [0, 5] })).toThrow('indices[1] must be an integer from -4 to 4');
  expect(() => eigh(a, { interval: [2, 1] })).toThrow('low < high');
  expect(() => eigh(a, { b: a.sub(2) })).toThrow(NotPositiveDefiniteError);
  expect(() =>
    eigh(
      [
        [1, 0],
        [0, 2],
      ],
      {
        b: [
          [1, 1],
          [1, 1 + 2 ** -52],
        ],
      },
    ),
  ).toThrow(SingularMatrixError);
});

test('a rotation has a conjugate pair', () => {
  const rotation = [
    [0, -1],
    [1, 0],
  ];
  expectNear(eig(rotation).values, [
    { re: 0, im: -1 },
    { re: 0, im: 1 },
  ]);
  expectNear(schur(rotation, { complex: true }).t.abs(), Dense.identity(2));
});

everywhere((kit) => {
  /** A·V = B·V·Λ, relative to the size of each term. */
  function expectPairs(a: Values, b: Values, values: Scalar[], vectors: Matrix<Scalar>): void {
    expect(vectors.cols).toBe(values.length);
    for (const [j, value] of values.entries()) {
      const v = dense(vectors.column(j));
      const size = (dense(a).maxAbs() + abs(value) * dense(b).maxAbs()) * v.maxAbs();
      kit.expectNear(product(a, v), product(b, v).scaled(value), 16 * v.rows, size);
    }
  }

  test('values are paired with their vectors, in order', () => {
    const a = kit.matrix([
      [0, 1, -2],
      [3, 2, 2],
      [1, 1, 4],
    ]);
    for (const factor of [1, ...kit.extremes]) {
      const { values, vectors } = eig(a.mul(factor));
      kit.expectNear(
        values.map((value) => div(value, factor)),
        [-1, 3, 4],
        100,
      );
      const scaled = vectors
        .div([vectors.get(0, 0), vectors.get(2, 1), vectors.get(2, 2)])
        .mul([1, 4, 5]);
      kit.expectNear(
        scaled.transpose(),
        [
          [1, -1, 0],
          [-3, -1, 4],
          [-2, 2, 5],
        ],
        100,
      );
    }
    const diagonal = kit.matrix(Dense.diagonal([3, -1, 2]));
    for (const { values, vectors } of [eig(diagonal), eigh(diagonal)]) {
      kit.expectNear(values, [-1, 2, 3], 0);
      kit.expectNear(
        vectors.abs(),
        [
          [0, 0, 1],
          [1, 0, 0],
          [0, 1, 0],
        ],
        0,
      );
    }
  });

  test('a defective eigenvalue, and a cycle that defeats the usual shift', () => {
    const a = kit.matrix([
      [2, 0, 0],
      [-1, -1, 9],
      [0, -1, 5],
    ]);
    const { values, vectors } = eig(a);
    const rootError = 4 * Math.cbrt(kit.precision.ulp);
    expect(
      dense(values)
        .minus(dense([2, 2, 2]))
        .maxAbs(),
    ).toBeLessThan(rootError);
    expect(
      norm(vectors.abs().sub([[0], [3 / Math.sqrt(10)], [1 / Math.sqrt(10)]]), 'max'),
    ).toBeLessThan(rootError);
    expectPairs(a, Dense.identity(3), values, vectors);
    const cycle = kit.matrix(Dense.of(8, 8, (i, j) => (i === (j + 1) % 8 ? 1 : 0)));
    const roots = eig(cycle);
    kit.expectNear(roots.values.map(abs), Array(8).fill(1), 64);
    expectPairs(cycle, Dense.identity(8), roots.values, roots.vectors);
  });

  test.each([
    [1, false],
    [20, false],
    [1, true],
    [12, true],
  ])('eig of order %i, with b: %s', (n, hasB) => {
    const a = kit.random(n);
    const b = hasB ? kit.random(n) : undefined;
    const { values, vectors, leftVectors } = eig(a, { b, leftVectors: true });
    const metric = dense(b ?? Dense.identity(n));
    expectPairs(a, metric, values, vectors);
    expectPairs(
      a.adjoint(),
      metric.adjoint(),
      values.map(({ re, im }) => ({ re, im: -im })),
      leftVectors,
    );
    expect(values).toEqual(values.toSorted((x, y) => x.re - y.re || x.im - y.im));
    kit.expectNear(
      values.map((_, j) => norm(vectors.column(j))),
      Array(n).fill(1),
      16,
    );
  });

  test.each([
    [3, false],
    [40, false],
    [3, true],
    [30, true],
  ])('eigh of order %i, with b: %s', (n, hasB) => {
    const a = kit.hermitian(n);
    const b = hasB ? kit.definite(n) : undefined;
    const metric = b ?? Dense.identity(n);
    const all = eigh(a, { b, vectors: false }).values;
    const interval = [(all[0] + all[1]) / 2, Infinity] as const;
    for (const [subset, expected] of [
      [{}, all],
      [{ indices: [1, 3] }, all.slice(1, 3)],
      [{ interval }, all.slice(1)],
    ] as const) {
      const { values, vectors } = eigh(a, { b, ...subset });
      kit.expectNear(values, expected, 16 * n, dense(all).maxAbs());
      expectPairs(a, metric, values, vectors);
      kit.expectNear(
        product(vectors.adjoint(), metric, vectors),
        Dense.identity(values.length),
        16 * n,
      );
    }
    expect(all).toEqual(all.toSorted((x, y) => x - y));
  });

  test.each([false, true])('schur and qz, complex: %s', (complex) => {
    const n = 14;
    const [a, b] = [kit.random(n), kit.random(n)];
    const below = complex || kit.precision.isComplex ? 0 : 1;
    const expectLeading = (values: { re: number }[], selected: number) =>
      expect(values.map(({ re }) => re < 0)).toEqual(values.map((_, j) => j < selected));

    const form = schur(a, { complex, select: ({ re }) => re < 0 });
    kit.expectNear(product(form.z, dense(form.t).band(below, n), form.z.adjoint()), a, 16 * n);
    kit.expectNear(form.t, dense(form.t).band(below, n), 0);
    kit.expectOrthonormal(form.z);
    kit.expectNear(
      form.values.map(({ re }) => re),
      form.t.real().diagonal(),
      0,
    );
    expectLeading(form.values, form.selected);

    const { s, t, q, z, alpha, beta, selected } = qz(a, b, { complex, select: ({ re }) => re < 0 });
    kit.expectNear(product(q, s, z.adjoint()), a, 16 * n);
    kit.expectNear(product(q, t, z.adjoint()), b, 16 * n);
    kit.expectNear(s, dense(s).band(below, n), 0);
    kit.expectNear(t, dense(t).band(0, n), 0);
    kit.expectOrthonormal(q);
    kit.expectOrthonormal(z);
    expectLeading(alpha, selected);
    if (below === 0) kit.expectNear([alpha, beta], [s.diagonal(), t.diagonal()], 0);
  });
});
