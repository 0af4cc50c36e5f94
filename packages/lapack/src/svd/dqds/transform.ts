/**
 * The differential qd transform with shift (Fernando and Parlett, 1994). A qd array holds the squares
 * q and e of the diagonal and superdiagonal of a bidiagonal matrix B.
 */
import type { FloatArray } from '@mathkern/core/internal';

/** Rows `first` to `last` of two interleaved qd arrays, of which the one on `side` is current. */
export interface QdSegment {
  z: FloatArray;
  first: number;
  last: number;
  side: number;
}

/** Where qₖ and eₖ of a side are. */
export const qAt = (k: number, side: number): number => 4 * k + side;
export const eAt = (k: number, side: number): number => 4 * k + 2 + side;

/**
 * The auxiliary values d of a transform. Entry i of `last` is the d that lies i rows above the end,
 * and entry i of `least` is the least d down to that row. Each d bounds the least eigenvalue above.
 */
export interface Pivots {
  least: Float64Array;
  last: Float64Array;
}

export const unknownPivots = (): Pivots => ({
  least: new Float64Array(3),
  last: new Float64Array(3),
});

/**
 * Writes to the other side the array of B̂ with B̂ᵀ·B̂ = B·Bᵀ − shift·I, and the least ê in place of
 * the last one. The result is valid if no pivot is negative.
 *
 * @param negligible with no shift, pivots below this become 0, which moves an eigenvalue to the end
 */
export function dqdsTransform(
  { z, first, last, side }: QdSegment,
  shift: number,
  pivots: Pivots,
  negligible = 0,
): void {
  const other = 1 - side;
  const floor = shift === 0 ? negligible : Number.NEGATIVE_INFINITY;
  let d = z[qAt(first, side)] - shift;
  let least = d;
  let leastE = Number.POSITIVE_INFINITY;
  pivots.least.fill(d);
  pivots.last.fill(d);
  for (let k = first; k < last; k++) {
    const e = z[eAt(k, side)];
    const below = z[qAt(k + 1, side)];
    const q = d + e;
    const ratio = below / q;
    let newE = e * ratio;
    if (ratio > 1e-300 && ratio < 1e300) {
      d = d * ratio - shift;
    } else {
      newE = q === 0 ? 0 : below * (e / q);
      d = (q === 0 ? below : below * (d / q)) - shift;
    }
    if (d < floor) d = 0;
    z[qAt(k, other)] = q;
    z[eAt(k, other)] = newE;
    if (d < least) least = d;
    if (newE < leastE) leastE = newE;
    const fromEnd = last - k - 1;
    if (fromEnd < 3) {
      pivots.last[fromEnd] = d;
      pivots.least[fromEnd] = Number.isNaN(d) ? d : least;
    }
  }
  z[qAt(last, other)] = d;
  z[eAt(last, other)] = first < last ? leastE : 0;
}
