import {
  C,
  D,
  type FloatArray,
  type Precision,
  realOf,
  S,
  type Side,
  type Uplo,
  Vector,
  Z,
} from '@mathkern/core/internal';
import { type Adjoint, checkAdjoint } from '@mathkern/lapack/internal';
import type { Distributed } from '../../layout/matrix.js';
import { assign, redistribute, replicateVector } from '../../layout/redistribute.js';
import { applyLoweredReflectors } from '../../orthogonal/qr.js';
import type { Blocking } from '../../orthogonal/reflectors.js';
import { tridiagonalize, tridiagonalizePanel } from '../../reductions/tridiagonal.js';
import type { Descriptor, DistributedChecker, Operand } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkSides, unitaryName } from '../orthogonal/arguments.js';
import { hermitianName, storeDiagonal } from './arguments.js';

/** The view whose lower triangle is reduced from its first column on. */
const inOrderOf = (uplo: 'U' | 'L', a: Distributed): Distributed =>
  uplo === 'L' ? a : a.reverse();

/** Checks a vector tied to the first `count` columns of that view. */
function checkTied(
  check: DistributedChecker,
  uplo: 'U' | 'L',
  a: Operand,
  name: string,
  data: unknown,
  precision: Precision,
  count: number,
): Distributed {
  const from = uplo === 'L' ? 0 : a.cols - count;
  return inOrderOf(uplo, check.tiedToCols(name, data, a, precision, from + count, from));
}

/** Checks d, e and τ for `count` columns, and gives what fills them after the reduction. */
function checkOutputs(
  check: DistributedChecker,
  uplo: 'U' | 'L',
  a: Operand,
  count: number,
  d: unknown,
  e: unknown,
  tau: unknown,
): (factors: Vector) => Promise<void> {
  const [real, reflectors] = [realOf(a.precision), Math.max(0, Math.min(count, a.cols - 1))];
  const diagonal = checkTied(check, uplo, a, 'd', d, real, count);
  const beside = checkTied(check, uplo, a, 'e', e, real, reflectors);
  const scalars = checkTied(check, uplo, a, 'tau', tau, a.precision, reflectors);
  return async (factors) => {
    await storeDiagonal(inOrderOf(uplo, a), 0, diagonal);
    await storeDiagonal(inOrderOf(uplo, a), -1, beside);
    assign(factors, scalars);
  };
}

function tridiagonalization<A extends FloatArray>(
  precision: Precision<A>,
  ending: string,
  blocking: Blocking,
) {
  return (
    uplo: Uplo,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    d: A,
    e: A,
    tau: A,
  ): Promise<Info> =>
    collective(precision, hermitianName(precision, ending), desca, (check) => {
      const triangle = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      const matrix = check.distributed('a', a, n, n, ia, ja, desca);
      const store = checkOutputs(check, triangle, matrix, n, d, e, tau);
      return async () => {
        await store(await tridiagonalize(inOrderOf(triangle, matrix), blocking));
        return { info: 0 };
      };
    });
}

/**
 * Reduces a symmetric or Hermitian A to a real tridiagonal Qᴴ·A·Q. Its triangle gets T and the
 * reflectors of Q. `d` is tied to the columns; `e` and `tau` to the first n − 1 of them for `uplo` = 'L',
 * and to the last n − 1 for 'U'.
 */
function sytrd<A extends FloatArray>(precision: Precision<A>) {
  return tridiagonalization(precision, 'trd', 'blocked');
}
export const pssytrd = /* @__PURE__ */ sytrd(S);
export const pdsytrd = /* @__PURE__ */ sytrd(D);
export const pchetrd = /* @__PURE__ */ sytrd(C);
export const pzhetrd = /* @__PURE__ */ sytrd(Z);

/** `p?sytrd` or `p?hetrd`, one reflector at a time. */
function sytd2<A extends FloatArray>(precision: Precision<A>) {
  return tridiagonalization(precision, 'td2', 'unblocked');
}
export const pssytd2 = /* @__PURE__ */ sytd2(S);
export const pdsytd2 = /* @__PURE__ */ sytd2(D);
export const pchetd2 = /* @__PURE__ */ sytd2(C);
export const pzhetd2 = /* @__PURE__ */ sytd2(Z);

/**
 * Reduces the first `nb` columns (for `uplo` = 'U' the last) as `p?sytrd` does, but leaves the ones of
 * the vectors V in A. The rest of A awaits A − V·Wᴴ − W·Vᴴ, with the n×nb matrix W.
 */
function latrd<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    n: number,
    nb: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    d: A,
    e: A,
    tau: A,
    w: A,
    iw: number,
    jw: number,
    descw: Descriptor,
  ): Promise<void> =>
    collective(precision, 'latrd', desca, (check) => {
      const triangle = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      check.integer('nb', nb, 0, n);
      const matrix = check.distributed('a', a, n, n, ia, ja, desca);
      const store = checkOutputs(check, triangle, matrix, nb, d, e, tau);
      const update = inOrderOf(triangle, check.distributed('w', w, n, nb, iw, jw, descw));
      return async () => {
        const [lower, factors] = [inOrderOf(triangle, matrix), Vector.zeros(precision, nb)];
        const { l } = await tridiagonalizePanel(lower, nb, factors);
        await store(factors);
        for (let j = 0; j < nb; j++) {
          if (j + 1 < n) lower.set(j + 1, j, 1);
          await redistribute(l.column(2 * j + 1), update.column(j));
        }
      };
    });
}
export const pslatrd = /* @__PURE__ */ latrd(S);
export const pdlatrd = /* @__PURE__ */ latrd(D);
export const pclatrd = /* @__PURE__ */ latrd(C);
export const pzlatrd = /* @__PURE__ */ latrd(Z);

/** C ← op(Q)·C or C·op(Q), for the Q of `p?sytrd` or `p?hetrd`. */
function ormtr<A extends FloatArray>(precision: Precision<A>) {
  return (
    side: Side,
    uplo: Uplo,
    trans: Adjoint,
    m: number,
    n: number,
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
    collective(precision, unitaryName(precision, 'mtr'), desca, (check) => {
      const isLeft = check.option('side', side, 'LR') === 'L';
      const triangle = check.option('uplo', uplo, 'UL');
      const { order, isAdjoint, facing } = checkSides(
        check,
        isLeft,
        checkAdjoint(check, trans),
        m,
        n,
      );
      const stored = check.distributed('a', a, order, order, ia, ja, desca);
      const scalars = checkTied(
        check,
        triangle,
        stored,
        'tau',
        tau,
        precision,
        Math.max(0, order - 1),
      );
      const target = inOrderOf(triangle, facing(check.distributed('c', c, m, n, ic, jc, descc)));
      return async () => {
        await applyLoweredReflectors(
          inOrderOf(triangle, stored),
          await replicateVector(scalars),
          target,
          isAdjoint,
        );
        return { info: 0 };
      };
    });
}
export const psormtr = /* @__PURE__ */ ormtr(S);
export const pdormtr = /* @__PURE__ */ ormtr(D);
export const pcunmtr = /* @__PURE__ */ ormtr(C);
export const pzunmtr = /* @__PURE__ */ ormtr(Z);
