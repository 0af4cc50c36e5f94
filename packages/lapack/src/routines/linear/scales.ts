/** Finding and applying scales, for the equilibration routines and the expert drivers. */

import type { Matrix, Vector } from '@mathkern/core/internal';
import { scaleMargins } from '../../magnitudes.js';
import {
  findDiagonalScales,
  findGeneralScales,
  isWorthScaling,
} from '../../systems/equilibration.js';
import type { Operand } from './operands.js';
import type {
  GeneralEquilibration,
  GeneralScaling,
  PositiveEquilibration,
  SymmetricScaling,
} from './results.js';

export function generalEquilibration(a: Operand, rows: Vector, cols: Vector): GeneralEquilibration {
  const { zeroLine, rowRatio, colRatio, largest } = a.read((view) =>
    findGeneralScales(view, a.band, rows, cols),
  );
  return { info: zeroLine, rowcnd: rowRatio, colcnd: colRatio, amax: largest };
}

export function positiveEquilibration(a: Matrix, scales: Vector): PositiveEquilibration {
  const { failure, ratio, largest } = findDiagonalScales(a.diagonal(), scales);
  return { info: failure, scond: ratio, amax: largest };
}

export const scalesRows = (equed: string): boolean => equed === 'R' || equed === 'B';
export const scalesCols = (equed: string): boolean => equed === 'C' || equed === 'B';

/** Applies those of the scales that are worth it. */
export function applyGeneralScales(
  a: Operand,
  rows: Vector,
  cols: Vector,
  { rowcnd, colcnd, amax }: Omit<GeneralEquilibration, 'info'>,
): GeneralScaling {
  const byRows = isWorthScaling(rows.precision, rowcnd, amax);
  const byCols = isWorthScaling(cols.precision, colcnd);
  if (rows.length === 0 || cols.length === 0 || !(byRows || byCols)) return { equed: 'N' };
  a.update((view) => scaleMargins(view, byRows ? rows : null, byCols ? cols : null, a.band));
  return { equed: !byCols ? 'R' : byRows ? 'B' : 'C' };
}

export function applySymmetricScales(
  a: Operand,
  scales: Vector,
  { scond, amax }: Omit<PositiveEquilibration, 'info'>,
): SymmetricScaling {
  if (scales.length === 0 || !isWorthScaling(scales.precision, scond, amax)) return { equed: 'N' };
  a.update((view) => scaleMargins(view, scales, scales, a.band));
  return { equed: 'Y' };
}
