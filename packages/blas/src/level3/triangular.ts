/** Triangular solves and products. Halving leaves most of the work to the general product. */
import {
  conj,
  isResident,
  isZero,
  type Matrix,
  type Scalar,
  staged,
  taskCount,
} from '@mathkern/core/internal';
import { multiplyLower, solveLower } from '../generated/level3/triangular.js';
import { fill, scale } from '../level1/elementwise.js';
import { multiplyTriangularVector, solveTriangularVector } from '../level2/triangular.js';
import { alignedHalf, type Triangle } from '../triangle.js';
import { multiply, WORK_PER_TASK } from './product.js';

/** The largest order that the kernels take. */
const LEAF_ORDER = 256;

/** With this few columns, or elements of B, packing the triangle does not pay. */
const FEW_COLUMNS = 2;
const FEW_ELEMENTS = 24;

/** Passed down, not chosen by a flag, so that a bundle holds only the kernels that it uses. */
interface Operation {
  readonly isSolve: boolean;
  readonly leaf: typeof solveLower;
  readonly onVector: typeof solveTriangularVector;
}

const SOLVE: Operation = { isSolve: true, leaf: solveLower, onVector: solveTriangularVector };
const MULTIPLY: Operation = {
  isSolve: false,
  leaf: multiplyLower,
  onVector: multiplyTriangularVector,
};

function applyLower(operation: Operation, l: Triangle, b: Matrix, alpha: Scalar): void {
  if (l.order <= LEAF_ORDER) {
    const tasks = taskCount(
      (l.order * b.size * b.precision.parts ** 2) / 2 + 16 * b.size,
      WORK_PER_TASK,
    );
    operation.leaf(tasks, alpha, l.matrix, l.isUnit, b);
    return;
  }
  const half = alignedHalf(l.order);
  const { a21 } = l.matrix.splitDiagonal(half);
  const [top, bottom] = [b.rowRange(0, half), b.rowRange(half)];
  if (operation.isSolve) {
    applyLower(operation, l.slice(0, half), top, alpha);
    multiply(-1, a21, top, alpha, bottom);
    applyLower(operation, l.slice(half), bottom, 1);
  } else {
    applyLower(operation, l.slice(half), bottom, alpha);
    multiply(alpha, a21, top, 1, bottom);
    applyLower(operation, l.slice(0, half), top, alpha);
  }
}

function apply(operation: Operation, t: Triangle, b: Matrix, alpha: Scalar): void {
  if (t.order !== b.rows || t.matrix.cols !== b.rows) {
    throw new RangeError(`a ${t.order}×${t.matrix.cols} triangle does not fit ${b.rows}×${b.cols}`);
  }
  if (b.size === 0) return;
  if (isZero(alpha)) {
    fill(b, 0);
  } else if (b.cols <= FEW_COLUMNS || b.size <= FEW_ELEMENTS || t.isBanded) {
    scale(alpha, b);
    for (let j = 0; j < b.cols; j++) operation.onVector(t, b.column(j));
  } else if (b.conjugated) {
    apply(operation, t.conjugate(), b.conjugate(), conj(alpha));
  } else if (t.isUpper) {
    apply(operation, t.reverse(), b.reverseRows(), alpha);
  } else if (b.colStride < 0) {
    apply(operation, t, b.reverseCols(), alpha);
  } else if (isResident(t.matrix) && isResident(b)) {
    applyLower(operation, t, b, alpha);
  } else {
    staged([t.matrix], [b], (l, x) => applyLower(operation, t.on(l), x, alpha));
  }
}

/** B ← α·T⁻¹·B. */
export function solveTriangular(t: Triangle, b: Matrix, alpha: Scalar = 1): void {
  apply(SOLVE, t, b, alpha);
}

/** B ← α·B·T⁻¹. */
export function solveTriangularRight(t: Triangle, b: Matrix, alpha: Scalar = 1): void {
  apply(SOLVE, t.transpose(), b.transpose(), alpha);
}

/** B ← α·T·B. */
export function multiplyTriangular(t: Triangle, b: Matrix, alpha: Scalar = 1): void {
  apply(MULTIPLY, t, b, alpha);
}

/** B ← α·B·T. */
export function multiplyTriangularRight(t: Triangle, b: Matrix, alpha: Scalar = 1): void {
  apply(MULTIPLY, t.transpose(), b.transpose(), alpha);
}
