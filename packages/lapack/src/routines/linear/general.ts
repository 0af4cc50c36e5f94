import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  staged,
  type Transpose,
  Z,
} from '@mathkern/core/internal';
import { factorLU, solveLU } from '../../general/lu.js';
import type { Info } from '../results.js';

/**
 * Overwrites the m×n matrix A with L and U, where A = P·L·U by partial pivoting. Row i was
 * exchanged with row `ipiv[i - 1]`. `info` = i > 0: U(i, i) is exactly zero.
 */
function getrf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'getrf');
  return (m: number, n: number, a: A, lda: number, ipiv: Int32Array): Info => {
    check.size('m', m);
    check.size('n', n);
    const matrix = check.matrix('a', a, m, n, lda);
    const pivots = check.integers('ipiv', ipiv, Math.min(m, n));
    return { info: staged([], [matrix], (lu) => factorLU(lu, pivots)) };
  };
}
export const sgetrf = /* @__PURE__ */ getrf(S);
export const dgetrf = /* @__PURE__ */ getrf(D);
export const cgetrf = /* @__PURE__ */ getrf(C);
export const zgetrf = /* @__PURE__ */ getrf(Z);

/** Overwrites B with the solution of op(A)·X = B, from the factors that `?getrf` gave. */
function getrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'getrs');
  return (
    trans: Transpose,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): Info => {
    const op = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const lu = check.matrix('a', a, n, n, lda);
    const pivots = check.integers('ipiv', ipiv, n);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    if (nrhs > 0) check.entries('ipiv', pivots, 1, n);
    solveLU(op, lu, pivots, rhs);
    return { info: 0 };
  };
}
export const sgetrs = /* @__PURE__ */ getrs(S);
export const dgetrs = /* @__PURE__ */ getrs(D);
export const cgetrs = /* @__PURE__ */ getrs(C);
export const zgetrs = /* @__PURE__ */ getrs(Z);

/**
 * Solves A·X = B. A and `ipiv` get the factors, as from `?getrf`, and B gets X.
 * `info` = i > 0: U(i, i) is exactly zero, and B is unchanged.
 */
function gesv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gesv');
  return (
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): Info => {
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = check.matrix('a', a, n, n, lda);
    const pivots = check.integers('ipiv', ipiv, n);
    return staged([], [matrix, check.matrix('b', b, n, nrhs, ldb)], (lu, x) => {
      const info = factorLU(lu, pivots);
      if (info === 0) solveLU('N', lu, pivots, x);
      return { info };
    });
  };
}
export const sgesv = /* @__PURE__ */ gesv(S);
export const dgesv = /* @__PURE__ */ gesv(D);
export const cgesv = /* @__PURE__ */ gesv(C);
export const zgesv = /* @__PURE__ */ gesv(Z);
