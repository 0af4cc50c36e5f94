/**
 * The diagonal blocks of a generalized Schur form. B has a real, non-negative diagonal. A real 2×2
 * block holds a conjugate pair of eigenvalues, and its part of B is diagonal.
 */
import { scale } from '@mathkern/blas/internal';
import {
  abs,
  complex,
  conj,
  div,
  hypot,
  im,
  type Matrix,
  mul,
  re,
  type Scalar,
  sub,
  withScratch,
} from '@mathkern/core/internal';
import { blockOrderAt, isPairAt, schurBlocks } from '../nonsymmetric/schur/blocks.js';
import { phaseOf } from '../phase.js';
import { triangularSvd2x2 } from '../small/triangular-svd-2x2.js';
import { eigenvalueRatios2x2, eigenvalues2x2 } from './eigenvalues-2x2.js';
import {
  type Borders,
  binaryUnit,
  bordersOf,
  type EigenvalueRatio,
  type MatrixPair,
  type Pencil,
  subpencil,
} from './pencil.js';
import { RotationWindow } from './rotation-window.js';

/** One QZ step with an exact shift splits a block, unless the shift was ill-conditioned. */
const MAX_SPLITTING_STEPS = 8;

const sizeOf = (m: Matrix): number =>
  Math.max(abs(m.get(0, 0)), abs(m.get(0, 1)), abs(m.get(1, 0)), abs(m.get(1, 1)));

/**
 * Rotates a 2×2 pencil so that α/β, an eigenvalue of (A/aUnit, B/bUnit), comes first: its
 * eigenvector becomes the first column of Z, which makes the first columns of A and B parallel.
 * B is left triangular.
 *
 * @returns whether A is triangular too, as it is if the eigenvalue was accurate
 */
export function leadWithEigenvalue(
  window: RotationWindow,
  { a, b }: MatrixPair,
  { alpha, beta }: EigenvalueRatio,
  aUnit: number,
  bUnit: number,
): boolean {
  const shifted = (i: number, j: number): Scalar =>
    sub(mul(beta, div(a.get(i, j), aUnit)), mul(alpha, div(b.get(i, j), bUnit)));
  const rowSize = (i: number): number => hypot(abs(shifted(i, 0)), abs(shifted(i, 1)));
  const row = rowSize(0) >= rowSize(1) ? 0 : 1;
  window.rotateColumnsToClear(0, shifted(row, 0), shifted(row, 1));

  const columnSize = (m: Matrix, unit: number): number =>
    hypot(abs(m.get(0, 0)) / unit, abs(m.get(1, 0)) / unit);
  const [guide, other] = columnSize(a, aUnit) > columnSize(b, bUnit) ? [a, b] : [b, a];
  window.clearByRows(guide, 1, 0);
  const isSplit = abs(other.get(1, 0)) <= 4 * a.precision.ulp * sizeOf(other);
  if (isSplit) other.set(1, 0, 0);
  else if (other === b) window.clearByRows(b, 1, 0);
  return isSplit;
}

function diagonalizeTriangle(window: RotationWindow, b: Matrix): void {
  const svd = triangularSvd2x2(b.real(0, 0), b.real(0, 1), b.real(1, 1));
  const sign = svd.larger < 0 ? -1 : 1;
  window.rotateRows(0, svd.cosLeft, svd.sinLeft);
  window.rotateColumns(0, sign * svd.cosRight, sign * svd.sinRight);
  b.set(0, 0, sign * svd.larger);
  b.set(1, 1, sign * svd.smaller);
  b.set(0, 1, 0);
  b.set(1, 0, 0);
}

/** @returns whether the block is now triangular, or standard but for a sign */
function standardizingStep(window: RotationWindow, block: MatrixPair): boolean {
  const { a, b } = block;
  const { ulp } = a.precision;
  if (a.real(1, 0) === 0) return true;
  for (const i of [0, 1]) {
    if (!(Math.abs(b.real(i, i)) <= ulp * sizeOf(b))) continue;
    b.set(i, i, 0);
    if (i === 0) window.clearByRows(a, 1, 0);
    else window.clearByColumns(a, 1, 0);
    return true;
  }
  const { far, imaginary, aUnit, bUnit } = eigenvalues2x2(block);
  if (imaginary === 0) {
    const beta = 1 / binaryUnit(Math.max(1, Math.abs(far)));
    return leadWithEigenvalue(window, block, { alpha: far * beta, beta }, aUnit, bUnit);
  }
  if (b.real(0, 1) === 0 && b.real(0, 0) >= Math.abs(b.real(1, 1))) return true;
  // Rounding can make the pair real, so the next step looks again.
  diagonalizeTriangle(window, b);
  return false;
}

/**
 * By rotations, makes a real 2×2 pencil with triangular B triangular if its eigenvalues are real,
 * and otherwise makes B diagonal with b₁₁ ≥ |b₂₂|.
 *
 * @returns false if that failed, as it does for NaN
 */
export function standardize2x2(block: MatrixPair, borders: Borders): boolean {
  return withScratch(() => {
    const window = new RotationWindow(block.a, block.b, borders);
    let isDone = false;
    for (let step = 0; step < MAX_SPLITTING_STEPS && !isDone; step++)
      isDone = standardizingStep(window, block);
    window.flush();
    return isDone;
  });
}

/** Scales columns [from, to) of a Schur form so that B's diagonal is real and non-negative. */
export function normalizeDiagonal({ a, b, z }: Pencil, from = 0, to: number = a.rows): void {
  for (let j = from; j < to; j++) {
    const pivot = b.get(j, j);
    if (im(pivot) === 0 && !(re(pivot) < 0)) continue;
    const phase = conj(phaseOf(pivot));
    scale(phase, a.column(j, 0, j + blockOrderAt(a, j)));
    scale(phase, b.column(j, 0, j));
    b.set(j, j, abs(pivot));
    if (z) scale(phase, z.column(j));
  }
}

/** Standardizes the 2×2 block at k of a block triangular pencil, but for signs. */
export function standardizeBlockAt(pencil: Pencil, k: number, beside?: Matrix[]): boolean {
  return standardize2x2(subpencil(pencil, k, k + 2), bordersOf(pencil, k, k + 2, beside));
}

/** The eigenvalue of a diagonal block; of a conjugate pair, that with positive imaginary part. */
export function pencilEigenvalueAt(pair: MatrixPair, start: number): EigenvalueRatio {
  if (isPairAt(pair.a, start)) return eigenvalueRatios2x2(subpencil(pair, start, start + 2))[0];
  return { alpha: pair.a.get(start, start), beta: pair.b.get(start, start) };
}

/**
 * The eigenvalues of a Schur form, with NaN for the `unconverged` leading ones. Of a pair, that in
 * the upper half plane comes first.
 */
export function pencilEigenvalues(pair: MatrixPair, unconverged = 0): EigenvalueRatio[] {
  const converged = subpencil(pair, unconverged);
  const found = schurBlocks(converged.a).flatMap(({ from, to }) =>
    to - from === 1
      ? pencilEigenvalueAt(converged, from)
      : eigenvalueRatios2x2(subpencil(converged, from, to)),
  );
  const unknown = { alpha: complex(Number.NaN, Number.NaN), beta: Number.NaN };
  return [...Array.from({ length: unconverged }, () => unknown), ...found];
}
