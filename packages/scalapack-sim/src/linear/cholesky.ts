/** A = L·Lᴴ, in the lower triangle of a view. For A = Uᴴ·U, pass the adjoint. */
import * as blas from '@mathkern/blas/internal';
import { staged, Vector } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack/internal';
import type { Range } from '../layout/axis.js';
import { Distributed, wholeAxis } from '../layout/matrix.js';
import { redistribute, replicate } from '../layout/redistribute.js';
import { DistributedTriangle, LOWER } from '../layout/triangle.js';
import { clearImaginaryDiagonal, copy } from '../pblas/elementwise.js';
import { addLocalProduct } from '../pblas/product.js';
import { solveTriangular } from '../pblas/triangular.js';
import { amongHolders, eliminate, PanelBroadcast } from './lookahead.js';
import { spoilIfInfinite } from './triangular.js';

/** Each holder factors the diagonal block for itself, which saves a broadcast. */
async function factorPanel(panel: Distributed): Promise<number> {
  const { a11, a21 } = panel.splitDiagonal(panel.cols);
  const diagonal = await replicate(a11);
  const failure = staged([], [diagonal], lapack.factorCholesky);
  await copy(Distributed.replicated(panel.grid, diagonal), a11, LOWER);
  if (failure === 0) blas.solveTriangularRight(blas.lower(diagonal).adjoint(), a21.local);
  panel.grid.charge(panel.precision, a11.size * (panel.cols / 6 + a21.local.rows / 2));
  return failure;
}

/**
 * Overwrites the lower triangle of Hermitian A with L.
 *
 * @param widest the most columns of a panel
 * @returns 0, or the order of the first leading minor that is not positive definite.
 */
export async function factorCholesky(a: Distributed, widest?: number): Promise<number> {
  const { grid, colAxis } = a;
  /** The panel's rows that match this rank's columns. */
  const byColumns = Distributed.zeros(
    a.precision,
    grid,
    colAxis,
    Math.min(colAxis.panelWidth, a.cols),
  );
  const panels = new PanelBroadcast();
  let failure = 0;

  async function factor({ from, to }: Range): Promise<Distributed | null> {
    const panel = a.block(from, from, a.rows - from, to - from);
    const found = Int32Array.of(colAxis.owns(from) ? await factorPanel(amongHolders(panel)) : 0);
    await colAxis.team.broadcast(colAxis.owner(from), Vector.integers(found));
    failure = found[0] && from + found[0];
    if (failure > 0) return null;
    const below = panel.rowRange(panel.cols);
    return new Distributed(
      grid,
      below.rowAxis,
      wholeAxis(grid, panel.cols),
      await panels.share(below),
    );
  }

  clearImaginaryDiagonal(a);
  await eliminate(a, colAxis.panels(a.cols, widest), {
    factor,
    async prepare(panel, { to }) {
      if (!panel) return null;
      const rest = a.block(to, to);
      const rows = byColumns.block(to, 0, rest.cols, panel.cols);
      await redistribute(panel, rows);
      const mirrored = rows.local.adjoint();
      return (columns) => {
        const [start, end] = [columns.from - to, columns.to - to];
        const left = panel.rowRange(start).local;
        const right = mirrored.colRange(rest.colAxis.before(start), rest.colAxis.before(end));
        addLocalProduct(-1, left, right, rest.rowRange(start).colRange(start, end), LOWER);
      };
    },
  });
  return failure;
}

/** B ← A⁻¹·B. */
export async function solveCholesky(factor: Distributed, b: Distributed): Promise<void> {
  const l = new DistributedTriangle(factor, false);
  await spoilIfInfinite(l, b);
  await solveTriangular(l, b);
  await solveTriangular(l.adjoint(), b);
}
