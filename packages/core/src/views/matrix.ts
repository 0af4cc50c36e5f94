import { type NumericArray, type Precision, realOf } from '../precision.js';
import type { Scalar } from '../scalar.js';
import { readElement, Vector, writeElement } from './vector.js';

export interface Quadrants {
  a11: Matrix;
  a12: Matrix;
  a21: Matrix;
  a22: Matrix;
}

/**
 * A matrix in an array: element (i, j) is at offset + i·rowStride + j·colStride, counted in
 * elements. Slicing, transposing, reversing and conjugating give views of the same storage.
 */
export class Matrix {
  readonly offset: number;
  readonly rows: number;
  readonly cols: number;
  readonly rowStride: number;
  readonly colStride: number;

  /** @param conjugated whether elements are read and written as their conjugates */
  constructor(
    readonly precision: Precision,
    readonly data: NumericArray,
    offset: number,
    rows: number,
    cols: number,
    rowStride: number,
    colStride: number,
    readonly conjugated = false,
  ) {
    // Truncating keeps these fields small integers for V8, even after a product like 0 · −1.
    this.offset = offset | 0;
    this.rows = rows | 0;
    this.cols = cols | 0;
    this.rowStride = rowStride | 0;
    this.colStride = colStride | 0;
  }

  static columnMajor(
    precision: Precision,
    data: NumericArray,
    rows: number,
    cols: number,
    ld = rows,
  ): Matrix {
    return new Matrix(precision, data, 0, rows, cols, 1, ld);
  }

  /** Zeros in an array of their own. */
  static zeros(precision: Precision, rows: number, cols: number): Matrix {
    return Vector.zeros(precision, rows * cols).reshape(rows, cols);
  }

  get size(): number {
    return this.rows * this.cols;
  }

  /** Whether neighbours in a row are nearer in memory than neighbours in a column. */
  get isRowMajor(): boolean {
    if (this.rows === 1 || this.cols === 1) return this.cols > 1;
    return Math.abs(this.colStride) < Math.abs(this.rowStride);
  }

  get(i: number, j: number): Scalar {
    return readElement(this, this.position(i, j));
  }

  /** The real part of an element. */
  real(i: number, j: number): number {
    return this.data[this.position(i, j) * this.precision.parts];
  }

  set(i: number, j: number, value: Scalar): void {
    writeElement(this, this.position(i, j), value);
  }

  /** The block with its corner at (i, j); by default it reaches to the last row and column. */
  block(i: number, j: number, rows: number = this.rows - i, cols: number = this.cols - j): Matrix {
    if (
      !(
        i >= 0 &&
        j >= 0 &&
        rows >= 0 &&
        cols >= 0 &&
        i + rows <= this.rows &&
        j + cols <= this.cols
      )
    ) {
      throw new RangeError(
        `a ${this.rows}×${this.cols} matrix has no ${rows}×${cols} block at (${i}, ${j})`,
      );
    }
    return this.with(this.position(i, j), rows, cols, this.rowStride, this.colStride);
  }

  /** Rows [from, to). */
  rowRange(from: number, to: number = this.rows): Matrix {
    return this.block(from, 0, to - from, this.cols);
  }

  /** Columns [from, to). */
  colRange(from: number, to: number = this.cols): Matrix {
    return this.block(0, from, this.rows, to - from);
  }

  /** The four blocks around a leading k×k one. */
  splitDiagonal(k: number): Quadrants {
    const [below, right] = [this.rows - k, this.cols - k];
    return {
      a11: this.block(0, 0, k, k),
      a12: this.block(0, k, k, right),
      a21: this.block(k, 0, below, k),
      a22: this.block(k, k, below, right),
    };
  }

  /** Column j, in rows [from, to). */
  column(j: number, from = 0, to: number = this.rows): Vector {
    if (!(j >= 0 && j < this.cols && from >= 0 && from <= to && to <= this.rows)) {
      throw new RangeError(
        `a ${this.rows}×${this.cols} matrix has no rows [${from}, ${to}) of column ${j}`,
      );
    }
    return this.line(this.position(from, j), to - from, this.rowStride);
  }

  /** Row i, in columns [from, to). */
  row(i: number, from = 0, to: number = this.cols): Vector {
    if (!(i >= 0 && i < this.rows && from >= 0 && from <= to && to <= this.cols)) {
      throw new RangeError(
        `a ${this.rows}×${this.cols} matrix has no columns [${from}, ${to}) of row ${i}`,
      );
    }
    return this.line(this.position(i, from), to - from, this.colStride);
  }

  /** The elements (i, i + k). */
  diagonal(k = 0): Vector {
    const [i, j] = [Math.max(-k, 0), Math.max(k, 0)];
    const length = Math.max(0, Math.min(this.rows - i, this.cols - j));
    return this.line(this.position(i, j), length, this.rowStride + this.colStride);
  }

  transpose(): Matrix {
    return this.with(this.offset, this.cols, this.rows, this.colStride, this.rowStride);
  }

  conjugate(): Matrix {
    const { precision, data, offset, rows, cols, rowStride, colStride, conjugated } = this;
    if (!precision.isComplex) return this;
    return new Matrix(precision, data, offset, rows, cols, rowStride, colStride, !conjugated);
  }

  adjoint(): Matrix {
    return this.transpose().conjugate();
  }

  /** The last row first. */
  reverseRows(): Matrix {
    return this.with(
      this.position(this.rows - 1, 0),
      this.rows,
      this.cols,
      -this.rowStride,
      this.colStride,
    );
  }

  /** The last column first. */
  reverseCols(): Matrix {
    return this.with(
      this.position(0, this.cols - 1),
      this.rows,
      this.cols,
      this.rowStride,
      -this.colStride,
    );
  }

  /** Both reversed: an upper triangle becomes a lower one. */
  reverse(): Matrix {
    return this.reverseRows().reverseCols();
  }

  /** The stored real (0) or imaginary (1) parts, as a real matrix. */
  part(part: 0 | 1): Matrix {
    const { precision, data, offset, rows, cols, rowStride, colStride } = this;
    if (!precision.isComplex) return this;
    return new Matrix(
      realOf(precision),
      data,
      2 * offset + part,
      rows,
      cols,
      2 * rowStride,
      2 * colStride,
    );
  }

  /**
   * Reads this matrix as band storage, with the diagonal in row `diagonalRow`, and gives the matrix
   * of `rows` rows that it stands for. Only elements inside the band may be touched.
   */
  asBand(diagonalRow: number, rows: number = this.cols): Matrix {
    const { rowStride, colStride } = this;
    return this.with(
      this.position(diagonalRow, 0),
      rows,
      this.cols,
      rowStride,
      colStride - rowStride,
    );
  }

  private position(i: number, j: number): number {
    return this.offset + i * this.rowStride + j * this.colStride;
  }

  private line(offset: number, length: number, stride: number): Vector {
    return new Vector(this.precision, this.data, offset, length, stride, this.conjugated);
  }

  private with(
    offset: number,
    rows: number,
    cols: number,
    rowStride: number,
    colStride: number,
  ): Matrix {
    return new Matrix(
      this.precision,
      this.data,
      offset,
      rows,
      cols,
      rowStride,
      colStride,
      this.conjugated,
    );
  }
}
