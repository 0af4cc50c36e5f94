/** Arithmetic element by element, with NumPy's broadcasting. NaN and infinities follow IEEE 754. */
import {
  ArgumentError,
  add,
  C,
  D,
  div,
  mul,
  type Precision,
  S,
  type Scalar,
  sub,
  Z,
} from '@mathkern/core/internal';
import { ShapeError } from '../errors.js';
import { commonPrecision, MatrixView, ownCopy, shapeText, zeroView } from '../views.js';
import { isScalar, toOperand } from './sources.js';

export type Arithmetic = 'add' | 'sub' | 'mul' | 'div';

/** A scalar is 1×1, in double precision; a vector is one row. */
export function broadcastOperand(routine: string, value: unknown): MatrixView {
  if (isScalar(value)) {
    const view = zeroView(typeof value === 'number' ? D : Z, 1, 1);
    view.set(0, 0, value);
    return view;
  }
  const { view, isVector } = toOperand(routine, 'other', value);
  return isVector ? view.transpose() : view;
}

/** Repeats a single row or column by a stride of zero. Null if the shapes do not allow it. */
export function stretched(a: MatrixView, rows: number, cols: number): MatrixView | null {
  if ((a.rows !== rows && a.rows !== 1) || (a.cols !== cols && a.cols !== 1)) return null;
  const down = a.rows === 1 ? 0 : a.rowStride;
  const across = a.cols === 1 ? 0 : a.colStride;
  return new MatrixView(a.precision, a.data, a.offset, rows, cols, down, across);
}

function combineReal(
  operation: Arithmetic,
  a: MatrixView,
  b: MatrixView,
  result: MatrixView,
): void {
  const [x, y, z] = [a.data, b.data, result.data];
  for (let j = 0, at = 0; j < a.cols; j++) {
    let p = a.offset + j * a.colStride;
    let q = b.offset + j * b.colStride;
    for (let i = 0; i < a.rows; i++, at++, p += a.rowStride, q += b.rowStride) {
      if (operation === 'add') z[at] = x[p] + y[q];
      else if (operation === 'sub') z[at] = x[p] - y[q];
      else if (operation === 'mul') z[at] = x[p] * y[q];
      else z[at] = x[p] / y[q];
    }
  }
}

export function combine(operation: Arithmetic, left: MatrixView, other: unknown): MatrixView {
  const right = broadcastOperand(operation, other);
  const rows = left.rows === 1 ? right.rows : left.rows;
  const cols = left.cols === 1 ? right.cols : left.cols;
  const [a, b] = [stretched(left, rows, cols), stretched(right, rows, cols)];
  if (!a || !b)
    throw new ShapeError(
      operation,
      `shapes ${shapeText(left)} and ${shapeText(right)} do not match`,
    );
  // A scalar does not widen the result.
  const narrowest = b.precision.isComplex ? C : S;
  const result = zeroView(
    commonPrecision(a.precision, isScalar(other) ? narrowest : b.precision),
    rows,
    cols,
  );
  if (result.precision.isComplex) {
    const apply: (x: Scalar, y: Scalar) => Scalar = { add, sub, mul, div }[operation];
    for (let j = 0; j < cols; j++)
      for (let i = 0; i < rows; i++) result.set(i, j, apply(a.get(i, j), b.get(i, j)));
  } else {
    combineReal(operation, a, b, result);
  }
  return result;
}

/** A copy in another precision. Imaginary parts are never dropped silently. */
export function converted(routine: string, a: MatrixView, precision: Precision): MatrixView {
  if (a.precision.isComplex && !precision.isComplex) {
    const imaginary = a.part(1);
    for (let i = 0; i < a.rows; i++) {
      for (let j = 0; j < a.cols; j++) if (imaginary.real(i, j) !== 0) throw notReal(routine, i, j);
    }
  }
  return ownCopy(a, precision);
}

export const notReal = (routine: string, i: number, j: number): ArgumentError =>
  new ArgumentError(
    routine,
    `element [${i}][${j}]`,
    'has an imaginary part, which a real matrix cannot hold',
  );
