/**
 * Eigenvectors of a generalized Schur form: (β·S − α·P)·x = 0 by back substitution. All vectors
 * advance together, and halving the rows leaves the work to matrix products. In a real pencil a
 * complex vector takes two columns, its real and imaginary parts.
 */
import { copy, multiply, scale } from '@mathkern/blas/internal';
import {
  abs,
  abs1,
  complex,
  conj,
  div,
  im,
  isZero,
  type Matrix,
  mul,
  re,
  type Scalar,
  scratchMatrix,
  sub,
  withScratch,
} from '@mathkern/core/internal';
import { type DiagonalRange, reversedAdjoint } from '../nonsymmetric/operands.js';
import { isOneBlock, middleOf, packedBlocks } from '../nonsymmetric/schur/blocks.js';
import { normalizeLargest } from '../nonsymmetric/vectors/normalize.js';
import { phaseOf } from '../phase.js';
import { powerOfTwoBelow, solveSmallShifted } from '../small/shifted-solve.js';
import {
  binaryUnit,
  type EigenvalueRatio,
  type MatrixPair,
  normalizedCopy,
  schurFormUnits,
  subpencil,
  type Units,
} from './pencil.js';
import { pencilEigenvalueAt } from './standard-form.js';

/** A vector is scaled down once an element passes this, which leaves room for any next step. */
const LARGEST_ELEMENT = 2 ** 20;

/** A wanted vector, for an eigenvalue with real β and the larger of |α| and |β| about 1. */
interface Target {
  /** The first row of the eigenvalue's block, and its order. */
  readonly start: number;
  readonly size: number;
  /** The vector's first column. */
  readonly column: number;
  readonly alpha: Scalar;
  readonly beta: number;
  /** The vector's elements in the rows of that block. */
  readonly own: Scalar[];
}

/**
 * α/aUnit and β/bUnit times a common factor. In a nearly singular pencil the plain quotients could
 * both underflow, which would lose the eigenvalue.
 */
function inUnits(
  { alpha, beta }: EigenvalueRatio,
  { a: aUnit, b: bUnit }: Units,
): [Scalar, number] {
  const power = (x: Scalar, unit: number): number =>
    isZero(x) ? -Infinity : Math.log2(binaryUnit(abs(x))) - Math.log2(unit);
  const top = Math.max(power(alpha, aUnit), power(beta, bUnit));
  const scaled = (x: Scalar, unit: number): Scalar =>
    isZero(x) ? 0 : mul(div(x, binaryUnit(abs(x))), 2 ** (power(x, unit) - top));
  return [mul(scaled(alpha, aUnit), conj(phaseOf(beta))), abs(scaled(beta, bUnit))];
}

/** The eigenvector of a real 2×2 block, from the larger row of β·S − α·P. */
function pairVector(block: MatrixPair): Scalar[] {
  const units = schurFormUnits(block);
  const [alpha, beta] = inUnits(pencilEigenvalueAt(block, 0), units);
  const entry = (i: number, j: number): Scalar =>
    sub(
      beta * (block.a.real(i, j) / units.a),
      i === j ? mul(alpha, block.b.real(i, i) / units.b) : 0,
    );
  const rowSize = (i: number): number => Math.max(abs1(entry(i, 0)), abs1(entry(i, 1)));
  const row = rowSize(0) >= rowSize(1) ? 0 : 1;
  const size = rowSize(row);
  return size === 0 ? [1, 0] : [div(entry(row, 1), size), div(entry(row, 0), -size)];
}

function targetsOf(pair: MatrixPair, blocks: DiagonalRange[]): Target[] {
  const places = packedBlocks(blocks);
  const units = schurFormUnits(pair);
  return blocks.map(({ from, to }, k) => {
    const [alpha, beta] = inUnits(pencilEigenvalueAt(pair, from), units);
    const single = Number.isFinite(abs1(alpha) + beta) ? 1 : Number.NaN;
    const own = to - from === 2 ? pairVector(subpencil(pair, from, to)) : [single];
    return { start: from, size: to - from, column: places[k].from, alpha, beta, own };
  });
}

function write(x: Matrix, i: number, { column, size }: Target, value: Scalar): void {
  x.set(i, column, size === 2 ? re(value) : value);
  if (size === 2) x.set(i, column + 1, im(value));
}

const read = (x: Matrix, i: number, { column, size }: Target): Scalar =>
  size === 2 ? complex(x.real(i, column), x.real(i, column + 1)) : x.get(i, column);

