/** Level 3 on symmetric or Hermitian matrices, of which the view holds the lower triangle. */
import {
  conj,
  isOne,
  isZero,
  type Matrix,
  type Scalar,
  staged,
  uninitializedMatrix,
} from '@mathkern/core/internal';
import { lowerOf, upperOf } from '../band.js';
import { copy, scaleOrClear } from '../level1/elementwise.js';
import { clearImaginaryDiagonal } from '../level2/symmetric.js';
import { mirror, type Symmetry } from '../symmetry.js';
import { multiply } from './product.js';

/** Columns of A taken at a time: the depth of one pass of the general product. */
const PANEL = 240;

/** Writes into `whole` the matrix whose lower triangle `a` holds. They may be the same view. */
export function expandSymmetric(symmetry: Symmetry, a: Matrix, whole: Matrix): void {
  if (a !== whole) copy(a, whole, lowerOf(a));
  copy(mirror(symmetry, a), whole, upperOf(a, true));
  clearImaginaryDiagonal(symmetry, whole);
}

/** C ← α·A·B + β·C. For B·A, pass the transposes of B and C, and the conjugate of a Hermitian A. */
export function multiplySymmetric(
  symmetry: Symmetry,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
): void {
  if (c.size === 0 || isZero(alpha)) {
    scaleOrClear(beta, c);
    return;
  }
  staged([a, b], [c], (stored, source, target) => {
    const n = stored.rows;
    const square = uninitializedMatrix(c.precision, Math.min(n, PANEL), Math.min(n, PANEL));
    for (let from = 0; from < n; from += PANEL) {
      const size = Math.min(PANEL, n - from);
      const [to, keep] = [from + size, from === 0 ? beta : 1];
      const [rows, diagonal] = [source.rowRange(from, to), square.block(0, 0, size, size)];
      expandSymmetric(symmetry, stored.block(from, from, size, size), diagonal);
      multiply(
        alpha,
        mirror(symmetry, stored.block(from, 0, size, from)),
        rows,
        keep,
        target.rowRange(0, from),
      );
      multiply(alpha, diagonal, rows, keep, target.rowRange(from, to));
      multiply(alpha, stored.block(to, from, n - to, size), rows, keep, target.rowRange(to));
    }
  });
}

/** Runs an update of C unless it changes nothing, and keeps a Hermitian diagonal real. */
function updateLower(
  symmetry: Symmetry,
  isNoUpdate: boolean,
  beta: Scalar,
  c: Matrix,
  update: () => void,
): void {
  if (isNoUpdate && isOne(beta)) return;
  clearImaginaryDiagonal(symmetry, c);
  update();
  clearImaginaryDiagonal(symmetry, c);
}

/** C ← α·A·Aᵀ + β·C, or with real α and β, C ← α·A·Aᴴ + β·C. */
export function addSymmetricRankK(
  symmetry: Symmetry,
  alpha: Scalar,
  a: Matrix,
  beta: Scalar,
  c: Matrix,
): void {
  updateLower(symmetry, a.cols === 0 || isZero(alpha), beta, c, () =>
    multiply(alpha, a, mirror(symmetry, a), beta, c, lowerOf(c)),
  );
}

/** C ← α·A·Bᵀ + α·B·Aᵀ + β·C, or with real β, C ← α·A·Bᴴ + conj(α)·B·Aᴴ + β·C. */
export function addSymmetricRank2K(
  symmetry: Symmetry,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
): void {
  updateLower(symmetry, a.cols === 0 || isZero(alpha), beta, c, () => {
    multiply(alpha, a, mirror(symmetry, b), beta, c, lowerOf(c));
    multiply(
      symmetry === 'hermitian' ? conj(alpha) : alpha,
      b,
      mirror(symmetry, a),
      1,
      c,
      lowerOf(c),
    );
  });
}
