/** Positive definite tridiagonal matrices. `d` is real, and `e` is below it unless `uplo` says otherwise. */
import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import type { Tridiagonal } from '../../general/tridiagonal-lu.js';
import {
  factorPositiveTridiagonal,
  positiveTridiagonalFactors,
} from '../../positive/tridiagonal.js';
import type { Factors } from '../../systems/factors.js';
import type { Solution } from '../../systems/refinement.js';
import type { Info } from '../results.js';
import { checkHermitianTridiagonal, copyTridiagonal, tridiagonalMatrix } from './diagonals.js';
import type { Source } from './operands.js';
import type { ConditionEstimate } from './results.js';
import {
  checkGivenNorm,
  checkSolution,
  conditionOf,
  refine,
  type System,
  solveExpertly,
} from './systems.js';

function factorsOf({ diagonal, below }: Tridiagonal): Source<Factors> {
  return (body) => body(positiveTridiagonalFactors(diagonal, below));
}

const systemOf = (a: Tridiagonal, factored: Tridiagonal, solution: Solution): System => ({
  matrix: tridiagonalMatrix('N', a),
  factors: factorsOf(factored),
  operation: 'N',
  solution,
});

function solve(
  check: Checker,
  uplo: 'U' | 'L',
  n: number,
  nrhs: number,
  d: unknown,
  e: unknown,
  b: unknown,
  ldb: number,
): Info {
  check.size('n', n);
  check.size('nrhs', nrhs);
  const { diagonal, below } = checkHermitianTridiagonal(check, uplo, n, d, e);
  positiveTridiagonalFactors(diagonal, below).solve('N', check.matrix('b', b, n, nrhs, ldb));
  return { info: 0 };
}

/**
 * A = L·D·Lᴴ: `d` gets D, and `e` the subdiagonal of the unit bidiagonal L. `info` = i > 0: the leading
 * minor of order i is not positive definite.
 */
function pttrf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pttrf');
  return (n: number, d: A, e: A): Info => {
    check.size('n', n);
    const { diagonal, below } = checkHermitianTridiagonal(check, 'L', n, d, e);
    return { info: factorPositiveTridiagonal(diagonal, below) };
  };
}
export const spttrf = /* @__PURE__ */ pttrf(S);
export const dpttrf = /* @__PURE__ */ pttrf(D);
export const cpttrf = /* @__PURE__ */ pttrf(C);
export const zpttrf = /* @__PURE__ */ pttrf(Z);

/** Overwrites B with the solution of A·X = B, from the factors of `?pttrf`. */
function realPttrs<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (n: number, nrhs: number, d: A, e: A, b: A, ldb: number): Info => {
    return solve(check, 'L', n, nrhs, d, e, b, ldb);
  };
}
export const spttrs = /* @__PURE__ */ realPttrs(S, 'pttrs');
export const dpttrs = /* @__PURE__ */ realPttrs(D, 'pttrs');

/** Overwrites B with the solution of A·X = B, from `?pttrf`'s A = L·D·Lᴴ (`'L'`) or Uᴴ·D·U (`'U'`). */
function complexPttrs<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (uplo: Uplo, n: number, nrhs: number, d: A, e: A, b: A, ldb: number): Info => {
    return solve(check, check.option('uplo', uplo, 'UL'), n, nrhs, d, e, b, ldb);
  };
}
export const cpttrs = /* @__PURE__ */ complexPttrs(C, 'pttrs');
export const zpttrs = /* @__PURE__ */ complexPttrs(Z, 'pttrs');

/** Like `?pttrs`. */
function realPtts2<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (n: number, nrhs: number, d: A, e: A, b: A, ldb: number): void => {
    solve(check, 'L', n, nrhs, d, e, b, ldb);
  };
}
export const sptts2 = /* @__PURE__ */ realPtts2(S, 'ptts2');
export const dptts2 = /* @__PURE__ */ realPtts2(D, 'ptts2');

/** Like `?pttrs`, where `iuplo` is 0 for `'L'` and 1 for `'U'`. */
function complexPtts2<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (iuplo: number, n: number, nrhs: number, d: A, e: A, b: A, ldb: number): void => {
    check.integer('iuplo', iuplo, 0, 1);
    solve(check, iuplo === 1 ? 'U' : 'L', n, nrhs, d, e, b, ldb);
  };
}
export const cptts2 = /* @__PURE__ */ complexPtts2(C, 'ptts2');
export const zptts2 = /* @__PURE__ */ complexPtts2(Z, 'ptts2');

