import type { Vector } from '@mathkern/core/internal';
import {
  multiplyVector as multiplyLeaf,
  solveVector as solveLeaf,
} from '../generated/level2/triangular.js';
import { alignedHalf, type Triangle } from '../triangle.js';
import { updatingContiguous } from './contiguous.js';
import { isStoredByRows, multiplyVector } from './general.js';

/** Above this order, halving moves most of the work into the faster general product. */
const LEAF_ORDER = 128;

/** Passed down, not chosen by a flag, so that a bundle holds only the kernel that it uses. */
interface Operation {
  readonly isSolve: boolean;
  readonly leaf: typeof solveLeaf;
}

const SOLVE: Operation = { isSolve: true, leaf: solveLeaf };
const MULTIPLY: Operation = { isSolve: false, leaf: multiplyLeaf };

function recurse(operation: Operation, t: Triangle, x: Vector): void {
  const { isSolve, leaf } = operation;
  if (t.order <= LEAF_ORDER || t.isBanded) {
    const byRows = isStoredByRows(t.matrix);
    const { matrix, isUpper, isUnit, bandwidth } = byRows ? t.transpose() : t;
    leaf(matrix, isUpper, isUnit, byRows, Math.min(bandwidth, t.order), x);
    return;
  }
  const half = alignedHalf(t.order);
  const { a12, a21 } = t.matrix.splitDiagonal(half);
  const leading = [t.slice(0, half), x.slice(0, half)] as const;
  const trailing = [t.slice(half), x.slice(half)] as const;
  const [free, coupled] = t.isUpper ? [trailing, leading] : [leading, trailing];
  recurse(operation, ...(isSolve ? free : coupled));
  multiplyVector(isSolve ? -1 : 1, t.isUpper ? a12 : a21, free[1], 1, coupled[1]);
  recurse(operation, ...(isSolve ? coupled : free));
}

function apply(operation: Operation, t: Triangle, x: Vector): void {
  const { matrix } = t;
  if (x.length === 0) return;
  if (x.conjugated) apply(operation, t.conjugate(), x.conjugate());
  else if ((isStoredByRows(matrix) ? matrix.colStride : matrix.rowStride) < 0)
    apply(operation, t.reverse(), x.reverse());
  else
    updatingContiguous(x, (t.order * Math.min(t.order, t.bandwidth)) / 2, (v) =>
      recurse(operation, t, v),
    );
}

/** x ← T⁻¹·x. */
export const solveTriangularVector = (t: Triangle, x: Vector): void => apply(SOLVE, t, x);

/** x ← T·x. */
export const multiplyTriangularVector = (t: Triangle, x: Vector): void => apply(MULTIPLY, t, x);
