import type { Matrix, Vector } from '@mathkern/core/internal';
import { factorPositiveTridiagonal } from '../positive/tridiagonal.js';
import { bidiagonalQr } from '../svd/qr-iteration.js';

/**
 * The eigenvalues of a positive definite T, descending and to high relative accuracy, as the squared
 * singular values of its Cholesky factor. Z is multiplied from the right by the eigenvectors.
 *
 * @returns 0; the order of a leading minor that is not positive; or n + the unconverged elements
 */
export function positiveTridiagonalEigen(d: Vector, e: Vector, z: Matrix | null): number {
  const n = d.length;
  const [diagonal, beside] = [d.values(), e.values()];
  const minor = factorPositiveTridiagonal(d, e);
  if (minor > 0) return minor;
  for (let i = 0; i < n; i++) diagonal[i] = Math.sqrt(diagonal[i]);
  for (let i = 0; i < n - 1; i++) beside[i] *= diagonal[i];
  // T = Bᵀ·B for this upper bidiagonal B, so its eigenvectors are the right singular vectors.
  const unconverged = bidiagonalQr(d, e, [], [z]);
  if (unconverged > 0) return n + unconverged;
  for (let i = 0; i < n; i++) diagonal[i] *= diagonal[i];
  return 0;
}
