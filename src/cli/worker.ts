import { parentPort, workerData } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';
import { backend, setBackend, setThreads } from '@mathkern/core';
import { type ArrayMatrix, writeMatrixMarket } from '@mathkern/core/io';
import { bench } from './commands/bench.js';
import { info } from './commands/info.js';
import { solve } from './commands/solve.js';
import { eig, svd } from './commands/spectra.js';
import { formatOfName } from './destinations.js';
import { writeCsv } from './formats/csv.js';
import { writeNpy } from './formats/npy.js';
import { type Command, type Job, type Message, OUTPUTS } from './job.js';

const COMMANDS: Record<Job['command'], Command> = { bench, eig, info, solve, svd };

const WRITERS: Record<string, (matrix: ArrayMatrix) => string | Uint8Array> = {
  csv: writeCsv,
  mtx: writeMatrixMarket,
  npy: writeNpy,
};

const post = (message: Message): void => parentPort?.postMessage(message);

/** Does the job that this worker was given. An error reaches the main thread uncaught. */
export function serve(): void {
  const job: Job = workerData;
  const { command, options, version } = job;
  if (options.threads) setThreads(options.threads);
  if (options.backend) setBackend(options.backend);
  const used = backend();
  const { text, report, matrices } = COMMANDS[command](job, (phase) => post({ phase }));
  const json = (): string => JSON.stringify({ command, version, backend: used, ...report() });

  const files = OUTPUTS.flatMap((name) => {
    const path = options[name];
    if (path === undefined) return [];
    post({ phase: `writing ${path}` });
    const { format, isGzipped } = formatOfName(path);
    const contents =
      format === 'json' ? `${json()}\n` : WRITERS[format](matrices?.[name] as ArrayMatrix);
    const bytes = typeof contents === 'string' ? Buffer.from(contents) : contents;
    return [{ path, bytes: isGzipped ? gzipSync(bytes) : bytes }];
  });
  post({ printed: options.json ? json() : text, files });
}
