/** Runs the kernel of a function along vectors: in place where it can, else through a window. */
import { backend } from '@mathkern/core';
import {
  INT32,
  isResident,
  taskCount,
  transfer,
  uninitializedVector,
  Vector,
  withKernelScratch,
} from '@mathkern/core/internal';

export type Accuracy = 'high' | 'low';

type Kernel = (tasks: number, a: Vector, b: Vector, y: Vector, z: Vector, status: Vector) => void;

/** A function that is rounded correctly has no kernel of low accuracy. */
export interface Kernels {
  readonly high: Kernel;
  readonly low?: Kernel;
}

/** One or two vectors. */
export type Operands = readonly [Vector, Vector?];

/** Fewer elements than this are not worth a thread. */
const LEAST_PER_TASK = 8192;
/** A window stays in the first cache, unless threads share it. */
const WINDOW_BYTES = 16 * 1024;
const SHARED_WINDOW_BYTES = 256 * 1024;

/** Of two statuses, an error before none, and the lesser code before the greater. */
const graver = (a: number, b: number): number => (a === 0 || b === 0 ? a + b : Math.min(a, b));

function run(kernel: Kernel, a: Vector, b: Vector, y: Vector, z: Vector, statuses: Vector): number {
  const tasks = Math.min(statuses.length, taskCount(a.length, LEAST_PER_TASK));
  kernel(tasks, a, b, y, z, statuses);
  let status = 0;
  for (let task = 0; task < tasks; task++) status = graver(status, statuses.real(task));
  return status;
}

/** The first element of a vector, `length` times. */
const repeated = ({ precision, data, offset }: Vector, length: number): Vector =>
  new Vector(precision, data, offset, length, 0);

/** One number as a vector of the same length and precision as another. */
export function constantVector({ precision, length }: Vector, value: number): Vector {
  const single = Vector.zeros(precision, 1);
  single.set(0, value);
  return repeated(single, length);
}

/** The results overwrite the arguments in the window. */
function streamed(
  kernel: Kernel,
  [a, b]: Operands,
  [y, z]: Operands,
  size: number,
  statuses: Vector,
): number {
  const first = uninitializedVector(a.precision, size);
  const second = b || z ? uninitializedVector(a.precision, size) : first;
  const isConstant = b?.stride === 0;
  if (isConstant) second.set(0, b.get(0));
  let status = 0;
  for (let from = 0; from < a.length; from += size) {
    const to = Math.min(from + size, a.length);
    const u = first.slice(0, to - from);
    const v = second.slice(0, to - from);
    transfer(a.slice(from, to), u);
    if (b && !isConstant) transfer(b.slice(from, to), v);
    status = graver(status, run(kernel, u, isConstant ? repeated(v, v.length) : v, u, v, statuses));
    transfer(u, y.slice(from, to));
    if (z) transfer(v, z.slice(from, to));
  }
  return status;
}

const isReachable = (x: Vector): boolean => x.stride === 1 && isResident(x);

/**
 * Fills the results, each of which is an argument itself or apart from all of them.
 *
 * @returns 0, or the `VML_STATUS_*` of the gravest error
 */
export function evaluate(
  kernels: Kernels,
  accuracy: Accuracy,
  args: Operands,
  results: Operands,
): number {
  const kernel = kernels[accuracy] ?? kernels.high;
  const [a, b = a] = args;
  const [y, z = y] = results;
  if (a.length === 0) return 0;
  const threads = a.length < 2 * LEAST_PER_TASK ? 1 : backend().threads;
  const windowBytes = threads > 1 ? SHARED_WINDOW_BYTES * Math.ceil(threads / 2) : WINDOW_BYTES;
  return withKernelScratch(2 * windowBytes + 1024, threads > 1, () => {
    const statuses = uninitializedVector(INT32, threads);
    const isInPlace =
      isReachable(a) &&
      isReachable(y) &&
      isReachable(z) &&
      (b.stride === 0 ? isResident(b) : isReachable(b));
    if (isInPlace) return run(kernel, a, b, y, z, statuses);
    return streamed(
      kernel,
      args,
      results,
      Math.min(a.length, windowBytes / a.precision.bytes),
      statuses,
    );
  });
}
