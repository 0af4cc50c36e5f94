/** General band matrices. The factors take 2·kl + ku + 1 rows of storage, of which A fills the last kl + ku + 1. */

import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  type Transpose,
  Z,
} from '@mathkern/core/internal';
import { factorBandLU, solveBandLU } from '../../general/band-lu.js';
import { factorsWithDiagonal } from '../../systems/factors.js';
import type { Info } from '../results.js';
import { type BandStorage, checkBand } from '../storage.js';
import {
  checkGeneralScales,
  type Equed,
  type LUStorage,
  solveGeneralExpertly,
} from './general-expert.js';
import { bandOperand, checkedPivots, derived, generalMatrix } from './operands.js';
import type { ConditionEstimate, GeneralEquilibration, GeneralExpertResult } from './results.js';
import { generalEquilibration } from './scales.js';
import {
  type ConditionNorm,
  checkConditionNorm,
  checkGivenNorm,
  checkSolution,
  conditionOf,
  type Fact,
  refine,
  solveUnlessFailed,
  solveWith,
} from './systems.js';

function checkBandLU(
  check: Checker,
  name: string,
  data: unknown,
  m: number,
  n: number,
  kl: number,
  ku: number,
  ld: number,
): BandStorage {
  return checkBand(check, name, data, m, n, kl, kl + ku, ld);
}

function bandLU(stored: BandStorage, pivots: Int32Array): LUStorage {
  const [operand, { below, above }] = [bandOperand(stored), stored.band];
  return {
    operand,
    factor: () => operand.update((lu) => factorBandLU(lu, { below, above: above - below }, pivots)),
    factors: derived(operand.read, (lu) =>
      factorsWithDiagonal(lu.diagonal(), (op, b) => solveBandLU(op, lu, stored.band, pivots, b)),
    ),
  };
}

/**
 * LU with partial pivoting of an m×n band matrix. `ab` has 2·kl + ku + 1 rows, with A in the last
 * kl + ku + 1. `info` = i > 0: U(i, i) is exactly zero.
 */
function gbtrf<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (
    m: number,
    n: number,
    kl: number,
    ku: number,
    ab: A,
    ldab: number,
    ipiv: Int32Array,
  ): Info => {
    check.size('m', m);
    check.size('n', n);
    check.size('kl', kl);
    check.size('ku', ku);
    const stored = checkBandLU(check, 'ab', ab, m, n, kl, ku, ldab);
    return { info: bandLU(stored, check.integers('ipiv', ipiv, Math.min(m, n))).factor() };
  };
}
export const sgbtrf = /* @__PURE__ */ gbtrf(S, 'gbtrf');
export const dgbtrf = /* @__PURE__ */ gbtrf(D, 'gbtrf');
export const cgbtrf = /* @__PURE__ */ gbtrf(C, 'gbtrf');
export const zgbtrf = /* @__PURE__ */ gbtrf(Z, 'gbtrf');
export const sgbtf2 = /* @__PURE__ */ gbtrf(S, 'gbtf2');
export const dgbtf2 = /* @__PURE__ */ gbtrf(D, 'gbtf2');
export const cgbtf2 = /* @__PURE__ */ gbtrf(C, 'gbtf2');
export const zgbtf2 = /* @__PURE__ */ gbtrf(Z, 'gbtf2');

/** Overwrites B with the solution of op(A)·X = B, from the factors of `?gbtrf`. */
function gbtrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gbtrs');
  return (
    trans: Transpose,
    n: number,
    kl: number,
    ku: number,
    nrhs: number,
    ab: A,
    ldab: number,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): Info => {
    const op = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('kl', kl);
    check.size('ku', ku);
    check.size('nrhs', nrhs);
    const stored = checkBandLU(check, 'ab', ab, n, n, kl, ku, ldab);
    const pivots = check.integers('ipiv', ipiv, n);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    return solveWith(bandLU(stored, checkedPivots(check, pivots)).factors, op, rhs);
  };
}
export const sgbtrs = /* @__PURE__ */ gbtrs(S);
export const dgbtrs = /* @__PURE__ */ gbtrs(D);
export const cgbtrs = /* @__PURE__ */ gbtrs(C);
export const zgbtrs = /* @__PURE__ */ gbtrs(Z);

/** Estimates the reciprocal condition number from the factors of `?gbtrf` and `anorm` = ‖A‖. */
function gbcon<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gbcon');
  return (
    norm: ConditionNorm,
    n: number,
    kl: number,
    ku: number,
    ab: A,
    ldab: number,
    ipiv: Int32Array,
    anorm: number,
  ): ConditionEstimate => {
    const kind = checkConditionNorm(check, norm);
    check.size('n', n);
    check.size('kl', kl);
    check.size('ku', ku);
    const stored = checkBandLU(check, 'ab', ab, n, n, kl, ku, ldab);
    const pivots = check.integers('ipiv', ipiv, n);
    checkGivenNorm(check, anorm);
    return conditionOf(bandLU(stored, checkedPivots(check, pivots)).factors, kind, anorm);
  };
}
export const sgbcon = /* @__PURE__ */ gbcon(S);
export const dgbcon = /* @__PURE__ */ gbcon(D);
export const cgbcon = /* @__PURE__ */ gbcon(C);
export const zgbcon = /* @__PURE__ */ gbcon(Z);

