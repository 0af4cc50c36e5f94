import { D, type Precision, Z } from '@mathkern/core/internal';
import { dsyevd, dsyevr, zheevd } from '@mathkern/lapack';
import { type Case, type Contender, checkBelow, type Peer } from '../case.js';
import { checkClose, largest, randomArray, times } from '../data.js';
import { fromRows, npmPeer, toRows } from '../peers/npm.js';
import { fortran, openblasPeer } from '../peers/openblas.js';

type Double = Precision<Float64Array>;
type Prepare = (a: Float64Array, w: Float64Array, z: Float64Array) => () => unknown;

function hermitianOf({ parts }: Double, n: number): Float64Array {
  const a = randomArray(D, parts * n * n);
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      const [stored, mirrored] = [parts * (i + j * n), parts * (j + i * n)];
      a[mirrored] = a[stored];
      if (parts === 2) a[mirrored + 1] = i === j ? 0 : -a[stored + 1];
    }
  }
  return a;
}

/** Throws unless A·Z·x = Z·Λ·x and ‖Z·x‖ = ‖x‖ for a random x. */
function checkEigenpairs(
  precision: Double,
  n: number,
  w: ArrayLike<number>,
  z: ArrayLike<number>,
  roundoffs = 100 * n,
): void {
  const x = randomArray(precision, w.length, 99);
  const zx = times(precision, z, n, x);
  const scaled = x.map((value, at) => value * w[Math.floor(at / precision.parts)]);
  const azx = times(precision, hermitianOf(precision, n), n, zx);
  checkClose(precision, azx, times(precision, z, n, scaled), roundoffs, largest(w));
  checkBelow(Math.abs(Math.hypot(...zx) / Math.hypot(...x) - 1), 100 * n * precision.roundoff);
}

/** @param count how many eigenvectors go to an array of their own; by default all overwrite A */
function solver(precision: Double, n: number, prepare: Prepare, count?: number): Contender {
  const source = hermitianOf(precision, n);
  const [a, w] = [source.slice(), new Float64Array(n)];
  const z = count === undefined ? a : source.slice();
  return {
    reset: () => a.set(source),
    run: prepare(a, w, z),
    check: () => checkEigenpairs(precision, n, w.subarray(0, count), z),
  };
}

/** A workspace array and its length. */
const reals = (length: number, parts = 1) => [new Float64Array(parts * length), length];
const integers = (length: number) => [new Int32Array(length), length];

function openblasEvd(precision: Double, n: number): Peer {
  const room = 2 * n * n + 70 * n;
  return openblasPeer(0.8, () => {
    const work = precision.isComplex ? [...reals(room, 2), ...reals(room)] : reals(room);
    const name = precision.isComplex ? 'zheevd' : 'dsyevd';
    return solver(precision, n, (a, w) =>
      fortran(name, ['V', 'L', n, a, n, w, ...work, ...integers(6 * n), 0]),
    );
  });
}

/** A peer whose `prepare` gives the run, and whose `read` turns its result into values and rows. */
function npmSolver<R>(
  name: string,
  target: number,
  n: number,
  // biome-ignore lint/suspicious/noExplicitAny: each package has its own exports
  prepare: (library: any, rows: number[][]) => () => R,
  read: (result: R) => [values: ArrayLike<number>, vectors: Float64Array],
  roundoffs?: number,
): Peer {
  return npmPeer(name, target, (library) => {
    const solve = prepare(library, toRows(hermitianOf(D, n), n));
    let result: R;
    return {
      run() {
        result = solve();
      },
      check: () => checkEigenpairs(D, n, ...read(result), roundoffs),
    };
  });
}

const mlMatrix = (n: number, target: number): Peer =>
  npmSolver(
    'ml-matrix',
    target,
    n,
    ({ EigenvalueDecomposition, Matrix }, rows) => {
      const a = new Matrix(rows);
      return () => new EigenvalueDecomposition(a, { assumeSymmetric: true });
    },
    (result) => [result.realEigenvalues, fromRows(result.eigenvectorMatrix.to2DArray())],
  );

/** Two peers stop iterating at residuals near 1e-10, and are checked to that many roundoffs. */
const EARLY_STOP = 1e7;

const numpy = (n: number): Peer =>
  npmSolver(
    'numpy-ts',
    1,
    n,
    (np, rows) => {
      const a = np.array(rows);
      let last: ReturnType<typeof np.linalg.eigh>;
      return () => {
        last?.w.dispose?.();
        last?.v.dispose?.();
        last = np.linalg.eigh(a);
        return last;
      };
    },
    ({ w, v }) => [w.toArray(), fromRows(v.toArray())],
    EARLY_STOP,
  );

const mathjs = (n: number): Peer =>
  npmSolver(
    'mathjs',
    1,
    n,
    (math, rows) => (): { eigenvectors: { value: number; vector: number[] }[] } => math.eigs(rows),
    ({ eigenvectors }) => [
      eigenvectors.map(({ value }) => value),
      Float64Array.from(eigenvectors.flatMap(({ vector }) => vector)),
    ],
    EARLY_STOP,
  );

function evdCase(precision: Double, n: number, threads: number[], peers: Peer[]): Case {
  const routine = precision.isComplex ? zheevd : dsyevd;
  return {
    name: `${precision.isComplex ? 'zheevd' : 'dsyevd'} ${n}`,
    threads,
    ours: () => solver(precision, n, (a, w) => () => routine('V', 'L', n, a, n, w)),
    peers,
  };
}

function evrCase(n: number, count: number, target?: number): Case {
  const range = count === n ? 'A' : 'I';
  const [supports, zero] = [new Int32Array(2 * n), new Float64Array(1)];
  const ours: Prepare = (a, w, z) => () =>
    dsyevr('V', range, 'L', n, a, n, 0, 0, 1, count, 0, w, z, n, supports);
  const theirs: Prepare = (a, w, z) => {
    const outputs = [0, w, z, n, supports, ...reals(70 * n), ...integers(10 * n), 0];
    return fortran('dsyevr', ['V', range, 'L', n, a, n, zero, zero, 1, count, zero, ...outputs]);
  };
  return {
    name: count === n ? `dsyevr ${n}` : `dsyevr ${count} of ${n}`,
    threads: [1, 2],
    ours: () => solver(D, n, ours, count),
    peers: [openblasPeer(target, () => solver(D, n, theirs, count))],
  };
}

export const cases: Case[] = [
  evdCase(D, 16, [1], [mlMatrix(16, 1), numpy(16), mathjs(16)]),
  evdCase(D, 64, [1], [mlMatrix(64, 1), numpy(64)]),
  evdCase(D, 128, [1], [mlMatrix(128, 1), numpy(128)]),
  // numpy-ts takes over a minute at this order.
  evdCase(D, 500, [1], [mlMatrix(500, 10)]),
  evdCase(D, 1000, [1, 2], [openblasEvd(D, 1000)]),
  evdCase(Z, 1000, [1, 2], [openblasEvd(Z, 1000)]),
  evrCase(1000, 1000, 0.6),
  evrCase(1000, 50),
];
