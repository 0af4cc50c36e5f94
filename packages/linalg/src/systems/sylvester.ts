import { scale } from '@mathkern/blas/internal';
import { Vector, withScratch } from '@mathkern/core/internal';
import {
  type Factors,
  matrixNorm,
  maxAbs,
  RangeScaling,
  rangeForProducts,
  reciprocalCondition,
  rescale,
  scaleIntoRange,
  solveSchurSylvester,
} from '@mathkern/lapack/internal';
import { schurFormOf } from '../eigen/schur.js';
import { ShapeError, SingularMatrixError } from '../errors.js';
import { productOf } from '../matmul.js';
import { type Matrix, toMatrix } from '../matrix/matrix.js';
import { checkResult, readMatrix, readSquare } from '../operands.js';
import { checkOptions } from '../options.js';
import type { ElementOf, MatrixLike, Promoted } from '../types.js';
import { commonPrecision, type MatrixView, ownCopy, shapeText } from '../views.js';
import { isRegular, readMinRcond, type SolveOptions } from './regularity.js';

const ROUTINE = 'solveSylvester';

function notUnique(rcond: number): SingularMatrixError {
  const evidence = `the equation is nearly singular: rcond is ${rcond.toExponential(1)}`;
  return new SingularMatrixError(
    ROUTINE,
    `${evidence}. An eigenvalue of a is, within rounding, one of -b.`,
    rcond,
  );
}

/** The map Y → S·Y + Y·T for Schur forms S and T, as a matrix that acts on stacked columns. */
const sylvesterOperator = (s: MatrixView, t: MatrixView): Factors => ({
  precision: s.precision,
  order: s.rows * t.rows,
  zeroPivot: () => 0,
  solve(operation, stacked) {
    const isAdjoint = operation !== 'N';
    const y = stacked.column(0).reshape(s.rows, t.rows);
    const outcome = solveSchurSylvester({ t: s, isAdjoint }, 1, { t, isAdjoint }, y);
    if (outcome.isPerturbed) throw notUnique(0);
    scale(1 / outcome.scale, y);
  },
});

/**
 * The X of A·X + X·B = C, by the method of Bartels and Stewart. For a Lyapunov equation, B is Aᴴ.
 * By default `minRcond` is the machine epsilon times the sum of the orders.
 *
 * @throws {SingularMatrixError} if A and −B have an eigenvalue in common, or nearly so
 */
export function solveSylvester<A extends MatrixLike, B extends MatrixLike, C extends MatrixLike>(
  a: A,
  b: B,
  c: C,
  options?: SolveOptions,
): Matrix<Promoted<ElementOf<A>, Promoted<ElementOf<B>, ElementOf<C>>>> {
  const [left, right] = [readSquare(ROUTINE, 'a', a), readSquare(ROUTINE, 'b', b)];
  const given = readMatrix(ROUTINE, 'c', c);
  if (given.rows !== left.rows || given.cols !== right.rows)
    throw new ShapeError(
      ROUTINE,
      `c must be ${left.rows}×${right.rows}, but is ${shapeText(given)}`,
    );
  checkOptions(ROUTINE, options, ['minRcond']);
  const precision = commonPrecision(
    commonPrecision(left.precision, right.precision),
    given.precision,
  );
  const minRcond = readMinRcond(ROUTINE, options, (left.rows + right.rows) * precision.ulp);
  const [s, t, sides] = [left, right, given].map((view) => ownCopy(view, precision));
  if (sides.size === 0) return toMatrix(sides);

  const range = rangeForProducts(precision);
  const ofOperator = new RangeScaling(Math.max(maxAbs(s), maxAbs(t)), range);
  const ofSides = scaleIntoRange(sides, range);
  const [u, v] = [s, t].map((form) => {
    ofOperator.apply(form);
    return schurFormOf(ROUTINE, form).z;
  });
  const operator = sylvesterOperator(s, t);
  const norm = matrixNorm('one', s) + matrixNorm('infinity', t);
  if (!withScratch(() => isRegular(operator, norm, minRcond)))
    throw notUnique(reciprocalCondition(operator, 'one', norm));

  const y = productOf(productOf(u.adjoint(), sides), v);
  operator.solve('N', Vector.of(precision, y.data).asColumn());
  const x = productOf(productOf(u, y), v.adjoint());
  rescale(x, ofSides.factor, ofOperator.factor);
  return toMatrix(checkResult(ROUTINE, x));
}
