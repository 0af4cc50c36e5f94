import { complex } from '@mathkern/core/internal';
import { firstZero, rangeForSums, rescale } from '@mathkern/lapack/internal';
import type { Distributed } from '../layout/matrix.js';
import { replicateDiagonal } from '../layout/redistribute.js';
import { DistributedTriangle, UPPER } from '../layout/triangle.js';
import { fill, scale } from '../pblas/elementwise.js';
import { solveTriangular } from '../pblas/triangular.js';
import { scaleIntoRange } from '../reductions/safe-range.js';
import { applyReflectors, factorQR } from './qr.js';

/**
 * Solves A·X = B, or Aᴴ·X = B, by QR or LQ of an A of full rank: in the sense of least squares, or
 * with the least norm. B has max(rows, cols) rows, and gets X over the rotated residual.
 *
 * @returns 0, or the position from 1 of a zero on the diagonal of R or L; B is then unchanged.
 */
export async function solveFullRank(
  a: Distributed,
  b: Distributed,
  isAdjoint: boolean,
): Promise<number> {
  const [equations, unknowns] = isAdjoint ? [a.cols, a.rows] : [a.rows, a.cols];
  const [given, x] = [b.rowRange(0, equations), b.rowRange(0, unknowns)];
  const range = rangeForSums(a.precision);
  const ofA = await scaleIntoRange(a, range);
  if (ofA.norm === 0) fill(x, 0);
  if (!Number.isFinite(ofA.norm)) fill(b, complex(Number.NaN, Number.NaN));
  if (!(ofA.norm > 0 && ofA.norm < Infinity)) return 0;

  const tall = a.rows >= a.cols ? a : a.adjoint();
  const tau = await factorQR(tall);
  const r = new DistributedTriangle(tall.rowRange(0, tall.cols), true);
  const info = firstZero(await replicateDiagonal(r.matrix));
  if (info === 0) {
    const ofB = await scaleIntoRange(given, range);
    if ((tall === a) !== isAdjoint) {
      await applyReflectors(tall, tau, b, true);
      await solveTriangular(r, x);
      ofB.undo(b.rowRange(unknowns).local);
    } else {
      await solveTriangular(r.adjoint(), given);
      fill(b.rowRange(equations), 0);
      await applyReflectors(tall, tau, b);
    }
    rescale(x.local, ofB.factor, ofA.factor);
  }
  scale(1 / ofA.factor, r.matrix, UPPER);
  return info;
}
