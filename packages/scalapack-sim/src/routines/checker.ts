import {
  ArgumentError,
  Checker,
  describe,
  im,
  Matrix,
  type Precision,
  re,
  type Scalar,
} from '@mathkern/core/internal';
import { gridOf } from '../grid/contexts.js';
import type { Grid } from '../grid/grid.js';
import { Axis } from '../layout/axis.js';
import { Distributed, wholeAxis } from '../layout/matrix.js';

/** dtype (1), ctxt, m, n, mb, nb, rsrc, csrc, lld; or for a band, the seven entries of type 501 or 502. */
export type Descriptor = Int32Array | readonly number[];

export const DENSE = 1;

/** A submatrix argument. It knows where it lies in the array that its descriptor describes. */
export class Operand extends Distributed {
  /** @param top the submatrix's first row in `array`, from 0 */
  constructor(
    readonly array: Distributed,
    readonly top: number,
    readonly left: number,
    rows: number,
    cols: number,
  ) {
    const { grid, rowAxis, colAxis, local } = array.block(top, left, rows, cols);
    super(grid, rowAxis, colAxis, local);
  }
}

/**
 * Checks the arguments of one call on one rank. It records options, sizes and scalars, which all
 * ranks must give alike; `own` checks those that may differ.
 */
export class DistributedChecker extends Checker {
  readonly shared: [name: string, value: string | number | boolean][] = [];
  readonly own: Checker;

  /** @param home the grid of the call, unless its handle is bad */
  constructor(
    routine: string,
    precision: Precision,
    private readonly home: Grid | undefined,
  ) {
    super(routine, precision);
    this.own = new Checker(routine, precision);
  }

  override option<Letters extends string>(name: string, value: unknown, letters: Letters) {
    const letter = super.option(name, value, letters);
    this.shared.push([name, letter]);
    return letter;
  }

  override integer(name: string, value: number, least?: number, most?: number): void {
    super.integer(name, value, least, most);
    this.shared.push([name, value]);
  }

  override real(name: string, value: number): void {
    super.real(name, value);
    this.shared.push([name, value]);
  }

  override boolean(name: string, value: boolean): void {
    super.boolean(name, value);
    this.shared.push([name, value]);
  }

  override scalar(name: string, value: Scalar): void {
    super.scalar(name, value);
    this.shared.push([name, im(value) === 0 ? re(value) : `(${re(value)}, ${im(value)})`]);
  }

  /** The grid of a handle, which must be that of the whole call. */
  context(name: string, context: number): Grid {
    const grid = gridOf(context);
    if (grid && grid === this.home) return grid;
    return this.fail(
      name,
      grid ? 'on the same grid as the other arguments' : 'on an open grid that holds this rank',
      context,
    );
  }

  /** An integer entry of a descriptor. */
  entry(
    name: string,
    descriptor: Descriptor,
    at: number,
    field: string,
    least: number,
    most = 2 ** 31 - 1,
  ): number {
    const value = descriptor[at];
    if (!Number.isInteger(value) || value < least || value > most) {
      const rule = least === most ? `${least}` : `an integer from ${least} to ${most}`;
      throw new ArgumentError(
        this.routine,
        name,
        `must have ${field} (entry ${at}) ${rule}, but has ${describe(value)}`,
      );
    }
    if (field !== 'lld') this.shared.push([name, `${field} = ${value}`]);
    return value;
  }

  /** The layout that a dense descriptor gives, and its local leading dimension. */
  layout(
    name: string,
    descriptor: Descriptor,
  ): { grid: Grid; rowAxis: Axis; colAxis: Axis; ld: number } {
    if (!(descriptor?.length >= 9)) this.fail(name, 'a descriptor of 9 integers', descriptor);
    const entry = this.entry.bind(this, name, descriptor);
    entry(0, 'dtype', DENSE, DENSE);
    const grid = this.context(name, descriptor[1]);
    const [m, n, mb, nb] = [
      entry(2, 'm', 0),
      entry(3, 'n', 0),
      entry(4, 'mb', 1),
      entry(5, 'nb', 1),
    ];
    const rowAxis = new Axis(grid.down, m, mb, entry(6, 'rsrc', 0, grid.rows - 1));
    const colAxis = new Axis(grid.across, n, nb, entry(7, 'csrc', 0, grid.cols - 1));
    return {
      grid,
      rowAxis,
      colAxis,
      ld: entry(8, 'lld', colAxis.count > 0 ? Math.max(1, rowAxis.count) : 1),
    };
  }

