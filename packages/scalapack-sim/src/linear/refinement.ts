/** Iterative refinement and error bounds. Every rank holds the column in hand. */
import { addScaled, type Operation } from '@mathkern/blas/internal';
import type { Vector } from '@mathkern/core/internal';
import {
  isWorthCorrecting,
  MOST_REFINEMENTS,
  magnitudesOf,
  Residual,
} from '@mathkern/lapack/internal';
import { Distributed } from '../layout/matrix.js';
import { assign, replicateVector } from '../layout/redistribute.js';
import { weightedInverseNorm } from './condition.js';
import type { Coefficients, Factors } from './systems.js';

/** Right-hand sides, solutions, and beside each column the errors that `refineSolution` finds. */
export interface Solution {
  readonly b: Distributed;
  readonly x: Distributed;
  readonly forwardErrors: Distributed;
  readonly backwardErrors: Distributed;
}

async function residualOf(m: Coefficients, b: Vector, x: Vector): Promise<Residual> {
  const product = (await m.times(x.asColumn())).column(0);
  const sizes = await m.magnitudesTimes(magnitudesOf('abs1', x));
  const known = {
    rowLength: x.length,
    subtractProduct: (_: Vector, residual: Vector) => addScaled(-1, product, residual),
    addMagnitudes: (_: Vector, totals: Vector) => addScaled(1, sizes, totals),
  };
  return new Residual(known, b, x);
}

/**
 * Corrects each solution of M·X = B, where M = op(A), while that halves its backward error, and
 * bounds the errors that remain. With `mostSteps` = 0, X is only read.
 */
export async function refineSolution(
  m: Coefficients,
  factors: Factors,
  operation: Operation,
  solution: Solution,
  mostSteps: number = MOST_REFINEMENTS,
): Promise<void> {
  const { grid, precision, cols } = solution.x;
  for (let j = 0; j < cols; j++) {
    const [b, x] = [
      await replicateVector(solution.b.column(j)),
      await replicateVector(solution.x.column(j)),
    ];
    let residual = await residualOf(m, b, x);
    for (let step = 0, previous = Infinity; step < mostSteps; step++) {
      const error = residual.backwardError();
      if (!isWorthCorrecting(precision, error, previous)) break;
      await factors.solve(operation, Distributed.replicated(grid, residual.vector.asColumn()));
      addScaled(1, residual.vector, x);
      assign(x, solution.x.column(j));
      previous = error;
      residual = await residualOf(m, b, x);
    }
    const { size, weights } = residual.uncertainty();
    solution.backwardErrors.set(j, 0, residual.backwardError());
    solution.forwardErrors.set(
      j,
      0,
      weights ? await weightedInverseNorm(factors, operation !== 'N', size, weights) : size,
    );
  }
}
