import { copy } from '@mathkern/blas/internal';
import {
  ArgumentError,
  abs,
  add,
  complexOf,
  D,
  type FloatArray,
  im,
  type Precision,
  realOf,
  type Scalar,
  type Vector,
} from '@mathkern/core/internal';
import { ShapeError } from '../errors.js';
import { checkOptions, readChoice, readInteger, readRange, type SliceRange } from '../options.js';
import type {
  DType,
  ElementOf,
  ElementOfDType,
  MatrixLike,
  Promoted,
  VectorLike,
} from '../types.js';
import {
  convertInto,
  DTYPES,
  dtypeOf,
  identityView,
  inPrecision,
  MatrixView,
  ownCopy,
  precisionOf,
  shapeText,
  zeroView,
} from '../views.js';
import { broadcastOperand, combine, converted, notReal, stretched } from './elementwise.js';
import { matrixText, matrixTitle } from './format.js';
import {
  collectElements,
  isList,
  isScalar,
  notAnElement,
  toOperand,
  toView,
  VIEW,
} from './sources.js';

export type Layout = 'row-major' | 'column-major';

/** A scalar, a matrix, or a row or column to repeat. A 1-D array is a row. */
type Broadcast = Scalar | VectorLike | MatrixLike;

const LAYOUTS = ['row-major', 'column-major'] as const;

function chosenPrecision(
  routine: string,
  options?: { dtype?: DType },
  known = ['dtype'],
): Precision | null {
  checkOptions(routine, options, known);
  if (options?.dtype === undefined) return null;
  return precisionOf(readChoice(routine, 'dtype', options.dtype, DTYPES));
}

const withPrecision = (routine: string, a: MatrixView, precision: Precision | null): MatrixView =>
  precision && precision !== a.precision ? converted(routine, a, precision) : a;

/**
 * A dense matrix of `number` or `Complex` elements, indexed from 0.
 *
 * `slice` and `transpose` give views of the same memory. Only `set` and `assign` change a matrix.
 */
export class Matrix<T extends Scalar = number> {
  readonly rows: number;
  readonly cols: number;
  readonly dtype: DType;
  /** The storage, which may hold more than this matrix. A complex element takes two entries. */
  readonly data: FloatArray;
  /** Element (i, j) is the one at `offset + i * stride[0] + j * stride[1]`. */
  readonly stride: readonly [number, number];
  readonly offset: number;

  private constructor(view: MatrixView) {
    if (!(view instanceof MatrixView))
      throw new ArgumentError(
        'Matrix',
        'constructor',
        'is private: use Matrix.from or Matrix.zeros',
      );
    this.rows = view.rows;
    this.cols = view.cols;
    this.dtype = dtypeOf(view.precision);
    this.data = view.data as FloatArray;
    this.stride = [view.rowStride, view.colStride];
    this.offset = view.offset;
  }

  /**
   * From rows, or from an object like those of ndarray, ml-matrix or `readMatrixMarket`. Where the
   * source keeps its elements in one float array of the wanted `dtype`, that array is shared.
   */
  static from<A extends MatrixLike, K extends DType | undefined = undefined>(
    source: A,
    options?: { dtype?: K },
  ): Matrix<ElementOfDType<K, ElementOf<A>>> {
    const precision = chosenPrecision('Matrix.from', options);
    return new Matrix(
      withPrecision('Matrix.from', toView('Matrix.from', 'source', source), precision),
    );
  }

  /**
   * From a flat array, by default row by row. With a complex `dtype`, real and imaginary parts
   * alternate. A `Float64Array` or `Float32Array` is shared, unless `dtype` asks for the other width.
   */
  static fromFlat<K extends DType | undefined = undefined>(
    data: ArrayLike<number>,
    rows: number,
    cols: number,
    options?: { layout?: Layout; dtype?: K },
  ): Matrix<ElementOfDType<K>> {
    const routine = 'Matrix.fromFlat';
    const chosen = chosenPrecision(routine, options, ['layout', 'dtype']);
    const isByRows = readChoice(routine, 'layout', options?.layout, LAYOUTS) === 'row-major';
    readInteger(routine, 'rows', rows);
    readInteger(routine, 'cols', cols);
    const flat = isList(data) ? toOperand(routine, 'data', data) : null;
    if (!flat?.isVector || flat.view.precision.isComplex)
      throw new ArgumentError(routine, 'data', 'must be a flat array of numbers');
    const precision = chosen ?? flat.view.precision;
    const length = rows * cols * precision.parts;
    if (data.length !== length) {
      const wanted = `a ${rows}×${cols} ${dtypeOf(precision)} matrix takes ${length} numbers`;
      throw new ShapeError(routine, `${wanted}, but data has ${data.length}`);
    }
    const stored = inPrecision(flat.view, realOf(precision)).data;
    const [down, across] = isByRows ? [cols, 1] : [1, rows];
    return new Matrix(new MatrixView(precision, stored, 0, rows, cols, down, across));
  }

