/** Small steps on real Schur forms. */
import {
  checker,
  complex,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
  staged,
} from '@mathkern/core/internal';
import { BorderedSolver } from '../../nonsymmetric/schur/bordered-solve.js';
import { editSchurForm } from '../../nonsymmetric/schur/reorder.js';
import { imaginaryPart, standardSchur2x2 } from '../../small/schur-2x2.js';
import { type SmallSolution, solveSmallShifted } from '../../small/shifted-solve.js';
import { solveSmallSylvester } from '../../small/sylvester.js';
import { checkSign } from '../nonsymmetric/arguments.js';
import type { SylvesterResult } from '../nonsymmetric/schur.js';
import type { Info } from '../results.js';

export interface Schur2x2Result {
  /** The standard form. */
  a: number;
  b: number;
  c: number;
  d: number;
  /** Its eigenvalues; of a pair, the first is above the real axis. */
  rt1r: number;
  rt1i: number;
  rt2r: number;
  rt2i: number;
  /** The rotation. */
  cs: number;
  sn: number;
}

export interface SmallSolveResult extends SylvesterResult {
  /** The infinity norm of X. */
  xnorm: number;
}

const resultOf = (
  precision: Precision,
  { isPerturbed, scale, norm }: SmallSolution,
): SmallSolveResult => ({
  info: isPerturbed ? 1 : 0,
  scale,
  xnorm: rounded(precision, norm),
});

/**
 * The Schur form of a real 2×2 matrix, [a b; c d] = G·T·Gᵀ with G = [cs −sn; sn cs]. T is triangular, or
 * has equal diagonal elements and off-diagonal ones of opposite signs.
 */
function lanv2(precision: Precision) {
  const check = checker(precision, 'lanv2');
  return (a: number, b: number, c: number, d: number): Schur2x2Result => {
    for (const [name, value] of Object.entries({ a, b, c, d })) check.real(name, value);
    const round = (x: number): number => rounded(precision, x);
    const form = standardSchur2x2(precision, round(a), round(b), round(c), round(d));
    const t = { a: round(form.a), b: round(form.b), c: round(form.c), d: round(form.d) };
    const part = round(imaginaryPart(t.b, t.c));
    return {
      ...t,
      rt1r: t.a,
      rt1i: part,
      rt2r: t.d,
      rt2i: 0 - part,
      cs: round(form.cos),
      sn: round(form.sin),
    };
  };
}
export const slanv2 = /* @__PURE__ */ lanv2(S);
export const dlanv2 = /* @__PURE__ */ lanv2(D);

/**
 * Solves (`ca`·op(A) − w·D)·X = `scale`·B for a real A of order `na`, 1 or 2, and D = diag(`d1`, `d2`).
 * If `nw` is 2, w = `wr` + i·`wi`, and B and X have a real and an imaginary column. `info` is 1 if a
 * pivot was raised to `smin`.
 */
function laln2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laln2');
  return (
    ltrans: boolean,
    na: number,
    nw: number,
    smin: number,
    ca: number,
    a: A,
    lda: number,
    d1: number,
    d2: number,
    b: A,
    ldb: number,
    wr: number,
    wi: number,
    x: A,
    ldx: number,
  ): SmallSolveResult => {
    check.boolean('ltrans', ltrans);
    check.integer('na', na, 1, 2);
    check.integer('nw', nw, 1, 2);
    check.real('smin', smin);
    check.real('ca', ca);
    const matrix = check.matrix('a', a, na, na, lda);
    check.real('d1', d1);
    check.real('d2', d2);
    const sides = check.matrix('b', b, na, nw, ldb);
    check.real('wr', wr);
    check.real('wi', wi);
    const solution = check.matrix('x', x, na, nw, ldx);
    const equation = {
      shift: nw === 2 ? complex(wr, wi) : wr,
      leastPivot: smin,
      weight: ca,
      d1,
      d2,
    };
    return resultOf(
      precision,
      solveSmallShifted(ltrans ? matrix.transpose() : matrix, equation, sides, solution),
    );
  };
}
export const slaln2 = /* @__PURE__ */ laln2(S);
export const dlaln2 = /* @__PURE__ */ laln2(D);

