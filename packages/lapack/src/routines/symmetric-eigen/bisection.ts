import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  staged,
  Z,
} from '@mathkern/core/internal';
import { bisectTridiagonal } from '../../tridiagonal-eigen/bisection.js';
import { inverseIterationVectors } from '../../tridiagonal-eigen/inverse-iteration.js';
import { computeAsReal } from '../../tridiagonal-eigen/real-factor.js';
import { isFiniteMatrix, splitIntoBlocks } from '../../tridiagonal-eigen/tridiagonal.js';
import type { Info } from '../results.js';
import { checkSelection, checkTridiagonal } from './arguments.js';
import { checkBlockEigenvalues, checkBlocks, writeBlockEnds } from './blocks.js';
import type { EigenRange, EigenvalueCount } from './types.js';

export interface BisectionCounts extends EigenvalueCount {
  /** The number of diagonal blocks. */
  nsplit: number;
}

/**
 * Chosen eigenvalues of a symmetric tridiagonal matrix by bisection, to within `abstol` (or ulp·‖T‖
 * if that is not positive). They ascend within each diagonal block (`order` = 'B') or throughout
 * ('E'). `iblock` gets the block of each, and `isplit` the last row of each block. `info` = 4: T is
 * not finite.
 */
function stebz<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'stebz');
  return (
    range: EigenRange,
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
  ): BisectionCounts => {
    const kind = check.option('range', range, 'AVI');
    const isByBlock = check.option('order', order, 'BE') === 'B';
    check.size('n', n);
    if (kind === 'V' && vu <= vl) check.fail('vu', `greater than vl = ${vl}`, vu);
    const selection = checkSelection(check, kind, n, [vl, vu, il, iu, abstol]);
    const t = checkTridiagonal(check, n, d, e);
    const values = check.vector('w', w, n).values();
    const owners = check.integers('iblock', iblock, n);
    const ends = check.integers('isplit', isplit, n);
    if (!isFiniteMatrix(t)) return { info: 4, m: 0, nsplit: 0 };

    const blocks = splitIntoBlocks(t);
    const found = bisectTridiagonal(t, blocks, selection.range, selection.tolerance);
    if (!isByBlock) found.sort((x, y) => x.value - y.value);
    values.set(found.map(({ value }) => value));
    owners.set(found.map(({ block }) => block + 1));
    writeBlockEnds(blocks, ends);
    return { info: 0, m: found.length, nsplit: blocks.length };
  };
}
export const sstebz = /* @__PURE__ */ stebz(S);
export const dstebz = /* @__PURE__ */ stebz(D);

/**
 * Eigenvectors of a symmetric tridiagonal matrix by inverse iteration, for m eigenvalues as `?stebz`
 * gives them with `order` = 'B'. `info` > 0: that many did not converge, and `ifailv` lists them.
 */
function stein<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'stein');
  return (
    n: number,
    d: A,
    e: A,
    m: number,
    w: A,
    iblock: Int32Array,
    isplit: Int32Array,
    z: A,
    ldz: number,
    ifailv: Int32Array,
  ): Info => {
    check.size('n', n);
    const t = checkTridiagonal(check, n, d, e);
    check.integer('m', m, 0, n);
    check.integer('ldz', ldz, Math.max(1, n));
    const eigenvalues = checkBlockEigenvalues(check, n, m, w, iblock);
    const blocks = checkBlocks(check, n, isplit, eigenvalues);
    const vectors = check.matrix('z', z, n, m, ldz);
    const failed = check.integers('ifailv', ifailv, m);
    const converged = staged([], [vectors], (place) =>
      computeAsReal(place, (y) => inverseIterationVectors(t, blocks, eigenvalues, y)),
    );
    const failures = converged.flatMap((isDone, j) => (isDone ? [] : [j + 1]));
    failed.fill(0).set(failures);
    return { info: failures.length };
  };
}
export const sstein = /* @__PURE__ */ stein(S);
export const dstein = /* @__PURE__ */ stein(D);
export const cstein = /* @__PURE__ */ stein(C);
export const zstein = /* @__PURE__ */ stein(Z);
