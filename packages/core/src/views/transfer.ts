import type { Matrix } from './matrix.js';
import type { View } from './vector.js';

/** From this many array entries on, a block copy beats a loop despite the subarray that it needs. */
const BLOCK_COPY = 48;

export const asMatrix = (view: View): Matrix => ('length' in view ? view.asColumn() : view);

function transferColumns(from: Matrix, to: Matrix): void {
  const { parts } = from.precision;
  const source = from.data;
  const target = to.data;
  const areAdjacent = from.rowStride === 1 && to.rowStride === 1;
  const isOneRun = areAdjacent && from.colStride === from.rows && to.colStride === from.rows;
  const rows = isOneRun ? from.size : from.rows;
  const cols = isOneRun ? 1 : from.cols;
  const sourceStep = from.rowStride * parts;
  const targetStep = to.rowStride * parts;
  for (let j = 0; j < cols; j++) {
    let s = (from.offset + j * from.colStride) * parts;
    let t = (to.offset + j * to.colStride) * parts;
    if (areAdjacent && rows * parts >= BLOCK_COPY) {
      target.set(rows * parts === source.length ? source : source.subarray(s, s + rows * parts), t);
      continue;
    }
    for (let i = 0; i < rows; i++, s += sourceStep, t += targetStep) {
      target[t] = source[s];
      if (parts === 2) target[t + 1] = source[s + 1];
    }
  }
}

/** Copies the stored numbers between views of one shape, without kernels and without conjugating. */
export function transfer(from: View, to: View): void {
  if (from.size === 0) return;
  const source = asMatrix(from);
  const target = asMatrix(to);
  if (source.isRowMajor) transfer(source.transpose(), target.transpose());
  else if (source.rowStride < 0) transferColumns(source.reverseRows(), target.reverseRows());
  else transferColumns(source, target);
}
