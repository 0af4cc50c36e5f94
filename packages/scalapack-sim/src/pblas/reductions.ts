/** Numbers from distributed vectors. Every rank of the grid gets the same result. */
import * as blas from '@mathkern/blas/internal';
import { abs1, D, hypot, type Scalar, Vector } from '@mathkern/core/internal';
import { largerRecord } from '../grid/extremes.js';
import type { Distributed } from '../layout/matrix.js';
import { laidOut } from '../layout/redistribute.js';

/** This rank's elements of a vector. */
export const localVector = ({ local, precision }: Distributed): Vector =>
  local.cols > 0 ? local.column(0) : Vector.zeros(precision, 0);

/** Σ xᵢ·yᵢ. For xᴴ·y, pass `x.conjugate()`. */
export async function dot(x: Distributed, y: Distributed): Promise<Scalar> {
  const aligned = await laidOut(x, y.rowAxis, y.colAxis);
  const sum = Vector.zeros(y.precision, 1);
  sum.set(0, blas.dot(localVector(aligned), localVector(y)));
  y.grid.charge(y.precision, y.local.size);
  await y.holders.sum(sum);
  return sum.get(0);
}

export function norm2(x: Distributed): Promise<number> {
  x.grid.charge(x.precision, x.local.size);
  return x.holders.reduce(blas.norm2(localVector(x)), hypot);
}

/** Σ |re xᵢ| + |im xᵢ|. */
export const sumAbs1 = (x: Distributed): Promise<number> =>
  x.holders.reduce(blas.sumAbs1(localVector(x)), (a, b) => a + b);

/** The size that a record gives an element: NaN loses to every number, and an absent one to NaN. */
export const recordSize = (size: number): number => (Number.isNaN(size) ? -1 : size);
export const ABSENT = -2;

/** The first position of the largest element, passing over NaN; 0 if there is none. */
export async function indexOfLargest(
  x: Distributed,
  measure: (x: Scalar) => number = abs1,
): Promise<number> {
  const mine = localVector(x);
  const record = Float64Array.of(ABSENT, 0);
  for (let i = 0; i < mine.length; i++) {
    const size = recordSize(measure(mine.get(i)));
    if (size > record[0]) record.set([size, x.rowAxis.global(i)]);
  }
  await x.holders.combine(Vector.of(D, record), largerRecord);
  return record[1];
}
