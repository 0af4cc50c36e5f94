/**
 * The permutation that maximises the product of the diagonal (after Duff and Koster, 2001): an
 * assignment problem with costs −log₂|aᵢⱼ|, solved by shortest augmenting paths. Its dual variables
 * scale the matched entries to 1 and the others to at most 1.
 */
import { findEntry, orderOf, type RowMatrix } from '../storage/pattern.js';
import { magnitudes } from '../storage/row-matrix.js';
import { Heap } from './heap.js';

const FREE = -1;

export interface Matching {
  /** The column of each row; −1 in the first row for which none is left, and the rest is then void. */
  readonly columns: Int32Array;
  /** log₂ of the scale factors. */
  readonly rowDuals: Float64Array;
  readonly colDuals: Float64Array;
}

class Assignment implements Matching {
  readonly columns: Int32Array;
  readonly rowDuals: Float64Array;
  readonly colDuals: Float64Array;
  private readonly rows: Int32Array;
  private readonly costs: Float64Array;
  private readonly distances: Float64Array;
  /** The row before a column on its shortest path. */
  private readonly reachedFrom: Int32Array;
  private readonly frontier: Heap;

  constructor(private readonly a: RowMatrix) {
    const n = orderOf(a);
    this.columns = new Int32Array(n).fill(FREE);
    this.rows = new Int32Array(n).fill(FREE);
    this.rowDuals = new Float64Array(n).fill(Infinity);
    this.colDuals = new Float64Array(n).fill(Infinity);
    this.costs = magnitudes(a.values, a.precision.parts);
    this.distances = new Float64Array(n).fill(Infinity);
    this.reachedFrom = new Int32Array(n);
    this.frontier = new Heap(n);
    this.setFeasibleDuals();
    // The diagonal gets the first choice, which keeps a symmetric pattern where it can.
    for (let i = 0; i < n; i++) this.takeIfTight(i, findEntry(a, i, i));
    for (let i = 0; i < n; i++) {
      for (let k = a.starts[i]; k < a.starts[i + 1] && this.columns[i] === FREE; k++)
        this.takeIfTight(i, k);
    }
  }

  /** Matches a free row along a shortest alternating path, if there is one. */
  augment(root: number): boolean {
    const { rows, columns, distances, reachedFrom, frontier } = this;
    const { starts, indices } = this.a;
    const touched: number[] = [];
    let [row, reach, end, shortest] = [root, 0, FREE, Infinity];
    for (;;) {
      for (let k = starts[row]; k < starts[row + 1]; k++) {
        const j = indices[k];
        const distance = reach + Math.max(0, this.slack(row, k));
        if (!(distance < distances[j] && distance < shortest)) continue;
        if (distances[j] === Infinity) touched.push(j);
        distances[j] = distance;
        reachedFrom[j] = row;
        if (rows[j] === FREE) [end, shortest] = [j, distance];
        else frontier.lower(j, distance);
      }
      if (frontier.size === 0 || frontier.leastKey >= shortest) break;
      reach = frontier.leastKey;
      row = rows[frontier.pop()];
    }
    frontier.clear();
    if (end === FREE) return false;

    this.rowDuals[root] += shortest;
    for (const j of touched) {
      if (distances[j] < shortest) {
        this.colDuals[j] -= shortest - distances[j];
        this.rowDuals[rows[j]] += shortest - distances[j];
      }
      distances[j] = Infinity;
    }
    for (let j = end; j !== FREE; ) {
      const released = columns[reachedFrom[j]];
      rows[j] = reachedFrom[j];
      columns[reachedFrom[j]] = j;
      j = released;
    }
    return true;
  }

  private setFeasibleDuals(): void {
    const { costs, rowDuals, colDuals } = this;
    const { starts, indices } = this.a;
    for (let i = 0; i < rowDuals.length; i++) {
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        costs[k] = -Math.log2(costs[k]);
        if (costs[k] < rowDuals[i]) rowDuals[i] = costs[k];
      }
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        if (costs[k] - rowDuals[i] < colDuals[indices[k]])
          colDuals[indices[k]] = costs[k] - rowDuals[i];
      }
    }
  }

  /** The reduced cost of entry k of row i. For a zero it is infinite or NaN. */
  private slack(i: number, k: number): number {
    return this.costs[k] - this.rowDuals[i] - this.colDuals[this.a.indices[k]];
  }

  private takeIfTight(i: number, k: number): void {
    if (k < 0 || this.rows[this.a.indices[k]] !== FREE || !(this.slack(i, k) <= 0)) return;
    this.columns[i] = this.a.indices[k];
    this.rows[this.a.indices[k]] = i;
  }
}

export function maximumProductMatching(a: RowMatrix): Matching {
  const assignment = new Assignment(a);
  const { columns, rowDuals, colDuals } = assignment;
  for (let i = 0; i < columns.length; i++) if (columns[i] === FREE && !assignment.augment(i)) break;
  return { columns, rowDuals, colDuals };
}
