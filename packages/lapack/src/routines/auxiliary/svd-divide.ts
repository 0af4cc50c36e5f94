/** The steps of the divide and conquer SVD with explicit vectors. */
import {
  type Checker,
  checker,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
  staged,
  withScratch,
} from '@mathkern/core/internal';
import { SecularEquation } from '../../secular/equation.js';
import { floats } from '../../svd/bidiagonal.js';
import { solveArrow } from '../../svd/divide/arrow.js';
import { deflate } from '../../svd/divide/deflation.js';
import {
  combineVectors,
  divideExplicitly,
  gatherVectors,
  groupVectors,
  joiningRow,
  mergeExplicitly,
} from '../../svd/divide/explicit.js';
import { colsOf, levelCount, rowsOf, subproblemTree } from '../../svd/divide/tree.js';
import type { Info } from '../results.js';
import {
  checkJoin,
  checkMerge,
  checkPoles,
  recordDeflation,
  scaledJoint,
  storeOrder,
} from '../svd/merge-arguments.js';

/**
 * B = U·(Σ 0)·VT by divide and conquer, for upper bidiagonal B of n rows and n + `sqre` columns, down
 * to blocks of `smlsiz` rows. Σ overwrites `d`, unsorted. `info` = 1: a value did not converge.
 */
function lasd0<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasd0');
  return (
    n: number,
    sqre: number,
    d: A,
    e: A,
    u: A,
    ldu: number,
    vt: A,
    ldvt: number,
    smlsiz: number,
  ): Info => {
    check.size('n', n);
    check.integer('sqre', sqre, 0, 1);
    const m = n + sqre;
    const diagonal = check.vector('d', d, n);
    const offDiagonal = check.vector('e', e, m - 1);
    const vectors = [
      check.matrix('u', u, n, n, ldu),
      check.matrix('vt', vt, m, m, ldvt).transpose(),
    ] as const;
    check.integer('smlsiz', smlsiz, 3);
    const tree = subproblemTree(n, sqre, levelCount(n, smlsiz));
    const hasConverged = staged([], vectors, (left, right) =>
      divideExplicitly(tree, diagonal, offDiagonal, left, right),
    );
    return { info: hasConverged ? 0 : 1 };
  };
}
export const slasd0 = /* @__PURE__ */ lasd0(S);
export const dlasd0 = /* @__PURE__ */ lasd0(D);

/**
 * Turns the SVDs of two blocks, of `nl` and `nr` rows, into that of the bidiagonal matrix in which a
 * row (`alpha`, `beta`) joins them. `idxq` sorts each block's values on entry, and all on exit.
 * `alpha` and `beta` come back divided by the largest entry. `info` = 1: a value did not converge.
 */
function lasd1<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasd1');
  return (
    nl: number,
    nr: number,
    sqre: number,
    d: A,
    alpha: number,
    beta: number,
    u: A,
    ldu: number,
    vt: A,
    ldvt: number,
    idxq: Int32Array,
  ): Info & { alpha: number; beta: number } => {
    const join = checkJoin(check, nl, nr, sqre);
    const [n, m] = [rowsOf(join), colsOf(join)];
    const values = floats(check.vector('d', d, n));
    const vectors = [
      check.matrix('u', u, n, n, ldu),
      check.matrix('vt', vt, m, m, ldvt).transpose(),
    ] as const;
    const order = check.integers('idxq', idxq, n);
    const merge = checkMerge(check, join, values, alpha, beta, order);
    const joint = scaledJoint(merge);
    if (!staged([], vectors, (left, right) => mergeExplicitly(merge, left, right)))
      return { info: 1, ...joint };
    storeOrder(merge, order);
    return { info: 0, ...joint };
  };
}
export const slasd1 = /* @__PURE__ */ lasd1(S);
export const dlasd1 = /* @__PURE__ */ lasd1(D);

/**
 * The deflation of `?lasd1`. It leaves a secular equation of order `k` in `dsigma` and `z`, with its
 * bases in `u2` and `vt2`, grouped as `idxc` and the four counts in `coltyp` say. The deflated values,
 * descending, and their vectors end `d`, `u` and `vt`.
 */
