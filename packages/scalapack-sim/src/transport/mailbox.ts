import type { Wait } from './errors.js';

interface Reader<M> {
  readonly from: number;
  readonly tag: number;
  readonly activity: string;
  readonly resolve: (message: M) => void;
}

/** The messages that have reached a rank, by sender and tag, and the one that it waits for. */
export class Mailbox<M> {
  private readonly queues = new Map<number, M[]>();
  private waiting: Reader<M> | null = null;

  constructor(private readonly ranks: number) {}

  get reader(): Reader<M> | null {
    return this.waiting;
  }

  /** What the owner of this mailbox waits for, if anything. */
  waitOf(rank: number): Wait | null {
    return this.waiting && { rank, from: this.waiting.from, activity: this.waiting.activity };
  }

  /** @returns whether this ended a wait */
  put(from: number, tag: number, message: M): boolean {
    const { waiting } = this;
    if (waiting?.from === from && waiting.tag === tag) {
      this.waiting = null;
      waiting.resolve(message);
      return true;
    }
    const key = tag * this.ranks + from;
    const queue = this.queues.get(key);
    if (queue) queue.push(message);
    else this.queues.set(key, [message]);
    return false;
  }

  take(from: number, tag: number, activity: string): Promise<M> {
    if (this.waiting)
      throw new Error(`${activity} began before the last call ended: await each call`);
    const message = this.queues.get(tag * this.ranks + from)?.shift();
    if (message) return Promise.resolve(message);
    return new Promise((resolve) => {
      this.waiting = { from, tag, activity, resolve };
    });
  }
}
