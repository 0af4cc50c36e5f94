import {
  C,
  D,
  type FloatArray,
  type Precision,
  realOf,
  S,
  type Uplo,
  Vector,
  Z,
} from '@mathkern/core/internal';
import type { ConditionEstimate, PositiveEquilibration } from '@mathkern/lapack';
import { checkGivenNorm } from '@mathkern/lapack/internal';
import type { Distributed } from '../../layout/matrix.js';
import { assign } from '../../layout/redistribute.js';
import { asLower } from '../../layout/triangle.js';
import { factorCholesky, solveCholesky } from '../../linear/cholesky.js';
import { reciprocalCondition } from '../../linear/condition.js';
import { findPositiveScales } from '../../linear/equilibration.js';
import { gramOfLower, invertCholesky } from '../../linear/inverse.js';
import { refineSolution } from '../../linear/refinement.js';
import { choleskyFactors, hermitianCoefficients } from '../../linear/systems.js';
import type { Descriptor } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkScales, checkSolution } from './arguments.js';

/** A routine that works in place on one triangle. */
const onTriangle =
  <A extends FloatArray>(precision: Precision<A>, family: string) =>
  <R>(algorithm: (lower: Distributed) => Promise<R>) =>
  (uplo: Uplo, n: number, a: A, ia: number, ja: number, desca: Descriptor): Promise<R> =>
    collective(precision, family, desca, (check) => {
      const stored = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      const lower = asLower(stored, 'hermitian', check.distributed('a', a, n, n, ia, ja, desca));
      return () => algorithm(lower);
    });

/**
 * Overwrites one triangle of A with the factor of A = Uᴴ·U or L·Lᴴ: by panels, or in `p?potf2` by
 * columns. `info` > 0 is the order of the first leading minor that is not positive definite.
 */
function potrf<A extends FloatArray>(precision: Precision<A>, family: 'potrf' | 'potf2') {
  const widest = family === 'potf2' ? 1 : undefined;
  return onTriangle(
    precision,
    family,
  )<Info>(async (lower) => ({ info: await factorCholesky(lower, widest) }));
}
export const pspotrf = /* @__PURE__ */ potrf(S, 'potrf');
export const pdpotrf = /* @__PURE__ */ potrf(D, 'potrf');
export const pcpotrf = /* @__PURE__ */ potrf(C, 'potrf');
export const pzpotrf = /* @__PURE__ */ potrf(Z, 'potrf');
export const pspotf2 = /* @__PURE__ */ potrf(S, 'potf2');
export const pdpotf2 = /* @__PURE__ */ potrf(D, 'potf2');
export const pcpotf2 = /* @__PURE__ */ potrf(C, 'potf2');
export const pzpotf2 = /* @__PURE__ */ potrf(Z, 'potf2');

/** Overwrites the factor of `p?potrf` with that triangle of A⁻¹. `info` > 0 is the position of a zero pivot. */
function potri<A extends FloatArray>(precision: Precision<A>) {
  return onTriangle(
    precision,
    'potri',
  )<Info>(async (lower) => ({ info: await invertCholesky(lower) }));
}
export const pspotri = /* @__PURE__ */ potri(S);
export const pdpotri = /* @__PURE__ */ potri(D);
export const pcpotri = /* @__PURE__ */ potri(C);
export const pzpotri = /* @__PURE__ */ potri(Z);

/** Overwrites a triangle U or L with that of U·Uᴴ or Lᴴ·L: by blocks, or in `p?lauu2` by columns. */
function lauum<A extends FloatArray>(precision: Precision<A>, family: 'lauum' | 'lauu2') {
  return onTriangle(
    precision,
    family,
  )((lower) => gramOfLower(lower, family === 'lauum' ? 'blocked' : 'unblocked'));
}
export const pslauum = /* @__PURE__ */ lauum(S, 'lauum');
export const pdlauum = /* @__PURE__ */ lauum(D, 'lauum');
export const pclauum = /* @__PURE__ */ lauum(C, 'lauum');
export const pzlauum = /* @__PURE__ */ lauum(Z, 'lauum');
export const pslauu2 = /* @__PURE__ */ lauum(S, 'lauu2');
export const pdlauu2 = /* @__PURE__ */ lauum(D, 'lauu2');
export const pclauu2 = /* @__PURE__ */ lauum(C, 'lauu2');
export const pzlauu2 = /* @__PURE__ */ lauum(Z, 'lauu2');

