/**
 * The representation tree of Dhillon and Parlett. An eigenvalue with a large relative gap gets its
 * vector at once; a cluster gets a representation of its own, in which its gaps are larger.
 */
import { D, type Matrix } from '@mathkern/core/internal';
import { type Interval, magnitude, midpoint } from '../intervals.js';
import type { Block } from '../tridiagonal.js';
import { type Cluster, clusterRepresentation, type Representation } from './representation.js';
import { type Support, TwistedFactorization } from './twisted.js';

const MOST_LEVELS = 12;
const MOST_RAYLEIGH_STEPS = 6;

/** The relative width to which eigenvalues are known when they are sorted into clusters. */
const SORTING_WIDTH = 2 ** -16;

/** A vector's error is about ulp / (relative gap), and should stay near n·ulp. */
function leastRelativeGap({ rows, precision }: Matrix): number {
  return Math.min(0.05, Math.max(1e-3, 1 / rows)) * (precision.letter === 's' ? 0.1 : 1);
}

class RepresentationTree {
  private readonly twisted: TwistedFactorization;
  private readonly rows: Block;
  private readonly leastGap: number;

  constructor(
    private readonly z: Matrix,
    private readonly spread: number,
  ) {
    this.twisted = new TwistedFactorization(z.rows);
    this.rows = { from: 0, to: z.rows };
    this.leastGap = leastRelativeGap(z);
  }

  /** Computes the vectors of a cluster, whose first one is `column` of Z. */
  resolve(factors: Representation, cluster: Cluster, column: number, level: number): void {
    const { intervals } = cluster;
    // Gaps are taken now, since each part is shifted in place when its turn comes.
    const gaps = intervals.map(({ low }, k) =>
      k > 0 ? low - intervals[k - 1].high : cluster.gapBelow,
    );
    gaps.push(cluster.gapAbove);
    for (let first = 0, end = 1; end <= intervals.length; end++) {
      if (end < intervals.length) {
        const size = Math.max(magnitude(intervals[end - 1]), magnitude(intervals[end]));
        if (!(gaps[end] >= this.leastGap * size)) continue;
      }
      const part = {
        intervals: intervals.slice(first, end),
        gapBelow: gaps[first],
        gapAbove: gaps[end],
      };
      if (end - first === 1) this.isolated(factors, part, column + first);
      else if (level < MOST_LEVELS) this.descend(factors, part, column + first, level + 1);
      first = end;
    }
  }

  private descend(parent: Representation, cluster: Cluster, column: number, level: number): void {
    const { intervals } = cluster;
    const last = intervals.length - 1;
    // An end must be known well against its distance from the next eigenvalue.
    const isVague = (end: Interval, distance: number): boolean =>
      64 * (end.high - end.low) > distance;
    const vague = [
      isVague(intervals[0], intervals[1].low - intervals[0].high) ? [intervals[0]] : [],
      isVague(intervals[last], intervals[last].low - intervals[last - 1].high)
        ? [intervals[last]]
        : [],
    ];
    parent.narrow(vague.flat(), 2 * D.ulp);

    const { shift, factors } = clusterRepresentation(parent, cluster, this.spread);
    for (const interval of intervals) {
      const error = 4 * D.ulp * magnitude(interval);
      interval.low = interval.low - shift - error;
      interval.high = interval.high - shift + error;
    }
    factors.refine(intervals, SORTING_WIDTH);
    this.resolve(factors, cluster, column, level);
  }

  /** Rayleigh quotient iteration inside the eigenvalue's interval, with bisection if it strays. */
  private isolated(factors: Representation, part: Cluster, column: number): void {
    const { twisted, rows } = this;
    const [interval] = part.intervals;
    const gap = Math.min(part.gapBelow, part.gapAbove, magnitude(interval));
    let shift = midpoint(interval);
    let search = rows;
    for (let step = 0, isFinal = false; ; step++) {
      const { row, pivot, below } = twisted.factor(factors, shift, rows, search);
      const support = twisted.solve(factors, row, rows, D.roundoff * gap);
      const correction = pivot / support.squaredNorm;
      const residual = Math.abs(pivot) / Math.sqrt(support.squaredNorm);
      if (
        isFinal ||
        residual <= 4 * D.ulp * gap ||
        Math.abs(correction) <= D.ulp * Math.abs(shift)
      ) {
        this.store(support, column);
        return;
      }
      // A tiny correction is the last that helps; what remains after it is rounding.
      isFinal = Math.abs(correction) <= 1e-10 * gap;
      if (below > interval.from) interval.high = shift;
      else interval.low = shift;
      shift += correction;
      search = { from: row, to: row + 1 };
      if (
        isFinal ||
        (shift >= interval.low && shift <= interval.high && step < MOST_RAYLEIGH_STEPS)
      )
        continue;
      factors.narrow([interval], D.ulp);
      [shift, search, isFinal] = [midpoint(interval), rows, true];
    }
  }

  private store({ from, to, squaredNorm }: Support, column: number): void {
    const [source, target] = [this.twisted.z, this.z.column(column).values()];
    const factor = 1 / Math.sqrt(squaredNorm);
    for (let i = from; i < to; i++) target[i] = source[i] * factor;
  }
}

/**
 * Column k of real, column-major Z, which is zero at first, gets the eigenvector for `intervals[k]`.
 * A cluster that no shift resolves leaves its columns zero. The intervals are used up.
 *
 * @param spread the width of the spectrum
 */
export function vectorsFromTree(
  root: Representation,
  intervals: Interval[],
  spread: number,
  z: Matrix,
): void {
  root.refine(intervals, SORTING_WIDTH);
  const all = { intervals, gapBelow: Infinity, gapAbove: Infinity };
  new RepresentationTree(z, spread).resolve(root, all, 0, 0);
}
