/** The polar decomposition by Newton's iteration, with QR in place of inverses (Higham's notes, ch. 4). */
import { addScaled, scale } from '@mathkern/blas/internal';
import type { Scalar } from '@mathkern/core/internal';
import { matrixNorm, maxAbs, rescale } from '@mathkern/lapack/internal';
import { ConvergenceError } from '../../errors.js';
import { type Matrix, toMatrix } from '../../matrix/matrix.js';
import { checkResult, readMatrix } from '../../operands.js';
import type { ElementOf, MatrixLike } from '../../types.js';
import { identityView, type MatrixView, ownCopy } from '../../views.js';
import { explicitQR, product, shiftDiagonal, stacked } from '../blocks.js';
import { checkConditioned, checkNotWide } from '../checks.js';

export interface Polar<T extends Scalar = number> {
  /** The nearest matrix to A with orthonormal columns. */
  u: Matrix<T>;
  /** Hermitian positive definite, with A = U·H. */
  h: Matrix<T>;
}

/** A step doubles the small singular values, which start above the roundoff. */
const MOST_STEPS = 100;

/** X ← 2·X·(I + Xᴴ·X)⁻¹, which is 2·Q₂·Q₁ᴴ if [I; X] = [Q₁; Q₂]·R. */
function newtonStep(x: MatrixView): MatrixView {
  const { q } = explicitQR(stacked(identityView(x.precision, x.cols), x));
  return product(q.rowRange(x.cols), q.rowRange(0, x.cols).adjoint(), 2);
}

function unitaryFactor(routine: string, a: MatrixView): MatrixView {
  let x = ownCopy(a);
  rescale(x, maxAbs(x) || 1, 1);
  checkConditioned(routine, 'the columns of a are dependent', explicitQR(x).r);
  // A step takes σ and 1/σ to the same value, so a large one would come back small and inexact.
  scale(1 / (matrixNorm('frobenius', x) || 1), x);
  for (let step = 0; step < MOST_STEPS; step++) {
    const departure = matrixNorm('one', shiftDiagonal(product(x.adjoint(), x), -1));
    x = newtonStep(x);
    if (departure <= Math.sqrt(a.precision.ulp)) return x;
  }
  throw new ConvergenceError(routine, `the iteration did not converge in ${MOST_STEPS} steps`);
}

/** A = U·H, for a matrix with independent columns. */
export function polar<A extends MatrixLike>(a: A): Polar<ElementOf<A>> {
  const routine = 'polar';
  const view = checkNotWide(routine, 'a', readMatrix(routine, 'a', a));
  const u = unitaryFactor(routine, view);
  const half = product(u.adjoint(), view, 0.5);
  const h = ownCopy(half.adjoint());
  addScaled(1, half, h);
  return { u: toMatrix(u), h: toMatrix(checkResult(routine, h)) };
}
