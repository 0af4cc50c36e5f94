import { type Symmetry, storedAsLower, triangleOf } from '@mathkern/blas/internal';
import {
  C,
  type Checker,
  checker,
  D,
  type Diag,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import {
  addScaledSquares,
  matrixNorm,
  type NormKind,
  type ScaledSquares,
  symmetricNorm,
  triangularNorm,
  tridiagonalNorm,
} from '../../norms.js';
import { checkHermitianTridiagonal, checkTridiagonal } from '../linear/diagonals.js';
import {
  bandTriangle,
  packedTriangle,
  type TriangleOperand,
  triangleSource,
} from '../linear/operands.js';
import { checkBand } from '../storage.js';

/** The largest modulus (`'M'`), the 1-norm (`'1'`, `'O'`), the infinity norm or the Frobenius norm (`'F'`, `'E'`). */
type Norm = Option<'M' | '1' | 'O' | 'I' | 'F' | 'E'>;

const KINDS = {
  M: 'max',
  1: 'one',
  O: 'one',
  I: 'infinity',
  F: 'frobenius',
  E: 'frobenius',
} as const;

const checkNorm = (check: Checker, norm: Norm): NormKind =>
  KINDS[check.option('norm', norm, 'M1OIFE')];

const normOfSymmetric = (kind: NormKind, symmetry: Symmetry, a: TriangleOperand): number =>
  a.read((view) =>
    symmetricNorm(kind, symmetry, storedAsLower(a.uplo, symmetry, view), a.bandwidth),
  );

/**
 * A norm of an m×n matrix: its largest modulus (`'M'`), the 1-norm (`'1'`, `'O'`), the infinity norm
 * (`'I'`) or the Frobenius norm (`'F'`, `'E'`). It is NaN if an element is.
 */
function lange<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lange');
  return (norm: Norm, m: number, n: number, a: A, lda: number): number => {
    const kind = checkNorm(check, norm);
    check.size('m', m);
    check.size('n', n);
    return matrixNorm(kind, check.matrix('a', a, m, n, lda));
  };
}
export const slange = /* @__PURE__ */ lange(S);
export const dlange = /* @__PURE__ */ lange(D);
export const clange = /* @__PURE__ */ lange(C);
export const zlange = /* @__PURE__ */ lange(Z);

/** Like `?lange`, for a band matrix in kl + ku + 1 rows of `ab`. */
function langb<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'langb');
  return (norm: Norm, n: number, kl: number, ku: number, ab: A, ldab: number): number => {
    const kind = checkNorm(check, norm);
    check.size('n', n);
    check.size('kl', kl);
    check.size('ku', ku);
    const stored = checkBand(check, 'ab', ab, n, n, kl, ku, ldab);
    return matrixNorm(kind, stored.view(), stored.band);
  };
}
export const slangb = /* @__PURE__ */ langb(S);
export const dlangb = /* @__PURE__ */ langb(D);
export const clangb = /* @__PURE__ */ langb(C);
export const zlangb = /* @__PURE__ */ langb(Z);

/** Like `?lange`, for a tridiagonal matrix. */
function langt<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'langt');
  return (norm: Norm, n: number, dl: A, d: A, du: A): number => {
    const kind = checkNorm(check, norm);
    check.size('n', n);
    const { below, diagonal, above } = checkTridiagonal(check, n, dl, d, du);
    return tridiagonalNorm(kind, below, diagonal, above);
  };
}
export const slangt = /* @__PURE__ */ langt(S);
export const dlangt = /* @__PURE__ */ langt(D);
export const clangt = /* @__PURE__ */ langt(C);
export const zlangt = /* @__PURE__ */ langt(Z);

/** Like `?lange`, for an upper Hessenberg matrix. */
function lanhs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lanhs');
  return (norm: Norm, n: number, a: A, lda: number): number => {
    const kind = checkNorm(check, norm);
    check.size('n', n);
    return matrixNorm(kind, check.matrix('a', a, n, n, lda), { below: 1, above: n });
  };
}
export const slanhs = /* @__PURE__ */ lanhs(S);
export const dlanhs = /* @__PURE__ */ lanhs(D);
export const clanhs = /* @__PURE__ */ lanhs(C);
export const zlanhs = /* @__PURE__ */ lanhs(Z);

/** Like `?lange`, for a symmetric or Hermitian matrix. */
function lansy<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (norm: Norm, uplo: Uplo, n: number, a: A, lda: number): number => {
    const kind = checkNorm(check, norm);
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return symmetricNorm(
      kind,
      symmetry,
      storedAsLower(half, symmetry, check.matrix('a', a, n, n, lda)),
    );
  };
}
export const slansy = /* @__PURE__ */ lansy(S, 'lansy', 'symmetric');
export const dlansy = /* @__PURE__ */ lansy(D, 'lansy', 'symmetric');
export const clansy = /* @__PURE__ */ lansy(C, 'lansy', 'symmetric');
export const zlansy = /* @__PURE__ */ lansy(Z, 'lansy', 'symmetric');
export const clanhe = /* @__PURE__ */ lansy(C, 'lanhe', 'hermitian');
export const zlanhe = /* @__PURE__ */ lansy(Z, 'lanhe', 'hermitian');

