/**
 * Generalized eigenproblems with Hermitian A and positive definite B, given by their lower triangles.
 * A is only read. B gets its factor last, so that a request that throws leaves it as it was.
 */
import { copy, lowerOf } from '@mathkern/blas/internal';
import type { Matrix } from '@mathkern/core/internal';
import { maxAbs } from '../norms.js';
import { factorCholesky } from '../positive/cholesky.js';
import { factorSplitCholesky, reduceDefiniteBand } from './band-definite.js';
import { type DefiniteProblem, reduceDefinite, restoreDefiniteVectors } from './definite.js';
import {
  lowerCopy,
  solveWorkingBand,
  solveWorkingMatrix,
  withRoom,
  withWorkingBand,
} from './eigen.js';
import {
  type HermitianEigenRequest,
  type HermitianEigenvalues,
  notFinite,
} from './reduced-problem.js';
import { WorkingBand } from './working-band.js';

const notDefinite = (order: number, minor: number): HermitianEigenvalues => ({
  info: order + minor,
  values: new Float64Array(0),
});

/** Keeps the failures of a method, whose codes can be large, apart from those of B. */
const withinOrder = (order: number, result: HermitianEigenvalues): HermitianEigenvalues => ({
  ...result,
  info: Math.min(result.info, order),
});

/** `definiteEigen` on matrices that it may overwrite at once, and that kernels can reach. */
export function solveWorkingPair(
  problem: DefiniteProblem,
  a: Matrix,
  b: Matrix,
  request: HermitianEigenRequest,
): HermitianEigenvalues {
  const n = a.rows;
  const minor = factorCholesky(b);
  if (minor > 0) return notDefinite(n, minor);
  if (!Number.isFinite(maxAbs(b.diagonal()))) return notFinite(n, request);
  reduceDefinite(problem, a, b);
  const restore = (z: Matrix): void => restoreDefiniteVectors(problem, b, z);
  return withinOrder(n, solveWorkingMatrix(a, request, restore));
}

/** `info` = n + i: the leading minor of B of order i is not positive definite. */
export function definiteEigen(
  problem: DefiniteProblem,
  a: Matrix,
  b: Matrix,
  request: HermitianEigenRequest,
): HermitianEigenvalues {
  return withRoom(a.precision, a.rows, 2 * a.rows, () => {
    const factor = lowerCopy(b);
    const result = solveWorkingPair(problem, lowerCopy(a), factor, request);
    copy(factor, b, lowerOf(b));
    return result;
  });
}

/**
 * A·x = λ·B·x for band matrices, of which B is not the wider. `basis` gets the transformation to
 * tridiagonal form, if vectors are wanted.
 */
export function definiteBandEigen(
  a: Matrix,
  aBandwidth: number,
  b: Matrix,
  bBandwidth: number,
  request: HermitianEigenRequest,
  basis: Matrix | null = null,
): HermitianEigenvalues {
  const n = a.rows;
  return withWorkingBand(a, aBandwidth, request.vectors !== null, (band, q) => {
    const factor = new WorkingBand(b, bBandwidth);
    const solve = (): HermitianEigenvalues => {
      const pivot = factorSplitCholesky(factor.matrix, bBandwidth);
      if (pivot > 0) return notDefinite(n, pivot);
      if (!Number.isFinite(maxAbs(factor.matrix.diagonal()))) return notFinite(n, request);
      reduceDefiniteBand(band, factor.matrix, bBandwidth, q);
      const result = solveWorkingBand(band, q, request);
      if (q && basis) copy(q, basis);
      return withinOrder(n, result);
    };
    const result = solve();
    factor.write(b);
    return result;
  });
}
