/** LU in single precision, with refinement to double precision (Langou and others, 2006). */

import { addScaled, copy, fill, multiply, scratchCopy } from '@mathkern/blas/internal';
import {
  C,
  type Matrix,
  S,
  transfer,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { magnitudesOf } from '../magnitudes.js';
import { matrixNorm, maxAbs } from '../norms.js';
import { factorLU, solveLU } from './lu.js';

const MOST_STEPS = 30;

/** Why single precision did not do, as `dsgesv` reports it. */
const OUT_OF_RANGE = -2;
const SINGULAR = -3;
const NOT_CONVERGED = -MOST_STEPS - 1;

/** Rounds to single precision, and tells whether all stayed finite. */
function narrow(from: Matrix, to: Matrix): boolean {
  transfer(from, to);
  return Number.isFinite(maxAbs(to));
}

const largestAbs1 = (x: Vector): number => withScratch(() => maxAbs(magnitudesOf('abs1', x)));

function isSolved(residuals: Matrix, x: Matrix, tolerance: number): boolean {
  for (let j = 0; j < x.cols; j++) {
    const bound = tolerance * largestAbs1(x.column(j));
    if (!(largestAbs1(residuals.column(j)) <= bound && bound < Infinity)) return false;
  }
  return true;
}

/**
 * Solves A·X = B until each ‖r‖∞ ≤ √n·u·‖A‖∞·‖x‖∞. A and B are only read.
 *
 * @returns the number of corrections, or a negative reason for giving up.
 */
export function solveInMixedPrecision(a: Matrix, pivots: Int32Array, b: Matrix, x: Matrix): number {
  if (a.size === 0) return 0;
  return withScratch(() => {
    const single = a.precision.isComplex ? C : S;
    const lu = uninitializedMatrix(single, a.rows, a.cols);
    const correction = uninitializedMatrix(single, b.rows, b.cols);
    const residuals = scratchCopy(b);
    if (!narrow(b, correction) || !narrow(a, lu)) return OUT_OF_RANGE;
    if (factorLU(lu, pivots) > 0) return SINGULAR;
    // Half of the bound is left for the rounding errors of the residuals themselves.
    const tolerance = 0.5 * Math.sqrt(a.rows) * a.precision.roundoff * matrixNorm('infinity', a);
    fill(x, 0);

    for (let step = 0; step <= MOST_STEPS; step++) {
      solveLU('N', lu, pivots, correction);
      transfer(correction, residuals);
      addScaled(1, residuals, x);
      copy(b, residuals);
      multiply(-1, a, x, 1, residuals);
      if (isSolved(residuals, x, tolerance)) return step;
      if (!narrow(residuals, correction)) return OUT_OF_RANGE;
    }
    return NOT_CONVERGED;
  });
}
