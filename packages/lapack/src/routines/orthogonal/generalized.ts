import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  staged,
  Z,
} from '@mathkern/core/internal';
import { factorGeneralizedQR, factorGeneralizedRQ } from '../../orthogonal/qr.js';
import type { Info } from '../results.js';

/**
 * Factors the n×m matrix A = Q·R and the n×p matrix B = Q·T·Z. A is stored as by `?geqrf`, and B
 * as by `?gerqf`.
 */
function ggqrf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ggqrf');
  return (
    n: number,
    m: number,
    p: number,
    a: A,
    lda: number,
    taua: A,
    b: A,
    ldb: number,
    taub: A,
  ): Info => {
    check.size('n', n);
    check.size('m', m);
    check.size('p', p);
    staged(
      [],
      [
        check.matrix('a', a, n, m, lda),
        check.vector('taua', taua, Math.min(n, m)),
        check.matrix('b', b, n, p, ldb),
        check.vector('taub', taub, Math.min(n, p)),
      ],
      factorGeneralizedQR,
    );
    return { info: 0 };
  };
}
export const sggqrf = /* @__PURE__ */ ggqrf(S);
export const dggqrf = /* @__PURE__ */ ggqrf(D);
export const cggqrf = /* @__PURE__ */ ggqrf(C);
export const zggqrf = /* @__PURE__ */ ggqrf(Z);

/**
 * Factors the m×n matrix A = R·Q and the p×n matrix B = Z·T·Q. A is stored as by `?gerqf`, and B
 * as by `?geqrf`.
 */
function ggrqf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ggrqf');
  return (
    m: number,
    p: number,
    n: number,
    a: A,
    lda: number,
    taua: A,
    b: A,
    ldb: number,
    taub: A,
  ): Info => {
    check.size('m', m);
    check.size('p', p);
    check.size('n', n);
    staged(
      [],
      [
        check.matrix('a', a, m, n, lda),
        check.vector('taua', taua, Math.min(m, n)),
        check.matrix('b', b, p, n, ldb),
        check.vector('taub', taub, Math.min(p, n)),
      ],
      factorGeneralizedRQ,
    );
    return { info: 0 };
  };
}
export const sggrqf = /* @__PURE__ */ ggrqf(S);
export const dggrqf = /* @__PURE__ */ ggrqf(D);
export const cggrqf = /* @__PURE__ */ ggrqf(C);
export const zggrqf = /* @__PURE__ */ ggrqf(Z);
