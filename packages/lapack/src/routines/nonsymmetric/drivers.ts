import {
  C,
  type Checker,
  type Complex,
  checker,
  complex,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import {
  generalEigensystem,
  schurDecomposition,
  sortSchurForm,
} from '../../nonsymmetric/decompositions.js';
import { type Spectrum, schurBlocks, totalOrder } from '../../nonsymmetric/schur/blocks.js';
import type { Info } from '../results.js';
import {
  checkBalanceSteps,
  conditionsOf,
  type EigenvalueArrays,
  takeSpectrum,
} from './arguments.js';
import type { BalanceResult } from './balance.js';

export interface SchurResult extends Info {
  /** How many eigenvalues `select` accepts after the reordering; 0 without sorting. */
  sdim: number;
}

export interface ExpertSchurResult extends SchurResult {
  /** Reciprocal condition numbers of the selected eigenvalues' mean and subspace; NaN unless asked for. */
  rconde: number;
  rcondv: number;
}

export interface ExpertEigenResult extends BalanceResult {
  /** The 1-norm of the balanced matrix. */
  abnrm: number;
}

/** Whether an eigenvalue belongs at the top of the Schur form. Either one of a real pair brings both. */
export type EigenvalueSelector<T extends Scalar> = [T] extends [number]
  ? (wr: number, wi: number) => boolean
  : (w: Complex) => boolean;

type SchurArguments<A, T extends Scalar> = [
  n: number,
  a: A,
  lda: number,
  ...EigenvalueArrays<A, T>,
  vs: A | null,
  ldvs: number,
];

function selectionOf({ precision }: Checker, select: unknown, { re, im }: Spectrum): number[] {
  const accepts = select as (...value: Scalar[]) => unknown;
  return Array.from({ length: re.length }, (_, i) => {
    const value = precision.isComplex
      ? [complex(re.real(i), im.real(i))]
      : [re.real(i), im.real(i)];
    return accepts(...value) ? 1 : 0;
  });
}

function schurDriver(
  check: Checker,
  jobvs: unknown,
  sort: unknown,
  select: unknown,
  sense: unknown,
  args: unknown[],
): ExpertSchurResult {
  const wantsVectors = check.option('jobvs', jobvs, 'NV') === 'V';
  const isSorted = check.option('sort', sort, 'NS') === 'S';
  if (isSorted) check.callback('select', select);
  const letter = check.option('sense', sense, 'NEVB');
  if (!isSorted && letter !== 'N') check.fail('sense', "'N' unless sort is 'S'", sense);
  const [n, a, lda, ...rest] = args as [number, unknown, number];
  check.size('n', n);
  const matrix = check.matrix('a', a, n, n, lda);
  const [values, vs, ldvs] = takeSpectrum<[unknown, number]>(check, n, rest);
  const vectors = check.optionalMatrix(wantsVectors, 'vs', vs, n, n, ldvs);

  const info = schurDecomposition(matrix, values, vectors);
  if (info > 0 || !isSorted) return { info, sdim: 0, rconde: Number.NaN, rcondv: Number.NaN };
  const sorted = sortSchurForm(
    matrix,
    values,
    vectors,
    selectionOf(check, select, values),
    conditionsOf(letter),
  );
  // Swaps change the eigenvalues of real pairs by rounding errors, which may change the verdict.
  const accepted = schurBlocks(matrix, selectionOf(check, select, values));
  const sdim = totalOrder(accepted);
  const isLeading = (accepted.at(-1)?.to ?? 0) === sdim;
  const outcome = !sorted.isComplete ? n + 1 : isLeading ? 0 : n + 2;
  return { info: outcome, sdim, rconde: sorted.condition, rcondv: sorted.separation };
}

/**
 * Overwrites the n×n matrix A with its Schur form T, where A = Z·T·Zᴴ, and gives the eigenvalues and,
 * if `jobvs` is 'V', Z in VS. A real T has a 2×2 block for each conjugate pair. With `sort` 'S', the
 * eigenvalues that `select` accepts come first.
 *
 * `info` from 1 to n: the QR iteration failed, or A is not finite. n + 1: eigenvalues were too close to
 * reorder. n + 2: rounding in the reordering changed which of them `select` accepts.
 */
function gees<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'gees');
  return (
    jobvs: Option<'N' | 'V'>,
    sort: Option<'N' | 'S'>,
    select: EigenvalueSelector<T> | null,
    ...rest: SchurArguments<A, T>
  ): SchurResult => {
    const { info, sdim } = schurDriver(check, jobvs, sort, select, 'N', rest);
    return { info, sdim };
  };
}
export const sgees = /* @__PURE__ */ gees(S);
export const dgees = /* @__PURE__ */ gees(D);
export const cgees = /* @__PURE__ */ gees(C);
export const zgees = /* @__PURE__ */ gees(Z);

/**
 * `?gees` with reciprocal condition numbers for the selected eigenvalues: of their mean (`sense` 'E'),
 * of their invariant subspace ('V'), both ('B') or neither ('N').
 */
