/** Between `Matrix` and the plain reference arithmetic. */
import { D, type Precision, type Scalar } from '@mathkern/core/internal';
import { Dense, expectClose, inEveryPrecision, onEveryBackend, Random } from '@mathkern/testing';
import { expect } from 'vitest';
import { type DType, Matrix } from '../dist/index.js';

const DTYPES: Record<string, DType> = {
  s: 'float32',
  d: 'float64',
  c: 'complex64',
  z: 'complex128',
};

export type Values = Matrix<Scalar> | Dense | Scalar[][] | Scalar[];

/** A 1-D array becomes a column. */
export function dense(a: Values): Dense {
  if (a instanceof Dense) return a;
  if (!Array.isArray(a)) return Dense.of(a.rows, a.cols, (i, j) => a.get(i, j));
  return Array.isArray(a[0])
    ? Dense.fromRows(a as Scalar[][])
    : Dense.of(a.length, 1, (i) => a[i] as Scalar);
}

export const product = (...factors: Values[]): Dense =>
  factors.map(dense).reduce((a, b) => a.times(b));

export function expectNear(
  actual: Values,
  expected: Values,
  roundoffs = 16,
  precision: Precision = D,
  scale?: number,
): void {
  const [a, b] = [dense(actual), dense(expected)];
  expect([a.rows, a.cols]).toEqual([b.rows, b.cols]);
  expectClose(precision, a, b, roundoffs, scale);
}

/** The error that `body` throws. */
export function thrown(body: () => unknown): Error {
  try {
    body();
  } catch (error) {
    return error as Error;
  }
  throw new Error('nothing was thrown');
}

/** Makes and compares matrices in one precision. */
export class Kit {
  readonly dtype: DType;
  /** Powers of two whose squares leave the range. */
  readonly extremes: number[];
  private readonly source = new Random(5);

  constructor(readonly precision: Precision) {
    this.dtype = DTYPES[precision.letter];
    this.extremes = precision.huge > 1e300 ? [2 ** -1000, 2 ** 1000] : [2 ** -110, 2 ** 110];
  }

  /** By turns column-major, row-major, and a strided slice amid NaN. */
  matrix(values: Values): Matrix<Scalar> {
    const a = dense(values);
    const { dtype } = this;
    const layout = this.source.integer(0, 2);
    const plain = Matrix.fromFunction(a.rows, a.cols, (i, j) => a.get(i, j), { dtype });
    if (layout === 0) return plain;
    if (layout === 1) return plain.transpose().clone().transpose();
    const padded = Matrix.zeros(2 * a.rows + 1, a.cols + 2, { dtype }).assign(Number.NaN);
    return padded.slice([1, undefined, 2], [1, -1]).assign(plain);
  }

  random(rows: number, cols = rows): Matrix<Scalar> {
    return this.matrix(Dense.random(this.precision, rows, cols, this.source));
  }

  hermitian(n: number): Matrix<Scalar> {
    const a = dense(this.random(n));
    return this.matrix(a.plus(a.adjoint()));
  }

  definite(n: number): Matrix<Scalar> {
    return this.matrix(dense(this.hermitian(n)).plus(Dense.identity(n).scaled(3 * n)));
  }

  expectNear(actual: Values, expected: Values, roundoffs: number, scale?: number): void {
    expectNear(actual, expected, roundoffs, this.precision, scale);
  }

  expectOrthonormal(q: Matrix<Scalar>): void {
    this.expectNear(product(q.adjoint(), q), Dense.identity(q.cols), 16 * q.rows);
  }

  /** A small backward error. */
  expectSolves(a: Values, x: Values, b: Values): void {
    this.expectNear(product(a, x), b, 16 * dense(a).cols, dense(a).maxAbs() * dense(x).maxAbs());
  }
}

export function everywhere(body: (kit: Kit) => void): void {
  onEveryBackend(() => inEveryPrecision((precision) => body(new Kit(precision))));
}
