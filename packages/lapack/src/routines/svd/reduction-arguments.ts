import { type Checker, type FloatArray, type Matrix, staged } from '@mathkern/core/internal';
import { type BidiagonalScalars, readBidiagonal } from '../../svd/bidiagonalize.js';
import type { Info } from '../results.js';

/** A routine with the arguments of `?gebrd`. */
export function bidiagonalizer<A extends FloatArray>(
  check: Checker,
  reduce: (a: Matrix, scalars: BidiagonalScalars) => void,
) {
  const { reals } = check;
  return (m: number, n: number, a: A, lda: number, d: A, e: A, tauq: A, taup: A): Info => {
    check.size('m', m);
    check.size('n', n);
    const order = Math.min(m, n);
    const matrix = check.matrix('a', a, m, n, lda);
    const diagonal = reals.vector('d', d, order);
    const offDiagonal = reals.vector('e', e, order - 1);
    const ofQ = check.vector('tauq', tauq, order);
    const ofP = check.vector('taup', taup, order);
    staged([], [matrix, ofQ, ofP], (reduced, left, right) => {
      reduce(reduced, { left, right });
      readBidiagonal(reduced, diagonal, offDiagonal);
    });
    return { info: 0 };
  };
}
