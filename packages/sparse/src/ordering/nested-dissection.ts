/** Nested dissection: a separator goes last, after the two parts that it keeps from filling each other. */
import { groupBy, identity, orderOf, type Pattern, pick } from '../storage/pattern.js';
import { Subgraphs } from './graph.js';
import { minimumDegree } from './minimum-degree.js';
import { Bisector, SEPARATOR } from './separator.js';

/** Parts up to this order go to minimum degree, which sees the separators around them. */
const LEAF_ORDER = 200;

/** A cut that leaves more than this share on one side is not worth another round. */
const LOPSIDED = 0.95;

/** The vertices in an order of elimination. */
export function nestedDissection(graph: Pattern): Int32Array {
  const order = identity(orderOf(graph));
  const subgraphs = new Subgraphs(graph);
  const bisector = new Bisector(order.length);
  const parts = [order];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if (part.length > LEAF_ORDER) {
      const { starts, indices } = groupBy(bisector.bisect(subgraphs.induced(part)), SEPARATOR + 1);
      const halves = [part.subarray(0, starts[1]), part.subarray(starts[1], starts[2])];
      const most = LOPSIDED * part.length;
      if (halves.every(({ length }) => length > 0 && length < most)) {
        part.set(pick(part, indices));
        parts.push(...halves);
        continue;
      }
    }
    part.set(pick(part, minimumDegree(subgraphs.withHalo(part), part.length)));
  }
  return order;
}
