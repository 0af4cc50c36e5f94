/** Debian's OpenBLAS, with its LAPACK, through the Fortran interface. */
import { instructionSets } from '@mathkern/core/internal';
import koffi from 'koffi';
import type { Contender, Peer } from '../case.js';
import { peerVersions } from '../report.js';

type Library = ReturnType<typeof koffi.load>;
let library: Library | undefined;

/** Loads OpenBLAS with its best kernels, which an old release does not find on a new processor. */
export function openblas(): Library {
  if (library) return library;
  delete process.env.OPENBLAS_L2_SIZE;
  delete process.env.OPENBLAS_CORETYPE;
  const best = process.env.MATHKERN_INSTRUCTION_SET ?? instructionSets('native').at(-1);
  if (best === 'avx512') process.env.OPENBLAS_CORETYPE = 'SkylakeX';
  if (best === 'avx2') process.env.OPENBLAS_CORETYPE = 'Haswell';
  // LAPACK's routines keep large arrays on the stack.
  koffi.config({ sync_stack_size: 16 * 2 ** 20 });
  library = koffi.load('libopenblas.so.0');
  peerVersions.OpenBLAS = library.func('const char *openblas_get_config()')();
  return library;
}

export function setOpenblasThreads(threads: number): void {
  openblas().func('void openblas_set_num_threads(int)')(threads);
}

/** An option letter, an integer, or an array. A real scalar is an array of one element. */
type Argument = string | number | ArrayBufferView;

/** A call of a routine, with its arguments converted beforehand. */
export function fortran(name: string, args: Argument[], returns = 'void'): () => number {
  const lengths = args.filter((arg) => typeof arg === 'string').map((text) => text.length);
  const routine = openblas().func(`${name}_`, returns, [
    ...args.map(() => 'void *'),
    ...lengths.map(() => 'size_t'),
  ]);
  const pointers = args.map((arg) =>
    typeof arg === 'string' ? Buffer.from(arg) : typeof arg === 'number' ? Int32Array.of(arg) : arg,
  );
  return () => routine(...pointers, ...lengths);
}

/** OpenBLAS beside the native back end, on as many threads. */
export function openblasPeer(target: number | undefined, create: () => Contender): Peer {
  return {
    name: 'OpenBLAS',
    backend: 'native',
    target,
    create(threads) {
      setOpenblasThreads(threads);
      return create();
    },
  };
}
