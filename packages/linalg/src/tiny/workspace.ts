/**
 * Plain loops for the smallest matrices of doubles, where setting up the blocked algorithms would take
 * several times as long as the arithmetic. They decline, with null, whatever needs more care.
 */
import { D } from '@mathkern/core/internal';
import type { MatrixView } from '../views.js';

export const TINY_ORDER = 5;

/** Column-major, with no gaps. No caller's code runs while it is in use. */
export const tinyMatrix = /* @__PURE__ */ new Float64Array(TINY_ORDER * TINY_ORDER);

/** Copies A into `tinyMatrix` and gives ‖A‖_F, or 0 unless A is tiny and its fourth powers are safe. */
export function loadTiny({
  precision,
  data,
  offset,
  rows,
  cols,
  rowStride,
  colStride,
}: MatrixView): number {
  if (precision !== D || rows > TINY_ORDER || cols > TINY_ORDER) return 0;
  let squares = 0;
  for (let j = 0, to = 0; j < cols; j++) {
    for (let i = 0, from = offset + j * colStride; i < rows; i++, from += rowStride) {
      const value = data[from];
      tinyMatrix[to++] = value;
      squares += value * value;
    }
  }
  return squares > 1e-80 && squares < 1e80 ? Math.sqrt(squares) : 0;
}
