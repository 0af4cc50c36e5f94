/** The reduction of a pair of matrices to triangles of full rank (Bai and Zha, 1993). */
import { copy, fill, lowerOf } from '@mathkern/blas/internal';
import { abs, type Matrix, withScratch } from '@mathkern/core/internal';
import { generateReflectorProduct, setIdentity } from '../householder/product.js';
import { factorPivotedQR, permuteLikePivots } from '../orthogonal/pivoted-qr.js';
import { factorQR, factorRQ, multiplyByQ, scratchTau } from '../orthogonal/qr.js';

/** A and B on their way to Uᴴ·A·Q and Vᴴ·B·Q. A factor that is not wanted is null. */
export interface MatrixPair {
  a: Matrix;
  b: Matrix;
  u: Matrix | null;
  v: Matrix | null;
  q: Matrix | null;
}

/** l is the rank of B, and k + l that of A over B. */
export interface PairRanks {
  k: number;
  l: number;
}

const clearBelowDiagonal = (x: Matrix): void => fill(x, 0, lowerOf(x, true));

/**
 * X ← Wᴴ·X·Z = [0 T; 0 0], with T upper triangular and of the rank that `tolerance` gives.
 *
 * @param w gets W
 * @param beside is multiplied by Wᴴ, and those `below` by Z
 */
function compress(
  x: Matrix,
  tolerance: number,
  w: Matrix | null,
  beside: Matrix | null,
  below: (Matrix | null)[],
): number {
  return withScratch(() => {
    const [pivots, tau] = [new Int32Array(x.cols), scratchTau(x)];
    factorPivotedQR(x, pivots, tau);
    for (const other of below) if (other) permuteLikePivots(other, pivots);
    if (beside) multiplyByQ('QR', x, tau, beside, true);
    if (w) {
      copy(x.colRange(0, tau.length), w.colRange(0, tau.length));
      generateReflectorProduct(w, tau);
    }
    let rank = 0;
    while (rank < tau.length && !(abs(x.get(rank, rank)) <= tolerance)) rank++;
    clearBelowDiagonal(x);
    fill(x.rowRange(rank), 0);
    if (rank === x.cols) return rank;

    const [rows, scalars] = [x.rowRange(0, rank), tau.slice(0, rank)];
    factorRQ(rows, scalars);
    for (const other of below) if (other) multiplyByQ('RQ', rows, scalars, other.adjoint());
    fill(rows.colRange(0, x.cols - rank), 0);
    clearBelowDiagonal(rows.colRange(x.cols - rank));
    return rank;
  });
}

/**
 * A ← [0 A12 A13; 0 0 A23] and B ← [0 0 B13; 0 0 0], where A12 (k×k) and B13 (l×l) are upper
 * triangular and nonsingular, and A23 is upper trapezoidal. U, V and Q are overwritten.
 */
export function reducePairToTriangles(
  { a, b, u, v, q }: MatrixPair,
  toleranceA: number,
  toleranceB: number,
): PairRanks {
  if (q) setIdentity(q);
  const l = compress(b, toleranceB, v, null, [a, q]);
  const width = a.cols - l;
  const k = compress(a.colRange(0, width), toleranceA, u, a.colRange(width), [
    q?.colRange(0, width) ?? null,
  ]);
  withScratch(() => {
    const corner = a.block(k, width);
    const tau = scratchTau(corner);
    factorQR(corner, tau);
    if (u) multiplyByQ('QR', corner, tau, u.colRange(k).adjoint(), true);
    clearBelowDiagonal(corner);
  });
  return { k, l };
}
