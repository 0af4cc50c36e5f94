import {
  conj,
  isZero,
  type Matrix,
  type Scalar,
  taskCount,
  type Vector,
} from '@mathkern/core/internal';
import { type Band, reverseBand, transposeBand, wholeOf } from '../band.js';
import * as kernels from '../generated/level2/general.js';
import { scaleOrClear } from '../level1/elementwise.js';
import { ELEMENTS_PER_TASK } from '../tasks.js';
import { readingContiguous, updatingContiguous } from './contiguous.js';

function addProduct(alpha: Scalar, a: Matrix, x: Vector, y: Vector): void {
  if (y.conjugated) {
    addProduct(conj(alpha), a.conjugate(), x.conjugate(), y.conjugate());
  } else if (a.rowStride < 0) {
    addProduct(alpha, a.reverseRows(), x, y.reverse());
  } else if (a.colStride < 0 && a.isRowMajor) {
    addProduct(alpha, a.reverseCols(), x.reverse(), y);
  } else if (a.isRowMajor) {
    const tasks = taskCount(a.size, ELEMENTS_PER_TASK);
    readingContiguous(x, a.size, (v) =>
      kernels.addTransposedProduct(tasks, alpha, a.transpose(), v, y),
    );
  } else {
    const tasks = taskCount(a.size, ELEMENTS_PER_TASK);
    updatingContiguous(y, a.size, (v) => kernels.addProduct(tasks, alpha, a, x, v));
  }
}

/** y ← α·A·x + β·y. If β is 0, y is not read; if α is 0, A and x are not. */
export function multiplyVector(alpha: Scalar, a: Matrix, x: Vector, beta: Scalar, y: Vector): void {
  scaleOrClear(beta, y);
  if (a.size > 0 && !isZero(alpha)) addProduct(alpha, a, x, y);
}

/** Whether the rows of a band view are contiguous. In a narrow band, the other stride is as small. */
export const isStoredByRows = (a: Matrix): boolean =>
  Math.abs(a.rowStride) !== 1 && Math.abs(a.colStride) === 1;

/** y ← α·A·x + β·y, where A is zero outside `band`. */
export function multiplyBandVector(
  alpha: Scalar,
  a: Matrix,
  band: Band,
  x: Vector,
  beta: Scalar,
  y: Vector,
): void {
  if (y.conjugated) {
    multiplyBandVector(conj(alpha), a.conjugate(), band, x.conjugate(), conj(beta), y.conjugate());
    return;
  }
  scaleOrClear(beta, y);
  if (a.size === 0 || isZero(alpha)) return;
  // The empty rows and columns past the band lie outside the storage.
  const rows = Math.min(a.rows, a.cols + band.below);
  const cols = Math.min(a.cols, a.rows + band.above);
  const [below, above] = [Math.min(band.below, rows), Math.min(band.above, cols)];
  const [stored, xs, ys] = [a.block(0, 0, rows, cols), x.slice(0, cols), y.slice(0, rows)];
  if (isStoredByRows(a))
    kernels.addTransposedBandProduct(alpha, stored.transpose(), xs, ys, above, below);
  else kernels.addBandProduct(alpha, stored, xs, ys, below, above);
}

/** A += α·x·yᵀ, inside `band` if one is given. For x·yᴴ, pass `y.conjugate()`. */
export function addOuterProduct(
  alpha: Scalar,
  x: Vector,
  y: Vector,
  a: Matrix,
  band: Band = wholeOf(a),
): void {
  if (a.size === 0 || isZero(alpha)) return;
  if (a.conjugated) {
    addOuterProduct(conj(alpha), x.conjugate(), y.conjugate(), a.conjugate(), band);
  } else if (a.isRowMajor) {
    addOuterProduct(alpha, y, x, a.transpose(), transposeBand(band));
  } else if (a.rowStride < 0) {
    addOuterProduct(alpha, x.reverse(), y.reverse(), a.reverse(), reverseBand(band, a));
  } else {
    const tasks = taskCount(a.size, ELEMENTS_PER_TASK);
    readingContiguous(x, a.size, (v) =>
      kernels.addOuterProduct(tasks, alpha, v, y, a, band.below, band.above),
    );
  }
}
