import * as blas from '@mathkern/blas/internal';
import {
  C,
  D,
  type FloatArray,
  type Precision,
  S,
  type Side,
  Vector,
  Z,
} from '@mathkern/core/internal';
import type { Adjoint } from '@mathkern/lapack/internal';
import { assign, redistribute, replicateVector } from '../../layout/redistribute.js';
import { applyLoweredReflectors } from '../../orthogonal/qr.js';
import type { Blocking } from '../../orthogonal/reflectors.js';
import { reduceHessenbergPanel, reduceToHessenberg } from '../../reductions/hessenberg.js';
import { iterateToSchurForm } from '../../spectral/schur.js';
import type { Descriptor } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkProduct, unitaryName } from '../orthogonal/arguments.js';
import { checkLeading, checkRange } from './arguments.js';

function hessenbergReduction<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  blocking: Blocking,
) {
  return (
    n: number,
    ilo: number,
    ihi: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    tau: A,
  ): Promise<Info> =>
    collective(precision, name, desca, (check) => {
      check.size('n', n);
      const range = checkRange(check, n, ilo, ihi);
      const matrix = check.distributed('a', a, n, n, ia, ja, desca);
      const scalars = check.tiedToCols('tau', tau, matrix, precision, n - 1);
      return async () => {
        assign(await reduceToHessenberg(matrix, range, blocking), scalars);
        return { info: 0 };
      };
    });
}

/**
 * Reduces A, which is triangular outside rows and columns `ilo` to `ihi`, to the upper Hessenberg
 * Qᴴ·A·Q, with the reflectors of Q below it. `tau` is tied to the first n − 1 columns.
 */
function gehrd<A extends FloatArray>(precision: Precision<A>) {
  return hessenbergReduction(precision, 'gehrd', 'blocked');
}
export const psgehrd = /* @__PURE__ */ gehrd(S);
export const pdgehrd = /* @__PURE__ */ gehrd(D);
export const pcgehrd = /* @__PURE__ */ gehrd(C);
export const pzgehrd = /* @__PURE__ */ gehrd(Z);

/** `p?gehrd`, one reflector at a time. */
function gehd2<A extends FloatArray>(precision: Precision<A>) {
  return hessenbergReduction(precision, 'gehd2', 'unblocked');
}
export const psgehd2 = /* @__PURE__ */ gehd2(S);
export const pdgehd2 = /* @__PURE__ */ gehd2(D);
export const pcgehd2 = /* @__PURE__ */ gehd2(C);
export const pzgehd2 = /* @__PURE__ */ gehd2(Z);

/**
 * Clears the first `nb` columns of the n×(n − k + 1) matrix A below its k-th subdiagonal, by a similarity
 * with I − V·T·Vᴴ. Y gets A·V·T, and every rank gets T, whose leading dimension is the block width of A.
 */
function lahrd<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    k: number,
    nb: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    tau: A,
    t: A,
    y: A,
    iy: number,
    jy: number,
    descy: Descriptor,
  ): Promise<void> =>
    collective(precision, 'lahrd', desca, (check) => {
      check.size('n', n);
      check.integer('k', k, 0, n);
      const matrix = check.distributed('a', a, n, n - k + 1, ia, ja, desca);
      const { blockSize } = matrix.colAxis;
      check.integer('nb', nb, 0, Math.min(n - k, blockSize));
      const scalars = check.tiedToCols('tau', tau, matrix, precision, nb);
      const triangle = check.matrix('t', t, nb, nb, blockSize);
      const product = check.distributed('y', y, n, nb, iy, jy, descy);
      return async () => {
        const factors = Vector.zeros(precision, nb);
        const block = await reduceHessenbergPanel(matrix, factors);
        assign(factors, scalars);
        blas.copy(block.t, triangle, blas.upperOf(triangle));
        await redistribute(block.y, product);
      };
    });
}
export const pslahrd = /* @__PURE__ */ lahrd(S);
export const pdlahrd = /* @__PURE__ */ lahrd(D);
export const pclahrd = /* @__PURE__ */ lahrd(C);
export const pzlahrd = /* @__PURE__ */ lahrd(Z);

/** C ← op(Q)·C or C·op(Q), for the Q of `p?gehrd`. */
function ormhr<A extends FloatArray>(precision: Precision<A>) {
  return (
    side: Side,
    trans: Adjoint,
    m: number,
    n: number,
    ilo: number,
    ihi: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    tau: A,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<Info> =>
    collective(precision, unitaryName(precision, 'mhr'), desca, (check) => {
      const { order, isAdjoint, facing } = checkProduct(check, side, trans, m, n);
      const { from, to } = checkRange(check, order, ilo, ihi);
      const stored = check.distributed('a', a, order, order, ia, ja, desca);
      const scalars = check.tiedToCols('tau', tau, stored, precision, to - 1, from);
      const target = facing(check.distributed('c', c, m, n, ic, jc, descc)).rowRange(from, to);
      return async () => {
        const reflectors = stored.block(from, from, to - from, to - from);
        await applyLoweredReflectors(reflectors, await replicateVector(scalars), target, isAdjoint);
        return { info: 0 };
      };
    });
}
export const psormhr = /* @__PURE__ */ ormhr(S);
export const pdormhr = /* @__PURE__ */ ormhr(D);
export const pcunmhr = /* @__PURE__ */ ormhr(C);
export const pzunmhr = /* @__PURE__ */ ormhr(Z);

/**
 * Eigenvalues `ilo` to `ihi` of a real upper Hessenberg A, on every rank, by the multishift QR algorithm.
 * With `wantt` those rows get their Schur form; with `wantz` rows `iloz` to `ihiz` of Z are multiplied by
 * the similarity. `info` > 0: eigenvalues `ilo` to `info` did not converge, or A is not finite; they are NaN.
 */
function lahqr<A extends FloatArray>(precision: Precision<A>) {
  return (
    wantt: boolean,
    wantz: boolean,
    n: number,
    ilo: number,
    ihi: number,
    a: A,
    desca: Descriptor,
    wr: A,
    wi: A,
    iloz: number,
    ihiz: number,
    z: A | null,
    descz: Descriptor | null,
  ): Promise<Info> =>
    collective(precision, 'lahqr', desca, (check) => {
      check.boolean('wantt', wantt);
      check.boolean('wantz', wantz);
      check.size('n', n);
      const range = checkRange(check, n, ilo, ihi);
      const h = checkLeading(check, 'a', a, n, desca);
      const values = { re: check.vector('wr', wr, n), im: check.vector('wi', wi, n) };
      if (wantz) {
        check.integer('iloz', iloz, 1, ilo);
        check.integer('ihiz', ihiz, ihi, n);
      }
      const vectors = wantz
        ? checkLeading(check, 'z', z, n, descz as Descriptor).rowRange(iloz - 1, ihiz)
        : null;
      return async () => ({
        info: await iterateToSchurForm({ h, z: vectors, wantsForm: wantt }, range, values),
      });
    });
}
export const pslahqr = /* @__PURE__ */ lahqr(S);
export const pdlahqr = /* @__PURE__ */ lahqr(D);