function lasd2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasd2');
  return (
    nl: number,
    nr: number,
    sqre: number,
    d: A,
    z: A,
    alpha: number,
    beta: number,
    u: A,
    ldu: number,
    vt: A,
    ldvt: number,
    dsigma: A,
    u2: A,
    ldu2: number,
    vt2: A,
    ldvt2: number,
    idxp: Int32Array,
    idx: Int32Array,
    idxc: Int32Array,
    idxq: Int32Array,
    coltyp: Int32Array,
  ): Info & { k: number } => {
    const join = checkJoin(check, nl, nr, sqre);
    const [n, m] = [rowsOf(join), colsOf(join)];
    const values = floats(check.vector('d', d, n));
    const row = floats(check.vector('z', z, n));
    const vectors = [
      check.matrix('u', u, n, n, ldu),
      check.matrix('vt', vt, m, m, ldvt).transpose(),
    ] as const;
    const poles = floats(check.vector('dsigma', dsigma, n));
    const bases = [
      check.matrix('u2', u2, n, n, ldu2),
      check.matrix('vt2', vt2, n, m, ldvt2, 'ldvt2', m).transpose(),
    ] as const;
    const record = {
      z: row,
      dsigma: poles,
      idxp: check.integers('idxp', idxp, n),
      idx: check.integers('idx', idx, n),
    };
    const grouped = check.integers('idxc', idxc, n);
    const order = check.integers('idxq', idxq, n);
    const counts = check.integers('coltyp', coltyp, 4);
    const merge = checkMerge(check, join, values, alpha, beta, order);
    const { deflation, arrow } = recordDeflation(merge, record, () =>
      deflate(merge, joiningRow(merge, vectors[1])),
    );
    const grouping = groupVectors(join, deflation, arrow.poles.length);
    staged([], [...vectors, ...bases], (left, right, leftBasis, rightBasis) => {
      gatherVectors(join, 'left', deflation, grouping, left, leftBasis);
      gatherVectors(join, 'right', deflation, grouping, right, rightBasis);
    });
    grouped.set(grouping.order.map((position) => position + 1));
    counts.set(grouping.counts);
    return { info: 0, k: arrow.poles.length };
  };
}
export const slasd2 = /* @__PURE__ */ lasd2(S);
export const dlasd2 = /* @__PURE__ */ lasd2(D);

/**
 * Solves the secular equation that `?lasd2` left, and writes its `k` singular values to `d`, ascending,
 * and their vectors to `u` and `vt`. `q` is not referenced. `info` = 1: a value did not converge.
 */
function lasd3<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasd3');
  return (
    nl: number,
    nr: number,
    sqre: number,
    k: number,
    d: A,
    _q: A | null,
    ldq: number,
    dsigma: A,
    u: A,
    ldu: number,
    u2: A,
    ldu2: number,
    vt: A,
    ldvt: number,
    vt2: A,
    ldvt2: number,
    idxc: Int32Array,
    ctot: Int32Array,
    z: A,
  ): Info => {
    const join = checkJoin(check, nl, nr, sqre);
    const [n, m] = [rowsOf(join), colsOf(join)];
    check.integer('k', k, 1, n);
    const values = check.vector('d', d, k).values();
    check.integer('ldq', ldq, k);
    const poles = checkPoles(check, 'dsigma', dsigma, k);
    const left = check.matrix('u', u, n, k, ldu);
    const leftBasis = check.matrix('u2', u2, n, k, ldu2);
    const right = check.matrix('vt', vt, k, m, ldvt, 'ldvt', m).transpose();
    const rightBasis = check.matrix('vt2', vt2, k, m, ldvt2, 'ldvt2', m).transpose();
    const grouped = check.integers('idxc', idxc, k);
    const counts = check.integers('ctot', ctot, 4);
    const row = floats(check.vector('z', z, k));
    check.entries('idxc', grouped.subarray(1), 2, k);
    check.entries('ctot', counts, 0, n);
    const kept = counts[0] + counts[1] + counts[2];
    if (kept !== k - 1) check.fail('ctot', `${k - 1} in the sum of its first three entries`, kept);
    const arrow = solveArrow({ poles, z: row });
    if (!arrow) return { info: 1 };
    values.set(arrow.values);
    const grouping = { counts, order: grouped.map((position, j) => (j === 0 ? 0 : position - 1)) };
    staged([leftBasis, rightBasis], [left, right], (ofLeft, ofRight, newLeft, newRight) => {
      combineVectors(join, 'left', arrow, grouping, ofLeft, newLeft);
      combineVectors(join, 'right', arrow, grouping, ofRight, newRight);
    });
    return { info: 0 };
  };
}
export const slasd3 = /* @__PURE__ */ lasd3(S);
export const dlasd3 = /* @__PURE__ */ lasd3(D);

