import {
  C,
  D,
  type FloatArray,
  type Precision,
  realOf,
  S,
  type Transpose,
  Vector,
  Z,
} from '@mathkern/core/internal';
import type { ConditionEstimate, GeneralEquilibration } from '@mathkern/lapack';
import { type ConditionNorm, checkConditionNorm, checkGivenNorm } from '@mathkern/lapack/internal';
import { assign } from '../../layout/redistribute.js';
import { reciprocalCondition } from '../../linear/condition.js';
import { findGeneralScales } from '../../linear/equilibration.js';
import { invertLU } from '../../linear/inverse.js';
import { factorLU, solveLU } from '../../linear/lu.js';
import { refineSolution } from '../../linear/refinement.js';
import { generalCoefficients, luFactors } from '../../linear/systems.js';
import type { Descriptor } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkPivots, checkScales, checkSolution } from './arguments.js';

/**
 * Overwrites the m×n submatrix A with L and U, where P·A = L·U by partial pivoting: by panels, or in
 * `p?getf2` by columns. `ipiv` is tied to the rows of A and names rows of the whole array.
 * `info` > 0 is the position of the first zero pivot.
 */
function getrf<A extends FloatArray>(precision: Precision<A>, family: 'getrf' | 'getf2') {
  return (
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    ipiv: Int32Array,
  ): Promise<Info> =>
    collective(precision, family, desca, (check) => {
      check.size('m', m);
      check.size('n', n);
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      const stored = checkPivots(check, ipiv, matrix);
      return async () => {
        const pivots = new Int32Array(Math.min(m, n));
        const info = await factorLU(matrix, pivots, family === 'getf2' ? 1 : undefined);
        stored.write(pivots);
        return { info };
      };
    });
}
export const psgetrf = /* @__PURE__ */ getrf(S, 'getrf');
export const pdgetrf = /* @__PURE__ */ getrf(D, 'getrf');
export const pcgetrf = /* @__PURE__ */ getrf(C, 'getrf');
export const pzgetrf = /* @__PURE__ */ getrf(Z, 'getrf');
export const psgetf2 = /* @__PURE__ */ getrf(S, 'getf2');
export const pdgetf2 = /* @__PURE__ */ getrf(D, 'getf2');
export const pcgetf2 = /* @__PURE__ */ getrf(C, 'getf2');
export const pzgetf2 = /* @__PURE__ */ getrf(Z, 'getf2');

/** Overwrites B with the solution of op(A)·X = B, from the results of `p?getrf`. */
function getrs<A extends FloatArray>(precision: Precision<A>) {
  return (
    trans: Transpose,
    n: number,
    nrhs: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    ipiv: Int32Array,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
  ): Promise<Info> =>
    collective(precision, 'getrs', desca, (check) => {
      const operation = check.option('trans', trans, 'NTC');
      check.size('n', n);
      check.size('nrhs', nrhs);
      const lu = check.distributed('a', a, n, n, ia, ja, desca);
      const pivots = checkPivots(check, ipiv, lu);
      const sides = check.distributed('b', b, n, nrhs, ib, jb, descb);
      return async () => {
        await solveLU(operation, lu, await pivots.read(), sides);
        return { info: 0 };
      };
    });
}
export const psgetrs = /* @__PURE__ */ getrs(S);
export const pdgetrs = /* @__PURE__ */ getrs(D);
export const pcgetrs = /* @__PURE__ */ getrs(C);
export const pzgetrs = /* @__PURE__ */ getrs(Z);

/** Solves A·X = B. A and `ipiv` get the results of `p?getrf`, and unless `info` > 0, B gets X. */
function gesv<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    nrhs: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    ipiv: Int32Array,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
  ): Promise<Info> =>
    collective(precision, 'gesv', desca, (check) => {
      check.size('n', n);
      check.size('nrhs', nrhs);
      const matrix = check.distributed('a', a, n, n, ia, ja, desca);
      const stored = checkPivots(check, ipiv, matrix);
      const sides = check.distributed('b', b, n, nrhs, ib, jb, descb);
      return async () => {
        const pivots = new Int32Array(n);
        const info = await factorLU(matrix, pivots);
        stored.write(pivots);
        if (info === 0) await solveLU('N', matrix, pivots, sides);
        return { info };
      };
    });
}
export const psgesv = /* @__PURE__ */ gesv(S);
export const pdgesv = /* @__PURE__ */ gesv(D);
export const pcgesv = /* @__PURE__ */ gesv(C);
export const pzgesv = /* @__PURE__ */ gesv(Z);

