/** Positive definite band matrices, with kd diagonals on each side of the main one. */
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
import type { Info } from '../results.js';
import { checkTriangularBand } from '../storage.js';
import { bandTriangle } from './operands.js';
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

/** Like `?potrf`, in band storage. */
function pbtrf<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (uplo: Uplo, n: number, kd: number, ab: A, ldab: number): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kd', kd);
    return { info: factorPositiveOperand(bandTriangle(check, 'ab', ab, half, n, kd, ldab)) };
  };
}
export const spbtrf = /* @__PURE__ */ pbtrf(S, 'pbtrf');
export const dpbtrf = /* @__PURE__ */ pbtrf(D, 'pbtrf');
export const cpbtrf = /* @__PURE__ */ pbtrf(C, 'pbtrf');
export const zpbtrf = /* @__PURE__ */ pbtrf(Z, 'pbtrf');
export const spbtf2 = /* @__PURE__ */ pbtrf(S, 'pbtf2');
export const dpbtf2 = /* @__PURE__ */ pbtrf(D, 'pbtf2');
export const cpbtf2 = /* @__PURE__ */ pbtrf(C, 'pbtf2');
export const zpbtf2 = /* @__PURE__ */ pbtrf(Z, 'pbtf2');

/** Overwrites B with the solution of A·X = B, from the factor of `?pbtrf`. */
function pbtrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pbtrs');
  return (
    uplo: Uplo,
    n: number,
    kd: number,
    nrhs: number,
    ab: A,
    ldab: number,
    b: A,
    ldb: number,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kd', kd);
    check.size('nrhs', nrhs);
    const factor = bandTriangle(check, 'ab', ab, half, n, kd, ldab);
    return solveWith(choleskyFactors(factor), 'N', check.matrix('b', b, n, nrhs, ldb));
  };
}
export const spbtrs = /* @__PURE__ */ pbtrs(S);
export const dpbtrs = /* @__PURE__ */ pbtrs(D);
export const cpbtrs = /* @__PURE__ */ pbtrs(C);
export const zpbtrs = /* @__PURE__ */ pbtrs(Z);

/** Estimates the reciprocal condition number from the factor of `?pbtrf` and `anorm` = ‖A‖₁. */
function pbcon<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pbcon');
  return (
    uplo: Uplo,
    n: number,
    kd: number,
    ab: A,
    ldab: number,
    anorm: number,
  ): ConditionEstimate => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kd', kd);
    const factor = bandTriangle(check, 'ab', ab, half, n, kd, ldab);
    checkGivenNorm(check, anorm);
    return conditionOf(choleskyFactors(factor), 'one', anorm);
  };
}
export const spbcon = /* @__PURE__ */ pbcon(S);
export const dpbcon = /* @__PURE__ */ pbcon(D);
export const cpbcon = /* @__PURE__ */ pbcon(C);
export const zpbcon = /* @__PURE__ */ pbcon(Z);

/** Like `?porfs`, in band storage. */
function pbrfs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pbrfs');
  return (
    uplo: Uplo,
    n: number,
    kd: number,
    nrhs: number,
    ab: A,
    ldab: number,
    afb: A,
    ldafb: number,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kd', kd);
    check.size('nrhs', nrhs);
    const matrix = bandTriangle(check, 'ab', ab, half, n, kd, ldab);
    const factor = bandTriangle(check, 'afb', afb, half, n, kd, ldafb);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    return refine(positiveSystem(matrix, factor, solution));
  };
}
export const spbrfs = /* @__PURE__ */ pbrfs(S);
export const dpbrfs = /* @__PURE__ */ pbrfs(D);
export const cpbrfs = /* @__PURE__ */ pbrfs(C);
export const zpbrfs = /* @__PURE__ */ pbrfs(Z);

/** Like `?poequ`, in band storage. */
function pbequ<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pbequ');
  return (uplo: Uplo, n: number, kd: number, ab: A, ldab: number, s: A): PositiveEquilibration => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kd', kd);
    const matrix = checkTriangularBand(check, 'ab', ab, half, n, kd, ldab).view();
    return positiveEquilibration(matrix, check.reals.vector('s', s, n));
  };
}
export const spbequ = /* @__PURE__ */ pbequ(S);
export const dpbequ = /* @__PURE__ */ pbequ(D);
export const cpbequ = /* @__PURE__ */ pbequ(C);
export const zpbequ = /* @__PURE__ */ pbequ(Z);

/** Like `?posv`, in band storage. */
function pbsv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pbsv');
  return (
    uplo: Uplo,
    n: number,
    kd: number,
    nrhs: number,
    ab: A,
    ldab: number,
    b: A,
    ldb: number,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kd', kd);
    check.size('nrhs', nrhs);
    const matrix = bandTriangle(check, 'ab', ab, half, n, kd, ldab);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    return solveUnlessFailed(factorPositiveOperand(matrix), choleskyFactors(matrix), rhs);
  };
}
export const spbsv = /* @__PURE__ */ pbsv(S);
export const dpbsv = /* @__PURE__ */ pbsv(D);
export const cpbsv = /* @__PURE__ */ pbsv(C);
export const zpbsv = /* @__PURE__ */ pbsv(Z);

/** Like `?posvx`, in band storage. */
function pbsvx<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pbsvx');
  return (
    fact: Fact,
    uplo: Uplo,
    n: number,
    kd: number,
    nrhs: number,
    ab: A,
    ldab: number,
    afb: A,
    ldafb: number,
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
    check.size('kd', kd);
    check.size('nrhs', nrhs);
    const matrix = bandTriangle(check, 'ab', ab, half, n, kd, ldab);
    const factor = bandTriangle(check, 'afb', afb, half, n, kd, ldafb);
    const scales = checkPositiveScales(check, task, n, equed, s);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    return solvePositiveExpertly(matrix, factor, scales, solution);
  };
}
export const spbsvx = /* @__PURE__ */ pbsvx(S);
export const dpbsvx = /* @__PURE__ */ pbsvx(D);
export const cpbsvx = /* @__PURE__ */ pbsvx(C);
export const zpbsvx = /* @__PURE__ */ pbsvx(Z);
