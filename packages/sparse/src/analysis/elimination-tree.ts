/** The shape of the Cholesky factor of a graph, in time nearly linear in the size of the graph. */
import { identity, invert, type Pattern, pick } from '../storage/pattern.js';

export const NO_PARENT = -1;

/** An order of elimination, rearranged so that each subtree is a run of columns. The fill is the same. */
export interface EliminationTree {
  /** The vertex of each column. */
  readonly order: Int32Array;
  /** The first row below the diagonal in each column of L. */
  readonly parents: Int32Array;
  /** The entries in each column of L, with the diagonal. */
  readonly counts: Int32Array;
  readonly entries: number;
  /** Σ count²: the operations of a Cholesky factorization. */
  readonly work: number;
}

/** Liu's method: row i adopts the current root above each of its entries. */
function parentsOf({ starts, indices }: Pattern, order: Int32Array): Int32Array {
  const columnOf = invert(order);
  const parents = new Int32Array(order.length).fill(NO_PARENT);
  const shortcuts = new Int32Array(order.length).fill(NO_PARENT);
  for (let i = 0; i < order.length; i++) {
    for (let k = starts[order[i]]; k < starts[order[i] + 1]; k++) {
      for (let j = columnOf[indices[k]]; j !== NO_PARENT && j < i; ) {
        const above = shortcuts[j];
        shortcuts[j] = i;
        if (above === NO_PARENT) parents[j] = i;
        j = above;
      }
    }
  }
  return parents;
}

/** The rank of each node in a postorder. A parent's number exceeds those of its children. */
function postorderRanks(parents: Int32Array): Int32Array {
  const n = parents.length;
  const sizes = new Int32Array(n).fill(1);
  for (let j = 0; j < n; j++) if (parents[j] !== NO_PARENT) sizes[parents[j]] += sizes[j];
  const ranks = new Int32Array(n);
  // The ranks below `unused[j]` are still free for j's children.
  const unused = new Int32Array(n + 1);
  unused[n] = n;
  for (let j = n - 1; j >= 0; j--) {
    const parent = parents[j] === NO_PARENT ? n : parents[j];
    ranks[j] = unused[parent] - 1;
    unused[j] = ranks[j];
    unused[parent] -= sizes[j];
  }
  return ranks;
}

/**
 * Row i of L is the union of the paths from its entries in A up to i (Gilbert, Ng and Peyton, 1994).
 * Put +1 on each entry, −1 where the paths of successive entries meet, and −1 above i: then the sum
 * over a subtree counts the rows that pass through its root.
 */
function columnCounts(
  { starts, indices }: Pattern,
  order: Int32Array,
  parents: Int32Array,
): Int32Array {
  const n = order.length;
  const columnOf = invert(order);
  const counts = new Int32Array(n);
  const lastEntry = new Int32Array(n).fill(-1);
  // Finished columns point upwards, so the first unfinished ancestor is where two paths meet.
  const upwards = identity(n);
  for (let j = 0; j < n; j++) {
    if (lastEntry[j] < 0) counts[j]++;
    for (let k = starts[order[j]]; k < starts[order[j] + 1]; k++) {
      const i = columnOf[indices[k]];
      if (i < j) continue;
      counts[j]++;
      let meeting = lastEntry[i];
      lastEntry[i] = j;
      if (meeting < 0) continue;
      while (upwards[meeting] !== meeting) {
        upwards[meeting] = upwards[upwards[meeting]];
        meeting = upwards[meeting];
      }
      counts[meeting]--;
    }
    if (parents[j] === NO_PARENT) continue;
    counts[parents[j]] += counts[j] - 1;
    upwards[j] = parents[j];
  }
  return counts;
}

export function eliminationTree(graph: Pattern, given: Int32Array): EliminationTree {
  const unranked = parentsOf(graph, given);
  const ranks = postorderRanks(unranked);
  const order = pick(given, invert(ranks));
  const parents = new Int32Array(order.length);
  for (let j = 0; j < order.length; j++)
    parents[ranks[j]] = unranked[j] === NO_PARENT ? NO_PARENT : ranks[unranked[j]];
  const counts = columnCounts(graph, order, parents);
  let [entries, work] = [0, 0];
  for (let j = 0; j < counts.length; j++) {
    entries += counts[j];
    work += counts[j] * counts[j];
  }
  return { order, parents, counts, entries, work };
}
