/** A job of MPI processes. */
import { backend, setThreads } from '@mathkern/core';
import { Checker, D } from '@mathkern/core/internal';
import { Endpoint, Tag } from '../grid/endpoint.js';
import { type Program, runRank } from '../grid/world.js';
import { DeadlockError, RankError } from './errors.js';
import { Mpi } from './mpi-library.js';
import { MpiTransport } from './mpi-transport.js';
import { nodeModule } from './node.js';
import { type Outcome, outcomeOf } from './report.js';

interface Session {
  readonly transport: MpiTransport;
  isRunning: boolean;
}

/** Long enough for a launcher to pass on what was written, before it ends all processes. */
const LAST_WORDS_MS = 100;

function abort({ rank, mpi }: MpiTransport, cause: unknown): never {
  const { message } = cause instanceof DeadlockError ? cause : new RankError(rank, cause);
  const trace = cause instanceof Error ? (cause.stack?.match(/^ +at .*\n?/gm) ?? []).join('') : '';
  nodeModule('node:fs').writeSync(2, `mathkern: ${message}\n${trace}\n`);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LAST_WORDS_MS);
  return mpi.abort();
}

/** Ranks on one machine divide its cores, unless the launcher has bound each to its own. */
function shareCores(): void {
  const { MATHKERN_THREADS, OMPI_COMM_WORLD_LOCAL_SIZE, MPI_LOCALNRANKS } = process.env;
  const neighbours = Number(OMPI_COMM_WORLD_LOCAL_SIZE ?? MPI_LOCALNRANKS ?? 1);
  const share = Math.floor(nodeModule('node:os').cpus().length / neighbours);
  if (!MATHKERN_THREADS) setThreads(Math.max(1, Math.min(backend().threads, share)));
}

/** MPI starts once in a process, and ends with it. */
function session(): Session {
  const realm = globalThis as { [key: symbol]: Session | undefined };
  const key = Symbol.for('mathkern.scalapack.mpi');
  if (realm[key]) return realm[key];
  const opened: Session = { transport: new MpiTransport(new Mpi()), isRunning: false };
  shareCores();
  process.on('exit', (code) => {
    if (opened.isRunning)
      abort(opened.transport, new Error(`its process exited with code ${code}`));
    // Finalizing waits for all ranks, so after a failure it is left to the launcher to end them.
    if (code === 0) opened.transport.mpi.finalize();
  });
  realm[key] = opened;
  return opened;
}

/** Every rank's value, through rank 0. */
async function fromAllRanks<T>(transport: MpiTransport, mine: T, occasion: string): Promise<T[]> {
  const { serialize, deserialize } = nodeModule('node:v8');
  const from = async (rank: number) =>
    deserialize(await transport.receive(rank, Tag.job, occasion));
  if (transport.rank > 0) {
    transport.send(0, Tag.job, serialize(mine));
    return from(0);
  }
  const values = [mine];
  for (let rank = 1; rank < transport.size; rank++) values.push(await from(rank));
  const bytes = serialize(values);
  for (let rank = 1; rank < transport.size; rank++) transport.send(rank, Tag.job, bytes);
  return values;
}

/** Ranks repeat scalar work and branch on its results, so they must round alike. */
async function checkSameRounding(transport: MpiTransport): Promise<void> {
  const sets = await fromAllRanks(transport, backend().instructionSet, 'the start of the job');
  const odd = sets.findIndex((set) => set !== sets[0]);
  if (odd >= 0)
    throw new Error(
      `rank 0 runs on ${sets[0]} and rank ${odd} on ${sets[odd]}, which round differently: ` +
        'give all ranks the same MATHKERN_BACKEND and MATHKERN_INSTRUCTION_SET',
    );
}

/**
 * Runs `program` as this process's rank of the job that `mpirun` started, under Open MPI or MPICH. Every
 * process gets all results, and its own `rank`.
 *
 * If a rank throws or exits, or ranks wait for each other or use different instruction sets, the cause is
 * printed and the job is aborted.
 */
export async function runOnMpi<R>(
  program: Program<R>,
): Promise<Outcome<R> & { readonly rank: number }> {
  new Checker('runOnMpi', D).callback('program', program);
  const current = session();
  const { transport } = current;
  if (current.isRunning)
    throw new Error('runOnMpi began before the last job ended: await each call');
  current.isRunning = true;
  const endpoint = new Endpoint(transport);
  try {
    await checkSameRounding(transport);
    const ends = await fromAllRanks(
      transport,
      await runRank(endpoint, program),
      'the end of the job',
    );
    transport.flush();
    return { ...outcomeOf('mpi', ends), rank: transport.rank };
  } catch (cause) {
    return abort(transport, cause);
  } finally {
    current.isRunning = false;
    transport.pool.clear();
    endpoint.close();
  }
}
