import { copy, upperOf } from '@mathkern/blas/internal';
import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  rounded,
  S,
  type Scalar,
  type Side,
  staged,
  Z,
} from '@mathkern/core/internal';
import { extendSingularEstimate } from '../../estimate/incremental.js';
import { blockFactor } from '../../householder/block.js';
import { applyReflector, applyReflectorRight } from '../../householder/reflector.js';
import { PivotedColumns } from '../../orthogonal/pivoted-qr.js';
import { applyBlockOfZ, factorRZUnblocked, multiplyByZUnblocked } from '../../orthogonal/rz.js';
import { type Adjoint, multiplierByZ } from '../orthogonal/families.js';
import { inPrecision, type ScalarResult } from '../scalars.js';

/**
 * Pivoted QR, a reflector at a time, of the m×n matrix A below its first `offset` rows, which are
 * only permuted. `vn1` holds the norms of the columns below those rows, and `vn2` the same when
 * they were last computed in full.
 */
function laqp2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laqp2');
  return (
    m: number,
    n: number,
    offset: number,
    a: A,
    lda: number,
    jpvt: Int32Array,
    tau: A,
    vn1: A,
    vn2: A,
  ): void => {
    check.size('m', m);
    check.size('n', n);
    check.integer('offset', offset, 0, m);
    const matrix = check.matrix('a', a, m, n, lda);
    const labels = check.integers('jpvt', jpvt, n);
    const scalars = check.vector('tau', tau, Math.min(m - offset, n));
    const norms = [check.reals.vector('vn1', vn1, n), check.reals.vector('vn2', vn2, n)] as const;
    staged([], [matrix, scalars, ...norms], (x, t, left, measured) =>
      new PivotedColumns(x, offset, labels, left, measured).factorUnblocked(t),
    );
  };
}
export const slaqp2 = /* @__PURE__ */ laqp2(S);
export const dlaqp2 = /* @__PURE__ */ laqp2(D);
export const claqp2 = /* @__PURE__ */ laqp2(C);
export const zlaqp2 = /* @__PURE__ */ laqp2(Z);

/**
 * Like `?laqp2` for up to `nb` columns, with one block update A −= V·Fᴴ of the others. `kb` is the
 * number of columns done. F is n×nb, and `auxv` is workspace of length nb.
 */
function laqps<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laqps');
  return (
    m: number,
    n: number,
    offset: number,
    nb: number,
    a: A,
    lda: number,
    jpvt: Int32Array,
    tau: A,
    vn1: A,
    vn2: A,
    auxv: A,
    f: A,
    ldf: number,
  ): { kb: number } => {
    check.size('m', m);
    check.size('n', n);
    check.integer('offset', offset, 0, m);
    check.integer('nb', nb, 0, Math.min(m - offset, n));
    const matrix = check.matrix('a', a, m, n, lda);
    const labels = check.integers('jpvt', jpvt, n);
    const scalars = check.vector('tau', tau, nb);
    const norms = [check.reals.vector('vn1', vn1, n), check.reals.vector('vn2', vn2, n)] as const;
    const work = [check.vector('auxv', auxv, nb), check.matrix('f', f, n, nb, ldf)] as const;
    const kb = staged(
      [],
      [matrix, scalars, ...norms, ...work],
      (x, t, left, measured, products, update) =>
        new PivotedColumns(x, offset, labels, left, measured).factorBlock(t, update, products),
    );
    return { kb };
  };
}
export const slaqps = /* @__PURE__ */ laqps(S);
export const dlaqps = /* @__PURE__ */ laqps(D);
export const claqps = /* @__PURE__ */ laqps(C);
export const zlaqps = /* @__PURE__ */ laqps(Z);

/**
 * One step of incremental condition estimation. The unit vector x of length j gives the estimate
 * `sest` for a triangle; (s·x, c) gives `sestpr` for the triangle extended by (w, γ). `job` = 1
 * follows the largest singular value, and 2 the smallest.
 */
function laic1<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'laic1');
  return (
    job: 1 | 2,
    j: number,
    x: A,
    sest: number,
    w: A,
    gamma: T,
  ): { sestpr: number; s: ScalarResult<T>; c: ScalarResult<T> } => {
    check.integer('job', job, 1, 2);
    check.size('j', j);
    const vector = check.vector('x', x, j);
    check.real('sest', sest);
    const column = check.vector('w', w, j);
    check.scalar('gamma', gamma);
    const { size, s, c } = extendSingularEstimate(
      job === 1 ? 'largest' : 'smallest',
      vector,
      sest,
      column,
      gamma,
    );
    return {
      sestpr: rounded(precision, size),
      s: inPrecision(precision, s),
      c: inPrecision(precision, c),
    };
  };
}
export const slaic1 = /* @__PURE__ */ laic1(S);
export const dlaic1 = /* @__PURE__ */ laic1(D);
export const claic1 = /* @__PURE__ */ laic1(C);
export const zlaic1 = /* @__PURE__ */ laic1(Z);

