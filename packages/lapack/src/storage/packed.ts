/** Packed routines run the blocked algorithms on a full copy, which takes n² elements of workspace. */
import {
  type Matrix,
  scratchMatrix,
  transfer,
  type Vector,
  withKernelScratch,
} from '@mathkern/core/internal';

/** Elements from which an algorithm may want threads. */
const LEAST_PARALLEL = 6000;

/** One triangle of a square matrix, column after column. */
export interface PackedTriangle {
  readonly uplo: 'U' | 'L';
  readonly order: number;
  readonly elements: Vector;
}

function forEachColumn(
  { uplo, order, elements }: PackedTriangle,
  a: Matrix,
  visit: (packed: Vector, full: Vector) => void,
): void {
  for (let j = 0, start = 0; j < order; j++) {
    const column = uplo === 'U' ? a.column(j, 0, j + 1) : a.column(j, j);
    visit(elements.slice(start, start + column.length), column);
    start += column.length;
  }
}

/**
 * Runs `body` on a scratch matrix, within reach of the kernels, that has the triangle in its place
 * and zeros elsewhere.
 */
export function readingPacked<R>(packed: PackedTriangle, body: (a: Matrix) => R): R {
  const {
    order,
    elements: { precision },
  } = packed;
  return withKernelScratch(
    (order + 16) * order * precision.bytes,
    order * order >= LEAST_PARALLEL,
    () => {
      const a = scratchMatrix(precision, order, order);
      forEachColumn(packed, a, transfer);
      return body(a);
    },
  );
}

/** The same, and packs the triangle again unless `body` throws. */
export function updatingPacked<R>(packed: PackedTriangle, body: (a: Matrix) => R): R {
  return readingPacked(packed, (a) => {
    const result = body(a);
    forEachColumn(packed, a, (stored, full) => transfer(full, stored));
    return result;
  });
}
