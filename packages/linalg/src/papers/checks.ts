/** Checks of arguments and of ranks that several of these functions share. */
import { expandSymmetric, upper } from '@mathkern/blas/internal';
import { ArgumentError, D, describe, type Precision, staged } from '@mathkern/core/internal';
import {
  factorQR,
  maxAbs,
  reciprocalCondition,
  rescale,
  scratchTau,
  triangularFactors,
  triangularNorm,
} from '@mathkern/lapack/internal';
import { ShapeError, SingularMatrixError } from '../errors.js';
import { readVector } from '../operands.js';
import { type MatrixView, ownCopy, shapeText, zeroView } from '../views.js';

export function readNumber(routine: string, name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw new ArgumentError(routine, name, `must be a finite number, but is ${describe(value)}`);
}

export function checkReal(routine: string, name: string, a: MatrixView): MatrixView {
  if (!a.precision.isComplex) return a;
  throw new ArgumentError(routine, name, 'must be real, but is complex');
}

/** A copy of a finite real vector, in double precision. */
export function readReals(
  routine: string,
  name: string,
  value: unknown,
  length?: number,
): Float64Array {
  const column = checkReal(routine, name, readVector(routine, name, value, length));
  return ownCopy(column, D).data as Float64Array;
}

/** A block with so many columns. `[]` has no columns to count, and passes for an empty one. */
export function withWidth(routine: string, name: string, a: MatrixView, cols: number): MatrixView {
  if (a.cols === cols) return a;
  if (a.rows === 0 && a.cols === 0) return zeroView(a.precision, 0, cols);
  throw new ShapeError(routine, `${name} must have ${cols} columns, but is ${shapeText(a)}`);
}

export function checkNotWide(routine: string, name: string, a: MatrixView): MatrixView {
  if (a.rows >= a.cols) return a;
  throw new ShapeError(routine, `${name} must not be wide, but is ${shapeText(a)}`);
}

/** A copy of the Hermitian matrix that the lower triangle of `a` stands for. */
export function wholeHermitian(a: MatrixView, precision: Precision = a.precision): MatrixView {
  const whole = ownCopy(a, precision);
  expandSymmetric('hermitian', whole, whole);
  return whole;
}

/** Divides each column by its largest element. */
function equilibrateColumns(a: MatrixView): MatrixView {
  for (let j = 0; j < a.cols; j++) rescale(a.column(j), maxAbs(a.column(j)) || 1, 1);
  return a;
}

/** Refuses an upper triangle that is singular to working precision. */
export function checkConditioned(routine: string, problem: string, r: MatrixView): void {
  const rcond = staged([r], [], (t) =>
    reciprocalCondition(triangularFactors(upper(t)), 'one', triangularNorm('one', upper(t))),
  );
  if (!(rcond > r.cols * r.precision.ulp)) throw new SingularMatrixError(routine, problem, rcond);
}

/** Refuses the R of a matrix whose columns are dependent, whatever their units. */
export const checkTriangularRank = (routine: string, problem: string, r: MatrixView): void =>
  checkConditioned(routine, problem, equilibrateColumns(ownCopy(r)));

/** Refuses a matrix whose columns are dependent, whatever the sizes of its rows and columns. */
export function checkColumnRank(routine: string, problem: string, a: MatrixView): void {
  if (a.rows < a.cols) throw new SingularMatrixError(routine, problem);
  const even = ownCopy(a);
  equilibrateColumns(even.transpose());
  staged([], [equilibrateColumns(even)], (work) => factorQR(work, scratchTau(work)));
  checkConditioned(routine, problem, even.rowRange(0, a.cols));
}
