/** Turns whatever stands for a matrix or a vector into a view, without a copy where it can. */
import {
  ArgumentError,
  type Complex,
  complexOf,
  D,
  describe,
  type FloatArray,
  type Precision,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { type FileMatrix, toDense } from '@mathkern/core/io';
import { ShapeError } from '../errors.js';
import { readInteger } from '../options.js';
import type { IndexedMatrix } from '../types.js';
import { MatrixView, ownCopy, shapeText, zeroView } from '../views.js';

/** An argument as a view that may share its memory, and so must not be written. */
export interface Operand {
  readonly view: MatrixView;
  /** Whether it is 1-D. The view is then one column. */
  readonly isVector: boolean;
}

/** The method by which a `Matrix` of this copy of the package gives its view, with nothing to check. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol('view');

interface Strided {
  data: ArrayLike<unknown>;
  shape: number[];
  stride?: number[];
  strides?: number[];
  offset: number;
  dtype?: unknown;
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

export const isScalar = (value: unknown): value is Scalar =>
  typeof value === 'number' ||
  (typeof (value as Complex | null)?.re === 'number' && typeof (value as Complex).im === 'number');

/** The real precision of a float array from any realm, or null for anything else. */
export function storagePrecision(data: unknown): Precision | null {
  if (data instanceof Float64Array) return D;
  const kind = ArrayBuffer.isView(data) && (data as FloatArray)[Symbol.toStringTag];
  return kind === 'Float64Array' ? D : kind === 'Float32Array' ? S : null;
}

export const notAnElement = (routine: string, place: string, value: unknown): ArgumentError =>
  new ArgumentError(routine, place, `must be a number or { re, im }, but is ${describe(value)}`);

/** A matrix in double precision, which is complex if any element is. */
export function collectElements(
  routine: string,
  rows: number,
  cols: number,
  element: (i: number, j: number) => unknown,
  place: (i: number, j: number) => string,
): MatrixView {
  let view = zeroView(D, rows, cols);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      const value = element(i, j);
      if (!isScalar(value)) throw notAnElement(routine, place(i, j), value);
      if (typeof value !== 'number' && view.precision === D) view = ownCopy(view, Z);
      view.set(i, j, value);
    }
  }
  return view;
}

/** The usual case, by a tight loop: null unless all elements are numbers. */
function realRows(rows: ArrayLike<unknown>[], cols: number): MatrixView | null {
  const precision = rows.length > 0 && rows.every((row) => storagePrecision(row) === S) ? S : D;
  const view = zeroView(precision, rows.length, cols);
  const { data, colStride } = view;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    for (let j = 0, at = i; j < cols; j++, at += colStride) {
      const value = row[j];
      if (typeof value !== 'number') return null;
      data[at] = value;
    }
  }
  return view;
}

function fromRows(routine: string, name: string, rows: ArrayLike<unknown>[]): MatrixView {
  const cols = rows[0].length;
  for (let i = 1; i < rows.length; i++) {
    if (!isList(rows[i]))
      throw new ShapeError(routine, `${name}[${i}] must be a row, but is ${describe(rows[i])}`);
    if (rows[i].length === cols) continue;
    throw new ShapeError(
      routine,
      `${name} is ragged: row ${i} has length ${rows[i].length}, but row 0 has length ${cols}`,
    );
  }
  return (
    realRows(rows, cols) ??
    collectElements(
      routine,
      rows.length,
      cols,
      (i, j) => rows[i][j],
      (i, j) => `${name}[${i}][${j}]`,
    )
  );
}

function fromList(routine: string, name: string, list: ArrayLike<unknown>): MatrixView {
  const { length } = list;
  const precision = storagePrecision(list);
  if (precision) return MatrixView.columnMajor(precision, list as FloatArray, length, 1);
  return (
    realRows([list], length)?.transpose() ??
    collectElements(
      routine,
      length,
      1,
      (i) => list[i],
      (i) => `${name}[${i}]`,
    )
  );
}

