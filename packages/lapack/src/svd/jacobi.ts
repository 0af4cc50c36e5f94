/**
 * The one-sided Jacobi SVD (Hestenes, 1958): rotations from the right make the columns orthogonal.
 * If A is X·D or D·X with D diagonal, each singular value has a relative error of about κ(X)
 * roundoffs (Demmel and Veselić, 1992).
 */
import {
  dot,
  fill,
  norm2,
  rotate,
  scale,
  scratchCopy,
  swap,
  transformPair,
} from '@mathkern/blas/internal';
import {
  abs,
  abs1,
  conj,
  div,
  type Matrix,
  mul,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { applyReflectors, setIdentity } from '../householder/product.js';
import { maxAbs } from '../norms.js';
import { factorQR } from '../orthogonal/qr.js';
import { rescale } from '../scaling.js';
import { powerOfTwoNear } from './bidiagonal.js';

const MOST_SWEEPS = 60;

export interface JacobiResult {
  /** 0, or the number of sweeps if they did not suffice; 1 if A is not finite. */
  info: number;
  /** The singular values are this times the ones stored. It is 1 unless they would leave the range. */
  scale: number;
  /** The number of singular values that are not zero. */
  rank: number;
  /** The number of stored values that are normal numbers. */
  nnormal: number;
  sweeps: number;
  /** The largest cosine between two columns in the last sweep. */
  maxcos: number;
  /** The largest sine of a rotation in the last sweep. */
  maxsin: number;
}

/**
 * A column of A is `unit`·`weight` times the stored one, whose length stays near 1. So products of
 * columns neither overflow nor underflow, however much their sizes differ.
 */
interface Column {
  readonly stored: Vector;
  weight: number;
  length: number;
  /** Its size at the start. */
  original: number;
}

const sizeOf = ({ weight, length }: Column): number => weight * length;

class JacobiSweeps {
  readonly columns: Column[] = [];
  maxcos = 0;
  maxsin = 0;
  private readonly rowSizes: Float64Array;

  constructor(
    private readonly a: Matrix,
    private readonly v: Matrix | null,
    unit: number,
    private readonly tolerance: number,
  ) {
    this.rowSizes = new Float64Array(a.rows).map((_, i) => maxAbs(a.row(i)) / unit);
    for (let j = 0; j < a.cols; j++) {
      const stored = a.column(j);
      const size = powerOfTwoNear(maxAbs(stored));
      rescale(stored, size, 1);
      const [weight, length] = [size / unit, norm2(stored)];
      this.columns.push({ stored, weight, length, original: weight * length });
    }
  }

  /** Meets every pair once. Gives whether all were orthogonal within the tolerance. */
  sweep(): boolean {
    const { columns } = this;
    this.maxcos = 0;
    this.maxsin = 0;
    for (let p = 0; p < columns.length; p++) {
      this.bringLargestTo(p);
      this.measure(columns[p]);
      for (let q = p + 1; q < columns.length; q++) {
        if (sizeOf(columns[p]) >= sizeOf(columns[q])) this.orthogonalize(p, q);
        else this.orthogonalize(q, p);
      }
    }
    return this.maxcos <= this.tolerance;
  }

  /** De Rijk's pivoting, which saves sweeps and leaves the columns sorted. */
  bringLargestTo(p: number): void {
    const { columns, v } = this;
    let largest = p;
    for (let q = p + 1; q < columns.length; q++)
      if (sizeOf(columns[q]) > sizeOf(columns[largest])) largest = q;
    if (largest === p) return;
    const [x, y] = [columns[p], columns[largest]];
    swap(x.stored, y.stored);
    columns[p] = { ...y, stored: x.stored };
    columns[largest] = { ...x, stored: y.stored };
    if (v) swap(v.column(p), v.column(largest));
  }

  /** Takes a column's length afresh, and brings it back to about 1 if it has strayed. */
  private measure(column: Column): void {
    column.length = norm2(column.stored);
    if (column.length === 0 || (column.length > 2 ** -8 && column.length < 2 ** 16)) return;
    const size = powerOfTwoNear(column.length);
    rescale(column.stored, size, 1);
    column.weight *= size;
    column.length = norm2(column.stored);
    if (!this.isRoundingError(column)) return;
    fill(column.stored, 0);
    column.length = 0;
  }

  /**
   * Whether a column has sunk far below the rounding errors both of itself and of every row. If the
   * others span all that it can reach, it would go on shrinking and never become orthogonal.
   */
  private isRoundingError(column: Column): boolean {
    const { stored, weight, original } = column;
    const depth = this.a.precision.roundoff ** 2;
    return (
      sizeOf(column) <= depth * original &&
      this.rowSizes.every((size, i) => abs1(stored.get(i)) * weight <= depth * size)
    );
  }

  /** Column p is not the smaller one. */
  private orthogonalize(p: number, q: number): void {
    const large = this.columns[p];
    const small = this.columns[q];
    if (small.length === 0 || large.length === 0) return;
    const product = dot(small.stored.conjugate(), large.stored);
    const cosine = abs(product) / (large.length * small.length);
    this.maxcos = Math.max(this.maxcos, cosine);
    if (!(cosine > this.tolerance / 2)) return;

    // The tangent is slope·ratio, and the slope stays accurate even if the ratio underflows.
    const ratio = (small.weight / large.weight) * (small.length / large.length);
    const gap = (1 - ratio) * (1 + ratio);
    const slope = (2 * cosine) / (gap + Math.sqrt(gap * gap + (2 * cosine * ratio) ** 2));
    const c = 1 / Math.sqrt(1 + (slope * ratio) ** 2);
    const phase = div(product, abs(product));
    const lengths = large.length / small.length;
    const intoLarge = mul(c * slope * ratio * ratio * lengths, phase);
    const intoSmall = mul((-c * slope) / lengths, conj(phase));
    transformPair(large.stored, small.stored, c, intoLarge, intoSmall, c);
    if (this.v) rotate(this.v.column(p), this.v.column(q), c, mul(c * slope * ratio, phase));
    this.maxsin = Math.max(this.maxsin, c * slope * ratio);

    large.length *= Math.sqrt(1 + slope * cosine * ratio * ratio);
    const remaining = 1 - slope * cosine;
    if (remaining > 0.75) small.length *= Math.sqrt(remaining);
    else this.measure(small);
  }
}

/** Fills the columns from `rank` on with an orthonormal basis of part of the others' complement. */
function completeBasis(u: Matrix, rank: number): void {
  if (rank === u.cols) return;
  withScratch(() => {
    const known = scratchCopy(u.colRange(0, rank));
    const tau = uninitializedVector(u.precision, rank);
    factorQR(known, tau);
    fill(u.block(0, rank, rank, u.cols - rank), 0);
    setIdentity(u.block(rank, rank));
    applyReflectors(known, tau, u.colRange(rank));
  });
}

export interface JacobiOptions {
  /** Whether A becomes U. Otherwise it becomes U times the stored singular values. */
  readonly normalizes: boolean;
  /** Columns count as orthogonal if their cosine is at most this many roundoffs. */
  readonly roundoffs: number;
}

/**
 * A = U·Σ·Vᴴ for a matrix that is not wide and not conjugated, with Σ in `s`, descending. `v`, if
 * given, is multiplied by V.
 */
export function jacobiSvd(
  a: Matrix,
  s: Vector,
  v: Matrix | null,
  { normalizes, roundoffs }: JacobiOptions,
): JacobiResult {
  const { tiny, huge, roundoff } = a.precision;
  const result = { info: 0, scale: 1, rank: 0, nnormal: 0, sweeps: 0, maxcos: 0, maxsin: 0 };
  if (a.size === 0) return result;
  const largest = maxAbs(a);
  if (!Number.isFinite(largest)) {
    for (const output of [a, s, v]) if (output) fill(output, Number.NaN);
    return { ...result, info: 1 };
  }
  const headroom = 4 * powerOfTwoNear(Math.sqrt(a.size));
  const unit = largest < 1 ? powerOfTwoNear(largest) : largest > huge / headroom ? headroom : 1;
  // The cosine of orthogonal columns cannot be computed, or stored, to less than a few roundoffs.
  const jacobi = new JacobiSweeps(a, v, unit, Math.max(roundoffs, 4) * roundoff);
  let hasConverged = false;
  for (; !hasConverged && result.sweeps < MOST_SWEEPS; result.sweeps++)
    hasConverged = jacobi.sweep();

  const { columns, maxcos, maxsin } = jacobi;
  for (let p = 0; p < a.cols; p++) jacobi.bringLargestTo(p);
  const sizes = columns.map(sizeOf).filter((size) => size > 0);
  const leavesRange = sizes.some((size) => (unit < 1 ? size * unit < tiny : size * unit > huge));
  result.scale = leavesRange ? unit : 1;
  for (const [j, column] of columns.entries()) {
    s.set(j, sizeOf(column) * (unit / result.scale));
    if (s.real(j) >= tiny) result.nnormal++;
    if (j >= sizes.length) continue;
    scale(1 / column.length, column.stored);
    if (!normalizes) scale(s.real(j), column.stored);
  }
  if (normalizes) completeBasis(a, sizes.length);
  else fill(a.colRange(sizes.length), 0);
  return { ...result, info: hasConverged ? 0 : result.sweeps, rank: sizes.length, maxcos, maxsin };
}
