/** The steps of the generalized Sylvester solver. */
import { norm2 } from '@mathkern/blas/internal';
import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type Precision,
  rounded,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import {
  type CompleteLU,
  factorCompleteLU,
  solveCompleteLU,
} from '../../general/complete-pivoting.js';
import { solveForGrowth } from '../../pencils/growth.js';
import { normOfSides, solveGeneralizedSylvester } from '../../pencils/sylvester.js';
import {
  type AdjointOption,
  checkIsAdjoint,
  checkSylvester,
  type SylvesterArguments,
} from '../pencils/arguments.js';
import type { Info } from '../results.js';

function withPivots(check: Checker, lu: Matrix, ipiv: Int32Array, jpiv: Int32Array): CompleteLU {
  const rowPivots = check.integers('ipiv', ipiv, lu.rows);
  return { lu, rowPivots, columnPivots: check.integers('jpiv', jpiv, lu.rows) };
}

/** The last pivots exchange nothing, and are not read. */
function checkFactors(check: Checker, lu: Matrix, ipiv: Int32Array, jpiv: Int32Array): CompleteLU {
  const factors = withPivots(check, lu, ipiv, jpiv);
  check.entries('ipiv', factors.rowPivots.subarray(0, -1), 1, lu.rows);
  check.entries('jpiv', factors.columnPivots.subarray(0, -1), 1, lu.rows);
  return factors;
}

/**
 * Overwrites A with L and U, where A = P·L·U·Q by complete pivoting: row i was exchanged with row
 * `ipiv[i - 1]`, and column j with `jpiv[j - 1]`. `info` = k > 0: U(k, k) was negligible, and has been
 * raised to keep U regular. It is meant for small matrices.
 */
function getc2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'getc2');
  return (n: number, a: A, lda: number, ipiv: Int32Array, jpiv: Int32Array): Info => {
    check.size('n', n);
    return {
      info: factorCompleteLU(withPivots(check, check.matrix('a', a, n, n, lda), ipiv, jpiv)),
    };
  };
}
export const sgetc2 = /* @__PURE__ */ getc2(S);
export const dgetc2 = /* @__PURE__ */ getc2(D);
export const cgetc2 = /* @__PURE__ */ getc2(C);
export const zgetc2 = /* @__PURE__ */ getc2(Z);

/** Overwrites `rhs` with x, where A·x = scale·rhs, from the factors of `?getc2`. `scale` ≤ 1 prevents overflow. */
function gesc2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gesc2');
  return (
    n: number,
    a: A,
    lda: number,
    rhs: A,
    ipiv: Int32Array,
    jpiv: Int32Array,
  ): { scale: number } => {
    check.size('n', n);
    const lu = check.matrix('a', a, n, n, lda);
    const x = check.vector('rhs', rhs, n);
    return { scale: rounded(precision, solveCompleteLU(checkFactors(check, lu, ipiv, jpiv), x)) };
  };
}
export const sgesc2 = /* @__PURE__ */ gesc2(S);
export const dgesc2 = /* @__PURE__ */ gesc2(D);
export const cgesc2 = /* @__PURE__ */ gesc2(C);
export const zgesc2 = /* @__PURE__ */ gesc2(Z);

/** The sum of squares `rdscal`²·`rdsum`. */
export interface SeparationSum {
  rdsum: number;
  rdscal: number;
}

function addSquare(
  precision: Precision,
  { rdsum, rdscal }: SeparationSum,
  norm: number,
): SeparationSum {
  if (norm === 0) return { rdsum, rdscal };
  const unit = rounded(precision, Math.max(rdscal, norm));
  return {
    rdsum: rounded(precision, rdsum * (rdscal / unit) ** 2 + (norm / unit) ** 2),
    rdscal: unit,
  };
}

/**
 * Overwrites `rhs` with a large solution x of Z·x = rhs + e, from the factors of `?getc2`, and adds
 * ‖x‖² to `rdscal`²·`rdsum`. For `ijob` 2, e is a unit vector that Z nearly annihilates from the left;
 * otherwise its elements are ±1, chosen by look-ahead.
 */
function latdf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'latdf');
  return (
    ijob: number,
    n: number,
    z: A,
    ldz: number,
    rhs: A,
    rdsum: number,
    rdscal: number,
    ipiv: Int32Array,
    jpiv: Int32Array,
  ): SeparationSum => {
    check.integer('ijob', ijob);
    check.size('n', n);
    const lu = check.matrix('z', z, n, n, ldz);
    const x = check.vector('rhs', rhs, n);
    check.real('rdsum', rdsum);
    check.real('rdscal', rdscal);
    solveForGrowth(
      ijob === 2 ? 'null-vector' : 'look-ahead',
      checkFactors(check, lu, ipiv, jpiv),
      x,
    );
    return addSquare(precision, { rdsum, rdscal }, norm2(x));
  };
}
export const slatdf = /* @__PURE__ */ latdf(S);
export const dlatdf = /* @__PURE__ */ latdf(D);
export const clatdf = /* @__PURE__ */ latdf(C);
export const zlatdf = /* @__PURE__ */ latdf(Z);

export interface SylvesterStepResult extends Info, SeparationSum {
  scale: number;
  /** The number of small systems that were solved. */
  pq: number;
}

/**
 * Solves the equation of `?tgsyl`. With `trans` `'N'` and `ijob` 1 or 2, each small system is solved
 * as by `?latdf` instead, and the squares of the solution are added to `rdscal`²·`rdsum`.
 */
function tgsy2<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'tgsy2');
  return (
    trans: AdjointOption<T>,
    ijob: number,
    ...rest: [...SylvesterArguments<A>, rdsum: number, rdscal: number]
  ): SylvesterStepResult => {
    const isAdjoint = checkIsAdjoint(check, trans);
    if (!isAdjoint) check.integer('ijob', ijob, 0, 2);
    const onEquation = checkSylvester(check, rest);
    const [rdsum, rdscal] = rest.slice(14) as number[];
    check.real('rdsum', rdsum);
    check.real('rdscal', rdscal);
    const task = isAdjoint ? 'adjoint' : (['solve', 'look-ahead', 'null-vector'] as const)[ijob];
    return onEquation((first, second, sides) => {
      const { scale, perturbed, systems } = solveGeneralizedSylvester(task, first, second, sides);
      const norm = isAdjoint || ijob === 0 ? 0 : normOfSides(sides);
      const sum = addSquare(precision, { rdsum, rdscal }, norm);
      return { info: perturbed, scale: rounded(precision, scale), ...sum, pq: systems };
    });
  };
}
export const stgsy2 = /* @__PURE__ */ tgsy2(S);
export const dtgsy2 = /* @__PURE__ */ tgsy2(D);
export const ctgsy2 = /* @__PURE__ */ tgsy2(C);
export const ztgsy2 = /* @__PURE__ */ tgsy2(Z);
