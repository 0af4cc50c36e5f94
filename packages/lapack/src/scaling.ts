/** Scaling that reaches every representable result, though the factor itself may not be one. */
import { type Band, scale } from '@mathkern/blas/internal';
import type { Precision, View } from '@mathkern/core/internal';
import { maxAbs } from './norms.js';

/** x ← x·(to / from), inside `band` if one is given. */
export function rescale(x: View, from: number, to: number, band?: Band): void {
  const { tiny } = x.precision;
  const isOrdinary = (value: number): boolean => value !== 0 && Number.isFinite(value);
  let [top, bottom] = [to, from];
  // Exact steps by a power of two, until the rest of the quotient is a normal number.
  while (isOrdinary(top) && isOrdinary(bottom)) {
    const size = Math.abs(top / bottom);
    if (size >= tiny && size <= 1 / tiny) break;
    const step = size < tiny ? tiny : 1 / tiny;
    scale(step, x, band);
    if (size < tiny === Math.abs(top) < 1) top /= step;
    else bottom *= step;
  }
  scale(top / bottom, x, band);
}

/** The sizes between which an algorithm needs no care about overflow and underflow. */
export interface SafeRange {
  readonly least: number;
  readonly most: number;
}

/** Where sums of elements, and their rounding errors, are normal numbers. */
export const rangeForSums = ({ tiny, ulp }: Precision): SafeRange => ({
  least: tiny / ulp,
  most: ulp / tiny,
});

/** Where the same holds for products of two elements. */
export function rangeForProducts({ tiny, ulp }: Precision): SafeRange {
  return { least: Math.sqrt(tiny) / ulp, most: ulp / Math.sqrt(tiny) };
}

/** The power of two that brings `norm` into a range: 1 if it is inside, zero, infinite or NaN. */
export class RangeScaling {
  readonly factor: number = 1;

  constructor(
    readonly norm: number,
    { least, most }: SafeRange,
  ) {
    if (norm > 0 && norm < least) this.factor = 2 ** Math.ceil(Math.log2(least) - Math.log2(norm));
    if (norm > most && norm < Infinity)
      this.factor = 2 ** Math.floor(Math.log2(most) - Math.log2(norm));
  }

  /** x ← x·factor. */
  apply(x: View, band?: Band): void {
    if (this.factor !== 1) rescale(x, 1, this.factor, band);
  }

  /** x ← x / factor. */
  undo(x: View, band?: Band): void {
    if (this.factor !== 1) rescale(x, this.factor, 1, band);
  }
}

/**
 * Scales x so that its largest element lies in `range`. The result undoes that, and its `norm` is
 * the largest modulus beforehand, which tells whether x is zero or not finite.
 */
export function scaleIntoRange(x: View, range: SafeRange, band?: Band): RangeScaling {
  const scaling = new RangeScaling(maxAbs(x, band), range);
  scaling.apply(x, band);
  return scaling;
}
