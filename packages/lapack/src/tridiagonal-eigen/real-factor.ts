/** The eigenvectors of a tridiagonal matrix are real, though the basis that they meet may not be. */
import { copy, fill, multiply } from '@mathkern/blas/internal';
import { Matrix, realOf, uninitializedMatrix, withScratch } from '@mathkern/core/internal';

/** A column-major matrix as a real one, with each complex row taking two. */
function asReal(a: Matrix): Matrix {
  const { precision, data, offset, rows, cols, colStride } = a;
  if (!precision.isComplex) return a;
  if (a.rowStride !== 1 || a.conjugated) throw new RangeError('the matrix is not column-major');
  return new Matrix(realOf(precision), data, 2 * offset, 2 * rows, cols, 1, 2 * colStride);
}

/** C ← A·B for real B, and column-major A and C. */
export function multiplyByReal(a: Matrix, b: Matrix, c: Matrix): void {
  multiply(1, asReal(a), b, 0, asReal(c));
}

/** Fills Z, which may be complex, with the real matrix that `compute` writes. */
export function computeAsReal<R>(z: Matrix, compute: (real: Matrix) => R): R {
  if (!z.precision.isComplex) return compute(z);
  return withScratch(() => {
    const real = uninitializedMatrix(realOf(z.precision), z.rows, z.cols);
    const result = compute(real);
    fill(z, 0);
    copy(real, z.part(0));
    return result;
  });
}
