import { fill, lowerOf, upperOf } from '@mathkern/blas/internal';
import { type Scalar, staged } from '@mathkern/core/internal';
import { factorLU, matrixNorm, reciprocalCondition, solveLU } from '@mathkern/lapack/internal';
import { LinAlgError } from '../errors.js';
import { type Matrix, toMatrix } from '../matrix/matrix.js';
import { toView } from '../matrix/sources.js';
import { checkFinite, checkResult, checkSquare } from '../operands.js';
import { checkOptions, readFlag } from '../options.js';
import { hasGrown, luFactors } from '../systems/dense.js';
import type { SolveOptions } from '../systems/regularity.js';
import type { ElementOf, MatrixLike } from '../types.js';
import { bandCopy, inPrecision, type MatrixView, ownCopy, zeroView } from '../views.js';
import {
  once,
  permutationOf,
  type Solver,
  type StoredFactors,
  solveStored,
  withLazyFields,
} from './stored.js';

interface LUSolveOptions extends SolveOptions {
  /** Solves Aᴴ·X = B instead. */
  adjoint?: boolean;
}

/** A = P·L·U, for an m×n matrix with k = min(m, n). */
export interface LU<T extends Scalar = number> extends Solver<T, LUSolveOptions> {
  /** m×k, lower triangular with ones on its diagonal. */
  readonly l: Matrix<T>;
  /** k×n, upper triangular. */
  readonly u: Matrix<T>;
  readonly p: Matrix<T>;
  /** Row i of L·U is row `permutation[i]` of A. */
  readonly permutation: number[];
  /** An estimate of 1 / `cond(a, 1)`; NaN if A is not square. */
  readonly rcond: number;
}

/** The leading columns as a unit lower triangular matrix. */
export function unitLowerCopy(a: MatrixView): MatrixView {
  const l = bandCopy(a, lowerOf(a, true));
  fill(l.diagonal(), 1);
  return l;
}

/** LU with partial pivoting, of any shape and rank. Only a square matrix can `solve`. */
export function lu<A extends MatrixLike>(a: A): LU<ElementOf<A>> {
  const given = toView('lu', 'a', a);
  const { precision, rows, cols } = given;
  const steps = Math.min(rows, cols);
  const packed = ownCopy(given);
  const pivots = new Int32Array(steps);
  const { norm, zeroPivot } = staged([], [packed], (work) => {
    const found = matrixNorm('one', work);
    if (!(found < Infinity)) checkFinite('lu', 'a', given);
    const info = factorLU(work, pivots);
    checkResult('lu', work);
    return { norm: Math.min(found, precision.huge), zeroPivot: info };
  });
  const rcond = once(() =>
    rows === cols
      ? staged([packed], [], (factors) =>
          reciprocalCondition(luFactors(factors, pivots), 'one', norm),
        )
      : Number.NaN,
  );
  const isUnstable = once(() => hasGrown(packed, norm, 1 / Math.sqrt(precision.ulp)));

  function solve(b: unknown, options?: LUSolveOptions): unknown {
    checkSquare('lu.solve', 'a', packed);
    checkOptions('lu.solve', options, ['adjoint', 'minRcond']);
    const operation = readFlag('lu.solve', 'adjoint', options?.adjoint, false) ? 'C' : 'N';
    if (isUnstable())
      throw new LinAlgError('lu.solve', 'u has grown too large to be accurate. Use solve or qr.');
    const stored: StoredFactors = {
      precision,
      rows,
      zeroPivot,
      rcond,
      advice: 'Use lstsq, or solve if a is only badly scaled.',
      solve(x) {
        solveLU(operation, inPrecision(packed, x.precision), pivots, x);
        return x;
      },
    };
    return solveStored('lu.solve', stored, b, options);
  }

  return withLazyFields(
    { solve },
    {
      l: () => toMatrix(unitLowerCopy(packed.colRange(0, steps))),
      u: () => toMatrix(bandCopy(packed.rowRange(0, steps), upperOf(packed))),
      p() {
        const p = zeroView(precision, rows, rows);
        for (const [i, row] of permutationOf(pivots, rows).entries()) p.set(row, i, 1);
        return toMatrix(p);
      },
      permutation: () => permutationOf(pivots, rows),
      rcond,
    },
  );
}
