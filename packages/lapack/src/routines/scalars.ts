import {
  complex,
  type FloatArray,
  im,
  type Precision,
  re,
  rounded,
  type Scalar,
} from '@mathkern/core/internal';

/** The type of a scalar result, in a family whose scalar arguments have type T. */
export type ScalarResult<T extends Scalar> = Scalar extends T ? { re: number; im: number } : number;

/** A scalar as the precision holds it: rounded, and `{ re, im }` exactly if that is complex. */
export function inPrecision<T extends Scalar>(
  precision: Precision<FloatArray, T>,
  x: Scalar,
): ScalarResult<T> {
  const real = rounded(precision, re(x));
  return (precision.isComplex ? complex(real, rounded(precision, im(x))) : real) as ScalarResult<T>;
}
