import { conjugateFor, type Symmetry, swap } from '@mathkern/blas/internal';
import { conj, type Matrix } from '@mathkern/core/internal';
import { interchangeRows } from '../general/interchanges.js';

/** Exchanges rows and columns i ≤ j of the symmetric or Hermitian matrix in the lower triangle of `a`. */
export function exchangeSymmetric(symmetry: Symmetry, a: Matrix, i: number, j: number): void {
  if (i === j) return;
  swap(a.row(i, 0, i), a.row(j, 0, i));
  swap(a.column(i, i + 1, j), conjugateFor(symmetry, a.row(j, i + 1, j)));
  swap(a.column(i, j + 1), a.column(j, j + 1));
  const held = a.get(i, i);
  a.set(i, i, a.get(j, j));
  a.set(j, j, held);
  if (symmetry === 'hermitian') a.set(j, i, conj(a.get(j, i)));
}

/**
 * Applies to each panel of `width` columns the row exchanges that later panels made, which start `lag`
 * rows below its end. Doing this last, and not after each panel, passes over the matrix only once.
 */
export function interchangeBehindPanels(
  a: Matrix,
  pivots: Int32Array,
  width: number,
  lag: number,
): void {
  for (let end = width; end + lag < pivots.length; end += width) {
    interchangeRows(a.colRange(end - width, end), pivots.subarray(end + lag), end + lag);
  }
}
