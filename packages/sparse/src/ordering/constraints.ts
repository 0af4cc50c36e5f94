/**
 * In a saddle-point matrix [K Bᵀ; B 0], the constraints that have been eliminated must have
 * independent rows of B in the columns that have been eliminated, or a pivot is zero. An order that
 * sees to this needs few delayed pivots, so that whole subtrees can be factored on a thread each.
 */
import { identity, orderOf, type Pattern } from '../storage/pattern.js';

const NONE = -1;

/** Sets of constraints that eliminated columns of B connect, each with a queue of those that wait. */
class Clusters {
  private readonly parents: Int32Array;
  /** The likely rank of a cluster's rows of B, less the constraints that it has released. */
  private readonly credits: Int32Array;
  /** A queue is a ring, known by its last member. */
  private readonly lasts: Int32Array;
  private readonly nexts: Int32Array;

  constructor(n: number) {
    this.parents = identity(n);
    this.credits = new Int32Array(n);
    this.lasts = new Int32Array(n).fill(NONE);
    this.nexts = identity(n);
  }

  rootOf(constraint: number): number {
    const { parents } = this;
    let v = constraint;
    for (; parents[v] !== v; v = parents[v]) parents[v] = parents[parents[v]];
    return v;
  }

  merge(root: number, other: number): void {
    this.parents[other] = root;
    this.credits[root] += this.credits[other];
    if (this.lasts[other] !== NONE) this.append(root, this.lasts[other]);
  }

  /** Joins the ring that ends at `last` to the queue. A constraint begins as a ring of its own. */
  append(root: number, last: number): void {
    const { lasts, nexts } = this;
    const tail = lasts[root];
    if (tail !== NONE) [nexts[tail], nexts[last]] = [nexts[last], nexts[tail]];
    lasts[root] = last;
  }

  addCredit(root: number): void {
    this.credits[root]++;
  }

  /** The first constraint of the queue, if there is credit for it. */
  release(root: number): number {
    const { lasts, nexts } = this;
    const tail = lasts[root];
    if (tail === NONE || this.credits[root] === 0) return NONE;
    this.credits[root]--;
    const head = nexts[tail];
    if (head === tail) lasts[root] = NONE;
    else nexts[tail] = nexts[head];
    return head;
  }
}

/** The vertices with a zero on the diagonal whose neighbours have none. */
function constraintsOf({ starts, indices }: Pattern, isZero: Uint8Array): Uint8Array {
  return isZero.map((flag, v) => {
    for (let k = starts[v]; flag && k < starts[v + 1]; k++) if (isZero[indices[k]]) return 0;
    return flag;
  });
}

/**
 * Moves each constraint back until a column of B has been eliminated for it.
 *
 * @param isZero whether each vertex has a zero on the diagonal
 */
export function postponeConstraints(
  graph: Pattern,
  order: Int32Array,
  isZero: Uint8Array,
): Int32Array {
  const { starts, indices } = graph;
  const isConstraint = constraintsOf(graph, isZero);
  if (!isConstraint.includes(1)) return order;
  const clusters = new Clusters(orderOf(graph));

  /** Joins the clusters that a column of B touches, and gives their root. */
  const eliminateColumn = (v: number): number => {
    let [root, entries, hasMerged] = [NONE, 0, false];
    for (let k = starts[v]; k < starts[v + 1]; k++) {
      if (!isConstraint[indices[k]]) continue;
      const other = clusters.rootOf(indices[k]);
      if (entries++ === 0) root = other;
      if (other === root) continue;
      clusters.merge(root, other);
      hasMerged = true;
    }
    // Where B is a gradient, a column that closes a cycle adds nothing to the rank.
    if (root !== NONE && (hasMerged || entries !== 2)) clusters.addCredit(root);
    return root;
  };

  const result = new Int32Array(order.length);
  const isWaiting = isConstraint.slice();
  let count = 0;
  for (const v of order) {
    const root = isConstraint[v] ? clusters.rootOf(v) : eliminateColumn(v);
    if (isConstraint[v]) clusters.append(root, v);
    else result[count++] = v;
    if (root === NONE) continue;
    for (let next = clusters.release(root); next !== NONE; next = clusters.release(root)) {
      isWaiting[next] = 0;
      result[count++] = next;
    }
  }
  for (const v of order) if (isWaiting[v]) result[count++] = v;
  return result;
}
