/** Copying, filling and scaling distributed matrices. */
import type { Band } from '@mathkern/blas/internal';
import {
  C,
  D,
  type FloatArray,
  Matrix,
  type Option,
  type Precision,
  S,
  type Scalar,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import type { GeneralScaling, SymmetricScaling } from '@mathkern/lapack';
import { move, ownCopy } from '../../grid/packing.js';
import { assign, replicate, replicateVector } from '../../layout/redistribute.js';
import { asLower, HESSENBERG, LOWER, UPPER } from '../../layout/triangle.js';
import { applyGeneralScales, applySymmetricScales } from '../../linear/equilibration.js';
import { rescale } from '../../linear/margins.js';
import { copy, fill, fillDiagonal } from '../../pblas/elementwise.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkScales } from '../linear/arguments.js';

/** The upper (`'U'`) or lower (`'L'`) trapezoid, or for any other letter the whole matrix. */
function checkPart(check: DistributedChecker, uplo: string): Band | undefined {
  const letter = check.option('uplo', uplo, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ');
  return letter === 'U' ? UPPER : letter === 'L' ? LOWER : undefined;
}

/** Copies the upper (`'U'`) or lower (`'L'`) trapezoid of A to B, or for another letter all of it. */
function lacpy<A extends FloatArray>(precision: Precision<A>, family: 'lacpy' | 'lacp2') {
  return (
    uplo: string,
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
  ): Promise<void> =>
    collective(precision, family, desca, (check) => {
      const band = checkPart(check, uplo);
      check.size('m', m);
      check.size('n', n);
      const [from, to] = [
        check.distributed('a', a, m, n, ia, ja, desca),
        check.distributed('b', b, m, n, ib, jb, descb),
      ];
      return () => copy(from, to, band);
    });
}
export const pslacpy = /* @__PURE__ */ lacpy(S, 'lacpy');
export const pdlacpy = /* @__PURE__ */ lacpy(D, 'lacpy');
export const pclacpy = /* @__PURE__ */ lacpy(C, 'lacpy');
export const pzlacpy = /* @__PURE__ */ lacpy(Z, 'lacpy');
export const pslacp2 = /* @__PURE__ */ lacpy(S, 'lacp2');
export const pdlacp2 = /* @__PURE__ */ lacpy(D, 'lacp2');
export const pclacp2 = /* @__PURE__ */ lacpy(C, 'lacp2');
export const pzlacp2 = /* @__PURE__ */ lacpy(Z, 'lacp2');

/**
 * Copies the m×m block at A(i, i) to the local matrix B (`rev` = 0) or back (otherwise). B is that of
 * the rank at (ii, jj), where −1 stands for every process row or column.
 */
function lacp3<A extends FloatArray>(precision: Precision<A>) {
  return (
    m: number,
    i: number,
    a: A,
    desca: Descriptor,
    b: A | null,
    ldb: number,
    ii: number,
    jj: number,
    rev: number,
  ): Promise<void> =>
    collective(precision, 'lacp3', desca, (check) => {
      check.size('m', m);
      const { grid, rowAxis, colAxis } = check.layout('desca', desca);
      for (const axis of [rowAxis, colAxis]) check.start('i', i, m, axis);
      const block = check.distributed('a', a, m, m, i, i, desca);
      const isMine = (ii === -1 || ii === grid.row) && (jj === -1 || jj === grid.col);
      const local = isMine ? check.own.matrix('b', b, m, m, ldb) : Matrix.zeros(precision, m, m);
      check.integer('ii', ii, -1, grid.rows - 1);
      check.integer('jj', jj, -1, grid.cols - 1);
      check.integer('rev', rev);
      return async () => {
        if (rev === 0) return move(await replicate(block), local);
        const whole = ownCopy(local);
        if (ii >= 0) await grid.down.broadcast(ii, whole);
        if (jj >= 0) await grid.across.broadcast(jj, whole);
        assign(whole, block);
      };
    });
}
export const pslacp3 = /* @__PURE__ */ lacp3(S);
export const pdlacp3 = /* @__PURE__ */ lacp3(D);

/** Sets the diagonal to β, and to α the rest of the upper (`'U'`) or lower (`'L'`) trapezoid, or of all. */
function laset<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return (
    uplo: string,
    m: number,
    n: number,
    alpha: T,
    beta: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<void> =>
    collective(precision, 'laset', desca, (check) => {
      const band = checkPart(check, uplo);
      check.size('m', m);
      check.size('n', n);
      check.scalar('alpha', alpha);
      check.scalar('beta', beta);
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      return () => {
        fill(matrix, alpha, band);
        fillDiagonal(matrix, beta);
      };
    });
}
export const pslaset = /* @__PURE__ */ laset(S);
export const pdlaset = /* @__PURE__ */ laset(D);
export const pclaset = /* @__PURE__ */ laset(C);
export const pzlaset = /* @__PURE__ */ laset(Z);

/** Multiplies a full, lower, upper or Hessenberg matrix by cto / cfrom, without overflow on the way. */
function lascl<A extends FloatArray>(precision: Precision<A>) {
  return (
    type: Option<'G' | 'L' | 'U' | 'H'>,
    cfrom: number,
    cto: number,
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<Info> =>
    collective(precision, 'lascl', desca, (check) => {
      const band = { G: undefined, L: LOWER, U: UPPER, H: HESSENBERG }[
        check.option('type', type, 'GLUH')
      ];
      check.real('cfrom', cfrom);
      if (!cfrom) check.fail('cfrom', 'neither zero nor NaN', cfrom);
      check.real('cto', cto);
      if (Number.isNaN(cto)) check.fail('cto', 'a number other than NaN', cto);
      check.size('m', m);
      check.size('n', n);
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      return () => {
        rescale(matrix, cfrom, cto, band);
        return { info: 0 };
      };
    });
}
export const pslascl = /* @__PURE__ */ lascl(S);
export const pdlascl = /* @__PURE__ */ lascl(D);
export const pclascl = /* @__PURE__ */ lascl(C);
export const pzlascl = /* @__PURE__ */ lascl(Z);

/** Applies those of the scales of `p?geequ` that are worth it. */
function laqge<A extends FloatArray>(precision: Precision<A>) {
  return (
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    r: A,
    c: A,
    rowcnd: number,
    colcnd: number,
    amax: number,
  ): Promise<GeneralScaling> =>
    collective(precision, 'laqge', desca, (check) => {
      check.size('m', m);
      check.size('n', n);
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      const stored = checkScales(check, matrix, ['r', r], ['c', c]);
      check.real('rowcnd', rowcnd);
      check.real('colcnd', colcnd);
      check.real('amax', amax);
      return async () => {
        const [rows, cols] = [await replicateVector(stored[0]), await replicateVector(stored[1])];
        return { equed: applyGeneralScales(matrix, rows, cols, { rowcnd, colcnd, amax }) };
      };
    });
}
export const pslaqge = /* @__PURE__ */ laqge(S);
export const pdlaqge = /* @__PURE__ */ laqge(D);
export const pclaqge = /* @__PURE__ */ laqge(C);
export const pzlaqge = /* @__PURE__ */ laqge(Z);

/** Applies the scales of `p?poequ` to one triangle, if that is worth it. */
function laqsy<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    sr: A,
    sc: A,
    scond: number,
    amax: number,
  ): Promise<SymmetricScaling> =>
    collective(precision, 'laqsy', desca, (check) => {
      const triangle = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      const matrix = check.distributed('a', a, n, n, ia, ja, desca);
      const stored = checkScales(check, matrix, ['sr', sr], ['sc', sc]);
      check.real('scond', scond);
      check.real('amax', amax);
      if (triangle === 'U') stored.reverse();
      return async () => {
        const [rows, cols] = [await replicateVector(stored[0]), await replicateVector(stored[1])];
        return {
          equed: applySymmetricScales(asLower(triangle, 'symmetric', matrix), rows, cols, {
            scond,
            amax,
          }),
        };
      };
    });
}
export const pslaqsy = /* @__PURE__ */ laqsy(S);
export const pdlaqsy = /* @__PURE__ */ laqsy(D);
export const pclaqsy = /* @__PURE__ */ laqsy(C);
export const pzlaqsy = /* @__PURE__ */ laqsy(Z);
