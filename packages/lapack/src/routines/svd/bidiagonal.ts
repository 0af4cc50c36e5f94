/** The SVD of a real bidiagonal matrix. */
import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  staged,
  type Uplo,
  withScratch,
  Z,
} from '@mathkern/core/internal';
import { sortingOrder, sortWithColumns } from '../../sorting.js';
import { bidiagonalSvd } from '../../svd/bidiagonal-svd.js';
import { divideCompactly } from '../../svd/divide/compact.js';
import { LEAF_ORDER, levelCount, subproblemTree } from '../../svd/divide/tree.js';
import { fillingWithReals } from '../../svd/reduction.js';
import type { Info } from '../results.js';
import { runBidiagonalQr } from './bidiagonal-arguments.js';
import { checkPackedTree, storeTree } from './compact-storage.js';

/**
 * B = Q·Σ·Pᵀ for the n×n bidiagonal B in `d` and `e`, with every singular value to high relative
 * accuracy. Σ overwrites `d`, descending; VT, U and C become Pᵀ·VT, U·Q and Qᵀ·C. The method is QR
 * iteration, or dqds for values alone. `info` > 0: B is not finite, or so many of `e` are not zero yet.
 */
function bdsqr<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'bdsqr');
  return (
    uplo: Uplo,
    n: number,
    ncvt: number,
    nru: number,
    ncc: number,
    d: A,
    e: A,
    vt: A | null,
    ldvt: number,
    u: A | null,
    ldu: number,
    c: A | null,
    ldc: number,
  ): Info => {
    const isUpper = check.option('uplo', uplo, 'UL') === 'U';
    return runBidiagonalQr(
      check,
      isUpper,
      0,
      'descending',
      [n, ncvt, nru, ncc],
      [d, e, vt, u, c],
      [ldvt, ldu, ldc],
    );
  };
}
export const sbdsqr = /* @__PURE__ */ bdsqr(S);
export const dbdsqr = /* @__PURE__ */ bdsqr(D);
export const cbdsqr = /* @__PURE__ */ bdsqr(C);
export const zbdsqr = /* @__PURE__ */ bdsqr(Z);

/**
 * B = U·Σ·VT for the n×n bidiagonal B in `d` and `e`, by divide and conquer. Σ overwrites `d`,
 * descending. `compq` asks for the vectors in `u` and `vt` (`'I'`), in compact form in `q` and `iq`
 * (`'P'`), or for none, and then dqds is used. `info` > 0: B is not finite, or a value did not converge.
 */
function bdsdc<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'bdsdc');
  return (
    uplo: Uplo,
    compq: Option<'N' | 'P' | 'I'>,
    n: number,
    d: A,
    e: A,
    u: A | null,
    ldu: number,
    vt: A | null,
    ldvt: number,
    q: A | null,
    iq: Int32Array | null,
  ): Info => {
    const isUpper = check.option('uplo', uplo, 'UL') === 'U';
    const form = check.option('compq', compq, 'NPI');
    check.size('n', n);
    const diagonal = check.vector('d', d, n);
    const offDiagonal = check.vector('e', e, n - 1);
    const left = check.optionalMatrix(form === 'I', 'u', u, n, n, ldu);
    const right = check.optionalMatrix(form === 'I', 'vt', vt, n, n, ldvt)?.transpose() ?? null;
    if (form !== 'P') {
      const info = staged([], [left, right], (ofRows, transposed) =>
        fillingWithReals(transposed, (ofColumns) => {
          const [first, second] = isUpper ? [ofRows, ofColumns] : [ofColumns, ofRows];
          return bidiagonalSvd(diagonal, offDiagonal, first, second, 'divide-and-conquer');
        }),
      );
      return { info };
    }
    const levels = levelCount(n, LEAF_ORDER);
    const { arrays, order } = checkPackedTree(check, n, levels, q, iq);
    if (n === 0) return { info: 0 };
    const tree = subproblemTree(n, 0, levels);
    const svd = withScratch(() => divideCompactly(tree, diagonal, offDiagonal, arrays));
    if (!svd) return { info: 1 };
    storeTree(svd, arrays);
    order.set(sortingOrder(diagonal.values(), 'descending').map((position) => position + 1));
    sortWithColumns(diagonal, 'descending');
    return { info: 0 };
  };
}
export const sbdsdc = /* @__PURE__ */ bdsdc(S);
export const dbdsdc = /* @__PURE__ */ bdsdc(D);
