/** Solves and inverses from the results of `factorIndefinite`. */

import {
  type Band,
  clearImaginaryDiagonal,
  conjugateFor,
  copy,
  fill,
  lowerOf,
  multiplyTriangular,
  type Symmetry,
  solveTriangular,
  type Triangle,
  unitLower,
} from '@mathkern/blas/internal';
import {
  INT32,
  isZero,
  type Matrix,
  scratchMatrix,
  uninitializedMatrix,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { interchangeRows, undoRowInterchanges } from '../general/interchanges.js';
import { applyEliminations } from '../generated/eliminations.js';
import { solveBlockDiagonal } from '../generated/symmetric-pivots.js';
import { type Factors, symmetricSolver } from '../systems/factors.js';
import { spoilIfInfinite } from '../systems/infinite-pivots.js';
import { invertTriangular } from '../triangular/inverse.js';
import { exchangeSymmetric } from './exchange.js';

const INVERSE_PANEL = 96;

/** Up to this many right-hand sides, a triangular copy of L does not pay. */
const FEW_COLUMNS = 4;

function integerScratch(values: Int32Array): Vector {
  const vector = uninitializedVector(INT32, values.length);
  vector.values().set(values);
  return vector;
}

/** The factorization as P·A·Pᵀ = L·D·Lᴴ, with a triangular L in scratch memory, fit for level 3. */
export function indefiniteTriangularForm(
  a: Matrix,
  pivots: Int32Array,
): { l: Triangle; exchanges: Vector } {
  const l = uninitializedMatrix(a.precision, a.rows, a.rows);
  const exchanges = integerScratch(pivots.map(Math.abs));
  copy(a, l, lowerOf(a));
  for (let k = 0; k < a.rows; ) {
    const end = k + (pivots[k] < 0 ? 2 : 1);
    if (pivots[k] < 0) l.set(k + 1, k, 0);
    interchangeRows(l.colRange(k, end), exchanges.slice(end), end);
    k = end;
  }
  return { l: unitLower(l), exchanges };
}

/** The position from 1 of the first 1×1 block of D that is zero, or 0. */
function firstZeroBlock(symmetry: Symmetry, a: Matrix, pivots: Int32Array): number {
  const d = symmetry === 'hermitian' ? a.part(0) : a;
  return pivots.findIndex((pivot, k) => pivot > 0 && isZero(d.get(k, k))) + 1;
}

function spoilIfInfiniteBlock(symmetry: Symmetry, a: Matrix, result: Matrix, band?: Band): void {
  spoilIfInfinite((symmetry === 'hermitian' ? a.part(0) : a).diagonal(), result, band);
  spoilIfInfinite(a.diagonal(-1), result, band);
}

function solveIndefinite(symmetry: Symmetry, a: Matrix, pivots: Int32Array, b: Matrix): void {
  const [isHermitian, blocks] = [symmetry === 'hermitian', integerScratch(pivots)];
  spoilIfInfiniteBlock(symmetry, a, b);
  if (b.cols <= FEW_COLUMNS) {
    applyEliminations(a, a.rows, blocks, false, b);
    solveBlockDiagonal(a, isHermitian, blocks, b);
    applyEliminations(conjugateFor(symmetry, a), a.rows, blocks, true, b);
    return;
  }
  const { l, exchanges } = indefiniteTriangularForm(a, pivots);
  interchangeRows(b, exchanges);
  solveTriangular(l, b);
  solveBlockDiagonal(a, isHermitian, blocks, b);
  solveTriangular(isHermitian ? l.adjoint() : l.transpose(), b);
  undoRowInterchanges(b, exchanges);
}

/** @param isReversed whether `a` is the reversed view of the matrix that the solves are for */
export function indefiniteFactors(
  symmetry: Symmetry,
  a: Matrix,
  pivots: Int32Array,
  isReversed = false,
): Factors {
  return {
    precision: a.precision,
    order: a.rows,
    zeroPivot: () => firstZeroBlock(symmetry, a, pivots),
    solve: symmetricSolver(symmetry, (b) =>
      withScratch(() => solveIndefinite(symmetry, a, pivots, isReversed ? b.reverseRows() : b)),
    ),
  };
}

/**
 * Overwrites the factors with the lower triangle of A⁻¹ = Pᵀ·L⁻ᴴ·D⁻¹·L⁻¹·P.
 *
 * @returns 0, or the position from 1 of the first zero pivot. Nothing is then changed.
 */
export function invertIndefinite(symmetry: Symmetry, a: Matrix, pivots: Int32Array): number {
  const zero = firstZeroBlock(symmetry, a, pivots);
  if (zero > 0) return zero;
  const n = a.rows;
  spoilIfInfiniteBlock(symmetry, a, a, lowerOf(a));
  withScratch(() => {
    const [{ l }, blocks] = [indefiniteTriangularForm(a, pivots), integerScratch(pivots)];
    invertTriangular(l);
    for (let j = 0, end = 0; j < n; j = end) {
      // A panel does not cut through a block of D.
      while (end < Math.min(n, j + INVERSE_PANEL)) end += pivots[end] < 0 ? 2 : 1;
      withScratch(() => {
        const rest = l.slice(j);
        const x = scratchMatrix(a.precision, n - j, end - j);
        copy(rest.matrix.colRange(0, x.cols), x, lowerOf(x, true));
        fill(x.diagonal(), 1);
        solveBlockDiagonal(a.block(j, j), symmetry === 'hermitian', blocks.slice(j), x);
        multiplyTriangular(symmetry === 'hermitian' ? rest.adjoint() : rest.transpose(), x);
        copy(x, a.block(j, j, x.rows, x.cols), lowerOf(x));
      });
    }
  });
  clearImaginaryDiagonal(symmetry, a);
  for (let k = n - 1; k >= 0; k--) exchangeSymmetric(symmetry, a, k, Math.abs(pivots[k]) - 1);
  return 0;
}
