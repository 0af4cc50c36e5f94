/** A job on Node's worker threads, as its parent sees it. */
import type { MessagePort, Worker } from 'node:worker_threads';
import { backend } from '@mathkern/core';
import { Checker, D } from '@mathkern/core/internal';
import { DeadlockError, RankError, type Wait } from './errors.js';
import { nodeModule } from './node.js';
import { type Outcome, outcomeOf, type RankOutcome } from './report.js';
import type { Assignment, Notice } from './worker-protocol.js';

/** Every pair of workers has a channel. */
const MOST_WORKERS = 256;

const BOOTSTRAP = `const { workerData } = process.getBuiltinModule('node:worker_threads');
import(workerData.library).then((library) => library.serveRank(workerData.assignment));`;

const urlOf = (location: string): string =>
  /^(file|data):/.test(location) ? location : nodeModule('node:url').pathToFileURL(location).href;

function outcomeOfWorkers<R>(workers: Worker[]): Promise<Outcome<R>> {
  const ends = new Map<number, RankOutcome<R>>();
  const waits = new Map<number, Wait | null>();
  const inOrder = <T>(byRank: Map<number, T>): T[] =>
    workers.map((_, rank) => byRank.get(rank) as T);
  return new Promise((resolve, reject) => {
    for (const [rank, worker] of workers.entries()) {
      worker.on('error', (cause) => reject(new RankError(rank, cause)));
      worker.on('exit', (code) =>
        reject(new RankError(rank, new Error(`its thread exited with code ${code}`))),
      );
      worker.on('message', (notice: Notice) => {
        if (notice.kind === 'failed') {
          const { cause, fields } = notice;
          reject(
            new RankError(rank, cause instanceof Error ? Object.assign(cause, fields) : cause),
          );
        }
        if (notice.kind === 'stalled') for (const each of workers) each.postMessage('state');
        if (notice.kind === 'finished') ends.set(rank, notice.end as RankOutcome<R>);
        if (notice.kind === 'state') waits.set(rank, notice.wait);
        if (ends.size === workers.length) resolve(outcomeOf('workers', inOrder(ends)));
        if (waits.size === workers.length)
          reject(new DeadlockError(inOrder(waits).filter((wait) => wait !== null)));
      });
    }
  });
}

/**
 * Runs a program on `ranks` worker threads, which divide the library's threads among them. The program is
 * the default export of `module`, a path or file URL. It gets the world and a copy of `input`.
 *
 * Rejects with a `RankError` if a rank throws or dies, and with a `DeadlockError` if all wait.
 */
export async function runOnWorkers<R = unknown>(
  ranks: number,
  module: string | { readonly href: string },
  input?: unknown,
): Promise<Outcome<R>> {
  const check = new Checker('runOnWorkers', D);
  check.integer('ranks', ranks, 1, MOST_WORKERS);
  if (typeof module !== 'string' && !(module instanceof URL))
    check.fail('module', 'a path or file URL', module);
  const { MessageChannel, Worker } = nodeModule('node:worker_threads');
  const ports = Array.from({ length: ranks }, () =>
    new Array<MessagePort | null>(ranks).fill(null),
  );
  for (let i = 0; i < ranks; i++) {
    for (let j = 0; j < i; j++) ({ port1: ports[i][j], port2: ports[j][i] } = new MessageChannel());
  }
  const shared = {
    liveness: new Int32Array(new SharedArrayBuffer(4)).fill(ranks),
    module: urlOf(`${module}`),
    input,
    backend: backend().name,
    threads: Math.max(1, Math.floor(backend().threads / ranks)),
  };
  const library = new URL('./internal.js', urlOf(import.meta.url)).href;
  const workers: Worker[] = [];
  try {
    for (const [rank, own] of ports.entries()) {
      const assignment: Assignment = { ...shared, rank, ports: own };
      const transferList = own.filter((port) => port !== null);
      workers.push(
        new Worker(BOOTSTRAP, { eval: true, workerData: { library, assignment }, transferList }),
      );
    }
    return await outcomeOfWorkers<R>(workers);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
