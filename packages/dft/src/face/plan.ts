import { Checker, complexOf, D, type FloatArray, type Precision, S } from '@mathkern/core/internal';
import { Grid, sizeOf, tightStrides } from '../grid.js';
import {
  type GridTransform,
  gridTransform,
  halfSpectrumShape,
} from '../transform/grid-transform.js';
import { checkChoice, checkedAxes, checkedShape, checkOptions, type Norm } from './arguments.js';

export interface PlanOptions {
  /** Default: `'double'`, on `Float64Array`. */
  precision?: 'single' | 'double';
  /** Whether the signal is real. Its spectrum then has ⌊n/2⌋ + 1 terms along the last of the axes. */
  real?: boolean;
  /** The axes to transform; the others are batches. Default: all. */
  axes?: ArrayLike<number>;
  norm?: Norm;
}

/** A transform of one shape that keeps its tables. Given an output, a call allocates no array. */
export interface FftPlan<A extends FloatArray = FloatArray> {
  /** The lengths of the arrays that hold the signal and the spectrum. */
  readonly signalLength: number;
  readonly spectrumLength: number;
  /** The output may be the input, or share memory with it. */
  forward(signal: A, spectrum?: A): A;
  inverse(spectrum: A, signal?: A): A;
}

export class Plan implements FftPlan {
  readonly signalLength: number;
  readonly spectrumLength: number;
  private readonly transform: GridTransform;
  private readonly complex: Precision;
  private readonly signalPrecision: Precision;
  private readonly spectrumShape: number[];
  private readonly strides: [signal: number[], spectrum: number[]];
  private readonly scales: [forward: number, inverse: number];

  constructor(
    private readonly check: Checker,
    private readonly shape: number[],
    isReal: boolean,
    givenAxes?: ArrayLike<number>,
    norm: Norm = 'backward',
  ) {
    const axes = checkedAxes(check, shape.length, givenAxes);
    checkChoice(check, 'norm', norm, ['backward', 'forward', 'ortho']);
    check.integer('shape', sizeOf(shape), 1, 2 ** 30 - 1);
    this.complex = complexOf(check.precision);
    this.signalPrecision = isReal ? check.precision : this.complex;
    this.spectrumShape = isReal ? halfSpectrumShape(shape, axes[axes.length - 1]) : shape;
    this.strides = [tightStrides(shape), tightStrides(this.spectrumShape)];
    this.signalLength = sizeOf(shape) * this.signalPrecision.parts;
    this.spectrumLength = 2 * sizeOf(this.spectrumShape);
    const size = sizeOf(axes.map((axis) => shape[axis]));
    this.scales =
      norm === 'ortho'
        ? [1 / Math.sqrt(size), 1 / Math.sqrt(size)]
        : norm === 'forward'
          ? [1 / size, 1]
          : [1, 1 / size];
    this.transform = gridTransform(isReal, this.complex, shape, axes);
  }

  forward(signal: FloatArray, spectrum: FloatArray = this.create(this.spectrumLength)): FloatArray {
    this.transform.analyze(this.asSignal(signal), this.asSpectrum(spectrum), -1, this.scales[0]);
    return spectrum;
  }

  inverse(spectrum: FloatArray, signal: FloatArray = this.create(this.signalLength)): FloatArray {
    this.transform.synthesize(this.asSpectrum(spectrum), this.asSignal(signal), 1, this.scales[1]);
    return signal;
  }

  private create(length: number): FloatArray {
    return new this.complex.ArrayType(length) as FloatArray;
  }

  private asSignal(data: FloatArray): Grid {
    this.check.vector('signal', data, this.signalLength);
    return new Grid(this.signalPrecision, data, 0, this.shape, this.strides[0]);
  }

  private asSpectrum(data: FloatArray): Grid {
    this.check.vector('spectrum', data, this.spectrumLength);
    return new Grid(this.complex, data, 0, this.spectrumShape, this.strides[1]);
  }
}

/** A reusable transform for a length, or for the shape of a row-major array. */
export function planFft(
  shape: number | ArrayLike<number>,
  options: PlanOptions & { precision: 'single' },
): FftPlan<Float32Array>;
export function planFft(
  shape: number | ArrayLike<number>,
  options?: PlanOptions & { precision?: 'double' },
): FftPlan<Float64Array>;
export function planFft(shape: number | ArrayLike<number>, options?: PlanOptions): FftPlan;
export function planFft(shape: number | ArrayLike<number>, options: PlanOptions = {}): FftPlan {
  const check = new Checker('planFft', options?.precision === 'single' ? S : D);
  const lengths = checkedShape(check, shape);
  checkOptions(check, options, ['precision', 'real', 'axes', 'norm']);
  const { precision = 'double', real = false, axes, norm } = options;
  checkChoice(check, 'precision', precision, ['single', 'double']);
  check.boolean('real', real);
  return new Plan(check, lengths, real, axes, norm);
}
