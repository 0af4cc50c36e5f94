/**
 * A QR sweep with many shifts, as a chain of small bulges (Braman, Byers and Mathias, 2002). The
 * chain crosses one window on the diagonal at a time, and matrix products update the rest.
 */
import { copy, scratchCopy } from '@mathkern/blas/internal';
import { type Matrix, uninitializedMatrix, withScratch } from '@mathkern/core/internal';
import { chaseBulge } from '../../generated/nonsymmetric/bulge.js';
import { setIdentity } from '../../householder/product.js';
import { type DiagonalRange, diagonalBlock } from '../operands.js';
import { type HessenbergProblem, updateOutsideWindow } from './problem.js';
import { type BulgeShifts, startBulge } from './shifts.js';

/** Rows from one bulge to the next. */
const SPACING = 2;

/** Windows are whole tiles of the matrix product. */
const WINDOW_GRANULE = 24;

/** Rows that keep a column's packs aligned. */
const ALIGNMENT = 8;

class BulgeChain {
  /** What each bulge remembers between windows, as a column. */
  private readonly states: Matrix;
  /** The row of the leading bulge's next step, were the block endless. */
  private lead: number;

  constructor(
    private readonly problem: HessenbergProblem,
    private readonly block: DiagonalRange,
    private readonly shifts: BulgeShifts[],
  ) {
    this.states = uninitializedMatrix(problem.h.precision, 3, shifts.length);
    this.lead = block.from;
  }

  get hasLeft(): boolean {
    return this.lead === Infinity;
  }

  /** Takes all bulges as far as a window of this order allows. */
  crossWindow(order: number): void {
    const { problem, block, shifts } = this;
    const from = this.position(shifts.length - 1, this.lead);
    const window = { from, to: Math.min(from + order, block.to) };
    const nextLead = window.to === block.to ? Infinity : window.to - 2;

    // The last bulge reaches into the column before the window. A compact copy suits the caches.
    const origin = Math.max(block.from, from - 1);
    const margin = from - origin;
    const place = diagonalBlock(problem.h, { from: origin, to: window.to });
    const h = scratchCopy(place);
    const u = uninitializedMatrix(h.precision, window.to - from, window.to - from);
    setIdentity(u);

    let longest = 0;
    for (let j = 0; j < shifts.length; j++) {
      const first = this.position(j, this.lead) - origin;
      const last = this.position(j, nextLead) - origin;
      if (first === last) continue;
      const state = this.states.column(j);
      const isNew = first + origin === block.from;
      if (isNew) startBulge(h, 0, shifts[j], state);
      // U is still zero above this bulge's first row, and below the reach of those ahead.
      const top = ALIGNMENT * Math.floor((first - margin) / ALIGNMENT);
      const reach = 3 + SPACING * j - margin - top;
      chaseBulge(
        h,
        u.rowRange(top),
        state,
        isNew,
        first,
        last,
        h.rows,
        margin,
        h.cols,
        margin,
        reach,
      );
      longest = Math.max(longest, last - first);
    }

    copy(h, place);
    const band = { below: SPACING * shifts.length, above: longest + 1 };
    updateOutsideWindow(problem, block, window, u, band);
    this.lead = nextLead;
  }

  private position(bulge: number, lead: number): number {
    return Math.min(Math.max(lead - SPACING * bulge, this.block.from), this.block.to - 1);
  }
}

/** One sweep over an unreduced block of order 3 or more, with two shifts in each bulge. */
export function sweepBulgeChain(
  problem: HessenbergProblem,
  block: DiagonalRange,
  shifts: BulgeShifts[],
): void {
  // A window twice as long as the chain makes the products cheapest.
  const order =
    WINDOW_GRANULE * Math.max(1, Math.round((2 * SPACING * shifts.length) / WINDOW_GRANULE));
  withScratch(() => {
    const chain = new BulgeChain(problem, block, shifts);
    while (!chain.hasLeft) withScratch(() => chain.crossWindow(order));
  });
}
