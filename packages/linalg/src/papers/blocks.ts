/** Small operations on views. A new result has an array of its own. */
import { copy, fill, lowerOf, multiply, scale, upperOf } from '@mathkern/blas/internal';
import { add, D, type Precision, type Scalar, staged, Z } from '@mathkern/core/internal';
import {
  factorLU,
  factorQR,
  generateReflectorProduct,
  scratchTau,
  solveLU,
} from '@mathkern/lapack/internal';
import { commonPrecision, convertInto, type MatrixView, ownCopy, zeroView } from '../views.js';

export const precisionOfAll = (...views: MatrixView[]): Precision =>
  views.map((view) => view.precision).reduce(commonPrecision);

export const inDouble = ({ isComplex }: Precision): Precision => (isComplex ? Z : D);

export function product(a: MatrixView, b: MatrixView, alpha: Scalar = 1): MatrixView {
  const c = zeroView(a.precision, a.rows, b.cols);
  multiply(alpha, a, b, 0, c);
  return c;
}

/** [A B …], in their common precision. */
export function sideBySide(...parts: MatrixView[]): MatrixView {
  const cols = parts.reduce((sum, part) => sum + part.cols, 0);
  const whole = zeroView(precisionOfAll(...parts), parts[0].rows, cols);
  let at = 0;
  for (const part of parts) {
    convertInto(part, whole.colRange(at, at + part.cols));
    at += part.cols;
  }
  return whole;
}

/** [A; B; …], in their common precision. */
export function stacked(...parts: MatrixView[]): MatrixView {
  const rows = parts.reduce((sum, part) => sum + part.rows, 0);
  const whole = zeroView(precisionOfAll(...parts), rows, parts[0].cols);
  let at = 0;
  for (const part of parts) {
    convertInto(part, whole.rowRange(at, at + part.rows));
    at += part.rows;
  }
  return whole;
}

/** Column j of the result is column `order[j]` of A. */
export function pickColumns(a: MatrixView, order: ArrayLike<number>): MatrixView {
  const picked = zeroView(a.precision, a.rows, order.length);
  for (let j = 0; j < order.length; j++) copy(a.column(order[j]), picked.column(j));
  return picked;
}

export const pickRows = (a: MatrixView, order: ArrayLike<number>): MatrixView =>
  ownCopy(pickColumns(a.transpose(), order).transpose());

/** The inverse of `pickRows`, for a permutation. */
export function placeRows(a: MatrixView, order: ArrayLike<number>): MatrixView {
  const placed = zeroView(a.precision, a.rows, a.cols);
  for (let i = 0; i < order.length; i++) copy(a.row(i), placed.row(order[i]));
  return placed;
}

/** LAPACK's pivots, counted from 0. */
export const fromZero = (pivots: Int32Array): number[] => Array.from(pivots, (at) => at - 1);

export function scaleColumns(a: MatrixView, factor: (j: number) => Scalar): MatrixView {
  for (let j = 0; j < a.cols; j++) scale(factor(j), a.column(j));
  return a;
}

/** A += shift·I. */
export function shiftDiagonal(a: MatrixView, shift: Scalar): MatrixView {
  for (let i = 0; i < a.rows; i++) a.set(i, i, add(a.get(i, i), shift));
  return a;
}

export function clearBelowDiagonal(a: MatrixView): MatrixView {
  fill(a, 0, lowerOf(a, true));
  return a;
}

/** A = Q·R for an A that is not wide, with so many columns of Q. */
export function explicitQR(a: MatrixView, cols = a.cols): { q: MatrixView; r: MatrixView } {
  const [q, r] = [zeroView(a.precision, a.rows, cols), zeroView(a.precision, a.cols, a.cols)];
  copy(a, q.colRange(0, a.cols));
  staged([], [q, r], (q, r) => {
    const tau = scratchTau(a);
    factorQR(q.colRange(0, a.cols), tau);
    copy(q.block(0, 0, a.cols, a.cols), r, upperOf(r));
    generateReflectorProduct(q, tau);
  });
  return { q, r };
}

/** B ← A⁻¹·B, without a check of the condition. A is overwritten. */
export function divideInPlace(b: MatrixView, a: MatrixView): MatrixView {
  staged([], [a, b], (lu, x) => {
    const pivots = new Int32Array(lu.rows);
    factorLU(lu, pivots);
    solveLU('N', lu, pivots, x);
  });
  return b;
}
