import {
  fill,
  lowerOf,
  multiply,
  scratchCopy,
  solveTriangularRight,
  swap,
  unitLower,
  upper,
} from '@mathkern/blas/internal';
import { type Matrix, withScratch } from '@mathkern/core/internal';
import { invertTriangular } from '../triangular/inverse.js';

const PANEL = 192;

/**
 * Overwrites the results of `factorLU` with A⁻¹, by solving X·L = U⁻¹ from the last columns on.
 *
 * @returns 0, or the position from 1 of the first zero on the diagonal of U. Nothing is then changed.
 */
export function invertLU(a: Matrix, pivots: Int32Array): number {
  const zero = invertTriangular(upper(a));
  if (zero > 0) return zero;
  for (let end = a.cols; end > 0; end -= PANEL) {
    const start = Math.max(0, end - PANEL);
    withScratch(() => {
      const columns = a.colRange(start, end);
      const stored = columns.rowRange(start);
      const l = scratchCopy(stored);
      fill(stored, 0, lowerOf(stored, true));
      multiply(-1, a.colRange(end), l.rowRange(l.cols), 1, columns);
      solveTriangularRight(unitLower(l.rowRange(0, l.cols)), columns);
    });
  }
  for (let j = a.cols - 1; j >= 0; j--)
    if (pivots[j] !== j + 1) swap(a.column(j), a.column(pivots[j] - 1));
  return 0;
}
