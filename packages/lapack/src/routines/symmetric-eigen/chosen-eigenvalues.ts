/** The drivers that compute a range of eigenvalues. */
import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import {
  hermitianBandEigen,
  hermitianEigen,
  solveWorkingMatrix,
  tridiagonalEigen,
} from '../../symmetric-eigen/eigen.js';
import { checkPacked } from '../storage.js';
import {
  asLower,
  type Chooser,
  checkHermitianBand,
  checkSelection,
  checkTridiagonal,
  hermitianChecker,
  solveChosen,
  WITH_FAILURES,
  WITH_SUPPORTS,
  withUnpackedLower,
} from './arguments.js';
import type { EigenJob, EigenRange, EigenvalueCount } from './types.js';

type Failures = [ifail: Int32Array | null];
type Supports = [isuppz: Int32Array | null];

/** These types give the last argument its own name in each driver. */
type FullDriver<A, Last extends unknown[]> = (
  jobz: EigenJob,
  range: EigenRange,
  uplo: Uplo,
  n: number,
  a: A,
  lda: number,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  abstol: number,
  w: A,
  z: A | null,
  ldz: number,
  ...last: Last
) => EigenvalueCount;

type TridiagonalDriver<A, Last extends unknown[]> = (
  jobz: EigenJob,
  range: EigenRange,
  n: number,
  d: A,
  e: A,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  abstol: number,
  w: A,
  z: A | null,
  ldz: number,
  ...last: Last
) => EigenvalueCount;

function full<A extends FloatArray>(precision: Precision<A>, suffix: string, chooser: Chooser) {
  const check = hermitianChecker(precision, 'sy', suffix);
  return (
    jobz: EigenJob,
    range: EigenRange,
    uplo: Uplo,
    n: number,
    a: A,
    lda: number,
    vl: number,
    vu: number,
    il: number,
    iu: number,
    abstol: number,
    w: A,
    z: A | null,
    ldz: number,
    report: Int32Array | null,
  ): EigenvalueCount => {
    const wantsVectors = check.option('jobz', jobz, 'NV') === 'V';
    const kind = check.option('range', range, 'AVI');
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const matrix = asLower(triangle, check.matrix('a', a, n, n, lda));
    const selection = checkSelection(check, kind, n, [vl, vu, il, iu, abstol]);
    return solveChosen(check, chooser, wantsVectors, n, selection, [w, z, ldz, report], (request) =>
      hermitianEigen(matrix, request),
    );
  };
}

/**
 * m chosen eigenvalues `w` of a symmetric or Hermitian A, ascending, by bisection, and with `jobz` =
 * 'V' their vectors Z by inverse iteration. `info` > 0: that many vectors did not converge, and
 * `ifail` lists them.
 */
function syevx<A extends FloatArray>(precision: Precision<A>): FullDriver<A, Failures> {
  return full(precision, 'evx', WITH_FAILURES);
}
export const ssyevx = /* @__PURE__ */ syevx(S);
export const dsyevx = /* @__PURE__ */ syevx(D);
export const cheevx = /* @__PURE__ */ syevx(C);
export const zheevx = /* @__PURE__ */ syevx(Z);

/**
 * m chosen eigenvalues `w` of a symmetric or Hermitian A, ascending, and with `jobz` = 'V' their
 * vectors Z, by MRRR. `isuppz` gets the first and last nonzero row of each.
 * `info` > 0: A is not finite, or the method failed.
 */
function syevr<A extends FloatArray>(precision: Precision<A>): FullDriver<A, Supports> {
  return full(precision, 'evr', WITH_SUPPORTS);
}
export const ssyevr = /* @__PURE__ */ syevr(S);
export const dsyevr = /* @__PURE__ */ syevr(D);
export const cheevr = /* @__PURE__ */ syevr(C);
export const zheevr = /* @__PURE__ */ syevr(Z);

