/** Matrix norms. A NaN element makes each of them NaN, and an empty matrix has norm 0. */

import {
  addScaled,
  type Band,
  fill,
  isStoredByRows,
  norm2,
  type Symmetry,
  type Triangle,
  transposeBand,
  wholeOf,
} from '@mathkern/blas/internal';
import {
  hypot,
  im,
  type Matrix,
  re,
  realOf,
  scratchVector,
  type Vector,
  type View,
  withScratch,
} from '@mathkern/core/internal';
import { largestModulus } from './generated/magnitudes.js';
import { addMagnitudes, type Measure, occupiedPart } from './magnitudes.js';
import { TRIDIAGONAL, tridiagonalAsBand } from './storage/tridiagonal.js';

/** `max` is the largest modulus of an element; `one` and `infinity` the largest column and row sums. */
export type NormKind = 'max' | 'one' | 'infinity' | 'frobenius';

/** The largest modulus, inside `band` if one is given. */
export function maxAbs(x: View, band?: Band): number {
  const a = 'length' in x ? x.asColumn() : x;
  const inside = band ?? wholeOf(a);
  if (isStoredByRows(a)) return maxAbs(a.transpose(), transposeBand(inside));
  const part = occupiedPart(a, inside);
  if (part.size === 0) return 0;
  return largestModulus(part, Math.min(inside.below, a.rows), Math.min(inside.above, a.cols));
}

/** Takes the band by diagonals if it is narrow, and otherwise by columns. */
function frobeniusNorm(a: Matrix, band: Band): number {
  if (isStoredByRows(a)) return frobeniusNorm(a.transpose(), transposeBand(band));
  const [below, above] = [Math.min(band.below, a.rows - 1), Math.min(band.above, a.cols - 1)];
  let norm = 0;
  if (8 * (below + above) < a.cols) {
    for (let k = -below; k <= above; k++) norm = hypot(norm, norm2(a.diagonal(k)));
    return norm;
  }
  for (let j = 0; j < a.cols; j++) {
    const [from, to] = [Math.max(0, j - above), Math.min(a.rows, j + below + 1)];
    if (from < to) norm = hypot(norm, norm2(a.column(j, from, to)));
  }
  return norm;
}

/** The largest of `length` sums, which `addTo` accumulates from zero. */
function largestSum({ precision }: View, length: number, addTo: (sums: Vector) => void): number {
  return withScratch(() => {
    const sums = scratchVector(realOf(precision), length);
    addTo(sums);
    return maxAbs(sums);
  });
}

/** A norm of the matrix that equals `a` inside `band`, and is zero outside. */
export function matrixNorm(kind: NormKind, a: Matrix, band: Band = wholeOf(a)): number {
  if (a.size === 0) return 0;
  if (kind === 'max') return maxAbs(a, band);
  if (kind === 'frobenius') return frobeniusNorm(a, band);
  if (kind === 'one') return matrixNorm('infinity', a.transpose(), transposeBand(band));
  return largestSum(a, a.rows, (rowTotals) => addMagnitudes('modulus', a, band, { rowTotals }));
}

/** The elements of a triangle that are read. */
export function bandOfTriangle({ isUpper, isUnit, bandwidth }: Triangle): Band {
  const edge = isUnit ? -1 : 0;
  return isUpper ? { below: edge, above: bandwidth } : { below: bandwidth, above: edge };
}

/** A norm of a triangular matrix, or of a trapezoidal one whose bandwidth covers it. */
export function triangularNorm(kind: NormKind, t: Triangle): number {
  const [a, band] = [t.matrix, bandOfTriangle(t)];
  if (!t.isUnit || a.size === 0) return matrixNorm(kind, a, band);
  const ones = Math.min(a.rows, a.cols);
  if (kind === 'max') return Math.max(1, maxAbs(a, band));
  if (kind === 'frobenius') return hypot(Math.sqrt(ones), frobeniusNorm(a, band));
  if (kind === 'one') return triangularNorm('infinity', t.transpose());
  return largestSum(a, a.rows, (rowTotals) => {
    fill(rowTotals.slice(0, ones), 1);
    addMagnitudes('modulus', a, band, { rowTotals });
  });
}

/** The imaginary part of a Hermitian diagonal counts as zero. */
const diagonalOf = (symmetry: Symmetry, a: Matrix): Matrix =>
  symmetry === 'hermitian' ? a.part(0) : a;

/** totals += |A|·weights, where `a` holds the lower band of a symmetric or Hermitian A. */
export function addSymmetricMagnitudes(
  measure: Measure,
  symmetry: Symmetry,
  a: Matrix,
  bandwidth: number,
  totals: Vector,
  weights?: Vector,
): void {
  const byRows = { colWeights: weights, rowTotals: totals };
  addMagnitudes(measure, diagonalOf(symmetry, a), { below: 0, above: 0 }, byRows);
  withScratch(() => {
    const colTotals = scratchVector(totals.precision, a.cols);
    addMagnitudes(
      measure,
      a,
      { below: bandwidth, above: -1 },
      { ...byRows, rowWeights: weights, colTotals },
    );
    addScaled(1, colTotals, totals);
  });
}

/** A norm of the symmetric or Hermitian matrix whose lower triangle, or lower band, `a` holds. */
export function symmetricNorm(
  kind: NormKind,
  symmetry: Symmetry,
  a: Matrix,
  bandwidth: number = a.rows,
): number {
  if (a.size === 0) return 0;
  const [diagonal, beside] = [diagonalOf(symmetry, a).diagonal(), { below: bandwidth, above: -1 }];
  if (kind === 'max') return Math.max(maxAbs(diagonal), maxAbs(a, beside));
  if (kind === 'frobenius') return hypot(norm2(diagonal), Math.SQRT2 * frobeniusNorm(a, beside));
  return largestSum(a, a.rows, (sums) =>
    addSymmetricMagnitudes('modulus', symmetry, a, bandwidth, sums),
  );
}

/** A norm of a tridiagonal matrix. The diagonal may be real while the others are complex. */
export function tridiagonalNorm(
  kind: NormKind,
  below: Vector,
  diagonal: Vector,
  above: Vector,
): number {
  return withScratch(() =>
    matrixNorm(kind, tridiagonalAsBand(below, diagonal, above), TRIDIAGONAL),
  );
}

/** The sum of squares scale²·sumsq, which may lie outside the range. */
export interface ScaledSquares {
  scale: number;
  sumsq: number;
}

/** The largest real or imaginary part. Unlike a modulus, it cannot overflow. */
export const largestPart = (x: Vector): number =>
  x.precision.isComplex ? Math.max(maxAbs(x.part(0)), maxAbs(x.part(1))) : maxAbs(x);

/** Adds Σ |xᵢ|² to a sum, whose scale grows to the largest part of x. */
export function addScaledSquares(x: Vector, sum: ScaledSquares): ScaledSquares {
  const scale = Math.max(sum.scale, largestPart(x));
  if (scale === 0) return sum;
  if (scale === Infinity) return { scale, sumsq: 1 };
  let sumsq = sum.sumsq * (sum.scale / scale) ** 2;
  for (let i = 0; i < x.length; i++) {
    const element = x.get(i);
    sumsq += (re(element) / scale) ** 2 + (im(element) / scale) ** 2;
  }
  return { scale, sumsq };
}
