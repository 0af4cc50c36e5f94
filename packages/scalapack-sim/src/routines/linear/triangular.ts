import {
  C,
  D,
  type Diag,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Transpose,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import type { ConditionEstimate } from '@mathkern/lapack';
import { type ConditionNorm, checkConditionNorm } from '@mathkern/lapack/internal';
import { move } from '../../grid/packing.js';
import { assign, replicateVector } from '../../layout/redistribute.js';
import { DistributedTriangle } from '../../layout/triangle.js';
import { reciprocalCondition } from '../../linear/condition.js';
import { invertTriangular } from '../../linear/inverse.js';
import { rowMagnitudes } from '../../linear/margins.js';
import { triangularNorm } from '../../linear/norms.js';
import { refineSolution } from '../../linear/refinement.js';
import { triangularCoefficients, triangularFactors } from '../../linear/systems.js';
import { solveTriangularScaled, zeroPivotOf } from '../../linear/triangular.js';
import type { Descriptor } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { triangleOptions } from '../operands.js';
import { checkSolution } from './arguments.js';

/** Overwrites B with the solution of op(A)·X = B, unless `info` > 0, the position of a zero on A's diagonal. */
function trtrs<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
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
    collective(precision, 'trtrs', desca, (check) => {
      const { operation, triangleIn } = triangleOptions(check, uplo, trans, diag);
      check.size('n', n);
      check.size('nrhs', nrhs);
      const t = triangleIn(check.distributed('a', a, n, n, ia, ja, desca));
      const sides = check.distributed('b', b, n, nrhs, ib, jb, descb);
      return async () => {
        const info = await zeroPivotOf(t);
        if (info === 0) await triangularFactors(t).solve(operation, sides);
        return { info };
      };
    });
}
export const pstrtrs = /* @__PURE__ */ trtrs(S);
export const pdtrtrs = /* @__PURE__ */ trtrs(D);
export const pctrtrs = /* @__PURE__ */ trtrs(C);
export const pztrtrs = /* @__PURE__ */ trtrs(Z);

/** Estimates the reciprocal condition number of a triangular matrix. */
function trcon<A extends FloatArray>(precision: Precision<A>) {
  return (
    norm: ConditionNorm,
    uplo: Uplo,
    diag: Diag,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<ConditionEstimate> =>
    collective(precision, 'trcon', desca, (check) => {
      const kind = checkConditionNorm(check, norm);
      const { triangleIn } = triangleOptions(check, uplo, 'N', diag);
      check.size('n', n);
      const t = triangleIn(check.distributed('a', a, n, n, ia, ja, desca));
      return async () => ({
        info: 0,
        rcond: await reciprocalCondition(triangularFactors(t), kind, await triangularNorm(kind, t)),
      });
    });
}
export const pstrcon = /* @__PURE__ */ trcon(S);
export const pdtrcon = /* @__PURE__ */ trcon(D);
export const pctrcon = /* @__PURE__ */ trcon(C);
export const pztrcon = /* @__PURE__ */ trcon(Z);

/** Bounds the errors of the solutions X of op(A)·X = B, in `ferr` and `berr`, tied to the columns of B. */
function trrfs<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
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
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    ferr: A,
    berr: A,
  ): Promise<Info> =>
    collective(precision, 'trrfs', desca, (check) => {
      const { operation, triangleIn } = triangleOptions(check, uplo, trans, diag);
      check.size('n', n);
      check.size('nrhs', nrhs);
      const t = triangleIn(check.distributed('a', a, n, n, ia, ja, desca));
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
        await refineSolution(
          triangularCoefficients(t.operated(operation)),
          triangularFactors(t),
          operation,
          solution,
          0,
        );
        return { info: 0 };
      };
    });
}
export const pstrrfs = /* @__PURE__ */ trrfs(S);
export const pdtrrfs = /* @__PURE__ */ trrfs(D);
export const pctrrfs = /* @__PURE__ */ trrfs(C);
export const pztrrfs = /* @__PURE__ */ trrfs(Z);

/**
 * Inverts a triangular matrix in place: by blocks, or in `p?trti2` by columns. `info` > 0 is the
 * position of a zero on its diagonal; nothing is then changed.
 */
function trtri<A extends FloatArray>(precision: Precision<A>, family: 'trtri' | 'trti2') {
  return (
    uplo: Uplo,
    diag: Diag,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<Info> =>
    collective(precision, family, desca, (check) => {
      const { triangleIn } = triangleOptions(check, uplo, 'N', diag);
      check.size('n', n);
      const t = triangleIn(check.distributed('a', a, n, n, ia, ja, desca));
      return async () => ({
        info: await invertTriangular(t, family === 'trtri' ? 'blocked' : 'unblocked'),
      });
    });
}
export const pstrtri = /* @__PURE__ */ trtri(S, 'trtri');
export const pdtrtri = /* @__PURE__ */ trtri(D, 'trtri');
export const pctrtri = /* @__PURE__ */ trtri(C, 'trtri');
export const pztrtri = /* @__PURE__ */ trtri(Z, 'trtri');
export const pstrti2 = /* @__PURE__ */ trtri(S, 'trti2');
export const pdtrti2 = /* @__PURE__ */ trtri(D, 'trti2');
export const pctrti2 = /* @__PURE__ */ trtri(C, 'trti2');
export const pztrti2 = /* @__PURE__ */ trtri(Z, 'trti2');

/**
 * Overwrites the column x with the solution of op(A)·x = scale·b, for a scale in [0, 1] that prevents
 * overflow. If A is singular, the scale is 0 and x is a null vector. With `normin` `'N'`, the n entries
 * of `cnorm` get on every rank the 1-norms of A's columns without the diagonal.
 */
function latrs<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    normin: Option<'Y' | 'N'>,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    cnorm: A,
  ): Promise<{ scale: number }> =>
    collective(precision, 'latrs', desca, (check) => {
      const { operation, triangleIn } = triangleOptions(check, uplo, trans, diag);
      const hasNorms = check.option('normin', normin, 'YN') === 'Y';
      check.size('n', n);
      const t = triangleIn(check.distributed('a', a, n, n, ia, ja, desca));
      const stored = check.distributed('x', x, n, 1, ix, jx, descx);
      const norms = check.reals.vector('cnorm', cnorm, n);
      return async () => {
        const { matrix, band } = new DistributedTriangle(t.matrix, t.isUpper, true).transpose();
        if (!hasNorms)
          move((await rowMagnitudes('sum', 'abs1', matrix, band)).asColumn(), norms.asColumn());
        const solution = await replicateVector(stored);
        const scale = await solveTriangularScaled(t.operated(operation), solution);
        assign(solution, stored);
        return { scale };
      };
    });
}
export const pslatrs = /* @__PURE__ */ latrs(S);
export const pdlatrs = /* @__PURE__ */ latrs(D);
export const pclatrs = /* @__PURE__ */ latrs(C);
export const pzlatrs = /* @__PURE__ */ latrs(Z);
