/** Norms of an eigenvector: one column, or the real and imaginary parts of one in two real columns. */
import { indexOfMaxAbs1, norm2, rotate, scale } from '@mathkern/blas/internal';
import { abs1, hypot, type Matrix, type Vector } from '@mathkern/core/internal';
import { rescale } from '../../scaling.js';

function partsOf(x: Matrix): [re: Vector, im: Vector] {
  return x.cols === 2 ? [x.column(0), x.column(1)] : [x.column(0).part(0), x.column(0).part(1)];
}

function largestAbs1(x: Matrix): number {
  if (x.cols === 1) return abs1(x.get(indexOfMaxAbs1(x.column(0)), 0));
  let largest = 0;
  for (let i = 0; i < x.rows; i++)
    largest = Math.max(largest, Math.abs(x.real(i, 0)) + Math.abs(x.real(i, 1)));
  return largest;
}

export const eigenvectorNorm = (x: Matrix): number =>
  hypot(norm2(x.column(0)), x.cols === 2 ? norm2(x.column(1)) : 0);

/** Makes the largest |re| + |im| one. */
export function normalizeLargest(x: Matrix): void {
  const largest = largestAbs1(x);
  if (largest > 0) rescale(x, largest, 1);
}

/** Makes the Euclidean norm one, and the component of largest modulus real. */
export function normalizeEuclidean(x: Matrix): void {
  rescale(x, eigenvectorNorm(x), 1);
  if (x.cols === 1 && !x.precision.isComplex) return;
  const [re, im] = partsOf(x);
  let [row, largest] = [0, 0];
  for (let i = 0; i < x.rows; i++) {
    const square = re.real(i) ** 2 + im.real(i) ** 2;
    if (square <= largest) continue;
    row = i;
    largest = square;
  }
  const modulus = Math.sqrt(largest);
  const [cos, sin] = [re.real(row) / modulus, im.real(row) / modulus];
  if (x.cols === 2) rotate(re, im, cos, sin);
  else scale({ re: cos, im: -sin }, x);
  im.set(row, 0);
}
