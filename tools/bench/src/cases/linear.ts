/** Factorizations, inverses and band solvers. A factorization is checked by solving with it. */
import { dgemm } from '@mathkern/blas';
import { D } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack';
import type { Case, Contender, Peer } from '../case.js';
import {
  checkClose,
  checkProduct,
  checkSolution,
  largest,
  PRECISIONS,
  randomArray,
  times,
} from '../data.js';
import { npmPeer, toRows } from '../peers/npm.js';
import { fortran, openblasPeer } from '../peers/openblas.js';

type Argument = string | number | Float64Array | Int32Array;

/** The arguments of one call, and what checks its result. */
interface Problem extends Omit<Contender, 'run'> {
  args: Argument[];
  /** Fortran's arguments, where they are not these and `info`. */
  fortranArgs?: Argument[];
}

const routines = lapack as unknown as Record<string, (...args: Argument[]) => unknown>;

function ours(name: string, problem: Problem): Contender {
  const routine = routines[name];
  return { ...problem, run: () => routine(...problem.args) };
}

const openblas = (name: string, target: number, create: () => Problem): Peer =>
  openblasPeer(target, () => {
    const problem = create();
    return { ...problem, run: fortran(name, problem.fortranArgs ?? [...problem.args, 0]) };
  });

const workspace = (n: number): Argument[] => [new Float64Array(256 * n), 256 * n];

function symmetric(n: number, shift: number): Float64Array {
  const a = randomArray(D, n * n);
  for (let j = 0; j < n; j++) {
    a[j + j * n] += shift;
    for (let i = 0; i < j; i++) a[i + j * n] = a[j + i * n];
  }
  return a;
}

/** `factors` starts as A, and `solve` must then solve with A. */
function factorization(
  letter: 'd' | 'z',
  a: Float64Array,
  factors: Float64Array,
  solve: (x: Float64Array) => unknown,
): Omit<Problem, 'args'> {
  const precision = PRECISIONS[letter];
  return {
    reset: () => factors.set(a),
    check() {
      const b = randomArray(precision, Math.sqrt(a.length / precision.parts), 2);
      const x = Float64Array.from(b);
      solve(x);
      checkSolution(precision, a, x, b);
    },
  };
}

function getrf(letter: 'd' | 'z', n: number): Problem {
  const a = Float64Array.from(randomArray(PRECISIONS[letter], n * n));
  const [lu, ipiv] = [a.slice(), new Int32Array(n)];
  return {
    args: [n, n, lu, n, ipiv],
    ...factorization(letter, a, lu, (x) =>
      routines[`${letter}getrs`]('N', n, 1, lu, n, ipiv, x, n),
    ),
  };
}

function potrf(n: number, uplo: 'L' | 'U' = 'L'): Problem {
  const a = symmetric(n, n);
  const l = a.slice();
  return {
    args: [uplo, n, l, n],
    ...factorization('d', a, l, (x) => lapack.dpotrs(uplo, n, 1, l, n, x, n)),
  };
}

function pstrf(n: number): Problem {
  const a = symmetric(n, n);
  const [l, piv] = [a.slice(), new Int32Array(n)];
  return {
    args: ['L', n, l, n, piv, -1],
    fortranArgs: ['L', n, l, n, piv, 0, Float64Array.of(-1), new Float64Array(2 * n), 0],
    ...factorization('d', a, l, (x) => {
      const permuted = x.map((_, i) => x[piv[i] - 1]);
      lapack.dpotrs('L', n, 1, l, n, permuted, n);
      for (const [i, row] of piv.entries()) x[row - 1] = permuted[i];
    }),
  };
}

function sytrf(n: number, uplo: 'L' | 'U'): Problem {
  const a = symmetric(n, 0);
  const [l, ipiv] = [a.slice(), new Int32Array(n)];
  const args = [uplo, n, l, n, ipiv];
  return {
    args,
    fortranArgs: [...args, ...workspace(n), 0],
    ...factorization('d', a, l, (x) => lapack.dsytrs(uplo, n, 1, l, n, ipiv, x, n)),
  };
}

