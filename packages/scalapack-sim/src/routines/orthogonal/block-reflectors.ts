/** Products of k reflectors as I − V·T·Vᴴ. The leading dimension of T is the block size across the vectors. */
import * as blas from '@mathkern/blas/internal';
import {
  C,
  D,
  type FloatArray,
  type Matrix,
  type Option,
  type Precision,
  S,
  type Side,
  Z,
} from '@mathkern/core/internal';
import {
  type Adjoint,
  checkAdjoint,
  type Factorization,
  isBackward,
  isByRows,
} from '@mathkern/lapack/internal';
import { ownCopy } from '../../grid/packing.js';
import { replicateVector } from '../../layout/redistribute.js';
import { viewAsQR } from '../../orthogonal/qr.js';
import { applyBlock, blockOf, fullVectors } from '../../orthogonal/reflectors.js';
import { blockOfZ } from '../../orthogonal/rz.js';
import type { Descriptor, DistributedChecker, Operand } from '../checker.js';
import { collective } from '../collective.js';
import { checkSides, checkTau } from './arguments.js';

/** The factorization that stores its reflectors in this way. */
function checkStorage(check: DistributedChecker, direct: unknown, storev: unknown): Factorization {
  const isForward = check.option('direct', direct, 'FB') === 'F';
  if (check.option('storev', storev, 'CR') === 'C') return isForward ? 'QR' : 'QL';
  return isForward ? 'LQ' : 'RQ';
}

/** Checks k vectors of some length. There may be no more than a block of them. */
function checkVectors(
  check: DistributedChecker,
  kind: Factorization,
  length: number,
  k: number,
  v: unknown,
  iv: number,
  jv: number,
  descv: Descriptor,
): { stored: Operand; ldt: number } {
  const [rows, cols] = isByRows(kind) ? [k, length] : [length, k];
  const stored = check.distributed('v', v, rows, cols, iv, jv, descv);
  const ldt = (isByRows(kind) ? stored.rowAxis : stored.colAxis).blockSize;
  check.integer('k', k, 0, ldt);
  return { stored, ldt };
}

/** A copy of the T of the rank that holds the first element of V. */
async function sharedFactor({ grid, rowAxis, colAxis }: Operand, t: Matrix): Promise<Matrix> {
  const copy = ownCopy(t);
  await grid.all.broadcast(
    grid.memberAt(grid.all.span, { row: rowAxis.first, col: colAxis.first }),
    copy,
  );
  return copy;
}

/**
 * Gives every rank the triangle T of k reflectors of order n: upper for H₁·H₂⋯ (`direct` = 'F'), and
 * lower for ⋯H₂·H₁. With `storev` = 'R', the array holds Vᴴ.
 */
function larft<A extends FloatArray>(precision: Precision<A>) {
  return (
    direct: Option<'F' | 'B'>,
    storev: Option<'C' | 'R'>,
    n: number,
    k: number,
    v: A,
    iv: number,
    jv: number,
    descv: Descriptor,
    tau: A,
    t: A,
  ): Promise<void> =>
    collective(precision, 'larft', descv, (check) => {
      const kind = checkStorage(check, direct, storev);
      check.size('n', n);
      check.integer('k', k, 0, n);
      const { stored, ldt } = checkVectors(check, kind, n, k, v, iv, jv, descv);
      const scalars = checkTau(check, 'tau', tau, kind, stored);
      const triangle = check.matrix('t', t, k, k, ldt);
      return async () => {
        const block = await blockOf(
          await fullVectors(viewAsQR(kind, stored)),
          await replicateVector(scalars),
        );
        blas.copy(
          block.t,
          isBackward(kind) ? triangle.reverse() : triangle,
          blas.upperOf(triangle),
        );
      };
    });
}
export const pslarft = /* @__PURE__ */ larft(S);
export const pdlarft = /* @__PURE__ */ larft(D);
export const pclarft = /* @__PURE__ */ larft(C);
export const pzlarft = /* @__PURE__ */ larft(Z);

