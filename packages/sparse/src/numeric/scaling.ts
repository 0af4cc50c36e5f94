/** Scaling of rows and columns by powers of two, which rounds nothing. */
import type { NumericArray } from '@mathkern/core/internal';
import { type Matching, maximumProductMatching } from '../ordering/matching.js';
import { findEntry, orderOf, type RowMatrix } from '../storage/pattern.js';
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

/** The power of two nearest 1 whose square brings a size between 1/4 and 4. Zero is left alone. */
function inverseRoot(size: number): number {
  if (size === 0 || (size > 0.25 && size < 4)) return 1;
  // Counting bits and shifting are several times faster than a logarithm and a power.
  const isWord = size > 1 && size < 2 ** 31;
  const exponent = isWord ? (31 - Math.clz32(size)) >> 1 : Math.trunc(Math.log2(size) / 2);
  if (Math.abs(exponent) < 31) return exponent < 0 ? 1 << -exponent : 1 / (1 << exponent);
  return 2 ** -exponent;
}

function noScaling(n: number): Scaling {
  const ones = new Float64Array(n).fill(1);
  return { rows: ones, cols: ones };
}

/** One factor for the whole matrix, which brings it to unit size and changes no choice of pivot. */
export function uniformScaling(a: RowMatrix): Scaling {
  const factors = new Float64Array(orderOf(a)).fill(inverseRoot(largestMagnitude(a.values)));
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
  for (let i = 0; i < factors.length; i++) {
    const factor = inverseRoot(maxima[i]);
    if (factor === 1) continue;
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
  const sizes = a.precision.isComplex ? magnitudes(a.values, 2) : a.values;
  const [rows, cols] = [start.rows.slice(), start.cols.slice()];
  const [rowMaxima, colMaxima] = [new Float64Array(n), new Float64Array(n)];
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    colMaxima.fill(0);
    for (let i = 0; i < n; i++) {
      let largest = 0;
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        const j = indices[k];
        const size = scaled(Math.abs(sizes[k]), rows[i], cols[j]);
        if (size > largest) largest = size;
        if (size > colMaxima[j]) colMaxima[j] = size;
      }
      rowMaxima[i] = largest;
    }
    if (![balance(rows, rowMaxima), balance(cols, colMaxima)].includes(true)) break;
  }
  return { rows, cols };
}

/** In a positive definite matrix, the diagonal bounds all other elements. */
function unitDiagonal(a: RowMatrix): Scaling {
  const factors = new Float64Array(orderOf(a));
  for (let i = 0; i < factors.length; i++) {
    const k = findEntry(a, i, i);
    factors[i] = k < 0 ? 1 : inverseRoot(Math.abs(a.values[k * a.precision.parts]));
  }
  return { rows: factors, cols: factors };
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
  if (method === 'cholesky') return unitDiagonal(a);
  const plain = equilibrate(a, noScaling(orderOf(a)));
  if (spreadOf(plain.rows) * spreadOf(plain.cols) < BAD_SPREAD) return plain;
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

/** Writes each scaled entry that has a slot there, and gives the infinity norm of the scaled matrix. */
export function applyScaling(
  a: RowMatrix,
  { rows, cols }: Scaling,
  slots: Int32Array,
  entries: NumericArray,
): number {
  const { starts, indices, values } = a;
  const { parts } = a.precision;

  let norm = 0;
  for (let i = 0; i < rows.length; i++) {
    let sum = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      for (let part = 0; part < parts; part++) {
        const value = scaled(values[k * parts + part], rows[i], cols[indices[k]]);
        if (slots[k] >= 0) entries[slots[k] * parts + part] = value;
        sum += Math.abs(value);
      }
    }
    if (sum > norm) norm = sum;
  }
  return norm;
}
