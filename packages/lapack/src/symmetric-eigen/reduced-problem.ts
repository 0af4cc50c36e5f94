/** What every driver does once its matrix is tridiagonal: A = Q·T·Qᴴ. */
import { fill } from '@mathkern/blas/internal';
import { D, type Matrix, staged, Vector } from '@mathkern/core/internal';
import { sortingOrder, sortWithColumns } from '../sorting.js';
import {
  bisectTridiagonal,
  type EigenvalueRange,
  indicesInRange,
} from '../tridiagonal-eigen/bisection.js';
import {
  divideAndConquer,
  divideAndConquerOnto,
} from '../tridiagonal-eigen/divide/divide-and-conquer.js';
import { inverseIterationVectors } from '../tridiagonal-eigen/inverse-iteration.js';
import { tridiagonalMrrr } from '../tridiagonal-eigen/mrrr/mrrr.js';
import { tridiagonalQR } from '../tridiagonal-eigen/qr-iteration.js';
import {
  copyOf,
  largestEntry,
  scaleValues,
  splitIntoBlocks,
  type Tridiagonal,
} from '../tridiagonal-eigen/tridiagonal.js';

export interface HermitianEigenRequest {
  readonly method: HermitianEigenMethod;
  /** By default all eigenvalues. Only `byInverseIteration` and `byMrrr` can choose. */
  readonly range?: EigenvalueRange;
  /** The absolute error allowed to bisection. */
  readonly tolerance?: number;
  /**
   * Gives the column-major place for so many eigenvectors, which may be that of A. Nothing is written
   * before it is called.
   */
  readonly vectors: ((count: number) => Matrix) | null;
}

export interface HermitianEigenvalues {
  /** Positive if the method failed, or if the matrix is not finite; then the values are NaN. */
  info: number;
  /** In ascending order. */
  values: Float64Array;
  /** The eigenvectors that did not converge. */
  failures?: number[];
}

/** The Q of a reduction. */
export interface Basis {
  /** Whether Q is stored as a matrix, so that `generate` costs next to nothing. */
  readonly isFormed: boolean;
  /** Z ← Q. */
  generate(z: Matrix): void;
  /** Z ← Q·Y, for the real Y that `compute` writes. */
  transform<R>(z: Matrix, compute: (y: Matrix) => R): R;
  /** A last step for the eigenvectors. */
  finish?(z: Matrix): void;
}

/** Gives the eigenvalues of finite T, which it may overwrite. */
export type HermitianEigenMethod = (
  t: Tridiagonal,
  basis: Basis,
  request: HermitianEigenRequest,
) => HermitianEigenvalues;

function intoVectors<R>(basis: Basis, place: Matrix, compute: (z: Matrix) => R): R {
  return staged([], [place], (z) => {
    const result = compute(z);
    basis.finish?.(z);
    return result;
  });
}

/** QR iteration; without vectors, the root-free kind. */
export const byQRIteration: HermitianEigenMethod = (t, basis, { vectors }) => {
  if (!vectors) return { info: tridiagonalQR(t, null), values: t.d };
  const info = intoVectors(basis, vectors(t.d.length), (z) => {
    basis.generate(z);
    return tridiagonalQR(t, z);
  });
  return { info, values: t.d };
};

/** Divide and conquer; without vectors, root-free QR iteration. */
export const byDivideAndConquer: HermitianEigenMethod = (t, basis, request) => {
  if (!request.vectors) return byQRIteration(t, basis, request);
  const info = intoVectors(basis, request.vectors(t.d.length), (z) => {
    if (!basis.isFormed) return basis.transform(z, (y) => divideAndConquer(t, y));
    basis.generate(z);
    return divideAndConquerOnto(t, z);
  });
  return { info, values: t.d };
};

const allOf = ({ d }: Tridiagonal): EigenvalueRange => ({ by: 'index', from: 0, to: d.length });

/** Bisection and inverse iteration; for all eigenvalues and no tolerance, divide and conquer. */
export const byInverseIteration: HermitianEigenMethod = (t, basis, request) => {
  const { range = allOf(t), tolerance: asked = 0, vectors } = request;
  // Vectors need eigenvalues of full accuracy, whatever is asked.
  const tolerance = vectors && asked > t.precision.ulp * largestEntry(t) ? 0 : asked;
  if (range.by === 'index' && range.to - range.from === t.d.length && !(tolerance > 0)) {
    const all = byDivideAndConquer(copyOf(t), basis, request);
    if (all.info === 0) return all;
  }
  const blocks = splitIntoBlocks(t);
  const found = bisectTridiagonal(t, blocks, range, tolerance);
  const values = Float64Array.from(found, ({ value }) => value);
  if (!vectors) return { info: 0, values: values.sort() };

  const order = sortingOrder(values, 'ascending');
  const converged = intoVectors(basis, vectors(found.length), (z) =>
    basis.transform(z, (y) => {
      const flags = inverseIterationVectors(t, blocks, found, y);
      sortWithColumns(Vector.of(D, values), 'ascending', y);
      return flags;
    }),
  );
  const failures = [...order.keys()].filter((j) => !converged[order[j]]);
  return { info: failures.length, values, failures };
};

/** MRRR. A positive tolerance below ulp·‖T‖ has the eigenvalues found again, by bisection on T. */
export const byMrrr: HermitianEigenMethod = (t, basis, request) => {
  const { range = allOf(t), tolerance = 0, vectors } = request;
  const { from, to } = indicesInRange(t, range);
  const result = vectors
    ? intoVectors(basis, vectors(to - from), (z) =>
        basis.transform(z, (y) => tridiagonalMrrr(t, { from, to }, y)),
      )
    : tridiagonalMrrr(t, { from, to }, null);
  if (!(tolerance > 0 && tolerance < t.precision.ulp * largestEntry(t))) return result;
  const accurate = { ...request, range: { by: 'index', from, to } as const, vectors: null };
  return { info: result.info, values: byInverseIteration(t, basis, accurate).values };
};

/** The answer for a matrix with an infinite or NaN element. */
export function notFinite(
  order: number,
  { range, vectors }: HermitianEigenRequest,
): HermitianEigenvalues {
  const count = !range ? order : range.by === 'index' ? range.to - range.from : 0;
  if (vectors) fill(vectors(count), Number.NaN);
  const values = new Float64Array(count).fill(Number.NaN);
  return { info: Math.max(1, count), values, failures: [...values.keys()] };
}

/** @param factor what the matrix was multiplied by before it was reduced to T */
export function solveReduced(
  t: Tridiagonal,
  factor: number,
  basis: Basis,
  request: HermitianEigenRequest,
): HermitianEigenvalues {
  const n = t.d.length;
  if (n === 0) return { info: 0, values: t.d };
  if (!Number.isFinite(largestEntry(t))) return notFinite(n, request);
  if (factor === 1) return request.method(t, basis, request);
  const { range, tolerance = 0 } = request;
  const result = request.method(t, basis, {
    ...request,
    range:
      range?.by === 'value'
        ? { ...range, low: range.low * factor, high: range.high * factor }
        : range,
    tolerance: tolerance > 0 ? Math.max(tolerance * factor, Number.MIN_VALUE) : 0,
  });
  scaleValues(result.values, 1 / factor);
  return result;
}
