import { copy, scratchCopy, upperOf } from '@mathkern/blas/internal';
import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type Option,
  type Precision,
  S,
  type Scalar,
  type Side,
  staged,
  Z,
} from '@mathkern/core/internal';
import {
  applyBlockReflector,
  completeVectors,
  makeBlockReflector,
} from '../../householder/block.js';
import {
  applyFullReflector,
  applyFullReflectorRight,
  makeReflector,
} from '../../householder/reflector.js';
import type { Adjoint } from '../orthogonal/families.js';
import { inPrecision, type ScalarResult } from '../scalars.js';

/**
 * Finds H = I − τ·v·vᴴ of order n with Hᴴ·(α, x) = (β, 0) and β real. x gets v without its leading
 * 1, and the result's `alpha` is β.
 */
function larfg<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'larfg');
  return (
    n: number,
    alpha: T,
    x: A,
    incx: number,
  ): { alpha: ScalarResult<T>; tau: ScalarResult<T> } => {
    check.size('n', n);
    check.scalar('alpha', alpha);
    const tail = check.strided('x', x, n - 1, incx);
    const first = inPrecision(precision, alpha);
    const { beta, tau } = n === 0 ? { beta: first, tau: 0 } : makeReflector(first, tail);
    return { alpha: inPrecision(precision, beta), tau: inPrecision(precision, tau) };
  };
}
export const slarfg = /* @__PURE__ */ larfg(S);
export const dlarfg = /* @__PURE__ */ larfg(D);
export const clarfg = /* @__PURE__ */ larfg(C);
export const zlarfg = /* @__PURE__ */ larfg(Z);

/** Overwrites the m×n matrix C with H·C or C·H, where H = I − τ·v·vᴴ. */
function larf<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'larf');
  return (
    side: Side,
    m: number,
    n: number,
    v: A,
    incv: number,
    tau: T,
    c: A,
    ldc: number,
  ): void => {
    const isLeft = check.option('side', side, 'LR') === 'L';
    check.size('m', m);
    check.size('n', n);
    const vector = check.strided('v', v, isLeft ? m : n, incv);
    check.scalar('tau', tau);
    (isLeft ? applyFullReflector : applyFullReflectorRight)(
      vector,
      tau,
      check.matrix('c', c, m, n, ldc),
    );
  };
}
export const slarf = /* @__PURE__ */ larf(S);
export const dlarf = /* @__PURE__ */ larf(D);
export const clarf = /* @__PURE__ */ larf(C);
export const zlarf = /* @__PURE__ */ larf(Z);

/** Like `?larf`, for a contiguous v. */
function larfx<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'larfx');
  return (side: Side, m: number, n: number, v: A, tau: T, c: A, ldc: number): void => {
    const isLeft = check.option('side', side, 'LR') === 'L';
    check.size('m', m);
    check.size('n', n);
    const vector = check.vector('v', v, isLeft ? m : n);
    check.scalar('tau', tau);
    (isLeft ? applyFullReflector : applyFullReflectorRight)(
      vector,
      tau,
      check.matrix('c', c, m, n, ldc),
    );
  };
}
export const slarfx = /* @__PURE__ */ larfx(S);
export const dlarfx = /* @__PURE__ */ larfx(D);
export const clarfx = /* @__PURE__ */ larfx(C);
export const zlarfx = /* @__PURE__ */ larfx(Z);

/** Checks k vectors of length `order`, and gives them as the columns of a forward product. */
function checkVectors(
  check: Checker,
  isForward: boolean,
  storev: 'C' | 'R',
  v: unknown,
  order: number,
  k: number,
  ldv: number,
): Matrix {
  const columns =
    storev === 'C'
      ? check.matrix('v', v, order, k, ldv)
      : check.matrix('v', v, k, order, ldv).adjoint();
  return isForward ? columns : columns.reverse();
}

/**
 * Forms the k×k triangle T of a product I − V·T·Vᴴ of k reflectors of order n: upper for H₁·H₂⋯
 * (`direct` = 'F'), and lower for ⋯H₂·H₁. With `storev` = 'R', the array holds Vᴴ.
 */
function larft<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'larft');
  return (
    direct: Option<'F' | 'B'>,
    storev: Option<'C' | 'R'>,
    n: number,
    k: number,
    v: A,
    ldv: number,
    tau: A,
    t: A,
    ldt: number,
  ): void => {
    const isForward = check.option('direct', direct, 'FB') === 'F';
    const storage = check.option('storev', storev, 'CR');
    check.size('n', n);
    check.integer('k', k, 0, n === 0 ? undefined : n);
    const vectors = checkVectors(check, isForward, storage, v, n, k, ldv);
    const scalars = check.vector('tau', tau, k);
    const triangle = check.matrix('t', t, k, k, ldt);
    if (n === 0) return;
    staged(
      [vectors, isForward ? scalars : scalars.reverse()],
      [isForward ? triangle : triangle.reverse()],
      (stored, taus, factor) => copy(makeBlockReflector(stored, taus).t, factor, upperOf(factor)),
    );
  };
}
export const slarft = /* @__PURE__ */ larft(S);
export const dlarft = /* @__PURE__ */ larft(D);
export const clarft = /* @__PURE__ */ larft(C);
export const zlarft = /* @__PURE__ */ larft(Z);

/** Overwrites the m×n matrix C with op(H)·C or C·op(H), for a block H as in `?larft`. */
function larfb<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'larfb');
  return (
    side: Side,
    trans: Adjoint,
    direct: Option<'F' | 'B'>,
    storev: Option<'C' | 'R'>,
    m: number,
    n: number,
    k: number,
    v: A,
    ldv: number,
    t: A,
    ldt: number,
    c: A,
    ldc: number,
  ): void => {
    const isLeft = check.option('side', side, 'LR') === 'L';
    const isAdjoint = check.option('trans', trans, precision.isComplex ? 'NC' : 'NTC') !== 'N';
    const isForward = check.option('direct', direct, 'FB') === 'F';
    const storage = check.option('storev', storev, 'CR');
    check.size('m', m);
    check.size('n', n);
    const order = isLeft ? m : n;
    check.integer('k', k, 0, order === 0 ? undefined : order);
    const vectors = checkVectors(check, isForward, storage, v, order, k, ldv);
    const triangle = check.matrix('t', t, k, k, ldt);
    const matrix = check.matrix('c', c, m, n, ldc);
    const target = isLeft ? matrix : matrix.adjoint();
    staged(
      [vectors, isForward ? triangle : triangle.reverse()],
      [isForward ? target : target.reverseRows()],
      (stored, factor, x) => {
        const whole = scratchCopy(stored);
        completeVectors(whole);
        applyBlockReflector({ v: whole, t: factor }, x, isAdjoint === isLeft);
      },
    );
  };
}
export const slarfb = /* @__PURE__ */ larfb(S);
export const dlarfb = /* @__PURE__ */ larfb(D);
export const clarfb = /* @__PURE__ */ larfb(C);
export const zlarfb = /* @__PURE__ */ larfb(Z);
