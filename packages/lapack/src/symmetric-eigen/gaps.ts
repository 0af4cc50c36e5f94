import type { Vector } from '@mathkern/core/internal';

/**
 * The distance of each of the sorted `values` from its nearest neighbour, but no less than their
 * rounding error.
 *
 * @param hasZero whether 0 is a further neighbour, as for the longer singular vectors of a matrix
 */
export function spectralGaps(values: Vector, hasZero: boolean, gaps: Vector): void {
  const { roundoff, tiny, huge } = values.precision;
  const x = Float64Array.from(values.values());
  const last = x.length - 1;
  const norm = Math.max(Math.abs(x[0]), Math.abs(x[last]));
  const least = norm === 0 ? roundoff : Math.max(roundoff * norm, tiny);
  for (let i = 0; i <= last; i++) {
    const before = i > 0 ? Math.abs(x[i] - x[i - 1]) : huge;
    const after = i < last ? Math.abs(x[i + 1] - x[i]) : huge;
    gaps.set(i, Math.max(least, Math.min(before, after, hasZero ? x[i] : huge)));
  }
}
