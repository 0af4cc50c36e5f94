/** One MPI rank of a benchmark. It takes a request as JSON, and rank 0 prints the answer. */

import { runOnMpi, type World } from '@mathkern/scalapack-sim';
import { setOpenblasThreads } from '../peers/openblas.js';
import { debianSolver } from '../peers/scalapack.js';
import { calibrate } from './calibrate.js';
import { ourSolver, type Task, timeSolve } from './problem.js';

export type Request =
  { solver: 'ours' | 'debian'; tasks: Task[] } | { solver: 'model'; task: Task };

const WARM_UP_ORDER = 1000;

async function answer(world: World, request: Request): Promise<unknown> {
  if (request.solver === 'model') return calibrate(world, request.task);
  const solver = request.solver === 'ours' ? ourSolver : debianSolver;
  const times = [];
  for (const task of request.tasks) {
    await timeSolve(world, { ...task, n: WARM_UP_ORDER }, solver);
    times.push(await timeSolve(world, task, solver));
  }
  return times;
}

const request: Request = JSON.parse(process.argv[2]);
// OpenBLAS must choose its kernels before MPI or ScaLAPACK is loaded.
if (request.solver === 'debian') setOpenblasThreads(1);
const { rank, results } = await runOnMpi((world) => answer(world, request));
if (rank === 0) console.log(JSON.stringify(results[0]));
