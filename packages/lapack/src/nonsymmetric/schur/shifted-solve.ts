/** Substitution with a shifted Schur form, rescaling as it goes so that nothing overflows. */
import { copy, multiply } from '@mathkern/blas/internal';
import { im, Matrix, re, type Scalar } from '@mathkern/core/internal';
import { substituteShifted } from '../../generated/nonsymmetric/substitution.js';
import { rescale } from '../../scaling.js';
import {
  powerOfTwoBelow,
  type SmallSolution,
  solveSmallShifted,
} from '../../small/shifted-solve.js';
import { blockOrderBefore } from './blocks.js';

/** The right-hand sides of a substitution, which become its unknowns, and what befell them. */
export class GuardedUnknowns {
  /** The factor that the right-hand sides got. */
  scale = 1;
  /** The order of the last diagonal block whose pivot was raised, or 0. */
  perturbedOrder = 0;
  /** With no unknown above this, no sum of their products with coefficients overflows. */
  readonly limit: number;

  /**
   * @param largest the size of the coefficients, of which an equation has `terms`
   * @param leastPivot what smaller pivots are raised to
   */
  constructor(
    readonly all: Matrix,
    largest: number,
    terms: number,
    readonly leastPivot: number,
  ) {
    this.limit = all.precision.huge / (8 * Math.max(1, terms)) / Math.max(1, largest);
  }

  shrink(factor: number): void {
    if (factor === 1) return;
    rescale(this.all, 1, factor);
    this.scale *= factor;
  }

  /** Takes in the solution of a small system for `block`, which is part of the unknowns. */
  admit(block: Matrix, { scale, norm, isPerturbed }: SmallSolution): void {
    if (isPerturbed) this.perturbedOrder = block.rows;
    if (scale !== 1) {
      const solved = Matrix.zeros(block.precision, block.rows, block.cols);
      copy(block, solved);
      this.shrink(scale);
      copy(solved, block);
    }
    // Shrinking by more than is needed now keeps it rare.
    if (norm > this.limit && norm < Infinity && this.limit > 0)
      this.shrink(powerOfTwoBelow(this.limit / norm) * block.precision.ulp);
  }
}

/**
 * Overwrites x, which is part of `unknowns`, with the solution of (T − shift·I)·x = b. For a real T
 * and a complex shift it has two columns: real and imaginary parts. Both have plain columns.
 */
export function solveShiftedSchur(
  t: Matrix,
  shift: Scalar,
  x: Matrix,
  unknowns: GuardedUnknowns,
): void {
  const { leastPivot, limit } = unknowns;
  let end = t.rows;
  while (end > 0) {
    end = substituteShifted(t, x, re(shift), im(shift), leastPivot, limit, end);
    if (end === 0) return;
    const order = blockOrderBefore(t, end);
    end -= order;
    const block = x.rowRange(end, end + order);
    const diagonal = t.block(end, end, order, order);
    unknowns.admit(block, solveSmallShifted(diagonal, { shift, leastPivot }, block, block));
    multiply(-1, t.block(0, end, end, order), block, 1, x.rowRange(0, end));
  }
}