function getri(n: number): Problem {
  const a = randomArray(D, n * n);
  const [lu, ipiv] = [a.slice(), new Int32Array(n)];
  lapack.dgetrf(n, n, lu, n, ipiv);
  const inverse = lu.slice();
  const args = [n, inverse, n, ipiv];
  return {
    args,
    fortranArgs: [...args, ...workspace(n), 0],
    reset: () => inverse.set(lu),
    check() {
      const x = randomArray(D, n, 2);
      checkClose(D, times(D, inverse, n, times(D, a, n, x)), x, 10 * n, n * largest(inverse));
    },
  };
}

/** A random band system, given by `entry`, which a solver overwrites in `arrays` and `x`. */
function bandSystem(
  width: number,
  arrays: Float64Array[],
  x: Float64Array,
  entry: (original: Float64Array[], i: number, j: number) => number,
): Omit<Problem, 'args'> {
  const [original, b] = [arrays.map((array) => array.slice()), x.slice()];
  return {
    reset() {
      for (const [k, array] of arrays.entries()) array.set(original[k]);
      x.set(b);
    },
    check() {
      const product = b.map((_, i) => {
        let sum = 0;
        for (let j = Math.max(0, i - width); j <= Math.min(b.length - 1, i + width); j++)
          sum += entry(original, i, j) * x[j];
        return sum;
      });
      checkClose(D, product, b, 100 * width, largest(x));
    },
  };
}

function gbsv(n: number, width: number): Problem {
  const ld = 3 * width + 1;
  const [ab, x] = [randomArray(D, ld * n), randomArray(D, n, 2)];
  return {
    args: [n, width, width, 1, ab, ld, new Int32Array(n), x, n],
    ...bandSystem(width, [ab], x, ([a], i, j) => a[2 * width + i - j + j * ld]),
  };
}

function gtsv(n: number): Problem {
  const [dl, d, du, x] = [1, 2, 3, 4].map((seed) => randomArray(D, n, 1009 * seed));
  return {
    args: [n, 1, dl, d, du, x, n],
    ...bandSystem(1, [dl, d, du], x, (diagonals, i, j) => diagonals[j - i + 1][Math.min(i, j)]),
  };
}

const gemmRate = (n: number): Peer => ({
  name: 'our dgemm',
  backend: 'wasm',
  target: 0.7,
  flops: 2 * n ** 3,
  create() {
    const [a, b, c] = [1, 2, 3].map((seed) => randomArray(D, n * n, seed));
    return {
      run: () => dgemm('N', 'N', n, n, n, 1, a, n, b, n, 0, c, n),
      check: () => checkProduct(D, [n, n, n], a, b, c),
    };
  },
});

/** Pivoting may take up to 1.6 times as long. */
const unpivoted = (n: number): Peer => ({
  name: 'our dpotrf',
  backend: 'native',
  target: 1 / 1.6,
  create: () => ours('dpotrf', potrf(n)),
});

/** A peer that factors the rows of A. Its factors are checked by multiplying a vector with them. */
function npmFactorization<Library, Input, Result>(
  name: string,
  a: () => Float64Array,
  steps: (library: Library) => {
    wrap(rows: number[][]): Input;
    factor(input: Input): Result;
    multiply(result: Result, x: number[]): ArrayLike<number>;
  },
): Peer {
  return npmPeer(name, 1, (library) => {
    const [matrix, { wrap, factor, multiply }] = [a(), steps(library)];
    const n = Math.sqrt(matrix.length);
    const input = wrap(toRows(matrix, n));
    let result: Result;
    return {
      run() {
        (result as { dispose?(): void } | undefined)?.dispose?.();
        result = factor(input);
      },
      check() {
        const x = randomArray(D, n, 2);
        checkClose(D, multiply(result, Array.from(x)), times(D, matrix, n, x), 100 * n);
      },
    };
  });
}

const rowsTimes = (rows: number[][], x: number[]): number[] =>
  rows.map((row) => row.reduce((sum, value, j) => sum + value * x[j], 0));

/** L·Lᵀ·x. */
const gramTimes = (l: number[][], x: number[]): number[] =>
  rowsTimes(
    l,
    x.map((_, j) => l.reduce((sum, row, i) => sum + row[j] * x[i], 0)),
  );

/** A·x, where row k of L·U is row `rows[k]` of A. */
function luTimes(l: number[][], u: number[][], rows: number[], x: number[]): number[] {
  const product: number[] = [];
  for (const [k, value] of rowsTimes(l, rowsTimes(u, x)).entries()) product[rows[k]] = value;
  return product;
}

