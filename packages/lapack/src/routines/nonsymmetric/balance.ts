import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Side,
  Z,
} from '@mathkern/core/internal';
import { balanceMatrix, unbalanceVectors } from '../../nonsymmetric/balance.js';
import type { Info } from '../results.js';
import { checkActiveRange, checkBalanceSteps, checkExchanges } from './arguments.js';

export interface BalanceResult extends Info {
  /** The balanced matrix is upper triangular outside rows and columns `ilo` to `ihi`. */
  ilo: number;
  ihi: number;
}

/**
 * Balances the n×n matrix A by a similarity: `job` 'P' permutes it to isolate eigenvalues, 'S' scales
 * it by powers of two to even out the norms of rows and columns, 'B' does both and 'N' neither.
 * `scale` gets the factors in places `ilo` to `ihi`, and elsewhere the row that each was exchanged with.
 */
function gebal<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gebal');
  return (
    job: Option<'N' | 'P' | 'S' | 'B'>,
    n: number,
    a: A | null,
    lda: number,
    scale: A,
  ): BalanceResult => {
    const steps = checkBalanceSteps(check, 'job', job);
    check.size('n', n);
    const order = steps.permute || steps.scale ? n : 0;
    const matrix = check.matrix('a', a, order, order, lda, 'lda', n);
    const { from, to } = balanceMatrix(matrix, steps, check.reals.vector('scale', scale, n));
    return { info: 0, ilo: from + 1, ihi: to };
  };
}
export const sgebal = /* @__PURE__ */ gebal(S);
export const dgebal = /* @__PURE__ */ gebal(D);
export const cgebal = /* @__PURE__ */ gebal(C);
export const zgebal = /* @__PURE__ */ gebal(Z);

/**
 * Turns the m left or right eigenvectors V of a matrix that `?gebal` balanced, with the same `job`,
 * into those of the original.
 */
function gebak<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gebak');
  return (
    job: Option<'N' | 'P' | 'S' | 'B'>,
    side: Side,
    n: number,
    ilo: number,
    ihi: number,
    scale: A,
    m: number,
    v: A,
    ldv: number,
  ): Info => {
    const steps = checkBalanceSteps(check, 'job', job);
    const isLeft = check.option('side', side, 'LR') === 'L';
    check.size('n', n);
    const range = checkActiveRange(check, n, ilo, ihi);
    const record = check.reals.vector('scale', scale, n);
    check.size('m', m);
    const vectors = check.matrix('v', v, n, m, ldv);
    if (m === 0) return { info: 0 };
    if (steps.permute) checkExchanges(check, 'scale', record, range);
    unbalanceVectors(vectors, isLeft ? 'left' : 'right', steps, range, record);
    return { info: 0 };
  };
}
export const sgebak = /* @__PURE__ */ gebak(S);
export const dgebak = /* @__PURE__ */ gebak(D);
export const cgebak = /* @__PURE__ */ gebak(C);
export const zgebak = /* @__PURE__ */ gebak(Z);
