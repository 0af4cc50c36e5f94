/** Q·A = R with Qᴴ·J·Q = J = diag(I, −I), in place. Further columns ride along, and become Q·B. */
import {
  addOuterProduct,
  addScaled,
  fill,
  multiplyVector,
  norm2,
  scale,
  scratchCopy,
} from '@mathkern/blas/internal';
import { conj, staged, type Vector, withScratch } from '@mathkern/core/internal';
import { applyReflector, reflectOntoFirst } from '@mathkern/lapack/internal';
import type { MatrixView } from '../../views.js';
import { reducePanel } from '../updating/reductions.js';
import { applyHyperbolic, makeHyperbolic, ROTATION_FORMS } from './plane.js';

export const HYPERBOLIC_METHODS = [...ROTATION_FORMS, 'householder'] as const;
export type HyperbolicMethod = (typeof HYPERBOLIC_METHODS)[number];

/** A difference of a few rounding errors does not show that a pivot is the larger. */
const dominates = (pivot: Vector, size: number): boolean =>
  size < Math.abs(pivot.real(0)) * (1 - 2 * pivot.precision.ulp);

/** H = J − 2·v·vᴴ / (vᴴ·J·v), with v = J·x ± r·e₁ divided by ±r. No stable form of it is known. */
function reflectHyperbolically(pivot: Vector, negative: MatrixView, size: number): void {
  const { c, r } = makeHyperbolic(pivot.real(0), size);
  const head = Math.abs(c) + 1;
  withScratch(() => {
    const [tail, w] = [scratchCopy(negative.column(0)), scratchCopy(pivot)];
    scale(Math.sign(c) / r, tail);
    multiplyVector(-1 / head, negative.transpose(), tail.conjugate(), 1, w);
    addScaled(-head, w, pivot);
    scale(-1, negative);
    addOuterProduct(1, tail, w, negative);
  });
  scale(-Math.sign(c), pivot);
  pivot.set(0, r);
}

/** Clears the first column of the `negative` rows against the real first element of the `pivot` row. */
function clearColumn(pivot: Vector, negative: MatrixView, method: HyperbolicMethod): boolean {
  const column = negative.column(0);
  const size = norm2(column);
  if (!dominates(pivot, size)) return false;
  if (size === 0) {
    scale(Math.sign(pivot.real(0)), pivot);
  } else if (method === 'householder') {
    reflectHyperbolically(pivot, negative, size);
  } else {
    const tau = reflectOntoFirst(column);
    if (!dominates(pivot, Math.abs(column.real(0)))) return false;
    applyReflector(column.slice(1), conj(tau), negative.colRange(1));
    const rotation = makeHyperbolic(pivot.real(0), column.real(0));
    applyHyperbolic(rotation, method, pivot.slice(1), negative.row(0, 1));
    pivot.set(0, rotation.r);
  }
  fill(column, 0);
  return true;
}

function triangularize(rows: MatrixView, cols: number): void {
  const [panel, rest] = [rows.colRange(0, cols), rows.colRange(cols)];
  reducePanel(panel, rest, 0, { d: rest.colRange(rest.cols), q: null });
}

/**
 * Reduces the first `cols` columns. The first min(`positive`, `cols`) pivots come out positive.
 *
 * @param isTriangular whether the positive rows are upper triangular already, with a real diagonal
 * @returns 0, or the order of the first leading block of Aᴴ·J·A that is not positive definite
 */
export function reduceHyperbolically(
  matrix: MatrixView,
  cols: number,
  positive: number,
  method: HyperbolicMethod,
  isTriangular = false,
): number {
  return staged([], [matrix], (a) => {
    if (!isTriangular) triangularize(a.rowRange(0, positive), cols);
    for (let j = 0; j < Math.min(positive, cols); j++)
      if (!clearColumn(a.row(j, j), a.block(positive, j), method)) return j + 1;
    if (positive < cols) triangularize(a.block(positive, positive), cols - positive);
    return 0;
  });
}
