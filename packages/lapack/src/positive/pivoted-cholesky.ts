/** Cholesky with complete pivoting, which reveals the rank of a semidefinite matrix (Lucas, 2004). */
import {
  addSymmetricRankK,
  copy,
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
import { interchangeRows } from '../general/interchanges.js';
import { divide, downdateDiagonal } from '../generated/symmetric-pivots.js';
import { exchangeSymmetric } from '../indefinite/exchange.js';
import { maxAbs } from '../norms.js';

const PANEL = 48;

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
  let largest = downdateDiagonal(scratchVector(a.precision, a.rows), remaining) | 0;
  let k = 0;
  for (; k < l.cols; k++) {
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
    largest = downdateDiagonal(column, remaining.slice(k + 1)) | 0;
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
    const least = tolerance ?? n * a.precision.roundoff * maxAbs(remaining);
    for (let j = 0; j < n; j += PANEL) {
      const exchanges = new Int32Array(Math.min(PANEL, n - j));
      const done = withScratch(() =>
        factorPivotedPanel(a.block(j, j), remaining.slice(j), exchanges, least),
      );
      const made = exchanges.subarray(0, done);
      interchangeRows(a.block(j, 0, n - j, j), made);
      for (const [k, partner] of made.entries()) {
        const held = permutation[j + k];
        permutation[j + k] = permutation[j + partner - 1];
        permutation[j + partner - 1] = held;
      }
      if (done < exchanges.length) return j + done;
    }
    return n;
  });
}
