/** All ranks in one thread, each with a clock that its messages and its arithmetic advance. */
import { Checker, D } from '@mathkern/core/internal';
import { Endpoint } from '../grid/endpoint.js';
import { type Program, runRank } from '../grid/world.js';
import { DeadlockError, RankError } from './errors.js';
import { Mailbox } from './mailbox.js';
import { type Outcome, outcomeOf, type RankOutcome } from './report.js';
import type { Transport } from './transport.js';

/** A cluster, as the cost model sees it. */
export interface Machine {
  /** Seconds that a message costs, whatever its length. */
  readonly latency: number;
  /** Bytes per second that a rank can send. */
  readonly bandwidth: number;
  /** Floating-point operations per second of one rank. */
  readonly flopRate: number;
}

const DEFAULT_MACHINE: Machine = { latency: 2e-6, bandwidth: 1e10, flopRate: 4e10 };

interface Stamped {
  readonly bytes: Uint8Array;
  readonly arrival: number;
}

class Network {
  readonly mailboxes: Mailbox<Stamped>[];
  /** Ranks that have neither finished nor wait for a message. */
  running: number;

  constructor(
    readonly size: number,
    readonly machine: Machine,
    readonly fail: (error: Error) => void,
  ) {
    this.mailboxes = Array.from({ length: size }, () => new Mailbox<Stamped>(size));
    this.running = size;
  }

  /** One rank has finished or begun to wait. */
  pause(): void {
    if (--this.running > 0) return;
    const waits = this.mailboxes.flatMap((mailbox, rank) => mailbox.waitOf(rank) ?? []);
    if (waits.length > 0) this.fail(new DeadlockError(waits));
  }
}

class SimulatedTransport implements Transport {
  readonly size: number;
  clock = 0;

  constructor(
    readonly rank: number,
    private readonly network: Network,
  ) {
    this.size = network.size;
  }

  send(to: number, tag: number, bytes: Uint8Array): void {
    const { machine, mailboxes } = this.network;
    this.clock += machine.latency + bytes.length / machine.bandwidth;
    if (mailboxes[to].put(this.rank, tag, { bytes, arrival: this.clock })) this.network.running++;
  }

  async receive(from: number, tag: number, activity: string): Promise<Uint8Array> {
    const mailbox = this.network.mailboxes[this.rank];
    const message = mailbox.take(from, tag, activity);
    if (mailbox.reader) this.network.pause();
    const { bytes, arrival } = await message;
    this.clock = Math.max(this.clock, arrival);
    return bytes;
  }

  compute(flops: number): void {
    this.clock += flops / this.network.machine.flopRate;
  }
}

/**
 * Runs `program` once for each of `ranks` ranks, all in this thread and in a fixed order. The
 * report gives the time that the run would take on `machine`.
 *
 * Rejects with a `RankError` if a rank throws, and with a `DeadlockError` if all wait.
 */
export async function simulate<R>(
  ranks: number,
  program: Program<R>,
  machine: Partial<Machine> = {},
): Promise<Outcome<R>> {
  const check = new Checker('simulate', D);
  check.integer('ranks', ranks, 1);
  check.callback('program', program);
  const model = { ...DEFAULT_MACHINE, ...machine };
  for (const [name, value] of Object.entries(model)) {
    if (!(name in DEFAULT_MACHINE))
      check.fail('machine', 'made of latency, bandwidth and flopRate', name);
    check.real(name, value);
    if (name === 'latency' ? !(value >= 0) : !(value > 0)) check.fail(name, 'positive', value);
  }

  const endpoints: Endpoint[] = [];
  const ends = new Promise<RankOutcome<R>[]>((resolve, reject) => {
    const network = new Network(ranks, model, reject);
    const start = async (rank: number): Promise<RankOutcome<R>> => {
      const transport = new SimulatedTransport(rank, network);
      endpoints[rank] = new Endpoint(transport, () => transport.clock);
      const end = await runRank(endpoints[rank], program).catch((cause) => {
        throw new RankError(rank, cause);
      });
      network.pause();
      return end;
    };
    Promise.all(Array.from({ length: ranks }, (_, rank) => start(rank))).then(resolve, reject);
  });
  try {
    return outcomeOf('simulated', await ends);
  } finally {
    for (const endpoint of endpoints) endpoint.close();
  }
}
