import {
  C,
  checker,
  D,
  type FloatArray,
  INT32,
  type Precision,
  S,
  Vector,
  Z,
} from '@mathkern/core/internal';
import { interchangeRows, undoRowInterchanges } from '../../general/interchanges.js';

/**
 * Exchanges row k of the n columns of A with row `ipiv[k1 - 1 + (k - k1)·|incx|]`, for k from k1 to
 * k2, or from k2 to k1 if `incx` is negative. With `incx` = 0 or n ≤ 0 it does nothing: LAPACK's own
 * routines pass a negative n for an empty range.
 */
function laswp<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laswp');
  return (
    n: number,
    a: A,
    lda: number,
    k1: number,
    k2: number,
    ipiv: Int32Array,
    incx: number,
  ): void => {
    check.integer('n', n);
    check.matrix('a', a, 1, Math.max(n, 0), lda);
    check.integer('k1', k1, 1);
    check.integer('k2', k2, undefined, Math.max(lda, k1 - 1));
    check.integer('incx', incx);
    if (n <= 0 || k2 < k1 || incx === 0) return;
    const step = Math.abs(incx);
    const given = check.integers('ipiv', ipiv, k1 + (k2 - k1) * step);
    const pivots = new Vector(INT32, given, k1 - 1, k2 - k1 + 1, step);
    let rows = k2;
    for (let k = 0; k < pivots.length; k++) {
      const row = pivots.real(k);
      if (row < 1 || row > lda) check.fail('ipiv', `a list of rows from 1 to ${lda}`, row);
      rows = Math.max(rows, row);
    }
    (incx > 0 ? interchangeRows : undoRowInterchanges)(
      check.matrix('a', a, rows, n, lda),
      pivots,
      k1 - 1,
    );
  };
}
export const slaswp = /* @__PURE__ */ laswp(S);
export const dlaswp = /* @__PURE__ */ laswp(D);
export const claswp = /* @__PURE__ */ laswp(C);
export const zlaswp = /* @__PURE__ */ laswp(Z);
