import { availableParallelism, cpus } from 'node:os';
import { addon, instructionSets } from '@mathkern/core/internal';
import type { Command } from '../job.js';
import { backendRows, table } from '../report.js';

export const machine = () => ({
  node: process.versions.node,
  platform: `${process.platform}-${process.arch}`,
  processor: cpus()[0]?.model.trim() ?? 'unknown',
  processorCount: availableParallelism(),
});

export function machineRows(): string[][] {
  const { node, platform, processor, processorCount } = machine();
  return [
    ['node', `${node}, ${platform}`],
    ['processor', `${processor} (${processorCount} available)`],
    ...backendRows(),
  ];
}

export const info: Command = ({ version }) => {
  const native = addon();
  const nativeProblem = typeof native === 'string' ? native : null;
  const sets = { native: instructionSets('native'), wasm: instructionSets('wasm') };
  return {
    text: table([
      ['mathkern', version],
      ...machineRows(),
      ['native', nativeProblem ? `not available: ${nativeProblem}` : sets.native.join(', ')],
      ['wasm', sets.wasm.join(', ')],
    ]),
    report: () => ({ machine: machine(), instructionSets: sets, nativeProblem }),
  };
};
