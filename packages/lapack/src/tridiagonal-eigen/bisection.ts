/** Chosen eigenvalues of a symmetric tridiagonal matrix, by bisection with Sturm counts. */
import { D } from '@mathkern/core/internal';
import {
  bisectIntervals,
  type Counter,
  type Interval,
  midpoint,
  narrowerThan,
  searchCounts,
  sturmCounter,
} from './intervals.js';
import {
  type Block,
  blockOf,
  copyOf,
  gershgorinBounds,
  largestEntry,
  largestOf,
  scaleMatrix,
  type Tridiagonal,
  unitFactor,
} from './tridiagonal.js';

/** The eigenvalues in (low, high], or those with ascending indices in [from, to). */
export type EigenvalueRange =
  | { readonly by: 'value'; readonly low: number; readonly high: number }
  | { readonly by: 'index'; readonly from: number; readonly to: number };

/** Eigenvalue `index` of block number `block`. */
export interface BlockEigenvalue {
  readonly block: number;
  readonly index: number;
  readonly value: number;
}

/** Squares of entries up to this size are far from overflow. */
const LARGEST_ENTRY = 2 ** 400;

/** A finite matrix, scaled and squared for counting. All points and intervals are on its scale. */
export class SturmSequence {
  readonly factor: number;
  readonly leastPivot: number;
  private readonly scaled: Tridiagonal;
  private readonly squares: Float64Array;

  constructor(t: Tridiagonal) {
    const size = largestEntry(t);
    // Scaling down no further than needed keeps the small eigenvalues.
    this.factor = size < 1 ? unitFactor(size) : Math.min(1, unitFactor(size / LARGEST_ENTRY));
    this.scaled = copyOf(t);
    scaleMatrix(this.scaled, this.factor);
    this.squares = this.scaled.e.map((beside) => beside * beside);
    this.leastPivot = D.tiny * Math.max(1, largestOf(this.squares));
  }

  counter({ from, to }: Block): Counter {
    const { scaled, squares, leastPivot } = this;
    return sturmCounter(scaled.d.subarray(from, to), squares.subarray(from, to - 1), leastPivot);
  }

  /** Gershgorin's interval, widened by the rounding errors of a count. */
  spectrum(block: Block): Interval {
    const { low, high, norm } = gershgorinBounds(blockOf(this.scaled, block));
    const margin = 8 * D.ulp * norm + 4 * this.leastPivot;
    return { low: low - margin, high: high + margin, from: 0, to: block.to - block.from };
  }

  /** An interval that holds a range. Its counts are right only for a range of indices. */
  windowAround(range: EigenvalueRange): Interval {
    const whole = { from: 0, to: this.scaled.d.length };
    const all = this.spectrum(whole);
    if (range.by === 'value')
      return { ...all, low: range.low * this.factor, high: range.high * this.factor };
    if (range.to - range.from === whole.to) return all;
    const ends = [range.from, range.to].map((target) => ({ ...all, target, point: midpoint(all) }));
    searchCounts(this.counter(whole), ends, narrowerThan(this.leastPivot, D.ulp));
    return { low: ends[0].low, high: ends[1].high, from: ends[0].from, to: ends[1].to };
  }

  /** The part of (low, high] that the block's spectrum reaches, with its counts. */
  within(block: Block, low: number, high: number): Interval {
    const all = this.spectrum(block);
    const clip = (x: number): number => Math.min(Math.max(x, all.low), all.high);
    const counts = this.counter(block)([clip(low), clip(high)]);
    return { low: clip(low), high: clip(high), from: counts[0] | 0, to: counts[1] | 0 };
  }
}

/** The indices of the eigenvalues in a range. */
export function indicesInRange(t: Tridiagonal, range: EigenvalueRange): Block {
  if (range.by === 'index') return range;
  const sturm = new SturmSequence(t);
  const whole = { from: 0, to: t.d.length };
  return sturm.within(whole, range.low * sturm.factor, range.high * sturm.factor);
}

/**
 * The eigenvalues in a range, block by block and ascending within each. T is finite, and zero
 * between its `blocks`.
 *
 * @param tolerance the absolute error allowed; if it is not positive, ulp·‖block‖
 */
export function bisectTridiagonal(
  t: Tridiagonal,
  blocks: Block[],
  range: EigenvalueRange,
  tolerance: number,
): BlockEigenvalue[] {
  if (t.d.length === 0) return [];
  const sturm = new SturmSequence(t);
  const { factor, leastPivot } = sturm;
  const { ulp } = t.precision;
  const narrowIn = ({ low, high }: Interval) => {
    const absolute = tolerance > 0 ? tolerance * factor : ulp * Math.max(-low, high);
    return narrowerThan(Math.max(absolute, leastPivot), ulp);
  };

  const window = sturm.windowAround(range);
  const found: BlockEigenvalue[] = [];
  for (const [block, rows] of blocks.entries()) {
    const intervals = [sturm.within(rows, window.low, window.high)];
    const isSingle = rows.to - rows.from === 1;
    if (!isSingle) bisectIntervals(sturm.counter(rows), intervals, narrowIn(sturm.spectrum(rows)));
    for (const interval of intervals.sort((x, y) => x.from - y.from)) {
      const value = isSingle ? t.d[rows.from] : midpoint(interval) / factor;
      for (let index = interval.from; index < interval.to; index++)
        found.push({ block, index, value });
    }
  }
  return withoutSurplus(found, window, range);
}

/** Those of a window's eigenvalues that the range asks for. */
export function withoutSurplus(
  found: BlockEigenvalue[],
  window: Interval,
  range: EigenvalueRange,
): BlockEigenvalue[] {
  if (range.by === 'value' || found.length === range.to - range.from) return found;
  // No point separates equal eigenvalues at an end of the range, so the window held too many.
  const ascending = found.toSorted((x, y) => x.value - y.value);
  const wanted = new Set(ascending.slice(range.from - window.from, range.to - window.from));
  return found.filter((eigenvalue) => wanted.has(eigenvalue));
}

/** Calls `visit` for each run [first, end) of eigenvalues that belong to one block. */
export function forEachBlockRun(
  eigenvalues: readonly { readonly block: number }[],
  visit: (block: number, first: number, end: number) => void,
): void {
  for (let first = 0, end = 1; end <= eigenvalues.length; end++) {
    const { block } = eigenvalues[first];
    if (end < eigenvalues.length && eigenvalues[end].block === block) continue;
    visit(block, first, end);
    first = end;
  }
}
