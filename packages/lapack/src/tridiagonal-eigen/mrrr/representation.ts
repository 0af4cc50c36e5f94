/** Factored forms L·D·Lᵀ of a shifted tridiagonal matrix that fix eigenvalues to high relative accuracy. */
import { D, type Precision } from '@mathkern/core/internal';
import { qdEigenvalues } from '../../svd/dqds/values.js';
import { SturmSequence } from '../bisection.js';
import {
  bisectIntervals,
  type Counter,
  encloseEigenvalues,
  factoredCounter,
  type Interval,
  magnitude,
  midpoint,
  narrowerThan,
} from '../intervals.js';
import { fixedNoise, largestOf, type Tridiagonal } from '../tridiagonal.js';

/** Pivots up to this multiple of the spectrum's width leave a representation robust. */
const MOST_GROWTH = 8;

/** Distances from a cluster at which a shift is tried, on each side. */
const SHIFT_TRIALS = 4;

function products(x: Float64Array, y: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) result[i] = x[i] * y[i];
  return result;
}

/** A zero pivot is replaced as if the term that cancelled were a rounding error smaller. */
export const nonzeroPivot = (pivot: number, term: number): number =>
  pivot === 0 ? -D.ulp * Math.abs(term) - D.tiny : pivot;

export class Representation {
  readonly count: Counter;

  /** @param l the subdiagonal of the unit bidiagonal L */
  constructor(
    readonly d: Float64Array,
    readonly l: Float64Array,
    readonly ld = products(l, d),
    readonly lld = products(l, ld),
  ) {
    this.count = factoredCounter(d, lld);
  }

  /** The product, multiplied out. */
  tridiagonal(precision: Precision): Tridiagonal {
    const d = this.d.map((pivot, i) => pivot + (i > 0 ? this.lld[i - 1] : 0));
    return { precision, d, e: this.ld.slice() };
  }

  /** Makes sure that the intervals hold their eigenvalues, and narrows them to a relative width. */
  refine(intervals: Interval[], width: number): void {
    encloseEigenvalues(this.count, intervals);
    this.narrow(intervals, width);
  }

  /** The same for intervals that are known to hold them. */
  narrow(intervals: Interval[], width: number): void {
    bisectIntervals(this.count, intervals, narrowerThan(D.tiny, Math.max(width, D.ulp)));
  }
}

/** A representation of another matrix less `shift`. */
export interface Shifted {
  readonly shift: number;
  readonly factors: Representation;
}

/** T − shift = L·D·Lᵀ, if all pivots have this sign. */
function definiteFactors(
  { d, e }: Tridiagonal,
  shift: number,
  sign: number,
): Representation | null {
  const [pivots, l] = [new Float64Array(d.length), new Float64Array(e.length)];
  const noise = fixedNoise();
  for (let i = 0, pivot = d[0] - shift; sign * pivot > 0; i++) {
    // Noise in the last digits parts eigenvalues that agree to far more than the working precision.
    pivots[i] = pivot * (1 + 2 * D.ulp * noise());
    if (i === e.length) return new Representation(pivots, l);
    l[i] = (e[i] / pivot) * (1 + 2 * D.ulp * noise());
    pivot = d[i + 1] - shift - (e[i] / pivot) * e[i];
  }
  return null;
}

/**
 * A definite representation of finite T, shifted to just outside the end of the spectrum at which
 * more eigenvalues lie.
 */
export function rootRepresentation(t: Tridiagonal): Shifted {
  const n = t.d.length;
  if (n === 1) return { shift: 0, factors: new Representation(t.d.slice(), t.e.slice()) };
  const sturm = new SturmSequence(t);
  const whole = { from: 0, to: n };
  const [count, spectrum] = [sturm.counter(whole), sturm.spectrum(whole)];
  const isLeft = 2 * count([midpoint(spectrum)])[0] >= n;
  const end = { ...spectrum, from: isLeft ? 0 : n - 1, to: isLeft ? 1 : n };
  const accuracy = D.ulp * magnitude(spectrum) + sturm.leastPivot;
  bisectIntervals(count, [end], narrowerThan(accuracy, D.ulp));
  // This ends, since far enough out the matrix is diagonally dominant.
  for (let margin = Math.max(accuracy / sturm.factor, D.tiny); ; margin *= 4) {
    const shift = isLeft ? end.low / sturm.factor - margin : end.high / sturm.factor + margin;
    const factors = definiteFactors(t, shift, isLeft ? 1 : -1);
    if (factors) return { shift, factors };
    if (!Number.isFinite(margin)) return { shift, factors: new Representation(t.d, t.e) };
  }
}

/** All eigenvalues of a definite representation in ascending order, by dqds; null if that fails. */
export function definiteEigenvalues({ d, lld }: Representation): Float64Array | null {
  const sizes = qdEigenvalues(d.map(Math.abs), lld.map(Math.abs));
  return sizes && (d[0] < 0 ? sizes.map((size) => -size) : sizes.reverse());
}

/** L·D·Lᵀ − shift = L₊·D₊·L₊ᵀ, by the differential stationary qd transform. */
function shiftInto(
  parent: Representation,
  shift: number,
  pivots: Float64Array,
  lower: Float64Array,
): void {
  const { d, l, ld } = parent;
  let carried = -shift;
  for (let i = 0; i < l.length; i++) {
    pivots[i] = nonzeroPivot(d[i] + carried, d[i]);
    lower[i] = ld[i] / pivots[i];
    carried = carried * lower[i] * l[i] - shift;
  }
  pivots[l.length] = d[l.length] + carried;
}

/** A run of close eigenvalues, and its distances from the others. */
export interface Cluster {
  readonly intervals: Interval[];
  readonly gapBelow: number;
  readonly gapAbove: number;
}

/**
 * Shifts to just outside a cluster, so that the eigenvalue at that end stands apart. Takes the first
 * shift whose pivots stay small against `spread`, or else the one with the least growth.
 */
export function clusterRepresentation(
  parent: Representation,
  { intervals, gapBelow, gapAbove }: Cluster,
  spread: number,
): Shifted {
  const last = intervals.length - 1;
  const [lowest, highest] = [intervals[0], intervals[last]];
  const inner = [intervals[Math.min(1, last)], intervals[Math.max(0, last - 1)]];
  const least = 4 * D.ulp * Math.max(magnitude(lowest), magnitude(highest), D.tiny);
  const sides = [
    { edge: lowest.low, sign: -1, step: (inner[0].low - lowest.high) / 16, room: gapBelow / 4 },
    { edge: highest.high, sign: 1, step: (highest.low - inner[1].high) / 16, room: gapAbove / 4 },
  ];
  const [pivots, lower] = [new Float64Array(parent.d.length), new Float64Array(parent.l.length)];
  let best = { shift: lowest.low - least, growth: Infinity };
  for (let trial = 0; trial < 2 * SHIFT_TRIALS; trial++) {
    const { edge, sign, step, room } = sides[trial % 2];
    const distance = Math.min(Math.max(step, least) * 4 ** (trial >> 1), Math.max(room, least));
    const shift = edge + sign * distance;
    shiftInto(parent, shift, pivots, lower);
    const growth = largestOf(pivots);
    if (growth <= MOST_GROWTH * spread)
      return { shift, factors: new Representation(pivots, lower) };
    if (growth < best.growth) best = { shift, growth };
  }
  shiftInto(parent, best.shift, pivots, lower);
  return { shift: best.shift, factors: new Representation(pivots, lower) };
}
