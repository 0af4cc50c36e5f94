/** Matrix polynomials in about 2·√degree products (Paterson and Stockmeyer, 1973). */
import { addScaled, multiply } from '@mathkern/blas/internal';
import type { Scalar } from '@mathkern/core/internal';
import { type Matrix, toList, toMatrix } from '../../matrix/matrix.js';
import { checkResult, readSquare, readVector } from '../../operands.js';
import type { ElementOf, MatrixLike, Promoted, VectorLike } from '../../types.js';
import { inPrecision, type MatrixView, zeroView } from '../../views.js';
import { precisionOfAll, product, shiftDiagonal } from '../blocks.js';

/** The cheapest highest power to form for `count` polynomials of a degree, and the products in all. */
export function polynomialPlan(
  degree: number,
  count: number,
): { stride: number; products: number } {
  let best = { stride: 1, products: count * Math.max(degree - 1, 0) };
  for (let stride = 2; stride <= degree; stride++) {
    const products = stride - 1 + count * (Math.ceil(degree / stride) - 1);
    if (products < best.products) best = { stride, products };
  }
  return best;
}

/** Polynomials of one degree, by ascending coefficients. They share the powers of A. */
export function evaluatePolynomials(
  polynomials: readonly (readonly Scalar[])[],
  a: MatrixView,
): MatrixView[] {
  const degree = polynomials[0].length - 1;
  const { stride } = polynomialPlan(degree, polynomials.length);
  const powers = [a];
  while (powers.length < stride) powers.push(product(powers[powers.length - 1], a));

  // Horner's rule in A^stride, whose coefficients are short polynomials. The top one has a term more.
  return polynomials.map((coefficients) => {
    let value: MatrixView | null = null;
    const top = Math.max(Math.ceil(degree / stride) - 1, 0) * stride;
    for (let first = top; first >= 0; first -= stride) {
      const next = shiftDiagonal(zeroView(a.precision, a.rows, a.rows), coefficients[first] ?? 0);
      const terms = first === top ? degree - top : stride - 1;
      for (let k = 1; k <= terms; k++) addScaled(coefficients[first + k], powers[k - 1], next);
      if (value) multiply(1, value, powers[stride - 1], 1, next);
      value = next;
    }
    return value as MatrixView;
  });
}

/** c₀·I + c₁·A + c₂·A² + …, with the constant coefficient first. */
export function matrixPolynomial<C extends VectorLike, A extends MatrixLike>(
  coefficients: C,
  a: A,
): Matrix<Promoted<ElementOf<C>, ElementOf<A>>> {
  const routine = 'matrixPolynomial';
  const list = readVector(routine, 'coefficients', coefficients);
  const view = readSquare(routine, 'a', a);
  const precision = list.precision.isComplex ? precisionOfAll(list, view) : view.precision;
  const [value] = evaluatePolynomials([toList(list.column(0))], inPrecision(view, precision));
  return toMatrix(checkResult(routine, value));
}
