/**
 * Implicit QR iteration on a bidiagonal matrix, with the zero shift and the convergence tests that
 * give every singular value a small relative error (Demmel and Kahan, 1990).
 */
import { scale } from '@mathkern/blas/internal';
import { D, type FloatArray, type Matrix, type Vector, withScratch } from '@mathkern/core/internal';
import { makeRealRotation } from '../rotations/givens.js';
import { triangularSingularValues2x2, triangularSvd2x2 } from '../small/triangular-svd-2x2.js';
import { type SortDirection, sortWithColumns } from '../sorting.js';
import {
  floats,
  largestEntry,
  moveOffDiagonalAcross,
  powerOfTwoNear,
  RotationSink,
} from './bidiagonal.js';

/** Each entry that is dropped changes a singular value by up to this many roundoffs of itself. */
const NEGLIGIBLE_ROUNDOFFS = 4;

/** Rotation pairs allowed, per n². About one is usual. */
const MOST_ROTATIONS = 30;

/**
 * An unreduced block, read from `first` to `last` in steps of ±1. Read backwards, it is the upper
 * bidiagonal matrix with rows and columns exchanged, so one sweep serves both directions.
 */
class Chase {
  first = 0;
  last = 0;
  step = 1;
  /** Added to the position of a diagonal entry, it gives that of the off-diagonal entry after it. */
  lag = 0;

  constructor(
    private readonly d: Float64Array,
    private readonly e: Float64Array,
    private rows: RotationSink,
    private columns: RotationSink,
  ) {}

  cover(top: number, bottom: number, step: number): void {
    if (step !== this.step) [this.rows, this.columns] = [this.columns, this.rows];
    this.step = step;
    this.lag = step > 0 ? 0 : -1;
    this.first = step > 0 ? top : bottom;
    this.last = step > 0 ? bottom : top;
  }

  /** Zeroes an entry that is relatively negligible and gives NaN, or else estimates the least value. */
  splitOrEstimate(tolerance: number): number {
    const { d, e, first, last, step, lag } = this;
    if (Math.abs(e[last - step + lag]) <= tolerance * Math.abs(d[last])) {
      e[last - step + lag] = 0;
      return Number.NaN;
    }
    let bound = Math.abs(d[first]);
    let least = bound;
    for (let i = first; i !== last; i += step) {
      const coupling = Math.abs(e[i + lag]);
      if (coupling <= tolerance * bound) {
        e[i + lag] = 0;
        return Number.NaN;
      }
      bound = Math.abs(d[i + step]) * (bound / (bound + coupling));
      if (bound < least) least = bound;
    }
    return least;
  }

  /** The smaller singular value of the 2×2 block at the end. */
  shift(): number {
    const { d, e, last, step, lag } = this;
    return triangularSingularValues2x2(d[last - step], e[last - step + lag], d[last]).smaller;
  }

  solvePair(): void {
    const { d, e, first, last, step, lag } = this;
    const pair = triangularSvd2x2(d[first], e[first + lag], d[last]);
    d[first] = pair.larger;
    d[last] = pair.smaller;
    e[first + lag] = 0;
    this.rows.push(first + lag, pair.cosLeft, step * pair.sinLeft);
    this.columns.push(first + lag, pair.cosRight, step * pair.sinRight);
  }

  /** A sweep with no subtraction, so that each entry keeps its relative accuracy. */
  sweepUnshifted(): void {
    const { d, e, first, last, step, lag, rows, columns } = this;
    let cosRight = 1;
    let cosLeft = 1;
    let sinLeft = 0;
    for (let i = first; i !== last; i += step) {
      const right = makeRealRotation(d[i] * cosRight, e[i + lag]);
      if (i !== first) e[i - step + lag] = sinLeft * right.r;
      const left = makeRealRotation(cosLeft * right.r, d[i + step] * right.s);
      d[i] = left.r;
      cosRight = right.c;
      cosLeft = left.c;
      sinLeft = left.s;
      columns.push(i + lag, right.c, step * right.s);
      rows.push(i + lag, left.c, step * left.s);
    }
    const corner = d[last] * cosRight;
    d[last] = corner * cosLeft;
    e[last - step + lag] = corner * sinLeft;
  }

  sweep(shift: number): void {
    const { d, e, first, last, step, lag, rows, columns } = this;
    // The first column of Bᵀ·B − shift²·I, over |d[first]| + shift.
    let lead = Math.abs(d[first]) - shift;
    let bulge = e[first + lag] * (d[first] / (Math.abs(d[first]) + shift));
    for (let i = first; i !== last; i += step) {
      const next = i + step;
      const right = makeRealRotation(lead, bulge);
      if (i !== first) e[i - step + lag] = right.r;
      const coupling = right.c * e[i + lag] - right.s * d[i];
      const below = right.c * d[next];
      const left = makeRealRotation(right.c * d[i] + right.s * e[i + lag], right.s * d[next]);
      d[i] = left.r;
      lead = left.c * coupling + left.s * below;
      d[next] = left.c * below - left.s * coupling;
      if (next !== last) {
        bulge = left.s * e[next + lag];
        e[next + lag] *= left.c;
      }
      columns.push(i + lag, right.c, step * right.s);
      rows.push(i + lag, left.c, step * left.s);
    }
    e[last - step + lag] = lead;
  }
}