function geesx<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'geesx');
  return (
    jobvs: Option<'N' | 'V'>,
    sort: Option<'N' | 'S'>,
    select: EigenvalueSelector<T> | null,
    sense: Option<'N' | 'E' | 'V' | 'B'>,
    ...rest: SchurArguments<A, T>
  ): ExpertSchurResult => schurDriver(check, jobvs, sort, select, sense, rest);
}
export const sgeesx = /* @__PURE__ */ geesx(S);
export const dgeesx = /* @__PURE__ */ geesx(D);
export const cgeesx = /* @__PURE__ */ geesx(C);
export const zgeesx = /* @__PURE__ */ geesx(Z);

type EigenArguments<A, T extends Scalar> = [
  n: number,
  a: A,
  lda: number,
  ...EigenvalueArrays<A, T>,
  vl: A | null,
  ldvl: number,
  vr: A | null,
  ldvr: number,
];

/** Checks the arguments from `n` to `ldvr`, and passes on those that follow. */
function eigenOperands(check: Checker, wantsLeft: boolean, wantsRight: boolean, args: unknown[]) {
  const [n, a, lda, ...rest] = args as [number, unknown, number];
  check.size('n', n);
  const matrix = check.matrix('a', a, n, n, lda);
  const [values, vl, ldvl, vr, ldvr, ...others] = takeSpectrum<
    [unknown, number, unknown, number, ...unknown[]]
  >(check, n, rest);
  const left = check.optionalMatrix(wantsLeft, 'vl', vl, n, n, ldvl);
  const right = check.optionalMatrix(wantsRight, 'vr', vr, n, n, ldvr);
  return { matrix, values, left, right, others };
}

/**
 * The eigenvalues of the n×n matrix A, which is overwritten, and with 'V' its left and right
 * eigenvectors: uᴴ·A = λ·uᴴ and A·v = λ·v. Each has length one and a real largest component. For a real
 * A, a conjugate pair has the eigenvalue above the real axis first, and its vector as a real and an
 * imaginary column.
 *
 * `info` > 0: the QR iteration failed, or A is not finite. Only the eigenvalues after the first `info` are sure.
 */
function geev<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'geev');
  return (
    jobvl: Option<'N' | 'V'>,
    jobvr: Option<'N' | 'V'>,
    ...rest: EigenArguments<A, T>
  ): Info => {
    const wantsLeft = check.option('jobvl', jobvl, 'NV') === 'V';
    const wantsRight = check.option('jobvr', jobvr, 'NV') === 'V';
    const { matrix, values, left, right } = eigenOperands(check, wantsLeft, wantsRight, rest);
    return { info: generalEigensystem(matrix, values, { left, right }).unconverged };
  };
}
export const sgeev = /* @__PURE__ */ geev(S);
export const dgeev = /* @__PURE__ */ geev(D);
export const cgeev = /* @__PURE__ */ geev(C);
export const zgeev = /* @__PURE__ */ geev(Z);

/**
 * `?geev` with a choice of balancing, as in `?gebal`, and reciprocal condition numbers: of the
 * eigenvalues in `rconde` (`sense` 'E', which needs both kinds of vector), of the right eigenvectors in
 * `rcondv` ('V'), both ('B') or neither ('N'). They are those of the balanced matrix.
 */
function geevx<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'geevx');
  return (
    balanc: Option<'N' | 'P' | 'S' | 'B'>,
    jobvl: Option<'N' | 'V'>,
    jobvr: Option<'N' | 'V'>,
    sense: Option<'N' | 'E' | 'V' | 'B'>,
    ...rest: [...EigenArguments<A, T>, scale: A, rconde: A | null, rcondv: A | null]
  ): ExpertEigenResult => {
    const balance = checkBalanceSteps(check, 'balanc', balanc);
    const wantsLeft = check.option('jobvl', jobvl, 'NV') === 'V';
    const wantsRight = check.option('jobvr', jobvr, 'NV') === 'V';
    const { ofValues, ofVectors } = conditionsOf(check.option('sense', sense, 'NEVB'));
    if (ofValues && !(wantsLeft && wantsRight))
      check.fail('sense', "'N' or 'V' unless jobvl and jobvr are 'V'", sense);
    const { matrix, values, left, right, others } = eigenOperands(
      check,
      wantsLeft,
      wantsRight,
      rest,
    );
    const [scale, rconde, rcondv] = others;
    const { unconverged, range, balancedNorm } = generalEigensystem(matrix, values, {
      left,
      right,
      balance,
      balanceRecord: check.reals.vector('scale', scale, matrix.rows),
      valueConditions: ofValues ? check.reals.vector('rconde', rconde, matrix.rows) : null,
      vectorConditions: ofVectors ? check.reals.vector('rcondv', rcondv, matrix.rows) : null,
    });
    return { info: unconverged, ilo: range.from + 1, ihi: range.to, abnrm: balancedNorm };
  };
}
export const sgeevx = /* @__PURE__ */ geevx(S);
export const dgeevx = /* @__PURE__ */ geevx(D);
export const cgeevx = /* @__PURE__ */ geevx(C);
export const zgeevx = /* @__PURE__ */ geevx(Z);
