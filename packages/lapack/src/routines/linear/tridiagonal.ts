/** General tridiagonal matrices. Their recurrences gain nothing from wasm, so they are not staged. */

import { copy, type Operation } from '@mathkern/blas/internal';
import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Transpose,
  Vector,
  withScratch,
  Z,
} from '@mathkern/core/internal';
import {
  factorTridiagonalLU,
  solveTridiagonalLU,
  type Tridiagonal,
  type TridiagonalLU,
  withRoomForLU,
} from '../../general/tridiagonal-lu.js';
import { type Factors, factorsWithDiagonal } from '../../systems/factors.js';
import type { Info } from '../results.js';
import { checkTridiagonal, copyTridiagonal, tridiagonalMatrix } from './diagonals.js';
import { checkedPivots, type Source } from './operands.js';
import type { ConditionEstimate } from './results.js';
import {
  type ConditionNorm,
  checkConditionNorm,
  checkGivenNorm,
  checkSolution,
  conditionOf,
  refine,
  solveExpertly,
} from './systems.js';

function checkLU(check: Checker, t: Tridiagonal, du2: unknown, ipiv: unknown): TridiagonalLU {
  const n = t.diagonal.length;
  return {
    ...t,
    second: check.vector('du2', du2, n - 2),
    pivots: Vector.integers(check.integers('ipiv', ipiv, n)),
  };
}

/** Checks the pivots, so call it after the other checks. */
function factorsOf(check: Checker, lu: TridiagonalLU): Source<Factors> {
  checkedPivots(check, lu.pivots.data as Int32Array);
  return (body) => body(factorsWithDiagonal(lu.diagonal, (op, b) => solveTridiagonalLU(op, lu, b)));
}

/**
 * LU with partial pivoting of a tridiagonal matrix. `dl` gets the multipliers, and `d`, `du` and `du2`
 * the diagonals of U. `info` = i > 0: U(i, i) is exactly zero.
 */
function gttrf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gttrf');
  return (n: number, dl: A, d: A, du: A, du2: A, ipiv: Int32Array): Info => {
    check.size('n', n);
    return {
      info: factorTridiagonalLU(checkLU(check, checkTridiagonal(check, n, dl, d, du), du2, ipiv)),
    };
  };
}
export const sgttrf = /* @__PURE__ */ gttrf(S);
export const dgttrf = /* @__PURE__ */ gttrf(D);
export const cgttrf = /* @__PURE__ */ gttrf(C);
export const zgttrf = /* @__PURE__ */ gttrf(Z);

/** Overwrites B with the solution of op(A)·X = B, from the factors of `?gttrf`. */
function gttrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gttrs');
  return (
    trans: Transpose,
    n: number,
    nrhs: number,
    dl: A,
    d: A,
    du: A,
    du2: A,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): Info => {
    const op = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const lu = checkLU(check, checkTridiagonal(check, n, dl, d, du), du2, ipiv);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    factorsOf(check, lu)((factors) => factors.solve(op, rhs));
    return { info: 0 };
  };
}
export const sgttrs = /* @__PURE__ */ gttrs(S);
export const dgttrs = /* @__PURE__ */ gttrs(D);
export const cgttrs = /* @__PURE__ */ gttrs(C);
export const zgttrs = /* @__PURE__ */ gttrs(Z);

/** Like `?gttrs`, where `itrans` is 0 for A, 1 for Aᵀ and 2 for Aᴴ. */
function gtts2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gtts2');
  return (
    itrans: number,
    n: number,
    nrhs: number,
    dl: A,
    d: A,
    du: A,
    du2: A,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): void => {
    check.integer('itrans', itrans, 0, 2);
    check.size('n', n);
    check.size('nrhs', nrhs);
    const lu = checkLU(check, checkTridiagonal(check, n, dl, d, du), du2, ipiv);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    factorsOf(check, lu)((factors) => factors.solve('NTC'[itrans] as Operation, rhs));
  };
}
export const sgtts2 = /* @__PURE__ */ gtts2(S);
export const dgtts2 = /* @__PURE__ */ gtts2(D);
export const cgtts2 = /* @__PURE__ */ gtts2(C);
export const zgtts2 = /* @__PURE__ */ gtts2(Z);

