/** Cholesky with complete pivoting, which reveals the rank of a semidefinite matrix (Lucas, 2004). */
import {
  addSymmetricRankK,
  copy,
  indexOfMaxAbs1,
  lowerOf,
  multiplyVector,
  scratchCopy,
  swap,
} from '@mathkern/blas/internal';
import {
  type Matrix,
  scratchVector,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';

import { divide, downdateDiagonal } from '../generated/symmetric-pivots.js';
import { exchangeSymmetric, interchangeBehindPanels } from '../indefinite/exchange.js';
import { maxAbs } from '../norms.js';

const PANEL = 40;

/**
 * Factors leading columns of `a`, one for each of `exchanges`, and updates the rest. Within the panel
 * only the diagonal, in `remaining`, is kept up to date: the choice of pivots needs no more.
 *
 * @returns the number of columns factored before the pivot fell to `tolerance`.
 */
function factorPivotedPanel(
  a: Matrix,
  remaining: Vector,
  exchanges: Int32Array,
  tolerance: number,
): number {
  const l = uninitializedMatrix(a.precision, a.rows, exchanges.length);

  let k = 0;
  for (; k < l.cols; k++) {
    const largest = indexOfMaxAbs1(remaining.slice(k));
    const row = k + largest;
    const pivot = remaining.real(row);
    if (!(pivot > tolerance)) {
      a.set(k, k, pivot);
      break;
    }
    exchanges[k] = row + 1;
    remaining.set(row, remaining.real(k));
    exchangeSymmetric('hermitian', a.block(k, k), 0, largest);
    swap(l.row(k, 0, k), l.row(row, 0, k));

    const column = l.column(k, k + 1);
    l.set(k, k, Math.sqrt(pivot));
    copy(a.column(k, k + 1), column);
    multiplyVector(-1, l.block(k + 1, 0, column.length, k), l.row(k, 0, k).conjugate(), 1, column);
    divide(column, l.real(k, k));
    downdateDiagonal(column, remaining.slice(k + 1));
  }
  copy(l.colRange(0, k), a.colRange(0, k), lowerOf(a));
  if (k === l.cols) addSymmetricRankK('hermitian', -1, l.rowRange(k), 1, a.block(k, k));
  return k;
}

/**
 * Pᵀ·A·P = L·Lᴴ in the lower triangle of `a`. It stops when no pivot is above `tolerance`, by default
 * n·u·max aᵢᵢ; the columns from there on then hold no part of L.
 *
 * @param permutation gets, counted from 1, the row of A that each row of L stands for
 * @returns the rank: the number of columns of L
 */
export function factorPivotedCholesky(
  a: Matrix,
  permutation: Int32Array,
  tolerance?: number,
): number {
  const n = a.rows;
  for (let i = 0; i < n; i++) permutation[i] = i + 1;
  return withScratch(() => {
    const remaining = scratchCopy(a.diagonal().part(0));
    // A negative element can never become a pivot, so it counts as zero.
    downdateDiagonal(scratchVector(a.precision, n), remaining);
    const least = tolerance ?? n * a.precision.roundoff * maxAbs(remaining);
    const exchanges = new Int32Array(n);
    let rank = 0;
    for (let j = 0; j < n && rank === j; j += PANEL) {
      const found = exchanges.subarray(j, j + PANEL);
      rank += withScratch(() =>
        factorPivotedPanel(a.block(j, j), remaining.slice(j), found, least),
      );
      for (let k = j; k < rank; k++) exchanges[k] += j;
    }
    interchangeBehindPanels(a, exchanges.subarray(0, rank), PANEL, 0);
    for (let k = 0; k < rank; k++) {
      const held = permutation[k];
      permutation[k] = permutation[exchanges[k] - 1];
      permutation[exchanges[k] - 1] = held;
    }
    return rank;
  });
}
