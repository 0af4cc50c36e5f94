/** Triangular solves that scale the right-hand side where the solution would overflow. */

import {
  addScaled,
  copy,
  fill,
  scratchCopy,
  solveTriangularVector,
  type Triangle,
} from '@mathkern/blas/internal';
import {
  div,
  im,
  isZero,
  neg,
  re,
  rounded,
  type Scalar,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { largestPart, maxAbs } from '../norms.js';
import { rangeForSums, rescale } from '../scaling.js';

/** Sizes by the larger part, since a modulus can overflow. */
const sizeOf = (x: Scalar): number => Math.max(Math.abs(re(x)), Math.abs(im(x)));

/** Forward substitution that shrinks x, by powers of two, before any step that could pass `limit`. */
function substituteWithCare(l: Triangle, x: Vector, limit: number): number {
  let total = 1;
  const shrink = (bound: number): void => {
    if (!(bound < 1 && bound > 0)) return;
    const factor = 2 ** Math.floor(Math.log2(bound));
    rescale(x, 1, factor);
    total *= factor;
  };
  shrink(limit / largestPart(x));
  for (let j = 0; j < l.order; j++) {
    const pivot = l.isUnit ? 1 : l.matrix.get(j, j);
    if (isZero(pivot)) {
      // From here on, x is a null vector.
      fill(x, 0);
      x.set(j, 1);
      total = 0;
    } else {
      shrink(sizeOf(pivot) * Math.max(1, limit / sizeOf(x.get(j))));
      x.set(j, div(x.get(j), pivot));
    }
    const end = Math.min(l.order, j + 1 + l.bandwidth);
    const [column, rest] = [l.matrix.column(j, j + 1, end), x.slice(j + 1, end)];
    shrink(1 / ((sizeOf(x.get(j)) / limit) * largestPart(column) + largestPart(rest) / limit));
    addScaled(neg(x.get(j)), column, rest);
  }
  return rounded(x.precision, total);
}

/**
 * Overwrites b with the x of T·x = s·b, for a scale s in [0, 1] that keeps x below about ulp / tiny.
 * If T is singular, s is 0 and x is a null vector. The plain solve is tried first.
 *
 * @returns s
 */
export function solveTriangularScaled(t: Triangle, b: Vector): number {
  const limit = rangeForSums(b.precision).most;
  return withScratch(() => {
    const x = scratchCopy(b);
    solveTriangularVector(t, x);
    if (maxAbs(x) <= limit) {
      copy(x, b);
      return 1;
    }
    return t.isUpper
      ? substituteWithCare(t.reverse(), b.reverse(), limit)
      : substituteWithCare(t, b, limit);
  });
}
