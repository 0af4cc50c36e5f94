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
  Z,
} from '@mathkern/core/internal';
import { generalizedEigen } from '../../pencils/eigen-driver.js';
import { checkBalanceSteps, conditionsOf } from '../nonsymmetric/arguments.js';
import type { BalanceResult } from '../nonsymmetric/balance.js';
import type { Info } from '../results.js';
import { type AlphaArrays, checkPair, eigenvalueWriter, withAlpha } from './arguments.js';

type Vectors = Option<'N' | 'V'>;

/**
 * The eigenvalues α/β of the pencil (A, B), which is overwritten, and on request its right
 * (β·A·x = α·B·x) and left (β·yᴴ·A = α·yᴴ·B) eigenvectors, each with a largest |re| + |im| of 1. β may
 * be 0. In a real pencil, a conjugate pair's columns are the real and imaginary parts of its first
 * vector. `info` = i > 0: the first i eigenvalues have not converged, and there are no vectors.
 */
function ggev<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'ggev');
  return withAlpha(
    precision,
    (jobvl: Vectors, jobvr: Vectors, n: number, a: A, lda: number, b: A, ldb: number) =>
      (
        alpha: AlphaArrays,
        beta: A,
        vl: A | null,
        ldvl: number,
        vr: A | null,
        ldvr: number,
      ): Info => {
        const wantsLeft = check.option('jobvl', jobvl, 'NV') === 'V';
        const wantsRight = check.option('jobvr', jobvr, 'NV') === 'V';
        check.size('n', n);
        const pair = checkPair(check, n, a, lda, b, ldb);
        const write = eigenvalueWriter(check, n, alpha, beta);
        const left = check.optionalMatrix(wantsLeft, 'vl', vl, n, n, ldvl);
        const right = check.optionalMatrix(wantsRight, 'vr', vr, n, n, ldvr);
        const { eigenvalues, unconverged } = generalizedEigen(pair, { left, right });
        write(eigenvalues);
        return { info: unconverged };
      },
  );
}
export const sggev = /* @__PURE__ */ ggev(S);
export const dggev = /* @__PURE__ */ ggev(D);
export const cggev = /* @__PURE__ */ ggev(C);
export const zggev = /* @__PURE__ */ ggev(Z);

export interface GeneralizedEigenResult extends BalanceResult {
  /** The 1-norms of the balanced A and B. */
  abnrm: number;
  bbnrm: number;
}

/**
 * `?ggev` with balancing as in `?ggbal`, and reciprocal condition numbers of the balanced pencil's
 * eigenvalues (`rconde`, `sense` `'E'` or `'B'`) and eigenvectors (`rcondv`, `'V'` or `'B'`), as in
 * `?tgsna`. If more than eigenvalues is asked for, A and B get the Schur form of the balanced pencil.
 */
function ggevx<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'ggevx');
  return withAlpha(
    precision,
    (
      balanc: Option<'N' | 'P' | 'S' | 'B'>,
      jobvl: Vectors,
      jobvr: Vectors,
      sense: Option<'N' | 'E' | 'V' | 'B'>,
      n: number,
      a: A,
      lda: number,
      b: A,
      ldb: number,
    ) =>
      (
        alpha: AlphaArrays,
        beta: A,
        vl: A | null,
        ldvl: number,
        vr: A | null,
        ldvr: number,
        lscale: A,
        rscale: A,
        rconde: A | null,
        rcondv: A | null,
      ): GeneralizedEigenResult => {
        const steps = checkBalanceSteps(check, 'balanc', balanc);
        const wantsLeft = check.option('jobvl', jobvl, 'NV') === 'V';
        const wantsRight = check.option('jobvr', jobvr, 'NV') === 'V';
        const conditions = conditionsOf(check.option('sense', sense, 'NEVB'));
        check.size('n', n);
        const pair = checkPair(check, n, a, lda, b, ldb);
        const write = eigenvalueWriter(check, n, alpha, beta);
        const left = check.optionalMatrix(wantsLeft, 'vl', vl, n, n, ldvl);
        const right = check.optionalMatrix(wantsRight, 'vr', vr, n, n, ldvr);
        const { reals } = check;
        const request = {
          balance: {
            steps,
            rows: reals.vector('lscale', lscale, n),
            columns: reals.vector('rscale', rscale, n),
          },
          valueConditions: conditions.ofValues ? reals.vector('rconde', rconde, n) : null,
          vectorConditions: conditions.ofVectors ? reals.vector('rcondv', rcondv, n) : null,
        };
        const found = generalizedEigen(pair, { ...request, left, right });
        write(found.eigenvalues);
        return {
          info: found.unconverged,
          ilo: found.from + 1,
          ihi: found.to,
          abnrm: rounded(precision, found.aNorm),
          bbnrm: rounded(precision, found.bNorm),
        };
      },
  );
}
export const sggevx = /* @__PURE__ */ ggevx(S);
export const dggevx = /* @__PURE__ */ ggevx(D);
export const cggevx = /* @__PURE__ */ ggevx(C);
export const zggevx = /* @__PURE__ */ ggevx(Z);
