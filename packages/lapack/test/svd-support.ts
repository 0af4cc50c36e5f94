/** Matrices with known singular values, and checks of a decomposition, by plain loops. */
import { D, type FloatArray, type Precision, rounded } from '@mathkern/core/internal';
import { Dense, expectClose, type Random } from '@mathkern/testing';
import { expect } from 'vitest';

export const reals = (precision: Precision<FloatArray>, length: number): FloatArray =>
  new precision.ArrayType(Math.max(0, length));

export function realsOf(precision: Precision<FloatArray>, values: ArrayLike<number>): FloatArray {
  const array = reals(precision, values.length);
  array.set(values);
  return array;
}

export const sequence = (length: number, entry: (i: number) => number): number[] =>
  Array.from({ length }, (_, i) => entry(i));

export const roundedTo = (precision: Precision, a: Dense): Dense =>
  a.map(({ re, im }) => ({ re: rounded(precision, re), im: rounded(precision, im) }));

/** H·A for a few random reflectors H. */
export function mixRows(precision: Precision, a: Dense, random: Random): Dense {
  let mixed = a;
  for (let turn = 0; turn < 3; turn++) {
    const v = Dense.random(precision, a.rows, 1, random);
    const square = v.adjoint().times(v).re[0];
    mixed = mixed.minus(v.scaled(2 / square).times(v.adjoint().times(mixed)));
  }
  return mixed;
}

export function withValues(
  precision: Precision,
  m: number,
  n: number,
  values: number[],
  random: Random,
): Dense {
  const left = mixRows(precision, Dense.diagonal(values, m, n), random);
  return roundedTo(precision, mixRows(precision, left.adjoint(), random).adjoint());
}

/** Upper bidiagonal, with a column more than rows if e is as long as d. */
export const bidiagonal = (d: ArrayLike<number>, e: ArrayLike<number>): Dense =>
  Dense.of(d.length, e.length + 1, (i, j) => (j === i ? d[i] : j === i + 1 ? e[i] : 0));

/** The roundoffs allowed in a decomposition of order n. */
export const allowance = (n: number): number => 20 + 2 * n;

export function expectOrthonormal(precision: Precision, q: Dense): void {
  expectClose(precision, q.adjoint().times(q), Dense.identity(q.cols), allowance(q.rows), 1);
}

/** Asserts that U and VT have orthonormal columns and rows, and that A = U·Σ·VT. */
export function expectSvd(
  precision: Precision,
  a: Dense,
  u: Dense,
  s: ArrayLike<number>,
  vt: Dense,
): void {
  const values = Array.from(s);
  const norm = Math.max(...values) || 1;
  expect(Math.min(...values)).toBeGreaterThanOrEqual(0);
  expectOrthonormal(precision, u);
  expectOrthonormal(precision, vt.adjoint());
  const scaled = u
    .block(0, 0, a.rows, s.length)
    .map(({ re, im }, _, j) => ({ re: re * (s[j] / norm), im: im * (s[j] / norm) }));
  const product = scaled.times(vt.block(0, 0, s.length, a.cols));
  const unit = a.map(({ re, im }) => ({ re: re / norm, im: im / norm }));
  expectClose(precision, product, unit, allowance(Math.max(a.rows, a.cols)), 1);
}

/** Asserts that the values agree within `roundoffs` of `scale` or, without one, of each expected value. */
export function expectValues(
  precision: Precision,
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  roundoffs: number,
  scale?: number,
): void {
  expect(actual.length).toBe(expected.length);
  const errors = Array.from(expected, (value, i) =>
    actual[i] === value ? 0 : Math.abs(actual[i] - value) / (scale ?? Math.abs(value)),
  );
  expect(Math.max(0, ...errors) / precision.roundoff).toBeLessThanOrEqual(roundoffs);
}

export const descending = (values: ArrayLike<number>): number[] =>
  Array.from(values).sort((x, y) => y - x);

/**
 * The singular values of a bidiagonal matrix to high relative accuracy, by bisection on the
 * tridiagonal matrix with a zero diagonal and d₁, e₁, d₂, … beside it.
 */
export function bisectedValues(d: ArrayLike<number>, e: ArrayLike<number>): number[] {
  const entries = sequence(d.length + e.length, (k) => (k % 2 ? e[k >> 1] : d[k >> 1]));
  const unit = 2 ** Math.floor(Math.log2(Math.max(...entries.map(Math.abs)) || 1));
  const beside = entries.map((entry) => entry / unit);
  const countAbove = (x: number): number => {
    let [pivot, count] = [-x, 0];
    for (const entry of beside) {
      pivot = -x - (entry === 0 ? 0 : entry * (entry / pivot));
      if (pivot >= 0) count++;
    }
    return count;
  };
  return sequence(d.length, (i) => {
    let [low, high] = [D.tiny, 4];
    if (countAbove(low) <= i) return 0;
    for (let step = 0; step < 66; step++) {
      const middle = high > 2 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
      if (countAbove(middle) > i) low = middle;
      else high = middle;
    }
    return low * unit;
  });
}

/** Hard bidiagonal matrices, as the entries d and e at a position. */
export function bidiagonalKinds(
  n: number,
  random: Random,
): Record<string, (i: number) => number[]> {
  const grade = (i: number): number => 10 ** ((-30 * i) / n);
  return {
    random: () => [random.signed(), random.signed()],
    ones: () => [1, 1],
    'graded down': (i) => [grade(i), grade(i) * random.signed()],
    'graded up': (i) => [grade(n - i), -grade(n - i)],
    valley: (i) => [grade(2 * Math.min(i, n - i)), grade(2 * Math.min(i, n - i)) / 2],
    clustered: () => [1 + 1e-14 * random.signed(), 1e-9 * random.signed()],
    'glued Wilkinson': (i) => [1 + Math.abs((i % 21) - 10), i % 21 === 20 ? 1e-7 : 1],
    'with zeros': (i) => [i % 17 === 5 ? 0 : random.signed(), i % 29 === 7 ? 0 : random.signed()],
    zero: () => [0, 0],
  };
}

export function bidiagonalOf(
  precision: Precision<FloatArray>,
  n: number,
  entries: (i: number) => number[],
  extra = 0,
): [d: FloatArray, e: FloatArray] {
  const pairs = Array.from({ length: n }, (_, i) => entries(i));
  const part = (k: number, length: number): FloatArray =>
    realsOf(
      precision,
      sequence(length, (i) => pairs[i][k]),
    );
  return [part(0, n), part(1, n - 1 + extra)];
}
