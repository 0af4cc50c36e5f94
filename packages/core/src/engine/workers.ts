/**
 * The wasm thread pool. Tasks are claimed, not assigned, and the caller works too, so a call never
 * waits for a worker that is asleep or still starting.
 */
import { nodeModule } from './platform.js';

/** Words of the control block, on cache lines of their own. */
const TICKET = 0;
const KERNEL = 1;
const UNFINISHED = 16;
const STATUS = 17;
const SLEEPERS = 32;

const TASK_MASK = 0xffff;

/** About a millisecond: longer than the gaps between the kernel calls of one factorization. */
const SPINS_BEFORE_SLEEP = 150_000;

/**
 * The ticket is the number of modules posted so far, times 2^16, plus the tasks not yet claimed. A
 * worker that lacks a module goes back to its event loop to receive it. This is text so that no
 * bundler rewrites it.
 */
const workerSource = (): string => `
const port = globalThis.process?.getBuiltinModule?.('node:worker_threads').parentPort ?? self;
const kernels = [];
let setup;
port.onmessage = ({ data }) => {
  if (data.control) setup = data;
  else kernels.push(new WebAssembly.Instance(data, { m: { heap: setup.memory } }).exports.run);
  const { control, scratch } = setup;
  for (let spins = 0; ; spins++) {
    const ticket = Atomics.load(control, ${TICKET});
    if (ticket >> 16 > kernels.length) return;
    if (ticket & ${TASK_MASK}) {
      if (Atomics.compareExchange(control, ${TICKET}, ticket, ticket - 1) !== ticket) continue;
      let status = 1;
      try {
        status = kernels[control[${KERNEL}]]((ticket & ${TASK_MASK}) - 1, scratch);
      } catch {}
      if (status) Atomics.store(control, ${STATUS}, status);
      Atomics.sub(control, ${UNFINISHED}, 1);
      spins = 0;
    } else if (spins > ${SPINS_BEFORE_SLEEP}) {
      Atomics.add(control, ${SLEEPERS}, 1);
      Atomics.wait(control, ${TICKET}, ticket);
      Atomics.sub(control, ${SLEEPERS}, 1);
      spins = 0;
    }
  }
};`;

interface Thread {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

function startThread(): Thread {
  const threads = nodeModule<typeof import('node:worker_threads')>('node:worker_threads');
  if (!threads) {
    const url = URL.createObjectURL(new Blob([workerSource()], { type: 'text/javascript' }));
    const worker = new Worker(url);
    URL.revokeObjectURL(url);
    return worker;
  }
  const worker = new threads.Worker(workerSource(), { eval: true, execArgv: [] });
  worker.on('error', () => {});
  worker.unref();
  return worker;
}

export class WorkerPool {
  private readonly control = new Int32Array(new SharedArrayBuffer(192));
  private readonly threads: Thread[] = [];
  private readonly numbers = new Map<WebAssembly.Module, number>();

  /** Starts a worker for each scratch address. One that cannot start costs speed only. */
  constructor(memory: WebAssembly.Memory, scratchAddresses: number[]) {
    try {
      for (const scratch of scratchAddresses) {
        const thread = startThread();
        this.threads.push(thread);
        thread.postMessage({ memory, scratch, control: this.control });
      }
    } catch {
      this.stop();
    }
  }

  /** Runs all tasks, some here through `runHere`. Returns nonzero if any of them failed. */
  run(module: WebAssembly.Module, tasks: number, runHere: (task: number) => number): number {
    const { control } = this;
    control[KERNEL] = this.numberOf(module);
    control[STATUS] = 0;
    control[UNFINISHED] = tasks;
    Atomics.store(control, TICKET, (this.numbers.size << 16) | tasks);
    if (Atomics.load(control, SLEEPERS) > 0) Atomics.notify(control, TICKET);

    while (Atomics.load(control, UNFINISHED) > 0) {
      const ticket = Atomics.load(control, TICKET);
      if ((ticket & TASK_MASK) === 0) continue;
      if (Atomics.compareExchange(control, TICKET, ticket, ticket - 1) !== ticket) continue;
      let status = 1;
      try {
        status = runHere((ticket & TASK_MASK) - 1);
      } catch {
        // A trap is reported like a refusal, once the other tasks have left the heap.
      }
      if (status) Atomics.store(control, STATUS, status);
      Atomics.sub(control, UNFINISHED, 1);
    }
    return Atomics.load(control, STATUS);
  }

  stop(): void {
    for (const thread of this.threads.splice(0)) thread.terminate();
  }

  private numberOf(module: WebAssembly.Module): number {
    let number = this.numbers.get(module);
    if (number === undefined) {
      number = this.numbers.size;
      this.numbers.set(module, number);
      for (const thread of this.threads) thread.postMessage(module);
    }
    return number;
  }
}
