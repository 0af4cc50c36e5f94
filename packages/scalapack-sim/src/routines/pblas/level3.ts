import type { Symmetry } from '@mathkern/blas/internal';
import {
  C,
  D,
  type Diag,
  type FloatArray,
  type Precision,
  S,
  type Scalar,
  type Side,
  type Transpose,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { asLower, DistributedTriangle, LOWER, UPPER } from '../../layout/triangle.js';
import { addScaled } from '../../pblas/elementwise.js';
import { multiply } from '../../pblas/product.js';
import { addSymmetricRank2K, addSymmetricRankK, multiplySymmetric } from '../../pblas/symmetric.js';
import { multiplyTriangular, solveTriangular } from '../../pblas/triangular.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective } from '../collective.js';
import { operand } from '../operands.js';

/** C ← α·op(A)·op(B) + β·C by SUMMA, where C is m×n. If A or B is far larger than C, it stays put. */
function gemm<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return (
    transa: Transpose,
    transb: Transpose,
    m: number,
    n: number,
    k: number,
    alpha: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
    beta: T,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    collective(precision, 'gemm', desca, (check) => {
      const first = check.option('transa', transa, 'NTC');
      const second = check.option('transb', transb, 'NTC');
      check.size('m', m);
      check.size('n', n);
      check.size('k', k);
      check.scalar('alpha', alpha);
      const left = operand(check, first, 'a', a, m, k, ia, ja, desca);
      const right = operand(check, second, 'b', b, k, n, ib, jb, descb);
      check.scalar('beta', beta);
      const result = check.distributed('c', c, m, n, ic, jc, descc);
      return () => multiply(alpha, left, right, beta, result);
    });
}
export const psgemm = /* @__PURE__ */ gemm(S);
export const pdgemm = /* @__PURE__ */ gemm(D);
export const pcgemm = /* @__PURE__ */ gemm(C);
export const pzgemm = /* @__PURE__ */ gemm(Z);

/** C ← α·A·B + β·C (side `'L'`) or α·B·A + β·C, where one triangle holds a symmetric or Hermitian A. */
function symm<A extends FloatArray, T extends Scalar>(
  precision: Precision<A, T>,
  symmetry: Symmetry,
) {
  return (
    side: Side,
    uplo: Uplo,
    m: number,
    n: number,
    alpha: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
    beta: T,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    collective(precision, symmetry === 'hermitian' ? 'hemm' : 'symm', desca, (check) => {
      const isLeft = check.option('side', side, 'LR') === 'L';
      const stored = check.option('uplo', uplo, 'UL');
      check.size('m', m);
      check.size('n', n);
      check.scalar('alpha', alpha);
      const order = isLeft ? m : n;
      const matrix = asLower(
        stored,
        symmetry,
        check.distributed('a', a, order, order, ia, ja, desca),
      );
      const factor = check.distributed('b', b, m, n, ib, jb, descb);
      check.scalar('beta', beta);
      const result = check.distributed('c', c, m, n, ic, jc, descc);
      if (isLeft) return () => multiplySymmetric(symmetry, alpha, matrix, factor, beta, result);
      const transposed = symmetry === 'hermitian' ? matrix.conjugate() : matrix;
      return () =>
        multiplySymmetric(
          symmetry,
          alpha,
          transposed,
          factor.transpose(),
          beta,
          result.transpose(),
        );
    });
}
export const pssymm = /* @__PURE__ */ symm(S, 'symmetric');
export const pdsymm = /* @__PURE__ */ symm(D, 'symmetric');
export const pcsymm = /* @__PURE__ */ symm(C, 'symmetric');
export const pzsymm = /* @__PURE__ */ symm(Z, 'symmetric');
export const pchemm = /* @__PURE__ */ symm(C, 'hermitian');
export const pzhemm = /* @__PURE__ */ symm(Z, 'hermitian');

function updateOperation(
  check: DistributedChecker,
  symmetry: Symmetry,
  trans: Transpose,
): 'N' | 'T' | 'C' {
  if (!check.precision.isComplex) return check.option('trans', trans, 'NTC');
  return check.option('trans', trans, symmetry === 'hermitian' ? 'NC' : 'NT');
}

/** One triangle of C ← α·op(A)·op(A)ᵀ + β·C; in `p?herk`, op(A)ᴴ with real α and β. */
function syrk<A extends FloatArray, T extends Scalar>(
  precision: Precision<A, T>,
  symmetry: Symmetry,
) {
  return (
    uplo: Uplo,
    trans: Transpose,
    n: number,
    k: number,
    alpha: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    beta: T,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    collective(precision, symmetry === 'hermitian' ? 'herk' : 'syrk', desca, (check) => {
      const kind = symmetry === 'hermitian' ? 'real' : 'scalar';
      const stored = check.option('uplo', uplo, 'UL');
      const operation = updateOperation(check, symmetry, trans);
      check.size('n', n);
      check.size('k', k);
      check[kind]('alpha', alpha as number);
      const factor = operand(check, operation, 'a', a, n, k, ia, ja, desca);
      check[kind]('beta', beta as number);
      const result = asLower(stored, symmetry, check.distributed('c', c, n, n, ic, jc, descc));
      return () => addSymmetricRankK(symmetry, alpha, factor, beta, result);
    });
}
export const pssyrk = /* @__PURE__ */ syrk(S, 'symmetric');
export const pdsyrk = /* @__PURE__ */ syrk(D, 'symmetric');
export const pcsyrk = /* @__PURE__ */ syrk(C, 'symmetric');
export const pzsyrk = /* @__PURE__ */ syrk(Z, 'symmetric');
export const pcherk = /* @__PURE__ */ syrk(C, 'hermitian');
export const pzherk = /* @__PURE__ */ syrk(Z, 'hermitian');

/** One triangle of C ← α·A·Bᵀ + α·B·Aᵀ + β·C, or α·A·Bᴴ + conj(α)·B·Aᴴ + β·C, for op(A) and op(B). */
function syr2k<A extends FloatArray, T extends Scalar>(
  precision: Precision<A, T>,
  symmetry: Symmetry,
) {
  return (
    uplo: Uplo,
    trans: Transpose,
    n: number,
    k: number,
    alpha: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
    beta: T,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    collective(precision, symmetry === 'hermitian' ? 'her2k' : 'syr2k', desca, (check) => {
      const stored = check.option('uplo', uplo, 'UL');
      const operation = updateOperation(check, symmetry, trans);
      check.size('n', n);
      check.size('k', k);
      check.scalar('alpha', alpha);
      const left = operand(check, operation, 'a', a, n, k, ia, ja, desca);
      const right = operand(check, operation, 'b', b, n, k, ib, jb, descb);
      check[symmetry === 'hermitian' ? 'real' : 'scalar']('beta', beta as number);
      const result = asLower(stored, symmetry, check.distributed('c', c, n, n, ic, jc, descc));
      return () => addSymmetricRank2K(symmetry, alpha, left, right, beta, result);
    });
}
export const pssyr2k = /* @__PURE__ */ syr2k(S, 'symmetric');
export const pdsyr2k = /* @__PURE__ */ syr2k(D, 'symmetric');
export const pcsyr2k = /* @__PURE__ */ syr2k(C, 'symmetric');
export const pzsyr2k = /* @__PURE__ */ syr2k(Z, 'symmetric');
export const pcher2k = /* @__PURE__ */ syr2k(C, 'hermitian');
export const pzher2k = /* @__PURE__ */ syr2k(Z, 'hermitian');

/** B ← α·op(A)·B (`p?trmm`) or α·op(A)⁻¹·B (`p?trsm`) for a triangular A, or the same from the right. */
function triangular<A extends FloatArray, T extends Scalar>(
  precision: Precision<A, T>,
  family: 'trmm' | 'trsm',
) {
  const apply = family === 'trmm' ? multiplyTriangular : solveTriangular;
  return (
    side: Side,
    uplo: Uplo,
    transa: Transpose,
    diag: Diag,
    m: number,
    n: number,
    alpha: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
  ): Promise<void> =>
    collective(precision, family, desca, (check) => {
      const isLeft = check.option('side', side, 'LR') === 'L';
      const isUpper = check.option('uplo', uplo, 'UL') === 'U';
      const operation = check.option('transa', transa, 'NTC');
      const isUnit = check.option('diag', diag, 'NU') === 'U';
      check.size('m', m);
      check.size('n', n);
      check.scalar('alpha', alpha);
      const order = isLeft ? m : n;
      const t = new DistributedTriangle(
        check.distributed('a', a, order, order, ia, ja, desca),
        isUpper,
        isUnit,
      ).operated(operation);
      const result = check.distributed('b', b, m, n, ib, jb, descb);
      return () =>
        isLeft ? apply(t, result, alpha) : apply(t.transpose(), result.transpose(), alpha);
    });
}
export const pstrmm = /* @__PURE__ */ triangular(S, 'trmm');
export const pdtrmm = /* @__PURE__ */ triangular(D, 'trmm');
export const pctrmm = /* @__PURE__ */ triangular(C, 'trmm');
export const pztrmm = /* @__PURE__ */ triangular(Z, 'trmm');
export const pstrsm = /* @__PURE__ */ triangular(S, 'trsm');
export const pdtrsm = /* @__PURE__ */ triangular(D, 'trsm');
export const pctrsm = /* @__PURE__ */ triangular(C, 'trsm');
export const pztrsm = /* @__PURE__ */ triangular(Z, 'trsm');

/** C ← α·op(A) + β·C. */
function geadd<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return (
    trans: Transpose,
    m: number,
    n: number,
    alpha: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    beta: T,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    collective(precision, 'geadd', desca, (check) => {
      const operation = check.option('trans', trans, 'NTC');
      check.size('m', m);
      check.size('n', n);
      check.scalar('alpha', alpha);
      const term = operand(check, operation, 'a', a, m, n, ia, ja, desca);
      check.scalar('beta', beta);
      const result = check.distributed('c', c, m, n, ic, jc, descc);
      return () => addScaled(alpha, term, beta, result);
    });
}
export const psgeadd = /* @__PURE__ */ geadd(S);
export const pdgeadd = /* @__PURE__ */ geadd(D);
export const pcgeadd = /* @__PURE__ */ geadd(C);
export const pzgeadd = /* @__PURE__ */ geadd(Z);

/** C ← α·op(A) + β·C in the upper or lower trapezoid of C. */
function tradd<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return (
    uplo: Uplo,
    trans: Transpose,
    m: number,
    n: number,
    alpha: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    beta: T,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    collective(precision, 'tradd', desca, (check) => {
      const band = check.option('uplo', uplo, 'UL') === 'U' ? UPPER : LOWER;
      const operation = check.option('trans', trans, 'NTC');
      check.size('m', m);
      check.size('n', n);
      check.scalar('alpha', alpha);
      const term = operand(check, operation, 'a', a, m, n, ia, ja, desca);
      check.scalar('beta', beta);
      const result = check.distributed('c', c, m, n, ic, jc, descc);
      return () => addScaled(alpha, term, beta, result, band);
    });
}
export const pstradd = /* @__PURE__ */ tradd(S);
export const pdtradd = /* @__PURE__ */ tradd(D);
export const pctradd = /* @__PURE__ */ tradd(C);
export const pztradd = /* @__PURE__ */ tradd(Z);

/** C ← α·Aᵀ + β·C, or in `p?tranc` α·Aᴴ + β·C, where C is m×n. */
function tran<A extends FloatArray, T extends Scalar>(
  precision: Precision<A, T>,
  family: 'tran' | 'tranu' | 'tranc',
) {
  const operation = family === 'tranc' ? 'C' : 'T';
  return (
    m: number,
    n: number,
    alpha: T,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    beta: T,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<void> =>
    collective(precision, family, desca, (check) => {
      check.size('m', m);
      check.size('n', n);
      check.scalar('alpha', alpha);
      const term = operand(check, operation, 'a', a, m, n, ia, ja, desca);
      check.scalar('beta', beta);
      const result = check.distributed('c', c, m, n, ic, jc, descc);
      return () => addScaled(alpha, term, beta, result);
    });
}
export const pstran = /* @__PURE__ */ tran(S, 'tran');
export const pdtran = /* @__PURE__ */ tran(D, 'tran');
export const pctranu = /* @__PURE__ */ tran(C, 'tranu');
export const pztranu = /* @__PURE__ */ tran(Z, 'tranu');
export const pctranc = /* @__PURE__ */ tran(C, 'tranc');
export const pztranc = /* @__PURE__ */ tran(Z, 'tranc');
