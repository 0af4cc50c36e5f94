/**
 * Brings a Hermitian problem with a positive definite B = L·Lᴴ to standard form. Adding half of a
 * product before the update of a large diagonal block, and half after, keeps that update Hermitian.
 */
import { staged } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack/internal';
import type { Distributed } from '../layout/matrix.js';
import { assign, replicate } from '../layout/redistribute.js';
import { DistributedTriangle } from '../layout/triangle.js';
import { type Blocking, stepsOf } from '../orthogonal/reflectors.js';
import { addScaled } from '../pblas/elementwise.js';
import { addSymmetricRank2K, multiplySymmetric } from '../pblas/symmetric.js';
import { multiplyTriangular, solveTriangular } from '../pblas/triangular.js';

const lower = (l: Distributed): DistributedTriangle => new DistributedTriangle(l, false);

async function reduceDiagonalBlock(
  problem: lapack.DefiniteProblem,
  a: Distributed,
  l: Distributed,
): Promise<void> {
  const block = await replicate(a);
  staged([await replicate(l)], [block], (factor, x) => lapack.reduceDefinite(problem, x, factor));
  a.grid.charge(a.precision, a.rows ** 3 / 2);
  assign(block, a);
}

/** The first `width` columns of L⁻¹·A·L⁻ᴴ. The trailing block becomes a problem of the same kind. */
async function divideLeading(a: Distributed, l: Distributed, width: number): Promise<void> {
  const { a11, a21, a22 } = a.splitDiagonal(width);
  const { a11: l11, a21: l21, a22: l22 } = l.splitDiagonal(width);
  await reduceDiagonalBlock(1, a11, l11);
  await solveTriangular(lower(l11), a21.adjoint());
  const half = a21.zerosLike();
  await multiplySymmetric('hermitian', -0.5, a11, l21.adjoint(), 0, half.adjoint());
  await addScaled(1, half, 1, a21);
  await addSymmetricRank2K('hermitian', -1, a21, l21, 1, a22);
  await addScaled(1, half, 1, a21);
  await solveTriangular(lower(l22), a21);
}

/** Lᴴ·A·L, where the leading block of order `done` holds that product for its own part of A and L. */
async function multiplyTrailing(a: Distributed, l: Distributed, done: number): Promise<void> {
  const { a11, a21, a22 } = a.splitDiagonal(done);
  const { a11: l11, a21: l21, a22: l22 } = l.splitDiagonal(done);
  await multiplyTriangular(lower(l11).adjoint(), a21.adjoint());
  const half = a21.zerosLike();
  await multiplySymmetric('hermitian', 0.5, a22, l21, 0, half);
  await addScaled(1, half, 1, a21);
  await addSymmetricRank2K('hermitian', 1, a21.adjoint(), l21.adjoint(), 1, a11);
  await addScaled(1, half, 1, a21);
  await multiplyTriangular(lower(l22).adjoint(), a21);
  await reduceDiagonalBlock(2, a22, l22);
}

/** Overwrites the lower triangle of A with that of L⁻¹·A·L⁻ᴴ for problem 1, or else of Lᴴ·A·L. */
export async function reduceDefinite(
  problem: lapack.DefiniteProblem,
  a: Distributed,
  l: Distributed,
  blocking: Blocking = 'blocked',
): Promise<void> {
  for (const { from, to } of stepsOf(a.colAxis, a.cols, blocking)) {
    if (problem === 1) await divideLeading(a.block(from, from), l.block(from, from), to - from);
    else await multiplyTrailing(a.block(0, 0, to, to), l.block(0, 0, to, to), from);
  }
}

/** Turns eigenvectors of the standard form into those of the problem. */
export function restoreDefiniteVectors(
  problem: lapack.DefiniteProblem,
  l: Distributed,
  z: Distributed,
): Promise<void> {
  return problem === 3 ? multiplyTriangular(lower(l), z) : solveTriangular(lower(l).adjoint(), z);
}
