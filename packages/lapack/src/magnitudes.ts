/** Sums and maxima of the sizes of a matrix's elements, by rows and by columns. NaN propagates. */
import { type Band, isStoredByRows, transposeBand, wholeOf } from '@mathkern/blas/internal';
import {
  type Matrix,
  realOf,
  scratchVector,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import * as kernels from './generated/magnitudes.js';

/** The size of a complex number: its modulus, or |re| + |im|. */
export type Measure = 'modulus' | 'abs1';

/** Real weights and totals for each row and column. Weights default to ones. */
export interface Margins {
  rowWeights?: Vector;
  colWeights?: Vector;
  rowTotals?: Vector;
  colTotals?: Vector;
}

/** Without the empty rows and columns past the band, which lie outside band storage. */
export function occupiedPart(a: Matrix, { below, above }: Band): Matrix {
  const clip = (size: number, reach: number): number => Math.max(0, Math.min(size, reach));
  return a.block(0, 0, clip(a.rows, a.cols + below), clip(a.cols, a.rows + above));
}

/** The leading weights, or if none are given, ones. */
function leading(
  { precision }: Matrix,
  weights: Vector | null | undefined,
  length: number,
): Vector {
  if (weights) return weights.slice(0, length);
  const ones = uninitializedVector(realOf(precision), length);
  ones.values().fill(1);
  return ones;
}

function fold(
  kernel: typeof kernels.addMargins,
  measure: Measure,
  a: Matrix,
  band: Band,
  margins: Margins,
): void {
  const part = occupiedPart(a, band);
  if (part.size === 0) return;
  withScratch(() => {
    const side = (length: number, weights?: Vector, totals?: Vector): Vector[] => [
      leading(a, weights, length),
      totals?.slice(0, length) ?? scratchVector(realOf(a.precision), length),
    ];
    const rows = side(part.rows, margins.rowWeights, margins.rowTotals);
    const cols = side(part.cols, margins.colWeights, margins.colTotals);
    const byRows = isStoredByRows(part);
    const { below, above } = byRows ? transposeBand(band) : band;
    const [inner, outer] = byRows ? [cols, rows] : [rows, cols];
    const stored = byRows ? part.transpose() : part;
    kernel(
      stored,
      Math.min(below, stored.rows),
      Math.min(above, stored.cols),
      measure === 'modulus',
      inner[0],
      outer[0],
      inner[1],
      outer[1],
    );
  });
}

/** rowTotals += |A|·colWeights and colTotals += |A|ᵀ·rowWeights, inside `band`. */
export function addMagnitudes(measure: Measure, a: Matrix, band: Band, margins: Margins): void {
  fold(kernels.addMargins, measure, a, band, margins);
}

/** The same with maxima in place of sums. */
export function maximizeMagnitudes(
  measure: Measure,
  a: Matrix,
  band: Band,
  margins: Margins,
): void {
  fold(kernels.maximizeMargins, measure, a, band, margins);
}

/** A ← diag(rowScales)·A·diag(colScales) inside `band`. The scales are real, and null means ones. */
export function scaleMargins(
  a: Matrix,
  rowScales: Vector | null,
  colScales: Vector | null,
  band: Band = wholeOf(a),
): void {
  const part = occupiedPart(a, band);
  if (part.size === 0 || !(rowScales || colScales)) return;
  withScratch(() => {
    const [rows, cols] = [leading(a, rowScales, part.rows), leading(a, colScales, part.cols)];
    kernels.scaleMargins(
      part,
      Math.min(band.below, a.rows),
      Math.min(band.above, a.cols),
      rows,
      cols,
    );
  });
}

/** A real scratch vector of the sizes of x's elements. */
export function magnitudesOf(measure: Measure, x: Vector): Vector {
  const rowTotals = scratchVector(realOf(x.precision), x.length);
  const column = x.asColumn();
  addMagnitudes(measure, column, wholeOf(column), { rowTotals });
  return rowTotals;
}
