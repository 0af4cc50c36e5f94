/** The arguments of the divide and conquer steps. Their index arrays count from 1. */
import type { Checker, NumericArray } from '@mathkern/core/internal';
import {
  type MergeHistory,
  nodesAtCut,
  numberOf,
  type TreeNode,
} from '../../tridiagonal-eigen/divide/history.js';

/** The poles of a secular equation. */
export function checkPoles(
  check: Checker,
  name: string,
  data: unknown,
  count: number,
): NumericArray {
  const poles = check.reals.vector(name, data, count).values();
  for (let j = 1; j < count; j++)
    if (poles[j] <= poles[j - 1]) check.fail(name, 'strictly ascending', data);
  return poles;
}

export function checkRho(check: Checker, rho: number): void {
  check.real('rho', rho);
  if (rho <= 0) check.fail('rho', 'positive', rho);
}
export const fromOne = (positions: ArrayLike<number>): Int32Array =>
  Int32Array.from(positions, (j) => j + 1);

/** Checks that `entries` hold each of 1 to their number once, and gives them counted from 0. */
export function checkPermutation(check: Checker, name: string, entries: Int32Array): Int32Array {
  check.entries(name, entries, 1, entries.length);
  if (new Set(entries).size < entries.length)
    check.fail(name, 'free of repeated positions', entries);
  return entries.map((j) => j - 1);
}

/** The order of each half's eigenvalues, counted from 0 within the half. */
export function checkHalfOrders(check: Checker, indxq: Int32Array, cut: number): Int32Array {
  const order = new Int32Array(indxq.length);
  order.set(checkPermutation(check, 'indxq', indxq.subarray(0, cut)));
  order.set(checkPermutation(check, 'indxq', indxq.subarray(cut)), cut);
  return order;
}

export function checkNode(check: Checker, tlvls: number, curlvl: number, curpbm: number): TreeNode {
  check.integer('tlvls', tlvls, 1, 29);
  check.integer('curlvl', curlvl, 1, tlvls);
  check.integer('curpbm', curpbm, 0, 2 ** (tlvls - curlvl) - 1);
  return { height: tlvls, level: curlvl, index: curpbm };
}

/** The record's arrays, and the name of the one that holds the blocks. */
export interface HistoryArguments {
  readonly blocksName: string;
  readonly blocks: unknown;
  readonly qptr: unknown;
  readonly prmptr: unknown;
  readonly perm: unknown;
  readonly givptr: unknown;
  readonly givcol: unknown;
  readonly givnum: unknown;
}

/**
 * Checks the part of a record that `node`, with halves of the orders `sides`, reads; and if it
 * `appends`, that there is room for its own entries.
 */
export function checkHistory(
  check: Checker,
  given: HistoryArguments,
  node: TreeNode,
  sides: [number, number],
  appends: boolean,
): MergeHistory {
  const [leaf, ...merges] = nodesAtCut(node);
  const own = numberOf(node);
  const n = sides[0] + sides[1];
  /** The starts of one kind of entry, and how many entries they reach. */
  const starts = (
    name: string,
    data: unknown,
    pairs: number[],
    most: (order: number) => number,
  ): [Int32Array, number] => {
    const list = check.integers(name, data, appends ? own + 2 : (pairs.at(-1) ?? -3) + 3);
    let reach = 0;
    for (const left of pairs) {
      for (const [side, order] of sides.entries()) {
        const [from, to] = [list[left + side], list[left + side + 1]];
        if (from < 1 || to < from || to - from > most(order))
          check.fail(name, `the ascending starts of subproblems of order ${order} or less`, data);
        reach = Math.max(reach, to - 1);
      }
    }
    if (!appends) return [list, reach];
    const start = node.level === node.height ? 1 : list[own];
    if (start < 1) check.fail(name, 'positive for this subproblem', start);
    return [list, Math.max(reach, start - 1 + most(n))];
  };
  const [blockStarts, elements] = starts(
    'qptr',
    given.qptr,
    [leaf, ...merges],
    (order) => order * order,
  );
  const [permutationStarts, positions] = starts('prmptr', given.prmptr, merges, (order) => order);
  const [rotationStarts, rotations] = starts('givptr', given.givptr, merges, (order) => order);
  const history = {
    blocks: check.reals.vector(given.blocksName, given.blocks, elements),
    blockStarts,
    permutations: check.integers('perm', given.perm, positions),
    permutationStarts,
    rotatedColumns: check.integers('givcol', given.givcol, 2 * rotations),
    rotationFactors: check.reals.vector('givnum', given.givnum, 2 * rotations).values(),
    rotationStarts,
  };
  for (const earlier of [leaf, ...merges].flatMap((left) => [left, left + 1])) {
    const blockOrder = Math.sqrt(blockStarts[earlier + 1] - blockStarts[earlier]);
    const isLeaf = earlier <= leaf + 1;
    const order = isLeaf ? blockOrder : permutationStarts[earlier + 1] - permutationStarts[earlier];
    if (!Number.isInteger(blockOrder) || blockOrder > order)
      check.fail('qptr', 'the starts of square blocks that fit their subproblems', given.qptr);
    if (isLeaf) continue;
    const first = permutationStarts[earlier] - 1;
    checkPermutation(check, 'perm', history.permutations.subarray(first, first + order));
    const columns = history.rotatedColumns.subarray(
      2 * (rotationStarts[earlier] - 1),
      2 * (rotationStarts[earlier + 1] - 1),
    );
    check.entries('givcol', columns, 1, order);
  }
  return history;
}
