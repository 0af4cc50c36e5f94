/** Groups the columns of L into relaxed supernodes, and finds the rows of the front of each. */
import { groupBy, invert, type Pattern, pick } from '../storage/pattern.js';
import { type EliminationTree, NO_PARENT } from './elimination-tree.js';

/** A front is a dense matrix: the rows and columns of its pivots, then those of its border. */
export interface Fronts {
  /** The vertex of each column. */
  readonly order: Int32Array;
  /** Front f eliminates the columns `firstPivots[f] … firstPivots[f + 1]`. Children come first. */
  readonly firstPivots: Int32Array;
  /** The front that eliminates each column. */
  readonly owners: Int32Array;
  readonly parents: Int32Array;
  /** The later columns that each front updates, in ascending order. */
  readonly borders: Pattern;
}

/** The zeros that a supernode may hold: a number that costs as much as a front of its own, and a share. */
const FREE_ZEROS = 48;
const ZERO_SHARE = 0.03;

/** For each column, the last column of its supernode. */
function amalgamate({ parents, counts }: EliminationTree): Int32Array {
  const n = parents.length;
  const children = groupBy(parents, n);
  const widths = new Int32Array(n).fill(1);
  const zeros = new Float64Array(n);
  const tops = new Int32Array(n).fill(-1);
  const absorb = (j: number, child: number): void => {
    const width = widths[j] + widths[child];
    const added = widths[child] * (widths[j] + counts[j] - counts[child]);
    const total = zeros[j] + zeros[child] + added;
    const entries = width * (counts[j] - 1 + (width + 1) / 2);
    if (added > 0 && total > FREE_ZEROS + ZERO_SHARE * entries) return;
    widths[j] = width;
    zeros[j] = total;
    tops[child] = j;
  };
  for (let j = 0; j < n; j++) {
    const from = children.starts[j];
    const to = children.starts[j + 1];
    if (from === to) continue;
    // The child with the longest column brings the fewest zeros.
    let best = children.indices[from];
    for (let k = from + 1; k < to; k++)
      if (counts[children.indices[k]] > counts[best]) best = children.indices[k];
    absorb(j, best);
    for (let k = from; k < to; k++)
      if (children.indices[k] !== best) absorb(j, children.indices[k]);
  }
  for (let j = n - 1; j >= 0; j--) tops[j] = tops[j] < 0 ? j : tops[tops[j]];
  return tops;
}

/** Row i lies in the border of each front on the paths from its entries up to its own front. */
function fillBorders(graph: Pattern, { order, owners, parents, borders }: Fronts): void {
  const columnOf = invert(order);
  const ends = borders.starts.slice();
  const lastRow = new Int32Array(parents.length).fill(-1);
  for (let i = 0; i < order.length; i++) {
    lastRow[owners[i]] = i;
    for (let k = graph.starts[order[i]]; k < graph.starts[order[i] + 1]; k++) {
      const j = columnOf[graph.indices[k]];
      if (j > i) continue;
      for (let f = owners[j]; lastRow[f] !== i; f = parents[f]) {
        lastRow[f] = i;
        borders.indices[ends[f]++] = i;
      }
    }
  }
}

export function frontsOf(graph: Pattern, tree: EliminationTree): Fronts {
  const tops = amalgamate(tree);
  const numbers = new Int32Array(tops.length);
  let count = 0;
  for (let j = 0; j < tops.length; j++) if (tops[j] === j) numbers[j] = count++;
  const frontOf = pick(numbers, tops);
  const parents = new Int32Array(count);
  const starts = new Int32Array(count + 1);
  for (let j = 0; j < tops.length; j++) {
    if (tops[j] !== j) continue;
    const f = numbers[j];
    parents[f] = tree.parents[j] === NO_PARENT ? NO_PARENT : frontOf[tree.parents[j]];
    starts[f + 1] = starts[f] + tree.counts[j] - 1;
  }
  const columns = groupBy(frontOf, count);
  const fronts = {
    order: pick(tree.order, columns.indices),
    firstPivots: columns.starts,
    owners: pick(frontOf, columns.indices),
    parents,
    borders: { starts, indices: new Int32Array(starts[count]) },
  };
  fillBorders(graph, fronts);
  return fronts;
}
