/** Symmetric (`sy`) and Hermitian (`he`) indefinite matrices in full storage, by diagonal pivoting. */

import type { Symmetry } from '@mathkern/blas/internal';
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
import type { Pivoting } from '../../indefinite/diagonal-pivoting.js';
import type { Info } from '../results.js';
import { checkIndefinite } from './indefinite-storage.js';
import { copyOperand, fullTriangle } from './operands.js';
import { pivotedSolver } from './pivoted-solver.js';
import type { ConditionEstimate } from './results.js';
import {
  checkGivenNorm,
  checkSolution,
  conditionOf,
  refine,
  solveExpertly,
  solveUnlessFailed,
  solveWith,
} from './systems.js';

/**
 * A = L·D·Lᵀ or U·D·Uᵀ (with ᴴ if Hermitian), where D has blocks of order 1 and 2, by Bunch-Kaufman
 * pivoting, or in the `_rook` forms by rook pivoting, which bounds the multipliers. A 2×2 block has
 * two negative entries in `ipiv`. `info` = i > 0: D(i, i) is exactly zero or NaN.
 */
function sytrf<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  symmetry: Symmetry,
  pivoting?: Pivoting,
) {
  const check = checker(precision, name);
  return (uplo: Uplo, n: number, a: A, lda: number, ipiv: Int32Array): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const matrix = fullTriangle(check, 'a', a, half, n, lda);
    return { info: checkIndefinite(check, symmetry, matrix, ipiv, pivoting).factor() };
  };
}
export const ssytrf = /* @__PURE__ */ sytrf(S, 'sytrf', 'symmetric');
export const dsytrf = /* @__PURE__ */ sytrf(D, 'sytrf', 'symmetric');
export const csytrf = /* @__PURE__ */ sytrf(C, 'sytrf', 'symmetric');
export const zsytrf = /* @__PURE__ */ sytrf(Z, 'sytrf', 'symmetric');
export const chetrf = /* @__PURE__ */ sytrf(C, 'hetrf', 'hermitian');
export const zhetrf = /* @__PURE__ */ sytrf(Z, 'hetrf', 'hermitian');
export const ssytf2 = /* @__PURE__ */ sytrf(S, 'sytf2', 'symmetric');
export const dsytf2 = /* @__PURE__ */ sytrf(D, 'sytf2', 'symmetric');
export const csytf2 = /* @__PURE__ */ sytrf(C, 'sytf2', 'symmetric');
export const zsytf2 = /* @__PURE__ */ sytrf(Z, 'sytf2', 'symmetric');
export const chetf2 = /* @__PURE__ */ sytrf(C, 'hetf2', 'hermitian');
export const zhetf2 = /* @__PURE__ */ sytrf(Z, 'hetf2', 'hermitian');
export const ssytrf_rook = /* @__PURE__ */ sytrf(S, 'sytrf_rook', 'symmetric', 'rook');
export const dsytrf_rook = /* @__PURE__ */ sytrf(D, 'sytrf_rook', 'symmetric', 'rook');
export const csytrf_rook = /* @__PURE__ */ sytrf(C, 'sytrf_rook', 'symmetric', 'rook');
export const zsytrf_rook = /* @__PURE__ */ sytrf(Z, 'sytrf_rook', 'symmetric', 'rook');
export const chetrf_rook = /* @__PURE__ */ sytrf(C, 'hetrf_rook', 'hermitian', 'rook');
export const zhetrf_rook = /* @__PURE__ */ sytrf(Z, 'hetrf_rook', 'hermitian', 'rook');

