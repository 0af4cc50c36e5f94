/** Diagonal scalings that bring the rows and columns of a matrix to like sizes. */

import { type Band, fill } from '@mathkern/blas/internal';
import type { Matrix, Precision, Vector } from '@mathkern/core/internal';
import { maximizeMagnitudes } from '../magnitudes.js';
import { maxAbs } from '../norms.js';
import { rangeForSums } from '../scaling.js';
import { firstZero } from './factors.js';

/** Scales closer together than this are not worth applying. */
const LEAST_RATIO = 0.1;

function extremes(x: Vector): { least: number; most: number } {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < x.length; i++) {
    least = Math.min(least, x.real(i));
    most = Math.max(most, x.real(i));
  }
  return { least, most };
}

const clamp = ({ tiny }: Precision, size: number): number =>
  Math.min(Math.max(size, tiny), 1 / tiny);

/** The least of some positive scales over the greatest; 1 if there are none. */
export function scaleRatio(scales: Vector): number {
  const { least, most } = extremes(scales);
  return scales.length === 0 ? 1 : clamp(scales.precision, least) / clamp(scales.precision, most);
}

/** Turns sizes into their reciprocals unless one is zero, whose position from 1 it then gives. */
export function invertSizes(sizes: Vector): number {
  const zero = firstZero(sizes);
  if (zero > 0) return zero;
  for (let i = 0; i < sizes.length; i++) sizes.set(i, 1 / clamp(sizes.precision, sizes.real(i)));
  return 0;
}

export interface GeneralScales {
  /** 0, or from 1 the first zero row, or the number of rows plus the first zero column. */
  zeroLine: number;
  rowRatio: number;
  colRatio: number;
  /** The largest |re| + |im| in the matrix. */
  largest: number;
}

/** Finds scales R and C that make the largest element in each row and column of R·A·C about 1. */
export function findGeneralScales(
  a: Matrix,
  band: Band,
  rows: Vector,
  cols: Vector,
): GeneralScales {
  if (a.size === 0) return { zeroLine: 0, rowRatio: 1, colRatio: 1, largest: 0 };
  fill(rows, 0);
  maximizeMagnitudes('abs1', a, band, { rowTotals: rows });
  const largest = maxAbs(rows);
  const zeroRow = invertSizes(rows);
  if (zeroRow > 0) return { zeroLine: zeroRow, rowRatio: 0, colRatio: 0, largest };
  fill(cols, 0);
  maximizeMagnitudes('abs1', a, band, { rowWeights: rows, colTotals: cols });
  const zeroCol = invertSizes(cols);
  return {
    zeroLine: zeroCol && a.rows + zeroCol,
    rowRatio: scaleRatio(rows),
    colRatio: zeroCol ? 0 : scaleRatio(cols),
    largest,
  };
}

export interface DiagonalScales {
  /** 0, or the position from 1 of the first diagonal element that is not positive. */
  failure: number;
  ratio: number;
  /** The largest diagonal element. */
  largest: number;
}

/** Finds the scales S that give S·A·S a unit diagonal. */
export function findDiagonalScales(diagonal: Vector, scales: Vector): DiagonalScales {
  if (diagonal.length === 0) return { failure: 0, ratio: 1, largest: 0 };
  const { least, most } = extremes(diagonal);
  for (let i = 0; i < diagonal.length; i++) {
    if (!(diagonal.real(i) > 0)) return { failure: i + 1, ratio: 0, largest: most };
  }
  for (let i = 0; i < diagonal.length; i++) scales.set(i, 1 / Math.sqrt(diagonal.real(i)));
  return { failure: 0, ratio: Math.sqrt(least) / Math.sqrt(most), largest: most };
}

/** Whether scales differ enough, or the `largest` element is near enough to the end of the range. */
export function isWorthScaling(precision: Precision, ratio: number, largest = 1): boolean {
  const { least, most } = rangeForSums(precision);
  return ratio < LEAST_RATIO || largest < least || largest > most;
}
