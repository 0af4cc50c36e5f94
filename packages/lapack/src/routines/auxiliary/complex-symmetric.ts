import { FORTRAN, spmv, spr, symv, syr } from '@mathkern/blas/internal';
import {
  C,
  type Complex,
  checker,
  type FloatArray,
  isZero,
  type Precision,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { complexSymmetricEigen } from '../../small/complex-symmetric-2x2.js';
import { inPrecision } from '../scalars.js';

/** y ← α·A·x + β·y, for a complex symmetric A given by one triangle. If β is 0, y is not read. */
function complexSymv<A extends FloatArray>(precision: Precision<A>) {
  return symv(precision, FORTRAN, 'symmetric');
}
export const csymv = /* @__PURE__ */ complexSymv(C);
export const zsymv = /* @__PURE__ */ complexSymv(Z);

/** y ← α·A·x + β·y, for a complex symmetric A in packed storage. If β is 0, y is not read. */
function complexSpmv<A extends FloatArray>(precision: Precision<A>) {
  return spmv(precision, FORTRAN, 'symmetric');
}
export const cspmv = /* @__PURE__ */ complexSpmv(C);
export const zspmv = /* @__PURE__ */ complexSpmv(Z);

/** A += α·x·xᵀ, in one triangle of a complex symmetric A. */
function complexSyr<A extends FloatArray>(precision: Precision<A>) {
  return syr(precision, FORTRAN, 'symmetric');
}
export const csyr = /* @__PURE__ */ complexSyr(C);
export const zsyr = /* @__PURE__ */ complexSyr(Z);

/** A += α·x·xᵀ, for a complex symmetric A in packed storage. */
function complexSpr<A extends FloatArray>(precision: Precision<A>) {
  return spr(precision, FORTRAN, 'symmetric');
}
export const cspr = /* @__PURE__ */ complexSpr(C);
export const zspr = /* @__PURE__ */ complexSpr(Z);

/**
 * The eigenvalues of [[a, b], [b, c]], with |rt1| ≥ |rt2|, and the eigenvector (cs1, sn1) of rt1 with
 * cs1² + sn1² = 1. It is `evscal` times (1, sn1 / cs1). If |evscal| would be above 10, the matrix is
 * nearly defective, and `evscal`, `cs1` and `sn1` are 0. If b is 0, `evscal` is 1.
 */
function laesy(precision: Precision<FloatArray, Scalar>) {
  const check = checker(precision, 'laesy');
  const round = (x: Scalar): Complex => inPrecision(precision, x);
  return (
    a: Scalar,
    b: Scalar,
    c: Scalar,
  ): Record<'rt1' | 'rt2' | 'evscal' | 'cs1' | 'sn1', Complex> => {
    check.scalar('a', a);
    check.scalar('b', b);
    check.scalar('c', c);
    const { larger, smaller, vector } = complexSymmetricEigen(round(a), round(b), round(c));
    const [cosine, sine] = vector ?? [0, 0];
    const evscal = round(isZero(round(b)) ? 1 : cosine);
    return {
      rt1: round(larger),
      rt2: round(smaller),
      evscal,
      cs1: round(cosine),
      sn1: round(sine),
    };
  };
}
export const claesy = /* @__PURE__ */ laesy(C);
export const zlaesy = /* @__PURE__ */ laesy(Z);
