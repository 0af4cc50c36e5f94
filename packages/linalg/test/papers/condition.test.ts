import { describe, expect, test } from 'vitest';
import {
  ArgumentError,
  cond,
  condMatrixFunction,
  condSemiseparable,
  condTridiagonal,
  cosm,
  estimateNorm1,
  inv,
  Matrix,
  matmul,
  NonFiniteError,
  norm,
  ShapeError,
} from '../../dist/index.js';
import {
  exactMatrix,
  exactSolve,
  expectFigure,
  Gallery,
  geometric,
  list,
  SLACK,
  square,
  U,
} from './experiments.js';

const filled = (n: number, value: number): number[] => list(n, () => value);

/** From an inverse that is right to all digits. */
const exactCondition = (a: Matrix): number =>
  norm(a, 1) * norm(exactSolve(exactMatrix(a), exactMatrix(Matrix.identity(a.rows))), 1);

describe.each(['two-pass', 'one-pass'] as const)('condTridiagonal, %s', (method) => {
  const toeplitz = (n: number, value: number, off = 1): number =>
    condTridiagonal(filled(n - 1, off), filled(n, value), filled(n - 1, off), { method });

  test('the published constant diagonals, also at the ends of the range', () => {
    expect(toeplitz(100, 1e8).toFixed(4)).toBe('1.0000');
    expect(toeplitz(100, 1e-8).toFixed(4)).toBe('100.0000');
    expect([toeplitz(99, 0), toeplitz(3, 0, 0), toeplitz(1, 7)]).toEqual([Infinity, Infinity, 1]);
    for (const size of [2 ** 1023, 2 ** -1070]) expect(toeplitz(100, 0, size)).toBeCloseTo(100, 10);
  });

  test('random entries, real and complex, with tiny and zero subdiagonals', () => {
    const gallery = new Gallery();
    const factors = [() => 1, (i) => (i === 1 ? 1e-50 : 1), () => 1e-50, (i) => (i % 3 ? 1 : 0)];
    for (const n of [2, 3, 100]) {
      for (const factor of factors) {
        for (const imaginary of [0, 1]) {
          const band = (length: number, size = (_: number) => 1) =>
            gallery
              .vector(length)
              .map((re, i) =>
                imaginary
                  ? { re: re * size(i), im: gallery.source.signed() * size(i) }
                  : re * size(i),
              );
          const [below, diagonal, above] = [band(n - 1, factor), band(n), band(n - 1)];
          const t = Matrix.fromFunction(
            n,
            n,
            (i, j) => [above[i], diagonal[i], below[j]][i - j + 1] ?? 0,
          );
          expect(condTridiagonal(below, diagonal, above, { method }) / cond(t, 1)).toBeCloseTo(
            1,
            6,
          );
        }
      }
    }
  });
});

const semiseparable = ({ z, p, q, x, y }): Matrix =>
  square(z.length, (i, j) => (i < j ? x[i] * y[j] : q[i] * p[j] + (i === j ? z[i] : 0)));

const randomVectors = (gallery: Gallery, n: number, power = 1) =>
  Object.fromEntries(
    [...'zpqxy'].map((name) => [name, gallery.vector(n).map((value) => value ** power)]),
  ) as Record<'z' | 'p' | 'q' | 'x' | 'y', number[]>;

test('condSemiseparable is forward stable on the published matrices', () => {
  const gallery = new Gallery();
  let worst = 0;
  for (let trial = 0; trial < 120; trial++) {
    const vectors = randomVectors(gallery, 100, 1 + (trial % 6));
    const a = semiseparable(vectors);
    const kappa = cond(a, 1);
    if (kappa < Infinity)
      worst = Math.max(worst, Math.abs(condSemiseparable(vectors) - kappa) / kappa ** 2);
  }
  expectFigure('semiseparable', worst, SLACK * U);
});

