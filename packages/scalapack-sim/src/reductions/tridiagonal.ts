/**
 * Reduces a Hermitian matrix, given by its lower triangle, to a real tridiagonal one: Qᴴ·A·Q = T
 * (Dongarra, Sorensen and Hammarling, 1989). T overwrites its place, and the reflectors lie below it.
 */
import { mul, re, Vector } from '@mathkern/core/internal';
import type { Distributed } from '../layout/matrix.js';
import { redistribute } from '../layout/redistribute.js';
import { LOWER, STRICTLY_UPPER } from '../layout/triangle.js';
import { type Blocking, reflectOntoFirst, stepsOf } from '../orthogonal/reflectors.js';
import { addScaled, clearImaginaryDiagonal } from '../pblas/elementwise.js';
import { dot } from '../pblas/reductions.js';
import { addTimesVector, Delayed } from './delayed.js';

/**
 * Reduces the first `width` columns. The others await A − V·Wᴴ − W·Vᴴ: the columns of the result's L
 * are v₀, w₀, v₁, w₁, …, defined below the diagonal.
 */
export async function tridiagonalizePanel(
  a: Distributed,
  width: number,
  tau: Vector,
): Promise<Delayed> {
  const delayed = Delayed.of(a, 2 * width);
  clearImaginaryDiagonal(a);
  for (let j = 0; j < width; j++) {
    const known = 2 * j;
    const column = await delayed.from(j, j).loadFirstColumn(known);
    clearImaginaryDiagonal(column);
    const v = column.rowRange(1);
    if (v.rows > 0) tau.set(j, await reflectOntoFirst(v));
    await redistribute(column, a.column(j, j));
    if (v.rows === 0) break;

    v.set(0, 0, 1);
    const [factor, rest] = [tau.get(j), delayed.from(j + 1, j + 1)];
    const w = rest.l.column(known + 1);
    await redistribute(v, rest.r.column(known + 1));
    await addTimesVector(factor, rest.a, rest.r.column(known + 1), w, LOWER);
    await addTimesVector(factor, rest.a.adjoint(), v, w, STRICTLY_UPPER);
    await rest.subtractDelayed(known, factor, rest.r.column(known + 1), w);
    await addScaled(-0.5 * re(mul(factor, await dot(w.conjugate(), v))), v, 1, w);
    await redistribute(w, rest.r.column(known));
  }
  return delayed;
}

/** Gives the n − 1 factors τ. */
export async function tridiagonalize(
  a: Distributed,
  blocking: Blocking = 'blocked',
): Promise<Vector> {
  const tau = Vector.zeros(a.precision, Math.max(0, a.rows - 1));
  for (const { from, to } of stepsOf(a.colAxis, a.cols, blocking)) {
    const width = to - from;
    const delayed = await tridiagonalizePanel(a.block(from, from), width, tau.slice(from));
    delayed.from(width, width).settle(LOWER);
  }
  return tau;
}