/** Like `?tzrzf`, a reflector at a time, where only the last l columns are to be cleared. */
function latrz<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'latrz');
  return (m: number, n: number, l: number, a: A, lda: number, tau: A): void => {
    check.size('m', m);
    check.integer('n', n, m);
    check.integer('l', l, 0, n - m);
    staged([], [check.matrix('a', a, m, n, lda), check.vector('tau', tau, m)], (x, t) =>
      factorRZUnblocked(x, t, l),
    );
  };
}
export const slatrz = /* @__PURE__ */ latrz(S);
export const dlatrz = /* @__PURE__ */ latrz(D);
export const clatrz = /* @__PURE__ */ latrz(C);
export const zlatrz = /* @__PURE__ */ latrz(Z);

/** Like `?ormrz` and `?unmrz`, a reflector at a time. */
const ormr3 = <A extends FloatArray>(precision: Precision<A>) =>
  multiplierByZ(precision, 'mr3', multiplyByZUnblocked);
export const sormr3 = /* @__PURE__ */ ormr3(S);
export const dormr3 = /* @__PURE__ */ ormr3(D);
export const cunmr3 = /* @__PURE__ */ ormr3(C);
export const zunmr3 = /* @__PURE__ */ ormr3(Z);

/** Like `?larf`, for a vector that is a 1, zeros, and at its end the l elements of v. */
function larz<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'larz');
  return (
    side: Side,
    m: number,
    n: number,
    l: number,
    v: A,
    incv: number,
    tau: T,
    c: A,
    ldc: number,
  ): void => {
    const isLeft = check.option('side', side, 'LR') === 'L';
    check.size('m', m);
    check.size('n', n);
    check.integer('l', l, 0, Math.max(0, (isLeft ? m : n) - 1));
    const tail = check.strided('v', v, l, incv);
    check.scalar('tau', tau);
    (isLeft ? applyReflector : applyReflectorRight)(tail, tau, check.matrix('c', c, m, n, ldc));
  };
}
export const slarz = /* @__PURE__ */ larz(S);
export const dlarz = /* @__PURE__ */ larz(D);
export const clarz = /* @__PURE__ */ larz(C);
export const zlarz = /* @__PURE__ */ larz(Z);

/**
 * Forms the lower triangle T of a block of k reflectors from `?tzrzf`, whose tails are the rows of
 * the k×n matrix V. `direct` must be 'B' and `storev` 'R'.
 */
function larzt<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'larzt');
  return (
    direct: Option<'B'>,
    storev: Option<'R'>,
    n: number,
    k: number,
    v: A,
    ldv: number,
    tau: A,
    t: A,
    ldt: number,
  ): void => {
    check.option('direct', direct, 'B');
    check.option('storev', storev, 'R');
    check.size('n', n);
    check.size('k', k);
    staged(
      [check.matrix('v', v, k, n, ldv), check.vector('tau', tau, k)],
      [check.matrix('t', t, k, k, ldt).transpose()],
      (tails, taus, factor) => copy(blockFactor(tails.transpose(), taus), factor, upperOf(factor)),
    );
  };
}
export const slarzt = /* @__PURE__ */ larzt(S);
export const dlarzt = /* @__PURE__ */ larzt(D);
export const clarzt = /* @__PURE__ */ larzt(C);
export const zlarzt = /* @__PURE__ */ larzt(Z);

/**
 * Overwrites the m×n matrix C with op(H)·C or C·op(H), for a block H from `?larzt` with tails of
 * length l. H is the adjoint of the Z that `?ormrz` and `?unmrz` apply.
 */
function larzb<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'larzb');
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
    ldv: number,
    t: A,
    ldt: number,
    c: A,
    ldc: number,
  ): void => {
    const isLeft = check.option('side', side, 'LR') === 'L';
    const isAdjoint = check.option('trans', trans, precision.isComplex ? 'NC' : 'NTC') !== 'N';
    check.option('direct', direct, 'B');
    check.option('storev', storev, 'R');
    check.size('m', m);
    check.size('n', n);
    const order = isLeft ? m : n;
    check.integer('k', k, 0, order);
    check.integer('l', l, 0, order - k);
    staged(
      [check.matrix('v', v, k, l, ldv), check.matrix('t', t, k, k, ldt)],
      [check.matrix('c', c, m, n, ldc)],
      (tails, factor, x) =>
        applyBlockOfZ(tails, factor.transpose(), isLeft ? x : x.adjoint(), isAdjoint !== isLeft),
    );
  };
}
export const slarzb = /* @__PURE__ */ larzb(S);
export const dlarzb = /* @__PURE__ */ larzb(D);
export const clarzb = /* @__PURE__ */ larzb(C);
export const zlarzb = /* @__PURE__ */ larzb(Z);
