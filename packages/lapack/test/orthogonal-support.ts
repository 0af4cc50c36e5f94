import { type FloatArray, type Precision, Vector } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack';
import { Dense, denseOf, type Random, Stored } from '@mathkern/testing';

type P = Precision<FloatArray>;

/** The member of a family, with `un` for `or` in the complex precisions. */
export const routine = (precision: P, family: string) =>
  lapack[precision.letter + (precision.isComplex ? family.replace(/^or/, 'un') : family)];

export const adjointLetter = (precision: P): string => (precision.isComplex ? 'C' : 'T');

export const zeros = (precision: P, length: number): FloatArray =>
  new precision.ArrayType(length * precision.parts);

export const columnOf = (precision: P, data: FloatArray): Dense =>
  denseOf(Vector.of(precision, data).asColumn());

export const arrayOf = (precision: P, a: Dense): FloatArray => new Stored(precision, a, 0).data;

/** x placed at (top, left) in a matrix of zeros. */
export const embedded = (x: Dense, rows: number, cols: number, top = 0, left = 0): Dense =>
  Dense.of(rows, cols, (i, j) =>
    i >= top && j >= left && i < top + x.rows && j < left + x.cols ? x.get(i - top, j - left) : 0,
  );

export const reflector = (v: Dense, tau): Dense =>
  Dense.identity(v.rows).minus(v.times(v.adjoint()).scaled(tau));

/** Small integers, so that products of such matrices have an exact rank. */
export const randomIntegers = (precision: P, rows: number, cols: number, random: Random): Dense =>
  Dense.random(precision, rows, cols, random).map(({ re, im }) => ({
    re: Math.round(4 * re),
    im: Math.round(4 * im),
  }));

/** Powers of two near the ends of the range, and 1. */
export const scalesOf = ({ bytes, parts }: P): number[] =>
  bytes / parts === 4 ? [1, 2 ** -115, 2 ** 112] : [1, 2 ** -1010, 2 ** 1008];
