import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { eigenvalueConditions, eigenvectorSeparations } from '../../nonsymmetric/conditioning.js';
import { schurBlocks, totalOrder } from '../../nonsymmetric/schur/blocks.js';
import {
  hessenbergEigenvectors,
  selectedEigenvalues,
} from '../../nonsymmetric/vectors/inverse-iteration.js';
import {
  backTransformedEigenvectors,
  schurEigenvectors,
} from '../../nonsymmetric/vectors/substitution.js';
import type { Info } from '../results.js';
import { conditionsOf, type EigenvalueArrays, markFirstRows, takeSpectrum } from './arguments.js';

export interface EigenvectorCount extends Info {
  /** The columns or entries used: one for each eigenvalue, so two for a pair of a real matrix. */
  m: number;
}

/**
 * Right, left or both eigenvectors of a Schur form T. `howmny` 'A' gives all, 'S' those that `select`
 * marks, and 'B' all times the matrices that VL and VR hold: with Schur vectors there, the
 * eigenvectors of the original matrix. The largest |re| + |im| of each is one. A conjugate pair of a
 * real T has one vector, as a real and an imaginary column. There is room for `mm` columns.
 */
function trevc<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'trevc');
  return (
    side: Option<'R' | 'L' | 'B'>,
    howmny: Option<'A' | 'B' | 'S'>,
    select: Int32Array | null,
    n: number,
    t: A,
    ldt: number,
    vl: A | null,
    ldvl: number,
    vr: A | null,
    ldvr: number,
    mm: number,
  ): EigenvectorCount => {
    const sides = check.option('side', side, 'RLB');
    const which = check.option('howmny', howmny, 'ABS');
    check.size('n', n);
    const selection = which === 'S' ? check.integers('select', select, n) : null;
    const form = check.matrix('t', t, n, n, ldt);
    const blocks = schurBlocks(form, selection);
    const m = totalOrder(blocks);
    const left = check.optionalMatrix(sides !== 'R', 'vl', vl, n, m, ldvl);
    const right = check.optionalMatrix(sides !== 'L', 'vr', vr, n, m, ldvr);
    check.integer('mm', mm, m);
    if (selection) markFirstRows(selection, blocks);
    for (const [name, v] of [
      ['left', left],
      ['right', right],
    ] as const) {
      if (v && which === 'B') backTransformedEigenvectors(form, name, v);
      else if (v) schurEigenvectors(form, name, blocks, v);
    }
    return { info: 0, m };
  };
}
export const strevc = /* @__PURE__ */ trevc(S);
export const dtrevc = /* @__PURE__ */ trevc(D);
export const ctrevc = /* @__PURE__ */ trevc(C);
export const ztrevc = /* @__PURE__ */ trevc(Z);

/**
 * Right, left or both eigenvectors of an upper Hessenberg H, by inverse iteration, for the eigenvalues
 * that `select` marks. They are stored as by `?trevc`. `eigsrc` 'Q' says that the eigenvalues are in the
 * order of `?hseqr`; `initv` 'U' that VL and VR hold starting vectors. Close eigenvalues are moved apart.
 *
 * `info` counts the columns that did not converge; `ifaill` and `ifailr` give their eigenvalues, from 1.
 */
function hsein<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'hsein');
  type Rest = [
    vl: A | null,
    ldvl: number,
    vr: A | null,
    ldvr: number,
    mm: number,
    ifaill: Int32Array | null,
    ifailr: Int32Array | null,
  ];
  return (
    job: Option<'R' | 'L' | 'B'>,
    eigsrc: Option<'Q' | 'N'>,
    initv: Option<'N' | 'U'>,
    select: Int32Array,
    n: number,
    h: A,
    ldh: number,
    ...rest: [...EigenvalueArrays<A, T>, ...Rest]
  ): EigenvectorCount => {
    const sides = check.option('job', job, 'RLB');
    const isInOrder = check.option('eigsrc', eigsrc, 'QN') === 'Q';
    const hasStart = check.option('initv', initv, 'NU') === 'U';
    check.size('n', n);
    const selection = check.integers('select', select, n);
    const matrix = check.matrix('h', h, n, n, ldh);
    const [values, vl, ldvl, vr, ldvr, mm, ifaill, ifailr] = takeSpectrum<Rest>(check, n, rest);
    const selected = selectedEigenvalues(values, precision.isComplex, selection);
    const m = totalOrder(selected);
    const left = check.optionalMatrix(sides !== 'R', 'vl', vl, n, m, ldvl);
    const right = check.optionalMatrix(sides !== 'L', 'vr', vr, n, m, ldvr);
    check.integer('mm', mm, m);
    const outputs = [
      left && {
        side: 'left' as const,
        vectors: left,
        failures: check.integers('ifaill', ifaill, m),
      },
      right && {
        side: 'right' as const,
        vectors: right,
        failures: check.integers('ifailr', ifailr, m),
      },
    ].filter((output) => output !== null);
    markFirstRows(selection, selected);
    return {
      info: hessenbergEigenvectors(matrix, values, selected, outputs, { isInOrder, hasStart }),
      m,
    };
  };
}
export const shsein = /* @__PURE__ */ hsein(S);
export const dhsein = /* @__PURE__ */ hsein(D);
export const chsein = /* @__PURE__ */ hsein(C);
export const zhsein = /* @__PURE__ */ hsein(Z);

/**
 * Reciprocal condition numbers for a Schur form T: of the eigenvalues in `s` (`job` 'E'), of the right
 * eigenvectors in `sep` ('V', an estimate), or both ('B'). `howmny` 'A' takes all, 'S' those that
 * `select` marks. For `s`, VL and VR hold their eigenvectors as from `?trevc`. There is room for `mm`.
 */
function trsna<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'trsna');
  return (
    job: Option<'E' | 'V' | 'B'>,
    howmny: Option<'A' | 'S'>,
    select: Int32Array | null,
    n: number,
    t: A,
    ldt: number,
    vl: A | null,
    ldvl: number,
    vr: A | null,
    ldvr: number,
    s: A | null,
    sep: A | null,
    mm: number,
  ): EigenvectorCount => {
    const { ofValues, ofVectors } = conditionsOf(check.option('job', job, 'EVB'));
    const isSelective = check.option('howmny', howmny, 'AS') === 'S';
    check.size('n', n);
    const selection = isSelective ? check.integers('select', select, n) : null;
    const form = check.matrix('t', t, n, n, ldt);
    const blocks = schurBlocks(form, selection);
    const m = totalOrder(blocks);
    const left = check.optionalMatrix(ofValues, 'vl', vl, n, m, ldvl);
    const right = check.optionalMatrix(ofValues, 'vr', vr, n, m, ldvr);
    const conditions = ofValues && check.reals.vector('s', s, m);
    const separations = ofVectors && check.reals.vector('sep', sep, m);
    check.integer('mm', mm, m);
    if (conditions && left && right) eigenvalueConditions(blocks, left, right, conditions);
    if (separations) eigenvectorSeparations(form, blocks, separations);
    return { info: 0, m };
  };
}
export const strsna = /* @__PURE__ */ trsna(S);
export const dtrsna = /* @__PURE__ */ trsna(D);
export const ctrsna = /* @__PURE__ */ trsna(C);
export const ztrsna = /* @__PURE__ */ trsna(Z);
