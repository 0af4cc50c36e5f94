/** The QR algorithm with one bulge at a time: of two shifts if H is real, of one if it is complex. */
import {
  abs1,
  type Matrix,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { chaseBulge } from '../../generated/nonsymmetric/bulge.js';
import type { DiagonalRange } from '../operands.js';
import { SchurEditor } from '../schur/editor.js';
import { lastUnreducedBlock, type SchurIteration, sweepLimit } from './problem.js';
import { type BulgeShifts, exceptionalShifts, startBulge, trailingShifts } from './shifts.js';

/** Every so many sweeps without a deflation, one takes exceptional shifts. */
const EXCEPTIONAL_PERIOD = 10;

/** From so many sweeps without a deflation on, the bulge may be underflowing in graded rows. */
const LATE_START_SWEEPS = 4;

/** The lowest row where a bulge can start without filling the column before it. */
function lateStart(
  h: Matrix,
  { from, to }: DiagonalRange,
  shifts: BulgeShifts,
  bulge: Vector,
): number {
  for (let k = to - bulge.length; k > from; k--) {
    startBulge(h, k, shifts, bulge);
    const tail = abs1(bulge.get(1)) + (bulge.length === 3 ? abs1(bulge.get(2)) : 0);
    const nearby = abs1(h.get(k - 1, k - 1)) + abs1(h.get(k, k)) + abs1(h.get(k + 1, k + 1));
    if (abs1(h.get(k, k - 1)) * tail <= h.precision.ulp * abs1(bulge.get(0)) * nearby) return k;
  }
  return from;
}

function chooseShifts(h: Matrix, { from, to }: DiagonalRange, sweeps: number): BulgeShifts {
  if (sweeps % EXCEPTIONAL_PERIOD !== 0 || to - from < 3) return trailingShifts(h, to);
  const shifts = exceptionalShifts(h, sweeps % (2 * EXCEPTIONAL_PERIOD) === 0 ? to - 1 : from + 2);
  return h.precision.isComplex ? shifts.slice(0, 1) : shifts;
}

export const iterateSingleBulge: SchurIteration = ({ h, z, wantsForm }, range) =>
  withScratch(() => {
    const bulge = uninitializedVector(h.precision, h.precision.isComplex ? 2 : 3);
    const editor = new SchurEditor(h, z);
    let end = range.to;
    for (
      let sweeps = 1;
      end > range.from && sweeps <= sweepLimit(range.to - range.from);
      sweeps++
    ) {
      const block = lastUnreducedBlock(h, range.from, end);
      if (end - block.from < bulge.length) {
        if (end - block.from === 2) editor.standardize(block.from);
        end = block.from;
        sweeps = 0;
        continue;
      }
      const shifts = chooseShifts(h, block, sweeps);
      const start = sweeps > LATE_START_SWEEPS ? lateStart(h, block, shifts, bulge) : block.from;
      startBulge(h, start, shifts, bulge);
      const firstRow = wantsForm ? 0 : block.from;
      const endColumn = wantsForm ? h.cols : end;
      chaseBulge(h, z, bulge, true, start, end - 1, end, firstRow, endColumn, 0, z.rows);
    }
    return end;
  });
