import * as blas from '@mathkern/blas';
import type { FloatArray } from '@mathkern/core/internal';
import type { Case, Contender, Peer } from '../case.js';
import { checkProduct, type Letter, PRECISIONS, randomArray, scalarArray } from '../data.js';
import { fromRows, npmPeer, toRows } from '../peers/npm.js';
import { fortran, openblasPeer } from '../peers/openblas.js';
import { oneThreadPeer } from '../peers/ours.js';

type Run = (
  a: FloatArray,
  b: FloatArray,
  c: FloatArray,
) => Pick<Contender, 'run'> & { result?(): ArrayLike<number> };

/** The contenders for C = A·B, with A m×k and B k×n. */
function productOf(letter: Letter, m: number, n = m, k = m) {
  const precision = PRECISIONS[letter];
  const contender = (prepare: Run): Contender => {
    const [a, b, c] = [
      randomArray(precision, m * k, 1),
      randomArray(precision, k * n, 2),
      randomArray(precision, m * n, 3),
    ];
    const { run, result = () => c } = prepare(a, b, c);
    return { run, check: () => checkProduct(precision, [m, n, k], a, b, result()) };
  };
  /** For libraries that return a new matrix. */
  const returning = <R>(
    prepare: (a: FloatArray, b: FloatArray) => (previous?: R) => R,
    read: (result: R) => ArrayLike<number>,
  ): Contender =>
    contender((a, b) => {
      const multiply = prepare(a, b);
      let last: R;
      const run = (): void => {
        last = multiply(last);
      };
      return { run, result: () => read(last) };
    });
  const gemm = blas[`${letter}gemm`] as (...args: unknown[]) => void;
  const dtype = letter === 's' ? 'float32' : 'float64';
  return {
    flops: 2 * m * n * k * precision.parts ** 2,
    ours: (): Contender =>
      contender((a, b, c) => ({ run: () => gemm('N', 'N', m, n, k, 1, a, m, b, k, 0, c, m) })),
    openblas: (target?: number): Peer =>
      openblasPeer(target, () =>
        contender((a, b, c) => ({
          run: fortran(`${letter}gemm`, [
            'N',
            'N',
            m,
            n,
            k,
            scalarArray(precision, 1),
            a,
            m,
            b,
            k,
            scalarArray(precision, 0),
            c,
            m,
          ]),
        })),
      ),
    // A column-major matrix is its transpose by rows, so the row-major peers compute Bᵀ·Aᵀ.
    numpy: (target?: number): Peer =>
      npmPeer('numpy-ts', target, (np) =>
        returning<{ data: FloatArray; dispose?(): void }>(
          (a, b) => {
            const [x, y] = [
              np.array(Array.from(b), dtype).reshape(n, k),
              np.array(Array.from(a), dtype).reshape(k, m),
            ];
            return (previous) => {
              previous?.dispose?.();
              return np.matmul(x, y);
            };
          },
          (result) => result.data,
        ),
      ),
    jax: (target?: number): Peer =>
      npmPeer('@jax-js/jax', target, async ({ init, defaultDevice, numpy: np }) => {
        // It tests every array against Float16Array, which Node 20 lacks.
        (globalThis as { Float16Array?: unknown }).Float16Array ??= class {};
        await init('wasm');
        defaultDevice('wasm');
        return returning<FloatArray>(
          (a, b) => {
            const [x, y] = [
              np.array(b, { dtype }).reshape([n, k]),
              np.array(a, { dtype }).reshape([k, m]),
            ];
            return () => np.matmul(x.ref, y.ref).dataSync();
          },
          (result) => result,
        );
      }),
    mlMatrix: (target?: number): Peer =>
      npmPeer('ml-matrix', target, ({ Matrix }) =>
        returning<{ to2DArray(): number[][] }>(
          (a, b) => {
            const [x, y] = [new Matrix(toRows(a, m, k)), new Matrix(toRows(b, k, n))];
            return () => x.mmul(y);
          },
          (result) => fromRows(result.to2DArray()),
        ),
      ),
    mathjs: (target?: number): Peer =>
      npmPeer('mathjs', target, ({ multiply }) =>
        returning<number[][]>((a, b) => {
          const [x, y] = [toRows(a, m, k), toRows(b, k, n)];
          return () => multiply(x, y);
        }, fromRows),
      ),
    stdlib: (target?: number): Peer =>
      npmPeer('@stdlib/blas-base-dgemm', target, ({ default: dgemm }) =>
        contender((a, b, c) => ({
          run: () =>
            dgemm('column-major', 'no-transpose', 'no-transpose', m, n, k, 1, a, m, b, k, 0, c, m),
        })),
      ),
    loop: (backend: Peer['backend'], target: number): Peer => ({
      name: 'triple loop',
      backend,
      target,
      create: () => contender((a, b, c) => ({ run: () => tripleLoop(m, n, k, a, b, c) })),
    }),
  };
}

function tripleLoop(
  m: number,
  n: number,
  k: number,
  a: FloatArray,
  b: FloatArray,
  c: FloatArray,
): void {
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i++) {
      let sum = 0;
      for (let p = 0; p < k; p++) sum += a[i + p * m] * b[p + j * k];
      c[i + j * m] = sum;
    }
  }
}

function gemmCase(
  letter: Letter,
  sizes: [number, number?, number?],
  threads: number[],
  peers: (product: ReturnType<typeof productOf>) => Peer[],
): Case {
  const product = productOf(letter, ...sizes);
  return {
    name: `${letter}gemm ${sizes.join('x')}`,
    threads,
    flops: product.flops,
    ours: product.ours,
    peers: peers(product),
  };
}

export const cases: Case[] = [
  gemmCase('d', [4], [1], (p) => [p.loop('native', 0.5), p.loop('wasm', 0.5)]),
  gemmCase('d', [64], [1], (p) => [
    p.openblas(0.6),
    p.numpy(1),
    p.jax(1),
    p.mlMatrix(1),
    p.mathjs(1),
    p.stdlib(1),
  ]),
  gemmCase('d', [1000], [1, 2], (p) => [p.openblas(0.9), p.numpy(1.4), oneThreadPeer(1.7, p.ours)]),
  gemmCase('s', [1000], [1, 2], (p) => [p.openblas(0.9), p.jax(1.4), oneThreadPeer(1.7, p.ours)]),
  gemmCase('z', [1000], [1, 2], (p) => [p.openblas(0.9), oneThreadPeer(1.7, p.ours)]),
  gemmCase('c', [1000], [1, 2], (p) => [p.openblas(0.9), oneThreadPeer(1.7, p.ours)]),
  gemmCase('d', [2000, 8, 2000], [1], (p) => [p.openblas()]),
  gemmCase('d', [8, 2000, 2000], [1], (p) => [p.openblas()]),
  gemmCase('d', [2000, 2000, 32], [1], (p) => [p.openblas()]),
];
