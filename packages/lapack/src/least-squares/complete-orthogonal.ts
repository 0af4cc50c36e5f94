import { fill, solveTriangular, upper, upperOf } from '@mathkern/blas/internal';
import { type Matrix, withScratch } from '@mathkern/core/internal';
import { wellConditionedOrder } from '../estimate/incremental.js';
import { applyReflectors } from '../householder/product.js';
import { factorPivotedQR, permuteLikePivots } from '../orthogonal/pivoted-qr.js';
import { scratchTau } from '../orthogonal/qr.js';
import { factorRZ, multiplyByZ } from '../orthogonal/rz.js';
import { rangeForSums, rescale, scaleIntoRange } from '../scaling.js';
import { fillWithNaN } from './full-rank.js';

/**
 * The least squares solution of least norm, from A·P = Q·[T 0; 0 0]·Z. T is as large as an estimated
 * condition of 1/`rcond` allows. B has max(rows, cols) rows and gets X; `pivots` is as in
 * `factorPivotedQR`.
 *
 * @returns the order of T
 */
export function solveByCompleteOrthogonal(
  a: Matrix,
  b: Matrix,
  pivots: Int32Array,
  rcond: number,
): number {
  const [given, x] = [b.rowRange(0, a.rows), b.rowRange(0, a.cols)];
  const range = rangeForSums(a.precision);
  const [scalingA, scalingB] = [scaleIntoRange(a, range), scaleIntoRange(given, range)];
  return withScratch(() => {
    const tauQ = scratchTau(a);
    factorPivotedQR(a, pivots, tauQ);
    if (!Number.isFinite(scalingA.norm)) {
      fillWithNaN(x);
      return 0;
    }
    const rank = wellConditionedOrder(a, rcond);
    const trapezoid = a.rowRange(0, rank);
    const [tauZ, t] = [scratchTau(trapezoid), trapezoid.colRange(0, rank)];
    factorRZ(trapezoid, tauZ);

    applyReflectors(a, tauQ, given, true);
    solveTriangular(upper(t), x.rowRange(0, rank));
    fill(x.rowRange(rank), 0);
    if (rank < a.cols) multiplyByZ(trapezoid.colRange(rank), tauZ, x, true);
    permuteLikePivots(x.transpose(), pivots, true);

    rescale(x, scalingB.factor, scalingA.factor);
    scalingA.undo(t, upperOf(t));
    return rank;
  });
}
