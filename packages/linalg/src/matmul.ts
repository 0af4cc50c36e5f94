import { multiply } from '@mathkern/blas/internal';
import type { Scalar } from '@mathkern/core';
import { ShapeError } from './errors.js';
import { toList, toMatrix } from './matrix/matrix.js';
import { type Operand, toOperand } from './matrix/sources.js';
import { checkFinite, checkResult, isAllFinite } from './operands.js';
import type { ElementOf, MatrixLike, Promoted, ShapedLike, VectorLike } from './types.js';
import { commonPrecision, inPrecision, type MatrixView, shapeText, zeroView } from './views.js';

type Product<A, B, T extends Scalar> = A extends VectorLike
  ? B extends VectorLike
    ? T
    : T[]
  : ShapedLike<B, T>;

/** A·B in an array of its own, for views of one precision. */
export function productOf(a: MatrixView, b: MatrixView): MatrixView {
  const c = zeroView(a.precision, a.rows, b.cols);
  multiply(1, a, b, 0, c);
  return c;
}

const described = ({ view, isVector }: Operand): string =>
  isVector ? `a vector of length ${view.rows}` : shapeText(view);

/**
 * The matrix product A·B. A 1-D array counts as a row on the left and as a column on the right, and
 * makes the result 1-D; two of them give their dot product, without conjugation.
 */
export function matmul<A extends MatrixLike | VectorLike, B extends MatrixLike | VectorLike>(
  a: A,
  b: B,
): Product<A, B, Promoted<ElementOf<A>, ElementOf<B>>>;
export function matmul(a: unknown, b: unknown): unknown {
  const left = toOperand('matmul', 'a', a);
  const right = toOperand('matmul', 'b', b);
  const rows = left.isVector ? left.view.transpose() : left.view;
  if (rows.cols !== right.view.rows)
    throw new ShapeError(
      'matmul',
      `inner sizes differ: a is ${described(left)} and b is ${described(right)}`,
    );
  const precision = commonPrecision(rows.precision, right.view.precision);
  const c = productOf(inPrecision(rows, precision), inPrecision(right.view, precision));
  // NaN and infinities always reach the product, so one look at it stands for three.
  if (c.size === 0 || !isAllFinite(c)) {
    checkFinite('matmul', 'a', left.view, left.isVector);
    checkFinite('matmul', 'b', right.view, right.isVector);
    checkResult('matmul', c);
  }
  if (left.isVector) return right.isVector ? c.get(0, 0) : toList(c.row(0));
  return right.isVector ? toList(c.column(0)) : toMatrix(c);
}
