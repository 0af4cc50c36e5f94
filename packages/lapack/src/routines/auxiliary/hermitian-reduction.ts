import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  staged,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { reduceDefiniteUnblocked } from '../../symmetric-eigen/definite.js';
import { tridiagonalizePanel, tridiagonalizeUnblocked } from '../../symmetric-eigen/reduction.js';
import { fullStandardForm } from '../symmetric-eigen/definite-arguments.js';
import { fullReduction, inOrderOf } from '../symmetric-eigen/reduction.js';

/** `?sytrd` without blocking. */
function sytd2<A extends FloatArray>(precision: Precision<A>) {
  return fullReduction(precision, 'td2', tridiagonalizeUnblocked);
}
export const ssytd2 = /* @__PURE__ */ sytd2(S);
export const dsytd2 = /* @__PURE__ */ sytd2(D);
export const chetd2 = /* @__PURE__ */ sytd2(C);
export const zhetd2 = /* @__PURE__ */ sytd2(Z);

/** `?sygst` without blocking. */
function sygs2<A extends FloatArray>(precision: Precision<A>) {
  return fullStandardForm(precision, 'gs2', reduceDefiniteUnblocked);
}
export const ssygs2 = /* @__PURE__ */ sygs2(S);
export const dsygs2 = /* @__PURE__ */ sygs2(D);
export const chegs2 = /* @__PURE__ */ sygs2(C);
export const zhegs2 = /* @__PURE__ */ sygs2(Z);

/**
 * Reduces the first (`uplo` = 'L') or last ('U') `nb` columns of a symmetric or Hermitian A to
 * tridiagonal form. With the reflectors V and the n×nb matrix W, A − V·Wᴴ − W·Vᴴ updates the rest.
 */
function latrd<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'latrd');
  return (
    uplo: Uplo,
    n: number,
    nb: number,
    a: A,
    lda: number,
    e: A,
    tau: A,
    w: A,
    ldw: number,
  ): void => {
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.integer('nb', nb, 0, n);
    const count = triangle === 'U' ? n - 1 : Math.min(nb, n - 1);
    const operands = [
      check.matrix('a', a, n, n, lda),
      check.reals.vector('e', e, count),
      check.vector('tau', tau, count),
      check.matrix('w', w, n, nb, ldw),
    ] as const;
    staged([], operands, (matrix, beside, factors, update) =>
      tridiagonalizePanel(
        inOrderOf(triangle, matrix),
        inOrderOf(triangle, beside),
        inOrderOf(triangle, factors),
        inOrderOf(triangle, update),
      ),
    );
  };
}
export const slatrd = /* @__PURE__ */ latrd(S);
export const dlatrd = /* @__PURE__ */ latrd(D);
export const clatrd = /* @__PURE__ */ latrd(C);
export const zlatrd = /* @__PURE__ */ latrd(Z);
