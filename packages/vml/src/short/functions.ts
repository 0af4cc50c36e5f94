/** Functions of whole arrays. They fill and return `out`, which may be an argument, or a new array. */
import * as errorFunctions from '../generated/error-functions.js';
import * as exponentials from '../generated/exponentials.js';
import * as inverseTrigonometric from '../generated/inverse-trigonometric.js';
import * as logarithms from '../generated/logarithms.js';
import * as powers from '../generated/powers.js';
import * as trigonometric from '../generated/trigonometric.js';
import { binary, sineAndCosine, unary } from './signatures.js';

/** 1/x, for each element. */
export const inv = /* @__PURE__ */ unary('inv', powers.inv);

/** a/b, for each element. b may be one number. */
export const div = /* @__PURE__ */ binary('div', powers.div);

/** √x, for each element. */
export const sqrt = /* @__PURE__ */ unary('sqrt', powers.sqrt);

/** 1/√x, for each element. */
export const invsqrt = /* @__PURE__ */ unary('invsqrt', powers.invsqrt);

/** ∛x, for each element. */
export const cbrt = /* @__PURE__ */ unary('cbrt', powers.cbrt);

/** 1/∛x, for each element. */
export const invcbrt = /* @__PURE__ */ unary('invcbrt', powers.invcbrt);

/** a to the power b, for each element. b may be one number. */
export const pow = /* @__PURE__ */ binary('pow', powers.pow);

/** e to the power x, for each element. */
export const exp = /* @__PURE__ */ unary('exp', exponentials.exp);

/** exp(x) − 1, accurate near 0, for each element. */
export const expm1 = /* @__PURE__ */ unary('expm1', exponentials.expm1);

/** sinh x, for each element. */
export const sinh = /* @__PURE__ */ unary('sinh', exponentials.sinh);

/** cosh x, for each element. */
export const cosh = /* @__PURE__ */ unary('cosh', exponentials.cosh);

/** tanh x, for each element. */
export const tanh = /* @__PURE__ */ unary('tanh', exponentials.tanh);

/** ln x, for each element. */
export const ln = /* @__PURE__ */ unary('ln', logarithms.ln);

/** log₁₀ x, for each element. */
export const log10 = /* @__PURE__ */ unary('log10', logarithms.log10);

/** ln(1 + x), accurate near 0, for each element. */
export const log1p = /* @__PURE__ */ unary('log1p', logarithms.log1p);

/** asinh x, for each element. */
export const asinh = /* @__PURE__ */ unary('asinh', logarithms.asinh);

/** acosh x, for each element. */
export const acosh = /* @__PURE__ */ unary('acosh', logarithms.acosh);

/** atanh x, for each element. */
export const atanh = /* @__PURE__ */ unary('atanh', logarithms.atanh);

/** sin x, for each element. */
export const sin = /* @__PURE__ */ unary('sin', trigonometric.sin);

/** cos x, for each element. */
export const cos = /* @__PURE__ */ unary('cos', trigonometric.cos);

/** sin x and cos x, for little more than the cost of one. */
export const sincos = /* @__PURE__ */ sineAndCosine('sincos', trigonometric.sincos);

/** tan x, for each element. */
export const tan = /* @__PURE__ */ unary('tan', trigonometric.tan);

/** asin x, for each element. */
export const asin = /* @__PURE__ */ unary('asin', inverseTrigonometric.asin);

/** acos x, for each element. */
export const acos = /* @__PURE__ */ unary('acos', inverseTrigonometric.acos);

/** atan x, for each element. */
export const atan = /* @__PURE__ */ unary('atan', inverseTrigonometric.atan);

/** atan(a/b), in the quadrant of the point (b, a), for each element. b may be one number. */
export const atan2 = /* @__PURE__ */ binary('atan2', inverseTrigonometric.atan2);

/** erf x, for each element. */
export const erf = /* @__PURE__ */ unary('erf', errorFunctions.erf);

/** 1 − erf x, accurate in the tail, for each element. */
export const erfc = /* @__PURE__ */ unary('erfc', errorFunctions.erfc);

/** The inverse of erf at x, for each element. */
export const erfinv = /* @__PURE__ */ unary('erfinv', errorFunctions.erfinv);

/** The standard normal quantile of x, for each element. */
export const cdfnorminv = /* @__PURE__ */ unary('cdfnorminv', errorFunctions.cdfnorminv);
