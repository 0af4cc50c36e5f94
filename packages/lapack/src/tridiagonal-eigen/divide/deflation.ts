/** Takes out of diag(d) + ρ·z·zᵀ the eigenpairs that are already accurate. */
import { copy, rotate } from '@mathkern/blas/internal';
import {
  D,
  hypot,
  type Matrix,
  type NumericArray,
  type Precision,
  uninitializedMatrix,
  withScratch,
} from '@mathkern/core/internal';
import { mergeOrders } from '../../sorting.js';
import { largestOf } from '../tridiagonal.js';

/** Two solved halves of a matrix, and what joins them. */
export interface Halves {
  /** The eigenvalues of both. */
  readonly d: NumericArray;
  /** The order of the first half. */
  readonly cut: number;
  /** For each half, its own positions in ascending order of the eigenvalues. */
  readonly order: Int32Array;
  /** The off-diagonal element at the cut. */
  readonly coupling: number;
}

/** Takes columns (x, y) at `first` and `second` to (c·x + s·y, c·y − s·x). */
export interface ColumnRotation {
  readonly first: number;
  readonly second: number;
  readonly c: number;
  readonly s: number;
}

/** The secular equation that is left: distinct ascending poles, and no small element in z. */
export interface RankOneUpdate {
  readonly poles: ArrayLike<number>;
  readonly z: ArrayLike<number>;
  readonly rho: number;
}

export interface Deflation extends RankOneUpdate {
  /** All positions, in ascending order of the eigenvalues of the halves. */
  readonly sorted: Int32Array;
  /** The positions of the poles, then those of the deflated eigenvalues. */
  readonly sources: number[];
  readonly rotations: ColumnRotation[];
}

/**
 * Drops the tiny elements of z, and rotates one of two close poles out of it. The deflated
 * eigenvalues move to the end of d: descending, or ascending if no pole is left.
 *
 * @param z the last row of the first half's eigenvectors, then the first row of the second's
 */
export function deflate(precision: Precision, halves: Halves, z: NumericArray): Deflation {
  const { d, cut, order, coupling } = halves;
  const rho = 2 * Math.abs(coupling);
  for (let j = 0; j < d.length; j++)
    z[j] *= j >= cut && coupling < 0 ? -Math.SQRT1_2 : Math.SQRT1_2;
  const secondHalf = order.subarray(cut).map((j) => j + cut);
  const sorted = mergeOrders(d, order.subarray(0, cut), secondHalf);
  const tolerance = Math.max(
    8 * precision.roundoff * Math.max(largestOf(d), rho / 2),
    precision.tiny,
    D.tiny / D.ulp,
  );

  const kept: number[] = [];
  const deflated: number[] = [];
  const rotations: ColumnRotation[] = [];
  for (let k = 0; k < sorted.length; k++) {
    const second = sorted[k];
    if (rho * Math.abs(z[second]) <= tolerance) {
      deflated.push(second);
      continue;
    }
    if (kept.length > 0) {
      const first = kept[kept.length - 1];
      const length = hypot(z[first], z[second]);
      const c = z[second] / length;
      const s = -z[first] / length;
      const gap = d[second] - d[first];
      if (Math.abs(gap * c * s) <= tolerance) {
        rotations.push({ first, second, c, s });
        z[first] = 0;
        z[second] = length;
        d[first] += s * s * gap;
        d[second] -= s * s * gap;
        deflated.push(first);
        kept.pop();
      }
    }
    kept.push(second);
  }

  deflated.sort((i, j) => (kept.length > 0 ? d[j] - d[i] : d[i] - d[j]));
  const poles = kept.map((j) => d[j]);
  d.set(
    deflated.map((j) => d[j]),
    kept.length,
  );
  return {
    poles,
    z: kept.map((j) => z[j]),
    rho,
    sorted,
    sources: kept.concat(deflated),
    rotations,
  };
}

/** After a merge with so many poles, the positions of d in ascending order. */
export function mergedOrder(d: NumericArray, poles: number): Int32Array {
  const [roots, deflated]: number[][] = [[], []];
  for (let j = 0; j < d.length; j++) (j < poles ? roots : deflated).push(j);
  return mergeOrders(d, roots, poles > 0 ? deflated.reverse() : deflated);
}

export function applyRotations(q: Matrix, rotations: ColumnRotation[]): void {
  for (const { first, second, c, s } of rotations) rotate(q.column(first), q.column(second), c, s);
}

/** Column j of `target` gets column `sources[j]` of Q. */
export function gatherColumns(q: Matrix, sources: number[], target: Matrix): void {
  for (let j = 0; j < target.cols; j++) copy(q.column(sources[j]), target.column(j));
}

/** Moves the deflated eigenvectors to the last columns of Q, where their eigenvalues are. */
export function moveDeflatedColumns(q: Matrix, { poles, sources }: Deflation): void {
  withScratch(() => {
    const held = uninitializedMatrix(q.precision, q.rows, q.cols - poles.length);
    gatherColumns(q, sources.slice(poles.length), held);
    copy(held, q.colRange(poles.length));
  });
}
