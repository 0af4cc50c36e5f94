/** Bisection of many intervals at once, by a function that counts eigenvalues. */
import { D, taskCount, Vector } from '@mathkern/core/internal';
import { countFactoredPivots, countPivots } from '../generated/sturm.js';

/** Halvings that take any interval of doubles down to neighbouring numbers. */
const ALL_LEVELS = 2200;

/** Divisions that are worth another thread. */
const DIVISIONS_PER_TASK = 30_000;

/** For each point, the number of eigenvalues that do not exceed it. */
export type Counter = (points: number[]) => ArrayLike<number>;

/** (low, high] holds the eigenvalues with indices in [from, to). */
export interface Interval {
  low: number;
  high: number;
  from: number;
  to: number;
}

export type Narrowness = (interval: Interval) => boolean;

export const midpoint = ({ low, high }: Interval): number => low / 2 + high / 2;

export const magnitude = ({ low, high }: Interval): number => Math.max(-low, high);

export function narrowerThan(absolute: number, relative: number): Narrowness {
  return (interval) =>
    !(interval.high - interval.low > Math.max(absolute, relative * magnitude(interval)));
}

function counter(
  kernel: typeof countPivots,
  diagonal: Float64Array,
  couplings: Float64Array,
  leastPivot: number,
): Counter {
  const [d, coupling] = [Vector.of(D, diagonal), Vector.of(D, couplings)];
  let buffer = new Float64Array(8);
  return (points) => {
    if (buffer.length < points.length) buffer = new Float64Array(2 * points.length);
    buffer.set(points);
    const tasks = taskCount(points.length * d.length, DIVISIONS_PER_TASK);
    kernel(tasks, d, coupling, leastPivot, Vector.of(D, buffer, points.length));
    return buffer;
  };
}

/** Counts for a tridiagonal matrix with squared off-diagonal elements. A call reuses its result. */
export const sturmCounter = (d: Float64Array, squares: Float64Array, leastPivot: number): Counter =>
  counter(countPivots, d, squares, leastPivot);

/** Counts for L·D·Lᵀ, from D and the products lᵢ²·dᵢ, to high relative accuracy. */
export const factoredCounter = (d: Float64Array, lld: Float64Array): Counter =>
  counter(countFactoredPivots, d, lld, D.tiny);

/**
 * Halves the intervals in place until they are narrow. Where both halves hold eigenvalues, the upper
 * one is appended, unless that would make more than `capacity`.
 *
 * @returns the intervals that are still wide after so many `levels`, or null if there was no room
 */
export function bisectIntervals(
  count: Counter,
  intervals: Interval[],
  isNarrow: Narrowness,
  levels = ALL_LEVELS,
  capacity = Infinity,
): Interval[] | null {
  const isOpen = (interval: Interval): boolean =>
    interval.from < interval.to && !isNarrow(interval);
  let open = intervals.filter(isOpen);
  for (let level = 0; level < levels && open.length > 0; level++) {
    const points = open.map(midpoint);
    const counts = count(points);
    for (let k = 0; k < points.length; k++) {
      const interval = open[k];
      const { high, from, to } = interval;
      const cut = counts[k] | 0;
      if (cut <= from) {
        interval.low = points[k];
        continue;
      }
      if (cut < to) {
        if (intervals.length >= capacity) return null;
        const upper = { low: points[k], high, from: cut, to };
        intervals.push(upper);
        open.push(upper);
        interval.to = cut;
      }
      interval.high = points[k];
    }
    open = open.filter(isOpen);
  }
  return open;
}

/** A search for a point with `target` eigenvalues up to it. `from` and `to` are the ends' counts. */
export interface CountSearch extends Interval {
  readonly target: number;
  /** The next point to try. */
  point: number;
}

/**
 * Shrinks each interval to a point with the target count, or to a narrow one where the count jumps
 * over the target.
 *
 * @returns the searches that are unfinished after so many `levels`
 */
export function searchCounts(
  count: Counter,
  searches: CountSearch[],
  isNarrow: Narrowness,
  levels = ALL_LEVELS,
): CountSearch[] {
  let open = searches;
  for (let level = 0; level < levels && open.length > 0; level++) {
    const counts = count(open.map(({ point }) => point));
    for (const [k, search] of open.entries()) {
      if (counts[k] <= search.target) [search.low, search.from] = [search.point, counts[k]];
      if (counts[k] >= search.target) [search.high, search.to] = [search.point, counts[k]];
      search.point = midpoint(search);
    }
    open = open.filter((search) => !isNarrow(search));
  }
  return open;
}

/** Widens intervals that were estimates until the counts confirm them. */
export function encloseEigenvalues(count: Counter, intervals: Interval[]): void {
  let doubtful = intervals;
  for (let level = 0; level < ALL_LEVELS && doubtful.length > 0; level++) {
    const points: number[] = [];
    for (const { low, high } of doubtful) points.push(low, high);
    const counts = count(points);
    doubtful = doubtful.filter((interval, k) => {
      const step = Math.max(interval.high - interval.low, D.ulp * magnitude(interval), D.tiny);
      const isTooHigh = counts[2 * k] > interval.from;
      const isTooLow = counts[2 * k + 1] < interval.to;
      if (isTooHigh) interval.low -= 2 * step;
      if (isTooLow) interval.high += 2 * step;
      return (isTooHigh || isTooLow) && Number.isFinite(step);
    });
  }
}