/** Estimates the reciprocal condition number from the factors of `p?getrf` and the norm of A. */
function gecon<A extends FloatArray>(precision: Precision<A>) {
  return (
    norm: ConditionNorm,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    anorm: number,
  ): Promise<ConditionEstimate> =>
    collective(precision, 'gecon', desca, (check) => {
      const kind = checkConditionNorm(check, norm);
      check.size('n', n);
      const factors = luFactors(check.distributed('a', a, n, n, ia, ja, desca), new Int32Array(0));
      checkGivenNorm(check, anorm);
      return async () => ({ info: 0, rcond: await reciprocalCondition(factors, kind, anorm) });
    });
}
export const psgecon = /* @__PURE__ */ gecon(S);
export const pdgecon = /* @__PURE__ */ gecon(D);
export const pcgecon = /* @__PURE__ */ gecon(C);
export const pzgecon = /* @__PURE__ */ gecon(Z);

/** Refines the solutions X of op(A)·X = B. `ferr` and `berr`, tied to the columns of B, get their errors. */
function gerfs<A extends FloatArray>(precision: Precision<A>) {
  return (
    trans: Transpose,
    n: number,
    nrhs: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    af: A,
    iaf: number,
    jaf: number,
    descaf: Descriptor,
    ipiv: Int32Array,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    ferr: A,
    berr: A,
  ): Promise<Info> =>
    collective(precision, 'gerfs', desca, (check) => {
      const operation = check.option('trans', trans, 'NTC');
      check.size('n', n);
      check.size('nrhs', nrhs);
      const matrix = generalCoefficients(operation, check.distributed('a', a, n, n, ia, ja, desca));
      const lu = check.distributed('af', af, n, n, iaf, jaf, descaf);
      const pivots = checkPivots(check, ipiv, lu);
      const solution = checkSolution(
        check,
        n,
        nrhs,
        [b, ib, jb, descb],
        [x, ix, jx, descx],
        ferr,
        berr,
      );
      return async () => {
        await refineSolution(matrix, luFactors(lu, await pivots.read()), operation, solution);
        return { info: 0 };
      };
    });
}
export const psgerfs = /* @__PURE__ */ gerfs(S);
export const pdgerfs = /* @__PURE__ */ gerfs(D);
export const pcgerfs = /* @__PURE__ */ gerfs(C);
export const pzgerfs = /* @__PURE__ */ gerfs(Z);

/** Overwrites the results of `p?getrf` with A⁻¹. `info` > 0 is the position of a zero pivot. */
function getri<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    ipiv: Int32Array,
  ): Promise<Info> =>
    collective(precision, 'getri', desca, (check) => {
      check.size('n', n);
      const lu = check.distributed('a', a, n, n, ia, ja, desca);
      const pivots = checkPivots(check, ipiv, lu);
      return async () => ({ info: await invertLU(lu, await pivots.read()) });
    });
}
export const psgetri = /* @__PURE__ */ getri(S);
export const pdgetri = /* @__PURE__ */ getri(D);
export const pcgetri = /* @__PURE__ */ getri(C);
export const pzgetri = /* @__PURE__ */ getri(Z);

/**
 * Finds scales, tied to the rows and columns of A, that make the largest element in each about 1.
 * `info` > 0 is a zero row, or m plus a zero column.
 */
function geequ<A extends FloatArray>(precision: Precision<A>) {
  return (
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    r: A,
    c: A,
  ): Promise<GeneralEquilibration> =>
    collective(precision, 'geequ', desca, (check) => {
      check.size('m', m);
      check.size('n', n);
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      const stored = checkScales(check, matrix, ['r', r], ['c', c]);
      return async () => {
        const [rows, cols] = [m, n].map((length) => Vector.zeros(realOf(precision), length));
        const found = await findGeneralScales(matrix, rows, cols);
        if (matrix.size > 0) assign(rows, stored[0]);
        if (matrix.size > 0) assign(cols, stored[1]);
        return found;
      };
    });
}
export const psgeequ = /* @__PURE__ */ geequ(S);
export const pdgeequ = /* @__PURE__ */ geequ(D);
export const pcgeequ = /* @__PURE__ */ geequ(C);
export const pzgeequ = /* @__PURE__ */ geequ(Z);
