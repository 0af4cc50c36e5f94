import { C, D, type FloatArray, type Precision, S, type Scalar, Z } from '@mathkern/core/internal';
import {
  multiplyTriangular,
  multiplyTriangularRight,
  solveTriangular,
  solveTriangularRight,
} from '../../level3/triangular.js';
import {
  CBLAS,
  type DiagOn,
  type Face,
  FORTRAN,
  onFace,
  type SideOn,
  type TransposeOn,
  type UploOn,
} from '../face.js';
import { operate, triangleOf } from '../options.js';

type Apply = typeof solveTriangular;

function triangular<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
  family: string,
  fromLeft: Apply,
  fromRight: Apply,
) {
  return onFace(
    face,
    precision,
    family,
    (check) =>
      (
        side: SideOn<F>,
        uplo: UploOn<F>,
        transa: TransposeOn<F>,
        diag: DiagOn<F>,
        m: number,
        n: number,
        alpha: T,
        a: A,
        lda: number,
        b: A,
        ldb: number,
      ) => {
        const isLeft = check.isLeft(side);
        const stored = check.uplo(uplo);
        const op = check.operation('transa', transa);
        const diagonal = check.diag(diag);
        check.size('m', m);
        check.size('n', n);
        check.scalar('alpha', alpha);
        const order = isLeft ? m : n;
        const t = operate(
          op,
          triangleOf(stored, diagonal, check.matrix('a', a, order, order, lda)),
        );
        (isLeft ? fromLeft : fromRight)(t, check.matrix('b', b, m, n, ldb), alpha);
      },
  );
}

/** B ← α·op(A)·B (side `'L'`) or α·B·op(A) (side `'R'`), for an m×n matrix B and triangular A. */
function trmm<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
) {
  return triangular(precision, face, 'trmm', multiplyTriangular, multiplyTriangularRight);
}
export const strmm = /* @__PURE__ */ trmm(S, FORTRAN);
export const dtrmm = /* @__PURE__ */ trmm(D, FORTRAN);
export const ctrmm = /* @__PURE__ */ trmm(C, FORTRAN);
export const ztrmm = /* @__PURE__ */ trmm(Z, FORTRAN);
export const cblas_strmm = /* @__PURE__ */ trmm(S, CBLAS);
export const cblas_dtrmm = /* @__PURE__ */ trmm(D, CBLAS);
export const cblas_ctrmm = /* @__PURE__ */ trmm(C, CBLAS);
export const cblas_ztrmm = /* @__PURE__ */ trmm(Z, CBLAS);

/**
 * Overwrites the m×n matrix B with the solution X of op(A)·X = α·B (side `'L'`) or X·op(A) = α·B
 * (side `'R'`), for triangular A. A zero on the diagonal gives infinities or NaN.
 */
function trsm<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
) {
  return triangular(precision, face, 'trsm', solveTriangular, solveTriangularRight);
}
export const strsm = /* @__PURE__ */ trsm(S, FORTRAN);
export const dtrsm = /* @__PURE__ */ trsm(D, FORTRAN);
export const ctrsm = /* @__PURE__ */ trsm(C, FORTRAN);
export const ztrsm = /* @__PURE__ */ trsm(Z, FORTRAN);
export const cblas_strsm = /* @__PURE__ */ trsm(S, CBLAS);
export const cblas_dtrsm = /* @__PURE__ */ trsm(D, CBLAS);
export const cblas_ctrsm = /* @__PURE__ */ trsm(C, CBLAS);
export const cblas_ztrsm = /* @__PURE__ */ trsm(Z, CBLAS);
