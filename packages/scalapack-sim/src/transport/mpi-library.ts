/** The few MPI calls that the transport needs, for the binary interfaces of Open MPI and of MPICH. */
import { BufferPool } from './buffer-pool.js';
import { nodeModule } from './node.js';

// biome-ignore lint/suspicious/noExplicitAny: a foreign function, or a handle that only it reads
type Foreign = any;

/** The part of koffi that is used, so that the declarations do not depend on an optional package. */
interface Library {
  func(name: string, result: string, parameters: string[]): (...args: Foreign[]) => number;
  symbol(name: string, type: string): Foreign;
}

interface BinaryInterface {
  readonly handleType: string;
  readonly world: Foreign;
  readonly byte: Foreign;
  readonly anySource: number;
  /** Where a status holds its source, which the tag follows. */
  readonly sourceAt: number;
}

const ANY_TAG = -1;

/** Threads other than the caller exist, but make no MPI calls. */
const THREAD_FUNNELED = 1;

const MPICH: BinaryInterface = {
  handleType: 'int',
  world: 0x44000000,
  byte: 0x4c00010d,
  anySource: -2,
  sourceAt: 2,
};

const openMpi = (library: Library): BinaryInterface => ({
  handleType: 'void *',
  world: library.symbol('ompi_mpi_comm_world', 'void *'),
  byte: library.symbol('ompi_mpi_byte', 'void *'),
  anySource: -1,
  sourceAt: 0,
});

/** The library must match the launcher, or each process would take itself for a whole job. */
function libraryNames({
  MATHKERN_MPI_LIBRARY,
  OMPI_COMM_WORLD_SIZE,
  PMI_SIZE,
}: NodeJS.ProcessEnv): string[] {
  const [open, mpich] = [['libmpi.so.40'], ['libmpich.so.12', 'libmpi.so.12']];
  if (MATHKERN_MPI_LIBRARY) return [MATHKERN_MPI_LIBRARY];
  return OMPI_COMM_WORLD_SIZE ? open : PMI_SIZE ? mpich : [...open, ...mpich];
}

function load(): Library {
  let koffi: { load(name: string, options: { global: boolean }): Library };
  try {
    koffi = nodeModule('node:module').createRequire(import.meta.url)('koffi');
  } catch (cause) {
    throw new Error('runOnMpi needs the optional package koffi: npm install koffi', { cause });
  }
  // UCX, under many MPI builds, hooks brk and mmap as it loads. In Node that corrupts the C heap in
  // about one start of fifty.
  process.env.UCX_MEM_EVENTS ??= 'no';
  const problems = [];
  for (const name of libraryNames(process.env)) {
    try {
      // Open MPI's plug-ins look for its symbols in the global scope.
      return koffi.load(name, { global: true });
    } catch (error) {
      problems.push(`${name}: ${(error as Error).message}`);
    }
  }
  throw new Error(
    `runOnMpi found no MPI library; MATHKERN_MPI_LIBRARY may name one (${problems.join('; ')})`,
  );
}

function interfaceOf(library: Library): BinaryInterface {
  const [text, length] = [new Uint8Array(8192), new Int32Array(1)];
  library.func('MPI_Get_library_version', 'int', ['void *', 'void *'])(text, length);
  return new TextDecoder().decode(text).includes('Open MPI') ? openMpi(library) : MPICH;
}

export interface Envelope {
  readonly from: number;
  readonly tag: number;
  readonly bytes: Uint8Array;
}

/** A copy of the world communicator. MPI itself ends the job when a call fails. */
export class Mpi {
  readonly rank: number;
  readonly size: number;
  readonly pool = new BufferPool((buffer) =>
    this.sending.some(({ bytes }) => bytes.buffer === buffer),
  );
  private readonly abi: BinaryInterface;
  private readonly communicator: Foreign;
  private readonly calls: Record<string, (...args: Foreign[]) => number> = {};
  /** Sends under way. Their bytes must stay alive until they end. */
  private sending: { request: Uint8Array; bytes: Uint8Array }[] = [];
  private readonly status = new Int32Array(8);
  private readonly answer = new Int32Array(1);

  constructor() {
    const library = load();
    this.abi = interfaceOf(library);
    const [handle, pointer] = [this.abi.handleType, 'void *'];
    const message = [pointer, 'int', handle, 'int', 'int', handle, pointer];
    const signatures = {
      Initialized: [pointer],
      Init_thread: [pointer, pointer, 'int', pointer],
      Comm_dup: [handle, pointer],
      Comm_rank: [handle, pointer],
      Comm_size: [handle, pointer],
      Isend: message,
      Recv: message,
      Test: [pointer, pointer, pointer],
      Iprobe: ['int', 'int', handle, pointer, pointer],
      Get_count: [pointer, handle, pointer],
      Abort: [handle, 'int'],
      Finalize: [],
    };
    for (const [name, parameters] of Object.entries(signatures))
      this.calls[name] = library.func(`MPI_${name}`, 'int', parameters);

    if (!this.ask('Initialized')) this.ask('Init_thread', null, null, THREAD_FUNNELED);
    const copy = handle === 'int' ? new Int32Array(1) : new BigUint64Array(1);
    this.calls.Comm_dup(this.abi.world, copy);
    this.communicator = copy[0];
    this.rank = this.ask('Comm_rank', this.communicator);
    this.size = this.ask('Comm_size', this.communicator);
  }

  get isSending(): boolean {
    return this.sending.length > 0;
  }

  send(to: number, tag: number, bytes: Uint8Array): void {
    if (bytes.length >= 2 ** 31)
      throw new RangeError(`a message of ${bytes.length} bytes is past MPI's limit of 2 GiB`);
    const request = new Uint8Array(8);
    this.calls.Isend(bytes, bytes.length, this.abi.byte, to, tag, this.communicator, request);
    this.sending.push({ request, bytes });
    this.advanceSends();
  }

  /** Any message that has arrived. */
  poll(): Envelope | null {
    const { calls, abi, status, answer, communicator } = this;
    this.advanceSends();
    calls.Iprobe(abi.anySource, ANY_TAG, communicator, answer, status);
    if (answer[0] === 0) return null;
    const [from, tag] = status.subarray(abi.sourceAt);
    const bytes = this.pool.allocate(this.ask('Get_count', status, abi.byte));
    calls.Recv(bytes, bytes.length, abi.byte, from, tag, communicator, status);
    return { from, tag, bytes };
  }

  abort(): never {
    this.calls.Abort(this.abi.world, 1);
    return process.exit(1);
  }

  finalize(): void {
    this.calls.Finalize();
  }

  private advanceSends(): void {
    const { calls, answer, status, sending } = this;
    while (sending.length > 0) {
      calls.Test(sending[0].request, answer, status);
      if (answer[0] === 0) return;
      sending.shift();
    }
  }

  /** A call whose last parameter is an integer result. */
  private ask(name: string, ...args: Foreign[]): number {
    this.calls[name](...args, this.answer);
    return this.answer[0];
  }
}
