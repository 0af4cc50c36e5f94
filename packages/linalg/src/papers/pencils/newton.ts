/**
 * Newton's method for an eigenpair of a Hermitian pencil (Tisseur, 2001). With xₛ = 1 held fixed, a step
 * solves M·δ = λ·B·x − A·x, where M is A − λ·B with −B·x as column s, and δₛ corrects λ.
 */
import {
  addScaled,
  copy,
  indexOfMaxAbs1,
  scale,
  solveTriangular,
  upper,
} from '@mathkern/blas/internal';
import { ArgumentError, div, type Scalar } from '@mathkern/core/internal';
import { maxAbs, rescale } from '@mathkern/lapack/internal';
import { ConvergenceError } from '../../errors.js';
import { toList } from '../../matrix/matrix.js';
import { isAllFinite, readSquare, readVector } from '../../operands.js';
import { checkOptions, readInteger } from '../../options.js';
import type { ElementOf, MatrixLike, Promoted, VectorLike } from '../../types.js';
import { inPrecision, type MatrixView, ownCopy, zeroView } from '../../views.js';
import { divideInPlace, product } from '../blocks.js';
import { readNumber, readReals } from '../checks.js';
import { reduceBand } from '../updating/reductions.js';
import { withRotatedColumns } from '../updating/updates.js';
import { backwardErrors, type HermitianPencil, readPencil, residuals } from './backward-error.js';

export interface RefinedEigenpair<T extends Scalar = number> {
  value: number;
  /** Its element that was largest at the start is 1. */
  vector: T[];
  /** ‖λ·B·x − A·x‖∞ / ((|λ|·‖B‖∞ + ‖A‖∞)·‖x‖∞). */
  backwardError: number;
  steps: number;
}

/** Gives M⁻¹·r, for the M of this λ whose column s is `column`. */
type NewtonSolver = (value: number, s: number, column: MatrixView, r: MatrixView) => MatrixView;

const USUAL_STEPS = 20;

const byFactoring =
  ({ a, b }: HermitianPencil): NewtonSolver =>
  (value, s, column, r) => {
    const m = ownCopy(a);
    addScaled(-value, b, m);
    copy(column, m.colRange(s, s + 1));
    return divideInPlace(r, m);
  };

/** Xᴴ·M·X is Λ − λ·I plus a matrix of rank one, whose QR factorization takes O(n²). */
const byDecomposition =
  ({ a, b }: HermitianPencil, values: Float64Array, x: MatrixView): NewtonSolver =>
  (value, s, column, r) => {
    const change = ownCopy(column);
    addScaled(-1, a.column(s), change.column(0));
    addScaled(value, b.column(s), change.column(0));
    const shifted = zeroView(x.precision, x.rows, x.rows);
    for (let i = 0; i < x.rows; i++) shifted.set(i, i, values[i] - value);

    // Folding the change onto the first row leaves a Hessenberg matrix beside it.
    const diagonal = {
      rows: x.rows,
      q: null,
      r: shifted,
      d: product(x.adjoint(), r),
      dropped: [0],
    };
    const folded = withRotatedColumns(diagonal, 0, product(x.adjoint(), change));
    const hessenberg = folded.r.colRange(1);
    addScaled(folded.r.get(0, 0), x.row(s), hessenberg.row(0));
    reduceBand(hessenberg, 1, 0, folded);
    solveTriangular(upper(hessenberg), folded.d);
    return product(x, folded.d);
  };

/** Steps until the backward error is u, or is as small as a residual can show and no longer halves. */
function iterate(
  pencil: HermitianPencil,
  start: number,
  x: MatrixView,
  solve: NewtonSolver,
  mostSteps: number,
): RefinedEigenpair<Scalar> | null {
  const { roundoff } = x.precision;
  const s = indexOfMaxAbs1(x.column(0));
  scale(div(1, x.get(s, 0)), x);
  x.set(s, 0, 1);
  let [value, best] = [start, null as RefinedEigenpair<Scalar> | null];
  for (let steps = 0; steps <= mostSteps && isAllFinite(x); steps++) {
    const [backwardError] = backwardErrors(pencil, [value], x);
    if (best && !(2 * backwardError <= best.backwardError)) break;
    if (backwardError <= (x.rows + 4) * roundoff)
      best = { value, vector: toList(x.column(0)), backwardError, steps };
    if (backwardError <= roundoff || steps === mostSteps) break;
    const correction = solve(value, s, product(pencil.b, x, -1), residuals(pencil, [value], x));
    value += correction.real(s, 0);
    correction.set(s, 0, 0);
    addScaled(1, correction, x);
  }
  return best;
}

/**
 * Refines an approximate eigenpair of A·x = λ·B·x until its backward error is at rounding level. From a
 * poor start it may reach another eigenpair.
 *
 * @param options.decomposition all eigenpairs, with Xᴴ·B·X = I: a step then takes O(n²) and not O(n³),
 * but fails more often
 * @param options.maxSteps 20
 */
export function refineEigenpair<A extends MatrixLike, B extends MatrixLike, V extends VectorLike>(
  a: A,
  b: B,
  value: number,
  vector: V,
  options?: {
    decomposition?: { values: ArrayLike<number>; vectors: MatrixLike };
    maxSteps?: number;
  },
): RefinedEigenpair<Promoted<Promoted<ElementOf<A>, ElementOf<B>>, ElementOf<V>>> {
  const routine = 'refineEigenpair';
  checkOptions(routine, options, ['decomposition', 'maxSteps']);
  const all = options?.decomposition;
  const n = readSquare(routine, 'a', a).rows;
  const start = readVector(routine, 'vector', vector, n);
  const basis =
    all === undefined ? [] : [readSquare(routine, 'decomposition.vectors', all?.vectors, n)];
  const pencil = readPencil(routine, a, b, start, ...basis);
  const { precision } = pencil.a;
  readNumber(routine, 'value', value);
  const mostSteps = readInteger(routine, 'maxSteps', options?.maxSteps ?? USUAL_STEPS);
  if (maxAbs(start) === 0) throw new ArgumentError(routine, 'vector', 'must not be zero');

  const solve = all
    ? byDecomposition(
        pencil,
        readReals(routine, 'decomposition.values', all.values, n),
        inPrecision(basis[0], precision),
      )
    : byFactoring(pencil);
  const x = ownCopy(start, precision);
  rescale(x, maxAbs(x), 1);
  const refined = iterate(pencil, value, x, solve, mostSteps);
  if (refined) return refined as never;
  throw new ConvergenceError(routine, `Newton's method did not converge in ${mostSteps} steps`);
}
