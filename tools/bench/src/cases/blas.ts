import * as blas from '@mathkern/blas';
import { D, type FloatArray, type Precision, Z } from '@mathkern/core/internal';
import type { Case, Contender, Peer } from '../case.js';
import { checkClose, checkProduct, randomArray, scalarArray, times } from '../data.js';
import { npmPeer } from '../peers/npm.js';
import { fortran, openblasPeer } from '../peers/openblas.js';

/** A floating-point argument, which Fortran takes otherwise than an integer. */
class Real {
  constructor(readonly value: number) {}
}
const [ZERO, ONE] = [new Real(0), new Real(1)];

/** A call with fresh operands. `check` gets what the last run returned, and the number of runs. */
interface Call {
  args: (string | number | Real | FloatArray)[];
  reset?(): void;
  check(returned: number, runs: number): void;
}

// biome-ignore lint/suspicious/noExplicitAny: the routines have many signatures
type Routine = (...args: any[]) => unknown;

function contender(call: Call, run: () => unknown): Contender {
  let [returned, runs]: [unknown, number] = [0, 0];
  return {
    reset: call.reset,
    run() {
      returned = run();
      runs++;
    },
    check: () => call.check(returned as number, runs),
  };
}

function calling(routine: Routine, call: Call): Contender {
  return contender(
    call,
    routine.bind(null, ...call.args.map((arg) => (arg instanceof Real ? arg.value : arg))),
  );
}

const openblas = (name: string, prepare: () => Call, target?: number): Peer =>
  openblasPeer(target, () => {
    const call = prepare();
    const args = call.args.map((arg) => (arg instanceof Real ? scalarArray(Z, arg.value) : arg));
    return contender(call, fortran(name, args, 'double'));
  });

function blasCase(
  name: keyof typeof blas,
  detail: string,
  flops: number,
  prepare: () => Call,
  peers: Peer[],
  threads = [1, 2],
): Case {
  return {
    name: `${name} ${detail}`,
    threads,
    flops,
    ours: () => calling(blas[name] as Routine, prepare()),
    peers,
  };
}

/** Plain loops for unit strides and column-major matrices, with the arguments of the BLAS. */
const LOOPS: Record<string, Routine> = {
  ddot(n: number, x: Float64Array, _: number, y: Float64Array) {
    let sum = 0;
    for (let i = 0; i < n; i++) sum += x[i] * y[i];
    return sum;
  },
  daxpy(n: number, alpha: number, x: Float64Array, _: number, y: Float64Array) {
    for (let i = 0; i < n; i++) y[i] += alpha * x[i];
  },
  dgemv(
    trans: string,
    m: number,
    n: number,
    alpha: number,
    a: Float64Array,
    lda: number,
    x: Float64Array,
    _: number,
    __: number,
    y: Float64Array,
  ) {
    y.fill(0);
    for (let j = 0; j < n; j++) {
      if (trans === 'N') {
        const weight = alpha * x[j];
        for (let i = 0; i < m; i++) y[i] += weight * a[i + j * lda];
      } else {
        let sum = 0;
        for (let i = 0; i < m; i++) sum += a[i + j * lda] * x[i];
        y[j] = alpha * sum;
      }
    }
  },
  dsymv(
    _: string,
    n: number,
    alpha: number,
    a: Float64Array,
    lda: number,
    x: Float64Array,
    __: number,
    ___: number,
    y: Float64Array,
  ) {
    y.fill(0);
    for (let j = 0; j < n; j++) {
      const weight = alpha * x[j];
      let sum = a[j + j * lda] * x[j];
      for (let i = j + 1; i < n; i++) {
        y[i] += weight * a[i + j * lda];
        sum += a[i + j * lda] * x[i];
      }
      y[j] += alpha * sum;
    }
  },
};

