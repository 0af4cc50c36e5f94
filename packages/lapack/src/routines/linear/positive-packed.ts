/** Positive definite matrices in packed storage. */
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
import type { Info } from '../results.js';
import { packedTriangle, updateAsLower } from './operands.js';
import {
  checkPositiveScales,
  choleskyFactors,
  factorPositiveOperand,
  positiveSystem,
  solvePositiveExpertly,
} from './positive-systems.js';
import type { ConditionEstimate, PositiveEquilibration, PositiveExpertResult } from './results.js';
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

/** Like `?potrf`, in packed storage. */
function pptrf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pptrf');
  return (uplo: Uplo, n: number, ap: A): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return { info: factorPositiveOperand(packedTriangle(check, 'ap', ap, half, n)) };
  };
}
export const spptrf = /* @__PURE__ */ pptrf(S);
export const dpptrf = /* @__PURE__ */ pptrf(D);
export const cpptrf = /* @__PURE__ */ pptrf(C);
export const zpptrf = /* @__PURE__ */ pptrf(Z);

/** Overwrites B with the solution of A·X = B, from the factor of `?pptrf`. */
function pptrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pptrs');
  return (uplo: Uplo, n: number, nrhs: number, ap: A, b: A, ldb: number): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const factor = packedTriangle(check, 'ap', ap, half, n);
    return solveWith(choleskyFactors(factor), 'N', check.matrix('b', b, n, nrhs, ldb));
  };
}
export const spptrs = /* @__PURE__ */ pptrs(S);
export const dpptrs = /* @__PURE__ */ pptrs(D);
export const cpptrs = /* @__PURE__ */ pptrs(C);
export const zpptrs = /* @__PURE__ */ pptrs(Z);

/** Estimates the reciprocal condition number from the factor of `?pptrf` and `anorm` = ‖A‖₁. */
function ppcon<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ppcon');
  return (uplo: Uplo, n: number, ap: A, anorm: number): ConditionEstimate => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const factor = packedTriangle(check, 'ap', ap, half, n);
    checkGivenNorm(check, anorm);
    return conditionOf(choleskyFactors(factor), 'one', anorm);
  };
}
export const sppcon = /* @__PURE__ */ ppcon(S);
export const dppcon = /* @__PURE__ */ ppcon(D);
export const cppcon = /* @__PURE__ */ ppcon(C);
export const zppcon = /* @__PURE__ */ ppcon(Z);

/** Like `?porfs`, in packed storage. */
function pprfs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pprfs');
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    ap: A,
    afp: A,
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
    const matrix = packedTriangle(check, 'ap', ap, half, n);
    const factor = packedTriangle(check, 'afp', afp, half, n);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    return refine(positiveSystem(matrix, factor, solution));
  };
}
export const spprfs = /* @__PURE__ */ pprfs(S);
export const dpprfs = /* @__PURE__ */ pprfs(D);
export const cpprfs = /* @__PURE__ */ pprfs(C);
export const zpprfs = /* @__PURE__ */ pprfs(Z);

/** Like `?potri`, in packed storage. */
function pptri<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pptri');
  return (uplo: Uplo, n: number, ap: A): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return {
      info: updateAsLower(packedTriangle(check, 'ap', ap, half, n), 'hermitian', invertCholesky),
    };
  };
}
export const spptri = /* @__PURE__ */ pptri(S);
export const dpptri = /* @__PURE__ */ pptri(D);
export const cpptri = /* @__PURE__ */ pptri(C);
export const zpptri = /* @__PURE__ */ pptri(Z);

/** Like `?poequ`, in packed storage. */
function ppequ<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ppequ');
  return (uplo: Uplo, n: number, ap: A, s: A): PositiveEquilibration => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const matrix = packedTriangle(check, 'ap', ap, half, n);
    const scales = check.reals.vector('s', s, n);
    return matrix.read((view) => positiveEquilibration(view, scales));
  };
}
export const sppequ = /* @__PURE__ */ ppequ(S);
export const dppequ = /* @__PURE__ */ ppequ(D);
export const cppequ = /* @__PURE__ */ ppequ(C);
export const zppequ = /* @__PURE__ */ ppequ(Z);

/** Like `?posv`, in packed storage. */
function ppsv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ppsv');
  return (uplo: Uplo, n: number, nrhs: number, ap: A, b: A, ldb: number): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = packedTriangle(check, 'ap', ap, half, n);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    return solveUnlessFailed(factorPositiveOperand(matrix), choleskyFactors(matrix), rhs);
  };
}
export const sppsv = /* @__PURE__ */ ppsv(S);
export const dppsv = /* @__PURE__ */ ppsv(D);
export const cppsv = /* @__PURE__ */ ppsv(C);
export const zppsv = /* @__PURE__ */ ppsv(Z);

/** Like `?posvx`, in packed storage. */
function ppsvx<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ppsvx');
  return (
    fact: Fact,
    uplo: Uplo,
    n: number,
    nrhs: number,
    ap: A,
    afp: A,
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
    const matrix = packedTriangle(check, 'ap', ap, half, n);
    const factor = packedTriangle(check, 'afp', afp, half, n);
    const scales = checkPositiveScales(check, task, n, equed, s);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    return solvePositiveExpertly(matrix, factor, scales, solution);
  };
}
export const sppsvx = /* @__PURE__ */ ppsvx(S);
export const dppsvx = /* @__PURE__ */ ppsvx(D);
export const cppsvx = /* @__PURE__ */ ppsvx(C);
export const zppsvx = /* @__PURE__ */ ppsvx(Z);
