import { C, D, type FloatArray, type Precision, S, Z } from '@mathkern/core/internal';
import { applyPackedTriangle } from '../../level2/packed.js';
import { multiplyTriangularVector, solveTriangularVector } from '../../level2/triangular.js';
import {
  CBLAS,
  type DiagOn,
  type Face,
  FORTRAN,
  onFace,
  type TransposeOn,
  type UploOn,
} from '../face.js';
import { operate, triangleOf } from '../options.js';

/** x ← op(A)·x in `?trmv`, and x ← op(A)⁻¹·x in `?trsv`, for a triangular A. Singularity is not tested. */
function full<A extends FloatArray, F extends Face>(
  precision: Precision<A>,
  face: F,
  family: 'trmv' | 'trsv',
) {
  const apply = family === 'trsv' ? solveTriangularVector : multiplyTriangularVector;
  return onFace(
    face,
    precision,
    family,
    (check) =>
      (
        uplo: UploOn<F>,
        trans: TransposeOn<F>,
        diag: DiagOn<F>,
        n: number,
        a: A,
        lda: number,
        x: A,
        incx: number,
      ) => {
        const stored = check.uplo(uplo);
        const op = check.operation('trans', trans);
        const diagonal = check.diag(diag);
        check.size('n', n);
        const triangle = triangleOf(stored, diagonal, check.matrix('a', a, n, n, lda));
        apply(operate(op, triangle), check.strided('x', x, n, incx));
      },
  );
}
export const strmv = /* @__PURE__ */ full(S, FORTRAN, 'trmv');
export const dtrmv = /* @__PURE__ */ full(D, FORTRAN, 'trmv');
export const ctrmv = /* @__PURE__ */ full(C, FORTRAN, 'trmv');
export const ztrmv = /* @__PURE__ */ full(Z, FORTRAN, 'trmv');
export const cblas_strmv = /* @__PURE__ */ full(S, CBLAS, 'trmv');
export const cblas_dtrmv = /* @__PURE__ */ full(D, CBLAS, 'trmv');
export const cblas_ctrmv = /* @__PURE__ */ full(C, CBLAS, 'trmv');
export const cblas_ztrmv = /* @__PURE__ */ full(Z, CBLAS, 'trmv');
export const strsv = /* @__PURE__ */ full(S, FORTRAN, 'trsv');
export const dtrsv = /* @__PURE__ */ full(D, FORTRAN, 'trsv');
export const ctrsv = /* @__PURE__ */ full(C, FORTRAN, 'trsv');
export const ztrsv = /* @__PURE__ */ full(Z, FORTRAN, 'trsv');
export const cblas_strsv = /* @__PURE__ */ full(S, CBLAS, 'trsv');
export const cblas_dtrsv = /* @__PURE__ */ full(D, CBLAS, 'trsv');
export const cblas_ctrsv = /* @__PURE__ */ full(C, CBLAS, 'trsv');
export const cblas_ztrsv = /* @__PURE__ */ full(Z, CBLAS, 'trsv');

