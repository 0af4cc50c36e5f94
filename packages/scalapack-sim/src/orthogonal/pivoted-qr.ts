/** QR with column pivoting: each step takes the column of which the most is left. */
import * as blas from '@mathkern/blas/internal';
import { abs, D, hypot, Vector } from '@mathkern/core/internal';
import { identityOrder } from '@mathkern/lapack/internal';
import { Distributed } from '../layout/matrix.js';
import { colsOn } from '../layout/redistribute.js';
import { swap } from '../pblas/elementwise.js';
import { indexOfLargest } from '../pblas/reductions.js';
import { eliminateFirstColumn } from './qr.js';

/** The table of norms has a row for each column of A: what is left of it, and what was last measured. */
const [LEFT, MEASURED] = [0, 1];

/** Computes the norms of some local columns afresh. */
async function measure(
  a: Distributed,
  norms: Distributed,
  columns: ArrayLike<number>,
): Promise<void> {
  const lengths = Float64Array.from(columns, (j) => blas.norm2(a.local.column(j)));
  await a.rowAxis.team.combine(Vector.of(D, lengths), (earlier, later) =>
    earlier.map((length, i) => hypot(length, later[i])),
  );
  a.grid.charge(a.precision, a.local.rows * columns.length);
  for (const [i, length] of lengths.entries()) blas.fill(norms.local.row(columns[i]), length);
}

/** Takes the first row out of the norms, or measures them where that cancels (Drmač and Bujanović, 2008). */
async function dropFirstRow(a: Distributed, norms: Distributed): Promise<void> {
  const row = await colsOn(a.colAxis, a.rowRange(0, 1));
  const stale: number[] = [];
  for (let j = 0; j < row.cols; j++) {
    const left = norms.local.real(j, LEFT);
    if (left === 0) continue;
    const ratio = abs(row.get(0, j)) / left;
    const shrunk = left * Math.sqrt(Math.max(0, (1 - ratio) * (1 + ratio)));
    if ((shrunk / norms.local.real(j, MEASURED)) ** 2 > Math.sqrt(a.precision.roundoff))
      norms.local.set(j, LEFT, shrunk);
    else stale.push(j);
  }
  await measure(a.rowRange(1), norms, stale);
}

/** A·P = Q·R, stored as by `factorQR`. Column j of A·P was column `order[j]` of A. */
export async function factorPivotedQR(a: Distributed): Promise<{ tau: Vector; order: Int32Array }> {
  const tau = Vector.zeros(a.precision, Math.min(a.rows, a.cols));
  const order = identityOrder(a.cols);
  const norms = Distributed.zeros(D, a.grid, a.colAxis, 2);
  await measure(a, norms, identityOrder(a.local.cols));
  for (let j = 0; j < tau.length; j++) {
    const pivot = j + (await indexOfLargest(norms.column(LEFT, j)));
    if (pivot !== j) {
      await swap(a.column(j), a.column(pivot));
      await swap(norms.row(j), norms.row(pivot));
      [order[j], order[pivot]] = [order[pivot], order[j]];
    }
    tau.set(j, await eliminateFirstColumn(a.block(j, j)));
    if (j + 1 < tau.length) await dropFirstRow(a.block(j, j + 1), norms.rowRange(j + 1));
  }
  return { tau, order };
}
