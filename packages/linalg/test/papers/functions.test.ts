import { Dense } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  condMatrixFunction,
  cosm,
  cosSinm,
  LinAlgError,
  Matrix,
  matrixPolynomial,
  norm,
  OverflowError,
  sinm,
} from '../../dist/index.js';
import { choosePlan } from '../../src/papers/functions/double-angle.js';
import { padeApproximant } from '../../src/papers/functions/pade.js';
import { polynomialPlan } from '../../src/papers/functions/polynomial.js';
import { dense, everywhere, expectNear, product } from '../matrices.js';
import {
  exactMatrix,
  exactTimes,
  expectFigure,
  Gallery,
  hilbert,
  list,
  nearest,
  SLACK,
  square,
  times,
  U,
} from './experiments.js';

/** Horner's rule. */
const polynomial = (coefficients, a): Dense =>
  coefficients.reduceRight(
    (sum, c) => product(sum, a).plus(Dense.identity(a.rows).scaled(c)),
    new Dense(a.rows, a.rows),
  );

const factorial = (k: number): number => (k ? k * factorial(k - 1) : 1);
const taylor = (parity: number): number[] =>
  list(40, (k) => (k % 2 === parity ? (-1) ** (k >> 1) / factorial(k) : 0));

everywhere((kit) => {
  test('matrixPolynomial agrees with Horner at every degree', () => {
    const a = kit.random(8).mul(0.3);
    for (let length = 0; length <= 14; length++) {
      const coefficients = kit.random(length, 1).column(0);
      kit.expectNear(matrixPolynomial(coefficients, a), polynomial(coefficients, a), 100);
    }
  });

  test.each([1e-12, 0.02, 0.3, 1])('cosm and sinm agree with their series at size %f', (size) => {
    const a = kit.random(8).mul(size);
    const both = cosSinm(a);
    expect(both.sin.dtype).toBe(kit.dtype);
    for (const c of [cosm(a), both.cos]) kit.expectNear(c, polynomial(taylor(0), a), 200);
    for (const s of [sinm(a), both.sin]) kit.expectNear(s, polynomial(taylor(1), a), 200);
  });
});

test('every degree is accurate up to its reach', () => {
  for (const x of [0.006134, 0.1111, 0.4332, 0.9836, 2.613, 3.615, 4.702, 5.2, 7.061]) {
    const { cos, sin } = cosSinm([[x]]);
    const values = [cosm([[x]]), cos, sinm([[x]]), sin].map((value) => value.get(0, 0));
    expectNear(
      values,
      [Math.cos(x), Math.cos(x), Math.sin(x), Math.sin(x)],
      4 * Math.cosh(x),
      undefined,
      1,
    );
  }
  expectNear(
    padeApproximant('cosine', 4).flat(),
    [15120, -6900, 313, 15120, 660, 13].map((c) => c / 15120),
    1,
  );
});

test('the published counts of products', () => {
  expect([2, 4, 6, 8, 12, 14, 16, 20].map((d) => 1 + polynomialPlan(d / 2, 2).products)).toEqual([
    1, 2, 3, 4, 5, 6, 6, 7,
  ]);
  expect([2, 4, 6, 8, 12, 14, 16, 20].map((d) => 2 + polynomialPlan(d / 2, 4).products)).toEqual([
    2, 3, 4, 5, 7, 8, 9, 10,
  ]);
  expect(choosePlan('cosm', 5, 1)).toMatchObject({ degree: 12, doublings: 1 });
  expect(choosePlan('cosm', 7, 1)).toMatchObject({ degree: 20, doublings: 0 });

  const involutory = hilbert(8).mul(list(8, (j) => (j ? 1 : -8)));
  for (let i = 1, d = -8; i < 8; i++) {
    d *= (-(8 + i) * (8 - i)) / i ** 2;
    const row = involutory.slice([i, i + 1]);
    row.assign(row.mul(d));
  }
  const a = involutory.mul(8 * Math.PI);
  expect(choosePlan('cosm', Math.sqrt(norm(times(a, a), Infinity)), 1).operations).toBe(10);
  expectFigure('cosine of 8π·invol(8)', norm(cosm(a).sub(Matrix.identity(8)), Infinity), 1e-10);
});

/** cos A and sin A from their series, to about 100 digits. */
function exactCosSin(a: Matrix): Matrix[] {
  const x = exactMatrix(a);
  let term = exactMatrix(Matrix.identity(a.rows));
  const sums = [term, term.map((row) => row.map(() => 0n))];
  for (let k = 1; term.some((row) => row.some((value) => Math.abs(nearest(value)) > 1e-50)); k++) {
    term = exactTimes(term, x).map((row) => row.map((value) => value / BigInt(k % 2 ? k : -k)));
    sums[k % 2] = sums[k % 2].map((row, i) => row.map((value, j) => value + term[i][j]));
  }
  return sums.map((sum) => square(a.rows, (i, j) => nearest(sum[i][j])));
}

test('errors are not far above the condition number times u', () => {
  const matrices = [
    hilbert(10),
    new Gallery().uniform(10),
    square(10, (i, j) => (Math.min(i, j) + 1) / (Math.max(i, j) + 1)),
    square(10, (i, j) => (i > j ? 0 : i === j ? 1 : -1)),
    square(10, (i, j) => (j < i - 1 ? 0 : 10 - Math.max(i, j))),
    square(10, (i, j) => [-1, 2, -1][i - j + 1] ?? 0),
  ];
  const worst = [0, 0, 0, 0];
  for (const a of matrices.flatMap((m) => [m, m.mul(25 / norm(m, Infinity))])) {
    const expected = exactCosSin(a);
    const conditions = [condMatrixFunction(cosm, a), condMatrixFunction(sinm, a)];
    const { cos, sin } = cosSinm(a);
    for (const [k, value] of [cosm(a), sinm(a), cos, sin].entries()) {
      const error = norm(value.sub(expected[k % 2]), Infinity) / norm(expected[k % 2], Infinity);
      worst[k] = Math.max(worst[k], error / (Math.max(conditions[k % 2], 1) * U));
    }
  }
  for (const [k, name] of ['cosm', 'sinm', 'cosSinm.cos', 'cosSinm.sin'].entries())
    expectFigure(`${name}, error over cond·u`, worst[k], SLACK ** 2);
});

test('preprocessing undoes a shift and a bad scaling', () => {
  const small = new Gallery().uniform(4);
  const scales = [1, 2 ** 20, 2 ** -20, 2 ** 10];
  const a = square(
    4,
    (i, j) => (small.get(i, j) * scales[i]) / scales[j] + (i === j ? 101 * Math.PI : 0),
  );
  const { cos, sin } = cosSinm(a, { preprocess: true });
  const expected = exactCosSin(small);
  for (const [k, value] of [
    cos,
    sin,
    cosm(a, { preprocess: true }),
    sinm(a, { preprocess: true }),
  ].entries())
    expectNear(
      square(4, (i, j) => (-value.get(i, j) * scales[j]) / scales[i]),
      expected[k % 2],
      1000,
    );
});

test('results without a sure digit, or out of range, are refused', () => {
  for (const f of [cosm, sinm, cosSinm]) {
    expect(() =>
      f([
        [1e9, 0],
        [0, 1],
      ]),
    ).toThrow(LinAlgError);
    expect(() =>
      f([
        [0, 1000],
        [-1000, 0],
      ]),
    ).toThrow(OverflowError);
  }
  expect(
    dense(
      cosm([
        [0, 1e100],
        [0, 0],
      ]),
    ),
  ).toEqual(Dense.identity(2));
});
