/** Calls and checks that the tests of the nonsymmetric eigenproblem share. */
import {
  abs,
  type Complex,
  type FloatArray,
  type Precision,
  realOf,
  rounded,
  type Scalar,
} from '@mathkern/core/internal';
import { Dense, expectClose, type Random, Stored } from '@mathkern/testing';
import { expect } from 'vitest';

export { routine } from './orthogonal-support.js';

export type Float = Precision<FloatArray>;

export const reals = (precision: Float, n: number): FloatArray =>
  new (realOf(precision).ArrayType)(n);

export const blank = (precision: Float, rows: number, cols = rows): Stored =>
  new Stored(
    precision,
    Dense.of(rows, cols, () => Number.NaN),
  );

/** The matrix as the precision holds it. */
export const held = (precision: Float, a: Dense): Dense =>
  a.map(({ re, im }) => ({
    re: rounded(precision, re),
    im: precision.isComplex ? rounded(precision, im) : 0,
  }));

/** Room for n eigenvalues, as the arguments of a real or complex routine. */
export class Eigenvalues {
  readonly arrays: FloatArray[];

  constructor(
    private readonly precision: Float,
    private readonly n: number,
  ) {
    this.arrays = precision.isComplex
      ? [reals(precision, 2 * n)]
      : [reals(precision, n), reals(precision, n)];
  }

  read(): Complex[] {
    const [first, second] = this.arrays;
    return Array.from({ length: this.n }, (_, i) =>
      this.precision.isComplex
        ? { re: first[2 * i], im: first[2 * i + 1] }
        : { re: first[i], im: second[i] },
    );
  }
}

/** One complex column for each eigenvalue, from the real and imaginary columns of real routines. */
export function unpackVectors(precision: Float, v: Dense, values: Complex[]): Dense {
  if (precision.isComplex) return v;
  return v.map(({ re }, i, j) => {
    if (values[j].im === 0) return re;
    return values[j].im > 0 ? { re, im: v.get(i, j + 1).re } : { re: v.get(i, j - 1).re, im: -re };
  });
}

export const columnOf = (v: Dense, j: number): Complex[] =>
  Array.from({ length: v.rows }, (_, i) => v.get(i, j));

/** Asserts A·v = λ·v, or vᴴ·A = λ·vᴴ, for vectors that are not small. */
export function expectEigenvectors(
  precision: Float,
  side: 'L' | 'R',
  a: Dense,
  values: Complex[],
  stored: Dense,
): void {
  const v = unpackVectors(precision, stored, values);
  for (let j = 0; j < v.cols; j++)
    expect(Math.max(...columnOf(v, j).map(abs))).toBeGreaterThan(0.7 / Math.sqrt(v.rows));
  const lambda = Dense.diagonal(values);
  const [matrix, diagonal] = side === 'R' ? [a, lambda] : [a.adjoint(), lambda.adjoint()];
  // Errors go with ‖A‖₂, which both of these bound from below.
  const size = Math.max(a.maxAbs(), lambda.maxAbs());
  expectClose(precision, matrix.times(v), v.times(diagonal), 20 * a.rows, size);
}

/** Asserts that Z is unitary and A·Z = Z·T. */
export function expectSimilar(precision: Float, a: Dense, z: Dense, t: Dense): void {
  expectClose(precision, z.adjoint().times(z), Dense.identity(a.rows), 10 * a.rows);
  expectClose(precision, a.times(z), z.times(t), 20 * a.rows, a.maxAbs());
}

/** Asserts that T is a standard Schur form, and gives its eigenvalues. */
export function expectSchurForm(precision: Float, t: Dense): Complex[] {
  expect(t.band(Infinity, precision.isComplex ? -1 : -2).maxAbs()).toBe(0);
  const values: Complex[] = [];
  for (let i = 0; i < t.rows; i++) {
    const below = i + 1 < t.rows ? t.get(i + 1, i).re : 0;
    if (below === 0) {
      values.push(t.get(i, i));
      continue;
    }
    const [{ re }, above] = [t.get(i, i), t.get(i, i + 1).re];
    expect([t.get(i + 1, i + 1).re, Math.sign(above)]).toEqual([re, -Math.sign(below)]);
    if (i + 2 < t.rows) expect(Math.abs(t.get(i + 2, i + 1).re)).toBe(0);
    const im = Math.sqrt(Math.abs(above)) * Math.sqrt(Math.abs(below));
    values.push({ re, im }, { re, im: -im });
    i++;
  }
  return values;
}

export const asColumn = (values: Scalar[]): Dense => Dense.fromRows(values.map((value) => [value]));

/** A Schur form with well separated eigenvalues. If it is real, rows 1 and 2 of every five make a pair. */
export function randomSchurForm(precision: Float, n: number, random: Random, offset = 0): Dense {
  const t = Dense.random(precision, n, n, random).triangle('U');
  for (let i = 0; i < n; i++) t.set(i, i, { re: offset + i + 1, im: t.get(i, i).im });
  for (let i = 1; i + 1 < n && !precision.isComplex; i += 5) {
    t.set(i + 1, i + 1, t.get(i, i));
    t.set(i, i + 1, 2);
    t.set(i + 1, i, -0.5);
  }
  return t;
}
