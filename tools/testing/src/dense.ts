import { im, type Precision, re, rounded, type Scalar } from '@mathkern/core/internal';
import { expect } from 'vitest';
import type { Random } from './random.js';

/** A complex matrix in double precision, to state what a routine should give. */
export class Dense {
  readonly re: Float64Array;
  readonly im: Float64Array;

  constructor(
    readonly rows: number,
    readonly cols: number,
  ) {
    this.re = new Float64Array(rows * cols);
    this.im = new Float64Array(rows * cols);
  }

  static of(rows: number, cols: number, entry: (i: number, j: number) => Scalar): Dense {
    const a = new Dense(rows, cols);
    for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) a.set(i, j, entry(i, j));
    return a;
  }

  static fromRows(rows: Scalar[][]): Dense {
    return Dense.of(rows.length, rows[0]?.length ?? 0, (i, j) => rows[i][j]);
  }

  static identity(n: number): Dense {
    return Dense.of(n, n, (i, j) => (i === j ? 1 : 0));
  }

  static diagonal(values: ArrayLike<Scalar>, rows: number = values.length, cols = rows): Dense {
    return Dense.of(rows, cols, (i, j) => (i === j ? values[i] : 0));
  }

  /** Parts uniform in (−1, 1) that the precision holds exactly; real if the precision is. */
  static random(precision: Precision, rows: number, cols: number, random: Random): Dense {
    const part = (): number => rounded(precision, random.signed());
    return Dense.of(rows, cols, () => ({ re: part(), im: precision.isComplex ? part() : 0 }));
  }

  get(i: number, j: number): { re: number; im: number } {
    return { re: this.re[i + j * this.rows], im: this.im[i + j * this.rows] };
  }

  set(i: number, j: number, value: Scalar): void {
    this.re[i + j * this.rows] = re(value);
    this.im[i + j * this.rows] = im(value);
  }

  map(entry: (value: { re: number; im: number }, i: number, j: number) => Scalar): Dense {
    return Dense.of(this.rows, this.cols, (i, j) => entry(this.get(i, j), i, j));
  }

  block(top: number, left: number, rows: number, cols: number): Dense {
    return Dense.of(rows, cols, (i, j) => this.get(top + i, left + j));
  }

  /** Zero outside −above ≤ i − j ≤ below. */
  band(below: number, above: number): Dense {
    return this.map((value, i, j) => (i - j <= below && j - i <= above ? value : 0));
  }

  triangle(uplo: string, isUnit = false): Dense {
    const part = uplo === 'U' ? this.band(0, Infinity) : this.band(Infinity, 0);
    return isUnit ? part.map((value, i, j) => (i === j ? 1 : value)) : part;
  }

  transpose(): Dense {
    return Dense.of(this.cols, this.rows, (i, j) => this.get(j, i));
  }

  conjugate(): Dense {
    return this.map((value) => ({ re: value.re, im: -value.im }));
  }

  adjoint(): Dense {
    return this.transpose().conjugate();
  }

  /** op(A) for the option `'N'`, `'T'` or `'C'`. */
  op(trans: string): Dense {
    return trans === 'N' ? this : trans === 'T' ? this.transpose() : this.adjoint();
  }

  scaled(alpha: Scalar): Dense {
    const [a, b] = [re(alpha), im(alpha)];
    return this.map((x) => ({ re: a * x.re - b * x.im, im: a * x.im + b * x.re }));
  }

  plus(other: Dense, sign = 1): Dense {
    if (other.rows !== this.rows || other.cols !== this.cols) throw new RangeError('shapes differ');
    const sum = new Dense(this.rows, this.cols);
    sum.re.set(this.re.map((value, at) => value + sign * other.re[at]));
    sum.im.set(this.im.map((value, at) => value + sign * other.im[at]));
    return sum;
  }

  minus(other: Dense): Dense {
    return this.plus(other, -1);
  }

  times(other: Dense): Dense {
    if (other.rows !== this.cols) throw new RangeError('shapes do not match');
    const c = new Dense(this.rows, other.cols);
    const terms = [
      [this.re, other.re, c.re, 1],
      [this.im, other.im, c.re, -1],
      [this.re, other.im, c.im, 1],
      [this.im, other.re, c.im, 1],
    ] as const;
    for (const [x, y, z, sign] of terms) {
      if (!isAllZero(x) && !isAllZero(y)) addProduct(sign, x, y, z, c.rows, c.cols, this.cols);
    }
    return c;
  }

  /** The largest |re| or |im|; NaN if there is one. */
  maxAbs(): number {
    const larger = (most: number, value: number): number => Math.max(most, Math.abs(value));
    return this.im.reduce(larger, this.re.reduce(larger, 0));
  }
}

const isAllZero = (values: Float64Array): boolean => values.every((value) => value === 0);

function addProduct(
  sign: number,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  m: number,
  n: number,
  k: number,
): void {
  for (let j = 0; j < n; j++) {
    for (let p = 0; p < k; p++) {
      const factor = sign * b[p + j * k];
      for (let i = 0; i < m; i++) c[i + j * m] += a[i + p * m] * factor;
    }
  }
}

/** Asserts that no entry is NaN or off by more than `roundoffs`·u·`scale`. */
export function expectClose(
  precision: Precision,
  actual: Dense,
  expected: Dense,
  roundoffs: number,
  scale: number = expected.maxAbs(),
): void {
  expect(actual.minus(expected).maxAbs()).toBeLessThanOrEqual(
    roundoffs * precision.roundoff * scale,
  );
}
