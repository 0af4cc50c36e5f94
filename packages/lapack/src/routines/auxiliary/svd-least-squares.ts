/** The steps of `?gelsd` that follow the reduction to bidiagonal form. */
import {
  C,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type Precision,
  S,
  staged,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import {
  applyCompactLeft,
  applyCompactRight,
  applyMergeLeft,
  applyMergeRight,
} from '../../svd/divide/compact.js';
import { colsOf, levelCount, rowsOf, subproblemTree } from '../../svd/divide/tree.js';
import { type SvdSolveResult, solveBidiagonalBySvd } from '../../svd/least-squares.js';
import type { Info } from '../results.js';
import { checkTree, integerChecker, loadMerge, loadTree } from '../svd/compact-storage.js';
import { checkJoin } from '../svd/merge-arguments.js';

/** A real factor acts on the real and the imaginary parts apart. */
function onEachPart(b: Matrix, bx: Matrix, apply: (b: Matrix, bx: Matrix) => void): void {
  staged([], [b, bx], (first, second) => {
    apply(first.part(0), second.part(0));
    if (b.precision.isComplex) apply(first.part(1), second.part(1));
  });
}

/**
 * B ← Uᵀ·B if `icompq` is 0, or V·B if it is 1, for the merge that `?lasd6` recorded. `bx` is workspace
 * of the same size.
 */
function lals0<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lals0');
  return (
    icompq: number,
    nl: number,
    nr: number,
    sqre: number,
    nrhs: number,
    b: A,
    ldb: number,
    bx: A,
    ldbx: number,
    perm: Int32Array,
    givptr: number,
    givcol: Int32Array,
    ldgcol: number,
    givnum: A,
    ldgnum: number,
    poles: A,
    difl: A,
    difr: A,
    z: A,
    k: number,
    c: number,
    s: number,
  ): Info => {
    const [reals, integers] = [check.reals, integerChecker(check)];
    check.integer('icompq', icompq, 0, 1);
    const join = checkJoin(check, nl, nr, sqre);
    const n = rowsOf(join);
    check.integer('nrhs', nrhs, 1);
    const rows = icompq === 0 ? n : colsOf(join);
    const sides = check.matrix('b', b, rows, nrhs, ldb);
    const spare = check.matrix('bx', bx, rows, nrhs, ldbx);
    const permutation = integers.vector('perm', perm, n).asColumn();
    check.integer('givptr', givptr, 0, n);
    const givens = {
      givcol: integers.matrix('givcol', givcol, givptr, 2, ldgcol, 'ldgcol', n),
      givnum: reals.matrix('givnum', givnum, givptr, 2, ldgnum, 'ldgnum', n),
    };
    check.integer('k', k, 1, n);
    const arrays = {
      ...givens,
      perm: permutation,
      poles: reals.matrix('poles', poles, k, 2, ldgnum, 'ldgnum'),
      difl: reals.vector('difl', difl, k).asColumn(),
      difr: reals.vector('difr', difr, k).asColumn(),
      z: reals.vector('z', z, k).asColumn(),
    };
    check.real('c', c);
    check.real('s', s);
    const factors = loadMerge(check, join, arrays, { k, givptr, c, s });
    const apply = icompq === 0 ? applyMergeLeft : applyMergeRight;
    onEachPart(sides, spare, (part, room) => apply(join, factors, part, room));
    return { info: 0 };
  };
}
export const slals0 = /* @__PURE__ */ lals0(S);
export const dlals0 = /* @__PURE__ */ lals0(D);
export const clals0 = /* @__PURE__ */ lals0(C);
export const zlals0 = /* @__PURE__ */ lals0(Z);

/**
 * BX ← Uᵀ·B if `icompq` is 0, or V·B if it is 1, for the compact vectors that `?lasda` made of a
 * square matrix. B is overwritten.
 */
function lalsa<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lalsa');
  return (
    icompq: number,
    smlsiz: number,
    n: number,
    nrhs: number,
    b: A,
    ldb: number,
    bx: A,
    ldbx: number,
    u: A,
    ldu: number,
    vt: A,
    k: Int32Array,
    difl: A,
    difr: A,
    z: A,
    poles: A,
    givptr: Int32Array,
    givcol: Int32Array,
    ldgcol: number,
    perm: Int32Array,
    givnum: A,
    c: A,
    s: A,
  ): Info => {
    check.integer('icompq', icompq, 0, 1);
    check.integer('smlsiz', smlsiz, 3);
    check.integer('n', n, 1);
    check.integer('nrhs', nrhs, 1);
    const sides = check.matrix('b', b, n, nrhs, ldb);
    const result = check.matrix('bx', bx, n, nrhs, ldbx);
    const levels = levelCount(n, smlsiz);
    const given = { u, vt, k, difl, difr, z, poles, givptr, givcol, perm, givnum, c, s };
    const arrays = checkTree(check.reals, n, 0, smlsiz, levels, given, ldu, ldgcol);
    const svd = loadTree(check, subproblemTree(n, 0, levels), arrays);
    const apply = icompq === 0 ? applyCompactLeft : applyCompactRight;
    onEachPart(sides, result, (part, target) => apply(svd, part, target));
    return { info: 0 };
  };
}
export const slalsa = /* @__PURE__ */ lalsa(S);
export const dlalsa = /* @__PURE__ */ lalsa(D);
export const clalsa = /* @__PURE__ */ lalsa(C);
export const zlalsa = /* @__PURE__ */ lalsa(Z);

/**
 * `?gelsd` for the n×n bidiagonal matrix in `d` and `e`, divided down to blocks of `smlsiz` rows. Its
 * singular values overwrite `d`, descending.
 */
function lalsd<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lalsd');
  return (
    uplo: Uplo,
    smlsiz: number,
    n: number,
    nrhs: number,
    d: A,
    e: A,
    b: A,
    ldb: number,
    rcond: number,
  ): SvdSolveResult => {
    const isUpper = check.option('uplo', uplo, 'UL') === 'U';
    check.integer('smlsiz', smlsiz, 3);
    check.size('n', n);
    check.integer('nrhs', nrhs, 1);
    const diagonal = check.reals.vector('d', d, n);
    const offDiagonal = check.reals.vector('e', e, n - 1);
    const sides = check.matrix('b', b, n, nrhs, ldb);
    check.real('rcond', rcond);
    if (Number.isNaN(rcond)) check.fail('rcond', 'a number', rcond);
    if (n === 0) return { info: 0, rank: 0 };
    return staged([], [sides], (x) =>
      solveBidiagonalBySvd(diagonal, offDiagonal, isUpper, x, rcond, smlsiz),
    );
  };
}
export const slalsd = /* @__PURE__ */ lalsd(S);
export const dlalsd = /* @__PURE__ */ lalsd(D);
export const clalsd = /* @__PURE__ */ lalsd(C);
export const zlalsd = /* @__PURE__ */ lalsd(Z);