/** At most the least singular value: ‖B⁻¹‖₁⁻¹ / √n. */
function leastValueBound(d: Float64Array, e: Float64Array): number {
  let bound = Math.abs(d[0]);
  let least = bound;
  for (let i = 1; i < d.length && bound > 0; i++) {
    bound = Math.abs(d[i]) * (bound / (bound + Math.abs(e[i - 1])));
    least = Math.min(least, bound);
  }
  return least / Math.sqrt(d.length);
}

/** Drives e to zero, or gives up. */
function iterate(d: Float64Array, e: Float64Array, chase: Chase, roundoff: number): void {
  const n = d.length;
  const tolerance = NEGLIGIBLE_ROUNDOFFS * roundoff;
  const negligible = Math.max(tolerance * leastValueBound(d, e), D.tiny);
  // A shifted sweep errs by a roundoff of double precision times the block's largest value.
  const conditionForShifts = Math.max(100 * n, roundoff / D.roundoff);
  let budget = MOST_ROTATIONS * n * n;
  let previousTop = n;
  for (let bottom = n - 1; bottom > 0 && budget > 0; ) {
    let top = bottom;
    let largest = Math.abs(d[bottom]);
    for (; top > 0 && Math.abs(e[top - 1]) > negligible; top--)
      largest = Math.max(largest, Math.abs(d[top - 1]), Math.abs(e[top - 1]));
    if (top > 0) e[top - 1] = 0;
    if (top === bottom) {
      bottom--;
      continue;
    }
    // A new block is chased from its larger end; what remains of the last one keeps its direction.
    const downwards = Math.abs(d[top]) >= Math.abs(d[bottom]) ? 1 : -1;
    chase.cover(top, bottom, bottom < previousTop ? downwards : chase.step);
    previousTop = top;
    if (bottom === top + 1) {
      chase.solvePair();
      continue;
    }
    const least = chase.splitOrEstimate(tolerance);
    budget -= bottom - top;
    if (Number.isNaN(least)) continue;
    const shift = least * conditionForShifts > largest ? chase.shift() : 0;
    if (shift === 0 || (shift / d[chase.first]) ** 2 < D.roundoff) chase.sweepUnshifted();
    else chase.sweep(shift);
  }
}

/** The iteration runs in double precision, scaled up if it is small, and down only if it must be. */
function diagonalize(
  diagonal: FloatArray,
  offDiagonal: FloatArray,
  rows: RotationSink,
  columns: RotationSink,
  roundoff: number,
): number {
  const n = diagonal.length;
  const largest = largestEntry(diagonal, offDiagonal);
  if (!Number.isFinite(largest)) {
    diagonal.fill(Number.NaN);
    return Math.max(1, n - 1);
  }
  const unit = largest < 1 ? powerOfTwoNear(largest) : largest > 2 ** 1020 ? 8 : 1;
  const d = new Float64Array(diagonal);
  const e = new Float64Array(offDiagonal);
  for (let i = 0; i < n; i++) d[i] /= unit;
  for (let i = 0; i < e.length; i++) e[i] /= unit;
  if (e.length === n) {
    moveOffDiagonalAcross(d, e, columns);
    iterate(d, e, new Chase(d, e, columns, rows), roundoff);
  } else {
    iterate(d, e, new Chase(d, e, rows, columns), roundoff);
  }
  let unconverged = 0;
  for (let i = 0; i < n; i++) diagonal[i] = d[i] * unit;
  for (let i = 0; i < e.length; i++) {
    offDiagonal[i] = e[i] * unit;
    if (e[i] !== 0) unconverged++;
  }
  return unconverged;
}

/**
 * B = Q·Σ·Pᵀ for upper bidiagonal B, with an extra column if e is as long as d. Σ overwrites d. The
 * `left` matrices are multiplied by Q and the `right` ones by P. For a lower B, exchange the two.
 *
 * @returns the number of entries of e that did not converge; positive also if B is not finite
 */
export function bidiagonalQr(
  d: Vector,
  e: Vector,
  left: (Matrix | null)[],
  right: (Matrix | null)[],
  direction: SortDirection = 'descending',
): number {
  if (d.length === 0) return 0;
  return withScratch(() => {
    const rows = new RotationSink(left);
    const columns = new RotationSink(right);
    const values = floats(d);
    const unconverged = diagonalize(values, floats(e), rows, columns, d.precision.roundoff);
    rows.flush();
    columns.flush();
    if (unconverged > 0) return unconverged;
    for (let j = 0; j < values.length; j++) {
      if (values[j] < 0) for (const matrix of columns.matrices) scale(-1, matrix.column(j));
      values[j] = Math.abs(values[j]);
    }
    sortWithColumns(d, direction, ...rows.matrices, ...columns.matrices);
    return 0;
  });
}
