/** The symmetric eigenproblem: rotations to tridiagonal form, then QR steps with Wilkinson's shift. */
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

const MOST_STEPS = 30;

const diagonal = /* @__PURE__ */ new Float64Array(TINY_ORDER);
const beside = /* @__PURE__ */ new Float64Array(TINY_ORDER);

function tridiagonalize(a: Float64Array, v: Float64Array, n: number): void {
  for (let j = 0; j < n; j++) for (let i = j + 1; i < n; i++) a[i * n + j] = a[j * n + i];
  for (let j = 0, p = 1; j < n; j++, p++) {
    for (let q = p + 1; q < n; q++) {
      const kept = a[j * n + p];
      const cleared = a[j * n + q];
      if (cleared * cleared < LEAST_SQUARE) continue;
      const length = Math.sqrt(kept * kept + cleared * cleared);
      const cos = kept / length;
      const sin = cleared / length;
      for (let column = j * n; column < n * n; column += n) {
        const x = a[column + p];
        a[column + p] = cos * x + sin * a[column + q];
        a[column + q] = cos * a[column + q] - sin * x;
      }
      rotateColumns(a, n, p, q, cos, sin);
      rotateColumns(v, n, p, q, cos, sin);
    }
    diagonal[j] = a[j * n + j];
    beside[j] = p < n ? a[j * n + p] : 0;
  }
}

const isNegligible = (d: Float64Array, e: Float64Array, k: number): boolean =>
  e[k] * e[k] <= ULP_SQUARED * Math.abs(d[k] * d[k + 1]) + LEAST_SQUARE;

/** Chases a bulge down the rows from `first` to `last`. False if it underflows on the way. */
function step(
  d: Float64Array,
  e: Float64Array,
  v: Float64Array,
  n: number,
  first: number,
  last: number,
): boolean {
  const half = (d[last - 1] - d[last]) / 2;
  const coupling = e[last - 1] * e[last - 1];
  const radius = Math.sqrt(half * half + coupling);
  let lead = d[first] - d[last] + coupling / (half < 0 ? half - radius : half + radius);
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const square = lead * lead + bulge * bulge;
    if (square < LEAST_SQUARE) return false;
    const length = Math.sqrt(square);
    const cos = lead / length;
    const sin = bulge / length;
    if (k > first) e[k - 1] = length;
    const moved = sin * (d[k + 1] - d[k]) + 2 * cos * e[k];
    d[k] += sin * moved;
    d[k + 1] -= sin * moved;
    lead = cos * moved - e[k];
    e[k] = lead;
    bulge = sin * e[k + 1];
    e[k + 1] *= cos;
    rotateColumns(v, n, k, k + 1, cos, sin);
  }
  return true;
}

/** The ascending eigenvalues, and the eigenvectors, of a matrix that is symmetric up to rounding. */
export function eigenTiny(matrix: MatrixView): { values: number[]; vectors: MatrixView } | null {
  if (loadTiny(matrix) === 0) return null;
  const n = matrix.rows;
  const v = freshBasis(n);
  tridiagonalize(tinyMatrix, v, n);
  for (let last = n - 1, steps = 0; last > 0; ) {
    let first = last;
    while (first > 0 && !isNegligible(diagonal, beside, first - 1)) first--;
    if (first > 0) beside[first - 1] = 0;
    if (first === last) last--;
    else if (++steps > MOST_STEPS || !step(diagonal, beside, v, n, first, last)) return null;
  }
  const values = sortKeys(diagonal, n, 1);
  return { values, vectors: sortedColumns(v, n, n) };
}
