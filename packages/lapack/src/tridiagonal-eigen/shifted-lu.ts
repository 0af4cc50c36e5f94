/** T − λ·I = P·L·U for a general tridiagonal T, as inverse iteration needs it. */
import type { NumericArray } from '@mathkern/core/internal';

/** The three diagonals of T on entry, and the factors afterwards. */
export interface ShiftedLU {
  readonly diagonal: NumericArray;
  readonly above: NumericArray;
  /** Becomes the multipliers. */
  readonly below: NumericArray;
  /** The second superdiagonal of U. */
  readonly fill: NumericArray;
  /** 1 where step k exchanged rows k and k + 1, else 0. */
  readonly exchanges: Int32Array;
}

/**
 * Of the two candidates, the pivot is the one that is larger against the 1-norm of its row.
 *
 * @returns the position from 1 of the first pivot within `tolerance` of zero on that scale, or 0
 */
export function factorShifted(lu: ShiftedLU, shift: number, tolerance: number): number {
  const { diagonal, above, below, fill, exchanges } = lu;
  const last = diagonal.length - 1;
  let firstSmall = 0;
  let lead = diagonal[0] - shift;
  let rowNorm = Math.abs(lead) + (last > 0 ? Math.abs(above[0]) : 0);
  for (let k = 0; k < last; k++) {
    const under = below[k];
    const next = diagonal[k + 1] - shift;
    const beyond = k + 1 < last ? above[k + 1] : 0;
    const nextNorm = Math.abs(under) + Math.abs(next) + Math.abs(beyond);
    const leadShare = lead === 0 ? 0 : Math.abs(lead) / rowNorm;
    const underShare = under === 0 ? 0 : Math.abs(under) / nextNorm;
    if (firstSmall === 0 && Math.max(leadShare, underShare) <= tolerance) firstSmall = k + 1;
    const isExchanged = underShare > leadShare;
    const multiplier = isExchanged ? lead / under : under === 0 ? 0 : under / lead;
    exchanges[k] = isExchanged ? 1 : 0;
    below[k] = multiplier;
    diagonal[k] = isExchanged ? under : lead;
    if (k + 1 < last) fill[k] = isExchanged ? beyond : 0;
    if (isExchanged) {
      lead = above[k] - multiplier * next;
      above[k] = next;
      if (k + 1 < last) above[k + 1] = -multiplier * beyond;
    } else {
      lead = next - multiplier * above[k];
      rowNorm = nextNorm;
    }
  }
  diagonal[last] = lead;
  return firstSmall === 0 && Math.abs(lead) <= rowNorm * tolerance ? last + 1 : firstSmall;
}

/** What to do where a quotient would exceed 1/`tiny`: move the pivot by `nudge`, or stop if that is 0. */
export interface OverflowGuard {
  readonly tiny: number;
  readonly nudge: number;
}

/** x / pivot, or null if that overflows and may not be avoided. */
function guardedQuotient(x: number, pivot: number, { tiny, nudge }: OverflowGuard): number | null {
  let divisor = pivot;
  let step = pivot < 0 ? -nudge : nudge;
  while (divisor === 0 || (Math.abs(divisor) < 1 && Math.abs(x) * tiny > Math.abs(divisor))) {
    if (nudge === 0) return null;
    divisor += step;
    step *= 2;
  }
  return x / divisor;
}

/**
 * y ← (T − λ·I)⁻¹·y.
 *
 * @returns 0, or the position from 1 of the element that would overflow
 */
export function solveShifted(lu: ShiftedLU, y: NumericArray, guard: OverflowGuard): number {
  const { diagonal, above, below, fill, exchanges } = lu;
  const last = diagonal.length - 1;
  for (let k = 0; k < last; k++) {
    const pivotRow = exchanges[k] ? y[k + 1] : y[k];
    y[k + 1] = (exchanges[k] ? y[k] : y[k + 1]) - below[k] * pivotRow;
    y[k] = pivotRow;
  }
  for (let k = last; k >= 0; k--) {
    const known = (k < last ? above[k] * y[k + 1] : 0) + (k + 1 < last ? fill[k] * y[k + 2] : 0);
    const quotient = guardedQuotient(y[k] - known, diagonal[k], guard);
    if (quotient === null) return k + 1;
    y[k] = quotient;
  }
  return 0;
}

/** The same with the transpose. */
export function solveShiftedTransposed(
  lu: ShiftedLU,
  y: NumericArray,
  guard: OverflowGuard,
): number {
  const { diagonal, above, below, fill, exchanges } = lu;
  const last = diagonal.length - 1;
  for (let k = 0; k <= last; k++) {
    const known = (k > 0 ? above[k - 1] * y[k - 1] : 0) + (k > 1 ? fill[k - 2] * y[k - 2] : 0);
    const quotient = guardedQuotient(y[k] - known, diagonal[k], guard);
    if (quotient === null) return k + 1;
    y[k] = quotient;
  }
  for (let k = last - 1; k >= 0; k--) {
    const reduced = y[k] - below[k] * y[k + 1];
    y[k] = exchanges[k] ? y[k + 1] : reduced;
    if (exchanges[k]) y[k + 1] = reduced;
  }
  return 0;
}
