/** The arguments that describe two blocks of a bidiagonal matrix and the row that joins them. */
import { type Checker, type FloatArray, rounded } from '@mathkern/core/internal';
import { floats } from '../../svd/bidiagonal.js';
import {
  ascendingPositions,
  type Deflation,
  type Merge,
  mergeScale,
} from '../../svd/divide/deflation.js';
import { type Join, rowsOf } from '../../svd/divide/tree.js';

export function checkJoin(check: Checker, nl: number, nr: number, sqre: number): Join {
  check.integer('nl', nl, 1);
  check.integer('nr', nr, 1);
  check.integer('sqre', sqre, 0, 1);
  return { upper: nl, lower: nr, extra: sqre };
}

/** A merge, once `idxq` is known to hold a permutation, from 1, of each block. */
export function checkMerge(
  check: Checker,
  join: Join,
  d: FloatArray,
  alpha: number,
  beta: number,
  idxq: Int32Array,
): Merge {
  check.real('alpha', alpha);
  check.real('beta', beta);
  for (const block of [idxq.subarray(0, join.upper), idxq.subarray(join.upper + 1)]) {
    check.entries('idxq', block, 1, block.length);
    if (new Set(block).size < block.length)
      check.fail('idxq', 'a permutation of each block', block);
  }
  return {
    ...join,
    precision: check.precision,
    d,
    alpha,
    beta,
    order: idxq.map((position) => position - 1),
  };
}

/** The poles of a secular equation, which ascend strictly from 0 or, unless `isArrow`, from above it. */
export function checkPoles(
  check: Checker,
  name: string,
  data: unknown,
  count: number,
  isArrow = true,
): FloatArray {
  const poles = floats(check.vector(name, data, count));
  if (isArrow ? poles[0] !== 0 : poles[0] < 0)
    check.fail(name, `${isArrow ? '' : 'at least '}0 in its first entry`, poles[0]);
  const stall = poles.find((pole, j) => j > 0 && pole <= poles[j - 1]);
  if (stall !== undefined) check.fail(name, 'larger in each entry than in the one before', stall);
  return poles;
}

/** α and β at the unit scale at which a merge runs. Call it before the merge. */
export function scaledJoint(merge: Merge): { alpha: number; beta: number } {
  const scale = mergeScale(merge);
  return {
    alpha: rounded(merge.precision, merge.alpha / scale),
    beta: rounded(merge.precision, merge.beta / scale),
  };
}

export function storeOrder({ order }: Merge, idxq: Int32Array): void {
  idxq.set(order.map((position) => position + 1));
}

/**
 * Runs a deflation, and records it from the second entry of each array on. `idx` merges the blocks'
 * sorted lists into one, and `idxp` gives the places in that one of the values in `dsigma`.
 */
export function recordDeflation<
  R extends { deflation: Deflation; arrow: { poles: FloatArray; z: FloatArray } },
>(
  merge: Merge,
  {
    z,
    dsigma,
    idx,
    idxp,
  }: { z: FloatArray; dsigma: FloatArray; idx: Int32Array; idxp: Int32Array },
  deflate: () => R,
): R {
  const { upper, order, d } = merge;
  const places = new Int32Array(rowsOf(merge));
  for (let i = 0; i < places.length; i++) {
    if (i < upper) places[order[i]] = i + 1;
    else if (i > upper) places[upper + 1 + order[i]] = i;
  }
  for (const [i, position] of ascendingPositions(merge).entries()) {
    idx[i + 1] = places[position];
    places[position] = i + 2;
  }
  const result = deflate();
  const { deflation, arrow } = result;
  for (let j = 1; j < places.length; j++) idxp[j] = places[deflation.source[j]];
  dsigma.set(d);
  dsigma.set(arrow.poles);
  z.set(arrow.z);
  return result;
}
