/** The drivers that compute all eigenvalues. Those by divide and conquer call their first argument `job`. */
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
import {
  byDivideAndConquer,
  byQRIteration,
  type HermitianEigenMethod,
} from '../../symmetric-eigen/reduced-problem.js';
import type { Info } from '../results.js';
import { checkPacked } from '../storage.js';
import {
  asLower,
  checkHermitianBand,
  checkTridiagonal,
  hermitianChecker,
  solveAll,
  withUnpackedLower,
} from './arguments.js';
import type { EigenJob } from './types.js';

const jobName = (suffix: 'ev' | 'evd'): string => (suffix === 'ev' ? 'jobz' : 'job');

function full<A extends FloatArray>(
  precision: Precision<A>,
  suffix: 'ev' | 'evd',
  method: HermitianEigenMethod,
) {
  const check = hermitianChecker(precision, 'sy', suffix);
  return (jobz: EigenJob, uplo: Uplo, n: number, a: A, lda: number, w: A): Info => {
    const wantsVectors = check.option(jobName(suffix), jobz, 'NV') === 'V';
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const matrix = check.matrix('a', a, n, n, lda);
    return solveAll(
      method,
      check.reals.vector('w', w, n),
      wantsVectors ? matrix : null,
      (request) => hermitianEigen(asLower(triangle, matrix), request),
    );
  };
}

/**
 * The ascending eigenvalues `w` of a symmetric or Hermitian A, by QR iteration. With `jobz` = 'V', A
 * is overwritten with orthonormal eigenvectors. `info` > 0: A is not finite, or no convergence.
 */
function syev<A extends FloatArray>(precision: Precision<A>) {
  return full(precision, 'ev', byQRIteration);
}
export const ssyev = /* @__PURE__ */ syev(S);
export const dsyev = /* @__PURE__ */ syev(D);
export const cheev = /* @__PURE__ */ syev(C);
export const zheev = /* @__PURE__ */ syev(Z);

/**
 * The ascending eigenvalues `w` of a symmetric or Hermitian A. With 'V', A is overwritten with
 * orthonormal eigenvectors, by divide and conquer. `info` > 0: A is not finite, or no convergence.
 */
function syevd<A extends FloatArray>(precision: Precision<A>) {
  return full(precision, 'evd', byDivideAndConquer);
}
export const ssyevd = /* @__PURE__ */ syevd(S);
export const dsyevd = /* @__PURE__ */ syevd(D);
export const cheevd = /* @__PURE__ */ syevd(C);
export const zheevd = /* @__PURE__ */ syevd(Z);

function packed<A extends FloatArray>(
  precision: Precision<A>,
  suffix: 'ev' | 'evd',
  method: HermitianEigenMethod,
) {
  const check = hermitianChecker(precision, 'sp', suffix);
  return (jobz: EigenJob, uplo: Uplo, n: number, ap: A, w: A, z: A | null, ldz: number): Info => {
    const wantsVectors = check.option(jobName(suffix), jobz, 'NV') === 'V';
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const stored = checkPacked(check, 'ap', ap, triangle, n);
    const values = check.reals.vector('w', w, n);
    return solveAll(
      method,
      values,
      check.optionalMatrix(wantsVectors, 'z', z, n, n, ldz),
      (request) => withUnpackedLower(stored, (a) => solveWorkingMatrix(a, request)),
    );
  };
}

/** `?syev` for packed storage, with the eigenvectors in Z. */
function spev<A extends FloatArray>(precision: Precision<A>) {
  return packed(precision, 'ev', byQRIteration);
}
export const sspev = /* @__PURE__ */ spev(S);
export const dspev = /* @__PURE__ */ spev(D);
export const chpev = /* @__PURE__ */ spev(C);
export const zhpev = /* @__PURE__ */ spev(Z);

/** `?syevd` for packed storage, with the eigenvectors in Z. */
function spevd<A extends FloatArray>(precision: Precision<A>) {
  return packed(precision, 'evd', byDivideAndConquer);
}
export const sspevd = /* @__PURE__ */ spevd(S);
export const dspevd = /* @__PURE__ */ spevd(D);
export const chpevd = /* @__PURE__ */ spevd(C);
export const zhpevd = /* @__PURE__ */ spevd(Z);

function band<A extends FloatArray>(
  precision: Precision<A>,
  suffix: 'ev' | 'evd',
  method: HermitianEigenMethod,
) {
  const check = hermitianChecker(precision, 'sb', suffix);
  return (
    jobz: EigenJob,
    uplo: Uplo,
    n: number,
    kd: number,
    ab: A,
    ldab: number,
    w: A,
    z: A | null,
    ldz: number,
  ): Info => {
    const wantsVectors = check.option(jobName(suffix), jobz, 'NV') === 'V';
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kd', kd);
    const a = checkHermitianBand(check, 'ab', ab, triangle, n, kd, ldab);
    const values = check.reals.vector('w', w, n);
    return solveAll(
      method,
      values,
      check.optionalMatrix(wantsVectors, 'z', z, n, n, ldz),
      (request) => hermitianBandEigen(a, kd, request),
    );
  };
}

/** `?syev` for a band matrix with `kd` diagonals on each side, with the eigenvectors in Z. */
function sbev<A extends FloatArray>(precision: Precision<A>) {
  return band(precision, 'ev', byQRIteration);
}
export const ssbev = /* @__PURE__ */ sbev(S);
export const dsbev = /* @__PURE__ */ sbev(D);
export const chbev = /* @__PURE__ */ sbev(C);
export const zhbev = /* @__PURE__ */ sbev(Z);

/** `?syevd` for a band matrix with `kd` diagonals on each side, with the eigenvectors in Z. */
function sbevd<A extends FloatArray>(precision: Precision<A>) {
  return band(precision, 'evd', byDivideAndConquer);
}
export const ssbevd = /* @__PURE__ */ sbevd(S);
export const dsbevd = /* @__PURE__ */ sbevd(D);
export const chbevd = /* @__PURE__ */ sbevd(C);
export const zhbevd = /* @__PURE__ */ sbevd(Z);

function tridiagonal<A extends FloatArray>(
  precision: Precision<A>,
  suffix: 'ev' | 'evd',
  method: HermitianEigenMethod,
) {
  const check = checker(precision, `st${suffix}`);
  return (jobz: EigenJob, n: number, d: A, e: A, z: A | null, ldz: number): Info => {
    const wantsVectors = check.option(jobName(suffix), jobz, 'NV') === 'V';
    check.size('n', n);
    const t = checkTridiagonal(check, n, d, e);
    const vectors = check.optionalMatrix(wantsVectors, 'z', z, n, n, ldz);
    return solveAll(method, check.vector('d', d, n), vectors, (request) =>
      tridiagonalEigen(t, request),
    );
  };
}

/** `?syev` for a tridiagonal matrix. The eigenvalues overwrite `d`, and Z gets the eigenvectors. */
function stev<A extends FloatArray>(precision: Precision<A>) {
  return tridiagonal(precision, 'ev', byQRIteration);
}
export const sstev = /* @__PURE__ */ stev(S);
export const dstev = /* @__PURE__ */ stev(D);

/** `?syevd` for a tridiagonal matrix. The eigenvalues overwrite `d`, and Z gets the eigenvectors. */
function stevd<A extends FloatArray>(precision: Precision<A>) {
  return tridiagonal(precision, 'evd', byDivideAndConquer);
}
export const sstevd = /* @__PURE__ */ stevd(S);
export const dstevd = /* @__PURE__ */ stevd(D);
