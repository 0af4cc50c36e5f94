/**
 * The diagonal pivoting factorization of a symmetric or Hermitian A in the lower triangle of a view:
 * A = L·D·Lᵀ or L·D·Lᴴ, where D has blocks of order 1 and 2, and L = P₁·L₁·P₂·L₂⋯ is a product of
 * exchanges and eliminations. For the upper triangle, reverse the view.
 *
 * Row k was exchanged with row |`pivots[k]`|, counted from 1. Both pivots of a 2×2 block are negative.
 */
import {
  clearImaginaryDiagonal,
  conjugateFor,
  copy,
  indexOfMaxAbs1,
  lowerOf,
  mirror,
  multiply,
  multiplyVector,
  type Symmetry,
  swap,
} from '@mathkern/blas/internal';
import {
  abs1,
  INT32,
  isZero,
  type Matrix,
  uninitializedMatrix,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { solveBlockDiagonal } from '../generated/symmetric-pivots.js';
import { exchangeSymmetric } from './exchange.js';

/** Bunch and Kaufman (1977) look at two columns. Rook pivoting goes on looking, and so bounds L. */
export type Pivoting = 'bunch-kaufman' | 'rook';

/** (1 + √17) / 8 makes the growth bound of a 2×2 step equal that of two 1×1 steps. */
const ALPHA = 0.6403882032022076;

const PANEL = 48;

/** The sizes of a column's diagonal element and of the largest other one, and the row of that. */
interface Column {
  index: number;
  diagonal: number;
  largest: number;
  row: number;
}

/** Eliminates leading columns, and delays their update of the rest: A − L·Wᴴ, with W = L·D. */
class Panel {
  /** The number of columns done. */
  done = 0;
  private readonly l: Matrix;
  private readonly w: Matrix;

  constructor(
    private readonly symmetry: Symmetry,
    private readonly a: Matrix,
    private readonly pivots: Vector,
    width: number,
  ) {
    this.l = uninitializedMatrix(a.precision, a.rows, width);
    this.w = uninitializedMatrix(a.precision, a.rows, width);
  }

  /** Leaves the one or two chosen columns, up to date, in the next columns of W. */
  choose(pivoting: Pivoting): number[] {
    const k = this.done;
    let first = this.inspect(k, k);
    if (!(first.diagonal < ALPHA * first.largest)) return [k];
    // Each turn finds a larger element than the last, so no column comes twice.
    for (;;) {
      const second = this.inspect(first.row, k + 1);
      const largest = Math.max(first.largest, second.largest);
      const isRook = pivoting === 'rook';
      if (
        !isRook &&
        first.diagonal > 0 &&
        first.diagonal >= ALPHA * first.largest * (first.largest / largest)
      )
        return [k];
      const isSingle = !(second.diagonal < ALPHA * largest);
      const isSettled = !isRook || second.row === first.index || !(largest > first.largest);
      if (!isSingle && isSettled) return [first.index, second.index];
      copy(this.w.column(k + 1, k), this.w.column(k, k));
      if (isSingle) return [second.index];
      first = second;
    }
  }

  /** Moves the chosen columns to the front and stores their block of D and their multipliers. */
  eliminate(chosen: number[]): void {
    const { symmetry, a, l, w, done: k } = this;
    const size = chosen.length;
    for (let i = 0; i < size; i++) {
      // The first exchange has moved row k.
      const row = chosen[i] === k ? chosen[0] : chosen[i];
      this.pivots.set(k + i, size === 1 ? row + 1 : -row - 1);
      if (row === k + i) continue;
      exchangeSymmetric(symmetry, a.block(k, k), i, row - k);
      swap(l.row(k + i, 0, k), l.row(row, 0, k));
      swap(w.row(k + i, 0, k + size), w.row(row, 0, k + size));
    }
    const end = k + size;
    const below = (m: Matrix): Matrix => m.block(end, k, m.rows - end, size);
    const d = w.block(k, k, size, size);
    copy(below(w), below(l));
    if (size === 2 || !isZero(d.get(0, 0))) {
      solveBlockDiagonal(
        conjugateFor(symmetry, d),
        symmetry === 'hermitian',
        this.pivots.slice(k, end),
        below(l).transpose(),
      );
    }
    copy(d, a.block(k, k, size, size), lowerOf(d));
    copy(below(l), below(a));
    this.done = end;
  }

  updateRest(): void {
    const { symmetry, a, done } = this;
    const [l, w] = [this.l, this.w].map((m) => m.block(done, 0, m.rows - done, done));
    const rest = a.block(done, done);
    multiply(-1, l, mirror(symmetry, w), 1, rest, lowerOf(rest));
    clearImaginaryDiagonal(symmetry, rest);
  }

  /** Brings column `index` of the remaining matrix up to date, in column `slot` of W. */
  private inspect(index: number, slot: number): Column {
    const { symmetry, a, l, w, done: k } = this;
    const column = w.column(slot, k);
    const at = index - k;
    copy(conjugateFor(symmetry, a.row(index, k, index)), column.slice(0, at));
    copy(a.column(index, index), column.slice(at));
    multiplyVector(
      -1,
      l.block(k, 0, column.length, k),
      conjugateFor(symmetry, w.row(index, 0, k)),
      1,
      column,
    );
    const diagonal = symmetry === 'hermitian' ? column.real(at) : column.get(at);
    column.set(at, 0);
    const row = indexOfMaxAbs1(column);
    const largest = abs1(column.get(row));
    column.set(at, diagonal);
    return { index, diagonal: abs1(diagonal), largest, row: k + row };
  }
}

/**
 * Factors `width` − 1 or `width` leading columns, or all if there are no more, and updates the rest.
 *
 * @returns their number, and 0 or the position from 1 of the first pivot that is zero or NaN.
 */
export function factorIndefinitePanel(
  symmetry: Symmetry,
  pivoting: Pivoting,
  a: Matrix,
  pivots: Int32Array,
  width: number,
): { done: number; failure: number } {
  return withScratch(() => {
    const least = width >= a.rows ? a.rows : width - 1;
    const found = uninitializedVector(INT32, least + 1);
    const panel = new Panel(symmetry, a, found, least + 1);
    let failure = 0;
    while (panel.done < least) {
      const chosen = panel.choose(pivoting);
      panel.eliminate(chosen);
      const last = panel.done - 1;
      if (chosen.length === 1 && !(abs1(a.get(last, last)) > 0)) failure ||= panel.done;
    }
    panel.updateRest();
    pivots.set(found.slice(0, panel.done).values());
    return { done: panel.done, failure };
  });
}

/** @returns 0, or the position from 1 of the first pivot that is zero or NaN. The factorization is complete. */
export function factorIndefinite(
  symmetry: Symmetry,
  pivoting: Pivoting,
  a: Matrix,
  pivots: Int32Array,
): number {
  let firstFailure = 0;
  for (let j = 0; j < a.rows; ) {
    const { done, failure } = factorIndefinitePanel(
      symmetry,
      pivoting,
      a.block(j, j),
      pivots.subarray(j),
      PANEL,
    );
    firstFailure ||= failure && j + failure;
    for (let k = j; k < j + done; k++) pivots[k] += Math.sign(pivots[k]) * j;
    j += done;
  }
  return firstFailure;
}
