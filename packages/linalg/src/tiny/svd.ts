/** One-sided Jacobi: rotate pairs of columns until all are orthogonal. */
import type { MatrixView } from '../views.js';
import {
  freshBasis,
  LEAST_SQUARE,
  rotateColumns,
  sortedColumns,
  sortKeys,
  ULP_SQUARED,
} from './basis.js';
import { loadTiny, TINY_ORDER, tinyMatrix } from './workspace.js';

const MOST_SWEEPS = 20;
/** Columns much shorter than this, relative to the norm, would not give orthogonal directions. */
const LEAST_RELATIVE_VALUE = 1e-14;

const lengths = /* @__PURE__ */ new Float64Array(TINY_ORDER);

/** Whether anything was rotated. */
function sweep(a: Float64Array, v: Float64Array, rows: number, n: number): boolean {
  let hasRotated = false;
  for (let distance = 1; distance < n; distance++) {
    for (let p = 0, q = distance; q < n; p++, q++) {
      let pp = 0;
      let qq = 0;
      let pq = 0;
      for (let i = 0, left = p * rows, right = q * rows; i < rows; i++, left++, right++) {
        pp += a[left] * a[left];
        qq += a[right] * a[right];
        pq += a[left] * a[right];
      }
      if (pq * pq <= rows * ULP_SQUARED * pp * qq + LEAST_SQUARE) continue;
      // The smaller angle that makes [pp pq; pq qq] diagonal.
      const half = (pp - qq) / 2;
      const radius = Math.sqrt(half * half + pq * pq);
      const adjacent = Math.abs(half) + radius;
      const inverseLength = 1 / Math.sqrt(2 * radius * adjacent);
      const cos = adjacent * inverseLength;
      const sin = (half < 0 ? -pq : pq) * inverseLength;
      rotateColumns(a, rows, p, q, cos, sin);
      rotateColumns(v, n, p, q, cos, sin);
      hasRotated = true;
    }
  }
  return hasRotated;
}

/** The reduced SVD of a matrix of full rank that is not wide. */
export function svdTiny(
  matrix: MatrixView,
): { values: number[]; u: MatrixView; v: MatrixView } | null {
  const { rows, cols: n } = matrix;
  const norm = loadTiny(matrix);
  if (norm === 0) return null;
  const a = tinyMatrix;
  const v = freshBasis(n);
  for (let sweeps = 0; sweep(a, v, rows, n); sweeps++) if (sweeps === MOST_SWEEPS) return null;
  for (let j = 0, start = 0; j < n; j++, start += rows) {
    let squares = 0;
    for (let i = 0; i < rows; i++) squares += a[start + i] * a[start + i];
    lengths[j] = Math.sqrt(squares);
    if (lengths[j] < LEAST_RELATIVE_VALUE * norm) return null;
    for (let i = 0; i < rows; i++) a[start + i] /= lengths[j];
  }
  const values = sortKeys(lengths, n, -1);
  return { values, u: sortedColumns(a, rows, n), v: sortedColumns(v, n, n) };
}
