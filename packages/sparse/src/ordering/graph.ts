/** Undirected graphs without loops, as symmetric patterns. */
import { orderOf, type Pattern } from '../storage/pattern.js';

/** The graph on n vertices with an edge between `rows[k]` and `cols[k]` for each k. */
export function graphOf(n: number, rows: Int32Array, cols: Int32Array): Pattern {
  const starts = new Int32Array(n + 1);
  for (let k = 0; k < rows.length; k++) {
    if (rows[k] === cols[k]) continue;
    starts[rows[k]]++;
    starts[cols[k]]++;
  }
  for (let v = 0; v < n; v++) starts[v + 1] += starts[v];
  const indices = new Int32Array(starts[n]);
  for (let k = rows.length - 1; k >= 0; k--) {
    if (rows[k] === cols[k]) continue;
    indices[--starts[rows[k]]] = cols[k];
    indices[--starts[cols[k]]] = rows[k];
  }
  const seenFrom = new Int32Array(n).fill(-1);
  let count = 0;
  for (let v = 0; v < n; v++) {
    const from = starts[v];
    starts[v] = count;
    for (let k = from; k < starts[v + 1]; k++) {
      if (seenFrom[indices[k]] === v) continue;
      seenFrom[indices[k]] = v;
      indices[count++] = indices[k];
    }
  }
  starts[n] = count;
  return { starts, indices: indices.slice(0, count) };
}

/** Cuts subgraphs out of one graph, each at a cost in proportion to its own size. */
export class Subgraphs {
  /** A vertex's number in the subgraph being made, or −1. */
  private readonly local: Int32Array;
  private readonly room: Pattern;

  constructor(private readonly graph: Pattern) {
    this.local = new Int32Array(orderOf(graph)).fill(-1);
    this.room = {
      starts: new Int32Array(graph.starts.length),
      indices: new Int32Array(graph.indices.length),
    };
  }

  /** The graph between `vertices`, which are numbered by their positions. The next call overwrites it. */
  induced(vertices: Int32Array): Pattern {
    const { local, graph } = this;
    const { starts, indices } = this.room;
    this.enter(vertices);
    let count = 0;
    for (let i = 0; i < vertices.length; i++) {
      const end = graph.starts[vertices[i] + 1];
      for (let k = graph.starts[vertices[i]]; k < end; k++) {
        if (local[graph.indices[k]] >= 0) indices[count++] = local[graph.indices[k]];
      }
      starts[i + 1] = count;
    }
    this.leave(vertices);
    return { starts: starts.subarray(0, vertices.length + 1), indices: indices.subarray(0, count) };
  }

  /** The same, followed by the neighbours of `vertices` and the edges that lead to them. */
  withHalo(vertices: Int32Array): Pattern {
    const { local, graph } = this;
    const ends = this.enter(vertices);
    const [rows, cols] = [new Int32Array(ends), new Int32Array(ends)];
    const halo: number[] = [];
    let count = 0;
    for (let i = 0; i < vertices.length; i++) {
      for (let k = graph.starts[vertices[i]]; k < graph.starts[vertices[i] + 1]; k++) {
        const v = graph.indices[k];
        if (local[v] < 0) local[v] = vertices.length + halo.push(v) - 1;
        if (local[v] < i) continue;
        rows[count] = i;
        cols[count++] = local[v];
      }
    }
    this.leave(vertices);
    for (const v of halo) local[v] = -1;
    return graphOf(vertices.length + halo.length, rows.subarray(0, count), cols.subarray(0, count));
  }

  /** Numbers the vertices, and gives the sum of their degrees. */
  private enter(vertices: Int32Array): number {
    const { starts } = this.graph;
    let degrees = 0;
    for (let i = 0; i < vertices.length; i++) {
      this.local[vertices[i]] = i;
      degrees += starts[vertices[i] + 1] - starts[vertices[i]];
    }
    return degrees;
  }

  private leave(vertices: Int32Array): void {
    for (let i = 0; i < vertices.length; i++) this.local[vertices[i]] = -1;
  }
}
