/** Householder QR, and LQ, QL and RQ as QR of another view. Every rank holds all of τ. */
import { type Scalar, Vector } from '@mathkern/core/internal';
import { type Factorization, isBackward, isByRows } from '@mathkern/lapack/internal';
import type { Distributed } from '../layout/matrix.js';
import { redistribute } from '../layout/redistribute.js';
import { fill, fillDiagonal } from '../pblas/elementwise.js';
import {
  applyBlock,
  type Blocking,
  type BlockReflector,
  blockOf,
  fullVectors,
  panelCopy,
  reflectOntoFirst,
  singleReflector,
  stepsOf,
} from './reflectors.js';

/** The view on which a factorization is QR. Its product of reflectors is Q, or by rows Qᴴ. */
export function viewAsQR(kind: Factorization, a: Distributed): Distributed {
  const columns = isByRows(kind) ? a.adjoint() : a;
  return isBackward(kind) ? columns.reverse() : columns;
}

/** The block of the reflectors [from, to), whose tails lie below the diagonal. */
async function storedBlock(
  a: Distributed,
  tau: Vector,
  from: number,
  to: number,
): Promise<BlockReflector> {
  return blockOf(
    await fullVectors(a.block(from, from, a.rows - from, to - from)),
    tau.slice(from, to),
  );
}

/** One step of QR: reflects the first column onto its first element, and updates the others. */
export async function eliminateFirstColumn(a: Distributed): Promise<Scalar> {
  const tau = await reflectOntoFirst(a.column(0));
  if (a.cols > 1)
    await applyBlock(singleReflector(await fullVectors(a.column(0)), tau), a.colRange(1), true);
  return tau;
}

/**
 * Overwrites A with R and the reflectors, and gives their τ. Every process column factors its own
 * copy of a panel, so that the panel crosses the grid once.
 */
export async function factorQR(a: Distributed, blocking: Blocking = 'blocked'): Promise<Vector> {
  const tau = Vector.zeros(a.precision, Math.min(a.rows, a.cols));
  for (const { from, to } of stepsOf(a.colAxis, tau.length, blocking)) {
    const place = a.block(from, from, a.rows - from, to - from);
    const panel = await panelCopy(place);
    for (let j = 0; j < panel.cols; j++)
      tau.set(from + j, await eliminateFirstColumn(panel.block(j, j)));
    await redistribute(panel, place);
    if (to < a.cols)
      await applyBlock(
        await storedBlock(panel, tau.slice(from), 0, panel.cols),
        a.block(from, to),
        true,
      );
  }
  return tau;
}

/** C ← Q·C or Qᴴ·C, where Q = H₀·H₁⋯ is stored as by `factorQR`. */
export async function applyReflectors(
  stored: Distributed,
  tau: Vector,
  c: Distributed,
  isAdjoint = false,
  blocking: Blocking = 'blocked',
): Promise<void> {
  if (c.size === 0) return;
  const steps = stepsOf(stored.colAxis, tau.length, blocking);
  for (const { from, to } of isAdjoint ? steps : steps.reverse()) {
    await applyBlock(await storedBlock(stored, tau, from, to), c.rowRange(from), isAdjoint);
  }
}

/** The same for reflectors that begin a row below the diagonal, as a similarity leaves them. */
export async function applyLoweredReflectors(
  stored: Distributed,
  tau: Vector,
  c: Distributed,
  isAdjoint = false,
): Promise<void> {
  if (c.rows > 1)
    await applyReflectors(stored.rowRange(1), tau.slice(0, c.rows - 1), c.rowRange(1), isAdjoint);
}

/** C ← Q·C or Qᴴ·C with the Q of a factorization, given τ in the order of `viewAsQR`. */
export function multiplyByQ(
  kind: Factorization,
  factors: Distributed,
  tau: Vector,
  c: Distributed,
  isAdjoint: boolean,
  blocking?: Blocking,
): Promise<void> {
  const target = isBackward(kind) ? c.reverseRows() : c;
  return applyReflectors(
    viewAsQR(kind, factors),
    tau,
    target,
    isAdjoint !== isByRows(kind),
    blocking,
  );
}

/** Overwrites A, which holds the reflectors and is not wide, with the leading columns of Q. */
export async function generateQ(a: Distributed, tau: Vector, blocking: Blocking): Promise<void> {
  const setUnitColumns = (from: number, to: number): void => {
    fill(a.colRange(from, to), 0);
    fillDiagonal(a.block(from, from, to - from, to - from), 1);
  };
  setUnitColumns(tau.length, a.cols);
  for (const { from, to } of stepsOf(a.colAxis, tau.length, blocking).reverse()) {
    const block = await storedBlock(a, tau, from, to);
    setUnitColumns(from, to);
    await applyBlock(block, a.block(from, from));
  }
}
