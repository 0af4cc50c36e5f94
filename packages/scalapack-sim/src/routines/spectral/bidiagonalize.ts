import {
  C,
  D,
  type FloatArray,
  type Option,
  type Precision,
  realOf,
  S,
  type Side,
  Z,
} from '@mathkern/core/internal';
import type { Adjoint, BidiagonalScalars } from '@mathkern/lapack/internal';
import { assign, redistribute, replicateVector } from '../../layout/redistribute.js';
import { applyLoweredReflectors, applyReflectors, viewAsQR } from '../../orthogonal/qr.js';
import type { Blocking } from '../../orthogonal/reflectors.js';
import {
  bidiagonalize,
  bidiagonalizePanel,
  bidiagonalScalars,
} from '../../reductions/bidiagonal.js';
import type { Descriptor, DistributedChecker, Operand } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkProduct, checkTau, unitaryName } from '../orthogonal/arguments.js';
import { storeDiagonal } from './arguments.js';

/**
 * Checks the outputs for `count` rows and columns. A wide matrix is reduced as its adjoint, `tall`;
 * `store` fills the outputs after that reduction.
 */
function checkOutputs(
  check: DistributedChecker,
  a: Operand,
  count: number,
  d: unknown,
  e: unknown,
  tauq: unknown,
  taup: unknown,
) {
  const { precision } = a;
  const isTall = a.rows >= a.cols;
  const tall = isTall ? a : a.adjoint();
  const [real, besideCount] = [realOf(precision), Math.max(0, Math.min(count, tall.cols - 1))];
  const diagonal = isTall
    ? check.tiedToCols('d', d, a, real, count)
    : check.tiedToRows('d', d, a, real, count);
  const beside = isTall
    ? check.tiedToRows('e', e, a, real, besideCount)
    : check.tiedToCols('e', e, a, real, besideCount);
  const ofQ = check.tiedToCols('tauq', tauq, a, precision, count);
  const ofP = check.tiedToRows('taup', taup, a, precision, count);
  const store = async ({ left, right }: BidiagonalScalars): Promise<void> => {
    await storeDiagonal(tall, 0, diagonal);
    await storeDiagonal(tall, 1, beside);
    assign(isTall ? left : right, ofQ);
    assign(isTall ? right : left, ofP);
  };
  return { tall, store };
}

function bidiagonalization<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  blocking: Blocking,
) {
  return (
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    d: A,
    e: A,
    tauq: A,
    taup: A,
  ): Promise<Info> =>
    collective(precision, name, desca, (check) => {
      check.size('m', m);
      check.size('n', n);
      const { tall, store } = checkOutputs(
        check,
        check.distributed('a', a, m, n, ia, ja, desca),
        Math.min(m, n),
        d,
        e,
        tauq,
        taup,
      );
      return async () => {
        await store(await bidiagonalize(tall, blocking));
        return { info: 0 };
      };
    });
}

/**
 * Reduces A to a real bidiagonal Qᴴ·A·P, upper if m ≥ n and else lower, with the reflectors around it.
 * `tauq` is tied to the columns and `taup` to the rows. If m ≥ n, so are `d` and `e`; else the reverse.
 */
function gebrd<A extends FloatArray>(precision: Precision<A>) {
  return bidiagonalization(precision, 'gebrd', 'blocked');
}
export const psgebrd = /* @__PURE__ */ gebrd(S);
export const pdgebrd = /* @__PURE__ */ gebrd(D);
export const pcgebrd = /* @__PURE__ */ gebrd(C);
export const pzgebrd = /* @__PURE__ */ gebrd(Z);

/** `p?gebrd`, one row and column at a time. */
function gebd2<A extends FloatArray>(precision: Precision<A>) {
  return bidiagonalization(precision, 'gebd2', 'unblocked');
}
export const psgebd2 = /* @__PURE__ */ gebd2(S);
export const pdgebd2 = /* @__PURE__ */ gebd2(D);
export const pcgebd2 = /* @__PURE__ */ gebd2(C);
export const pzgebd2 = /* @__PURE__ */ gebd2(Z);

/**
 * Reduces the first `nb` rows and columns as `p?gebrd` does, but leaves the ones of the vectors V and U
 * in A. The rest of A awaits A − V·Yᴴ − X·Uᴴ, where X is m×nb and Y is n×nb.
 */
function labrd<A extends FloatArray>(precision: Precision<A>) {
  return (
    m: number,
    n: number,
    nb: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    d: A,
    e: A,
    tauq: A,
    taup: A,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    y: A,
    iy: number,
    jy: number,
    descy: Descriptor,
  ): Promise<void> =>
    collective(precision, 'labrd', desca, (check) => {
      check.size('m', m);
      check.size('n', n);
      check.integer('nb', nb, 0, Math.min(m, n));
      const { tall, store } = checkOutputs(
        check,
        check.distributed('a', a, m, n, ia, ja, desca),
        nb,
        d,
        e,
        tauq,
        taup,
      );
      const updates = [
        check.distributed('x', x, m, nb, ix, jx, descx),
        check.distributed('y', y, n, nb, iy, jy, descy),
      ];
      const [long, short] = m >= n ? updates : updates.reverse();
      return async () => {
        const scalars = bidiagonalScalars(tall, nb);
        const { l, r } = await bidiagonalizePanel(tall, scalars);
        await store(scalars);
        for (let j = 0; j < nb; j++) {
          tall.set(j, j, 1);
          if (j + 1 < tall.cols) tall.set(j, j + 1, 1);
          await redistribute(r.column(2 * j), short.column(j));
          await redistribute(l.column(2 * j + 1), long.column(j));
        }
      };
    });
}
export const pslabrd = /* @__PURE__ */ labrd(S);
export const pdlabrd = /* @__PURE__ */ labrd(D);
export const pclabrd = /* @__PURE__ */ labrd(C);
export const pzlabrd = /* @__PURE__ */ labrd(Z);

/**
 * C ← op(F)·C or C·op(F), where F is the Q or the P of `p?gebrd`. The reduced matrix had k columns
 * (`vect` = 'Q') or k rows ('P').
 */
function ormbr<A extends FloatArray>(precision: Precision<A>) {
  return (
    vect: Option<'Q' | 'P'>,
    side: Side,
    trans: Adjoint,
    m: number,
    n: number,
    k: number,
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
    collective(precision, unitaryName(precision, 'mbr'), desca, (check) => {
      const kind = check.option('vect', vect, 'QP') === 'Q' ? 'QR' : 'LQ';
      const { order, isAdjoint, facing } = checkProduct(check, side, trans, m, n);
      check.size('k', k);
      const isLowered = kind === 'QR' ? order < k : order <= k;
      const count = isLowered ? Math.max(0, order - 1) : k;
      const [rows, cols] = kind === 'QR' ? [order, count] : [count, order];
      const stored = check.distributed('a', a, rows, cols, ia, ja, desca);
      const scalars = checkTau(check, 'tau', tau, kind, stored);
      const target = facing(check.distributed('c', c, m, n, ic, jc, descc));
      const apply = isLowered ? applyLoweredReflectors : applyReflectors;
      return async () => {
        await apply(viewAsQR(kind, stored), await replicateVector(scalars), target, isAdjoint);
        return { info: 0 };
      };
    });
}
export const psormbr = /* @__PURE__ */ ormbr(S);
export const pdormbr = /* @__PURE__ */ ormbr(D);
export const pcunmbr = /* @__PURE__ */ ormbr(C);
export const pzunmbr = /* @__PURE__ */ ormbr(Z);
