import {
  alignedHalf,
  multiply,
  type Operation,
  operate,
  solveTriangular,
  unitLower,
  upper,
} from '@mathkern/blas/internal';
import {
  INT32,
  type Matrix,
  transfer,
  uninitializedVector,
  Vector,
  withScratch,
} from '@mathkern/core/internal';
import { factorPanel } from '../generated/lu.js';
import { spoilIfInfinite } from '../systems/infinite-pivots.js';
import { interchangeRows, undoRowInterchanges } from './interchanges.js';

/** The widest panel, and the most elements of a wider one, that the kernel factors by itself. */
const PANEL_COLS = 16;
const SMALL_MATRIX = 48 * 48;

/** Halves the columns, which puts nearly all the work in level 3 (Toledo, 1997). */
function factorRecursively(a: Matrix, pivots: Vector): number {
  const steps = pivots.length;
  const isLeaf = steps <= PANEL_COLS || a.rows * steps <= SMALL_MATRIX;
  if (isLeaf && steps === a.cols) return factorPanel(a, pivots);

  const half = isLeaf ? steps : alignedHalf(steps);
  const { a11, a12, a21, a22 } = a.splitDiagonal(half);
  const [early, late] = [pivots.slice(0, half), pivots.slice(half)];

  const leading = factorRecursively(a.colRange(0, half), early);
  interchangeRows(a.colRange(half), early);
  solveTriangular(unitLower(a11), a12);
  if (late.length === 0) return leading;

  multiply(-1, a21, a12, 1, a22);
  const trailing = factorRecursively(a22, late);
  interchangeRows(a21, late);
  for (let k = 0; k < late.length; k++) late.set(k, late.real(k) + half);
  return leading || (trailing && trailing + half);
}

/**
 * Overwrites A with L (unit lower) and U, where P·A = L·U by partial pivoting. Row k was exchanged
 * with row `pivots[k]`, counted from 1.
 *
 * @returns 0, or the position from 1 of the first zero on the diagonal of U.
 */
export function factorLU(a: Matrix, pivots: Int32Array): number {
  const steps = Math.min(a.rows, a.cols);
  if (steps === 0) return 0;
  return withScratch(() => {
    const found = uninitializedVector(INT32, steps);
    const info = factorRecursively(a, found);
    transfer(found, Vector.integers(pivots, steps));
    return info;
  });
}

/** Overwrites B with the solution of op(A)·X = B, from the results of `factorLU`. */
export function solveLU(operation: Operation, lu: Matrix, pivots: Int32Array, b: Matrix): void {
  spoilIfInfinite(lu.diagonal(), b);
  if (operation === 'N') {
    interchangeRows(b, pivots);
    solveTriangular(unitLower(lu), b);
    solveTriangular(upper(lu), b);
  } else {
    solveTriangular(operate(operation, upper(lu)), b);
    solveTriangular(operate(operation, unitLower(lu)), b);
    undoRowInterchanges(b, pivots);
  }
}
