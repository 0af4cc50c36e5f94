/** The drivers for Hermitian A and positive definite B. */
import {
  C,
  type Checker,
  D,
  type FloatArray,
  type Matrix,
  type Precision,
  S,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { updatingPacked } from '../../storage/packed.js';
import type { DefiniteProblem } from '../../symmetric-eigen/definite.js';
import {
  definiteBandEigen,
  definiteEigen,
  solveWorkingPair,
} from '../../symmetric-eigen/definite-eigen.js';
import {
  byDivideAndConquer,
  byQRIteration,
  type HermitianEigenMethod,
} from '../../symmetric-eigen/reduced-problem.js';
import type { Info } from '../results.js';
import { checkPacked } from '../storage.js';
import {
  asLower,
  checkSelection,
  hermitianChecker,
  type Solver,
  solveAll,
  solveChosen,
  WITH_FAILURES,
  withUnpackedLower,
} from './arguments.js';
import { checkBandPair, checkProblem } from './definite-arguments.js';
import type { EigenJob, EigenRange, EigenvalueCount } from './types.js';

function checkFullPair(
  check: Checker,
  uplo: Uplo,
  n: number,
  a: unknown,
  lda: number,
  b: unknown,
  ldb: number,
): Matrix[] {
  const triangle = check.option('uplo', uplo, 'UL');
  check.size('n', n);
  return [
    asLower(triangle, check.matrix('a', a, n, n, lda)),
    asLower(triangle, check.matrix('b', b, n, n, ldb)),
  ];
}

function full<A extends FloatArray>(
  precision: Precision<A>,
  suffix: string,
  method: HermitianEigenMethod,
) {
  const check = hermitianChecker(precision, 'sy', suffix);
  return (
    itype: DefiniteProblem,
    jobz: EigenJob,
    uplo: Uplo,
    n: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    w: A,
  ): Info => {
    checkProblem(check, itype);
    const wantsVectors = check.option('jobz', jobz, 'NV') === 'V';
    const [left, right] = checkFullPair(check, uplo, n, a, lda, b, ldb);
    const vectors = check.optionalMatrix(wantsVectors, 'a', a, n, n, lda);
    return solveAll(method, check.reals.vector('w', w, n), vectors, (request) =>
      definiteEigen(itype, left, right, request),
    );
  };
}

/**
 * The ascending eigenvalues `w` of A·x = λ·B·x (`itype` = 1), A·B·x = λ·x (2) or B·A·x = λ·x (3), by QR
 * iteration. B gets its Cholesky factor. With `jobz` = 'V', A gets eigenvectors with Zᴴ·B·Z = I (for
 * type 3, Zᴴ·B⁻¹·Z = I). `info` = n + i: the leading minor of B of order i is not positive definite;
 * from 1 to n: an element is not finite, or no convergence.
 */
function sygv<A extends FloatArray>(precision: Precision<A>) {
  return full(precision, 'gv', byQRIteration);
}
export const ssygv = /* @__PURE__ */ sygv(S);
export const dsygv = /* @__PURE__ */ sygv(D);
export const chegv = /* @__PURE__ */ sygv(C);
export const zhegv = /* @__PURE__ */ sygv(Z);

/** `?sygv` by divide and conquer. */
function sygvd<A extends FloatArray>(precision: Precision<A>) {
  return full(precision, 'gvd', byDivideAndConquer);
}
export const ssygvd = /* @__PURE__ */ sygvd(S);
export const dsygvd = /* @__PURE__ */ sygvd(D);
export const chegvd = /* @__PURE__ */ sygvd(C);
export const zhegvd = /* @__PURE__ */ sygvd(Z);

/** `?sygv` for m chosen eigenvalues, as in `?syevx`, with the eigenvectors in Z. */
function sygvx<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'sy', 'gvx');
  return (
    itype: DefiniteProblem,
    jobz: EigenJob,
    range: EigenRange,
    uplo: Uplo,
    n: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    vl: number,
    vu: number,
    il: number,
    iu: number,
    abstol: number,
    w: A,
    z: A | null,
    ldz: number,
    ifail: Int32Array | null,
  ): EigenvalueCount => {
    checkProblem(check, itype);
    const wantsVectors = check.option('jobz', jobz, 'NV') === 'V';
    const kind = check.option('range', range, 'AVI');
    const [left, right] = checkFullPair(check, uplo, n, a, lda, b, ldb);
    const selection = checkSelection(check, kind, n, [vl, vu, il, iu, abstol]);
    return solveChosen(
      check,
      WITH_FAILURES,
      wantsVectors,
      n,
      selection,
      [w, z, ldz, ifail],
      (request) => definiteEigen(itype, left, right, request),
    );
  };
}
export const ssygvx = /* @__PURE__ */ sygvx(S);
export const dsygvx = /* @__PURE__ */ sygvx(D);
export const chegvx = /* @__PURE__ */ sygvx(C);
export const zhegvx = /* @__PURE__ */ sygvx(Z);

