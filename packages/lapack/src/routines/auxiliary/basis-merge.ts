/** The steps of divide and conquer that update a basis Q. The complex ones order their arguments otherwise. */

import { copy } from '@mathkern/blas/internal';
import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type NumericArray,
  type Precision,
  realOf,
  rounded,
  S,
  staged,
  withScratch,
  Z,
} from '@mathkern/core/internal';
import { deflate } from '../../tridiagonal-eigen/divide/deflation.js';
import {
  divideAndConquer,
  divideAndConquerOnto,
} from '../../tridiagonal-eigen/divide/divide-and-conquer.js';
import {
  deflateBasis,
  mergeOntoBasis,
  rowsAtCut,
  storeRotations,
} from '../../tridiagonal-eigen/divide/history.js';
import type { Info } from '../results.js';
import { checkTridiagonal } from '../symmetric-eigen/arguments.js';
import { checkHalfOrders, checkHistory, checkNode, fromOne } from './merge-arguments.js';

/** Q has `qsiz` rows, and is absent where only eigenvalues are wanted. */
function checkBasis(
  check: Checker,
  isUsed: boolean,
  q: unknown,
  qsiz: number,
  n: number,
  ldq: number,
): Matrix | null {
  if (!isUsed) return check.optionalMatrix(false, 'q', q, 0, 0, ldq);
  check.integer('qsiz', qsiz, n);
  return check.matrix('q', q, qsiz, n, ldq);
}

function solveAllOf(
  check: Checker,
  icompq: number,
  qsiz: number,
  n: number,
  d: FloatArray,
  e: unknown,
  q: unknown,
  ldq: number,
  qstore: unknown,
  ldqs: number,
): Info {
  check.integer('icompq', icompq, 0, 2);
  check.size('n', n);
  const t = checkTridiagonal(check, n, d, e);
  const vectors = checkBasis(check, icompq > 0, q, icompq === 1 ? qsiz : n, n, ldq);
  check.matrix('qstore', qstore, 0, 0, ldqs);
  const info = staged([], [vectors], (z) =>
    z && icompq === 2 ? divideAndConquer(t, z) : divideAndConquerOnto(t, z),
  );
  if (n > 0) d.set(t.d);
  return { info };
}

/**
 * Overwrites `d` with the ascending eigenvalues of a symmetric tridiagonal matrix, by divide and
 * conquer. With `icompq` = 1 the qsiz×n matrix Q is multiplied by the eigenvectors, and with 2 it gets
 * them. `qstore` is not used. `info` is that of `?stedc`.
 */
function laed0<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed0');
  return (
    icompq: 0 | 1 | 2,
    qsiz: number,
    n: number,
    d: A,
    e: A,
    q: A | null,
    ldq: number,
    qstore: A | null,
    ldqs: number,
  ): Info => solveAllOf(check, icompq, qsiz, n, d, e, q, ldq, qstore, ldqs);
}
export const slaed0 = /* @__PURE__ */ laed0(S);
export const dlaed0 = /* @__PURE__ */ laed0(D);

/** `dlaed0` with `icompq` = 1, for a complex Q. */
function complexLaed0<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed0');
  return (
    qsiz: number,
    n: number,
    d: A,
    e: A,
    q: A,
    ldq: number,
    qstore: A | null,
    ldqs: number,
  ): Info => solveAllOf(check, 1, qsiz, n, d, e, q, ldq, qstore, ldqs);
}
export const claed0 = /* @__PURE__ */ complexLaed0(C);
export const zlaed0 = /* @__PURE__ */ complexLaed0(Z);

/**
 * `?laed1` for subproblem `curpbm` (from 0) of level `curlvl`, in a tree of `tlvls` levels. It updates
 * the qsiz×n basis Q if `icompq` = 1, reads the earlier merges from the last seven arrays, and appends
 * its own. Each half of `d` ascends, in the order of `indxq` if that half was merged.
 */
