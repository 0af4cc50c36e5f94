import { type Band, bandFrom, copy, fill } from '@mathkern/blas/internal';
import { complex, D, Matrix, type Precision, type Vector } from '@mathkern/core/internal';
import { spoilIfInfinite } from '@mathkern/lapack/internal';
import type { Grid } from '../grid/grid.js';
import { type Axis, modulo } from '../layout/axis.js';

/** The ranks that hold a band matrix: each has one stretch of columns, and talks to its two neighbours. */
export class Chain {
  /** How many columns this rank and its neighbours hold; 0 for a neighbour that does not exist. */
  readonly size: number;
  readonly previousSize: number;
  readonly nextSize: number;

  constructor(
    readonly grid: Grid,
    readonly axis: Axis,
    readonly precision: Precision,
  ) {
    this.size = axis.count;
    const start = this.size > 0 ? axis.global(0) : 0;
    this.previousSize = start > 0 ? axis.before(axis.length, this.neighbour(-1)) : 0;
    this.nextSize =
      this.size > 0 && start + this.size < axis.length
        ? axis.before(axis.length, this.neighbour(1))
        : 0;
  }

  get hasPrevious(): boolean {
    return this.previousSize > 0;
  }

  get hasNext(): boolean {
    return this.nextSize > 0;
  }

  /** Does nothing at the end of the chain. */
  send(direction: 1 | -1, a: Matrix): void {
    if (this.reaches(direction)) this.axis.team.send(this.neighbour(direction), a);
  }

  /** What the neighbour in this direction has sent; zeros at the end of the chain. */
  async receive(direction: 1 | -1, rows: number, cols: number): Promise<Matrix> {
    const a = Matrix.zeros(this.precision, rows, cols);
    if (this.reaches(direction)) await this.axis.team.receive(this.neighbour(direction), a);
    return a;
  }

  /**
   * The `info` of a factorization on P ranks, from each one's failures: 0, or k if the k-th rank's own
   * columns failed, or else P + k if its part of the system that couples the ranks did.
   */
  async outcome(ownFailed: boolean, couplingFailed: boolean): Promise<number> {
    const { team } = this.axis;
    const mine = ownFailed ? team.me + 1 : couplingFailed ? team.size + team.me + 1 : Infinity;
    const first = await team.reduce(mine, Math.min);
    return first === Infinity ? 0 : first;
  }

  /** Makes the result NaN on all ranks if one has an infinite pivot, which would leave it finite and wrong. */
  async spoilIfInfinite(pivots: Vector[], result: Matrix): Promise<void> {
    const probe = Matrix.zeros(D, 1, 1);
    for (const each of pivots) spoilIfInfinite(each, probe);
    await this.axis.team.sum(probe);
    if (Number.isNaN(probe.real(0, 0))) fill(result, complex(Number.NaN, Number.NaN));
  }

  private reaches(direction: 1 | -1): boolean {
    return direction === 1 ? this.hasNext : this.hasPrevious;
  }

  private neighbour(direction: 1 | -1): number {
    return modulo(this.axis.team.me + direction, this.axis.team.size);
  }
}

/** Cuts matrices from the fill-in array, one after another. */
export class FillIn {
  private used = 0;

  constructor(private readonly storage: Vector) {}

  take(rows: number, cols: number): Matrix {
    this.used += rows * cols;
    return this.storage.slice(this.used - rows * cols).reshape(rows, cols);
  }
}

/** The block at (i, j) of a band view as a full matrix of its own, with zeros outside the band. */
export function fullBlock(
  a: Matrix,
  band: Band,
  i: number,
  j: number,
  rows: number,
  cols: number,
): Matrix {
  const full = Matrix.zeros(a.precision, rows, cols);
  copy(a.block(i, j, rows, cols), full, bandFrom(band, i, j));
  return full;
}

/** The last rows of a matrix. */
export const lastRows = (a: Matrix, count: number): Matrix => a.rowRange(a.rows - count);
