/** The steps of the band solvers that one rank takes alone. */
import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  type Transpose,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { solveBidiagonal } from '../../band/tridiagonal.js';
import {
  factorTridiagonalUnpivoted,
  factorUnpivoted,
  factorUnpivotedByColumns,
} from '../../linear/unpivoted.js';
import type { Info } from '../collective.js';

/**
 * LU without pivoting of an m×n band matrix, whose diagonal is row ku + 1 of `ab`: by panels, or in
 * `?dbtf2` by columns. `info` > 0 is the position of the first zero pivot.
 */
function dbtrf<A extends FloatArray>(precision: Precision<A>, family: 'dbtrf' | 'dbtf2') {
  const check = checker(precision, family);
  const factor = family === 'dbtrf' ? factorUnpivoted : factorUnpivotedByColumns;
  return (m: number, n: number, kl: number, ku: number, ab: A, ldab: number): Info => {
    check.size('m', m);
    check.size('n', n);
    check.size('kl', kl);
    check.size('ku', ku);
    const storage = check.matrix('ab', ab, kl + ku + 1, m === 0 ? 0 : n, ldab);
    return { info: factor(storage.asBand(ku, m), { below: kl, above: ku }) };
  };
}
export const sdbtrf = /* @__PURE__ */ dbtrf(S, 'dbtrf');
export const ddbtrf = /* @__PURE__ */ dbtrf(D, 'dbtrf');
export const cdbtrf = /* @__PURE__ */ dbtrf(C, 'dbtrf');
export const zdbtrf = /* @__PURE__ */ dbtrf(Z, 'dbtrf');
export const sdbtf2 = /* @__PURE__ */ dbtrf(S, 'dbtf2');
export const ddbtf2 = /* @__PURE__ */ dbtrf(D, 'dbtf2');
export const cdbtf2 = /* @__PURE__ */ dbtrf(C, 'dbtf2');
export const zdbtf2 = /* @__PURE__ */ dbtrf(Z, 'dbtf2');

/** LU without pivoting of a tridiagonal matrix. `info` > 0 is the position of the first zero pivot. */
function dttrf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'dttrf');
  return (n: number, dl: A, d: A, du: A): Info => {
    check.size('n', n);
    return {
      info: factorTridiagonalUnpivoted(
        check.vector('dl', dl, n - 1),
        check.vector('d', d, n),
        check.vector('du', du, n - 1),
      ),
    };
  };
}
export const sdttrf = /* @__PURE__ */ dttrf(S);
export const ddttrf = /* @__PURE__ */ dttrf(D);
export const cdttrf = /* @__PURE__ */ dttrf(C);
export const zdttrf = /* @__PURE__ */ dttrf(Z);

/** Solves with op(L) or op(U), one factor from `?dttrf`. */
function dttrsv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'dttrsv');
  return (
    uplo: Uplo,
    trans: Transpose,
    n: number,
    nrhs: number,
    dl: A,
    d: A,
    du: A,
    b: A,
    ldb: number,
  ): Info => {
    const isUpper = check.option('uplo', uplo, 'UL') === 'U';
    const operation = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const [below, diagonal, above] = [
      check.vector('dl', dl, n - 1),
      check.vector('d', d, n),
      check.vector('du', du, n - 1),
    ];
    solveBidiagonal(
      isUpper,
      operation,
      isUpper ? diagonal : null,
      isUpper ? above : below,
      check.matrix('b', b, n, nrhs, ldb),
    );
    return { info: 0 };
  };
}
export const sdttrsv = /* @__PURE__ */ dttrsv(S);
export const ddttrsv = /* @__PURE__ */ dttrsv(D);
export const cdttrsv = /* @__PURE__ */ dttrsv(C);
export const zdttrsv = /* @__PURE__ */ dttrsv(Z);

/** Solves with op(U) or op(L), the unit factor from `?pttrf`. */
function pttrsv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pttrsv');
  return (
    uplo: Uplo,
    trans: Transpose,
    n: number,
    nrhs: number,
    d: A,
    e: A,
    b: A,
    ldb: number,
  ): Info => {
    const isUpper = check.option('uplo', uplo, 'UL') === 'U';
    const operation = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('nrhs', nrhs);
    check.reals.vector('d', d, n);
    solveBidiagonal(
      isUpper,
      operation,
      null,
      check.vector('e', e, n - 1),
      check.matrix('b', b, n, nrhs, ldb),
    );
    return { info: 0 };
  };
}
export const cpttrsv = /* @__PURE__ */ pttrsv(C);
export const zpttrsv = /* @__PURE__ */ pttrsv(Z);

/** Solves with op(L), the unit factor from `?pttrf`. */
function realPttrsv<A extends FloatArray>(precision: Precision<A>) {
  const solve = pttrsv(precision);
  return (trans: Transpose, n: number, nrhs: number, d: A, e: A, b: A, ldb: number): Info =>
    solve('L', trans, n, nrhs, d, e, b, ldb);
}
export const spttrsv = /* @__PURE__ */ realPttrsv(S);
export const dpttrsv = /* @__PURE__ */ realPttrsv(D);
