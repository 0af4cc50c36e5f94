/**
 * A lower bound of ‖A‖₁ from a few products with A and Aᴴ: Hager's gradient ascent over the unit
 * ball, with Higham's safeguards (1988).
 */
import { copy, fill } from '@mathkern/blas/internal';
import {
  abs,
  div,
  type Precision,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { matrixNorm } from '../norms.js';

/** The most vectors, the first included, whose image is tried before the alternating one. */
const MOST_TRIALS = 5;

/** What x holds: nothing yet, A times the mean, a unit or the alternating vector, or a gradient. */
export const Stage = { idle: 0, mean: 1, gradient: 2, column: 3, alternating: 4 } as const;

/** All that the estimator remembers between products, besides its vectors. */
export interface EstimatorState {
  stage: number;
  /** The last column tried. */
  column: number;
  trials: number;
  estimate: number;
}

function positionOfLargest(x: Vector): number {
  let [position, largest] = [0, -1];
  for (let i = 0; i < x.length; i++) {
    const size = abs(x.get(i));
    if (size > largest) {
      position = i;
      largest = size;
    }
  }
  return position;
}

/** xᵢ ← xᵢ / |xᵢ|. Tells whether these are the `signs` of last time, and records them there. */
function takeSigns(x: Vector, signs: Int32Array | null): boolean {
  let isRepeated = signs !== null;
  for (let i = 0; i < x.length; i++) {
    const value = x.get(i);
    const size = abs(value);
    x.set(i, size > 0 ? div(value, size) : 1);
    if (!signs) continue;
    isRepeated &&= signs[i] === x.real(i);
    signs[i] = x.real(i);
  }
  return isRepeated;
}

/** Signs that alternate and sizes that grow: a vector that catches what defeats the ascent. */
function alternate(x: Vector): number {
  for (let i = 0; i < x.length; i++) x.set(i, (i % 2 ? -1 : 1) * (1 + i / (x.length - 1)));
  return Stage.alternating;
}

function nextStage(
  state: EstimatorState,
  x: Vector,
  image: Vector,
  signs: Int32Array | null,
): number {
  const { stage } = state;
  if (stage === Stage.idle) {
    fill(x, 1 / x.length);
    state.trials = 1;
    return Stage.mean;
  }
  if (stage === Stage.gradient) {
    const steepest = positionOfLargest(x);
    const isMaximum = state.trials > 1 && abs(x.get(state.column)) === abs(x.get(steepest));
    if (isMaximum || state.trials >= MOST_TRIALS) return alternate(x);
    fill(x, 0);
    x.set(steepest, 1);
    state.column = steepest;
    state.trials++;
    return Stage.column;
  }
  const size = matrixNorm('one', x.asColumn()) / (stage === Stage.alternating ? 1.5 * x.length : 1);
  const isBetter = stage === Stage.mean || !(size <= state.estimate);
  if (isBetter) {
    state.estimate = size;
    copy(x, image);
  }
  if (stage === Stage.alternating || x.length === 1 || !Number.isFinite(size)) return Stage.idle;
  const isRepeated = takeSigns(x, signs) && stage === Stage.column;
  return isBetter && !isRepeated ? Stage.gradient : alternate(x);
}

/**
 * One step. Afterwards the estimate is final if the stage is `idle`. Otherwise the caller replaces x
 * by Aᴴ·x if the stage is `gradient`, or else by A·x, and steps again.
 *
 * @param image gets the product A·w that gave the estimate, ‖A·w‖₁ / ‖w‖₁
 * @param signs workspace of a real estimate, kept between steps; null for a complex one
 */
export function advanceEstimate(
  state: EstimatorState,
  x: Vector,
  image: Vector,
  signs: Int32Array | null,
): void {
  state.stage = nextStage(state, x, image, signs);
}

/**
 * Estimates ‖A‖₁ for A of order n, from at most 11 products. A product with A that is not finite
 * ends it, with Infinity or NaN.
 *
 * @param apply overwrites a contiguous x with A·x, or with Aᴴ·x if `isAdjoint`
 */
export function estimateOneNorm(
  precision: Precision,
  n: number,
  apply: (x: Vector, isAdjoint: boolean) => void,
): number {
  if (n === 0) return 0;
  return withScratch(() => {
    const [x, image] = [uninitializedVector(precision, n), uninitializedVector(precision, n)];
    const signs = precision.isComplex ? null : new Int32Array(n);
    const state: EstimatorState = { stage: Stage.idle, column: 0, trials: 0, estimate: 0 };
    advanceEstimate(state, x, image, signs);
    while (state.stage !== Stage.idle) {
      apply(x, state.stage === Stage.gradient);
      advanceEstimate(state, x, image, signs);
    }
    return state.estimate;
  });
}