/**
 * Solves op(TL)·X + `isgn`·X·op(TR) = `scale`·B, where TL and TR have orders `n1` and `n2` of 2 at most.
 * `info` is 1 if their eigenvalues are so close that the equation was perturbed.
 */
function lasy2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasy2');
  return (
    ltranl: boolean,
    ltranr: boolean,
    isgn: number,
    n1: number,
    n2: number,
    tl: A,
    ldtl: number,
    tr: A,
    ldtr: number,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
  ): SmallSolveResult => {
    check.boolean('ltranl', ltranl);
    check.boolean('ltranr', ltranr);
    checkSign(check, 'isgn', isgn);
    check.integer('n1', n1, 0, 2);
    check.integer('n2', n2, 0, 2);
    const left = check.matrix('tl', tl, n1, n1, ldtl);
    const right = check.matrix('tr', tr, n2, n2, ldtr);
    const solution = solveSmallSylvester(
      ltranl ? left.transpose() : left,
      isgn,
      ltranr ? right.transpose() : right,
      check.matrix('b', b, n1, n2, ldb),
      check.matrix('x', x, n1, n2, ldx),
    );
    return resultOf(precision, solution);
  };
}
export const slasy2 = /* @__PURE__ */ lasy2(S);
export const dlasy2 = /* @__PURE__ */ lasy2(D);

/**
 * Swaps the neighbouring diagonal blocks of orders `n1` and `n2` that start at row `j1` of a real Schur
 * form T, and with `wantq` updates Q. `info` is 1, and nothing changes, if that would not be stable.
 */
function laexc<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laexc');
  return (
    wantq: boolean,
    n: number,
    t: A,
    ldt: number,
    q: A | null,
    ldq: number,
    j1: number,
    n1: number,
    n2: number,
  ): Info => {
    check.boolean('wantq', wantq);
    check.size('n', n);
    const form = check.matrix('t', t, n, n, ldt);
    const vectors = check.optionalMatrix(wantq, 'q', q, n, n, ldq);
    check.integer('j1', j1, 1);
    check.integer('n1', n1, 0, 2);
    check.integer('n2', n2, 0, 2);
    if (n1 === 0 || n2 === 0 || j1 + n1 > n) return { info: 0 };
    check.integer('n2', n2, 0, n + 1 - j1 - n1);
    return { info: editSchurForm(form, vectors, (editor) => editor.swap(j1 - 1, n1, n2)) ? 0 : 1 };
  };
}
export const slaexc = /* @__PURE__ */ laexc(S);
export const dlaexc = /* @__PURE__ */ laexc(D);

/**
 * Overwrites c in `x` with the p of op(T)·p = `scale`·c, for a real Schur form T. Unless `lreal`, the
 * matrix is T + i·B, where B has the first row `b` and `w` on the rest of its diagonal; `x` then holds n
 * real parts and n imaginary ones, and T starts with a block of order 1. `ltran` takes the conjugate
 * transpose. `info` is the order of a diagonal block that was perturbed, or 0.
 */
function laqtr<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laqtr');
  return (
    ltran: boolean,
    lreal: boolean,
    n: number,
    t: A,
    ldt: number,
    b: A | null,
    w: number,
    x: A,
  ): SylvesterResult => {
    check.boolean('ltran', ltran);
    check.boolean('lreal', lreal);
    check.size('n', n);
    const form = check.matrix('t', t, n, n, ldt);
    const border = lreal ? null : { row: check.vector('b', b, n), diagonal: w };
    if (border) check.real('w', w);
    const cols = lreal ? 1 : 2;
    const sides = check.vector('x', x, n * cols).reshape(n, cols);
    if (n === 0) return { info: 0, scale: 1 };
    const { perturbedOrder, scale } = staged([form], [sides], (schur, solution) =>
      new BorderedSolver(schur, border).solve(solution, ltran),
    );
    return { info: perturbedOrder, scale };
  };
}
export const slaqtr = /* @__PURE__ */ laqtr(S);
export const dlaqtr = /* @__PURE__ */ laqtr(D);
