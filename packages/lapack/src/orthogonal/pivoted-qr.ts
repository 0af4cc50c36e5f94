/** QR with column pivoting: each step takes the column of which the most is left. */
import { indexOfMaxAbs1, multiply, multiplyVector, norm2, swap } from '@mathkern/blas/internal';
import {
  abs,
  conj,
  type Matrix,
  type NumericArray,
  neg,
  realOf,
  uninitializedMatrix,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { applyReflectors, suitsUnblocked } from '../householder/product.js';
import { applyReflector, reflectOntoFirst } from '../householder/reflector.js';
import { permuteByExchanges } from '../sorting.js';
import { factorQR } from './qr.js';

const BLOCK_WIDTH = 32;

/** Marks a norm that must be computed afresh. */
const STALE = -1;

/** The columns that are still to be factored, and what is known of them. */
export class PivotedColumns {
  private readonly left: NumericArray;
  private readonly measured: NumericArray;

  /**
   * @param done the number of rows that belong to R already
   * @param labels what moves with each column
   * @param norms the norms of the columns below those rows
   * @param lastNorms the same, when they were last computed and not just updated
   */
  constructor(
    private readonly a: Matrix,
    private readonly done: number,
    private readonly labels: Int32Array,
    private readonly norms: Vector,
    private readonly lastNorms: Vector,
  ) {
    this.left = norms.values();
    this.measured = lastNorms.values();
  }

  /** With norms in scratch memory. */
  static measure(a: Matrix, done: number, labels: Int32Array): PivotedColumns {
    const list = (): Vector => uninitializedVector(realOf(a.precision), a.cols);
    const columns = new PivotedColumns(a, done, labels, list(), list());
    columns.measured.fill(STALE);
    columns.refreshNorms(0);
    return columns;
  }

  get unfactored(): Matrix {
    return this.a.rowRange(this.done);
  }

  after(steps: number): PivotedColumns {
    const { a, done, labels, norms, lastNorms } = this;
    return new PivotedColumns(
      a.colRange(steps),
      done + steps,
      labels.subarray(steps),
      norms.slice(steps),
      lastNorms.slice(steps),
    );
  }

  /** One step for each τ. */
  factorUnblocked(tau: Vector): void {
    const a = this.unfactored;
    for (let j = 0; j < tau.length; j++) {
      this.choosePivot(j);
      tau.set(j, reflectOntoFirst(a.column(j, j)));
      applyReflector(a.column(j, j + 1), conj(tau.get(j)), a.block(j, j + 1));
      if (!this.downdateNorms(j)) this.refreshNorms(j + 1);
    }
  }

  /**
   * Up to one step for each τ. Only the pivot's column and row are kept current; the rest waits for
   * one update A −= V·Fᴴ (Quintana-Ortí, Sun and Bischof, 1998). A stale norm ends the block.
   *
   * @returns the number of steps
   */
  factorBlock(tau: Vector, f: Matrix, products: Vector): number {
    const a = this.unfactored;
    let steps = 0;
    for (let areNormsGood = true; areNormsGood && steps < tau.length; steps++) {
      const j = steps;
      const pivot = this.choosePivot(j);
      if (pivot !== j) swap(f.row(j, 0, j), f.row(pivot, 0, j));
      const [v, earlier] = [a.column(j, j), a.block(j, 0, a.rows - j, j)];
      multiplyVector(-1, earlier, f.row(j, 0, j).conjugate(), 1, v);
      const scalar = reflectOntoFirst(v);
      const beta = v.real(0);
      tau.set(j, scalar);
      v.set(0, 1);

      // The new column of F is τ·(A − V·Fᴴ)ᴴ·v.
      const [later, overlaps] = [f.rowRange(j + 1), products.slice(0, j)];
      multiplyVector(scalar, a.block(j, j + 1).adjoint(), v, 0, later.column(j));
      multiplyVector(neg(scalar), earlier.adjoint(), v, 0, overlaps);
      multiplyVector(1, later.colRange(0, j), overlaps, 1, later.column(j));

      const weights = later.colRange(0, j + 1).conjugate();
      multiplyVector(-1, weights, a.row(j, 0, j + 1), 1, a.row(j, j + 1));
      v.set(0, beta);
      areNormsGood = this.downdateNorms(j);
    }
    const { a21, a22 } = a.splitDiagonal(steps);
    multiply(-1, a21, f.block(steps, 0, a22.cols, steps).adjoint(), 1, a22);
    this.refreshNorms(steps);
    return steps;
  }

  /** Brings the longest column from j on to position j, and tells where it was. */
  private choosePivot(j: number): number {
    const { a, labels, left, measured } = this;
    const pivot = j + indexOfMaxAbs1(this.norms.slice(j));
    if (pivot === j) return j;
    swap(a.column(j), a.column(pivot));
    [labels[j], labels[pivot]] = [labels[pivot], labels[j]];
    left[pivot] = left[j];
    measured[pivot] = measured[j];
    return pivot;
  }

  /**
   * Takes the row of step j out of the later norms. One whose square has shrunk by √u since it was
   * computed has lost half its digits (Drmač and Bujanović, 2008). False if there is such a one.
   */
  private downdateNorms(j: number): boolean {
    const { left, measured } = this;
    const row = this.a.row(this.done + j);
    const limit = Math.sqrt(row.precision.roundoff);
    let areGood = true;
    for (let k = j + 1; k < left.length; k++) {
      if (left[k] === 0) continue;
      const share = abs(row.get(k)) / left[k];
      const kept = Math.max(0, (1 - share) * (1 + share));
      const shrinkage = left[k] / measured[k];
      if (kept * shrinkage * shrinkage <= limit) {
        measured[k] = STALE;
        areGood = false;
      } else {
        left[k] *= Math.sqrt(kept);
      }
    }
    return areGood;
  }

  private refreshNorms(steps: number): void {
    const { a, done, left, measured } = this;
    for (let k = steps; k < left.length; k++) {
      if (measured[k] !== STALE) continue;
      left[k] = norm2(a.column(k, done + steps));
      measured[k] = left[k];
    }
  }
}

/** Moves the columns that `pivots` marks to the front, numbers all from 1, and counts the marked. */
function gatherLeadingColumns(a: Matrix, pivots: Int32Array): number {
  let count = 0;
  for (let j = 0; j < a.cols; j++) {
    const isMarked = pivots[j] !== 0;
    pivots[j] = j + 1;
    if (!isMarked) continue;
    if (j > count) swap(a.column(j), a.column(count));
    pivots[j] = pivots[count];
    pivots[count++] = j + 1;
  }
  return count;
}

/**
 * A·P = Q·R, stored as by `factorQR`. Columns whose entry of `pivots` is not zero come first, in
 * their order. Afterwards column j of A·P is column `pivots[j]` of A, counted from 1.
 */
export function factorPivotedQR(
  a: Matrix,
  pivots: Int32Array,
  tau: Vector,
  isBlocked = true,
): void {
  let done = Math.min(gatherLeadingColumns(a, pivots), tau.length);
  const [leading, leadingTau] = [a.colRange(0, done), tau.slice(0, done)];
  factorQR(leading, leadingTau);
  applyReflectors(leading, leadingTau, a.colRange(done), true);
  if (done === tau.length) return;

  withScratch(() => {
    let columns = PivotedColumns.measure(a.colRange(done), done, pivots.subarray(done));
    const f = uninitializedMatrix(a.precision, a.cols, BLOCK_WIDTH);
    const products = uninitializedVector(a.precision, BLOCK_WIDTH);
    while (isBlocked && done < tau.length && !suitsUnblocked(columns.unfactored)) {
      const scalars = tau.slice(done, Math.min(done + BLOCK_WIDTH, tau.length));
      const steps = columns.factorBlock(scalars, f.rowRange(done), products);
      columns = columns.after(steps);
      done += steps;
    }
    columns.factorUnblocked(tau.slice(done));
  });
}

/** X ← X·P, or X·Pᵀ, with the P of `factorPivotedQR`. */
export function permuteLikePivots(x: Matrix, pivots: Int32Array, isInverse = false): void {
  const order = new Int32Array(pivots.length);
  for (let j = 0; j < order.length; j++) {
    if (isInverse) order[pivots[j] - 1] = j;
    else order[j] = pivots[j] - 1;
  }
  permuteByExchanges(order, (i, j) => swap(x.column(i), x.column(j)));
}
