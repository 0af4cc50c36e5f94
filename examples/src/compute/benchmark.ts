import { dgemm } from '@mathkern/blas';
import { backend, setThreads } from '@mathkern/core';
import { Matrix, matmul, norm, solve } from '@mathkern/linalg';

const RUNS = 3;
const LARGEST_RESIDUAL = 1e-12;

interface Case {
  operations: number;
  run(): void;
  residual(): number;
}

const random = (rows: number, cols: number): Matrix =>
  Matrix.fromFunction(rows, cols, () => Math.random() - 0.5);

const residualOf = (a: Matrix, x: Matrix, b: Matrix): number =>
  norm(matmul(a, x).sub(b)) / (norm(a) * norm(x));

/** C = A·A on column-major arrays, checked by C·z = A·(A·z). */
function squaring(n: number, square: (a: Float64Array, c: Float64Array) => void): Case {
  const a = random(n, n);
  const [flat, c] = [a.toFlat({ layout: 'column-major' }) as Float64Array, new Float64Array(n * n)];
  const z = random(n, 1);
  return {
    operations: 2 * n ** 3,
    run: () => square(flat, c),
    residual: () =>
      residualOf(Matrix.fromFlat(c, n, n, { layout: 'column-major' }), z, matmul(a, matmul(a, z))),
  };
}

const CASES = {
  'product, plain JavaScript': (n: number) =>
    squaring(n, (a, c) => {
      c.fill(0);
      for (let j = 0; j < n; j++) {
        for (let k = 0; k < n; k++) {
          const factor = a[k + j * n];
          for (let i = 0; i < n; i++) c[i + j * n] += a[i + k * n] * factor;
        }
      }
    }),
  'product, dgemm': (n: number) =>
    squaring(n, (a, c) => dgemm('N', 'N', n, n, n, 1, a, n, a, n, 0, c, n)),
  'linear system, solve': (n: number): Case => {
    const [a, b] = [random(n, n), random(n, 1)];
    let x: Matrix;
    return {
      operations: (2 / 3) * n ** 3,
      run() {
        x = solve(a, b);
      },
      residual: () => residualOf(a, x, b),
    };
  },
};

export type CaseName = keyof typeof CASES;

export async function measure(name: CaseName, order: number, threads: number) {
  const usual = backend().threads;
  const { operations, run, residual: check } = CASES[name](order);
  let milliseconds = Infinity;
  for (let turn = 0; turn < RUNS; turn++) {
    setThreads(threads);
    const start = performance.now();
    try {
      run();
      milliseconds = Math.min(milliseconds, performance.now() - start);
    } finally {
      setThreads(usual);
    }
    // A browser starts new threads only once their parent is back in its event loop.
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  const residual = check();
  if (!(residual <= LARGEST_RESIDUAL)) throw new Error(`${name} left the residual ${residual}`);
  return { milliseconds, gflops: operations / milliseconds / 1e6, residual };
}
