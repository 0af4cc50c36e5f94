/** The Schur form of a Hessenberg matrix, at any scale. */
import { fill } from '@mathkern/blas/internal';
import type { Matrix } from '@mathkern/core/internal';
import { rangeForProducts, scaleIntoRange } from '../../scaling.js';
import {
  belowSubdiagonal,
  type DiagonalRange,
  diagonalBlock,
  hessenbergBand,
  withSimilarityOperands,
} from '../operands.js';
import { readSchurEigenvalues, type Spectrum } from '../schur/blocks.js';
import { SchurEditor } from '../schur/editor.js';
import { iterateMultishift } from './multishift.js';
import type { SchurIteration } from './problem.js';

export function fillWithNaN(values: Spectrum, { from, to }: DiagonalRange): void {
  fill(values.re.slice(from, to), Number.NaN);
  fill(values.im.slice(from, to), Number.NaN);
}

/**
 * Finds the eigenvalues in `range` of the upper Hessenberg H, which is decoupled from the rest. If
 * `wantsForm`, H becomes Uᴴ·H·U with a Schur form in that range. Z, if given, becomes Z·U. What lies
 * below the subdiagonal is not read.
 *
 * @returns 0, or the end of the rows that did not converge; their eigenvalues are NaN
 */
export function iterateToSchurForm(
  h: Matrix,
  range: DiagonalRange,
  wantsForm: boolean,
  z: Matrix | null,
  values: Spectrum,
  iterate: SchurIteration = iterateMultishift,
): number {
  return withSimilarityOperands(h, z, (form, vectors) => {
    // The similarity does not depend on the scale, so the rest of H needs none.
    const active = diagonalBlock(form, range);
    const scaling = scaleIntoRange(active, rangeForProducts(h.precision), hessenbergBand(active));
    const problem = { h: form, z: vectors, wantsForm };
    const end = Number.isFinite(scaling.norm) ? iterate(problem, range) : range.to;
    const converged = { from: end, to: range.to };
    scaling.undo(active, hessenbergBand(active));
    if (scaling.factor > 1) new SchurEditor(form, vectors).restandardize(converged);
    readSchurEigenvalues(form, values, converged);
    fillWithNaN(values, { from: range.from, to: end });
    return end > range.from ? end : 0;
  });
}

/** The same for an H that is triangular outside `range`. All eigenvalues are read, and T is clean. */
export function hessenbergToSchur(
  h: Matrix,
  range: DiagonalRange,
  wantsForm: boolean,
  z: Matrix | null,
  values: Spectrum,
): number {
  for (let i = 0; i < h.rows; i++)
    if (i < range.from || i >= range.to) readSchurEigenvalues(h, values, { from: i, to: i + 1 });
  fill(h, 0, belowSubdiagonal(h));
  return iterateToSchurForm(h, range, wantsForm, z, values);
}