  /** With the elements that a function of the row and column gives. */
  static fromFunction<E extends Scalar, K extends DType | undefined = undefined>(
    rows: number,
    cols: number,
    element: (row: number, col: number) => E,
    options?: { dtype?: K },
  ): Matrix<ElementOfDType<K, ElementOf<E>>> {
    const routine = 'Matrix.fromFunction';
    const precision = chosenPrecision(routine, options);
    readInteger(routine, 'rows', rows);
    readInteger(routine, 'cols', cols);
    const view = collectElements(routine, rows, cols, element, (i, j) => `element [${i}][${j}]`);
    return new Matrix(withPrecision(routine, view, precision));
  }

  static zeros<K extends DType | undefined = undefined>(
    rows: number,
    cols: number,
    options?: { dtype?: K },
  ): Matrix<ElementOfDType<K>> {
    const precision = chosenPrecision('Matrix.zeros', options) ?? D;
    readInteger('Matrix.zeros', 'rows', rows);
    return new Matrix(zeroView(precision, rows, readInteger('Matrix.zeros', 'cols', cols)));
  }

  static identity<K extends DType | undefined = undefined>(
    order: number,
    options?: { dtype?: K },
  ): Matrix<ElementOfDType<K>> {
    const precision = chosenPrecision('Matrix.identity', options) ?? D;
    return new Matrix(identityView(precision, readInteger('Matrix.identity', 'order', order)));
  }

  /** The square matrix with these values on its diagonal. */
  static diagonal<V extends VectorLike, K extends DType | undefined = undefined>(
    values: V,
    options?: { dtype?: K },
  ): Matrix<ElementOfDType<K, ElementOf<V>>> {
    const routine = 'Matrix.diagonal';
    const { view, isVector } = toOperand(routine, 'values', values);
    if (!isVector) throw new ShapeError(routine, `values must be 1-D, but is ${shapeText(view)}`);
    const column = withPrecision(routine, view, chosenPrecision(routine, options));
    const result = zeroView(column.precision, column.rows, column.rows);
    copy(column.column(0), result.diagonal());
    return new Matrix(result);
  }

  get shape(): [rows: number, cols: number] {
    return [this.rows, this.cols];
  }

  get(row: number, col: number): T {
    readInteger('get', 'row', row, 0, this.rows - 1);
    readInteger('get', 'col', col, 0, this.cols - 1);
    return viewOf(this).get(row, col) as T;
  }

  set(row: number, col: number, value: T | number): this {
    readInteger('set', 'row', row, 0, this.rows - 1);
    readInteger('set', 'col', col, 0, this.cols - 1);
    if (!isScalar(value)) throw notAnElement('set', 'value', value);
    const view = viewOf(this);
    if (!view.precision.isComplex && im(value) !== 0) throw notReal('set', row, col);
    view.set(row, col, value);
    return this;
  }

  /** Overwrites all elements, as in `a.slice([0, 2], [0, 2]).assign(b)`. */
  assign(other: Broadcast): this {
    const view = viewOf(this);
    // The copy lets the source overlap this matrix.
    const given = converted('assign', broadcastOperand('assign', other), view.precision);
    const source = stretched(given, this.rows, this.cols);
    if (!source)
      throw new ShapeError(
        'assign',
        `shapes ${shapeText(this)} and ${shapeText(given)} do not match`,
      );
    convertInto(source, view);
    return this;
  }

  /** A copy of a row. */
  row(index: number): T[] {
    return toList(viewOf(this).row(readInteger('row', 'index', index, 0, this.rows - 1)));
  }

  /** A copy of a column. */
  column(index: number): T[] {
    return toList(viewOf(this).column(readInteger('column', 'index', index, 0, this.cols - 1)));
  }

  /** A copy of the elements (i, i + k). */
  diagonal(k = 0): T[] {
    return toList(viewOf(this).diagonal(readInteger('diagonal', 'k', k, -this.rows, this.cols)));
  }

  /** The sum of the diagonal. */
  trace(): T {
    const zero = viewOf(this).precision.isComplex ? { re: 0, im: 0 } : 0;
    return this.diagonal().reduce<Scalar>(add, zero) as T;
  }

