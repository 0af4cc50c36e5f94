/** Views of any rank. Offsets and strides count elements, as in a matrix. */
import {
  complexOf,
  Matrix,
  type NumericArray,
  type Precision,
  realOf,
  scratchVector,
  transfer,
  uninitializedVector,
  Vector,
} from '@mathkern/core/internal';

/** Positions start, start + step, … along one axis. */
export interface Span {
  start: number;
  count: number;
  step: number;
}

export const span = (start: number, count: number, step = 1): Span => ({ start, count, step });

export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  for (let axis = 0; axis < shape.length; axis++) size *= shape[axis];
  return size;
}

/** The strides of a row-major array without gaps. */
export function tightStrides(shape: readonly number[]): number[] {
  const strides = shape.slice();
  for (let axis = shape.length - 1, stride = 1; axis >= 0; stride *= shape[axis--])
    strides[axis] = stride;
  return strides;
}

export class Grid {
  constructor(
    readonly precision: Precision,
    readonly data: NumericArray,
    readonly offset: number,
    readonly shape: readonly number[],
    readonly strides: readonly number[] = tightStrides(shape),
  ) {}

  /** Row-major scratch memory with arbitrary contents. */
  static uninitialized(precision: Precision, shape: readonly number[]): Grid {
    const { data, offset } = uninitializedVector(precision, sizeOf(shape));
    return new Grid(precision, data, offset, shape);
  }

  /** Row-major scratch memory with zeros. */
  static zeros(precision: Precision, shape: readonly number[]): Grid {
    const { data, offset } = scratchVector(precision, sizeOf(shape));
    return new Grid(precision, data, offset, shape);
  }

  get size(): number {
    return sizeOf(this.shape);
  }

  /** The least and greatest positions of an element. */
  get extent(): [least: number, greatest: number] {
    const reaches = this.shape.map((n, axis) => (n - 1) * this.strides[axis]);
    return [
      reaches.reduce((at, reach) => at + Math.min(reach, 0), this.offset),
      reaches.reduce((at, reach) => at + Math.max(reach, 0), this.offset),
    ];
  }

  /** A span along each of the last axes. */
  select(spans: readonly Span[]): Grid {
    const [shape, strides] = [this.shape.slice(), this.strides.slice()];
    let { offset } = this;
    for (const [i, { start, count, step }] of spans.entries()) {
      const axis = shape.length - spans.length + i;
      offset += start * strides[axis];
      shape[axis] = count;
      strides[axis] *= step;
    }
    return new Grid(this.precision, this.data, offset, shape, strides);
  }

  /** The real (0) or imaginary (1) parts. A real grid is its own real part. */
  part(part: 0 | 1): Grid {
    if (!this.precision.isComplex) return this;
    return new Grid(
      realOf(this.precision),
      this.data,
      2 * this.offset + part,
      this.shape,
      this.strides.map((stride) => 2 * stride),
    );
  }

  /** Adjacent reals along an axis of even length, as complex numbers; null if they are not aligned so. */
  pairedAlong(axis: number): Grid | null {
    const { shape, strides, offset } = this;
    const isAligned = (stride: number, i: number): boolean =>
      i === axis ? stride === 1 : stride % 2 === 0 || shape[i] === 1;
    if (offset % 2 !== 0 || !strides.every(isAligned)) return null;
    const halved = strides.map((stride, i) => (i === axis ? 1 : stride >> 1));
    return new Grid(
      complexOf(this.precision),
      this.data,
      offset / 2,
      shape.with(axis, shape[axis] / 2),
      halved,
    );
  }

  /** A grid of rank 1 as a matrix. */
  asColumn(): Matrix {
    return new Matrix(this.precision, this.data, this.offset, this.shape[0], 1, this.strides[0], 0);
  }

  isSameAs({ data, offset, strides }: Grid): boolean {
    return (
      data === this.data &&
      offset === this.offset &&
      strides.every((stride, axis) => stride === this.strides[axis])
    );
  }
}

/** A loop over the lines of two grids: how many there are, and their distance in each. */
type Loop = [count: number, first: number, second: number];

/** The loops over all axes but one, merged where they can be. The one for the kernel comes last. */
function loopsAround(a: Grid, b: Grid, axis: number): Loop[] {
  const loops: Loop[] = [];
  for (let i = 0; i < a.shape.length; i++) {
    if (i === axis || a.shape[i] === 1) continue;
    const loop: Loop = [a.shape[i], a.strides[i], b.strides[i]];
    const outer = loops[loops.length - 1];
    if (outer && outer[1] === loop[0] * loop[1] && outer[2] === loop[0] * loop[2]) {
      loop[0] *= outer[0];
      loops.pop();
    }
    loops.push(loop);
  }
  const merit = ([count, stride]: Loop): number => (stride === 1 && count >= 8 ? Infinity : count);
  return loops.length > 1 ? loops.sort((x, y) => merit(x) - merit(y)) : loops;
}

/** Calls `body` with matrices whose columns are the lines along `axis`, until all are covered. */
export function eachSheet(
  a: Grid,
  b: Grid,
  axis: number,
  body: (first: Matrix, second: Matrix) => void,
): void {
  if (a.shape.length === 1) {
    body(a.asColumn(), b.asColumn());
    return;
  }
  const loops = loopsAround(a, b, axis);
  const sheet = loops.pop() ?? [1, 0, 0];
  const visit = (depth: number, first: number, second: number): void => {
    if (depth === loops.length) {
      body(
        new Matrix(a.precision, a.data, first, a.shape[axis], sheet[0], a.strides[axis], sheet[1]),
        new Matrix(b.precision, b.data, second, b.shape[axis], sheet[0], b.strides[axis], sheet[2]),
      );
      return;
    }
    const [count, firstStep, secondStep] = loops[depth];
    for (let i = 0; i < count; i++)
      visit(depth + 1, first + i * firstStep, second + i * secondStep);
  };
  visit(0, a.offset, b.offset);
}

export function copyGrid(from: Grid, to: Grid): void {
  if (from.size > 0) eachSheet(from, to, from.shape.length - 1, transfer);
}

export function clearGrid(grid: Grid): void {
  const { precision, shape } = grid;
  copyGrid(
    new Grid(
      precision,
      Vector.zeros(precision, 1).data,
      0,
      shape,
      shape.map(() => 0),
    ),
    grid,
  );
}
