import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { occupiedPart } from '../../magnitudes.js';
import { rescale } from '../../scaling.js';
import {
  bandOperand,
  bandTriangle,
  fullOperand,
  fullTriangle,
  packedTriangle,
  type TriangleOperand,
} from '../linear/operands.js';
import type { GeneralEquilibration, GeneralScaling, SymmetricScaling } from '../linear/results.js';
import { applyGeneralScales, applySymmetricScales } from '../linear/scales.js';
import type { Info } from '../results.js';
import { checkBand } from '../storage.js';

type StorageType = Option<'G' | 'L' | 'U' | 'H' | 'B' | 'Q' | 'Z'>;

function checkGeneralRatios(
  check: Checker,
  rowcnd: number,
  colcnd: number,
  amax: number,
): Omit<GeneralEquilibration, 'info'> {
  check.real('rowcnd', rowcnd);
  check.real('colcnd', colcnd);
  check.real('amax', amax);
  return { rowcnd, colcnd, amax };
}

function scaleSymmetric(
  check: Checker,
  a: TriangleOperand,
  s: unknown,
  scond: number,
  amax: number,
): SymmetricScaling {
  const scales = check.reals.vector('s', s, a.order);
  check.real('scond', scond);
  check.real('amax', amax);
  return applySymmetricScales(a, scales, { scond, amax });
}

/** Scales the rows and columns of A by the results of `?geequ`, where that is worthwhile. */
function laqge<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laqge');
  return (
    m: number,
    n: number,
    a: A,
    lda: number,
    r: A,
    c: A,
    rowcnd: number,
    colcnd: number,
    amax: number,
  ): GeneralScaling => {
    check.size('m', m);
    check.size('n', n);
    const matrix = fullOperand(check.matrix('a', a, m, n, lda));
    const [rows, cols] = [check.reals.vector('r', r, m), check.reals.vector('c', c, n)];
    return applyGeneralScales(matrix, rows, cols, checkGeneralRatios(check, rowcnd, colcnd, amax));
  };
}
export const slaqge = /* @__PURE__ */ laqge(S);
export const dlaqge = /* @__PURE__ */ laqge(D);
export const claqge = /* @__PURE__ */ laqge(C);
export const zlaqge = /* @__PURE__ */ laqge(Z);

/** Like `?laqge`, for a band matrix in kl + ku + 1 rows of `ab`. */
function laqgb<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laqgb');
  return (
    m: number,
    n: number,
    kl: number,
    ku: number,
    ab: A,
    ldab: number,
    r: A,
    c: A,
    rowcnd: number,
    colcnd: number,
    amax: number,
  ): GeneralScaling => {
    check.size('m', m);
    check.size('n', n);
    check.size('kl', kl);
    check.size('ku', ku);
    const matrix = bandOperand(checkBand(check, 'ab', ab, m, n, kl, ku, ldab));
    const [rows, cols] = [check.reals.vector('r', r, m), check.reals.vector('c', c, n)];
    return applyGeneralScales(matrix, rows, cols, checkGeneralRatios(check, rowcnd, colcnd, amax));
  };
}
export const slaqgb = /* @__PURE__ */ laqgb(S);
export const dlaqgb = /* @__PURE__ */ laqgb(D);
export const claqgb = /* @__PURE__ */ laqgb(C);
export const zlaqgb = /* @__PURE__ */ laqgb(Z);

/** Overwrites a symmetric A with diag(s)·A·diag(s), from the results of `?poequ`, if that is worthwhile. */
function laqsy<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laqsy');
  return (
    uplo: Uplo,
    n: number,
    a: A,
    lda: number,
    s: A,
    scond: number,
    amax: number,
  ): SymmetricScaling => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return scaleSymmetric(check, fullTriangle(check, 'a', a, half, n, lda), s, scond, amax);
  };
}
export const slaqsy = /* @__PURE__ */ laqsy(S);
export const dlaqsy = /* @__PURE__ */ laqsy(D);
export const claqsy = /* @__PURE__ */ laqsy(C);
export const zlaqsy = /* @__PURE__ */ laqsy(Z);

