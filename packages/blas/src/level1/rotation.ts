import { conj, neg, type Scalar, type Vector } from '@mathkern/core/internal';
import { combinePair } from '../generated/level1/rotation.js';

/** (x, y) ← (c·x + s·y, c·y − conj(s)·x). The vectors must be conjugated alike. */
export function rotate(x: Vector, y: Vector, c: number, s: Scalar): void {
  if (x.conjugated !== y.conjugated)
    throw new RangeError('cannot rotate a vector against a conjugated one');
  const sine = x.conjugated ? conj(s) : s;
  if (x.stride < 0 && y.stride < 0)
    combinePair(x.reverse(), y.reverse(), c, sine, c, neg(conj(sine)));
  else combinePair(x, y, c, sine, c, neg(conj(sine)));
}
