/** A caller's views as a kernel sees them. Strides count elements, complex or real. */
import type { Offset, Pointer } from './pointer.js';
import { index, type Value } from './value.js';

function step(pointer: Pointer, count: Offset, stride: Value, parts: number): Pointer {
  if (count === 0) return pointer;
  const elements = stride.mul(count);
  return pointer.at(parts === 1 ? elements : elements.mul(parts));
}

export class VectorView {
  /** @param sign −1 if the view is conjugated, else 1. A kernel applies it itself. */
  constructor(
    readonly start: Pointer,
    readonly length: Value,
    readonly stride: Value,
    readonly sign: Value,
    readonly parts: number,
  ) {}

  at(i: Offset): Pointer {
    return step(this.start, i, this.stride, this.parts);
  }

  /** Like `at`, for a view known to be contiguous. */
  adjacent(i: Offset): Pointer {
    if (this.parts === 1) return this.start.at(i);
    return this.start.at(typeof i === 'number' ? 2 * i : i.mul(2));
  }

  isContiguous(): Value {
    return this.stride.eq(1).or(this.length.le(1));
  }

  slice(from: Offset, length: Offset): VectorView {
    return new VectorView(this.at(from), index(length), this.stride, this.sign, this.parts);
  }
}

export class MatrixView {
  /** @param sign −1 if the view is conjugated, else 1. A kernel applies it itself. */
  constructor(
    readonly start: Pointer,
    readonly rows: Value,
    readonly cols: Value,
    readonly rowStride: Value,
    readonly colStride: Value,
    readonly sign: Value,
    readonly parts: number,
  ) {}

  at(i: Offset, j: Offset): Pointer {
    return step(step(this.start, j, this.colStride, this.parts), i, this.rowStride, this.parts);
  }

  column(j: Offset): VectorView {
    return new VectorView(this.at(0, j), this.rows, this.rowStride, this.sign, this.parts);
  }

  row(i: Offset): VectorView {
    return this.transpose().column(i);
  }

  hasContiguousColumns(): Value {
    return this.rowStride.eq(1).or(this.rows.le(1));
  }

  block(i: Offset, j: Offset, rows: Offset, cols: Offset): MatrixView {
    const { rowStride, colStride, sign, parts } = this;
    return new MatrixView(
      this.at(i, j),
      index(rows),
      index(cols),
      rowStride,
      colStride,
      sign,
      parts,
    );
  }

  transpose(): MatrixView {
    const { start, rows, cols, rowStride, colStride, sign, parts } = this;
    return new MatrixView(start, cols, rows, colStride, rowStride, sign, parts);
  }
}
