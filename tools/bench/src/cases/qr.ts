import { D } from '@mathkern/core/internal';
import { dgeqp3, dgeqrf, dorgqr } from '@mathkern/lapack';
import type { Case, Contender, Peer } from '../case.js';
import { checkClose, checkProduct, randomArray, times } from '../data.js';
import { fromRows, npmPeer, toRows } from '../peers/npm.js';
import { fortran, openblasPeer } from '../peers/openblas.js';

type Prepare = (a: Float64Array, tau: Float64Array, pivots: Int32Array) => () => unknown;

const flopsOf = (m: number, n: number): number => 2 * n * n * (m - n / 3);
const dot = (x: Float64Array, y: Float64Array): number =>
  x.reduce((sum, v, i) => sum + v * y[i], 0);

/** Throws unless Q·R·x = A·P·x for a random x, with the reflectors applied by plain loops. */
function checkFactors(
  m: number,
  a: Float64Array,
  factors: Float64Array,
  tau: Float64Array,
  pivots: Int32Array,
): void {
  const n = tau.length;
  const [x, permuted] = [randomArray(D, n, 99), new Float64Array(n)];
  for (let j = 0; j < n; j++) permuted[pivots[j] ? pivots[j] - 1 : j] = x[j];
  const r = factors.map((value, at) => (at % m <= at / m ? value : 0));
  const y = times(D, r, m, x);
  for (let j = n - 1; j >= 0; j--) {
    const v = factors.slice(j * m + j, (j + 1) * m).fill(1, 0, 1);
    const weight = tau[j] * dot(v, y.subarray(j));
    for (let i = 0; i < v.length; i++) y[j + i] -= weight * v[i];
  }
  checkClose(D, y, times(D, a, m, permuted), 10 * n);
}

function inPlace(m: number, n: number, prepare: Prepare): Contender {
  const a = randomArray(D, m * n);
  const [factors, tau, pivots] = [a.slice(), new Float64Array(n), new Int32Array(n)];
  return {
    reset() {
      factors.set(a);
      pivots.fill(0);
    },
    run: prepare(factors, tau, pivots),
    check: () => checkFactors(m, a, factors, tau, pivots),
  };
}

function nativeCase(name: 'dgeqrf' | 'dgeqp3', m: number, n: number, target?: number): Case {
  const theirs: Prepare = (a, tau, pivots) => {
    const work = new Float64Array(256 * n);
    const pivoting = name === 'dgeqp3' ? [pivots] : [];
    return fortran(name, [m, n, a, m, ...pivoting, tau, work, work.length, 0]);
  };
  const ours: Prepare = (a, tau, pivots) => () =>
    name === 'dgeqp3' ? dgeqp3(m, n, a, m, pivots, tau) : dgeqrf(m, n, a, m, tau);
  return {
    name: `${name} ${m}x${n}`,
    threads: [1, 2],
    flops: flopsOf(m, n),
    ours: () => inPlace(m, n, ours),
    peers: [openblasPeer(target, () => inPlace(m, n, theirs))],
  };
}

/** A contender that leaves A alone and gives Q and R as matrices. `read` makes them column-major. */
function explicit<R>(n: number, run: () => R, read: (result: R) => Float64Array[]): Contender {
  let result: R;
  return {
    run() {
      result = run();
    },
    check() {
      const [q, r] = read(result);
      const upper = r.map((value, at) => (at % n <= at / n ? value : 0));
      checkProduct(D, [n, n, n], q, upper, randomArray(D, n * n));
    },
  };
}

function oursExplicit(n: number): Contender {
  const a = randomArray(D, n * n);
  const [q, r, tau] = [a.slice(), a.slice(), new Float64Array(n)];
  const run = (): Float64Array[] => {
    q.set(a);
    dgeqrf(n, n, q, n, tau);
    for (let j = 0; j < n; j++) for (let i = 0; i <= j; i++) r[i + j * n] = q[i + j * n];
    dorgqr(n, n, n, q, n, tau);
    return [q, r];
  };
  return explicit(n, run, (factors) => factors);
}

function npmPeers(n: number): Peer[] {
  const rows = (): number[][] => toRows(randomArray(D, n * n), n);
  const mlMatrix = npmPeer('ml-matrix', n === 500 ? 10 : 1, ({ Matrix, QrDecomposition }) => {
    const a = new Matrix(rows());
    const run = () => {
      const qr = new QrDecomposition(a);
      return [qr.orthogonalMatrix, qr.upperTriangularMatrix];
    };
    return explicit(n, run, (factors) => factors.map((x) => fromRows(x.to2DArray())));
  });
  const numpy = npmPeer('numpy-ts', 1, (np) => {
    const a = np.array(rows());
    let last: { toArray(): number[][]; dispose?(): void }[] = [];
    const run = () => {
      for (const x of last) x.dispose?.();
      const { q, r } = np.linalg.qr(a);
      last = [q, r];
      return last;
    };
    return explicit(n, run, (factors) => factors.map((x) => fromRows(x.toArray())));
  });
  const mathjs = npmPeer('mathjs', 1, ({ qr }) => {
    const a = rows();
    return explicit(
      n,
      () => qr(a),
      ({ Q, R }) => [fromRows(Q), fromRows(R)],
    );
  });
  return n <= 64 ? [mlMatrix, numpy, mathjs] : [mlMatrix, numpy];
}

export const cases: Case[] = [
  nativeCase('dgeqrf', 2000, 2000, 0.8),
  nativeCase('dgeqrf', 20000, 200, 0.8),
  nativeCase('dgeqp3', 1000, 1000),
  ...[16, 32, 64, 128, 500].map((n) => ({
    name: `dgeqrf+dorgqr ${n}`,
    flops: 2 * flopsOf(n, n),
    ours: () => oursExplicit(n),
    peers: npmPeers(n),
  })),
];
