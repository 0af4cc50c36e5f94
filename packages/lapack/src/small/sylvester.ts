/** Real Sylvester equations whose coefficients have order 1 or 2. */
import type { Matrix } from '@mathkern/core/internal';
import { type SmallSolution, scaleForQuotient } from './shifted-solve.js';

/** The Kronecker form by rows, each with its right-hand side at the end. */
const WIDTH = 5;
const SIDE = 4;
const system = /* @__PURE__ */ new Float64Array(4 * WIDTH);
/** Which element of X, counted by columns, each column of the system stands for. */
const unknowns = /* @__PURE__ */ new Int32Array(4);

const at = (i: number, j: number): number => WIDTH * i + j;

function exchange(values: Float64Array | Int32Array, p: number, q: number): void {
  const held = values[p];
  values[p] = values[q];
  values[q] = held;
}

function formSystem(a: Matrix, sign: number, b: Matrix, c: Matrix): void {
  const m = a.rows;
  for (let j = 0, row = 0; j < b.rows; j++) {
    for (let i = 0; i < m; i++, row++) {
      for (let k = 0; k < SIDE; k++) system[at(row, k)] = 0;
      for (let k = 0; k < m; k++) system[at(row, k + m * j)] = a.real(i, k);
      for (let k = 0; k < b.rows; k++) system[at(row, i + m * k)] += sign * b.real(k, j);
      system[at(row, SIDE)] = c.real(i, j);
      unknowns[row] = row;
    }
  }
}

/** Gaussian elimination with complete pivoting. Says whether it raised a pivot. */
function eliminate(order: number, leastPivot: number): boolean {
  let isPerturbed = false;
  for (let k = 0; k < order; k++) {
    let row = k;
    let col = k;
    let largest = 0;
    for (let i = k; i < order; i++) {
      for (let j = k; j < order; j++) {
        const size = Math.abs(system[at(i, j)]);
        if (size <= largest) continue;
        largest = size;
        row = i;
        col = j;
      }
    }
    if (row !== k) for (let j = k; j < WIDTH; j++) exchange(system, at(k, j), at(row, j));
    if (col !== k) for (let i = 0; i < order; i++) exchange(system, at(i, k), at(i, col));
    exchange(unknowns, k, col);
    if (largest < leastPivot) {
      system[at(k, k)] = leastPivot;
      isPerturbed = true;
    }
    for (let i = k + 1; i < order; i++) {
      const multiplier = system[at(i, k)] / system[at(k, k)];
      for (let j = k + 1; j < WIDTH; j++) system[at(i, j)] -= multiplier * system[at(k, j)];
    }
  }
  return isPerturbed;
}

function largestElement(a: Matrix): number {
  let largest = 0;
  for (let j = 0; j < a.cols; j++)
    for (let i = 0; i < a.rows; i++) largest = Math.max(largest, Math.abs(a.real(i, j)));
  return largest;
}

/** A pivot below this is lost in the rounding errors of elimination. One equation has none. */
function negligiblePivot(a: Matrix, b: Matrix): number {
  const { ulp, tiny } = a.precision;
  const size = a.rows * b.rows === 1 ? 0 : Math.max(largestElement(a), largestElement(b));
  return Math.max(ulp * size, tiny);
}

/** Solves A·X + sign·X·B = scale·C. `x` and `c` may be one view. */
export function solveSmallSylvester(
  a: Matrix,
  sign: number,
  b: Matrix,
  c: Matrix,
  x: Matrix,
  leastPivot: number = negligiblePivot(a, b),
): SmallSolution {
  const order = a.rows * b.rows;
  formSystem(a, sign, b, c);
  const isPerturbed = eliminate(order, leastPivot);

  // No element of a row exceeds its pivot, so substitution adds a factor of 8 at most.
  let scale = 1;
  for (let k = 0; k < order; k++) {
    const side = Math.abs(system[at(k, SIDE)]);
    scale = Math.min(scale, scaleForQuotient(a.precision, side, Math.abs(system[at(k, k)])));
  }
  for (let k = order - 1; k >= 0; k--) {
    const pivot = system[at(k, k)];
    let value = (scale * system[at(k, SIDE)]) / pivot;
    for (let j = k + 1; j < order; j++) value -= (system[at(k, j)] / pivot) * system[at(j, SIDE)];
    system[at(k, SIDE)] = value;
    x.set(unknowns[k] % a.rows, Math.floor(unknowns[k] / a.rows), value);
  }

  let norm = 0;
  for (let i = 0; i < x.rows; i++) {
    let sum = 0;
    for (let j = 0; j < x.cols; j++) sum += Math.abs(x.real(i, j));
    norm = Math.max(norm, sum);
  }
  return { scale, norm, isPerturbed };
}
