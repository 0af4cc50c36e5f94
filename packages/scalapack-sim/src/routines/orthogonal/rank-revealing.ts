import {
  C,
  D,
  type FloatArray,
  INT32,
  type Precision,
  S,
  type Side,
  Vector,
  Z,
} from '@mathkern/core/internal';
import type { Adjoint } from '@mathkern/lapack/internal';
import { assign, replicateVector } from '../../layout/redistribute.js';
import { factorPivotedQR } from '../../orthogonal/pivoted-qr.js';
import type { Blocking } from '../../orthogonal/reflectors.js';
import { factorRZ, multiplyByZ } from '../../orthogonal/rz.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkProduct, checkTau, unitaryName } from './arguments.js';

/**
 * A·P = Q·R with column pivoting, stored as by `p?geqrf`. `ipiv` is tied to the columns, and tells
 * which column of the whole array, from 1, each one was.
 */
function geqpf<A extends FloatArray>(precision: Precision<A>) {
  return (
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    ipiv: Int32Array,
    tau: A,
  ): Promise<Info> =>
    collective(precision, 'geqpf', desca, (check) => {
      check.size('m', m);
      check.size('n', n);
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      const pivots = check.tiedToCols('ipiv', ipiv, matrix, INT32);
      const scalars = checkTau(check, 'tau', tau, 'QR', matrix);
      return async () => {
        const factors = await factorPivotedQR(matrix);
        assign(factors.tau, scalars);
        assign(Vector.integers(factors.order.map((column) => ja + column)), pivots);
        return { info: 0 };
      };
    });
}
export const psgeqpf = /* @__PURE__ */ geqpf(S);
export const pdgeqpf = /* @__PURE__ */ geqpf(D);
export const pcgeqpf = /* @__PURE__ */ geqpf(C);
export const pzgeqpf = /* @__PURE__ */ geqpf(Z);

/** Checks a trapezoid and its τ, and gives the work of clearing its last l columns. */
function prepareRZ(
  check: DistributedChecker,
  m: number,
  n: number,
  l: number,
  a: unknown,
  ia: number,
  ja: number,
  desca: Descriptor,
  tau: unknown,
  blocking: Blocking,
): () => Promise<void> {
  check.size('m', m);
  check.integer('n', n, m);
  check.integer('l', l, 0, n - m);
  const matrix = check.distributed('a', a, m, n, ia, ja, desca);
  const scalars = check.tiedToRows('tau', tau, matrix);
  return async () => assign(await factorRZ(matrix, l, blocking), scalars);
}

/**
 * An upper trapezoid with m ≤ n as (R 0)·Z. R overwrites the leading triangle, and the reflectors of
 * Z the last n − m columns. `tau` is tied to the rows.
 */
function tzrzf<A extends FloatArray>(precision: Precision<A>) {
  return (
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    tau: A,
  ): Promise<Info> =>
    collective(precision, 'tzrzf', desca, (check) =>
      prepareRZ(check, m, n, n - m, a, ia, ja, desca, tau, 'blocked'),
    ).then(() => ({ info: 0 }));
}
export const pstzrzf = /* @__PURE__ */ tzrzf(S);
export const pdtzrzf = /* @__PURE__ */ tzrzf(D);
export const pctzrzf = /* @__PURE__ */ tzrzf(C);
export const pztzrzf = /* @__PURE__ */ tzrzf(Z);

/** `p?tzrzf`, one reflector at a time, where only the last l columns are to be cleared. */
function latrz<A extends FloatArray>(precision: Precision<A>) {
  return (
    m: number,
    n: number,
    l: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    tau: A,
  ): Promise<void> =>
    collective(precision, 'latrz', desca, (check) =>
      prepareRZ(check, m, n, l, a, ia, ja, desca, tau, 'unblocked'),
    );
}
export const pslatrz = /* @__PURE__ */ latrz(S);
export const pdlatrz = /* @__PURE__ */ latrz(D);
export const pclatrz = /* @__PURE__ */ latrz(C);
export const pzlatrz = /* @__PURE__ */ latrz(Z);

/** C ← op(Z)·C or C·op(Z), for the Z of k reflectors from `p?tzrzf` with tails of length l. */
function ormrz<A extends FloatArray>(precision: Precision<A>) {
  return (
    side: Side,
    trans: Adjoint,
    m: number,
    n: number,
    k: number,
    l: number,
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
    collective(precision, unitaryName(precision, 'mrz'), desca, (check) => {
      const { order, isAdjoint, facing } = checkProduct(check, side, trans, m, n);
      check.integer('k', k, 0, order);
      check.integer('l', l, 0, order - k);
      const factors = check.distributed('a', a, k, order, ia, ja, desca);
      const scalars = check.tiedToRows('tau', tau, factors);
      const target = facing(check.distributed('c', c, m, n, ic, jc, descc));
      return async () => {
        await multiplyByZ(
          factors.colRange(order - l),
          await replicateVector(scalars),
          target,
          isAdjoint,
        );
        return { info: 0 };
      };
    });
}
export const psormrz = /* @__PURE__ */ ormrz(S);
export const pdormrz = /* @__PURE__ */ ormrz(D);
export const pcunmrz = /* @__PURE__ */ ormrz(C);
export const pzunmrz = /* @__PURE__ */ ormrz(Z);
