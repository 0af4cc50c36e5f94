/** The sizes of the fronts, and the subtrees that are small enough for one thread's cache. */
import { NO_PARENT } from './elimination-tree.js';
import type { Fronts } from './fronts.js';

/** The limits of the kernel `factorSubtrees`. */
const LARGEST_ORDER = 256;
const STACK_ELEMENTS = 160_000;
const MOST_FRONTS = 4096;

/** A subtree makes at most this many elements of the factors, so that threads can share many. */
const MOST_ELEMENTS = 120_000;

/** The four numbers that `shapes` holds for each front. */
export const Shape = { width: 0, border: 1, children: 2, entries: 3, size: 4 } as const;

/** The fronts [first, root]. */
export interface Subtree {
  readonly first: number;
  readonly root: number;
  readonly elements: number;
}

/** All sizes hold if no pivot is delayed. */
export interface Schedule {
  readonly shapes: Int32Array;
  readonly subtrees: readonly Subtree[];
  readonly largestOrder: number;
  /** The most elements of contribution blocks that wait at one time. */
  readonly stackElements: number;
}

export const blockElements = (order: number, isSymmetric: boolean): number =>
  isSymmetric ? (order * (order + 1)) / 2 : order * order;

export function scheduleOf(
  { firstPivots, parents, borders }: Fronts,
  entryStarts: Int32Array,
  isSymmetric: boolean,
): Schedule {
  const count = parents.length;
  const shapes = new Int32Array(Shape.size * count);
  const sizes = new Int32Array(count).fill(1);
  const [elements, waiting, peaks] = [0, 0, 0].map(() => new Float64Array(count));
  const isLarge = new Uint8Array(count);
  let [largestOrder, stackElements] = [0, 0];
  for (let f = 0; f < count; f++) {
    const width = firstPivots[f + 1] - firstPivots[f];
    const border = borders.starts[f + 1] - borders.starts[f];
    shapes[Shape.size * f + Shape.width] = width;
    shapes[Shape.size * f + Shape.border] = border;
    shapes[Shape.size * f + Shape.entries] = entryStarts[f + 1] - entryStarts[f];
    const block = blockElements(border, isSymmetric);
    elements[f] += width * (width + border) * (isSymmetric ? 1 : 2);
    peaks[f] = Math.max(peaks[f], block);
    largestOrder = Math.max(largestOrder, width + border);
    stackElements = Math.max(stackElements, peaks[f]);
    if (
      width + border > LARGEST_ORDER ||
      peaks[f] > STACK_ELEMENTS ||
      sizes[f] > MOST_FRONTS ||
      elements[f] > MOST_ELEMENTS
    )
      isLarge[f] = 1;
    const parent = parents[f];
    if (parent === NO_PARENT) continue;
    shapes[Shape.size * parent + Shape.children]++;
    sizes[parent] += sizes[f];
    elements[parent] += elements[f];
    peaks[parent] = Math.max(peaks[parent], waiting[parent] + peaks[f]);
    waiting[parent] += block;
    isLarge[parent] |= isLarge[f];
  }
  const subtrees: Subtree[] = [];
  for (let root = 0; root < count; root++) {
    if (!isLarge[root] && (parents[root] === NO_PARENT || isLarge[parents[root]]))
      subtrees.push({ first: root + 1 - sizes[root], root, elements: elements[root] });
  }
  return { shapes, subtrees, largestOrder, stackElements };
}
