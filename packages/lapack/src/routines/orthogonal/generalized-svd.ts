import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type Option,
  type Precision,
  S,
  staged,
  Z,
} from '@mathkern/core/internal';
import { generalizedSvd, recordSortingExchanges } from '../../gsvd/driver.js';
import { decomposeTriangularPair } from '../../gsvd/jacobi.js';
import { type MatrixPair, reducePairToTriangles } from '../../gsvd/preprocess.js';
import { setIdentity } from '../../householder/product.js';
import type { Info } from '../results.js';

const FACTORS = ['u', 'v', 'q'];

/** Each job is its factor's letter or one of `others`. */
const checkJobs = (check: Checker, jobs: string[], others: string): string[] =>
  FACTORS.map((name, i) => check.option(`job${name}`, jobs[i], name.toUpperCase() + others));

function checkFactors(
  check: Checker,
  jobs: string[],
  a: Matrix,
  b: Matrix,
  arrays: unknown[],
  lds: number[],
): MatrixPair {
  const [u, v, q] = [a.rows, b.rows, a.cols].map((order, i) =>
    check.optionalMatrix(jobs[i] !== 'N', FACTORS[i], arrays[i], order, order, lds[i]),
  );
  return { a, b, u, v, q };
}

const stagedPair = <R>(pair: MatrixPair, body: (pair: MatrixPair) => R): R =>
  staged([], [pair.a, pair.b, pair.u, pair.v, pair.q], (a, b, u, v, q) => body({ a, b, u, v, q }));

/**
 * Reduces the m×n matrix A and the p×n matrix B to the triangular forms Uᴴ·A·Q and Vᴴ·B·Q that
 * `?tgsja` takes. l is the rank of B and k + l that of A over B, where pivots up to `tola` and
 * `tolb` count as zero. `tau`, of length n, is not used.
 */
function ggsvp<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ggsvp');
  return (
    jobu: Option<'U' | 'N'>,
    jobv: Option<'V' | 'N'>,
    jobq: Option<'Q' | 'N'>,
    m: number,
    p: number,
    n: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    tola: number,
    tolb: number,
    u: A | null,
    ldu: number,
    v: A | null,
    ldv: number,
    q: A | null,
    ldq: number,
    tau: A,
  ): Info & { k: number; l: number } => {
    const jobs = checkJobs(check, [jobu, jobv, jobq], 'N');
    check.size('m', m);
    check.size('p', p);
    check.size('n', n);
    const [first, second] = [check.matrix('a', a, m, n, lda), check.matrix('b', b, p, n, ldb)];
    check.real('tola', tola);
    check.real('tolb', tolb);
    const pair = checkFactors(check, jobs, first, second, [u, v, q], [ldu, ldv, ldq]);
    check.vector('tau', tau, n);
    return { info: 0, ...stagedPair(pair, (x) => reducePairToTriangles(x, tola, tolb)) };
  };
}
export const sggsvp = /* @__PURE__ */ ggsvp(S);
export const dggsvp = /* @__PURE__ */ ggsvp(D);
export const cggsvp = /* @__PURE__ */ ggsvp(C);
export const zggsvp = /* @__PURE__ */ ggsvp(Z);

/**
 * The generalized SVD of a pair from `?ggsvp`, stored as by `?ggsvd`. The jobs 'U', 'V' and 'Q'
 * update a given factor, and 'I' starts from the identity. `info` = 1: no convergence in 40
 * cycles, or an element is not finite.
 */
function tgsja<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tgsja');
  return (
    jobu: Option<'U' | 'I' | 'N'>,
    jobv: Option<'V' | 'I' | 'N'>,
    jobq: Option<'Q' | 'I' | 'N'>,
    m: number,
    p: number,
    n: number,
    k: number,
    l: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    tola: number,
    tolb: number,
    alpha: A,
    beta: A,
    u: A | null,
    ldu: number,
    v: A | null,
    ldv: number,
    q: A | null,
    ldq: number,
  ): Info & { ncycle: number } => {
    const jobs = checkJobs(check, [jobu, jobv, jobq], 'IN');
    check.size('m', m);
    check.size('p', p);
    check.size('n', n);
    const [first, second] = [check.matrix('a', a, m, n, lda), check.matrix('b', b, p, n, ldb)];
    check.real('tola', tola);
    check.real('tolb', tolb);
    const [cosines, sines] = [
      check.reals.vector('alpha', alpha, n),
      check.reals.vector('beta', beta, n),
    ];
    const pair = checkFactors(check, jobs, first, second, [u, v, q], [ldu, ldv, ldq]);
    // k and l describe what the arrays hold, so they are checked after the arrays.
    check.integer('k', k, 0, Math.min(m, n));
    check.integer('l', l, 0, Math.min(p, n - k));
    for (const [i, factor] of [pair.u, pair.v, pair.q].entries())
      if (factor && jobs[i] === 'I') setIdentity(factor);
    const { isConverged, cycles } = stagedPair(pair, (x) =>
      decomposeTriangularPair(x, { k, l }, Math.min(tola, tolb), cosines, sines),
    );
    return { info: isConverged ? 0 : 1, ncycle: cycles };
  };
}
export const stgsja = /* @__PURE__ */ tgsja(S);
export const dtgsja = /* @__PURE__ */ tgsja(D);
export const ctgsja = /* @__PURE__ */ tgsja(C);
export const ztgsja = /* @__PURE__ */ tgsja(Z);

/**
 * The generalized SVD Uᴴ·A·Q = D₁·(0 R), Vᴴ·B·Q = D₂·(0 R) of the m×n matrix A and the p×n matrix
 * B. `alpha` and `beta` get the diagonals of D₁ and D₂. R, of order k + l, goes to the last
 * columns of A; its rows past m go to B, from row m − k + 1. Exchanging `alpha[i - 1]` with
 * `alpha[order[i - 1] - 1]` for i = 1, 2, … sorts it downwards. `info` = 1: no convergence, or an
 * element is not finite.
 */
function ggsvd<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ggsvd');
  return (
    jobu: Option<'U' | 'N'>,
    jobv: Option<'V' | 'N'>,
    jobq: Option<'Q' | 'N'>,
    m: number,
    n: number,
    p: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    alpha: A,
    beta: A,
    u: A | null,
    ldu: number,
    v: A | null,
    ldv: number,
    q: A | null,
    ldq: number,
    order: Int32Array,
  ): Info & { k: number; l: number } => {
    const jobs = checkJobs(check, [jobu, jobv, jobq], 'N');
    check.size('m', m);
    check.size('n', n);
    check.size('p', p);
    const [first, second] = [check.matrix('a', a, m, n, lda), check.matrix('b', b, p, n, ldb)];
    const [cosines, sines] = [
      check.reals.vector('alpha', alpha, n),
      check.reals.vector('beta', beta, n),
    ];
    const pair = checkFactors(check, jobs, first, second, [u, v, q], [ldu, ldv, ldq]);
    const exchanges = check.integers('order', order, n);
    const { k, l, isConverged } = stagedPair(pair, (x) => generalizedSvd(x, cosines, sines));
    recordSortingExchanges(cosines, k, Math.min(m, k + l), exchanges);
    return { info: isConverged ? 0 : 1, k, l };
  };
}
export const sggsvd = /* @__PURE__ */ ggsvd(S);
export const dggsvd = /* @__PURE__ */ ggsvd(D);
export const cggsvd = /* @__PURE__ */ ggsvd(C);
export const zggsvd = /* @__PURE__ */ ggsvd(Z);
