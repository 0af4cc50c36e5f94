/** The mathematical routines. Each takes the first n elements, and works in place too. */
import { D, S } from '@mathkern/core/internal';
import * as errorFunctions from '../generated/error-functions.js';
import * as exponentials from '../generated/exponentials.js';
import * as inverseTrigonometric from '../generated/inverse-trigonometric.js';
import * as logarithms from '../generated/logarithms.js';
import * as powers from '../generated/powers.js';
import * as trigonometric from '../generated/trigonometric.js';
import { binary, unary, withScalar, withTwoResults } from './signatures.js';

/** y = 1/a. */
export const vsInv = /* @__PURE__ */ unary(S, 'Inv', powers.inv);
/** y = 1/a. */
export const vdInv = /* @__PURE__ */ unary(D, 'Inv', powers.inv);

/** y = a/b. */
export const vsDiv = /* @__PURE__ */ binary(S, 'Div', powers.div);
/** y = a/b. */
export const vdDiv = /* @__PURE__ */ binary(D, 'Div', powers.div);

/** y = √a. */
export const vsSqrt = /* @__PURE__ */ unary(S, 'Sqrt', powers.sqrt);
/** y = √a. */
export const vdSqrt = /* @__PURE__ */ unary(D, 'Sqrt', powers.sqrt);

/** y = 1/√a. */
export const vsInvSqrt = /* @__PURE__ */ unary(S, 'InvSqrt', powers.invsqrt);
/** y = 1/√a. */
export const vdInvSqrt = /* @__PURE__ */ unary(D, 'InvSqrt', powers.invsqrt);

/** y = ∛a. */
export const vsCbrt = /* @__PURE__ */ unary(S, 'Cbrt', powers.cbrt);
/** y = ∛a. */
export const vdCbrt = /* @__PURE__ */ unary(D, 'Cbrt', powers.cbrt);

/** y = 1/∛a. */
export const vsInvCbrt = /* @__PURE__ */ unary(S, 'InvCbrt', powers.invcbrt);
/** y = 1/∛a. */
export const vdInvCbrt = /* @__PURE__ */ unary(D, 'InvCbrt', powers.invcbrt);

/** y = a to the power b. */
export const vsPow = /* @__PURE__ */ binary(S, 'Pow', powers.pow);
/** y = a to the power b. */
export const vdPow = /* @__PURE__ */ binary(D, 'Pow', powers.pow);

/** y = a to the power of the one number b. */
export const vsPowx = /* @__PURE__ */ withScalar(S, 'Powx', powers.pow);
/** y = a to the power of the one number b. */
export const vdPowx = /* @__PURE__ */ withScalar(D, 'Powx', powers.pow);

/** y = e to the power a. */
export const vsExp = /* @__PURE__ */ unary(S, 'Exp', exponentials.exp);
/** y = e to the power a. */
export const vdExp = /* @__PURE__ */ unary(D, 'Exp', exponentials.exp);

/** y = exp(a) − 1, accurate near 0. */
export const vsExpm1 = /* @__PURE__ */ unary(S, 'Expm1', exponentials.expm1);
/** y = exp(a) − 1, accurate near 0. */
export const vdExpm1 = /* @__PURE__ */ unary(D, 'Expm1', exponentials.expm1);

/** y = sinh a. */
export const vsSinh = /* @__PURE__ */ unary(S, 'Sinh', exponentials.sinh);
/** y = sinh a. */
export const vdSinh = /* @__PURE__ */ unary(D, 'Sinh', exponentials.sinh);

/** y = cosh a. */
export const vsCosh = /* @__PURE__ */ unary(S, 'Cosh', exponentials.cosh);
/** y = cosh a. */
export const vdCosh = /* @__PURE__ */ unary(D, 'Cosh', exponentials.cosh);

/** y = tanh a. */
export const vsTanh = /* @__PURE__ */ unary(S, 'Tanh', exponentials.tanh);
/** y = tanh a. */
export const vdTanh = /* @__PURE__ */ unary(D, 'Tanh', exponentials.tanh);

/** y = ln a. */
export const vsLn = /* @__PURE__ */ unary(S, 'Ln', logarithms.ln);
/** y = ln a. */
export const vdLn = /* @__PURE__ */ unary(D, 'Ln', logarithms.ln);

/** y = log₁₀ a. */
export const vsLog10 = /* @__PURE__ */ unary(S, 'Log10', logarithms.log10);
/** y = log₁₀ a. */
export const vdLog10 = /* @__PURE__ */ unary(D, 'Log10', logarithms.log10);

