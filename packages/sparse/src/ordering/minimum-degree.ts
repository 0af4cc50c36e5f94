/**
 * Approximate minimum degree (after Amestoy, Davis and Duff, 1996).
 *
 * Elimination is played on a quotient graph. An eliminated vertex becomes an element, which stands
 * for the clique of its members. The other vertices are variables, each with a list of elements and
 * of variables. Variables with equal lists merge, and their weights add up.
 */
import { identity, orderOf, type Pattern } from '../storage/pattern.js';

const NONE = -1;

/** Variables in a doubly linked list for each degree. */
class DegreeQueue {
  private readonly heads: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private least = 0;

  constructor(n: number) {
    this.heads = new Int32Array(n + 1).fill(NONE);
    this.next = new Int32Array(n);
    this.previous = new Int32Array(n);
  }

  insert(v: number, degree: number): void {
    const head = this.heads[degree];
    this.next[v] = head;
    this.previous[v] = NONE;
    if (head !== NONE) this.previous[head] = v;
    this.heads[degree] = v;
    if (degree < this.least) this.least = degree;
  }

  remove(v: number, degree: number): void {
    const before = this.previous[v];
    const after = this.next[v];
    if (after !== NONE) this.previous[after] = before;
    if (before === NONE) this.heads[degree] = after;
    else this.next[before] = after;
  }

  pop(): number {
    while (this.heads[this.least] === NONE) this.least++;
    const v = this.heads[this.least];
    this.remove(v, this.least);
    return v;
  }
}

class QuotientGraph {
  readonly order: Int32Array;
  ordered = 0;

  /** The lists of the variables, which only shrink, and after them the members of the elements. */
  private readonly lists: Int32Array;
  private readonly firstMember: number;
  private top: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  /** How many items at the head of a variable's list are elements. */
  private readonly elementCount: Int32Array;
  /** The vertices that a variable stands for; 0 once it is merged or eliminated. */
  private readonly weight: Int32Array;
  /** Those vertices, as a ring. */
  private readonly ring: Int32Array;
  /** A variable's approximate external degree; the weight of an element's members, or 0 once absorbed. */
  private readonly degree: Int32Array;
  /** The last pivot that a vertex met: a variable as its member, an element through a member. */
  private readonly metBy: Int32Array;
  /** The weight of an element's members outside the pivot's. */
  private readonly outside: Int32Array;
  private readonly hash: Int32Array;
  private readonly hashHeads: Int32Array;
  private readonly hashNext: Int32Array;
  /** The last variable compared that has this vertex in its list. */
  private readonly listedBy: Float64Array;
  private comparisons = 0;
  private readonly queue: DegreeQueue;

  constructor(
    { starts, indices }: Pattern,
    private readonly count: number,
  ) {
    const n = starts.length - 1;
    this.order = new Int32Array(count);
    // Live elements never have more members than the graph has edge ends.
    this.lists = new Int32Array(2 * indices.length + 2 * n);
    this.lists.set(indices);
    this.firstMember = indices.length;
    this.top = indices.length;
    this.start = starts.slice(0, n);
    this.length = new Int32Array(n);
    for (let v = 0; v < n; v++) this.length[v] = starts[v + 1] - starts[v];
    this.degree = this.length.slice();
    this.elementCount = new Int32Array(n);
    this.weight = new Int32Array(n).fill(1);
    this.ring = identity(n);
    this.metBy = new Int32Array(n).fill(NONE);
    this.outside = new Int32Array(n);
    this.hash = new Int32Array(n);
    this.hashHeads = new Int32Array(2 ** (32 - Math.clz32(Math.min(n, 2 ** 14)))).fill(NONE);
    this.hashNext = new Int32Array(n);
    this.listedBy = new Float64Array(n);
    this.queue = new DegreeQueue(n);
    for (let v = 0; v < count; v++) this.queue.insert(v, this.degree[v]);
  }

  eliminateNext(): void {
    const pivot = this.queue.pop();
    if (this.top + this.degree.length > this.lists.length) this.compact();
    this.emit(pivot);
    this.formElement(pivot);
    this.measureElements(pivot);
    for (let k = this.start[pivot]; k < this.top; k++) this.updateVariable(this.lists[k], pivot);
    for (let k = this.start[pivot]; k < this.top; k++) this.mergeTwins(this.lists[k]);
    this.requeueMembers(pivot);
  }

  private emit(variable: number): void {
    let v = variable;
    do {
      this.order[this.ordered++] = v;
      v = this.ring[v];
    } while (v !== variable);
    this.weight[variable] = 0;
    this.degree[variable] = 0;
  }

  /** The members are the pivot's variables and the members of its elements, which it absorbs. */
  private formElement(pivot: number): void {
    const { lists, start, length } = this;
    const first = this.top;
    const variables = start[pivot] + this.elementCount[pivot];
    for (let k = start[pivot]; k < variables; k++) {
      const element = lists[k];
      if (this.degree[element] === 0) continue;
      this.enrol(pivot, start[element], start[element] + length[element]);
      this.degree[element] = 0;
    }
    this.enrol(pivot, variables, start[pivot] + length[pivot]);
    start[pivot] = first;
  }

