import type { Scalar } from './scalar.js';

export type FloatArray = Float32Array | Float64Array;
export type NumericArray = FloatArray | Int32Array;

/**
 * What a view's elements are: one of the four precisions, or 32-bit integers. A routine family
 * takes from it the type `A` of its arrays and the type `T` of its scalar arguments.
 */
export interface Precision<A extends NumericArray = NumericArray, T extends Scalar = Scalar> {
  /** Never set: it only carries the type. */
  readonly scalar?: T;
  readonly letter: 's' | 'd' | 'c' | 'z' | 'i';
  /** The position of the letter in `sdczi`. */
  readonly ordinal: number;
  readonly isComplex: boolean;
  /** Array entries per element. */
  readonly parts: 1 | 2;
  /** Bytes per element. */
  readonly bytes: number;
  readonly ArrayType: {
    new (length: number): A;
    new (buffer: ArrayBufferLike): A;
    readonly name: string;
  };
  /** The unit roundoff u: half the distance from 1 to the next number. */
  readonly roundoff: number;
  /** The distance from 1 to the next number, 2u. */
  readonly ulp: number;
  /** The least normal number. Its reciprocal is finite. */
  readonly tiny: number;
  /** The greatest finite number. */
  readonly huge: number;
}

function precision<A extends NumericArray, T extends Scalar>(
  letter: Precision['letter'],
  ArrayType: Precision<A>['ArrayType'],
): Precision<A, T> {
  const isComplex = letter === 'c' || letter === 'z';
  const isDouble = letter === 'd' || letter === 'z';
  const parts = isComplex ? 2 : 1;
  return {
    letter,
    ordinal: 'sdczi'.indexOf(letter),
    isComplex,
    parts,
    bytes: parts * (isDouble ? 8 : 4),
    ArrayType,
    roundoff: Number.EPSILON * (isDouble ? 0.5 : 2 ** 28),
    ulp: Number.EPSILON * (isDouble ? 1 : 2 ** 29),
    tiny: isDouble ? 2.2250738585072014e-308 : 1.1754943508222875e-38,
    huge: isDouble ? Number.MAX_VALUE : 3.4028234663852886e38,
  };
}

export const S = /* @__PURE__ */ precision<Float32Array, number>('s', Float32Array);
export const D = /* @__PURE__ */ precision<Float64Array, number>('d', Float64Array);
export const C = /* @__PURE__ */ precision<Float32Array, Scalar>('c', Float32Array);
export const Z = /* @__PURE__ */ precision<Float64Array, Scalar>('z', Float64Array);
export const INT32 = /* @__PURE__ */ precision<Int32Array, number>('i', Int32Array);

/** The precision of the real and imaginary parts. */
export function realOf<A extends NumericArray>(of: Precision<A>): Precision<A> {
  return (of.letter === 'c' ? S : of.letter === 'z' ? D : of) as Precision<A>;
}

export function complexOf<A extends NumericArray>(of: Precision<A>): Precision<A> {
  return (of.letter === 's' ? C : of.letter === 'd' ? Z : of) as Precision<A>;
}

/** The number that an array of this precision would hold for `x`. */
export function rounded(to: Precision, x: number): number {
  return to.letter === 's' || to.letter === 'c' ? Math.fround(x) : x;
}
