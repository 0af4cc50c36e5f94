/**
 * The multifrontal method (Duff and Reid, 1983). Each front sums its entries of A and its children's
 * contribution blocks, eliminates its pivots, and leaves the rest on a stack for its parent. A pivot
 * that fails the threshold test is delayed: it stays in that block, and heads the parent's front.
 */
import { copy } from '@mathkern/blas/internal';
import {
  INT32,
  type Matrix,
  type Precision,
  uninitializedVector,
  type Vector,
  withKernelScratch,
  worksInPlace,
} from '@mathkern/core/internal';
import type { Analysis } from '../analysis/analysis.js';
import { blockElements, Shape } from '../analysis/schedule.js';
import { clearFront, extendAdd, pack } from '../generated/assembly.js';
import { Factors } from './factors.js';
import { eliminateFront, type Front, tasksFor } from './front.js';
import type { Rules } from './rules.js';
import type { Purpose, Store } from './store.js';
import { batchRoom, SubtreeBatch } from './subtree-batch.js';

/** Operations from which wasm starts its other threads. */
const PARALLEL_WORK = 2e6;

/** Workspace up to this size fits the scratch memory that all calls share. */
const SCRATCH_ELEMENTS = 2 ** 22;

const NO_LABELS = /* @__PURE__ */ new Int32Array(0);

/** A block on the stack. Its first rows and columns are delayed pivots, and the rest its front's border. */
interface Contribution {
  readonly front: number;
  readonly start: number;
  readonly end: number;
  readonly delayedRows: ArrayLike<number>;
  readonly delayedCols: ArrayLike<number>;
}

/** The column, in the numbering of the fronts, at which a factorization could not go on. */
export interface Breakdown {
  readonly column: number;
}

/** Columns start on cache lines, and not a multiple of 1 kB apart. */
function strideFor(order: number): number {
  const aligned = Math.ceil(order / 8) * 8;
  return aligned % 64 === 0 ? aligned + 8 : aligned;
}

export function workspaceBytes(analysis: Analysis, { bytes }: Precision): number {
  const { largestOrder, stackElements } = analysis.schedule;
  return bytes * (strideFor(largestOrder) * largestOrder + stackElements + batchRoom(analysis));
}

/** Scratch that grows, as delays make fronts larger than the analysis foresaw. */
class Room {
  private vector: Vector;

  constructor(
    private readonly allocate: (length: number) => Vector,
    length: number,
  ) {
    this.vector = allocate(length);
  }

  /** The elements [from, to). Growing keeps those before `from`. */
  slice(from: number, to: number): Vector {
    if (to > this.vector.length) {
      const larger = this.allocate(Math.ceil(1.4 * to));
      copy(this.vector.slice(0, from), larger.slice(0, from));
      this.vector = larger;
    }
    return this.vector.slice(from, to);
  }
}

class Multifrontal {
  private readonly waiting: Contribution[] = [];
  private readonly stack: Room;
  private readonly frontRoom: Room;
  private readonly integers: Room;

  constructor(
    private readonly analysis: Analysis,
    private readonly entries: Vector,
    private readonly factors: Factors,
  ) {
    const { largestOrder, stackElements } = analysis.schedule;
    const { precision, store } = factors;
    const allocator = (purpose: Purpose) => (length: number) =>
      worksInPlace() && length > SCRATCH_ELEMENTS
        ? store.workspace(purpose, precision, length)
        : uninitializedVector(precision, length);
    this.stack = new Room(allocator('stack'), stackElements);
    this.frontRoom = new Room(allocator('front'), strideFor(largestOrder) * largestOrder);
    this.integers = new Room((length) => uninitializedVector(INT32, length), 4 * largestOrder);
  }

  /** Makes room on the stack for the block of front f. */
  push(
    f: number,
    length: number,
    delayedRows: ArrayLike<number>,
    delayedCols: ArrayLike<number>,
  ): Vector {
    const start = this.waiting.at(-1)?.end ?? 0;
    if (length > 0)
      this.waiting.push({ front: f, start, end: start + length, delayedRows, delayedCols });
    return this.stack.slice(start, start + length);
  }

  factorFront(f: number): Breakdown | null {
    const { factors } = this;
    const { isSymmetric } = this.analysis;
    const front = this.assemble(f);
    const { matrix, candidates } = front;
    const done = eliminateFront(front, factors.rules);
    const mayDelay = factors.rules.method !== 'cholesky' && candidates < matrix.rows;
    if (done < candidates && !mayDelay) return { column: front.colLabels.real(done) };
    factors.keep(front, done);
    const { shapes } = this.analysis.schedule;
    const entriesOf = (width: number, border: number): number =>
      blockElements(width + border, isSymmetric) - blockElements(border, isSymmetric);
    factors.extraEntries +=
      entriesOf(done, matrix.rows - done) -
      entriesOf(shapes[Shape.size * f + Shape.width], matrix.rows - candidates);

    const delayed = (labels: Vector) =>
      done < candidates ? labels.slice(done, candidates).values().slice() : NO_LABELS;
    const block = this.push(
      f,
      blockElements(matrix.rows - done, isSymmetric),
      delayed(front.rowLabels),
      delayed(front.colLabels),
    );
    pack(tasksFor(block.length), matrix.block(done, done), block, isSymmetric);
    return null;
  }

