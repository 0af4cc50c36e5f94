import { ArgumentError, describe } from './errors.js';
import { INT32, type NumericArray, type Precision, realOf } from './precision.js';
import type { Complex, Scalar } from './scalar.js';
import { Matrix } from './views/matrix.js';
import { Vector } from './views/vector.js';

/** The letters of an option, in either case. */
export type Option<Letters extends string> = Letters | Lowercase<Letters>;

export type Transpose = Option<'N' | 'T' | 'C'>;
export type Uplo = Option<'U' | 'L'>;
export type Side = Option<'L' | 'R'>;
export type Diag = Option<'N' | 'U'>;

export type LettersOf<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First | LettersOf<Rest>
  : never;

/** Sizes and positions are 32-bit integers, as in the usual builds of LAPACK. */
const MAX_INTEGER = 2 ** 31 - 1;

/** Also true for arrays of another realm, such as a test runner's or an iframe's. */
function isArrayOf({ ArrayType }: Precision, value: unknown): value is NumericArray {
  if (value instanceof ArrayType) return ArrayBuffer.isView(value);
  return (
    ArrayBuffer.isView(value) && (value as NumericArray)[Symbol.toStringTag] === ArrayType.name
  );
}

/** Checks the arguments of one routine, and wraps its arrays in views. Call it in argument order. */
export class Checker {
  constructor(
    readonly routine: string,
    readonly precision: Precision,
  ) {}

  /** For the real arrays of a complex routine. */
  get reals(): Checker {
    return new Checker(this.routine, realOf(this.precision));
  }

  /** @param rule what the argument must be, as in "must be `rule`" */
  fail(name: string, rule: string, given: unknown): never {
    throw new ArgumentError(this.routine, name, `must be ${rule}, but is ${describe(given)}`);
  }

  /** One of `letters`, given in either case and returned in upper case. */
  option<Letters extends string>(
    name: string,
    value: unknown,
    letters: Letters,
  ): LettersOf<Letters> {
    if (typeof value === 'string' && value.length === 1) {
      const given = value.charCodeAt(0);
      const code = given >= 97 ? given - 32 : given;
      for (let i = 0; i < letters.length; i++) {
        if (letters.charCodeAt(i) === code) return letters[i] as LettersOf<Letters>;
      }
    }
    return this.fail(
      name,
      `one of ${[...letters].map((letter) => `'${letter}'`).join(', ')}`,
      value,
    );
  }

  integer(name: string, value: number, least = -MAX_INTEGER, most = MAX_INTEGER): void {
    if (typeof value === 'number' && (value | 0) === value && value >= least && value <= most)
      return;
    this.fail(name, `an integer from ${least} to ${most}`, value);
  }

  size(name: string, value: number): void {
    this.integer(name, value, 0, MAX_INTEGER);
  }

  real(name: string, value: number): void {
    if (typeof value !== 'number') this.fail(name, 'a number', value);
  }

  boolean(name: string, value: boolean): void {
    if (typeof value !== 'boolean') this.fail(name, 'true or false', value);
  }

  callback(name: string, value: unknown): void {
    if (typeof value !== 'function') this.fail(name, 'a function', value);
  }

  /** A number, or in a complex routine also `{ re, im }`. */
  scalar(name: string, value: Scalar): void {
    if (typeof value === 'number') return;
    if (!this.precision.isComplex) this.fail(name, 'a number', value);
    const given: Partial<Complex> | undefined = value;
    if (typeof given?.re !== 'number' || typeof given.im !== 'number') {
      this.fail(name, 'a number or { re, im }', value);
    }
  }

  /**
   * A column-major matrix and its leading dimension, which is called `ld` + `name` unless named
   * here. An array with no element to hold may be null.
   *
   * @param leastLd the least leading dimension, where that is not the number of rows
   */
  matrix(
    name: string,
    data: unknown,
    rows: number,
    cols: number,
    ld: number,
    ldName?: string,
    leastLd = rows,
  ): Matrix {
    const isEmpty = rows === 0 || cols === 0;
    const array = this.typed(name, this.precision, data, isEmpty);
    if (typeof ld !== 'number' || (ld | 0) !== ld || ld < leastLd || ld < 1) {
      this.integer(ldName ?? `ld${name}`, ld, Math.max(1, leastLd));
    }
    if (!isEmpty) this.holds(name, this.precision, array, (cols - 1) * ld + rows);
    return new Matrix(this.precision, array, 0, rows, cols, 1, ld);
  }

