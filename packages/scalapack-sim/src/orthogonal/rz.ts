/**
 * An upper trapezoid as (R 0)·Z, where Z = Z₀·Z₁⋯ and Zᵢ = I − τᵢ·v·vᴴ. Each v is a 1 at position i,
 * zeros, and a tail at the end, which is stored in row i of the columns that it cleared.
 */
import * as blas from '@mathkern/blas/internal';
import { conj, Vector } from '@mathkern/core/internal';
import type { Distributed } from '../layout/matrix.js';
import { elementOf } from '../layout/redistribute.js';
import {
  applyBlock,
  type Blocking,
  type BlockReflector,
  blockOf,
  makeReflector,
  panelCopy,
  stepsOf,
} from './reflectors.js';

/** The product of the reflectors whose tails are these rows. */
export async function blockOfZ(tails: Distributed, tau: Vector): Promise<BlockReflector> {
  return { ...(await blockOf(await panelCopy(tails.transpose()), tau)), isTails: true };
}

/** C ← Z·C, or Zᴴ·C. */
export async function multiplyByZ(
  tails: Distributed,
  tau: Vector,
  c: Distributed,
  isAdjoint: boolean,
): Promise<void> {
  const steps = tails.rowAxis.panels();
  for (const { from, to } of isAdjoint ? steps : steps.reverse()) {
    await applyBlock(
      await blockOfZ(tails.rowRange(from, to), tau.slice(from, to)),
      c.rowRange(from),
      isAdjoint,
    );
  }
}

/** Clears the last `width` columns of A, which is not tall. They get the tails; τ is returned. */
export async function factorRZ(a: Distributed, width: number, blocking: Blocking): Promise<Vector> {
  const tau = Vector.zeros(a.precision, a.rows);
  if (a.rows === a.cols) return tau;
  for (const { from, to } of stepsOf(a.rowAxis, a.rows, blocking).reverse()) {
    const [rows, scalars] = [a.block(from, from, to - from), tau.slice(from, to)];
    const tails = rows.colRange(rows.cols - width);
    if (rows.rows > 1) {
      blas.copy(await factorRZ(rows, width, 'unblocked'), scalars);
    } else {
      blas.copy(tails.local.conjugate(), tails.local);
      const reflector = await makeReflector(conj(await elementOf(rows, 0, 0)), tails.row(0));
      rows.set(0, 0, reflector.beta);
      scalars.set(0, conj(reflector.tau));
    }
    if (from > 0)
      await applyBlock(await blockOfZ(tails, scalars), a.block(0, from, from).adjoint());
  }
  return tau;
}
