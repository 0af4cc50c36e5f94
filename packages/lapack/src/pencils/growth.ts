/**
 * Right-hand sides that make the solution of a small system large, so that its norm bounds that of
 * the inverse from below (Kågström and Poromaa, 1996).
 */
import {
  addScaled,
  copy,
  dot,
  norm2,
  scratchCopy,
  solveTriangular,
  unitLower,
  upper,
} from '@mathkern/blas/internal';
import {
  abs,
  add,
  re,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { estimateOneNorm } from '../estimate/one-norm.js';
import {
  type CompleteLU,
  eliminateBelow,
  permuteBackward,
  permuteForward,
  solveCompleteLU,
  substituteBack,
} from '../general/complete-pivoting.js';

import { rescale } from '../scaling.js';

export type Probe = 'look-ahead' | 'null-vector';

function sumOfModuli(x: Vector): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += abs(x.get(i));
  return sum;
}

/** Adds ±1 to each element during the substitution, whichever makes the rest grow more. */
function solveLookingAhead({ lu, rowPivots, columnPivots }: CompleteLU, x: Vector): void {
  const last = x.length - 1;
  permuteForward(x, rowPivots);
  let tieBreak = -1;
  for (let k = 0; k < last; k++) {
    // With l the column of L, this is a quarter of the difference of the two squared norms.
    const l = lu.column(k, k + 1).conjugate();
    const gain = (1 + re(dot(l, l.conjugate()))) * x.real(k) - re(dot(l, x.slice(k + 1)));
    x.set(k, add(x.get(k), gain === 0 ? tieBreak : Math.sign(gain)));
    if (gain === 0) tieBreak = 1;
    eliminateBelow(lu, x, k);
  }
  // Ill-conditioning shows in U, so the last sign is tried through the whole back substitution.
  const other = scratchCopy(x);
  other.set(last, add(x.get(last), 1));
  x.set(last, add(x.get(last), -1));
  substituteBack(lu, x);
  substituteBack(lu, other);
  if (sumOfModuli(other) > sumOfModuli(x)) copy(other, x);
  permuteBackward(x, columnPivots);
}

/** The unit vector that A nearly annihilates from the left, which estimating ‖A⁻ᴴ‖₁ turns up. */
function leftNullVector({ lu, rowPivots }: CompleteLU): Vector {
  const best = uninitializedVector(lu.precision, lu.rows);
  const factors = [unitLower(lu), upper(lu)];
  const adjoints = [factors[1].adjoint(), factors[0].adjoint()];
  let most = -1;
  estimateOneNorm(lu.precision, lu.rows, (x, isAdjoint) => {
    const before = sumOfModuli(x);
    for (const factor of isAdjoint ? factors : adjoints) solveTriangular(factor, x.asColumn());
    const growth = sumOfModuli(x) / before;
    if (isAdjoint || growth <= most) return;
    most = growth;
    copy(x, best);
  });
  permuteBackward(best, rowPivots);
  rescale(best, norm2(best), 1);
  return best;
}

function solveAlongNullVector(factors: CompleteLU, x: Vector): void {
  const direction = leftNullVector(factors);
  const other = scratchCopy(x);
  addScaled(1, direction, other);
  addScaled(-1, direction, x);
  const [own, others] = [solveCompleteLU(factors, x), solveCompleteLU(factors, other)];
  if (sumOfModuli(other) * own > sumOfModuli(x) * others) copy(other, x);
}

/** Overwrites x with A⁻¹·(x + e), where e is chosen to make that large: signs, or a unit vector. */
export function solveForGrowth(probe: Probe, factors: CompleteLU, x: Vector): void {
  if (x.length === 0) return;
  withScratch(() =>
    probe === 'look-ahead' ? solveLookingAhead(factors, x) : solveAlongNullVector(factors, x),
  );
}
