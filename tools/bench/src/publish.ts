/** Writes the figures of docs/performance.md, and its plot: `pnpm bench:publish [RESULTS.json…]`. */
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import * as Plot from '@observablehq/plot';
import { chart } from './chart.js';
import { duration, type Results, type Row } from './report.js';

const PAGE = 'docs/performance.md';
const HEADING = '## Figures';
const NATIVE_PEERS = /^(OpenBLAS|FFTW|SLEEF|GSL|CHOLMOD|UMFPACK|ScaLAPACK)/;

const paths = process.argv.length > 2 ? process.argv.slice(2) : ['bench-results.json'];
const runs: Results[] = paths.map((path) => JSON.parse(readFileSync(path, 'utf8')));

/** Of the peers that share a case and an aim, the one that is hardest to beat. */
function hardest(rows: Row[]): Row[] {
  const kept = new Map<string, Row>();
  for (const row of rows) {
    const key = [
      row.case,
      row.backend,
      row.threads,
      row.target,
      row.target === 1 || row.peer.replace(/^GSL .*/, 'GSL'),
    ].join('|');
    if (row.ratio < (kept.get(key)?.ratio ?? Infinity)) kept.set(key, row);
  }
  return [...kept.values()];
}

function table(rows: Row[]): string {
  const line = ({ ratio, target, ...row }: Row): string => {
    const figure = ratio.toFixed(ratio < 10 ? 2 : 0);
    const cells = [
      row.case,
      row.backend,
      row.threads,
      duration(row.seconds),
      row.peer,
      ratio < (target ?? 0) ? `**${figure}**` : figure,
      target ?? '',
    ];
    return `| ${cells.join(' | ')} |`;
  };
  return [
    '| case | back end | threads | our time | peer | ratio | aim |',
    '| --- | --- | --- | --- | --- | --- | --- |',
    ...rows.map(line),
  ].join('\n');
}

function plot(rows: Row[]): string {
  const points = rows.filter(
    (row) =>
      row.backend === 'native' && row.threads === 1 && row.seconds && NATIVE_PEERS.test(row.peer),
  );
  const label = (row: Row): string => `${row.case} (${row.peer})`;
  const [top, left] = [44, 300];
  return chart('Ratios of the native back end to native libraries', {
    width: 720,
    height: top + 30 + 13 * points.length,
    marginTop: top,
    marginLeft: left,
    x: { type: 'log' },
    y: { domain: points.map(label) },
    marks: [
      Plot.frame({
        fill: 'white',
        insetTop: -top,
        insetLeft: -left,
        insetRight: -20,
        insetBottom: -30,
      }),
      Plot.gridX([0.5, 2, 4, 8]),
      Plot.axisX([0.5, 1, 2, 4, 8], {
        anchor: 'top',
        text: (ratio: number) => `${ratio}`,
        label: "peer's time over ours, on one thread",
      }),
      Plot.axisY({ label: null }),
      Plot.ruleX([1]),
      Plot.barX(points, {
        x1: () => 1,
        x2: 'ratio',
        y: label,
        fill: (row: Row) => (row.ratio < 1 ? '#d55e00' : '#0072b2'),
      }),
    ],
  });
}

const rows = hardest(runs.flatMap((run) => run.rows));
const machine = Object.entries(Object.assign({}, ...runs.map((run) => run.machine))).map(
  ([name, value]) => `${name}: ${value}`,
);
const [method] = readFileSync(PAGE, 'utf8').split(HEADING);
writeFileSync(PAGE, `${method}${HEADING}\n\n${machine.join('; ')}.\n\n${table(rows)}\n`);
execSync(`biome format --write ${PAGE}`);
writeFileSync('docs/images/performance.svg', plot(rows));
