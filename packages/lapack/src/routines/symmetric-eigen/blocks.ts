/** The arguments isplit and iblock, which describe a split tridiagonal matrix and count from 1. */

import type { Checker } from '@mathkern/core/internal';
import { forEachBlockRun } from '../../tridiagonal-eigen/bisection.js';
import type { Block } from '../../tridiagonal-eigen/tridiagonal.js';

export function writeBlockEnds(blocks: Block[], isplit: Int32Array): void {
  isplit.set(blocks.map(({ to }) => to));
}

/** The block of each of m eigenvalues, counted from 0. They are grouped by block, and ascend in each. */
export function checkBlockEigenvalues(
  check: Checker,
  n: number,
  m: number,
  w: unknown,
  iblock: unknown,
): { block: number; value: number }[] {
  const values = check.reals.vector('w', w, m).values();
  const owners = check.integers('iblock', iblock, m);
  for (let j = 1; j < m; j++) {
    if (owners[j] < owners[j - 1]) check.fail('iblock', 'ascending', iblock);
    if (owners[j] === owners[j - 1] && values[j] < values[j - 1])
      check.fail('w', 'ascending within each block', w);
  }
  check.entries('iblock', owners, 1, n);
  return Array.from(owners, (owner, j) => ({ block: owner - 1, value: values[j] }));
}

/** The blocks up to the last one that has an eigenvalue. */
export function checkBlocks(
  check: Checker,
  n: number,
  isplit: unknown,
  eigenvalues: { block: number }[],
): Block[] {
  const ends = check.integers('isplit', isplit, (eigenvalues.at(-1)?.block ?? -1) + 1);
  check.entries('isplit', ends, 1, n);
  const blocks = Array.from(ends, (to, k) => ({ from: k > 0 ? ends[k - 1] : 0, to }));
  if (blocks.some(({ from, to }) => to <= from)) check.fail('isplit', 'strictly ascending', isplit);
  forEachBlockRun(eigenvalues, (block, first, end) => {
    const order = blocks[block].to - blocks[block].from;
    if (end - first > order)
      check.fail(
        'iblock',
        `such that block ${block + 1} has at most ${order} eigenvalues`,
        end - first,
      );
  });
  return blocks;
}
