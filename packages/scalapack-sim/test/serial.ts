/** Serial LAPACK on the matrices of the tests. */
import type { FloatArray, Precision } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack';
import { Dense } from '@mathkern/testing';

// biome-ignore lint/suspicious/noExplicitAny: looked up by name, for any precision
type Routines = Record<string, (...args: any[]) => any>;

export const serial = (precision: Precision, family: string) =>
  (lapack as unknown as Routines)[precision.letter + family];

export function arrayOf(precision: Precision<FloatArray>, a: Dense): FloatArray {
  const data = new precision.ArrayType(a.re.length * precision.parts);
  for (let at = 0; at < a.re.length; at++)
    data.set([a.re[at], a.im[at]].slice(0, precision.parts), at * precision.parts);
  return data;
}

export const denseOf = (
  { parts }: Precision,
  data: ArrayLike<number>,
  rows: number,
  cols: number,
): Dense =>
  Dense.of(rows, cols, (i, j) => {
    const at = (i + j * rows) * parts;
    return { re: data[at], im: parts === 2 ? data[at + 1] : 0 };
  });

/** Puts what must not be read into the triangle that `uplo` leaves out. */
export const oneTriangle = (a: Dense, uplo: string): Dense =>
  a.map((value, i, j) => ((uplo === 'U' ? i > j : i < j) ? 2 ** 100 : value));
