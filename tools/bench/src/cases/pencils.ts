import { D, type Precision, Z } from '@mathkern/core/internal';
import { dggev, zggev } from '@mathkern/lapack';
import { type Case, type Contender, checkBelow } from '../case.js';
import { largest, randomArray, times } from '../data.js';
import { fortran, openblasPeer } from '../peers/openblas.js';

/** What a driver overwrites. A real one has the imaginary parts of α in `alphai`. */
type Arrays = Record<'a' | 'b' | 'alpha' | 'alphai' | 'beta' | 'vectors', Float64Array>;

const CHECKED_VECTORS = 12;

const interleave = (re: Float64Array, im: (i: number) => number): Float64Array =>
  Float64Array.from({ length: 2 * re.length }, (_, at) => (at % 2 ? im(at >> 1) : re[at >> 1]));

/** The j-th eigenvalue and vector, as complex arrays. */
function eigenpair({ isComplex }: Precision, n: number, found: Arrays, j: number): Float64Array[] {
  const { alpha, alphai, beta, vectors } = found;
  if (isComplex) {
    const entry = (array: Float64Array, length: number): Float64Array =>
      array.subarray(2 * j * length, 2 * (j + 1) * length);
    return [entry(alpha, 1), entry(beta, 1), entry(vectors, n)];
  }
  const sign = Math.sign(alphai[j]);
  const first = sign < 0 ? j - 1 : j;
  const x = interleave(vectors.subarray(first * n, (first + 1) * n), (i) =>
    sign === 0 ? 0 : sign * vectors[(first + 1) * n + i],
  );
  return [Float64Array.of(alpha[j], alphai[j]), Float64Array.of(beta[j], 0), x];
}

/** Throws unless β·A·x = α·B·x for eigenpairs from all along the diagonal. */
function checkEigenpairs(precision: Precision, n: number, pencil: Float64Array[], found: Arrays) {
  const [a, b] = pencil.map((matrix) =>
    precision.isComplex ? matrix : interleave(matrix, () => 0),
  );
  for (let k = 0; k < CHECKED_VECTORS; k++) {
    const j = Math.round((k * (n - 1)) / (CHECKED_VECTORS - 1));
    const [alpha, beta, x] = eigenpair(precision, n, found, j);
    const [left, right] = [
      times(Z, times(Z, a, n, x), n, beta),
      times(Z, times(Z, b, n, x), n, alpha),
    ];
    const size = (largest(alpha) + largest(beta)) * largest(x);
    checkBelow(
      largest(left.map((value, i) => value - right[i])) / size,
      20 * n * precision.roundoff,
    );
  }
}

function contender(
  precision: Precision<Float64Array>,
  n: number,
  prepare: (arrays: Arrays) => () => unknown,
): Contender {
  const pencil = [1, 2].map((seed) => randomArray(precision, n * n, seed));
  const [a, b, vectors, alpha, alphai, beta] = [n * n, n * n, n * n, n, n, n].map(
    (length) => new Float64Array(length * precision.parts),
  );
  const arrays = { a, b, alpha, alphai, beta, vectors };
  return {
    reset() {
      a.set(pencil[0]);
      b.set(pencil[1]);
    },
    run: prepare(arrays),
    check: () => checkEigenpairs(precision, n, pencil, arrays),
  };
}

function ggevCase(precision: Precision<Float64Array>, n: number, target?: number): Case {
  const { isComplex, letter } = precision;
  const lwork = 128 * n;
  const peer = ({ a, b, alpha, alphai, beta, vectors }: Arrays): (() => unknown) =>
    fortran(`${letter}ggev`, [
      ...['N', 'V', n, a, n, b, n, alpha, ...(isComplex ? [] : [alphai]), beta],
      ...[new Float64Array(2), 1, vectors, n, new Float64Array(2 * lwork), lwork],
      ...(isComplex ? [new Float64Array(8 * n), 0] : [0]),
    ]);
  const ours = ({ a, b, alpha, alphai, beta, vectors }: Arrays): (() => unknown) =>
    isComplex
      ? () => zggev('N', 'V', n, a, n, b, n, alpha, beta, null, 1, vectors, n)
      : () => dggev('N', 'V', n, a, n, b, n, alpha, alphai, beta, null, 1, vectors, n);
  return {
    name: `${letter}ggev ${n}`,
    ours: () => contender(precision, n, ours),
    peers: [openblasPeer(target, () => contender(precision, n, peer))],
  };
}

export const cases: Case[] = [ggevCase(D, 500, 0.7), ggevCase(Z, 200)];
