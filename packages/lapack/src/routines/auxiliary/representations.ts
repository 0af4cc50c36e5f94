/** The steps of MRRR. A representation is L·D·Lᵀ, with the products `ld` = lᵢ·dᵢ and `lld` = lᵢ²·dᵢ. */

import { fill } from '@mathkern/blas/internal';
import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type NumericArray,
  type Precision,
  rounded,
  S,
  staged,
  Z,
} from '@mathkern/core/internal';
import { forEachBlockRun } from '../../tridiagonal-eigen/bisection.js';
import { midpoint } from '../../tridiagonal-eigen/intervals.js';
import { intervalAround, vectorsNear } from '../../tridiagonal-eigen/mrrr/mrrr.js';
import {
  clusterRepresentation,
  definiteEigenvalues,
  Representation,
  rootRepresentation,
} from '../../tridiagonal-eigen/mrrr/representation.js';
import { TwistedFactorization } from '../../tridiagonal-eigen/mrrr/twisted.js';
import { computeAsReal } from '../../tridiagonal-eigen/real-factor.js';
import {
  type Block,
  blockOf,
  gershgorinBounds,
  gershgorinRadius,
  isFiniteMatrix,
  realParts,
  splitIntoBlocks,
} from '../../tridiagonal-eigen/tridiagonal.js';
import type { Info } from '../results.js';
import { checkTridiagonal, writeSupports } from '../symmetric-eigen/arguments.js';
import { checkBlockEigenvalues, checkBlocks, writeBlockEnds } from '../symmetric-eigen/blocks.js';

function checkRepresentation(
  check: Checker,
  n: number,
  d: unknown,
  l: unknown,
  ld: unknown,
  lld: unknown,
): Representation {
  const part = (name: string, data: unknown, length = n - 1): Float64Array =>
    realParts(check.reals.vector(name, data, length));
  return new Representation(part('d', d, n), part('l', l), part('ld', ld), part('lld', lld));
}

function checkIndices(check: Checker, n: number, ifirst: number, ilast: number): number[] {
  check.integer('ifirst', ifirst, 1, n);
  check.integer('ilast', ilast, ifirst, n);
  return Array.from({ length: ilast - ifirst + 1 }, (_, k) => ifirst - 1 + k);
}

/** From the first to the last of `rows` whose Gershgorin interval holds x; all of them if none does. */
function rowsReaching(intervals: NumericArray, rows: Block, x: number): Block {
  const reaches = (i: number): boolean => intervals[2 * i] <= x && x <= intervals[2 * i + 1];
  let { from, to } = rows;
  while (from < to && !reaches(from)) from++;
  while (from < to && !reaches(to - 1)) to--;
  return from < to ? { from, to } : rows;
}

export interface TwistedColumn {
  /** ‖z‖². */
  ztz: number;
  /** The reciprocal of element (r, r) of the inverse. */
  mingma: number;
  r: number;
}

/**
 * Writes to rows `b1` to `bn` of z column r of the inverse of that part of L·D·Lᵀ − σ·I, scaled so that
 * z(r) = 1, and to `isuppz` its first and last nonzero row. Given r = 0, it takes the largest diagonal
 * element of the inverse among the rows whose intervals in `gersch` hold σ.
 */