test('condSemiseparable with zeros, and with graded vectors', () => {
  const gallery = new Gallery();
  const expectExact = (vectors): void =>
    expect(condSemiseparable(vectors) / exactCondition(semiseparable(vectors))).toBeCloseTo(1, 9);
  for (const n of [1, 2, 3, 9]) expectExact(randomVectors(gallery, n));
  for (const name of 'pqxy') {
    for (const [from, to] of [
      [0, 2],
      [3, 5],
      [6, 8],
      [0, 8],
    ]) {
      const vectors = randomVectors(gallery, 8);
      vectors[name].fill(0, from, to);
      expectExact(vectors);
    }
  }
  const [rising, falling] = [list(10, (i) => 1e9 ** i), list(10, (i) => 1e9 ** -i)];
  expectExact({ z: gallery.vector(10), p: rising, q: falling, x: rising, y: falling });
  const ones = filled(3, 1);
  expect(
    condSemiseparable({ z: filled(3, 0), p: ones, q: ones, x: ones, y: ones }),
  ).toBeGreaterThan(1e15);
  expect(() => condSemiseparable({ z: ones, p: ones, q: ones, x: ones, y: [1] })).toThrow(
    ShapeError,
  );
});

function estimated(b: Matrix): number {
  let products = 0;
  const counted = (m: Matrix) => (x: number[]) => {
    products++;
    return matmul(m, x);
  };
  const estimate = estimateNorm1({
    order: b.rows,
    dtype: b.dtype,
    apply: counted(b),
    applyAdjoint: counted(b.adjoint()),
  });
  expect(products).toBeLessThanOrEqual(11);
  expect(estimate).toBeLessThanOrEqual(norm(b, 1) * (1 + 1e-13));
  return estimate;
}

test('the 1-norm estimator on random inverses', () => {
  const gallery = new Gallery();
  let worst = 0;
  for (const n of [10, 25, 50, 100]) {
    for (const kappa of [10, 1e3, 1e6, 1e9, 1e14]) {
      const b = gallery.withSingularValues(n, n, geometric(n, 1 / kappa));
      for (const m of [b, b.add(b.transpose().mul({ re: 0, im: 1 }))])
        worst = Math.max(worst, norm(m, 1) / estimated(m));
    }
  }
  expectFigure('1-norm estimator, worst factor', worst, 11);
});

test('the 1-norm estimator on its published special cases', () => {
  const positive = new Gallery().uniform(20).abs();
  expect(estimated(positive)).toBeCloseTo(norm(positive, 1), 12);
  expect(estimated(inv(square(20, (i, j) => (i === j ? 4 : 1))))).toBeCloseTo(
    (3 + 38) / (3 * 23),
    13,
  );
  expect(estimated(inv(square(100, (i, j) => (j === i || j === i + 1 ? 1 : 0))))).toBeCloseTo(
    56.11,
    2,
  );

  // I + θ·P, where P takes the mean, first unit and alternating vectors to zero, defeats it.
  const hidden = [0, 2, 0, -3, 0, 0, 0, 1, 0];
  const defeat = square(9, (i, j) => (i === j ? 1 : 0) + 1024 * hidden[i] * hidden[j]);
  expect(norm(defeat, 1)).toBeGreaterThan(1e4);
  expect(estimated(defeat)).toBeCloseTo(1, 9);
});

test('estimateNorm1 checks what the operator returns', () => {
  const giving = (image) => () =>
    estimateNorm1({ order: 2, apply: () => image, applyAdjoint: () => image });
  expect(giving([1])).toThrow(ShapeError);
  expect(giving([1, Number.NaN])).toThrow(NonFiniteError);
  expect(giving([1, { re: 0, im: 1 }])).toThrow(ArgumentError);
});

test('condMatrixFunction finds the norm of the derivative', () => {
  // The derivative of X² is I ⊗ A + Aᵀ ⊗ I.
  const a = new Gallery().uniform(4).add(square(4, (i, j) => (j === i + 1 ? 5 : 0)));
  const derivative = square(16, (row, col) => {
    const [i, j, k, l] = [row % 4, row >> 2, col % 4, col >> 2];
    return (j === l ? a.get(i, k) : 0) + (i === k ? a.get(l, j) : 0);
  });
  const squared = (x: Matrix): Matrix => matmul(x, x);
  const share =
    condMatrixFunction(squared, a) / ((norm(derivative, 2) * norm(a)) / norm(squared(a)));
  expect(share).toBeGreaterThan(0.85);
  expect(share).toBeLessThan(1.001);
  expect(condMatrixFunction(cosm, [[0]])).toBe(0);
  expect(() => condMatrixFunction(squared, [[0]])).toThrow(/no relative error/);
  expect(condMatrixFunction(cosm, [[1]])).toBeCloseTo(Math.tan(1), 5);
});
