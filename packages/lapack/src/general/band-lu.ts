/**
 * LU with partial pivoting of a band matrix. Exchanges widen U by `below` diagonals, for which the
 * storage has room, and each column of L keeps the row order of its own step.
 */

import {
  type Band,
  bandFrom,
  fill,
  multiply,
  type Operation,
  operate,
  solveTriangular,
  unitLower,
  upper,
} from '@mathkern/blas/internal';
import { type Matrix, Vector } from '@mathkern/core/internal';
import { factorBandByColumns } from '../generated/band-lu.js';
import { applyEliminations } from '../generated/eliminations.js';
import { occupiedPart } from '../magnitudes.js';
import { updatingFullCopy } from '../storage/band.js';
import { spoilIfInfinite } from '../systems/infinite-pivots.js';
import { interchangeRows, undoRowInterchanges } from './interchanges.js';
import { factorLU } from './lu.js';

/** From this many subdiagonals on, panels of `PANEL` columns and level 3 updates win. */
const LEAST_BLOCKED = 32;
const PANEL = 32;

/** Applies the exchanges and eliminations of a factored panel to columns beside it. */
function eliminateWith(panel: Matrix, pivots: Int32Array, columns: Matrix): void {
  const steps = pivots.length;
  const top = columns.rowRange(0, steps);
  interchangeRows(columns, pivots);
  solveTriangular(unitLower(panel.rowRange(0, steps)), top);
  multiply(-1, panel.rowRange(steps), top, 1, columns.rowRange(steps));
}

function factorByPanels(a: Matrix, { below, above }: Band, pivots: Int32Array): number {
  const filled = { below, above: below + above };
  let firstZeroPivot = 0;
  // The end of the columns that the pivot rows so far have reached.
  let reach = 0;
  for (let j = 0; j < pivots.length; j += PANEL) {
    const found = pivots.subarray(j, j + PANEL);
    const width = found.length;
    const rows = a.block(j, j, Math.min(a.rows - j, width + below));
    updatingFullCopy(rows.colRange(0, width), filled, (panel) => {
      const zero = factorLU(panel, found);
      firstZeroPivot ||= zero && j + zero;
      reach = Math.min(a.cols, Math.max(reach, j + Math.max(...found) + above));
      // Past `stored` columns, the top rows leave the band.
      const stored = Math.min(reach - j, filled.above + 1);
      eliminateWith(panel, found, rows.colRange(width, stored));
      if (stored < reach - j) {
        updatingFullCopy(rows.colRange(stored, reach - j), bandFrom(filled, 0, stored), (edge) =>
          eliminateWith(panel, found, edge),
        );
      }
      for (let k = 1; k < width; k++)
        undoRowInterchanges(panel.colRange(k - 1, k), found.subarray(k), k);
    });
    for (let k = 0; k < width; k++) found[k] += j;
  }
  return firstZeroPivot;
}

/**
 * Factors the band view `a`, whose storage has `band.below` more diagonals above the band.
 *
 * @returns 0, or the position from 1 of the first zero on the diagonal of U.
 */
export function factorBandLU(a: Matrix, band: Band, pivots: Int32Array): number {
  if (a.size === 0) return 0;
  const { below, above } = band;
  const part = occupiedPart(a, { below, above: below + above });
  fill(part, 0, { below: -above - 1, above: below + above });
  if (below >= LEAST_BLOCKED) return factorByPanels(part, band, pivots);
  return factorBandByColumns(part, below, above, Vector.integers(pivots)) | 0;
}

/** B ← op(A)⁻¹·B, where `band` is that of the factors. */
export function solveBandLU(
  operation: Operation,
  lu: Matrix,
  band: Band,
  pivots: Int32Array,
  b: Matrix,
): void {
  if (b.size === 0) return;
  spoilIfInfinite(lu.diagonal(), b);
  const u = operate(operation, upper(lu, band.above));
  const l = operation === 'C' ? lu.conjugate() : lu;
  if (operation !== 'N') solveTriangular(u, b);
  if (band.below > 0)
    applyEliminations(l, band.below, Vector.integers(pivots), operation !== 'N', b);
  if (operation === 'N') solveTriangular(u, b);
}
