/** Evaluates a function for a caller: at the mode's accuracy, with its status and its handlers. */
import { Vector } from '@mathkern/core/internal';
import { VML_LA } from './codes.js';
import { announce, isWatched } from './errors.js';
import { type Accuracy, evaluate, type Kernels, type Operands } from './evaluate.js';
import { copyOf, safeFrom } from './overlap.js';
import { state } from './state.js';

const mapOperands = ([first, second]: Operands, f: (x: Vector) => Vector): Operands => [
  f(first),
  second && f(second),
];

/** A kernel tells only that some element failed, so this halves the range until one is left. */
function* errorsIn(
  kernels: Kernels,
  accuracy: Accuracy,
  args: Operands,
  spare: Operands,
  from: number,
  to: number,
): Generator<[index: number, status: number]> {
  const part = (x: Vector): Vector => x.slice(from, to);
  const status = evaluate(kernels, accuracy, mapOperands(args, part), mapOperands(spare, part));
  if (status === 0) return;
  if (to - from === 1) {
    yield [from, status];
    return;
  }
  const middle = from + ((to - from) >> 1);
  yield* errorsIn(kernels, accuracy, args, spare, from, middle);
  yield* errorsIn(kernels, accuracy, args, spare, middle, to);
}

function evaluateWatched(
  routine: string,
  kernels: Kernels,
  accuracy: Accuracy,
  given: Operands,
  results: Operands,
): number {
  // The results or the callback may overwrite the arguments.
  const args = mapOperands(given, copyOf);
  const status = evaluate(kernels, accuracy, args, results);
  if (status === 0) return status;
  const [a, b] = args;
  const [y, z] = results;
  const spare = mapOperands(results, (x) => Vector.zeros(x.precision, x.length));
  for (const [i, error] of errorsIn(kernels, accuracy, args, spare, 0, a.length)) {
    const { dbR1, dbR2 } = announce(routine, error, i, [
      a.real(i),
      b?.real(i) ?? 0,
      y.real(i),
      z?.real(i) ?? 0,
    ]);
    y.set(i, Number(dbR1));
    z?.set(i, Number(dbR2));
  }
  return status;
}

/** The vectors start their arrays, and the results are apart from each other. */
export function apply(routine: string, kernels: Kernels, args: Operands, results: Operands): void {
  const [y, z] = results;
  if (y.length === 0) return;
  const accuracy = state().mode & VML_LA ? 'low' : 'high';
  state().status = isWatched()
    ? evaluateWatched(routine, kernels, accuracy, args, results)
    : evaluate(
        kernels,
        accuracy,
        mapOperands(args, (x) => safeFrom(safeFrom(x, y), z)),
        results,
      );
}
