/** Solves and measures A·X = B, by the method that suits the storage of A. */
import { partsOf } from '@mathkern/core/internal';
import type { ArrayMatrix, CoordinateMatrix, FileMatrix } from '@mathkern/core/io';
import { matmul, SingularMatrixError, solve } from '@mathkern/linalg';
import { factorize, multiply, type Progress, SolveError } from '@mathkern/sparse';
import { arrayMatrix, fromMatrix, randomMatrix } from './matrices.js';

export interface Solved {
  x: ArrayMatrix;
  method: string;
  seconds: number;
  operations: number;
}

export function timed<R>(work: () => R): [result: R, seconds: number] {
  const start = performance.now();
  return [work(), (performance.now() - start) / 1000];
}

const isEitherComplex = (a: FileMatrix, b: FileMatrix): boolean =>
  a.field === 'complex' || b.field === 'complex';

export function product(a: FileMatrix, x: ArrayMatrix): ArrayMatrix {
  if (a.format === 'array') return fromMatrix(matmul(a, x));
  return arrayMatrix(a.rows, x.cols, multiply(a, x), isEitherComplex(a, x));
}

export const timesOnes = (a: FileMatrix): ArrayMatrix =>
  product(a, arrayMatrix(a.cols, 1, new Float64Array(a.cols).fill(1)));

function solveDense(a: ArrayMatrix, b: ArrayMatrix): Solved {
  const n = a.rows;
  const operations = (isEitherComplex(a, b) ? 4 : 1) * ((2 / 3) * n ** 3 + 2 * n ** 2 * b.cols);
  const [x, seconds] = timed(() => solve(a, b));
  return { x: fromMatrix(x), method: 'dense-lu', seconds, operations };
}

function solveSparse(
  a: CoordinateMatrix,
  b: ArrayMatrix,
  announce: (phase: string) => void,
): Solved {
  let shown = '';
  const onProgress = ({ phase, fraction }: Progress): void => {
    const text = phase === 'factorization' ? `${phase} ${Math.floor(100 * fraction)}%` : phase;
    if (text !== shown) announce(text);
    shown = text;
  };
  const [{ factors, values }, seconds] = timed(() => {
    const factors = factorize(a, { onProgress });
    return { factors, values: factors.solve(b) };
  });
  const { method, factorOperations } = factors;
  // A right-hand side in the range of a singular matrix, as A·1 is, has a harmless-looking
  // solution. That of a random one blows up, which the solver refuses.
  factors.solve(randomMatrix(a.rows, 1));
  return {
    x: arrayMatrix(a.rows, b.cols, values, isEitherComplex(a, b)),
    method: `sparse-${method}`,
    seconds,
    operations: factorOperations,
  };
}

export function solveSystem(
  a: FileMatrix,
  b: ArrayMatrix,
  announce: (phase: string) => void = () => {},
): Solved {
  try {
    return a.format === 'array' ? solveDense(a, b) : solveSparse(a, b, announce);
  } catch (cause) {
    // The solvers' own messages count from 0, and advise programmers.
    const isSingular =
      cause instanceof SingularMatrixError ||
      (cause instanceof SolveError && cause.reason === 'singular');
    if (!isSingular) throw cause;
    throw new Error('the matrix is singular to working precision, so there is no unique solution', {
      cause,
    });
  }
}

/** The exponent of the largest magnitude; for zeros, one below that of any number. */
function exponentOf(values: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) largest = Math.max(largest, Math.abs(values[at]));
  return Math.max(-4000, Math.floor(Math.log2(largest)));
}

/** values·2^exponent, in two steps because the power itself may be out of range. */
function shifted(values: Float64Array, exponent: number): Float64Array {
  const half = Math.max(-1022, Math.min(1022, exponent >> 1));
  const [first, second] = [2 ** half, 2 ** Math.min(1023, exponent - half)];
  const result = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) result[at] = values[at] * first * second;
  return result;
}

/** The largest sum of moduli along a row. */
function infinityNorm(a: FileMatrix): number {
  const { rows, field, values } = a;
  const sums = new Float64Array(rows);
  for (let k = 0; k < values.length / partsOf(field); k++) {
    sums[a.format === 'array' ? k % rows : a.rowIndices[k]] +=
      field === 'complex' ? Math.hypot(values[2 * k], values[2 * k + 1]) : Math.abs(values[k]);
  }
  return sums.reduce((largest, sum) => Math.max(largest, sum), 0);
}

function columnOf(a: ArrayMatrix, j: number): ArrayMatrix {
  const length = a.rows * partsOf(a.field);
  return { ...a, cols: 1, values: a.values.subarray(j * length, (j + 1) * length) };
}

/**
 * The largest ‖b − A·x‖ / (‖A‖·‖x‖ + ‖b‖) of a column, in the ∞-norm. A and each x are first
 * brought near 1, so that no norm or product overflows.
 */
export function backwardError(a: FileMatrix, x: ArrayMatrix, b: ArrayMatrix): number {
  const exponent = exponentOf(a.values);
  const unitA = { ...a, values: shifted(a.values, -exponent) };
  const [unitX, unitB] = [x, b].map((given) => ({ ...given, values: given.values.slice() }));
  for (let j = 0; j < x.cols; j++) {
    const [solution, side] = [columnOf(unitX, j).values, columnOf(unitB, j).values];
    const shift = Math.max(exponentOf(solution), exponentOf(side) - exponent);
    solution.set(shifted(solution, -shift));
    side.set(shifted(side, -shift - exponent));
  }
  const residual = product(unitA, unitX);
  const step = partsOf(residual.field) / partsOf(b.field);
  for (let at = 0; at < unitB.values.length; at++) residual.values[at * step] -= unitB.values[at];

  const normOfA = infinityNorm(unitA);
  let worst = 0;
  for (let j = 0; j < x.cols; j++) {
    const [error, solution, side] = [residual, unitX, unitB].map((m) =>
      infinityNorm(columnOf(m, j)),
    );
    if (error !== 0) worst = Math.max(worst, error / (normOfA * solution + side));
  }
  return worst;
}
