/**
 * Restores the triangle of an R that an update has disturbed. Both reductions factor small panels, so
 * that nearly all their work is in block reflectors.
 */
import { copy } from '@mathkern/blas/internal';
import { staged, withScratch } from '@mathkern/core/internal';
import {
  applyReflectors,
  applyReflectorsRight,
  factorQR,
  scratchTau,
} from '@mathkern/lapack/internal';
import type { MatrixView } from '../../views.js';
import { clearBelowDiagonal, sideBySide } from '../blocks.js';

/** What the unitary H of a reduction also acts on: D ← Hᴴ·D and Q ← Q·H. */
export interface Followers {
  readonly d: MatrixView;
  readonly q: MatrixView | null;
}

/** The least number of columns in a panel. */
const PANEL = 32;

/** Makes `panel`, which stands for the rows from `top` on, triangular. `rest` has the same rows. */
export function reducePanel(
  panel: MatrixView,
  rest: MatrixView,
  top: number,
  { d, q }: Followers,
): void {
  if (panel.size === 0) return;
  withScratch(() => {
    const [tau, end] = [scratchTau(panel), top + panel.rows];
    factorQR(panel, tau);
    const reflectors = panel.colRange(0, tau.length);
    applyReflectors(reflectors, tau, rest, true);
    applyReflectors(reflectors, tau, d.rowRange(top, end), true);
    if (q) applyReflectorsRight(reflectors, tau, q.colRange(top, end));
    clearBelowDiagonal(panel);
  });
}

/** Clears the `bandwidth` subdiagonals that R has from column `first` on. */
export function reduceBand(r: MatrixView, bandwidth: number, first: number, also: Followers): void {
  if (bandwidth === 0) return;
  const steps = Math.min(r.rows, r.cols);
  staged([], [r, also.d, also.q], (r, d, q) => {
    for (let j = first; j < steps; j += PANEL) {
      const width = Math.min(PANEL, steps - j);
      const rows = r.block(j, j, Math.min(width + bandwidth, r.rows - j));
      reducePanel(rows.colRange(0, width), rows.colRange(width), j, { d, q });
    }
  });
}

/**
 * R was triangular until `count` full columns came in at `first`. They are folded upwards, a block of
 * rows at a time. The old columns that begin in the block join its panel, so they fill in by just the
 * `count` rows that their move to the right allows.
 */
export function reduceSpike(r: MatrixView, first: number, count: number, also: Followers): void {
  if (count === 0) return;
  const height = Math.max(PANEL, count);
  staged([], [r, also.d, also.q], (r, d, q) => {
    const spike = r.colRange(first, first + count);
    const oldRows = Math.min(r.rows, r.cols - count);
    for (let end = oldRows; end > first; end -= height) {
      const top = Math.max(first, end - height);
      const bottom = Math.min(end + count, r.rows);
      const rows = r.block(top, top + count, bottom - top);
      const [fresh, old] = [spike.rowRange(top, bottom), rows.colRange(0, end - top)];
      const panel = sideBySide(fresh, old);
      staged([], [panel], (work) => reducePanel(work, rows.colRange(old.cols), top, { d, q }));
      copy(panel.colRange(0, count), fresh);
      copy(panel.colRange(count), old);
    }
  });
}