function packedSolver(
  check: Checker,
  itype: DefiniteProblem,
  uplo: Uplo,
  n: number,
  ap: unknown,
  bp: unknown,
): Solver {
  const triangle = check.option('uplo', uplo, 'UL');
  check.size('n', n);
  const [left, right] = [
    checkPacked(check, 'ap', ap, triangle, n),
    checkPacked(check, 'bp', bp, triangle, n),
  ];
  return (request) =>
    withUnpackedLower(left, (a) =>
      updatingPacked(right, (b) => solveWorkingPair(itype, a, asLower(triangle, b), request)),
    );
}

function packed<A extends FloatArray>(
  precision: Precision<A>,
  suffix: string,
  method: HermitianEigenMethod,
) {
  const check = hermitianChecker(precision, 'sp', suffix);
  return (
    itype: DefiniteProblem,
    jobz: EigenJob,
    uplo: Uplo,
    n: number,
    ap: A,
    bp: A,
    w: A,
    z: A | null,
    ldz: number,
  ): Info => {
    checkProblem(check, itype);
    const wantsVectors = check.option('jobz', jobz, 'NV') === 'V';
    const solve = packedSolver(check, itype, uplo, n, ap, bp);
    const values = check.reals.vector('w', w, n);
    return solveAll(method, values, check.optionalMatrix(wantsVectors, 'z', z, n, n, ldz), solve);
  };
}

/** `?sygv` for packed storage, with the eigenvectors in Z. */
function spgv<A extends FloatArray>(precision: Precision<A>) {
  return packed(precision, 'gv', byQRIteration);
}
export const sspgv = /* @__PURE__ */ spgv(S);
export const dspgv = /* @__PURE__ */ spgv(D);
export const chpgv = /* @__PURE__ */ spgv(C);
export const zhpgv = /* @__PURE__ */ spgv(Z);

/** `?sygvd` for packed storage, with the eigenvectors in Z. */
function spgvd<A extends FloatArray>(precision: Precision<A>) {
  return packed(precision, 'gvd', byDivideAndConquer);
}
export const sspgvd = /* @__PURE__ */ spgvd(S);
export const dspgvd = /* @__PURE__ */ spgvd(D);
export const chpgvd = /* @__PURE__ */ spgvd(C);
export const zhpgvd = /* @__PURE__ */ spgvd(Z);

/** `?sygvx` for packed storage. */
function spgvx<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'sp', 'gvx');
  return (
    itype: DefiniteProblem,
    jobz: EigenJob,
    range: EigenRange,
    uplo: Uplo,
    n: number,
    ap: A,
    bp: A,
    vl: number,
    vu: number,
    il: number,
    iu: number,
    abstol: number,
    w: A,
    z: A | null,
    ldz: number,
    ifail: Int32Array | null,
  ): EigenvalueCount => {
    checkProblem(check, itype);
    const wantsVectors = check.option('jobz', jobz, 'NV') === 'V';
    const kind = check.option('range', range, 'AVI');
    const solve = packedSolver(check, itype, uplo, n, ap, bp);
    const selection = checkSelection(check, kind, n, [vl, vu, il, iu, abstol]);
    return solveChosen(check, WITH_FAILURES, wantsVectors, n, selection, [w, z, ldz, ifail], solve);
  };
}
export const sspgvx = /* @__PURE__ */ spgvx(S);
export const dspgvx = /* @__PURE__ */ spgvx(D);
export const chpgvx = /* @__PURE__ */ spgvx(C);
export const zhpgvx = /* @__PURE__ */ spgvx(Z);

