import {
  C,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type Option,
  type Precision,
  S,
  staged,
  type Vector,
  Z,
} from '@mathkern/core/internal';
import { setIdentity } from '../../householder/product.js';
import { spectralGaps } from '../../symmetric-eigen/gaps.js';
import {
  divideAndConquer,
  divideAndConquerOnto,
} from '../../tridiagonal-eigen/divide/divide-and-conquer.js';
import { positiveTridiagonalEigen } from '../../tridiagonal-eigen/positive.js';
import { tridiagonalQR } from '../../tridiagonal-eigen/qr-iteration.js';
import { computeAsReal } from '../../tridiagonal-eigen/real-factor.js';
import { type Tridiagonal, tridiagonalOf } from '../../tridiagonal-eigen/tridiagonal.js';
import type { Info } from '../results.js';

/** Runs a solver on a copy of T, and writes back what it leaves there. */
function onCopy(d: Vector, e: Vector, solve: (t: Tridiagonal) => number): number {
  const t = tridiagonalOf(d, e);
  const info = solve(t);
  d.values().set(t.d);
  e.values().set(t.e);
  return info;
}

/**
 * Overwrites `d` with the ascending eigenvalues of a symmetric tridiagonal matrix, by root-free QR
 * iteration. `info` > 0: that many elements of `e` did not converge to zero.
 */
function sterf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'sterf');
  return (n: number, d: A, e: A): Info => {
    check.size('n', n);
    const [diagonal, beside] = [check.vector('d', d, n), check.vector('e', e, n - 1)];
    return { info: onCopy(diagonal, beside, (t) => tridiagonalQR(t, null)) };
  };
}
export const ssterf = /* @__PURE__ */ sterf(S);
export const dsterf = /* @__PURE__ */ sterf(D);

/** Runs with Z in reach of the kernels. `isFresh` tells that Z holds no basis, and is to be overwritten. */
type TridiagonalSolver = (d: Vector, e: Vector, z: Matrix | null, isFresh: boolean) => number;

function withOptionalBasis<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  solve: TridiagonalSolver,
) {
  const check = checker(precision, name);
  return (
    compz: Option<'N' | 'I' | 'V'>,
    n: number,
    d: A,
    e: A,
    z: A | null,
    ldz: number,
  ): Info => {
    const job = check.option('compz', compz, 'NIV');
    check.size('n', n);
    const diagonal = check.reals.vector('d', d, n);
    const beside = check.reals.vector('e', e, n - 1);
    const vectors = check.optionalMatrix(job !== 'N', 'z', z, n, n, ldz);
    return { info: staged([], [vectors], (basis) => solve(diagonal, beside, basis, job === 'I')) };
  };
}

/**
 * Overwrites `d` with the ascending eigenvalues of a symmetric tridiagonal matrix, by QR iteration.
 * With `compz` = 'I', Z gets the eigenvectors; with 'V', it is multiplied by them from the right.
 * `info` > 0: that many elements of `e` did not converge to zero.
 */
function steqr<A extends FloatArray>(precision: Precision<A>) {
  return withOptionalBasis(precision, 'steqr', (d, e, z, isFresh) => {
    if (z && isFresh) setIdentity(z);
    return onCopy(d, e, (t) => tridiagonalQR(t, z));
  });
}
export const ssteqr = /* @__PURE__ */ steqr(S);
export const dsteqr = /* @__PURE__ */ steqr(D);
export const csteqr = /* @__PURE__ */ steqr(C);
export const zsteqr = /* @__PURE__ */ steqr(Z);

/**
 * `?steqr` by divide and conquer, which is much faster for eigenvectors. `info` = i·(n + 1) + j > 0:
 * it failed on rows i to j.
 */
function stedc<A extends FloatArray>(precision: Precision<A>) {
  return withOptionalBasis(precision, 'stedc', (d, e, z, isFresh) =>
    onCopy(d, e, (t) => {
      if (!z) return tridiagonalQR(t, null);
      return isFresh ? computeAsReal(z, (y) => divideAndConquer(t, y)) : divideAndConquerOnto(t, z);
    }),
  );
}
export const sstedc = /* @__PURE__ */ stedc(S);
export const dstedc = /* @__PURE__ */ stedc(D);
export const cstedc = /* @__PURE__ */ stedc(C);
export const zstedc = /* @__PURE__ */ stedc(Z);

/**
 * `?steqr` for a positive definite matrix, with descending eigenvalues of high relative accuracy.
 * `info` = i ≤ n: the leading minor of order i is not positive definite; above n: no convergence.
 */
function pteqr<A extends FloatArray>(precision: Precision<A>) {
  return withOptionalBasis(precision, 'pteqr', (d, e, z, isFresh) => {
    if (z && isFresh) setIdentity(z);
    return positiveTridiagonalEigen(d, e, z);
  });
}
export const spteqr = /* @__PURE__ */ pteqr(S);
export const dpteqr = /* @__PURE__ */ pteqr(D);
export const cpteqr = /* @__PURE__ */ pteqr(C);
export const zpteqr = /* @__PURE__ */ pteqr(Z);

/**
 * Writes to `sep` the reciprocal condition numbers of the eigenvectors (`job` = 'E') of a symmetric
 * or Hermitian matrix of order m, or of the left ('L') or right ('R') singular vectors of an m×n
 * matrix. `d` holds the eigenvalues or singular values, ascending or descending.
 */
function disna<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'disna');
  return (job: Option<'E' | 'L' | 'R'>, m: number, n: number, d: A, sep: A): Info => {
    const kind = check.option('job', job, 'ELR');
    check.size('m', m);
    if (kind !== 'E') check.size('n', n);
    const count = kind === 'E' ? m : Math.min(m, n);
    const values = check.vector('d', d, count);
    const x = Array.from(values.values());
    const isSorted = (sign: number): boolean =>
      x.every((value, i) => sign * value >= sign * x[Math.max(0, i - 1)]);
    if (!isSorted(1) && !isSorted(-1)) check.fail('d', 'ascending or descending', d);
    if (kind !== 'E' && x.some((value) => value < 0)) check.fail('d', 'free of negative values', d);
    spectralGaps(
      values,
      kind === 'L' ? m > n : kind === 'R' && n > m,
      check.vector('sep', sep, count),
    );
    return { info: 0 };
  };
}
export const sdisna = /* @__PURE__ */ disna(S);
export const ddisna = /* @__PURE__ */ disna(D);
