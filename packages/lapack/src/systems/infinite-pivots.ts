import { type Band, fill, indexOfMaxAbs1 } from '@mathkern/blas/internal';
import { complex, im, type Matrix, re, type Vector } from '@mathkern/core/internal';

/**
 * Dividing by an infinite pivot gives zeros, and so a finite result that looks right. This fills the
 * result, inside `band` if one is given, with NaN instead.
 */
export function spoilIfInfinite(pivots: Vector, result: Matrix, band?: Band): void {
  if (pivots.length === 0) return;
  const largest = pivots.get(indexOfMaxAbs1(pivots));
  if (Math.abs(re(largest)) === Infinity || Math.abs(im(largest)) === Infinity) {
    fill(result, complex(Number.NaN, Number.NaN), band);
  }
}
