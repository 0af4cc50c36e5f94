/** Scaling of rows and columns by powers of two. It is exact, and spans any range of sizes. */
import { type Band, wholeOf } from '@mathkern/blas/internal';
import { complex, im, re, type Scalar } from '@mathkern/core/internal';
import { rangeForProducts } from '@mathkern/lapack/internal';
import type { MatrixView } from '../views.js';

/** A scaled matrix has the elements aᵢⱼ / 2^(rows[i] + cols[j]). */
export interface Exponents {
  readonly rows: Float64Array;
  readonly cols: Float64Array;
}

/** The binary exponent of the larger part; −Infinity for zero. */
export const exponentOf = (x: Scalar): number =>
  Math.floor(Math.log2(Math.max(Math.abs(re(x)), Math.abs(im(x)))));

/** x·2ᵉ, where 2ᵉ itself may be out of range. */
export function timesPowerOfTwo(x: Scalar, exponent: number): Scalar {
  if (typeof x !== 'number')
    return complex(re(timesPowerOfTwo(x.re, exponent)), re(timesPowerOfTwo(x.im, exponent)));
  if (x === 0) return x;
  const third = Math.trunc(exponent / 3);
  const step = 2 ** third;
  return x * step * step * 2 ** (exponent - 2 * third);
}

function eachInBand(
  a: MatrixView,
  { below, above }: Band,
  visit: (i: number, j: number) => void,
): void {
  for (let j = 0; j < a.cols; j++)
    for (let i = Math.max(0, j - above); i < Math.min(a.rows, j + below + 1); i++) visit(i, j);
}

function shift(a: MatrixView, band: Band, exponent: (i: number, j: number) => number): void {
  eachInBand(a, band, (i, j) => a.set(i, j, timesPowerOfTwo(a.get(i, j), exponent(i, j))));
}

/** For each column, the exponent of its largest element once the rows are scaled; 0 if it is zero. */
function columnExponents(a: MatrixView, band: Band, rows: Float64Array): Float64Array {
  const cols = new Float64Array(a.cols).fill(-Infinity);
  eachInBand(a, band, (i, j) => {
    cols[j] = Math.max(cols[j], exponentOf(a.get(i, j)) - rows[i]);
  });
  return cols.map((exponent) => (exponent === -Infinity ? 0 : exponent));
}

/** Brings the largest element of each column to about 1, after rows are scaled as given. */
export function equilibrateColumns(
  a: MatrixView,
  band: Band,
  rows: Float64Array = new Float64Array(a.rows),
): Exponents {
  const cols = columnExponents(a, band, rows);
  shift(a, band, (i, j) => -rows[i] - cols[j]);
  return { rows, cols };
}

/** Brings the largest element of each row, and then of each column, to about 1. */
export function equilibrate(a: MatrixView, band: Band = wholeOf(a)): Exponents {
  const transposed = { below: band.above, above: band.below };
  return equilibrateColumns(
    a,
    band,
    columnExponents(a.transpose(), transposed, new Float64Array(a.cols)),
  );
}

/** B ← A⁻¹·B, where `solveScaled` does that for the scaled A. */
export function solveEquilibrated(
  { rows, cols }: Exponents,
  b: MatrixView,
  solveScaled: (b: MatrixView) => void,
): void {
  // Each column of B moves only as far as safety needs, which keeps its small elements.
  const limit = exponentOf(rangeForProducts(b.precision).most);
  const excess = columnExponents(b, wholeOf(b), rows).map(
    (e) => e - Math.max(-limit, Math.min(e, limit)),
  );
  shift(b, wholeOf(b), (i, k) => -rows[i] - excess[k]);
  solveScaled(b);
  shift(b, wholeOf(b), (j, k) => excess[k] - cols[j]);
}