/** Like `?gerfs`, for a band matrix in kl + ku + 1 rows of `ab`, and the factors of `?gbtrf`. */
function gbrfs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gbrfs');
  return (
    trans: Transpose,
    n: number,
    kl: number,
    ku: number,
    nrhs: number,
    ab: A,
    ldab: number,
    afb: A,
    ldafb: number,
    ipiv: Int32Array,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): Info => {
    const op = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('kl', kl);
    check.size('ku', ku);
    check.size('nrhs', nrhs);
    const matrix = generalMatrix(op, bandOperand(checkBand(check, 'ab', ab, n, n, kl, ku, ldab)));
    const lu = checkBandLU(check, 'afb', afb, n, n, kl, ku, ldafb);
    const pivots = check.integers('ipiv', ipiv, n);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    const { factors } = bandLU(lu, checkedPivots(check, pivots));
    return refine({ matrix, factors, operation: op, solution });
  };
}
export const sgbrfs = /* @__PURE__ */ gbrfs(S);
export const dgbrfs = /* @__PURE__ */ gbrfs(D);
export const cgbrfs = /* @__PURE__ */ gbrfs(C);
export const zgbrfs = /* @__PURE__ */ gbrfs(Z);

/** Like `?geequ`, for a band matrix in kl + ku + 1 rows of `ab`. */
function gbequ<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gbequ');
  return (
    m: number,
    n: number,
    kl: number,
    ku: number,
    ab: A,
    ldab: number,
    r: A,
    c: A,
  ): GeneralEquilibration => {
    check.size('m', m);
    check.size('n', n);
    check.size('kl', kl);
    check.size('ku', ku);
    const matrix = bandOperand(checkBand(check, 'ab', ab, m, n, kl, ku, ldab));
    return generalEquilibration(
      matrix,
      check.reals.vector('r', r, m),
      check.reals.vector('c', c, n),
    );
  };
}
export const sgbequ = /* @__PURE__ */ gbequ(S);
export const dgbequ = /* @__PURE__ */ gbequ(D);
export const cgbequ = /* @__PURE__ */ gbequ(C);
export const zgbequ = /* @__PURE__ */ gbequ(Z);

/**
 * Solves A·X = B for a band matrix, stored and overwritten as in `?gbtrf`. B gets X.
 * `info` = i > 0: U(i, i) is exactly zero, and B is unchanged.
 */
function gbsv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gbsv');
  return (
    n: number,
    kl: number,
    ku: number,
    nrhs: number,
    ab: A,
    ldab: number,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): Info => {
    check.size('n', n);
    check.size('kl', kl);
    check.size('ku', ku);
    check.size('nrhs', nrhs);
    const lu = bandLU(
      checkBandLU(check, 'ab', ab, n, n, kl, ku, ldab),
      check.integers('ipiv', ipiv, n),
    );
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    return solveUnlessFailed(lu.factor(), lu.factors, rhs);
  };
}
export const sgbsv = /* @__PURE__ */ gbsv(S);
export const dgbsv = /* @__PURE__ */ gbsv(D);
export const cgbsv = /* @__PURE__ */ gbsv(C);
export const zgbsv = /* @__PURE__ */ gbsv(Z);

/** Like `?gesvx`, for a band matrix in kl + ku + 1 rows of `ab`. `afb` has 2·kl + ku + 1 rows. */
function gbsvx<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gbsvx');
  return (
    fact: Fact,
    trans: Transpose,
    n: number,
    kl: number,
    ku: number,
    nrhs: number,
    ab: A,
    ldab: number,
    afb: A,
    ldafb: number,
    ipiv: Int32Array,
    equed: Equed,
    r: A | null,
    c: A | null,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): GeneralExpertResult => {
    const task = check.option('fact', fact, 'NEF');
    const op = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('kl', kl);
    check.size('ku', ku);
    check.size('nrhs', nrhs);
    const matrix = bandOperand(checkBand(check, 'ab', ab, n, n, kl, ku, ldab));
    const lu = checkBandLU(check, 'afb', afb, n, n, kl, ku, ldafb);
    const pivots = check.integers('ipiv', ipiv, n);
    const scales = checkGeneralScales(check, task, n, equed, r, c);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    if (task === 'F') checkedPivots(check, pivots);
    return solveGeneralExpertly(op, matrix, bandLU(lu, pivots), scales, solution);
  };
}
export const sgbsvx = /* @__PURE__ */ gbsvx(S);
export const dgbsvx = /* @__PURE__ */ gbsvx(D);
export const cgbsvx = /* @__PURE__ */ gbsvx(C);
export const zgbsvx = /* @__PURE__ */ gbsvx(Z);
