import { cpus } from 'node:os';
import { instructionSets } from '@mathkern/core/internal';
import type { Peer } from './case.js';

export interface Row {
  case: string;
  backend: string;
  threads: number;
  /** Absent in a mean of several rows. */
  seconds?: number;
  gflops?: number;
  peer: string;
  peerSeconds?: number;
  /** The peer's time over ours: above 1 we are ahead. */
  ratio: number;
  target?: number;
  mean?: Peer['mean'];
}

export interface Results {
  machine: Record<string, string>;
  rows: Row[];
}

/** The version of each peer that has been loaded. */
export const peerVersions: Record<string, string> = {};

export function machine(): Record<string, string> {
  return {
    processor: `${cpus()[0]?.model}, ${cpus().length} cores`,
    node: process.version,
    native: process.env.MATHKERN_INSTRUCTION_SET ?? instructionSets('native').at(-1) ?? 'not built',
    wasm: instructionSets('wasm').at(-1) as string,
    ...peerVersions,
  };
}

/** A row for each geometric mean that `rows` take part in. */
export function means(rows: Row[]): Row[] {
  const names = new Set(rows.flatMap(({ mean }) => mean?.cases ?? []));
  return [...names].map((name) => {
    const members = rows.filter(({ mean }) => mean?.cases === name);
    const logSum = members.reduce((sum, { ratio }) => sum + Math.log(ratio), 0);
    const [{ backend, threads, peer, mean }] = members;
    const ratio = Math.exp(logSum / members.length);
    return {
      case: `${name}, mean of ${members.length}`,
      backend,
      threads,
      peer,
      ratio,
      target: mean?.target,
    };
  });
}

export function duration(seconds: number | undefined): string {
  if (seconds === undefined) return '';
  const [unit, name] =
    seconds >= 1
      ? [1, 's']
      : seconds >= 1e-3
        ? [1e-3, 'ms']
        : seconds >= 1e-6
          ? [1e-6, 'µs']
          : [1e-9, 'ns'];
  return `${Number((seconds / unit).toPrecision(3))} ${name}`;
}

const WIDTHS = [30, 7, 7, 9, 7, 22, 9, 6, 10];
const line = (cells: string[]): string =>
  `| ${cells.map((cell, i) => cell.padEnd(WIDTHS[i])).join(' | ')} |`;

export const header = (): string =>
  `${line(['case', 'backend', 'threads', 'ours', 'GFLOP/s', 'peer', 'its time', 'ratio', 'target'])}\n${line(WIDTHS.map((width) => '-'.repeat(width)))}`;

export function format(row: Row): string {
  const target =
    row.target === undefined ? '' : `${row.target}${row.ratio < row.target ? ' short' : ''}`;
  return line([
    row.case,
    row.backend,
    `${row.threads}`,
    duration(row.seconds),
    row.gflops?.toFixed(1) ?? '',
    row.peer,
    duration(row.peerSeconds),
    row.ratio.toFixed(2),
    target,
  ]);
}
