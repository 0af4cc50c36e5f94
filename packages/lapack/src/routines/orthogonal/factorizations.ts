import { C, D, type FloatArray, type Precision, S, Z } from '@mathkern/core/internal';
import { factorization, generator, multiplier } from './families.js';

/**
 * Factors the m×n matrix A = Q·R. A gets R on and above the diagonal, and the reflectors of Q
 * below it; `tau` gets their min(m, n) scalars.
 */
const geqrf = <A extends FloatArray>(precision: Precision<A>) =>
  factorization(precision, 'geqrf', 'QR');
export const sgeqrf = /* @__PURE__ */ geqrf(S);
export const dgeqrf = /* @__PURE__ */ geqrf(D);
export const cgeqrf = /* @__PURE__ */ geqrf(C);
export const zgeqrf = /* @__PURE__ */ geqrf(Z);

/** Overwrites A, which holds k reflectors from `?geqrf`, with the first n columns of their Q. */
const orgqr = <A extends FloatArray>(precision: Precision<A>) => generator(precision, 'gqr', 'QR');
export const sorgqr = /* @__PURE__ */ orgqr(S);
export const dorgqr = /* @__PURE__ */ orgqr(D);
export const cungqr = /* @__PURE__ */ orgqr(C);
export const zungqr = /* @__PURE__ */ orgqr(Z);

/** Overwrites the m×n matrix C with op(Q)·C or C·op(Q), for k reflectors from `?geqrf`. */
const ormqr = <A extends FloatArray>(precision: Precision<A>) => multiplier(precision, 'mqr', 'QR');
export const sormqr = /* @__PURE__ */ ormqr(S);
export const dormqr = /* @__PURE__ */ ormqr(D);
export const cunmqr = /* @__PURE__ */ ormqr(C);
export const zunmqr = /* @__PURE__ */ ormqr(Z);

/**
 * Factors the m×n matrix A = L·Q. A gets L on and below the diagonal, and the reflectors of Q
 * above it; `tau` gets their min(m, n) scalars.
 */
const gelqf = <A extends FloatArray>(precision: Precision<A>) =>
  factorization(precision, 'gelqf', 'LQ');
export const sgelqf = /* @__PURE__ */ gelqf(S);
export const dgelqf = /* @__PURE__ */ gelqf(D);
export const cgelqf = /* @__PURE__ */ gelqf(C);
export const zgelqf = /* @__PURE__ */ gelqf(Z);

/** Overwrites A, which holds k reflectors from `?gelqf`, with the first m rows of their Q. */
const orglq = <A extends FloatArray>(precision: Precision<A>) => generator(precision, 'glq', 'LQ');
export const sorglq = /* @__PURE__ */ orglq(S);
export const dorglq = /* @__PURE__ */ orglq(D);
export const cunglq = /* @__PURE__ */ orglq(C);
export const zunglq = /* @__PURE__ */ orglq(Z);

/** Overwrites the m×n matrix C with op(Q)·C or C·op(Q), for k reflectors from `?gelqf`. */
const ormlq = <A extends FloatArray>(precision: Precision<A>) => multiplier(precision, 'mlq', 'LQ');
export const sormlq = /* @__PURE__ */ ormlq(S);
export const dormlq = /* @__PURE__ */ ormlq(D);
export const cunmlq = /* @__PURE__ */ ormlq(C);
export const zunmlq = /* @__PURE__ */ ormlq(Z);

/**
 * Factors the m×n matrix A = Q·L. A gets L on and below the diagonal that ends in the last corner,
 * and the reflectors of Q above it; `tau` gets their min(m, n) scalars.
 */
const geqlf = <A extends FloatArray>(precision: Precision<A>) =>
  factorization(precision, 'geqlf', 'QL');
export const sgeqlf = /* @__PURE__ */ geqlf(S);
export const dgeqlf = /* @__PURE__ */ geqlf(D);
export const cgeqlf = /* @__PURE__ */ geqlf(C);
export const zgeqlf = /* @__PURE__ */ geqlf(Z);

/** Overwrites A, which holds k reflectors from `?geqlf`, with the last n columns of their Q. */
const orgql = <A extends FloatArray>(precision: Precision<A>) => generator(precision, 'gql', 'QL');
export const sorgql = /* @__PURE__ */ orgql(S);
export const dorgql = /* @__PURE__ */ orgql(D);
export const cungql = /* @__PURE__ */ orgql(C);
export const zungql = /* @__PURE__ */ orgql(Z);

/** Overwrites the m×n matrix C with op(Q)·C or C·op(Q), for k reflectors from `?geqlf`. */
const ormql = <A extends FloatArray>(precision: Precision<A>) => multiplier(precision, 'mql', 'QL');
export const sormql = /* @__PURE__ */ ormql(S);
export const dormql = /* @__PURE__ */ ormql(D);
export const cunmql = /* @__PURE__ */ ormql(C);
export const zunmql = /* @__PURE__ */ ormql(Z);

/**
 * Factors the m×n matrix A = R·Q. A gets R on and above the diagonal that ends in the last corner,
 * and the reflectors of Q below it; `tau` gets their min(m, n) scalars.
 */
const gerqf = <A extends FloatArray>(precision: Precision<A>) =>
  factorization(precision, 'gerqf', 'RQ');
export const sgerqf = /* @__PURE__ */ gerqf(S);
export const dgerqf = /* @__PURE__ */ gerqf(D);
export const cgerqf = /* @__PURE__ */ gerqf(C);
export const zgerqf = /* @__PURE__ */ gerqf(Z);

/** Overwrites A, which holds k reflectors from `?gerqf`, with the last m rows of their Q. */
const orgrq = <A extends FloatArray>(precision: Precision<A>) => generator(precision, 'grq', 'RQ');
export const sorgrq = /* @__PURE__ */ orgrq(S);
export const dorgrq = /* @__PURE__ */ orgrq(D);
export const cungrq = /* @__PURE__ */ orgrq(C);
export const zungrq = /* @__PURE__ */ orgrq(Z);

/** Overwrites the m×n matrix C with op(Q)·C or C·op(Q), for k reflectors from `?gerqf`. */
const ormrq = <A extends FloatArray>(precision: Precision<A>) => multiplier(precision, 'mrq', 'RQ');
export const sormrq = /* @__PURE__ */ ormrq(S);
export const dormrq = /* @__PURE__ */ ormrq(D);
export const cunmrq = /* @__PURE__ */ ormrq(C);
export const zunmrq = /* @__PURE__ */ ormrq(Z);
