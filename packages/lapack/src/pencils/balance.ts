/** Ward's balancing of a pencil (1981): permutations that isolate eigenvalues, then scaling. */
import { fill, scale, swap } from '@mathkern/blas/internal';
import { abs1, isZero, type Matrix, rounded, type Vector } from '@mathkern/core/internal';
import { type BalanceSteps, unbalanceVectors } from '../nonsymmetric/balance.js';
import type { DiagonalRange } from '../nonsymmetric/operands.js';
import { type MatrixPair, subpencil } from './pencil.js';

/**
 * Outside [from, to), `rows` and `columns` hold the positions, from 1, that each row and column was
 * exchanged with; inside, their factors.
 */
export interface PencilBalance extends DiagonalRange {
  readonly steps: BalanceSteps;
  readonly rows: Vector;
  readonly columns: Vector;
}

type Range = [from: number, to: number];

/**
 * Moves rows with at most one nonzero in the block to its last row, with that nonzero last.
 * With `toFront`, they go to its first row and column instead.
 */
function isolateRows(
  { a, b }: MatrixPair,
  [from, to]: Range,
  toFront: boolean,
  rows: Vector,
  columns: Vector,
): Range {
  const isSet = (i: number, j: number): boolean => !isZero(a.get(i, j)) || !isZero(b.get(i, j));
  const counts = new Int32Array(a.rows);
  for (let j = from; j < to; j++) for (let i = from; i < to; i++) if (isSet(i, j)) counts[i]++;

  while (to - from > 1) {
    const [edge, step] = toFront ? [from, 1] : [to - 1, -1];
    let row = edge;
    while (row >= from && row < to && counts[row] > 1) row += step;
    if (row < from || row >= to) break;
    let column = from;
    while (column < to - 1 && !isSet(row, column)) column++;

    for (const matrix of [a, b]) {
      if (row !== edge) swap(matrix.row(row), matrix.row(edge));
      if (column !== edge) swap(matrix.column(column), matrix.column(edge));
    }
    rows.set(edge, row + 1);
    columns.set(edge, column + 1);
    counts[row] = counts[edge];
    if (toFront) from++;
    else to--;
    for (let i = from; i < to; i++) if (isSet(i, edge)) counts[i]--;
  }
  return [from, to];
}

/**
 * Exponents r and c, one after the other, that about minimize Σ (rᵢ + cⱼ + log₁₀|xᵢⱼ|)² over the
 * nonzeros of both matrices. Conjugate gradients solve the normal equations, preconditioned by the
 * pseudo-inverse of those for full matrices, until no exponent moves by a half.
 */
function fitExponents({ a, b }: MatrixPair): Float64Array {
  const n = a.rows;
  const counts = Array.from({ length: n }, () => new Uint8Array(n));
  const residual = new Float64Array(2 * n);
  for (const matrix of [a, b]) {
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        const size = abs1(matrix.get(i, j));
        if (!(size > 0 && size < Infinity)) continue;
        counts[j][i]++;
        residual[i] -= Math.log10(size);
        residual[n + j] -= Math.log10(size);
      }
    }
  }

  const inner = (x: Float64Array, y: Float64Array): number =>
    x.reduce((sum, value, i) => sum + value * y[i], 0);
  const exponents = new Float64Array(2 * n);
  let direction = new Float64Array(2 * n);
  let previous = Infinity;
  for (let step = 0; step < n + 2; step++) {
    const mean = residual.reduce((sum, value) => sum + value, 0) / (2 * n);
    const preconditioned = residual.map((value) => (value - mean / 2) / (2 * n));
    const energy = inner(residual, preconditioned);
    direction = direction.map((value, i) => preconditioned[i] + (energy / previous) * value);
    previous = energy;

    const image = new Float64Array(2 * n);
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        const term = counts[j][i] * (direction[i] + direction[n + j]);
        image[i] += term;
        image[n + j] += term;
      }
    }
    const length = energy / inner(direction, image);
    if (!(length > 0 && length < Infinity)) break;
    for (let i = 0; i < 2 * n; i++) {
      exponents[i] += length * direction[i];
      residual[i] -= length * image[i];
    }
    if (direction.every((value) => Math.abs(length * value) < 0.5)) break;
  }
  return exponents;
}

/**
 * Scales the same row or column of both matrices by the power of ten nearest to 10^`exponent` that
 * takes no element out of the normal range, and gives that factor.
 */
function scaleLines(lines: Vector[], exponent: number): number {
  const { precision } = lines[0];
  let [least, most] = [1, 1];
  for (const line of lines) {
    for (let i = 0; i < line.length; i++) {
      const size = abs1(line.get(i));
      if (size > 0 && size < least) least = size;
      if (size > most) most = size;
    }
  }
  const room = (size: number): number =>
    Math.max(0, Math.floor(-Math.log10(precision.tiny) - Math.abs(Math.log10(size))));
  const steps = Math.min(Math.round(Math.abs(exponent)), room(exponent < 0 ? least : most));
  // Parsing gives the nearest number, which the power operator does not promise.
  const factor = rounded(precision, Number(`1e${exponent < 0 ? -steps : steps}`));
  for (const line of lines) scale(factor, line);
  return factor;
}

function scaleBlock(pair: MatrixPair, { from, to, rows, columns }: PencilBalance): void {
  const { a, b } = pair;
  const exponents = fitExponents(subpencil(pair, from, to));
  const columnExponents = exponents.subarray(to - from);
  for (let i = from; i < to; i++)
    rows.set(i, scaleLines([a.row(i), b.row(i)], exponents[i - from]));
  for (let j = from; j < to; j++)
    columns.set(j, scaleLines([a.column(j), b.column(j)], columnExponents[j - from]));
}

/** Balances a pencil in place, and notes how in the real vectors `rows` and `columns`. */
export function balancePencil(
  pair: MatrixPair,
  steps: BalanceSteps,
  rows: Vector,
  columns: Vector,
): PencilBalance {
  fill(rows, 1);
  fill(columns, 1);
  let range: Range = [0, pair.a.rows];
  if (steps.permute) {
    range = isolateRows(pair, range, false, rows, columns);
    const transposed = { a: pair.a.transpose(), b: pair.b.transpose() };
    range = isolateRows(transposed, range, true, columns, rows);
  }
  const balance = { steps, from: range[0], to: range[1], rows, columns };
  if (steps.scale && balance.to - balance.from > 1) scaleBlock(pair, balance);
  return balance;
}

/** Turns vectors of the balanced pencil into those of the original one. */
export function undoPencilBalance(
  balance: PencilBalance,
  side: 'left' | 'right',
  vectors: Matrix,
): void {
  // Both kinds are multiplied by their own factors, as the right vectors of a single matrix are.
  const record = side === 'left' ? balance.rows : balance.columns;
  unbalanceVectors(vectors, 'right', balance.steps, balance, record);
}
