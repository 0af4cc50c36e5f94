/** Transforms whose length has only small prime factors. */
import {
  type Matrix,
  type Precision,
  resident,
  taskCount,
  uninitializedMatrix,
  Vector,
  withScratch,
} from '@mathkern/core/internal';
import { transformColumns } from '../generated/columns.js';
import { rootsOfUnity, storeRoot } from './roots.js';

/** Up to this prime, its O(p²) pass is faster and more accurate than a convolution. */
const LARGEST_FACTOR = 127;

/** Elements that are worth another thread. */
export const ELEMENTS_PER_TASK = 8192;

/** A single column of this length or more is split, to fill the lanes; a longer one always is. */
const LEAST_SPLIT = 48;
const MOST_UNSPLIT = 2048;

/** The longest column that the kernel takes. */
const KERNEL_LIMIT = 16_000;

/** The longest column, and factor of it, that the kernel splits by itself. */
const KERNEL_SPLIT_LENGTH = 2 ** 17;
const KERNEL_SPLIT_FACTOR = 2048;

/** The columns that the kernel takes side by side. */
const stripWidth = ({ bytes }: Precision): number => 128 / bytes;

/** The forward transform of each column, times `scale`. Conjugated views give the inverse. */
export interface ColumnTransform {
  /** Source and target are the same view, or apart. The kernels can reach both. Tables may be left in scratch memory. */
  apply(source: Matrix, target: Matrix, scale: number): void;
}

export function isSmooth(n: number): boolean {
  let rest = n;
  for (let factor = 2; factor <= LARGEST_FACTOR && rest > 1; factor++) {
    while (rest % factor === 0) rest /= factor;
  }
  return rest === 1 && (n <= MOST_UNSPLIT || firstFactor(n, 8) > 1);
}

/** The n₁ of n = n₁·n₂ that leaves the fewest lanes idle and both factors short; 1 if none fits. */
function firstFactor(n: number, width: number): number {
  const idle = (columns: number): number => (Math.ceil(columns / width) * width) / columns;
  let [best, least] = [1, Infinity];
  for (let small = Math.max(2, Math.ceil(n / KERNEL_LIMIT)); small * small <= n; small++) {
    if (n % small !== 0) continue;
    const large = n / small;
    const cost = idle(small) + idle(large) + 0.05 * Math.log2(large / small);
    if (cost < least) [best, least] = [small, cost];
  }
  return best;
}

/**
 * The four-step scheme: with the column read as an n₁×n₂ matrix by rows, transform its columns,
 * multiply element (k, j) by exp(−2πi·kj/n), and transform its rows. The data is passed over twice.
 */
class SplitTransform implements ColumnTransform {
  /** Those of both factors. */
  private readonly roots: Vector;
  /** Strip by strip. */
  private readonly twiddles: Vector;

  constructor(
    precision: Precision,
    private readonly rows: number,
    private readonly cols: number,
  ) {
    const width = stripWidth(precision);
    this.roots = Vector.zeros(precision, rows + cols);
    this.roots.data.set(rootsOfUnity(precision, rows).data);
    this.roots.data.set(rootsOfUnity(precision, cols).data, 2 * rows);
    this.twiddles = Vector.zeros(precision, rows * Math.ceil(cols / width) * width);
    for (let left = 0, at = 0; left < cols; left += width) {
      for (let k = 0; k < rows; k++, at += 2 * width) {
        for (let lane = 0; lane < width; lane++) {
          storeRoot(
            this.twiddles.data,
            at + lane,
            at + width + lane,
            k * (left + lane),
            rows * cols,
          );
        }
      }
    }
  }

  apply(source: Matrix, target: Matrix, scale: number): void {
    const { rows, cols } = this;
    const roots = resident(this.roots);
    const twiddles = resident(this.twiddles);
    const tasks = taskCount(source.size, ELEMENTS_PER_TASK);
    if (source.rows <= KERNEL_SPLIT_LENGTH && cols <= KERNEL_SPLIT_FACTOR && tasks <= source.cols) {
      transformColumns(tasks, source, target, scale, rows, roots, twiddles);
      return;
    }
    // The same two steps, each shared among the threads.
    withScratch(() => {
      const middle = uninitializedMatrix(source.precision, rows, cols);
      for (let j = 0; j < source.cols; j++) {
        const [x, y] = [source.column(j).reshape(cols, rows), target.column(j).reshape(rows, cols)];
        transformColumns(tasks, x.transpose(), middle, 1, 1, roots.slice(0, rows), twiddles);
        transformColumns(
          tasks,
          middle.transpose(),
          y.transpose(),
          scale,
          1,
          roots.slice(rows),
          twiddles.slice(0, 0),
        );
      }
    });
  }
}

export class SmoothTransform implements ColumnTransform {
  private readonly factor: number;
  private roots: Vector | undefined;
  private split: SplitTransform | undefined;

  constructor(
    private readonly precision: Precision,
    private readonly length: number,
  ) {
    this.factor = length < LEAST_SPLIT ? 1 : firstFactor(length, stripWidth(precision));
  }

  apply(source: Matrix, target: Matrix, scale: number): void {
    const { precision, length, factor } = this;
    const fillsLanes = 2 * source.cols > stripWidth(precision);
    if (factor > 1 && (length > MOST_UNSPLIT || !fillsLanes)) {
      this.split ??= new SplitTransform(precision, factor, length / factor);
      this.split.apply(source, target, scale);
    } else {
      this.roots ??= rootsOfUnity(precision, length);
      const roots = resident(this.roots);
      transformColumns(
        taskCount(source.size, ELEMENTS_PER_TASK),
        source,
        target,
        scale,
        1,
        roots,
        roots.slice(0, 0),
      );
    }
  }
}

/** The least length from n on that has the factors 2, 3 and 5 alone, and fills whole strips. */
export function fastLength(n: number): number {
  const granule = n > 1024 ? 256 : n > 64 ? 16 : 2;
  let best = Infinity;
  for (let fives = granule; fives < 2 * n + granule; fives *= 5) {
    for (let threes = fives; threes < 2 * n + granule; threes *= 3) {
      let length = threes;
      while (length < n) length *= 2;
      best = Math.min(best, length);
    }
  }
  return best;
}
