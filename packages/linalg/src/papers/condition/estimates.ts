/** Norms and condition numbers that are estimated from a few evaluations of the caller's functions. */
import { addScaled } from '@mathkern/blas/internal';
import { ArgumentError, describe } from '@mathkern/core/internal';
import { estimateOneNorm, matrixNorm, rescale } from '@mathkern/lapack/internal';
import { LinAlgError } from '../../errors.js';
import { type Matrix, toList, toMatrix } from '../../matrix/matrix.js';
import { readSquare, readVector } from '../../operands.js';
import { readChoice, readInteger } from '../../options.js';
import type { DType, ElementOf, ElementOfDType, MatrixLike, VectorLike } from '../../types.js';
import {
  convertInto,
  DTYPES,
  type MatrixView,
  ownCopy,
  precisionOf,
  zeroView,
} from '../../views.js';
import { checkReal } from '../checks.js';

/** A square matrix that is known only by what it does. */
export interface LinearOperator<K extends DType = 'float64'> {
  order: number;
  /** B·x. */
  apply(x: ElementOfDType<K>[]): VectorLike;
  /** Bᴴ·x. */
  applyAdjoint(x: ElementOfDType<K>[]): VectorLike;
  /** A complex operator must say so. */
  dtype?: K;
}

/** The power method has converged when a step gains less than this, or after so many steps. */
const LEAST_GAIN = 1.01;
const MOST_POWER_STEPS = 20;

function checkFunction(routine: string, name: string, value: unknown): void {
  if (typeof value === 'function') return;
  throw new ArgumentError(routine, name, `must be a function, but is ${describe(value)}`);
}

/** A lower bound of ‖B‖₁ that is seldom far off, from at most 11 products (Higham, 1988). */
export function estimateNorm1<K extends DType = 'float64'>(operator: LinearOperator<K>): number {
  const routine = 'estimateNorm1';
  checkFunction(routine, 'operator.apply', operator?.apply);
  checkFunction(routine, 'operator.applyAdjoint', operator.applyAdjoint);
  const order = readInteger(routine, 'operator.order', operator.order);
  const precision = precisionOf(readChoice(routine, 'operator.dtype', operator.dtype, DTYPES));
  return estimateOneNorm(precision, order, (x, isAdjoint) => {
    const member = isAdjoint ? 'applyAdjoint' : 'apply';
    const image = readVector(routine, `${member}(x)`, operator[member](toList(x)), order);
    if (!precision.isComplex) checkReal(routine, `${member}(x)`, image);
    convertInto(image, x.asColumn());
  });
}

/** A fixed matrix without structure: the fractional parts of a quadratic sequence. */
function startingDirection({ precision, rows }: MatrixView): MatrixView {
  const z = zeroView(precision, rows, rows);
  for (let k = 0; k < z.data.length; k++) z.data[k] = ((Math.SQRT2 * (k + 1) ** 2) % 1) - 0.5;
  return z;
}

/**
 * Estimates the relative condition number of f at A, in the Frobenius norm, by the power method on
 * differences of f (Kenney and Laub). f must have a power series with real coefficients.
 */
export function condMatrixFunction<A extends MatrixLike>(
  f: (x: Matrix<ElementOf<A>>) => MatrixLike,
  a: A,
): number {
  const routine = 'condMatrixFunction';
  checkFunction(routine, 'f', f);
  const at = readSquare(routine, 'a', a);
  const { precision } = at;
  const normOf = (x: MatrixView): number => matrixNorm('frobenius', x);
  const evaluate = (x: MatrixView): MatrixView => {
    const value = readSquare(routine, 'f(x)', f(toMatrix<ElementOf<A>>(x)), at.rows);
    return ownCopy(precision.isComplex ? value : checkReal(routine, 'f(x)', value), precision);
  };
  const size = normOf(at);
  const value = evaluate(ownCopy(at));
  if (at.rows > 0 && normOf(value) === 0)
    throw new LinAlgError(routine, 'f(a) is zero, and so has no relative error');
  if (size === 0) return 0;
  const step = Math.sqrt(precision.ulp) * size;

  // The adjoint of the derivative L takes W to L(Wᴴ)ᴴ, so each half step is the same.
  let [direction, change] = [startingDirection(at), 0];
  for (let half = 0, before = 0; half < 2 * MOST_POWER_STEPS; half++) {
    rescale(direction, normOf(direction), step);
    addScaled(1, at, direction);
    const difference = evaluate(direction);
    addScaled(-1, value, difference);
    change = normOf(difference);
    if (change === 0) return 0;
    if (half % 2 === 1) {
      if (change <= LEAST_GAIN * before) break;
      before = change;
    }
    direction = ownCopy(difference.adjoint());
  }
  return change / normOf(value) / Math.sqrt(precision.ulp);
}
