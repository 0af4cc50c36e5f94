import type { Scalar, Vector } from '@mathkern/core/internal';
import * as kernels from '../generated/level1/reductions.js';

const forwards = (x: Vector): Vector => (x.stride < 0 ? x.reverse() : x);

/** Σ xᵢ·yᵢ. For xᴴ·y, pass `x.conjugate()`. */
export function dot(x: Vector, y: Vector): Scalar {
  return x.stride < 0 && y.stride < 0 ? kernels.dot(x.reverse(), y.reverse()) : kernels.dot(x, y);
}

/** Σ |re xᵢ| + |im xᵢ|. */
export const sumAbs1 = (x: Vector): number => kernels.sumAbs1(forwards(x));

/** The first position of the largest |re| + |im|, passing over NaN; 0 if there is none. */
export const indexOfMaxAbs1 = (x: Vector): number => kernels.indexOfMaxAbs1(x) | 0;

/** The Euclidean norm. If the plain sum of squares leaves the safe range, a scaled one is taken. */
export function norm2(x: Vector): number {
  const { tiny, huge, roundoff, bytes, parts } = x.precision;
  const sum = kernels.sumOfSquares(forwards(x), 1);
  if (sum >= tiny / roundoff / roundoff && sum <= huge) return Math.sqrt(sum);
  // Powers of two that bring the squares of all elements that matter into the normal range.
  const [up, down] = bytes / parts === 4 ? [2 ** 86, 2 ** -82] : [2 ** 600, 2 ** -600];
  const scale = sum < 1 ? up : down;
  return Math.sqrt(kernels.sumOfSquares(forwards(x), scale)) / scale;
}
