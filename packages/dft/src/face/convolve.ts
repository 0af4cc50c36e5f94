import { type Checker, complexOf, type FloatArray, Vector } from '@mathkern/core/internal';
import { multiplyElements } from '../generated/pointwise.js';
import { fastLength } from '../transform/smooth.js';
import {
  checkChoice,
  checkComplex,
  checkerFor,
  checkOptions,
  floats,
  type Signal,
} from './arguments.js';
import { Plan } from './plan.js';
import { resized } from './transforms.js';

export interface ConvolveOptions {
  /** For lengths m ≥ n: all m + n − 1 terms (the default), the middle m, or the m − n + 1 that need no padding. */
  mode?: 'full' | 'same' | 'valid';
  /** Whether both inputs, and the result, are interleaved complex numbers. */
  complex?: boolean;
}

/** Up to this length of the shorter input, direct sums are as fast, and exact on small integers. */
const MOST_DIRECT = 16;

function directly(long: FloatArray, short: FloatArray, parts: number): Float64Array {
  const sums = new Float64Array(long.length + short.length - parts);
  for (let j = 0; j < short.length; j += parts) {
    for (let i = 0; i < long.length; i += parts) {
      sums[i + j] += long[i] * short[j];
      if (parts === 1) continue;
      sums[i + j] -= long[i + 1] * short[j + 1];
      sums[i + j + 1] += long[i] * short[j + 1] + long[i + 1] * short[j];
    }
  }
  return sums;
}

function byTransform(check: Checker, a: FloatArray, b: FloatArray, parts: number): FloatArray {
  const plan = new Plan(check, [fastLength((a.length + b.length) / parts - 1)], parts === 1);
  const [x, y] = [a, b].map((signal) =>
    Vector.of(complexOf(check.precision), plan.forward(resized(signal, plan.signalLength))),
  );
  multiplyElements(1, x, y, x);
  return plan.inverse(x.data as FloatArray);
}

/**
 * The linear convolution, as NumPy's `convolve`. Long inputs go through the FFT: then the error of
 * each term is relative to the largest, and a NaN or an infinity anywhere spoils all terms.
 */
export function convolve(a: Float32Array, b: Float32Array, options?: ConvolveOptions): Float32Array;
export function convolve(a: Signal, b: Signal, options?: ConvolveOptions): Float64Array;
export function convolve(a: Signal, b: Signal, options: ConvolveOptions = {}): FloatArray {
  const check = checkerFor('convolve', checkerFor('convolve', a).precision.letter === 's' ? b : a);
  checkOptions(check, options, ['mode', 'complex']);
  const { mode = 'full', complex = false } = options;
  const inputs = Object.entries({ a, b }).map(([name, signal]) => {
    const data = floats(check, name, signal);
    check.integer(`${name}.length`, data.length, 1);
    if (complex) checkComplex(check, name, data);
    return data;
  });
  checkChoice(check, 'mode', mode, ['full', 'same', 'valid']);
  check.boolean('complex', complex);

  const parts = complex ? 2 : 1;
  const [long, short] = inputs.sort((x, y) => y.length - x.length);
  const [m, n] = [long.length / parts, short.length / parts];
  const full =
    n <= MOST_DIRECT ? directly(long, short, parts) : byTransform(check, long, short, parts);
  const [first, count] = {
    full: [0, m + n - 1],
    same: [Math.floor((n - 1) / 2), m],
    valid: [n - 1, m - n + 1],
  }[mode];
  const result = new check.precision.ArrayType(count * parts) as FloatArray;
  result.set(full.subarray(first * parts, (first + count) * parts));
  return result;
}