function lar1v<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lar1v');
  return (
    n: number,
    b1: number,
    bn: number,
    sigma: number,
    d: A,
    l: A,
    ld: A,
    lld: A,
    gersch: A,
    z: A,
    r: number,
    isuppz: Int32Array,
  ): TwistedColumn => {
    check.integer('n', n, 1);
    check.integer('b1', b1, 1, n);
    check.integer('bn', bn, b1, n);
    check.real('sigma', sigma);
    const factors = checkRepresentation(check, n, d, l, ld, lld);
    const intervals = check.reals.vector('gersch', gersch, 2 * n).values();
    const column = check.vector('z', z, n);
    if (r !== 0) check.integer('r', r, b1, bn);
    const ends = check.integers('isuppz', isuppz, 2);

    const rows = { from: b1 - 1, to: bn };
    const twisted = new TwistedFactorization(n);
    const search = r === 0 ? rowsReaching(intervals, rows, sigma) : { from: r - 1, to: r };
    const { row, pivot } = twisted.factor(factors, sigma, rows, search);
    const { from, to, squaredNorm } = twisted.solve(factors, row, rows, 0);
    for (let i = rows.from; i < rows.to; i++) column.set(i, twisted.z[i]);
    ends.set([from + 1, to]);
    return { ztz: rounded(precision, squaredNorm), mingma: rounded(precision, pivot), r: row + 1 };
  };
}
export const slar1v = /* @__PURE__ */ lar1v(S);
export const dlar1v = /* @__PURE__ */ lar1v(D);
export const clar1v = /* @__PURE__ */ lar1v(C);
export const zlar1v = /* @__PURE__ */ lar1v(Z);

/**
 * Bisects eigenvalues `ifirst` to `ilast` of L·D·Lᵀ, given as `w` ± `werr`, to the relative width
 * `reltol`. `wgap` gets the distance from each of their intervals but the last to the next.
 */
function larrb<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'larrb');
  return (
    n: number,
    d: A,
    l: A,
    ld: A,
    lld: A,
    ifirst: number,
    ilast: number,
    sigma: number,
    reltol: number,
    w: A,
    wgap: A,
    werr: A,
  ): Info => {
    check.integer('n', n, 1);
    const factors = checkRepresentation(check, n, d, l, ld, lld);
    const indices = checkIndices(check, n, ifirst, ilast);
    check.real('sigma', sigma);
    check.real('reltol', reltol);
    check.vector('w', w, ilast);
    check.vector('wgap', wgap, ilast - 1);
    check.vector('werr', werr, ilast);
    const intervals = indices.map((j) => intervalAround(w[j], Math.abs(werr[j]), j));
    factors.refine(intervals, reltol);
    for (const [k, interval] of intervals.entries()) {
      const j = indices[k];
      w[j] = midpoint(interval);
      werr[j] = Math.max(interval.high - w[j], w[j] - interval.low);
      if (k > 0) wgap[j - 1] = Math.max(0, interval.low - intervals[k - 1].high);
    }
    return { info: 0 };
  };
}
export const slarrb = /* @__PURE__ */ larrb(S);
export const dlarrb = /* @__PURE__ */ larrb(D);

/**
 * Splits a symmetric tridiagonal matrix at the elements of `e` up to `tol`, and overwrites each block
 * with the definite factors D (in `d`) and L (in `e`) of the block less its shift in `woff`. `w` gets the
 * eigenvalues of each L·D·Lᵀ, ascending, and `gersch` its Gershgorin intervals. `info` = 1: an element is
 * not finite, or no convergence.
 */
function larre<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'larre');
  return (
    n: number,
    d: A,
    e: A,
    tol: number,
    isplit: Int32Array,
    w: A,
    woff: A,
    gersch: A,
  ): Info & { nsplit: number; m: number } => {
    check.size('n', n);
    const t = checkTridiagonal(check, n, d, e);
    check.real('tol', tol);
    const ends = check.integers('isplit', isplit, n);
    check.vector('w', w, n);
    check.vector('woff', woff, n);
    check.vector('gersch', gersch, 2 * n);
    if (!isFiniteMatrix(t)) return { info: 1, nsplit: 0, m: 0 };

    const blocks = splitIntoBlocks(t, Math.max(tol, 0));
    const roots = blocks.map((rows) => rootRepresentation(blockOf(t, rows)));
    const spectra = roots.map(({ factors }) => definiteEigenvalues(factors));
    if (spectra.includes(null)) return { info: 1, nsplit: 0, m: 0 };
    for (const [k, { from, to }] of blocks.entries()) {
      const { shift, factors } = roots[k];
      d.set(factors.d, from);
      if (to - from > 1) e.set(factors.l, from);
      if (to < n) e[to - 1] = 0;
      w.set(spectra[k] ?? [], from);
      woff[k] = shift;
      const product = factors.tridiagonal(precision);
      for (const [i, centre] of product.d.entries()) {
        const radius = gershgorinRadius(product, i);
        gersch.set([centre - radius, centre + radius], 2 * (from + i));
      }
    }
    writeBlockEnds(blocks, ends);
    return { info: 0, nsplit: blocks.length, m: n };
  };
}
export const slarre = /* @__PURE__ */ larre(S);
export const dlarre = /* @__PURE__ */ larre(D);

