/** Minimum-norm least squares by the SVD, where small singular values count as zero. */
import { copy, fill, multiply } from '@mathkern/blas/internal';
import {
  type Matrix,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { setIdentity } from '../householder/product.js';
import { maxAbs } from '../norms.js';
import { rangeForProducts, rescale, scaleIntoRange } from '../scaling.js';
import { sortWithColumns } from '../sorting.js';
import { floats, moveOffDiagonalAcross, RotationSink } from './bidiagonal.js';
import type { SvdMethod } from './bidiagonal-svd.js';
import {
  applyCompactLeft,
  applyCompactRight,
  divideCompactly,
  scratchLeafVectors,
} from './divide/compact.js';
import { LEAF_ORDER, levelCount, subproblemTree } from './divide/tree.js';
import { bidiagonalQr } from './qr-iteration.js';
import { BidiagonalReduction, fillingWithReals } from './reduction.js';

export interface SvdSolveResult {
  /** 0, or a positive number if the matrix is not finite or its SVD did not converge. */
  info: number;
  /** The number of singular values above the cutoff. */
  rank: number;
}

/** C ← Σ⁺·C with the cutoff `rcond`·σ₁, or a roundoff of σ₁ if `rcond` < 0. Gives the rank. */
function divideByValues(values: Vector, rcond: number, c: Matrix): number {
  const cutoff = (rcond < 0 ? values.precision.roundoff : rcond) * maxAbs(values);
  let rank = 0;
  for (let i = 0; i < values.length; i++) {
    if (values.real(i) > cutoff) {
      rescale(c.row(i), values.real(i), 1);
      rank++;
    } else {
      fill(c.row(i), 0);
    }
  }
  return rank;
}

/** Runs `body` on a real matrix of the real and imaginary parts of B, side by side. */
export function withPartsAsColumns<R>(b: Matrix, body: (reals: Matrix) => R): R {
  if (!b.precision.isComplex) return body(b);
  return withScratch(() => {
    const reals = uninitializedMatrix(b.part(0).precision, b.rows, 2 * b.cols);
    copy(b.part(0), reals.colRange(0, b.cols));
    copy(b.part(1), reals.colRange(b.cols));
    const result = body(reals);
    copy(reals.colRange(0, b.cols), b.part(0));
    copy(reals.colRange(b.cols), b.part(1));
    return result;
  });
}

/**
 * C ← B⁺·C for square bidiagonal B, by divide and conquer with the singular vectors in compact form.
 * The singular values overwrite d, in descending order.
 */
export function solveBidiagonalBySvd(
  d: Vector,
  e: Vector,
  isUpper: boolean,
  c: Matrix,
  rcond: number,
  leafOrder = LEAF_ORDER,
): SvdSolveResult {
  return withScratch(() => {
    if (!isUpper) moveOffDiagonalAcross(floats(d), floats(e), new RotationSink([c.transpose()]));
    const tree = subproblemTree(d.length, 0, levelCount(d.length, leafOrder));
    const svd = divideCompactly(tree, d, e, scratchLeafVectors(tree, d));
    if (!svd) return { info: 1, rank: 0 };
    const rank = withPartsAsColumns(c, (reals) => {
      const projected = uninitializedMatrix(reals.precision, reals.rows, reals.cols);
      applyCompactLeft(svd, reals, projected);
      const count = divideByValues(d, rcond, projected);
      applyCompactRight(svd, projected, reals);
      return count;
    });
    sortWithColumns(d, 'descending');
    return { info: 0, rank };
  });
}

/** Leaves the rows of Vᴴ in A. */
function solveByQrIteration(a: Matrix, b: Matrix, s: Vector, rcond: number): SvdSolveResult {
  const isWide = a.rows < a.cols;
  const order = s.length;
  const v = uninitializedMatrix(a.precision, a.cols, order);
  const reduction = new BidiagonalReduction(isWide ? a.adjoint() : a, s);
  if (isWide) reduction.applyRight(b.rowRange(0, order), true);
  else reduction.applyLeft(b, true);

  const c = uninitializedMatrix(a.precision, b.cols, order).transpose();
  copy(b.rowRange(0, order), c);
  const info = fillingWithReals(v.rowRange(0, order), (rightOfB) => {
    setIdentity(rightOfB as Matrix);
    const [left, right] = [[c.transpose()], [rightOfB]];
    return bidiagonalQr(s, reduction.e, isWide ? right : left, isWide ? left : right);
  });
  if (info > 0) return { info, rank: 0 };
  if (isWide) reduction.expandLeft(v);
  else reduction.applyRight(v);

  const rank = divideByValues(s, rcond, c);
  multiply(1, v.colRange(0, rank), c.rowRange(0, rank), 0, b.rowRange(0, a.cols));
  copy(v.adjoint(), a.rowRange(0, order));
  return { info, rank };
}

function solveByDividing(a: Matrix, b: Matrix, s: Vector, rcond: number): SvdSolveResult {
  const isWide = a.rows < a.cols;
  const c = b.rowRange(0, s.length);
  const reduction = new BidiagonalReduction(isWide ? a.adjoint() : a, s);
  if (isWide) reduction.applyRight(c, true);
  else reduction.applyLeft(b, true);
  const result = solveBidiagonalBySvd(s, reduction.e, !isWide, c, rcond);
  if (isWide) {
    fill(b.rowRange(s.length), 0);
    reduction.applyLeft(b);
  } else {
    reduction.applyRight(c);
  }
  return result;
}

/**
 * The X of least norm that minimizes ‖A·X − B‖, where singular values up to `rcond`·σ₁ count as zero.
 * `b` has max(m, n) rows: B in its first m, and afterwards X in its first n. If the rank is n, the
 * others have the norms of the residuals. A is overwritten, by QR iteration with the leading rows of
 * Vᴴ. If `info` is positive, X and `s` are NaN.
 */
export function solveLeastSquaresBySvd(
  a: Matrix,
  b: Matrix,
  s: Vector,
  rcond: number,
  method: SvdMethod = 'divide-and-conquer',
): SvdSolveResult {
  const x = b.rowRange(0, a.cols);
  if (a.size === 0) {
    fill(x, 0);
    return { info: 0, rank: 0 };
  }
  const range = rangeForProducts(a.precision);
  const ofA = scaleIntoRange(a, range);
  const ofB = scaleIntoRange(b.rowRange(0, a.rows), range);
  const solve = method === 'qr-iteration' ? solveByQrIteration : solveByDividing;
  const result = Number.isFinite(ofA.norm)
    ? withScratch(() => solve(a, b, s, rcond))
    : { info: 1, rank: 0 };
  if (result.info > 0) {
    fill(x, Number.NaN);
    fill(s, Number.NaN);
    return result;
  }
  ofA.undo(s);
  ofB.undo(b.rowRange(a.cols));
  rescale(x, ofB.factor, ofA.factor);
  return result;
}
