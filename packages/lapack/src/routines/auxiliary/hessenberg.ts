/** Steps of the Hessenberg reduction, of its QR iteration and of inverse iteration. */
import { copy } from '@mathkern/blas/internal';
import {
  C,
  type Checker,
  checker,
  complex,
  D,
  type FloatArray,
  Matrix,
  type Precision,
  S,
  type Scalar,
  staged,
  Z,
} from '@mathkern/core/internal';
import {
  reduceHessenbergPanel,
  reduceToHessenbergUnblocked,
} from '../../nonsymmetric/hessenberg.js';
import { iterateToSchurForm } from '../../nonsymmetric/qr/hessenberg-schur.js';
import { iterateSingleBulge } from '../../nonsymmetric/qr/single-bulge.js';
import { iterateInversely } from '../../nonsymmetric/vectors/inverse-iteration.js';
import {
  checkActiveRange,
  type EigenvalueArrays,
  hessenbergRoutine,
  takeSpectrum,
} from '../nonsymmetric/arguments.js';
import type { Info } from '../results.js';

/** `?gehrd` with one reflector at a time. It sets only entries `ilo` to `ihi` − 1 of `tau`. */
function gehd2<A extends FloatArray>(precision: Precision<A>) {
  return hessenbergRoutine<A>(checker(precision, 'gehd2'), (a, range, tau) =>
    staged([], [a, tau], (matrix, factors) => reduceToHessenbergUnblocked(matrix, range, factors)),
  );
}
export const sgehd2 = /* @__PURE__ */ gehd2(S);
export const dgehd2 = /* @__PURE__ */ gehd2(D);
export const cgehd2 = /* @__PURE__ */ gehd2(C);
export const zgehd2 = /* @__PURE__ */ gehd2(Z);

/**
 * Reduces the first nb columns of the n×(n − k + 1) matrix A to zero below the k-th subdiagonal, by a
 * similarity with Q = I − V·T·Vᴴ. It leaves V in those columns, and gives the upper triangular T and
 * Y = A·V·T, with which the caller updates the other columns.
 */
function lahrd<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lahrd');
  return (
    n: number,
    k: number,
    nb: number,
    a: A,
    lda: number,
    tau: A,
    t: A,
    ldt: number,
    y: A,
    ldy: number,
  ): void => {
    check.size('n', n);
    if (n <= 1) return;
    check.integer('k', k, 0, n);
    check.integer('nb', nb, 0, n - k);
    const matrix = check.matrix('a', a, n, n - k + 1, lda);
    const outputs = [
      check.vector('tau', tau, nb),
      check.matrix('t', t, nb, nb, ldt),
      check.matrix('y', y, n, nb, ldy),
    ] as const;
    staged([], [matrix, ...outputs], reduceHessenbergPanel);
  };
}
export const slahrd = /* @__PURE__ */ lahrd(S);
export const dlahrd = /* @__PURE__ */ lahrd(D);
export const clahrd = /* @__PURE__ */ lahrd(C);
export const zlahrd = /* @__PURE__ */ lahrd(Z);

/**
 * Eigenvalues `ilo` to `ihi` of an upper Hessenberg H, by the QR algorithm with a double shift, or if H
 * is complex a single one. With `wantt` those rows get their Schur form; with `wantz` rows `iloz` to
 * `ihiz` of Z are multiplied by the similarity.
 *
 * If `info` > 0, eigenvalues `ilo` to `info` did not converge, or H is not finite; they are NaN.
 */
