/**
 * Small vertex separators by the multilevel method: shrink the graph, cut the smallest one, and
 * improve the cut on each graph on the way back, by moves in the manner of Fiduccia and Mattheyses.
 */
import { orderOf, type Pattern, pick } from '../storage/pattern.js';
import {
  type Coarsening,
  coarsen,
  Dice,
  type WeightedGraph,
  withUnitWeights,
} from './coarsening.js';
import { Heap } from './heap.js';

/** A vertex lies on side 0, on side 1, or in the separator. */
export const SEPARATOR = 2;

const COARSEST_ORDER = 60;
const FIRST_CUTS = 4;
/** Above this order, several cuts of a graph of a thirtieth of the size compete. */
const CONTEST_ORDER = 4000;
const CONTESTANTS = 4;
const LARGEST_SHARE = 0.62;
const MOST_PASSES = 20;
/** Moves without improvement after which a pass gives up. */
const PATIENCE = 300;

class Cut {
  /** Of the two sides and the separator. */
  readonly weights = new Int32Array(3);
  members: number[] = [];

  constructor(
    readonly graph: WeightedGraph,
    readonly sides: Int32Array,
  ) {
    for (let v = 0; v < sides.length; v++) {
      this.weights[sides[v]] += graph.vertexWeights[v];
      if (sides[v] === SEPARATOR) this.members.push(v);
    }
  }

  /** The separator's weight, with a charge for unequal sides. */
  get cost(): number {
    const { weights } = this;
    const imbalance = (weights[0] - weights[1]) / (weights[0] + weights[1] + weights[SEPARATOR]);
    return (weights[SEPARATOR] + 0.01) * (1 + imbalance * imbalance);
  }

  move(v: number, side: number): void {
    this.weights[this.sides[v]] -= this.graph.vertexWeights[v];
    this.weights[side] += this.graph.vertexWeights[v];
    this.sides[v] = side;
  }
}

function cheapest(count: number, attempt: () => Cut): Cut {
  let best = attempt();
  for (let i = 1; i < count; i++) {
    const cut = attempt();
    if (cut.cost < best.cost) best = cut;
  }
  return best;
}

export class Bisector {
  private readonly dice = new Dice();
  /** The separator's vertices, by how much its weight would grow if they left. */
  private readonly candidates: Heap;
  /** The moves of a pass: v left the separator, and ~v joined it. */
  private readonly moves: Int32Array;

  /** For graphs of up to n vertices. */
  constructor(n: number) {
    this.candidates = new Heap(n);
    this.moves = new Int32Array(2 * n);
  }

  /** The side of each vertex. No edge joins sides 0 and 1. */
  bisect(pattern: Pattern): Int32Array {
    const n = orderOf(pattern);
    const heaviest = Math.max(2, Math.ceil((1.5 * n) / COARSEST_ORDER));
    const fromScratch = (graph: WeightedGraph): Cut =>
      this.throughLevels(graph, COARSEST_ORDER, heaviest, (coarsest) =>
        cheapest(FIRST_CUTS, () => this.grow(coarsest, n)),
      );
    const graph = withUnitWeights(pattern);
    if (n < CONTEST_ORDER) return fromScratch(graph).sides;
    return this.throughLevels(graph, n / 30, heaviest, (middle) =>
      cheapest(CONTESTANTS, () => fromScratch(middle)),
    ).sides;
  }

  private throughLevels(
    finest: WeightedGraph,
    order: number,
    heaviest: number,
    cutCoarsest: (graph: WeightedGraph) => Cut,
  ): Cut {
    const levels: Coarsening[] = [];
    let graph = finest;
    while (orderOf(graph) > order) {
      const level = coarsen(graph, heaviest, this.dice);
      if (orderOf(level.coarse) > 0.9 * orderOf(graph)) break;
      levels.push(level);
      graph = level.coarse;
    }
    let cut = cutCoarsest(graph);
    for (let level = levels.pop(); level; level = levels.pop())
      cut = this.refine(new Cut(levels.at(-1)?.coarse ?? finest, pick(cut.sides, level.images)));
    return cut;
  }

