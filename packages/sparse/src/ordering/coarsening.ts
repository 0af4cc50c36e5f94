/** Shrinks a graph by contracting a matching of heavy edges, which keeps its small cuts. */
import { orderOf, type Pattern } from '../storage/pattern.js';

export interface WeightedGraph extends Pattern {
  readonly vertexWeights: Int32Array;
  readonly edgeWeights: Int32Array;
}

/** A repeatable stream of choices (xorshift), so that an ordering depends on its graph alone. */
export class Dice {
  private state = 0x2545f491;

  below(bound: number): number {
    let x = this.state;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state = x;
    return (x >>> 1) % bound;
  }
}

/** Vertices are visited in random order within runs of this length, which stay in cache. */
const RUN = 1024;

export function withUnitWeights({ starts, indices }: Pattern): WeightedGraph {
  const ones = new Int32Array(Math.max(starts.length, indices.length)).fill(1);
  return { starts, indices, vertexWeights: ones, edgeWeights: ones };
}

/** Each vertex's mate, which may be itself. No pair weighs more than `heaviest`. */
function matchHeavyEdges(graph: WeightedGraph, heaviest: number, dice: Dice): Int32Array {
  const { starts, indices, vertexWeights, edgeWeights } = graph;
  const n = orderOf(graph);
  const mates = new Int32Array(n).fill(-1);
  const visits = new Int32Array(Math.min(n, RUN));
  let lonely = -1;
  for (let first = 0; first < n; first += RUN) {
    const count = Math.min(RUN, n - first);
    for (let i = 0; i < count; i++) {
      const j = dice.below(i + 1);
      visits[i] = visits[j];
      visits[j] = first + i;
    }
    for (let i = 0; i < count; i++) {
      const v = visits[i];
      if (mates[v] >= 0) continue;
      const room = heaviest - vertexWeights[v];
      let mate = v;
      let best = 0;
      for (let k = starts[v]; k < starts[v + 1]; k++) {
        const u = indices[k];
        if (mates[u] >= 0 || edgeWeights[k] <= best || vertexWeights[u] > room) continue;
        best = edgeWeights[k];
        mate = u;
      }
      if (starts[v] === starts[v + 1]) {
        // Isolated vertices pair up with each other.
        if (lonely >= 0 && vertexWeights[lonely] <= room) mate = lonely;
        lonely = mate === v ? v : -1;
      }
      mates[v] = mate;
      mates[mate] = v;
    }
  }
  return mates;
}

export interface Coarsening {
  readonly coarse: WeightedGraph;
  /** The coarse vertex of each fine one. */
  readonly images: Int32Array;
}

export function coarsen(fine: WeightedGraph, heaviest: number, dice: Dice): Coarsening {
  const mates = matchHeavyEdges(fine, heaviest, dice);
  const images = new Int32Array(mates.length);
  let n = 0;
  for (let v = 0; v < mates.length; v++) images[v] = mates[v] >= v ? n++ : images[mates[v]];

  const starts = new Int32Array(n + 1);
  const vertexWeights = new Int32Array(n);
  const indices = new Int32Array(fine.indices.length);
  const edgeWeights = new Int32Array(fine.indices.length);
  const lastPlace = new Int32Array(n).fill(-1);
  let count = 0;
  for (let v = 0; v < mates.length; v++) {
    if (mates[v] < v) continue;
    const image = images[v];
    const first = count;
    for (let member = v; ; member = mates[v]) {
      vertexWeights[image] += fine.vertexWeights[member];
      const end = fine.starts[member + 1];
      for (let k = fine.starts[member]; k < end; k++) {
        const u = images[fine.indices[k]];
        if (u === image) continue;
        if (lastPlace[u] < first) {
          lastPlace[u] = count;
          indices[count++] = u;
        }
        edgeWeights[lastPlace[u]] += fine.edgeWeights[k];
      }
      if (member === mates[v]) break;
    }
    starts[image + 1] = count;
  }
  return {
    coarse: { starts, indices: indices.subarray(0, count), vertexWeights, edgeWeights },
    images,
  };
}