function band<A extends FloatArray>(
  precision: Precision<A>,
  suffix: string,
  method: HermitianEigenMethod,
) {
  const check = hermitianChecker(precision, 'sb', suffix);
  return (
    jobz: EigenJob,
    uplo: Uplo,
    n: number,
    ka: number,
    kb: number,
    ab: A,
    ldab: number,
    bb: A,
    ldbb: number,
    w: A,
    z: A | null,
    ldz: number,
  ): Info => {
    const wantsVectors = check.option('jobz', jobz, 'NV') === 'V';
    const [a, b] = checkBandPair(check, uplo, [n, ka, kb, ab, ldab, bb, ldbb]);
    const values = check.reals.vector('w', w, n);
    return solveAll(
      method,
      values,
      check.optionalMatrix(wantsVectors, 'z', z, n, n, ldz),
      (request) => definiteBandEigen(a, ka, b, kb, request),
    );
  };
}

/**
 * `?sygv` for A·x = λ·B·x with band matrices, `ka` ≥ `kb`, and the eigenvectors in Z. `bb` gets the
 * factor of `?pbstf`. `info` = n + i: its pivot i is not positive.
 */
function sbgv<A extends FloatArray>(precision: Precision<A>) {
  return band(precision, 'gv', byQRIteration);
}
export const ssbgv = /* @__PURE__ */ sbgv(S);
export const dsbgv = /* @__PURE__ */ sbgv(D);
export const chbgv = /* @__PURE__ */ sbgv(C);
export const zhbgv = /* @__PURE__ */ sbgv(Z);

/** `?sbgv` by divide and conquer. */
function sbgvd<A extends FloatArray>(precision: Precision<A>) {
  return band(precision, 'gvd', byDivideAndConquer);
}
export const ssbgvd = /* @__PURE__ */ sbgvd(S);
export const dsbgvd = /* @__PURE__ */ sbgvd(D);
export const chbgvd = /* @__PURE__ */ sbgvd(C);
export const zhbgvd = /* @__PURE__ */ sbgvd(Z);

/** `?sbgv` for m chosen eigenvalues. With `jobz` = 'V', Q gets the transformation to tridiagonal form. */
function sbgvx<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'sb', 'gvx');
  return (
    jobz: EigenJob,
    range: EigenRange,
    uplo: Uplo,
    n: number,
    ka: number,
    kb: number,
    ab: A,
    ldab: number,
    bb: A,
    ldbb: number,
    q: A | null,
    ldq: number,
    vl: number,
    vu: number,
    il: number,
    iu: number,
    abstol: number,
    w: A,
    z: A | null,
    ldz: number,
    ifail: Int32Array | null,
  ): EigenvalueCount => {
    const wantsVectors = check.option('jobz', jobz, 'NV') === 'V';
    const kind = check.option('range', range, 'AVI');
    const [a, b] = checkBandPair(check, uplo, [n, ka, kb, ab, ldab, bb, ldbb]);
    const basis = check.optionalMatrix(wantsVectors, 'q', q, n, n, ldq);
    const selection = checkSelection(check, kind, n, [vl, vu, il, iu, abstol]);
    return solveChosen(
      check,
      WITH_FAILURES,
      wantsVectors,
      n,
      selection,
      [w, z, ldz, ifail],
      (request) => definiteBandEigen(a, ka, b, kb, request, basis),
    );
  };
}
export const ssbgvx = /* @__PURE__ */ sbgvx(S);
export const dsbgvx = /* @__PURE__ */ sbgvx(D);
export const chbgvx = /* @__PURE__ */ sbgvx(C);
export const zhbgvx = /* @__PURE__ */ sbgvx(Z);
