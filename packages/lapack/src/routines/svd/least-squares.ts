/** Least squares by the SVD. */
import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  staged,
  Z,
} from '@mathkern/core/internal';
import type { SvdMethod } from '../../svd/bidiagonal-svd.js';
import { type SvdSolveResult, solveLeastSquaresBySvd } from '../../svd/least-squares.js';

export type { SvdSolveResult };

function solver<A extends FloatArray>(check: Checker, method: SvdMethod) {
  return (
    m: number,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    s: A,
    rcond: number,
  ): SvdSolveResult => {
    check.size('m', m);
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = check.matrix('a', a, m, n, lda);
    const sides = check.matrix('b', b, Math.max(m, n), nrhs, ldb);
    const values = check.reals.vector('s', s, Math.min(m, n));
    check.real('rcond', rcond);
    if (Number.isNaN(rcond)) check.fail('rcond', 'a number', rcond);
    return staged([], [matrix, sides], (work, x) =>
      solveLeastSquaresBySvd(work, x, values, rcond, method),
    );
  };
}

/**
 * Overwrites B with the X of least norm that minimizes ‖A·X − B‖, by QR iteration. Singular values up
 * to `rcond`·`s[0]` count as zero; a negative `rcond` means the roundoff. The first min(m, n) rows of
 * A become its right singular vectors. `info` > 0: A is not finite, or the SVD did not converge.
 */
function gelss<A extends FloatArray>(precision: Precision<A>) {
  return solver<A>(checker(precision, 'gelss'), 'qr-iteration');
}
export const sgelss = /* @__PURE__ */ gelss(S);
export const dgelss = /* @__PURE__ */ gelss(D);
export const cgelss = /* @__PURE__ */ gelss(C);
export const zgelss = /* @__PURE__ */ gelss(Z);

/**
 * Overwrites B with the X of least norm that minimizes ‖A·X − B‖, by divide and conquer. Singular
 * values up to `rcond`·`s[0]` count as zero; a negative `rcond` means the roundoff. A is destroyed.
 * `info` > 0: A is not finite, or the SVD did not converge.
 */
function gelsd<A extends FloatArray>(precision: Precision<A>) {
  return solver<A>(checker(precision, 'gelsd'), 'divide-and-conquer');
}
export const sgelsd = /* @__PURE__ */ gelsd(S);
export const dgelsd = /* @__PURE__ */ gelsd(D);
export const cgelsd = /* @__PURE__ */ gelsd(C);
export const zgelsd = /* @__PURE__ */ gelsd(Z);
