/** Level 2 on a symmetric or Hermitian matrix, of which `a` holds the lower triangle. */
import { isZero, type Matrix, type Scalar, type Vector } from '@mathkern/core/internal';
import { fill, scaleOrClear } from '../level1/elementwise.js';
import { mirror, type Symmetry } from '../symmetry.js';
import { isStoredByRows } from './general.js';
import { addProductByColumns, updateByColumns } from './symmetric-columns.js';

/** y ← α·A·x + β·y. The imaginary part of a Hermitian diagonal counts as zero. */
export function multiplySymmetricVector(
  symmetry: Symmetry,
  alpha: Scalar,
  a: Matrix,
  x: Vector,
  beta: Scalar,
  y: Vector,
  bandwidth: number = a.rows,
): void {
  scaleOrClear(beta, y);
  if (a.rows === 0 || isZero(alpha)) return;
  const isUpper = isStoredByRows(a);
  const stored = isUpper ? mirror(symmetry, a) : a;
  if (stored.rowStride < 0)
    addProductByColumns(
      symmetry,
      alpha,
      stored.reverse(),
      !isUpper,
      x.reverse(),
      y.reverse(),
      bandwidth,
    );
  else addProductByColumns(symmetry, alpha, stored, isUpper, x, y, bandwidth);
}

/** Rounding leaves imaginary parts on a diagonal that must be real. */
export function clearImaginaryDiagonal(symmetry: Symmetry, a: Matrix): void {
  if (symmetry === 'hermitian' && a.precision.isComplex) fill(a.diagonal().part(1), 0);
}

function update(symmetry: Symmetry, alpha: Scalar, x: Vector, y: Vector | null, a: Matrix): void {
  const isUpper = a.isRowMajor;
  const stored = isUpper ? mirror(symmetry, a) : a;
  if (stored.rowStride < 0)
    updateByColumns(symmetry, alpha, x.reverse(), y?.reverse() ?? null, stored.reverse(), !isUpper);
  else updateByColumns(symmetry, alpha, x, y, stored, isUpper);
}

/** A += α·x·xᵀ, or with real α, A += α·x·xᴴ. */
export function addSymmetricRankOne(symmetry: Symmetry, alpha: Scalar, x: Vector, a: Matrix): void {
  update(symmetry, alpha, x, null, a);
}

/** A += α·x·yᵀ + α·y·xᵀ, or A += α·x·yᴴ + conj(α)·y·xᴴ. */
export function addSymmetricRankTwo(
  symmetry: Symmetry,
  alpha: Scalar,
  x: Vector,
  y: Vector,
  a: Matrix,
): void {
  update(symmetry, alpha, x, y, a);
}
