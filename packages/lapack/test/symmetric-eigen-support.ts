import type { FloatArray, Precision } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack';
import { Dense, expectClose, type Random, Stored } from '@mathkern/testing';
import { expect } from 'vitest';
import { allowance, realsOf } from './svd-support.js';
import type { Diagonals } from './tridiagonal-families.js';

export type Float = Precision<FloatArray>;

const COMPLEX_PREFIXES = { sy: 'he', sp: 'hp', sb: 'hb', or: 'un', op: 'up' };

/** The member of a family that is named by its real form, such as `syev`. */
export function routine({ letter, isComplex }: Float, family: string) {
  const prefix = (isComplex && COMPLEX_PREFIXES[family.slice(0, 2)]) || family.slice(0, 2);
  return lapack[letter + prefix + family.slice(2)];
}

export const tridiagonal = (d: ArrayLike<number>, e: ArrayLike<number>): Dense =>
  Dense.of(d.length, d.length, (i, j) =>
    i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0,
  );

/** The diagonals in arrays of the precision, and the matrix that those hold. */
export function storedTridiagonal(precision: Float, { d, e }: Diagonals, scale = 1) {
  const [diagonal, beside] = [d, e].map((x) =>
    realsOf(
      precision,
      x.map((value) => value * scale),
    ),
  );
  return { d: diagonal, e: beside, t: tridiagonal(diagonal, beside) };
}

/** A random Hermitian matrix; positive definite if `shift` is large enough. */
export function hermitian(
  precision: Float,
  n: number,
  random: Random,
  bandwidth = n,
  shift = 0,
): Dense {
  const a = Dense.random(precision, n, n, random).band(bandwidth, bandwidth);
  return a.map((x, i, j) =>
    i === j ? Math.fround(x.re + shift) : i > j ? x : { re: a.get(j, i).re, im: -a.get(j, i).im },
  );
}

const isStored = (uplo: string, i: number, j: number): boolean => (uplo === 'L' ? i >= j : i <= j);

/** One triangle, with NaN in the other. */
export const full = (precision: Float, a: Dense, uplo: string): Stored =>
  new Stored(
    precision,
    a.map((x, i, j) => (isStored(uplo, i, j) ? x : Number.NaN)),
  );

export function packed(precision: Float, a: Dense, uplo: string): FloatArray {
  const entries = [];
  for (let j = 0; j < a.cols; j++)
    for (let i = 0; i < a.rows; i++) if (isStored(uplo, i, j)) entries.push([a.get(i, j)]);
  return new Stored(precision, Dense.fromRows(entries)).data;
}

/** Band storage, with NaN in its unused corner. */
export function banded(precision: Float, a: Dense, uplo: string, bandwidth: number): Stored {
  const storage = Dense.of(bandwidth + 1, a.cols, (k, j) => {
    const i = j + k - (uplo === 'U' ? bandwidth : 0);
    return i >= 0 && i < a.rows ? a.get(i, j) : Number.NaN;
  });
  return new Stored(precision, storage);
}

/** A result matrix that is NaN until it is written. */
export const unwritten = (precision: Float, rows: number, cols = rows): Stored =>
  new Stored(
    precision,
    Dense.of(rows, cols, () => Number.NaN),
  );

/** A bound on the 2-norm of a Hermitian matrix. */
export function normOf(a: Dense): number {
  const sums = Array.from({ length: a.cols }, () => 0);
  for (let at = 0; at < a.re.length; at++)
    sums[Math.floor(at / a.rows)] += Math.hypot(a.re[at], a.im[at]);
  return Math.max(0, ...sums);
}

export const timesValues = (z: Dense, w: ArrayLike<number>): Dense =>
  z.map(({ re, im }, _, j) => ({ re: re * w[j], im: im * w[j] }));

export function expectAscending(w: ArrayLike<number>): void {
  expect(Array.from(w)).toEqual(Array.from(w).sort((x, y) => x - y));
}

export function expectValuesClose(
  precision: Float,
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  roundoffs: number,
  scale?: number,
): void {
  const [x, y] = [actual, expected].map((values) => Dense.of(values.length, 1, (i) => values[i]));
  expectClose(precision, x, y, roundoffs, scale);
}

/** Asserts that Z has orthonormal columns with A·Z = Z·diag(w). `slack` widens the first bound. */
export function expectEigenpairs(
  precision: Float,
  a: Dense,
  w: ArrayLike<number>,
  z: Dense,
  slack = 1,
): void {
  expectClose(precision, z.adjoint().times(z), Dense.identity(z.cols), slack * allowance(a.rows));
  expectClose(precision, a.times(z), timesValues(z, w), allowance(a.rows), normOf(a));
}
