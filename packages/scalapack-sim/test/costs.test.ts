import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Vector } from '@mathkern/core/internal';
import * as library from '@mathkern/scalapack-sim';
import { expect, test } from 'vitest';

const [N, BLOCK] = [384, 8];

type Operands = library.DistributedMatrix[];

const ALGORITHMS = {
  LU: {
    flops: (2 / 3) * N ** 3,
    run: ([a, , , b]: Operands) => library.pdgesv(N, 1, ...a.args, new Int32Array(N), ...b.args),
  },
  Cholesky: {
    flops: N ** 3 / 3,
    run: ([a, , , b]: Operands) => library.pdposv('L', N, 1, ...a.args, ...b.args),
  },
  SUMMA: {
    flops: 2 * N ** 3,
    run: ([a, b, c]: Operands) =>
      library.pdgemm('N', 'N', N, N, N, 1, ...a.args, ...b.args, 0, ...c.args),
  },
};

/** The matrix of Cholesky is positive definite; that of LU needs an exchange at almost every step. */
async function measure(
  name: keyof typeof ALGORITHMS,
  ranks: number,
  onStart = (): void => {},
): Promise<library.Report> {
  const entry = (i: number, j: number): number =>
    Math.sin(i * j + i * i + j * j + 1) + (name === 'Cholesky' && i === j ? N : 0);
  const { report } = await library.simulate(ranks, async (world) => {
    const grid = library.squareGrid(world);
    const operands = [];
    for (const cols of [N, N, N, 1])
      operands.push(await library.distribute(grid, N, cols, entry, { blockSize: BLOCK }));
    await library.blacs_barrier(grid, 'A');
    if (world.rank === 0) onStart();
    expect((await ALGORITHMS[name].run(operands))?.info ?? 0).toBe(0);
    await library.blacs_barrier(grid, 'A');
    return operands;
  });
  return report;
}

const NAMES = Object.keys(ALGORITHMS) as (keyof typeof ALGORITHMS)[];

test.each(NAMES.flatMap((name) => [4, 16].map((ranks) => [name, ranks] as const)))(
  '%s on %i ranks sends O(n²/√P) words a rank, and counts its flops',
  async (name, ranks) => {
    const report = await measure(name, ranks);
    for (const { bytes, longestMessage } of report.ranks) {
      expect(bytes / 8).toBeLessThan((2 * N * N) / Math.sqrt(ranks));
      expect(longestMessage / 8).toBeLessThanOrEqual((N * BLOCK) / Math.sqrt(ranks));
    }
    const ratio = report.ranks.reduce((sum, { flops }) => sum + flops, 0) / ALGORITHMS[name].flops;
    expect(ratio).toBeGreaterThan(0.99);
    expect(ratio).toBeLessThan(1.25);
  },
);

test.each(NAMES)('%s holds only a few panels a rank beside its operands', async (name) => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const liveBytes = (): number => {
    // The second collection waits until the first has freed its arrays.
    collectGarbage();
    collectGarbage();
    return process.memoryUsage().arrayBuffers;
  };
  const { zeros } = Vector;
  const samples: number[] = [];
  let [allocations, longest] = [0, 0];
  await measure(name, 4);
  await measure(name, 4, () => {
    samples.push(liveBytes());
    Vector.zeros = (precision, length) => {
      longest = Math.max(longest, (length * precision.bytes) / 8);
      allocations++;
      if (Number.isInteger(Math.log2(allocations) / 2)) samples.push(liveBytes());
      return zeros(precision, length);
    };
  }).finally(() => {
    Vector.zeros = zeros;
  });
  const panel = (N * BLOCK) / 2;
  expect(samples.length).toBeGreaterThan(4);
  // The exchanges of one panel move up to twice its width in rows.
  expect(longest).toBeLessThanOrEqual(2 * panel);
  expect((Math.max(...samples) - samples[0]) / 8 / 4).toBeLessThan(8 * panel);
});

test('the clock adds latency, bytes and flops along the critical path', async () => {
  const { report } = await library.simulate(
    2,
    async (world) => {
      const [pair, alone] = [
        library.squareGrid(world),
        library.blacs_gridmap(world, Int32Array.of(1), 1, 1, 1),
      ];
      const data = new Float64Array(100);
      if (world.rank === 0) return library.dgesd2d(pair, 100, 1, data, 100, 0, 1);
      await library.dgerv2d(pair, 100, 1, data, 100, 0, 0);
      const [a, c] = [
        await library.distribute(alone, 10, 10, data),
        await library.distribute(alone, 10, 10, data),
      ];
      await library.pdgemm('N', 'N', 10, 10, 10, 1, ...a.args, ...a.args, 0, ...c.args);
    },
    { latency: 3, bandwidth: 100, flopRate: 40 },
  );
  expect(report.ranks).toEqual([
    { messages: 1, bytes: 800, longestMessage: 800, flops: 0, seconds: 3 + 8 },
    { messages: 0, bytes: 0, longestMessage: 800, flops: 2000, seconds: 3 + 8 + 50 },
  ]);
  await expect(library.simulate(1, () => 0, { bandwidth: 0 })).rejects.toMatchObject({
    argument: 'bandwidth',
  });
});
