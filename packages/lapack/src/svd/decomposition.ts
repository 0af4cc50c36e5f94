/** The singular value decomposition of a general matrix. */
import { copy, fill } from '@mathkern/blas/internal';
import {
  type Matrix,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { setIdentity } from '../householder/product.js';
import { rangeForProducts, scaleIntoRange } from '../scaling.js';
import { bidiagonalSvd, type SvdMethod } from './bidiagonal-svd.js';
import { BidiagonalReduction, fillingWithReals } from './reduction.js';

/**
 * A = U·Σ·Vᴴ, with the min(m, n) singular values in `s`, descending. A is overwritten.
 *
 * @param u m×m, or its first min(m, n) columns; null if not wanted
 * @param v the same for V, so `vt.adjoint()` gets Vᴴ. Either U or Vᴴ may be a leading block of A.
 * @returns 0, or a positive number if A is not finite or the iteration did not converge; then the
 * results are NaN
 */
export function singularValueDecomposition(
  a: Matrix,
  s: Vector,
  u: Matrix | null,
  v: Matrix | null,
  method: SvdMethod = 'divide-and-conquer',
): number {
  if (a.rows < a.cols) return singularValueDecomposition(a.adjoint(), s, v, u, method);
  if (a.cols === 0) {
    if (u) setIdentity(u);
    return 0;
  }
  const scaling = scaleIntoRange(a, rangeForProducts(a.precision));
  const info = Number.isFinite(scaling.norm) ? withScratch(() => decompose(a, s, u, v, method)) : 1;
  if (info === 0) scaling.undo(s);
  else for (const result of [s, u, v]) if (result) fill(result, Number.NaN);
  return info;
}

function decompose(
  a: Matrix,
  s: Vector,
  u: Matrix | null,
  v: Matrix | null,
  method: SvdMethod,
): number {
  const reduction = new BidiagonalReduction(a, s);
  const apartFromA = (x: Matrix | null, rows: number): Matrix | null =>
    x && x.data === a.data && x.offset === a.offset
      ? uninitializedMatrix(a.precision, rows, a.cols)
      : x;
  const [left, right] = [apartFromA(u, reduction.reducedRows), apartFromA(v, a.cols)];
  const info = fillingWithReals(left?.block(0, 0, a.cols, a.cols) ?? null, (leftOfB) =>
    fillingWithReals(right, (rightOfB) => bidiagonalSvd(s, reduction.e, leftOfB, rightOfB, method)),
  );
  if (info > 0) return info;
  if (right) reduction.applyRight(right);
  if (left && left === u) reduction.expandLeft(left);
  else if (left) reduction.expandLeftInPlace(left);
  if (v && right && right !== v) copy(right, v);
  return 0;
}
