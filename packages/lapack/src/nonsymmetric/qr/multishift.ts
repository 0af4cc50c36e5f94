/** The QR algorithm for large matrices: early deflations alternate with sweeps of many shifts. */
import type { Matrix } from '@mathkern/core/internal';
import type { DiagonalRange } from '../operands.js';
import { deflateEarly } from './early-deflation.js';
import { lastUnreducedBlock, type SchurIteration } from './problem.js';
import { type BulgeShifts, exceptionalShifts, pairShifts } from './shifts.js';
import { iterateSingleBulge } from './single-bulge.js';
import { sweepBulgeChain } from './sweep.js';

/** Up to this order one bulge at a time is faster. */
const SMALL_ORDER = 100;

/** If this share of the window deflates, another deflation is likely to succeed without a sweep. */
const SKIP_SWEEP_SHARE = 0.14;

/** Every so many rounds without a deflation, the window doubles and the shifts are exceptional. */
const STALL_PERIOD = 5;

/** How many bulges a sweep has, for a matrix of this order. */
function bulgeCount(order: number): number {
  if (order < 600) return Math.max(6, 6 * Math.round(order / 120));
  return order < 3000 ? 30 : 60;
}

export function exceptionalChain(
  h: Matrix,
  { from, to }: DiagonalRange,
  count: number,
): BulgeShifts[] {
  const shifts: BulgeShifts[] = [];
  for (let row = to - 1; row >= from + 2 && shifts.length < count; row -= 2)
    shifts.push(exceptionalShifts(h, row));
  return shifts;
}

export const iterateMultishift: SchurIteration = (problem, range) => {
  const { h } = problem;
  if (range.to - range.from <= SMALL_ORDER) return iterateSingleBulge(problem, range);
  const bulges = bulgeCount(range.to - range.from);
  let end = range.to;
  let stalls = 0;
  while (end > range.from) {
    const block = lastUnreducedBlock(h, range.from, end);
    const order = end - block.from;
    const window = 3 * bulges * 2 ** Math.floor(stalls / STALL_PERIOD);

    // A window that has grown over the whole block is the last resort, which bounds the stalls.
    if (order <= Math.max(window, SMALL_ORDER)) {
      end -= deflateEarly(problem, block, order, iterateSingleBulge).deflated;
      if (end > block.from) return end;
      stalls = 0;
      continue;
    }

    const { deflated, shifts } = deflateEarly(problem, block, window, iterateMultishift);
    end -= deflated;
    stalls = deflated > 0 ? 0 : stalls + 1;
    const rest = { from: block.from, to: end };
    if (deflated > SKIP_SWEEP_SHARE * window) continue;

    const chain = pairShifts(shifts, h.precision.isComplex).slice(0, bulges);
    const isExceptional = chain.length === 0 || (stalls > 0 && stalls % STALL_PERIOD === 0);
    sweepBulgeChain(problem, rest, isExceptional ? exceptionalChain(h, rest, bulges) : chain);
  }
  return end;
};
