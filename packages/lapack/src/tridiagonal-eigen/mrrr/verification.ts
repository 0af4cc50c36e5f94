/**
 * Small pivots make a representation robust only as a rule. So the vectors of MRRR are checked, at
 * O(n) each, and those that fail are found again by inverse iteration.
 */
import { copy, fill, multiplyVector, sumAbs1 } from '@mathkern/blas/internal';
import {
  type Matrix,
  type NumericArray,
  uninitializedVector,
  withScratch,
} from '@mathkern/core/internal';
import { InverseIteration } from '../inverse-iteration.js';
import {
  copyOf,
  fixedNoise,
  gershgorinBounds,
  normalize,
  type Tridiagonal,
} from '../tridiagonal.js';

const MOST_REPAIRS = 3;

/** Residuals against ‖T‖, and inner products, may be this many times n·ulp. */
const ALLOWANCE = 8;

function residualNorm({ d, e }: Tridiagonal, value: number, z: NumericArray): number {
  let squares = 0;
  let fromAbove = 0;
  for (let i = 0; i < e.length; i++) {
    squares += (fromAbove + (d[i] - value) * z[i] + e[i] * z[i + 1]) ** 2;
    fromAbove = e[i] * z[i];
  }
  return Math.sqrt(squares + (fromAbove + (d[e.length] - value) * z[e.length]) ** 2);
}

/** Element j of (Zᵀ·Z − I)·x, for x of random signs, is as large as the inner products of column j. */
function faultyColumns(t: Tridiagonal, values: number[], z: Matrix, noise: () => number): number[] {
  const tolerance = ALLOWANCE * z.rows * t.precision.ulp;
  const { norm } = gershgorinBounds(t);
  const [probe, image] = [
    uninitializedVector(z.precision, z.cols),
    uninitializedVector(z.precision, z.rows),
  ];
  for (let j = 0; j < z.cols; j++) {
    const x = noise();
    probe.set(j, x / 2 + Math.sign(x) / 2);
  }
  multiplyVector(1, z, probe, 0, image);
  multiplyVector(1, z.transpose(), image, -1, probe);
  return [...values.keys()].filter(
    (j) =>
      !(Math.abs(probe.real(j)) <= tolerance) ||
      !(residualNorm(t, values[j], z.column(j).values()) <= tolerance * norm),
  );
}

/** @returns whether the columns of Z are now orthonormal eigenvectors of T for the `values` */
export function verifyVectors(
  source: Tridiagonal,
  eigenvalues: ArrayLike<number>,
  z: Matrix,
): boolean {
  const t = copyOf(source);
  const factor = normalize(t);
  const values = Array.from(eigenvalues, (value) => value * factor);
  const noise = fixedNoise();
  return withScratch(() => {
    // One NaN would spoil the probe of every column.
    for (let j = 0; j < z.cols; j++)
      if (!Number.isFinite(sumAbs1(z.column(j)))) fill(z.column(j), 0);
    for (let repairs = 0; ; repairs++) {
      const faulty = faultyColumns(t, values, z, noise);
      if (faulty.length === 0 || repairs === MOST_REPAIRS) return faulty.length === 0;
      const iteration = new InverseIteration(t);
      const vector = uninitializedVector(z.precision, z.rows);
      for (const j of faulty) fill(z.column(j), 0);
      for (const j of faulty) {
        iteration.find(values[j], z, vector);
        copy(vector, z.column(j));
      }
    }
  });
}
