/** Strassen's multiplication, and solves that refinement makes stable in spite of it (Demmel and Higham). */
import {
  addScaled,
  multiply,
  scratchCopy,
  solveTriangular,
  unitLower,
  wholeOf,
} from '@mathkern/blas/internal';
import { realOf, scratchMatrix, staged, Vector, withScratch } from '@mathkern/core/internal';
import {
  factorLU,
  factorsWithDiagonal,
  generalCoefficients,
  interchangeRows,
  MOST_REFINEMENTS,
  reciprocalCondition,
  refineSolution,
  solveLU,
} from '@mathkern/lapack/internal';
import { type Matrix, toList, toMatrix } from '../matrix/matrix.js';
import { checkResult, readColumns, readMatrix, readSquare, shapedLike } from '../operands.js';
import { checkOptions, readInteger } from '../options.js';
import { checkRegular, readMinRcond, type SolveOptions } from '../systems/regularity.js';
import type { ElementOf, MatrixLike, Promoted, RightHandSide, Solution } from '../types.js';
import { inPrecision, type MatrixView, ownCopy, zeroView } from '../views.js';
import { precisionOfAll } from './blocks.js';

export interface StrassenOptions {
  /** A product with a dimension up to this is computed conventionally; 1024. */
  cutoff?: number;
}

export interface RefinedSolution<X> {
  x: X;
  /** For each column, max |b − A·x|ᵢ / (|A|·|x| + |b|)ᵢ. */
  backwardErrors: number[];
}

const USUAL_CUTOFF = 1024;

/**
 * The seven products: the weights of the quadrants 11, 12, 21 and 22 of A and of B in their factors,
 * and their own weights in the quadrants of C.
 */
// biome-ignore format: a table
const PRODUCTS = [
  [[1, 0, 0, 1], [1, 0, 0, 1], [1, 0, 0, 1]],
  [[0, 0, 1, 1], [1, 0, 0, 0], [0, 0, 1, -1]],
  [[1, 0, 0, 0], [0, 1, 0, -1], [0, 1, 0, 1]],
  [[0, 0, 0, 1], [-1, 0, 1, 0], [1, 0, 1, 0]],
  [[1, 1, 0, 0], [0, 0, 0, 1], [-1, 1, 0, 0]],
  [[-1, 0, 1, 0], [1, 1, 0, 0], [0, 0, 0, 1]],
  [[0, 1, 0, -1], [0, 0, 1, 1], [1, 0, 0, 0]],
];

/** Four equal blocks. An odd last row or column is left out. */
function quadrants(a: MatrixView): MatrixView[] {
  const [rows, cols] = [a.rows >> 1, a.cols >> 1];
  return [0, rows].flatMap((i) => [0, cols].map((j) => a.block(i, j, rows, cols)));
}

function combination(weights: number[], blocks: MatrixView[]): MatrixView {
  const first = weights.indexOf(1);
  const second = weights.findIndex((weight, k) => weight !== 0 && k !== first);
  if (second < 0) return blocks[first];
  const sum = scratchCopy(blocks[first]);
  addScaled(weights[second], blocks[second], sum);
  return sum;
}

/** C += α·A·B. */
function addProduct(
  alpha: number,
  a: MatrixView,
  b: MatrixView,
  c: MatrixView,
  cutoff: number,
): void {
  if (Math.min(a.rows, a.cols, b.cols) <= cutoff) {
    multiply(alpha, a, b, 1, c);
    return;
  }
  const [as, bs, cs] = [a, b, c].map(quadrants);
  for (const [ofA, ofB, inC] of PRODUCTS) {
    withScratch(() => {
      const part = scratchMatrix(c.precision, cs[0].rows, cs[0].cols);
      addProduct(1, combination(ofA, as), combination(ofB, bs), part, cutoff);
      for (let k = 0; k < 4; k++) addScaled(alpha * inC[k], part, cs[k]);
    });
  }
  const [rows, inner, cols] = [2 * as[0].rows, 2 * as[0].cols, 2 * bs[0].cols];
  const even = c.block(0, 0, rows, cols);
  multiply(alpha, a.block(0, inner, rows), b.block(inner, 0, b.rows - inner, cols), 1, even);
  multiply(alpha, a.rowRange(0, rows), b.colRange(cols), 1, c.block(0, cols, rows));
  multiply(alpha, a.rowRange(rows), b, 1, c.rowRange(rows));
}

