/** Householder reduction of a matrix that is not wide to real upper bidiagonal form: Qᴴ·A·P = B. */
import { type Scalar, Vector } from '@mathkern/core/internal';
import type { BidiagonalScalars } from '@mathkern/lapack/internal';
import type { Distributed } from '../layout/matrix.js';
import { redistribute } from '../layout/redistribute.js';
import { type Blocking, reflectOntoFirst, stepsOf } from '../orthogonal/reflectors.js';
import { addTimesVector, Delayed } from './delayed.js';

/** Clears the first column. Its vector joins L, and the vector's product with the matrix joins R. */
async function reflectFirstColumn(matrix: Delayed, known: number): Promise<Scalar> {
  const v = await matrix.loadFirstColumn(known);
  const tau = await reflectOntoFirst(v);
  await redistribute(v, matrix.a.column(0));
  v.set(0, 0, 1);
  const rest = matrix.from(0, 1).adjoint();
  await addTimesVector(tau, rest.a, v, rest.l.column(known));
  await rest.subtractDelayed(known, tau, v, rest.l.column(known));
  return tau;
}

export const bidiagonalScalars = (
  { precision }: Distributed,
  count: number,
): BidiagonalScalars => ({
  left: Vector.zeros(precision, count),
  right: Vector.zeros(precision, count),
});

/**
 * Reduces the first rows and columns, one for each τ, and leaves the update of the rest to the
 * result. Columns 2j and 2j + 1 of its panels come from the reflectors j of Q and of P.
 */
export async function bidiagonalizePanel(
  a: Distributed,
  { left, right }: BidiagonalScalars,
): Promise<Delayed> {
  const delayed = Delayed.of(a, 2 * left.length);
  for (let j = 0; j < left.length; j++) {
    left.set(j, await reflectFirstColumn(delayed.from(j, j), 2 * j));
    if (j + 1 < a.cols)
      right.set(j, await reflectFirstColumn(delayed.from(j, j + 1).adjoint(), 2 * j + 1));
  }
  return delayed;
}

/** Overwrites A with B, the reflectors of Q below it, and those of P, conjugated, to its right. */
export async function bidiagonalize(
  a: Distributed,
  blocking: Blocking = 'blocked',
): Promise<BidiagonalScalars> {
  const { left, right } = bidiagonalScalars(a, a.cols);
  for (const { from, to } of stepsOf(a.colAxis, a.cols, blocking)) {
    const scalars = { left: left.slice(from, to), right: right.slice(from, to) };
    const delayed = await bidiagonalizePanel(a.block(from, from), scalars);
    delayed.from(to - from, to - from).settle();
  }
  return { left, right };
}
