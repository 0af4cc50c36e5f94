import { cpus } from 'node:os';
import { instructionSets } from '@mathkern/core/internal';

export interface Row {
  case: string;
  backend: string;
  threads: number;
  seconds: number;
  gflops?: number;
  peer: string;
  peerSeconds: number;
  /** The peer's time over ours: above 1 we are ahead. */
  ratio: number;
  target?: number;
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

export function duration(seconds: number): string {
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
