/** Row exchanges. A sequence of them is one permutation, which takes one message for each pair of ranks. */
import type { Matrix } from '@mathkern/core/internal';
import { interchangeRows, undoRowInterchanges } from '@mathkern/lapack/internal';
import { matrixIn, move } from '../grid/packing.js';
import type { Distributed } from '../layout/matrix.js';

/** For each row that the exchanges touch, the row whose contents end there. */
function origins(pivots: Int32Array, first: number, isBackward: boolean): Map<number, number> {
  const origin = new Map<number, number>();
  for (let step = 0; step < pivots.length; step++) {
    const k = isBackward ? pivots.length - 1 - step : step;
    const [row, other] = [first + k, pivots[k] - 1];
    const held = origin.get(row) ?? row;
    origin.set(row, origin.get(other) ?? other).set(other, held);
  }
  return origin;
}

function append(lists: Map<number, number[]>, key: number, value: number): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/**
 * Exchanges row first + k with the row that `pivots[k]` names, counted from 1, for k = 0, 1, … or
 * in the opposite order. Only ranks that hold columns of A take part.
 */
export async function exchangeRows(
  a: Distributed,
  pivots: Int32Array,
  first = 0,
  isBackward = false,
): Promise<void> {
  const { rowAxis, local, precision } = a;
  const { team } = rowAxis;
  const { endpoint } = a.grid;
  if (local.cols === 0) return;
  if (team.size === 1)
    return (isBackward ? undoRowInterchanges : interchangeRows)(local, pivots, first);

  const [leaving, arriving] = [new Map<number, number[]>(), new Map<number, number[]>()];
  for (const [to, from] of origins(pivots, first, isBackward)) {
    if (to === from) continue;
    if (rowAxis.owns(from)) append(leaving, rowAxis.owner(to), rowAxis.before(from));
    if (rowAxis.owns(to)) append(arriving, rowAxis.owner(from), rowAxis.before(to));
  }
  const stored = (row: number): Matrix => local.row(row).asColumn();
  let kept: Uint8Array | undefined;
  for (const [member, rows] of leaving) {
    const bytes = endpoint.allocate(local.cols * rows.length * precision.bytes);
    const packed = matrixIn(bytes, precision, local.cols, rows.length);
    for (const [k, row] of rows.entries()) move(stored(row), packed.colRange(k, k + 1));
    if (member === team.me) {
      kept = bytes;
    } else {
      team.sendBytes(member, bytes);
      endpoint.recycle(bytes);
    }
  }
  for (const [member, rows] of arriving) {
    const length = local.cols * rows.length * precision.bytes;
    const bytes = member === team.me && kept ? kept : await team.receiveBytes(member, length);
    const packed = matrixIn(bytes, precision, local.cols, rows.length);
    for (const [k, row] of rows.entries()) move(packed.colRange(k, k + 1), stored(row));
    endpoint.recycle(bytes);
  }
}
