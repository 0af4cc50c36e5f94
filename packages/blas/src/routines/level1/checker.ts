/** What the routines of level 1 share. */
import {
  Checker,
  type Complex,
  complex,
  im,
  type Precision,
  re,
  rounded,
  type Scalar,
  type Vector,
} from '@mathkern/core/internal';
import { CBLAS, type Face, nameOn } from '../face.js';

/** In level 1, a negative count means none, and an increment may be 0. */
export class VectorChecker extends Checker {
  elements(
    name: string,
    data: unknown,
    n: number,
    increment: number,
    incrementName?: string,
  ): Vector {
    return this.strided(name, data, n, increment, true, incrementName);
  }
}

/** @param name the routine's name in Fortran */
export const vectorChecker = (precision: Precision, face: Face, name: string): VectorChecker =>
  new VectorChecker(nameOn(face, name), precision);

/** A scalar as a routine returns it: in the precision, and always `{ re, im }` if that is complex. */
export const complexResult = (precision: Precision, x: Scalar): Complex =>
  complex(rounded(precision, re(x)), rounded(precision, im(x)));

/** C returns a complex dot product through a named argument. */
export type DotOn<F extends Face, Name extends string> = F extends typeof CBLAS
  ? Record<Name, Complex>
  : Complex;

export function dotOn<F extends Face, Name extends string>(
  precision: Precision,
  face: F,
  name: Name,
  sum: Scalar,
): DotOn<F, Name> {
  const value = complexResult(precision, sum);
  return (face === CBLAS ? { [name]: value } : value) as DotOn<F, Name>;
}