  /** A view of some rows and columns: `a.slice([1, 3], [0, -1])` is NumPy's `a[1:3, :-1]`. */
  slice(rows?: SliceRange, cols?: SliceRange): Matrix<T> {
    const down = readRange('slice', 'rows', rows, this.rows);
    const across = readRange('slice', 'cols', cols, this.cols);
    const { precision, data, offset, rowStride, colStride } = viewOf(this).block(
      down.start,
      across.start,
    );
    return new Matrix(
      new MatrixView(
        precision,
        data,
        offset,
        down.count,
        across.count,
        rowStride * down.step,
        colStride * across.step,
      ),
    );
  }

  /** Aᵀ, as a view. */
  transpose(): Matrix<T> {
    return new Matrix(viewOf(this).transpose());
  }

  /** The conjugate transpose Aᴴ, as a copy. */
  adjoint(): Matrix<T> {
    return new Matrix(ownCopy(viewOf(this).adjoint()));
  }

  conjugate(): Matrix<T> {
    return new Matrix(ownCopy(viewOf(this).conjugate()));
  }

  real(): Matrix<number> {
    return new Matrix(ownCopy(viewOf(this).part(0)));
  }

  imag(): Matrix<number> {
    const view = viewOf(this);
    const { precision, rows, cols } = view;
    return new Matrix(
      precision.isComplex ? ownCopy(view.part(1)) : zeroView(precision, rows, cols),
    );
  }

  /** The moduli of the elements. */
  abs(): Matrix<number> {
    return this.map((value) => abs(value));
  }

  add<B extends Broadcast>(other: B): Matrix<Promoted<T, ElementOf<B>>> {
    return new Matrix(combine('add', viewOf(this), other));
  }

  sub<B extends Broadcast>(other: B): Matrix<Promoted<T, ElementOf<B>>> {
    return new Matrix(combine('sub', viewOf(this), other));
  }

  /** Element by element. The matrix product is `matmul`. */
  mul<B extends Broadcast>(other: B): Matrix<Promoted<T, ElementOf<B>>> {
    return new Matrix(combine('mul', viewOf(this), other));
  }

  div<B extends Broadcast>(other: B): Matrix<Promoted<T, ElementOf<B>>> {
    return new Matrix(combine('div', viewOf(this), other));
  }

  /** A function of each element, in the same width; complex if the function gives `{ re, im }`. */
  map<E extends Scalar>(
    transform: (value: T, row: number, col: number) => E,
  ): Matrix<ElementOf<E>> {
    const view = viewOf(this);
    const element = (i: number, j: number): E => transform(view.get(i, j) as T, i, j);
    const result = collectElements(
      'map',
      this.rows,
      this.cols,
      element,
      (i, j) => `element [${i}][${j}]`,
    );
    const width = realOf(view.precision);
    return new Matrix(inPrecision(result, result.precision.isComplex ? complexOf(width) : width));
  }

  clone(): Matrix<T> {
    return new Matrix(ownCopy(viewOf(this)));
  }

  /** The rows, as plain arrays. */
  toArray(): T[][] {
    const view = viewOf(this);
    return Array.from({ length: this.rows }, (_, i) => toList(view.row(i)));
  }

  /** A new flat array, by default row by row: the inverse of `Matrix.fromFlat`. */
  toFlat(options?: { layout?: Layout }): FloatArray {
    checkOptions('toFlat', options, ['layout']);
    const isByRows = readChoice('toFlat', 'layout', options?.layout, LAYOUTS) === 'row-major';
    return ownCopy(isByRows ? viewOf(this).transpose() : viewOf(this)).data as FloatArray;
  }

  toJSON(): T[][] {
    return this.toArray();
  }

  /** Aligned columns of six significant digits. A large matrix shows its corners. */
  toString(): string {
    return matrixText(viewOf(this));
  }

  /** @internal */
  [VIEW](): MatrixView {
    return viewOf(this);
  }

  [Symbol.for('nodejs.util.inspect.custom')](depth: number | null): string {
    return depth !== null && depth < 0 ? `[${matrixTitle(viewOf(this))}]` : this.toString();
  }
}

function viewOf({ dtype, data, offset, rows, cols, stride }: Matrix<Scalar>): MatrixView {
  return new MatrixView(precisionOf(dtype), data, offset, rows, cols, stride[0], stride[1]);
}

/** A result. The view must have an array of its own, not scratch memory. */
export function toMatrix<T extends Scalar>(view: MatrixView): Matrix<T> {
  const Unlocked = Matrix as unknown as new (view: MatrixView) => Matrix<T>;
  return new Unlocked(view.conjugated ? ownCopy(view) : view);
}

/** A 1-D result: a copy in a plain array. */
export function toList<T extends Scalar>(x: Vector): T[] {
  const list: Scalar[] = [];
  if (x.precision.isComplex) for (let i = 0; i < x.length; i++) list.push(x.get(i));
  else for (let i = 0; i < x.length; i++) list.push(x.real(i));
  return list as T[];
}