/** `?syevx` for packed storage. */
function spevx<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'sp', 'evx');
  return (
    jobz: EigenJob,
    range: EigenRange,
    uplo: Uplo,
    n: number,
    ap: A,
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
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const stored = checkPacked(check, 'ap', ap, triangle, n);
    const selection = checkSelection(check, kind, n, [vl, vu, il, iu, abstol]);
    return solveChosen(
      check,
      WITH_FAILURES,
      wantsVectors,
      n,
      selection,
      [w, z, ldz, ifail],
      (request) => withUnpackedLower(stored, (a) => solveWorkingMatrix(a, request)),
    );
  };
}
export const sspevx = /* @__PURE__ */ spevx(S);
export const dspevx = /* @__PURE__ */ spevx(D);
export const chpevx = /* @__PURE__ */ spevx(C);
export const zhpevx = /* @__PURE__ */ spevx(Z);

/** `?syevx` for a band matrix. With `jobz` = 'V', Q gets the basis of the tridiagonal form. */
function sbevx<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'sb', 'evx');
  return (
    jobz: EigenJob,
    range: EigenRange,
    uplo: Uplo,
    n: number,
    kd: number,
    ab: A,
    ldab: number,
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
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kd', kd);
    const a = checkHermitianBand(check, 'ab', ab, triangle, n, kd, ldab);
    const basis = check.optionalMatrix(wantsVectors, 'q', q, n, n, ldq);
    const selection = checkSelection(check, kind, n, [vl, vu, il, iu, abstol]);
    return solveChosen(
      check,
      WITH_FAILURES,
      wantsVectors,
      n,
      selection,
      [w, z, ldz, ifail],
      (request) => hermitianBandEigen(a, kd, request, basis),
    );
  };
}
export const ssbevx = /* @__PURE__ */ sbevx(S);
export const dsbevx = /* @__PURE__ */ sbevx(D);
export const chbevx = /* @__PURE__ */ sbevx(C);
export const zhbevx = /* @__PURE__ */ sbevx(Z);

function tridiagonal<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  chooser: Chooser,
) {
  const check = checker(precision, name);
  return (
    jobz: EigenJob,
    range: EigenRange,
    n: number,
    d: A,
    e: A,
    vl: number,
    vu: number,
    il: number,
    iu: number,
    abstol: number,
    w: A,
    z: A | null,
    ldz: number,
    report: Int32Array | null,
  ): EigenvalueCount => {
    const wantsVectors = check.option('jobz', jobz, 'NV') === 'V';
    const kind = check.option('range', range, 'AVI');
    check.size('n', n);
    const t = checkTridiagonal(check, n, d, e);
    const selection = checkSelection(check, kind, n, [vl, vu, il, iu, abstol]);
    return solveChosen(check, chooser, wantsVectors, n, selection, [w, z, ldz, report], (request) =>
      tridiagonalEigen(t, request),
    );
  };
}

/** `?syevx` for a tridiagonal matrix. */
function stevx<A extends FloatArray>(precision: Precision<A>): TridiagonalDriver<A, Failures> {
  return tridiagonal(precision, 'stevx', WITH_FAILURES);
}
export const sstevx = /* @__PURE__ */ stevx(S);
export const dstevx = /* @__PURE__ */ stevx(D);

/** `?syevr` for a tridiagonal matrix. */
function stevr<A extends FloatArray>(precision: Precision<A>): TridiagonalDriver<A, Supports> {
  return tridiagonal(precision, 'stevr', WITH_SUPPORTS);
}
export const sstevr = /* @__PURE__ */ stevr(S);
export const dstevr = /* @__PURE__ */ stevr(D);

/**
 * m chosen eigenvalues `w` of a symmetric tridiagonal matrix, ascending, and with `jobz` = 'V' their
 * vectors Z, by MRRR in O(n) each. `isuppz` gets the first and last nonzero row
 * of each. A tiny positive `abstol` asks for eigenvalues of high relative accuracy.
 */
function stegr<A extends FloatArray>(precision: Precision<A>): TridiagonalDriver<A, Supports> {
  return tridiagonal(precision, 'stegr', WITH_SUPPORTS);
}
export const sstegr = /* @__PURE__ */ stegr(S);
export const dstegr = /* @__PURE__ */ stegr(D);
export const cstegr = /* @__PURE__ */ stegr(C);
export const zstegr = /* @__PURE__ */ stegr(Z);
