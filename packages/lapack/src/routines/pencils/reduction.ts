/** The steps from a general pencil to its Schur form. */
import { fill } from '@mathkern/blas/internal';
import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Scalar,
  type Side,
  Z,
} from '@mathkern/core/internal';
import { setIdentity } from '../../householder/product.js';
import { balancePencil, undoPencilBalance } from '../../pencils/balance.js';
import { reduceToHessenbergTriangular } from '../../pencils/hessenberg-triangular.js';
import type { Pencil } from '../../pencils/pencil.js';
import { stagedPencil } from '../../pencils/pencil.js';
import { iterateQZ } from '../../pencils/qz.js';
import { pencilEigenvalues } from '../../pencils/standard-form.js';
import { checkActiveRange, checkBalanceSteps, checkExchanges } from '../nonsymmetric/arguments.js';
import type { BalanceResult } from '../nonsymmetric/balance.js';
import type { Info } from '../results.js';
import {
  type AlphaArrays,
  checkPair,
  checkPencilRange,
  eigenvalueWriter,
  withAlpha,
} from './arguments.js';

/**
 * Balances the pencil (A, B): `job` `'P'` permutes it to isolate eigenvalues, `'S'` scales rows and
 * columns by powers of ten towards elements of size 1, and `'B'` does both. From `ilo` to `ihi`,
 * `lscale` and `rscale` get the factors of rows and columns; elsewhere, what each was exchanged with.
 */
function ggbal<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ggbal');
  return (
    job: Option<'N' | 'P' | 'S' | 'B'>,
    n: number,
    a: A | null,
    lda: number,
    b: A | null,
    ldb: number,
    lscale: A,
    rscale: A,
  ): BalanceResult => {
    const steps = checkBalanceSteps(check, 'job', job);
    const isBalanced = steps.permute || steps.scale;
    check.size('n', n);
    const first = check.optionalMatrix(isBalanced, 'a', a, n, n, lda);
    const second = check.optionalMatrix(isBalanced, 'b', b, n, n, ldb);
    const rows = check.reals.vector('lscale', lscale, n);
    const columns = check.reals.vector('rscale', rscale, n);
    if (!first || !second) {
      fill(rows, 1);
      fill(columns, 1);
      return { info: 0, ilo: 1, ihi: n };
    }
    const { from, to } = balancePencil({ a: first, b: second }, steps, rows, columns);
    return { info: 0, ilo: from + 1, ihi: to };
  };
}
export const sggbal = /* @__PURE__ */ ggbal(S);
export const dggbal = /* @__PURE__ */ ggbal(D);
export const cggbal = /* @__PURE__ */ ggbal(C);
export const zggbal = /* @__PURE__ */ ggbal(Z);

/** Turns the m left or right vectors V of a pencil that `?ggbal` balanced into those of the original. */
function ggbak<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'ggbak');
  return (
    job: Option<'N' | 'P' | 'S' | 'B'>,
    side: Side,
    n: number,
    ilo: number,
    ihi: number,
    lscale: A | null,
    rscale: A | null,
    m: number,
    v: A,
    ldv: number,
  ): Info => {
    const steps = checkBalanceSteps(check, 'job', job);
    const isBalanced = steps.permute || steps.scale;
    const isLeft = check.option('side', side, 'LR') === 'L';
    check.size('n', n);
    const range = checkActiveRange(check, n, ilo, ihi);
    const name = isLeft ? 'lscale' : 'rscale';
    const record = isBalanced ? check.reals.vector(name, isLeft ? lscale : rscale, n) : null;
    check.size('m', m);
    const vectors = check.matrix('v', v, n, m, ldv);
    if (!record || m === 0) return { info: 0 };
    if (steps.permute) checkExchanges(check, name, record, range);
    undoPencilBalance(
      { ...range, steps, rows: record, columns: record },
      isLeft ? 'left' : 'right',
      vectors,
    );
    return { info: 0 };
  };
}
export const sggbak = /* @__PURE__ */ ggbak(S);
export const dggbak = /* @__PURE__ */ ggbak(D);
export const cggbak = /* @__PURE__ */ ggbak(C);
export const zggbak = /* @__PURE__ */ ggbak(Z);

