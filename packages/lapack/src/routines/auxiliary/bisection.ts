import {
  checker,
  D,
  type FloatArray,
  type NumericArray,
  type Precision,
  rounded,
  S,
} from '@mathkern/core/internal';
import {
  bisectIntervals,
  type Counter,
  type Interval,
  narrowerThan,
  searchCounts,
  sturmCounter,
} from '../../tridiagonal-eigen/intervals.js';
import { realParts } from '../../tridiagonal-eigen/tridiagonal.js';
import type { Info } from '../results.js';

/** The arguments ab and nab: the ends of each interval, and the counts there. */
class IntervalTable {
  constructor(
    private readonly ends: NumericArray,
    private readonly counts: Int32Array,
    private readonly rows: number,
  ) {}

  read(count: number): Interval[] {
    const { ends, counts, rows } = this;
    return Array.from({ length: count }, (_, j) => ({
      low: ends[j],
      high: ends[rows + j],
      from: counts[j],
      to: counts[rows + j],
    }));
  }

  write(intervals: Interval[]): void {
    const { ends, counts, rows } = this;
    for (const [j, { low, high, from, to }] of intervals.entries())
      [ends[j], ends[rows + j], counts[j], counts[rows + j]] = [low, high, from, to];
  }
}

function openLast<T>(all: T[], open: T[]): T[] {
  const unfinished = new Set(open);
  return all.filter((item) => !unfinished.has(item)).concat(open);
}

/**
 * Sturm counts N(x) of a symmetric tridiagonal matrix, for `minp` intervals in the rows of the
 * mmax×2 arrays `ab` (ends) and `nab` (counts). `ijob` = 1 fills `nab`; 2 bisects until each
 * eigenvalue has a narrow interval; 3 searches from `c` for points with the counts `nval`.
 * `info` = i > 0: the last i intervals are still wide; `mmax` + 1: there was no room for more.
 */
function laebz<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laebz');
  return (
    ijob: 1 | 2 | 3,
    nitmax: number,
    n: number,
    mmax: number,
    minp: number,
    nbmin: number,
    abstol: number,
    reltol: number,
    pivmin: number,
    d: A,
    e: A | null,
    e2: A,
    nval: Int32Array | null,
    ab: A,
    c: A | null,
    nab: Int32Array,
  ): Info & { mout: number } => {
    check.integer('ijob', ijob, 1, 3);
    check.integer('nitmax', nitmax);
    check.integer('n', n, 1);
    check.size('mmax', mmax);
    check.integer('minp', minp, 0, mmax);
    check.integer('nbmin', nbmin);
    check.real('abstol', abstol);
    check.real('reltol', reltol);
    check.real('pivmin', pivmin);
    const diagonal = realParts(check.vector('d', d, n));
    if (e !== null) check.vector('e', e, 0);
    const exact = sturmCounter(diagonal, realParts(check.vector('e2', e2, n - 1)), pivmin);
    // The counts must be those of the ends as they are stored.
    const count: Counter = (points) => exact(points.map((point) => rounded(precision, point)));
    const targets = ijob === 3 ? check.integers('nval', nval, minp) : new Int32Array(0);
    const ends = check.vector('ab', ab, 2 * mmax).values();
    const points = ijob === 3 ? check.vector('c', c, minp).values() : [];
    const table = new IntervalTable(ends, check.integers('nab', nab, 2 * mmax), mmax);
    const intervals = table.read(minp);
    const isNarrow = narrowerThan(Math.max(abstol, pivmin), reltol);

    if (ijob === 1) {
      for (const interval of intervals) {
        const counts = count([interval.low, interval.high]);
        [interval.from, interval.to] = [counts[0], counts[1]];
      }
      table.write(intervals);
      return { info: 0, mout: intervals.reduce((sum, { from, to }) => sum + to - from, 0) };
    }
    if (ijob === 2) {
      const open = bisectIntervals(count, intervals, isNarrow, nitmax, mmax);
      table.write(openLast(intervals, open ?? []));
      return { info: open?.length ?? mmax + 1, mout: intervals.length };
    }
    const searches = intervals.map((interval, j) => ({
      ...interval,
      target: targets[j],
      point: points[j],
    }));
    const open = searchCounts(count, searches, isNarrow, nitmax);
    const ordered = openLast(searches, open);
    table.write(ordered);
    targets.set(ordered.map(({ target }) => target));
    return { info: open.length, mout: minp };
  };
}
export const slaebz = /* @__PURE__ */ laebz(S);
export const dlaebz = /* @__PURE__ */ laebz(D);
