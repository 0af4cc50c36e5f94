/**
 * Sweeps of real rotations over a real or complex matrix. Rotation j takes the columns (x, y) at j
 * and j + 1 to (c·x + s·y, c·y − s·x), whichever way the sweep runs. For rows, pass the transpose.
 */
import { rotate } from '@mathkern/blas/internal';
import {
  INT32,
  isResident,
  type Matrix,
  type NumericArray,
  realOf,
  taskCount,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { sweepInPlace, sweepInStrips } from '../generated/rotation-sweeps.js';

/** The most columns that the strip kernel takes. */
const STRIP_COLS = 8192;

/** Rotated pairs of reals that are worth another thread, and a copy into strips. */
const PAIRS_PER_TASK = 30_000;
const LEAST_FOR_STRIPS = 128;

const QUEUED_SWEEPS = 32;

const pairsIn = (a: Matrix, rotations: number): number => a.rows * rotations * a.precision.parts;
const downwards = (a: Matrix): Matrix => (a.rowStride < 0 ? a.reverseRows() : a);

/** A forward sweep with the sines multiplied by `sign`, or a backward one on reversed views. */
function sweepOnce(a: Matrix, cosines: Vector, sines: Vector, sign: 1 | -1): void {
  const count = cosines.length;
  const pairs = pairsIn(a, count);
  const tasks = taskCount(pairs, PAIRS_PER_TASK);
  if (a.rowStride === 1 || a.rows < 4 || pairs < LEAST_FOR_STRIPS || !isResident(a)) {
    sweepInPlace(tasks, a, cosines, sines, sign);
    return;
  }
  withScratch(() => {
    const ends = uninitializedVector(INT32, 2);
    for (let from = 0; from < count; from += STRIP_COLS - 1) {
      const to = Math.min(from + STRIP_COLS - 1, count);
      const part = a.colRange(from, to + 1);
      ends.set(0, sign > 0 ? 0 : to - from);
      ends.set(1, sign > 0 ? to - from : 0);
      const columns = sign > 0 ? part : part.reverseCols();
      sweepInStrips(tasks, columns, cosines.slice(from, to), sines.slice(from, to), ends);
    }
  });
}

/** Applies the `a.cols` − 1 rotations, the first one first or, if `isBackward`, the last one. */
export function rotateColumns(a: Matrix, cosines: Vector, sines: Vector, isBackward = false): void {
  if (a.rows === 0 || a.cols < 2) return;
  if (cosines.length !== a.cols - 1)
    throw new RangeError(`${cosines.length} rotations do not fit ${a.cols} columns`);
  if (isBackward) sweepOnce(downwards(a).reverseCols(), cosines.reverse(), sines.reverse(), -1);
  else sweepOnce(downwards(a), cosines, sines, 1);
}

/** The same for rows j and j + 1. */
export function rotateRows(a: Matrix, cosines: Vector, sines: Vector, isBackward = false): void {
  rotateColumns(a.transpose(), cosines, sines, isBackward);
}

/**
 * Collects rotations of neighbouring columns, and applies many sweeps in one pass over the matrix.
 * Call `flush` before anything else touches the matrix. It takes scratch memory when it is made.
 */
export class RotationQueue {
  private readonly a: Matrix;
  private readonly cosines: Vector;
  private readonly sines: Vector;
  /** The first and the last column of each sweep. */
  private readonly ends: Vector;
  private readonly cosineValues: NumericArray;
  private readonly sineValues: NumericArray;
  private count = 0;
  private sweeps = 0;
  /** The open sweep began at column `from` and has reached column `to`. */
  private from = -1;
  private to = -1;

  constructor(a: Matrix) {
    this.a = downwards(a);
    const capacity = Math.min(QUEUED_SWEEPS, a.cols + 1) * (a.cols + 1);
    this.cosines = uninitializedVector(realOf(a.precision), capacity);
    this.sines = uninitializedVector(realOf(a.precision), capacity);
    this.ends = uninitializedVector(INT32, 16 * QUEUED_SWEEPS);
    this.cosineValues = this.cosines.values();
    this.sineValues = this.sines.values();
  }

  /** Adds a rotation of columns j and j + 1. Runs of rising or falling j become sweeps. */
  push(j: number, c: number, s: number): void {
    if (this.count === this.cosines.length) this.flush();
    const { from, to } = this;
    if (j === to && to > from) {
      this.to = j + 1;
    } else if (j === to - 1 && to < from) {
      this.to = j;
    } else if (j === from - 1 && to === from + 1) {
      this.from = to;
      this.to = j;
    } else {
      this.closeSweep();
      if (2 * this.sweeps === this.ends.length) this.flush();
      this.from = j;
      this.to = j + 1;
    }
    this.cosineValues[this.count] = c;
    this.sineValues[this.count++] = s;
  }

  flush(): void {
    this.closeSweep();
    const { a, count } = this;
    const ends = this.ends.slice(0, 2 * this.sweeps);
    this.count = 0;
    this.sweeps = 0;
    if (count === 0 || a.rows === 0) return;

    const columns = ends.values();
    let [first, last] = [a.cols, 0];
    for (let k = 0; k < columns.length; k++) {
      first = Math.min(first, columns[k]);
      last = Math.max(last, columns[k]);
    }
    const pairs = pairsIn(a, count);
    const width = last + 1 - first;
    if (
      width > STRIP_COLS ||
      count < 2 * width ||
      (pairs < 4 * LEAST_FOR_STRIPS && !isResident(a))
    ) {
      this.applyEach(columns);
      return;
    }
    for (let k = 0; k < columns.length; k++) columns[k] -= first;
    const [cosines, sines] = [this.cosines.slice(0, count), this.sines.slice(0, count)];
    const tasks = taskCount(pairs, PAIRS_PER_TASK);
    sweepInStrips(tasks, a.colRange(first, last + 1), cosines, sines, ends);
  }

  private closeSweep(): void {
    if (this.from === this.to) return;
    this.ends.set(2 * this.sweeps, this.from);
    this.ends.set(2 * this.sweeps++ + 1, this.to);
    this.from = -1;
    this.to = -1;
  }

  private applyEach(ends: NumericArray): void {
    for (let k = 0, used = 0; k < ends.length; k += 2) {
      const count = Math.abs(ends[k + 1] - ends[k]);
      const part = this.a.block(0, Math.min(ends[k], ends[k + 1]), this.a.rows, count + 1);
      const cosines = this.cosines.slice(used, used + count);
      const sines = this.sines.slice(used, used + count);
      if (ends[k] < ends[k + 1]) sweepOnce(part, cosines, sines, 1);
      else sweepOnce(part.reverseCols(), cosines, sines, -1);
      used += count;
    }
  }
}

/** Like `rotateColumns`, but rotation j pairs the first column with j + 1, or j with the last. */
export function rotateAgainstColumn(
  pivot: 'first' | 'last',
  a: Matrix,
  cosines: Vector,
  sines: Vector,
  isBackward: boolean,
): void {
  const last = a.cols - 1;
  for (let step = 0; step < last; step++) {
    const j = isBackward ? last - 1 - step : step;
    const x = a.column(pivot === 'first' ? 0 : j);
    rotate(x, a.column(pivot === 'first' ? j + 1 : last), cosines.real(j), sines.real(j));
  }
}
