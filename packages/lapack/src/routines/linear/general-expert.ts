/** The expert driver for general matrices, full or band. */

import type { Operation } from '@mathkern/blas/internal';
import type { Checker, Option, Vector } from '@mathkern/core/internal';
import { maxAbs } from '../../norms.js';
import type { Factors } from '../../systems/factors.js';
import type { Solution } from '../../systems/refinement.js';
import { copyOperand, generalMatrix, type Operand, type Source } from './operands.js';
import type { GeneralExpertResult, GeneralScaling } from './results.js';
import { applyGeneralScales, generalEquilibration, scalesCols, scalesRows } from './scales.js';
import { checkScales, solveExpertly } from './systems.js';

export type Equed = Option<'N' | 'R' | 'C' | 'B'>;

interface GeneralScaleArguments extends GeneralScaling {
  fact: 'N' | 'E' | 'F';
  rows: Vector;
  cols: Vector;
}

export function checkGeneralScales(
  check: Checker,
  fact: 'N' | 'E' | 'F',
  n: number,
  equed: Equed,
  r: unknown,
  c: unknown,
): GeneralScaleArguments {
  const given = fact === 'F' ? check.option('equed', equed, 'NRCB') : 'N';
  const rows = checkScales(check, 'r', r, n, fact, scalesRows(given));
  return { fact, equed: given, rows, cols: checkScales(check, 'c', c, n, fact, scalesCols(given)) };
}

/** Where the LU factors of A go, and how to make and use them. */
export interface LUStorage {
  readonly operand: Operand;
  readonly factors: Source<Factors>;
  factor(): number;
}

/** max |A| / max |U| in the leading columns, or 1 if U is zero there. */
function reciprocalGrowth(a: Operand, lu: Operand, cols: number): number {
  const inU = lu.read((view) => maxAbs(view.colRange(0, cols), { below: 0, above: lu.band.above }));
  return inU === 0 ? 1 : a.read((view) => maxAbs(view.colRange(0, cols), a.band)) / inU;
}

export function solveGeneralExpertly(
  operation: Operation,
  a: Operand,
  lu: LUStorage,
  given: GeneralScaleArguments,
  solution: Solution,
): GeneralExpertResult {
  let { equed } = given;
  if (given.fact === 'E') {
    const found = generalEquilibration(a, given.rows, given.cols);
    if (found.info === 0) ({ equed } = applyGeneralScales(a, given.rows, given.cols, found));
  }
  if (given.fact !== 'F') copyOperand(a, lu.operand);
  const info = given.fact === 'F' ? 0 : lu.factor();
  const rows = scalesRows(equed) ? given.rows : null;
  const cols = scalesCols(equed) ? given.cols : null;
  const system = { matrix: generalMatrix(operation, a), factors: lu.factors, operation, solution };
  return {
    ...solveExpertly(info, system, operation === 'N' ? { rows, cols } : { rows: cols, cols: rows }),
    equed,
    rpvgrw: reciprocalGrowth(a, lu.operand, info || solution.x.rows),
  };
}
