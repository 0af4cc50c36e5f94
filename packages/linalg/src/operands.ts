/** Arguments as checked views, which must not be written, and views as results. */
import { lowerOf, upperOf } from '@mathkern/blas/internal';
import type { Scalar } from '@mathkern/core/internal';
import { maxAbs } from '@mathkern/lapack/internal';
import { NonFiniteError, OverflowError, ShapeError } from './errors.js';
import { scalarText } from './matrix/format.js';
import { type Matrix, toList, toMatrix } from './matrix/matrix.js';
import { type Operand, toOperand, toView } from './matrix/sources.js';
import { readChoice } from './options.js';
import { checkNearlyHermitian, isFiniteAndExactlyHermitian } from './symmetry.js';
import { bandCopy, dtypeOf, FEW_ELEMENTS, type MatrixView, shapeText } from './views.js';

export type { Operand };

export const TRIANGLES = ['lower', 'upper'] as const;

/** A short cut for small real matrices. */
function isFewAndFinite({
  precision,
  data,
  offset,
  rows,
  cols,
  rowStride,
  colStride,
}: MatrixView): boolean {
  if (precision.isComplex || rows * cols > FEW_ELEMENTS) return false;
  for (let j = 0; j < cols; j++) {
    for (let i = 0, at = offset + j * colStride; i < rows; i++, at += rowStride)
      if (!Number.isFinite(data[at])) return false;
  }
  return true;
}

/** The [row, column] of the first element that is NaN or infinite, or null. */
function firstNonFinite(a: MatrixView): [number, number] | null {
  if (isFewAndFinite(a) || maxAbs(a) < Infinity) return null;
  const [re, im] = [a.part(0), a.part(1)];
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.cols; j++)
      if (!Number.isFinite(re.real(i, j)) || !Number.isFinite(im.real(i, j))) return [i, j];
  }
  return null;
}

export const isAllFinite = (a: MatrixView): boolean => firstNonFinite(a) === null;

export function checkFinite(
  routine: string,
  name: string,
  a: MatrixView,
  isVector = false,
): MatrixView {
  const index = firstNonFinite(a);
  if (!index) return a;
  throw new NonFiniteError(
    routine,
    name,
    isVector ? [index[0]] : index,
    scalarText(a.get(...index)),
  );
}

export function checkSquare(
  routine: string,
  name: string,
  a: MatrixView,
  order?: number,
): MatrixView {
  if (a.rows === (order ?? a.cols) && a.rows === a.cols) return a;
  const wanted = order === undefined ? 'square' : `${order}×${order}`;
  throw new ShapeError(routine, `${name} must be ${wanted}, but is ${shapeText(a)}`);
}

/** Also refuses an element with finite parts whose modulus overflows: scaling starts from moduli. */
export function checkBounded(routine: string, name: string, a: MatrixView): MatrixView {
  if (isFewAndFinite(a) || maxAbs(a) < Infinity) return a;
  checkFinite(routine, name, a);
  throw new OverflowError(routine, `the norm of ${name} overflows ${dtypeOf(a.precision)}`);
}

/** A finite matrix. */
export const readMatrix = (routine: string, name: string, value: unknown): MatrixView =>
  checkBounded(routine, name, toView(routine, name, value));

/** A finite square matrix, of this order if one is given. */
export function readSquare(
  routine: string,
  name: string,
  value: unknown,
  order?: number,
): MatrixView {
  return checkBounded(
    routine,
    name,
    checkSquare(routine, name, toView(routine, name, value), order),
  );
}

/** A square matrix, whose elements the caller is still to check. */
export const toSquare = (routine: string, name: string, value: unknown): MatrixView =>
  checkSquare(routine, name, toView(routine, name, value));

/** A finite matrix that is Hermitian up to rounding. Algorithms then read its lower triangle. */
export function readHermitian(
  routine: string,
  name: string,
  value: unknown,
  order?: number,
): MatrixView {
  return readLowerTriangle(routine, name, value, undefined, order);
}

/** Like `readHermitian`; but if the option `triangle` names one, the other is not even checked. */
export function readLowerTriangle(
  routine: string,
  name: string,
  value: unknown,
  triangle: unknown,
  order?: number,
): MatrixView {
  const a = checkSquare(routine, name, toView(routine, name, value), order);
  if (triangle !== undefined) {
    const isUpper = readChoice(routine, 'triangle', triangle, TRIANGLES) === 'upper';
    const band = isUpper ? upperOf(a) : lowerOf(a);
    if (!(maxAbs(a, band) < Infinity)) checkFinite(routine, name, bandCopy(a, band));
    return isUpper ? a.adjoint() : a;
  }
  if (!isFiniteAndExactlyHermitian(a))
    checkNearlyHermitian(routine, name, checkFinite(routine, name, a));
  return a;
}

/** A finite matrix or vector, with so many rows if `rows` is given: a right-hand side. */
export function readColumns(routine: string, name: string, value: unknown, rows?: number): Operand {
  const operand = toOperand(routine, name, value);
  const { view, isVector } = operand;
  if (rows !== undefined && view.rows !== rows) {
    const problem = isVector
      ? `must have length ${rows}, but has length ${view.rows}`
      : `must have ${rows} ${rows === 1 ? 'row' : 'rows'}, but is ${shapeText(view)}`;
    throw new ShapeError(routine, `${name} ${problem}`);
  }
  checkFinite(routine, name, view, isVector);
  return operand;
}

/** A finite 1-D array as one column, of this length if one is given. */
export function readVector(
  routine: string,
  name: string,
  value: unknown,
  length?: number,
): MatrixView {
  const { view, isVector } = readColumns(routine, name, value, length);
  if (isVector) return view;
  throw new ShapeError(routine, `${name} must be 1-D, but is ${shapeText(view)}`);
}

/** Refuses a result of finite input that is not finite itself. */
export function checkResult(routine: string, result: MatrixView): MatrixView {
  if (isAllFinite(result)) return result;
  throw new OverflowError(routine, `the result overflows ${dtypeOf(result.precision)}`);
}

/** X, which has an array of its own, as a plain array if the right-hand side was 1-D. */
export const shapedLike = <T extends Scalar>(
  { isVector }: Operand,
  x: MatrixView,
): T[] | Matrix<T> => (isVector ? toList(x.column(0)) : toMatrix(x));
