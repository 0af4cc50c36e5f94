import { abs } from '@mathkern/core/internal';
import { Dense } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  ConvergenceError,
  eig,
  eigh,
  eighCholeskyJacobi,
  eighSemidefinite,
  eigIndefinite,
  Matrix,
  matmul,
  NotPositiveDefiniteError,
  norm,
  qr,
  refineEigenpair,
} from '../../dist/index.js';
import { dense, everywhere, expectNear, product } from '../matrices.js';
import {
  expectFigure,
  Gallery,
  geometric,
  hilbert,
  list,
  norm2,
  SLACK,
  square,
  symmetrized,
  times,
  U,
} from './experiments.js';

const METHODS = ['spectral', 'pivoted'] as const;

everywhere((kit) => {
  function expectPairs(a, b, { values, vectors, backwardErrors }): void {
    const scale =
      (dense(a).maxAbs() + Math.max(...values.map(abs)) * dense(b).maxAbs()) *
      dense(vectors).maxAbs();
    kit.expectNear(product(a, vectors), product(b, vectors, Dense.diagonal(values)), 400, scale);
    expect(Math.max(...backwardErrors)).toBeLessThan(400 * kit.precision.roundoff);
  }

  /** B has rank 6. Of its kernel, A is nonsingular on 3 directions, couples 2 and takes `common` to zero. */
  function hidden(common: number, signs: number[]) {
    const n = 11 + common;
    const q = qr(kit.random(n)).q;
    const a = dense(kit.hermitian(n)).map((x, i, j) => {
      const [low, high] = [Math.min(i, j), Math.max(i, j)];
      if (high >= 11 || (high >= 9 && low >= 6)) return 0;
      return low >= 6 && i !== j ? 0 : low >= 6 ? (-1) ** i * 2 : x;
    });
    const b = Dense.diagonal(list(n, (i) => signs[i] ?? 0));
    return [a, b].map((m) => kit.matrix(product(q, m, q.adjoint())));
  }

  test.each(METHODS)('eighSemidefinite by the %s method finds a hidden structure', (method) => {
    for (const common of [0, 2]) {
      const [a, b] = hidden(common, [1, 2, 1, 1, 2, 1]);
      const found = eighSemidefinite(a, b, { method });
      const { values, vectors, infiniteVectors, nullVectors } = found;
      expect([
        values.length,
        found.infiniteCount,
        infiniteVectors.cols,
        nullVectors.cols,
        found.isRegular,
      ]).toEqual([4, 7, 5, common, common === 0]);
      expectPairs(a, b, found);
      kit.expectNear(product(vectors.adjoint(), b, vectors), Dense.identity(4), 1000);
      for (const zero of [
        product(b, infiniteVectors),
        product(b, nullVectors),
        product(a, nullVectors),
      ])
        kit.expectNear(zero, zero.scaled(0), 200, 1);
    }
  });

  test('eigIndefinite finds it where B is indefinite', () => {
    for (const common of [0, 2]) {
      const [a, b] = hidden(common, [1, -2, 1, -1, 2, 1]);
      const found = eigIndefinite(a, b);
      expect([found.values.length, found.isRegular]).toEqual([4, common === 0]);
      expectPairs(a, b, found);
    }
  });

  test.each(['jacobi', 'tridiagonal'] as const)(
    'eighCholeskyJacobi by the %s method, and refinement',
    (method) => {
      const [a, b] = [kit.hermitian(9), kit.definite(9)];
      const found = eighCholeskyJacobi(a, b, { method });
      expectPairs(a, b, found);
      kit.expectNear(found.values, eigh(a, { b }).values, 100);
      kit.expectNear(product(found.vectors.adjoint(), b, found.vectors), Dense.identity(9), 200);

      const start = found.vectors.slice(null, [0, 1]).add(kit.random(9, 1).mul(1e-3));
      for (const options of [{}, { decomposition: found }]) {
        const { value, vector, steps } = refineEigenpair(
          a,
          b,
          found.values[0] * 1.01,
          start.column(0),
          options,
        );
        expect(steps).toBeLessThanOrEqual(5);
        kit.expectNear([value], [found.values[0]], 100);
        kit.expectNear(product(a, vector), product(b, vector).scaled(value), 200);
      }
    },
  );
});

