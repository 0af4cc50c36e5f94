/** One step of dqds on an unreduced segment: deflate, shift and transform. */
import { triangularSingularValues2x2 } from '../../small/triangular-svd-2x2.js';
import { chooseShift, NO_SHIFT, REDUCED } from './shift.js';
import { dqdsTransform, eAt, type QdSegment, qAt, unknownPivots } from './transform.js';

/** Off-diagonal entries of B below this many roundoffs of a singular value are dropped. */
const NEGLIGIBLE_ROUNDOFFS = 4;

export interface DqdsCounts {
  iterations: number;
  failures: number;
  divisions: number;
}

/** The iteration on a segment. An eigenvalue that has converged stands in place of q on side 0. */
export class DqdsIteration {
  readonly pivots = unknownPivots();
  /** The sum of the shifts so far, and what rounding has dropped from it. */
  shifted = 0;
  shiftedRest = 0;
  shiftKind = NO_SHIFT;
  /** An e below this fraction of an eigenvalue is negligible. */
  readonly tolerance: number;

  constructor(
    readonly segment: QdSegment,
    private readonly roundoff: number,
    readonly counts: DqdsCounts,
  ) {
    this.tolerance = (NEGLIGIBLE_ROUNDOFFS * roundoff) ** 2;
  }

  /** Takes converged rows off the end, and transforms those that remain onto the other side. */
  step(): void {
    const { segment, pivots } = this;
    const before = segment.last;
    this.deflate();
    if (segment.last < segment.first) return;
    const deflated = before - segment.last;
    if ((deflated > 0 || !(pivots.least[0] > 0)) && this.turnSmallEndDown()) pivots.least.fill(0);
    const shift = chooseShift(segment, pivots, deflated, this.shiftKind);
    this.shiftKind = shift.kind;
    this.addShift(this.transformWithAtMost(shift.value));
    segment.side = 1 - segment.side;
  }

  private deflate(): void {
    const { segment, shifted, shiftedRest, tolerance } = this;
    const { z, first, side } = segment;
    while (segment.last >= first) {
      const { last } = segment;
      const q = z[qAt(last, side)];
      if (last === first || z[eAt(last - 1, side)] <= tolerance * (shifted + q)) {
        z[qAt(last, 0)] = shifted + (shiftedRest + q);
        segment.last -= 1;
      } else if (last === first + 1 || z[eAt(last - 2, side)] <= tolerance * shifted) {
        const { larger, smaller } = triangularSingularValues2x2(
          Math.sqrt(z[qAt(last - 1, side)]),
          Math.sqrt(z[eAt(last - 1, side)]),
          Math.sqrt(q),
        );
        z[qAt(last - 1, 0)] = shifted + (shiftedRest + larger * larger);
        z[qAt(last, 0)] = shifted + (shiftedRest + smaller * smaller);
        segment.last -= 2;
      } else {
        return;
      }
    }
  }

  /** Small eigenvalues emerge at the end, so the array is reversed if it begins with its smaller q. */
  private turnSmallEndDown(): boolean {
    const { z, first, last, side } = this.segment;
    if (!(1.5 * z[qAt(first, side)] < z[qAt(last, side)])) return false;
    // The q and e of a side alternate, two places apart.
    for (let top = qAt(first, side), end = qAt(last, side); top < end; top += 2, end -= 2) {
      const kept = z[top];
      z[top] = z[end];
      z[end] = kept;
    }
    return true;
  }

  /** Lowers the shift until the transform is positive, as it is with none. Gives the shift used. */
  private transformWithAtMost(proposed: number): number {
    const { segment, pivots, counts, roundoff } = this;
    const negligible = roundoff * this.shifted;
    let shift = proposed < negligible / 2 ? 0 : proposed;
    for (let attempt = 0; ; attempt++) {
      dqdsTransform(segment, shift, pivots, negligible);
      counts.iterations++;
      counts.divisions += segment.last - segment.first;
      if (pivots.least[0] >= 0 || shift === 0) return shift;
      const overshoot = pivots.least[1] > 0 ? -pivots.last[0] : Number.NaN;
      if (overshoot <= negligible) {
        segment.z[qAt(segment.last, 1 - segment.side)] = 0;
        pivots.least[0] = pivots.last[0] = 0;
        return shift;
      }
      counts.failures++;
      this.shiftKind = REDUCED;
      // The last pivot falls at least as fast as the shift grows.
      if (attempt >= 2) shift = 0;
      else if (overshoot < 0.75 * shift) shift = (shift - overshoot) * (1 - 4 * roundoff);
      else shift /= 4;
    }
  }

  private addShift(shift: number): void {
    const addend = shift + this.shiftedRest;
    const sum = this.shifted + addend;
    const taken = sum - this.shifted;
    this.shiftedRest = this.shifted - (sum - taken) + (addend - taken);
    this.shifted = sum;
  }
}
