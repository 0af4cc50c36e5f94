/** The direct exchange of neighbouring diagonal blocks (Kågström, 1993), tried on a copy first. */
import { copy, fill, scratchCopy } from '@mathkern/blas/internal';
import {
  abs,
  div,
  isZero,
  type Matrix,
  scratchMatrix,
  uninitializedVector,
  withScratch,
} from '@mathkern/core/internal';
import { applyReflectors, applyReflectorsRight } from '../householder/product.js';
import { BlockMover } from '../nonsymmetric/schur/mover.js';
import { matrixNorm, maxAbs } from '../norms.js';
import { factorQR } from '../orthogonal/qr.js';
import {
  binaryUnit,
  bordersOf,
  type MatrixPair,
  multiplyInPlace,
  type Pencil,
  subpencil,
} from './pencil.js';
import { RotationWindow } from './rotation-window.js';
import { leadWithEigenvalue, normalizeDiagonal, standardizeBlockAt } from './standard-form.js';
import { decouple } from './sylvester.js';

/** An exchange may drop elements of so many ulps of the two blocks' norm. */
const TOLERATED_ULPS = 20;

interface Trial extends Pencil {
  readonly q: Matrix;
  readonly z: Matrix;
}

/** A copy in scratch memory, with Q = Z = I. What a Schur form has as zeros is not read. */
function trialOf({ a, b }: MatrixPair, first: number): Trial {
  const [s, t, q, z] = [0, 1, 2, 3].map(() => scratchMatrix(a.precision, a.rows, a.rows));
  for (let j = 0; j < a.rows; j++) {
    q.set(j, j, 1);
    z.set(j, j, 1);
    for (let i = 0; i < (j < first ? first : a.rows); i++) s.set(i, j, a.get(i, j));
    for (let i = 0; i <= j; i++) t.set(i, j, b.get(i, j));
  }
  return { a: s, b: t, q, z };
}

const unitOf = (matrix: Matrix): number => binaryUnit(maxAbs(matrix));

/** Two single eigenvalues need one rotation on each side. */
function exchangeSingles(trial: Trial): void {
  const { a, b } = trial;
  const [aUnit, bUnit] = [unitOf(a), unitOf(b)];
  const [alpha, beta] = [div(a.get(1, 1), aUnit), div(b.get(1, 1), bUnit)];
  const size = binaryUnit(Math.max(abs(alpha), abs(beta)));
  const window = new RotationWindow(a, b, bordersOf(trial, 0, 2, []));
  const eigenvalue = { alpha: div(alpha, size), beta: div(beta, size) };
  leadWithEigenvalue(window, trial, eigenvalue, aUnit, bUnit);
  window.flush();
}

/** Multiplies by the orthogonal factor of `basis`, which is overwritten: rows if `isLeft`, else columns. */
function turnTowards(basis: Matrix, { a, b, q, z }: Trial, isLeft: boolean): void {
  const tau = uninitializedVector(basis.precision, basis.cols);
  factorQR(basis, tau);
  for (const matrix of [a, b]) {
    if (isLeft) applyReflectors(basis, tau, matrix, true);
    else applyReflectorsRight(basis, tau, matrix);
  }
  applyReflectorsRight(basis, tau, isLeft ? q : z);
}

/** Bases [R; −s·I] and [L; −s·I] of the second block's right and left deflating subspaces. */
function deflatingBases(blocks: MatrixPair, first: number): Matrix[] {
  const { c, f, scale } = decouple(blocks, first);
  return [c, f].map((top) => {
    const basis = scratchMatrix(top.precision, blocks.a.rows, top.cols);
    copy(top, basis.rowRange(0, first));
    fill(basis.rowRange(first).diagonal(), -scale);
    return basis;
  });
}

