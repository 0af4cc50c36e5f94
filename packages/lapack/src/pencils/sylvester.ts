/**
 * The generalized Sylvester equation for two pencils (A, D) and (B, E) in Schur form:
 *
 *     A·R − L·B = s·C            Aᴴ·R + Dᴴ·L = s·C
 *     D·R − L·E = s·F     or     R·Bᴴ + L·Eᴴ = −s·F     (the adjoint)
 *
 * Halving the larger pencil leaves matrix products, and one small system for each pair of blocks.
 */
import { fill, multiply, scale } from '@mathkern/blas/internal';
import {
  hypot,
  type Matrix,
  neg,
  scratchMatrix,
  scratchVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { estimateOneNorm } from '../estimate/one-norm.js';
import {
  type CompleteLU,
  factorCompleteLU,
  solveCompleteLU,
} from '../general/complete-pivoting.js';
import { isOneBlock, middleOf } from '../nonsymmetric/schur/blocks.js';
import { matrixNorm } from '../norms.js';
import { type Probe, solveForGrowth } from './growth.js';
import { isFinitePair, type MatrixPair, normalizedCopy, subpencil } from './pencil.js';

/** The two right-hand sides, which become R and L. */
export interface SylvesterSides {
  readonly c: Matrix;
  readonly f: Matrix;
}

export interface SylvesterOutcome {
  /** The factor s ≤ 1, which prevents overflow. */
  scale: number;
  /** Positive if a pivot was raised, because the pencils have close eigenvalues. */
  perturbed: number;
  /** The number of small systems. */
  systems: number;
}

/** A probe adds to the right-hand sides whatever makes the solution large. */
export type SylvesterTask = 'solve' | 'adjoint' | Probe;

/** Two unknown blocks of 2×2. */
const LARGEST_SYSTEM = 8;

/** The equation as a matrix on the columns of R, then of L. B's parts are read as triangles. */
function writeKronecker(first: MatrixPair, second: MatrixPair, system: Matrix): void {
  const [m, n] = [first.a.rows, second.a.rows];
  const unknown = (half: number, i: number, j: number): number => (half * n + j) * m + i;
  fill(system, 0);
  for (const [half, name] of (['a', 'b'] as const).entries()) {
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < m; i++) {
        const row = unknown(half, i, j);
        for (let k = half === 0 ? 0 : i; k < m; k++)
          system.set(row, unknown(0, k, j), first[name].get(i, k));
        for (let k = 0; k < (half === 0 ? n : j + 1); k++)
          system.set(row, unknown(1, i, k), neg(second[name].get(k, j)));
      }
    }
  }
}

/** A vector's halves as the two sides. */
function sidesIn(x: Vector, rows: number, cols: number): SylvesterSides {
  return { c: x.reshape(rows, cols), f: x.slice(rows * cols).reshape(rows, cols) };
}

function copySmall(from: SylvesterSides, to: SylvesterSides): void {
  for (let j = 0; j < from.c.cols; j++) {
    for (let i = 0; i < from.c.rows; i++) {
      to.c.set(i, j, from.c.get(i, j));
      to.f.set(i, j, from.f.get(i, j));
    }
  }
}

class SylvesterSolver implements SylvesterOutcome {
  scale = 1;
  perturbed = 0;
  systems = 0;
  private readonly system: Matrix;
  private readonly unknowns: Vector;
  private readonly rowPivots = new Int32Array(LARGEST_SYSTEM);
  private readonly columnPivots = new Int32Array(LARGEST_SYSTEM);

  constructor(
    private readonly task: SylvesterTask,
    private readonly whole: SylvesterSides,
  ) {
    this.system = scratchMatrix(whole.c.precision, LARGEST_SYSTEM, LARGEST_SYSTEM);
    this.unknowns = scratchVector(whole.c.precision, LARGEST_SYSTEM);
  }

  solve(first: MatrixPair, second: MatrixPair, sides: SylvesterSides): void {
    const [isFirstWhole, isSecondWhole] = [isOneBlock(first.a), isOneBlock(second.a)];
    if (isFirstWhole && isSecondWhole) this.solveBlocks(first, second, sides);
    else if (isSecondWhole || (!isFirstWhole && first.a.rows >= second.a.rows))
      this.splitRows(first, second, sides);
    else this.splitColumns(first, second, sides);
  }

  private splitRows(first: MatrixPair, second: MatrixPair, { c, f }: SylvesterSides): void {
    const k = middleOf(first.a);
    const [a12, d12] = [first.a.block(0, k, k), first.b.block(0, k, k)];
    const top = { c: c.rowRange(0, k), f: f.rowRange(0, k) };
    const bottom = { c: c.rowRange(k), f: f.rowRange(k) };
    if (this.task === 'adjoint') {
      this.solve(subpencil(first, 0, k), second, top);
      multiply(-1, a12.adjoint(), top.c, 1, bottom.c);
      multiply(-1, d12.adjoint(), top.f, 1, bottom.c);
      this.solve(subpencil(first, k), second, bottom);
    } else {
      this.solve(subpencil(first, k), second, bottom);
      multiply(-1, a12, bottom.c, 1, top.c);
      multiply(-1, d12, bottom.c, 1, top.f);
      this.solve(subpencil(first, 0, k), second, top);
    }
  }

