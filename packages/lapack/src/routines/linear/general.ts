import { copy } from '@mathkern/blas/internal';
import {
  C,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type Precision,
  S,
  staged,
  type Transpose,
  Z,
} from '@mathkern/core/internal';
import { invertLU } from '../../general/inverse.js';
import { factorLU, solveLU } from '../../general/lu.js';
import { solveInMixedPrecision } from '../../general/mixed-precision.js';
import { factorsWithDiagonal } from '../../systems/factors.js';
import type { Info } from '../results.js';
import {
  checkGeneralScales,
  type Equed,
  type LUStorage,
  solveGeneralExpertly,
} from './general-expert.js';
import { checkedPivots, derived, fullOperand, generalMatrix } from './operands.js';
import type {
  ConditionEstimate,
  GeneralEquilibration,
  GeneralExpertResult,
  MixedPrecisionResult,
} from './results.js';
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
} from './systems.js';

/**
 * Overwrites the m×n matrix A with L and U, where A = P·L·U by partial pivoting. Row i was
 * exchanged with row `ipiv[i - 1]`. `info` = i > 0: U(i, i) is exactly zero.
 */
function getrf<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (m: number, n: number, a: A, lda: number, ipiv: Int32Array): Info => {
    check.size('m', m);
    check.size('n', n);
    const matrix = check.matrix('a', a, m, n, lda);
    const pivots = check.integers('ipiv', ipiv, Math.min(m, n));
    return { info: staged([], [matrix], (lu) => factorLU(lu, pivots)) };
  };
}
export const sgetrf = /* @__PURE__ */ getrf(S, 'getrf');
export const dgetrf = /* @__PURE__ */ getrf(D, 'getrf');
export const cgetrf = /* @__PURE__ */ getrf(C, 'getrf');
export const zgetrf = /* @__PURE__ */ getrf(Z, 'getrf');
export const sgetf2 = /* @__PURE__ */ getrf(S, 'getf2');
export const dgetf2 = /* @__PURE__ */ getrf(D, 'getf2');
export const cgetf2 = /* @__PURE__ */ getrf(C, 'getf2');
export const zgetf2 = /* @__PURE__ */ getrf(Z, 'getf2');

/** Overwrites B with the solution of op(A)·X = B, from the factors that `?getrf` gave. */
function getrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'getrs');
  return (
    trans: Transpose,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): Info => {
    const op = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const lu = check.matrix('a', a, n, n, lda);
    const pivots = check.integers('ipiv', ipiv, n);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    if (nrhs > 0) check.entries('ipiv', pivots, 1, n);
    solveLU(op, lu, pivots, rhs);
    return { info: 0 };
  };
}
export const sgetrs = /* @__PURE__ */ getrs(S);
export const dgetrs = /* @__PURE__ */ getrs(D);
export const cgetrs = /* @__PURE__ */ getrs(C);
export const zgetrs = /* @__PURE__ */ getrs(Z);

/**
 * Solves A·X = B. A and `ipiv` get the factors, as from `?getrf`, and B gets X.
 * `info` = i > 0: U(i, i) is exactly zero, and B is unchanged.
 */
function gesv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gesv');
  return (
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): Info => {
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = check.matrix('a', a, n, n, lda);
    const pivots = check.integers('ipiv', ipiv, n);
    return staged([], [matrix, check.matrix('b', b, n, nrhs, ldb)], (lu, x) => {
      const info = factorLU(lu, pivots);
      if (info === 0) solveLU('N', lu, pivots, x);
      return { info };
    });
  };
}
export const sgesv = /* @__PURE__ */ gesv(S);
export const dgesv = /* @__PURE__ */ gesv(D);
export const cgesv = /* @__PURE__ */ gesv(C);
export const zgesv = /* @__PURE__ */ gesv(Z);

function fullLU(stored: Matrix, pivots: Int32Array): LUStorage {
  const operand = fullOperand(stored);
  return {
    operand,
    factor: () => operand.update((lu) => factorLU(lu, pivots)),
    factors: derived(operand.read, (lu) =>
      factorsWithDiagonal(lu.diagonal(), (op, b) => solveLU(op, lu, pivots, b)),
    ),
  };
}

/** Estimates the reciprocal condition number from the factors of `?getrf` and `anorm` = ‖A‖. */
function gecon<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gecon');
  return (norm: ConditionNorm, n: number, a: A, lda: number, anorm: number): ConditionEstimate => {
    const kind = checkConditionNorm(check, norm);
    check.size('n', n);
    const lu = check.matrix('a', a, n, n, lda);
    checkGivenNorm(check, anorm);
    // Exchanging rows changes neither norm of the inverse.
    return conditionOf(fullLU(lu, new Int32Array(0)).factors, kind, anorm);
  };
}
export const sgecon = /* @__PURE__ */ gecon(S);
export const dgecon = /* @__PURE__ */ gecon(D);
export const cgecon = /* @__PURE__ */ gecon(C);
export const zgecon = /* @__PURE__ */ gecon(Z);

