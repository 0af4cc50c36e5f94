/** Triangular systems that may be singular, or whose solutions may overflow. */

import * as blas from '@mathkern/blas/internal';
import { rounded, type Vector } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack/internal';
import type { Distributed } from '../layout/matrix.js';
import { piecesOf } from '../layout/pieces.js';
import { replicate, replicateDiagonal } from '../layout/redistribute.js';
import type { DistributedTriangle } from '../layout/triangle.js';
import { timesReplicated } from '../pblas/product.js';
import { matrixNorm } from './norms.js';

/** 0, or the position from 1 of the first zero on the diagonal. */
export const zeroPivotOf = async (t: DistributedTriangle): Promise<number> =>
  t.isUnit ? 0 : lapack.firstZero(await replicateDiagonal(t.matrix));

/** Dividing by an infinite pivot would give a finite result that looks right, so this makes it NaN. */
export async function spoilIfInfinite(
  t: DistributedTriangle,
  result: Distributed,
  band?: blas.Band,
): Promise<void> {
  if (t.isUnit) return;
  const pivots = await replicateDiagonal(t.matrix);
  for (const piece of piecesOf(result, band))
    lapack.spoilIfInfinite(pivots, piece.block, piece.band);
}

/**
 * Overwrites b, which every rank holds, with the x of T·x = s·b, for a scale s in [0, 1] that keeps
 * x from overflowing. If T is singular, s is 0 and x is a null vector.
 *
 * @returns s
 */
export async function solveTriangularScaled(t: DistributedTriangle, b: Vector): Promise<number> {
  if (t.isUpper) return solveTriangularScaled(t.reverse(), b.reverse());
  const limit = lapack.rangeForSums(b.precision).most;
  let total = 1;
  for (const { from, to } of t.matrix.colAxis.panels()) {
    const { a11, a21 } = t.matrix.block(from, from).splitDiagonal(to - from);
    const [solved, unknowns, rest] = [b.slice(0, from), b.slice(from, to), b.slice(to)];
    const scale = lapack.solveTriangularScaled(t.on(await replicate(a11)), unknowns);
    for (const others of [solved, rest]) blas.scale(scale, others);
    total *= scale;

    const growth = (lapack.maxAbs(unknowns) / limit) * unknowns.length;
    const largest = await matrixNorm('max', a21);
    // In logarithms, since the bound itself may overflow.
    const excess = Math.max(
      Math.log2(growth) + Math.log2(largest),
      Math.log2(lapack.maxAbs(rest) / limit),
    );
    if (excess > 0 && excess < Infinity) {
      const factor = 2 ** -Math.ceil(excess);
      lapack.rescale(b, 1, factor);
      total *= factor;
    }
    blas.addScaled(-1, await timesReplicated(a21, unknowns.asColumn()), rest.asColumn());
  }
  return rounded(b.precision, total);
}
