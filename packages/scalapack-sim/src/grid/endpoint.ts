import { D, Vector } from '@mathkern/core/internal';
import type { RankReport } from '../transport/report.js';
import type { Transport } from '../transport/transport.js';
import { closeContext } from './contexts.js';
import { bytesOf } from './packing.js';

/** Messages between two ranks keep their order within each of these kinds. */
export const Tag = { collective: 0, pointToPoint: 1, job: 2 } as const;

/** One rank's end of a transport. It counts what the rank does. */
export class Endpoint {
  /** The routine in progress. */
  activity: string | null = null;
  readonly contexts: number[] = [];
  private readonly counts = { messages: 0, bytes: 0, longestMessage: 0, flops: 0 };
  private readonly start: number;
  private isClosed = false;

  /** @param clock the time in seconds */
  constructor(
    readonly transport: Transport,
    private readonly clock: () => number = () => performance.now() / 1000,
  ) {
    this.start = clock();
  }

  send(to: number, tag: number, bytes: Uint8Array): void {
    if (this.isClosed) throw new Error('the job has ended');
    this.counts.messages++;
    this.counts.bytes += bytes.length;
    this.counts.longestMessage = Math.max(this.counts.longestMessage, bytes.length);
    this.transport.send(to, tag, bytes);
  }

  /** @param length the bytes that the message must have, if they are known */
  async receive(from: number, tag: number, length?: number): Promise<Uint8Array> {
    const activity = this.activity ?? 'a collective';
    const bytes = await this.transport.receive(from, tag, activity);
    if (length !== undefined && bytes.length !== length) {
      throw new Error(
        `${activity} expected ${length} bytes from rank ${from}, but got ${bytes.length}: ` +
          'the ranks are not making the same calls',
      );
    }
    this.counts.longestMessage = Math.max(this.counts.longestMessage, bytes.length);
    return bytes;
  }

  /** Room for a message, with arbitrary contents. */
  allocate(length: number): Uint8Array {
    const { pool } = this.transport;
    if (pool) return pool.allocate(length);
    return bytesOf(Vector.zeros(D, Math.ceil(length / D.bytes)).data).subarray(0, length);
  }

  /** This rank has no further use for a message that it has sent or received. */
  recycle(bytes: Uint8Array): void {
    this.transport.pool?.recycle(bytes);
  }

  compute(flops: number): void {
    this.counts.flops += flops;
    this.transport.compute?.(flops);
  }

  /** Runs one public call. A rank makes one at a time. */
  async during<R>(activity: string, body: () => Promise<R>): Promise<R> {
    if (this.activity)
      throw new Error(`${activity} began before ${this.activity} ended: await each call`);
    this.activity = activity;
    try {
      return await body();
    } finally {
      this.activity = null;
    }
  }

  report(): RankReport {
    return { ...this.counts, seconds: this.clock() - this.start };
  }

  close(): void {
    this.isClosed = true;
    for (const context of this.contexts.splice(0)) closeContext(context);
  }
}
