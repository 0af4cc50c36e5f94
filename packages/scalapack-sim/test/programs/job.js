/** One program for all transports. Its input names a way to fail, if any. */
import * as library from '@mathkern/scalapack-sim';

/** Large enough that MPI uses the memory of messages again. */
const N = 600;

const entry = (i, j) => Math.sin(i * i + 3 * j * j + i * j);

export default async function job(world, fault) {
  const grid = library.squareGrid(world);
  const a = await library.distribute(grid, N, N, entry, { blockSize: 48 });
  const ones = await library.distribute(grid, N, 1, () => 1);
  const b = await library.distribute(grid, N, 1, new Float64Array(N));
  await library.pdgemv('N', N, N, 1, ...a.args, ...ones.args, 1, 0, ...b.args, 1);

  if (world.rank === 1) {
    if (fault === 'throws') throw new Error('out of luck');
    if (fault === 'exits') process.exit(3);
    if (fault === 'is killed') process.kill(process.pid, 'SIGKILL');
    if (fault === 'leaves') return null;
    if (fault === 'bad descriptor') a.args[3][8] = 1;
  }
  if (fault === 'waits')
    await library.dgerv2d(grid, 1, 1, new Float64Array(1), 1, 0, world.rank === 0 ? 1 : 0);

  await library.pdgesv(N, 1, ...a.args, new Int32Array(N), ...b.args);
  const x = await library.collect(b);
  return x && Math.max(...x.map((value) => Math.abs(value - 1)));
}
