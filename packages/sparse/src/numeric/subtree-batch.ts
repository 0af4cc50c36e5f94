/** Successive small subtrees, which one call of a kernel factors on all threads. */
import { taskCount, Vector } from '@mathkern/core/internal';
import type { Analysis } from '../analysis/analysis.js';
import { blockElements, Shape, type Subtree } from '../analysis/schedule.js';
import { factorSubtrees } from '../generated/subtrees.js';
import type { Factors } from './factors.js';
import { mirrorSign } from './rules.js';

/** A batch ends when its panels and contribution blocks have this many elements. */
const BATCH_ELEMENTS = 2 ** 20;

export function batchRoom({
  schedule: { subtrees, largestOrder, stackElements },
}: Analysis): number {
  return Math.min(
    subtrees.length * largestOrder ** 2,
    BATCH_ELEMENTS + Math.min(stackElements, BATCH_ELEMENTS),
  );
}

const ELEMENTS_PER_TASK = 4000;
const MOST_TASKS = 64;

const Slot = { panel: 4, block: 5, size: 6 } as const;

export class SubtreeBatch {
  /** One past the number of its last subtree. */
  readonly end: number;
  private readonly records: Int32Array;
  private readonly failures: Int32Array;
  private readonly panels: Vector;
  private readonly blocks: Vector;

  /**
   * @param entries the values of A in the order of the placement
   * @param room scratch for the contribution blocks, of `batchRoom` elements
   */
  constructor(
    private readonly analysis: Analysis,
    private readonly factors: Factors,
    entries: Vector,
    room: Vector,
    private readonly start: number,
  ) {
    const { placement, schedule, isSymmetric } = analysis;
    const [places, { subtrees, shapes }] = [analysis.fronts.borders.starts, schedule];
    const base = subtrees[start].first;
    const records: number[] = [];
    let [end, panels, blocks] = [start, 0, 0];
    for (; end < subtrees.length && panels + blocks < BATCH_ELEMENTS; end++) {
      const { first, root, elements } = subtrees[end];
      records.push(
        first - base,
        root + 1 - first,
        places[first] - places[base],
        placement.starts[first] - placement.starts[base],
        panels,
        blocks,
      );
      panels += elements;
      blocks += this.blockLength(subtrees[end]);
    }
    this.end = end;
    this.records = Int32Array.from(records);
    this.failures = new Int32Array(end - start);
    this.panels = factors.store.take(factors.precision, panels);
    this.blocks = room.slice(0, blocks);

    const after = subtrees[end - 1].root + 1;
    const entryRange = [placement.starts[base], placement.starts[after]] as const;
    const { rules } = factors;
    factorSubtrees(
      taskCount(panels, ELEMENTS_PER_TASK) > 1 ? Math.min(end - start, MOST_TASKS) : 1,
      entries.slice(...entryRange),
      Vector.integers(placement.rows).slice(...entryRange),
      Vector.integers(placement.cols).slice(...entryRange),
      Vector.integers(shapes).reshape(Shape.size, after).colRange(base),
      Vector.integers(placement.borders).slice(places[base], places[after]),
      Vector.integers(this.records).reshape(Slot.size, end - start),
      Vector.integers(this.failures),
      this.panels,
      this.blocks,
      isSymmetric,
      rules.method === 'cholesky',
      mirrorSign(rules),
      rules.threshold,
      rules.floor,
    );
  }

  /** Adds a subtree's panels to the factors and gives its contribution block, or null if it needs pivoting. */
  collect(number: number): Vector | null {
    if (this.failures[number - this.start]) return null;
    const { factors, records } = this;
    const { firstPivots, borders } = this.analysis.fronts;
    const subtree = this.analysis.schedule.subtrees[number];
    const record = Slot.size * (number - this.start);
    for (let f = subtree.first, at = records[record + Slot.panel]; f <= subtree.root; f++) {
      const width = firstPivots[f + 1] - firstPivots[f];
      const from = borders.starts[f];
      const to = borders.starts[f + 1];
      factors.adopt(this.panels, at, firstPivots[f], width, borders.indices, from, to);
      at += factors.sides * width * (width + to - from);
    }
    const block = records[record + Slot.block];
    return this.blocks.slice(block, block + this.blockLength(subtree));
  }

  private blockLength({ root }: Subtree): number {
    const { schedule, isSymmetric } = this.analysis;
    return blockElements(schedule.shapes[Shape.size * root + Shape.border], isSymmetric);
  }
}
