import { C, D, type FloatArray, type Precision, S, Z } from '@mathkern/core/internal';
import {
  applyReflectorsUnblocked,
  generateReflectorProductUnblocked,
} from '../../householder/product.js';
import { factorQRUnblocked } from '../../orthogonal/qr.js';
import { factorization, generator, multiplier } from '../orthogonal/families.js';

/** Like `?geqrf`, a reflector at a time. */
const geqr2 = <A extends FloatArray>(precision: Precision<A>) =>
  factorization(precision, 'geqr2', 'QR', factorQRUnblocked);
export const sgeqr2 = /* @__PURE__ */ geqr2(S);
export const dgeqr2 = /* @__PURE__ */ geqr2(D);
export const cgeqr2 = /* @__PURE__ */ geqr2(C);
export const zgeqr2 = /* @__PURE__ */ geqr2(Z);

/** Like `?orgqr` and `?ungqr`, a reflector at a time. */
const org2r = <A extends FloatArray>(precision: Precision<A>) =>
  generator(precision, 'g2r', 'QR', generateReflectorProductUnblocked);
export const sorg2r = /* @__PURE__ */ org2r(S);
export const dorg2r = /* @__PURE__ */ org2r(D);
export const cung2r = /* @__PURE__ */ org2r(C);
export const zung2r = /* @__PURE__ */ org2r(Z);

/** Like `?ormqr` and `?unmqr`, a reflector at a time. */
const orm2r = <A extends FloatArray>(precision: Precision<A>) =>
  multiplier(precision, 'm2r', 'QR', applyReflectorsUnblocked);
export const sorm2r = /* @__PURE__ */ orm2r(S);
export const dorm2r = /* @__PURE__ */ orm2r(D);
export const cunm2r = /* @__PURE__ */ orm2r(C);
export const zunm2r = /* @__PURE__ */ orm2r(Z);

/** Like `?gelqf`, a reflector at a time. */
const gelq2 = <A extends FloatArray>(precision: Precision<A>) =>
  factorization(precision, 'gelq2', 'LQ', factorQRUnblocked);
export const sgelq2 = /* @__PURE__ */ gelq2(S);
export const dgelq2 = /* @__PURE__ */ gelq2(D);
export const cgelq2 = /* @__PURE__ */ gelq2(C);
export const zgelq2 = /* @__PURE__ */ gelq2(Z);

/** Like `?orglq` and `?unglq`, a reflector at a time. */
const orgl2 = <A extends FloatArray>(precision: Precision<A>) =>
  generator(precision, 'gl2', 'LQ', generateReflectorProductUnblocked);
export const sorgl2 = /* @__PURE__ */ orgl2(S);
export const dorgl2 = /* @__PURE__ */ orgl2(D);
export const cungl2 = /* @__PURE__ */ orgl2(C);
export const zungl2 = /* @__PURE__ */ orgl2(Z);

/** Like `?ormlq` and `?unmlq`, a reflector at a time. */
const orml2 = <A extends FloatArray>(precision: Precision<A>) =>
  multiplier(precision, 'ml2', 'LQ', applyReflectorsUnblocked);
export const sorml2 = /* @__PURE__ */ orml2(S);
export const dorml2 = /* @__PURE__ */ orml2(D);
export const cunml2 = /* @__PURE__ */ orml2(C);
export const zunml2 = /* @__PURE__ */ orml2(Z);

/** Like `?geqlf`, a reflector at a time. */
const geql2 = <A extends FloatArray>(precision: Precision<A>) =>
  factorization(precision, 'geql2', 'QL', factorQRUnblocked);
export const sgeql2 = /* @__PURE__ */ geql2(S);
export const dgeql2 = /* @__PURE__ */ geql2(D);
export const cgeql2 = /* @__PURE__ */ geql2(C);
export const zgeql2 = /* @__PURE__ */ geql2(Z);

/** Like `?orgql` and `?ungql`, a reflector at a time. */
const org2l = <A extends FloatArray>(precision: Precision<A>) =>
  generator(precision, 'g2l', 'QL', generateReflectorProductUnblocked);
export const sorg2l = /* @__PURE__ */ org2l(S);
export const dorg2l = /* @__PURE__ */ org2l(D);
export const cung2l = /* @__PURE__ */ org2l(C);
export const zung2l = /* @__PURE__ */ org2l(Z);

/** Like `?ormql` and `?unmql`, a reflector at a time. */
const orm2l = <A extends FloatArray>(precision: Precision<A>) =>
  multiplier(precision, 'm2l', 'QL', applyReflectorsUnblocked);
export const sorm2l = /* @__PURE__ */ orm2l(S);
export const dorm2l = /* @__PURE__ */ orm2l(D);
export const cunm2l = /* @__PURE__ */ orm2l(C);
export const zunm2l = /* @__PURE__ */ orm2l(Z);

/** Like `?gerqf`, a reflector at a time. */
const gerq2 = <A extends FloatArray>(precision: Precision<A>) =>
  factorization(precision, 'gerq2', 'RQ', factorQRUnblocked);
export const sgerq2 = /* @__PURE__ */ gerq2(S);
export const dgerq2 = /* @__PURE__ */ gerq2(D);
export const cgerq2 = /* @__PURE__ */ gerq2(C);
export const zgerq2 = /* @__PURE__ */ gerq2(Z);

/** Like `?orgrq` and `?ungrq`, a reflector at a time. */
const orgr2 = <A extends FloatArray>(precision: Precision<A>) =>
  generator(precision, 'gr2', 'RQ', generateReflectorProductUnblocked);
export const sorgr2 = /* @__PURE__ */ orgr2(S);
export const dorgr2 = /* @__PURE__ */ orgr2(D);
export const cungr2 = /* @__PURE__ */ orgr2(C);
export const zungr2 = /* @__PURE__ */ orgr2(Z);

/** Like `?ormrq` and `?unmrq`, a reflector at a time. */
const ormr2 = <A extends FloatArray>(precision: Precision<A>) =>
  multiplier(precision, 'mr2', 'RQ', applyReflectorsUnblocked);
export const sormr2 = /* @__PURE__ */ ormr2(S);
export const dormr2 = /* @__PURE__ */ ormr2(D);
export const cunmr2 = /* @__PURE__ */ ormr2(C);
export const zunmr2 = /* @__PURE__ */ ormr2(Z);
