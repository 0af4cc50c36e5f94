/** Two ranks of Open MPI on shared memory, one thread each. Each side takes its best grid and block size. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Machine } from '@mathkern/scalapack-sim';
import { type Case, type Contender, checkBelow } from '../case.js';
import { flopsOf, predict, type Routine, type Task } from '../cluster/problem.js';
import type { Request } from '../cluster/rank.js';
import { peerVersions } from '../report.js';

const N = 4000;
/** Further runs of the layout that won the first round. */
const REPEATS = 6;

function onTwoRanks<Answer>(request: Request): Answer {
  const program = fileURLToPath(new URL('../cluster/rank.ts', import.meta.url));
  const options =
    '--allow-run-as-root --oversubscribe --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo -n 2';
  const command = [
    process.execPath,
    '--expose-gc',
    ...process.execArgv,
    program,
    JSON.stringify(request),
  ];
  const env = {
    ...process.env,
    MATHKERN_BACKEND: 'native',
    MATHKERN_THREADS: '1',
    OPENBLAS_NUM_THREADS: '1',
  };
  return JSON.parse(
    execFileSync('mpirun.openmpi', [...options.split(' '), ...command], { env, encoding: 'utf8' }),
  );
}

/** The ranks check each solution, and fail the job if it is wrong. */
class BestLayout implements Contender {
  best = Infinity;
  task: Task | undefined;

  constructor(
    private readonly solver: 'ours' | 'debian',
    private readonly routine: Routine,
  ) {}

  run(): void {
    const tasks = [1, 2].flatMap((nprow) =>
      [64, 128, 256].map((blockSize) => ({
        routine: this.routine,
        n: N,
        layout: { nprow, npcol: 2 / nprow, blockSize },
      })),
    );
    this.attempt(tasks);
    this.attempt(new Array(REPEATS).fill(this.task));
  }

  private attempt(tasks: Task[]): void {
    for (const [k, seconds] of onTwoRanks<number[]>({ solver: this.solver, tasks }).entries()) {
      if (seconds < this.best) [this.best, this.task] = [seconds, tasks[k]];
    }
  }

  seconds(): number {
    return this.best;
  }

  check(): void {
    checkBelow(this.best, Number.MAX_VALUE);
  }
}

/** Its time is the prediction for our best layout, so its ratio should be near 1. */
function costModel(ours: BestLayout): Contender {
  let predicted = Number.NaN;
  return {
    async run() {
      if (predicted > 0) return;
      const task = ours.task as Task;
      const machine = onTwoRanks<Machine>({ solver: 'model', task });
      peerVersions[`cost model of ${task.routine}`] = Object.entries({ ...task.layout, ...machine })
        .map(([name, value]) => `${name} ${Number(value.toPrecision(3))}`)
        .join(', ');
      predicted = await predict(task, machine);
    },
    seconds: () => predicted,
    check: () => checkBelow(predicted, Number.MAX_VALUE),
  };
}

function solverCase(routine: Routine): Case {
  const ours = new BestLayout('ours', routine);
  return {
    name: `${routine} ${N}, 2 MPI ranks`,
    flops: flopsOf(routine, N),
    ours: () => ours,
    peers: [
      {
        name: 'ScaLAPACK',
        backend: 'native',
        target: 0.7,
        create: () => new BestLayout('debian', routine),
      },
      { name: 'our cost model', backend: 'native', target: 0.7, create: () => costModel(ours) },
    ],
  };
}

export const cases: Case[] = [solverCase('pdgesv'), solverCase('pdposv')];
