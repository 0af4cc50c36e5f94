import {
  add,
  isResident,
  type Scalar,
  taskCount,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import * as kernels from '../generated/level1/reductions.js';
import { partCount } from '../tasks.js';
import { suitsWindow, throughWindow } from './window.js';

const forwards = (x: Vector): Vector => (x.stride < 0 ? x.reverse() : x);

function dotInParts(x: Vector, y: Vector, parts: number): Scalar {
  return withScratch(() => {
    const sums = uninitializedVector(x.precision, parts);
    kernels.dotInParts(taskCount(parts, 1), x, y, sums);
    let total = sums.get(0);
    for (let part = 1; part < parts; part++) total = add(total, sums.get(part));
    return total;
  });
}

function dotThroughWindow(x: Vector, y: Vector): Scalar {
  let total: Scalar = 0;
  throughWindow(x, y, false, (u, v) => {
    total = add(total, kernels.dot(u, v));
  });
  return total;
}

/** Σ xᵢ·yᵢ. For xᴴ·y, pass `x.conjugate()`. */
export function dot(x: Vector, y: Vector): Scalar {
  if (x.stride < 0 && y.stride < 0) return dot(x.reverse(), y.reverse());
  if (suitsWindow(x) && suitsWindow(y)) return dotThroughWindow(x, y);
  const parts = partCount(x.length);
  return parts > 1 && isResident(x) ? dotInParts(x, y, parts) : kernels.dot(x, y);
}

/** Σ xᵢ·yᵢ for real vectors in single precision, summed in double. */
export const dotInDouble = (x: Vector, y: Vector): number => kernels.dotInDouble(x, y);

/** Σ |re xᵢ| + |im xᵢ|. */
export const sumAbs1 = (x: Vector): number => kernels.sumAbs1(forwards(x));

/** The first position of the largest |re| + |im|, passing over NaN; 0 if there is none. */
export const indexOfMaxAbs1 = (x: Vector): number => kernels.indexOfMaxAbs1(x) | 0;

/** From this sum of squares on, 2³¹ squares that underflowed would not change a bit of it. */
const LEAST_SAFE_SUM = 2 ** -916;

/** Brings the squares of all elements that matter into the normal range, from either end. */
const RESCALING = 2 ** 600;

/**
 * The Euclidean norm. Squares of single precision are summed in double, where none can overflow or
 * underflow. In double, a sum that leaves the safe range is taken again, scaled.
 */
export function norm2(x: Vector): number {
  const v = forwards(x);
  const { bytes, parts } = v.precision;
  if (bytes === 4 * parts) return Math.sqrt(kernels.dotInDouble(v, v));
  const sum = kernels.sumOfSquares(v, 1);
  if (sum >= LEAST_SAFE_SUM && sum < Infinity) return Math.sqrt(sum);
  const scale = sum < 1 ? RESCALING : 1 / RESCALING;
  return Math.sqrt(kernels.sumOfSquares(v, scale)) / scale;
}
