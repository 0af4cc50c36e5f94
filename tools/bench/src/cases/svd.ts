import { D } from '@mathkern/core/internal';
import { dgelsd, dgesdd, dgesvd } from '@mathkern/lapack';
import type { Case, Contender, Peer } from '../case.js';
import { checkClose, checkProduct, largest, randomArray, times } from '../data.js';
import { fromRows, npmPeer, toRows } from '../peers/npm.js';
import { fortran, openblasPeer } from '../peers/openblas.js';

interface Factors {
  u: Float64Array;
  s: Float64Array;
  vt: Float64Array;
}

const transposed = (a: Float64Array, rows: number): Float64Array =>
  Float64Array.from(toRows(a, rows, a.length / rows).flat());

const sumOfSquares = (x: Float64Array): number => x.reduce((sum, value) => sum + value * value, 0);

/** Throws unless U·Σ·Vᵀ is the square matrix A, and U and Vᵀ keep the length of a random vector. */
function checkFactors(a: Float64Array, { u, s, vt }: Factors): void {
  const n = s.length;
  const scaled = u.map((value, at) => value * s[Math.floor(at / n)]);
  checkProduct(D, [n, n, n], scaled, vt, a);
  const x = randomArray(D, n, 5);
  for (const factor of [u, vt])
    checkClose(D, [sumOfSquares(times(D, factor, n, x))], [sumOfSquares(x)], 10 * n);
}

function decomposition(
  n: number,
  hasVectors: boolean,
  prepare: (a: Float64Array, factors: Factors) => () => unknown,
): Contender {
  const a = randomArray(D, n * n);
  const work = a.slice();
  const factors = { u: a.slice(), s: new Float64Array(n), vt: a.slice() };
  return {
    reset: () => work.set(a),
    run: prepare(work, factors),
    check: () =>
      hasVectors
        ? checkFactors(a, factors)
        : checkClose(D, [sumOfSquares(factors.s)], [sumOfSquares(a)], 10 * n),
  };
}

const ourGesdd = (n: number, job: 'S' | 'N'): Contender =>
  decomposition(
    n,
    job === 'S',
    (a, { u, s, vt }) =>
      () =>
        dgesdd(job, n, n, a, n, s, u, n, vt, n),
  );

function gesddCase(n: number, job: 'S' | 'N', target?: number): Case {
  const theirs = (): Contender =>
    decomposition(n, job === 'S', (a, { u, s, vt }) => {
      const [work, iwork] = [new Float64Array(5 * n * n + 256 * n), new Int32Array(8 * n)];
      return fortran('dgesdd', [job, n, n, a, n, s, u, n, vt, n, work, work.length, iwork, 0]);
    });
  return {
    name: `dgesdd ${job === 'S' ? 'vectors' : 'values'} ${n}`,
    threads: [1, 2],
    ours: () => ourGesdd(n, job),
    peers: [openblasPeer(target, theirs)],
  };
}

function gesvdCase(n: number): Case {
  const theirs = (): Contender =>
    decomposition(n, true, (a, { u, s, vt }) => {
      const work = new Float64Array(256 * n);
      return fortran('dgesvd', ['S', 'S', n, n, a, n, s, u, n, vt, n, work, work.length, 0]);
    });
  return {
    name: `dgesvd ${n}`,
    ours: () =>
      decomposition(
        n,
        true,
        (a, { u, s, vt }) =>
          () =>
            dgesvd('S', 'S', n, n, a, n, s, u, n, vt, n),
      ),
    peers: [openblasPeer(undefined, theirs)],
  };
}

function leastSquares(
  m: number,
  n: number,
  prepare: (a: Float64Array, x: Float64Array, s: Float64Array) => () => unknown,
): Contender {
  const [a, b] = [randomArray(D, m * n, 1), randomArray(D, m, 2)];
  const [work, x] = [a.slice(), b.slice()];
  return {
    reset() {
      work.set(a);
      x.set(b);
    },
    run: prepare(work, x, new Float64Array(n)),
    check() {
      const adjoint = transposed(a, m);
      const expected = times(D, adjoint, n, b);
      const fitted = times(D, adjoint, n, times(D, a, m, x.subarray(0, n)));
      checkClose(D, fitted, expected, m, largest(expected));
    },
  };
}

function gelsdCase(m: number, n: number, target: number): Case {
  const theirs = (): Contender =>
    leastSquares(m, n, (a, x, s) => {
      const [work, iwork] = [new Float64Array(256 * (m + n)), new Int32Array(64 * n)];
      const rcond = Float64Array.of(-1);
      return fortran('dgelsd', [m, n, 1, a, m, x, m, s, rcond, 0, work, work.length, iwork, 0]);
    });
  return {
    name: `dgelsd ${m}x${n}`,
    threads: [1, 2],
    ours: () => leastSquares(m, n, (a, x, s) => () => dgelsd(m, n, 1, a, m, x, m, s, -1)),
    peers: [openblasPeer(target, theirs)],
  };
}

/** A peer that returns its result in objects of its own. */
function returning<R>(n: number, run: () => R, read: (result: R) => Factors): Contender {
  let result: R;
  return {
    run() {
      result = run();
    },
    check: () => checkFactors(randomArray(D, n * n), read(result)),
  };
}

function npmPeers(n: number): Peer[] {
  const rows = (): number[][] => toRows(randomArray(D, n * n), n);
  const mlMatrix = npmPeer('ml-matrix', n === 500 ? 10 : 1, ({ Matrix, SVD }) => {
    const a = new Matrix(rows());
    return returning(
      n,
      () => new SVD(a),
      (svd) => ({
        u: fromRows(svd.leftSingularVectors.to2DArray()),
        s: Float64Array.from(svd.diagonal),
        vt: fromRows(svd.rightSingularVectors.transpose().to2DArray()),
      }),
    );
  });
  const numpy = npmPeer('numpy-ts', 1, (np) => {
    const a = np.array(rows());
    let last: Record<string, { toArray(): number[][]; dispose?(): void }> = {};
    const run = () => {
      for (const part of Object.values(last)) part.dispose?.();
      last = np.linalg.svd(a);
      return last;
    };
    return returning(n, run, ({ u, s, vt }) => ({
      u: fromRows(u.toArray()),
      s: Float64Array.from(s.toArray().flat()),
      vt: fromRows(vt.toArray()),
    }));
  });
  return [mlMatrix, numpy];
}

export const cases: Case[] = [
  gesddCase(1000, 'S', 0.8),
  gesddCase(1000, 'N'),
  gesvdCase(500),
  gelsdCase(2000, 500, 0.8),
  ...[16, 32, 64, 128, 500].map((n) => ({
    name: `dgesdd npm ${n}`,
    ours: () => ourGesdd(n, 'S'),
    peers: npmPeers(n),
  })),
];
