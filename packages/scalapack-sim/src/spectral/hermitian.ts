/** The Hermitian eigenproblem. A is given by its lower triangle, which is destroyed. */
import { staged, type Vector } from '@mathkern/core/internal';
import {
  type EigenvalueRange,
  rangeForProducts,
  type Selection,
  type SymmetricTridiagonal,
  splitIntoBlocks,
  tridiagonalOf,
  tridiagonalQR,
} from '@mathkern/lapack/internal';
import type { Distributed } from '../layout/matrix.js';
import { redistribute, replicateDiagonal } from '../layout/redistribute.js';
import { LOWER } from '../layout/triangle.js';
import { applyLoweredReflectors } from '../orthogonal/qr.js';
import { clearImaginaryDiagonal, fill } from '../pblas/elementwise.js';
import { scaleIntoRange } from '../reductions/safe-range.js';
import { tridiagonalize } from '../reductions/tridiagonal.js';
import { bisectInShares } from './bisection.js';
import { findEigenvectors } from './inverse-iteration.js';
import { identityByRows } from './slabs.js';

/** The tridiagonal form of `factor`·A, on every rank; null if A is not finite. */
async function reduce(
  a: Distributed,
): Promise<{ t: SymmetricTridiagonal; tau: Vector; factor: number } | null> {
  clearImaginaryDiagonal(a);
  const { norm, factor } = await scaleIntoRange(a, rangeForProducts(a.precision), LOWER);
  if (!Number.isFinite(norm)) return null;
  const tau = await tridiagonalize(a);
  return {
    t: tridiagonalOf(await replicateDiagonal(a), await replicateDiagonal(a, -1)),
    tau,
    factor,
  };
}

/**
 * All eigenvalues, ascending, and the vectors if there is a Z. Every rank runs the same QR iteration,
 * and rotates its own rows.
 *
 * @returns the number of off-diagonal elements that did not vanish; 1, with NaN, if A is not finite
 */
export async function allEigenpairs(
  a: Distributed,
  w: Vector,
  z: Distributed | null,
): Promise<number> {
  const reduced = await reduce(a);
  if (!reduced) {
    w.values().fill(Number.NaN);
    if (z) fill(z, Number.NaN);
    return 1;
  }
  const { t, tau, factor } = reduced;
  const vectors = z && identityByRows(a.precision, a.grid, a.rows);
  const info = staged([], [vectors?.local ?? null], (rows) => tridiagonalQR(t, rows));
  // About 1.5·n² rotations, each of 3 multiply-adds for a row and 10 for T.
  a.grid.charge(t.precision, 1.5 * a.size * (10 + 3 * (vectors?.local.rows ?? 0)));
  w.values().set(t.d.map((value) => value / factor));
  if (z && vectors) {
    await redistribute(vectors, z);
    await applyLoweredReflectors(a, tau, z);
  }
  return info;
}

export interface ChosenEigenpairs {
  readonly values: number[];
  /** The leading columns of Z that were filled: fewer than the values only if Z has no more. */
  readonly vectors: Distributed | null;
  /** The columns, from 1, that did not converge. */
  readonly failures: number[];
}

const scaledRange = (range: EigenvalueRange, factor: number): EigenvalueRange =>
  range.by === 'index'
    ? range
    : { by: 'value', low: range.low * factor, high: range.high * factor };

/** Chosen eigenvalues by bisection, and their vectors by inverse iteration; null if A is not finite. */
export async function chosenEigenpairs(
  a: Distributed,
  { range, tolerance }: Selection,
  closeness: number | undefined,
  z: Distributed | null,
): Promise<ChosenEigenpairs | null> {
  const reduced = await reduce(a);
  if (!reduced) return null;
  const { t, tau, factor } = reduced;
  const blocks = splitIntoBlocks(t);
  const found = await bisectInShares(a.grid, t, blocks, {
    range: scaledRange(range, factor),
    tolerance: tolerance * factor,
  });
  const ascending = found.toSorted((x, y) => x.value - y.value);
  const values = ascending.map(({ value }) => value / factor);
  if (!z) return { values, vectors: null, failures: [] };

  const fitting = new Set(ascending.slice(0, z.cols));
  const eigenvalues = found.filter((eigenvalue) => fitting.has(eigenvalue));
  const vectors = z.colRange(0, eigenvalues.length);
  const { failures } = await findEigenvectors({ t, blocks, eigenvalues, closeness }, vectors);
  await applyLoweredReflectors(a, tau, vectors);
  return { values, vectors, failures };
}
