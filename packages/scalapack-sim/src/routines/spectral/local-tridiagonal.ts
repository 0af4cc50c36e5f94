/** What one rank does by itself for a symmetric tridiagonal eigenproblem. */
import {
  Checker,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  staged,
} from '@mathkern/core/internal';
import {
  checkTridiagonal,
  inverseIterationVectors,
  sortingOrder,
  tridiagonalQR,
} from '@mathkern/lapack/internal';
import { countAtMost } from '../../spectral/sturm-count.js';
import type { Info } from '../collective.js';
import { checkSplitSpectrum } from './arguments.js';

/**
 * How many eigenvalues of a tridiagonal matrix are at most `sigma`. `d` holds its n diagonal elements,
 * with the squares of the off-diagonal ones between them.
 */
function laiect<A extends FloatArray>(precision: Precision<A>, name = 'pslaiect') {
  const check = new Checker(name, precision);
  return (sigma: number, n: number, d: A): { count: number } => {
    check.real('sigma', sigma);
    check.size('n', n);
    return { count: countAtMost(sigma, check.vector('d', d, 2 * n - 1).values()) };
  };
}
export const pslaiect = /* @__PURE__ */ laiect(S);
export const pdlaiectb = /* @__PURE__ */ laiect(D, 'pdlaiectb');
export const pdlaiectl = /* @__PURE__ */ laiect(D, 'pdlaiectl');

/** Sorts `d` in increasing (`id` = 'I') or decreasing ('D') order, and moves `key` with it. Ties keep their order. */
function lasrt2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasrt2');
  return (id: Option<'I' | 'D'>, n: number, d: A, key: Int32Array): Info => {
    const direction = check.option('id', id, 'ID') === 'I' ? 'ascending' : 'descending';
    check.size('n', n);
    const [values, keys] = [check.vector('d', d, n).values(), check.integers('key', key, n)];
    const order = sortingOrder(values, direction);
    for (const array of [values, keys]) array.set(Array.from(order, (at) => array[at]));
    return { info: 0 };
  };
}
export const slasrt2 = /* @__PURE__ */ lasrt2(S);
export const dlasrt2 = /* @__PURE__ */ lasrt2(D);

/** LAPACK's `?stein`, which orthogonalizes the vectors whose eigenvalues lie within `orfac`·‖T‖. */
function stein2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'stein2');
  return (
    n: number,
    d: A,
    e: A,
    m: number,
    w: A,
    iblock: Int32Array,
    isplit: Int32Array,
    orfac: number,
    z: A,
    ldz: number,
    ifail: Int32Array,
  ): Info => {
    const { t, blocks, eigenvalues, closeness } = checkSplitSpectrum(
      check,
      n,
      d,
      e,
      m,
      w,
      iblock,
      isplit,
      orfac,
    );
    const vectors = check.matrix('z', z, n, m, ldz);
    const failed = check.integers('ifail', ifail, m);
    const converged = staged([], [vectors], (y) =>
      inverseIterationVectors(t, blocks, eigenvalues, y, closeness),
    );
    const failures = converged.flatMap((isDone, j) => (isDone ? [] : [j + 1]));
    failed.fill(0).set(failures);
    return { info: failures.length };
  };
}
export const sstein2 = /* @__PURE__ */ stein2(S);
export const dstein2 = /* @__PURE__ */ stein2(D);

/**
 * Overwrites `d` with the ascending eigenvalues, by the implicit QR algorithm. Unless `compz` is 'N', it
 * multiplies the `nr`×n matrix Z by the eigenvectors: rows of the identity become those rows of the
 * vectors. `info` > 0: that many elements of `e` did not vanish, or T is not finite.
 */
function steqr2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'steqr2');
  return (
    compz: Option<'N' | 'I' | 'V'>,
    n: number,
    d: A,
    e: A,
    z: A | null,
    ldz: number,
    nr: number,
  ): Info => {
    const wantsVectors = check.option('compz', compz, 'NIV') !== 'N';
    check.size('n', n);
    const t = checkTridiagonal(check, n, d, e);
    if (wantsVectors) check.size('nr', nr);
    const info = staged([], [check.optionalMatrix(wantsVectors, 'z', z, nr, n, ldz)], (rows) =>
      tridiagonalQR(t, rows),
    );
    d?.set(t.d);
    e?.set(t.e);
    return { info };
  };
}
export const ssteqr2 = /* @__PURE__ */ steqr2(S);
export const dsteqr2 = /* @__PURE__ */ steqr2(D);
