/** Operands for the cases, and O(n²) checks of their results by plain loops. */
import { C, D, type FloatArray, type Precision, S, Z } from '@mathkern/core/internal';
import { checkBelow } from './case.js';

export type Letter = 's' | 'd' | 'c' | 'z';
export const PRECISIONS: Record<Letter, Precision<FloatArray>> = { s: S, d: D, c: C, z: Z };

/** Elements uniform in (−1, 1). */
export function randomArray<A extends FloatArray>(
  precision: Precision<A>,
  length: number,
  seed = 1,
): A {
  const array = new precision.ArrayType(length * precision.parts);
  for (let i = 0, state = 7919 * seed; i < array.length; i++) {
    state = (state * 48271) % 2147483647;
    array[i] = state / 2 ** 30 - 1;
  }
  return array;
}

/** A scalar as Fortran takes it. */
export function scalarArray(precision: Precision<FloatArray>, value: number): FloatArray {
  return new precision.ArrayType(precision.parts).fill(value, 0, 1);
}

/** A·x for a column-major A with `rows` rows. */
export function times(
  { parts }: Precision,
  a: ArrayLike<number>,
  rows: number,
  x: ArrayLike<number>,
): Float64Array {
  const y = new Float64Array(rows * parts);
  for (let j = 0; j < x.length; j += parts) {
    for (let i = 0; i < y.length; i += parts) {
      const at = i + j * rows;
      y[i] += a[at] * x[j];
      if (parts === 1) continue;
      y[i] -= a[at + 1] * x[j + 1];
      y[i + 1] += a[at] * x[j + 1] + a[at + 1] * x[j];
    }
  }
  return y;
}

export const largest = (x: ArrayLike<number>): number =>
  Array.from(x).reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Throws unless the arrays agree to `roundoffs` rounding errors of `scale`, by default their size. */
export function checkClose(
  precision: Precision,
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  roundoffs: number,
  scale = largest(expected),
): void {
  const difference = Array.from(expected, (value, i) => actual[i] - value);
  checkBelow(largest(difference), roundoffs * precision.roundoff * scale);
}

/** Throws unless C·x = A·(B·x) for a random x. A is m×k and B is k×n. */
export function checkProduct(
  precision: Precision<FloatArray>,
  [m, n, k]: number[],
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  c: ArrayLike<number>,
): void {
  const x = randomArray(precision, n, 99);
  checkClose(
    precision,
    times(precision, c, m, x),
    times(precision, a, m, times(precision, b, k, x)),
    10 * Math.max(n, k),
  );
}

/** Throws unless x solves A·x = b with a small backward error. */
export function checkSolution(
  precision: Precision,
  a: ArrayLike<number>,
  x: ArrayLike<number>,
  b: ArrayLike<number>,
): void {
  const n = b.length / precision.parts;
  checkClose(
    precision,
    times(precision, a, n, x),
    b,
    10 * n,
    largest(x) * largest(a) * Math.sqrt(n),
  );
}
