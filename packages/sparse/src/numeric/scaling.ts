/** Scaling of rows and columns by powers of two, which rounds nothing. */
import { type Matching, maximumProductMatching } from '../ordering/matching.js';
import { orderOf, type RowMatrix } from '../storage/pattern.js';
import { largestMagnitude, magnitudes } from '../storage/row-matrix.js';
import type { Method } from './rules.js';

export interface Scaling {
  readonly rows: Float64Array;
  readonly cols: Float64Array;
}

const MOST_SWEEPS = 20;

/** The range of the scale factors from which a matrix counts as badly scaled. */
const BAD_SPREAD = 2 ** 12;

/** The duals of a matching can grow along a chain. Beyond this exponent they could overflow a solution. */
const LARGEST_DUAL = 200;

const noScaling = (n: number): Scaling => ({
  rows: new Float64Array(n).fill(1),
  cols: new Float64Array(n).fill(1),
});

/** One factor for the whole matrix, which brings it to unit size and changes no choice of pivot. */
export function uniformScaling(a: RowMatrix): Scaling {
  const factor = 2 ** -Math.trunc(Math.log2(largestMagnitude(a.values) || 1) / 2);
  const factors = new Float64Array(orderOf(a)).fill(factor);
  return { rows: factors, cols: factors };
}

export function scalingOfMatching({ rowDuals, colDuals }: Matching): Scaling {
  const isModerate = (dual: number): boolean => Math.abs(dual) <= LARGEST_DUAL;
  if (!rowDuals.every(isModerate) || !colDuals.every(isModerate)) return noScaling(rowDuals.length);
  const power = (dual: number): number => 2 ** Math.round(dual);
  return { rows: rowDuals.map(power), cols: colDuals.map(power) };
}

/** Divides each factor by about the root of its maximum, and tells whether any changed. */
function balance(factors: Float64Array, maxima: Float64Array): boolean {
  let hasChanged = false;
  let [exponent, factor] = [0, 1];
  for (let i = 0; i < factors.length; i++) {
    if (maxima[i] === 0 || (maxima[i] > 0.25 && maxima[i] < 4)) continue;
    const wanted = -Math.trunc(Math.log2(maxima[i]) / 2);
    if (wanted !== exponent) [exponent, factor] = [wanted, 2 ** wanted];
    factors[i] *= factor;
    hasChanged = true;
  }
  return hasChanged;
}

/**
 * Goes on from `start` until the largest element of each row and column lies between 1/4 and 4
 * (Ruiz, 2001). A symmetric matrix stays symmetric.
 */
export function equilibrate(a: RowMatrix, start: Scaling): Scaling {
  const { starts, indices } = a;
  const n = orderOf(a);
  const sizes = magnitudes(a.values, a.precision.parts);
  const [rows, cols] = [start.rows.slice(), start.cols.slice()];
  const [rowMaxima, colMaxima] = [new Float64Array(n), new Float64Array(n)];
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    colMaxima.fill(0);
    for (let i = 0; i < n; i++) {
      let largest = 0;
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        const j = indices[k];
        const size = scaled(sizes[k], rows[i], cols[j]);
        if (size > largest) largest = size;
        if (size > colMaxima[j]) colMaxima[j] = size;
      }
      rowMaxima[i] = largest;
    }
    if (![balance(rows, rowMaxima), balance(cols, colMaxima)].includes(true)) break;
  }
  return { rows, cols };
}

function spreadOf(factors: Float64Array): number {
  let [least, most] = [Infinity, 0];
  for (let i = 0; i < factors.length; i++) {
    least = Math.min(least, factors[i]);
    most = Math.max(most, factors[i]);
  }
  return most / least;
}

/**
 * Scales a matrix whose analysis has no matching. Unless the diagonal dominates, equilibration has
 * many fixed points, and for a badly scaled matrix some look singular. A matching's duals lead to a
 * good one; their mean keeps the symmetry (Duff and Pralet, 2005).
 */
export function scaleWithoutPlan(a: RowMatrix, method: Method): Scaling {
  const plain = equilibrate(a, noScaling(orderOf(a)));
  if (method === 'cholesky' || spreadOf(plain.rows) * spreadOf(plain.cols) < BAD_SPREAD)
    return plain;
  const matching = maximumProductMatching(a);
  if (matching.columns.includes(-1)) return plain;
  const mean = matching.rowDuals.map((dual, i) => (dual + matching.colDuals[i]) / 2);
  return equilibrate(
    a,
    scalingOfMatching(method === 'lu' ? matching : { ...matching, rowDuals: mean, colDuals: mean }),
  );
}

/** x·r·c, in an order that does not depend on which factor is the row's, nor underflows early. */
const scaled = (x: number, r: number, c: number): number => (r > c ? x * r * c : x * c * r);

/** The values of the scaled matrix, and its infinity norm. */
export function applyScaling(
  a: RowMatrix,
  { rows, cols }: Scaling,
): { values: Float64Array; norm: number } {
  const { starts, indices } = a;
  const { parts } = a.precision;
  const values = new Float64Array(a.values.length);
  let norm = 0;
  for (let i = 0; i < rows.length; i++) {
    let sum = 0;
    for (let k = starts[i] * parts; k < starts[i + 1] * parts; k++) {
      values[k] = scaled(a.values[k], rows[i], cols[indices[k >> (parts - 1)]]);
      sum += Math.abs(values[k]);
    }
    if (sum > norm) norm = sum;
  }
  return { values, norm };
}
