import { multiply, norm2 } from '@mathkern/blas/internal';
import { realOf, type Scalar, scratchMatrix, uninitializedVector } from '@mathkern/core/internal';
import {
  rangeForProducts,
  rescale,
  scaleIntoRange,
  solveLeastSquaresBySvd,
} from '@mathkern/lapack/internal';
import { toList } from '../matrix/matrix.js';
import { checkResult, readColumns, readMatrix, shapedLike } from '../operands.js';
import { checkOptions } from '../options.js';
import type { ElementOf, MatrixLike, RightHandSide, Solution, VectorLike } from '../types.js';
import { commonPrecision, convertInto, ownCopy, withWorkspace, workingCopy } from '../views.js';
import { type RankOptions, readRtol, svdFailure } from './decompose.js';

export interface LeastSquares<T extends Scalar = number, B = VectorLike> {
  x: Solution<T, B>;
  /** ‖A·x − b‖₂, not its square; one for each column of a 2-D `b`. */
  residualNorm: B extends VectorLike ? number : number[];
  rank: number;
  /** Those of A, descending. */
  singularValues: number[];
}

/** The X of least norm among those that minimize ‖A·X − B‖, for any shape and rank. It uses the SVD. */
export function lstsq<A extends MatrixLike, B extends RightHandSide>(
  a: A,
  b: B,
  options?: RankOptions,
): LeastSquares<ElementOf<A>, B>;
export function lstsq(a: unknown, b: unknown, options?: RankOptions): unknown {
  const matrix = readMatrix('lstsq', 'a', a);
  const { rows, cols } = matrix;
  const sides = readColumns('lstsq', 'b', b, rows);
  checkOptions('lstsq', options, ['rtol']);
  const rtol = readRtol('lstsq', options, matrix);
  const precision = commonPrecision(matrix.precision, sides.view.precision);
  const [longer, count] = [Math.max(rows, cols), sides.view.cols];

  return withWorkspace(precision, longer, 2 * (Math.min(rows, cols) + count), () => {
    // The residual is formed at a scale where A·X cannot overflow.
    const [scaled, residual] = [workingCopy(matrix, precision), workingCopy(sides.view, precision)];
    const ofA = scaleIntoRange(scaled, rangeForProducts(precision));
    const ofB = scaleIntoRange(residual, rangeForProducts(precision));
    const work = scratchMatrix(precision, longer, count);
    convertInto(residual, work.rowRange(0, rows));
    const s = uninitializedVector(realOf(precision), Math.min(rows, cols));
    const { info, rank } = solveLeastSquaresBySvd(workingCopy(scaled), work, s, rtol);
    if (info > 0) throw svdFailure('lstsq');

    const x = work.rowRange(0, cols);
    multiply(-1, scaled, x, 1, residual);
    const norms = Array.from({ length: count }, (_, k) => norm2(residual.column(k)) / ofB.factor);
    rescale(x, ofB.factor, ofA.factor);
    return {
      x: shapedLike(sides, ownCopy(checkResult('lstsq', x))),
      residualNorm: sides.isVector ? norms[0] : norms,
      rank,
      singularValues: toList<number>(s).map((value) => value / ofA.factor),
    };
  });
}