/** Levels 1 and 2: beside OpenBLAS, and on wasm beside a plain loop and stdlib. */
function streamingCase(
  name: 'ddot' | 'daxpy' | 'dgemv' | 'dsymv',
  detail: string,
  flops: number,
  prepare: () => Call,
): Case {
  const peers: Peer[] = [
    openblas(name, prepare, 0.85),
    {
      name: 'plain loop',
      backend: 'wasm',
      target: 1,
      threads: [1],
      create: () => calling(LOOPS[name], prepare()),
    },
  ];
  if (name === 'ddot' || name === 'daxpy')
    peers.push(
      npmPeer(`@stdlib/blas-base-${name}`, 1, ({ default: routine }) =>
        calling(routine, prepare()),
      ),
    );
  return blasCase(name, detail, flops, prepare, peers);
}

/** Small integers, whose sums are exact. */
const integers = (n: number, seed: number): Float64Array =>
  randomArray(D, n, seed).map((x) => Math.round(8 * x));

function matrixOf(
  precision: Precision<FloatArray>,
  n: number,
  entry: (i: number, j: number, part: number) => number,
): FloatArray {
  const { parts } = precision;
  return new precision.ArrayType(n * n * parts).map((_, at) => {
    const element = Math.floor(at / parts);
    return entry(element % n, Math.floor(element / n), at % parts);
  });
}

/** The Hermitian matrix with the lower triangle of `a`. */
const hermitianOf = (precision: Precision<FloatArray>, a: FloatArray, n: number): FloatArray =>
  matrixOf(
    precision,
    n,
    (i, j, part) =>
      a[(Math.max(i, j) + Math.min(i, j) * n) * precision.parts + part] * (part && i < j ? -1 : 1),
  );

const adjointOf = (precision: Precision<FloatArray>, a: FloatArray, n: number): FloatArray =>
  matrixOf(precision, n, (i, j, part) => a[(j + i * n) * precision.parts + part] * (part ? -1 : 1));

const dot = (n: number) => (): Call => {
  const [x, y] = [integers(n, 1), integers(n, 2)];
  return { args: [n, x, 1, y, 1], check: (sum) => checkClose(D, [sum], times(D, x, 1, y), 0) };
};

const axpy = (n: number) => (): Call => {
  const [x, y] = [integers(n, 1), new Float64Array(n)];
  return {
    args: [n, new Real(2), x, 1, y, 1],
    check: (_, runs) =>
      checkClose(
        D,
        y,
        x.map((value) => 2 * runs * value),
        0,
      ),
  };
};

const gemv = (trans: string, n: number) => (): Call => {
  const [a, x, y] = [randomArray(D, n * n), randomArray(D, n, 2), new Float64Array(n)];
  return {
    args: [trans, n, n, ONE, a, n, x, 1, ZERO, y, 1],
    check: () => checkClose(D, y, times(D, trans === 'N' ? a : adjointOf(D, a, n), n, x), n),
  };
};

const symv = (n: number) => (): Call => {
  const [a, x, y] = [randomArray(D, n * n), randomArray(D, n, 2), new Float64Array(n)];
  return {
    args: ['L', n, ONE, a, n, x, 1, ZERO, y, 1],
    check: () => checkClose(D, y, times(D, hermitianOf(D, a, n), n, x), n),
  };
};

const N = 1000;

const rankK = (precision: Precision<FloatArray>) => (): Call => {
  const [a, c] = [randomArray(precision, N * N), randomArray(precision, N * N, 2)];
  return {
    args: ['L', 'N', N, N, ONE, a, N, ZERO, c, N],
    check: () =>
      checkProduct(
        precision,
        [N, N, N],
        a,
        adjointOf(precision, a, N),
        hermitianOf(precision, c, N),
      ),
  };
};

function symm(): Call {
  const [a, b, c] = [1, 2, 3].map((seed) => randomArray(D, N * N, seed));
  return {
    args: ['L', 'L', N, N, ONE, a, N, b, N, ZERO, c, N],
    check: () => checkProduct(D, [N, N, N], hermitianOf(D, a, N), b, c),
  };
}

