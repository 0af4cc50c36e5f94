/**
 * A QR sweep with many shifts, as a chain of small bulges (Braman, Byers and Mathias, 2002). The
 * chain crosses one window on the diagonal at a time, and matrix products update the rest.
 */
import { type Band, copy, scratchCopy } from '@mathkern/blas/internal';
import {
  type Matrix,
  type Precision,
  uninitializedMatrix,
  withScratch,
} from '@mathkern/core/internal';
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

export class BulgeChain {
  /** What each bulge remembers between windows, as a column. */
  private readonly states: Matrix;
  /** The row of the leading bulge's next step, were the block endless. */
  private lead: number;
  private readonly windowOrder: number;

  constructor(
    precision: Precision,
    private readonly block: DiagonalRange,
    private readonly shifts: BulgeShifts[],
  ) {
    this.states = uninitializedMatrix(precision, 3, shifts.length);
    this.lead = block.from;
    // A window twice as long as the chain makes the products cheapest.
    this.windowOrder =
      WINDOW_GRANULE * Math.max(1, Math.round((2 * SPACING * shifts.length) / WINDOW_GRANULE));
  }

  get hasLeft(): boolean {
    return this.lead === Infinity;
  }

  /** The rows that the next crossing transforms. */
  get window(): DiagonalRange {
    const from = this.position(this.shifts.length - 1, this.lead);
    return { from, to: Math.min(from + this.windowOrder, this.block.to) };
  }

  /** The diagonal block that it works on: the last bulge reaches into the column before the window. */
  get place(): DiagonalRange {
    const { from, to } = this.window;
    return { from: Math.max(this.block.from, from - 1), to };
  }

  private get nextLead(): number {
    const { to } = this.window;
    return to === this.block.to ? Infinity : to - 2;
  }

  /**
   * Takes all bulges across the window, in a copy `h` of its place, and sets U to the similarity.
   *
   * @returns the band outside which U is zero
   */
  crossWindow(h: Matrix, u: Matrix): Band {
    const { block, shifts, nextLead } = this;
    const origin = this.place.from;
    const margin = this.window.from - origin;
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

    return { below: SPACING * shifts.length, above: longest + 1 };
  }

  /** Moves on to the next window. */
  advance(): void {
    this.lead = this.nextLead;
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
  const { precision } = problem.h;
  withScratch(() => {
    for (const chain = new BulgeChain(precision, block, shifts); !chain.hasLeft; chain.advance()) {
      const { window } = chain;
      withScratch(() => {
        // A compact copy suits the caches.
        const place = diagonalBlock(problem.h, chain.place);
        const h = scratchCopy(place);
        const u = uninitializedMatrix(precision, window.to - window.from, window.to - window.from);
        const band = chain.crossWindow(h, u);
        copy(h, place);
        updateOutsideWindow(problem, block, window, u, band);
      });
    }
  });
}
