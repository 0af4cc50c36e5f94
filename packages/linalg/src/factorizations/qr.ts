import { copy, solveTriangular, upper, upperOf } from '@mathkern/blas/internal';
import { type Scalar, staged } from '@mathkern/core/internal';
import {
  applyReflectors,
  factorPivotedQR,
  factorQR,
  firstZero,
  generateReflectorProduct,
  matrixNorm,
  permuteLikePivots,
  rangeForSums,
  reciprocalCondition,
  scaleIntoRange,
  triangularFactors,
} from '@mathkern/lapack/internal';
import { ShapeError } from '../errors.js';
import { type Matrix, toMatrix } from '../matrix/matrix.js';
import { toView } from '../matrix/sources.js';
import { checkFinite, checkResult } from '../operands.js';
import { checkOptions, readFlag } from '../options.js';
import { equilibrateColumns } from '../systems/equilibrate.js';
import type { SolveOptions } from '../systems/regularity.js';
import type { ElementOf, MatrixLike } from '../types.js';
import { bandCopy, inPrecision, type MatrixView, ownCopy, shapeText, zeroView } from '../views.js';
import { once, type Solver, solverOf, withLazyFields } from './stored.js';

/**
 * A with its columns in the order `permutation` is Q·R. For an m×n matrix, k is min(m, n), or m with
 * the option `full`. `solve` minimizes ‖A·X − B‖, and needs independent columns.
 */
export interface QR<T extends Scalar = number> extends Solver<T> {
  /** m×k, with orthonormal columns. */
  readonly q: Matrix<T>;
  /** k×n, upper triangular. Its diagonal is real, and may be negative. */
  readonly r: Matrix<T>;
  /** 0, 1, 2, … unless `pivoting` was asked for. */
  readonly permutation: number[];
}

/** The reciprocal condition number of R with columns of like size, since QR is blind to their scales. */
function scaledRcond(triangle: MatrixView): number {
  const band = upperOf(triangle);
  const r = bandCopy(triangle, band);
  equilibrateColumns(r, band);
  return staged([r], [], (t) =>
    reciprocalCondition(triangularFactors(upper(t)), 'one', matrixNorm('one', t)),
  );
}

/** Householder QR, of any shape and rank. */
export function qr<A extends MatrixLike>(
  a: A,
  options?: {
    /** Makes Q square. */
    full?: boolean;
    /** Takes the longest column at each step, so that the diagonal of R falls in size. */
    pivoting?: boolean;
  },
): QR<ElementOf<A>> {
  const given = toView('qr', 'a', a);
  checkOptions('qr', options, ['full', 'pivoting']);
  const { precision, rows, cols } = given;
  const steps = Math.min(rows, cols);
  const inner = readFlag('qr', 'full', options?.full, false) ? rows : steps;
  const pivots = readFlag('qr', 'pivoting', options?.pivoting, false) ? new Int32Array(cols) : null;
  const packed = ownCopy(given);
  const tau = zeroView(precision, steps, 1);
  staged([], [packed, tau.column(0)], (work, scalars) => {
    const scaling = scaleIntoRange(work, rangeForSums(precision));
    if (!(scaling.norm < Infinity)) checkFinite('qr', 'a', given);
    if (pivots) factorPivotedQR(work, pivots, scalars);
    else factorQR(work, scalars);
    scaling.undo(work, upperOf(work));
    if (scaling.factor < 1 || scaling.norm === Infinity) checkResult('qr', work);
  });

  const solveTall = solverOf('qr.solve', {
    precision,
    rows,
    zeroPivot: firstZero(packed.diagonal()),
    rcond: once(() => scaledRcond(packed.rowRange(0, cols))),
    advice: 'For dependent columns, use lstsq.',
    solve(b) {
      const factors = inPrecision(packed, b.precision);
      staged([factors, inPrecision(tau, b.precision).column(0)], [b], (v, scalars, c) => {
        applyReflectors(v, scalars, c, true);
        solveTriangular(upper(v.rowRange(0, cols)), c.rowRange(0, cols));
      });
      const x = ownCopy(b.rowRange(0, cols));
      if (pivots) permuteLikePivots(x.transpose(), pivots, true);
      return x;
    },
  });
  function solve(b: unknown, solveOptions?: SolveOptions): unknown {
    if (rows >= cols) return solveTall(b, solveOptions);
    throw new ShapeError(
      'qr.solve',
      `a is ${shapeText(packed)}, wider than tall. For the least solution, use lstsq.`,
    );
  }

  return withLazyFields(
    { solve },
    {
      q() {
        const q = zeroView(precision, rows, inner);
        copy(packed.colRange(0, steps), q.colRange(0, steps));
        staged([tau.column(0)], [q], (scalars, work) => generateReflectorProduct(work, scalars));
        return toMatrix(q);
      },
      r: () => toMatrix(bandCopy(packed.rowRange(0, inner), upperOf(packed))),
      permutation: () => Array.from({ length: cols }, (_, j) => (pivots ? pivots[j] - 1 : j)),
    },
  );
}
