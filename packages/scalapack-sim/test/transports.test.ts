import { ArgumentError } from '@mathkern/core';
import * as library from '@mathkern/scalapack-sim';
import { describe, expect, test } from 'vitest';
import job from './programs/job.js';

const { DeadlockError, RankError, runOnWorkers, simulate } = library;
const JOB = new URL('programs/job.js', import.meta.url);

const TRANSPORTS = {
  simulated: (ranks: number, fault?: string) => simulate(ranks, (world) => job(world, fault)),
  workers: (ranks: number, fault?: string) => runOnWorkers(ranks, JOB, fault),
};

test('workers give the bits and counts of the simulation, which repeats exactly', async () => {
  const [simulated, real] = [await TRANSPORTS.simulated(4), await TRANSPORTS.workers(4)];
  expect(simulated.results[0]).toBeLessThan(1e-10);
  expect(real.results).toEqual(simulated.results);
  expect(real.report.ranks).toMatchObject(
    simulated.report.ranks.map(({ seconds: _, ...counts }) => counts),
  );
  expect(await TRANSPORTS.simulated(4)).toEqual(simulated);
});

describe.each(Object.entries(TRANSPORTS))('%s', (_, run) => {
  const failure = (fault: string) => run(2, fault).catch((error) => error);

  test('a rank that throws fails the job', async () => {
    const error = await failure('throws');
    expect(error).toBeInstanceOf(RankError);
    expect(error).toMatchObject({ rank: 1, message: 'rank 1 failed: out of luck' });
  });

  test('a bad descriptor names its rank', async () => {
    const { cause } = await failure('bad descriptor');
    expect(cause).toBeInstanceOf(ArgumentError);
    expect(cause).toMatchObject({
      routine: 'pdgesv',
      argument: 'desca',
      message: expect.stringMatching(/lld .* \(on rank 1\)/),
    });
  });

  test('a deadlock says who waits for whom', async () => {
    const error = await failure('waits');
    expect(error).toBeInstanceOf(DeadlockError);
    expect(error.waits).toEqual(
      [0, 1].map((rank) => ({ rank, from: 1 - rank, activity: 'dgerv2d' })),
    );
    expect((await failure('leaves')).message).toBe(
      'deadlock: rank 0 waits in pdgesv for rank 1, which has finished',
    );
  });
});

test('a worker that dies fails the job', () =>
  expect(TRANSPORTS.workers(2, 'exits')).rejects.toThrow(
    'rank 1 failed: its thread exited with code 3',
  ));

test('ranks that disagree all get the error, write nothing and can go on', () =>
  simulate(4, async (world) => {
    const a = await library.distribute(library.squareGrid(world), 6, 6, () => 1);
    const fill = (n: number, data = a.args[0], ia = 1) =>
      library.pdlaset('A', 6, n, 2, 2, data, ia, 1, a.args[3]);
    await expect(fill(world.rank === 2 ? 5 : 6)).rejects.toThrow(
      'n must be the same on all ranks, but is 6 on rank 0 and 5 on rank 2',
    );
    await expect(fill(6, a.args[0].subarray(Number(world.rank === 3)))).rejects.toThrow(
      /a must have length 9 .*on rank 3/,
    );
    await expect(fill(6, a.args[0], 2)).rejects.toMatchObject({ argument: 'ia' });
    await expect(world.rank === 1 ? library.pdlatra(6, ...a.args) : fill(6)).rejects.toThrow(
      'rank 0 calls pdlaset while rank 1 calls pdlatra',
    );
    await expect(library.pdlatra(6, a.args[0], 1, 1, a.args[3].with(1, -1))).rejects.toMatchObject({
      argument: 'desca',
    });
    expect(await library.pdlatra(6, ...a.args)).toBe(6);
  }));

test('a forgotten await is reported, and a rank that sleeps is no deadlock', async () => {
  const barrier = (world: library.World) => library.blacs_barrier(library.squareGrid(world), 'A');
  await expect(
    simulate(2, (world) => Promise.all([barrier(world), barrier(world)])),
  ).rejects.toThrow('await each call');
  const { results } = await simulate(2, async (world) => {
    if (world.rank === 1) await new Promise((resolve) => setTimeout(resolve, 5));
    await barrier(world);
    return world.rank;
  });
  expect(results).toEqual([0, 1]);
});
