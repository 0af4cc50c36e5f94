/** The symmetric tridiagonal matrix that all of these solvers work on. */
import { type Precision, realOf, type Vector } from '@mathkern/core/internal';
import { powerOfTwoNear } from '../svd/bidiagonal.js';

/** Held in double precision, whatever the `precision` that sets the tolerances. */
export interface Tridiagonal {
  readonly precision: Precision;
  readonly d: Float64Array;
  readonly e: Float64Array;
}

/** Rows and columns [from, to). */
export interface Block {
  readonly from: number;
  readonly to: number;
}

export function realParts(x: Vector): Float64Array {
  const values = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) values[i] = x.real(i);
  return values;
}

/** A copy of the diagonal and of the elements beside it. */
export function tridiagonalOf(d: Vector, e: Vector): Tridiagonal {
  return { precision: realOf(d.precision), d: realParts(d), e: realParts(e) };
}

/** A block that shares the storage of T. */
export function blockOf({ precision, d, e }: Tridiagonal, { from, to }: Block): Tridiagonal {
  return { precision, d: d.subarray(from, to), e: e.subarray(from, to - 1) };
}

export const copyOf = ({ precision, d, e }: Tridiagonal): Tridiagonal => ({
  precision,
  d: d.slice(),
  e: e.slice(),
});

/** The largest magnitude, or NaN if there is one. */
export function largestOf(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

export const largestEntry = ({ d, e }: Tridiagonal): number => Math.max(largestOf(d), largestOf(e));

export const isFiniteMatrix = (t: Tridiagonal): boolean => Number.isFinite(largestEntry(t));

export function scaleValues(values: Float64Array, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
}

export function scaleMatrix({ d, e }: Tridiagonal, factor: number): void {
  scaleValues(d, factor);
  scaleValues(e, factor);
}

/** The power of two that brings a size near to 1. Its reciprocal is finite. */
export const unitFactor = (size: number): number => 1 / powerOfTwoNear(size);

/** Scales T exactly, so that its largest entry is near to 1, and gives the factor. */
export function normalize(t: Tridiagonal): number {
  const factor = unitFactor(largestEntry(t));
  scaleMatrix(t, factor);
  return factor;
}

/**
 * Cuts T where an element beside the diagonal is at most `threshold`, and sets those to zero. By
 * default an element must be negligible against its own neighbours, which spares small eigenvalues.
 */
export function splitIntoBlocks({ precision, d, e }: Tridiagonal, threshold?: number): Block[] {
  const blocks: Block[] = [];
  for (let i = 0, from = 0; i < d.length; i++) {
    if (i < d.length - 1) {
      const limit =
        threshold ?? precision.roundoff * Math.sqrt(Math.abs(d[i])) * Math.sqrt(Math.abs(d[i + 1]));
      if (Math.abs(e[i]) > limit) continue;
      e[i] = 0;
    }
    blocks.push({ from, to: i + 1 });
    from = i + 1;
  }
  return blocks;
}

/** The radius of Gershgorin's interval around d[i]. */
export const gershgorinRadius = ({ e }: Tridiagonal, i: number): number =>
  (i > 0 ? Math.abs(e[i - 1]) : 0) + (i < e.length ? Math.abs(e[i]) : 0);

/** An interval that holds all eigenvalues. The larger magnitude of its ends is ‖T‖₁. */
export function gershgorinBounds(t: Tridiagonal): { low: number; high: number; norm: number } {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < t.d.length; i++) {
    low = Math.min(low, t.d[i] - gershgorinRadius(t, i));
    high = Math.max(high, t.d[i] + gershgorinRadius(t, i));
  }
  return { low, high, norm: Math.max(-low, high) };
}

/** Numbers in (−1, 1) from Lehmer's generator: the same in every call of a solver. */
export function fixedNoise(): () => number {
  let state = 20_011;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2 ** 30 - 1;
  };
}
