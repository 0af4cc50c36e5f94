/** What functions take, and how the types of their results follow from it. */
import type { Complex, Scalar } from '@mathkern/core';
import type { FileMatrix } from '@mathkern/core/io';
import type { Matrix } from './matrix/matrix.js';

/** The four precisions, by NumPy's names. */
export type DType = 'float32' | 'float64' | 'complex64' | 'complex128';

/** An object like those of `ndarray` (with `stride`) and stdlib (with `strides`). */
export type StridedArray = {
  readonly data: ArrayLike<number>;
  readonly shape: readonly number[];
  readonly offset: number;
} & ({ readonly stride: readonly number[] } | { readonly strides: readonly number[] });

/** An object like those of ml-matrix. */
export interface IndexedMatrix {
  readonly rows: number;
  readonly columns: number;
  get(row: number, column: number): number;
}

/** Anything that can stand for a matrix. Nested arrays hold rows. */
export type MatrixLike =
  Matrix<Scalar> | readonly ArrayLike<Scalar>[] | StridedArray | IndexedMatrix | FileMatrix;

/** A plain or typed array of elements. */
export type VectorLike = ArrayLike<Scalar>;

type Widened<E> = E extends number ? number : Complex;

/** The elements of an input: `number`, `Complex`, or either if only its value can tell. */
export type ElementOf<X> =
  X extends Matrix<infer T>
    ? T
    : X extends Scalar
      ? Widened<X>
      : X extends FileMatrix
        ? Scalar
        : X extends readonly never[] | readonly (readonly never[])[]
          ? number
          : X extends readonly ArrayLike<infer E>[]
            ? Widened<E>
            : X extends ArrayLike<infer E>
              ? Widened<E>
              : number;

/** The elements of a result: complex if those of either operand are. */
export type Promoted<T extends Scalar, U extends Scalar> = T extends Complex ? Complex : U;

/** A plain array where B is 1-D, and otherwise a matrix. */
export type ShapedLike<B, T extends Scalar> = B extends VectorLike
  ? T[]
  : B extends Matrix<Scalar>
    ? Matrix<T>
    : B extends StridedArray
      ? T[] | Matrix<T>
      : Matrix<T>;

/** One right-hand side, or one in each column. */
export type RightHandSide = VectorLike | MatrixLike;

/** The X of A·X = B, for an A with elements T. */
export type Solution<T extends Scalar, B> = ShapedLike<B, Promoted<T, ElementOf<B>>>;

/** The elements that a `dtype` option asks for, or `Default` without one. */
export type ElementOfDType<K, Default extends Scalar = number> = K extends 'float32' | 'float64'
  ? number
  : K extends DType
    ? Complex
    : Default;
