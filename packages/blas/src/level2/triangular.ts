import type { Vector } from '@mathkern/core/internal';
import * as kernels from '../generated/level2/triangular.js';
import { alignedHalf, type Triangle } from '../triangle.js';
import { updatingContiguous } from './contiguous.js';
import { isStoredByRows, multiplyVector } from './general.js';

/** Above this order, halving moves most of the work into the faster general product. */
const LEAF_ORDER = 128;

function recurse(isSolve: boolean, t: Triangle, x: Vector): void {
  if (t.order <= LEAF_ORDER || t.isBanded) {
    const byRows = isStoredByRows(t.matrix);
    const { matrix, isUpper, isUnit, bandwidth } = byRows ? t.transpose() : t;
    (isSolve ? kernels.solveVector : kernels.multiplyVector)(
      matrix,
      isUpper,
      isUnit,
      byRows,
      Math.min(bandwidth, t.order),
      x,
    );
    return;
  }
  const half = alignedHalf(t.order);
  const { a12, a21 } = t.matrix.splitDiagonal(half);
  const leading = [t.slice(0, half), x.slice(0, half)] as const;
  const trailing = [t.slice(half), x.slice(half)] as const;
  const [free, coupled] = t.isUpper ? [trailing, leading] : [leading, trailing];
  recurse(isSolve, ...(isSolve ? free : coupled));
  multiplyVector(isSolve ? -1 : 1, t.isUpper ? a12 : a21, free[1], 1, coupled[1]);
  recurse(isSolve, ...(isSolve ? coupled : free));
}

function apply(isSolve: boolean, t: Triangle, x: Vector): void {
  const { matrix } = t;
  if (x.length === 0) return;
  if (x.conjugated) apply(isSolve, t.conjugate(), x.conjugate());
  else if ((isStoredByRows(matrix) ? matrix.colStride : matrix.rowStride) < 0)
    apply(isSolve, t.reverse(), x.reverse());
  else
    updatingContiguous(x, (t.order * Math.min(t.order, t.bandwidth)) / 2, (v) =>
      recurse(isSolve, t, v),
    );
}

/** x ← T⁻¹·x. */
export const solveTriangularVector = (t: Triangle, x: Vector): void => apply(true, t, x);

/** x ← T·x. */
export const multiplyTriangularVector = (t: Triangle, x: Vector): void => apply(false, t, x);