/**
 * Refines a solution X of op(A)·X = B with the factors of `?getrf`. For each column, `ferr` gets a
 * bound of the relative error and `berr` the componentwise backward error.
 */
function gerfs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gerfs');
  return (
    trans: Transpose,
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
    const op = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = generalMatrix(op, fullOperand(check.matrix('a', a, n, n, lda)));
    const lu = check.matrix('af', af, n, n, ldaf);
    const pivots = check.integers('ipiv', ipiv, n);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    const { factors } = fullLU(lu, checkedPivots(check, pivots));
    return refine({ matrix, factors, operation: op, solution });
  };
}
export const sgerfs = /* @__PURE__ */ gerfs(S);
export const dgerfs = /* @__PURE__ */ gerfs(D);
export const cgerfs = /* @__PURE__ */ gerfs(C);
export const zgerfs = /* @__PURE__ */ gerfs(Z);

/** Overwrites the factors of `?getrf` with A⁻¹. `info` = i > 0: U(i, i) is exactly zero, and A is unchanged. */
function getri<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'getri');
  return (n: number, a: A, lda: number, ipiv: Int32Array): Info => {
    check.size('n', n);
    const matrix = check.matrix('a', a, n, n, lda);
    const pivots = checkedPivots(check, check.integers('ipiv', ipiv, n));
    return { info: staged([], [matrix], (lu) => invertLU(lu, pivots)) };
  };
}
export const sgetri = /* @__PURE__ */ getri(S);
export const dgetri = /* @__PURE__ */ getri(D);
export const cgetri = /* @__PURE__ */ getri(C);
export const zgetri = /* @__PURE__ */ getri(Z);

/**
 * Finds scales that make the largest element in each row and column of diag(r)·A·diag(c) about 1.
 * `info` = i > 0: row i, or column i − m, is zero.
 */
function geequ<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'geequ');
  return (m: number, n: number, a: A, lda: number, r: A, c: A): GeneralEquilibration => {
    check.size('m', m);
    check.size('n', n);
    const matrix = fullOperand(check.matrix('a', a, m, n, lda));
    return generalEquilibration(
      matrix,
      check.reals.vector('r', r, m),
      check.reals.vector('c', c, n),
    );
  };
}
export const sgeequ = /* @__PURE__ */ geequ(S);
export const dgeequ = /* @__PURE__ */ geequ(D);
export const cgeequ = /* @__PURE__ */ geequ(C);
export const zgeequ = /* @__PURE__ */ geequ(Z);

/**
 * Solves op(A)·X = B with a condition estimate, refinement and error bounds as in `?gerfs`. `fact`
 * says whether A is to be factored into `af` (`'N'`), equilibrated first (`'E'`), or has been factored
 * and scaled as `equed` tells (`'F'`). Scaling overwrites A and B. `info` = i ≤ n: U(i, i) is exactly zero.
 */
function gesvx<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gesvx');
  return (
    fact: Fact,
    trans: Transpose,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    af: A,
    ldaf: number,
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
    check.size('nrhs', nrhs);
    const matrix = fullOperand(check.matrix('a', a, n, n, lda));
    const lu = check.matrix('af', af, n, n, ldaf);
    const pivots = check.integers('ipiv', ipiv, n);
    const scales = checkGeneralScales(check, task, n, equed, r, c);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    if (task === 'F') checkedPivots(check, pivots);
    return solveGeneralExpertly(op, matrix, fullLU(lu, pivots), scales, solution);
  };
}
export const sgesvx = /* @__PURE__ */ gesvx(S);
export const dgesvx = /* @__PURE__ */ gesvx(D);
export const cgesvx = /* @__PURE__ */ gesvx(C);
export const zgesvx = /* @__PURE__ */ gesvx(Z);

/**
 * Solves A·X = B to double precision by refining a single-precision LU, whose pivots go to `ipiv`.
 * If that fails, `iter` is negative and A is overwritten as by `?gesv`. `info` = i > 0: U(i, i) is
 * then exactly zero.
 */
function mixedGesv<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    ipiv: Int32Array,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
  ): MixedPrecisionResult => {
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = check.matrix('a', a, n, n, lda);
    const pivots = check.integers('ipiv', ipiv, n);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    const solution = check.matrix('x', x, n, nrhs, ldx);
    const iter = staged([matrix, rhs], [solution], (m, given, found) =>
      solveInMixedPrecision(m, pivots, given, found),
    );
    if (iter >= 0) return { info: 0, iter };
    const lu = fullLU(matrix, pivots);
    copy(rhs, solution);
    return { ...solveUnlessFailed(lu.factor(), lu.factors, solution), iter };
  };
}
export const dsgesv = /* @__PURE__ */ mixedGesv(D, 'sgesv');
export const zcgesv = /* @__PURE__ */ mixedGesv(Z, 'cgesv');
