/** The solution phase that `pardiso` and the `dss_` routines share. */
import type { Decomposition } from '../solution/decomposition.js';
import {
  refuseBlowUp,
  refuseInaccurate,
  type Solution,
  solveRefined,
} from '../solution/refinement.js';
import type { RowMatrix } from '../storage/pattern.js';

const AUTOMATIC_STEPS = 10;

/** The caller limits the refinement, so only a solution that has lost half its digits is refused. */
const TOLERANCE = 1e-8;

/** @param steps the most steps of refinement: 0 for as many as help, and negative for extended residuals */
export function solveDirectly(
  a: RowMatrix,
  decomposition: Decomposition,
  b: Float64Array,
  steps: number,
): Solution {
  const solution = solveRefined(a, decomposition, b, {
    steps: Math.abs(steps) || AUTOMATIC_STEPS,
    isExtended: steps < 0,
  });
  refuseBlowUp(a, decomposition, solution.x, b);
  refuseInaccurate(solution, TOLERANCE);
  return solution;
}