  /** Grows side 0 breadth first from a random vertex. Its frontier is the separator. */
  private grow(graph: WeightedGraph, total: number): Cut {
    const { starts, indices, vertexWeights } = graph;
    const n = orderOf(graph);
    const sides = new Int32Array(n).fill(1);
    const queue: number[] = [];
    let [inside, outside, seed] = [0, total, this.dice.below(n)];
    const reach = (v: number): void => {
      sides[v] = SEPARATOR;
      outside -= vertexWeights[v];
      queue.push(v);
    };
    for (let head = 0; inside < outside; head++) {
      for (; head === queue.length; seed = (seed + 1) % n) if (sides[seed] === 1) reach(seed);
      const v = queue[head];
      sides[v] = 0;
      inside += vertexWeights[v];
      for (let k = starts[v]; k < starts[v + 1]; k++)
        if (sides[indices[k]] === 1) reach(indices[k]);
    }
    return this.refine(new Cut(graph, sides));
  }

  private refine(cut: Cut): Cut {
    let side = cut.weights[0] < cut.weights[1] ? 0 : 1;
    for (let pass = 0, failures = 0; pass < MOST_PASSES && failures < 2; pass++, side ^= 1)
      failures = this.pushTowards(cut, side) ? 0 : failures + 1;
    return cut;
  }

  /**
   * Moves the separator's best vertex to `side`, again and again; its neighbours on the other side
   * take its place. Then goes back to the best cut met, and tells whether that is a new one.
   */
  private pushTowards(cut: Cut, side: number): boolean {
    const { candidates, moves } = this;
    const { sides, weights, members } = cut;
    const { starts, indices, vertexWeights } = cut.graph;
    const other = side ^ 1;
    const heaviest = LARGEST_SHARE * (weights[0] + weights[1] + weights[SEPARATOR]);
    const patience = Math.min(PATIENCE, 3 * members.length);
    for (let i = 0; i < members.length; i++) this.offer(cut, members[i], other);

    let bestCost = cut.cost;
    let bestCount = 0;
    let count = 0;
    for (let idle = 0; candidates.size > 0 && idle < patience; idle++) {
      const v = candidates.pop();
      if (weights[side] + vertexWeights[v] > heaviest) break;
      cut.move(v, side);
      moves[count++] = v;
      for (let k = starts[v]; k < starts[v + 1]; k++) {
        const u = indices[k];
        if (sides[u] !== other) continue;
        cut.move(u, SEPARATOR);
        moves[count++] = ~u;
        let growth = -vertexWeights[u];
        for (let p = starts[u]; p < starts[u + 1]; p++) {
          const w = indices[p];
          if (sides[w] === other) growth += vertexWeights[w];
          else if (candidates.has(w)) candidates.lower(w, candidates.keyOf(w) - vertexWeights[u]);
        }
        candidates.lower(u, growth);
      }
      const { cost } = cut;
      if (cost < bestCost) {
        bestCost = cost;
        bestCount = count;
        idle = -1;
      }
    }
    candidates.clear();
    while (count > bestCount) {
      const move = moves[--count];
      if (move < 0) cut.move(~move, other);
      else cut.move(move, SEPARATOR);
    }
    if (count === 0) return false;
    for (let i = 0; i < count; i++) if (moves[i] < 0) members.push(~moves[i]);
    cut.members = members.filter((v) => sides[v] === SEPARATOR);
    return true;
  }

  private offer({ graph, sides }: Cut, v: number, other: number): void {
    const { starts, indices, vertexWeights } = graph;
    let growth = -vertexWeights[v];
    for (let k = starts[v]; k < starts[v + 1]; k++)
      if (sides[indices[k]] === other) growth += vertexWeights[indices[k]];
    this.candidates.lower(v, growth);
  }
}
