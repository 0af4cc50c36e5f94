import { copy, multiply, scratchCopy, upperOf } from '@mathkern/blas/internal';
import {
  type Matrix,
  type Scalar,
  scratchMatrix,
  staged,
  withScratch,
} from '@mathkern/core/internal';
import { schurBand } from '../nonsymmetric/schur/blocks.js';
import { maxAbs } from '../norms.js';
import { rescale } from '../scaling.js';
import { powerOfTwoBelow } from '../small/shifted-solve.js';

/** The pencil A − λ·B. */
export interface MatrixPair {
  readonly a: Matrix;
  readonly b: Matrix;
}

/** A pencil under unitary equivalence. Every step keeps Q·A·Zᴴ and Q·B·Zᴴ as they were. */
export interface Pencil extends MatrixPair {
  readonly q: Matrix | null;
  readonly z: Matrix | null;
}

/** λ = α/β. It is infinite if β is 0, and undetermined, in a singular pencil, if α is 0 too. */
export interface EigenvalueRatio {
  readonly alpha: Scalar;
  readonly beta: Scalar;
}

/** What must follow when a diagonal block becomes Uᴴ·(A, B)·V: `left` times U, `right` times V. */
export interface Borders {
  readonly left: readonly Matrix[];
  readonly right: readonly Matrix[];
}

/** Rows and columns [from, to). */
export function subpencil({ a, b }: MatrixPair, from: number, to: number = a.rows): MatrixPair {
  const order = to - from;
  return { a: a.block(from, from, order, order), b: b.block(from, from, order, order) };
}

/**
 * The borders of the diagonal block [from, to) of a block triangular pencil.
 *
 * @param beside the matrices whose parts above the block and to its right are kept up to date
 */
export function bordersOf(
  { a, b, q, z }: Pencil,
  from: number,
  to: number,
  beside: readonly Matrix[] = [a, b],
): Borders {
  const left = beside.map((matrix) => matrix.block(from, to, to - from).adjoint());
  const right = beside.map((matrix) => matrix.block(0, from, from, to - from));
  if (q) left.push(q.colRange(from, to));
  if (z) right.push(z.colRange(from, to));
  return { left, right };
}

export const isFinitePair = ({ a, b }: MatrixPair): boolean =>
  Number.isFinite(maxAbs(a)) && Number.isFinite(maxAbs(b));

/** A power of two within a factor of two of `size`, or 1 for 0. Dividing by it is exact. */
export const binaryUnit = (size: number): number =>
  size === 0 ? 1 : powerOfTwoBelow(Math.min(size, 2 ** 1023));

/** Powers of two about as large as A and as B. */
export interface Units {
  readonly a: number;
  readonly b: number;
}

export const schurFormUnits = ({ a, b }: MatrixPair): Units => ({
  a: binaryUnit(maxAbs(a, schurBand(a))),
  b: binaryUnit(maxAbs(b, upperOf(b))),
});

/** A copy in scratch memory. What a Schur form has as zeros is not read. */
export function copySchurForm({ a, b }: MatrixPair): MatrixPair {
  const [s, t] = [a, b].map(({ precision, rows }) => scratchMatrix(precision, rows, rows));
  copy(a, s, schurBand(a));
  copy(b, t, upperOf(b));
  return { a: s, b: t };
}

/** The same, with each matrix divided by its unit. */
export function normalizedCopy(pair: MatrixPair): MatrixPair {
  const { a, b } = copySchurForm(pair);
  const units = schurFormUnits(pair);
  rescale(a, units.a, 1);
  rescale(b, units.b, 1);
  return { a, b };
}

/** X ← X·F for a square F. */
export function multiplyInPlace(x: Matrix, factor: Matrix): void {
  if (x.size > 0) withScratch(() => multiply(1, scratchCopy(x), factor, 0, x));
}

/** `staged` for the matrices of a pencil, all of them updated. */
export function stagedPencil<R>({ a, b, q, z }: Pencil, body: (pencil: Pencil) => R): R {
  return staged([], [a, b, q, z], (s, t, left, right) => body({ a: s, b: t, q: left, z: right }));
}
