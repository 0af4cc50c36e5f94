import type { Checker } from '@mathkern/core/internal';
import type { RankOutcome, RankReport } from '../transport/report.js';
import type { Endpoint } from './endpoint.js';

/** A job, as one of its ranks sees it. */
export interface World {
  /** From 0 to `size` − 1. */
  readonly rank: number;
  readonly size: number;
  /** What this rank has done so far. The difference of two gives the cost of a phase. */
  progress(): RankReport;
}

/** What every rank of a job runs. */
export type Program<R> = (world: World) => R | Promise<R>;

interface ConnectedWorld extends World {
  readonly endpoint: Endpoint;
}

export function endpointOf(check: Checker, world: World): Endpoint {
  const endpoint = (world as Partial<ConnectedWorld> | undefined)?.endpoint;
  return endpoint ?? check.fail('world', "the argument of a job's program", world);
}

export async function runRank<R>(endpoint: Endpoint, program: Program<R>): Promise<RankOutcome<R>> {
  const { rank, size } = endpoint.transport;
  const world: ConnectedWorld = { rank, size, endpoint, progress: () => endpoint.report() };
  const result = await program(world);
  if (endpoint.activity) {
    throw new Error(`the program returned during ${endpoint.activity}: await each call`);
  }
  return { result, report: endpoint.report() };
}
