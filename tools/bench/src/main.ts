/** pnpm bench [--backend native|wasm] [--threads N] [--json FILE] [filter…] */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type BackendName, type InstructionSet, setBackend, setThreads } from '@mathkern/core';
import { instructionSets } from '@mathkern/core/internal';
import type { Case } from './case.js';
import { measure } from './measure.js';
import { format, header, machine, means, type Results, type Row } from './report.js';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    backend: { type: 'string' },
    threads: { type: 'string' },
    json: { type: 'string', default: 'bench-results.json' },
    // Runs the cases of one file and prints only their rows.
    file: { type: 'string' },
  },
});

const folder = new URL('./cases/', import.meta.url);

/** A filter is a regular expression for the start of a word in the file's or the case's name. */
async function casesIn(file: string): Promise<Case[]> {
  const { cases }: { cases: Case[] } = await import(new URL(file, folder).href);
  const isChosen = ({ name }: Case): boolean =>
    filters.some((filter) => new RegExp(`\\b(${filter})`).test(`${file} ${name}`));
  return filters.length > 0 ? cases.filter(isChosen) : cases;
}

async function run(task: Case, backend: BackendName, threads: number): Promise<Row[]> {
  const peers = task.peers.filter(
    (peer) => peer.backend === backend && (peer.threads?.includes(threads) ?? true),
  );
  if (peers.length === 0) return [];
  const enter = (): void => {
    const forced = instructionSets(backend).find(
      (set: InstructionSet) => set === process.env.MATHKERN_INSTRUCTION_SET,
    );
    setBackend(backend, { instructionSet: forced });
    setThreads(threads);
  };
  const entrants = [];
  for (const create of [task.ours, ...peers.map((peer) => peer.create)]) {
    enter();
    entrants.push({ contender: await create(threads), enter });
  }
  const [seconds, ...others] = await measure(entrants);
  return peers.map(({ name, target, mean, flops }, i) => ({
    case: task.name,
    backend,
    threads,
    seconds,
    gflops: task.flops && task.flops / seconds / 1e9,
    peer: name,
    peerSeconds: others[i],
    ratio: (others[i] / seconds) * (flops && task.flops ? task.flops / flops : 1),
    target,
    mean,
  }));
}

async function runFile(file: string): Promise<Results> {
  const backends = (['native', 'wasm'] as const).filter(
    (name) => (options.backend ?? name) === name && instructionSets(name).length > 0,
  );
  const rows: Row[] = [];
  for (const task of await casesIn(file)) {
    for (const backend of backends) {
      for (const threads of (task.threads ?? [1]).filter(
        (count) => Number(options.threads ?? count) === count,
      )) {
        for (const row of await run(task, backend, threads)) {
          rows.push(row);
          console.log(format(row));
        }
      }
    }
  }
  for (const row of means(rows)) {
    rows.push(row);
    console.log(format(row));
  }
  return { machine: machine(), rows };
}

/** Each file gets a process, so that no peer's threads or heap, and no JIT state, reach the next. */
async function runAll(): Promise<Results> {
  const all: Results = { machine: {}, rows: [] };
  console.log(header());
  for (const file of readdirSync(folder).sort()) {
    if ((await casesIn(file)).length === 0) continue;
    execFileSync(
      process.execPath,
      [...process.execArgv, ...process.argv.slice(1), '--file', file],
      { stdio: 'inherit' },
    );
    const part: Results = JSON.parse(readFileSync(options.json, 'utf8'));
    Object.assign(all.machine, part.machine);
    all.rows.push(...part.rows);
  }
  if (all.rows.length === 0) throw new Error('no case matches');
  console.log(
    `\n${Object.entries(all.machine)
      .map(([name, value]) => `${name}: ${value}`)
      .join('\n')}`,
  );
  return all;
}

const results = await (options.file ? runFile(options.file) : runAll());
writeFileSync(options.json, `${JSON.stringify(results, null, 2)}\n`);