/** x ← op(A)·x in `?tbmv`, and x ← op(A)⁻¹·x in `?tbsv`, for a triangular A with k more diagonals, in band storage. */
function banded<A extends FloatArray, F extends Face>(
  precision: Precision<A>,
  face: F,
  family: 'tbmv' | 'tbsv',
) {
  const apply = family === 'tbsv' ? solveTriangularVector : multiplyTriangularVector;
  return onFace(
    face,
    precision,
    family,
    (check) =>
      (
        uplo: UploOn<F>,
        trans: TransposeOn<F>,
        diag: DiagOn<F>,
        n: number,
        k: number,
        a: A,
        lda: number,
        x: A,
        incx: number,
      ) => {
        const stored = check.uplo(uplo);
        const op = check.operation('trans', trans);
        const diagonal = check.diag(diag);
        check.size('n', n);
        check.size('k', k);
        const triangle = triangleOf(
          stored,
          diagonal,
          check.triangularBand('a', a, stored, n, k, lda),
          k,
        );
        apply(operate(op, triangle), check.strided('x', x, n, incx));
      },
  );
}
export const stbmv = /* @__PURE__ */ banded(S, FORTRAN, 'tbmv');
export const dtbmv = /* @__PURE__ */ banded(D, FORTRAN, 'tbmv');
export const ctbmv = /* @__PURE__ */ banded(C, FORTRAN, 'tbmv');
export const ztbmv = /* @__PURE__ */ banded(Z, FORTRAN, 'tbmv');
export const cblas_stbmv = /* @__PURE__ */ banded(S, CBLAS, 'tbmv');
export const cblas_dtbmv = /* @__PURE__ */ banded(D, CBLAS, 'tbmv');
export const cblas_ctbmv = /* @__PURE__ */ banded(C, CBLAS, 'tbmv');
export const cblas_ztbmv = /* @__PURE__ */ banded(Z, CBLAS, 'tbmv');
export const stbsv = /* @__PURE__ */ banded(S, FORTRAN, 'tbsv');
export const dtbsv = /* @__PURE__ */ banded(D, FORTRAN, 'tbsv');
export const ctbsv = /* @__PURE__ */ banded(C, FORTRAN, 'tbsv');
export const ztbsv = /* @__PURE__ */ banded(Z, FORTRAN, 'tbsv');
export const cblas_stbsv = /* @__PURE__ */ banded(S, CBLAS, 'tbsv');
export const cblas_dtbsv = /* @__PURE__ */ banded(D, CBLAS, 'tbsv');
export const cblas_ctbsv = /* @__PURE__ */ banded(C, CBLAS, 'tbsv');
export const cblas_ztbsv = /* @__PURE__ */ banded(Z, CBLAS, 'tbsv');

/** x ← op(A)·x in `?tpmv`, and x ← op(A)⁻¹·x in `?tpsv`, for a triangular A in packed storage. */
function packed<A extends FloatArray, F extends Face>(
  precision: Precision<A>,
  face: F,
  family: 'tpmv' | 'tpsv',
) {
  return onFace(
    face,
    precision,
    family,
    (check) =>
      (
        uplo: UploOn<F>,
        trans: TransposeOn<F>,
        diag: DiagOn<F>,
        n: number,
        ap: A,
        x: A,
        incx: number,
      ) => {
        const stored = check.uplo(uplo);
        const op = check.operation('trans', trans);
        const diagonal = check.diag(diag);
        check.size('n', n);
        const triangle = operate(op, check.packed('ap', ap, stored, n));
        applyPackedTriangle(
          family === 'tpsv',
          triangle,
          diagonal === 'U',
          check.strided('x', x, n, incx),
        );
      },
  );
}
export const stpmv = /* @__PURE__ */ packed(S, FORTRAN, 'tpmv');
export const dtpmv = /* @__PURE__ */ packed(D, FORTRAN, 'tpmv');
export const ctpmv = /* @__PURE__ */ packed(C, FORTRAN, 'tpmv');
export const ztpmv = /* @__PURE__ */ packed(Z, FORTRAN, 'tpmv');
export const cblas_stpmv = /* @__PURE__ */ packed(S, CBLAS, 'tpmv');
export const cblas_dtpmv = /* @__PURE__ */ packed(D, CBLAS, 'tpmv');
export const cblas_ctpmv = /* @__PURE__ */ packed(C, CBLAS, 'tpmv');
export const cblas_ztpmv = /* @__PURE__ */ packed(Z, CBLAS, 'tpmv');
export const stpsv = /* @__PURE__ */ packed(S, FORTRAN, 'tpsv');
export const dtpsv = /* @__PURE__ */ packed(D, FORTRAN, 'tpsv');
export const ctpsv = /* @__PURE__ */ packed(C, FORTRAN, 'tpsv');
export const ztpsv = /* @__PURE__ */ packed(Z, FORTRAN, 'tpsv');
export const cblas_stpsv = /* @__PURE__ */ packed(S, CBLAS, 'tpsv');
export const cblas_dtpsv = /* @__PURE__ */ packed(D, CBLAS, 'tpsv');
export const cblas_ctpsv = /* @__PURE__ */ packed(C, CBLAS, 'tpsv');
export const cblas_ztpsv = /* @__PURE__ */ packed(Z, CBLAS, 'tpsv');