test('small pencils with known answers', () => {
  const [zero, exchange] = [
    [
      [0, 0],
      [0, 0],
    ],
    [
      [0, 1],
      [1, 0],
    ],
  ];
  for (const method of METHODS) {
    expect(
      eighSemidefinite(
        exchange,
        [
          [1, 0],
          [0, 0],
        ],
        { method },
      ),
    ).toMatchObject({ values: [], infiniteCount: 2, isRegular: true });
    expect(eighSemidefinite(exchange, zero, { method })).toMatchObject({
      values: [],
      infiniteCount: 2,
    });
    expect(eighSemidefinite(zero, zero, { method })).toMatchObject({
      infiniteCount: 0,
      isRegular: false,
    });
    expectNear(
      eighSemidefinite(
        [
          [2, 1],
          [1, 1],
        ],
        [
          [4, 0],
          [0, 0],
        ],
        { method },
      ).values,
      [0.25],
    );
    expect(() => eighSemidefinite(zero, exchange, { method })).toThrow(NotPositiveDefiniteError);
  }
  expectNear(
    eigIndefinite(exchange, [
      [1, 0],
      [0, -1],
    ])
      .values.map(({ im }) => im)
      .sort(),
    [-1, 1],
  );
  // A Jordan block of order 3 at infinity takes two rounds of deflation.
  const chain = square(4, (i, j) => (i + j === 2 ? 1 : i + j === 6 ? 7 : 0));
  const shift = square(4, (i, j) => (i + j === 1 || i + j === 6 ? 1 : 0));
  expectNear(eigIndefinite(chain, shift).values, [7]);
  expect(() => eighCholeskyJacobi(zero, exchange)).toThrow(NotPositiveDefiniteError);
  expect(() =>
    refineEigenpair(
      exchange,
      [
        [1, 0],
        [0, -1],
      ],
      0.3,
      [1, 0.5],
    ),
  ).toThrow(ConvergenceError);
});

/** [A₁₁ A₁₂; A₁₂ᵀ A₂₂]. */
function bordered(a11: Matrix, a12: Matrix, a22: Matrix): Matrix {
  const r = a11.rows;
  return square(r + a22.rows, (i, j) => {
    const [low, high] = [Math.min(i, j), Math.max(i, j)];
    return high < r ? a11.get(i, j) : low < r ? a12.get(low, high - r) : a22.get(i - r, j - r);
  });
}

/** The largest backward error in the 2-norm. */
function worstEta(
  a: Matrix,
  b: Matrix,
  { values, vectors }: { values: number[]; vectors: Matrix },
): number {
  const [residuals, normA, normB] = [
    times(b, vectors).mul(values).sub(times(a, vectors)),
    norm2(a),
    norm2(b),
  ];
  return Math.max(
    ...values.map(
      (value, j) =>
        norm(residuals.column(j)) / ((Math.abs(value) * normB + normA) * norm(vectors.column(j))),
    ),
  );
}

test('the 48 regular semidefinite pencils, at order 40', () => {
  const gallery = new Gallery();
  const kappas = [1e3, 1e6, 1e9, 1e12];
  let [worstRatio, worstError] = [0, 0];
  for (const rank of [12, 20, 28]) {
    for (const kappaB of kappas) {
      for (const kappaA of kappas) {
        const rest = 40 - rank;
        const b = gallery.withEigenvalues(40, geometric(rank, kappaB));
        const a = bordered(
          symmetrized(gallery.uniform(rank)),
          gallery.uniform(rank, rest),
          gallery.withEigenvalues(rest, geometric(rest, kappaA)),
        );
        const [normA, normB] = [norm2(a), norm2(b)];
        const error = ({ values, vectors }): number =>
          norm(matmul(a, vectors).sub(matmul(b, vectors).mul(values)), 2) /
          ((normA + normB * Math.max(...values.map(abs))) * norm(vectors, 2));
        const ours = METHODS.map((method) => eighSemidefinite(a, b, { method }));
        for (const found of ours)
          expect([found.values.length, found.infiniteCount]).toEqual([rank, rest]);
        const qz = eig(a, { b });
        const finite = list(40, (j) => j)
          .sort((i, j) => abs(qz.values[i]) - abs(qz.values[j]))
          .slice(0, rank);
        const byQZ = {
          values: finite.map((j) => qz.values[j]),
          vectors: Matrix.from(finite.map((j) => qz.vectors.column(j))).transpose(),
        };
        const errors = [...ours, byQZ].map(error);
        worstRatio = Math.max(worstRatio, errors[0] / Math.min(...errors));
        worstError = Math.max(worstError, errors[0], errors[1]);
      }
    }
  }
  expectFigure('regular pencils, ratio to the best', worstRatio, SLACK * 25);
  expectFigure('regular pencils, residual', worstError, 40 * U);
});

