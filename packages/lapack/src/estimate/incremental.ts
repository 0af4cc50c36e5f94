/** Incremental estimates of the extreme singular values of a growing triangle (Bischof, 1990). */
import { dot, scale } from '@mathkern/blas/internal';
import {
  abs,
  type Matrix,
  mul,
  type Scalar,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { phaseOf } from '../phase.js';
import { triangularSvd2x2 } from '../small/triangular-svd-2x2.js';

export type Extreme = 'largest' | 'smallest';

/**
 * For a unit x with ‖xᴴ·R‖ = `size`, and R extended by the column (w, γ): the unit (s·x, c) that
 * makes that norm extreme. (s, c) is a left singular vector of [size, xᴴ·w; 0, γ].
 */
export function extendSingularEstimate(
  extreme: Extreme,
  x: Vector,
  size: number,
  w: Vector,
  gamma: Scalar,
): { size: number; s: Scalar; c: Scalar } {
  const alpha = dot(x.conjugate(), w);
  const svd = triangularSvd2x2(Math.abs(size), abs(alpha), abs(gamma));
  const [value, s, c] =
    extreme === 'largest'
      ? [svd.larger, svd.cosLeft, svd.sinLeft]
      : [svd.smaller, -svd.sinLeft, svd.cosLeft];
  return { size: Math.abs(value), s: mul(s, phaseOf(alpha)), c: mul(c, phaseOf(gamma)) };
}

/** The order of the largest leading triangle of R whose estimated condition is at most 1/`rcond`. */
export function wellConditionedOrder(r: Matrix, rcond: number): number {
  const order = Math.min(r.rows, r.cols);
  if (order === 0 || abs(r.get(0, 0)) === 0) return 0;
  return withScratch(() => {
    const tracker = (extreme: Extreme): ((j: number) => number) => {
      const x = uninitializedVector(r.precision, order);
      x.set(0, 1);
      let size = abs(r.get(0, 0));
      return (j) => {
        const known = x.slice(0, j);
        const next = extendSingularEstimate(extreme, known, size, r.column(j, 0, j), r.get(j, j));
        scale(next.s, known);
        x.set(j, next.c);
        size = next.size;
        return size;
      };
    };
    const [largest, smallest] = [tracker('largest'), tracker('smallest')];
    for (let j = 1; j < order; j++) {
      const [most, least] = [largest(j), smallest(j)];
      if (!(least > 0 && least >= rcond * most)) return j;
    }
    return order;
  });
}
