/** Temporary views. They come from the wasm heap while a staged call runs, so kernels see them. */
import { MemoryLimitError } from '../errors.js';
import type { Precision } from '../precision.js';
import { Matrix } from '../views/matrix.js';
import { Vector } from '../views/vector.js';
import { Arena } from './arena.js';
import { engine } from './backend.js';
import { acquireHeap, type Heap, releaseHeap } from './heap.js';

/** Reused workspace outside wasm. Fresh arrays cost a page fault for every 4 kB. */
const PLAIN_ARENA_BYTES = 128 * 2 ** 20;

let plainArena: Arena | undefined;
let arena: Arena | undefined;
let heap: Heap | undefined;

/** The heap of the staged call in progress. */
export const currentHeap = (): Heap | undefined => heap;

function within<R>(inner: Arena, body: () => R): R {
  const outer = arena;
  const { top } = inner;
  arena = inner;
  try {
    return body();
  } finally {
    inner.top = top;
    arena = outer;
  }
}

/** Frees the scratch views made by `body` when it ends. They must not outlive it. */
export function withScratch<R>(body: () => R): R {
  if (arena) return within(arena, body);
  plainArena ??= new Arena(new ArrayBuffer(PLAIN_ARENA_BYTES));
  return within(plainArena, body);
}

/** Like `withScratch`, in a wasm heap that has `bytes` free and can serve so many threads. */
export function withHeap<R>(bytes: number, threads: number, body: (heap: Heap) => R): R {
  const outer = heap;
  const inner = outer && outer.arena.free >= bytes ? outer : acquireHeap(threads, bytes);
  heap = inner;
  try {
    return within(inner.arena, () => body(inner));
  } finally {
    heap = outer;
    if (inner !== outer) releaseHeap(inner);
  }
}

/** How many tasks to cut `work` into, if one is worth a thread only from `leastWork` on. */
export function taskCount(work: number, leastWork: number): number {
  if (work < 2 * leastWork) return 1;
  const { addon, threads } = engine();
  return Math.min(addon ? threads : (heap?.threads ?? 1), Math.floor(work / leastWork));
}

/** A scratch vector with arbitrary contents. Outside `withScratch` it has an array of its own. */
export function uninitializedVector(precision: Precision, length: number): Vector {
  const vector = arena?.take(precision, length);
  if (vector) return vector;
  try {
    if (length * precision.parts >= 2 ** 31) throw new RangeError('more than 2^31 entries');
    return Vector.zeros(precision, length);
  } catch (cause) {
    throw new MemoryLimitError(`cannot allocate a workspace of ${length} elements`, { cause });
  }
}

/** Columns a multiple of 1 kB apart would crowd into a few cache sets. */
export function paddedRows({ bytes }: Precision, rows: number): number {
  return rows > 0 && (rows * bytes) % 1024 === 0 ? rows + 64 / bytes : rows;
}

/** A column-major scratch matrix with arbitrary contents. */
export function uninitializedMatrix(precision: Precision, rows: number, cols: number): Matrix {
  const ld = paddedRows(precision, rows);
  const { data, offset } = uninitializedVector(precision, ld * cols);
  return new Matrix(precision, data, offset, rows, cols, 1, ld);
}

/** A scratch vector of zeros. */
export function scratchVector(precision: Precision, length: number): Vector {
  const vector = uninitializedVector(precision, length);
  const start = vector.offset * precision.parts;
  vector.data.fill(0, start, start + length * precision.parts);
  return vector;
}

/** A column-major scratch matrix of zeros. */
export function scratchMatrix(precision: Precision, rows: number, cols: number): Matrix {
  const ld = paddedRows(precision, rows);
  const { data, offset } = scratchVector(precision, ld * cols);
  return new Matrix(precision, data, offset, rows, cols, 1, ld);
}
