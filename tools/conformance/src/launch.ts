// Runs one suite in a child process, against the reference libraries.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import type { Options } from './options.js';
import { readResults, type Tally } from './results.js';
import { LIBRARY_ROOT, type Suite } from './suites.js';

/** What the child process is to do. */
export interface Job extends Pick<Options, 'modules' | 'deep' | 'only'> {
  suite: Suite;
}

interface Execution extends Tally {
  seconds: number;
  log?: string;
  /** How many tests the reference library alone fails with the same input. */
  baselineFailed?: number;
}

export interface SuiteResult extends Execution {
  suite: string;
  status: 'passed' | 'failed' | 'idle';
}

/** The child is bundled, because a TypeScript loader would triple the time of a quick suite. */
function bundleChild(): string {
  const [entry, outfile] = ['child.ts', '../dist/child.js'].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  );
  buildSync({ entryPoints: [entry], outfile, bundle: true, platform: 'node', format: 'esm' });
  return outfile;
}

const CHILD = bundleChild();
/** The programs keep their matrices on the stack, which JavaScript shares with them. */
const STACK_KB = 256 * 1024;

function spawnChild(job: Job, directory: string, timeout: number): ChildProcess {
  const files = [openSync(join(directory, 'input'), 'r'), openSync(join(directory, 'output'), 'a')];
  const node = [process.execPath, `--stack-size=${STACK_KB / 2}`, '--enable-source-maps', CHILD];
  const script = `ulimit -s ${STACK_KB} && ulimit -c 0 && exec "$@"`;
  const child = spawn('sh', ['-c', script, 'sh', ...node, JSON.stringify(job)], {
    cwd: directory,
    stdio: [files[0], files[1], files[1]],
    timeout: timeout * 1000,
    env: {
      ...process.env,
      LD_LIBRARY_PATH: `${LIBRARY_ROOT}/blas:${LIBRARY_ROOT}/lapack`,
      GFORTRAN_UNBUFFERED_PRECONNECTED: 'y',
    },
  });
  for (const file of files) closeSync(file);
  return child;
}

async function execute(
  suite: Suite,
  input: string,
  { modules, deep, only, timeout, baseline, keep }: Options,
): Promise<Execution> {
  const directory = mkdtempSync(join(tmpdir(), `netlib-${suite.name}-`));
  writeFileSync(join(directory, 'input'), input, 'latin1');

  const start = performance.now();
  const child = spawnChild({ suite, modules, deep, only }, directory, timeout);
  const [, signal] = await once(child, 'exit');
  const seconds = Math.round(performance.now() - start) / 1000;

  const log = join(directory, 'output');
  const result = readResults(readFileSync(log, 'latin1'), suite, baseline);
  if (child.killed) result.failures.unshift(`timed out after ${timeout} s`);
  else if (signal) result.failures.unshift(`ended by ${signal}`);

  const keepLog = keep ?? result.failures.length + result.referenceFailures.length > 0;
  rmSync(keepLog ? join(directory, 'program.so') : directory, { recursive: true, force: true });
  return { seconds, ...result, ...(keepLog && { log }) };
}

export async function runSuite(
  suite: Suite,
  input: string,
  options: Options,
): Promise<SuiteResult> {
  const result = await execute(suite, input, options);
  const { failures, referenceFailures } = result;

  // The reference library passes the official and the quick inputs, but not every other one.
  const isUnusual = (['large', 'sizes', 'seed', 'input'] as const).some(
    (name) => options[name] !== undefined,
  );
  if (isUnusual && !options.baseline && failures.length + referenceFailures.length > 0) {
    const alone = { ...options, modules: [], baseline: true, keep: false };
    result.baselineFailed = (await execute(suite, input, alone)).failed;
  }
  if (referenceFailures.length > 0 && !result.baselineFailed) {
    result.failed++;
    failures.push('a batch that ran on the reference library failed: was memory overwritten?');
  }

  const status = result.failed > 0 ? 'failed' : result.passed > 0 ? 'passed' : 'idle';
  return { suite: suite.name, status, ...result };
}
