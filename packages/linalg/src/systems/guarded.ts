/** Solves a square system of any structure, or says why its answer would be worthless. */
import type { Band } from '@mathkern/blas/internal';
import { type Precision, uninitializedMatrix, withScratch } from '@mathkern/core/internal';
import { type Factors, matrixNorm, reciprocalCondition } from '@mathkern/lapack/internal';
import { checkResult, isAllFinite } from '../operands.js';
import { convertInto, type MatrixView } from '../views.js';
import { equilibrate, solveEquilibrated } from './equilibrate.js';
import { checkRegular, isModerate, isRegular } from './regularity.js';

/** A square matrix A, and how to factor it. */
export interface System {
  readonly precision: Precision;
  /** Where its elements are. */
  readonly band: Band;
  /** A new copy in scratch memory. */
  load(): MatrixView;
  /** Throws if an element is not finite. */
  checkFinite(): void;
  /** Overwrites a copy of this 1-norm with factors. `reload` gives that copy again. */
  factor(work: MatrixView, norm: number, reload: () => MatrixView): Factors;
}

/** The usual case. False if A is badly scaled, nearly singular or not finite, or if X overflows. */
function solveAsGiven(system: System, x: MatrixView, minRcond: number): boolean {
  const work = system.load();
  const norm = matrixNorm('one', work, system.band);
  if (!isModerate(work.precision, norm)) return false;
  const factors = system.factor(work, norm, system.load);
  if (!isRegular(factors, norm, Math.max(minRcond, work.precision.ulp))) return false;
  factors.solve('N', x);
  return isAllFinite(x);
}

/** X ← A⁻¹·X with rows and columns scaled, so that their units do not count as ill condition. */
export function solveRescaled(
  routine: string,
  system: System,
  x: MatrixView,
  minRcond: number,
  advice: string,
): MatrixView {
  system.checkFinite();
  const work = system.load();
  const exponents = equilibrate(work, system.band);
  const norm = matrixNorm('one', work, system.band);
  const factors = system.factor(work, norm, () => {
    const again = system.load();
    equilibrate(again, system.band);
    return again;
  });
  checkRegular(
    routine,
    'a',
    factors.zeroPivot(),
    reciprocalCondition(factors, 'one', norm),
    minRcond,
    advice,
  );
  solveEquilibrated(exponents, x, (scaled) => factors.solve('N', scaled));
  return checkResult(routine, x);
}

/** A⁻¹·B, in scratch memory. */
export function solveGuarded(
  routine: string,
  system: System,
  b: MatrixView,
  minRcond: number,
): MatrixView {
  const x = convertInto(b, uninitializedMatrix(system.precision, b.rows, b.cols));
  if (b.rows === 0 || withScratch(() => solveAsGiven(system, x, minRcond))) return x;
  return solveRescaled(
    routine,
    system,
    convertInto(b, x),
    minRcond,
    'For a least-squares solution, use lstsq.',
  );
}
