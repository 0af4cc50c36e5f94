import type { BufferPool } from './buffer-pool.js';

/** What a rank needs from the machinery that connects it to the others. */
export interface Transport {
  readonly rank: number;
  readonly size: number;
  /**
   * Posts a message and returns without waiting for its receiver. Messages with the same ends and
   * tag arrive in order. Neither end may change the bytes afterwards.
   */
  send(to: number, tag: number, bytes: Uint8Array): void;
  /** The next message from a rank. `activity` names what waits, for the report of a deadlock. */
  receive(from: number, tag: number, activity: string): Promise<Uint8Array>;
  /** Of a transport that copies what it sends, and so can use memory again. */
  readonly pool?: BufferPool;
  /** Tells a transport that keeps a clock of its own about local arithmetic. */
  compute?(flops: number): void;
}
