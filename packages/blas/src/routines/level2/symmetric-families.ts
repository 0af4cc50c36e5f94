/** LAPACK has the complex symmetric members of these families. */
import type { FloatArray, Precision, Scalar } from '@mathkern/core/internal';
import { multiplyPackedSymmetric, updatePackedSymmetric } from '../../level2/packed.js';
import {
  addSymmetricRankOne,
  addSymmetricRankTwo,
  multiplySymmetricVector,
} from '../../level2/symmetric.js';
import type { Symmetry } from '../../symmetry.js';
import { type Face, onFace, type UploOn } from '../face.js';
import { storedAsLower } from '../options.js';
import { checkWeight, type Weight } from '../weight.js';

/** y ← α·A·x + β·y, for a symmetric or Hermitian A given by one triangle. If β is 0, y is not read. */
export function symv<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
  symmetry: Symmetry,
) {
  return onFace(
    face,
    precision,
    symmetry === 'hermitian' ? 'hemv' : 'symv',
    (check) =>
      (
        uplo: UploOn<F>,
        n: number,
        alpha: T,
        a: A,
        lda: number,
        x: A,
        incx: number,
        beta: T,
        y: A,
        incy: number,
      ) => {
        const stored = check.uplo(uplo);
        check.size('n', n);
        check.scalar('alpha', alpha);
        const matrix = storedAsLower(stored, symmetry, check.matrix('a', a, n, n, lda));
        const source = check.strided('x', x, n, incx);
        check.scalar('beta', beta);
        multiplySymmetricVector(
          symmetry,
          alpha,
          matrix,
          source,
          beta,
          check.strided('y', y, n, incy),
        );
      },
  );
}

/** y ← α·A·x + β·y, for a symmetric or Hermitian A with k diagonals on each side, in band storage. */
export function sbmv<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
  symmetry: Symmetry,
) {
  return onFace(
    face,
    precision,
    symmetry === 'hermitian' ? 'hbmv' : 'sbmv',
    (check) =>
      (
        uplo: UploOn<F>,
        n: number,
        k: number,
        alpha: T,
        a: A,
        lda: number,
        x: A,
        incx: number,
        beta: T,
        y: A,
        incy: number,
      ) => {
        const stored = check.uplo(uplo);
        check.size('n', n);
        check.size('k', k);
        check.scalar('alpha', alpha);
        const matrix = storedAsLower(
          stored,
          symmetry,
          check.triangularBand('a', a, stored, n, k, lda),
        );
        const source = check.strided('x', x, n, incx);
        check.scalar('beta', beta);
        multiplySymmetricVector(
          symmetry,
          alpha,
          matrix,
          source,
          beta,
          check.strided('y', y, n, incy),
          k,
        );
      },
  );
}

/** y ← α·A·x + β·y, for a symmetric or Hermitian A in packed storage. */
export function spmv<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
  symmetry: Symmetry,
) {
  return onFace(
    face,
    precision,
    symmetry === 'hermitian' ? 'hpmv' : 'spmv',
    (check) =>
      (
        uplo: UploOn<F>,
        n: number,
        alpha: T,
        ap: A,
        x: A,
        incx: number,
        beta: T,
        y: A,
        incy: number,
      ) => {
        const stored = check.uplo(uplo);
        check.size('n', n);
        check.scalar('alpha', alpha);
        const matrix = check.packed('ap', ap, stored, n);
        const source = check.strided('x', x, n, incx);
        check.scalar('beta', beta);
        multiplyPackedSymmetric(
          symmetry,
          alpha,
          matrix,
          source,
          beta,
          check.strided('y', y, n, incy),
        );
      },
  );
}

/** A += α·x·xᵀ, or for a Hermitian A and real α, A += α·x·xᴴ, in one triangle. */
export function syr<A extends FloatArray, T extends Scalar, F extends Face, K extends Symmetry>(
  precision: Precision<A, T>,
  face: F,
  symmetry: K,
) {
  return onFace(
    face,
    precision,
    symmetry === 'hermitian' ? 'her' : 'syr',
    (check) =>
      (uplo: UploOn<F>, n: number, alpha: Weight<K, T>, x: A, incx: number, a: A, lda: number) => {
        const stored = check.uplo(uplo);
        check.size('n', n);
        checkWeight(check, symmetry, 'alpha', alpha);
        const vector = check.strided('x', x, n, incx);
        addSymmetricRankOne(
          symmetry,
          alpha,
          vector,
          storedAsLower(stored, symmetry, check.matrix('a', a, n, n, lda)),
        );
      },
  );
}

/** A += α·x·xᵀ, or for a Hermitian A and real α, A += α·x·xᴴ, in packed storage. */
export function spr<A extends FloatArray, T extends Scalar, F extends Face, K extends Symmetry>(
  precision: Precision<A, T>,
  face: F,
  symmetry: K,
) {
  return onFace(
    face,
    precision,
    symmetry === 'hermitian' ? 'hpr' : 'spr',
    (check) => (uplo: UploOn<F>, n: number, alpha: Weight<K, T>, x: A, incx: number, ap: A) => {
      const stored = check.uplo(uplo);
      check.size('n', n);
      checkWeight(check, symmetry, 'alpha', alpha);
      const vector = check.strided('x', x, n, incx);
      updatePackedSymmetric(symmetry, alpha, vector, null, check.packed('ap', ap, stored, n));
    },
  );
}

/** A += α·x·yᵀ + α·y·xᵀ, or for a Hermitian A, A += α·x·yᴴ + conj(α)·y·xᴴ, in one triangle. */
export function syr2<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
  symmetry: Symmetry,
) {
  return onFace(
    face,
    precision,
    symmetry === 'hermitian' ? 'her2' : 'syr2',
    (check) =>
      (
        uplo: UploOn<F>,
        n: number,
        alpha: T,
        x: A,
        incx: number,
        y: A,
        incy: number,
        a: A,
        lda: number,
      ) => {
        const stored = check.uplo(uplo);
        check.size('n', n);
        check.scalar('alpha', alpha);
        const first = check.strided('x', x, n, incx);
        const second = check.strided('y', y, n, incy);
        addSymmetricRankTwo(
          symmetry,
          alpha,
          first,
          second,
          storedAsLower(stored, symmetry, check.matrix('a', a, n, n, lda)),
        );
      },
  );
}

/** A += α·x·yᵀ + α·y·xᵀ, or for a Hermitian A, A += α·x·yᴴ + conj(α)·y·xᴴ, in packed storage. */
export function spr2<A extends FloatArray, T extends Scalar, F extends Face>(
  precision: Precision<A, T>,
  face: F,
  symmetry: Symmetry,
) {
  return onFace(
    face,
    precision,
    symmetry === 'hermitian' ? 'hpr2' : 'spr2',
    (check) =>
      (uplo: UploOn<F>, n: number, alpha: T, x: A, incx: number, y: A, incy: number, ap: A) => {
        const stored = check.uplo(uplo);
        check.size('n', n);
        check.scalar('alpha', alpha);
        const first = check.strided('x', x, n, incx);
        const second = check.strided('y', y, n, incy);
        updatePackedSymmetric(symmetry, alpha, first, second, check.packed('ap', ap, stored, n));
      },
  );
}
