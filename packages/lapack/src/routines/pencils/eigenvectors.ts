/** Eigenvectors of a generalized Schur form, and their condition. */
import {
  ArgumentError,
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  im,
  type Option,
  type Precision,
  S,
  staged,
  uninitializedMatrix,
  Z,
} from '@mathkern/core/internal';
import type { DiagonalRange } from '../../nonsymmetric/operands.js';
import { schurBlocks, totalOrder } from '../../nonsymmetric/schur/blocks.js';
import { writeConditions } from '../../pencils/condition.js';
import {
  normalizePencilEigenvectors,
  schurPencilEigenvectors,
} from '../../pencils/eigenvectors.js';
import { type MatrixPair, multiplyInPlace } from '../../pencils/pencil.js';
import { pencilEigenvalueAt } from '../../pencils/standard-form.js';
import { markFirstRows } from '../nonsymmetric/arguments.js';
import type { Info } from '../results.js';
import { checkPair } from './arguments.js';

export interface PencilSelectionResult extends Info {
  /** The number of columns or elements that were written; a conjugate pair takes two. */
  m: number;
}

const pairStarts = (blocks: DiagonalRange[]): number[] =>
  blocks.filter(({ from, to }) => to - from === 2).map(({ from }) => from);

function checkStandardBlocks(check: Checker, { a, b }: MatrixPair): void {
  const pairs = pairStarts(schurBlocks(a));
  for (const start of pairs) {
    if (start + 2 < a.rows && Math.abs(a.real(start + 2, start + 1)) > 0) {
      const problem = `must be quasi-triangular, but rows ${start + 2} and ${start + 3} both have a subdiagonal element`;
      throw new ArgumentError(check.routine, 's', problem);
    }
  }
  for (const start of pairs) {
    const isSingular = b.real(start, start) === 0 || b.real(start + 1, start + 1) === 0;
    if (isSingular || Math.abs(b.real(start, start + 1)) > 0) {
      const problem = `must be diagonal and nonsingular where s has a 2×2 block, but is not at row ${start + 1}`;
      throw new ArgumentError(check.routine, 'p', problem);
    }
  }
}

/**
 * Right (S·x = λ·P·x) and left (yᴴ·S = λ·yᴴ·P) eigenvectors of a generalized Schur form, each scaled
 * so that its largest |re| + |im| is 1. `howmny`: `'A'` all, `'B'` all and multiplied by the matrices
 * given in `vl` and `vr`, `'S'` those in `select`, where a pair is left marked in its first row only.
 * In a real pencil, a pair's two columns are the real and imaginary parts of its first vector.
 * `info` = i > 0: the 2×2 block at row i has real eigenvalues, and nothing was written.
 */
function tgevc<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tgevc');
  return (
    side: Option<'R' | 'L' | 'B'>,
    howmny: Option<'A' | 'B' | 'S'>,
    select: Int32Array | null,
    n: number,
    s: A,
    lds: number,
    p: A,
    ldp: number,
    vl: A | null,
    ldvl: number,
    vr: A | null,
    ldvr: number,
    mm: number,
  ): PencilSelectionResult => {
    const sides = check.option('side', side, 'RLB');
    const which = check.option('howmny', howmny, 'ABS');
    check.size('n', n);
    const flags = which === 'S' ? check.integers('select', select, n) : null;
    const given = checkPair(check, n, s, lds, p, ldp, 'sp');
    checkStandardBlocks(check, given);
    const blocks = schurBlocks(given.a, flags);
    const m = totalOrder(blocks);
    const left = check.optionalMatrix(sides !== 'R', 'vl', vl, n, m, ldvl);
    const right = check.optionalMatrix(sides !== 'L', 'vr', vr, n, m, ldvr);
    check.integer('mm', mm, m);

    const real = pairStarts(blocks).find(
      (start) => im(pencilEigenvalueAt(given, start).alpha) === 0,
    );
    if (real !== undefined) return { info: real + 1, m };
    if (flags) markFirstRows(flags, blocks);
    staged([given.a, given.b], [left, right], (a, b, y, x) => {
      for (const [name, vectors] of [
        ['left', y],
        ['right', x],
      ] as const) {
        if (!vectors) continue;
        const found = which === 'B' ? uninitializedMatrix(precision, n, n) : vectors;
        schurPencilEigenvectors({ a, b }, name, blocks, found);
        if (which === 'B') multiplyInPlace(vectors, found);
        normalizePencilEigenvectors(vectors, blocks);
      }
    });
    return { info: 0, m };
  };
}
export const stgevc = /* @__PURE__ */ tgevc(S);
export const dtgevc = /* @__PURE__ */ tgevc(D);
export const ctgevc = /* @__PURE__ */ tgevc(C);
export const ztgevc = /* @__PURE__ */ tgevc(Z);

/**
 * Reciprocal condition numbers in a generalized Schur form: `s` of eigenvalues (`job` `'E'`, from
 * the vectors that `?tgevc` gave), `dif` of eigenvectors (`'V'`), or both (`'B'`). `s` is −1 for the
 * 0/0 of a singular pencil, and `dif` is 0 where an eigenvalue is too ill-conditioned to be moved.
 */
function tgsna<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tgsna');
  return (
    job: Option<'E' | 'V' | 'B'>,
    howmny: Option<'A' | 'S'>,
    select: Int32Array | null,
    n: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    vl: A | null,
    ldvl: number,
    vr: A | null,
    ldvr: number,
    s: A | null,
    dif: A | null,
    mm: number,
  ): PencilSelectionResult => {
    const wanted = check.option('job', job, 'EVB');
    const isSome = check.option('howmny', howmny, 'AS') === 'S';
    check.size('n', n);
    const flags = isSome ? check.integers('select', select, n) : null;
    const given = checkPair(check, n, a, lda, b, ldb);
    const blocks = schurBlocks(given.a, flags);
    const m = totalOrder(blocks);
    const left = check.optionalMatrix(wanted !== 'V', 'vl', vl, n, m, ldvl);
    const right = check.optionalMatrix(wanted !== 'V', 'vr', vr, n, m, ldvr);
    const ofValues = wanted === 'V' ? null : check.reals.vector('s', s, m);
    const ofVectors = wanted === 'E' ? null : check.reals.vector('dif', dif, m);
    check.integer('mm', mm, m);
    staged([given.a, given.b, left, right], [], (first, second, y, x) =>
      writeConditions({ a: first, b: second }, blocks, y, x, ofValues, ofVectors),
    );
    return { info: 0, m };
  };
}
export const stgsna = /* @__PURE__ */ tgsna(S);
export const dtgsna = /* @__PURE__ */ tgsna(D);
export const ctgsna = /* @__PURE__ */ tgsna(C);
export const ztgsna = /* @__PURE__ */ tgsna(Z);