/** Estimates the reciprocal condition number from the factors of `?gttrf` and `anorm` = ‖A‖. */
function gtcon<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gtcon');
  return (
    norm: ConditionNorm,
    n: number,
    dl: A,
    d: A,
    du: A,
    du2: A,
    ipiv: Int32Array,
    anorm: number,
  ): ConditionEstimate => {
    const kind = checkConditionNorm(check, norm);
    check.size('n', n);
    const lu = checkLU(check, checkTridiagonal(check, n, dl, d, du), du2, ipiv);
    checkGivenNorm(check, anorm);
    return conditionOf(factorsOf(check, lu), kind, anorm);
  };
}
export const sgtcon = /* @__PURE__ */ gtcon(S);
export const dgtcon = /* @__PURE__ */ gtcon(D);
export const cgtcon = /* @__PURE__ */ gtcon(C);
export const zgtcon = /* @__PURE__ */ gtcon(Z);

/** Like `?gerfs`, for a tridiagonal matrix and the factors of `?gttrf`. */
function gtrfs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gtrfs');
  return (
    trans: Transpose,
    n: number,
    nrhs: number,
    dl: A,
    d: A,
    du: A,
    dlf: A,
    df: A,
    duf: A,
    du2: A,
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
    const matrix = tridiagonalMatrix(op, checkTridiagonal(check, n, dl, d, du));
    const lu = checkLU(check, checkTridiagonal(check, n, dlf, df, duf, 'f'), du2, ipiv);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    return refine({ matrix, factors: factorsOf(check, lu), operation: op, solution });
  };
}
export const sgtrfs = /* @__PURE__ */ gtrfs(S);
export const dgtrfs = /* @__PURE__ */ gtrfs(D);
export const cgtrfs = /* @__PURE__ */ gtrfs(C);
export const zgtrfs = /* @__PURE__ */ gtrfs(Z);

/**
 * Solves A·X = B for a tridiagonal A. B gets X, and `d`, `du` and `dl` get the diagonals of U, from the
 * main one up. `info` = i > 0: U(i, i) is exactly zero, and B is unchanged.
 */
function gtsv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gtsv');
  return (n: number, nrhs: number, dl: A, d: A, du: A, b: A, ldb: number): Info => {
    check.size('n', n);
    check.size('nrhs', nrhs);
    const t = checkTridiagonal(check, n, dl, d, du);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    return withScratch(() => {
      const lu = withRoomForLU(t);
      const info = factorTridiagonalLU(lu);
      if (info === 0) solveTridiagonalLU('N', lu, rhs);
      copy(lu.second, t.below.slice(0, lu.second.length));
      return { info };
    });
  };
}
export const sgtsv = /* @__PURE__ */ gtsv(S);
export const dgtsv = /* @__PURE__ */ gtsv(D);
export const cgtsv = /* @__PURE__ */ gtsv(C);
export const zgtsv = /* @__PURE__ */ gtsv(Z);

/**
 * Solves op(A)·X = B for a tridiagonal A, with a condition estimate, refinement and error bounds. The
 * factors are made (`fact` = `'N'`) or given (`'F'`). `info` = i ≤ n: U(i, i) is exactly zero.
 * `info` = n + 1: X is computed, but `rcond` is NaN or below the unit roundoff.
 */
function gtsvx<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gtsvx');
  return (
    fact: Option<'N' | 'F'>,
    trans: Transpose,
    n: number,
    nrhs: number,
    dl: A,
    d: A,
    du: A,
    dlf: A,
    df: A,
    duf: A,
    du2: A,
    ipiv: Int32Array,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): ConditionEstimate => {
    const isFactored = check.option('fact', fact, 'NF') === 'F';
    const op = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const t = checkTridiagonal(check, n, dl, d, du);
    const lu = checkLU(check, checkTridiagonal(check, n, dlf, df, duf, 'f'), du2, ipiv);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    if (!isFactored) copyTridiagonal(t, lu);
    const info = isFactored ? 0 : factorTridiagonalLU(lu);
    return solveExpertly(info, {
      matrix: tridiagonalMatrix(op, t),
      factors: factorsOf(check, lu),
      operation: op,
      solution,
    });
  };
}
export const sgtsvx = /* @__PURE__ */ gtsvx(S);
export const dgtsvx = /* @__PURE__ */ gtsvx(D);
export const cgtsvx = /* @__PURE__ */ gtsvx(C);
export const zgtsvx = /* @__PURE__ */ gtsvx(Z);
