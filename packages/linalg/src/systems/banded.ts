import { fill } from '@mathkern/blas/internal';
import { ArgumentError, describe, scratchMatrix } from '@mathkern/core/internal';
import { factorBandLU, factorsWithDiagonal, maxAbs, solveBandLU } from '@mathkern/lapack/internal';
import { LinAlgError, ShapeError } from '../errors.js';
import { toView } from '../matrix/sources.js';
import { checkFinite, readColumns, shapedLike } from '../operands.js';
import { checkOptions, readInteger } from '../options.js';
import type { ElementOf, MatrixLike, RightHandSide, Solution } from '../types.js';
import {
  commonPrecision,
  convertInto,
  type MatrixView,
  ownCopy,
  shapeText,
  withWorkspace,
} from '../views.js';
import { type System, solveGuarded } from './guarded.js';
import { readMinRcond, type SolveOptions } from './regularity.js';

const ROUTINE = 'solveBanded';

/** A copy of band storage, with zeros in the corners that stand for no element. */
function withoutCorners(diagonals: MatrixView, above: number): MatrixView {
  const stored = ownCopy(diagonals);
  const n = stored.cols;
  for (let row = 0; row < stored.rows; row++) {
    const unused = Math.min(n, Math.abs(row - above));
    fill(row < above ? stored.row(row, 0, unused) : stored.row(row, n - unused), 0);
  }
  return stored;
}

/**
 * The X of A·X = B for a band matrix A, in time and memory linear in its order.
 *
 * @param bandwidths how many diagonals A has below and above the main one
 * @param diagonals one in each row, the highest first, aligned by columns as in SciPy:
 * `diagonals[above + i - j][j]` is aᵢⱼ. The unused corners may hold any number.
 * @throws {SingularMatrixError} as `solve` does
 */
export function solveBanded<A extends MatrixLike, B extends RightHandSide>(
  bandwidths: readonly [below: number, above: number],
  diagonals: A,
  b: B,
  options?: SolveOptions,
): Solution<ElementOf<A>, B>;
export function solveBanded(
  bandwidths: unknown,
  diagonals: unknown,
  b: unknown,
  options?: SolveOptions,
): unknown {
  if (!Array.isArray(bandwidths) || bandwidths.length !== 2)
    throw new ArgumentError(
      ROUTINE,
      'bandwidths',
      `must be [below, above], but is ${describe(bandwidths)}`,
    );
  const below = readInteger(ROUTINE, 'bandwidths[0]', bandwidths[0]);
  const above = readInteger(ROUTINE, 'bandwidths[1]', bandwidths[1]);
  const given = toView(ROUTINE, 'diagonals', diagonals);
  if (given.rows !== below + above + 1) {
    throw new ShapeError(
      ROUTINE,
      `diagonals must have ${below} + ${above} + 1 rows, but is ${shapeText(given)}`,
    );
  }
  const n = given.cols;
  const sides = readColumns(ROUTINE, 'b', b, n);
  checkOptions(ROUTINE, options, ['minRcond']);
  const precision = commonPrecision(given.precision, sides.view.precision);
  const minRcond = readMinRcond(ROUTINE, options, precision.ulp);

  // Row exchanges widen U by the lower bandwidth.
  const widened = { below, above: below + above };
  const system: System = {
    precision,
    band: { below, above },
    load() {
      const storage = scratchMatrix(precision, below + given.rows, n);
      convertInto(given, storage.rowRange(below));
      return storage.asBand(widened.above);
    },
    checkFinite: () => checkFinite(ROUTINE, 'diagonals', withoutCorners(given, above)),
    factor(work, norm) {
      const pivots = new Int32Array(n);
      factorBandLU(work, { below, above }, pivots);
      if (!(maxAbs(work, { below: 0, above: widened.above }) <= norm / Math.sqrt(precision.ulp)))
        throw new LinAlgError(
          ROUTINE,
          'the factors have grown too large to be accurate. Use solve.',
        );
      return factorsWithDiagonal(work.diagonal(), (operation, x) =>
        solveBandLU(operation, work, widened, pivots, x),
      );
    },
  };
  return withWorkspace(precision, n, below + given.rows + sides.view.cols, () =>
    shapedLike(sides, ownCopy(solveGuarded(ROUTINE, system, sides.view, minRcond))),
  );
}
