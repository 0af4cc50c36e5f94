/** Whether a matrix equals its conjugate transpose. */
import { abs, conj, sub } from '@mathkern/core/internal';
import { maxAbs } from '@mathkern/lapack/internal';
import { NotHermitianError } from './errors.js';
import { scalarText } from './matrix/format.js';
import type { MatrixView } from './views.js';

/** Whether real A is finite and equals sign·Aᵀ. A difference of infinities is never zero. */
function mirrorsExactly(
  { data, offset, rows, rowStride, colStride }: MatrixView,
  sign: number,
): boolean {
  for (let j = 0, corner = offset; j < rows; j++, corner += rowStride + colStride) {
    for (
      let i = j, down = corner, across = corner;
      i < rows;
      i++, down += rowStride, across += colStride
    )
      if (data[down] - sign * data[across] !== 0) return false;
  }
  return true;
}

export const isFiniteAndExactlyHermitian = (a: MatrixView): boolean =>
  mirrorsExactly(a.part(0), 1) && (!a.precision.isComplex || mirrorsExactly(a.part(1), -1));

/**
 * Allows mirror images to differ by the rounding errors of a product, or in the second half of
 * their digits (or of those of their diagonal elements), as in a computed inverse.
 */
export function checkNearlyHermitian(routine: string, name: string, a: MatrixView): void {
  const { ulp, huge, isComplex } = a.precision;
  const noise = 4 * a.rows * ulp * Math.min(maxAbs(a), huge);
  const root = (i: number): number => Math.sqrt(Math.abs(a.real(i, i)));
  for (let j = 0; j < a.cols; j++) {
    for (let i = j; i < a.rows; i++) {
      const gap = abs(sub(a.get(i, j), conj(a.get(j, i))));
      if (gap <= noise || gap <= Math.sqrt(ulp) * Math.max(abs(a.get(i, j)), root(i) * root(j)))
        continue;
      const shown = (row: number, col: number): string =>
        `${name}[${row}][${col}] is ${scalarText(a.get(row, col))}`;
      const evidence = i === j ? shown(i, i) : `${shown(i, j)} and ${shown(j, i)}`;
      throw new NotHermitianError(
        routine,
        name,
        [i, j],
        `must be ${isComplex ? 'Hermitian' : 'symmetric'}, but ${evidence}`,
      );
    }
  }
}
