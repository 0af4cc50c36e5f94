import { C, D, type FloatArray, type Precision, S, Z } from '@mathkern/core/internal';
import { type Adjoint, checkAdjoint } from '@mathkern/lapack/internal';
import { solveFullRank } from '../../orthogonal/least-squares.js';
import type { Descriptor } from '../checker.js';
import { collective, type Info } from '../collective.js';

/**
 * Solves op(A)·X = B for an m×n A of full rank: in the sense of least squares, or with the least
 * norm. A gets its QR or LQ factorization, and B, which has max(m, n) rows, gets X.
 * `info` > 0: that diagonal element of the triangle is zero, and B is unchanged.
 */
function gels<A extends FloatArray>(precision: Precision<A>) {
  return (
    trans: Adjoint,
    m: number,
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
    collective(precision, 'gels', desca, (check) => {
      const isAdjoint = checkAdjoint(check, trans);
      check.size('m', m);
      check.size('n', n);
      check.size('nrhs', nrhs);
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      const sides = check.distributed('b', b, Math.max(m, n), nrhs, ib, jb, descb);
      return async () => ({ info: await solveFullRank(matrix, sides, isAdjoint) });
    });
}
export const psgels = /* @__PURE__ */ gels(S);
export const pdgels = /* @__PURE__ */ gels(D);
export const pcgels = /* @__PURE__ */ gels(C);
export const pzgels = /* @__PURE__ */ gels(Z);
