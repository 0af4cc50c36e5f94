/** Matrices as the readers give them. They always hold the whole matrix, whatever the file stored. */
import { MemoryLimitError } from '../errors.js';

/** `pattern` entries have the value 1. */
export type Field = 'real' | 'complex' | 'integer' | 'pattern';
export type Symmetry = 'general' | 'symmetric' | 'skew-symmetric' | 'hermitian';

export interface Header {
  rows: number;
  cols: number;
  field: Field;
  symmetry: Symmetry;
}

/** Entries with indices from 0. The readers sort them by column, then row, and leave no duplicates. */
export interface CoordinateMatrix extends Header {
  format: 'coordinate';
  rowIndices: Int32Array;
  colIndices: Int32Array;
  /** Real and imaginary parts are interleaved if the field is complex. */
  values: Float64Array;
}

export interface ArrayMatrix extends Header {
  format: 'array';
  /** Column by column; real and imaginary parts are interleaved if the field is complex. */
  values: Float64Array;
}

export type FileMatrix = CoordinateMatrix | ArrayMatrix;

/** The most numbers that a matrix may take: 4 GiB of doubles. */
export const MAX_VALUES = 2 ** 29;

export const partsOf = (field: Field): 1 | 2 => (field === 'complex' ? 2 : 1);

/** What the real (0) or imaginary (1) part of a(i, j) is multiplied by to give that of a(j, i). */
export const mirrorSign = (symmetry: Symmetry, part: number): number =>
  symmetry === 'skew-symmetric' || (symmetry === 'hermitian' && part === 1) ? -1 : 1;

/** The matrix in a new column-major array with leading dimension `rows`, as LAPACK takes it. */
export function toDense(matrix: FileMatrix): ArrayMatrix {
  if (matrix.format === 'array') return { ...matrix, values: matrix.values.slice() };
  const { rows, cols, field, symmetry, rowIndices, colIndices } = matrix;
  const parts = partsOf(field);
  if (rows * cols * parts > MAX_VALUES) {
    throw new MemoryLimitError(
      `a dense ${rows}×${cols} matrix is past the limit of ${MAX_VALUES} numbers`,
    );
  }
  const values = new Float64Array(rows * cols * parts);
  for (let k = 0; k < rowIndices.length; k++) {
    const [i, j] = [rowIndices[k], colIndices[k]];
    if (!(i >= 0 && i < rows && j >= 0 && j < cols)) {
      throw new RangeError(`entry ${k} is at (${i}, ${j}), outside the ${rows}×${cols} matrix`);
    }
    for (let part = 0; part < parts; part++)
      values[(i + j * rows) * parts + part] += matrix.values[k * parts + part];
  }
  return {
    format: 'array',
    rows,
    cols,
    field: field === 'pattern' ? 'real' : field,
    symmetry,
    values,
  };
}
