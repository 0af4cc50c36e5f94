/** What a file under `cases/` exports as `cases`. */
import type { BackendName } from '@mathkern/core';

/** One library's way to do a case. */
export interface Contender {
  /** Restores what `run` overwrites. Not timed. */
  reset?(): void;
  run(): unknown;
  /** The time of the last run, from a contender that works in other processes and times itself. */
  seconds?(): number;
  /** Throws unless the result of the last run is right. */
  check(): void | Promise<void>;
}

export type Factory = (threads: number) => Contender | Promise<Contender>;

export interface Peer {
  name: string;
  /** The back end of ours that it stands beside. */
  backend: BackendName;
  /** The ratio that we aim for: its time over ours. */
  target?: number;
  /** An aim for the geometric mean of the ratios that name the same `cases`. */
  mean?: { cases: string; target: number };
  /** The thread counts at which it takes part; by default all of the case's. */
  threads?: number[];
  /** Its work, if that is not the case's. The ratio then compares rates. */
  flops?: number;
  create: Factory;
}

export interface Case {
  name: string;
  /** By default one thread. */
  threads?: number[];
  flops?: number;
  ours: Factory;
  peers: Peer[];
}

export function checkBelow(error: number, bound: number): void {
  if (!(error <= bound)) throw new Error(`wrong result: an error of ${error} is above ${bound}`);
}
