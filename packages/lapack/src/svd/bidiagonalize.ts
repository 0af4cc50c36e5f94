/** Householder reduction to real bidiagonal form: Qᴴ·A·P = B (Golub and Kahan, 1965). */
import { copy, fill, multiply, multiplyVector } from '@mathkern/blas/internal';
import {
  conj,
  type Matrix,
  neg,
  uninitializedMatrix,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { applyReflectors, generateReflectorProduct, setIdentity } from '../householder/product.js';
import { applyReflector, reflectOntoFirst } from '../householder/reflector.js';

const PANEL_WIDTH = 16;

/** Up to this many bytes a matrix is reduced one reflector at a time. */
const UNBLOCKED_BYTES = 128 * 1024;

/** The scalars of the reflectors of Q and of P, min(rows, cols) of each. */
export interface BidiagonalScalars {
  readonly left: Vector;
  readonly right: Vector;
}

/** A wide matrix is reduced as its adjoint, so that B is lower bidiagonal. */
export function asTall(a: Matrix, taus: BidiagonalScalars): [Matrix, BidiagonalScalars] {
  return a.rows >= a.cols ? [a, taus] : [a.adjoint(), { left: taus.right, right: taus.left }];
}

/** Clears column j below row i, and updates the columns after it. */
function reflectColumn(a: Matrix, i: number, j: number, taus: Vector): void {
  const column = a.column(j, i);
  const tau = reflectOntoFirst(column);
  taus.set(j, tau);
  applyReflector(column.slice(1), conj(tau), a.block(i, j + 1));
}

/** `bidiagonalize`, one reflector at a time. */
export function bidiagonalizeUnblocked(matrix: Matrix, scalars: BidiagonalScalars): void {
  const [a, { left, right }] = asTall(matrix, scalars);
  const adjoint = a.adjoint();
  for (let j = 0; j < a.cols; j++) {
    reflectColumn(a, j, j, left);
    if (j + 1 < a.cols) reflectColumn(adjoint, j + 1, j, right);
    else right.set(j, 0);
  }
}

/**
 * The matrix that a panel's reflectors have made of A is A − L·Rᴴ. Each reflector adds a column to
 * both factors: its vector to the one on its own side, and its product with the matrix to the other.
 */
export interface DelayedUpdate {
  readonly l: Matrix;
  readonly r: Matrix;
}

/** `reflectColumn` on A − L·Rᴴ, where the factors have `known` columns so far. */
function reflectDelayed(
  a: Matrix,
  { l, r }: DelayedUpdate,
  known: number,
  i: number,
  j: number,
  taus: Vector,
  spare: Vector,
): void {
  const earlier = l.block(i, 0, l.rows - i, known);
  const v = l.column(known, i);
  copy(a.column(j, i), v);
  multiplyVector(-1, earlier, r.row(j, 0, known).conjugate(), 1, v);
  const tau = reflectOntoFirst(v);
  taus.set(j, tau);
  copy(v, a.column(j, i));
  v.set(0, 1);

  const product = r.column(known, j + 1);
  const overlap = spare.slice(0, known);
  multiplyVector(tau, a.block(i, j + 1).adjoint(), v, 0, product);
  multiplyVector(1, earlier.adjoint(), v, 0, overlap);
  multiplyVector(neg(tau), r.block(j + 1, 0, product.length, known), overlap, 1, product);
}

/**
 * Reduces the first rows and columns of A, which is not wide, one for each τ, and leaves the rest
 * alone. Columns 2j and 2j + 1 of the update, in scratch memory, come from the reflectors j of Q and
 * P, and are defined from rows j and j + 1 on.
 */
export function bidiagonalizePanel(a: Matrix, { left, right }: BidiagonalScalars): DelayedUpdate {
  const width = left.length;
  const l = uninitializedMatrix(a.precision, a.rows, 2 * width);
  const r = uninitializedMatrix(a.precision, a.cols, 2 * width);
  const spare = uninitializedVector(a.precision, 2 * width);
  const adjoint = a.adjoint();
  for (let j = 0; j < width; j++) {
    reflectDelayed(a, { l, r }, 2 * j, j, j, left, spare);
    if (j + 1 < a.cols) reflectDelayed(adjoint, { l: r, r: l }, 2 * j + 1, j + 1, j, right, spare);
    else right.set(j, 0);
  }
  return { l, r };
}

/**
 * Overwrites A with B, which is upper bidiagonal unless A is wide, and around it the reflectors of Q
 * in columns and those of P, conjugated, in rows (Dongarra, Sorensen and Hammarling, 1989).
 */
export function bidiagonalize(matrix: Matrix, scalars: BidiagonalScalars): void {
  const [a, { left, right }] = asTall(matrix, scalars);
  for (let j = 0; j < a.cols; j += PANEL_WIDTH) {
    const rest = a.block(j, j);
    if (rest.cols <= 2 * PANEL_WIDTH || rest.size * a.precision.bytes <= UNBLOCKED_BYTES) {
      bidiagonalizeUnblocked(rest, { left: left.slice(j), right: right.slice(j) });
      return;
    }
    withScratch(() => {
      const part = (taus: Vector): Vector => taus.slice(j, j + PANEL_WIDTH);
      const { l, r } = bidiagonalizePanel(rest, { left: part(left), right: part(right) });
      const trailing = rest.block(PANEL_WIDTH, PANEL_WIDTH);
      multiply(-1, l.rowRange(PANEL_WIDTH), r.rowRange(PANEL_WIDTH).adjoint(), 1, trailing);
    });
  }
}

/** Copies the leading entries of B out of a reduced matrix. */
export function readBidiagonal(a: Matrix, d: Vector, e: Vector): void {
  const offDiagonal = a.diagonal(a.rows >= a.cols ? 1 : -1);
  const diagonal = a.diagonal();
  for (let i = 0; i < d.length; i++) d.set(i, diagonal.real(i));
  for (let i = 0; i < e.length; i++) e.set(i, offDiagonal.real(i));
}

/**
 * C ← F·C or Fᴴ·C for a factor F, which is Q with its reflectors in `stored`, or P with them in the
 * adjoint. Those that begin beside the diagonal are `lowered` by a row.
 */
export function applyBidiagonalFactor(
  stored: Matrix,
  taus: Vector,
  isLowered: boolean,
  c: Matrix,
  isAdjoint: boolean,
): void {
  if (c.size === 0) return;
  const top = isLowered ? 1 : 0;
  const count = Math.min(stored.cols, stored.rows - top);
  const reflectors = stored.block(top, 0, stored.rows - top, count);
  applyReflectors(reflectors, taus.slice(0, count), c.rowRange(top), isAdjoint);
}

/** Overwrites the reflectors of a factor with its leading columns, which are all if they are lowered. */
export function generateBidiagonalFactor(stored: Matrix, taus: Vector, isLowered: boolean): void {
  if (stored.size === 0) return;
  if (isLowered) {
    for (let j = stored.cols - 1; j > 0; j--)
      copy(stored.column(j - 1, j + 1), stored.column(j, j + 1));
    fill(stored.row(0), 0);
    setIdentity(stored.colRange(0, 1));
  }
  generateReflectorProduct(isLowered ? stored.block(1, 1) : stored, taus);
}
