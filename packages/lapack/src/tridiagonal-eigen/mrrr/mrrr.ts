/** Chosen eigenpairs of a symmetric tridiagonal matrix at O(n) each: multiple relatively robust representations. */
import { fill } from '@mathkern/blas/internal';
import { D, type Matrix, Vector } from '@mathkern/core/internal';
import { sortWithColumns } from '../../sorting.js';
import { type BlockEigenvalue, bisectTridiagonal, forEachBlockRun } from '../bisection.js';
import { type Interval, midpoint } from '../intervals.js';
import {
  type Block,
  blockOf,
  copyOf,
  gershgorinBounds,
  largestEntry,
  normalize,
  scaleValues,
  splitIntoBlocks,
  type Tridiagonal,
} from '../tridiagonal.js';
import { definiteEigenvalues, type Representation, rootRepresentation } from './representation.js';
import { vectorsFromTree } from './tree.js';
import { verifyVectors } from './verification.js';

export interface MrrrResult {
  /** 0; 1 if the eigenvalues did not converge; 2 if the vectors are inaccurate. */
  info: number;
  values: Float64Array;
}

export const intervalAround = (value: number, error: number, index: number): Interval => ({
  low: value - error,
  high: value + error,
  from: index,
  to: index + 1,
});

/**
 * Column k of real Z, which is zero at first, gets the eigenvector of `root` for `values[k]`.
 *
 * @param indices the eigenvalues' positions in the ascending spectrum
 * @returns whether the vectors are accurate
 */
function representationVectors(
  root: Representation,
  values: Float64Array,
  indices: number[],
  z: Matrix,
): boolean {
  if (z.rows === 1) {
    fill(z, 1);
    return true;
  }
  const t = root.tridiagonal(z.precision);
  const { low, high } = gershgorinBounds(t);
  const intervals = indices.map((index, k) =>
    intervalAround(values[k], 8 * D.ulp * Math.abs(values[k]), index),
  );
  vectorsFromTree(root, intervals, high - low, z);
  return verifyVectors(t, values, z);
}

/** The same for the eigenvalues of `root` that are nearest to ascending `estimates`, one each. */
export function vectorsNear(root: Representation, estimates: number[], z: Matrix): boolean {
  const n = z.rows;
  const counts = Array.from(root.count(estimates));
  const spectrum = (index: number, near: number): number => {
    if (index < 0 || index >= n) return Infinity;
    const interval = intervalAround(near, z.precision.ulp * Math.abs(near), index);
    root.refine([interval], D.ulp);
    return midpoint(interval);
  };
  const indices: number[] = [];
  for (const [k, estimate] of estimates.entries()) {
    const [below, above] = [counts[k] - 1, counts[k]].map((index) =>
      Math.abs(spectrum(index, estimate) - estimate),
    );
    const nearest = counts[k] - (below <= above ? 1 : 0);
    indices.push(Math.min(Math.max(nearest, (indices.at(-1) ?? -1) + 1), n - estimates.length + k));
  }
  const values = Float64Array.from(indices, (index, k) => spectrum(index, estimates[k]));
  return representationVectors(root, values, indices, z);
}

/** Eigenvalues of `root`, from estimates of those of the matrix that it is `shift` below. */
function refinedEigenvalues(
  root: Representation,
  shift: number,
  estimates: BlockEigenvalue[],
): Float64Array {
  const intervals = estimates.map(({ value, index }) =>
    intervalAround(value - shift, 4 * D.ulp, index),
  );
  root.refine(intervals, D.ulp);
  return Float64Array.from(intervals, midpoint);
}

/**
 * The eigenvalues of finite T with indices in `wanted`, ascending, and their vectors in real Z. A
 * whole block takes its eigenvalues from dqds, and a part of one from bisection.
 */
export function tridiagonalMrrr(source: Tridiagonal, wanted: Block, z: Matrix | null): MrrrResult {
  const t = { ...copyOf(source), precision: D };
  const factor = normalize(t);
  const blocks = splitIntoBlocks(t, D.roundoff * largestEntry(t));
  const estimates: BlockEigenvalue[] =
    wanted.to - wanted.from < t.d.length
      ? bisectTridiagonal(t, blocks, { by: 'index', from: wanted.from, to: wanted.to }, 0)
      : blocks.flatMap(({ from, to }, block) =>
          Array.from({ length: to - from }, (_, index) => ({ block, index, value: Number.NaN })),
        );

  const values = new Float64Array(estimates.length);
  let info = 0;
  if (z) fill(z, 0);
  forEachBlockRun(estimates, (block, first, end) => {
    const { from, to } = blocks[block];
    const own = estimates.slice(first, end);
    const { shift, factors } = rootRepresentation(blockOf(t, { from, to }));
    const shifted =
      own.length === to - from
        ? definiteEigenvalues(factors)
        : refinedEigenvalues(factors, shift, own);
    for (let k = 0; k < own.length; k++)
      values[first + k] = shifted ? shifted[k] + shift : Number.NaN;
    if (!shifted) info = 1;
    if (!shifted || !z) return;
    const indices = own.map(({ index }) => index);
    const vectors = z.block(from, first, to - from, end - first);
    if (!representationVectors(factors, shifted, indices, vectors)) info ||= 2;
  });
  scaleValues(values, 1 / factor);
  sortWithColumns(Vector.of(D, values), 'ascending', z);
  return { info, values };
}
