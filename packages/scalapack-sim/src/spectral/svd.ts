import * as blas from '@mathkern/blas/internal';
import { staged, type Vector } from '@mathkern/core/internal';
import { bidiagonalQr, rangeForProducts } from '@mathkern/lapack/internal';
import type { Distributed } from '../layout/matrix.js';
import { redistribute, replicateDiagonal } from '../layout/redistribute.js';
import { applyLoweredReflectors, applyReflectors } from '../orthogonal/qr.js';
import { fill } from '../pblas/elementwise.js';
import { bidiagonalize } from '../reductions/bidiagonal.js';
import { scaleIntoRange } from '../reductions/safe-range.js';
import { identityByRows } from './slabs.js';

/**
 * The thin decomposition A = U·Σ·Vᵀ of a real matrix, which is destroyed. Every rank runs the same
 * QR iteration on the bidiagonal form, and rotates its own rows of U and V.
 *
 * @returns the number of off-diagonal elements that did not vanish; 1, with NaN, if A is not finite
 */
export async function singularValueDecomposition(
  a: Distributed,
  s: Vector,
  u: Distributed | null,
  v: Distributed | null,
): Promise<number> {
  if (a.rows < a.cols) return singularValueDecomposition(a.transpose(), s, v, u);
  const { precision, grid, cols } = a;
  const scaling = await scaleIntoRange(a, rangeForProducts(precision));
  if (!Number.isFinite(scaling.norm)) {
    blas.fill(s, Number.NaN);
    for (const factor of [u, v]) if (factor) fill(factor, Number.NaN);
    return 1;
  }
  const { left, right } = await bidiagonalize(a);
  const [d, e] = [await replicateDiagonal(a), await replicateDiagonal(a, 1)];
  const [smallU, smallV] = [u, v].map((factor) => factor && identityByRows(precision, grid, cols));
  const info = staged([], [smallU?.local ?? null, smallV?.local ?? null], (x, y) =>
    bidiagonalQr(d, e, [x], [y]),
  );
  // About 1.5·n² rotations on each side, each of 3 multiply-adds for a row and 10 for B.
  grid.charge(
    precision,
    1.5 * cols ** 2 * (20 + 3 * ((smallU?.local.rows ?? 0) + (smallV?.local.rows ?? 0))),
  );
  scaling.undo(d);
  blas.copy(d, s);
  if (u && smallU) {
    await redistribute(smallU, u.rowRange(0, cols));
    fill(u.rowRange(cols), 0);
    await applyReflectors(a, left, u);
  }
  if (v && smallV) {
    await redistribute(smallV, v);
    await applyLoweredReflectors(a.transpose(), right, v);
  }
  return info;
}
