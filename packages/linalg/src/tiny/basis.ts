/** The product of plane rotations that gives eigenvectors or singular vectors, and their order. */
import { D } from '@mathkern/core/internal';
import { type MatrixView, zeroView } from '../views.js';
import { TINY_ORDER } from './workspace.js';

/** A square below this is nothing beside the norms that `loadTiny` admits. */
export const LEAST_SQUARE = 1e-280;
export const ULP_SQUARED = 2 ** -104;

const basis = /* @__PURE__ */ new Float64Array(TINY_ORDER * TINY_ORDER);
const order = /* @__PURE__ */ new Int32Array(TINY_ORDER);

/** The identity, in memory that the next call reuses. */
export function freshBasis(n: number): Float64Array {
  for (let at = 0; at < n * n; at++) basis[at] = 0;
  for (let at = 0; at < n * n; at += n + 1) basis[at] = 1;
  return basis;
}

/** Columns (p, q) ← (cos·p + sin·q, cos·q − sin·p). */
export function rotateColumns(
  a: Float64Array,
  rows: number,
  p: number,
  q: number,
  cos: number,
  sin: number,
): void {
  for (let i = 0, left = p * rows, right = q * rows; i < rows; i++, left++, right++) {
    const x = a[left];
    const y = a[right];
    a[left] = cos * x + sin * y;
    a[right] = cos * y - sin * x;
  }
}

/** The first n keys, such that sign·key ascends. `sortedColumns` then follows that order. */
export function sortKeys(keys: Float64Array, n: number, sign: number): number[] {
  for (let j = 0; j < n; j++) {
    let place = j;
    for (; place > 0 && sign * keys[order[place - 1]] > sign * keys[j]; place--)
      order[place] = order[place - 1];
    order[place] = j;
  }
  const sorted: number[] = [];
  for (let j = 0; j < n; j++) sorted.push(keys[order[j]]);
  return sorted;
}

export function sortedColumns(source: Float64Array, rows: number, cols: number): MatrixView {
  const result = zeroView(D, rows, cols);
  const { data } = result;
  for (let j = 0, to = 0; j < cols; j++)
    for (let i = 0, from = order[j] * rows; i < rows; i++) data[to++] = source[from++];
  return result;
}
