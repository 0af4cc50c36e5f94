import type { Matrix, Vector } from '@mathkern/core/internal';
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
  for (let i = 0, carried = 0; i < n; i++) {
    const pivot = diagonal[i] - carried * carried;
    if (!(pivot > 0)) return i + 1;
    diagonal[i] = Math.sqrt(pivot);
    if (i === n - 1) break;
    carried = beside[i] / Math.sqrt(pivot);
    beside[i] = carried;
  }
  // T = Bᵀ·B for this upper bidiagonal B, so its eigenvectors are the right singular vectors.
  const unconverged = bidiagonalQr(d, e, [], [z]);
  if (unconverged > 0) return n + unconverged;
  for (let i = 0; i < n; i++) diagonal[i] *= diagonal[i];
  return 0;
}
