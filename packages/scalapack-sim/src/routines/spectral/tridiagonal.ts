/** Eigenvalues and vectors of a symmetric tridiagonal matrix that every rank holds. */
import { C, D, type FloatArray, type Option, type Precision, S, Z } from '@mathkern/core/internal';
import {
  checkSelection,
  checkTridiagonal,
  isFiniteMatrix,
  splitIntoBlocks,
} from '@mathkern/lapack/internal';
import { bisectInShares } from '../../spectral/bisection.js';
import { findEigenvectors } from '../../spectral/inverse-iteration.js';
import { heldBy, scatterColumns } from '../../spectral/slabs.js';
import type { Descriptor } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkClusterReport, checkReplicated, checkSplitSpectrum } from './arguments.js';

/**
 * Chosen eigenvalues by bisection, to within `abstol` (or ulp·‖T‖ if that is not positive), on every
 * rank. They ascend within each diagonal block (`order` = 'B') or throughout ('E'). `iblock` gets the
 * block of each, and `isplit` the last row of each block. `info` = 4: T is not finite.
 */
function stebz<A extends FloatArray>(precision: Precision<A>) {
  return (
    ictxt: number,
    range: Option<'A' | 'V' | 'I'>,
    order: Option<'B' | 'E'>,
    n: number,
    vl: number,
    vu: number,
    il: number,
    iu: number,
    abstol: number,
    d: A,
    e: A,
    w: A,
    iblock: Int32Array,
    isplit: Int32Array,
  ): Promise<Info & { m: number; nsplit: number }> =>
    collective(precision, 'stebz', ictxt, (check) => {
      const grid = check.context('ictxt', ictxt);
      const kind = check.option('range', range, 'AVI');
      const isByBlock = check.option('order', order, 'BE') === 'B';
      check.size('n', n);
      const selection = checkSelection(check, kind, n, [vl, vu, il, iu, abstol]);
      const t = checkTridiagonal(check, n, d, e);
      checkReplicated(check, { d: t.d, e: t.e });
      const values = check.vector('w', w, n).values();
      const [owners, ends] = [
        check.integers('iblock', iblock, n),
        check.integers('isplit', isplit, n),
      ];
      return async () => {
        if (!isFiniteMatrix(t)) return { info: 4, m: 0, nsplit: 0 };
        const blocks = splitIntoBlocks(t);
        const found = await bisectInShares(grid, t, blocks, selection);
        if (!isByBlock) found.sort((x, y) => x.value - y.value);
        values.set(found.map(({ value }) => value));
        owners.set(found.map(({ block }) => block + 1));
        ends.set(blocks.map(({ to }) => to));
        return { info: 0, m: found.length, nsplit: blocks.length };
      };
    });
}
export const psstebz = /* @__PURE__ */ stebz(S);
export const pdstebz = /* @__PURE__ */ stebz(D);

/**
 * Eigenvectors by inverse iteration, for m eigenvalues as `p?stebz` gives them with `order` = 'B'. On
 * return `w` ascends, and the columns of Z follow it. Vectors whose eigenvalues lie within `orfac`·‖T‖ are
 * orthogonalized. `info` > 0: that many did not converge, and `ifail` lists them.
 */
function stein<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    d: A,
    e: A,
    m: number,
    w: A,
    iblock: Int32Array,
    isplit: Int32Array,
    orfac: number,
    z: A,
    iz: number,
    jz: number,
    descz: Descriptor,
    ifail: Int32Array,
    iclustr: Int32Array,
    gap: A,
  ): Promise<Info> =>
    collective(precision, 'stein', descz, (check) => {
      const spectrum = checkSplitSpectrum(check, n, d, e, m, w, iblock, isplit, orfac);
      const { t, blocks } = spectrum;
      checkReplicated(check, {
        d: t.d,
        e: t.e,
        w: w?.subarray(0, m) ?? [],
        iblock: iblock?.subarray(0, m) ?? [],
        isplit: blocks.map(({ to }) => to),
      });
      const vectors = check.distributed('z', z, n, m, iz, jz, descz);
      const failed = check.integers('ifail', ifail, m);
      const clearClusters = checkClusterReport(check, vectors.grid, iclustr, gap);
      return async () => {
        const { values, failures } = await findEigenvectors(spectrum, vectors);
        w?.set(values);
        failed.fill(0).set(failures);
        clearClusters();
        return { info: failures.length };
      };
    });
}
export const psstein = /* @__PURE__ */ stein(S);
export const pdstein = /* @__PURE__ */ stein(D);
export const pcstein = /* @__PURE__ */ stein(C);
export const pzstein = /* @__PURE__ */ stein(Z);

/**
 * Moves vectors of length n, each held whole by one rank, into Z. The rank at place p of the grid, counted
 * row by row, has numbers `nvs[p]` to `nvs[p + 1]` − 1 in `zin`. Number j goes to column `key[j]`, from 1.
 */
function laevswp<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    zin: A,
    ldzi: number,
    z: A,
    iz: number,
    jz: number,
    descz: Descriptor,
    nvs: Int32Array,
    key: Int32Array,
  ): Promise<void> =>
    collective(precision, 'laevswp', descz, (check) => {
      check.size('n', n);
      const { grid } = check.layout('descz', descz);
      const { size, me } = grid.all;
      const starts = check.integers('nvs', nvs, size + 1);
      check.entries('nvs', starts, 0, n);
      if (starts.some((start, p) => (p === 0 ? start !== 0 : start < starts[p - 1])))
        check.fail('nvs', 'ascending from 0', nvs);
      const columns = check.integers('key', key, starts[size]);
      check.entries('key', columns, 1, n);
      if (new Set(columns).size < columns.length) check.fail('key', 'free of repeats', key);
      checkReplicated(check, { nvs: starts, key: columns });
      const mine = check.own.matrix('zin', zin, n, starts[me + 1] - starts[me], ldzi, 'ldzi');
      const width = columns.reduce((most, column) => Math.max(most, column), 0);
      const vectors = check.distributed('z', z, n, width, iz, jz, descz);
      return async () => {
        for (let member = 0; member < size; member++) {
          const places = columns
            .subarray(starts[member], starts[member + 1])
            .map((column) => column - 1);
          await scatterColumns(heldBy(grid, member, places.length, mine), places, vectors);
        }
      };
    });
}
export const pslaevswp = /* @__PURE__ */ laevswp(S);
export const pdlaevswp = /* @__PURE__ */ laevswp(D);
export const pclaevswp = /* @__PURE__ */ laevswp(C);
export const pzlaevswp = /* @__PURE__ */ laevswp(Z);