  /** Where `length` indices begin on an axis, from 0, given their start from 1. */
  start(name: string, start: number, length: number, { length: all }: Axis): number {
    this.integer(name, start, 1);
    if (length > 0 && start + length - 1 > all) {
      this.fail(
        name,
        `such that ${length} indices from it lie within the descriptor's ${all}`,
        start,
      );
    }
    return Math.min(start - 1, all);
  }

  /** The submatrix `name`(i:, j:). Its other arguments are called i, j and desc + `name`. */
  distributed(
    name: string,
    data: unknown,
    rows: number,
    cols: number,
    i: number,
    j: number,
    descriptor: Descriptor,
    precision: Precision = this.precision,
  ): Operand {
    const { grid, rowAxis, colAxis, ld } = this.layout(`desc${name}`, descriptor);
    // An empty submatrix may lie anywhere.
    const fitted = (axis: Axis, start: number, length: number): Axis =>
      rows * cols === 0 && Number.isInteger(start) && start > 0
        ? new Axis(axis.team, Math.max(axis.length, start - 1 + length), axis.blockSize, axis.first)
        : axis;
    const [allRows, allCols] = [fitted(rowAxis, i, rows), fitted(colAxis, j, cols)];
    const [top, left] = [
      this.start(`i${name}`, i, rows, allRows),
      this.start(`j${name}`, j, cols, allCols),
    ];
    const isEmpty =
      allRows.before(top + rows) === allRows.before(top) ||
      allCols.before(left + cols) === allCols.before(left);
    const [height, width] = isEmpty
      ? [0, 0]
      : [allRows.before(top + rows), allCols.before(left + cols)];
    const stored = new Checker(this.routine, precision).matrix(name, data, height, width, ld);
    const local = new Matrix(precision, stored.data, 0, allRows.count, allCols.count, 1, ld);
    return new Operand(new Distributed(grid, allRows, allCols, local), top, left, rows, cols);
  }

  /** Part of a column, or if the increment is the descriptor's m, of a row. Either comes back as a column. */
  distributedVector(
    name: string,
    data: unknown,
    length: number,
    i: number,
    j: number,
    descriptor: Descriptor,
    increment: number,
  ): Distributed {
    const m = descriptor?.[2];
    const x =
      increment === m
        ? this.distributed(name, data, 1, length, i, j, descriptor).transpose()
        : this.distributed(name, data, length, 1, i, j, descriptor);
    if (increment !== 1 && increment !== m)
      this.fail(`inc${name}`, `1 or the descriptor's m, ${m}`, increment);
    this.shared.push([`inc${name}`, increment]);
    return x;
  }

  /**
   * A vector with an element beside each of the rows [from, to) of an operand, such as `ipiv`. It is
   * indexed by local row, and every process column holds a copy.
   */
  tiedToRows(
    name: string,
    data: unknown,
    a: Operand,
    precision = this.precision,
    to = a.rows,
    from = 0,
  ): Distributed {
    return this.tied(name, data, precision, a.grid, a.array.rowAxis, a.top + from, a.top + to);
  }

  /** The same for columns, such as `tau`. */
  tiedToCols(
    name: string,
    data: unknown,
    a: Operand,
    precision = this.precision,
    to = a.cols,
    from = 0,
  ): Distributed {
    return this.tied(name, data, precision, a.grid, a.array.colAxis, a.left + from, a.left + to);
  }

  tied(
    name: string,
    data: unknown,
    precision: Precision,
    grid: Grid,
    axis: Axis,
    from: number,
    to: number,
  ): Distributed {
    const part = from < to ? axis.slice(from, to) : axis.slice(0, 0);
    const end = part.count > 0 ? axis.before(to) : 0;
    const local = new Checker(this.routine, precision)
      .vector(name, data, end)
      .slice(end - part.count);
    return new Distributed(grid, part, wholeAxis(grid, 1), local.asColumn());
  }
}
