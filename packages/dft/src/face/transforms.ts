/** Transforms with NumPy's conventions. They return a new array and leave their input alone. */
import type { FloatArray } from '@mathkern/core/internal';
import {
  checkComplex,
  checkedShape,
  checkerFor,
  checkOptions,
  floats,
  MAX_LENGTH,
  type Norm,
  type ResultOf,
  type Signal,
} from './arguments.js';
import { Plan } from './plan.js';

export interface FftOptions {
  /** The length of the signal. The input is cut or padded with zeros to fit. */
  n?: number;
  /** Default: `'backward'`, so that the inverse is divided by n. */
  norm?: Norm;
}

export interface FftnOptions {
  /** The axes to transform; negative ones count from the last. Default: all. */
  axes?: ArrayLike<number>;
  norm?: Norm;
}

type Way = 'forward' | 'inverse';

const inputLength = (plan: Plan, way: Way): number =>
  way === 'forward' ? plan.signalLength : plan.spectrumLength;

export function resized(x: FloatArray, length: number): FloatArray {
  if (x.length >= length) return x;
  const longer = new (x.constructor as Float64ArrayConstructor)(length);
  longer.set(x);
  return longer;
}

function inOneDimension(routine: string, isReal: boolean, way: Way) {
  return <X extends Signal>(x: X, options: number | FftOptions = {}): ResultOf<X> => {
    const check = checkerFor(routine, x);
    const data = floats(check, 'x', x);
    const takesReals = isReal && way === 'forward';
    if (!takesReals) checkComplex(check, 'x', data);
    const given = typeof options === 'number' ? { n: options } : options;
    checkOptions(check, given, ['n', 'norm']);
    const { n = takesReals ? data.length : isReal ? data.length - 2 : data.length / 2, norm } =
      given;
    check.integer('n', n, 1, MAX_LENGTH);
    const plan = new Plan(check, [n], isReal, undefined, norm);
    return plan[way](resized(data, inputLength(plan, way))) as ResultOf<X>;
  };
}

function inManyDimensions(routine: string, isReal: boolean, way: Way) {
  return <X extends Signal>(
    x: X,
    shape: ArrayLike<number>,
    options: FftnOptions = {},
  ): ResultOf<X> => {
    const check = checkerFor(routine, x);
    const data = floats(check, 'x', x);
    const lengths = checkedShape(check, shape);
    checkOptions(check, options, ['axes', 'norm']);
    const plan = new Plan(check, lengths, isReal, options.axes, options.norm);
    if (data.length !== inputLength(plan, way))
      check.fail('x.length', `${inputLength(plan, way)} for the shape [${lengths}]`, data.length);
    return plan[way](data) as ResultOf<X>;
  };
}

/** Xₖ = Σ xⱼ·exp(−2πi·jk/n), of interleaved complex numbers. The second argument may be just n. */
export const fft = /* @__PURE__ */ inOneDimension('fft', false, 'forward');

/** The inverse of `fft`. */
export const ifft = /* @__PURE__ */ inOneDimension('ifft', false, 'inverse');

/** The terms 0 to ⌊n/2⌋ of the transform of n reals, interleaved. */
export const rfft = /* @__PURE__ */ inOneDimension('rfft', true, 'forward');

/** The inverse of `rfft`. The spectrum does not say whether n was odd: without `n`, it counts as even. */
export const irfft = /* @__PURE__ */ inOneDimension('irfft', true, 'inverse');

/** The transform of a row-major array of interleaved complex numbers. */
export const fftn = /* @__PURE__ */ inManyDimensions('fftn', false, 'forward');

/** The inverse of `fftn`. */
export const ifftn = /* @__PURE__ */ inManyDimensions('ifftn', false, 'inverse');

/** The transform of a row-major array of reals. The last of the axes keeps ⌊n/2⌋ + 1 terms. */
export const rfftn = /* @__PURE__ */ inManyDimensions('rfftn', true, 'forward');

/** The inverse of `rfftn`. `shape` is that of the real result. */
export const irfftn = /* @__PURE__ */ inManyDimensions('irfftn', true, 'inverse');
