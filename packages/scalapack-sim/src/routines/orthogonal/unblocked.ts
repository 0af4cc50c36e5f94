import { C, D, type FloatArray, type Precision, S, Z } from '@mathkern/core/internal';
import { factorization, generator, multiplier } from './families.js';

/** `p?geqrf`, one reflector at a time. */
function geqr2<A extends FloatArray>(precision: Precision<A>) {
  return factorization(precision, 'geqr2', 'QR', 'unblocked');
}
export const psgeqr2 = /* @__PURE__ */ geqr2(S);
export const pdgeqr2 = /* @__PURE__ */ geqr2(D);
export const pcgeqr2 = /* @__PURE__ */ geqr2(C);
export const pzgeqr2 = /* @__PURE__ */ geqr2(Z);

/** `p?orgqr` or `p?ungqr`, one reflector at a time. */
function org2r<A extends FloatArray>(precision: Precision<A>) {
  return generator(precision, 'g2r', 'QR', 'unblocked');
}
export const psorg2r = /* @__PURE__ */ org2r(S);
export const pdorg2r = /* @__PURE__ */ org2r(D);
export const pcung2r = /* @__PURE__ */ org2r(C);
export const pzung2r = /* @__PURE__ */ org2r(Z);

/** `p?ormqr` or `p?unmqr`, one reflector at a time. */
function orm2r<A extends FloatArray>(precision: Precision<A>) {
  return multiplier(precision, 'm2r', 'QR', 'unblocked');
}
export const psorm2r = /* @__PURE__ */ orm2r(S);
export const pdorm2r = /* @__PURE__ */ orm2r(D);
export const pcunm2r = /* @__PURE__ */ orm2r(C);
export const pzunm2r = /* @__PURE__ */ orm2r(Z);

/** `p?gelqf`, one reflector at a time. */
function gelq2<A extends FloatArray>(precision: Precision<A>) {
  return factorization(precision, 'gelq2', 'LQ', 'unblocked');
}
export const psgelq2 = /* @__PURE__ */ gelq2(S);
export const pdgelq2 = /* @__PURE__ */ gelq2(D);
export const pcgelq2 = /* @__PURE__ */ gelq2(C);
export const pzgelq2 = /* @__PURE__ */ gelq2(Z);

/** `p?orglq` or `p?unglq`, one reflector at a time. */
function orgl2<A extends FloatArray>(precision: Precision<A>) {
  return generator(precision, 'gl2', 'LQ', 'unblocked');
}
export const psorgl2 = /* @__PURE__ */ orgl2(S);
export const pdorgl2 = /* @__PURE__ */ orgl2(D);
export const pcungl2 = /* @__PURE__ */ orgl2(C);
export const pzungl2 = /* @__PURE__ */ orgl2(Z);

/** `p?ormlq` or `p?unmlq`, one reflector at a time. */
function orml2<A extends FloatArray>(precision: Precision<A>) {
  return multiplier(precision, 'ml2', 'LQ', 'unblocked');
}
export const psorml2 = /* @__PURE__ */ orml2(S);
export const pdorml2 = /* @__PURE__ */ orml2(D);
export const pcunml2 = /* @__PURE__ */ orml2(C);
export const pzunml2 = /* @__PURE__ */ orml2(Z);

/** `p?geqlf`, one reflector at a time. */
function geql2<A extends FloatArray>(precision: Precision<A>) {
  return factorization(precision, 'geql2', 'QL', 'unblocked');
}
export const psgeql2 = /* @__PURE__ */ geql2(S);
export const pdgeql2 = /* @__PURE__ */ geql2(D);
export const pcgeql2 = /* @__PURE__ */ geql2(C);
export const pzgeql2 = /* @__PURE__ */ geql2(Z);

/** `p?orgql` or `p?ungql`, one reflector at a time. */
function org2l<A extends FloatArray>(precision: Precision<A>) {
  return generator(precision, 'g2l', 'QL', 'unblocked');
}
export const psorg2l = /* @__PURE__ */ org2l(S);
export const pdorg2l = /* @__PURE__ */ org2l(D);
export const pcung2l = /* @__PURE__ */ org2l(C);
export const pzung2l = /* @__PURE__ */ org2l(Z);

/** `p?ormql` or `p?unmql`, one reflector at a time. */
function orm2l<A extends FloatArray>(precision: Precision<A>) {
  return multiplier(precision, 'm2l', 'QL', 'unblocked');
}
export const psorm2l = /* @__PURE__ */ orm2l(S);
export const pdorm2l = /* @__PURE__ */ orm2l(D);
export const pcunm2l = /* @__PURE__ */ orm2l(C);
export const pzunm2l = /* @__PURE__ */ orm2l(Z);

/** `p?gerqf`, one reflector at a time. */
function gerq2<A extends FloatArray>(precision: Precision<A>) {
  return factorization(precision, 'gerq2', 'RQ', 'unblocked');
}
export const psgerq2 = /* @__PURE__ */ gerq2(S);
export const pdgerq2 = /* @__PURE__ */ gerq2(D);
export const pcgerq2 = /* @__PURE__ */ gerq2(C);
export const pzgerq2 = /* @__PURE__ */ gerq2(Z);

/** `p?orgrq` or `p?ungrq`, one reflector at a time. */
function orgr2<A extends FloatArray>(precision: Precision<A>) {
  return generator(precision, 'gr2', 'RQ', 'unblocked');
}
export const psorgr2 = /* @__PURE__ */ orgr2(S);
export const pdorgr2 = /* @__PURE__ */ orgr2(D);
export const pcungr2 = /* @__PURE__ */ orgr2(C);
export const pzungr2 = /* @__PURE__ */ orgr2(Z);

/** `p?ormrq` or `p?unmrq`, one reflector at a time. */
function ormr2<A extends FloatArray>(precision: Precision<A>) {
  return multiplier(precision, 'mr2', 'RQ', 'unblocked');
}
export const psormr2 = /* @__PURE__ */ ormr2(S);
export const pdormr2 = /* @__PURE__ */ ormr2(D);
export const pcunmr2 = /* @__PURE__ */ ormr2(C);
export const pzunmr2 = /* @__PURE__ */ ormr2(Z);
