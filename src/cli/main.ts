import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { CommanderError } from 'commander';
import { parseArguments } from './arguments.js';
import { checkDestinations, writeWhole } from './destinations.js';
import type { Delivery, Job, Message } from './job.js';
import { Progress } from './progress.js';

const FAILURE = 1;
const BAD_USAGE = 2;

function runInWorker(entry: URL, job: Job): Promise<Delivery> {
  const progress = job.options.quiet ? undefined : new Progress(process.stderr);
  return new Promise<Delivery>((resolve, reject) => {
    new Worker(entry, { workerData: job })
      .on('message', (message: Message) =>
        'phase' in message ? progress?.enter(message.phase) : resolve(message),
      )
      .on('error', reject)
      .on('exit', () => reject(new Error('the work ended without a result')));
  }).finally(() => progress?.stop());
}

function fail(cause: string, status: number): void {
  console.error(`mathkern: ${cause.replace(/\s*[\r\n]\s*/g, ' ')}`);
  process.exitCode = status;
}

/** @param entry the program's own file, which lies one folder below its package.json */
export async function main(entry: URL): Promise<void> {
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fail(`cannot print the report: ${error.message}`, FAILURE);
  });
  try {
    const { version } = JSON.parse(readFileSync(new URL('../package.json', entry), 'utf8'));
    const job = parseArguments(process.argv.slice(2), version);
    checkDestinations(job);
    const { printed, files } = await runInWorker(entry, job);
    writeWhole(files);
    process.stdout.write(`${printed}\n`);
  } catch (error) {
    if (!(error instanceof CommanderError)) fail((error as Error).message, FAILURE);
    else if (error.exitCode !== 0) fail(error.message.replace(/^error: /, ''), BAD_USAGE);
  }
}
