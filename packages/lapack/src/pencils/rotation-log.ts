import {
  INT32,
  type Matrix,
  type Precision,
  realOf,
  type Scalar,
  taskCount,
  uninitializedVector,
  type Vector,
} from '@mathkern/core/internal';
import { replayRotations } from '../generated/rotation-log.js';
import { rotateColumnPair } from './short-rotation.js';

/** Rotated pairs of elements that are worth a kernel, and another thread. */
const LEAST_KERNEL_WORK = 160;
const WORK_PER_TASK = 12000;

/** Real or complex rotations of neighbouring columns, in any order, kept in scratch memory. */
export class RotationLog {
  private readonly positions: Vector;
  private readonly cosines: Vector;
  private readonly sines: Vector;
  private length = 0;

  constructor(precision: Precision, capacity: number) {
    this.positions = uninitializedVector(INT32, capacity);
    this.cosines = uninitializedVector(realOf(precision), capacity);
    this.sines = uninitializedVector(precision, capacity);
  }

  get isEmpty(): boolean {
    return this.length === 0;
  }

  get isFull(): boolean {
    return this.length === this.positions.length;
  }

  /** Notes that columns (j, j + 1) become (c·x + s·y, c·y − conj(s)·x). */
  push(j: number, c: number, s: Scalar): void {
    this.positions.set(this.length, j);
    this.cosines.set(this.length, c);
    this.sines.set(this.length++, s);
  }

  clear(): void {
    this.length = 0;
  }

  /** For a matrix of at most 64 columns. */
  applyTo(a: Matrix): void {
    const { positions, cosines, sines, length } = this;
    if (length === 0 || a.rows === 0) return;
    if (a.rows * length < LEAST_KERNEL_WORK) {
      for (let k = 0; k < length; k++)
        rotateColumnPair(a, positions.real(k), 0, a.rows, cosines.real(k), sines.get(k));
      return;
    }
    replayRotations(
      taskCount(a.rows * length, WORK_PER_TASK),
      a,
      positions.slice(0, length),
      cosines.slice(0, length),
      sines.slice(0, length),
    );
  }
}
