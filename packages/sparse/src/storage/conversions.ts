/** Between triplets, compressed rows and compressed columns. Results are sorted, summed and new. */
import { ArgumentError, describe } from '@mathkern/core/internal';
import type { CoordinateMatrix } from '@mathkern/core/io';
import {
  type CscMatrix,
  type CsrMatrix,
  type Entries,
  entriesOf,
  type SparseMatrix,
} from './formats.js';
import { compress, rowsOfEntries, sumIntoSlots } from './pattern.js';

function compressed(
  { rows, cols, field, rowIndices, colIndices, values }: Entries,
  isByRows: boolean,
) {
  const pattern = isByRows
    ? compress(rows, rowIndices, colIndices)
    : compress(cols, colIndices, rowIndices);
  const isComplex = field === 'complex';
  const common = {
    rows,
    cols,
    field: isComplex ? 'complex' : 'real',
    values: sumIntoSlots(pattern, values, isComplex ? 2 : 1),
  } as const;
  return { common, starts: pattern.starts, indices: pattern.indices };
}

function csrOf(entries: Entries): CsrMatrix {
  const { common, starts, indices } = compressed(entries, true);
  return { format: 'csr', ...common, rowStarts: starts, colIndices: indices };
}

/** The matrix in compressed sparse rows. */
export const toCsr = (a: SparseMatrix): CsrMatrix => csrOf(entriesOf('toCsr', a));

/** The matrix in compressed sparse columns. */
export function toCsc(a: SparseMatrix): CscMatrix {
  const { common, starts, indices } = compressed(entriesOf('toCsc', a), false);
  return { format: 'csc', ...common, colStarts: starts, rowIndices: indices };
}

/** The matrix as triplets, column by column, as `writeMatrixMarket` and `toDense` take it. */
export function toCoordinate(a: SparseMatrix): CoordinateMatrix {
  const entries = entriesOf('toCoordinate', a);
  const { common, starts, indices } = compressed(entries, false);
  return {
    format: 'coordinate',
    ...common,
    symmetry: entries.symmetry,
    rowIndices: indices,
    colIndices: rowsOfEntries(starts),
  };
}

/** A list of numbers, or of integers, as a `Float64Array`, which may be the caller's own. */
export function numbersOf(
  routine: string,
  name: string,
  list: ArrayLike<number>,
  areIndices: boolean,
): Float64Array {
  if (list instanceof Float64Array && !areIndices) return list;
  if (typeof list !== 'object' || typeof list?.length !== 'number')
    throw new ArgumentError(routine, name, `must be an array of numbers, but is ${describe(list)}`);
  for (let k = 0; k < list.length; k++) {
    if (typeof list[k] === 'number' && (!areIndices || (list[k] | 0) === list[k])) continue;
    throw new ArgumentError(
      routine,
      name,
      `must hold ${areIndices ? 'integers' : 'numbers'}, but ${name}[${k}] is ${describe(list[k])}`,
    );
  }
  return new Float64Array(list);
}

/**
 * The matrix with `values[k]` in row `rowIndices[k]` and column `colIndices[k]`, counted from 0.
 * Duplicates add up. Complex values are interleaved.
 */
export function fromTriplets(
  rows: number,
  cols: number,
  rowIndices: ArrayLike<number>,
  colIndices: ArrayLike<number>,
  values: ArrayLike<number>,
  field: 'real' | 'complex' = 'real',
): CsrMatrix {
  const routine = 'fromTriplets';
  return csrOf(
    entriesOf(routine, {
      format: 'coordinate',
      rows,
      cols,
      field,
      symmetry: 'general',
      rowIndices: new Int32Array(numbersOf(routine, 'rowIndices', rowIndices, true)),
      colIndices: new Int32Array(numbersOf(routine, 'colIndices', colIndices, true)),
      values: numbersOf(routine, 'values', values, false),
    }),
  );
}
