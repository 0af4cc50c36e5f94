/** Diagonal scalings that bring rows and columns to like sizes. Every rank holds all scales. */
import { copy } from '@mathkern/blas/internal';
import type { Vector } from '@mathkern/core/internal';
import type { GeneralEquilibration, PositiveEquilibration } from '@mathkern/lapack';
import {
  findDiagonalScales,
  invertSizes,
  isWorthScaling,
  maxAbs,
  scaleRatio,
} from '@mathkern/lapack/internal';
import type { Distributed } from '../layout/matrix.js';
import { replicateDiagonal } from '../layout/redistribute.js';
import { LOWER } from '../layout/triangle.js';
import { rowMagnitudes, scaleMargins } from './margins.js';

/** Finds scales R and C that make the largest element in each row and column of R·A·C about 1. */
export async function findGeneralScales(
  a: Distributed,
  rows: Vector,
  cols: Vector,
): Promise<GeneralEquilibration> {
  if (a.size === 0) return { info: 0, rowcnd: 1, colcnd: 1, amax: 0 };
  copy(await rowMagnitudes('max', 'abs1', a), rows);
  const amax = maxAbs(rows);
  const zeroRow = invertSizes(rows);
  if (zeroRow > 0) return { info: zeroRow, rowcnd: 0, colcnd: 0, amax };
  copy(await rowMagnitudes('max', 'abs1', a.transpose(), undefined, rows), cols);
  const zeroCol = invertSizes(cols);
  return {
    info: zeroCol && a.rows + zeroCol,
    rowcnd: scaleRatio(rows),
    colcnd: zeroCol ? 0 : scaleRatio(cols),
    amax,
  };
}

/** Finds the scales S that give S·A·S a unit diagonal. */
export async function findPositiveScales(
  a: Distributed,
  scales: Vector,
): Promise<PositiveEquilibration> {
  const { failure, ratio, largest } = findDiagonalScales(await replicateDiagonal(a), scales);
  return { info: failure, scond: ratio, amax: largest };
}

/** Applies those of the scales that are worth it, and tells which: none, rows, columns or both. */
export function applyGeneralScales(
  a: Distributed,
  rows: Vector,
  cols: Vector,
  { rowcnd, colcnd, amax }: Omit<GeneralEquilibration, 'info'>,
): 'N' | 'R' | 'C' | 'B' {
  if (a.size === 0) return 'N';
  const [byRows, byCols] = [
    isWorthScaling(a.precision, rowcnd, amax),
    isWorthScaling(a.precision, colcnd),
  ];
  scaleMargins(a, byRows ? rows : null, byCols ? cols : null);
  if (byRows) return byCols ? 'B' : 'R';
  return byCols ? 'C' : 'N';
}

/** Scales a lower triangle if that is worth it. */
export function applySymmetricScales(
  lower: Distributed,
  rows: Vector,
  cols: Vector,
  { scond, amax }: Omit<PositiveEquilibration, 'info'>,
): 'N' | 'Y' {
  if (lower.size === 0 || !isWorthScaling(lower.precision, scond, amax)) return 'N';
  scaleMargins(lower, rows, cols, LOWER);
  return 'Y';
}