/** C ← op(H)·C or C·op(H), for a block H as in `p?larft`. */
function larfb<A extends FloatArray>(precision: Precision<A>) {
  return (
    side: Side,
    trans: Adjoint,
    direct: Option<'F' | 'B'>,
    storev: Option<'C' | 'R'>,
    m: number,
    n: number,
    k: number,
    v: A,
    iv: number,
    jv: number,
    descv: Descriptor,
    t: A,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    collective(precision, 'larfb', descv, (check) => {
      const isLeft = check.option('side', side, 'LR') === 'L';
      const isTransposed = checkAdjoint(check, trans);
      const kind = checkStorage(check, direct, storev);
      const { order, isAdjoint, facing } = checkSides(check, isLeft, isTransposed, m, n);
      check.integer('k', k, 0, order);
      const { stored, ldt } = checkVectors(check, kind, order, k, v, iv, jv, descv);
      const triangle = check.matrix('t', t, k, k, ldt);
      const target = facing(check.distributed('c', c, m, n, ic, jc, descc));
      return async () => {
        const block = {
          v: await fullVectors(viewAsQR(kind, stored)),
          t: await sharedFactor(stored, isBackward(kind) ? triangle.reverse() : triangle),
        };
        await applyBlock(block, isBackward(kind) ? target.reverseRows() : target, isAdjoint);
      };
    });
}
export const pslarfb = /* @__PURE__ */ larfb(S);
export const pdlarfb = /* @__PURE__ */ larfb(D);
export const pclarfb = /* @__PURE__ */ larfb(C);
export const pzlarfb = /* @__PURE__ */ larfb(Z);

/** Gives every rank the lower triangle T of k reflectors from `p?tzrzf`, whose tails are the k×n matrix V. */
function larzt<A extends FloatArray>(precision: Precision<A>) {
  return (
    direct: Option<'B'>,
    storev: Option<'R'>,
    n: number,
    k: number,
    v: A,
    iv: number,
    jv: number,
    descv: Descriptor,
    tau: A,
    t: A,
  ): Promise<void> =>
    collective(precision, 'larzt', descv, (check) => {
      check.option('direct', direct, 'B');
      check.option('storev', storev, 'R');
      check.size('n', n);
      check.size('k', k);
      const { stored, ldt } = checkVectors(check, 'RQ', n, k, v, iv, jv, descv);
      const scalars = check.tiedToRows('tau', tau, stored);
      const triangle = check.matrix('t', t, k, k, ldt);
      return async () => {
        const block = await blockOfZ(stored, await replicateVector(scalars));
        blas.copy(block.t, triangle.transpose(), blas.upperOf(triangle));
      };
    });
}
export const pslarzt = /* @__PURE__ */ larzt(S);
export const pdlarzt = /* @__PURE__ */ larzt(D);
export const pclarzt = /* @__PURE__ */ larzt(C);
export const pzlarzt = /* @__PURE__ */ larzt(Z);

/**
 * C ← op(H)·C or C·op(H), for a block H from `p?larzt` with tails of length l. H is the adjoint of
 * the Z that `p?ormrz` and `p?unmrz` apply.
 */
function larzb<A extends FloatArray>(precision: Precision<A>) {
  return (
    side: Side,
    trans: Adjoint,
    direct: Option<'B'>,
    storev: Option<'R'>,
    m: number,
    n: number,
    k: number,
    l: number,
    v: A,
    iv: number,
    jv: number,
    descv: Descriptor,
    t: A,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    collective(precision, 'larzb', descv, (check) => {
      const isLeft = check.option('side', side, 'LR') === 'L';
      const isTransposed = checkAdjoint(check, trans);
      check.option('direct', direct, 'B');
      check.option('storev', storev, 'R');
      const { order, isAdjoint, facing } = checkSides(check, isLeft, !isTransposed, m, n);
      check.integer('k', k, 0, order);
      check.integer('l', l, 0, order - k);
      const { stored, ldt } = checkVectors(check, 'RQ', l, k, v, iv, jv, descv);
      const triangle = check.matrix('t', t, k, k, ldt);
      const target = facing(check.distributed('c', c, m, n, ic, jc, descc));
      return async () => {
        const factor = await sharedFactor(stored, triangle.transpose());
        await applyBlock({ v: stored.transpose(), t: factor, isTails: true }, target, isAdjoint);
      };
    });
}
export const pslarzb = /* @__PURE__ */ larzb(S);
export const pdlarzb = /* @__PURE__ */ larzb(D);
export const pclarzb = /* @__PURE__ */ larzb(C);
export const pzlarzb = /* @__PURE__ */ larzb(Z);
