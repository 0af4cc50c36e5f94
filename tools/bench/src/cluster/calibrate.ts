/** The cost model's three numbers, measured on two ranks without running a distributed solver. */
import { D } from '@mathkern/core/internal';
import { dgesv, dposv } from '@mathkern/lapack';
import * as scalapack from '@mathkern/scalapack-sim';
import { checkBelow } from '../case.js';
import { randomArray } from '../data.js';
import { flopsOf, type Task } from './problem.js';

async function medianSeconds(
  repeats: number,
  body: () => unknown,
  reset = (): void => {},
): Promise<number> {
  const times = [];
  for (let k = 0; k < repeats; k++) {
    reset();
    const start = performance.now();
    await body();
    times.push((performance.now() - start) / 1000);
  }
  return times.sort((a, b) => a - b)[repeats >> 1];
}

/** The rate of the serial solver on as many elements as a rank holds, with both ranks busy. */
async function serialRate({ routine, n }: Task): Promise<number> {
  const order = Math.round(n / Math.SQRT2);
  const a = randomArray(D, order * order);
  if (routine === 'pdposv') for (let i = 0; i < order; i++) a[i * (order + 1)] = order;
  const [factors, x, pivots] = [a.slice(), new Float64Array(order), new Int32Array(order)];
  const solve = () =>
    routine === 'pdgesv'
      ? dgesv(order, 1, factors, order, pivots, x, order)
      : dposv('L', order, 1, factors, order, x, order);
  const seconds = await medianSeconds(
    3,
    () => checkBelow(solve().info, 0),
    () => factors.set(a),
  );
  return flopsOf(routine, order) / seconds;
}

export async function calibrate(world: scalapack.World, task: Task): Promise<scalapack.Machine> {
  const grid = scalapack.blacs_gridinit(world, 'R', 1, 2);
  const averagePanel = new Float64Array((task.n / 2) * task.layout.blockSize);
  const roundTrip = (length: number) => async (): Promise<void> => {
    for (const sender of [0, 1]) {
      if (world.rank === sender)
        scalapack.dgesd2d(grid, length, 1, averagePanel, length, 0, 1 - sender);
      else await scalapack.dgerv2d(grid, length, 1, averagePanel, length, 0, sender);
    }
  };
  const latency = (await medianSeconds(2001, roundTrip(1))) / 2;
  const transfer = (await medianSeconds(101, roundTrip(averagePanel.length))) / 2;
  return {
    latency,
    bandwidth: averagePanel.byteLength / transfer,
    flopRate: await serialRate(task),
  };
}