  private enrol(pivot: number, from: number, to: number): void {
    const { lists, weight, metBy } = this;
    for (let k = from; k < to; k++) {
      const v = lists[k];
      if (weight[v] === 0 || metBy[v] === pivot) continue;
      metBy[v] = pivot;
      lists[this.top++] = v;
      if (v < this.count) this.queue.remove(v, this.degree[v]);
    }
  }

  private measureElements(pivot: number): void {
    const { lists, start, metBy, outside, degree, top } = this;
    for (let member = start[pivot]; member < top; member++) {
      const v = lists[member];
      const weight = this.weight[v];
      const end = start[v] + this.elementCount[v];
      for (let k = start[v]; k < end; k++) {
        const element = lists[k];
        outside[element] = (metBy[element] === pivot ? outside[element] : degree[element]) - weight;
        metBy[element] = pivot;
      }
    }
  }

  /** Drops from a member's list what the new element covers, and bounds its degree outside it. */
  private updateVariable(v: number, pivot: number): void {
    const { lists, weight, metBy, outside, degree } = this;
    const first = this.start[v];
    const variables = first + this.elementCount[v];
    const end = first + this.length[v];
    let kept = first;
    let external = 0;
    let hash = 0;
    for (let k = first; k < variables; k++) {
      const element = lists[k];
      if (outside[element] <= 0) {
        degree[element] = 0;
        continue;
      }
      external += outside[element];
      hash = (hash + element) | 0;
      lists[kept++] = element;
    }
    const keptElements = kept;
    for (let k = variables; k < end; k++) {
      const u = lists[k];
      if (weight[u] === 0 || metBy[u] === pivot) continue;
      external += weight[u];
      hash = (hash + u) | 0;
      lists[kept++] = u;
    }
    if (kept === first && v < this.count) {
      // All its neighbours are the pivot's, so it follows the pivot without fill.
      this.emit(v);
      return;
    }
    // The list has lost the pivot or one of its elements, which makes room.
    lists[kept] = lists[keptElements];
    lists[keptElements] = pivot;
    this.elementCount[v] = keptElements - first + 1;
    this.length[v] = kept - first + 1;
    if (v >= this.count) return;
    if (external < degree[v]) degree[v] = external;
    const bucket = hash & (this.hashHeads.length - 1);
    this.hash[v] = hash;
    this.hashNext[v] = this.hashHeads[bucket];
    this.hashHeads[bucket] = v;
  }

  /** Merges the variables with equal lists in the hash bucket of a member, and empties it. */
  private mergeTwins(member: number): void {
    const { weight, hash, hashNext, ring } = this;
    const bucket = hash[member] & (this.hashHeads.length - 1);
    for (let v = this.hashHeads[bucket]; v !== NONE; v = hashNext[v]) {
      let isMarked = false;
      for (let u = hashNext[v]; u !== NONE && weight[v] > 0; u = hashNext[u]) {
        if (weight[u] === 0 || hash[u] !== hash[v] || this.length[u] !== this.length[v]) continue;
        if (!isMarked) this.markList(v);
        isMarked = true;
        if (!this.isListMarked(u)) continue;
        weight[v] += weight[u];
        weight[u] = 0;
        const after = ring[v];
        ring[v] = ring[u];
        ring[u] = after;
      }
    }
    this.hashHeads[bucket] = NONE;
  }

  private markList(v: number): void {
    const mark = ++this.comparisons;
    for (let k = 0; k < this.length[v]; k++) this.listedBy[this.lists[this.start[v] + k]] = mark;
  }

  private isListMarked(v: number): boolean {
    for (let k = 0; k < this.length[v]; k++)
      if (this.listedBy[this.lists[this.start[v] + k]] !== this.comparisons) return false;
    return true;
  }

  private requeueMembers(pivot: number): void {
    const { lists, weight, degree } = this;
    const first = this.start[pivot];
    let kept = first;
    let total = 0;
    for (let k = first; k < this.top; k++) {
      if (weight[lists[k]] === 0) continue;
      total += weight[lists[k]];
      lists[kept++] = lists[k];
    }
    this.top = kept;
    this.length[pivot] = kept - first;
    degree[pivot] = total;
    const remaining = degree.length - this.ordered;
    for (let k = first; k < kept; k++) {
      const v = lists[k];
      if (v >= this.count) continue;
      degree[v] = Math.min(degree[v] + total, remaining) - weight[v];
      this.queue.insert(v, degree[v]);
    }
  }

  /** Closes the gaps that absorbed elements have left. Live ones lie in the order of elimination. */
  private compact(): void {
    const { lists, start, length } = this;
    this.top = this.firstMember;
    for (let k = 0; k < this.ordered; k++) {
      const element = this.order[k];
      if (start[element] < this.firstMember || this.degree[element] === 0) continue;
      lists.copyWithin(this.top, start[element], start[element] + length[element]);
      start[element] = this.top;
      this.top += length[element];
    }
  }
}

/**
 * The first `count` vertices in an order of elimination. The others are a halo: they add to the
 * degrees, but stay.
 */
export function minimumDegree(graph: Pattern, count: number = orderOf(graph)): Int32Array {
  const quotient = new QuotientGraph(graph, count);
  while (quotient.ordered < count) quotient.eliminateNext();
  return quotient.order;
}
