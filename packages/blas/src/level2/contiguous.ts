/** Kernels run on vectors only along contiguous memory, so a strided vector is worth a copy. */
import { type Vector, withScratch } from '@mathkern/core/internal';
import { copy, scratchCopy } from '../level1/elementwise.js';

/** Below this many elements of the matrix, the copy would cost more than it saves. */
const LEAST_WORK = 256;

/** Runs `body` on x, or on a contiguous copy if x meets a matrix of `work` elements. */
export function readingContiguous(x: Vector, work: number, body: (x: Vector) => void): void {
  if (x.stride === 1 || work < LEAST_WORK || work < 3 * x.length) body(x);
  else withScratch(() => body(scratchCopy(x)));
}

/** The same for a vector that `body` changes. */
export function updatingContiguous(y: Vector, work: number, body: (y: Vector) => void): void {
  readingContiguous(y, work, (contiguous) => {
    body(contiguous);
    if (contiguous !== y) copy(contiguous, y);
  });
}
