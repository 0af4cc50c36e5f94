/** Brings operands into the wasm heap for the length of an algorithm, and the results back. */
import { Matrix } from '../views/matrix.js';
import { asMatrix, transfer } from '../views/transfer.js';
import { Vector, type View } from '../views/vector.js';
import { engine } from './backend.js';
import {
  currentHeap,
  uninitializedMatrix,
  uninitializedVector,
  withHeap,
  withScratch,
} from './workspace.js';

/** Operands with fewer elements than this, together, stay where they are for the plain loops. */
const LEAST_STAGED = 48;

/** Below this many bytes no kernel would start a second thread. */
const LEAST_SHARED_BYTES = 48 * 1024;

/** Whether kernels can work on any array where it is. */
export const worksInPlace = (): boolean => engine().addon !== null;

/** Whether kernels can work on a view where it is. */
export function isResident(view: View): boolean {
  return worksInPlace() || view.size === 0 || (currentHeap()?.arena.holds(view) ?? false);
}

/** A table that never changes, where kernels can reach it. On wasm the heap keeps a copy if it can. */
export function resident(table: Vector): Vector {
  if (isResident(table)) return table;
  const kept = currentHeap()?.arena.keep(table);
  if (kept) return kept;
  const copy = uninitializedVector(table.precision, table.length);
  transfer(table, copy);
  return copy;
}

/** A scratch view of the same shape, whose elements lie in the same order in memory. */
function placeLike(view: View): View {
  const { precision, conjugated } = view;
  if ('length' in view) {
    const { data, offset } = uninitializedVector(precision, view.length);
    const place = new Vector(precision, data, offset, view.length, 1, conjugated);
    return view.stride < 0 ? place.reverse() : place;
  }
  const isTransposed = view.rowStride !== 1 && (view.colStride === 1 || view.isRowMajor);
  const { rows, cols, rowStride, colStride } = isTransposed ? view.transpose() : view;
  const { data, offset, colStride: ld } = uninitializedMatrix(precision, rows, cols);
  let place = new Matrix(precision, data, offset, rows, cols, 1, ld, conjugated);
  if (rowStride < 0) place = place.reverseRows();
  if (colStride < 0) place = place.reverseCols();
  return isTransposed ? place.transpose() : place;
}

/** Enough for a view's place, with padding and alignment. */
function bytesFor(view: View): number {
  const { rows, cols } = asMatrix(view);
  const bytes = rows * cols * view.precision.bytes;
  return bytes + Math.min(Math.ceil(bytes / 16), 64 * Math.max(rows, cols)) + 64;
}

/**
 * Runs `body` on heap copies of those views that lie outside the heap. Bit i of `reads` and of
 * `writes` tells whether view i is copied in, and out.
 */
export function inHeap<R>(
  views: readonly (View | null)[],
  reads: number,
  writes: number,
  body: (...places: (View | null)[]) => R,
): R {
  const outer = currentHeap()?.arena;
  let bytes = 0;
  let outsideBytes = 0;
  for (let i = 0; i < views.length; i++) {
    const view = views[i];
    if (!view) continue;
    const size = bytesFor(view);
    bytes += size;
    if (!outer?.holds(view)) outsideBytes += size;
  }
  const needed = outer && outer.free >= outsideBytes ? outsideBytes : bytes;
  return withHeap(needed, bytes < LEAST_SHARED_BYTES ? 1 : engine().threads, ({ arena }) => {
    const places = new Array<View | null>(views.length);
    for (let i = 0; i < views.length; i++) {
      const view = views[i];
      places[i] = view && !arena.holds(view) ? placeLike(view) : view;
      if (places[i] !== view && (reads >> i) & 1) transfer(view as View, places[i] as View);
    }
    const result = body(...places);
    for (let i = 0; i < views.length; i++) {
      if (places[i] !== views[i] && (writes >> i) & 1)
        transfer(places[i] as View, views[i] as View);
    }
    return result;
  });
}

type Views = readonly (View | null)[];

/**
 * Runs an algorithm where kernels can reach its operands: `body` gets the `inputs`, then the
 * `updated` views, or on wasm their copies in the heap. The updated ones are copied back unless
 * `body` throws. Scratch views last as long as `body`, as in `withScratch`.
 */
export function staged<const I extends Views, const U extends Views, R>(
  inputs: I,
  updated: U,
  body: (...views: [...I, ...U]) => R,
): R {
  // Plain loops: for a small problem, spreading and iterating cost as much as the arithmetic.
  const views = new Array<View | null>(inputs.length + updated.length);
  let elements = 0;
  for (let i = 0; i < views.length; i++) {
    views[i] = i < inputs.length ? inputs[i] : updated[i - inputs.length];
    elements += views[i]?.size ?? 0;
  }
  const run = body as (...places: (View | null)[]) => R;
  if (elements < LEAST_STAGED || engine().addon) return withScratch(() => run(...views));
  return inHeap(views, -1, -1 << inputs.length, run);
}

/**
 * Like `withScratch`, with scratch views that kernels can reach: on wasm, in a heap with room for
 * `bytes`. For algorithms that move their data themselves, through a window or in blocks.
 */
export function withKernelScratch<R>(bytes: number, isParallel: boolean, body: () => R): R {
  const { addon, threads } = engine();
  return addon ? withScratch(body) : withHeap(bytes, isParallel ? threads : 1, body);
}
