/** The partial factorization of one dense front. */
import {
  addSymmetricRankK,
  alignedHalf,
  lower,
  lowerOf,
  mirror,
  multiply,
  solveTriangular,
  solveTriangularRight,
  unitLower,
} from '@mathkern/blas/internal';
import {
  type Matrix,
  taskCount,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { factorCholesky } from '@mathkern/lapack/internal';
import { eliminateGeneral, eliminateSymmetric, multiplyByPivots } from '../generated/pivoting.js';
import { mirrorSign, type Rules } from './rules.js';

/** New columns that a kernel searches for pivots at one time. */
const WINDOW = 16;

/** Elements that are worth another thread, in a single pass over them. */
const ELEMENTS_PER_TASK = 8000;

export const tasksFor = (elements: number): number => taskCount(elements, ELEMENTS_PER_TASK);

export interface Front {
  readonly matrix: Matrix;
  /** The leading rows and columns that are fully summed, and so may be eliminated. */
  readonly candidates: number;
  /** The rows and columns of the whole matrix. They are one vector if it is symmetric. */
  readonly rowLabels: Vector;
  readonly colLabels: Vector;
  /** The `PivotKind` of each pivot. */
  readonly kinds: Vector;
}

/** Applies the pivots [from, done) to the columns [left, right). */
function update(
  { matrix, kinds }: Front,
  rules: Rules,
  from: number,
  done: number,
  left: number,
  right: number,
): void {
  if (from === done || left === right) return;
  const [l, target] = [matrix.colRange(from, done), matrix.colRange(left, right)];
  if (rules.method === 'lu') {
    const u = target.rowRange(from, done);
    solveTriangular(unitLower(l.rowRange(from, done)), u);
    multiply(-1, l.rowRange(done), u, 1, target.rowRange(done));
    return;
  }
  withScratch(() => {
    const [top, square] = [l.rowRange(left, right), target.rowRange(left, right)];
    const scaled = uninitializedMatrix(matrix.precision, top.rows, top.cols);
    multiplyByPivots(
      tasksFor(top.size),
      top,
      l.rowRange(from, done),
      kinds.slice(from, done),
      mirrorSign(rules),
      scaled,
    );
    const u = mirror(rules.symmetry, scaled);
    multiply(-1, top, u, 1, square, lowerOf(square));
    multiply(-1, l.rowRange(right), u, 1, target.rowRange(right));
  });
}

/**
 * Eliminates what it can of the columns [from, to), by halving, and gives the end of the pivots.
 * The columns before `fresh` have failed already: they ride along and are tried again.
 */
function eliminateColumns(
  front: Front,
  rules: Rules,
  from: number,
  fresh: number,
  to: number,
): number {
  if (to - fresh > WINDOW) {
    const middle = fresh + alignedHalf(to - fresh);
    const done = eliminateColumns(front, rules, from, fresh, middle);
    update(front, rules, from, done, middle, to);
    return eliminateColumns(front, rules, done, middle, to);
  }
  const { matrix, kinds, rowLabels, colLabels, candidates } = front;
  const window = [matrix, kinds, rowLabels, from, to, rules.threshold, rules.floor] as const;
  return (
    (rules.method === 'lu'
      ? eliminateGeneral(...window, colLabels, candidates)
      : eliminateSymmetric(...window, mirrorSign(rules))) | 0
  );
}

/**
 * Moves the pivots to the head of the front, leaves their factors there and their Schur complement
 * behind them, and gives their number. Cholesky's method stops at a pivot that is not positive.
 */
export function eliminateFront(front: Front, rules: Rules): number {
  const { matrix, candidates } = front;
  if (rules.method !== 'cholesky') {
    const done = eliminateColumns(front, rules, 0, 0, candidates);
    update(front, rules, 0, done, candidates, matrix.cols);
    return done;
  }
  const { a11, a21, a22 } = matrix.splitDiagonal(candidates);
  const failure = factorCholesky(a11);
  if (failure > 0) return failure - 1;
  solveTriangularRight(lower(a11).adjoint(), a21);
  addSymmetricRankK('hermitian', -1, a21, 1, a22);
  return candidates;
}