  private splitColumns(first: MatrixPair, second: MatrixPair, { c, f }: SylvesterSides): void {
    const k = middleOf(second.a);
    const [b12, e12] = [second.a.block(0, k, k), second.b.block(0, k, k)];
    const left = { c: c.colRange(0, k), f: f.colRange(0, k) };
    const right = { c: c.colRange(k), f: f.colRange(k) };
    if (this.task === 'adjoint') {
      this.solve(first, subpencil(second, k), right);
      multiply(1, right.c, b12.adjoint(), 1, left.f);
      multiply(1, right.f, e12.adjoint(), 1, left.f);
      this.solve(first, subpencil(second, 0, k), left);
    } else {
      this.solve(first, subpencil(second, 0, k), left);
      multiply(1, left.f, b12, 1, right.c);
      multiply(1, left.f, e12, 1, right.f);
      this.solve(first, subpencil(second, k), right);
    }
  }

  private solveBlocks(first: MatrixPair, second: MatrixPair, sides: SylvesterSides): void {
    const { task, rowPivots, columnPivots } = this;
    const order = 2 * sides.c.size;
    const lu = this.system.block(0, 0, order, order);
    const x = this.unknowns.slice(0, order);
    const stacked = sidesIn(x, sides.c.rows, sides.c.cols);
    writeKronecker(first, second, task === 'adjoint' ? lu.adjoint() : lu);
    const factors: CompleteLU = { lu, rowPivots, columnPivots };
    this.perturbed = factorCompleteLU(factors) || this.perturbed;
    this.systems++;
    copySmall(sides, stacked);
    if (task === 'solve' || task === 'adjoint') {
      const factor = solveCompleteLU(factors, x);
      if (factor !== 1) {
        scale(factor, this.whole.c);
        scale(factor, this.whole.f);
        this.scale *= factor;
      }
    } else {
      solveForGrowth(task, factors, x);
    }
    copySmall(stacked, sides);
  }
}

/** Overwrites C with R and F with L. `first` is (A, D) and `second` is (B, E). */
export function solveGeneralizedSylvester(
  task: SylvesterTask,
  first: MatrixPair,
  second: MatrixPair,
  sides: SylvesterSides,
): SylvesterOutcome {
  return withScratch(() => {
    const solver = new SylvesterSolver(task, sides);
    if (sides.c.size > 0) solver.solve(first, second, sides);
    return { scale: solver.scale, perturbed: solver.perturbed, systems: solver.systems };
  });
}

/**
 * Solves A₁₁·R − L·A₂₂ = s·A₁₂ and B₁₁·R − L·B₂₂ = s·B₁₂ for a Schur form split at k, into scratch
 * memory. A and B are brought to one size first, which leaves R and L as they are.
 */
export function decouple(pair: MatrixPair, k: number): SylvesterSides & { scale: number } {
  const unit = normalizedCopy(pair);
  const sides = { c: unit.a.block(0, k, k), f: unit.b.block(0, k, k) };
  const [first, second] = [subpencil(unit, 0, k), subpencil(unit, k)];
  return { ...sides, scale: solveGeneralizedSylvester('solve', first, second, sides).scale };
}

/** Zeros in scratch memory. */
export function scratchSides({ a }: MatrixPair, second: MatrixPair): SylvesterSides {
  const side = (): Matrix => scratchMatrix(a.precision, a.rows, second.a.rows);
  return { c: side(), f: side() };
}

export const normOfSides = ({ c, f }: SylvesterSides): number =>
  hypot(matrixNorm('frobenius', c), matrixNorm('frobenius', f));

/** A NaN from finite pencils comes from overflow: then they are not separated at all. */
const zeroIfOverflowed = (separation: number, first: MatrixPair, second: MatrixPair): number =>
  Number.isNaN(separation) && isFinitePair(first) && isFinitePair(second) ? 0 : separation;

/**
 * An upper bound on Dif, the least singular value of the equation's operator, from one solution
 * that is made large. That solution is left in `sides`.
 */
export function boundSeparation(
  probe: Probe,
  first: MatrixPair,
  second: MatrixPair,
  sides: SylvesterSides,
): { separation: number; perturbed: number } {
  fill(sides.c, 0);
  fill(sides.f, 0);
  const { systems, perturbed } = solveGeneralizedSylvester(probe, first, second, sides);
  const rightNorm = Math.sqrt(probe === 'look-ahead' ? 2 * sides.c.size : systems);
  return { separation: zeroIfOverflowed(rightNorm / normOfSides(sides), first, second), perturbed };
}

/** Dif as the reciprocal of an estimate of the 1-norm of the inverse operator. */
export function estimateSeparation(first: MatrixPair, second: MatrixPair): number {
  const [m, n] = [first.a.rows, second.a.rows];
  let least = 1;
  const norm = estimateOneNorm(first.a.precision, 2 * m * n, (x, isAdjoint) => {
    const task = isAdjoint ? 'adjoint' : 'solve';
    least = Math.min(least, solveGeneralizedSylvester(task, first, second, sidesIn(x, m, n)).scale);
  });
  return zeroIfOverflowed(least / norm, first, second);
}
