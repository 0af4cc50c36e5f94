/** Symmetric and Hermitian positive definite matrices in full storage. */
import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { invertCholesky } from '../../positive/cholesky.js';
import { factorPivotedCholesky } from '../../positive/pivoted-cholesky.js';
import type { Info } from '../results.js';
import { fullTriangle, updateAsLower } from './operands.js';
import {
  checkPositiveScales,
  choleskyFactors,
  factorPositiveOperand,
  positiveSystem,
  solvePositiveExpertly,
} from './positive-systems.js';
import type {
  ConditionEstimate,
  PivotedCholeskyResult,
  PositiveEquilibration,
  PositiveExpertResult,
} from './results.js';
import { positiveEquilibration } from './scales.js';
import {
  checkGivenNorm,
  checkSolution,
  conditionOf,
  type Fact,
  refine,
  solveUnlessFailed,
  solveWith,
} from './systems.js';

/**
 * Overwrites one triangle of A with its Cholesky factor: A = L·Lᴴ or Uᴴ·U. `info` = i > 0: the leading
 * minor of order i is not positive definite.
 */
function potrf<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (uplo: Uplo, n: number, a: A, lda: number): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return { info: factorPositiveOperand(fullTriangle(check, 'a', a, half, n, lda)) };
  };
}
export const spotrf = /* @__PURE__ */ potrf(S, 'potrf');
export const dpotrf = /* @__PURE__ */ potrf(D, 'potrf');
export const cpotrf = /* @__PURE__ */ potrf(C, 'potrf');
export const zpotrf = /* @__PURE__ */ potrf(Z, 'potrf');
export const spotf2 = /* @__PURE__ */ potrf(S, 'potf2');
export const dpotf2 = /* @__PURE__ */ potrf(D, 'potf2');
export const cpotf2 = /* @__PURE__ */ potrf(C, 'potf2');
export const zpotf2 = /* @__PURE__ */ potrf(Z, 'potf2');

/**
 * Cholesky with complete pivoting of a semidefinite A: Pᵀ·A·P = L·Lᴴ or Uᴴ·U, where column k of P is
 * unit vector `piv[k - 1]`. It stops at a pivot of at most `tol`, or if that is negative n·u·max aᵢᵢ.
 * `info` is then 1, and only `rank` columns of L, or rows of U, are set. An indefinite A may go unnoticed.
 */
function pstrf<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (
    uplo: Uplo,
    n: number,
    a: A,
    lda: number,
    piv: Int32Array,
    tol: number,
  ): PivotedCholeskyResult => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const matrix = fullTriangle(check, 'a', a, half, n, lda);
    const permutation = check.integers('piv', piv, n);
    check.real('tol', tol);
    const rank = updateAsLower(matrix, 'hermitian', (view) =>
      factorPivotedCholesky(view, permutation, tol < 0 ? undefined : tol),
    );
    return { info: rank < n ? 1 : 0, rank };
  };
}
export const spstrf = /* @__PURE__ */ pstrf(S, 'pstrf');
export const dpstrf = /* @__PURE__ */ pstrf(D, 'pstrf');
export const cpstrf = /* @__PURE__ */ pstrf(C, 'pstrf');
export const zpstrf = /* @__PURE__ */ pstrf(Z, 'pstrf');
export const spstf2 = /* @__PURE__ */ pstrf(S, 'pstf2');
export const dpstf2 = /* @__PURE__ */ pstrf(D, 'pstf2');
export const cpstf2 = /* @__PURE__ */ pstrf(C, 'pstf2');
export const zpstf2 = /* @__PURE__ */ pstrf(Z, 'pstf2');

/** Overwrites B with the solution of A·X = B, from the factor of `?potrf`. */
function potrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'potrs');
  return (uplo: Uplo, n: number, nrhs: number, a: A, lda: number, b: A, ldb: number): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const factor = fullTriangle(check, 'a', a, half, n, lda);
    return solveWith(choleskyFactors(factor), 'N', check.matrix('b', b, n, nrhs, ldb));
  };
}
export const spotrs = /* @__PURE__ */ potrs(S);
export const dpotrs = /* @__PURE__ */ potrs(D);
export const cpotrs = /* @__PURE__ */ potrs(C);
export const zpotrs = /* @__PURE__ */ potrs(Z);

