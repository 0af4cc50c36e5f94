import { type Matrix, taskCount, Vector } from '@mathkern/core/internal';
import * as kernels from '../generated/interchanges.js';

/** Exchanged elements that are worth another thread. */
const EXCHANGES_PER_TASK = 8000;

function interchange(
  a: Matrix,
  pivots: Int32Array | Vector,
  first: number,
  isBackward: boolean,
): void {
  if (a.cols === 0 || pivots.length === 0) return;
  const tasks = taskCount(a.cols * pivots.length, EXCHANGES_PER_TASK);
  kernels.interchangeRows(
    tasks,
    a,
    'stride' in pivots ? pivots : Vector.integers(pivots),
    first,
    isBackward,
  );
}

/** Exchanges row first + k with the row that `pivots[k]` names, counted from 1, for k = 0, 1, … */
export function interchangeRows(a: Matrix, pivots: Int32Array | Vector, first = 0): void {
  interchange(a, pivots, first, false);
}

/** The same exchanges in the opposite order. */
export function undoRowInterchanges(a: Matrix, pivots: Int32Array | Vector, first = 0): void {
  interchange(a, pivots, first, true);
}
