import {
  conj,
  isResident,
  isZero,
  type Matrix,
  re,
  type Scalar,
  staged,
  taskCount,
  withKernelScratch,
} from '@mathkern/core/internal';
import { type Band, bandFrom, reverseBand, transposeBand, wholeOf } from '../band.js';
import { product } from '../generated/level3/product.js';
import { scaleOrClear } from '../level1/elementwise.js';
import { multiplyVector } from '../level2/general.js';
import { smallProduct, smallRealProduct } from './small-product.js';

/** Real multiplications up to which plain loops win. */
const SMALL_WORK = 400;

/** Real multiplications that are worth another thread. */
export const WORK_PER_TASK = 300_000;

/** On wasm, operands outside the heap pass through it in blocks of these sizes. */
const STAGED_SIDE = 1024;
const STAGED_DEPTH = 256;

/** The rows of the grid of tasks whose blocks of C are nearest to square, and so copy the least. */
function gridRows(tasks: number, { rows, cols }: Matrix): number {
  let best = 1;
  const perimeter = (parts: number): number => (ROW_WEIGHT * rows) / parts + (cols * parts) / tasks;
  for (let parts = 2; parts <= tasks; parts++) {
    if (tasks % parts === 0 && perimeter(parts) < perimeter(best)) best = parts;
  }
  return best;
}

/** Each task packs its rows of A, but mostly reads its columns of B in place. */
const ROW_WEIGHT = 1.5;

function residentProduct(
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
  band: Band | undefined,
): void {
  const tasks = taskCount(
    c.size * a.cols * c.precision.parts ** 2,
    band ? 2 * WORK_PER_TASK : WORK_PER_TASK,
  );
  const { below, above } = band ?? wholeOf(c);
  product(tasks, band ? 1 : gridRows(tasks, c), alpha, a, b, beta, c, below, above);
}

function stagedProduct(
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
  band: Band | undefined,
): void {
  const [height, width] = [Math.min(c.rows, STAGED_SIDE), Math.min(c.cols, STAGED_SIDE)];
  const bytes = (height * width + (height + width) * STAGED_DEPTH) * c.precision.bytes;
  const isParallel = c.size * a.cols * c.precision.parts ** 2 >= 2 * WORK_PER_TASK;
  withKernelScratch(bytes, isParallel, () => {
    for (let j = 0; j < c.cols; j += width) {
      for (let i = 0; i < c.rows; i += height) {
        const block = c.block(i, j, Math.min(height, c.rows - i), Math.min(width, c.cols - j));
        const inside = band && bandFrom(band, i, j);
        if (inside && (inside.below <= -block.cols || inside.above <= -block.rows)) continue;
        staged([], [block], (target) => {
          for (let p = 0; p < a.cols; p += STAGED_DEPTH) {
            const depth = Math.min(STAGED_DEPTH, a.cols - p);
            staged(
              [a.block(i, p, block.rows, depth), b.block(p, j, depth, block.cols)],
              [],
              (left, right) =>
                residentProduct(alpha, left, right, p === 0 ? beta : 1, target, inside),
            );
          }
        });
      }
    }
  });
}

/** Turns the views until the columns of C, and if possible the sums, run forwards in memory. */
function orientedProduct(
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
  band: Band | undefined,
): void {
  if (c.conjugated) {
    orientedProduct(conj(alpha), a.conjugate(), b.conjugate(), conj(beta), c.conjugate(), band);
  } else if (c.size * a.cols * c.precision.parts ** 2 <= SMALL_WORK) {
    smallProduct(alpha, a, b, beta, c, band ?? wholeOf(c));
  } else if (c.isRowMajor) {
    orientedProduct(
      alpha,
      b.transpose(),
      a.transpose(),
      beta,
      c.transpose(),
      band && transposeBand(band),
    );
  } else if (c.cols === 1 && !band) {
    multiplyVector(alpha, a, b.column(0), beta, c.column(0));
  } else if (c.rowStride < 0) {
    orientedProduct(
      alpha,
      a.reverseRows(),
      b.reverseCols(),
      beta,
      c.reverse(),
      band && reverseBand(band, c),
    );
  } else if (c.colStride < 0 && !band) {
    orientedProduct(alpha, a, b.reverseCols(), beta, c.reverseCols(), band);
  } else if (isResident(a) && isResident(b) && isResident(c)) {
    residentProduct(alpha, a, b, beta, c, band);
  } else {
    stagedProduct(alpha, a, b, beta, c, band);
  }
}

/**
 * C ← α·A·B + β·C, inside `band` of C if one is given. If β is 0, C is not read; if α is 0, A and
 * B are not.
 */
export function multiply(
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
  band?: Band,
): void {
  if (a.rows !== c.rows || b.cols !== c.cols || a.cols !== b.rows) {
    throw new RangeError(
      `${a.rows}×${a.cols} times ${b.rows}×${b.cols} is not ${c.rows}×${c.cols}`,
    );
  }
  const work = c.rows * c.cols * a.cols;
  if (work === 0 || isZero(alpha)) scaleOrClear(beta, c, band);
  else if (work <= SMALL_WORK && !band && !c.precision.isComplex)
    smallRealProduct(re(alpha), a, b, re(beta), c);
  else orientedProduct(alpha, a, b, beta, c, band);
}
