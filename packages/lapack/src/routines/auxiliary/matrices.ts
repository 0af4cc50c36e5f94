import { type Band, copy, fill, lowerOf, upperOf } from '@mathkern/blas/internal';
import {
  ArgumentError,
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type Option,
  type Precision,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { permuteLikePivots } from '../../orthogonal/pivoted-qr.js';
import { multiplyByReal } from '../../tridiagonal-eigen/real-factor.js';

/** The upper or lower triangle, or by any other letter the whole matrix. */
type Part = Option<'U' | 'L' | 'A' | 'F' | 'G'>;

/** A negative size, such as n − 1 for n = 0, means none. */
function countOf(check: Checker, name: string, size: number): number {
  check.integer(name, size);
  return Math.max(size, 0);
}

/** The band of a matrix that a `Part` stands for. */
function partOf(check: Checker, uplo: Part): (a: Matrix) => Band | undefined {
  if (typeof uplo !== 'string' || uplo.length !== 1) check.fail('uplo', 'one letter', uplo);
  const letter = uplo.toUpperCase();
  return letter === 'U' ? upperOf : letter === 'L' ? lowerOf : () => undefined;
}

/** Copies the upper (`'U'`) or lower (`'L'`) triangle of the m×n matrix A to B, or with any other letter all of it. */
function lacpy<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lacpy');
  return (uplo: Part, m: number, n: number, a: A, lda: number, b: A, ldb: number): void => {
    const bandOf = partOf(check, uplo);
    const rows = countOf(check, 'm', m);
    const cols = countOf(check, 'n', n);
    const source = check.matrix('a', a, rows, cols, lda);
    copy(source, check.matrix('b', b, rows, cols, ldb), bandOf(source));
  };
}
export const slacpy = /* @__PURE__ */ lacpy(S);
export const dlacpy = /* @__PURE__ */ lacpy(D);
export const clacpy = /* @__PURE__ */ lacpy(C);
export const zlacpy = /* @__PURE__ */ lacpy(Z);

/** Sets the diagonal of the m×n matrix A to β, and to α what is above (`'U'`), below (`'L'`) or, with any other letter, off it. */
function laset<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'laset');
  return (uplo: Part, m: number, n: number, alpha: T, beta: T, a: A, lda: number): void => {
    const bandOf = partOf(check, uplo);
    const rows = countOf(check, 'm', m);
    const cols = countOf(check, 'n', n);
    check.scalar('alpha', alpha);
    check.scalar('beta', beta);
    // LAPACK's own callers pass lda = 0 for a matrix without rows.
    if (rows === 0 && lda === 0) return;
    const matrix = check.matrix('a', a, rows, cols, lda);
    fill(matrix, alpha, bandOf(matrix));
    fill(matrix.diagonal(), beta);
  };
}
export const slaset = /* @__PURE__ */ laset(S);
export const dlaset = /* @__PURE__ */ laset(D);
export const claset = /* @__PURE__ */ laset(C);
export const zlaset = /* @__PURE__ */ laset(Z);

/** Moves column k[j] of the m×n matrix X to place j if `forwrd`, and else column j to place k[j]. Columns count from 1. */
function lapmt<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lapmt');
  return (forwrd: boolean, m: number, n: number, x: A, ldx: number, k: Int32Array): void => {
    check.boolean('forwrd', forwrd);
    check.size('m', m);
    check.size('n', n);
    const matrix = check.matrix('x', x, m, n, ldx);
    const permutation = check.integers('k', k, n);
    check.entries('k', permutation, 1, n);
    if (new Set(permutation).size < n)
      throw new ArgumentError(check.routine, 'k', 'must be a permutation, but repeats a column');
    permuteLikePivots(matrix, permutation, !forwrd);
  };
}
export const slapmt = /* @__PURE__ */ lapmt(S);
export const dlapmt = /* @__PURE__ */ lapmt(D);
export const clapmt = /* @__PURE__ */ lapmt(C);
export const zlapmt = /* @__PURE__ */ lapmt(Z);

/** C ← A·B, for complex m×n matrices A and C and a real n×n matrix B. */
function lacrm<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lacrm');
  return (m: number, n: number, a: A, lda: number, b: A, ldb: number, c: A, ldc: number): void => {
    check.size('m', m);
    check.size('n', n);
    multiplyByReal(
      check.matrix('a', a, m, n, lda),
      check.reals.matrix('b', b, n, n, ldb),
      check.matrix('c', c, m, n, ldc),
    );
  };
}
export const clacrm = /* @__PURE__ */ lacrm(C);
export const zlacrm = /* @__PURE__ */ lacrm(Z);
