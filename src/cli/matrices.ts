/** Between the matrices of files and those of the solvers. */
import type { Scalar } from '@mathkern/core';
import { partsOf } from '@mathkern/core/internal';
import type { ArrayMatrix, CoordinateMatrix } from '@mathkern/core/io';
import type { Matrix } from '@mathkern/linalg';

/** @param values column by column, with real and imaginary parts interleaved if complex */
export function arrayMatrix(
  rows: number,
  cols: number,
  values: Float64Array,
  isComplex = false,
): ArrayMatrix {
  const field = isComplex ? 'complex' : 'real';
  return { format: 'array', rows, cols, field, symmetry: 'general', values };
}

export function fromMatrix(a: Matrix<Scalar>): ArrayMatrix {
  const values = a.toFlat({ layout: 'column-major' }) as Float64Array;
  return arrayMatrix(a.rows, a.cols, values, a.dtype === 'complex128');
}

export function fromList(list: Scalar[]): ArrayMatrix {
  const parts = list.flatMap((value) => (typeof value === 'number' ? value : [value.re, value.im]));
  return arrayMatrix(list.length, 1, new Float64Array(parts), parts.length > list.length);
}

export function rowOf({ rows, cols, field, values }: ArrayMatrix, i: number): Scalar[] {
  return Array.from({ length: cols }, (_, j) => {
    const at = (i + j * rows) * partsOf(field);
    return field === 'complex' ? { re: values[at], im: values[at + 1] } : values[at];
  });
}

export const rowsOf = (a: ArrayMatrix): Scalar[][] =>
  Array.from({ length: a.rows }, (_, i) => rowOf(a, i));

/** Uniform in (−1, 1), and the same on every run. */
export function randomMatrix(rows: number, cols = rows): ArrayMatrix {
  const values = new Float64Array(rows * cols);
  for (let at = 0, state = 271828; at < values.length; at++) {
    state = (state * 48271) % 2147483647;
    values[at] = state / 2 ** 30 - 1;
  }
  return arrayMatrix(rows, cols, values);
}

/** The five-point Laplacian of a square grid. */
export function laplacian(side: number): CoordinateMatrix {
  const order = side * side;
  const [rowIndices, colIndices]: number[][] = [[], []];
  for (let j = 0; j < order; j++) {
    const across = [j - 1, j, j + 1].filter((i) => Math.floor(i / side) === Math.floor(j / side));
    for (const i of [j - side, ...across, j + side].filter((i) => i >= 0 && i < order)) {
      rowIndices.push(i);
      colIndices.push(j);
    }
  }
  return {
    format: 'coordinate',
    rows: order,
    cols: order,
    field: 'real',
    symmetry: 'symmetric',
    rowIndices: new Int32Array(rowIndices),
    colIndices: new Int32Array(colIndices),
    values: Float64Array.from(rowIndices, (i, k) => (i === colIndices[k] ? 4 : -1)),
  };
}