type Accumulation = Option<'N' | 'I' | 'V'>;

function startVectors({ q, z }: Pencil, left: string, right: string): void {
  if (q && left === 'I') setIdentity(q);
  if (z && right === 'I') setIdentity(z);
}

/**
 * Reduces (A, B), with B upper triangular, to Qᴴ·(A, B)·Z with A upper Hessenberg and B still
 * triangular. `compq` and `compz`: `'N'` for no vectors, `'I'` to get them, `'V'` to multiply the
 * given matrix by them. A must be triangular outside rows and columns `ilo` to `ihi`.
 */
function gghrd<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gghrd');
  return (
    compq: Accumulation,
    compz: Accumulation,
    n: number,
    ilo: number,
    ihi: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    q: A | null,
    ldq: number,
    z: A | null,
    ldz: number,
  ): Info => {
    const left = check.option('compq', compq, 'NIV');
    const right = check.option('compz', compz, 'NIV');
    check.size('n', n);
    checkPencilRange(check, n, ilo, ihi);
    const given = {
      ...checkPair(check, n, a, lda, b, ldb),
      q: check.optionalMatrix(left !== 'N', 'q', q, n, n, ldq),
      z: check.optionalMatrix(right !== 'N', 'z', z, n, n, ldz),
    };
    stagedPencil(given, (pencil) => {
      startVectors(pencil, left, right);
      reduceToHessenbergTriangular(pencil, ilo - 1, ihi);
    });
    return { info: 0 };
  };
}
export const sgghrd = /* @__PURE__ */ gghrd(S);
export const dgghrd = /* @__PURE__ */ gghrd(D);
export const cgghrd = /* @__PURE__ */ gghrd(C);
export const zgghrd = /* @__PURE__ */ gghrd(Z);

/**
 * The eigenvalues α/β of a Hessenberg-triangular pencil (H, T) by the QZ iteration. With `job`
 * `'S'`, H and T become the generalized Schur form Qᴴ·(H, T)·Z; with `'E'` only its diagonal blocks.
 * `compq`, `compz`, `ilo` and `ihi` are as in `?gghrd`. `info` = i > 0: the first i eigenvalues have
 * not converged, and are NaN.
 */
function hgeqz<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'hgeqz');
  return withAlpha(
    precision,
    (
      job: Option<'E' | 'S'>,
      compq: Accumulation,
      compz: Accumulation,
      n: number,
      ilo: number,
      ihi: number,
      h: A,
      ldh: number,
      t: A,
      ldt: number,
    ) =>
      (alpha: AlphaArrays, beta: A, q: A | null, ldq: number, z: A | null, ldz: number): Info => {
        const wantsForm = check.option('job', job, 'ES') === 'S';
        const left = check.option('compq', compq, 'NIV');
        const right = check.option('compz', compz, 'NIV');
        check.size('n', n);
        checkPencilRange(check, n, ilo, ihi);
        const pair = checkPair(check, n, h, ldh, t, ldt, 'ht');
        const write = eigenvalueWriter(check, n, alpha, beta);
        const given = {
          ...pair,
          q: check.optionalMatrix(left !== 'N', 'q', q, n, n, ldq),
          z: check.optionalMatrix(right !== 'N', 'z', z, n, n, ldz),
        };
        return stagedPencil(given, (pencil) => {
          startVectors(pencil, left, right);
          const info = iterateQZ(pencil, ilo - 1, ihi, wantsForm);
          write(pencilEigenvalues(pencil, info));
          return { info };
        });
      },
  );
}
export const shgeqz = /* @__PURE__ */ hgeqz(S);
export const dhgeqz = /* @__PURE__ */ hgeqz(D);
export const chgeqz = /* @__PURE__ */ hgeqz(C);
export const zhgeqz = /* @__PURE__ */ hgeqz(Z);
