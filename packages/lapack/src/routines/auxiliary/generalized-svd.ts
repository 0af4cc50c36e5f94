import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
  Z,
} from '@mathkern/core/internal';
import { distanceFromParallel } from '../../gsvd/jacobi.js';
import { parallelizingRotations } from '../../gsvd/pair-2x2.js';

/** The smaller singular value of the n×2 matrix (x y). x and y are left as they are. */
function lapll<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lapll');
  return (n: number, x: A, incx: number, y: A, incy: number): { ssmin: number } => {
    check.size('n', n);
    const distance = distanceFromParallel(
      check.strided('x', x, n, incx),
      check.strided('y', y, n, incy),
    );
    return { ssmin: rounded(precision, distance) };
  };
}
export const slapll = /* @__PURE__ */ lapll(S);
export const dlapll = /* @__PURE__ */ lapll(D);
export const clapll = /* @__PURE__ */ lapll(C);
export const zlapll = /* @__PURE__ */ lapll(Z);

/**
 * Rotations U, V and Q, each [cs sn; −sn cs], such that Uᵀ·A·Q and Vᵀ·B·Q have parallel rows and
 * are lower triangular if A and B are `upper`, and upper otherwise. A has the diagonal (a1, a3)
 * and a2 off it; B likewise.
 */
function lags2(precision: Precision) {
  const check = checker(precision, 'lags2');
  return (
    upper: boolean,
    a1: number,
    a2: number,
    a3: number,
    b1: number,
    b2: number,
    b3: number,
  ): Record<'csu' | 'snu' | 'csv' | 'snv' | 'csq' | 'snq', number> => {
    check.boolean('upper', upper);
    for (const [name, value] of Object.entries({ a1, a2, a3, b1, b2, b3 })) check.real(name, value);
    const { rowsOfA, rowsOfB, columns } = parallelizingRotations(upper, [a1, a2, a3], [b1, b2, b3]);
    const [[csu, snu], [csv, snv], [csq, snq]] = [rowsOfA, rowsOfB, columns].map(({ c, s }) => [
      rounded(precision, c),
      rounded(precision, -(s as number)),
    ]);
    return { csu, snu, csv, snv, csq, snq };
  };
}
export const slags2 = /* @__PURE__ */ lags2(S);
export const dlags2 = /* @__PURE__ */ lags2(D);