function laed7<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed7');
  return (
    icompq: 0 | 1,
    n: number,
    qsiz: number,
    tlvls: number,
    curlvl: number,
    curpbm: number,
    d: A,
    q: A | null,
    ldq: number,
    indxq: Int32Array,
    rho: number,
    cutpnt: number,
    qstore: A,
    qptr: Int32Array,
    prmptr: Int32Array,
    perm: Int32Array,
    givptr: Int32Array,
    givcol: Int32Array,
    givnum: A,
  ): Info => {
    check.integer('icompq', icompq, 0, 1);
    check.size('n', n);
    const node = checkNode(check, tlvls, curlvl, curpbm);
    const values = check.reals.vector('d', d, n).values();
    const basis = checkBasis(check, icompq === 1, q, qsiz, n, ldq);
    const positions = check.integers('indxq', indxq, n);
    check.real('rho', rho);
    check.integer('cutpnt', cutpnt, Math.min(1, n), n);
    if (n === 0) return { info: 0 };
    const halves = {
      d: values,
      cut: cutpnt,
      order: checkHalfOrders(check, positions, cutpnt),
      coupling: rho,
    };
    const given = {
      blocksName: 'qstore',
      blocks: qstore,
      qptr,
      prmptr,
      perm,
      givptr,
      givcol,
      givnum,
    };
    const history = checkHistory(check, given, node, [cutpnt, n - cutpnt], true);
    const isSolved = staged([], [basis], (place) => mergeOntoBasis(history, node, halves, place));
    positions.set(fromOne(halves.order));
    return { info: isSolved ? 0 : 1 };
  };
}
export const slaed7 = /* @__PURE__ */ laed7(S);
export const dlaed7 = /* @__PURE__ */ laed7(D);

/** `dlaed7` with `icompq` = 1, for a complex Q. */
function complexLaed7<A extends FloatArray>(precision: Precision<A>) {
  const merge = laed7(precision);
  return (
    n: number,
    cutpnt: number,
    qsiz: number,
    tlvls: number,
    curlvl: number,
    curpbm: number,
    d: A,
    q: A,
    ldq: number,
    rho: number,
    indxq: Int32Array,
    qstore: A,
    qptr: Int32Array,
    prmptr: Int32Array,
    perm: Int32Array,
    givptr: Int32Array,
    givcol: Int32Array,
    givnum: A,
  ): Info =>
    merge(
      1,
      n,
      qsiz,
      tlvls,
      curlvl,
      curpbm,
      d,
      q,
      ldq,
      indxq,
      rho,
      cutpnt,
      qstore,
      qptr,
      prmptr,
      perm,
      givptr,
      givcol,
      givnum,
    );
}
export const claed7 = /* @__PURE__ */ complexLaed7(C);
export const zlaed7 = /* @__PURE__ */ complexLaed7(Z);

export interface DeflationCounts extends Info {
  /** The order of the secular equation that is left. */
  k: number;
  /** Its factor. */
  rho: number;
  /** The number of rotations. */
  givptr: number;
}

/**
 * The deflation of `?laed7`. It leaves k poles in `dlamda`, their z in `w` and, if `icompq` = 1, their
 * columns of Q in `q2`. The deflated eigenpairs go to the ends of `d` and Q. `givcol` and `givnum` get
 * the rotations of columns, and `perm` the permutation that followed.
 */