/** Estimates the reciprocal condition number from the factor of `?potrf` and `anorm` = ‖A‖₁. */
function pocon<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pocon');
  return (uplo: Uplo, n: number, a: A, lda: number, anorm: number): ConditionEstimate => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const factor = fullTriangle(check, 'a', a, half, n, lda);
    checkGivenNorm(check, anorm);
    return conditionOf(choleskyFactors(factor), 'one', anorm);
  };
}
export const spocon = /* @__PURE__ */ pocon(S);
export const dpocon = /* @__PURE__ */ pocon(D);
export const cpocon = /* @__PURE__ */ pocon(C);
export const zpocon = /* @__PURE__ */ pocon(Z);

/** Like `?gerfs`, for a positive definite matrix and the factor of `?potrf`. */
function porfs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'porfs');
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    af: A,
    ldaf: number,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = fullTriangle(check, 'a', a, half, n, lda);
    const factor = fullTriangle(check, 'af', af, half, n, ldaf);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    return refine(positiveSystem(matrix, factor, solution));
  };
}
export const sporfs = /* @__PURE__ */ porfs(S);
export const dporfs = /* @__PURE__ */ porfs(D);
export const cporfs = /* @__PURE__ */ porfs(C);
export const zporfs = /* @__PURE__ */ porfs(Z);

/** Overwrites the factor of `?potrf` with that triangle of A⁻¹. `info` = i > 0: its element (i, i) is zero. */
function potri<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'potri');
  return (uplo: Uplo, n: number, a: A, lda: number): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return {
      info: updateAsLower(fullTriangle(check, 'a', a, half, n, lda), 'hermitian', invertCholesky),
    };
  };
}
export const spotri = /* @__PURE__ */ potri(S);
export const dpotri = /* @__PURE__ */ potri(D);
export const cpotri = /* @__PURE__ */ potri(C);
export const zpotri = /* @__PURE__ */ potri(Z);

/** Finds the scales that give diag(s)·A·diag(s) a unit diagonal. `info` = i > 0: A(i, i) is not positive. */
function poequ<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'poequ');
  return (n: number, a: A, lda: number, s: A): PositiveEquilibration => {
    check.size('n', n);
    return positiveEquilibration(check.matrix('a', a, n, n, lda), check.reals.vector('s', s, n));
  };
}
export const spoequ = /* @__PURE__ */ poequ(S);
export const dpoequ = /* @__PURE__ */ poequ(D);
export const cpoequ = /* @__PURE__ */ poequ(C);
export const zpoequ = /* @__PURE__ */ poequ(Z);

/** Factors A as `?potrf` does, with the same `info`, and if that is 0 overwrites B with A⁻¹·B. */
function posv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'posv');
  return (uplo: Uplo, n: number, nrhs: number, a: A, lda: number, b: A, ldb: number): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = fullTriangle(check, 'a', a, half, n, lda);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    return solveUnlessFailed(factorPositiveOperand(matrix), choleskyFactors(matrix), rhs);
  };
}
export const sposv = /* @__PURE__ */ posv(S);
export const dposv = /* @__PURE__ */ posv(D);
export const cposv = /* @__PURE__ */ posv(C);
export const zposv = /* @__PURE__ */ posv(Z);

/**
 * Like `?gesvx`, for a positive definite A, which is equilibrated as diag(s)·A·diag(s).
 * `info` = i ≤ n: the leading minor of order i is not positive definite.
 */
function posvx<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'posvx');
  return (
    fact: Fact,
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    af: A,
    ldaf: number,
    equed: Option<'N' | 'Y'>,
    s: A | null,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): PositiveExpertResult => {
    const task = check.option('fact', fact, 'NEF');
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = fullTriangle(check, 'a', a, half, n, lda);
    const factor = fullTriangle(check, 'af', af, half, n, ldaf);
    const scales = checkPositiveScales(check, task, n, equed, s);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    return solvePositiveExpertly(matrix, factor, scales, solution);
  };
}
export const sposvx = /* @__PURE__ */ posvx(S);
export const dposvx = /* @__PURE__ */ posvx(D);
export const cposvx = /* @__PURE__ */ posvx(C);
export const zposvx = /* @__PURE__ */ posvx(Z);
