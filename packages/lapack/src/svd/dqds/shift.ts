/** Shifts for dqds: close to the least eigenvalue, and nearly always below it. */
import { eAt, type Pivots, type QdSegment, qAt } from './transform.js';

/** How a shift was chosen. The kinds from `FRACTION` on are ever bolder fractions of the least pivot. */
export const NO_SHIFT = 0;
export const RAYLEIGH = 1;
export const REDUCED = 2;
export const FRACTION = 3;

const FRACTIONS = [0.25, 0.45, 0.65, 0.8, 0.9];

export interface Shift {
  value: number;
  kind: number;
}

/**
 * With xₙ = 1 and all of B·x zero but its last entry, the squares of the other entries of x sum to
 * this. The sum stops once its terms no longer matter, or it has passed 1.
 */
function massAboveEnd({ z, first, last, side }: QdSegment): number {
  let sum = 0;
  let term = 1;
  for (let k = last - 1; k >= first; k--) {
    const previous = term;
    term *= z[eAt(k, side)] / z[qAt(k, side)];
    sum += term;
    if (!(sum < 1) || term === 0 || 100 * Math.max(term, previous) < sum) break;
  }
  return 1.05 * sum;
}

/**
 * The next shift, from the pivots of the transform that made the segment.
 *
 * @param deflated the rows that have left the segment's end since then
 */
export function chooseShift(
  segment: QdSegment,
  { least, last }: Pivots,
  deflated: number,
  previousKind: number,
): Shift {
  if (deflated > 2 || !(least[deflated] > 0)) return { value: 0, kind: NO_SHIFT };
  const bound = least[deflated];
  const mass = bound === last[deflated] ? massAboveEnd(segment) : 1;
  if (mass < 0.6) {
    // x has this Rayleigh quotient ρ and a residual of ρ·√mass. An eigenvalue lies within the residual
    // of ρ, and within its square over the gap to the next one (Kato and Temple).
    const quotient = Math.min(bound, segment.z[qAt(segment.last, segment.side)] / (1 + mass));
    const gap = deflated < 2 ? 0.5 * least[deflated + 1] - quotient : 0;
    const spread = Math.sqrt(mass);
    const error = gap > quotient * spread ? (quotient / gap) * mass : spread;
    return { value: quotient * (1 - Math.max(error, 4 * Number.EPSILON)), kind: RAYLEIGH };
  }
  const isRepeated = deflated === 0 && previousKind >= FRACTION;
  const boldness = isRepeated ? Math.min(previousKind - FRACTION + 1, FRACTIONS.length - 1) : 0;
  return { value: FRACTIONS[boldness] * bound, kind: FRACTION + boldness };
}
