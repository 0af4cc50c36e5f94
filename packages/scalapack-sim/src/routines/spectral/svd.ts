import { D, type FloatArray, type Option, type Precision, S } from '@mathkern/core/internal';
import { singularValueDecomposition } from '../../spectral/svd.js';
import type { Descriptor } from '../checker.js';
import { collective, type Info } from '../collective.js';

/**
 * The singular values of a real m×n A, descending and on every rank, by the QR algorithm. With `jobu` or
 * `jobvt` = 'V', also the first min(m, n) columns of U or rows of Vᵀ. A is destroyed.
 * `info` > 0: no convergence, or A is not finite.
 */
function gesvd<A extends FloatArray>(precision: Precision<A>) {
  return (
    jobu: Option<'N' | 'V'>,
    jobvt: Option<'N' | 'V'>,
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    s: A,
    u: A | null,
    iu: number,
    ju: number,
    descu: Descriptor | null,
    vt: A | null,
    ivt: number,
    jvt: number,
    descvt: Descriptor | null,
  ): Promise<Info> =>
    collective(precision, 'gesvd', desca, (check) => {
      const wantsLeft = check.option('jobu', jobu, 'NV') === 'V';
      const wantsRight = check.option('jobvt', jobvt, 'NV') === 'V';
      check.size('m', m);
      check.size('n', n);
      const count = Math.min(m, n);
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      const values = check.vector('s', s, count);
      const left = wantsLeft
        ? check.distributed('u', u, m, count, iu, ju, descu as Descriptor)
        : null;
      const right = wantsRight
        ? check.distributed('vt', vt, count, n, ivt, jvt, descvt as Descriptor).transpose()
        : null;
      return async () => ({ info: await singularValueDecomposition(matrix, values, left, right) });
    });
}
export const psgesvd = /* @__PURE__ */ gesvd(S);
export const pdgesvd = /* @__PURE__ */ gesvd(D);
