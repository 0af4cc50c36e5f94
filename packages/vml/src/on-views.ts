/**
 * The functions on real vectors of one length and precision, with any strides. A result may be an
 * argument itself. They ignore the mode and the error handlers, and only return the status.
 */
import type { Vector } from '@mathkern/core/internal';
import { type Accuracy, constantVector, evaluate, type Kernels } from './evaluate.js';
import * as errorFunctions from './generated/error-functions.js';
import * as exponentials from './generated/exponentials.js';
import * as logarithms from './generated/logarithms.js';
import * as powers from './generated/powers.js';
import * as trigonometric from './generated/trigonometric.js';

const unary =
  (kernels: Kernels) =>
  (x: Vector, y: Vector, accuracy: Accuracy = 'high'): number =>
    evaluate(kernels, accuracy, [x], [y]);

export const vectorCdfNormInv = /* @__PURE__ */ unary(errorFunctions.cdfnorminv);
export const vectorCos = /* @__PURE__ */ unary(trigonometric.cos);
export const vectorExp = /* @__PURE__ */ unary(exponentials.exp);
export const vectorExpm1 = /* @__PURE__ */ unary(exponentials.expm1);
export const vectorLn = /* @__PURE__ */ unary(logarithms.ln);
export const vectorLog1p = /* @__PURE__ */ unary(logarithms.log1p);
export const vectorSin = /* @__PURE__ */ unary(trigonometric.sin);
export const vectorSqrt = /* @__PURE__ */ unary(powers.sqrt);
export const vectorTan = /* @__PURE__ */ unary(trigonometric.tan);

export function vectorSinCos(
  x: Vector,
  sine: Vector,
  cosine: Vector,
  accuracy: Accuracy = 'high',
): number {
  return evaluate(trigonometric.sincos, accuracy, [x], [sine, cosine]);
}

export function vectorPow(
  base: Vector,
  exponent: Vector | number,
  y: Vector,
  accuracy: Accuracy = 'high',
): number {
  const b = typeof exponent === 'number' ? constantVector(base, exponent) : exponent;
  return evaluate(powers.pow, accuracy, [base, b], [y]);
}
