/** The SVD that several functions start from, and the cutoff for its small values. */
import { realOf, uninitializedMatrix, uninitializedVector } from '@mathkern/core/internal';
import {
  rangeForProducts,
  scaleIntoRange,
  singularValueDecomposition,
} from '@mathkern/lapack/internal';
import { ConvergenceError, OverflowError } from '../errors.js';
import { toList } from '../matrix/matrix.js';
import { checkBounded } from '../operands.js';
import { readTolerance } from '../options.js';
import { svdTiny } from '../tiny/svd.js';
import { type MatrixView, ownCopy, withWorkspace, workingCopy } from '../views.js';

export interface RankOptions {
  /**
   * Singular values up to `rtol` times the largest count as zero. By default it is the machine
   * epsilon times the longer side of the matrix.
   */
  rtol?: number;
}

/** factor·A = U·diag(values)·Vᴴ, where the factor, a power of two, keeps the values in range. */
export interface ScaledSvd {
  readonly values: number[];
  readonly factor: number;
  readonly u: MatrixView;
  readonly v: MatrixView;
}

export const readRtol = (
  routine: string,
  options: RankOptions | undefined,
  a: MatrixView,
): number =>
  readTolerance(routine, 'rtol', options?.rtol, Math.max(a.rows, a.cols) * a.precision.ulp);

export const countAbove = (values: number[], rtol: number): number =>
  values.filter((value) => value > rtol * values[0]).length;

export const svdFailure = (routine: string): ConvergenceError =>
  new ConvergenceError(routine, 'the singular values of a did not converge');

/** U and V get so many columns: none, min(m, n) or all. A is checked to be finite. */
export function decompose(
  routine: string,
  a: MatrixView,
  leftCount = 0,
  rightCount = 0,
): ScaledSvd {
  const { precision, rows, cols } = a;
  const order = Math.min(rows, cols);
  if (leftCount === order && rightCount === order) {
    const isWide = rows < cols;
    const tiny = svdTiny(isWide ? a.transpose() : a);
    if (tiny)
      return {
        values: tiny.values,
        factor: 1,
        u: isWide ? tiny.v : tiny.u,
        v: isWide ? tiny.u : tiny.v,
      };
  }
  return withWorkspace(precision, Math.max(rows, cols), order + leftCount + rightCount, () => {
    const work = workingCopy(a);
    const { norm, factor } = scaleIntoRange(work, rangeForProducts(precision));
    if (!(norm < Infinity)) checkBounded(routine, 'a', a);
    const s = uninitializedVector(realOf(precision), order);
    const u = uninitializedMatrix(precision, rows, leftCount);
    const v = uninitializedMatrix(precision, cols, rightCount);
    if (singularValueDecomposition(work, s, leftCount ? u : null, rightCount ? v : null) > 0)
      throw svdFailure(routine);
    return { values: toList(s), factor, u: ownCopy(u), v: ownCopy(v) };
  });
}

/** The singular values of A itself. Those of a single precision matrix may exceed its range. */
export function unscaledValues(routine: string, { values, factor }: ScaledSvd): number[] {
  if (values[0] / factor === Infinity)
    throw new OverflowError(routine, 'the norm of a overflows float64');
  return values.map((value) => value / factor);
}
