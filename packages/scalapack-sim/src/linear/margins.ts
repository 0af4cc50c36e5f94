/** Sizes of elements by rows, and diagonal scalings. Weights, scales and totals are whole on every rank. */
import { type Band, wholeOf } from '@mathkern/blas/internal';
import { realOf, Vector } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack/internal';
import type { Axis } from '../layout/axis.js';
import type { Distributed } from '../layout/matrix.js';
import { piecesOf } from '../layout/pieces.js';

const mineOf = (axis: Axis, whole: Vector | null): Vector | null =>
  whole && axis.pick(whole.asColumn()).column(0);

/** The sums, or the maxima, of the rows of |A|·diag(weights) inside `band`. */
export async function rowMagnitudes(
  fold: 'sum' | 'max',
  measure: lapack.Measure,
  a: Distributed,
  band?: Band,
  weights: Vector | null = null,
): Promise<Vector> {
  const accumulate = fold === 'sum' ? lapack.addMagnitudes : lapack.maximizeMagnitudes;
  const [mine, totals] = [a.local.rows, a.rows].map((length) =>
    Vector.zeros(realOf(a.precision), length),
  );
  const localWeights = mineOf(a.colAxis, weights);
  for (const { block, band: inside = wholeOf(block), top, left } of piecesOf(a, band)) {
    accumulate(measure, block, inside, {
      rowTotals: mine.slice(top),
      colWeights: localWeights?.slice(left),
    });
  }
  a.rowAxis.place(mine.asColumn(), totals.asColumn());
  await a.holders[fold](totals);
  return totals;
}

/** A ← diag(rowScales)·A·diag(colScales) inside `band`. Null means ones. */
export function scaleMargins(
  a: Distributed,
  rowScales: Vector | null,
  colScales: Vector | null,
  band?: Band,
): void {
  const [rows, cols] = [mineOf(a.rowAxis, rowScales), mineOf(a.colAxis, colScales)];
  for (const piece of piecesOf(a, band)) {
    lapack.scaleMargins(
      piece.block,
      rows?.slice(piece.top) ?? null,
      cols?.slice(piece.left) ?? null,
      piece.band,
    );
  }
}

/** A ← A·(to / from) inside `band`, without overflow or underflow on the way. */
export function rescale(a: Distributed, from: number, to: number, band?: Band): void {
  for (const piece of piecesOf(a, band)) lapack.rescale(piece.block, from, to, piece.band);
}