  private assemble(f: number): Front {
    const { isSymmetric, schedule, fronts, placement } = this.analysis;
    const children = this.waiting.splice(
      this.waiting.length - schedule.shapes[Shape.size * f + Shape.children],
    );
    let delayed = 0;
    for (const child of children) delayed += child.delayedRows.length;
    const { starts, indices } = fronts.borders;
    const candidates = delayed + fronts.firstPivots[f + 1] - fronts.firstPivots[f];
    const order = candidates + starts[f + 1] - starts[f];
    const stride = strideFor(order);
    const matrix = this.frontRoom
      .slice(0, stride * order)
      .reshape(stride, order)
      .rowRange(0, order);
    const integers = this.integers.slice(0, 4 * order).reshape(order, 4);
    const [rowLabels, colLabels] = [integers.column(0), integers.column(isSymmetric ? 0 : 1)];
    const [rows, cols, places] = [
      rowLabels.values(),
      colLabels.values(),
      integers.column(2).values(),
    ];
    for (let i = delayed; i < order; i++) {
      rows[i] =
        i < candidates ? fronts.firstPivots[f] + i - delayed : indices[starts[f] + i - candidates];
      cols[i] = rows[i];
    }

    clearFront(tasksFor(matrix.size), matrix, isSymmetric);
    this.placeEntries(f, matrix.block(delayed, delayed));
    let next = 0;
    for (const { front, start, end, delayedRows, delayedCols } of children) {
      let count = 0;
      for (; count < delayedRows.length; count++, next++) {
        rows[next] = delayedRows[count];
        cols[next] = delayedCols[count];
        places[count] = next;
      }
      for (let k = starts[front]; k < starts[front + 1]; k++)
        places[count++] = delayed + placement.borders[k];
      extendAdd(
        tasksFor(end - start),
        matrix,
        this.stack.slice(start, end),
        integers.column(2, 0, count),
        isSymmetric,
      );
    }
    return { matrix, candidates, rowLabels, colLabels, kinds: integers.column(3) };
  }

  private placeEntries(f: number, { data, offset, colStride, precision: { parts } }: Matrix): void {
    const { starts, rows, cols } = this.analysis.placement;
    const values = this.entries.data;
    for (let k = starts[f]; k < starts[f + 1]; k++) {
      const at = (offset + rows[k] + cols[k] * colStride) * parts;
      for (let part = 0; part < parts; part++) data[at + part] = values[k * parts + part];
    }
  }
}

/** Calls `report` with the share of the work that lies before front f, about once per hundredth. */
function progressMeter(
  { schedule: { shapes } }: Analysis,
  report: (fraction: number) => void,
): (f: number) => void {
  const workOf = (f: number): number => {
    const border = shapes[Shape.size * f + Shape.border];
    return (shapes[Shape.size * f + Shape.width] + border) ** 3 - border ** 3;
  };
  let [total, done, counted, reported] = [0, 0, 0, 0];
  for (let f = 0; f < shapes.length / Shape.size; f++) total += workOf(f);
  return (f) => {
    while (counted < f) done += workOf(counted++);
    if (done < reported + total / 100) return;
    reported = done;
    report(done / total);
  };
}

/** @param entries the values of A in the order of the analysis's placement, in an array of their own */
export function factorFronts(
  analysis: Analysis,
  entries: Vector,
  rules: Rules,
  store: Store,
  onProgress?: (fraction: number) => void,
): Factors | Breakdown {
  const { precision } = entries;
  const { parents } = analysis.fronts;
  const { subtrees } = analysis.schedule;
  const factors = new Factors(precision, rules, store, analysis.fronts);
  const advance = onProgress && progressMeter(analysis, onProgress);
  return withKernelScratch(
    workspaceBytes(analysis, precision),
    analysis.work > PARALLEL_WORK,
    () => {
      const room = uninitializedVector(precision, batchRoom(analysis));
      const state = new Multifrontal(analysis, entries, factors);
      let batch: SubtreeBatch | undefined;
      for (let f = 0, next = 0; f < parents.length; f++) {
        advance?.(f);
        if (next < subtrees.length && subtrees[next].first === f) {
          if (!batch || batch.end === next)
            batch = new SubtreeBatch(analysis, factors, entries, room, next);
          const { root } = subtrees[next];
          const block = batch.collect(next++);
          if (block) {
            f = root;
            copy(block, state.push(root, block.length, NO_LABELS, NO_LABELS));
            continue;
          }
        }
        const breakdown = state.factorFront(f);
        if (breakdown) return breakdown;
      }
      factors.finish();
      return factors;
    },
  );
}