/** Overwrites B with the solution of A·X = B, from the factors of the matching `?sytrf` or `?hetrf`. */
function sytrs<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  symmetry: Symmetry,
  pivoting?: Pivoting,
) {
  return pivotedSolver(precision, name, (check, a, pivots, b) =>
    solveWith(checkIndefinite(check, symmetry, a, pivots, pivoting).factors, 'N', b),
  );
}
export const ssytrs = /* @__PURE__ */ sytrs(S, 'sytrs', 'symmetric');
export const dsytrs = /* @__PURE__ */ sytrs(D, 'sytrs', 'symmetric');
export const csytrs = /* @__PURE__ */ sytrs(C, 'sytrs', 'symmetric');
export const zsytrs = /* @__PURE__ */ sytrs(Z, 'sytrs', 'symmetric');
export const chetrs = /* @__PURE__ */ sytrs(C, 'hetrs', 'hermitian');
export const zhetrs = /* @__PURE__ */ sytrs(Z, 'hetrs', 'hermitian');
export const ssytrs_rook = /* @__PURE__ */ sytrs(S, 'sytrs_rook', 'symmetric', 'rook');
export const dsytrs_rook = /* @__PURE__ */ sytrs(D, 'sytrs_rook', 'symmetric', 'rook');
export const csytrs_rook = /* @__PURE__ */ sytrs(C, 'sytrs_rook', 'symmetric', 'rook');
export const zsytrs_rook = /* @__PURE__ */ sytrs(Z, 'sytrs_rook', 'symmetric', 'rook');
export const chetrs_rook = /* @__PURE__ */ sytrs(C, 'hetrs_rook', 'hermitian', 'rook');
export const zhetrs_rook = /* @__PURE__ */ sytrs(Z, 'hetrs_rook', 'hermitian', 'rook');

/** Estimates the reciprocal condition number from the factors of `?sytrf` or `?hetrf` and `anorm` = ‖A‖₁. */
function sycon<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (
    uplo: Uplo,
    n: number,
    a: A,
    lda: number,
    ipiv: Int32Array,
    anorm: number,
  ): ConditionEstimate => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const { factors } = checkIndefinite(
      check,
      symmetry,
      fullTriangle(check, 'a', a, half, n, lda),
      ipiv,
    );
    checkGivenNorm(check, anorm);
    return conditionOf(factors, 'one', anorm);
  };
}
export const ssycon = /* @__PURE__ */ sycon(S, 'sycon', 'symmetric');
export const dsycon = /* @__PURE__ */ sycon(D, 'sycon', 'symmetric');
export const csycon = /* @__PURE__ */ sycon(C, 'sycon', 'symmetric');
export const zsycon = /* @__PURE__ */ sycon(Z, 'sycon', 'symmetric');
export const checon = /* @__PURE__ */ sycon(C, 'hecon', 'hermitian');
export const zhecon = /* @__PURE__ */ sycon(Z, 'hecon', 'hermitian');

/** Like `?gerfs`, for an indefinite matrix and the factors of `?sytrf` or `?hetrf`. */
function syrfs<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    af: A,
    ldaf: number,
    ipiv: Int32Array,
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
    const factored = checkIndefinite(
      check,
      symmetry,
      fullTriangle(check, 'af', af, half, n, ldaf),
      ipiv,
    );
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    return refine(factored.systemWith(matrix, solution));
  };
}
export const ssyrfs = /* @__PURE__ */ syrfs(S, 'syrfs', 'symmetric');
export const dsyrfs = /* @__PURE__ */ syrfs(D, 'syrfs', 'symmetric');
export const csyrfs = /* @__PURE__ */ syrfs(C, 'syrfs', 'symmetric');
export const zsyrfs = /* @__PURE__ */ syrfs(Z, 'syrfs', 'symmetric');
export const cherfs = /* @__PURE__ */ syrfs(C, 'herfs', 'hermitian');
export const zherfs = /* @__PURE__ */ syrfs(Z, 'herfs', 'hermitian');

