import { setThreads } from '@mathkern/core';
import { D } from '@mathkern/core/internal';
import { type CscMatrix, factorize, multiply } from '@mathkern/sparse';
import { type Case, type Contender, checkBelow, type Peer } from '../case.js';
import { randomArray } from '../data.js';
import { npmPeer } from '../peers/npm.js';
import { openblasPeer } from '../peers/openblas.js';
import { type SparsePeerName, solveWith } from '../peers/suitesparse.js';
import { convectionDiffusion, stokes } from '../sparse-problems.js';

/** The most entries that our factors may have, for each of the peer's. */
const FILL_RATIO = 1.15;

interface Problem {
  name: string;
  peer: SparsePeerName;
  make(): CscMatrix;
}

const PROBLEMS: Problem[] = [
  { name: 'Laplacian 50³', peer: 'CHOLMOD', make: () => convectionDiffusion([50, 50, 50]) },
  { name: 'Laplacian 1000²', peer: 'CHOLMOD', make: () => convectionDiffusion([1000, 1000]) },
  { name: 'convection 40³', peer: 'UMFPACK', make: () => convectionDiffusion([40, 40, 40], 0.5) },
  { name: 'Stokes 200²', peer: 'UMFPACK', make: () => stokes([200, 200]) },
];

const largest = (x: Float64Array): number =>
  x.reduce((most, item) => Math.max(most, Math.abs(item)), 0);

const sideFor = (a: CscMatrix): Float64Array => randomArray(D, a.rows, 1);

function checkSolved(a: CscMatrix, x: Float64Array): void {
  const b = sideFor(a);
  const norm = largest(
    multiply({ ...a, values: a.values.map(Math.abs) }, new Float64Array(a.rows).fill(1)),
  );
  const residual = multiply(a, x).map((product, i) => product - b[i]);
  checkBelow(largest(residual) / (norm * largest(x) + largest(b)), 1e-14);
}

/** Analysis, factorization and solution. `onEntries` hears the size of the factors. */
function ours(a: CscMatrix, onEntries?: (entries: number) => void): Contender {
  const b = sideFor(a);
  let x: Float64Array;
  return {
    run() {
      const factors = factorize(a);
      x = factors.solve(b);
      onEntries?.(factors.factorEntries);
    },
    check: () => checkSolved(a, x),
  };
}

function wholeSolution({ name, peer, make }: Problem): Case {
  let ourEntries = Infinity;
  const beside = openblasPeer(0.7, () => {
    const a = make();
    const [b, x] = [sideFor(a), new Float64Array(a.rows)];
    let entries = 0;
    return {
      run: () => (entries = solveWith(peer, a, b, x)),
      check() {
        checkSolved(a, x);
        if (ourEntries > FILL_RATIO * entries)
          throw new Error(`our factors have ${ourEntries} entries, and ${peer}'s ${entries}`);
      },
    };
  });
  return {
    name: `solve ${name}`,
    ours: () => ours(make(), (entries) => (ourEntries = entries)),
    peers: [
      { ...beside, name: peer },
      { ...beside, name: peer, backend: 'wasm', target: undefined },
    ],
  };
}

/** The numerical factorization alone, on two threads and on one. */
function threading({ name, make }: Problem): Case {
  const refactor = (threads: number): Contender => {
    const a = make();
    const factors = factorize(a);
    return {
      run() {
        setThreads(threads);
        factors.refactor(a.values);
      },
      check: () => checkSolved(a, factors.solve(sideFor(a))),
    };
  };
  const alone: Peer = {
    name: 'ours on 1 thread',
    backend: 'native',
    target: 1.5,
    create: () => refactor(1),
  };
  return { name: `refactor ${name}`, threads: [2], ours: refactor, peers: [alone] };
}

/** mathjs's sparse LU, with its ordering for symmetric patterns. */
function besideMathjs(name: string, make: () => CscMatrix): Case {
  const peer = npmPeer('mathjs', 20, (math) => {
    const a = make();
    const [values, index, ptr] = [a.values, a.rowIndices, a.colStarts].map((array) =>
      Array.from(array),
    );
    const matrix = math.SparseMatrix.fromJSON({ values, index, ptr, size: [a.rows, a.cols] });
    const b = Array.from(sideFor(a));
    let x: { toArray(): number[][] };
    return {
      run: () => (x = math.lusolve(matrix, b, 1, 0.001)),
      check: () => checkSolved(a, Float64Array.from(x.toArray().flat())),
    };
  });
  return { name: `small ${name}`, ours: () => ours(make()), peers: [peer] };
}

export const cases: Case[] = [
  ...PROBLEMS.map(wholeSolution),
  ...PROBLEMS.map(threading),
  besideMathjs('Laplacian 20³', () => convectionDiffusion([20, 20, 20])),
];
