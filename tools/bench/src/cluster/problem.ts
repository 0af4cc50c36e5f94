/** A dense system on a grid, for any transport and for our solver or a peer's. */
import * as scalapack from '@mathkern/scalapack-sim';
import { checkBelow } from '../case.js';

export type Routine = 'pdgesv' | 'pdposv';

export interface Layout {
  readonly nprow: number;
  readonly npcol: number;
  readonly blockSize: number;
}

export interface Task {
  readonly routine: Routine;
  readonly n: number;
  readonly layout: Layout;
}

export const flopsOf = (routine: Routine, n: number): number =>
  ((routine === 'pdgesv' ? 2 : 1) * n ** 3) / 3;

/** Prepares a solve in place, which gives its `info`. */
export type Solver = (
  task: Task,
  a: scalapack.DistributedMatrix,
  b: scalapack.DistributedMatrix,
) => () => Promise<number> | number;

export const ourSolver: Solver =
  ({ routine, n }, a, b) =>
  async () => {
    const solve =
      routine === 'pdgesv'
        ? scalapack.pdgesv(n, 1, ...a.args, new Int32Array(n), ...b.args)
        : scalapack.pdposv('L', n, 1, ...a.args, ...b.args);
    return (await solve).info;
  };

/** Uniform in (−1, 1), from a hash of the position. */
function noise(i: number, j: number): number {
  let hash = Math.imul(i + 1, 0x9e3779b1) ^ Math.imul(j + 1, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return Math.imul(hash ^ (hash >>> 13), 0x297a2d39) / 2 ** 31;
}

/** The seconds of one solve on the world's clock, up to the last rank's end. Throws unless it is right. */
export async function timeSolve(
  world: scalapack.World,
  task: Task,
  solver: Solver,
): Promise<number> {
  const { routine, n, layout } = task;
  const grid = scalapack.blacs_gridinit(world, 'R', layout.nprow, layout.npcol);
  const positive = (i: number, j: number): number =>
    i === j ? n : noise(Math.max(i, j), Math.min(i, j));
  const system = (cols: number) =>
    scalapack.distribute(grid, n, cols, routine === 'pdgesv' ? noise : positive, layout);
  const ones = () => scalapack.distribute(grid, n, 1, () => 1, layout);
  const [factors, x] = [await system(n), await ones()];
  const solve = solver(task, factors, x);

  // The matrices of earlier runs are not to be freed on this one's time.
  globalThis.gc?.();
  globalThis.gc?.();
  await scalapack.blacs_barrier(grid, 'A');
  const start = world.progress().seconds;
  const info = await solve();
  await scalapack.blacs_barrier(grid, 'A');
  const seconds = world.progress().seconds - start;

  const [a, residual] = [await system(n), await ones()];
  await scalapack.pdgemv('N', n, n, -1, ...a.args, ...x.args, 1, 1, ...residual.args, 1);
  const norm = (m: scalapack.DistributedMatrix) =>
    scalapack.pdlange('I', m.rows, m.cols, ...m.args);
  checkBelow(info, 0);
  checkBelow(await norm(residual), n * Number.EPSILON * (await norm(a)) * (await norm(x)));
  return seconds;
}

/** The time that the cost model gives a solve. */
export async function predict(task: Task, machine: scalapack.Machine): Promise<number> {
  const { nprow, npcol } = task.layout;
  const { results } = await scalapack.simulate(
    nprow * npcol,
    (world) => timeSolve(world, task, ourSolver),
    machine,
  );
  return results[0];
}
