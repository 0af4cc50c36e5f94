/** Balancing: a permutation that isolates eigenvalues, and a scaling that evens out the rest. */
import { norm2, swap } from '@mathkern/blas/internal';
import { isZero, type Matrix, staged, type Vector } from '@mathkern/core/internal';
import { maxAbs } from '../norms.js';
import { rangeForSums, rescale } from '../scaling.js';
import { type DiagonalRange, wholeRange } from './operands.js';

export interface BalanceSteps {
  readonly permute: boolean;
  readonly scale: boolean;
}

/** A scaling has to shrink the norms of its row and column to this share. */
const WORTHWHILE = 0.95;

/**
 * Finds the rows that are zero off the diagonal, within a range of columns. The search of a row
 * starts where the last one ended, so that repeated searches do not add up to O(n³).
 */
function isolationTest(a: Matrix): (i: number, from: number, to: number) => boolean {
  const lastNonzero = new Int32Array(a.rows);
  return (i, from, to) => {
    let j = lastNonzero[i];
    for (let count = from; count < to; count++, j++) {
      if (j < from || j >= to) j = from;
      if (j === i || isZero(a.get(i, j))) continue;
      lastNonzero[i] = j;
      return false;
    }
    return true;
  };
}

function isolateEigenvalues(a: Matrix, record: Vector): DiagonalRange {
  const exchange = (i: number, place: number): void => {
    record.set(place, i + 1);
    if (i === place) return;
    swap(a.column(i), a.column(place));
    swap(a.row(i), a.row(place));
  };

  let [from, to] = [0, a.rows];
  const isRowIsolated = isolationTest(a);
  for (let i = to - 1; i >= 0 && to > 1; i--) {
    if (!isRowIsolated(i, 0, to)) continue;
    exchange(i, --to);
    i = to;
  }
  const isColumnIsolated = isolationTest(a.transpose());
  for (let j = from; j < to && to - from > 1; j++) {
    if (!isColumnIsolated(j, from, to)) continue;
    exchange(j, from);
    j = from++;
  }
  return { from, to };
}

/** The power of two for column i, with its reciprocal for row i, that evens out their norms. */
function evenFactor(a: Matrix, i: number, { from, to }: DiagonalRange, sofar: number): number {
  // With the diagonal in the norms, nearly triangular matrices are left alone (James, Langou and
  // Lowery, 2014). Scaling those harms the eigenvectors.
  const [column, row] = [norm2(a.column(i, from, to)), norm2(a.row(i, from, to))];
  if (!(column > 0 && row > 0 && column + row < Infinity)) return 1;
  if (column >= row / 2 && column / 2 < row) return 1;

  const { least, most } = rangeForSums(a.precision);
  const [columnMax, rowMax] = [maxAbs(a.column(i, 0, to)), maxAbs(a.row(i, from))];
  const fits = (growth: number, growing: number, shrinking: number): boolean =>
    Math.max(1, growing) * growth < most / 2 && shrinking / growth > 2 * least;
  let factor = 1;
  while (
    column * factor < row / factor / 2 &&
    fits(factor, Math.max(column, columnMax), Math.min(row / 2, rowMax))
  )
    factor *= 2;
  while (
    (column * factor) / 2 >= row / factor &&
    fits(1 / factor, Math.max(row, rowMax), Math.min(column / 2, columnMax))
  )
    factor /= 2;

  const isWorthwhile = column * factor + row / factor < WORTHWHILE * (column + row);
  return isWorthwhile && sofar * factor > least && sofar * factor < most ? factor : 1;
}

/** Each step shrinks the off-diagonal part, and the factors are bounded, so this ends. */
function evenOut(a: Matrix, range: DiagonalRange, record: Vector): void {
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (let i = range.from; i < range.to; i++) {
      const factor = evenFactor(a, i, range, record.real(i));
      if (factor === 1) continue;
      const diagonal = a.get(i, i);
      rescale(a.row(i, range.from), factor, 1);
      rescale(a.column(i, 0, range.to), 1, factor);
      a.set(i, i, diagonal);
      record.set(i, record.real(i) * factor);
      hasChanged = true;
    }
  }
}

/**
 * A ← D⁻¹·Pᵀ·A·P·D, which is upper triangular outside the range returned. Inside that range the
 * real `record` gets D; outside, the row (from 1) that each row was exchanged with.
 */
export function balanceMatrix(a: Matrix, steps: BalanceSteps, record: Vector): DiagonalRange {
  for (let i = 0; i < record.length; i++) record.set(i, 1);
  if (!steps.permute && !steps.scale) return { from: 0, to: record.length };
  return staged([], [a], (matrix) => {
    const range = steps.permute ? isolateEigenvalues(matrix, record) : wholeRange(a);
    if (steps.scale) evenOut(matrix, range, record);
    return range;
  });
}

/** Turns right or left eigenvectors of a balanced matrix into those of the original. */
export function unbalanceVectors(
  v: Matrix,
  side: 'left' | 'right',
  steps: BalanceSteps,
  { from, to }: DiagonalRange,
  record: Vector,
): void {
  // A range of one row is never scaled, and its record may be an exchange.
  if (steps.scale && to - from > 1) {
    for (let i = from; i < to; i++) {
      if (side === 'right') rescale(v.row(i), 1, record.real(i));
      else rescale(v.row(i), record.real(i), 1);
    }
  }
  if (!steps.permute) return;
  const undoExchange = (i: number): void => {
    if (record.real(i) !== i + 1) swap(v.row(i), v.row(record.real(i) - 1));
  };
  for (let i = from - 1; i >= 0; i--) undoExchange(i);
  for (let i = to; i < v.rows; i++) undoExchange(i);
}
