/** Real bidiagonal matrices, as a diagonal d and an off-diagonal e. */
import type { FloatArray, Matrix, Vector } from '@mathkern/core/internal';
import { makeRealRotation } from '../rotations/givens.js';
import { RotationQueue } from '../rotations/sweeps.js';

export const floats = (x: Vector): FloatArray => x.values() as FloatArray;

/** The largest magnitude; NaN if there is one. */
export function largestEntry(d: FloatArray, e: FloatArray): number {
  let largest = 0;
  for (let i = 0; i < d.length; i++) largest = Math.max(largest, Math.abs(d[i]));
  for (let i = 0; i < e.length; i++) largest = Math.max(largest, Math.abs(e[i]));
  return largest;
}

/** A normal power of two within a factor 2 of a finite size, where there is one; 1 for 0. */
export function powerOfTwoNear(size: number): number {
  return size === 0 ? 1 : 2 ** Math.min(1023, Math.max(-1022, Math.floor(Math.log2(size))));
}

/** The matrices whose columns follow the rotations on one side. It takes scratch memory. */
export class RotationSink {
  readonly matrices: Matrix[];
  private readonly queues: RotationQueue[];

  constructor(matrices: (Matrix | null)[]) {
    this.matrices = matrices.filter((matrix): matrix is Matrix => !!matrix && matrix.size > 0);
    this.queues = this.matrices.map((matrix) => new RotationQueue(matrix));
  }

  /** Columns (x, y) at j and j + 1 become (c·x + s·y, c·y − s·x), by the next `flush`. */
  push(j: number, c: number, s: number): void {
    const { queues } = this;
    // Square roots near a power of two round with a bias, which a cluster of values would add up in
    // the lengths of its vectors. One Newton step towards c² + s² = 1 removes it.
    const shortfall = (c * c > 0.5 ? (1 - c) * (1 + c) - s * s : (1 - s) * (1 + s) - c * c) / 2;
    for (let k = 0; k < queues.length; k++) queues[k].push(j, c + c * shortfall, s + s * shortfall);
  }

  flush(): void {
    for (const queue of this.queues) queue.flush();
  }
}

/**
 * Rotations from the left turn a lower bidiagonal matrix into an upper one, and from the right an
 * upper into a lower one. If e is as long as d, the extra row or column becomes zero.
 */
export function moveOffDiagonalAcross(d: FloatArray, e: FloatArray, sink: RotationSink): void {
  for (let i = 0; i < e.length; i++) {
    const { c, s, r } = makeRealRotation(d[i], e[i]);
    d[i] = r;
    e[i] = 0;
    if (i + 1 < d.length) {
      e[i] = s * d[i + 1];
      d[i + 1] *= c;
    }
    sink.push(i, c, s);
  }
  sink.flush();
}
