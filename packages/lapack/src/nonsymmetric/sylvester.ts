/** Sylvester equations with coefficients in Schur form. Halving puts the work in matrix products. */
import { copy, fill, multiply, scratchCopy } from '@mathkern/blas/internal';
import { type Matrix, mul, staged } from '@mathkern/core/internal';
import { maxAbs } from '../norms.js';
import { solveSmallSylvester } from '../small/sylvester.js';
import { reversedAdjoint } from './operands.js';
import { blockOrderAt, blockOrderBefore, middleOf, schurBand } from './schur/blocks.js';
import { GuardedUnknowns, solveShiftedSchur } from './schur/shifted-solve.js';

/** Up to this order of A, a column of X is found by substitution. */
const LEAF_ORDER = 48;

export interface SylvesterSolution {
  /** The factor in [0, 1] that C got, so that X does not overflow. */
  scale: number;
  /** Whether the equation is singular to working precision, and was perturbed. */
  isPerturbed: boolean;
}

/** A Schur form, or with `isAdjoint` its conjugate transpose. */
export interface SchurOperand {
  readonly t: Matrix;
  readonly isAdjoint: boolean;
}

/** For a real B that is one 2×2 block. */
function solveColumnPair(
  a: Matrix,
  sign: number,
  b: Matrix,
  c: Matrix,
  unknowns: GuardedUnknowns,
): void {
  for (let end = a.rows; end > 0; ) {
    const order = blockOrderBefore(a, end);
    end -= order;
    const x = c.rowRange(end, end + order);
    const diagonal = a.block(end, end, order, order);
    unknowns.admit(x, solveSmallSylvester(diagonal, sign, b, x, x, unknowns.leastPivot));
    multiply(-1, a.block(0, end, end, order), x, 1, c.rowRange(0, end));
  }
}

function solveUpper(
  a: Matrix,
  sign: number,
  b: Matrix,
  c: Matrix,
  unknowns: GuardedUnknowns,
): void {
  if (a.rows > LEAF_ORDER && a.rows >= b.rows) {
    const half = middleOf(a);
    const { a11, a12, a22 } = a.splitDiagonal(half);
    const [top, bottom] = [c.rowRange(0, half), c.rowRange(half)];
    solveUpper(a22, sign, b, bottom, unknowns);
    multiply(-1, a12, bottom, 1, top);
    solveUpper(a11, sign, b, top, unknowns);
  } else if (b.rows > 2 || b.rows > blockOrderAt(b, 0)) {
    const half = middleOf(b);
    const { a11, a12, a22 } = b.splitDiagonal(half);
    const [left, right] = [c.colRange(0, half), c.colRange(half)];
    solveUpper(a, sign, a11, left, unknowns);
    multiply(-sign, left, a12, 1, right);
    solveUpper(a, sign, a22, right, unknowns);
  } else if (b.rows === 2) {
    solveColumnPair(a, sign, b, c, unknowns);
  } else {
    solveShiftedSchur(a, mul(-sign, b.get(0, 0)), c, unknowns);
  }
}

/** Overwrites C with the X of op(A)·X + sign·X·op(B) = scale·C. */
export function solveSchurSylvester(
  a: SchurOperand,
  sign: number,
  b: SchurOperand,
  c: Matrix,
): SylvesterSolution {
  if (c.size === 0) return { scale: 1, isPerturbed: false };
  return staged([a.t, b.t], [c], (left, right, sides) => {
    const { ulp, tiny, huge } = c.precision;
    const largest = Math.max(maxAbs(left, schurBand(left)), maxAbs(right, schurBand(right)));
    if (!Number.isFinite(largest)) {
      fill(sides, Number.NaN);
      return { scale: 1, isPerturbed: false };
    }
    let target = a.isAdjoint ? sides.reverseRows() : sides;
    if (b.isAdjoint) target = target.reverseCols();
    const x = scratchCopy(target);
    const unknowns = new GuardedUnknowns(
      x,
      largest,
      x.rows + x.cols,
      Math.max(ulp * largest, tiny),
    );
    if (maxAbs(x) > huge / 16) unknowns.shrink(1 / 16);
    const upperA = scratchCopy(a.isAdjoint ? reversedAdjoint(left) : left);
    solveUpper(upperA, sign, b.isAdjoint ? reversedAdjoint(right) : right, x, unknowns);
    copy(x, target);
    return { scale: unknowns.scale, isPerturbed: unknowns.perturbedOrder > 0 };
  });
}
