/** Inner steps of the routines for linear equations. */
import { multiplyBandVector, operate, type Symmetry } from '@mathkern/blas/internal';
import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  type Transpose,
  type Uplo,
  withScratch,
  Z,
} from '@mathkern/core/internal';
import { TRIDIAGONAL, tridiagonalAsBand } from '../../storage/tridiagonal.js';
import { gramOfLower } from '../../triangular/inverse.js';
import { checkTridiagonal } from '../linear/diagonals.js';
import { checkIndefinite } from '../linear/indefinite-storage.js';
import { fullTriangle, updateAsLower } from '../linear/operands.js';
import type { Info } from '../results.js';

export interface PartialFactorization extends Info {
  /** The number of columns factored. */
  kb: number;
}

/**
 * Does `kb` = nb − 1 or nb columns, or all if n ≤ nb, of `?sytrf` or `?hetrf`, and updates the rest of A.
 * They are the first columns for `'L'` and the last for `'U'`. The workspace `w` is not used.
 */
function lasyf<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (
    uplo: Uplo,
    n: number,
    nb: number,
    a: A,
    lda: number,
    ipiv: Int32Array,
    _w: A | null,
    ldw: number,
  ): PartialFactorization => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.integer('nb', nb, Math.min(n, 2));
    const stored = checkIndefinite(
      check,
      symmetry,
      fullTriangle(check, 'a', a, half, n, lda),
      ipiv,
    );
    check.integer('ldw', ldw, 1);
    return stored.factorPanel(nb);
  };
}
export const slasyf = /* @__PURE__ */ lasyf(S, 'lasyf', 'symmetric');
export const dlasyf = /* @__PURE__ */ lasyf(D, 'lasyf', 'symmetric');
export const clasyf = /* @__PURE__ */ lasyf(C, 'lasyf', 'symmetric');
export const zlasyf = /* @__PURE__ */ lasyf(Z, 'lasyf', 'symmetric');
export const clahef = /* @__PURE__ */ lasyf(C, 'lahef', 'hermitian');
export const zlahef = /* @__PURE__ */ lasyf(Z, 'lahef', 'hermitian');

/** Overwrites the triangle U or L of A with that triangle of U·Uᴴ or Lᴴ·L. */
function lauum<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (uplo: Uplo, n: number, a: A, lda: number): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    updateAsLower(fullTriangle(check, 'a', a, half, n, lda), 'hermitian', gramOfLower);
    return { info: 0 };
  };
}
export const slauum = /* @__PURE__ */ lauum(S, 'lauum');
export const dlauum = /* @__PURE__ */ lauum(D, 'lauum');
export const clauum = /* @__PURE__ */ lauum(C, 'lauum');
export const zlauum = /* @__PURE__ */ lauum(Z, 'lauum');
export const slauu2 = /* @__PURE__ */ lauum(S, 'lauu2');
export const dlauu2 = /* @__PURE__ */ lauum(D, 'lauu2');
export const clauu2 = /* @__PURE__ */ lauum(C, 'lauu2');
export const zlauu2 = /* @__PURE__ */ lauum(Z, 'lauu2');

/** B ← α·op(A)·X + β·B for a tridiagonal A. An α other than ±1 counts as 0, and a β other than 0 or −1 as 1. */
function lagtm<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lagtm');
  return (
    trans: Transpose,
    n: number,
    nrhs: number,
    alpha: number,
    dl: A,
    d: A,
    du: A,
    x: A,
    ldx: number,
    beta: number,
    b: A,
    ldb: number,
  ): void => {
    const op = check.option('trans', trans, 'NTC');
    check.size('n', n);
    check.size('nrhs', nrhs);
    check.real('alpha', alpha);
    const { below, diagonal, above } = checkTridiagonal(check, n, dl, d, du);
    const source = check.matrix('x', x, n, nrhs, ldx);
    check.real('beta', beta);
    const target = check.matrix('b', b, n, nrhs, ldb);
    const [weight, keep] = [
      Math.abs(alpha) === 1 ? alpha : 0,
      beta === 0 || beta === -1 ? beta : 1,
    ];
    withScratch(() => {
      const matrix = operate(op, tridiagonalAsBand(below, diagonal, above));
      for (let j = 0; j < nrhs; j++)
        multiplyBandVector(weight, matrix, TRIDIAGONAL, source.column(j), keep, target.column(j));
    });
  };
}
export const slagtm = /* @__PURE__ */ lagtm(S);
export const dlagtm = /* @__PURE__ */ lagtm(D);
export const clagtm = /* @__PURE__ */ lagtm(C);
export const zlagtm = /* @__PURE__ */ lagtm(Z);