/** Checks and runs `?lasd4` and `?lasd5`, from `i` on. Gives NaN if the root was not found. */
function updatedValue(
  check: Checker,
  n: number,
  i: number,
  rho: number,
  [d, z, delta, sums]: unknown[],
): number {
  check.integer('i', i, 1, n);
  const poles = checkPoles(check, 'd', d, n, false);
  const row = check.vector('z', z, n).values();
  const differences = check.vector('delta', delta, n).values();
  check.real('rho', rho);
  if (rho <= 0) check.fail('rho', 'positive', rho);
  const totals = check.vector('sums', sums, n).values();
  return withScratch(() => {
    const equation = new SecularEquation(poles, row, rho, true);
    const root = equation.root(i - 1);
    const [origin, shift] = [poles[root.origin], equation.shift(root)];
    for (let j = 0; j < n; j++) {
      differences[j] = n === 1 ? 1 : poles[j] - origin - shift;
      totals[j] = n === 1 ? 1 : poles[j] + origin + shift;
    }
    return rounded(check.precision, origin + shift);
  });
}

/**
 * The square root `sigma` of eigenvalue i of diag(d²) + ρ·z·zᵀ, for ascending d ≥ 0, ρ > 0 and no zero
 * in z. `delta` gets d − `sigma` and `sums` d + `sigma`, or both 1 if n is 1. `info` = 1: failure.
 */
function lasd4<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasd4');
  return (
    n: number,
    i: number,
    d: A,
    z: A,
    delta: A,
    rho: number,
    sums: A,
  ): Info & { sigma: number } => {
    check.integer('n', n, 1);
    const sigma = updatedValue(check, n, i, rho, [d, z, delta, sums]);
    return { info: Number.isNaN(sigma) ? 1 : 0, sigma };
  };
}
export const slasd4 = /* @__PURE__ */ lasd4(S);
export const dlasd4 = /* @__PURE__ */ lasd4(D);

/** `?lasd4` for n = 2. */
function lasd5<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasd5');
  return (i: number, d: A, z: A, delta: A, rho: number, sums: A): { dsigma: number } => ({
    dsigma: updatedValue(check, 2, i, rho, [d, z, delta, sums]),
  });
}
export const slasd5 = /* @__PURE__ */ lasd5(S);
export const dlasd5 = /* @__PURE__ */ lasd5(D);

/**
 * The tree that divides n rows until no block has more than `msub`: `nd` nodes on `lvl` levels, root
 * first. Each has its middle row in `inode`, and the numbers of rows around it in `ndiml` and `ndimr`.
 */
function lasdt(precision: Precision) {
  const check = checker(precision, 'lasdt');
  return (
    n: number,
    inode: Int32Array,
    ndiml: Int32Array,
    ndimr: Int32Array,
    msub: number,
  ): { lvl: number; nd: number } => {
    check.integer('n', n, 1);
    check.integer('msub', msub, 1);
    const lvl = Math.max(1, levelCount(n, msub));
    const nd = 2 ** lvl - 1;
    check.integers('inode', inode, nd);
    check.integers('ndiml', ndiml, nd);
    check.integers('ndimr', ndimr, nd);
    for (const [i, { start, upper, lower }] of subproblemTree(n, 0, lvl).nodes.entries()) {
      inode[i] = start + upper + 1;
      ndiml[i] = upper;
      ndimr[i] = lower;
    }
    return { lvl, nd };
  };
}
export const slasdt = /* @__PURE__ */ lasdt(S);
export const dlasdt = /* @__PURE__ */ lasdt(D);