function fromStrided(routine: string, name: string, source: Strided, strides: number[]): Operand {
  const { data, shape, offset, dtype } = source;
  if (shape.length !== 1 && shape.length !== 2)
    throw new ShapeError(routine, `${name} must have 1 or 2 dimensions, but has ${shape.length}`);
  const isVector = shape.length === 1;
  const rows = readInteger(routine, `${name}.shape[0]`, shape[0]);
  const cols = isVector ? 1 : readInteger(routine, `${name}.shape[1]`, shape[1]);
  const down = strides[0];
  const across = isVector ? 0 : strides[1];
  const stored = storagePrecision(data);
  const precision =
    stored && (dtype === 'complex128' || dtype === 'complex64') ? complexOf(stored) : stored;

  const first = offset + Math.min(0, (rows - 1) * down) + Math.min(0, (cols - 1) * across);
  const last = offset + Math.max(0, (rows - 1) * down) + Math.max(0, (cols - 1) * across);
  const areIntegers =
    Number.isInteger(offset) && Number.isInteger(down) && Number.isInteger(across);
  const isInside = first >= 0 && (last + 1) * (precision?.parts ?? 1) <= data.length;
  if (rows * cols > 0 && !(areIntegers && isInside)) {
    throw new ShapeError(
      routine,
      `${name} does not fit its data of length ${data.length}: shape [${shape}], strides [${strides}], offset ${offset}`,
    );
  }
  if (precision && rows * cols === 0) return { view: zeroView(precision, rows, cols), isVector };
  const view = precision
    ? new MatrixView(precision, data as FloatArray, offset, rows, cols, down, across)
    : collectElements(
        routine,
        rows,
        cols,
        (i, j) => data[offset + i * down + j * across],
        (i, j) => (isVector ? `${name}[${i}]` : `${name}[${i}][${j}]`),
      );
  return { view, isVector };
}

function fromFile(routine: string, name: string, file: FileMatrix): MatrixView {
  const rows = readInteger(routine, `${name}.rows`, file.rows);
  const cols = readInteger(routine, `${name}.cols`, file.cols);
  const { values } = file.format === 'array' ? file : toDense(file);
  const precision = file.field === 'complex' ? Z : D;
  if (values.length !== rows * cols * precision.parts)
    throw new ShapeError(routine, `${name} is ${shapeText(file)}, but has ${values.length} values`);
  return MatrixView.columnMajor(precision, values, rows, cols);
}

function fromIndexed(routine: string, name: string, source: IndexedMatrix): MatrixView {
  return collectElements(
    routine,
    readInteger(routine, `${name}.rows`, source.rows),
    readInteger(routine, `${name}.columns`, source.columns),
    (i, j) => source.get(i, j),
    (i, j) => `${name}[${i}][${j}]`,
  );
}

/** A matrix or a vector, with any elements. `[]` counts as a vector. */
export function toOperand(routine: string, name: string, value: unknown): Operand {
  const own = (value as { [VIEW]?(): MatrixView } | null | undefined)?.[VIEW]?.();
  if (own) return { view: own, isVector: false };
  if (isList(value)) {
    return isList(value[0])
      ? { view: fromRows(routine, name, value as ArrayLike<unknown>[]), isVector: false }
      : { view: fromList(routine, name, value), isVector: true };
  }
  if (typeof value === 'object' && value !== null) {
    const source = value as Strided & IndexedMatrix & FileMatrix;
    const strides = source.stride ?? source.strides;
    if (
      isList(strides) &&
      isList(source.shape) &&
      isList(source.data) &&
      typeof source.offset === 'number'
    )
      return fromStrided(routine, name, source, strides);
    if (typeof source.get === 'function' && source.columns !== undefined)
      return { view: fromIndexed(routine, name, source), isVector: false };
    if (
      (source.format === 'array' || source.format === 'coordinate') &&
      storagePrecision(source.values) === D
    )
      return { view: fromFile(routine, name, source), isVector: false };
  }
  throw new ArgumentError(
    routine,
    name,
    `must be a Matrix, an array, or an object like those of ndarray, ml-matrix or readMatrixMarket, but is ${describe(value)}`,
  );
}

/** A matrix, with any elements. `[]` is 0×0. */
export function toView(routine: string, name: string, value: unknown): MatrixView {
  const { view, isVector } = toOperand(routine, name, value);
  if (!isVector) return view;
  if (view.rows === 0) return view.colRange(0, 0);
  throw new ShapeError(routine, `${name} must be 2-D, but is a vector of length ${view.rows}`);
}
