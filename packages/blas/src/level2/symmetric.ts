/** Level 2 on a symmetric or Hermitian matrix, of which `a` holds the lower triangle. */
import {
  conj,
  isZero,
  type Matrix,
  type Scalar,
  scratchMatrix,
  taskCount,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { lowerOf } from '../band.js';
import { addSymmetricProduct } from '../generated/level2/symmetric.js';
import { addScaled, fill, scaleOrClear } from '../level1/elementwise.js';
import { conjugateFor, mirror, type Symmetry } from '../symmetry.js';
import { readingContiguous } from './contiguous.js';
import { addOuterProduct, ELEMENTS_PER_TASK, isStoredByRows } from './general.js';

/** The most partial sums, and so threads, of a product. Their number depends on the size alone. */
const MOST_PARTS = 8;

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
  const n = a.rows;
  if (n === 0 || isZero(alpha)) return;
  const byRows = isStoredByRows(a);
  const byColumns = byRows ? mirror(symmetry, a) : a;
  const isReversed = byColumns.rowStride < 0;
  const stored = isReversed ? byColumns.reverse() : byColumns;
  const target = isReversed ? y.reverse() : y;
  const width = Math.min(bandwidth, n);
  const work = (n * width) / 2;
  const parts =
    width < n - 1
      ? 1
      : Math.min(MOST_PARTS, 2 ** Math.floor(Math.log2(Math.max(1, work / ELEMENTS_PER_TASK))));

  readingContiguous(isReversed ? x.reverse() : x, work, (source) => {
    const addTo = (sums: Matrix): void =>
      addSymmetricProduct(
        taskCount(parts, 1),
        alpha,
        stored,
        byRows !== isReversed,
        symmetry === 'hermitian',
        width,
        source,
        sums,
      );
    if (parts === 1 && target.stride === 1 && !target.conjugated) return addTo(target.asColumn());
    withScratch(() => {
      const sums = scratchMatrix(a.precision, n, parts);
      addTo(sums);
      for (let part = 0; part < parts; part++) addScaled(1, sums.column(part), target);
    });
  });
}

/** Rounding leaves imaginary parts on a diagonal that must be real. */
export function clearImaginaryDiagonal(symmetry: Symmetry, a: Matrix): void {
  if (symmetry === 'hermitian' && a.precision.isComplex) fill(a.diagonal().part(1), 0);
}

/** A += α·x·xᵀ, or with real α, A += α·x·xᴴ. */
export function addSymmetricRankOne(symmetry: Symmetry, alpha: Scalar, x: Vector, a: Matrix): void {
  if (isZero(alpha)) return;
  addOuterProduct(alpha, x, conjugateFor(symmetry, x), a, lowerOf(a));
  clearImaginaryDiagonal(symmetry, a);
}

/** A += α·x·yᵀ + α·y·xᵀ, or A += α·x·yᴴ + conj(α)·y·xᴴ. */
export function addSymmetricRankTwo(
  symmetry: Symmetry,
  alpha: Scalar,
  x: Vector,
  y: Vector,
  a: Matrix,
): void {
  if (isZero(alpha)) return;
  addOuterProduct(alpha, x, conjugateFor(symmetry, y), a, lowerOf(a));
  addOuterProduct(
    symmetry === 'hermitian' ? conj(alpha) : alpha,
    y,
    conjugateFor(symmetry, x),
    a,
    lowerOf(a),
  );
  clearImaginaryDiagonal(symmetry, a);
}
