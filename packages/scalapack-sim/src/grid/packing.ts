/** Between views and the bytes of messages. */
import { copy } from '@mathkern/blas/internal';
import {
  INT32,
  type Matrix,
  type NumericArray,
  type Precision,
  transfer,
  Vector,
  type View,
} from '@mathkern/core/internal';

export const asMatrix = (view: View): Matrix => ('length' in view ? view.asColumn() : view);

/** to ← from, for integers too. */
export function move(from: Matrix, to: Matrix): void {
  const isPlain = from.conjugated === to.conjugated && from.rowStride === 1 && to.rowStride === 1;
  if (from.precision === INT32 || (isPlain && from.size < 64)) transfer(from, to);
  else if (from.size > 0) copy(from, to);
}

export const bytesOf = ({ buffer, byteOffset, byteLength }: NumericArray): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

/** The bytes of a message as a column-major matrix, without a copy. */
export function matrixIn(
  bytes: Uint8Array,
  precision: Precision,
  rows: number,
  cols: number,
): Matrix {
  const ArrayType = precision.ArrayType as unknown as Float64ArrayConstructor;
  const data = new ArrayType(
    bytes.buffer as ArrayBuffer,
    bytes.byteOffset,
    rows * cols * precision.parts,
  );
  return Vector.of(precision, data).reshape(rows, cols);
}

/** A column-major copy in an array of its own, which unlike scratch may live across an `await`. */
export function ownCopy(a: Matrix): Matrix {
  const result = Vector.zeros(a.precision, a.size).reshape(a.rows, a.cols);
  move(a, result);
  return result;
}

export function pack(view: View, bytes: Uint8Array): Uint8Array {
  const a = asMatrix(view);
  move(a, matrixIn(bytes, a.precision, a.rows, a.cols));
  return bytes;
}

export function unpack(bytes: Uint8Array, view: View): void {
  const a = asMatrix(view);
  move(matrixIn(bytes, a.precision, a.rows, a.cols), a);
}
