/** Single steps of the double-shift QR algorithm, on real matrices that one rank holds. */
import * as blas from '@mathkern/blas/internal';
import { type Matrix, re, Vector } from '@mathkern/core/internal';
import { applyReflector, applyReflectorRight, reflectOntoFirst } from '@mathkern/lapack/internal';

/** The shifts are the eigenvalues of a 2×2 matrix with this diagonal and this product of the other two elements. */
export interface DoubleShift {
  readonly first: number;
  readonly second: number;
  readonly product: number;
}

/** The first column of (H − σ₁·I)·(H − σ₂·I) for H from row k on, scaled to a 1-norm of 1. */
export function bulgeAt(
  h: Matrix,
  k: number,
  { first, second, product }: DoubleShift,
): Float64Array {
  const [corner, below] = [h.real(k, k), h.real(k + 1, k)];
  const [p, q] = [first - corner, second - corner];
  // The column divided by the subdiagonal element, which tends to ±e₀ as that vanishes.
  const head = (p / below) * q - product / below + h.real(k, k + 1);
  if (below === 0 || Math.abs(head) === Infinity)
    return Float64Array.of(Math.sign(head) || 1, 0, 0);
  const bulge = Float64Array.of(head, h.real(k + 1, k + 1) - corner - p - q, h.real(k + 2, k + 1));
  const size = bulge.reduce((sum, element) => sum + Math.abs(element), 0);
  return bulge.map((element) => element / (size || 1));
}

/** What a bulge that starts at row k puts into the column before it, relative to the diagonal nearby. */
export function startingFill(h: Matrix, k: number, shift: DoubleShift): number {
  const [head, second, third] = bulgeAt(h, k, shift).map(Math.abs);
  const fill = Math.abs(h.real(k, k - 1)) * (second + third);
  const nearby =
    Math.abs(h.real(k - 1, k - 1)) + Math.abs(h.real(k, k)) + Math.abs(h.real(k + 1, k + 1));
  return fill === 0 ? 0 : fill / (head * nearby);
}

/** The lowest row where a sweep can start with negligible fill. */
export function lowestStart(h: Matrix, shift: DoubleShift): number {
  let k = h.rows - 3;
  while (k > 0 && !(startingFill(h, k, shift) <= h.precision.ulp)) k--;
  return k;
}

/** The lowest row whose subdiagonal element is negligible or at most `floor`; or 0. Only three diagonals are read. */
export function lowestSplit(h: Matrix, floor: number): number {
  const norm = Math.max(...[-1, 0, 1].map((k) => blas.sumAbs1(h.diagonal(k)) / h.rows));
  for (let k = h.rows - 1; k > 0; k--) {
    const nearby = Math.abs(h.real(k - 1, k - 1)) + Math.abs(h.real(k, k));
    if (Math.abs(h.real(k, k - 1)) <= Math.max(h.precision.ulp * (nearby || norm), floor)) return k;
  }
  return 0;
}

/** A sweep from row 1, which drops the fill in column 0. */
function sweepFromSecondRow(h: Matrix, shift: DoubleShift): void {
  const start = Vector.zeros(h.precision, 3);
  start.values().set(bulgeAt(h, 1, shift));
  for (let k = 1; k < h.rows - 1; k++) {
    const length = Math.min(3, h.rows - k);
    const bulge = k === 1 ? start : h.column(k - 1, k, k + length);
    const [tau, tail] = [reflectOntoFirst(bulge), bulge.slice(1)];
    applyReflector(tail, tau, h.block(k, k, length));
    applyReflectorRight(tail, tau, h.block(0, k, Math.min(k + 4, h.rows), length));
    if (k === 1) h.set(1, 0, h.real(1, 0) * (1 - re(tau)));
    blas.fill(tail, 0);
  }
}

/** A bulge may start with this many times the negligible fill, if no other shift does better. */
const TOLERATED_FILL = 10;

/**
 * Sweeps H from row 1 with up to `most` of the 2×2 diagonal blocks of S as shifts, from the last one
 * up. A block that would fill column 0 changes places with the best of those above it.
 *
 * @returns how many sweeps could start there, but at least 1
 */
export function countPassingBulges(h: Matrix, s: Matrix, most: number, ulp: number): number {
  const blockAt = (k: number): Matrix => s.block(2 * k, 2 * k, 2, 2);
  const shiftAt = (k: number): DoubleShift => {
    const block = blockAt(k);
    return {
      first: block.real(0, 0),
      second: block.real(1, 1),
      product: block.real(0, 1) * block.real(1, 0),
    };
  };
  const fillOf = (k: number): number => startingFill(h, 1, shiftAt(k));
  for (let passed = 0; passed < most; passed++) {
    const next = s.rows / 2 - 1 - passed;
    let best = next;
    if (fillOf(next) > ulp)
      for (let k = next - 1; k >= 0; k--) if (fillOf(k) < fillOf(best)) best = k;
    if (!(fillOf(best) <= TOLERATED_FILL * ulp)) return Math.max(passed, 1);
    if (best !== next) blas.swap(blockAt(best), blockAt(next));
    sweepFromSecondRow(h, shiftAt(next));
  }
  return most;
}

/**
 * Rewrites the diagonal blocks of a real Schur form so that all have order 2: the real eigenvalues
 * first, in pairs, and then the complex ones.
 *
 * @returns 0; or with S unchanged, the row, from 1, of an unpaired real eigenvalue or of a block larger than 2×2
 */
export function pairEigenvalues(s: Matrix): number {
  const isCoupled = (i: number): boolean => i + 1 < s.rows && s.real(i + 1, i) !== 0;
  const [reals, pairs]: number[][] = [[], []];
  for (let i = 0; i < s.rows; i += isCoupled(i) ? 2 : 1) {
    if (isCoupled(i) && isCoupled(i + 1)) return i + 1;
    (isCoupled(i) ? pairs : reals).push(i);
  }
  if (reals.length % 2 === 1) return reals[reals.length - 1] + 1;
  const blocks = pairs.map((i) => [
    s.real(i, i),
    s.real(i + 1, i),
    s.real(i, i + 1),
    s.real(i + 1, i + 1),
  ]);
  for (let k = reals.length - 2; k >= 0; k -= 2)
    blocks.unshift([s.real(reals[k], reals[k]), 0, 0, s.real(reals[k + 1], reals[k + 1])]);
  blas.fill(s.diagonal(-1), 0);
  for (const [k, elements] of blocks.entries())
    for (const [at, element] of elements.entries())
      s.set(2 * k + (at & 1), 2 * k + (at >> 1), element);
  return 0;
}

/** Three rows A ← (I − t·vᵀ)·A, which is a reflection if t = τ·v. */
export function reflectThreeRows(v: number[], t: number[], a: Matrix): void {
  for (let j = 0; j < a.cols; j++) {
    const sum = v[0] * a.real(0, j) + v[1] * a.real(1, j) + v[2] * a.real(2, j);
    for (let i = 0; i < 3; i++) a.set(i, j, a.real(i, j) - sum * t[i]);
  }
}