/** The reciprocal condition number in the 1-norm, not an estimate, from the factors of `?pttrf` and `anorm` = ‖A‖₁. */
function ptcon<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ptcon');
  return (n: number, d: A, e: A, anorm: number): ConditionEstimate => {
    check.size('n', n);
    const factored = checkHermitianTridiagonal(check, 'L', n, d, e);
    checkGivenNorm(check, anorm);
    if (factored.diagonal.values().some((pivot) => pivot < 0)) return { info: 0, rcond: 0 };
    return conditionOf(factorsOf(factored), 'one', anorm);
  };
}
export const sptcon = /* @__PURE__ */ ptcon(S);
export const dptcon = /* @__PURE__ */ ptcon(D);
export const cptcon = /* @__PURE__ */ ptcon(C);
export const zptcon = /* @__PURE__ */ ptcon(Z);

/** Like `?gerfs`, for a positive definite tridiagonal matrix and the factors of `?pttrf`. */
function realPtrfs<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (
    n: number,
    nrhs: number,
    d: A,
    e: A,
    df: A,
    ef: A,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): Info => {
    check.size('n', n);
    check.size('nrhs', nrhs);
    const a = checkHermitianTridiagonal(check, 'L', n, d, e);
    const factored = checkHermitianTridiagonal(check, 'L', n, df, ef, 'f');
    return refine(systemOf(a, factored, checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr)));
  };
}
export const sptrfs = /* @__PURE__ */ realPtrfs(S, 'ptrfs');
export const dptrfs = /* @__PURE__ */ realPtrfs(D, 'ptrfs');

/** Like `?gerfs`, for a positive definite tridiagonal matrix. `e` and `ef` lie on the `uplo` side. */
function complexPtrfs<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    d: A,
    e: A,
    df: A,
    ef: A,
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
    const a = checkHermitianTridiagonal(check, half, n, d, e);
    const factored = checkHermitianTridiagonal(check, half, n, df, ef, 'f');
    return refine(systemOf(a, factored, checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr)));
  };
}
export const cptrfs = /* @__PURE__ */ complexPtrfs(C, 'ptrfs');
export const zptrfs = /* @__PURE__ */ complexPtrfs(Z, 'ptrfs');

/** Factors A as `?pttrf` does, with the same `info`, and if that is 0 overwrites B with A⁻¹·B. */
function ptsv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ptsv');
  return (n: number, nrhs: number, d: A, e: A, b: A, ldb: number): Info => {
    check.size('n', n);
    check.size('nrhs', nrhs);
    const { diagonal, below } = checkHermitianTridiagonal(check, 'L', n, d, e);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    const info = factorPositiveTridiagonal(diagonal, below);
    if (info === 0) positiveTridiagonalFactors(diagonal, below).solve('N', rhs);
    return { info };
  };
}
export const sptsv = /* @__PURE__ */ ptsv(S);
export const dptsv = /* @__PURE__ */ ptsv(D);
export const cptsv = /* @__PURE__ */ ptsv(C);
export const zptsv = /* @__PURE__ */ ptsv(Z);

/** Like `?gtsvx`, for a positive definite A. `info` = i ≤ n: the leading minor of order i is not so. */
function ptsvx<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ptsvx');
  return (
    fact: Option<'N' | 'F'>,
    n: number,
    nrhs: number,
    d: A,
    e: A,
    df: A,
    ef: A,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): ConditionEstimate => {
    const isFactored = check.option('fact', fact, 'NF') === 'F';
    check.size('n', n);
    check.size('nrhs', nrhs);
    const a = checkHermitianTridiagonal(check, 'L', n, d, e);
    const factored = checkHermitianTridiagonal(check, 'L', n, df, ef, 'f');
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    if (!isFactored) copyTridiagonal(a, factored);
    const info = isFactored ? 0 : factorPositiveTridiagonal(factored.diagonal, factored.below);
    return solveExpertly(info, systemOf(a, factored, solution));
  };
}
export const sptsvx = /* @__PURE__ */ ptsvx(S);
export const dptsvx = /* @__PURE__ */ ptsvx(D);
export const cptsvx = /* @__PURE__ */ ptsvx(C);
export const zptsvx = /* @__PURE__ */ ptsvx(Z);