/** The size of what lies below the new leading block, in tolerances. */
function excessOf(trial: Trial, leading: number): number {
  const excess = (matrix: Matrix): number => {
    const { ulp, tiny } = matrix.precision;
    const dropped = matrixNorm('frobenius', matrix.block(leading, 0, undefined, leading));
    return dropped / (TOLERATED_ULPS * ulp * Math.max(matrixNorm('frobenius', matrix), tiny));
  };
  return Math.max(excess(trial.a), excess(trial.b));
}

/**
 * Z comes from the right subspace. The left one is spanned by the solution of the equation, and also
 * by the leading columns of B·Z or of A·Z: in rounding, any of them may be the only one that is good enough.
 */
function exchangeBlocks(blocks: MatrixPair, first: number): Trial | null {
  const second = blocks.a.rows - first;
  const [right, left] = deflatingBases(trialOf(blocks, first), first);
  let best: Trial | null = null;
  let leastExcess = 1;
  for (const source of [null, 'b', 'a'] as const) {
    const trial = trialOf(blocks, first);
    turnTowards(scratchCopy(right), trial, false);
    turnTowards(source ? scratchCopy(trial[source].colRange(0, second)) : left, trial, true);
    const excess = excessOf(trial, second);
    if (excess <= leastExcess) [best, leastExcess] = [trial, excess];
    if (excess <= 1 / 8) break;
  }
  return best;
}

/** Drops what is below the new blocks, and gives them their standard form. */
function restoreSchurForm(trial: Trial, leading: number): boolean {
  const order = trial.a.rows;
  for (const matrix of [trial.a, trial.b]) fill(matrix.block(leading, 0, undefined, leading), 0);
  for (const [from, to] of [
    [0, leading],
    [leading, order],
  ]) {
    if (to - from === 1) continue;
    const { a, b } = subpencil(trial, from, to);
    const window = new RotationWindow(a, b, bordersOf(trial, from, to));
    window.clearByRows(b, 1, 0);
    window.flush();
    if (!standardizeBlockAt(trial, from)) return false;
  }
  normalizeDiagonal(trial);
  return true;
}

/** A single eigenvalue that was exactly 0 or ∞ stays so, if that is within the tolerance. */
function keepExactZeros(before: MatrixPair, from: number, after: MatrixPair, to: number): void {
  for (const name of ['a', 'b'] as const) {
    if (!isZero(before[name].get(from, from))) continue;
    const matrix = after[name];
    if (abs(matrix.get(to, to)) <= TOLERATED_ULPS * matrix.precision.ulp * maxAbs(matrix))
      matrix.set(to, to, 0);
  }
}

/**
 * Exchanges the block of order `first` at `start` with the next, of order `second`.
 *
 * @returns false, with nothing changed, if the result would be too far from a Schur form
 */
export function swapPencilBlocks(
  pencil: Pencil,
  start: number,
  first: number,
  second: number,
): boolean {
  return withScratch(() => {
    const end = start + first + second;
    const blocks = subpencil(pencil, start, end);
    let trial: Trial | null;
    if (first + second === 2) {
      trial = trialOf(blocks, 1);
      exchangeSingles(trial);
      if (!(excessOf(trial, 1) <= 1)) return false;
    } else {
      trial = exchangeBlocks(blocks, first);
    }
    if (!trial || !restoreSchurForm(trial, second)) return false;
    if (first === 1) keepExactZeros(blocks, 0, trial, second);
    if (second === 1) keepExactZeros(blocks, first, trial, 0);

    copy(trial.a, blocks.a);
    copy(trial.b, blocks.b);
    const { left, right } = bordersOf(pencil, start, end);
    for (const matrix of left) multiplyInPlace(matrix, trial.q);
    for (const matrix of right) multiplyInPlace(matrix, trial.z);
    return true;
  });
}

export class PencilMover extends BlockMover {
  readonly t: Matrix;

  constructor(private readonly pencil: Pencil) {
    super();
    this.t = pencil.a;
  }

  swap(start: number, upper: number, lower: number): boolean {
    return swapPencilBlocks(this.pencil, start, upper, lower);
  }
}
