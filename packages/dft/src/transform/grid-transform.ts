/** Transforms along several axes of a grid. The other axes are batches. */
import {
  type Matrix,
  type Precision,
  resident,
  taskCount,
  transfer,
  uninitializedMatrix,
  type Vector,
  withKernelScratch,
  withScratch,
  worksInPlace,
} from '@mathkern/core/internal';
import { untangle } from '../generated/pointwise.js';
import { clearGrid, copyGrid, eachSheet, Grid, span } from '../grid.js';
import { columnTransform, untanglingWeights } from './cache.js';
import { type ColumnTransform, ELEMENTS_PER_TASK } from './smooth.js';

/** The sign of the exponent. */
export type Sign = 1 | -1;

export interface GridTransform {
  /** From the signal to its spectrum. The two may overlap in any way. */
  analyze(signal: Grid, spectrum: Grid, sign: Sign, scale: number): void;
  /** From the spectrum to the signal. The spectrum changes only where the two overlap. */
  synthesize(spectrum: Grid, signal: Grid, sign: Sign, scale: number): void;
}

function alongColumns(
  transform: ColumnTransform,
  source: Matrix,
  target: Matrix,
  sign: Sign,
  scale: number,
): void {
  if (sign < 0) transform.apply(source, target, scale);
  else transform.apply(source.conjugate(), target.conjugate(), scale);
}

function alongAxis(
  transform: ColumnTransform,
  axis: number,
  source: Grid,
  target: Grid,
  sign: Sign,
  scale: number,
): void {
  if (source.shape.length === 1)
    alongColumns(transform, source.asColumn(), target.asColumn(), sign, scale);
  else
    eachSheet(source, target, axis, (from, to) =>
      withScratch(() => alongColumns(transform, from, to, sign, scale)),
    );
}

function scratchCopy(grid: Grid): Grid {
  const copy = Grid.uninitialized(grid.precision, grid.shape);
  copyGrid(grid, copy);
  return copy;
}

const withRoomFor = ({ bytes }: Precision, size: number, body: () => void): void =>
  withKernelScratch(4 * size * bytes, size >= 4 * ELEMENTS_PER_TASK, body);

/** Runs `body` on grids that the kernels can reach, and that are the same or apart. */
function withinReach(source: Grid, target: Grid, body: (source: Grid, target: Grid) => void): void {
  const size = Math.max(source.size, target.size);
  const isInPlace = source.precision === target.precision && source.isSameAs(target);
  withRoomFor(target.precision, size, () => {
    if (worksInPlace()) {
      body(!isInPlace && overlap(source.data, target.data) ? scratchCopy(source) : source, target);
      return;
    }
    const input = scratchCopy(source);
    const output =
      source.precision === target.precision
        ? input
        : Grid.uninitialized(target.precision, target.shape);
    body(input, output);
    copyGrid(output, target);
  });
}

/** `withinReach` for one complex line on wasm. For a short one, its grids would cost a tenth of the time. */
function lineInHeap(
  transform: ColumnTransform,
  source: Matrix,
  target: Matrix,
  sign: Sign,
  scale: number,
): void {
  const { precision, rows } = source;
  withRoomFor(precision, rows, () => {
    const line = uninitializedMatrix(precision, rows, 1);
    transfer(source, line);
    alongColumns(transform, line, line, sign, scale);
    transfer(line, target);
  });
}

function overlap(a: Grid['data'], b: Grid['data']): boolean {
  return (
    a.buffer === b.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  );
}

export class ComplexTransform implements GridTransform {
  private readonly transforms: ColumnTransform[];

  constructor(
    precision: Precision,
    shape: readonly number[],
    private readonly axes: readonly number[],
  ) {
    this.transforms = axes.map((axis) => columnTransform(precision, shape[axis]));
  }

  analyze(source: Grid, target: Grid, sign: Sign, scale: number): void {
    // A single line is read whole before any of it is written, so it may overlap its result.
    if (source.shape.length > 1)
      withinReach(source, target, (from, to) => this.apply(from, to, sign, scale));
    else if (worksInPlace()) this.apply(source, target, sign, scale);
    else lineInHeap(this.transforms[0], source.asColumn(), target.asColumn(), sign, scale);
  }

  synthesize(source: Grid, target: Grid, sign: Sign, scale: number): void {
    this.analyze(source, target, sign, scale);
  }

  /** For grids that the kernels can reach. */
  apply(source: Grid, target: Grid, sign: Sign, scale: number): void {
    const last = this.axes.length - 1;
    for (let i = last; i >= 0; i--) {
      alongAxis(
        this.transforms[i],
        this.axes[i],
        i === last ? source : target,
        target,
        sign,
        i === 0 ? scale : 1,
      );
    }
  }
}

