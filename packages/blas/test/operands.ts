// Operands of the public routines, stored as each face and layout wants them, with NaN around.
import * as blas from '@mathkern/blas';
import { Dense, expectClose, inEveryPrecision, Random, Stored } from '@mathkern/testing';
import { test } from 'vitest';

const CODES = {
  trans: { N: blas.CblasNoTrans, T: blas.CblasTrans, C: blas.CblasConjTrans },
  uplo: { U: blas.CblasUpper, L: blas.CblasLower },
  diag: { N: blas.CblasNonUnit, U: blas.CblasUnit },
  side: { L: blas.CblasLeft, R: blas.CblasRight },
};
const LAYOUTS = [null, blas.CblasColMajor, blas.CblasRowMajor];

/** On both sides of the edges of vectors and tiles. */
const SIZES = [1, 2, 3, 4, 7, 8, 9, 15, 16, 17, 23, 24, 25, 33, 49];

export const hide = (a, keep) => a.map((x, i, j) => (keep(i, j) ? x : Number.NaN));
export const inTriangle = (uplo) => (i, j) => (uplo === 'U' ? i <= j : i >= j);

/** One trial of a property: a face, a layout, and random operands for them. */
export class Trial {
  constructor(
    readonly p,
    readonly random,
    readonly layout,
    private readonly largeSize = 0,
  ) {}

  get isByRows() {
    return this.layout === blas.CblasRowMajor;
  }

  size = () => this.random.pick(SIZES);
  /** In the first trials, past the blocks. */
  large = () => this.largeSize || this.size();
  dense = (rows, cols = 1) => Dense.random(this.p, rows, cols, this.random);
  real = () => this.dense(1).re[0];
  scalar = () => (this.p.isComplex ? this.dense(1).get(0, 0) : this.real());

  /** A random letter of an option, and the argument for it. */
  option(kind, letters = Object.keys(CODES[kind])) {
    const letter = this.random.pick(letters);
    return [
      letter,
      this.layout ? CODES[kind][letter] : this.random.pick([letter, letter.toLowerCase()]),
    ];
  }

  /** Calls a routine of level 2 or 3. Operands spread into their arguments. */
  call(family, ...args) {
    const flat = args.flatMap((arg) => arg.args ?? [arg]);
    if (this.layout) blas[`cblas_${this.p.letter}${family}`](this.layout, ...flat);
    else blas[this.p.letter + family](...flat);
  }

  vector(x, inc = this.random.pick([1, 1, 2, -1, -3])) {
    const order = (a) => (inc < 0 ? a.map((_, i) => a.get(a.rows - 1 - i, 0)) : a);
    const stored = new Stored(this.p, order(x).transpose(), Math.abs(inc) - 1);
    return { args: [stored.data, inc], read: () => order(stored.read().transpose()) };
  }

  matrix(a) {
    const turn = (b) => (this.isByRows ? b.transpose() : b);
    const stored = new Stored(this.p, turn(a), this.random.integer(0, 2));
    return { args: [stored.data, stored.ld], read: () => turn(stored.read()) };
  }

  band(a, below, above) {
    const [b, first] = this.isByRows ? [a.transpose(), below] : [a, above];
    const storage = Dense.of(below + above + 1, b.cols, (row, j) => {
      const i = row - first + j;
      return i >= 0 && i < b.rows ? b.get(i, j) : Number.NaN;
    });
    const stored = new Stored(this.p, storage, this.random.integer(0, 2));
    return { args: [stored.data, stored.ld] };
  }

  /** What is read back is NaN outside the triangle. */
  packed(a, uplo) {
    const places = [];
    for (let line = 0; line < a.rows; line++) {
      for (let k = 0; k < a.rows; k++) places.push(this.isByRows ? [line, k] : [k, line]);
    }
    const kept = places.filter(([i, j]) => inTriangle(uplo)(i, j));
    const stored = new Stored(
      this.p,
      Dense.of(kept.length, 1, (k) => a.get(...kept[k])),
    );
    const read = () => {
      const [values, result] = [stored.read(), hide(a, () => false)];
      for (const [k, [i, j]] of kept.entries()) result.set(i, j, values.get(k, 0));
      return result;
    };
    return { args: [stored.data], read };
  }

  /** A triangle in full, band (with k diagonals) or packed storage. */
  triangle(form, a, uplo, k) {
    if (form === 'packed') return this.packed(a, uplo);
    if (form === 'band') return this.band(a, uplo === 'L' ? k : 0, uplo === 'U' ? k : 0);
    return this.matrix(hide(a, inTriangle(uplo)));
  }

  /** A well-conditioned triangular matrix, and what to store for it. */
  triangular(n, uplo, diag, k = n) {
    const a = this.dense(n, n).map((x, i, j) =>
      i === j ? { re: 2 + x.re, im: x.im } : { re: x.re / n, im: x.im / n },
    );
    return [a.band(k, k).triangle(uplo, diag === 'U'), hide(a, (i, j) => i !== j || diag === 'N')];
  }

  /** A symmetric or Hermitian matrix, and what to store: a Hermitian diagonal has stray imaginary parts. */
  symmetric(n, op) {
    const half = this.dense(n, n);
    const a = half.map((x, i, j) => (i > j ? x : i < j ? 0 : { re: x.re / 2, im: x.im / 2 }));
    const whole = a.plus(a.op(op));
    return [whole, whole.map((x, i, j) => (i === j ? half.get(i, j) : x))];
  }

  /** Every element is right for sums of `terms` products of numbers below 1. */
  expect(actual, expected, terms) {
    expectClose(this.p, actual, expected, 8 * terms + 16, 1);
  }

  /** The triangle is right, and the rest still NaN. */
  expectTriangle(actual, expected, uplo, terms) {
    const marked = actual.map((x, i, j) =>
      inTriangle(uplo)(i, j) ? x : Number.isNaN(x.re) ? 0 : 1,
    );
    this.expect(marked, expected.triangle(uplo), terms);
  }
}

/** Declares a seeded test in every precision. The trials take the faces and layouts in turn. */
export function property(name, trials, largeSizes, body) {
  inEveryPrecision((p) =>
    test(name, () => {
      const random = new Random(name.length + p.ordinal);
      for (let i = 0; i < trials; i++)
        body(new Trial(p, random, LAYOUTS[(i + p.ordinal) % 3], largeSizes[i]), i);
    }),
  );
}
