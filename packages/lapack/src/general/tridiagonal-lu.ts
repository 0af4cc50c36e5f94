/** LU with partial pivoting of a tridiagonal matrix. */

import type { Operation } from '@mathkern/blas/internal';
import { INT32, type Matrix, uninitializedVector, type Vector } from '@mathkern/core/internal';
import * as kernels from '../generated/tridiagonal-systems.js';
import { spoilIfInfinite } from '../systems/infinite-pivots.js';

export interface Tridiagonal {
  readonly below: Vector;
  readonly diagonal: Vector;
  readonly above: Vector;
}

/** The multipliers are `below`; U has the other two diagonals and a `second` one above. */
export interface TridiagonalLU extends Tridiagonal {
  readonly second: Vector;
  /** Row k was exchanged with row `pivots[k]`, counted from 1: itself or the next. */
  readonly pivots: Vector;
}

/** Scratch room for the factors of `t`, which they will overwrite. */
export const withRoomForLU = (t: Tridiagonal): TridiagonalLU => ({
  ...t,
  second: uninitializedVector(t.above.precision, Math.max(0, t.above.length - 1)),
  pivots: uninitializedVector(INT32, t.diagonal.length),
});

/** @returns 0, or the position from 1 of the first zero on the diagonal of U. */
export function factorTridiagonalLU({
  below,
  diagonal,
  above,
  second,
  pivots,
}: TridiagonalLU): number {
  return diagonal.length === 0
    ? 0
    : kernels.factorGeneral(below, diagonal, above, second, pivots) | 0;
}

/** B ← op(A)⁻¹·B. */
export function solveTridiagonalLU(operation: Operation, lu: TridiagonalLU, b: Matrix): void {
  if (b.size === 0) return;
  spoilIfInfinite(lu.diagonal, b);
  const read = (x: Vector): Vector => (operation === 'C' ? x.conjugate() : x);
  if (operation === 'N') {
    kernels.eliminate(lu.below, lu.pivots, false, b);
    kernels.substitute(
      lu.diagonal.reverse(),
      lu.above.reverse(),
      lu.second.reverse(),
      b.reverseRows(),
    );
  } else {
    kernels.substitute(read(lu.diagonal), read(lu.above), read(lu.second), b);
    kernels.eliminate(read(lu.below), lu.pivots, true, b);
  }
}