/** The shape of a real signal's spectrum, which keeps the terms 0 to ⌊n/2⌋ along `axis`. */
export const halfSpectrumShape = (shape: readonly number[], axis: number): number[] =>
  shape.with(axis, Math.floor(shape[axis] / 2) + 1);

/**
 * For real signals; the last of the axes is halved. Along it, an even length is a complex transform
 * of half the length. An odd one is a complex transform of the whole.
 */
export class RealTransform implements GridTransform {
  private readonly axis: number;
  private readonly line: ColumnTransform;
  private readonly weights: Vector | null;
  private readonly others: ComplexTransform | null;

  /** @param precision the complex one */
  constructor(
    private readonly precision: Precision,
    shape: readonly number[],
    axes: readonly number[],
  ) {
    this.axis = axes[axes.length - 1];
    const n = shape[this.axis];
    this.weights = n % 2 === 0 ? untanglingWeights(precision, n) : null;
    this.line = columnTransform(precision, this.weights ? n / 2 : n);
    this.others =
      axes.length > 1 ? new ComplexTransform(precision, shape, axes.slice(0, -1)) : null;
  }

  analyze(signal: Grid, spectrum: Grid, sign: Sign, scale: number): void {
    const { axis, line, weights, precision } = this;
    withinReach(signal, spectrum, (source, target) => {
      if (weights) {
        const pairs = source.pairedAlong(axis) ?? this.gatherPairs(source);
        const half = this.head(target, pairs.shape[axis]);
        alongAxis(line, axis, pairs, half, -1, scale);
        this.convert(half, target, weights, false, sign > 0);
      } else {
        const whole = Grid.zeros(precision, source.shape);
        copyGrid(source, whole.part(0));
        alongAxis(line, axis, whole, whole, sign, scale);
        copyGrid(this.head(whole, target.shape[axis]), target);
        clearGrid(this.head(target, 1).part(1));
      }
      this.others?.apply(target, target, sign, 1);
    });
  }

  synthesize(spectrum: Grid, signal: Grid, sign: Sign, scale: number): void {
    const { axis, line, weights, precision, others } = this;
    withinReach(spectrum, signal, (given, target) => {
      const source = others ? Grid.uninitialized(precision, given.shape) : given;
      others?.apply(given, source, sign, 1);
      if (weights) {
        const direct = target.pairedAlong(axis);
        const pairs =
          direct ?? Grid.uninitialized(precision, target.shape.with(axis, target.shape[axis] / 2));
        this.convert(source, pairs, weights, sign < 0, false);
        alongAxis(line, axis, pairs, pairs, 1, 2 * scale);
        if (!direct)
          for (const part of [0, 1] as const)
            copyGrid(pairs.part(part), this.alternate(target, part));
      } else {
        // The missing terms are conjugates, so x = X₀ + 2·Re of the sum over the terms that are there.
        const whole = Grid.zeros(precision, target.shape);
        copyGrid(source, this.head(whole, source.shape[axis]));
        eachSheet(whole, whole, axis, (lines) => {
          for (let j = 0; j < lines.cols; j++) lines.set(0, j, lines.real(0, j) / 2);
        });
        alongAxis(line, axis, whole, whole, sign, 2 * scale);
        copyGrid(whole.part(0), target);
      }
    });
  }

  private convert(
    source: Grid,
    target: Grid,
    weights: Vector,
    conjugatesSource: boolean,
    conjugatesTarget: boolean,
  ): void {
    const table = resident(weights);
    eachSheet(source, target, this.axis, (from, to) => {
      untangle(
        Math.min(from.cols, taskCount(from.size, ELEMENTS_PER_TASK)),
        conjugatesSource ? from.conjugate() : from,
        conjugatesTarget ? to.conjugate() : to,
        table,
      );
    });
  }

  private head({ precision, data, offset, shape, strides }: Grid, count: number): Grid {
    return new Grid(precision, data, offset, shape.with(this.axis, count), strides);
  }

  /** The even or the odd terms along the halved axis. */
  private alternate(grid: Grid, parity: number): Grid {
    return grid.select(
      grid.shape.map((n, axis) => (axis === this.axis ? span(parity, n / 2, 2) : span(0, n))),
    );
  }

  private gatherPairs(signal: Grid): Grid {
    const pairs = Grid.uninitialized(
      this.precision,
      signal.shape.with(this.axis, signal.shape[this.axis] / 2),
    );
    for (const part of [0, 1] as const) copyGrid(this.alternate(signal, part), pairs.part(part));
    return pairs;
  }
}

/** @param precision the complex one */
export function gridTransform(
  isReal: boolean,
  precision: Precision,
  shape: readonly number[],
  axes: readonly number[],
): GridTransform {
  return new (isReal ? RealTransform : ComplexTransform)(precision, shape, axes);
}
