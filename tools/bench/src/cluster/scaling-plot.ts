/** Draws the cost model's strong scaling of `pdgesv`: `tsx scaling-plot.ts FILE.svg [n]`. */
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { predict } from './problem.js';

const { positionals } = parseArgs({ allowPositionals: true });
const [file, n] = [positionals[0], Number(positionals[1] ?? 4096)];
if (!file) throw new Error('usage: scaling-plot.ts FILE.svg [n]');

const [BLOCK_SIZE, FLOP_RATE] = [64, 4e10];
const SIDES = [1, 2, 4, 8, 16, 32];
const NETWORKS = {
  '2 µs, 10 GB/s': { latency: 2e-6, bandwidth: 1e10 },
  '30 µs, 1 GB/s': { latency: 3e-5, bandwidth: 1e9 },
};

const points: { network: string; ranks: number; seconds: number }[] = [];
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
const ideal = SIDES.map((side) => ({
  network: 'ideal',
  ranks: side * side,
  seconds: points[0].seconds / side ** 2,
}));

const series = { x: 'ranks', y: 'seconds', z: 'network' };
const caption = `Simulated, not measured: pdgesv, n = ${n}, square grids, blocks of ${BLOCK_SIZE}, ${FLOP_RATE / 1e9} GFLOP/s a rank`;
const svg = Plot.plot({
  document: parseHTML('<html></html>').document,
  marginTop: 56,
  marginRight: 100,
  marginLeft: 56,
  marginBottom: 40,
  style: 'color: black; font-size: 12px',
  x: { type: 'log' },
  y: { type: 'log', label: 'predicted seconds' },
  marks: [
    Plot.frame({
      fill: 'white',
      insetTop: -56,
      insetRight: -100,
      insetLeft: -56,
      insetBottom: -40,
    }),
    Plot.gridY({ ticks: 4 }),
    Plot.axisX(
      SIDES.map((side) => side * side),
      { tickFormat: ',d' },
    ),
    Plot.axisY({ ticks: 4, tickFormat: '~g' }),
    Plot.line(ideal, { ...series, stroke: 'gray', strokeDasharray: '4 4' }),
    Plot.line(points, { ...series, stroke: 'network', marker: 'dot' }),
    Plot.text(
      [...points, ...ideal],
      Plot.selectLast({ ...series, text: 'network', textAnchor: 'start', dx: 8 }),
    ),
    Plot.text([caption], { frameAnchor: 'top-left', dx: -48, dy: -48, fontWeight: 'bold' }),
  ],
});
svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
writeFileSync(file, `${svg.outerHTML}\n`);
