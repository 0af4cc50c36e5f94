/** Symmetric and Hermitian matrices, held in the lower triangle of a view. */

import type { Symmetry } from '@mathkern/blas/internal';
import * as blas from '@mathkern/blas/internal';
import { add, conj, isZero, Matrix, mul, type Scalar } from '@mathkern/core/internal';
import { Distributed } from '../layout/matrix.js';
import { diagonalRuns } from '../layout/pieces.js';
import { colsOn, laidOut, replicate } from '../layout/redistribute.js';
import { LOWER, mirrored, STRICTLY_LOWER, STRICTLY_UPPER } from '../layout/triangle.js';
import { addScaled, clearImaginaryDiagonal, copy, scaleOrClear } from './elementwise.js';
import { addLocalProduct, multiply, partialProduct } from './product.js';

/** A·X on every rank, for a few columns X that every rank holds. */
export async function symmetricTimesReplicated(
  symmetry: Symmetry,
  a: Distributed,
  x: Matrix,
): Promise<Matrix> {
  const [byCols, byRows] = [a.colAxis.pick(x), a.rowAxis.pick(x)];
  const below = partialProduct(a, byCols, STRICTLY_LOWER).local;
  const above = partialProduct(mirrored(symmetry, a), byRows, STRICTLY_UPPER).local;
  for (const { top, left, elements } of diagonalRuns(a)) {
    for (let i = 0; i < elements.length; i++) {
      const factor = symmetry === 'hermitian' ? elements.real(i) : elements.get(i);
      for (let j = 0; j < x.cols; j++) {
        below.set(top + i, j, add(below.get(top + i, j), mul(factor, byCols.get(left + i, j))));
      }
    }
  }
  const [product, other] = [
    Matrix.zeros(a.precision, x.rows, x.cols),
    Matrix.zeros(a.precision, x.rows, x.cols),
  ];
  a.rowAxis.place(below, product);
  a.colAxis.place(above, other);
  blas.addScaled(1, other, product);
  await a.holders.sum(product);
  return product;
}

/** A copy with both triangles. */
export async function expandSymmetric(symmetry: Symmetry, a: Distributed): Promise<Distributed> {
  const whole = await laidOut(a, a.rowAxis, a.colAxis);
  await copy(mirrored(symmetry, a), whole, STRICTLY_UPPER);
  if (symmetry === 'hermitian') clearImaginaryDiagonal(whole);
  return whole;
}

/** C ← α·A·B + β·C. For B·A, pass the transposes of B and C, and the conjugate of a Hermitian A. */
export async function multiplySymmetric(
  symmetry: Symmetry,
  alpha: Scalar,
  a: Distributed,
  b: Distributed,
  beta: Scalar,
  c: Distributed,
): Promise<void> {
  if (isZero(alpha)) return scaleOrClear(beta, c);
  if (b.cols > 1) return multiply(alpha, await expandSymmetric(symmetry, a), b, beta, c);
  const product = await symmetricTimesReplicated(symmetry, a, await replicate(b));
  await addScaled(alpha, Distributed.replicated(c.grid, product), beta, c);
}

/** C ← α·A·Aᵀ + β·C, or with real α and β, C ← α·A·Aᴴ + β·C. */
export async function addSymmetricRankK(
  symmetry: Symmetry,
  alpha: Scalar,
  a: Distributed,
  beta: Scalar,
  c: Distributed,
): Promise<void> {
  if (symmetry === 'hermitian') clearImaginaryDiagonal(c);
  scaleOrClear(beta, c, LOWER);
  if (isZero(alpha)) return;
  for (const { from, to } of a.colAxis.panels()) {
    const panel = await laidOut(a.colRange(from, to), c.rowAxis, to - from);
    addLocalProduct(
      alpha,
      panel.local,
      await colsOn(c.colAxis, mirrored(symmetry, panel)),
      c,
      LOWER,
    );
  }
  if (symmetry === 'hermitian') clearImaginaryDiagonal(c);
}

/** C ← α·A·Bᵀ + α·B·Aᵀ + β·C, or with real β, C ← α·A·Bᴴ + conj(α)·B·Aᴴ + β·C. */
export async function addSymmetricRank2K(
  symmetry: Symmetry,
  alpha: Scalar,
  a: Distributed,
  b: Distributed,
  beta: Scalar,
  c: Distributed,
): Promise<void> {
  const isHermitian = symmetry === 'hermitian';
  if (isHermitian) clearImaginaryDiagonal(c);
  await multiply(alpha, a, mirrored(symmetry, b), beta, c, LOWER);
  await multiply(isHermitian ? conj(alpha) : alpha, b, mirrored(symmetry, a), 1, c, LOWER);
  if (isHermitian) clearImaginaryDiagonal(c);
}
