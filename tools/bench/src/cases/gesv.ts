import { D } from '@mathkern/core/internal';
import { dgesv } from '@mathkern/lapack';
import type { Case, Contender, Peer } from '../case.js';
import { checkSolution, randomArray } from '../data.js';
import { npmPeer, toRows } from '../peers/npm.js';
import { fortran, openblasPeer } from '../peers/openblas.js';

const systemOf = (n: number): Float64Array[] => [randomArray(D, n * n, 1), randomArray(D, n, 2)];

function inPlace(
  n: number,
  prepare: (a: Float64Array, ipiv: Int32Array, x: Float64Array) => () => unknown,
): Contender {
  const [a, b] = systemOf(n);
  const [factors, x] = [a.slice(), b.slice()];
  return {
    reset() {
      factors.set(a);
      x.set(b);
    },
    run: prepare(factors, new Int32Array(n), x),
    check: () => checkSolution(D, a, x, b),
  };
}

const openblas = (n: number, target: number): Peer =>
  openblasPeer(target, () =>
    inPlace(n, (a, ipiv, x) => fortran('dgesv', [n, 1, a, n, ipiv, x, n, 0])),
  );

const numpy = (n: number, target: number): Peer =>
  npmPeer('numpy-ts', target, (np) => {
    const [a, b] = systemOf(n);
    const [matrix, rhs] = [np.array(toRows(a, n)), np.array(Array.from(b))];
    let x: { data: Float64Array; dispose?(): void } | undefined;
    return {
      run() {
        x?.dispose?.();
        x = np.linalg.solve(matrix, rhs);
      },
      check: () => checkSolution(D, a, x?.data ?? [], b),
    };
  });

const gesvCase = (n: number, threads: number[], peers: Peer[]): Case => ({
  name: `dgesv ${n}`,
  threads,
  flops: (2 / 3) * n ** 3,
  ours: () => inPlace(n, (a, ipiv, x) => () => dgesv(n, 1, a, n, ipiv, x, n)),
  peers,
});

export const cases: Case[] = [
  gesvCase(500, [1], [numpy(500, 2)]),
  gesvCase(2000, [1, 2], [openblas(2000, 0.8)]),
];
