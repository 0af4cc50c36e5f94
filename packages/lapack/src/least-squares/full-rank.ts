import { fill, solveTriangular, upper, upperOf } from '@mathkern/blas/internal';
import { complex, type Matrix, type View, withScratch } from '@mathkern/core/internal';
import { applyReflectors } from '../householder/product.js';
import { factorQR, scratchTau } from '../orthogonal/qr.js';
import { rangeForSums, rescale, scaleIntoRange } from '../scaling.js';
import { firstZero } from '../systems/factors.js';

export const fillWithNaN = (x: View): void => fill(x, complex(Number.NaN, Number.NaN));

/**
 * Solves A·X = B, or Aᴴ·X = B, by QR or LQ of an A of full rank: in the sense of least squares, or
 * with the least norm. B has max(rows, cols) rows, and gets X over the rotated residual.
 *
 * @returns 0, or the position from 1 of a zero on the diagonal of R or L; B is then unchanged.
 */
export function solveFullRank(a: Matrix, b: Matrix, isAdjoint = false): number {
  const [equations, unknowns] = isAdjoint ? [a.cols, a.rows] : [a.rows, a.cols];
  const [given, x] = [b.rowRange(0, equations), b.rowRange(0, unknowns)];
  const range = rangeForSums(a.precision);
  const scalingA = scaleIntoRange(a, range);
  if (scalingA.norm === 0) fill(x, 0);
  if (!Number.isFinite(scalingA.norm)) fillWithNaN(b);
  if (!(scalingA.norm > 0 && scalingA.norm < Infinity)) return 0;

  return withScratch(() => {
    const tall = a.rows >= a.cols ? a : a.adjoint();
    const [tau, r] = [scratchTau(a), tall.rowRange(0, tall.cols)];
    factorQR(tall, tau);
    const info = firstZero(r.diagonal());
    if (info === 0) {
      const scalingB = scaleIntoRange(given, range);
      if ((tall === a) !== isAdjoint) {
        applyReflectors(tall, tau, b, true);
        solveTriangular(upper(r), x);
        scalingB.undo(b.rowRange(unknowns));
      } else {
        solveTriangular(upper(r).adjoint(), given);
        fill(b.rowRange(equations), 0);
        applyReflectors(tall, tau, b);
      }
      rescale(x, scalingB.factor, scalingA.factor);
    }
    scalingA.undo(r, upperOf(r));
    return info;
  });
}
