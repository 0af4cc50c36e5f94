/** The implicitly shifted QZ iteration (Moler and Stewart, 1973), wholly by rotations. */
import { fill, lowerOf } from '@mathkern/blas/internal';
import { abs, abs1, type Matrix, type Scalar, withScratch } from '@mathkern/core/internal';
import { belowSubdiagonal } from '../nonsymmetric/operands.js';
import { matrixNorm, maxAbs } from '../norms.js';
import { makeRotation } from '../rotations/givens.js';
import {
  binaryUnit,
  bordersOf,
  type MatrixPair,
  type Pencil,
  subpencil,
  type Units,
} from './pencil.js';
import { RotationWindow } from './rotation-window.js';
import { exceptionalShift, shiftedColumn, wilkinsonShift } from './shifts.js';
import { normalizeDiagonal, standardizeBlockAt } from './standard-form.js';

const SWEEPS_PER_EIGENVALUE = 30;

/** After so many sweeps without a deflation, the iteration has stalled. */
const PATIENCE = 10;

/** Brings in the bulge whose first column is `column`, and chases it off the bottom. */
function sweep(window: RotationWindow, { a }: MatrixPair, column: Scalar[]): void {
  const shifts = column.length - 1;
  let below = column[shifts];
  for (let i = shifts - 1; i >= 0; i--) {
    const { c, s, r } = makeRotation(column[i], below);
    window.rotateRows(i, c, s);
    window.restoreTriangle(i);
    below = r;
  }
  for (let j = 0; j < a.cols - 2; j++) {
    for (let i = Math.min(j + 1 + shifts, a.rows - 1); i > j + 1; i--) {
      window.clearByRows(a, i, j);
      window.restoreTriangle(i - 1);
    }
  }
}

/** Splits off the infinite eigenvalue of B(k, k) = 0: at the top if it is there, else at the bottom. */
function deflateInfinite(window: RotationWindow, { a, b }: MatrixPair, k: number): void {
  if (k === 0) {
    window.clearByRows(a, 1, 0);
    return;
  }
  for (let i = k + 1; i < a.rows; i++) {
    window.clearByRows(b, i, i);
    window.clearByColumns(a, i, i - 2);
  }
  window.clearByColumns(a, a.rows - 1, a.rows - 2);
}

/**
 * The first row of the unreduced block that ends before `end`. A subdiagonal element is negligible
 * beside its neighbours, which suits graded matrices, or if it is below `floor`.
 */
function unreducedStart(h: Matrix, from: number, end: number, floor: number): number {
  for (let k = end - 1; k > from; k--) {
    const neighbours = abs1(h.get(k, k)) / 2 + abs1(h.get(k - 1, k - 1)) / 2;
    if (abs1(h.get(k, k - 1)) <= Math.max(floor, 2 * h.precision.ulp * neighbours)) {
      h.set(k, k - 1, 0);
      return k;
    }
  }
  return from;
}

/** Zeroes the last diagonal element that is within `tolerance`, and gives its position or −1. */
function findInfinite(t: Matrix, tolerance: number): number {
  for (let k = t.rows - 1; k >= 0; k--) {
    if (abs(t.get(k, k)) <= tolerance) {
      t.set(k, k, 0);
      return k;
    }
  }
  return -1;
}

/** @returns where the converged rows begin, which on success is `from` */
function iterate(pencil: Pencil, from: number, to: number, beside: Matrix[]): number {
  const { a, b } = subpencil(pencil, from, to);
  const { ulp, tiny, huge, isComplex } = a.precision;
  const [aSize, bSize] = [maxAbs(a), maxAbs(b)];
  if (!Number.isFinite(aSize) || !Number.isFinite(bSize)) return to;
  const units: Units = { a: binaryUnit(aSize), b: binaryUnit(bSize) };
  const infiniteBelow = ulp * Math.min(matrixNorm('frobenius', b), huge);

  let sweepsLeft = SWEEPS_PER_EIGENVALUE * Math.max(10, a.rows);
  let [end, fruitless] = [to, 0];
  while (end > from) {
    // In a stall, settle for an error that is small beside the whole matrix.
    const floor = Math.max(
      tiny * Math.min(1, aSize / ulp),
      fruitless >= PATIENCE ? ulp * aSize : 0,
    );
    const start = unreducedStart(pencil.a, from, end, floor);
    const block = subpencil(pencil, start, end);
    const infinite = findInfinite(block.b, infiniteBelow);
    const order = end - start;
    if (order === 1) {
      [end, fruitless] = [start, 0];
    } else if (order === 2 && infinite < 0 && !isComplex) {
      if (!standardizeBlockAt(pencil, start, beside)) return end;
      // Two real eigenvalues are looked at again, one by one.
      if (block.a.real(1, 0) !== 0) [end, fruitless] = [start, 0];
    } else {
      if (infinite < 0 && sweepsLeft-- === 0) return end;
      withScratch(() => {
        const window = new RotationWindow(block.a, block.b, bordersOf(pencil, start, end, beside));
        if (infinite >= 0) {
          deflateInfinite(window, block, infinite);
        } else {
          const shift =
            ++fruitless % PATIENCE === 0
              ? exceptionalShift(block, units, fruitless / PATIENCE)
              : wilkinsonShift(block, units);
          sweep(window, block, shiftedColumn(block, units, shift));
        }
        window.flush();
      });
    }
  }
  return from;
}

/**
 * Brings a Hessenberg-triangular pencil, which is triangular outside rows and columns [from, to),
 * to generalized Schur form. Without `wantsForm` only the diagonal blocks are right, with the same bits.
 *
 * @returns 0, or the number of leading rows in which the iteration has not converged
 */
export function iterateQZ(pencil: Pencil, from: number, to: number, wantsForm: boolean): number {
  const { a, b } = pencil;
  fill(a, 0, belowSubdiagonal(a));
  fill(b, 0, lowerOf(b, true));
  const converged = iterate(pencil, from, to, wantsForm ? [a, b] : []);
  const unconverged = converged > from ? converged : 0;
  normalizeDiagonal(pencil, unconverged);
  return unconverged;
}
