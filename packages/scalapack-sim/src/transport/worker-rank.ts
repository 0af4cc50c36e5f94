/** One rank of a job on worker threads. */
import type { MessagePort } from 'node:worker_threads';
import { setBackend, setThreads } from '@mathkern/core';
import { Endpoint } from '../grid/endpoint.js';
import { runRank } from '../grid/world.js';
import { Mailbox } from './mailbox.js';
import { nodeModule } from './node.js';
import type { Transport } from './transport.js';
import type { Assignment, Notice } from './worker-protocol.js';

class WorkerTransport implements Transport {
  readonly rank: number;
  readonly size: number;
  readonly mailbox: Mailbox<Uint8Array>;

  constructor(
    private readonly assignment: Assignment,
    private readonly notify: (notice: Notice) => void,
  ) {
    this.rank = assignment.rank;
    this.size = assignment.ports.length;
    this.mailbox = new Mailbox(this.size);
    for (const [from, port] of assignment.ports.entries()) {
      port?.on('message', ({ tag, bytes }) => {
        // A message that ends a wait hands its count over to the rank.
        if (!this.mailbox.put(from, tag, bytes)) this.release();
      });
    }
  }

  send(to: number, tag: number, bytes: Uint8Array): void {
    const port = this.assignment.ports[to];
    if (port || this.mailbox.put(to, tag, bytes)) Atomics.add(this.assignment.liveness, 0, 1);
    port?.postMessage({ tag, bytes });
  }

  receive(from: number, tag: number, activity: string): Promise<Uint8Array> {
    const message = this.mailbox.take(from, tag, activity);
    if (this.mailbox.reader) this.release();
    return message;
  }

  /** A rank has stopped, or a message has arrived. */
  release(): void {
    if (Atomics.sub(this.assignment.liveness, 0, 1) === 1) this.notify({ kind: 'stalled' });
  }
}

export async function serveRank(assignment: Assignment): Promise<void> {
  const parent = nodeModule('node:worker_threads').parentPort as MessagePort;
  const notify = (notice: Notice): void => parent.postMessage(notice);
  const transport = new WorkerTransport(assignment, notify);
  parent.on('message', () =>
    notify({ kind: 'state', wait: transport.mailbox.waitOf(assignment.rank) }),
  );
  try {
    setBackend(assignment.backend);
    setThreads(assignment.threads);
    const { default: program } = await import(assignment.module);
    if (typeof program !== 'function')
      throw new TypeError(`the default export of ${assignment.module} must be a function`);
    notify({
      kind: 'finished',
      end: await runRank(new Endpoint(transport), (world) => program(world, assignment.input)),
    });
    transport.release();
  } catch (cause) {
    // A copy of an error keeps only its message and stack.
    notify({ kind: 'failed', cause, fields: cause instanceof Error ? { ...cause } : {} });
  }
}