/** Like `?laqsy`, in band storage. */
function laqsb<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laqsb');
  return (
    uplo: Uplo,
    n: number,
    kd: number,
    ab: A,
    ldab: number,
    s: A,
    scond: number,
    amax: number,
  ): SymmetricScaling => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kd', kd);
    return scaleSymmetric(check, bandTriangle(check, 'ab', ab, half, n, kd, ldab), s, scond, amax);
  };
}
export const slaqsb = /* @__PURE__ */ laqsb(S);
export const dlaqsb = /* @__PURE__ */ laqsb(D);
export const claqsb = /* @__PURE__ */ laqsb(C);
export const zlaqsb = /* @__PURE__ */ laqsb(Z);

/** Like `?laqsy`, in packed storage. */
function laqsp<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laqsp');
  return (uplo: Uplo, n: number, ap: A, s: A, scond: number, amax: number): SymmetricScaling => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return scaleSymmetric(check, packedTriangle(check, 'ap', ap, half, n), s, scond, amax);
  };
}
export const slaqsp = /* @__PURE__ */ laqsp(S);
export const dlaqsp = /* @__PURE__ */ laqsp(D);
export const claqsp = /* @__PURE__ */ laqsp(C);
export const zlaqsp = /* @__PURE__ */ laqsp(Z);

/**
 * A ← A·cto / cfrom, with no overflow or underflow on the way. A is general (`'G'`), lower or upper
 * triangular (`'L'`, `'U'`), upper Hessenberg (`'H'`), the lower or upper half of a symmetric band
 * (`'B'`, `'Q'`), or a band stored as `?gbtrf` takes it (`'Z'`).
 */
function lascl<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lascl');
  return (
    type: StorageType,
    kl: number,
    ku: number,
    cfrom: number,
    cto: number,
    m: number,
    n: number,
    a: A,
    lda: number,
  ): Info => {
    const kind = check.option('type', type, 'GLUHBQZ');
    const isBand = 'BQZ'.includes(kind);
    if (isBand) {
      check.size('kl', kl);
      check.size('ku', ku);
    }
    check.real('cfrom', cfrom);
    if (cfrom === 0 || Number.isNaN(cfrom)) check.fail('cfrom', 'neither zero nor NaN', cfrom);
    check.real('cto', cto);
    if (Number.isNaN(cto)) check.fail('cto', 'a number other than NaN', cto);
    check.size('m', m);
    check.size('n', n);
    if (!isBand) {
      const band = { below: kind === 'U' ? 0 : kind === 'H' ? 1 : m, above: kind === 'L' ? 0 : n };
      rescale(check.matrix('a', a, m, n, lda), cfrom, cto, band);
      return { info: 0 };
    }
    if (kind !== 'Z' && n !== m) check.fail('n', `equal to m, which is ${m}`, n);
    const band = { below: kind === 'Q' ? 0 : kl, above: kind === 'B' ? 0 : ku };
    const stored = checkBand(
      check,
      'a',
      a,
      m,
      n,
      band.below,
      band.above + (kind === 'Z' ? kl : 0),
      lda,
    );
    rescale(occupiedPart(stored.view(), band), cfrom, cto, band);
    return { info: 0 };
  };
}
export const slascl = /* @__PURE__ */ lascl(S);
export const dlascl = /* @__PURE__ */ lascl(D);
export const clascl = /* @__PURE__ */ lascl(C);
export const zlascl = /* @__PURE__ */ lascl(Z);

/** x ← x / sa for a real `sa`, with no overflow or underflow on the way. */
function rscl<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (n: number, sa: number, sx: A, incx: number): void => {
    check.size('n', n);
    check.real('sa', sa);
    rescale(check.strided('sx', sx, n, incx, false, 'incx'), sa, 1);
  };
}
export const srscl = /* @__PURE__ */ rscl(S, 'rscl');
export const drscl = /* @__PURE__ */ rscl(D, 'rscl');
export const csrscl = /* @__PURE__ */ rscl(C, 'srscl');
export const zdrscl = /* @__PURE__ */ rscl(Z, 'drscl');
