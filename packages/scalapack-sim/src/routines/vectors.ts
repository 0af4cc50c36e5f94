/** What routines on one distributed vector share. */
import {
  type Complex,
  type FloatArray,
  type Precision,
  re,
  type Scalar,
  toComplex,
} from '@mathkern/core/internal';
import type { Distributed } from '../layout/matrix.js';
import type { Descriptor } from './checker.js';
import { collectiveNamed } from './collective.js';

/** A scalar result: a number in a real routine, and `{ re, im }` in a complex one. */
export type Returned<T extends Scalar> = [T] extends [number] ? number : Complex;

export const returned = <T extends Scalar>(
  { isComplex }: Precision<FloatArray, T>,
  value: Scalar,
): Returned<T> => (isComplex ? toComplex(value) : re(value)) as Returned<T>;

/** @param algorithm also gets the row or column of the whole array, from 1, at which x begins */
export const onVector =
  <A extends FloatArray, R>(
    precision: Precision<A>,
    routine: string,
    algorithm: (x: Distributed, first: number) => Promise<R>,
  ) =>
  (n: number, x: A, ix: number, jx: number, descx: Descriptor, incx: number): Promise<R> =>
    collectiveNamed(routine, precision, descx, (check) => {
      check.size('n', n);
      const vector = check.distributedVector('x', x, n, ix, jx, descx, incx);
      return () => algorithm(vector, incx === descx[2] ? jx : ix);
    });