class Substitution {
  /** The vectors; rows that are not solved yet hold their right-hand sides. */
  readonly x: Matrix;
  /** The solved rows times their eigenvalue's α, and times its β. */
  private readonly byAlpha: Matrix;
  private readonly byBeta: Matrix;

  constructor(
    private readonly pair: MatrixPair,
    private readonly targets: readonly Target[],
    columns: number,
  ) {
    const zeros = (): Matrix => scratchMatrix(pair.a.precision, pair.a.rows, columns);
    [this.x, this.byAlpha, this.byBeta] = [zeros(), zeros(), zeros()];
  }

  /** Solves rows [from, to), given that all rows below them have been taken out. */
  solveRows(from: number, to: number): void {
    const rows = subpencil(this.pair, from, to);
    if (isOneBlock(rows.a)) {
      this.solveBlock(rows, from);
      return;
    }
    const k = middleOf(rows.a);
    const middle = from + k;
    const reaching = this.targets.find(({ start }) => start >= middle);
    if (reaching) {
      this.solveRows(middle, to);
      const sides = this.x.block(from, reaching.column, k);
      const solved = (x: Matrix): Matrix => x.block(middle, reaching.column, to - middle);
      multiply(-1, rows.a.block(0, k, k), solved(this.byBeta), 1, sides);
      multiply(1, rows.b.block(0, k, k), solved(this.byAlpha), 1, sides);
    }
    this.solveRows(from, middle);
  }

  private solveBlock(block: MatrixPair, from: number): void {
    const { x, byAlpha, byBeta } = this;
    const order = block.a.rows;
    const [d1, d2] = [block.b.real(0, 0), block.b.real(order - 1, order - 1)];
    // A smaller pivot is rounding noise, as for a multiple eigenvalue or a singular pencil.
    const leastPivot = x.precision.ulp;
    for (const target of this.targets) {
      const { start, size, column, alpha, beta } = target;
      if (start < from) continue;
      if (start === from) {
        for (const [i, value] of target.own.entries()) write(x, from + i, target, value);
      } else {
        const side = x.block(from, column, order, size);
        const shift = { shift: alpha, weight: beta, d1, d2, leastPivot };
        const { norm } = solveSmallShifted(block.a, shift, side, side);
        if (norm > LARGEST_ELEMENT && norm < Infinity) {
          for (const matrix of [x, byAlpha, byBeta])
            scale(1 / powerOfTwoBelow(norm), matrix.colRange(column, column + size));
        }
      }
      for (let i = from; i < from + order; i++) {
        const value = read(x, i, target);
        write(byAlpha, i, target, mul(alpha, value));
        write(byBeta, i, target, mul(beta, value));
      }
    }
  }
}

/** Scales rows so that P's diagonal is real, which leaves the right eigenvectors as they are. */
function makeDiagonalReal({ a, b }: MatrixPair): void {
  for (let i = 0; i < a.rows; i++) {
    if (im(b.get(i, i)) === 0) continue;
    const phase = conj(phaseOf(b.get(i, i)));
    scale(phase, a.row(i, i));
    scale(phase, b.row(i, i));
  }
}

/**
 * Writes the left or right eigenvectors of `blocks` into successive columns of `vectors`, at no
 * particular scale. P's part of each 2×2 block must be diagonal.
 */
export function schurPencilEigenvectors(
  pair: MatrixPair,
  side: 'left' | 'right',
  blocks: DiagonalRange[],
  vectors: Matrix,
): void {
  const n = pair.a.rows;
  if (vectors.size === 0) return;
  if (side === 'left') {
    // Reversal exchanges the two parts of a complex vector, which conjugates it up to a factor i.
    const flipped = { a: reversedAdjoint(pair.a), b: reversedAdjoint(pair.b) };
    const mirrored = blocks.map(({ from, to }) => ({ from: n - to, to: n - from })).reverse();
    schurPencilEigenvectors(flipped, 'right', mirrored, vectors.reverse());
    return;
  }
  withScratch(() => {
    const unit = normalizedCopy(pair);
    makeDiagonalReal(unit);
    const substitution = new Substitution(unit, targetsOf(pair, blocks), vectors.cols);
    substitution.solveRows(0, n);
    copy(substitution.x, vectors);
  });
}

/** Scales each vector, one for each of `blocks`, so that its largest |re| + |im| is 1. */
export function normalizePencilEigenvectors(vectors: Matrix, blocks: DiagonalRange[]): void {
  for (const { from, to } of packedBlocks(blocks)) normalizeLargest(vectors.colRange(from, to));
}
