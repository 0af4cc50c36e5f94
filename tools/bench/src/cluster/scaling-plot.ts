/** Draws the cost model's strong scaling of `pdgesv`: `tsx scaling-plot.ts FILE.svg [n]`. */
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { predict } from './problem.js';
import { type Point, scalingChart } from './scaling-chart.js';

const { positionals } = parseArgs({ allowPositionals: true });
const [file, n] = [positionals[0], Number(positionals[1] ?? 4096)];
if (!file) throw new Error('usage: scaling-plot.ts FILE.svg [n]');

const [BLOCK_SIZE, FLOP_RATE] = [64, 4e10];
const SIDES = [1, 2, 4, 8, 16, 32];
const NETWORKS = {
  '2 µs, 10 GB/s': { latency: 2e-6, bandwidth: 1e10 },
  '30 µs, 1 GB/s': { latency: 3e-5, bandwidth: 1e9 },
};

const points: Point[] = [];
for (const [network, link] of Object.entries(NETWORKS)) {
  for (const side of SIDES) {
    const layout = { nprow: side, npcol: side, blockSize: BLOCK_SIZE };
    const seconds = await predict(
      { routine: 'pdgesv', n, layout },
      { ...link, flopRate: FLOP_RATE },
    );
    points.push({ network, ranks: side * side, seconds });
    console.log(points.at(-1));
  }
}

const caption = `Simulated, not measured: pdgesv, n = ${n}, square grids, blocks of ${BLOCK_SIZE}, ${FLOP_RATE / 1e9} GFLOP/s a rank`;
writeFileSync(file, scalingChart(points, caption));
