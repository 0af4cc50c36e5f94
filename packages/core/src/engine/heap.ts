/**
 * The memory that wasm kernels see: the frame, each thread's scratch, then an arena. A heap never
 * grows, so no view of it is ever detached; a larger problem gets a new heap.
 */
import { MemoryLimitError } from '../errors.js';
import { Arena } from './arena.js';
import { WorkerPool } from './workers.js';

const PAGE = 2 ** 16;
const MIB = 2 ** 20;
const FRAME_BYTES = 1024;
const SCRATCH_BYTES = 4 * MIB;
const WASM_LIMIT = 4096 * MIB - PAGE;

/** Pages cost nothing until they are touched, so a heap leaves ample room for workspace. */
const LEAST_ARENA = 512 * MIB;
const ROOM_PER_OPERAND_BYTE = 8;

/** A heap that has had more than this in use is dropped after the call. */
const KEPT_BYTES = 192 * MIB;

type Run = (task: number, scratch: number) => number;

export class Heap {
  readonly arena: Arena;
  readonly frame: Float64Array;
  private readonly memory: WebAssembly.Memory;
  private readonly instances = new Map<WebAssembly.Module, Run>();
  private pool: WorkerPool | undefined;

  /** The memory is shared if there is more than one thread. */
  constructor(
    readonly threads: number,
    bytes: number,
  ) {
    const pages = Math.ceil(bytes / PAGE);
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: threads > 1 });
    this.frame = new Float64Array(this.memory.buffer, 0, FRAME_BYTES / 8);
    this.arena = new Arena(this.memory.buffer, scratchAddress(threads));
  }

  /**
   * Runs the tasks of a kernel whose arguments are in the frame. Nonzero means that it refused.
   * `module` is a WebAssembly.Module: naming that type would make users' TypeScript need the DOM's.
   */
  run(module: object, tasks: number): number {
    const run = this.instances.get(module) ?? this.instantiate(module);
    if (tasks > 1 && this.threads > 1) {
      this.pool ??= new WorkerPool(
        this.memory,
        Array.from({ length: this.threads - 1 }, (_, i) => scratchAddress(i + 1)),
      );
      return this.pool.run(module, tasks, (task) => run(task, FRAME_BYTES));
    }
    let status = 0;
    for (let task = 0; task < tasks; task++) status |= run(task, FRAME_BYTES);
    return status;
  }

  stop(): void {
    this.pool?.stop();
  }

  private instantiate(module: WebAssembly.Module): Run {
    const run = new WebAssembly.Instance(module, { m: { heap: this.memory } }).exports.run as Run;
    this.instances.set(module, run);
    return run;
  }
}

const scratchAddress = (thread: number): number => FRAME_BYTES + thread * SCRATCH_BYTES;

function createHeap(threads: number, needed: number): Heap {
  const least = scratchAddress(threads) + needed;
  const ample = scratchAddress(threads) + Math.max(LEAST_ARENA, ROOM_PER_OPERAND_BYTE * needed);
  const size = `this problem needs ${Math.ceil(least / MIB)} MiB of WebAssembly memory`;
  const advice = 'the native back end (@mathkern/native) works in place';
  if (least > WASM_LIMIT) throw new MemoryLimitError(`${size}, whose limit is 4 GiB; ${advice}`);
  for (let bytes = Math.min(ample, WASM_LIMIT); ; bytes = Math.max(least, bytes / 2)) {
    try {
      return new Heap(threads, bytes);
    } catch (cause) {
      if (bytes === least)
        throw new MemoryLimitError(`${size}, which is not available; ${advice}`, { cause });
    }
  }
}

/** An unshared heap and a shared one. Copies to and from the unshared one are faster. */
const idle: (Heap | undefined)[] = [];

/** A heap with room for operands of `needed` bytes, which is the caller's until released. */
export function acquireHeap(threads: number, needed: number): Heap {
  const kind = threads > 1 ? 1 : 0;
  const kept = idle[kind];
  idle[kind] = undefined;
  if (kept?.threads === threads && kept.arena.suits(ROOM_PER_OPERAND_BYTE * needed)) return kept;
  kept?.stop();
  return createHeap(threads, needed);
}

export function releaseHeap(heap: Heap): void {
  const kind = heap.threads > 1 ? 1 : 0;
  heap.arena.tidy();
  if (heap.arena.peak > KEPT_BYTES || idle[kind]) heap.stop();
  else idle[kind] = heap;
}