  /** A matrix that the options may leave unreferenced: then it may be null, with any ld ≥ 1. */
  optionalMatrix(
    isUsed: boolean,
    name: string,
    data: unknown,
    rows: number,
    cols: number,
    ld: number,
    ldName?: string,
  ): Matrix | null {
    if (isUsed) return this.matrix(name, data, rows, cols, ld, ldName);
    this.integer(ldName ?? `ld${name}`, ld, 1);
    return null;
  }

  /** Adjacent elements. A negative length, such as n − 1 for n = 0, counts as 0. */
  vector(name: string, data: unknown, length: number): Vector {
    return this.adjacent(name, this.precision, data, length);
  }

  /**
   * A vector and its increment, which is called `inc` + `name` unless named here. With a negative
   * increment the first element is the last in memory.
   */
  strided(
    name: string,
    data: unknown,
    length: number,
    increment: number,
    allowZero = false,
    incrementName?: string,
  ): Vector {
    const count = Math.max(length, 0);
    const array = this.typed(name, this.precision, data, count === 0);
    if (
      typeof increment !== 'number' ||
      (increment | 0) !== increment ||
      (increment === 0 && !allowZero)
    ) {
      this.fail(
        incrementName ?? `inc${name}`,
        allowZero ? 'an integer' : 'a nonzero integer',
        increment,
      );
    }
    const span = count === 0 ? 0 : (count - 1) * Math.abs(increment);
    if (count > 0) this.holds(name, this.precision, array, span + 1);
    return new Vector(this.precision, array, increment < 0 ? span : 0, count, increment);
  }

  /** The first `length` entries of an `Int32Array`. */
  integers(name: string, data: unknown, length: number): Int32Array {
    const vector = this.adjacent(name, INT32, data, length);
    return (vector.data.length === vector.length ? vector.data : vector.values()) as Int32Array;
  }

  /** Checks the contents of an input, once the sizes of all arguments have been checked. */
  entries(name: string, entries: Int32Array, least: number, most: number): void {
    for (let i = 0; i < entries.length; i++) {
      if (entries[i] < least || entries[i] > most) {
        const problem = `must hold integers from ${least} to ${most}, but ${name}[${i}] is ${entries[i]}`;
        throw new ArgumentError(this.routine, name, problem);
      }
    }
  }

  private adjacent(name: string, precision: Precision, data: unknown, length: number): Vector {
    const count = Math.max(length, 0);
    const array = this.typed(name, precision, data, count === 0);
    this.holds(name, precision, array, count);
    return new Vector(precision, array, 0, count, 1);
  }

  private typed(name: string, precision: Precision, data: unknown, isEmpty: boolean): NumericArray {
    if (isArrayOf(precision, data)) return data;
    if (isEmpty && data === null) return new precision.ArrayType(0);
    return this.fail(name, describe(new precision.ArrayType(0)), data);
  }

  private holds(name: string, { parts }: Precision, array: NumericArray, elements: number): void {
    const needed = elements * parts;
    if (array.length < needed || needed > MAX_INTEGER) this.failLength(name, array, needed);
  }

  private failLength(name: string, { length }: NumericArray, needed: number): never {
    const hint = length === 0 ? ' (is its buffer detached?)' : '';
    const problem =
      length < needed
        ? `must have length ${needed} or more for these sizes, but has length ${length}${hint}`
        : `spans ${needed} entries, but the limit is ${MAX_INTEGER}`;
    throw new ArgumentError(this.routine, name, problem);
  }
}

/** The checker of a family's member: `checker(D, 'gemm')` speaks for `dgemm`. */
export const checker = (precision: Precision, family: string): Checker =>
  new Checker(precision.letter + family, precision);
