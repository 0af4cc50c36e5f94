/** Times the main routines on generated problems, and checks what they return. */
import { dgemm } from '@mathkern/blas';
import type { FileMatrix } from '@mathkern/core/io';
import { fft } from '@mathkern/dft';
import { eigh, Matrix, norm, svd } from '@mathkern/linalg';
import type { Command } from '../job.js';
import { arrayMatrix, laplacian, randomMatrix } from '../matrices.js';
import { duration, speed, table } from '../report.js';
import { backwardError, product, type Solved, solveSystem, timed, timesOnes } from '../systems.js';
import { machine, machineRows } from './info.js';

const DEFAULT_ORDER = 1000;
const SECONDS_PER_CASE = 0.5;

/** Far above rounding, and far below the effect of a wrong entry. */
const LARGEST_ERROR = 1e-11;

interface Case {
  size: number;
  /** It may give its own time, to leave out its checks. */
  run(): number | undefined;
  /** Of the last run. The error is relative. */
  assess(): { operations: number; error: number };
}

function multiplication(n: number): Case {
  const a = randomMatrix(n);
  const c = arrayMatrix(n, n, new Float64Array(n * n));
  return {
    size: n,
    run(): undefined {
      dgemm('N', 'N', n, n, n, 1, a.values, n, a.values, n, 0, c.values, n);
    },
    assess() {
      // C·z = A·(A·z) for a random z (Freivalds).
      const z = randomMatrix(n, 1);
      return { operations: 2 * n ** 3, error: backwardError(c, z, product(a, product(a, z))) };
    },
  };
}

function system(a: FileMatrix): Case {
  const b = timesOnes(a);
  let solved: Solved;
  return {
    size: a.rows,
    run() {
      solved = solveSystem(a, b);
      return solved.seconds;
    },
    assess: () => ({ operations: solved.operations, error: backwardError(a, solved.x, b) }),
  };
}

/** Eigenvalues of a symmetric matrix, and singular values, have the Frobenius norm of the matrix. */
function spectrum(a: Matrix, operations: number, find: () => number[]): Case {
  let values: number[];
  return {
    size: a.rows,
    run(): undefined {
      values = find();
    },
    assess: () => ({ operations, error: Math.abs(norm(values) / norm(a) - 1) }),
  };
}

const randomSquare = (n: number): Matrix => Matrix.fromFlat(randomMatrix(n).values, n, n);

function eigenvalues(n: number): Case {
  const half = randomSquare(n);
  const a = half.add(half.transpose());
  return spectrum(a, (4 / 3) * n ** 3, () => eigh(a, { vectors: false }).values);
}

function singularValues(n: number): Case {
  const a = randomSquare(n);
  return spectrum(a, (8 / 3) * n ** 3, () => svd(a, { vectors: false }).s);
}

function transform(n: number): Case {
  const x = randomMatrix(2 * n, 1).values;
  let result: Float64Array;
  return {
    size: n,
    run(): undefined {
      result = fft(x);
    },
    assess() {
      // One term by its definition.
      const k = Math.floor(n / 3);
      let [re, im] = [result[2 * k], result[2 * k + 1]];
      for (let j = 0; j < n; j++) {
        const angle = (-2 * Math.PI * ((j * k) % n)) / n;
        re -= x[2 * j] * Math.cos(angle) - x[2 * j + 1] * Math.sin(angle);
        im -= x[2 * j] * Math.sin(angle) + x[2 * j + 1] * Math.cos(angle);
      }
      return { operations: 5 * n * Math.log2(n), error: Math.hypot(re, im) / norm(x) };
    },
  };
}

const CASES: Record<string, (n: number) => Case> = {
  dgemm: multiplication,
  solve: (n) => system(randomMatrix(n)),
  eigh: eigenvalues,
  svd: singularValues,
  fft: (n) => transform(2 ** Math.ceil(Math.log2(64 * n))),
  'sparse-solve': (n) => system(laplacian(Math.ceil(Math.sqrt(40 * n)))),
};

/** The first run also compiles, so there are at least two. */
function bestSeconds(run: Case['run']): number {
  let best = Infinity;
  for (let runs = 0, total = 0; runs < 2 || (total < SECONDS_PER_CASE && runs < 20); runs++) {
    const [own, seconds] = timed(run);
    best = Math.min(best, own ?? seconds);
    total += seconds;
  }
  return best;
}

export const bench: Command = ({ options }, announce) => {
  const results = Object.entries(CASES).map(([name, prepare], i, all) => {
    announce(`${name} (${i + 1} of ${all.length})`);
    const { size, run, assess } = prepare(options.size ?? DEFAULT_ORDER);
    const seconds = bestSeconds(run);
    const { operations, error } = assess();
    if (!(error <= LARGEST_ERROR))
      throw new Error(`${name} gave a wrong result, with the error ${error.toExponential(1)}`);
    return { name, size, seconds, gflops: operations / seconds / 1e9, error };
  });
  const rows = results.map(({ name, size, seconds, gflops, error }) => [
    name,
    `${size}`,
    duration(seconds),
    speed(gflops),
    error.toExponential(1),
  ]);
  return {
    text: `${table(machineRows())}\n\n${table([['case', 'size', 'time', 'speed', 'error'], ...rows])}`,
    report: () => ({ machine: machine(), results }),
  };
};
