import { D, type FloatArray, type Precision, Z } from '@mathkern/core/internal';
import { dgees, dgeev, zgeev } from '@mathkern/lapack';
import { type Case, type Contender, checkBelow } from '../case.js';
import { checkClose, largest, randomArray, times } from '../data.js';
import { fromRows, npmPeer, toRows } from '../peers/npm.js';
import { fortran, openblasPeer } from '../peers/openblas.js';

/** The results of a driver. A complex one keeps its eigenvalues in `wr`. */
interface Operands {
  a: Float64Array;
  wr: Float64Array;
  wi: Float64Array;
  v: Float64Array;
}

type Check = (
  precision: Precision<FloatArray>,
  n: number,
  original: Float64Array,
  results: Operands,
) => void;

/** Throws unless A·V·x = V·y. */
function checkInvariance(
  precision: Precision,
  n: number,
  a: Float64Array,
  v: Float64Array,
  x: FloatArray,
  y: Float64Array,
): void {
  const image = times(precision, v, n, x);
  checkBelow(1 / largest(image), 100);
  checkClose(precision, times(precision, a, n, image), times(precision, v, n, y), 10 * n);
}

/** A·V = V·Λ on a random vector. A real Λ has a block [re im; −im re] for each pair. */
const checkEigensystem: Check = (precision, n, original, { wr, wi, v }) => {
  const x = randomArray(precision, n, 99);
  const y = Float64Array.from(x, (value, i) => {
    if (!precision.isComplex) return wr[i] * value + (wi[i] && wi[i] * x[i + Math.sign(wi[i])]);
    return i % 2 ? wr[i - 1] * value + wr[i] * x[i - 1] : wr[i] * value - wr[i + 1] * x[i + 1];
  });
  checkInvariance(precision, n, original, v, x, y);
};

/** A·Z = Z·T on a random vector, with T real and quasi-triangular. */
const checkSchur: Check = (precision, n, original, { a, wi, v }) => {
  const x = randomArray(precision, n, 99);
  const t = a.map((value, at) => {
    const [i, j] = [at % n, Math.floor(at / n)];
    return i <= j || (i === j + 1 && wi[j] > 0) ? value : 0;
  });
  checkInvariance(precision, n, original, v, x, times(precision, t, n, x));
};

function inPlace(
  precision: Precision<Float64Array>,
  n: number,
  check: Check,
  prepare: (operands: Operands) => () => unknown,
): Contender {
  const original = randomArray(precision, n * n);
  const zeros = (length: number) => new Float64Array(length * precision.parts);
  const operands = { a: zeros(n * n), wr: zeros(n), wi: zeros(n), v: zeros(n * n) };
  return {
    reset: () => operands.a.set(original),
    run: prepare(operands),
    check: () => check(precision, n, original, operands),
  };
}

/** Workspace for OpenBLAS, and its length: enough for the largest blocks that it uses. */
const workspace = (n: number) => [new Float64Array(2 * 300 * n), 300 * n] as const;

const mlMatrix = (n: number, target: number) =>
  npmPeer('ml-matrix', target, ({ EigenvalueDecomposition, Matrix }) => {
    const original = randomArray(D, n * n);
    const matrix = new Matrix(toRows(original, n));
    let result: InstanceType<typeof EigenvalueDecomposition>;
    return {
      run() {
        result = new EigenvalueDecomposition(matrix);
      },
      check: () =>
        checkEigensystem(D, n, original, {
          a: original,
          wr: Float64Array.from(result.realEigenvalues),
          wi: Float64Array.from(result.imaginaryEigenvalues),
          v: fromRows(result.eigenvectorMatrix.to2DArray()),
        }),
    };
  });

const ourDgeev = (n: number) => () =>
  inPlace(
    D,
    n,
    checkEigensystem,
    ({ a, wr, wi, v }) =>
      () =>
        dgeev('N', 'V', n, a, n, wr, wi, null, 1, v, n),
  );

const N = 1000;

export const cases: Case[] = [
  { name: 'dgeev 500', ours: ourDgeev(500), peers: [mlMatrix(500, 8)] },
  {
    name: `dgeev ${N}`,
    ours: ourDgeev(N),
    peers: [
      openblasPeer(0.8, () =>
        inPlace(D, N, checkEigensystem, ({ a, wr, wi, v }) =>
          fortran('dgeev', ['N', 'V', N, a, N, wr, wi, v, 1, v, N, ...workspace(N), 0]),
        ),
      ),
    ],
  },
  {
    name: `zgeev ${N}`,
    ours: () =>
      inPlace(
        Z,
        N,
        checkEigensystem,
        ({ a, wr, v }) =>
          () =>
            zgeev('N', 'V', N, a, N, wr, null, 1, v, N),
      ),
    peers: [
      openblasPeer(0.8, () =>
        inPlace(Z, N, checkEigensystem, ({ a, wr, wi, v }) =>
          fortran('zgeev', ['N', 'V', N, a, N, wr, v, 1, v, N, ...workspace(N), wi, 0]),
        ),
      ),
    ],
  },
  {
    name: `dgees ${N}`,
    ours: () =>
      inPlace(
        D,
        N,
        checkSchur,
        ({ a, wr, wi, v }) =>
          () =>
            dgees('V', 'N', null, N, a, N, wr, wi, v, N),
      ),
    peers: [
      openblasPeer(0.8, () =>
        inPlace(D, N, checkSchur, ({ a, wr, wi, v }) =>
          // Without sorting, the callback and the logical workspace are not referenced.
          fortran('dgees', ['V', 'N', 0, N, a, N, 0, wr, wi, v, N, ...workspace(N), 0, 0]),
        ),
      ),
    ],
  },
];
