/** The Hermitian eigenproblem for each kind of storage. A is given by its lower triangle, and only read. */
import { clearImaginaryDiagonal, copy, lowerOf } from '@mathkern/blas/internal';
import {
  type Matrix,
  type Precision,
  realOf,
  uninitializedMatrix,
  uninitializedVector,
  withKernelScratch,
  withScratch,
} from '@mathkern/core/internal';
import { setIdentity } from '../householder/product.js';
import { rangeForProducts, scaleIntoRange } from '../scaling.js';
import { computeAsReal, multiplyByReal } from '../tridiagonal-eigen/real-factor.js';
import { type Tridiagonal, tridiagonalOf } from '../tridiagonal-eigen/tridiagonal.js';
import { tridiagonalizeBand } from './band-reduction.js';
import {
  type Basis,
  type HermitianEigenRequest,
  type HermitianEigenvalues,
  notFinite,
  solveReduced,
} from './reduced-problem.js';
import { applyTridiagonalBasis, generateTridiagonalBasis, tridiagonalize } from './reduction.js';
import { WorkingBand } from './working-band.js';

/** Elements from which an algorithm may want threads. */
const LEAST_PARALLEL = 6000;

/** Runs `body` with scratch memory that kernels can reach, for at least an n×`cols` matrix. */
export function withRoom<R>({ bytes }: Precision, n: number, cols: number, body: () => R): R {
  return withKernelScratch((n + 16) * (cols + 16) * bytes, n * cols >= LEAST_PARALLEL, body);
}

/** A scratch copy of the lower triangle of a Hermitian matrix. */
export function lowerCopy(a: Matrix): Matrix {
  const result = uninitializedMatrix(a.precision, a.rows, a.rows);
  copy(a, result, lowerOf(a));
  clearImaginaryDiagonal('hermitian', result);
  return result;
}

/** `hermitianEigen` on a matrix that it may overwrite, and that kernels can reach. */
export function solveWorkingMatrix(
  a: Matrix,
  request: HermitianEigenRequest,
  finish?: Basis['finish'],
): HermitianEigenvalues {
  const { norm, factor } = scaleIntoRange(a, rangeForProducts(a.precision), lowerOf(a));
  if (!Number.isFinite(norm)) return notFinite(a.rows, request);
  const tau = uninitializedVector(a.precision, Math.max(0, a.rows - 1));
  tridiagonalize(a, tau);
  const basis: Basis = {
    isFormed: false,
    generate: (z) => generateTridiagonalBasis(a, tau, z),
    transform(z, compute) {
      const result = computeAsReal(z, compute);
      applyTridiagonalBasis(a, tau, z);
      return result;
    },
    finish,
  };
  return solveReduced(tridiagonalOf(a.diagonal(), a.diagonal(-1)), factor, basis, request);
}

/** Eigenvalues, and if asked eigenvectors, of a symmetric or Hermitian matrix. */
export function hermitianEigen(a: Matrix, request: HermitianEigenRequest): HermitianEigenvalues {
  return withRoom(a.precision, a.rows, a.rows, () => solveWorkingMatrix(lowerCopy(a), request));
}

const identityBasis: Basis = { isFormed: false, generate: setIdentity, transform: computeAsReal };

/** The same for a tridiagonal matrix, which is overwritten. */
export function tridiagonalEigen(
  t: Tridiagonal,
  request: HermitianEigenRequest,
): HermitianEigenvalues {
  return solveReduced(t, 1, identityBasis, request);
}

const formedBasis = (q: Matrix): Basis => ({
  isFormed: true,
  generate: (z) => copy(q, z),
  transform: (z, compute) =>
    withScratch(() => {
      const y = uninitializedMatrix(realOf(z.precision), z.rows, z.cols);
      const result = compute(y);
      multiplyByReal(q, y, z);
      return result;
    }),
});

/** Solves a band problem whose eigenvectors, if they are wanted, are to be multiplied by Q. */
export function solveWorkingBand(
  band: WorkingBand,
  q: Matrix | null,
  request: HermitianEigenRequest,
): HermitianEigenvalues {
  const { norm, factor } = scaleIntoRange(band.storage, rangeForProducts(band.storage.precision));
  if (!Number.isFinite(norm)) return notFinite(band.matrix.rows, request);
  const t = tridiagonalizeBand(band, q);
  return solveReduced(t, factor, q ? formedBasis(q) : identityBasis, request);
}

/** Runs `body` on a working copy of a band and, if vectors are wanted, on a scratch identity. */
export function withWorkingBand<R>(
  a: Matrix,
  bandwidth: number,
  hasBasis: boolean,
  body: (band: WorkingBand, q: Matrix | null) => R,
): R {
  const n = a.rows;
  return withRoom(a.precision, n, Math.min(n, bandwidth) + (hasBasis ? n : 0), () => {
    const q = hasBasis ? uninitializedMatrix(a.precision, n, n) : null;
    if (q) setIdentity(q);
    return body(new WorkingBand(a, bandwidth), q);
  });
}

/** The same for a band matrix. `basis` gets the Q of the reduction, if vectors are wanted. */
export function hermitianBandEigen(
  a: Matrix,
  bandwidth: number,
  request: HermitianEigenRequest,
  basis: Matrix | null = null,
): HermitianEigenvalues {
  return withWorkingBand(a, bandwidth, request.vectors !== null, (band, q) => {
    const result = solveWorkingBand(band, q, request);
    if (q && basis) copy(q, basis);
    return result;
  });
}
