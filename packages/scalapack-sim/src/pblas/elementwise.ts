/** Element by element, on matrices and vectors in any layouts, inside `band` if one is given. */

import type { Band } from '@mathkern/blas/internal';
import * as blas from '@mathkern/blas/internal';
import { isZero, type Matrix, type Scalar } from '@mathkern/core/internal';
import type { Distributed } from '../layout/matrix.js';
import { diagonalRuns, piecesOf } from '../layout/pieces.js';
import { laidOut, redistribute } from '../layout/redistribute.js';

export function fill(a: Distributed, value: Scalar, band?: Band): void {
  for (const piece of piecesOf(a, band)) blas.fill(piece.block, value, piece.band);
}

export function fillDiagonal(a: Distributed, value: Scalar): void {
  for (const { elements } of diagonalRuns(a)) blas.fill(elements, value);
}

export function scale(alpha: Scalar, a: Distributed, band?: Band): void {
  for (const piece of piecesOf(a, band)) blas.scale(alpha, piece.block, piece.band);
}

/** A ← β·A, where β = 0 overwrites A without reading it. */
export function scaleOrClear(beta: Scalar, a: Distributed, band?: Band): void {
  for (const piece of piecesOf(a, band)) blas.scaleOrClear(beta, piece.block, piece.band);
}

export function clearImaginaryDiagonal(a: Distributed): void {
  if (a.precision.isComplex)
    for (const { elements } of diagonalRuns(a)) blas.fill(elements.part(1), 0);
}

/** Brings x to the layout of y, and visits their local blocks in pairs. */
async function pairUp(
  x: Distributed,
  y: Distributed,
  band: Band | undefined,
  visit: (x: Matrix, y: Matrix, band?: Band) => void,
): Promise<void> {
  const { local } = await laidOut(x, y.rowAxis, y.colAxis);
  for (const { block, top, left, band: inside } of piecesOf(y, band)) {
    visit(local.block(top, left, block.rows, block.cols), block, inside);
  }
}

export const copy = (from: Distributed, to: Distributed, band?: Band): Promise<void> =>
  band ? pairUp(from, to, band, blas.copy) : redistribute(from, to);

/** y ← α·x + β·y. If α is 0, x is not read; if β is 0, y is not. */
export async function addScaled(
  alpha: Scalar,
  x: Distributed,
  beta: Scalar,
  y: Distributed,
  band?: Band,
): Promise<void> {
  if (isZero(alpha)) return scaleOrClear(beta, y, band);
  y.grid.charge(y.precision, y.local.size);
  await pairUp(x, y, band, (from, to, inside) => {
    blas.scaleOrClear(beta, to, inside);
    blas.addScaled(alpha, from, to, inside);
  });
}

export async function swap(x: Distributed, y: Distributed): Promise<void> {
  const held = await laidOut(x, y.rowAxis, y.colAxis);
  await redistribute(y, x);
  blas.copy(held.local, y.local);
}
