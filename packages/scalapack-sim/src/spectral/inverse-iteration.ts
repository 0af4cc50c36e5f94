/**
 * Eigenvectors of a tridiagonal matrix that every rank holds. A cluster is a chain of close
 * eigenvalues, whose vectors must be orthogonalized. One rank takes a cluster that is no larger than
 * a rank's share of the vectors; all ranks share the rows of a larger one.
 */
import * as blas from '@mathkern/blas/internal';
import { D, Matrix, staged, Vector } from '@mathkern/core/internal';
import {
  blockOf,
  forEachBlockRun,
  inverseIterationVectors,
  isFiniteMatrix,
  planInverseIteration,
  type SymmetricTridiagonal,
  sortingOrder,
} from '@mathkern/lapack/internal';
import type { Axis, Range } from '../layout/axis.js';
import { Distributed } from '../layout/matrix.js';
import { assign, replicateVector } from '../layout/redistribute.js';
import { fill } from '../pblas/elementwise.js';
import { norm2 } from '../pblas/reductions.js';
import { addTimesVector, timesVector } from '../reductions/delayed.js';
import { heldBy, scatterColumns, sharedAxis } from './slabs.js';

/** Eigenvalues of a split matrix, grouped by block and ascending in each. */
export interface SplitSpectrum {
  readonly t: SymmetricTridiagonal;
  readonly blocks: Range[];
  readonly eigenvalues: readonly { readonly block: number; readonly value: number }[];
  /** The share of a block's norm within which eigenvalues are close, if not the default. */
  readonly closeness: number | undefined;
}

/** Consecutive eigenvalues, and the rank that finds their vectors unless all do. */
interface Task {
  readonly from: number;
  to: number;
  readonly owner: number | null;
}

/** Multiply-adds for each element of a vector: one factorization, and three solves with their norms. */
const COST_PER_ELEMENT = 24;

/** Gram-Schmidt is repeated while it leaves less than this share of a vector. */
const LEAST_KEPT = 0.7;
const MOST_PASSES = 3;

function planFor({ t, blocks, eigenvalues, closeness }: SplitSpectrum, from: number, to: number) {
  const values = eigenvalues.slice(from, to).map(({ value }) => value);
  return planInverseIteration(blockOf(t, blocks[eigenvalues[from].block]), values, closeness);
}

/** A rank gets the small clusters that begin in its share: one task, of less than two shares. */
function divideWork(spectrum: SplitSpectrum, shares: Axis): Task[] {
  const starts: number[] = [];
  forEachBlockRun(spectrum.eigenvalues, (_, first, end) => {
    for (const [j, { firstClose }] of planFor(spectrum, first, end).plans.entries())
      if (firstClose === j) starts.push(first + j);
  });
  const tasks: Task[] = [];
  for (const [k, from] of starts.entries()) {
    const [to, last] = [starts[k + 1] ?? shares.length, tasks.at(-1)];
    const owner = to - from <= shares.blockSize ? shares.owner(from) : null;
    if (owner !== null && last?.owner === owner) last.to = to;
    else tasks.push({ from, to, owner });
  }
  return tasks;
}

/** Makes `iterate`, which every rank holds, a unit vector orthogonal to `others`. Gives the length that was left. */
async function orthonormalize(iterate: Vector, others: Distributed): Promise<number> {
  const x = Distributed.zeros(others.precision, others.grid, others.rowAxis, 1);
  assign(iterate, x);
  let length = await norm2(x);
  for (let pass = 0; pass < MOST_PASSES && others.cols > 0; pass++) {
    await addTimesVector(-1, others, await timesVector(others.transpose(), x), x);
    const before = length;
    length = await norm2(x);
    if (length > LEAST_KEPT * before) break;
  }
  blas.copy(await replicateVector(x), iterate);
  if (length > x.precision.tiny) blas.scale(1 / length, iterate);
  return length;
}

/** Fills `vectors` with those of one cluster. Every rank does the O(n) solves. */
async function findTogether(
  spectrum: SplitSpectrum,
  { from, to }: Task,
  vectors: Distributed,
): Promise<boolean[]> {
  const { t, blocks, eigenvalues } = spectrum;
  if (!isFiniteMatrix(blockOf(t, blocks[eigenvalues[from].block]))) {
    fill(vectors, Number.NaN);
    return Array(to - from).fill(false);
  }
  const { iteration, plans } = planFor(spectrum, from, to);
  const vector = Vector.zeros(vectors.precision, vectors.rows);
  const converged: boolean[] = [];
  for (const [j, { shift, firstClose }] of plans.entries()) {
    const steps = iteration.steps(shift, vector);
    let step = steps.next();
    while (!step.done)
      step = steps.next(await orthonormalize(step.value, vectors.colRange(firstClose, j)));
    converged.push(step.value);
    assign(vector, vectors.column(j));
  }
  vectors.grid.charge(D, COST_PER_ELEMENT * vectors.size);
  return converged;
}

/**
 * Writes the eigenvectors to Z in ascending order of their eigenvalues.
 *
 * @returns the eigenvalues in that order, and the columns, from 1, that did not converge
 */
export async function findEigenvectors(
  spectrum: SplitSpectrum,
  z: Distributed,
): Promise<{ values: number[]; failures: number[] }> {
  const { t, blocks, eigenvalues, closeness } = spectrum;
  const { grid } = z;
  const order = sortingOrder(
    eigenvalues.map(({ value }) => value),
    'ascending',
  );
  const places = sortingOrder(order, 'ascending');
  const hasFailed = Vector.zeros(D, order.length);
  const record = ({ from }: Task, converged: boolean[]): void => {
    for (const [j, isDone] of converged.entries()) hasFailed.set(places[from + j], isDone ? 0 : 1);
  };

  const tasks = divideWork(spectrum, sharedAxis(grid, order.length));
  const own = tasks.find(({ owner }) => owner === grid.all.me);
  const mine = Matrix.zeros(t.precision, z.rows, own ? own.to - own.from : 0);
  if (own) {
    const share = eigenvalues.slice(own.from, own.to);
    record(
      own,
      staged([], [mine], (y) => inverseIterationVectors(t, blocks, share, y, closeness)),
    );
    grid.charge(D, COST_PER_ELEMENT * mine.size);
  }

  fill(z, 0);
  const real = z.on(z.local.part(0));
  for (const task of tasks) {
    const [count, targets] = [task.to - task.from, places.subarray(task.from, task.to)];
    if (task.owner !== null) {
      await scatterColumns(heldBy(grid, task.owner, count, mine), targets, real);
      continue;
    }
    const { from, to } = blocks[eigenvalues[task.from].block];
    const vectors = Distributed.zeros(t.precision, grid, sharedAxis(grid, to - from), count);
    record(task, await findTogether(spectrum, task, vectors));
    await scatterColumns(vectors, targets, real.rowRange(from, to));
  }
  await grid.all.max(hasFailed);
  return {
    values: Array.from(order, (j) => eigenvalues[j].value),
    failures: Array.from(hasFailed.values()).flatMap((flag, j) => (flag ? [j + 1] : [])),
  };
}