// biome-ignore lint/suspicious/noExplicitAny: the peers are loaded by name
type Untyped = any;

function luPeers(n: number): Peer[] {
  const a = (): Float64Array => randomArray(D, n * n);
  return [
    npmFactorization('ml-matrix', a, (ml: Untyped) => ({
      wrap: (rows) => new ml.Matrix(rows),
      factor: (input) => new ml.LuDecomposition(input),
      multiply: (lu, x) =>
        luTimes(
          lu.lowerTriangularMatrix.to2DArray(),
          lu.upperTriangularMatrix.to2DArray(),
          lu.pivotPermutationVector,
          x,
        ),
    })),
    npmFactorization('mathjs', a, (math: Untyped) => ({
      wrap: (rows) => math.matrix(rows),
      factor: (input) => math.lup(input),
      multiply({ L, U, p }, x) {
        const product = rowsTimes(L.toArray(), rowsTimes(U.toArray(), x));
        return p.map((row: number) => product[row]);
      },
    })),
  ];
}

function choleskyPeers(n: number): Peer[] {
  const a = (): Float64Array => symmetric(n, n);
  return [
    npmFactorization('ml-matrix', a, (ml: Untyped) => ({
      wrap: (rows) => new ml.Matrix(rows),
      factor: (input) => new ml.CholeskyDecomposition(input),
      multiply: (result, x) => gramTimes(result.lowerTriangularMatrix.to2DArray(), x),
    })),
    npmFactorization('numpy-ts', a, (np: Untyped) => ({
      wrap: (rows) => np.array(rows),
      factor: (input) => np.linalg.cholesky(input),
      multiply: (l, x) => gramTimes(l.toArray(), x),
    })),
  ];
}

function largeCase(
  label: string,
  flops: number | undefined,
  target: number,
  create: () => Problem,
  more: Peer[] = [],
): Case {
  const [name] = label.split(' ');
  return {
    name: label,
    threads: [1, 2],
    flops,
    ours: () => ours(name, create()),
    peers: [openblas(name, target, create), ...more],
  };
}

const N = 2000;
const CUBE = N ** 3;

export const cases: Case[] = [
  largeCase(`dgetrf ${N}`, (2 / 3) * CUBE, 0.85, () => getrf('d', N), [gemmRate(N)]),
  largeCase(`zgetrf ${N}`, (8 / 3) * CUBE, 0.85, () => getrf('z', N)),
  largeCase(`dpotrf L ${N}`, CUBE / 3, 0.85, () => potrf(N), [gemmRate(N)]),
  largeCase(`dpotrf U ${N}`, CUBE / 3, 0.85, () => potrf(N, 'U')),
  largeCase(`dpstrf ${N}`, CUBE / 3, 0.8, () => pstrf(N), [unpivoted(N)]),
  largeCase(`dsytrf L ${N}`, CUBE / 3, 0.8, () => sytrf(N, 'L')),
  largeCase(`dsytrf U ${N}`, CUBE / 3, 0.8, () => sytrf(N, 'U')),
  largeCase(`dgetri ${N}`, (4 / 3) * CUBE, 0.8, () => getri(N)),
  largeCase(`dgbsv ${N}, 5 each side`, undefined, 0.6, () => gbsv(N, 5)),
  largeCase(`dgbsv ${N}, 100 each side`, undefined, 0.6, () => gbsv(N, 100)),
  largeCase('dgbsv 1000000, 5 each side', undefined, 0.6, () => gbsv(1e6, 5)),
  largeCase(`dgtsv ${N}`, undefined, 0.6, () => gtsv(N)),
  largeCase('dgtsv 1000000', undefined, 0.6, () => gtsv(1e6)),
  ...[16, 64].flatMap((n) => [
    {
      name: `dgetrf ${n}`,
      flops: (2 / 3) * n ** 3,
      ours: () => ours('dgetrf', getrf('d', n)),
      peers: luPeers(n),
    },
    {
      name: `dpotrf ${n}`,
      flops: n ** 3 / 3,
      ours: () => ours('dpotrf', potrf(n)),
      peers: choleskyPeers(n),
    },
  ]),
];
