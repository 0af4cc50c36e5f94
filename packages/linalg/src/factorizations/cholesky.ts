import {
  clearImaginaryDiagonal,
  lower,
  lowerOf,
  multiplyTriangular,
  upperOf,
} from '@mathkern/blas/internal';
import { type Scalar, staged } from '@mathkern/core/internal';
import {
  estimateOneNorm,
  factorCholesky,
  factorsWithDiagonal,
  reciprocalCondition,
  solveCholesky,
} from '@mathkern/lapack/internal';
import { NotPositiveDefiniteError } from '../errors.js';
import { type Matrix, toList, toMatrix } from '../matrix/matrix.js';
import { readLowerTriangle } from '../operands.js';
import { checkOptions } from '../options.js';
import { equilibrateColumns } from '../systems/equilibrate.js';
import type { ElementOf, MatrixLike } from '../types.js';
import { bandCopy, inPrecision, type MatrixView, ownCopy } from '../views.js';
import { once, type Solver, type StoredFactors, solverOf, withLazyFields } from './stored.js';

export interface HermitianOptions {
  /** Reads only this triangle. Without it, the matrix must be Hermitian up to rounding. */
  triangle?: 'lower' | 'upper';
}

/** A = L·Lᴴ. */
export interface Cholesky<T extends Scalar = number> extends Solver<T> {
  /** Lower triangular, with a positive diagonal. */
  readonly l: Matrix<T>;
  /** The natural logarithm of det A. */
  readonly logDet: number;
  /** An estimate of 1 / `cond(a, 1)`. */
  readonly rcond: number;
}

/** The reciprocal condition number of L·Lᴴ. */
function rcondOfGram(factor: MatrixView): number {
  if (factor.rows === 0) return 1;
  return staged([factor], [], (l) => {
    const norm = estimateOneNorm(l.precision, l.rows, (x) => {
      multiplyTriangular(lower(l).adjoint(), x.asColumn());
      multiplyTriangular(lower(l), x.asColumn());
    });
    const factors = factorsWithDiagonal(l.diagonal(), (_, b) => solveCholesky(l, b));
    return reciprocalCondition(factors, 'one', Math.min(norm, l.precision.huge));
  });
}

/** The same with a diagonal scaled to about 1, to which Cholesky's errors are blind (van der Sluis, 1969). */
export function scaledRcondOfGram(factor: MatrixView): number {
  const l = ownCopy(factor);
  equilibrateColumns(l.transpose(), upperOf(l));
  return rcondOfGram(l);
}

/**
 * The Cholesky factorization of a symmetric or Hermitian positive definite matrix.
 *
 * @throws {NotPositiveDefiniteError}
 */
export function cholesky<A extends MatrixLike>(
  a: A,
  options?: HermitianOptions,
): Cholesky<ElementOf<A>> {
  checkOptions('cholesky', options, ['triangle']);
  const packed = ownCopy(readLowerTriangle('cholesky', 'a', a, options?.triangle));
  const { precision, rows } = packed;
  clearImaginaryDiagonal('hermitian', packed);
  const order = staged([], [packed], factorCholesky);
  if (order > 0) throw new NotPositiveDefiniteError('cholesky', 'a', order);

  const rcond = once(() => rcondOfGram(packed));
  const stored: StoredFactors = {
    precision,
    rows,
    zeroPivot: 0,
    rcond: once(() =>
      rcond() > Math.sqrt(precision.ulp) ? rcond() : Math.max(rcond(), scaledRcondOfGram(packed)),
    ),
    advice: 'For a least-squares solution, use lstsq.',
    solve(x) {
      solveCholesky(inPrecision(packed, x.precision), x);
      return x;
    },
  };
  return withLazyFields(
    { solve: solverOf('cholesky.solve', stored) },
    {
      l: () => toMatrix(bandCopy(packed, lowerOf(packed))),
      logDet: () =>
        toList<number>(packed.diagonal().part(0)).reduce(
          (sum, pivot) => sum + 2 * Math.log(pivot),
          0,
        ),
      rcond,
    },
  );
}
