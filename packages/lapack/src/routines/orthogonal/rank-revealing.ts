import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  staged,
  Z,
} from '@mathkern/core/internal';
import { factorPivotedQR } from '../../orthogonal/pivoted-qr.js';
import { factorRZ, multiplyByZ } from '../../orthogonal/rz.js';
import type { Info } from '../results.js';
import { multiplierByZ } from './families.js';

function pivotedFactorization<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  isBlocked: boolean,
) {
  const check = checker(precision, name);
  return (m: number, n: number, a: A, lda: number, jpvt: Int32Array, tau: A): Info => {
    check.size('m', m);
    check.size('n', n);
    const matrix = check.matrix('a', a, m, n, lda);
    const pivots = check.integers('jpvt', jpvt, n);
    const scalars = check.vector('tau', tau, Math.min(m, n));
    staged([], [matrix, scalars], (x, t) => factorPivotedQR(x, pivots, t, isBlocked));
    return { info: 0 };
  };
}

/**
 * Factors A·P = Q·R with column pivoting, stored as by `?geqrf`. Columns whose entry of `jpvt` is
 * not zero come first. Afterwards column j of A·P is column `jpvt[j - 1]` of A.
 */
const geqp3 = <A extends FloatArray>(precision: Precision<A>) =>
  pivotedFactorization(precision, 'geqp3', true);
export const sgeqp3 = /* @__PURE__ */ geqp3(S);
export const dgeqp3 = /* @__PURE__ */ geqp3(D);
export const cgeqp3 = /* @__PURE__ */ geqp3(C);
export const zgeqp3 = /* @__PURE__ */ geqp3(Z);

/** Like `?geqp3`, with the pivoted columns factored a reflector at a time. */
const geqpf = <A extends FloatArray>(precision: Precision<A>) =>
  pivotedFactorization(precision, 'geqpf', false);
export const sgeqpf = /* @__PURE__ */ geqpf(S);
export const dgeqpf = /* @__PURE__ */ geqpf(D);
export const cgeqpf = /* @__PURE__ */ geqpf(C);
export const zgeqpf = /* @__PURE__ */ geqpf(Z);

/**
 * Factors the m×n upper trapezoid A = (R 0)·Z, for m ≤ n. A gets R, and the reflectors of Z in its
 * last n − m columns.
 */
function tzrzf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tzrzf');
  return (m: number, n: number, a: A, lda: number, tau: A): Info => {
    check.size('m', m);
    check.integer('n', n, m);
    staged([], [check.matrix('a', a, m, n, lda), check.vector('tau', tau, m)], factorRZ);
    return { info: 0 };
  };
}
export const stzrzf = /* @__PURE__ */ tzrzf(S);
export const dtzrzf = /* @__PURE__ */ tzrzf(D);
export const ctzrzf = /* @__PURE__ */ tzrzf(C);
export const ztzrzf = /* @__PURE__ */ tzrzf(Z);

/**
 * Overwrites the m×n matrix C with op(Z)·C or C·op(Z), for k reflectors from `?tzrzf` whose tails
 * have length l.
 */
const ormrz = <A extends FloatArray>(precision: Precision<A>) =>
  multiplierByZ(precision, 'mrz', multiplyByZ);
export const sormrz = /* @__PURE__ */ ormrz(S);
export const dormrz = /* @__PURE__ */ ormrz(D);
export const cunmrz = /* @__PURE__ */ ormrz(C);
export const zunmrz = /* @__PURE__ */ ormrz(Z);
