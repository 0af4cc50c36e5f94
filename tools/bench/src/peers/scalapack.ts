/** Debian's ScaLAPACK on OpenBLAS, inside a job of Open MPI. */
import koffi from 'koffi';
import type { Solver } from '../cluster/problem.js';

export const debianSolver: Solver = ({ routine, n, layout }, a, b) => {
  const library = koffi.load('libscalapack-openmpi.so.2.2');
  const [context, info] = [new Int32Array(1), new Int32Array(1)];
  library.func('void Cblacs_get(int, int, void *)')(-1, 0, context);
  library.func('void Cblacs_gridinit(void *, const char *, int, int)')(
    context,
    'R',
    layout.nprow,
    layout.npcol,
  );

  const [first, second] = [a, b].map(({ args: [data, i, j, descriptor] }) => [
    data,
    i,
    j,
    descriptor.with(1, context[0]),
  ]);
  const args =
    routine === 'pdgesv'
      ? [n, 1, ...first, new Int32Array(n + layout.blockSize), ...second, info]
      : [Buffer.from('L'), n, 1, ...first, ...second, info];
  const pointers = args.map((arg) => (typeof arg === 'number' ? Int32Array.of(arg) : arg));
  // The last argument is the length of an option; a routine without one ignores it.
  const solve = library.func(`${routine}_`, 'void', [...args.map(() => 'void *'), 'size_t']);
  return () => {
    solve(...pointers, 1);
    return Math.abs(info[0]);
  };
};
