import { D, Vector } from '@mathkern/core/internal';
import {
  type BlockEigenvalue,
  bisectTridiagonal,
  blockOf,
  forEachBlockRun,
  type Selection,
  SturmSequence,
  type SymmetricTridiagonal,
  withoutSurplus,
} from '@mathkern/lapack/internal';
import type { Grid } from '../grid/grid.js';
import type { Range } from '../layout/axis.js';
import { sharedAxis } from './slabs.js';

/** Halvings that take an interval to the precision, each of about two multiply-adds for a row. */
const costPerRow = ({ precision }: SymmetricTridiagonal): number => -2 * Math.log2(precision.ulp);

/**
 * The chosen eigenvalues of a finite T that every rank holds, block by block and ascending within
 * each. All ranks list them by Sturm counts, and each finds an equal share by bisection.
 */
export async function bisectInShares(
  grid: Grid,
  t: SymmetricTridiagonal,
  blocks: Range[],
  { range, tolerance }: Selection,
): Promise<BlockEigenvalue[]> {
  if (t.d.length === 0) return [];
  const sturm = new SturmSequence(t);
  const window = sturm.windowAround(range);
  const listed = blocks.flatMap((rows, block) => {
    const { from, to } = sturm.within(rows, window.low, window.high);
    return Array.from({ length: to - from }, (_, k) => ({ block, index: from + k }));
  });

  const values = new Float64Array(listed.length);
  for (const { global, length } of sharedAxis(grid, listed.length).runs()) {
    const mine = listed.slice(global, global + length);
    forEachBlockRun(mine, (block, first, end) => {
      const part = blockOf(t, blocks[block]);
      const indices = {
        by: 'index',
        from: mine[first].index,
        to: mine[end - 1].index + 1,
      } as const;
      const found = bisectTridiagonal(part, [{ from: 0, to: part.d.length }], indices, tolerance);
      values.set(
        found.map(({ value }) => value),
        global + first,
      );
      grid.charge(D, found.length * part.d.length * costPerRow(t));
    });
  }
  await grid.all.sum(Vector.of(D, values));

  // Within the tolerance, a value may have left the range or passed one from another rank.
  const [low, high] = range.by === 'value' ? [range.low, range.high] : [-Infinity, Infinity];
  const found = listed.map((eigenvalue, j) => {
    const least = listed[j - 1]?.block === eigenvalue.block ? values[j - 1] : low;
    values[j] = Math.min(Math.max(values[j], least), high);
    return { ...eigenvalue, value: values[j] };
  });
  return withoutSurplus(found, window, range);
}
