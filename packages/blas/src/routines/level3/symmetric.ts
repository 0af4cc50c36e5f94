import { C, D, type FloatArray, type Precision, S, type Scalar, Z } from '@mathkern/core/internal';
import {
  addSymmetricRank2K,
  addSymmetricRankK,
  multiplySymmetric,
} from '../../level3/symmetric.js';
import { conjugateFor, type Symmetry } from '../../symmetry.js';
import {
  CBLAS,
  type Face,
  FORTRAN,
  onFace,
  type SideOn,
  type TransposeOn,
  type UploOn,
} from '../face.js';
import { operand, storedAsLower } from '../options.js';
import { checkWeight, type Weight } from '../weight.js';

/**
 * C ← α·A·B + β·C (side `'L'`) or α·B·A + β·C (side `'R'`), where C is m×n, for a symmetric or
 * Hermitian A given by one triangle. If β is 0, C is not read.
 */
function symm<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
  symmetry: Symmetry,
) {
  return onFace(
    face,
    precision,
    symmetry === 'hermitian' ? 'hemm' : 'symm',
    (check) =>
      (
        side: SideOn<F>,
        uplo: UploOn<F>,
        m: number,
        n: number,
        alpha: T,
        a: A,
        lda: number,
        b: A,
        ldb: number,
        beta: T,
        c: A,
        ldc: number,
      ) => {
        const isLeft = check.isLeft(side);
        const stored = check.uplo(uplo);
        check.size('m', m);
        check.size('n', n);
        check.scalar('alpha', alpha);
        const order = isLeft ? m : n;
        const matrix = storedAsLower(stored, symmetry, check.matrix('a', a, order, order, lda));
        const source = check.matrix('b', b, m, n, ldb);
        check.scalar('beta', beta);
        const target = check.matrix('c', c, m, n, ldc);
        if (isLeft) multiplySymmetric(symmetry, alpha, matrix, source, beta, target);
        else
          multiplySymmetric(
            symmetry,
            alpha,
            conjugateFor(symmetry, matrix),
            source.transpose(),
            beta,
            target.transpose(),
          );
      },
  );
}
export const ssymm = /* @__PURE__ */ symm(S, FORTRAN, 'symmetric');
export const dsymm = /* @__PURE__ */ symm(D, FORTRAN, 'symmetric');
export const csymm = /* @__PURE__ */ symm(C, FORTRAN, 'symmetric');
export const zsymm = /* @__PURE__ */ symm(Z, FORTRAN, 'symmetric');
export const cblas_ssymm = /* @__PURE__ */ symm(S, CBLAS, 'symmetric');
export const cblas_dsymm = /* @__PURE__ */ symm(D, CBLAS, 'symmetric');
export const cblas_csymm = /* @__PURE__ */ symm(C, CBLAS, 'symmetric');
export const cblas_zsymm = /* @__PURE__ */ symm(Z, CBLAS, 'symmetric');
export const chemm = /* @__PURE__ */ symm(C, FORTRAN, 'hermitian');
export const zhemm = /* @__PURE__ */ symm(Z, FORTRAN, 'hermitian');
export const cblas_chemm = /* @__PURE__ */ symm(C, CBLAS, 'hermitian');
export const cblas_zhemm = /* @__PURE__ */ symm(Z, CBLAS, 'hermitian');

/** A real update takes any operation, and a complex one only that of its symmetry. */
type UpdateOperation<K extends Symmetry, T extends Scalar> = [T] extends [number]
  ? 'N' | 'T' | 'C'
  : K extends 'hermitian'
    ? 'N' | 'C'
    : 'N' | 'T';

const operationsFor = ({ isComplex }: Precision, symmetry: Symmetry): string =>
  !isComplex ? 'NTC' : symmetry === 'hermitian' ? 'NC' : 'NT';

const mirroring = (symmetry: Symmetry) => (symmetry === 'hermitian' ? 'C' : 'T');

/**
 * C ← α·X·Xᵀ + β·C, or in `?herk` with real α and β, C ← α·X·Xᴴ + β·C, in one triangle of C.
 * X = op(A) is n×k. If β is 0, C is not read.
 */
