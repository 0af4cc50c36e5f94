/** The steps of divide and conquer that build the eigenvectors of the tridiagonal matrix itself. */

import {
  checker,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
  staged,
  withScratch,
} from '@mathkern/core/internal';
import { deflate } from '../../tridiagonal-eigen/divide/deflation.js';
import {
  groupColumns,
  mergeHalves,
  updateGroupedColumns,
} from '../../tridiagonal-eigen/divide/merge.js';
import type { Info } from '../results.js';
import {
  checkHalfOrders,
  checkPermutation,
  checkPoles,
  checkRho,
  fromOne,
} from './merge-arguments.js';

/**
 * Joins the eigensystems (`d`, block diagonal Q) of the two halves of a tridiagonal matrix that was cut
 * after row `cutpnt`, at the element `rho`. `indxq` sorts each half on entry, and the whole on exit.
 * `info` = 1: no convergence.
 */
function laed1<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed1');
  return (
    n: number,
    d: A,
    q: A,
    ldq: number,
    indxq: Int32Array,
    rho: number,
    cutpnt: number,
  ): Info => {
    check.size('n', n);
    const values = check.vector('d', d, n).values();
    const vectors = check.matrix('q', q, n, n, ldq);
    const positions = check.integers('indxq', indxq, n);
    check.real('rho', rho);
    check.integer('cutpnt', cutpnt, Math.min(1, n >> 1), n >> 1);
    if (n < 2) {
      positions.fill(1);
      return { info: 0 };
    }
    const halves = {
      d: values,
      cut: cutpnt,
      order: checkHalfOrders(check, positions, cutpnt),
      coupling: rho,
    };
    const isSolved = staged([], [vectors], (place) => mergeHalves(halves, place));
    positions.set(fromOne(halves.order));
    return { info: isSolved ? 0 : 1 };
  };
}
export const slaed1 = /* @__PURE__ */ laed1(S);
export const dlaed1 = /* @__PURE__ */ laed1(D);

/**
 * The deflation of `?laed1`. It leaves k poles in `dlamda`, their z in `w` and their columns, without
 * the zero halves, in `q2`. `indxc` gets the pole of each such column, and `coltyp` the numbers of
 * upper, full, lower and deflated columns. The deflated eigenpairs go to the ends of `d` and Q.
 */
function laed2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed2');
  return (
    n: number,
    n1: number,
    d: A,
    q: A,
    ldq: number,
    indxq: Int32Array,
    rho: number,
    z: A,
    dlamda: A,
    w: A,
    q2: A,
    indx: Int32Array,
    indxc: Int32Array,
    indxp: Int32Array,
    coltyp: Int32Array,
  ): Info & { k: number; rho: number } => {
    check.size('n', n);
    check.integer('n1', n1, Math.min(1, n >> 1), n >> 1);
    const values = check.vector('d', d, n).values();
    const vectors = check.matrix('q', q, n, n, ldq);
    const order = checkHalfOrders(check, check.integers('indxq', indxq, n), n1);
    check.real('rho', rho);
    const update = check.vector('z', z, n).values();
    const [poles, weights] = [
      check.vector('dlamda', dlamda, n).values(),
      check.vector('w', w, n).values(),
    ];
    const storage = check.vector('q2', q2, n1 ** 2 + (n - n1) ** 2);
    const [sorted, poleOf, sources] = [
      check.integers('indx', indx, n),
      check.integers('indxc', indxc, n),
      check.integers('indxp', indxp, n),
    ];
    const counts = check.integers('coltyp', coltyp, 4);

    const deflation = deflate(precision, { d: values, cut: n1, order, coupling: rho }, update);
    const grouped = withScratch(() => groupColumns(vectors, n1, deflation, storage));
    const k = deflation.poles.length;
    poles.set(deflation.poles);
    weights.set(deflation.z);
    sorted.set(fromOne(deflation.sorted));
    poleOf.set(fromOne(grouped.poleOf));
    sources.set(fromOne(deflation.sources));
    counts.set(grouped.counts);
    counts[3] = n - k;
    return { info: 0, k, rho: rounded(precision, deflation.rho) };
  };
}
export const slaed2 = /* @__PURE__ */ laed2(S);
export const dlaed2 = /* @__PURE__ */ laed2(D);

/**
 * Solves the secular equation that `?laed2` left, and writes k eigenvalues and eigenvectors to the
 * fronts of `d` and Q. `indx` and `ctot` are its `indxc` and `coltyp`. S is not used.
 * `info` = 1: no convergence.
 */
function laed3<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed3');
  return (
    k: number,
    n: number,
    n1: number,
    d: A,
    q: A,
    ldq: number,
    rho: number,
    dlamda: A,
    q2: A,
    indx: Int32Array,
    ctot: Int32Array,
    w: A,
    s: A | null,
  ): Info => {
    check.size('k', k);
    check.integer('n', n, k);
    check.integer('n1', n1, 0, n);
    const values = check.vector('d', d, k).values();
    const vectors = check.matrix('q', q, n, k, ldq);
    if (k === 0) return { info: 0 };
    checkRho(check, rho);
    const poles = checkPoles(check, 'dlamda', dlamda, k);
    const poleOf = checkPermutation(check, 'indx', check.integers('indx', indx, k));
    const counts = check.integers('ctot', ctot, 4).subarray(0, 3);
    check.entries('ctot', counts, 0, k);
    const [upper, both, lower] = counts;
    if (upper + both + lower !== k)
      check.fail('ctot', `counts that add up to k = ${k}`, upper + both + lower);
    const columns = check.vector('q2', q2, n1 * (upper + both) + (n - n1) * (both + lower));
    const update = { poles, z: check.vector('w', w, k).values(), rho };
    check.vector('s', s, 0);
    const isSolved = staged([columns], [vectors], (storage, place) =>
      updateGroupedColumns(update, { poleOf, counts, storage }, n1, values, place),
    );
    return { info: isSolved ? 0 : 1 };
  };
}
export const slaed3 = /* @__PURE__ */ laed3(S);
export const dlaed3 = /* @__PURE__ */ laed3(D);
