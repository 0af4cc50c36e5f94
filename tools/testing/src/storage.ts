import { type FloatArray, Matrix, type Precision } from '@mathkern/core/internal';
import { expect } from 'vitest';
import { Dense } from './dense.js';
import type { Random } from './random.js';

const MARGIN = 5;

/** A matrix as a routine takes it: a subarray with a leading dimension, and NaN all around. */
export class Stored {
  readonly data: FloatArray;
  readonly ld: number;
  readonly view: Matrix;
  private readonly whole: FloatArray;

  constructor(precision: Precision<FloatArray>, { rows, cols, re, im }: Dense, padding = 3) {
    const { parts } = precision;
    this.ld = Math.max(1, rows + padding);
    const length = rows * cols === 0 ? 0 : ((cols - 1) * this.ld + rows) * parts;
    this.whole = new precision.ArrayType(length + 2 * MARGIN).fill(Number.NaN);
    this.data = this.whole.subarray(MARGIN, MARGIN + length);
    this.view = Matrix.columnMajor(precision, this.data, rows, cols, this.ld);
    for (let j = 0; j < cols; j++) {
      for (let i = 0; i < rows; i++)
        this.view.set(i, j, { re: re[i + j * rows], im: im[i + j * rows] });
    }
  }

  /** The matrix as it is now. Asserts that the padding and margins are untouched. */
  read(): Dense {
    const { rows, precision } = this.view;
    const isOutside = (at: number): boolean =>
      at < 0 || at >= this.data.length || Math.floor(at / precision.parts) % this.ld >= rows;
    expect(
      this.whole.findIndex((value, at) => !Number.isNaN(value) && isOutside(at - MARGIN)),
    ).toBe(-1);
    return denseOf(this.view);
  }
}

export const denseOf = (view: Matrix): Dense =>
  Dense.of(view.rows, view.cols, (i, j) => view.get(i, j));

/** A view of `a` that is at random transposed, reversed and conjugated, and a way to read it back. */
export function inRandomLayout(
  precision: Precision<FloatArray>,
  a: Dense,
  random: Random,
): { view: Matrix; read(): Dense } {
  const flip = (): boolean => random.integer(0, 2) === 0;
  const isTransposed = flip();
  const stored = new Stored(precision, isTransposed ? a.transpose() : a, random.integer(0, 3));
  let view = isTransposed ? stored.view.transpose() : stored.view;
  if (flip()) view = view.reverseRows();
  if (flip()) view = view.reverseCols();
  if (flip()) view = view.conjugate();
  for (let j = 0; j < a.cols; j++) for (let i = 0; i < a.rows; i++) view.set(i, j, a.get(i, j));
  return {
    view,
    read() {
      stored.read();
      return denseOf(view);
    },
  };
}
