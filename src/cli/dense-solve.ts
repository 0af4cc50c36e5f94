import { dgemm, zgemm } from '@mathkern/blas';
import type { ArrayMatrix } from '@mathkern/core/io';
import { dgesv, zgesv } from '@mathkern/lapack';

export interface Report {
  routine: string;
  seconds: number;
  flops: number;
  /** ‖b − A·x‖ / (‖A‖·‖x‖ + ‖b‖) in the ∞-norm. */
  backwardError: number;
}

/** Uniform in (−1, 1), and the same on every run. */
export function randomMatrix(n: number): ArrayMatrix {
  let state = 1;
  const values = new Float64Array(n * n).map(() => {
    state = (state * 48271) % 2147483647;
    return state / 2 ** 30 - 1;
  });
  return { format: 'array', rows: n, cols: n, field: 'real', symmetry: 'general', values };
}

/** The largest sum of |re| + |im| along a row. */
function infinityNorm(values: Float64Array, rows: number, parts: number): number {
  const sums = new Float64Array(rows);
  for (let at = 0; at < values.length; at++)
    sums[Math.floor(at / parts) % rows] += Math.abs(values[at]);
  return sums.reduce((largest, sum) => Math.max(largest, sum), 0);
}

/** Solves the system whose solution is all ones. */
export function solveDense({ rows: n, cols, field, values: a }: ArrayMatrix): Report {
  if (n !== cols || n === 0)
    throw new Error(`the matrix must be square and not empty, but is ${n} x ${cols}`);
  if (!a.every(Number.isFinite)) throw new Error('the matrix has an entry that is NaN or infinite');
  const [parts, multiply, solve] = field === 'complex' ? [2, zgemm, zgesv] : [1, dgemm, dgesv];
  const ones = new Float64Array(n * parts).map((_, at) => (at % parts === 0 ? 1 : 0));
  const b = new Float64Array(n * parts);
  multiply('N', 'N', n, 1, n, 1, a, n, ones, n, 0, b, n);

  const [factors, x] = [a.slice(), b.slice()];
  const start = performance.now();
  const { info } = solve(n, 1, factors, n, new Int32Array(n), x, n);
  const seconds = (performance.now() - start) / 1000;
  if (info > 0) throw new Error(`the matrix is singular: pivot ${info} of ${n} is exactly zero`);

  const residual = b.slice();
  multiply('N', 'N', n, 1, n, -1, a, n, x, n, 1, residual, n);
  const norm = (values: Float64Array): number => infinityNorm(values, n, parts);
  return {
    routine: parts === 2 ? 'zgesv' : 'dgesv',
    seconds,
    flops: parts ** 2 * ((2 / 3) * n ** 3 + 2 * n ** 2),
    backwardError: norm(residual) / (norm(a) * norm(x) + norm(b)),
  };
}
