import {
  complexOf,
  type NumericArray,
  type Precision,
  realOf,
  withScratch,
} from '@mathkern/core/internal';
import { clearGrid, copyGrid, eachSheet, Grid, span } from '../grid.js';
import type { Piece, Scheme } from './schemes.js';

/** A batch of signals or spectra, stored by some scheme with some strides. The first axis is the batch. */
export class Placement {
  /** The least and greatest positions used in an array, counted in reals. */
  readonly extent: [least: number, greatest: number];

  /**
   * @param precision of the values
   * @param shape of the values
   */
  constructor(
    readonly scheme: Scheme,
    private readonly precision: Precision,
    private readonly shape: number[],
    private readonly offset: number,
    private readonly strides: number[],
  ) {
    const extents = this.footprint().map(({ extent }) => extent);
    this.extent = [
      Math.min(...extents.map(([least]) => least)),
      Math.max(...extents.map(([, greatest]) => greatest)),
    ];
  }

  /** Whether two stored numbers share a position. */
  overlapsItself(): boolean {
    const { shape, strides } = this.box(new Float64Array(0));
    const axes = shape
      .map((n, axis) => [Math.abs(strides[axis]), n])
      .filter(([, n]) => n > 1)
      .sort(([a], [b]) => a - b);
    let reach = 0;
    const areNested = axes.every(([stride, n]) => {
      const clears = stride > reach;
      reach += stride * (n - 1);
      return clears;
    });
    if (areNested) return false;

    const taken = new Set<number>();
    let count = 0;
    for (const grid of this.footprint().slice(0, this.scheme.arrays === 2 ? 1 : undefined)) {
      count += grid.size;
      if (count > this.extent[1] - this.extent[0] + 1) return true;
      eachSheet(grid, grid, 0, ({ offset, rows, cols, rowStride, colStride }) => {
        for (let j = 0; j < cols; j++)
          for (let i = 0; i < rows; i++) taken.add(offset + i * rowStride + j * colStride);
      });
    }
    return taken.size < count;
  }

  /** Runs `body` on the values that the arrays hold. */
  read(arrays: NumericArray[], body: (values: Grid) => void): void {
    const direct = this.direct(arrays[0]);
    if (direct) {
      body(direct);
      return;
    }
    withScratch(() => {
      const values = Grid.zeros(this.precision, this.shape);
      for (const piece of this.scheme.pieces ?? []) {
        if (piece.values)
          copyGrid(this.stored(arrays, piece), values.select(piece.values).part(piece.part));
      }
      for (const term of this.scheme.mirroredColumns ?? [])
        completeColumn(values.select([span(term, 1)]));
      body(values);
    });
  }

  /** Stores the values that `body` gives. */
  write(arrays: NumericArray[], body: (values: Grid) => void): void {
    const direct = this.direct(arrays[0]);
    if (direct) {
      body(direct);
      return;
    }
    withScratch(() => {
      const values = Grid.uninitialized(this.precision, this.shape);
      body(values);
      for (const piece of this.scheme.pieces ?? []) {
        if (piece.values)
          copyGrid(values.select(piece.values).part(piece.part), this.stored(arrays, piece));
        else clearGrid(this.stored(arrays, piece));
      }
    });
  }

  private box(data: NumericArray): Grid {
    const precision = (this.scheme.holdsComplex ? complexOf : realOf)(this.precision);
    return new Grid(
      precision,
      data,
      this.offset,
      [this.shape[0], ...this.scheme.box],
      this.strides,
    );
  }

  /** The values where they lie, if a view can show them. */
  private direct(data: NumericArray): Grid | null {
    const box = this.box(data);
    if (!this.scheme.pieces) return box;
    return this.scheme.isPaired ? box.pairedAlong(this.shape.length - 1) : null;
  }

  private stored(arrays: NumericArray[], { stored, slot }: Piece): Grid {
    const box = this.box(arrays[this.scheme.arrays === 2 ? slot : 0]);
    return box.select(stored).part(slot);
  }

  private footprint(): Grid[] {
    const nothing = [new Float64Array(0), new Float64Array(0)];
    const box = this.box(nothing[0]);
    const whole = this.scheme.holdsComplex ? [box.part(0), box.part(1)] : [box];
    return (this.scheme.pieces?.map((piece) => this.stored(nothing, piece)) ?? whole).filter(
      ({ size }) => size > 0,
    );
  }
}

/** Fills in z(m − i) = conj z(i) down the columns of a batch of matrices. */
function completeColumn(column: Grid): void {
  eachSheet(column, column, 1, (lines) => {
    const mirror = lines.conjugate();
    for (let j = 0; j < lines.cols; j++) {
      for (let i = 1; 2 * i < lines.rows; i++) lines.set(lines.rows - i, j, mirror.get(i, j));
    }
  });
}
