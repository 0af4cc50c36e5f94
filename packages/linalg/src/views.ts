/** Precisions and copies of the views that algorithms work on. */
import { type Band, copy, fill } from '@mathkern/blas/internal';
import {
  C,
  D,
  type FloatArray,
  Matrix as MatrixView,
  MemoryLimitError,
  type Precision,
  S,
  transfer,
  uninitializedMatrix,
  withScratch,
  Z,
} from '@mathkern/core/internal';
import { withRoom } from '@mathkern/lapack/internal';
import type { DType } from './types.js';

export { MatrixView };

export const DTYPES = ['float64', 'float32', 'complex128', 'complex64'] as const;

/** Up to this many elements, a loop beats a crossing into the kernels. */
export const FEW_ELEMENTS = 100;

export const precisionOf = (dtype: DType): Precision<FloatArray> =>
  dtype === 'float64' ? D : dtype === 'float32' ? S : dtype === 'complex128' ? Z : C;

export const dtypeOf = ({ letter }: Precision): DType =>
  letter === 'd'
    ? 'float64'
    : letter === 's'
      ? 'float32'
      : letter === 'z'
        ? 'complex128'
        : 'complex64';

export const isDouble = ({ letter }: Precision): boolean => letter === 'd' || letter === 'z';

export const shapeText = ({ rows, cols }: { rows: number; cols: number }): string =>
  `${rows}×${cols}`;

/** The least precision that holds both. */
export function commonPrecision(p: Precision, q: Precision): Precision {
  if (p === q) return p;
  if (p.isComplex || q.isComplex) return isDouble(p) || isDouble(q) ? Z : C;
  return isDouble(p) || isDouble(q) ? D : S;
}

/** Column-major zeros in an array of their own, fit to be a result. */
export function zeroView(precision: Precision, rows: number, cols: number): MatrixView {
  const length = rows * cols * precision.parts;
  try {
    if (length >= 2 ** 31) throw new RangeError('more than 2^31 entries');
    return MatrixView.columnMajor(precision, new precision.ArrayType(length), rows, cols);
  } catch (cause) {
    throw new MemoryLimitError(`cannot allocate a ${rows}×${cols} matrix`, { cause });
  }
}

export function identityView(precision: Precision, rows: number, cols = rows): MatrixView {
  const identity = zeroView(precision, rows, cols);
  fill(identity.diagonal(), 1);
  return identity;
}

/** to ← from, in any two precisions. A real `to` gets the real parts. */
export function convertInto(from: MatrixView, to: MatrixView): MatrixView {
  const areAlike = from.precision === to.precision;
  // `transfer` moves adjacent elements by blocks; only the kernels conjugate, or transpose fast.
  const isTransposing = from.size > FEW_ELEMENTS && from.isRowMajor !== to.isRowMajor;
  if (areAlike && (isTransposing || from.conjugated !== to.conjugated)) {
    copy(from, to);
  } else if (from.precision.parts === to.precision.parts) {
    transfer(from, to);
    if (from.conjugated !== to.conjugated) copy(to.conjugate(), to);
  } else {
    transfer(from.part(0), to.part(0));
    if (to.precision.isComplex) fill(to.part(1), 0);
  }
  return to;
}

/** A column-major copy in an array of its own. */
export const ownCopy = (a: MatrixView, precision = a.precision): MatrixView =>
  convertInto(a, zeroView(precision, a.rows, a.cols));

/** A column-major copy in scratch memory. */
export const workingCopy = (a: MatrixView, precision = a.precision): MatrixView =>
  convertInto(a, uninitializedMatrix(precision, a.rows, a.cols));

/** The view itself if it has this precision, and otherwise a copy. */
export const inPrecision = (a: MatrixView, precision: Precision): MatrixView =>
  a.precision === precision ? a : ownCopy(a, precision);

/** The elements of `a` inside a band, and zeros outside, in an array of their own. */
export function bandCopy(a: MatrixView, band: Band): MatrixView {
  const result = zeroView(a.precision, a.rows, a.cols);
  copy(a, result, band);
  return result;
}

/** Runs `body` with scratch memory that kernels can reach, for a matrix of this size at least. */
export function withWorkspace<R>(
  precision: Precision,
  rows: number,
  cols: number,
  body: () => R,
): R {
  return rows * cols <= FEW_ELEMENTS ? withScratch(body) : withRoom(precision, rows, cols, body);
}
