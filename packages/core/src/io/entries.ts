/** Checks the entries that a file stores, and turns them into those of the whole matrix. */
import { describe, FormatError } from '../errors.js';
import {
  type CoordinateMatrix,
  type Header,
  MAX_VALUES,
  mirrorSign,
  partsOf,
} from './file-matrix.js';
import type { LineReader } from './text.js';

export const MAX_DIMENSION = 2 ** 31 - 1;

/** Refuses a count before it is allocated: each entry takes two characters or more. */
export function checkClaim(reader: LineReader, entries: number, values: number): void {
  if (values > MAX_VALUES)
    reader.fail(`the matrix has ${values} numbers, but the limit is ${MAX_VALUES}`);
  if (2 * entries > reader.text.length)
    reader.fail(`the file is too short for the ${entries} entries that it announces`);
}

/** Gives back the real (0) or imaginary (1) part of an entry, if the header allows it. */
export function checkValue(
  reader: LineReader,
  { field, symmetry }: Header,
  value: number,
  part: number,
  onDiagonal: boolean,
): number {
  if (field === 'integer' && !Number.isInteger(value))
    reader.fail(`${describe(String(value))} is not an integer`);
  if (onDiagonal && mirrorSign(symmetry, part) < 0 && value !== 0) {
    reader.fail(
      `the diagonal of a ${symmetry} matrix must be ${symmetry === 'hermitian' ? 'real' : 'zero'}`,
    );
  }
  return value;
}

/** The entries' positions, by column and then row: a stable radix sort, 16 bits at a time. */
function columnMajorOrder({ rowIndices, colIndices, rows, cols }: CoordinateMatrix): Int32Array {
  let order = rowIndices.map((_, k) => k);
  let next = new Int32Array(order.length);
  for (const [keys, bound] of [
    [rowIndices, rows],
    [colIndices, cols],
  ] as const) {
    for (const shift of bound > 2 ** 16 ? [0, 16] : [0]) {
      const starts = new Int32Array(Math.min(bound, 2 ** 16) + 1);
      for (const key of keys) starts[((key >>> shift) & 0xffff) + 1]++;
      for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
      for (const k of order) next[starts[(keys[k] >>> shift) & 0xffff]++] = k;
      [order, next] = [next, order];
    }
  }
  return order;
}

/** Sorts the entries and sums those at one position. In a pattern they stay 1. */
export function sumDuplicates(matrix: CoordinateMatrix): CoordinateMatrix {
  const parts = partsOf(matrix.field);
  const rowIndices = new Int32Array(matrix.rowIndices.length);
  const colIndices = new Int32Array(rowIndices.length);
  const values = new Float64Array(rowIndices.length * parts);
  let last = -1;
  for (const k of columnMajorOrder(matrix)) {
    const isNew =
      last < 0 ||
      rowIndices[last] !== matrix.rowIndices[k] ||
      colIndices[last] !== matrix.colIndices[k];
    if (isNew) last++;
    else if (matrix.field === 'pattern') continue;
    rowIndices[last] = matrix.rowIndices[k];
    colIndices[last] = matrix.colIndices[k];
    for (let part = 0; part < parts; part++) {
      const value = matrix.values[k * parts + part];
      values[last * parts + part] = isNew ? value : values[last * parts + part] + value;
    }
  }
  const count = last + 1;
  return {
    ...matrix,
    rowIndices: rowIndices.slice(0, count),
    colIndices: colIndices.slice(0, count),
    values: values.slice(0, count * parts),
  };
}

/** Adds a(j, i) for each stored a(i, j) off the diagonal, as the symmetry has it. */
function withMirrorImages(stored: CoordinateMatrix): CoordinateMatrix {
  const parts = partsOf(stored.field);
  let count = stored.rowIndices.length;
  const total = stored.rowIndices.reduce(
    (sum, i, k) => sum + (i === stored.colIndices[k] ? 0 : 1),
    count,
  );
  const [rowIndices, colIndices] = [new Int32Array(total), new Int32Array(total)];
  const values = new Float64Array(total * parts);
  rowIndices.set(stored.rowIndices);
  colIndices.set(stored.colIndices);
  values.set(stored.values);
  for (let k = 0; k < stored.rowIndices.length; k++) {
    if (rowIndices[k] === colIndices[k]) continue;
    rowIndices[count] = colIndices[k];
    colIndices[count] = rowIndices[k];
    for (let part = 0; part < parts; part++) {
      values[count * parts + part] = mirrorSign(stored.symmetry, part) * values[k * parts + part];
    }
    count++;
  }
  return { ...stored, rowIndices, colIndices, values };
}

/** With both a(i, j) and a(j, i) stored, the writer may have meant their sum or either one. */
function refuseMirroredPairs(
  { rowIndices, colIndices, symmetry }: CoordinateMatrix,
  lines: Int32Array,
): void {
  if (!rowIndices.some((i, k) => i > colIndices[k])) return;
  const upper = new Set<string>();
  for (const [k, i] of rowIndices.entries())
    if (i < colIndices[k]) upper.add(`${colIndices[k]} ${i}`);
  if (upper.size === 0) return;
  const k = rowIndices.findIndex((i, position) => upper.has(`${i} ${colIndices[position]}`));
  if (k < 0) return;
  const [i, j] = [rowIndices[k] + 1, colIndices[k] + 1];
  throw new FormatError(
    lines[k],
    `(${i}, ${j}) and (${j}, ${i}) are both stored in a ${symmetry} file; keep one triangle, or declare it general`,
  );
}

/** @param lines where in the file each entry stands */
export function wholeMatrix(stored: CoordinateMatrix, lines: Int32Array): CoordinateMatrix {
  if (stored.symmetry === 'general') return sumDuplicates(stored);
  refuseMirroredPairs(stored, lines);
  return sumDuplicates(withMirrorImages(stored));
}