/** Overwrites the factors of `?sytrf` or `?hetrf` with that triangle of A⁻¹. `info` = i > 0: D(i, i) is zero. */
function sytri<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (uplo: Uplo, n: number, a: A, lda: number, ipiv: Int32Array): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return {
      info: checkIndefinite(
        check,
        symmetry,
        fullTriangle(check, 'a', a, half, n, lda),
        ipiv,
      ).invert(),
    };
  };
}
export const ssytri = /* @__PURE__ */ sytri(S, 'sytri', 'symmetric');
export const dsytri = /* @__PURE__ */ sytri(D, 'sytri', 'symmetric');
export const csytri = /* @__PURE__ */ sytri(C, 'sytri', 'symmetric');
export const zsytri = /* @__PURE__ */ sytri(Z, 'sytri', 'symmetric');
export const chetri = /* @__PURE__ */ sytri(C, 'hetri', 'hermitian');
export const zhetri = /* @__PURE__ */ sytri(Z, 'hetri', 'hermitian');

/** Factors A as the matching `?sytrf` or `?hetrf` does, with the same `info`, and if that is 0 overwrites B with A⁻¹·B. */
function sysv<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  symmetry: Symmetry,
  pivoting?: Pivoting,
) {
  return pivotedSolver(precision, name, (check, a, pivots, b) => {
    const stored = checkIndefinite(check, symmetry, a, pivots, pivoting);
    return solveUnlessFailed(stored.factor(), stored.factors, b);
  });
}
export const ssysv = /* @__PURE__ */ sysv(S, 'sysv', 'symmetric');
export const dsysv = /* @__PURE__ */ sysv(D, 'sysv', 'symmetric');
export const csysv = /* @__PURE__ */ sysv(C, 'sysv', 'symmetric');
export const zsysv = /* @__PURE__ */ sysv(Z, 'sysv', 'symmetric');
export const chesv = /* @__PURE__ */ sysv(C, 'hesv', 'hermitian');
export const zhesv = /* @__PURE__ */ sysv(Z, 'hesv', 'hermitian');
export const ssysv_rook = /* @__PURE__ */ sysv(S, 'sysv_rook', 'symmetric', 'rook');
export const dsysv_rook = /* @__PURE__ */ sysv(D, 'sysv_rook', 'symmetric', 'rook');
export const csysv_rook = /* @__PURE__ */ sysv(C, 'sysv_rook', 'symmetric', 'rook');
export const zsysv_rook = /* @__PURE__ */ sysv(Z, 'sysv_rook', 'symmetric', 'rook');
export const chesv_rook = /* @__PURE__ */ sysv(C, 'hesv_rook', 'hermitian', 'rook');
export const zhesv_rook = /* @__PURE__ */ sysv(Z, 'hesv_rook', 'hermitian', 'rook');

/**
 * Solves A·X = B for an indefinite A, with a condition estimate, refinement and error bounds. The
 * factors are made (`fact` = `'N'`) or given (`'F'`). `info` = i ≤ n: D(i, i) is exactly zero or NaN.
 * `info` = n + 1: X is computed, but `rcond` is NaN or below the unit roundoff.
 */
function sysvx<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (
    fact: Option<'N' | 'F'>,
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    af: A,
    ldaf: number,
    ipiv: Int32Array,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): ConditionEstimate => {
    const isFactored = check.option('fact', fact, 'NF') === 'F';
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = fullTriangle(check, 'a', a, half, n, lda);
    const room = fullTriangle(check, 'af', af, half, n, ldaf);
    const stored = checkIndefinite(check, symmetry, room, ipiv);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    if (!isFactored) copyOperand(matrix, room);
    return solveExpertly(isFactored ? 0 : stored.factor(), stored.systemWith(matrix, solution));
  };
}
export const ssysvx = /* @__PURE__ */ sysvx(S, 'sysvx', 'symmetric');
export const dsysvx = /* @__PURE__ */ sysvx(D, 'sysvx', 'symmetric');
export const csysvx = /* @__PURE__ */ sysvx(C, 'sysvx', 'symmetric');
export const zsysvx = /* @__PURE__ */ sysvx(Z, 'sysvx', 'symmetric');
export const chesvx = /* @__PURE__ */ sysvx(C, 'hesvx', 'hermitian');
export const zhesvx = /* @__PURE__ */ sysvx(Z, 'hesvx', 'hermitian');
