import { conj, neg, realOf, type Scalar, Vector } from '@mathkern/core/internal';
import { combinePair } from '../generated/level1/rotation.js';

/** The real and imaginary parts of a contiguous complex vector, in turns. */
const interleaved = ({ precision, data, offset, length }: Vector): Vector =>
  new Vector(realOf(precision), data, 2 * offset, 2 * length, 1);

/** (x, y) ← (p·x + q·y, r·x + s·y), on vectors that are not conjugated. */
export function transformPair(
  x: Vector,
  y: Vector,
  p: number,
  q: Scalar,
  r: Scalar,
  s: number,
): void {
  const isReal = typeof q === 'number' && typeof r === 'number';
  if (x.stride < 0 && y.stride < 0) transformPair(x.reverse(), y.reverse(), p, q, r, s);
  else if (x.precision.isComplex && isReal && x.stride === 1 && y.stride === 1)
    combinePair(interleaved(x), interleaved(y), p, q, s, r);
  else combinePair(x, y, p, q, s, r);
}

/** (x, y) ← (c·x + s·y, c·y − conj(s)·x). The vectors must be conjugated alike. */
export function rotate(x: Vector, y: Vector, c: number, s: Scalar): void {
  if (x.conjugated !== y.conjugated)
    throw new RangeError('cannot rotate a vector against a conjugated one');
  const sine = x.conjugated ? conj(s) : s;
  transformPair(x, y, c, sine, neg(conj(sine)), c);
}
