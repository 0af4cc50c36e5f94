/** What the routines for positive definite matrices share: full, packed or band. */

import { storedAsLower } from '@mathkern/blas/internal';
import type { Checker, Option, Vector } from '@mathkern/core/internal';
import { factorBandCholesky, solveCholesky } from '../../positive/cholesky.js';
import { type Factors, factorsWithDiagonal, symmetricSolver } from '../../systems/factors.js';
import type { Solution } from '../../systems/refinement.js';
import {
  copyOperand,
  derived,
  type Source,
  symmetricMatrix,
  type TriangleOperand,
  updateAsLower,
} from './operands.js';
import type { PositiveExpertResult, SymmetricScaling } from './results.js';
import { applySymmetricScales, positiveEquilibration } from './scales.js';
import { checkScales, type System, solveExpertly } from './systems.js';

export const factorPositiveOperand = (a: TriangleOperand): number =>
  updateAsLower(a, 'hermitian', (view) => factorBandCholesky(view, a.bandwidth));

export const choleskyFactors = (a: TriangleOperand): Source<Factors> =>
  derived(a.read, (view) => {
    const factor = storedAsLower(a.uplo, 'hermitian', view);
    return factorsWithDiagonal(
      factor.diagonal(),
      symmetricSolver('hermitian', (b) => solveCholesky(factor, b, a.bandwidth)),
    );
  });

export const positiveSystem = (
  a: TriangleOperand,
  factor: TriangleOperand,
  solution: Solution,
): System => ({
  matrix: symmetricMatrix('hermitian', a),
  factors: choleskyFactors(factor),
  operation: 'N',
  solution,
});

interface PositiveScaleArguments extends SymmetricScaling {
  fact: 'N' | 'E' | 'F';
  scales: Vector;
}

export function checkPositiveScales(
  check: Checker,
  fact: 'N' | 'E' | 'F',
  n: number,
  equed: Option<'N' | 'Y'>,
  s: unknown,
): PositiveScaleArguments {
  const given = fact === 'F' ? check.option('equed', equed, 'NY') : 'N';
  return { fact, equed: given, scales: checkScales(check, 's', s, n, fact, given === 'Y') };
}

export function solvePositiveExpertly(
  a: TriangleOperand,
  factor: TriangleOperand,
  given: PositiveScaleArguments,
  solution: Solution,
): PositiveExpertResult {
  const { fact, scales } = given;
  let { equed } = given;
  if (fact === 'E') {
    const found = a.read((view) => positiveEquilibration(view, scales));
    if (found.info === 0) ({ equed } = applySymmetricScales(a, scales, found));
  }
  if (fact !== 'F') copyOperand(a, factor);
  const info = fact === 'F' ? 0 : factorPositiveOperand(factor);
  const applied = equed === 'Y' ? { rows: scales, cols: scales } : undefined;
  return { ...solveExpertly(info, positiveSystem(a, factor, solution), applied), equed };
}
