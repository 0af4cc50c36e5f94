import { Checker, complexOf, D } from '@mathkern/core/internal';
import { copyGrid, Grid, type Span, sizeOf, span } from '../grid.js';
import {
  checkComplex,
  checkedAxes,
  checkedShape,
  checkerFor,
  checkOptions,
  floats,
  type ResultOf,
  type Signal,
} from './arguments.js';

function checkSampling(routine: string, n: number, spacing: number): void {
  const check = new Checker(routine, D);
  check.integer('n', n, 1);
  if (!Number.isFinite(spacing) || spacing === 0)
    check.fail('spacing', 'a finite number other than 0', spacing);
}

/** The frequency of each term of `fft`, for samples `spacing` apart: 0, 1, …, −2, −1, over n·spacing. */
export function fftfreq(n: number, spacing = 1): Float64Array {
  checkSampling('fftfreq', n, spacing);
  return Float64Array.from({ length: n }, (_, k) => (2 * k < n ? k : k - n) / (n * spacing));
}

/** The frequency of each term of `rfft`, for n samples `spacing` apart. */
export function rfftfreq(n: number, spacing = 1): Float64Array {
  checkSampling('rfftfreq', n, spacing);
  return Float64Array.from({ length: Math.floor(n / 2) + 1 }, (_, k) => k / (n * spacing));
}

export interface ShiftOptions {
  /** Set this for interleaved complex numbers, such as the result of `fft`. */
  complex?: boolean;
  /** Of a row-major array. Default: one dimension. */
  shape?: ArrayLike<number>;
  /** Default: all. */
  axes?: ArrayLike<number>;
}

function shifter(routine: string, half: (n: number) => number) {
  return <X extends Signal>(x: X, options: ShiftOptions = {}): ResultOf<X> => {
    const check = checkerFor(routine, x);
    const data = floats(check, 'x', x);
    checkOptions(check, options, ['complex', 'shape', 'axes']);
    const { complex = false } = options;
    check.boolean('complex', complex);
    if (complex) checkComplex(check, 'x', data);
    const precision = complex ? complexOf(check.precision) : check.precision;
    const shape = options.shape
      ? checkedShape(check, options.shape)
      : [data.length / precision.parts];
    if (data.length !== sizeOf(shape) * precision.parts)
      check.fail(
        'x.length',
        `${sizeOf(shape) * precision.parts} for the shape [${shape}]`,
        data.length,
      );
    const axes = checkedAxes(check, shape.length, options.axes);
    const result = new precision.ArrayType(data.length);
    const [source, target] = [
      new Grid(precision, data, 0, shape),
      new Grid(precision, result, 0, shape),
    ];

    const move = (from: Span[], to: Span[]): void => {
      const axis = from.length;
      if (axis === shape.length) {
        copyGrid(source.select(from), target.select(to));
        return;
      }
      const n = shape[axis];
      const shift = axes.includes(axis) ? half(n / 2) : 0;
      move([...from, span(0, n - shift)], [...to, span(shift, n - shift)]);
      if (shift > 0) move([...from, span(n - shift, shift)], [...to, span(0, shift)]);
    };
    move([], []);
    return result as ResultOf<X>;
  };
}

/** Moves the zero frequency to the middle. Pass `{ complex: true }` for a spectrum from `fft`. */
export const fftshift = /* @__PURE__ */ shifter('fftshift', Math.floor);

/** The inverse of `fftshift`. */
export const ifftshift = /* @__PURE__ */ shifter('ifftshift', Math.ceil);
