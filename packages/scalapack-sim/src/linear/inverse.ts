/** Inverses, in place. The blocked forms halve the matrix; the unblocked ones take a column at a time. */

import { type Matrix, staged } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack/internal';
import { ownCopy } from '../grid/packing.js';
import { Distributed } from '../layout/matrix.js';
import { replicate } from '../layout/redistribute.js';
import { DistributedTriangle, STRICTLY_LOWER } from '../layout/triangle.js';
import { copy, fill } from '../pblas/elementwise.js';
import { addSymmetricRankK } from '../pblas/symmetric.js';
import { multiplyTriangular, solveTriangular } from '../pblas/triangular.js';
import { exchangeRows } from './interchanges.js';
import { spoilIfInfinite, zeroPivotOf } from './triangular.js';

export type Blocking = 'blocked' | 'unblocked';

/** An algorithm that treats the leading part, then the block that couples the parts, then the trailing part. */
interface InTwoParts {
  /** On a copy of a small diagonal block. */
  leaf(block: Matrix): void;
  couple(t: DistributedTriangle, split: number): Promise<void>;
}

async function inParts(
  blocking: Blocking,
  t: DistributedTriangle,
  steps: InTwoParts,
): Promise<void> {
  const { matrix, order } = t;
  if (order <= (blocking === 'blocked' ? matrix.colAxis.panelWidth : 1)) {
    const block = await replicate(matrix);
    staged([], [block], steps.leaf);
    matrix.grid.charge(matrix.precision, order ** 3 / 6);
    await copy(Distributed.replicated(matrix.grid, block), matrix, t.band);
  } else if (blocking === 'blocked') {
    await inParts(blocking, t.slice(0, order >> 1), steps);
    await steps.couple(t, order >> 1);
    await inParts(blocking, t.slice(order >> 1), steps);
  } else {
    for (let j = 0; j < order; j++) {
      await steps.couple(t.slice(0, j + 1), j);
      await inParts(blocking, t.slice(j, j + 1), steps);
    }
  }
}

/**
 * T ← T⁻¹.
 *
 * @returns 0, or the position from 1 of the first zero on the diagonal. Nothing is then changed.
 */
export async function invertTriangular(
  t: DistributedTriangle,
  blocking: Blocking = 'blocked',
): Promise<number> {
  const zero = await zeroPivotOf(t);
  if (zero > 0) return zero;
  const u = t.isUpper ? t : t.reverse();
  await spoilIfInfinite(u, u.matrix, u.band);
  await inParts(blocking, u, {
    leaf: (block) => lapack.invertTriangular(u.on(block)),
    async couple(part, split) {
      const { a12 } = part.matrix.splitDiagonal(split);
      await multiplyTriangular(part.slice(0, split), a12, -1);
      await solveTriangular(part.slice(split).transpose(), a12.transpose());
    },
  });
  return 0;
}

/** Overwrites the lower triangle L of `a` with that of Lᴴ·L. */
export const gramOfLower = (a: Distributed, blocking: Blocking = 'blocked'): Promise<void> =>
  inParts(blocking, new DistributedTriangle(a, false), {
    leaf: lapack.gramOfLower,
    async couple(part, split) {
      const { a11, a21 } = part.matrix.splitDiagonal(split);
      await addSymmetricRankK('hermitian', 1, a21.adjoint(), 1, a11);
      await multiplyTriangular(part.slice(split).adjoint(), a21);
    },
  });

/** Overwrites the results of `factorLU` with A⁻¹ = U⁻¹·L⁻¹·P. Fails as `invertTriangular` does. */
export async function invertLU(lu: Distributed, pivots: Int32Array): Promise<number> {
  const zero = await invertTriangular(new DistributedTriangle(lu, true));
  if (zero > 0) return zero;
  const l = new DistributedTriangle(lu.on(ownCopy(lu.local)), false, true);
  fill(lu, 0, STRICTLY_LOWER);
  await solveTriangular(l.transpose(), lu.transpose());
  await exchangeRows(lu.transpose(), pivots, 0, true);
  return 0;
}

/** Overwrites L with the lower triangle of A⁻¹ = L⁻ᴴ·L⁻¹. Fails as `invertTriangular` does. */
export async function invertCholesky(factor: Distributed): Promise<number> {
  const zero = await invertTriangular(new DistributedTriangle(factor, false));
  if (zero === 0) await gramOfLower(factor);
  return zero;
}
