/** Many products of one shape. */
import {
  isResident,
  isZero,
  Matrix,
  type Scalar,
  taskCount,
  transfer,
  uninitializedVector,
  Vector,
  withKernelScratch,
} from '@mathkern/core/internal';
import { productBatch } from '../generated/level3/batch.js';
import { multiply, WORK_PER_TASK } from './product.js';

/** The longest side for the batch kernel. Larger products are worth blocks and threads of their own. */
const LONGEST_SIDE = 96;

/** What starting a product costs, in multiplications. */
const ITEM_OVERHEAD = 500;

/** On wasm, a batch passes through the heap in pieces of about this size, which stay in cache. */
const WINDOW_BYTES = 512 * 1024;

/** Matrices laid out like `first`, `step` elements apart. No stride is negative. */
export class Batch {
  constructor(
    readonly first: Matrix,
    readonly step: number,
  ) {}

  item(i: number): Matrix {
    const { precision, data, offset, rows, cols, rowStride, colStride, conjugated } = this.first;
    return new Matrix(
      precision,
      data,
      offset + i * this.step,
      rows,
      cols,
      rowStride,
      colStride,
      conjugated,
    );
  }

  from(i: number): Batch {
    return new Batch(this.item(i), this.step);
  }

  transpose(): Batch {
    return new Batch(this.first.transpose(), this.step);
  }

  /** The storage from the first element of the first matrix to the last of matrix `count` − 1. */
  span(count: number): Vector {
    const { precision, data, offset, rows, cols, rowStride, colStride, conjugated } = this.first;
    const length = (rows - 1) * rowStride + (cols - 1) * colStride + (count - 1) * this.step + 1;
    return new Vector(precision, data, offset, length, 1, conjugated);
  }

  /** Whether the matrices fill their span. */
  get isDense(): boolean {
    return this.step === this.first.size && this.span(1).length === this.step;
  }
}

function transferBatch(from: Batch, to: Batch, count: number): void {
  if (from.isDense && to.isDense) transfer(from.span(count), to.span(count));
  else for (let i = 0; i < (from.step === 0 ? 1 : count); i++) transfer(from.item(i), to.item(i));
}

/** Scratch memory for `count` matrices whose elements lie in the same order, without gaps. */
function windowFor({ first, step }: Batch, count: number): Batch {
  const { precision, rows, cols, size, conjugated } = first;
  const storage = uninitializedVector(precision, step === 0 ? size : size * count);
  const place = conjugated ? storage.conjugate() : storage;
  const matrix =
    first.rowStride === 1 ? place.reshape(rows, cols) : place.reshape(cols, rows).transpose();
  return new Batch(matrix, step === 0 ? 0 : size);
}

function residentBatch(
  count: number,
  alpha: Scalar,
  a: Batch,
  b: Batch,
  beta: Scalar,
  c: Batch,
): void {
  const { rows, cols, size, precision } = c.first;
  const depth = a.first.cols;
  const work = count * (size * depth * precision.parts ** 2 + ITEM_OVERHEAD);
  productBatch(
    Math.min(count, taskCount(work, WORK_PER_TASK)),
    count,
    rows,
    cols,
    depth,
    alpha,
    a.span(count),
    a.first.rowStride,
    a.first.colStride,
    a.step,
    b.span(count),
    b.first.rowStride,
    b.first.colStride,
    b.step,
    beta,
    c.span(count),
    c.first.colStride,
    c.step,
  );
}

function stagedBatch(
  count: number,
  alpha: Scalar,
  a: Batch,
  b: Batch,
  beta: Scalar,
  c: Batch,
): void {
  const itemBytes = (a.first.size + b.first.size + c.first.size) * c.first.precision.bytes;
  const most = Math.min(count, Math.ceil(WINDOW_BYTES / itemBytes));
  withKernelScratch(most * itemBytes + 1024, count > most, () => {
    const [left, right, target] = [a, b, c].map((batch) => windowFor(batch, most));
    for (let done = 0; done < count; done += most) {
      const size = Math.min(most, count - done);
      transferBatch(a.from(done), left, size);
      transferBatch(b.from(done), right, size);
      if (!isZero(beta)) transferBatch(c.from(done), target, size);
      residentBatch(size, alpha, left, right, beta, target);
      transferBatch(target, c.from(done), size);
    }
  });
}

/** Cᵢ ← α·Aᵢ·Bᵢ + β·Cᵢ for i below `count`. The Cᵢ are apart, not conjugated, and have a unit stride. */
export function multiplyBatch(
  count: number,
  alpha: Scalar,
  a: Batch,
  b: Batch,
  beta: Scalar,
  c: Batch,
): void {
  const { rows, cols, size, rowStride } = c.first;
  const depth = a.first.cols;
  if (size === 0) return;
  if (count <= 1 || depth === 0 || isZero(alpha) || Math.max(rows, cols, depth) > LONGEST_SIDE) {
    for (let i = 0; i < count; i++) multiply(alpha, a.item(i), b.item(i), beta, c.item(i));
  } else if (rowStride !== 1) {
    multiplyBatch(count, alpha, b.transpose(), a.transpose(), beta, c.transpose());
  } else {
    (isResident(c.first) ? residentBatch : stagedBatch)(count, alpha, a, b, beta, c);
  }
}
