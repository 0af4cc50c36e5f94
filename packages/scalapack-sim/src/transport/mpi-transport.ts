/** Messages over MPI, with Chandy, Misra and Haas's search for a cycle of waiting ranks. */
import type { BufferPool } from './buffer-pool.js';
import { DeadlockError, type Wait } from './errors.js';
import { Mailbox } from './mailbox.js';
import type { Mpi } from './mpi-library.js';
import { nodeModule } from './node.js';
import type { Transport } from './transport.js';

const PROBE_TAG = 99;

/** A wait spins at first, then naps between polls, and then and again sends a probe. */
const SPIN_MS = 50;
const NAP_MS = 0.1;
const PROBE_MS = 1000;

/** Passes from each waiting rank to the one that it waits for. */
interface Probe {
  readonly waits: Wait[];
  /** The number of the wait in which the first rank sent it. */
  readonly serial: number;
  /** How many messages the last rank has had from the one that it waits for. */
  readonly received: number;
}

export class MpiTransport implements Transport {
  readonly rank: number;
  readonly size: number;
  readonly pool: BufferPool;
  private readonly mailbox: Mailbox<Uint8Array>;
  private readonly sent: Float64Array;
  private readonly received: Float64Array;
  private readonly pillow = new Int32Array(new SharedArrayBuffer(4));
  private serial = 0;

  constructor(readonly mpi: Mpi) {
    ({ rank: this.rank, size: this.size, pool: this.pool } = mpi);
    this.mailbox = new Mailbox(mpi.size);
    this.sent = new Float64Array(mpi.size);
    this.received = new Float64Array(mpi.size);
  }

  send(to: number, tag: number, bytes: Uint8Array): void {
    this.sent[to]++;
    this.mpi.send(to, tag, bytes);
  }

  /** Blocks the thread, since a rank has nothing else to do meanwhile. */
  receive(from: number, tag: number, activity: string): Promise<Uint8Array> {
    const message = this.mailbox.take(from, tag, activity);
    const start = performance.now();
    let nextProbe = PROBE_MS;
    this.serial++;
    while (this.mailbox.reader) {
      if (this.deliver()) continue;
      const waited = performance.now() - start;
      if (waited > SPIN_MS) Atomics.wait(this.pillow, 0, 0, NAP_MS);
      if (waited > nextProbe) {
        this.forward([], this.serial);
        nextProbe *= 2;
      }
    }
    return message;
  }

  /** Waits until the bytes of all sends have been taken. */
  flush(): void {
    while (this.mpi.isSending) this.deliver();
  }

  private deliver(): boolean {
    const envelope = this.mpi.poll();
    if (envelope?.tag === PROBE_TAG) {
      this.examine(envelope.from, nodeModule('node:v8').deserialize(envelope.bytes));
    } else if (envelope) {
      this.received[envelope.from]++;
      this.mailbox.put(envelope.from, envelope.tag, envelope.bytes);
    }
    return envelope !== null;
  }

  /** A probe dies at a rank that runs, or whose message to the prober is still under way. */
  private examine(prober: number, { waits, serial, received }: Probe): void {
    if (!this.mailbox.reader || received !== this.sent[prober]) return;
    if (waits[0].rank === this.rank && serial === this.serial) throw new DeadlockError(waits);
    if (!waits.some(({ rank }) => rank === this.rank)) this.forward(waits, serial);
  }

  private forward(waits: Wait[], serial: number): void {
    const wait = this.mailbox.waitOf(this.rank) as Wait;
    const probe: Probe = { waits: [...waits, wait], serial, received: this.received[wait.from] };
    this.mpi.send(wait.from, PROBE_TAG, nodeModule('node:v8').serialize(probe));
  }
}