test('singular semidefinite pencils: the counts follow from the ranks', () => {
  const gallery = new Gallery();
  const shares = [0.3, 0.5, 0.7];
  let worst = 0;
  for (const r1 of [18, 30, 42]) {
    for (const [share22, share12] of shares.flatMap((x) => shares.map((y) => [x, y]))) {
      const r2 = 60 - r1;
      const [r3, coupling] = [Math.round(share22 * r2), Math.round(share12 * Math.min(r1, r2))];
      const a = bordered(
        symmetrized(gallery.uniform(r1)),
        gallery.withSingularValues(r1, r2, geometric(coupling, 1)),
        gallery.withEigenvalues(r2, geometric(r3, 1)),
      );
      const b = Matrix.diagonal(list(60, (i) => (i < r1 ? 1 : 0)));
      const r5 = Math.min(coupling, r2 - r3);
      const etas = METHODS.map((method) => {
        const found = eighSemidefinite(a, b, { method });
        expect([found.values.length, found.infiniteCount, found.nullVectors.cols]).toEqual([
          r1 - r5,
          r3 + 2 * r5,
          r2 - r3 - r5,
        ]);
        return worstEta(a, b, found);
      });
      worst = Math.max(worst, Math.max(...etas) / Math.min(...etas));
      expect(Math.max(...etas)).toBeLessThan(60 * U);
    }
  }
  expectFigure('singular pencils, ratio of the methods', worst, 5);
});

const powers = (epsilon: number): number[] => list(8, (i) => epsilon ** i);

test.each([
  [0.1, 1.3e-16],
  [0.01, 5.4e-17],
  [0.001, 3.5e-17],
])('Cholesky-Jacobi with B graded by %f', (epsilon, published) => {
  const [a, b] = [hilbert(8).sub(Matrix.identity(8)), Matrix.diagonal(powers(epsilon))];
  expectFigure(
    `Cholesky-Jacobi, ε = ${epsilon}`,
    worstEta(a, b, eighCholeskyJacobi(a, b)),
    SLACK * published,
  );
});

test('pivoting keeps the eigenvalues of a definite pencil positive', () => {
  const [a, b] = [hilbert(8), Matrix.diagonal(powers(0.01).reverse())];
  for (const method of ['jacobi', 'tridiagonal'] as const) {
    const found = eighCholeskyJacobi(a, b, { method });
    expect([0, 7].map((j) => Math.floor(Math.log10(found.values[j])))).toEqual([-9, 14]);
    expectFigure(`Hilbert pencil by ${method}`, worstEta(a, b, found), SLACK * U);
  }
});

test('Newton refinement repairs the pairs on which Cholesky-Jacobi is unstable', () => {
  const diagonal = powers(2 ** -6);
  const [a, b] = [
    square(8, (i, j) => (i === j ? diagonal[i] : Math.min(i, j) + 1)),
    Matrix.diagonal(diagonal),
  ];
  const found = eighCholeskyJacobi(a, b);
  for (const [expected, published] of [
    [1.37392492937, 4e-7],
    [-45.9190878118, 2e-8],
    [-8450.91083907, 2e-11],
  ]) {
    const j = found.values.findIndex((value) => Math.abs(value / expected - 1) < 1e-3);
    expectFigure(`unrefined at ${expected}`, found.backwardErrors[j], SLACK * published);
    for (const options of [{}, { decomposition: found }]) {
      const refined = refineEigenpair(a, b, found.values[j], found.vectors.column(j), options);
      expect(refined.value / expected).toBeCloseTo(1, 10);
      expectFigure(`refined at ${expected}`, refined.backwardError, U);
      expectFigure(`steps at ${expected}`, refined.steps, 2);
    }
  }
});
