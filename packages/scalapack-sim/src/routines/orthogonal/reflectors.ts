/** Single reflectors H = I − τ·v·vᴴ. */
import {
  C,
  D,
  type FloatArray,
  isZero,
  type Precision,
  S,
  type Scalar,
  type Side,
  Z,
} from '@mathkern/core/internal';
import { inPrecision, type ScalarResult } from '@mathkern/lapack/internal';
import type { Distributed } from '../../layout/matrix.js';
import { elementOf } from '../../layout/redistribute.js';
import { applyBlock, makeReflector, singleReflector } from '../../orthogonal/reflectors.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective } from '../collective.js';
import { checkSides } from './arguments.js';

/** The τ of a vector: beside its column, or beside its row if the increment is the descriptor's m. */
function checkOwnTau(
  check: DistributedChecker,
  name: string,
  tau: unknown,
  i: number,
  j: number,
  descriptor: Descriptor,
  increment: number,
): Distributed {
  const { grid, rowAxis, colAxis } = check.layout(`desc${name}`, descriptor);
  const isRow = increment === rowAxis.length;
  const at = isRow
    ? check.start(`i${name}`, i, 1, rowAxis)
    : check.start(`j${name}`, j, 1, colAxis);
  return check.tied('tau', tau, check.precision, grid, isRow ? rowAxis : colAxis, at, at + 1);
}

/**
 * Finds H of order n with Hᴴ·(α, x) = (β, 0), where α is element (`iax`, `jax`) of the array and is
 * left as it is. x becomes the tail of v, and every rank gets β as `alpha`.
 */
function larfg<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return (
    n: number,
    iax: number,
    jax: number,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
    tau: A,
  ): Promise<{ alpha: ScalarResult<T> }> =>
    collective(precision, 'larfg', descx, (check) => {
      check.size('n', n);
      const { rowAxis, colAxis } = check.layout('descx', descx);
      check.start('iax', iax, Math.min(n, 1), rowAxis);
      check.start('jax', jax, Math.min(n, 1), colAxis);
      const head = check.distributed('x', x, Math.min(n, 1), 1, iax, jax, descx);
      const tail = check.distributedVector('x', x, Math.max(n - 1, 0), ix, jx, descx, incx);
      const scalar = checkOwnTau(check, 'x', tau, ix, jx, descx, incx);
      return async () => {
        const reflector = await makeReflector(n > 0 ? await elementOf(head, 0, 0) : 0, tail);
        scalar.set(0, 0, reflector.tau);
        return { alpha: inPrecision(precision, reflector.beta) };
      };
    });
}
export const pslarfg = /* @__PURE__ */ larfg(S);
export const pdlarfg = /* @__PURE__ */ larfg(D);
export const pclarfg = /* @__PURE__ */ larfg(C);
export const pzlarfg = /* @__PURE__ */ larfg(Z);

/** Applies H or Hᴴ from one side. Given l, the vector is only the tail, as `p?tzrzf` leaves it. */
function reflection<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  isAdjoint: boolean,
) {
  return (
    side: Side,
    m: number,
    n: number,
    tail: { l: number } | null,
    v: A,
    iv: number,
    jv: number,
    descv: Descriptor,
    incv: number,
    tau: A,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    collective(precision, name, descv, (check) => {
      const sides = checkSides(check, check.option('side', side, 'LR') === 'L', isAdjoint, m, n);
      if (tail) check.integer('l', tail.l, 0, Math.max(0, sides.order - 1));
      const vector = check.distributedVector('v', v, tail?.l ?? sides.order, iv, jv, descv, incv);
      const scalar = checkOwnTau(check, 'v', tau, iv, jv, descv, incv);
      const target = sides.facing(check.distributed('c', c, m, n, ic, jc, descc));
      return async () => {
        const factor = await elementOf(scalar, 0, 0);
        if (!isZero(factor))
          await applyBlock(
            { ...singleReflector(vector, factor), isTails: !!tail },
            target,
            sides.isAdjoint,
          );
      };
    });
}

function wholeReflection<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  isAdjoint: boolean,
) {
  return (
    side: Side,
    m: number,
    n: number,
    v: A,
    iv: number,
    jv: number,
    descv: Descriptor,
    incv: number,
    tau: A,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    reflection(precision, name, isAdjoint)(
      side,
      m,
      n,
      null,
      v,
      iv,
      jv,
      descv,
      incv,
      tau,
      c,
      ic,
      jc,
      descc,
    );
}

function tailReflection<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  isAdjoint: boolean,
) {
  return (
    side: Side,
    m: number,
    n: number,
    l: number,
    v: A,
    iv: number,
    jv: number,
    descv: Descriptor,
    incv: number,
    tau: A,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    reflection(precision, name, isAdjoint)(
      side,
      m,
      n,
      { l },
      v,
      iv,
      jv,
      descv,
      incv,
      tau,
      c,
      ic,
      jc,
      descc,
    );
}

/** C ← H·C or C·H, where H = I − τ·v·vᴴ and all of v is given. */
function larf<A extends FloatArray>(precision: Precision<A>) {
  return wholeReflection(precision, 'larf', false);
}
export const pslarf = /* @__PURE__ */ larf(S);
export const pdlarf = /* @__PURE__ */ larf(D);
export const pclarf = /* @__PURE__ */ larf(C);
export const pzlarf = /* @__PURE__ */ larf(Z);

/** `p?larf` with Hᴴ. */
function larfc<A extends FloatArray>(precision: Precision<A>) {
  return wholeReflection(precision, 'larfc', true);
}
export const pclarfc = /* @__PURE__ */ larfc(C);
export const pzlarfc = /* @__PURE__ */ larfc(Z);

/** C ← H·C or C·H, where the vector of H is a 1, zeros, and the l elements of v. */
function larz<A extends FloatArray>(precision: Precision<A>) {
  return tailReflection(precision, 'larz', false);
}
export const pslarz = /* @__PURE__ */ larz(S);
export const pdlarz = /* @__PURE__ */ larz(D);
export const pclarz = /* @__PURE__ */ larz(C);
export const pzlarz = /* @__PURE__ */ larz(Z);

/** `p?larz` with Hᴴ. */
function larzc<A extends FloatArray>(precision: Precision<A>) {
  return tailReflection(precision, 'larzc', true);
}
export const pclarzc = /* @__PURE__ */ larzc(C);
export const pzlarzc = /* @__PURE__ */ larzc(Z);