function laed8<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed8');
  return (
    icompq: 0 | 1,
    n: number,
    qsiz: number,
    d: A,
    q: A | null,
    ldq: number,
    indxq: Int32Array,
    rho: number,
    cutpnt: number,
    z: A,
    dlamda: A,
    q2: A | null,
    ldq2: number,
    w: A,
    perm: Int32Array,
    givcol: Int32Array,
    givnum: A,
    indxp: Int32Array,
    indx: Int32Array,
  ): DeflationCounts => {
    const reals = (name: string, data: unknown, length = n): NumericArray =>
      check.reals.vector(name, data, length).values();
    check.integer('icompq', icompq, 0, 1);
    check.size('n', n);
    const values = reals('d', d);
    const basis = checkBasis(check, icompq === 1, q, qsiz, n, ldq);
    const positions = check.integers('indxq', indxq, n);
    check.real('rho', rho);
    check.integer('cutpnt', cutpnt, Math.min(1, n), n);
    const [update, poles] = [reals('z', z), reals('dlamda', dlamda)];
    const kept = check.optionalMatrix(icompq === 1, 'q2', q2, qsiz, n, ldq2);
    const [weights, permutation] = [reals('w', w), check.integers('perm', perm, n)];
    const [columns, factors] = [
      check.integers('givcol', givcol, 2 * n),
      reals('givnum', givnum, 2 * n),
    ];
    const [sources, sorted] = [check.integers('indxp', indxp, n), check.integers('indx', indx, n)];
    const halves = {
      d: values,
      cut: cutpnt,
      order: checkHalfOrders(check, positions, cutpnt),
      coupling: rho,
    };

    const deflation = deflate(realOf(precision), halves, update);
    const k = deflation.poles.length;
    if (basis && kept) deflateBasis(basis, deflation, kept.colRange(0, k));
    poles.set(deflation.poles);
    weights.set(deflation.z);
    permutation.set(fromOne(deflation.sources));
    storeRotations(deflation.rotations, columns, factors);
    sources.set(permutation);
    sorted.set(fromOne(deflation.sorted));
    return {
      info: 0,
      k,
      rho: rounded(precision, deflation.rho),
      givptr: deflation.rotations.length,
    };
  };
}
export const slaed8 = /* @__PURE__ */ laed8(S);
export const dlaed8 = /* @__PURE__ */ laed8(D);

/** `dlaed8` with `icompq` = 1, for a complex Q. */
function complexLaed8<A extends FloatArray>(precision: Precision<A>) {
  const deflation = laed8(precision);
  return (
    n: number,
    qsiz: number,
    q: A,
    ldq: number,
    d: A,
    rho: number,
    cutpnt: number,
    z: A,
    dlamda: A,
    q2: A,
    ldq2: number,
    w: A,
    indxp: Int32Array,
    indx: Int32Array,
    indxq: Int32Array,
    perm: Int32Array,
    givcol: Int32Array,
    givnum: A,
  ): DeflationCounts =>
    deflation(
      1,
      n,
      qsiz,
      d,
      q,
      ldq,
      indxq,
      rho,
      cutpnt,
      z,
      dlamda,
      q2,
      ldq2,
      w,
      perm,
      givcol,
      givnum,
      indxp,
      indx,
    );
}
export const claed8 = /* @__PURE__ */ complexLaed8(C);
export const zlaed8 = /* @__PURE__ */ complexLaed8(Z);

/**
 * Rebuilds from the record of `?laed7` the z of a merge: the last row of the eigenvectors of the first
 * ⌊n/2⌋ rows, then the first row of those of the others. `ztemp` is not used.
 */
function laeda<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laeda');
  return (
    n: number,
    tlvls: number,
    curlvl: number,
    curpbm: number,
    prmptr: Int32Array,
    perm: Int32Array,
    givptr: Int32Array,
    givcol: Int32Array,
    givnum: A,
    q: A,
    qptr: Int32Array,
    z: A,
    ztemp: A | null,
  ): Info => {
    check.size('n', n);
    if (n === 0) return { info: 0 };
    const node = checkNode(check, tlvls, curlvl, curpbm);
    const cut = n >> 1;
    const given = { blocksName: 'q', blocks: q, qptr, prmptr, perm, givptr, givcol, givnum };
    const history = checkHistory(check, given, node, [cut, n - cut], false);
    const target = check.vector('z', z, n);
    check.vector('ztemp', ztemp, 0);
    withScratch(() => copy(rowsAtCut(history, node, n, cut), target));
    return { info: 0 };
  };
}
export const slaeda = /* @__PURE__ */ laeda(S);
export const dlaeda = /* @__PURE__ */ laeda(D);
