/** What the option letters mean, in views. */
import type { Checker, Matrix } from '@mathkern/core/internal';
import type { PackedTriangle } from '../level2/packed.js';
import { mirror, type Symmetry } from '../symmetry.js';
import { Triangle } from '../triangle.js';

export type Operation = 'N' | 'T' | 'C';

/** op(A) for a matrix or triangle. */
export function operate<A extends Matrix | Triangle | PackedTriangle>(
  operation: Operation,
  a: A,
): A {
  if (operation === 'N') return a;
  return (operation === 'T' ? a.transpose() : a.adjoint()) as A;
}

/** Checks a matrix whose op(·) has the given shape, and gives op(·). */
export function operand(
  check: Checker,
  operation: Operation,
  name: string,
  data: unknown,
  rows: number,
  cols: number,
  ld: number,
): Matrix {
  if (operation === 'N') return check.matrix(name, data, rows, cols, ld);
  return operate(operation, check.matrix(name, data, cols, rows, ld));
}

export function triangleOf(
  uplo: 'U' | 'L',
  diag: 'N' | 'U',
  a: Matrix,
  bandwidth?: number,
): Triangle {
  return new Triangle(a, uplo === 'U', diag === 'U', bandwidth);
}

/** The view of a symmetric or Hermitian matrix whose lower triangle is the stored one. */
export function storedAsLower(uplo: 'U' | 'L', symmetry: Symmetry, a: Matrix): Matrix {
  return uplo === 'L' ? a : mirror(symmetry, a);
}
