/** The matrix cosine and sine, with the optional shift and balancing that make A smaller first. */
import { scale } from '@mathkern/blas/internal';
import { D, type Scalar, staged, Vector } from '@mathkern/core/internal';
import { balanceMatrix, matrixNorm } from '@mathkern/lapack/internal';
import { type Matrix, toMatrix } from '../../matrix/matrix.js';
import { checkResult, readSquare } from '../../operands.js';
import { checkOptions, readFlag } from '../../options.js';
import type { ElementOf, MatrixLike } from '../../types.js';
import { inPrecision, type MatrixView, ownCopy } from '../../views.js';
import { inDouble, scaleColumns, shiftDiagonal } from '../blocks.js';
import { cosine, cosineAndSine, sine } from './double-angle.js';

export interface TrigonometricOptions {
  /** Whether to shift A by a multiple of π and to balance it, where that lowers its norm; false. */
  preprocess?: boolean;
}

export interface CosineAndSine<T extends Scalar = number> {
  cos: Matrix<T>;
  sin: Matrix<T>;
}

const sizeOf = (a: MatrixView): number => matrixNorm('infinity', a);

/** f(A) = (−1)^turns·S·f(S⁻¹·(A − turns·π·I)·S)·S⁻¹, for both functions and any diagonal S. */
function preprocessed(a: MatrixView, evaluate: (a: MatrixView) => MatrixView[]): MatrixView[] {
  let mean = 0;
  for (let i = 0; i < a.rows; i++) mean += a.real(i, i) / (a.rows * Math.PI);
  const { turns, shifted } = [0, Math.floor(mean), Math.ceil(mean)]
    .map((turns) => ({ turns, shifted: shiftDiagonal(ownCopy(a), -turns * Math.PI) }))
    .reduce((best, next) => (sizeOf(next.shifted) < sizeOf(best.shifted) ? next : best));

  const [balanced, scales] = [ownCopy(shifted), Vector.zeros(D, a.rows)];
  staged([], [balanced, scales], (b, s) => balanceMatrix(b, { permute: false, scale: true }, s));
  const isBalanced = sizeOf(balanced) < sizeOf(shifted);
  const values = evaluate(isBalanced ? balanced : shifted);
  for (const value of values) {
    if (turns % 2 !== 0) scale(-1, value);
    if (!isBalanced) continue;
    scaleColumns(value.transpose(), (i) => scales.real(i));
    scaleColumns(value, (j) => 1 / scales.real(j));
  }
  return values;
}

/** The degrees are chosen for double precision, so single precision is computed in that too. */
function evaluated<T extends Scalar>(
  routine: string,
  method: typeof cosine,
  a: unknown,
  options?: TrigonometricOptions,
): Matrix<T>[] {
  const view = readSquare(routine, 'a', a);
  checkOptions(routine, options, ['preprocess']);
  const wide = inPrecision(view, inDouble(view.precision));
  const values = readFlag(routine, 'preprocess', options?.preprocess, false)
    ? preprocessed(wide, (smaller) => method(routine, smaller))
    : method(routine, wide);
  return values.map((value) => toMatrix(checkResult(routine, inPrecision(value, view.precision))));
}

/** The matrix cosine, I − A²/2! + A⁴/4! − … */
export function cosm<A extends MatrixLike>(
  a: A,
  options?: TrigonometricOptions,
): Matrix<ElementOf<A>> {
  return evaluated<ElementOf<A>>('cosm', cosine, a, options)[0];
}

/** The matrix sine, A − A³/3! + A⁵/5! − … */
export function sinm<A extends MatrixLike>(
  a: A,
  options?: TrigonometricOptions,
): Matrix<ElementOf<A>> {
  return evaluated<ElementOf<A>>('sinm', sine, a, options)[0];
}

/** The matrix cosine and sine, from shared powers of A. */
export function cosSinm<A extends MatrixLike>(
  a: A,
  options?: TrigonometricOptions,
): CosineAndSine<ElementOf<A>> {
  const [cos, sin] = evaluated<ElementOf<A>>('cosSinm', cosineAndSine, a, options);
  return { cos, sin };
}
