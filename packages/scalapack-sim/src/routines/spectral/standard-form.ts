import { C, D, type FloatArray, type Precision, S, type Uplo, Z } from '@mathkern/core/internal';
import { asLower } from '../../layout/triangle.js';
import type { Blocking } from '../../orthogonal/reflectors.js';
import { reduceDefinite } from '../../reductions/definite.js';
import type { Descriptor } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { hermitianName } from './arguments.js';

function reduction<A extends FloatArray, R>(
  precision: Precision<A>,
  ending: string,
  blocking: Blocking,
  result: () => R,
) {
  return (
    ibtype: 1 | 2 | 3,
    uplo: Uplo,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
  ): Promise<R> =>
    collective(precision, hermitianName(precision, ending), desca, (check) => {
      check.integer('ibtype', ibtype, 1, 3);
      const triangle = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      const matrix = asLower(triangle, 'hermitian', check.distributed('a', a, n, n, ia, ja, desca));
      const factor = asLower(triangle, 'hermitian', check.distributed('b', b, n, n, ib, jb, descb));
      return () => reduceDefinite(ibtype, matrix, factor, blocking).then(result);
    });
}

/**
 * Brings A·x = λ·B·x (`ibtype` = 1), A·B·x = λ·x (2) or B·A·x = λ·x (3) to standard form, given the factor
 * of B = L·Lᴴ from `p?potrf`: A becomes L⁻¹·A·L⁻ᴴ for type 1, and else Lᴴ·A·L. `scale` is always 1.
 */
function sygst<A extends FloatArray>(precision: Precision<A>) {
  return reduction(precision, 'gst', 'blocked', () => ({ info: 0, scale: 1 }));
}
export const pssygst = /* @__PURE__ */ sygst(S);
export const pdsygst = /* @__PURE__ */ sygst(D);
export const pchegst = /* @__PURE__ */ sygst(C);
export const pzhegst = /* @__PURE__ */ sygst(Z);

/** `p?sygst` or `p?hegst`, one row and column at a time. */
function sygs2<A extends FloatArray>(precision: Precision<A>) {
  return reduction(precision, 'gs2', 'unblocked', (): Info => ({ info: 0 }));
}
export const pssygs2 = /* @__PURE__ */ sygs2(S);
export const pdsygs2 = /* @__PURE__ */ sygs2(D);
export const pchegs2 = /* @__PURE__ */ sygs2(C);
export const pzhegs2 = /* @__PURE__ */ sygs2(Z);