/**
 * L·D·Lᵀ − σ·I = L₊·D₊·L₊ᵀ, for a σ just outside the cluster of eigenvalues `ifirst` to `ilast` in `w`,
 * which are shifted too. The last of the n elements of `lplus` gets σ.
 */
function larrf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'larrf');
  return (
    n: number,
    d: A,
    l: A,
    ld: A,
    lld: A,
    ifirst: number,
    ilast: number,
    w: A,
    dplus: A,
    lplus: A,
  ): Info => {
    check.integer('n', n, 1);
    const parent = checkRepresentation(check, n, d, l, ld, lld);
    const indices = checkIndices(check, n, ifirst, ilast);
    check.vector('w', w, ilast);
    check.vector('dplus', dplus, n);
    check.vector('lplus', lplus, n);
    const intervals = indices.map((j) => intervalAround(w[j], precision.ulp * Math.abs(w[j]), j));
    const { low, high } = gershgorinBounds(parent.tridiagonal(precision));
    const { shift, factors } = clusterRepresentation(
      parent,
      { intervals, gapBelow: Infinity, gapAbove: Infinity },
      high - low,
    );
    dplus.set(factors.d);
    lplus.set(factors.l);
    lplus[n - 1] = shift;
    for (const j of indices) w[j] -= shift;
    return { info: 0 };
  };
}
export const slarrf = /* @__PURE__ */ larrf(S);
export const dlarrf = /* @__PURE__ */ larrf(D);

/**
 * Orthonormal eigenvectors Z for m eigenvalues `w` of the blocks L·D·Lᵀ that `?larre` gave, and their
 * first and last nonzero rows in `isuppz`. `info` = 2: they are not accurate.
 */
function larrv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'larrv');
  return (
    n: number,
    d: A,
    l: A,
    isplit: Int32Array,
    m: number,
    w: A,
    iblock: Int32Array,
    gersch: A | null,
    tol: number,
    z: A,
    ldz: number,
    isuppz: Int32Array,
  ): Info => {
    check.size('n', n);
    const pivots = realParts(check.reals.vector('d', d, n));
    const lower = realParts(check.reals.vector('l', l, n - 1));
    check.integer('m', m, 0, n);
    const eigenvalues = checkBlockEigenvalues(check, n, m, w, iblock);
    const blocks = checkBlocks(check, n, isplit, eigenvalues);
    check.reals.vector('gersch', gersch, 0);
    check.real('tol', tol);
    const vectors = check.matrix('z', z, n, m, ldz);
    const supports = check.integers('isuppz', isuppz, 2 * m);

    let info = 0;
    const compute = (y: Matrix): void => {
      fill(y, 0);
      forEachBlockRun(eigenvalues, (block, first, end) => {
        const { from, to } = blocks[block];
        const root = new Representation(pivots.subarray(from, to), lower.subarray(from, to - 1));
        const estimates = eigenvalues.slice(first, end).map(({ value }) => value);
        if (!vectorsNear(root, estimates, y.block(from, first, to - from, end - first))) info = 2;
      });
    };
    staged([], [vectors], (place) => computeAsReal(place, compute));
    writeSupports(vectors, supports);
    return { info };
  };
}
export const slarrv = /* @__PURE__ */ larrv(S);
export const dlarrv = /* @__PURE__ */ larrv(D);
export const clarrv = /* @__PURE__ */ larrv(C);
export const zlarrv = /* @__PURE__ */ larrv(Z);
