/** Sparse test matrices, and plain arithmetic that does not use the library. */
import { fromTriplets } from '@mathkern/sparse';
import type { Random } from '@mathkern/testing';

export type Kind = 'definite' | 'hermitian' | 'symmetric' | 'general';

/** Entries [row, column, re, im], counted from 0. */
export type Entry = [number, number, number, number?];

export function matrixOf(n: number, entries: Entry[], parts = 1) {
  const values = entries.flatMap(([, , re, im = 0]) => [re, im].slice(0, parts));
  const [rows, cols] = [0, 1].map((axis) => entries.map((entry) => entry[axis] as number));
  return fromTriplets(n, n, rows, cols, values, parts === 2 ? 'complex' : 'real');
}

export const fromRows = (rows: number[][]) =>
  matrixOf(
    rows.length,
    rows.flatMap((row, i) => row.map((x, j): Entry => [i, j, x])).filter(([, , x]) => x !== 0),
  );

/** All but the definite kind have mostly zeros on the diagonal, so that they need pivoting. */
export function randomEntries(
  random: Random,
  kind: Kind,
  n: number,
  perRow: number,
  parts: number,
): Entry[] {
  const entries: Entry[] = [];
  const taken = new Set<number>();
  const add = (i: number, j: number, size = 1): void => {
    if (taken.has(i * n + j)) return;
    const [re, im] = [
      size * (random.pick([-1, 1]) + random.signed() / 2),
      parts === 2 ? random.signed() : 0,
    ];
    taken.add(i * n + j);
    if (kind !== 'general') taken.add(j * n + i);
    if (i === j)
      entries.push([
        i,
        i,
        kind === 'definite' ? 0.1 : re,
        kind === 'symmetric' || kind === 'general' ? im : 0,
      ]);
    else if (kind === 'general') entries.push([i, j, re, im]);
    else entries.push([i, j, re, im], [j, i, re, kind === 'symmetric' ? im : -im]);
    if (kind === 'definite') entries.push([i, i, 2], [j, j, 2]);
  };
  // Pairs of rows that match each other keep the matrix nonsingular.
  for (let i = 0; i < n; i++) add(i, n - 1 - i, kind === 'definite' ? 1 : 2);
  for (let i = 0; i < n; i++) {
    if (kind === 'definite' || random.integer(0, 3) === 0) add(i, i, random.pick([1, 1e-9]));
    for (let k = 0; k < perRow; k++) add(i, random.integer(0, n - 1));
  }
  return entries;
}

/** The Laplacian of a grid, plus `shift` on the diagonal and `drift` with opposite signs beside it. */
export function gridEntries(sides: number[], shift = 0, drift = 0): Entry[] {
  const entries: Entry[] = [];
  for (let i = 0; i < sides.reduce((n, side) => n * side); i++) {
    entries.push([i, i, 2 * sides.length + shift]);
    let step = 1;
    for (const side of sides) {
      if (Math.floor(i / step) % side > 0)
        entries.push([i, i - step, -1 - drift], [i - step, i, drift - 1]);
      step *= side;
    }
  }
  return entries;
}

export const randomValues = (random: Random, length: number) =>
  new Float64Array(length).map(() => random.signed());

export const largest = (x: ArrayLike<number>): number =>
  Array.from(x).reduce((most, item) => Math.max(most, Math.abs(item)), 0);

export function denseOf(n: number, entries: Entry[], parts: number): Float64Array {
  const a = new Float64Array(n * n * parts);
  for (const [i, j, ...value] of entries)
    for (let part = 0; part < parts; part++) a[(i + j * n) * parts + part] += value[part] ?? 0;
  return a;
}

/** The largest ‖b − A·x‖ / (‖A‖·‖x‖ + ‖b‖) of a column. */
export function backwardError(
  n: number,
  entries: Entry[],
  parts: number,
  x: Float64Array,
  b: Float64Array,
): number {
  const sums = new Float64Array(n);
  for (const [i, , re, im = 0] of entries) sums[i] += Math.hypot(re, im);
  let worst = 0;
  for (let at = 0; at < b.length; at += n * parts) {
    const [u, v] = [x, b].map((matrix) => matrix.subarray(at, at + n * parts));
    const r = v.slice();
    for (const [i, j, re, im = 0] of entries) {
      r[i * parts] -= re * u[j * parts] - (parts === 2 ? im * u[2 * j + 1] : 0);
      if (parts === 2) r[2 * i + 1] -= re * u[2 * j + 1] + im * u[2 * j];
    }
    worst = Math.max(worst, largest(r) / (largest(sums) * largest(u) + largest(v)));
  }
  return worst;
}

/** The manual's arrays, in the order of `entries` within each row. */
export function manualStorage(n: number, entries: Entry[], parts: number, isUpper: boolean) {
  const kept = entries.filter(([i, j]) => !isUpper || i <= j).sort(([i], [k]) => i - k);
  const ia = new Int32Array(n + 1).map((_, row) => 1 + kept.filter(([i]) => i < row).length);
  return {
    ia,
    ja: Int32Array.from(kept, ([, j]) => j + 1),
    a: Float64Array.from(kept.flatMap(([, , re, im = 0]) => [re, im].slice(0, parts))),
  };
}
