import { type Band, copy } from '@mathkern/blas/internal';
import { type Matrix, scratchMatrix, type Vector } from '@mathkern/core/internal';

export const TRIDIAGONAL: Band = { below: 1, above: 1 };

/** A scratch copy of three diagonals as a band view. The main one may be real while the others are complex. */
export function tridiagonalAsBand(below: Vector, diagonal: Vector, above: Vector): Matrix {
  const a = scratchMatrix(below.precision, 3, diagonal.length).asBand(1);
  copy(below, a.diagonal(-1));
  copy(diagonal, diagonal.precision.isComplex ? a.diagonal() : a.diagonal().part(0));
  copy(above, a.diagonal(1));
  return a;
}
