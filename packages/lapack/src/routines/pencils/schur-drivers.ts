import {
  C,
  type Checker,
  type Complex,
  checker,
  D,
  type FloatArray,
  im,
  type Option,
  type Precision,
  re,
  S,
  type Scalar,
  toComplex,
  Z,
} from '@mathkern/core/internal';
import { reciprocalProjectorNorms, subspaceSeparations } from '../../pencils/condition.js';
import type { EigenvalueRatio } from '../../pencils/pencil.js';
import { stagedPencil } from '../../pencils/pencil.js';
import { generalizedSchur } from '../../pencils/schur-driver.js';
import { conditionsOf } from '../nonsymmetric/arguments.js';
import type { Info } from '../results.js';
import { type AlphaArrays, checkPair, eigenvalueWriter, withAlpha } from './arguments.js';

export interface GeneralizedSchurResult extends Info {
  /** The number of eigenvalues that pass `selctg`; a conjugate pair counts twice if either does. */
  sdim: number;
}

/** Says whether the eigenvalue α/β belongs at the front. */
export type PencilSelector<T extends Scalar = number> = [T] extends [number]
  ? (alphar: number, alphai: number, beta: number) => boolean
  : (alpha: Complex, beta: Complex) => boolean;

type Vectors = Option<'N' | 'V'>;

function selectorOf(check: Checker, selctg: unknown): (eigenvalue: EigenvalueRatio) => boolean {
  check.callback('selctg', selctg);
  return check.precision.isComplex
    ? ({ alpha, beta }) => (selctg as PencilSelector<Complex>)(toComplex(alpha), toComplex(beta))
    : ({ alpha, beta }) => (selctg as PencilSelector)(re(alpha), im(alpha), re(beta));
}

/** The expert driver, speaking for the routine of `check`. */
function schurDriver<A extends FloatArray, T extends Scalar>(check: Checker) {
  return (
    jobvsl: Vectors,
    jobvsr: Vectors,
    sort: Option<'N' | 'S'>,
    selctg: PencilSelector<T> | null,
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
      vsl: A | null,
      ldvsl: number,
      vsr: A | null,
      ldvsr: number,
      rconde: A | null,
      rcondv: A | null,
    ): GeneralizedSchurResult => {
      const wantsLeft = check.option('jobvsl', jobvsl, 'NV') === 'V';
      const wantsRight = check.option('jobvsr', jobvsr, 'NV') === 'V';
      const select =
        check.option('sort', sort, 'NS') === 'S' ? selectorOf(check, selctg) : undefined;
      const conditions = check.option('sense', sense, 'NEVB');
      if (conditions !== 'N' && !select) check.fail('sense', "'N' when sort is 'N'", sense);
      check.size('n', n);
      const pair = checkPair(check, n, a, lda, b, ldb);
      const write = eigenvalueWriter(check, n, alpha, beta);
      const given = {
        ...pair,
        q: check.optionalMatrix(wantsLeft, 'vsl', vsl, n, n, ldvsl),
        z: check.optionalMatrix(wantsRight, 'vsr', vsr, n, n, ldvsr),
      };
      const ofValues = conditionsOf(conditions).ofValues
        ? check.reals.vector('rconde', rconde, 2).values()
        : null;
      const ofSubspaces = conditionsOf(conditions).ofVectors
        ? check.reals.vector('rcondv', rcondv, 2).values()
        : null;
      return stagedPencil(given, (pencil) => {
        const { eigenvalues, unconverged, gathered, selected, ordering } = generalizedSchur(
          pencil,
          select,
        );
        write(eigenvalues);
        const isOrdered = unconverged === 0 && ordering !== 'refused';
        ofValues?.set(isOrdered ? reciprocalProjectorNorms(pencil, gathered) : [0, 0]);
        ofSubspaces?.set(isOrdered ? subspaceSeparations(pencil, gathered, 'frobenius') : [0, 0]);
        return {
          info: { done: unconverged, changed: n + 2, refused: n + 3 }[ordering],
          sdim: selected,
        };
      });
    };
}

/**
 * The generalized Schur decomposition (A, B) = VSL·(S, T)·VSRᴴ, with S and T overwriting A and B, and
 * the eigenvalues α/β. With `sort` `'S'`, those that pass `selctg` come first. `info` from 1 to n: so
 * many leading eigenvalues have not converged; n + 2: after reordering, rounding has changed what
 * passes; n + 3: reordering was too ill-conditioned.
 */
function gges<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const expert = schurDriver<A, T>(checker(precision, 'gges'));
  return withAlpha(
    precision,
    (
      jobvsl: Vectors,
      jobvsr: Vectors,
      sort: Option<'N' | 'S'>,
      selctg: PencilSelector<T> | null,
      n: number,
      a: A,
      lda: number,
      b: A,
      ldb: number,
    ) =>
      (alpha: AlphaArrays, beta: A, vsl: A | null, ldvsl: number, vsr: A | null, ldvsr: number) =>
        expert(
          jobvsl,
          jobvsr,
          sort,
          selctg,
          'N',
          n,
          a,
          lda,
          b,
          ldb,
        )(alpha, beta, vsl, ldvsl, vsr, ldvsr, null, null),
  );
}
export const sgges = /* @__PURE__ */ gges(S);
export const dgges = /* @__PURE__ */ gges(D);
export const cgges = /* @__PURE__ */ gges(C);
export const zgges = /* @__PURE__ */ gges(Z);

/**
 * `?gges` with two reciprocal condition numbers each for the average of the selected eigenvalues
 * (`rconde`, `sense` `'E'` or `'B'`) and for their deflating subspaces (`rcondv`, `'V'` or `'B'`).
 * They are `pl`, `pr` and `dif` of `?tgsen`.
 */
function ggesx<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return withAlpha(precision, schurDriver<A, T>(checker(precision, 'ggesx')));
}
export const sggesx = /* @__PURE__ */ ggesx(S);
export const dggesx = /* @__PURE__ */ ggesx(D);
export const cggesx = /* @__PURE__ */ ggesx(C);
export const zggesx = /* @__PURE__ */ ggesx(Z);
