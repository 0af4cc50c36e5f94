import { INT32, type NumericArray, type Precision, realOf } from '../precision.js';
import { complex, type Scalar } from '../scalar.js';
import { Matrix } from './matrix.js';

export type View = Vector | Matrix;

export function readElement({ data, precision, conjugated }: View, at: number): Scalar {
  if (!precision.isComplex) return data[at];
  return complex(data[2 * at], conjugated ? -data[2 * at + 1] : data[2 * at + 1]);
}

export function writeElement({ data, precision, conjugated }: View, at: number, x: Scalar): void {
  if (!precision.isComplex) {
    data[at] = typeof x === 'number' ? x : x.re;
  } else if (typeof x === 'number') {
    data[2 * at] = x;
    data[2 * at + 1] = 0;
  } else {
    data[2 * at] = x.re;
    data[2 * at + 1] = conjugated ? -x.im : x.im;
  }
}

/** Evenly spaced elements of an array. Offset and stride count elements, complex or real. */
export class Vector {
  readonly offset: number;
  readonly length: number;
  readonly stride: number;

  /** @param conjugated whether elements are read and written as their conjugates */
  constructor(
    readonly precision: Precision,
    readonly data: NumericArray,
    offset: number,
    length: number,
    stride: number,
    readonly conjugated = false,
  ) {
    // Truncating keeps these fields small integers for V8, even after a product like 0 · −1.
    this.offset = offset | 0;
    this.length = length | 0;
    this.stride = stride | 0;
  }

  /** The first `length` elements of an array, or all. */
  static of(
    precision: Precision,
    data: NumericArray,
    length = data.length / precision.parts,
  ): Vector {
    return new Vector(precision, data, 0, length, 1);
  }

  static integers(data: Int32Array, length = data.length): Vector {
    return new Vector(INT32, data, 0, length, 1);
  }

  /** Zeros in an array of their own. */
  static zeros(precision: Precision, length: number): Vector {
    return Vector.of(precision, new precision.ArrayType(length * precision.parts));
  }

  get size(): number {
    return this.length;
  }

  get(i: number): Scalar {
    return readElement(this, this.offset + i * this.stride);
  }

  /** The real part of an element. */
  real(i: number): number {
    return this.data[(this.offset + i * this.stride) * this.precision.parts];
  }

  set(i: number, value: Scalar): void {
    writeElement(this, this.offset + i * this.stride, value);
  }

  /** Elements [from, to). */
  slice(from: number, to: number = this.length): Vector {
    if (!(from >= 0 && from <= to && to <= this.length)) {
      throw new RangeError(`[${from}, ${to}) is no part of a vector of length ${this.length}`);
    }
    return this.with(this.offset + from * this.stride, to - from, this.stride);
  }

  reverse(): Vector {
    return this.with(this.offset + (this.length - 1) * this.stride, this.length, -this.stride);
  }

  conjugate(): Vector {
    const { precision, data, offset, length, stride, conjugated } = this;
    return precision.isComplex
      ? new Vector(precision, data, offset, length, stride, !conjugated)
      : this;
  }

  /** The stored real (0) or imaginary (1) parts, as a real vector. */
  part(part: 0 | 1): Vector {
    const { precision, data, offset, length, stride } = this;
    if (!precision.isComplex) return this;
    return new Vector(realOf(precision), data, 2 * offset + part, length, 2 * stride);
  }

  asColumn(): Matrix {
    return this.reshape(this.length, 1);
  }

  asRow(): Matrix {
    return this.asColumn().transpose();
  }

  /** The leading elements, column by column. */
  reshape(rows: number, cols: number): Matrix {
    if (rows * cols > this.length)
      throw new RangeError(`${this.length} elements are too few for ${rows}×${cols}`);
    const { precision, data, offset, stride, conjugated } = this;
    return new Matrix(precision, data, offset, rows, cols, stride, stride * rows, conjugated);
  }

  /** The storage of a contiguous vector, for loops that index it directly. */
  values(): NumericArray {
    if (this.stride !== 1 && this.length > 1) throw new RangeError('the vector is not contiguous');
    const { parts } = this.precision;
    return this.data.subarray(this.offset * parts, (this.offset + this.length) * parts);
  }

  private with(offset: number, length: number, stride: number): Vector {
    return new Vector(this.precision, this.data, offset, length, stride, this.conjugated);
  }
}
