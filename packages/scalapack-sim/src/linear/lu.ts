/** P·A = L·U by partial pivoting. Every rank holds all pivots, counted from 1 as in LAPACK. */
import * as blas from '@mathkern/blas/internal';
import { Matrix, Vector } from '@mathkern/core/internal';
import type { Range } from '../layout/axis.js';
import type { Distributed } from '../layout/matrix.js';
import { laidOut, redistribute } from '../layout/redistribute.js';
import { DistributedTriangle } from '../layout/triangle.js';
import { addLocalProduct } from '../pblas/product.js';
import { solveTriangular } from '../pblas/triangular.js';
import { exchangeRows } from './interchanges.js';
import { amongHolders, eliminate, PanelBroadcast } from './lookahead.js';
import { factorPanel } from './lu-panel.js';
import { spoilIfInfinite } from './triangular.js';

/** Overwrites rows with U₁₂ = L₁₁⁻¹·A₁₂, and gives it to all ranks that have those columns. */
async function solveStrip(l11: Matrix, strip: Distributed): Promise<Matrix> {
  const isLocal = strip.rowAxis.team.size === 1;
  const rows = isLocal ? strip : await laidOut(strip, strip.rows, strip.colAxis);
  blas.solveTriangular(blas.unitLower(l11), rows.local);
  strip.grid.charge(strip.precision, (l11.size * rows.local.cols) / 2);
  if (!isLocal) await redistribute(rows, strip);
  return rows.local;
}

/**
 * Overwrites A with L and U.
 *
 * @param widest the most columns of a panel
 * @returns 0, or the position from 1 of the first zero on the diagonal of U.
 */
export async function factorLU(
  a: Distributed,
  pivots: Int32Array,
  widest?: number,
): Promise<number> {
  const { colAxis, precision } = a;
  const ranges = colAxis.panels(pivots.length, widest);
  const panels = new PanelBroadcast();
  let zeroPivot = 0;

  async function factor({ from, to }: Range) {
    const width = to - from;
    const panel = a.block(from, from, a.rows - from, width);
    const top = Matrix.zeros(precision, width, width);
    const found = new Int32Array(width + 1);
    if (colAxis.owns(from))
      found[width] = await factorPanel(amongHolders(panel), top, found.subarray(0, width));
    await colAxis.team.broadcast(colAxis.owner(from), Vector.integers(found));
    await colAxis.team.broadcast(colAxis.owner(from), top);
    for (let k = 0; k < width; k++) pivots[from + k] = from + found[k];
    zeroPivot ||= found[width] && from + found[width];
    return { top, below: await panels.share(panel.rowRange(width)) };
  }

  await eliminate(a, ranges, {
    factor,
    async prepare({ top, below }, { from, to }) {
      await exchangeRows(a.colRange(to), pivots.subarray(from, to), from);
      const strip = await solveStrip(top, a.block(from, to, to - from));
      const place = (column: number): number => colAxis.before(column) - colAxis.before(to);
      return (columns) => {
        const target = a.rowRange(to).colRange(columns.from, columns.to);
        addLocalProduct(-1, below, strip.colRange(place(columns.from), place(columns.to)), target);
      };
    },
  });
  for (const { from, to } of ranges)
    await exchangeRows(a.colRange(from, to), pivots.subarray(to), to);
  return zeroPivot;
}

/** B ← op(A)⁻¹·B, from the results of `factorLU`. */
export async function solveLU(
  operation: blas.Operation,
  lu: Distributed,
  pivots: Int32Array,
  b: Distributed,
): Promise<void> {
  const l = new DistributedTriangle(lu, false, true).operated(operation);
  const u = new DistributedTriangle(lu, true).operated(operation);
  await spoilIfInfinite(u, b);
  if (operation === 'N') await exchangeRows(b, pivots);
  for (const factor of operation === 'N' ? [l, u] : [u, l]) await solveTriangular(factor, b);
  if (operation !== 'N') await exchangeRows(b, pivots, 0, true);
}
