import { Matrix, type Precision, type Scalar } from '@mathkern/core/internal';
import type { Grid } from '../grid/grid.js';
import type { Team } from '../grid/team.js';
import { Axis } from './axis.js';

/** An axis that every rank holds entirely. */
export const wholeAxis = (grid: Grid, length: number): Axis =>
  new Axis(grid.self, length, Math.max(length, 1));

/**
 * A matrix on a grid: `local` holds the elements whose row and column this rank owns. Along a
 * dimension of the grid that neither axis is dealt over, ranks hold copies. So a panel that a process
 * row shares, and a matrix that all ranks hold, are distributed matrices too. A vector is one column.
 *
 * Slicing, transposing, reversing and conjugating give views, without communication.
 */
export class Distributed {
  constructor(
    readonly grid: Grid,
    readonly rowAxis: Axis,
    readonly colAxis: Axis,
    readonly local: Matrix,
  ) {}

  /** Zeros in an array of their own. A number stands for a whole axis of that length. */
  static zeros(
    precision: Precision,
    grid: Grid,
    rows: Axis | number,
    cols: Axis | number,
  ): Distributed {
    const rowAxis = typeof rows === 'number' ? wholeAxis(grid, rows) : rows;
    const colAxis = typeof cols === 'number' ? wholeAxis(grid, cols) : cols;
    return new Distributed(
      grid,
      rowAxis,
      colAxis,
      Matrix.zeros(precision, rowAxis.count, colAxis.count),
    );
  }

  /** A matrix of which every rank holds the same copy. */
  static replicated(grid: Grid, a: Matrix): Distributed {
    return new Distributed(grid, wholeAxis(grid, a.rows), wholeAxis(grid, a.cols), a);
  }

  get precision(): Precision {
    return this.local.precision;
  }

  get rows(): number {
    return this.rowAxis.length;
  }

  get cols(): number {
    return this.colAxis.length;
  }

  get size(): number {
    return this.rows * this.cols;
  }

  /** The dimensions of the grid along which ranks hold different elements. */
  get span(): number {
    return this.rowAxis.team.span | this.colAxis.team.span;
  }

  /** Ranks that together hold each element once. */
  get holders(): Team {
    return this.grid.team(this.span);
  }

  /** Sets an element on the ranks that hold it. */
  set(i: number, j: number, value: Scalar): void {
    const { rowAxis, colAxis } = this;
    if (rowAxis.owns(i) && colAxis.owns(j))
      this.local.set(rowAxis.before(i), colAxis.before(j), value);
  }

  block(
    i: number,
    j: number,
    rows: number = this.rows - i,
    cols: number = this.cols - j,
  ): Distributed {
    const [rowAxis, colAxis] = [this.rowAxis.slice(i, i + rows), this.colAxis.slice(j, j + cols)];
    const local = this.local.block(
      this.rowAxis.before(i),
      this.colAxis.before(j),
      rowAxis.count,
      colAxis.count,
    );
    return new Distributed(this.grid, rowAxis, colAxis, local);
  }

  rowRange(from: number, to: number = this.rows): Distributed {
    return this.block(from, 0, to - from, this.cols);
  }

  colRange(from: number, to: number = this.cols): Distributed {
    return this.block(0, from, this.rows, to - from);
  }

  /** The four blocks around a leading k×k one. */
  splitDiagonal(k: number): Record<'a11' | 'a12' | 'a21' | 'a22', Distributed> {
    return {
      a11: this.block(0, 0, k, k),
      a12: this.block(0, k, k),
      a21: this.block(k, 0, this.rows - k, k),
      a22: this.block(k, k),
    };
  }

  /** Column j, in rows [from, to). */
  column(j: number, from = 0, to: number = this.rows): Distributed {
    return this.block(from, j, to - from, 1);
  }

  /** Row i, in columns [from, to), as a column. */
  row(i: number, from = 0, to: number = this.cols): Distributed {
    return this.block(i, from, 1, to - from).transpose();
  }

  transpose(): Distributed {
    return new Distributed(this.grid, this.colAxis, this.rowAxis, this.local.transpose());
  }

  conjugate(): Distributed {
    return this.on(this.local.conjugate());
  }

  adjoint(): Distributed {
    return this.transpose().conjugate();
  }

  reverseRows(): Distributed {
    return new Distributed(
      this.grid,
      this.rowAxis.reverse(),
      this.colAxis,
      this.local.reverseRows(),
    );
  }

  reverseCols(): Distributed {
    return new Distributed(
      this.grid,
      this.rowAxis,
      this.colAxis.reverse(),
      this.local.reverseCols(),
    );
  }

  reverse(): Distributed {
    return this.reverseRows().reverseCols();
  }

  /** Other local elements, in the same layout. */
  on(local: Matrix): Distributed {
    return new Distributed(this.grid, this.rowAxis, this.colAxis, local);
  }

  /** Zeros in the same layout. */
  zerosLike(precision: Precision = this.precision): Distributed {
    return Distributed.zeros(precision, this.grid, this.rowAxis, this.colAxis);
  }
}

/** op(A). */
export const operated = (operation: 'N' | 'T' | 'C', a: Distributed): Distributed =>
  operation === 'N' ? a : operation === 'T' ? a.transpose() : a.adjoint();