/** y = ln(1 + a), accurate near 0. */
export const vsLog1p = /* @__PURE__ */ unary(S, 'Log1p', logarithms.log1p);
/** y = ln(1 + a), accurate near 0. */
export const vdLog1p = /* @__PURE__ */ unary(D, 'Log1p', logarithms.log1p);

/** y = asinh a. */
export const vsAsinh = /* @__PURE__ */ unary(S, 'Asinh', logarithms.asinh);
/** y = asinh a. */
export const vdAsinh = /* @__PURE__ */ unary(D, 'Asinh', logarithms.asinh);

/** y = acosh a. */
export const vsAcosh = /* @__PURE__ */ unary(S, 'Acosh', logarithms.acosh);
/** y = acosh a. */
export const vdAcosh = /* @__PURE__ */ unary(D, 'Acosh', logarithms.acosh);

/** y = atanh a. */
export const vsAtanh = /* @__PURE__ */ unary(S, 'Atanh', logarithms.atanh);
/** y = atanh a. */
export const vdAtanh = /* @__PURE__ */ unary(D, 'Atanh', logarithms.atanh);

/** y = sin a. */
export const vsSin = /* @__PURE__ */ unary(S, 'Sin', trigonometric.sin);
/** y = sin a. */
export const vdSin = /* @__PURE__ */ unary(D, 'Sin', trigonometric.sin);

/** y = cos a. */
export const vsCos = /* @__PURE__ */ unary(S, 'Cos', trigonometric.cos);
/** y = cos a. */
export const vdCos = /* @__PURE__ */ unary(D, 'Cos', trigonometric.cos);

/** y = sin a and z = cos a. */
export const vsSinCos = /* @__PURE__ */ withTwoResults(S, 'SinCos', trigonometric.sincos);
/** y = sin a and z = cos a. */
export const vdSinCos = /* @__PURE__ */ withTwoResults(D, 'SinCos', trigonometric.sincos);

/** y = tan a. */
export const vsTan = /* @__PURE__ */ unary(S, 'Tan', trigonometric.tan);
/** y = tan a. */
export const vdTan = /* @__PURE__ */ unary(D, 'Tan', trigonometric.tan);

/** y = asin a. */
export const vsAsin = /* @__PURE__ */ unary(S, 'Asin', inverseTrigonometric.asin);
/** y = asin a. */
export const vdAsin = /* @__PURE__ */ unary(D, 'Asin', inverseTrigonometric.asin);

/** y = acos a. */
export const vsAcos = /* @__PURE__ */ unary(S, 'Acos', inverseTrigonometric.acos);
/** y = acos a. */
export const vdAcos = /* @__PURE__ */ unary(D, 'Acos', inverseTrigonometric.acos);

/** y = atan a. */
export const vsAtan = /* @__PURE__ */ unary(S, 'Atan', inverseTrigonometric.atan);
/** y = atan a. */
export const vdAtan = /* @__PURE__ */ unary(D, 'Atan', inverseTrigonometric.atan);

/** y = atan(a/b), in the quadrant of the point (b, a). */
export const vsAtan2 = /* @__PURE__ */ binary(S, 'Atan2', inverseTrigonometric.atan2);
/** y = atan(a/b), in the quadrant of the point (b, a). */
export const vdAtan2 = /* @__PURE__ */ binary(D, 'Atan2', inverseTrigonometric.atan2);

/** y = erf a. */
export const vsErf = /* @__PURE__ */ unary(S, 'Erf', errorFunctions.erf);
/** y = erf a. */
export const vdErf = /* @__PURE__ */ unary(D, 'Erf', errorFunctions.erf);

/** y = 1 − erf a, accurate in the tail. */
export const vsErfc = /* @__PURE__ */ unary(S, 'Erfc', errorFunctions.erfc);
/** y = 1 − erf a, accurate in the tail. */
export const vdErfc = /* @__PURE__ */ unary(D, 'Erfc', errorFunctions.erfc);

/** y = the inverse of erf at a. */
export const vsErfInv = /* @__PURE__ */ unary(S, 'ErfInv', errorFunctions.erfinv);
/** y = the inverse of erf at a. */
export const vdErfInv = /* @__PURE__ */ unary(D, 'ErfInv', errorFunctions.erfinv);

/** y = the standard normal quantile of a. */
export const vsCdfNormInv = /* @__PURE__ */ unary(S, 'CdfNormInv', errorFunctions.cdfnorminv);
/** y = the standard normal quantile of a. */
export const vdCdfNormInv = /* @__PURE__ */ unary(D, 'CdfNormInv', errorFunctions.cdfnorminv);
