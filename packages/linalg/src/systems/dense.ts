/** `solve` and `inv`. */
import { lower, solveTriangular, upper, upperOf, wholeOf } from '@mathkern/blas/internal';
import type { Precision } from '@mathkern/core/internal';
import {
  applyReflectors,
  bandOfTriangle,
  type Factors,
  factorLU,
  factorQR,
  factorsWithDiagonal,
  invertLU,
  matrixNorm,
  maxAbs,
  scratchTau,
  solveLU,
  triangularFactors,
} from '@mathkern/lapack/internal';
import { type Matrix, toList, toMatrix } from '../matrix/matrix.js';
import { checkFinite, readColumns, TRIANGLES, toSquare } from '../operands.js';
import { checkOptions, readChoice } from '../options.js';
import { solveTiny } from '../tiny/elimination.js';
import type { ElementOf, MatrixLike, RightHandSide, Solution } from '../types.js';
import {
  bandCopy,
  commonPrecision,
  identityView,
  type MatrixView,
  ownCopy,
  withWorkspace,
  workingCopy,
} from '../views.js';
import { type System, solveGuarded, solveRescaled } from './guarded.js';
import { isModerate, readMinRcond, type SolveOptions } from './regularity.js';

/** Elements of U this far above ‖A‖ are no accident: partial pivoting can double them at each step. */
const MOST_GROWTH = 256;

export const hasGrown = (lu: MatrixView, norm: number, most = MOST_GROWTH): boolean =>
  2 ** (lu.rows - 1) > most && !(maxAbs(lu, upperOf(lu)) <= most * norm);

export const luFactors = (lu: MatrixView, pivots: Int32Array): Factors =>
  factorsWithDiagonal(lu.diagonal(), (operation, b) => solveLU(operation, lu, pivots, b));

/** Square A = Q·R, for solves with A and Aᴴ. */
function factorOrthogonally(a: MatrixView): Factors {
  const tau = scratchTau(a);
  factorQR(a, tau);
  return factorsWithDiagonal(a.diagonal(), (operation, b) => {
    if (operation === 'N') applyReflectors(a, tau, b, true);
    solveTriangular(operation === 'N' ? upper(a) : upper(a).adjoint(), b);
    if (operation !== 'N') applyReflectors(a, tau, b);
  });
}

function factorStably(work: MatrixView, norm: number, reload: () => MatrixView): Factors {
  const pivots = new Int32Array(work.rows);
  factorLU(work, pivots);
  return hasGrown(work, norm) ? factorOrthogonally(reload()) : luFactors(work, pivots);
}

const generalSystem = (routine: string, a: MatrixView, precision: Precision): System => ({
  precision,
  band: wholeOf(a),
  load: () => workingCopy(a, precision),
  checkFinite: () => checkFinite(routine, 'a', a),
  factor: factorStably,
});

function triangularSystem(
  routine: string,
  a: MatrixView,
  precision: Precision,
  which: unknown,
): System {
  const triangleOf =
    readChoice(routine, 'triangular', which, TRIANGLES) === 'upper' ? upper : lower;
  const band = bandOfTriangle(triangleOf(a));
  return {
    precision,
    band,
    load: () => workingCopy(a, precision),
    checkFinite: () => checkFinite(routine, 'a', bandCopy(a, band)),
    factor: (work) => triangularFactors(triangleOf(work)),
  };
}

/**
 * The X of A·X = B for square A, by LU with partial pivoting. A 1-D `b` gives a plain array.
 *
 * @throws {SingularMatrixError} if A is singular or nearly so, even with its rows and columns scaled
 */
export function solve<A extends MatrixLike, B extends RightHandSide>(
  a: A,
  b: B,
  options?: SolveOptions & {
    /** A is this triangle, and the other is not read. */
    triangular?: 'lower' | 'upper';
  },
): Solution<ElementOf<A>, B>;
export function solve(
  a: unknown,
  b: unknown,
  options?: SolveOptions & { triangular?: unknown },
): unknown {
  const matrix = toSquare('solve', 'a', a);
  const { view, isVector } = readColumns('solve', 'b', b, matrix.rows);
  const tiny = isVector && options === undefined ? solveTiny(matrix, view) : null;
  if (tiny) return tiny;
  checkOptions('solve', options, ['minRcond', 'triangular']);
  const precision = commonPrecision(matrix.precision, view.precision);
  const minRcond = readMinRcond('solve', options, precision.ulp);
  const system =
    options?.triangular === undefined
      ? generalSystem('solve', matrix, precision)
      : triangularSystem('solve', matrix, precision, options.triangular);
  return withWorkspace(precision, view.rows, view.rows + view.cols, () => {
    const x = solveGuarded('solve', system, view, minRcond);
    return isVector ? toList(x.column(0)) : toMatrix(ownCopy(x));
  });
}

/** The usual case, in scratch memory. Null where `solve` would have to take more care. */
function invertAsGiven(a: MatrixView, minRcond: number): MatrixView | null {
  const work = workingCopy(a);
  const norm = matrixNorm('one', work);
  if (!isModerate(a.precision, norm)) return null;
  const pivots = new Int32Array(a.rows);
  if (factorLU(work, pivots) > 0 || hasGrown(work, norm)) return null;
  invertLU(work, pivots);
  return norm * matrixNorm('one', work) * Math.max(minRcond, a.precision.ulp) <= 1 ? work : null;
}

/** A⁻¹ in an array of its own. */
export function inverseOf(routine: string, a: MatrixView, minRcond: number): MatrixView {
  const { precision, rows } = a;
  if (rows === 0) return ownCopy(a);
  return withWorkspace(precision, rows, rows, () => {
    const inverse = invertAsGiven(a, minRcond);
    if (inverse) return ownCopy(inverse);
    const system = generalSystem(routine, a, precision);
    return solveRescaled(
      routine,
      system,
      identityView(precision, rows),
      minRcond,
      'For the pseudo-inverse, use pinv.',
    );
  });
}

/**
 * A⁻¹. To apply it to something, `solve` is faster and more accurate.
 *
 * @throws {SingularMatrixError} as `solve` does
 */
export function inv<A extends MatrixLike>(a: A, options?: SolveOptions): Matrix<ElementOf<A>> {
  const matrix = toSquare('inv', 'a', a);
  checkOptions('inv', options, ['minRcond']);
  return toMatrix(inverseOf('inv', matrix, readMinRcond('inv', options, matrix.precision.ulp)));
}
