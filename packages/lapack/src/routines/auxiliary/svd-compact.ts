/** The steps of the divide and conquer SVD with vectors in compact form. */
import {
  type Checker,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type Precision,
  S,
  withScratch,
} from '@mathkern/core/internal';
import { floats } from '../../svd/bidiagonal.js';
import { solveArrow } from '../../svd/divide/arrow.js';
import {
  deflateEnds,
  divideCompactly,
  type Ends,
  mergeCompactly,
  scratchLeafVectors,
  updateEnds,
} from '../../svd/divide/compact.js';
import { colsOf, levelCount, rowsOf, subproblemTree } from '../../svd/divide/tree.js';
import type { Info } from '../results.js';
import {
  checkTree,
  type DeflationArrays,
  integerChecker,
  type MergeScalars,
  scalarsOf,
  storeArrow,
  storeDeflation,
  storeMerge,
  storeTree,
} from '../svd/compact-storage.js';
import {
  checkJoin,
  checkMerge,
  checkPoles,
  recordDeflation,
  scaledJoint,
  storeOrder,
} from '../svd/merge-arguments.js';

export type { MergeScalars };

function checkWantsVectors(check: Checker, icompq: number): boolean {
  check.integer('icompq', icompq, 0, 1);
  return icompq === 1;
}

const checkEnds = (check: Checker, vf: unknown, vl: unknown, length: number): Ends => ({
  first: floats(check.vector('vf', vf, length)),
  last: floats(check.vector('vl', vl, length)),
});

const checkColumn = (check: Checker, name: string, data: unknown, length: number): Matrix =>
  check.vector(name, data, length).asColumn();

function checkDeflation(
  check: Checker,
  n: number,
  [perm, givcol, givnum]: unknown[],
  ldgcol: number,
  ldgnum: number,
): DeflationArrays {
  const integers = integerChecker(check);
  return {
    perm: checkColumn(integers, 'perm', perm, n),
    givcol: integers.matrix('givcol', givcol, n, 2, ldgcol, 'ldgcol'),
    givnum: check.matrix('givnum', givnum, n, 2, ldgnum, 'ldgnum'),
  };
}

/**
 * `?lasd0` with the vectors in the compact form that `?lalsa` applies, if `icompq` is 1. If it is 0,
 * only `d` and `e` are referenced. `info` = 1: a value did not converge.
 */
function lasda<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasda');
  return (
    icompq: number,
    smlsiz: number,
    n: number,
    sqre: number,
    d: A,
    e: A,
    u: A | null,
    ldu: number,
    vt: A | null,
    k: Int32Array | null,
    difl: A | null,
    difr: A | null,
    z: A | null,
    poles: A | null,
    givptr: Int32Array | null,
    givcol: Int32Array | null,
    ldgcol: number,
    perm: Int32Array | null,
    givnum: A | null,
    c: A | null,
    s: A | null,
  ): Info => {
    const wantsVectors = checkWantsVectors(check, icompq);
    check.integer('smlsiz', smlsiz, 3);
    check.size('n', n);
    check.integer('sqre', sqre, 0, 1);
    const diagonal = check.vector('d', d, n);
    const offDiagonal = check.vector('e', e, n + sqre - 1);
    const levels = levelCount(n, smlsiz);
    const given = { u, vt, k, difl, difr, z, poles, givptr, givcol, perm, givnum, c, s };
    const arrays = wantsVectors
      ? checkTree(check, n, sqre, smlsiz, levels, given, ldu, ldgcol)
      : null;
    if (n === 0) return { info: 0 };
    const tree = subproblemTree(n, sqre, levels);
    const svd = withScratch(() =>
      divideCompactly(tree, diagonal, offDiagonal, arrays ?? scratchLeafVectors(tree, diagonal)),
    );
    if (svd && arrays) storeTree(svd, arrays);
    return { info: svd ? 0 : 1 };
  };
}
export const slasda = /* @__PURE__ */ lasda(S);
export const dlasda = /* @__PURE__ */ lasda(D);

/**
 * `?lasd1` on the first and last components `vf` and `vl` of the right vectors. If `icompq` is 1, the
 * merge is recorded for `?lals0`, at unit scale. `info` = 1: a value did not converge.
 */
function lasd6<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasd6');
  return (
    icompq: number,
    nl: number,
    nr: number,
    sqre: number,
    d: A,
    vf: A,
    vl: A,
    alpha: number,
    beta: number,
    idxq: Int32Array,
    perm: Int32Array | null,
    givcol: Int32Array | null,
    ldgcol: number,
    givnum: A | null,
    ldgnum: number,
    poles: A | null,
    difl: A,
    difr: A,
    z: A,
  ): Info & MergeScalars & { alpha: number; beta: number } => {
    const wantsVectors = checkWantsVectors(check, icompq);
    const join = checkJoin(check, nl, nr, sqre);
    const n = rowsOf(join);
    const values = floats(check.vector('d', d, n));
    const ends = checkEnds(check, vf, vl, colsOf(join));
    const order = check.integers('idxq', idxq, n);
    const record = wantsVectors && {
      ...checkDeflation(check, n, [perm, givcol, givnum], ldgcol, ldgnum),
      poles: check.matrix('poles', poles, n, 2, ldgnum, 'ldgnum'),
    };
    const secular = {
      difl: checkColumn(check, 'difl', difl, n),
      difr: record
        ? check.matrix('difr', difr, n, 2, ldgnum, 'ldgnum')
        : checkColumn(check, 'difr', difr, n),
      z: checkColumn(check, 'z', z, n),
    };
    const merge = checkMerge(check, join, values, alpha, beta, order);
    const joint = scaledJoint(merge);
    const factors = mergeCompactly(merge, ends);
    if (!factors) return { info: 1, ...joint, k: 0, givptr: 0, c: 1, s: 0 };
    if (record) storeMerge(factors, { ...record, ...secular });
    else storeArrow(factors.arrow, secular.z, secular.difl, secular.difr);
    storeOrder(merge, order);
    return { info: 0, ...joint, ...scalarsOf(factors.deflation, factors.arrow.poles.length) };
  };
}
export const slasd6 = /* @__PURE__ */ lasd6(S);
export const dlasd6 = /* @__PURE__ */ lasd6(D);

