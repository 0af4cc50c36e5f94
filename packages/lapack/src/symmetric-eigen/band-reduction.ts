import { scale } from '@mathkern/blas/internal';
import { abs, div, type Matrix, mul, type Scalar } from '@mathkern/core/internal';
import { type Tridiagonal, tridiagonalOf } from '../tridiagonal-eigen/tridiagonal.js';
import type { WorkingBand } from './working-band.js';

/** A diagonal unitary similarity that makes the subdiagonal real. */
function removePhases(a: Matrix, q: Matrix | null): void {
  let phase: Scalar = 1;
  for (let j = 1; j < a.rows; j++) {
    const beside = mul(a.get(j, j - 1), phase);
    const size = abs(beside);
    const direction: Scalar = size === 0 ? 1 : div(beside, size);
    // The modulus of a subnormal number is inexact.
    phase = div(direction, abs(direction));
    a.set(j, j - 1, size);
    if (q) scale(phase, q.column(j));
  }
}

/**
 * Reduces a Hermitian band matrix to a real tridiagonal one by Schwarz's rotations, and multiplies
 * Q from the right by them.
 */
export function tridiagonalizeBand(band: WorkingBand, q: Matrix | null): Tridiagonal {
  const { matrix, bandwidth } = band;
  const n = matrix.rows;
  for (let col = 0; col < n - 2; col++) {
    for (let row = Math.min(col + bandwidth, n - 1); row >= col + 2; row--)
      band.annihilate(row, col, q);
  }
  if (matrix.precision.isComplex) removePhases(matrix, q);
  return tridiagonalOf(matrix.diagonal(), matrix.diagonal(-1));
}
