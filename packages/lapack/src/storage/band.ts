import { type Band, copy } from '@mathkern/blas/internal';
import { type Matrix, scratchMatrix, withScratch } from '@mathkern/core/internal';

/** Runs `body` on a full scratch copy of a block that the band cuts through, and copies it back. */
export function updatingFullCopy<R>(block: Matrix, inside: Band, body: (full: Matrix) => R): R {
  return withScratch(() => {
    const full = scratchMatrix(block.precision, block.rows, block.cols);
    copy(block, full, inside);
    const result = body(full);
    copy(full, block, inside);
    return result;
  });
}