/**
 * The deflation of `?lasd6`. It leaves a secular equation of order `k` in `dsigma` and `z`, and the
 * deflated values at the end of `d`, descending. `zw`, `vfw` and `vlw` are not referenced.
 */
function lasd7<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasd7');
  return (
    icompq: number,
    nl: number,
    nr: number,
    sqre: number,
    d: A,
    z: A,
    _zw: A | null,
    vf: A,
    _vfw: A | null,
    vl: A,
    _vlw: A | null,
    alpha: number,
    beta: number,
    dsigma: A,
    idx: Int32Array,
    idxp: Int32Array,
    idxq: Int32Array,
    perm: Int32Array | null,
    givcol: Int32Array | null,
    ldgcol: number,
    givnum: A | null,
    ldgnum: number,
  ): Info & MergeScalars => {
    const wantsVectors = checkWantsVectors(check, icompq);
    const join = checkJoin(check, nl, nr, sqre);
    const n = rowsOf(join);
    const values = floats(check.vector('d', d, n));
    const row = floats(check.vector('z', z, n));
    const ends = checkEnds(check, vf, vl, colsOf(join));
    const record = {
      z: row,
      dsigma: floats(check.vector('dsigma', dsigma, n)),
      idx: check.integers('idx', idx, n),
      idxp: check.integers('idxp', idxp, n),
    };
    const order = check.integers('idxq', idxq, n);
    const arrays = wantsVectors && checkDeflation(check, n, [perm, givcol, givnum], ldgcol, ldgnum);
    const merge = checkMerge(check, join, values, alpha, beta, order);
    const { deflation, arrow } = recordDeflation(merge, record, () => deflateEnds(merge, ends));
    if (arrays) storeDeflation(deflation, arrays);
    return { info: 0, ...scalarsOf(deflation, arrow.poles.length) };
  };
}
export const slasd7 = /* @__PURE__ */ lasd7(S);
export const dlasd7 = /* @__PURE__ */ lasd7(D);

/** Checks and runs `?lasd8` and `?lasd9`, from `k` on. */
function solveForEnds(
  check: Checker,
  wantsVectors: boolean,
  k: number,
  [d, z, vf, vl, difl, difr, dsigma]: unknown[],
  ld: number,
  ldName: string,
): Info {
  check.integer('k', k, 1);
  const values = check.vector('d', d, k).values();
  const row = check.vector('z', z, k);
  const ends = checkEnds(check, vf, vl, k);
  const fromOwnPole = checkColumn(check, 'difl', difl, k);
  const fromNextPole = check.matrix('difr', difr, k, wantsVectors ? 2 : 1, ld, ldName);
  const arrow = solveArrow({ poles: checkPoles(check, 'dsigma', dsigma, k), z: floats(row) });
  if (!arrow) return { info: 1 };
  values.set(arrow.values);
  updateEnds(arrow, ends);
  storeArrow(arrow, row.asColumn(), fromOwnPole, fromNextPole);
  return { info: 0 };
}

/**
 * Solves the secular equation that `?lasd7` left, and updates `z`, `vf` and `vl`. `d` gets the values,
 * `difl` and `difr` their distances from the poles on either side and, if `icompq` is 1, the second
 * column of `difr` the right vectors' normalizing factors. `info` = 1: a value did not converge.
 */
function lasd8<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasd8');
  return (
    icompq: number,
    k: number,
    d: A,
    z: A,
    vf: A,
    vl: A,
    difl: A,
    difr: A,
    lddifr: number,
    dsigma: A,
  ): Info =>
    solveForEnds(
      check,
      checkWantsVectors(check, icompq),
      k,
      [d, z, vf, vl, difl, difr, dsigma],
      lddifr,
      'lddifr',
    );
}
export const slasd8 = /* @__PURE__ */ lasd8(S);
export const dlasd8 = /* @__PURE__ */ lasd8(D);

/** `?lasd8`, with the leading dimension of `difr` in `ldu`. */
function lasd9<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasd9');
  return (
    icompq: number,
    ldu: number,
    k: number,
    d: A,
    z: A,
    vf: A,
    vl: A,
    difl: A,
    difr: A,
    dsigma: A,
  ): Info =>
    solveForEnds(
      check,
      checkWantsVectors(check, icompq),
      k,
      [d, z, vf, vl, difl, difr, dsigma],
      ldu,
      'ldu',
    );
}
export const slasd9 = /* @__PURE__ */ lasd9(S);
export const dlasd9 = /* @__PURE__ */ lasd9(D);