function syrk<A extends FloatArray, T extends Scalar, F extends Face, K extends Symmetry>(
  precision: Precision<A, T>,
  face: F,
  symmetry: K,
) {
  return onFace(
    face,
    precision,
    symmetry === 'hermitian' ? 'herk' : 'syrk',
    (check) =>
      (
        uplo: UploOn<F>,
        trans: TransposeOn<F, UpdateOperation<K, T>>,
        n: number,
        k: number,
        alpha: Weight<K, T>,
        a: A,
        lda: number,
        beta: Weight<K, T>,
        c: A,
        ldc: number,
      ) => {
        const stored = check.uplo(uplo);
        const isMirrored =
          check.operation('trans', trans, operationsFor(precision, symmetry)) !== 'N';
        check.size('n', n);
        check.size('k', k);
        checkWeight(check, symmetry, 'alpha', alpha);
        const factor = operand(check, isMirrored ? mirroring(symmetry) : 'N', 'a', a, n, k, lda);
        checkWeight(check, symmetry, 'beta', beta);
        addSymmetricRankK(
          symmetry,
          alpha,
          factor,
          beta,
          storedAsLower(stored, symmetry, check.matrix('c', c, n, n, ldc)),
        );
      },
  );
}
export const ssyrk = /* @__PURE__ */ syrk(S, FORTRAN, 'symmetric');
export const dsyrk = /* @__PURE__ */ syrk(D, FORTRAN, 'symmetric');
export const csyrk = /* @__PURE__ */ syrk(C, FORTRAN, 'symmetric');
export const zsyrk = /* @__PURE__ */ syrk(Z, FORTRAN, 'symmetric');
export const cblas_ssyrk = /* @__PURE__ */ syrk(S, CBLAS, 'symmetric');
export const cblas_dsyrk = /* @__PURE__ */ syrk(D, CBLAS, 'symmetric');
export const cblas_csyrk = /* @__PURE__ */ syrk(C, CBLAS, 'symmetric');
export const cblas_zsyrk = /* @__PURE__ */ syrk(Z, CBLAS, 'symmetric');
export const cherk = /* @__PURE__ */ syrk(C, FORTRAN, 'hermitian');
export const zherk = /* @__PURE__ */ syrk(Z, FORTRAN, 'hermitian');
export const cblas_cherk = /* @__PURE__ */ syrk(C, CBLAS, 'hermitian');
export const cblas_zherk = /* @__PURE__ */ syrk(Z, CBLAS, 'hermitian');

/**
 * C ← α·X·Yᵀ + α·Y·Xᵀ + β·C, or in `?her2k` with real β, C ← α·X·Yᴴ + conj(α)·Y·Xᴴ + β·C, in one
 * triangle of C. X = op(A) and Y = op(B) are n×k. If β is 0, C is not read.
 */
function syr2k<A extends FloatArray, T extends Scalar, F extends Face, K extends Symmetry>(
  precision: Precision<A, T>,
  face: F,
  symmetry: K,
) {
  return onFace(
    face,
    precision,
    symmetry === 'hermitian' ? 'her2k' : 'syr2k',
    (check) =>
      (
        uplo: UploOn<F>,
        trans: TransposeOn<F, UpdateOperation<K, T>>,
        n: number,
        k: number,
        alpha: T,
        a: A,
        lda: number,
        b: A,
        ldb: number,
        beta: Weight<K, T>,
        c: A,
        ldc: number,
      ) => {
        const stored = check.uplo(uplo);
        const isMirrored =
          check.operation('trans', trans, operationsFor(precision, symmetry)) !== 'N';
        check.size('n', n);
        check.size('k', k);
        check.scalar('alpha', alpha);
        const op = isMirrored ? mirroring(symmetry) : 'N';
        const first = operand(check, op, 'a', a, n, k, lda);
        const second = operand(check, op, 'b', b, n, k, ldb);
        checkWeight(check, symmetry, 'beta', beta);
        addSymmetricRank2K(
          symmetry,
          alpha,
          first,
          second,
          beta,
          storedAsLower(stored, symmetry, check.matrix('c', c, n, n, ldc)),
        );
      },
  );
}
export const ssyr2k = /* @__PURE__ */ syr2k(S, FORTRAN, 'symmetric');
export const dsyr2k = /* @__PURE__ */ syr2k(D, FORTRAN, 'symmetric');
export const csyr2k = /* @__PURE__ */ syr2k(C, FORTRAN, 'symmetric');
export const zsyr2k = /* @__PURE__ */ syr2k(Z, FORTRAN, 'symmetric');
export const cblas_ssyr2k = /* @__PURE__ */ syr2k(S, CBLAS, 'symmetric');
export const cblas_dsyr2k = /* @__PURE__ */ syr2k(D, CBLAS, 'symmetric');
export const cblas_csyr2k = /* @__PURE__ */ syr2k(C, CBLAS, 'symmetric');
export const cblas_zsyr2k = /* @__PURE__ */ syr2k(Z, CBLAS, 'symmetric');
export const cher2k = /* @__PURE__ */ syr2k(C, FORTRAN, 'hermitian');
export const zher2k = /* @__PURE__ */ syr2k(Z, FORTRAN, 'hermitian');
export const cblas_cher2k = /* @__PURE__ */ syr2k(C, CBLAS, 'hermitian');
export const cblas_zher2k = /* @__PURE__ */ syr2k(Z, CBLAS, 'hermitian');