/** Like `?lange`, for a symmetric or Hermitian band matrix. */
function lansb<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (norm: Norm, uplo: Uplo, n: number, k: number, ab: A, ldab: number): number => {
    const kind = checkNorm(check, norm);
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('k', k);
    return normOfSymmetric(kind, symmetry, bandTriangle(check, 'ab', ab, half, n, k, ldab));
  };
}
export const slansb = /* @__PURE__ */ lansb(S, 'lansb', 'symmetric');
export const dlansb = /* @__PURE__ */ lansb(D, 'lansb', 'symmetric');
export const clansb = /* @__PURE__ */ lansb(C, 'lansb', 'symmetric');
export const zlansb = /* @__PURE__ */ lansb(Z, 'lansb', 'symmetric');
export const clanhb = /* @__PURE__ */ lansb(C, 'lanhb', 'hermitian');
export const zlanhb = /* @__PURE__ */ lansb(Z, 'lanhb', 'hermitian');

/** Like `?lange`, for a symmetric or Hermitian matrix in packed storage. */
function lansp<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (norm: Norm, uplo: Uplo, n: number, ap: A): number => {
    const kind = checkNorm(check, norm);
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return normOfSymmetric(kind, symmetry, packedTriangle(check, 'ap', ap, half, n));
  };
}
export const slansp = /* @__PURE__ */ lansp(S, 'lansp', 'symmetric');
export const dlansp = /* @__PURE__ */ lansp(D, 'lansp', 'symmetric');
export const clansp = /* @__PURE__ */ lansp(C, 'lansp', 'symmetric');
export const zlansp = /* @__PURE__ */ lansp(Z, 'lansp', 'symmetric');
export const clanhp = /* @__PURE__ */ lansp(C, 'lanhp', 'hermitian');
export const zlanhp = /* @__PURE__ */ lansp(Z, 'lanhp', 'hermitian');

/** Like `?lange`, for a real symmetric or Hermitian tridiagonal matrix. `d` is real. */
function lanst<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (norm: Norm, n: number, d: A, e: A): number => {
    const kind = checkNorm(check, norm);
    check.size('n', n);
    const { below, diagonal, above } = checkHermitianTridiagonal(check, 'L', n, d, e);
    return tridiagonalNorm(kind, below, diagonal, above);
  };
}
export const slanst = /* @__PURE__ */ lanst(S, 'lanst');
export const dlanst = /* @__PURE__ */ lanst(D, 'lanst');
export const clanht = /* @__PURE__ */ lanst(C, 'lanht');
export const zlanht = /* @__PURE__ */ lanst(Z, 'lanht');

/** Like `?lange`, for a triangular or trapezoidal matrix. */
function lantr<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lantr');
  return (norm: Norm, uplo: Uplo, diag: Diag, m: number, n: number, a: A, lda: number): number => {
    const kind = checkNorm(check, norm);
    const half = check.option('uplo', uplo, 'UL');
    const unit = check.option('diag', diag, 'NU');
    check.size('m', m);
    check.size('n', n);
    // Rows of an upper trapezoid below the diagonal's end are zero, and need no storage.
    const matrix = check.matrix('a', a, half === 'U' ? Math.min(m, n) : m, n, lda);
    return triangularNorm(kind, triangleOf(half, unit, matrix, Math.max(m, n)));
  };
}
export const slantr = /* @__PURE__ */ lantr(S);
export const dlantr = /* @__PURE__ */ lantr(D);
export const clantr = /* @__PURE__ */ lantr(C);
export const zlantr = /* @__PURE__ */ lantr(Z);

/** Like `?lange`, for a triangular band matrix. */
function lantb<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lantb');
  return (
    norm: Norm,
    uplo: Uplo,
    diag: Diag,
    n: number,
    k: number,
    ab: A,
    ldab: number,
  ): number => {
    const kind = checkNorm(check, norm);
    const half = check.option('uplo', uplo, 'UL');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    check.size('k', k);
    return triangleSource(
      bandTriangle(check, 'ab', ab, half, n, k, ldab),
      unit,
    )((t) => triangularNorm(kind, t));
  };
}
export const slantb = /* @__PURE__ */ lantb(S);
export const dlantb = /* @__PURE__ */ lantb(D);
export const clantb = /* @__PURE__ */ lantb(C);
export const zlantb = /* @__PURE__ */ lantb(Z);

/** Like `?lange`, for a triangular matrix in packed storage. */
function lantp<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lantp');
  return (norm: Norm, uplo: Uplo, diag: Diag, n: number, ap: A): number => {
    const kind = checkNorm(check, norm);
    const half = check.option('uplo', uplo, 'UL');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    return triangleSource(
      packedTriangle(check, 'ap', ap, half, n),
      unit,
    )((t) => triangularNorm(kind, t));
  };
}
export const slantp = /* @__PURE__ */ lantp(S);
export const dlantp = /* @__PURE__ */ lantp(D);
export const clantp = /* @__PURE__ */ lantp(C);
export const zlantp = /* @__PURE__ */ lantp(Z);

/** Adds Σ |xᵢ|² to scale²·sumsq. The new `scale` is the largest of the old one and the parts of x. */
function lassq<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lassq');
  return (n: number, x: A, incx: number, scale: number, sumsq: number): ScaledSquares => {
    check.size('n', n);
    const vector = check.strided('x', x, n, incx, true);
    check.real('scale', scale);
    check.real('sumsq', sumsq);
    return addScaledSquares(vector, { scale, sumsq });
  };
}
export const slassq = /* @__PURE__ */ lassq(S);
export const dlassq = /* @__PURE__ */ lassq(D);
export const classq = /* @__PURE__ */ lassq(C);
export const zlassq = /* @__PURE__ */ lassq(Z);
