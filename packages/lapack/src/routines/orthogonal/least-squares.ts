import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  staged,
  Z,
} from '@mathkern/core/internal';
import { solveByCompleteOrthogonal } from '../../least-squares/complete-orthogonal.js';
import { solveEqualityConstrained, solveGaussMarkov } from '../../least-squares/constrained.js';
import { solveFullRank } from '../../least-squares/full-rank.js';
import type { Info } from '../results.js';
import { type Adjoint, checkAdjoint } from './families.js';

/**
 * Solves op(A)·X = B for an m×n matrix A of full rank: by least squares if there are more
 * equations than unknowns, and otherwise with the least norm. B has max(m, n) rows and gets X,
 * over rows whose norm is that of the residual. A gets its QR or LQ factors. `info` = i > 0:
 * element (i, i) of the triangular factor is exactly zero, and B is unchanged.
 */
function gels<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gels');
  return (
    trans: Adjoint,
    m: number,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
  ): Info => {
    const isAdjoint = checkAdjoint(check, trans);
    check.size('m', m);
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = check.matrix('a', a, m, n, lda);
    const rhs = check.matrix('b', b, Math.max(m, n), nrhs, ldb);
    return {
      info: staged([], [matrix, rhs], (factors, x) => solveFullRank(factors, x, isAdjoint)),
    };
  };
}
export const sgels = /* @__PURE__ */ gels(S);
export const dgels = /* @__PURE__ */ gels(D);
export const cgels = /* @__PURE__ */ gels(C);
export const zgels = /* @__PURE__ */ gels(Z);

/**
 * Minimizes ‖B − A·X‖ with the least ‖X‖, by a complete orthogonal factorization of the m×n matrix
 * A. `rank` is the order of the largest leading triangle whose estimated condition is at most
 * 1/`rcond`. B has max(m, n) rows and gets X. `jpvt` is as in `?geqp3`.
 */
function gelsy<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gelsy');
  return (
    m: number,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    jpvt: Int32Array,
    rcond: number,
  ): Info & { rank: number } => {
    check.size('m', m);
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = check.matrix('a', a, m, n, lda);
    const rhs = check.matrix('b', b, Math.max(m, n), nrhs, ldb);
    const pivots = check.integers('jpvt', jpvt, n);
    check.real('rcond', rcond);
    if (Number.isNaN(rcond)) check.fail('rcond', 'a number other than NaN', rcond);
    const rank = staged([], [matrix, rhs], (factors, x) =>
      solveByCompleteOrthogonal(factors, x, pivots, rcond),
    );
    return { info: 0, rank };
  };
}
export const sgelsy = /* @__PURE__ */ gelsy(S);
export const dgelsy = /* @__PURE__ */ gelsy(D);
export const cgelsy = /* @__PURE__ */ gelsy(C);
export const zgelsy = /* @__PURE__ */ gelsy(Z);

/**
 * Minimizes ‖c − A·x‖ subject to B·x = d, where A is m×n, B is p×n and p ≤ n ≤ m + p. A, B, c and
 * d are overwritten; the elements of c after the first n − p have the norm of the residual. `info`
 * = 1: the rows of B are dependent; 2: the columns of A over B are.
 */
function gglse<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gglse');
  return (
    m: number,
    n: number,
    p: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    c: A,
    d: A,
    x: A,
  ): Info => {
    check.size('m', m);
    check.size('n', n);
    check.integer('p', p, Math.max(0, n - m), n);
    const operands = [
      check.matrix('a', a, m, n, lda),
      check.matrix('b', b, p, n, ldb),
      check.vector('c', c, m),
      check.vector('d', d, p),
      check.vector('x', x, n),
    ] as const;
    return { info: staged([], operands, solveEqualityConstrained) };
  };
}
export const sgglse = /* @__PURE__ */ gglse(S);
export const dgglse = /* @__PURE__ */ gglse(D);
export const cgglse = /* @__PURE__ */ gglse(C);
export const zgglse = /* @__PURE__ */ gglse(Z);

/**
 * Minimizes ‖y‖ subject to d = A·x + B·y, where A is n×m, B is n×p and m ≤ n ≤ m + p. A, B and d
 * are overwritten. `info` = 1: the rows of A beside B are dependent; 2: the columns of A are.
 */
function ggglm<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ggglm');
  return (
    n: number,
    m: number,
    p: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    d: A,
    x: A,
    y: A,
  ): Info => {
    check.size('n', n);
    check.integer('m', m, 0, n);
    check.integer('p', p, n - m);
    const operands = [
      check.matrix('a', a, n, m, lda),
      check.matrix('b', b, n, p, ldb),
      check.vector('d', d, n),
      check.vector('x', x, m),
      check.vector('y', y, p),
    ] as const;
    return { info: staged([], operands, solveGaussMarkov) };
  };
}
export const sggglm = /* @__PURE__ */ ggglm(S);
export const dggglm = /* @__PURE__ */ ggglm(D);
export const cggglm = /* @__PURE__ */ ggglm(C);
export const zggglm = /* @__PURE__ */ ggglm(Z);
