/** A job of MPI processes. */
import { backend, setThreads } from '@mathkern/core';
import { Checker, D } from '@mathkern/core/internal';
import { Endpoint, Tag } from '../grid/endpoint.js';
import { type Program, runRank } from '../grid/world.js';
import { DeadlockError, RankError } from './errors.js';
import { Mpi } from './mpi-library.js';
import { MpiTransport } from './mpi-transport.js';
import { nodeModule } from './node.js';
import { type Outcome, outcomeOf, type RankOutcome } from './report.js';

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

/** Every rank's end, through rank 0. */
async function exchangeEnds<R>(
  transport: MpiTransport,
  mine: RankOutcome<R>,
): Promise<RankOutcome<R>[]> {
  const { serialize, deserialize } = nodeModule('node:v8');
  const from = async (rank: number) =>
    deserialize(await transport.receive(rank, Tag.job, 'the end of the job'));
  if (transport.rank > 0) {
    transport.send(0, Tag.job, serialize(mine));
    return from(0);
  }
  const ends = [mine];
  for (let rank = 1; rank < transport.size; rank++) ends.push(await from(rank));
  const bytes = serialize(ends);
  for (let rank = 1; rank < transport.size; rank++) transport.send(rank, Tag.job, bytes);
  return ends;
}

/**
 * Runs `program` as this process's rank of the job that `mpirun` started, under Open MPI or MPICH. Every
 * process gets all results, and its own `rank`.
 *
 * If a rank throws or exits, or ranks wait for each other, the cause is printed and the job is aborted.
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
    const ends = await exchangeEnds(transport, await runRank(endpoint, program));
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
