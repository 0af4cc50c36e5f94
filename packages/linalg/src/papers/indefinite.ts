/** Two ways to factor an indefinite Hermitian matrix beside `ldl`'s (Higham's notes, chapter 3). */
import { copy, lowerOf } from '@mathkern/blas/internal';
import { D, type Scalar, staged } from '@mathkern/core/internal';
import {
  factorAasen,
  reciprocalCondition,
  solveAasen,
  symmetricNorm,
  symmetricSolver,
} from '@mathkern/lapack/internal';
import type { LDL } from '../factorizations/ldl.js';
import {
  once,
  permutationOf,
  type Solver,
  solverOf,
  withLazyFields,
} from '../factorizations/stored.js';
import { type Matrix, toMatrix } from '../matrix/matrix.js';
import { checkResult, readHermitian } from '../operands.js';
import type { ElementOf, MatrixLike } from '../types.js';
import { bandCopy, identityView, inPrecision, MatrixView, ownCopy, zeroView } from '../views.js';
import { readReals, wholeHermitian } from './checks.js';
import { condTridiagonal } from './condition/tridiagonal.js';

/** A with rows and columns in the order `permutation` is L·T·Lᴴ. */
export interface Aasen<T extends Scalar = number> extends Solver<T> {
  /** Unit lower triangular. If it is real, no element is larger than 1. */
  readonly l: Matrix<T>;
  /** Hermitian and tridiagonal. */
  readonly t: Matrix<T>;
  readonly permutation: number[];
  /** An estimate of 1 / `cond(a, 1)`. */
  readonly rcond: number;
}

const ADVICE = 'Use lstsq.';

/** (√5 − 1) / 2 makes the growth bounds of the two sizes of pivot equal. */
const ALPHA = 0.6180339887498949;

/** Aasen's reduction of a Hermitian matrix, definite or not, to a congruent tridiagonal one. */
export function aasen<A extends MatrixLike>(a: A): Aasen<ElementOf<A>> {
  const packed = wholeHermitian(readHermitian('aasen', 'a', a));
  const { precision, rows } = packed;
  const pivots = new Int32Array(rows);
  const norm = Math.min(symmetricNorm('one', 'hermitian', packed), precision.huge);
  const solve = (b: MatrixView): number =>
    staged([inPrecision(packed, b.precision)], [b], (f, x) =>
      solveAasen('hermitian', f, pivots, x),
    );
  staged([], [packed], (work) => factorAasen('hermitian', work, pivots));
  checkResult('aasen', packed);

  const zeroPivot = solve(zeroView(precision, rows, 1));
  const factors = {
    precision,
    order: rows,
    zeroPivot: () => zeroPivot,
    solve: symmetricSolver('hermitian', solve),
  };
  const rcond = once(() => reciprocalCondition(factors, 'one', norm));
  const solved = (b: MatrixView): MatrixView => {
    solve(b);
    return b;
  };
  const stored = { precision, rows, zeroPivot, rcond, advice: ADVICE, solve: solved };
  return withLazyFields(
    { solve: solverOf('aasen.solve', stored) },
    {
      l() {
        const l = identityView(precision, rows);
        if (rows > 1) copy(packed.block(1, 0, rows - 1, rows - 1), l.block(1, 1), lowerOf(l, true));
        return toMatrix(l);
      },
      t: () => toMatrix(wholeHermitian(bandCopy(packed, { below: 1, above: 0 }))),
      permutation: () => permutationOf(pivots, rows),
      rcond,
    },
  );
}

/** The diagonal and subdiagonal of D, and the first and second subdiagonal of L. */
type BunchFactors = Readonly<Record<'pivots' | 'couplings' | 'near' | 'far', Float64Array>>;