const triangular = (isSolve: boolean, side: string, uplo: string) => (): Call => {
  const [entries, given] = [randomArray(D, N * N), randomArray(D, N * N, 2)];
  const a = matrixOf(D, N, (i, j) =>
    i === j ? 2 : i < j === (uplo === 'U') ? entries[i + j * N] / N : 0,
  );
  const b = given.slice();
  const [factor, product] = isSolve ? [b, given] : [given, b];
  return {
    args: [side, uplo, 'N', 'N', N, N, ONE, a, N, b, N],
    reset: () => b.set(given),
    check: () =>
      checkProduct(D, [N, N, N], side === 'L' ? a : factor, side === 'L' ? factor : a, product),
  };
};

function gemm(): Call {
  const [a, b, c] = [1, 2, 3].map((seed) => randomArray(D, N * N, seed));
  return {
    args: ['N', 'N', N, N, N, ONE, a, N, b, N, ZERO, c, N],
    check: () => checkProduct(D, [N, N, N], a, b, c),
  };
}

/** Level 3: beside OpenBLAS, and on wasm beside the rate of our own general product. */
const level3Case = (
  name: keyof typeof blas,
  variant: string,
  flops: number,
  prepare: () => Call,
): Case =>
  blasCase(name, `${variant} ${N}`, flops, prepare, [
    openblas(name, prepare, 0.85),
    {
      name: 'our dgemm',
      backend: 'wasm',
      target: 0.8,
      flops: 2 * N ** 3,
      create: () => calling(blas.dgemm, gemm()),
    },
  ]);

function batchCase(n: number, count: number): Case {
  const size = n * n;
  const prepare = (): Call => {
    const [a, b, c] = [1, 2, 3].map((seed) => randomArray(D, size * count, seed));
    const checkItem = (item: number): void => {
      const [x, y, z] = [a, b, c].map((array) => array.subarray(item * size, (item + 1) * size));
      checkProduct(D, [n, n, n], x, y, z);
    };
    return {
      args: ['N', 'N', n, n, n, ONE, a, n, size, b, n, size, ZERO, c, n, size, count],
      check: () => [0, count >> 1, count - 1].forEach(checkItem),
    };
  };
  const oneByOne = (): Contender => {
    const call = prepare();
    const arrays = call.args.filter((arg) => arg instanceof Float64Array);
    const items = Array.from({ length: count }, (_, i) =>
      arrays.map((array) => array.subarray(i * size)),
    );
    return contender(call, () => {
      for (const item of items)
        blas.dgemm('N', 'N', n, n, n, 1, item[0], n, item[1], n, 0, item[2], n);
    });
  };
  const peers = (['native', 'wasm'] as const).map(
    (backend): Peer => ({ name: 'a loop of our dgemm', backend, target: 1, create: oneByOne }),
  );
  return blasCase(
    'dgemm_batch_strided',
    `${count} of ${n}`,
    2 * n ** 3 * count,
    prepare,
    peers,
    [1],
  );
}

export const cases: Case[] = [
  streamingCase('ddot', '100000', 2e5, dot(1e5)),
  streamingCase('daxpy', '100000', 2e5, axpy(1e5)),
  streamingCase('dgemv', 'N 2000', 8e6, gemv('N', 2000)),
  streamingCase('dgemv', 'T 2000', 8e6, gemv('T', 2000)),
  streamingCase('dsymv', '2000', 8e6, symv(2000)),
  level3Case('dsyrk', 'LN', N ** 3, rankK(D)),
  level3Case('zherk', 'LN', 4 * N ** 3, rankK(Z)),
  level3Case('dsymm', 'LL', 2 * N ** 3, symm),
  level3Case('dtrsm', 'LL', N ** 3, triangular(true, 'L', 'L')),
  level3Case('dtrsm', 'RU', N ** 3, triangular(true, 'R', 'U')),
  level3Case('dtrmm', 'LU', N ** 3, triangular(false, 'L', 'U')),
  batchCase(4, 10_000),
  batchCase(16, 1000),
];
