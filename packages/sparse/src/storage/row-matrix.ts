/** What the solver asks of a matrix in compressed rows. */
import { hypot } from '@mathkern/core/internal';
import { findEntry, orderOf, type Pattern, type RowMatrix } from './pattern.js';

export function magnitudes(values: Float64Array, parts: number): Float64Array {
  const sizes = new Float64Array(values.length / parts);
  for (let k = 0; k < sizes.length; k++)
    sizes[k] = parts === 1 ? Math.abs(values[k]) : hypot(values[2 * k], values[2 * k + 1]);
  return sizes;
}

export function largestMagnitude(x: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < x.length; k++) largest = Math.max(largest, Math.abs(x[k]));
  return largest;
}

/** The position of the first NaN or infinity, or −1. */
export function firstNonFinite(values: Float64Array): number {
  for (let k = 0; k < values.length; k++) if (!Number.isFinite(values[k])) return k;
  return -1;
}

/** The first (i, j) at which A differs from Aᵀ, or from Aᴴ if `isAdjoint`; null if there is none. */
export function firstAsymmetry(a: RowMatrix, isAdjoint: boolean): [number, number] | null {
  const { starts, indices, values } = a;
  const { parts } = a.precision;
  // The rows are sorted, so the mirror images in each are asked for from left to right.
  const cursors = starts.slice();
  for (let i = 0; i < orderOf(a); i++) {
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      const j = indices[k];
      let mirror = cursors[j];
      while (mirror < starts[j + 1] && indices[mirror] < i) mirror++;
      cursors[j] = mirror;
      if (mirror === starts[j + 1] || indices[mirror] !== i) mirror = -1;
      for (let part = 0; part < parts; part++) {
        const image = mirror < 0 ? 0 : values[mirror * parts + part];
        if (values[k * parts + part] !== (part === 1 && isAdjoint ? -image : image))
          return [i, indices[k]];
      }
    }
  }
  return null;
}

export function hasPositiveDiagonal(a: RowMatrix): boolean {
  for (let i = 0; i < orderOf(a); i++) {
    const k = findEntry(a, i, i);
    if (k < 0 || !(a.values[k * a.precision.parts] > 0)) return false;
  }
  return true;
}

/** 1 for each row whose diagonal element is zero. */
export function zeroDiagonalOf(a: RowMatrix): Uint8Array {
  const { parts } = a.precision;
  return new Uint8Array(orderOf(a)).map((_, i) => {
    const k = findEntry(a, i, i);
    return Number(k < 0 || (a.values[k * parts] === 0 && a.values[(k + 1) * parts - 1] === 0));
  });
}

/** The share of its row's largest element from which a diagonal element will do as a pivot. */
const FAIR_DIAGONAL = 0.01;

/** Whether LU needs a matching. Without need, one would only spoil a symmetric pattern. */
export function hasWeakDiagonal(a: RowMatrix): boolean {
  const { starts, indices } = a;
  const sizes = magnitudes(a.values, a.precision.parts);
  for (let i = 0; i < orderOf(a); i++) {
    let diagonal = 0;
    let largest = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      if (indices[k] === i) diagonal = sizes[k];
      largest = Math.max(largest, sizes[k]);
    }
    if (diagonal <= FAIR_DIAGONAL * largest) return true;
  }
  return false;
}

/** y += sign·A·x. */
export function addProduct(
  a: Pattern & { values: Float64Array },
  parts: number,
  sign: number,
  x: Float64Array,
  y: Float64Array,
): void {
  const { starts, indices, values } = a;
  for (let i = 0; i + 1 < starts.length; i++) {
    const end = starts[i + 1];
    let re = 0;
    let im = 0;
    if (parts === 1) {
      for (let k = starts[i]; k < end; k++) re += values[k] * x[indices[k]];
    } else {
      for (let k = starts[i]; k < end; k++) {
        const j = 2 * indices[k];
        re += values[2 * k] * x[j] - values[2 * k + 1] * x[j + 1];
        im += values[2 * k] * x[j + 1] + values[2 * k + 1] * x[j];
      }
      y[2 * i + 1] += sign * im;
    }
    y[parts * i] += sign * re;
  }
}
