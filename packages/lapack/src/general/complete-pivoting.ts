/** LU with complete pivoting, for small systems that may be singular. */
import { scale, swap } from '@mathkern/blas/internal';
import { abs, div, type Matrix, mul, sub, type Vector } from '@mathkern/core/internal';

/** A = P·L·U·Q. Row and column k were exchanged with `rowPivots[k]` and `columnPivots[k]`, from 1. */
export interface CompleteLU {
  readonly lu: Matrix;
  readonly rowPivots: Int32Array;
  readonly columnPivots: Int32Array;
}

/** The least pivot: dividing a number below 1/ulp by it cannot overflow. */
const leastPivot = ({ precision }: Matrix): number => precision.tiny / precision.ulp;

/**
 * Factors `lu` in place. A pivot that is negligible beside the first is replaced by that threshold.
 *
 * @returns 0, or the position from 1 of the last replaced pivot
 */
export function factorCompleteLU({ lu, rowPivots, columnPivots }: CompleteLU): number {
  const n = lu.rows;
  let threshold = 0;
  let perturbed = 0;
  for (let k = 0; k < n; k++) {
    let largest = 0;
    let row = k;
    let column = k;
    for (let i = k; i < n; i++) {
      for (let j = k; j < n; j++) {
        const size = abs(lu.get(i, j));
        if (size < largest) continue;
        largest = size;
        row = i;
        column = j;
      }
    }
    if (k === 0) threshold = Math.max(n > 1 ? lu.precision.ulp * largest : 0, leastPivot(lu));
    if (row !== k) swap(lu.row(k), lu.row(row));
    if (column !== k) swap(lu.column(k), lu.column(column));
    rowPivots[k] = row + 1;
    columnPivots[k] = column + 1;
    if (largest < threshold) {
      lu.set(k, k, threshold);
      perturbed = k + 1;
    }
    for (let i = k + 1; i < n; i++) {
      const multiplier = div(lu.get(i, k), lu.get(k, k));
      lu.set(i, k, multiplier);
      for (let j = k + 1; j < n; j++)
        lu.set(i, j, sub(lu.get(i, j), mul(multiplier, lu.get(k, j))));
    }
  }
  return perturbed;
}

function exchange(x: Vector, i: number, j: number): void {
  const held = x.get(i);
  x.set(i, x.get(j));
  x.set(j, held);
}

/** x ← Pᵀ·x, for the exchanges that make up P. */
export function permuteForward(x: Vector, pivots: Int32Array): void {
  for (let k = 0; k < x.length - 1; k++) exchange(x, k, pivots[k] - 1);
}

/** x ← P·x. */
export function permuteBackward(x: Vector, pivots: Int32Array): void {
  for (let k = x.length - 2; k >= 0; k--) exchange(x, k, pivots[k] - 1);
}

/** One step of x ← L⁻¹·x: takes element k, which is final, out of those below it. */
export function eliminateBelow(lu: Matrix, x: Vector, k: number): void {
  for (let i = k + 1; i < x.length; i++) x.set(i, sub(x.get(i), mul(lu.get(i, k), x.get(k))));
}

/** x ← U⁻¹·x. Each row is divided by its pivot first, which makes its elements at most 1. */
export function substituteBack(lu: Matrix, x: Vector): void {
  for (let i = x.length - 1; i >= 0; i--) {
    const pivot = lu.get(i, i);
    let value = div(x.get(i), pivot);
    for (let j = i + 1; j < x.length; j++)
      value = sub(value, mul(div(lu.get(i, j), pivot), x.get(j)));
    x.set(i, value);
  }
}

/** Overwrites x with the solution of A·y = s·x, and gives s ≤ 1, which prevents overflow. */
export function solveCompleteLU({ lu, rowPivots, columnPivots }: CompleteLU, x: Vector): number {
  const n = x.length;
  if (n === 0) return 1;
  permuteForward(x, rowPivots);
  let largest = 0;
  for (let k = 0; k < n; k++) {
    eliminateBelow(lu, x, k);
    largest = Math.max(largest, abs(x.get(k)));
  }
  const factor = 2 * leastPivot(lu) * largest > abs(lu.get(n - 1, n - 1)) ? 0.5 / largest : 1;
  if (factor !== 1) scale(factor, x);
  substituteBack(lu, x);
  permuteBackward(x, columnPivots);
  return factor;
}
