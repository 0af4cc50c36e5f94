/** What a parent and its workers send each other. Kept out of the public declarations, which need no Node types. */
import type { MessagePort } from 'node:worker_threads';
import type { BackendName } from '@mathkern/core';
import type { Wait } from './errors.js';
import type { RankOutcome } from './report.js';

export interface Assignment {
  readonly rank: number;
  /** To each rank; null for the worker's own. */
  readonly ports: (MessagePort | null)[];
  /** Ranks that run, plus messages under way. At 0, nothing can happen any more. */
  readonly liveness: Int32Array;
  readonly module: string;
  readonly input: unknown;
  readonly backend: BackendName;
  readonly threads: number;
}

/** From a worker to its parent. */
export type Notice =
  | { readonly kind: 'finished'; readonly end: RankOutcome<unknown> }
  | { readonly kind: 'failed'; readonly cause: unknown; readonly fields: object }
  | { readonly kind: 'stalled' }
  | { readonly kind: 'state'; readonly wait: Wait | null };