/**
 * Overwrites B with the solution of A·X = B. `p?potrs` takes the factor of `p?potrf`; `p?posv` makes it
 * first, and leaves B alone if `info` > 0.
 */
function posv<A extends FloatArray>(precision: Precision<A>, family: 'posv' | 'potrs') {
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
  ): Promise<Info> =>
    collective(precision, family, desca, (check) => {
      const stored = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      check.size('nrhs', nrhs);
      const lower = asLower(stored, 'hermitian', check.distributed('a', a, n, n, ia, ja, desca));
      const sides = check.distributed('b', b, n, nrhs, ib, jb, descb);
      return async () => {
        const info = family === 'posv' ? await factorCholesky(lower) : 0;
        if (info === 0) await solveCholesky(lower, sides);
        return { info };
      };
    });
}
export const psposv = /* @__PURE__ */ posv(S, 'posv');
export const pdposv = /* @__PURE__ */ posv(D, 'posv');
export const pcposv = /* @__PURE__ */ posv(C, 'posv');
export const pzposv = /* @__PURE__ */ posv(Z, 'posv');
export const pspotrs = /* @__PURE__ */ posv(S, 'potrs');
export const pdpotrs = /* @__PURE__ */ posv(D, 'potrs');
export const pcpotrs = /* @__PURE__ */ posv(C, 'potrs');
export const pzpotrs = /* @__PURE__ */ posv(Z, 'potrs');

/** Estimates the reciprocal condition number from the factor of `p?potrf` and the 1-norm of A. */
function pocon<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    anorm: number,
  ): Promise<ConditionEstimate> =>
    collective(precision, 'pocon', desca, (check) => {
      const stored = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      const factors = choleskyFactors(
        asLower(stored, 'hermitian', check.distributed('a', a, n, n, ia, ja, desca)),
      );
      checkGivenNorm(check, anorm);
      return async () => ({ info: 0, rcond: await reciprocalCondition(factors, 'one', anorm) });
    });
}
export const pspocon = /* @__PURE__ */ pocon(S);
export const pdpocon = /* @__PURE__ */ pocon(D);
export const pcpocon = /* @__PURE__ */ pocon(C);
export const pzpocon = /* @__PURE__ */ pocon(Z);

/** Refines the solutions X of A·X = B. `ferr` and `berr`, tied to the columns of B, get their errors. */
function porfs<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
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
    collective(precision, 'porfs', desca, (check) => {
      const stored = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      check.size('nrhs', nrhs);
      const matrix = hermitianCoefficients(
        asLower(stored, 'hermitian', check.distributed('a', a, n, n, ia, ja, desca)),
      );
      const factors = choleskyFactors(
        asLower(stored, 'hermitian', check.distributed('af', af, n, n, iaf, jaf, descaf)),
      );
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
        await refineSolution(matrix, factors, 'N', solution);
        return { info: 0 };
      };
    });
}
export const psporfs = /* @__PURE__ */ porfs(S);
export const pdporfs = /* @__PURE__ */ porfs(D);
export const pcporfs = /* @__PURE__ */ porfs(C);
export const pzporfs = /* @__PURE__ */ porfs(Z);

/**
 * Finds the scales that give A a unit diagonal, once tied to its rows and once to its columns.
 * `info` > 0 is the position of a diagonal element that is not positive.
 */
function poequ<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    sr: A,
    sc: A,
  ): Promise<PositiveEquilibration> =>
    collective(precision, 'poequ', desca, (check) => {
      check.size('n', n);
      const matrix = check.distributed('a', a, n, n, ia, ja, desca);
      const stored = checkScales(check, matrix, ['sr', sr], ['sc', sc]);
      return async () => {
        const scales = Vector.zeros(realOf(precision), n);
        const found = await findPositiveScales(matrix, scales);
        if (found.info === 0) for (const copy of stored) assign(scales, copy);
        return found;
      };
    });
}
export const pspoequ = /* @__PURE__ */ poequ(S);
export const pdpoequ = /* @__PURE__ */ poequ(D);
export const pcpoequ = /* @__PURE__ */ poequ(C);
export const pzpoequ = /* @__PURE__ */ poequ(Z);
