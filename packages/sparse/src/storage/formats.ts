/** The public forms of a sparse matrix, and the check that turns any of them into a list of entries. */
import { ArgumentError, Checker, D, describe, Z } from '@mathkern/core/internal';
import type { CoordinateMatrix, FileMatrix } from '@mathkern/core/io';
import { rowsOfEntries } from './pattern.js';

interface Compressed {
  rows: number;
  cols: number;
  /** By default real. */
  field?: 'real' | 'complex';
  /** Real and imaginary parts are interleaved if the field is complex. */
  values: Float64Array;
}

/** Compressed sparse rows: row i holds the entries `rowStarts[i] … rowStarts[i + 1]`. Indices count from 0. */
export interface CsrMatrix extends Compressed {
  format: 'csr';
  rowStarts: Int32Array;
  colIndices: Int32Array;
}

/** Compressed sparse columns: column j holds the entries `colStarts[j] … colStarts[j + 1]`. Indices count from 0. */
export interface CscMatrix extends Compressed {
  format: 'csc';
  colStarts: Int32Array;
  rowIndices: Int32Array;
}

/** A whole matrix, never one triangle. Entries may come in any order, and duplicates add up. */
export type SparseMatrix = CsrMatrix | CscMatrix | FileMatrix;

/** Checked entries. The arrays may be the caller's. */
export type Entries = Omit<CoordinateMatrix, 'format'>;

/** Refuses starts that do not begin at `base`, or that fall. Messages count from `base` too. */
export function checkStarts(
  routine: string,
  name: string,
  starts: Int32Array,
  line: string,
  base: number,
): void {
  if (starts[0] !== base)
    throw new ArgumentError(
      routine,
      name,
      `must begin with ${base}, but ${line} ${base} starts at ${starts[0]}`,
    );
  for (let i = 0; i + 1 < starts.length; i++) {
    if (starts[i + 1] < starts[i])
      throw new ArgumentError(
        routine,
        name,
        `must not fall, but ${line} ${i + base} starts at ${starts[i]} and ends at ${starts[i + 1]}`,
      );
  }
}

/** The rows and columns of the entries. */
function positionsOf(check: Checker, a: SparseMatrix): [Int32Array, Int32Array] {
  const expand = (
    name: string,
    given: Int32Array,
    line: string,
    count: number,
    otherName: string,
    others: Int32Array,
  ): [Int32Array, Int32Array] => {
    const starts = check.integers(name, given, count + 1);
    checkStarts(check.routine, name, starts, line, 0);
    const indices = check.integers(otherName, others, starts[count]);
    return [rowsOfEntries(starts), indices];
  };
  if (a.format === 'csr')
    return expand('rowStarts', a.rowStarts, 'row', a.rows, 'colIndices', a.colIndices);
  if (a.format === 'csc') {
    const [cols, rows] = expand(
      'colStarts',
      a.colStarts,
      'column',
      a.cols,
      'rowIndices',
      a.rowIndices,
    );
    return [rows, cols];
  }
  const { rowIndices, colIndices } = a as CoordinateMatrix;
  const count = Math.max(rowIndices?.length ?? 1, colIndices?.length ?? 1);
  return [
    check.integers('rowIndices', rowIndices, count),
    check.integers('colIndices', colIndices, count),
  ];
}

function nonzerosOf(check: Checker, a: FileMatrix): CoordinateMatrix {
  const dense = check.vector('values', a.values, a.rows * a.cols).values();
  const { parts } = check.precision;
  const places: number[] = [];
  for (let at = 0; at < a.rows * a.cols; at++)
    if (dense[at * parts] !== 0 || dense[(at + 1) * parts - 1] !== 0) places.push(at);
  return {
    ...a,
    format: 'coordinate',
    rowIndices: Int32Array.from(places, (at) => at % a.rows),
    colIndices: Int32Array.from(places, (at) => Math.floor(at / a.rows)),
    values: new Float64Array(places.length * parts).map(
      (_, k) => dense[places[Math.floor(k / parts)] * parts + (k % parts)],
    ),
  };
}

export function entriesOf(routine: string, given: SparseMatrix): Entries {
  if (!['csr', 'csc', 'coordinate', 'array'].includes(given?.format))
    throw new ArgumentError(
      routine,
      'a',
      `must be a matrix whose format is 'csr', 'csc', 'coordinate' or 'array', but is ${describe(given)}`,
    );
  const { rows, cols, field = 'real' } = given;
  const check = new Checker(routine, field === 'complex' ? Z : D);
  check.size('rows', rows);
  check.size('cols', cols);
  if (!['real', 'complex', 'integer', 'pattern'].includes(field))
    check.fail('field', "'real' or 'complex'", field);
  const a = given.format === 'array' ? nonzerosOf(check, given) : given;
  const [rowIndices, colIndices] = positionsOf(check, a);
  const values = check.vector('values', a.values, rowIndices.length).values() as Float64Array;
  if (a.format === 'coordinate' && a.values.length !== values.length)
    throw new ArgumentError(
      routine,
      'values',
      `must have length ${values.length} for ${rowIndices.length} ${field} entries, but has length ${a.values.length}`,
    );
  for (let k = 0; k < rowIndices.length; k++) {
    if (rowIndices[k] >= 0 && rowIndices[k] < rows && colIndices[k] >= 0 && colIndices[k] < cols)
      continue;
    throw new ArgumentError(
      routine,
      'a',
      `is ${rows}×${cols}, but has an entry in row ${rowIndices[k]}, column ${colIndices[k]} (counted from 0)`,
    );
  }
  return {
    rows,
    cols,
    field,
    symmetry: 'symmetry' in a ? a.symmetry : 'general',
    rowIndices,
    colIndices,
    values,
  };
}
