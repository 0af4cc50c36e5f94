import { C, D, type FloatArray, type Precision, S, Z } from '@mathkern/core/internal';
import { factorization, generator, multiplier } from './families.js';

/**
 * A = Q·R. R overwrites the upper trapezoid, and the reflectors of Q lie below it.
 * `tau` is tied to the first min(m, n) columns.
 */
function geqrf<A extends FloatArray>(precision: Precision<A>) {
  return factorization(precision, 'geqrf', 'QR', 'blocked');
}
export const psgeqrf = /* @__PURE__ */ geqrf(S);
export const pdgeqrf = /* @__PURE__ */ geqrf(D);
export const pcgeqrf = /* @__PURE__ */ geqrf(C);
export const pzgeqrf = /* @__PURE__ */ geqrf(Z);

/** Overwrites k reflectors from `p?geqrf` with the first n columns of their Q. */
function orgqr<A extends FloatArray>(precision: Precision<A>) {
  return generator(precision, 'gqr', 'QR', 'blocked');
}
export const psorgqr = /* @__PURE__ */ orgqr(S);
export const pdorgqr = /* @__PURE__ */ orgqr(D);
export const pcungqr = /* @__PURE__ */ orgqr(C);
export const pzungqr = /* @__PURE__ */ orgqr(Z);

/** C ← op(Q)·C or C·op(Q), for the Q of k reflectors from `p?geqrf`. */
function ormqr<A extends FloatArray>(precision: Precision<A>) {
  return multiplier(precision, 'mqr', 'QR', 'blocked');
}
export const psormqr = /* @__PURE__ */ ormqr(S);
export const pdormqr = /* @__PURE__ */ ormqr(D);
export const pcunmqr = /* @__PURE__ */ ormqr(C);
export const pzunmqr = /* @__PURE__ */ ormqr(Z);

/**
 * A = L·Q. L overwrites the lower trapezoid, and the reflectors of Q lie to its right.
 * `tau` is tied to the first min(m, n) rows.
 */
function gelqf<A extends FloatArray>(precision: Precision<A>) {
  return factorization(precision, 'gelqf', 'LQ', 'blocked');
}
export const psgelqf = /* @__PURE__ */ gelqf(S);
export const pdgelqf = /* @__PURE__ */ gelqf(D);
export const pcgelqf = /* @__PURE__ */ gelqf(C);
export const pzgelqf = /* @__PURE__ */ gelqf(Z);

/** Overwrites k reflectors from `p?gelqf` with the first m rows of their Q. */
function orglq<A extends FloatArray>(precision: Precision<A>) {
  return generator(precision, 'glq', 'LQ', 'blocked');
}
export const psorglq = /* @__PURE__ */ orglq(S);
export const pdorglq = /* @__PURE__ */ orglq(D);
export const pcunglq = /* @__PURE__ */ orglq(C);
export const pzunglq = /* @__PURE__ */ orglq(Z);

/** C ← op(Q)·C or C·op(Q), for the Q of k reflectors from `p?gelqf`. */
function ormlq<A extends FloatArray>(precision: Precision<A>) {
  return multiplier(precision, 'mlq', 'LQ', 'blocked');
}
export const psormlq = /* @__PURE__ */ ormlq(S);
export const pdormlq = /* @__PURE__ */ ormlq(D);
export const pcunmlq = /* @__PURE__ */ ormlq(C);
export const pzunmlq = /* @__PURE__ */ ormlq(Z);

/**
 * A = Q·L. L ends in the last corner of A, and the reflectors of Q lie above it.
 * `tau` is tied to the last min(m, n) columns.
 */
function geqlf<A extends FloatArray>(precision: Precision<A>) {
  return factorization(precision, 'geqlf', 'QL', 'blocked');
}
export const psgeqlf = /* @__PURE__ */ geqlf(S);
export const pdgeqlf = /* @__PURE__ */ geqlf(D);
export const pcgeqlf = /* @__PURE__ */ geqlf(C);
export const pzgeqlf = /* @__PURE__ */ geqlf(Z);

/** Overwrites k reflectors from `p?geqlf` with the last n columns of their Q. */
function orgql<A extends FloatArray>(precision: Precision<A>) {
  return generator(precision, 'gql', 'QL', 'blocked');
}
export const psorgql = /* @__PURE__ */ orgql(S);
export const pdorgql = /* @__PURE__ */ orgql(D);
export const pcungql = /* @__PURE__ */ orgql(C);
export const pzungql = /* @__PURE__ */ orgql(Z);

/** C ← op(Q)·C or C·op(Q), for the Q of k reflectors from `p?geqlf`. */
function ormql<A extends FloatArray>(precision: Precision<A>) {
  return multiplier(precision, 'mql', 'QL', 'blocked');
}
export const psormql = /* @__PURE__ */ ormql(S);
export const pdormql = /* @__PURE__ */ ormql(D);
export const pcunmql = /* @__PURE__ */ ormql(C);
export const pzunmql = /* @__PURE__ */ ormql(Z);

/**
 * A = R·Q. R ends in the last corner of A, and the reflectors of Q lie to its left.
 * `tau` is tied to the last min(m, n) rows.
 */
function gerqf<A extends FloatArray>(precision: Precision<A>) {
  return factorization(precision, 'gerqf', 'RQ', 'blocked');
}
export const psgerqf = /* @__PURE__ */ gerqf(S);
export const pdgerqf = /* @__PURE__ */ gerqf(D);
export const pcgerqf = /* @__PURE__ */ gerqf(C);
export const pzgerqf = /* @__PURE__ */ gerqf(Z);

/** Overwrites k reflectors from `p?gerqf` with the last m rows of their Q. */
function orgrq<A extends FloatArray>(precision: Precision<A>) {
  return generator(precision, 'grq', 'RQ', 'blocked');
}
export const psorgrq = /* @__PURE__ */ orgrq(S);
export const pdorgrq = /* @__PURE__ */ orgrq(D);
export const pcungrq = /* @__PURE__ */ orgrq(C);
export const pzungrq = /* @__PURE__ */ orgrq(Z);

/** C ← op(Q)·C or C·op(Q), for the Q of k reflectors from `p?gerqf`. */
function ormrq<A extends FloatArray>(precision: Precision<A>) {
  return multiplier(precision, 'mrq', 'RQ', 'blocked');
}
export const psormrq = /* @__PURE__ */ ormrq(S);
export const pdormrq = /* @__PURE__ */ ormrq(D);
export const pcunmrq = /* @__PURE__ */ ormrq(C);
export const pzunmrq = /* @__PURE__ */ ormrq(Z);
