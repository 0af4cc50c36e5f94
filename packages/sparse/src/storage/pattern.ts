/** Where the entries of a matrix are, row by row, and the counting sorts that find this. */
import type { Precision } from '@mathkern/core/internal';

/** Row i has the columns `indices[starts[i] … starts[i + 1])`. A graph is a symmetric pattern. */
export interface Pattern {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
}

/** A whole square matrix, with sorted rows and no duplicates. */
export interface RowMatrix extends Pattern {
  readonly precision: Precision;
  readonly values: Float64Array;
}

export const orderOf = ({ starts }: Pattern): number => starts.length - 1;

export function identity(n: number): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return order;
}

export function invert(permutation: Int32Array): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let i = 0; i < permutation.length; i++) inverse[permutation[i]] = i;
  return inverse;
}

/** `from[at[k]]` for each k. */
export function pick(from: Int32Array, at: Int32Array): Int32Array {
  const picked = new Int32Array(at.length);
  for (let k = 0; k < at.length; k++) picked[k] = from[at[k]];
  return picked;
}

export function haveSameEntries(a: Int32Array, b: Int32Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}

/** Lists, for each key below `count`, the positions that hold it. Negative keys are left out. */
export function groupBy(keys: Int32Array, count: number): Pattern {
  const starts = new Int32Array(count + 1);
  for (let k = 0; k < keys.length; k++) if (keys[k] >= 0) starts[keys[k]]++;
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  const indices = new Int32Array(starts[count]);
  for (let k = keys.length - 1; k >= 0; k--) if (keys[k] >= 0) indices[--starts[keys[k]]] = k;
  return { starts, indices };
}

/** The row of each entry. */
export function rowsOfEntries(starts: Int32Array): Int32Array {
  const rows = new Int32Array(starts[starts.length - 1]);
  for (let i = 0; i + 1 < starts.length; i++)
    for (let k = starts[i]; k < starts[i + 1]; k++) rows[k] = i;
  return rows;
}

/** The position of entry (i, j) in sorted rows, or −1. */
export function findEntry({ starts, indices }: Pattern, i: number, j: number): number {
  let low = starts[i];
  for (let high = starts[i + 1]; low < high; ) {
    const middle = (low + high) >>> 1;
    if (indices[middle] < j) low = middle + 1;
    else high = middle;
  }
  return low < starts[i + 1] && indices[low] === j ? low : -1;
}

/** The sorted pattern of a list of entries, and the slot in it of each of them. */
export interface Compression extends Pattern {
  readonly slots: Int32Array;
}

export function compress(
  rows: number,
  rowIndices: Int32Array,
  colIndices: Int32Array,
): Compression {
  const { starts, indices: entries } = groupBy(rowIndices, rows);
  const [indices, slots] = [new Int32Array(entries.length), new Int32Array(entries.length)];
  const byColumn = (a: number, b: number): number => colIndices[a] - colIndices[b];
  let count = 0;
  for (let i = 0; i < rows; i++) {
    const from = starts[i];
    const to = starts[i + 1];
    let next = from + 1;
    while (next < to && byColumn(entries[next - 1], entries[next]) <= 0) next++;
    if (next < to) entries.subarray(from, to).sort(byColumn);
    starts[i] = count;
    for (let k = from; k < to; k++) {
      const j = colIndices[entries[k]];
      if (k === from || indices[count - 1] !== j) indices[count++] = j;
      slots[entries[k]] = count - 1;
    }
  }
  starts[rows] = count;
  return { starts, indices: count < indices.length ? indices.slice(0, count) : indices, slots };
}

/** The values of the compressed matrix. Duplicates add up. */
export function sumIntoSlots(
  { indices, slots }: Compression,
  values: Float64Array,
  parts: number,
): Float64Array {
  // A fresh page that is read before it is written faults twice.
  const sums = new Float64Array(indices.length * parts).fill(0);
  for (let part = 0; part < parts; part++) {
    for (let k = 0; k < slots.length; k++)
      sums[slots[k] * parts + part] += values[k * parts + part];
  }
  return sums;
}
