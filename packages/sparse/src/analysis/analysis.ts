/** All that can be known before the numbers: the ordering, the fronts, and where each entry goes. */
import { postponeConstraints } from '../ordering/constraints.js';
import { graphOf, Subgraphs } from '../ordering/graph.js';
import { minimumDegree } from '../ordering/minimum-degree.js';
import { nestedDissection } from '../ordering/nested-dissection.js';
import { groupBy, invert, orderOf, type Pattern, pick, rowsOfEntries } from '../storage/pattern.js';
import { type EliminationTree, eliminationTree } from './elimination-tree.js';
import { type Fronts, frontsOf } from './fronts.js';
import { type Schedule, scheduleOf } from './schedule.js';

export type OrderingName = 'minimum-degree' | 'nested-dissection';

/** A method, or the columns in their order of elimination. */
export type Ordering = 'auto' | OrderingName | Int32Array;

/** The entries of A, front by front, and their places there. */
export interface Placement {
  /** For each entry of A, its position in this order; −1 above the diagonal of a symmetric matrix. */
  readonly slots: Int32Array;
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly cols: Int32Array;
  /** For each item of each border, its place in the parent's front. */
  readonly borders: Int32Array;
}

export interface Analysis {
  readonly ordering: OrderingName | 'given';
  /** Whether the fronts hold only their lower triangles. */
  readonly isSymmetric: boolean;
  readonly fronts: Fronts;
  /** The row of A that is paired with each column of the fronts. */
  readonly rowOrder: Int32Array;
  readonly placement: Placement;
  readonly schedule: Schedule;
  /** Entries of the factors, and real operations to find them, if no pivot is delayed. */
  readonly entries: number;
  readonly work: number;
}

/** Dissection takes about as long as this many operations of the factorization, for each edge end. */
const DISSECTION_WORK = 20_000;

/** Where postponing constraints costs more fill than this, delaying only the pivots that fail is cheaper. */
const POSTPONED_FILL = 1.35;

/** Vertices with very many neighbours go last, as they would make either method quadratic. */
function orderSparsePart(graph: Pattern, method: (graph: Pattern) => Int32Array): Int32Array {
  const n = orderOf(graph);
  const isDense = new Int32Array(n);
  const most = 10 * Math.sqrt(n);
  for (let v = 0; v < n; v++) if (graph.starts[v + 1] - graph.starts[v] > most) isDense[v] = 1;
  if (!isDense.includes(1)) return method(graph);
  const { starts, indices: order } = groupBy(isDense, 2);
  const sparse = order.subarray(0, starts[1]);
  sparse.set(pick(sparse, method(new Subgraphs(graph).induced(sparse))));
  return order;
}

function chooseTree(
  graph: Pattern,
  ordering: Ordering,
  zeroDiagonal?: Uint8Array,
): [Analysis['ordering'], EliminationTree] {
  if (typeof ordering !== 'string') return ['given', eliminationTree(graph, ordering)];
  const by = (name: OrderingName): [OrderingName, EliminationTree] => {
    const order = orderSparsePart(
      graph,
      name === 'minimum-degree' ? minimumDegree : nestedDissection,
    );
    const tree = eliminationTree(graph, order);
    const postponed = zeroDiagonal ? postponeConstraints(graph, order, zeroDiagonal) : order;
    if (postponed === order) return [name, tree];
    const safer = eliminationTree(graph, postponed);
    return [name, safer.entries <= POSTPONED_FILL * tree.entries ? safer : tree];
  };
  if (ordering !== 'auto') return by(ordering);
  const quick = by('minimum-degree');
  if (quick[1].work <= DISSECTION_WORK * graph.indices.length) return quick;
  const thorough = by('nested-dissection');
  return thorough[1].work < quick[1].work ? thorough : quick;
}

/** An entry belongs to the front that eliminates its row or its column, whichever is first. */
function placeEntries(
  fronts: Fronts,
  isSymmetric: boolean,
  rows: Int32Array,
  cols: Int32Array,
): Placement {
  const { owners, firstPivots, borders } = fronts;
  // The slots hold each entry's front until its position is known.
  const slots = new Int32Array(rows.length);
  for (let k = 0; k < rows.length; k++)
    slots[k] = isSymmetric && rows[k] < cols[k] ? -1 : owners[Math.min(rows[k], cols[k])];
  const { starts, indices } = groupBy(slots, fronts.parents.length);
  for (let k = 0; k < indices.length; k++) slots[indices[k]] = k;
  const placement = {
    slots,
    starts,
    rows: pick(rows, indices),
    cols: pick(cols, indices),
    borders: new Int32Array(borders.indices.length),
  };
  const children = groupBy(fronts.parents, fronts.parents.length);
  const places = new Int32Array(owners.length);
  for (let f = 0; f < fronts.parents.length; f++) {
    let place = 0;
    for (let j = firstPivots[f]; j < firstPivots[f + 1]; j++) places[j] = place++;
    for (let k = borders.starts[f]; k < borders.starts[f + 1]; k++)
      places[borders.indices[k]] = place++;
    for (let k = starts[f]; k < starts[f + 1]; k++) {
      placement.rows[k] = places[placement.rows[k]];
      placement.cols[k] = places[placement.cols[k]];
    }
    for (let c = children.starts[f]; c < children.starts[f + 1]; c++) {
      const child = children.indices[c];
      for (let k = borders.starts[child]; k < borders.starts[child + 1]; k++)
        placement.borders[k] = places[borders.indices[k]];
    }
  }
  return placement;
}

/**
 * Analyses the pattern of B + Bᵀ, where B is A with row i moved to row `matchedColumns[i]`.
 *
 * @param matchedColumns null leaves the rows where they are
 * @param zeroDiagonal flags the rows whose diagonal element is zero, where the values are known
 */
export function analyse(
  a: Pattern,
  isSymmetric: boolean,
  given: Ordering,
  matchedColumns: Int32Array | null,
  zeroDiagonal?: Uint8Array,
): Analysis {
  const n = orderOf(a);
  const rows = matchedColumns
    ? pick(matchedColumns, rowsOfEntries(a.starts))
    : rowsOfEntries(a.starts);
  const graph = graphOf(n, rows, a.indices);
  const [ordering, tree] = chooseTree(graph, given, zeroDiagonal);
  const fronts = frontsOf(graph, tree);
  const columnOf = invert(fronts.order);
  const placement = placeEntries(
    fronts,
    isSymmetric,
    pick(columnOf, rows),
    pick(columnOf, a.indices),
  );
  return {
    ordering,
    isSymmetric,
    fronts,
    rowOrder: matchedColumns ? pick(invert(matchedColumns), fronts.order) : fronts.order,
    placement,
    schedule: scheduleOf(fronts, placement.starts, isSymmetric),
    entries: isSymmetric ? tree.entries : 2 * tree.entries - n,
    work: isSymmetric ? tree.work : 2 * tree.work - 3 * tree.entries + n,
  };
}

/** A complex multiplication and addition is four real ones. */
export const operationsOf = ({ work }: Analysis, isComplex: boolean): number =>
  (isComplex ? 4 : 1) * work;
