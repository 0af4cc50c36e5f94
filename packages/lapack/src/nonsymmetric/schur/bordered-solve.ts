/**
 * Systems with a real Schur form plus an imaginary first row and diagonal. They arise when one
 * eigenvalue of a conjugate pair is split off, and are solved in real storage.
 */
import { addScaled, copy, dot, scratchCopy } from '@mathkern/blas/internal';
import { complex, type Matrix, re, type Vector, withScratch } from '@mathkern/core/internal';
import { maxAbs } from '../../norms.js';
import { solveSmallShifted } from '../../small/shifted-solve.js';
import { reversedAdjoint } from '../operands.js';
import { schurBand } from './blocks.js';
import { GuardedUnknowns, solveShiftedSchur } from './shifted-solve.js';

/** The B of T + i·B: `row` is its first row, and `diagonal` fills the rest of its diagonal. */
export interface ImaginaryBorder {
  readonly row: Vector;
  readonly diagonal: number;
}

/** Solves with T + i·B, or with T alone, many times. It takes scratch memory when it is made. */
export class BorderedSolver {
  private readonly largest: number;
  /** T without the border's row, and its reversed adjoint. */
  private readonly forms: Matrix[];

  /** @param t with a border, its first block has order 1 */
  constructor(
    private readonly t: Matrix,
    private readonly border: ImaginaryBorder | null,
  ) {
    const borderSize = border ? Math.max(maxAbs(border.row), Math.abs(border.diagonal)) : 0;
    this.largest = Math.max(maxAbs(t, schurBand(t)), borderSize);
    const inner = border ? t.block(1, 1) : t;
    this.forms = [scratchCopy(inner), scratchCopy(reversedAdjoint(inner))];
  }

  /** Overwrites x with the scaled solution. With a border it has two columns: real and imaginary parts. */
  solve(x: Matrix, isAdjoint: boolean): GuardedUnknowns {
    const { border, largest } = this;
    const { ulp, tiny } = x.precision;
    const unknowns = (all: Matrix): GuardedUnknowns =>
      new GuardedUnknowns(all, largest, 2 * x.rows, Math.max(ulp * largest, tiny));
    return withScratch(() => {
      const target = isAdjoint ? x.reverseRows() : x;
      const guarded = unknowns(scratchCopy(target));
      if (!border) solveShiftedSchur(this.forms[+isAdjoint], 0, guarded.all, guarded);
      else if (isAdjoint) this.solveAdjoint(border, guarded);
      else this.solveBordered(border, guarded);
      copy(guarded.all, target);
      return guarded;
    });
  }

  private solveBordered({ row, diagonal }: ImaginaryBorder, unknowns: GuardedUnknowns): void {
    const [head, rest] = [unknowns.all.rowRange(0, 1), unknowns.all.rowRange(1)];
    solveShiftedSchur(this.forms[0], complex(0, -diagonal), rest, unknowns);
    const [real, imaginary] = [this.t.row(0, 1), row.slice(1)];
    const sum = (coefficients: Vector, part: number): number =>
      re(dot(coefficients, rest.column(part)));
    head.set(0, 0, head.real(0, 0) - sum(real, 0) + sum(imaginary, 1));
    head.set(0, 1, head.real(0, 1) - sum(real, 1) - sum(imaginary, 0));
    this.solveHead(head, row.real(0), unknowns);
  }

  private solveAdjoint({ row, diagonal }: ImaginaryBorder, unknowns: GuardedUnknowns): void {
    const last = this.t.rows - 1;
    const [head, rest] = [unknowns.all.rowRange(last), unknowns.all.rowRange(0, last)];
    this.solveHead(head, -row.real(0), unknowns);
    const [real, imaginary] = [this.t.row(0, 1).reverse(), row.slice(1).reverse()];
    addScaled(-head.real(0, 0), real, rest.column(0));
    addScaled(-head.real(0, 1), imaginary, rest.column(0));
    addScaled(-head.real(0, 1), real, rest.column(1));
    addScaled(head.real(0, 0), imaginary, rest.column(1));
    solveShiftedSchur(this.forms[1], complex(0, diagonal), rest, unknowns);
  }

  private solveHead(head: Matrix, imaginary: number, unknowns: GuardedUnknowns): void {
    const equation = { shift: complex(0, -imaginary), leastPivot: unknowns.leastPivot };
    unknowns.admit(head, solveSmallShifted(this.t.block(0, 0, 1, 1), equation, head, head));
  }
}
