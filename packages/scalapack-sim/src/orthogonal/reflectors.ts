/** Reflectors H = I − τ·v·vᴴ, and their products I − V·T·Vᴴ (Schreiber and Van Loan, 1989). */
import * as blas from '@mathkern/blas/internal';
import {
  abs,
  div,
  hypot,
  im,
  Matrix,
  mul,
  neg,
  re,
  type Scalar,
  sub,
  Vector,
} from '@mathkern/core/internal';
import type { Reflector } from '@mathkern/lapack/internal';
import type { Axis, Range } from '../layout/axis.js';
import type { Distributed } from '../layout/matrix.js';
import { elementOf, laidOut, rowsOn } from '../layout/redistribute.js';
import { STRICTLY_UPPER } from '../layout/triangle.js';
import { fill, fillDiagonal, scale } from '../pblas/elementwise.js';
import { norm2 } from '../pblas/reductions.js';

export interface BlockReflector {
  /** A panel with the vectors in full. */
  readonly v: Distributed;
  /** Upper triangular, on every rank. */
  readonly t: Matrix;
  /** Whether `v` is only the bottom of V, under an identity and any number of zero rows. */
  readonly isTails?: boolean;
}

/** Whether an algorithm takes a block of the layout in each step, or one row or column. */
export type Blocking = 'blocked' | 'unblocked';

export function stepsOf(axis: Axis, count: number, blocking: Blocking): Range[] {
  if (blocking === 'blocked') return axis.panels(count);
  return Array.from({ length: count }, (_, from) => ({ from, to: from + 1 }));
}

/** A copy of a few columns, in which each rank holds its rows entirely. */
export const panelCopy = (a: Distributed): Promise<Distributed> => laidOut(a, a.rowAxis, a.cols);

/** Finds H with Hᴴ·(α, x) = (β, 0) and β real, and overwrites x with the tail of v. */
export async function makeReflector(alpha: Scalar, x: Distributed): Promise<Reflector> {
  const { tiny, roundoff } = x.precision;
  let tail = await norm2(x);
  if (tail === 0 && im(alpha) === 0) return { beta: re(alpha), tau: 0 };
  const [size, least] = [hypot(abs(alpha), tail), tiny / roundoff];
  const factor = size < least ? 1 / roundoff ** 2 : size > 1 / least ? roundoff ** 2 : 1;
  if (factor !== 1) {
    scale(factor, x);
    tail = await norm2(x);
  }
  const first = mul(factor, alpha);
  const beta = (re(first) < 0 ? 1 : -1) * hypot(abs(first), tail);
  const gap = sub(first, beta);
  scale(div(1, gap), x);
  return { beta: beta / factor, tau: div(gap, -beta) };
}

/** `makeReflector` on a whole vector, which becomes (β, tail). Returns τ. */
export async function reflectOntoFirst(x: Distributed): Promise<Scalar> {
  const { beta, tau } = await makeReflector(await elementOf(x, 0, 0), x.rowRange(1));
  x.set(0, 0, beta);
  return tau;
}

/** A panel with the vectors whose tails lie below the diagonal of `stored`. */
export async function fullVectors(stored: Distributed): Promise<Distributed> {
  const v = await panelCopy(stored);
  fill(v, 0, STRICTLY_UPPER);
  fillDiagonal(v, 1);
  return v;
}

/** Given the first j columns of T and Vᴴ·vⱼ above the diagonal in the next, completes that one. */
export function extendFactor(t: Matrix, j: number, tau: Scalar): void {
  const column = t.column(j, 0, j);
  blas.scale(neg(tau), column);
  blas.multiplyTriangularVector(blas.upper(t.block(0, 0, j, j)), column);
  t.set(j, j, tau);
}

/** H₀·H₁⋯ for the vectors in a panel. Rows of an identity add nothing to T, so tails will do. */
export async function blockOf(v: Distributed, tau: Vector): Promise<BlockReflector> {
  const t = Matrix.zeros(v.precision, v.cols, v.cols);
  if (v.cols > 1) {
    blas.multiply(1, v.local.adjoint(), v.local, 0, t, blas.upperOf(t));
    v.grid.charge(v.precision, (v.local.size * v.cols) / 2);
    await v.rowAxis.team.sum(t);
  }
  for (let j = 0; j < v.cols; j++) extendFactor(t, j, tau.get(j));
  return { v, t };
}

/** I − τ·v·vᴴ as a block of one. */
export function singleReflector(v: Distributed, tau: Scalar): BlockReflector {
  const t = Vector.zeros(v.precision, 1);
  t.set(0, tau);
  return { v, t: t.asColumn() };
}

/** C ← H·C, or Hᴴ·C. For C·H, apply Hᴴ to `c.adjoint()`. */
export async function applyBlock(
  { v, t, isTails }: BlockReflector,
  c: Distributed,
  isAdjoint = false,
): Promise<void> {
  if (c.size === 0 || v.cols === 0) return;
  const bottom = c.rowRange(c.rows - v.rows);
  const top = isTails ? c.rowRange(0, v.cols) : null;
  const mine = await rowsOn(bottom.rowAxis, v);
  const w = Matrix.zeros(c.precision, v.cols, c.local.cols);
  top?.rowAxis.place(top.local, w);
  blas.multiply(1, mine.adjoint(), bottom.local, 1, w);
  await c.rowAxis.team.sum(w);
  blas.multiplyTriangular(isAdjoint ? blas.upper(t).adjoint() : blas.upper(t), w);
  blas.multiply(-1, mine, w, 1, bottom.local);
  if (top) blas.addScaled(-1, top.rowAxis.pick(w), top.local);
  c.grid.charge(c.precision, (2 * mine.rows + v.cols / 2) * w.size);
}