/** `factorLU` in panels, with Strassen's product for the rest. L and U stay truly triangular. */
function factorWithStrassen(
  a: MatrixView,
  pivots: Int32Array,
  width: number,
  cutoff: number,
): void {
  for (let j = 0; j < a.rows; j += width) {
    const count = Math.min(width, a.rows - j);
    const [rest, found] = [a.block(j, j), pivots.subarray(j, j + count)];
    factorLU(rest.colRange(0, count), found);
    interchangeRows(a.block(j, 0, rest.rows, j), found);
    interchangeRows(rest.colRange(count), found);
    for (let k = 0; k < count; k++) found[k] += j;
    const { a11, a12, a21, a22 } = rest.splitDiagonal(count);
    solveTriangular(unitLower(a11), a12);
    addProduct(-1, a21, a12, a22, cutoff);
  }
}

const readCutoff = (routine: string, options?: StrassenOptions): number =>
  readInteger(routine, 'cutoff', options?.cutoff ?? USUAL_CUTOFF, 1);

/** A·B by Strassen's method. Errors are small beside max |A|·max |B|, but not element by element. */
export function matmulStrassen<A extends MatrixLike, B extends MatrixLike>(
  a: A,
  b: B,
  options?: StrassenOptions,
): Matrix<Promoted<ElementOf<A>, ElementOf<B>>> {
  const routine = 'matmulStrassen';
  const left = readMatrix(routine, 'a', a);
  const right = readColumns(routine, 'b', b, left.cols).view;
  checkOptions(routine, options, ['cutoff']);
  const cutoff = readCutoff(routine, options);
  const precision = precisionOfAll(left, right);
  const result = zeroView(precision, left.rows, right.cols);
  const factors = [inPrecision(left, precision), inPrecision(right, precision)] as const;
  staged(factors, [result], (a, b, c) => addProduct(1, a, b, c, cutoff));
  return toMatrix(checkResult(routine, result));
}

/**
 * Solves A·X = B by an LU factorization that multiplies by Strassen's method, then refines X with
 * conventional residuals while that halves its backward error.
 *
 * @param options.blockSize the columns in a panel; twice the cutoff
 * @param options.refinements the most steps of refinement; 5
 */
export function solveStrassen<A extends MatrixLike, B extends RightHandSide>(
  a: A,
  b: B,
  options?: StrassenOptions & SolveOptions & { blockSize?: number; refinements?: number },
): RefinedSolution<Solution<ElementOf<A>, B>> {
  const routine = 'solveStrassen';
  const view = readSquare(routine, 'a', a);
  const right = readColumns(routine, 'b', b, view.rows);
  checkOptions(routine, options, ['cutoff', 'blockSize', 'refinements', 'minRcond']);
  const cutoff = readCutoff(routine, options);
  const width = readInteger(
    routine,
    'blockSize',
    options?.blockSize ?? Math.min(2 * cutoff, 2 ** 30),
    1,
  );
  const steps = readInteger(routine, 'refinements', options?.refinements ?? MOST_REFINEMENTS);
  const precision = precisionOfAll(view, right.view);
  const minRcond = readMinRcond(routine, options, precision.ulp);
  const [result, pivots] = [ownCopy(right.view, precision), new Int32Array(view.rows)];
  const [forwardErrors, backwardErrors] = [0, 1].map(() =>
    Vector.zeros(realOf(precision), result.cols),
  );

  staged([inPrecision(view, precision)], [result], (a, x) => {
    const [lu, b] = [scratchCopy(a), scratchCopy(x)];
    factorWithStrassen(lu, pivots, width, cutoff);
    const factors = factorsWithDiagonal(lu.diagonal(), (op, y) => solveLU(op, lu, pivots, y));
    const coefficients = generalCoefficients('N', a, wholeOf(a));
    const rcond = reciprocalCondition(factors, 'one', coefficients.oneNorm());
    checkRegular(routine, 'a', factors.zeroPivot(), rcond, minRcond, 'Use solve or lstsq.');
    factors.solve('N', x);
    refineSolution(coefficients, factors, 'N', { b, x, forwardErrors, backwardErrors }, steps);
  });
  const x = shapedLike(right, checkResult(routine, result)) as never;
  return { x, backwardErrors: toList(backwardErrors) };
}