function lahqr<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'lahqr');
  type Rest = [iloz: number, ihiz: number, z: A | null, ldz: number];
  return (
    wantt: boolean,
    wantz: boolean,
    n: number,
    ilo: number,
    ihi: number,
    h: A,
    ldh: number,
    ...rest: [...EigenvalueArrays<A, T>, ...Rest]
  ): Info => {
    check.boolean('wantt', wantt);
    check.boolean('wantz', wantz);
    check.size('n', n);
    const range = checkActiveRange(check, n, ilo, ihi);
    const matrix = check.matrix('h', h, n, n, ldh);
    const [values, iloz, ihiz, z, ldz] = takeSpectrum<Rest>(check, n, rest);
    if (wantz) {
      check.integer('iloz', iloz, 1, ilo);
      check.integer('ihiz', ihiz, ihi, n);
    }
    const vectors =
      check.optionalMatrix(wantz, 'z', z, n, n, ldz)?.rowRange(iloz - 1, ihiz) ?? null;
    return { info: iterateToSchurForm(matrix, range, wantt, vectors, values, iterateSingleBulge) };
  };
}
export const slahqr = /* @__PURE__ */ lahqr(S);
export const dlahqr = /* @__PURE__ */ lahqr(D);
export const clahqr = /* @__PURE__ */ lahqr(C);
export const zlahqr = /* @__PURE__ */ lahqr(Z);

/** Checks what both kinds of `?laein` start with. */
function inverseIterationOn(
  check: Checker,
  rightv: boolean,
  noinit: boolean,
  n: number,
  h: unknown,
  ldh: number,
) {
  check.boolean('rightv', rightv);
  check.boolean('noinit', noinit);
  check.size('n', n);
  const matrix = check.matrix('h', h, n, n, ldh);
  return (value: Scalar, vector: Matrix, eps3: number, smlnum: number): Info => {
    check.real('eps3', eps3);
    check.real('smlnum', smlnum);
    const options = { hasStart: !noinit, perturbation: eps3, underflow: smlnum };
    return {
      info: iterateInversely(matrix, rightv ? 'right' : 'left', value, vector, options) ? 0 : 1,
    };
  };
}

/**
 * A right or left eigenvector `vr` + i·`vi` of a real upper Hessenberg H for the eigenvalue `wr` + i·`wi`,
 * by inverse iteration, from the vector given unless `noinit`. `eps3` replaces zero pivots. The workspace
 * `b` and `bignum` are not used. `info` is 1 if the iteration did not converge.
 */
function realLaein<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laein');
  return (
    rightv: boolean,
    noinit: boolean,
    n: number,
    h: A,
    ldh: number,
    wr: number,
    wi: number,
    vr: A,
    vi: A | null,
    _b: A | null,
    _ldb: number,
    eps3: number,
    smlnum: number,
    _bignum: number,
  ): Info => {
    const iterate = inverseIterationOn(check, rightv, noinit, n, h, ldh);
    check.real('wr', wr);
    check.real('wi', wi);
    const parts = [check.vector('vr', vr, n), ...(wi === 0 ? [] : [check.vector('vi', vi, n)])];
    const vector = Matrix.zeros(precision, n, parts.length);
    for (const [j, part] of parts.entries()) copy(part, vector.column(j));
    const result = iterate(complex(wr, wi), vector, eps3, smlnum);
    for (const [j, part] of parts.entries()) copy(vector.column(j), part);
    return result;
  };
}
export const slaein = /* @__PURE__ */ realLaein(S);
export const dlaein = /* @__PURE__ */ realLaein(D);

/**
 * A right or left eigenvector `v` of a complex upper Hessenberg H for the eigenvalue `w`, by inverse
 * iteration, from the vector given unless `noinit`. `eps3` replaces zero pivots. The workspace `b` is
 * not used. `info` is 1 if the iteration did not converge.
 */
function complexLaein<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laein');
  return (
    rightv: boolean,
    noinit: boolean,
    n: number,
    h: A,
    ldh: number,
    w: Scalar,
    v: A,
    _b: A | null,
    _ldb: number,
    eps3: number,
    smlnum: number,
  ): Info => {
    const iterate = inverseIterationOn(check, rightv, noinit, n, h, ldh);
    check.scalar('w', w);
    return iterate(w, check.vector('v', v, n).asColumn(), eps3, smlnum);
  };
}
export const claein = /* @__PURE__ */ complexLaein(C);
export const zlaein = /* @__PURE__ */ complexLaein(Z);
