import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { sortSchurForm } from '../../nonsymmetric/decompositions.js';
import { blockStart } from '../../nonsymmetric/schur/blocks.js';
import { moveSchurBlock } from '../../nonsymmetric/schur/reorder.js';
import { solveSchurSylvester } from '../../nonsymmetric/sylvester.js';
import type { Info } from '../results.js';
import { checkSign, conditionsOf, type EigenvalueArrays, takeSpectrum } from './arguments.js';

export interface BlockMoveResult extends Info {
  /** The first row of the block before the move, and after it. */
  ifst: number;
  ilst: number;
}

export interface ClusterResult extends Info {
  /** How many eigenvalues are selected. */
  m: number;
  /** Reciprocal condition numbers of their mean and of their invariant subspace; NaN unless asked for. */
  s: number;
  sep: number;
}

export interface SylvesterResult extends Info {
  /** The factor in [0, 1] that the right-hand side got, so that the solution does not overflow. */
  scale: number;
}

/**
 * Moves the diagonal block of a Schur form T from row `ifst` to row `ilst`, by a unitary similarity
 * that also updates the Schur vectors Q if `compq` is 'V'.
 *
 * `info` is 1 if two real blocks were too close to swap; the block then rests at the `ilst` returned.
 */
function trexc<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'trexc');
  type Result = [T] extends [number] ? BlockMoveResult : Info;
  return (
    compq: Option<'V' | 'N'>,
    n: number,
    t: A,
    ldt: number,
    q: A | null,
    ldq: number,
    ifst: number,
    ilst: number,
  ): Result => {
    const wantsVectors = check.option('compq', compq, 'VN') === 'V';
    check.size('n', n);
    const form = check.matrix('t', t, n, n, ldt);
    const vectors = check.optionalMatrix(wantsVectors, 'q', q, n, n, ldq);
    const rows = n > 0 ? [1, n] : [];
    check.integer('ifst', ifst, ...rows);
    check.integer('ilst', ilst, ...rows);
    const result = { info: 0, ifst, ilst };
    if (n > 0) {
      result.ifst = blockStart(form, ifst - 1) + 1;
      const { start, isComplete } = moveSchurBlock(form, vectors, ifst - 1, ilst - 1);
      result.ilst = start + 1;
      result.info = isComplete ? 0 : 1;
    }
    return (precision.isComplex ? { info: result.info } : result) as Result;
  };
}
export const strexc = /* @__PURE__ */ trexc(S);
export const dtrexc = /* @__PURE__ */ trexc(D);
export const ctrexc = /* @__PURE__ */ trexc(C);
export const ztrexc = /* @__PURE__ */ trexc(Z);

/**
 * Reorders a Schur form T so that the eigenvalues that `select` marks come first, and if `compq` is 'V'
 * the Schur vectors Q, whose first m columns then span their invariant subspace. `job` asks for the
 * condition of the cluster ('E'), of the subspace ('V'), both ('B') or neither ('N').
 *
 * `info` is 1 if two real blocks were too close to swap. T is then partly reordered, and the condition numbers are 0.
 */
function trsen<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'trsen');
  return (
    job: Option<'N' | 'E' | 'V' | 'B'>,
    compq: Option<'V' | 'N'>,
    select: Int32Array,
    n: number,
    t: A,
    ldt: number,
    q: A | null,
    ldq: number,
    ...eigenvalues: EigenvalueArrays<A, T>
  ): ClusterResult => {
    const wanted = conditionsOf(check.option('job', job, 'NEVB'));
    const wantsVectors = check.option('compq', compq, 'VN') === 'V';
    check.size('n', n);
    const selection = check.integers('select', select, n);
    const form = check.matrix('t', t, n, n, ldt);
    const vectors = check.optionalMatrix(wantsVectors, 'q', q, n, n, ldq);
    const [values] = takeSpectrum<[]>(check, n, eigenvalues);
    const { isComplete, order, condition, separation } = sortSchurForm(
      form,
      values,
      vectors,
      selection,
      wanted,
    );
    return { info: isComplete ? 0 : 1, m: order, s: condition, sep: separation };
  };
}
export const strsen = /* @__PURE__ */ trsen(S);
export const dtrsen = /* @__PURE__ */ trsen(D);
export const ctrsen = /* @__PURE__ */ trsen(C);
export const ztrsen = /* @__PURE__ */ trsen(Z);

/**
 * Overwrites the m×n matrix C with the X of op(A)·X + `isgn`·X·op(B) = `scale`·C, where A and B are
 * Schur forms and `isgn` is 1 or −1.
 *
 * `info` is 1 if A and −`isgn`·B have so close eigenvalues that they were perturbed.
 */
function trsyl<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'trsyl');
  type Operation = Option<[T] extends [number] ? 'N' | 'T' | 'C' : 'N' | 'C'>;
  return (
    trana: Operation,
    tranb: Operation,
    isgn: number,
    m: number,
    n: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    c: A,
    ldc: number,
  ): SylvesterResult => {
    const letters = precision.isComplex ? 'NC' : 'NTC';
    const isLeftAdjoint = check.option('trana', trana, letters) !== 'N';
    const isRightAdjoint = check.option('tranb', tranb, letters) !== 'N';
    checkSign(check, 'isgn', isgn);
    check.size('m', m);
    check.size('n', n);
    const left = { t: check.matrix('a', a, m, m, lda), isAdjoint: isLeftAdjoint };
    const right = { t: check.matrix('b', b, n, n, ldb), isAdjoint: isRightAdjoint };
    const { scale, isPerturbed } = solveSchurSylvester(
      left,
      isgn,
      right,
      check.matrix('c', c, m, n, ldc),
    );
    return { info: isPerturbed ? 1 : 0, scale };
  };
}
export const strsyl = /* @__PURE__ */ trsyl(S);
export const dtrsyl = /* @__PURE__ */ trsyl(D);
export const ctrsyl = /* @__PURE__ */ trsyl(C);
export const ztrsyl = /* @__PURE__ */ trsyl(Z);
