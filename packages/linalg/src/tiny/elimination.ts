import { D } from '@mathkern/core/internal';
import type { MatrixView } from '../views.js';
import { loadTiny, tinyMatrix as lu } from './workspace.js';

/** 1 / cond₂(A) ≥ |det A| / ‖A‖_Fⁿ. Above this, that bound settles that A is regular. */
const LEAST_RELATIVE_DETERMINANT = 1e-12;

/** The x of A·x = b for one column b, by elimination with partial pivoting. */
export function solveTiny(a: MatrixView, b: MatrixView): number[] | null {
  const norm = b.precision === D ? loadTiny(a) : 0;
  if (norm === 0) return null;
  const n = a.rows;
  const x: number[] = [];
  for (let i = 0; i < n; i++) x.push(b.real(i, 0));

  let relativeDeterminant = 1;
  for (let k = 0, column = 0; k < n; k++, column += n) {
    let best = k;
    for (let i = k + 1; i < n; i++)
      if (Math.abs(lu[column + i]) > Math.abs(lu[column + best])) best = i;
    const pivot = lu[column + best];
    relativeDeterminant *= Math.abs(pivot) / norm;
    if (relativeDeterminant < LEAST_RELATIVE_DETERMINANT) return null;
    for (let later = column; later < n * n; later += n) {
      const held = lu[later + best];
      lu[later + best] = lu[later + k];
      lu[later + k] = held;
    }
    const side = x[best];
    x[best] = x[k];
    x[k] = side;
    for (let i = k + 1; i < n; i++) {
      const multiplier = lu[column + i] / pivot;
      for (let later = column + n; later < n * n; later += n)
        lu[later + i] -= multiplier * lu[later + k];
      x[i] -= multiplier * side;
    }
  }

  for (let k = n - 1; k >= 0; k--) {
    x[k] /= lu[k * n + k];
    if (!Number.isFinite(x[k])) return null;
    for (let i = 0; i < k; i++) x[i] -= lu[k * n + i] * x[k];
  }
  return x;
}
