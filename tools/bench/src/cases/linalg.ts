/** The everyday functions: large beside the routines underneath, and small beside ml-matrix. */
import { dgemm } from '@mathkern/blas';
import { D } from '@mathkern/core/internal';
import { dgesdd, dgesv, dsyevd } from '@mathkern/lapack';
import { eigh, Matrix, matmul, solve, svd } from '@mathkern/linalg';
import type { Case, Contender, Peer } from '../case.js';
import { checkClose, checkProduct, checkSolution, randomArray, times } from '../data.js';
import { fromRows, npmPeer, toRows } from '../peers/npm.js';

const BY_COLUMNS = { layout: 'column-major' } as const;

/** A symmetric A, a general B, both column-major, and a vector. */
function operandsOf(n: number) {
  const b = randomArray(D, n * n, 1);
  const a = b.map((value, at) => value + b[Math.floor(at / n) + (at % n) * n]);
  return { n, a, b, vector: randomArray(D, n, 2) };
}
type Operands = ReturnType<typeof operandsOf>;

/** Throws unless A·(V·x) = U·(s∘x) for a random x, and V keeps its length. */
function checkFactors(n: number, a: Float64Array, [u, s, v]: ArrayLike<number>[]): void {
  const x = randomArray(D, n, 3);
  const rotated = times(D, v, n, x);
  checkClose(D, [Math.hypot(...rotated)], [Math.hypot(...x)], 30 * n);
  checkClose(
    D,
    times(D, a, n, rotated),
    times(
      D,
      u,
      n,
      x.map((value, j) => value * s[j]),
    ),
    30 * n,
  );
}

function keeping<R>(run: () => R, check: (result: R) => void): Contender {
  let result: R;
  return {
    run() {
      result = run();
    },
    check: () => check(result),
  };
}

interface Task {
  ours(operands: Operands, a: Matrix, b: Matrix): Contender;
  /** In place, on arrays that exist already. Restoring its input is not timed. */
  routine: [name: string, create: (operands: Operands) => Contender];
  // biome-ignore lint/suspicious/noExplicitAny: the peer is loaded at run time
  peer(operands: Operands, ml: any, a: any, b: any): Contender;
}

const TASKS: Record<string, Task> = {
  solve: {
    ours: ({ b, vector }, _, matrix) =>
      keeping(
        () => solve(matrix, vector),
        (x) => checkSolution(D, b, x, vector),
      ),
    routine: [
      'dgesv',
      ({ n, b, vector }) => {
        const [work, x, pivots] = [b.slice(), vector.slice(), new Int32Array(n)];
        return {
          reset() {
            work.set(b);
            x.set(vector);
          },
          run: () => dgesv(n, 1, work, n, pivots, x, n),
          check: () => checkSolution(D, b, x, vector),
        };
      },
    ],
    peer({ b, vector }, ml, _, matrix) {
      const column = ml.Matrix.columnVector(vector);
      return keeping(
        () => ml.solve(matrix, column),
        (x) => checkSolution(D, b, x.to1DArray(), vector),
      );
    },
  },
  matmul: {
    ours: ({ n, a, b }, left, right) =>
      keeping(
        () => matmul(left, right),
        (c) => checkProduct(D, [n, n, n], a, b, c.toFlat(BY_COLUMNS)),
      ),
    routine: [
      'dgemm',
      ({ n, a, b }) => {
        const c = new Float64Array(n * n);
        return {
          run: () => dgemm('N', 'N', n, n, n, 1, a, n, b, n, 0, c, n),
          check: () => checkProduct(D, [n, n, n], a, b, c),
        };
      },
    ],
    peer: ({ n, a, b }, _, left, right) =>
      keeping(
        () => left.mmul(right),
        (c) => checkProduct(D, [n, n, n], a, b, fromRows(c.to2DArray())),
      ),
  },
  eigh: {
    ours: ({ n, a }, matrix) =>
      keeping(
        () => eigh(matrix),
        ({ values, vectors }) =>
          checkFactors(n, a, [vectors.toFlat(BY_COLUMNS), values, vectors.toFlat(BY_COLUMNS)]),
      ),
    routine: [
      'dsyevd',
      ({ n, a }) => {
        const [work, values] = [a.slice(), new Float64Array(n)];
        return {
          reset: () => work.set(a),
          run: () => dsyevd('V', 'L', n, work, n, values),
          check: () => checkFactors(n, a, [work, values, work]),
        };
      },
    ],
    peer: ({ n, a }, ml, matrix) =>
      keeping(
        () => new ml.EigenvalueDecomposition(matrix),
        ({ realEigenvalues, eigenvectorMatrix }) => {
          const vectors = fromRows(eigenvectorMatrix.to2DArray());
          checkFactors(n, a, [vectors, realEigenvalues, vectors]);
        },
      ),
  },
  svd: {
    ours: ({ n, b }, _, matrix) =>
      keeping(
        () => svd(matrix),
        ({ u, s, v }) => checkFactors(n, b, [u.toFlat(BY_COLUMNS), s, v.toFlat(BY_COLUMNS)]),
      ),
    routine: [
      'dgesdd',
      ({ n, b }) => {
        const [work, u, vt, s] = [b.slice(), b.slice(), b.slice(), new Float64Array(n)];
        return {
          reset: () => work.set(b),
          run: () => dgesdd('S', n, n, work, n, s, u, n, vt, n),
          check: () => checkFactors(n, b, [u, s, toRows(vt, n).flat()]),
        };
      },
    ],
    peer: ({ n, b }, ml, _, matrix) =>
      keeping(
        () => new ml.SingularValueDecomposition(matrix),
        (result) =>
          checkFactors(n, b, [
            fromRows(result.leftSingularVectors.to2DArray()),
            result.diagonal,
            fromRows(result.rightSingularVectors.to2DArray()),
          ]),
      ),
  },
};

function peersOf({ routine: [name, create], peer }: Task, n: number): Peer[] {
  if (n > 16)
    return (['native', 'wasm'] as const).map((backend) => ({
      name,
      backend,
      target: 0.9,
      create: () => create(operandsOf(n)),
    }));
  const mlMatrix = npmPeer('ml-matrix', 1, (ml) => {
    const operands = operandsOf(n);
    return peer(
      operands,
      ml,
      new ml.Matrix(toRows(operands.a, n)),
      new ml.Matrix(toRows(operands.b, n)),
    );
  });
  return [mlMatrix, { ...mlMatrix, backend: 'native' }];
}

export const cases: Case[] = [4, 16, 500].flatMap((n) =>
  Object.entries(TASKS).map(([name, task]) => ({
    name: `linalg ${name} ${n}`,
    ours() {
      const operands = operandsOf(n);
      return task.ours(
        operands,
        Matrix.from(toRows(operands.a, n)),
        Matrix.from(toRows(operands.b, n)),
      );
    },
    peers: peersOf(task, n),
  })),
);