/** Overwrites `pivots`, the diagonal of T. A coupling that is not zero marks a block of order 2. */
function factorBunch(pivots: Float64Array, off: Float64Array): BunchFactors {
  const n = pivots.length;
  const [couplings, near, far] = [0, 1, 2].map(() => new Float64Array(n));
  const most = (size: number, value: number): number => Math.max(size, Math.abs(value));
  const largest = pivots.reduce(most, off.reduce(most, 0));
  for (let k = 0; k < n - 1; k++) {
    const b = off[k];
    if (b === 0) continue;
    const ratio = pivots[k] / b;
    if (largest * Math.abs(ratio) >= ALPHA * Math.abs(b)) {
      near[k] = b / pivots[k];
      pivots[k + 1] -= near[k] * b;
      continue;
    }
    couplings[k] = b;
    if (k + 2 < n) {
      far[k] = -off[k + 1] / (ratio * pivots[k + 1] - b);
      near[k + 1] = -ratio * far[k];
      pivots[k + 2] -= near[k + 1] * off[k + 1];
    }
    k++;
  }
  return { pivots, couplings, near, far };
}

/** x ← (L·D·Lᵀ)⁻¹·x. */
function solveBunch({ pivots, couplings, near, far }: BunchFactors, x: Float64Array): void {
  const n = x.length;
  for (let k = 1; k < n; k++) x[k] -= near[k - 1] * x[k - 1] + (k > 1 ? far[k - 2] * x[k - 2] : 0);
  for (let k = 0; k < n; k++) {
    const b = couplings[k];
    if (b === 0) {
      x[k] /= pivots[k];
      continue;
    }
    const ratio = pivots[k] / b;
    const second = (ratio * x[k + 1] - x[k]) / (ratio * pivots[k + 1] - b);
    x[k] = ((pivots[k + 1] / b) * x[k] - x[k + 1]) / (ratio * pivots[k + 1] - b);
    x[++k] = second;
  }
  for (let k = n - 2; k >= 0; k--) x[k] -= near[k] * x[k + 1] + (k < n - 2 ? far[k] * x[k + 2] : 0);
}

/** A dense matrix with these diagonals, from the main one downwards. */
function fromDiagonals(...diagonals: Float64Array[]): MatrixView {
  const n = diagonals[0].length;
  const a = zeroView(D, n, n);
  for (const [k, values] of diagonals.entries())
    for (let j = 0; j + k < n; j++) a.set(j + k, j, values[j]);
  return a;
}

/**
 * T = L·D·Lᵀ for a real symmetric tridiagonal matrix, by Bunch's choice of pivots of order 1 and 2,
 * which needs no exchanges. It all takes O(n), but for the dense `l` and `d`, formed when first read.
 */
export function ldlTridiagonal(
  diagonal: ArrayLike<number>,
  offDiagonal: ArrayLike<number>,
): Omit<LDL, 'permutation'> {
  const routine = 'ldlTridiagonal';
  const middle = readReals(routine, 'diagonal', diagonal);
  const rows = middle.length;
  const off = readReals(routine, 'offDiagonal', offDiagonal, Math.max(rows - 1, 0));
  const factors = factorBunch(middle.slice(), off);
  const { pivots, couplings, near, far } = factors;
  for (const values of [pivots, near, far])
    checkResult(routine, MatrixView.columnMajor(D, values, rows, 1));

  // A block of order 2 has an eigenvalue of each sign.
  const signs = pivots.map((pivot, k) =>
    couplings[k] ? 1 : couplings[k - 1] ? -1 : Math.sign(pivot),
  );
  const count = (sign: number): number => signs.filter((other) => other === sign).length;
  const rcond = once(() => 1 / condTridiagonal(off, middle, off));
  const solve = (b: MatrixView): MatrixView => {
    for (const part of b.precision.isComplex ? [b.part(0), b.part(1)] : [b]) {
      for (let j = 0; j < b.cols; j++) {
        const x = ownCopy(part.colRange(j, j + 1));
        solveBunch(factors, x.data as Float64Array);
        copy(x, part.colRange(j, j + 1));
      }
    }
    return b;
  };
  const stored = {
    precision: D,
    rows,
    zeroPivot: signs.indexOf(0) + 1,
    rcond,
    advice: ADVICE,
    solve,
  };
  return withLazyFields(
    { solve: solverOf(`${routine}.solve`, stored) },
    {
      l: () => toMatrix(fromDiagonals(new Float64Array(rows).fill(1), near, far)),
      d: () => toMatrix(wholeHermitian(fromDiagonals(pivots, couplings))),
      inertia: () => ({ positive: count(1), negative: count(-1), zero: count(0) }),
      rcond,
    },
  );
}
