import { clearImaginaryDiagonal, lowerOf } from '@mathkern/blas/internal';
import { conj, type Scalar, staged, withScratch } from '@mathkern/core/internal';
import {
  factorIndefinite,
  indefiniteFactors,
  indefiniteTriangularForm,
  maxAbs,
  reciprocalCondition,
  symmetricNorm,
} from '@mathkern/lapack/internal';
import { type Matrix, toMatrix } from '../matrix/matrix.js';
import { checkResult, readLowerTriangle } from '../operands.js';
import { checkOptions, readChoice } from '../options.js';
import type { ElementOf, MatrixLike } from '../types.js';
import { bandCopy, inPrecision, type MatrixView, ownCopy } from '../views.js';
import type { HermitianOptions } from './cholesky.js';
import { unitLowerCopy } from './lu.js';
import {
  once,
  permutationOf,
  type Solver,
  type StoredFactors,
  solverOf,
  withLazyFields,
} from './stored.js';

/** A with rows and columns in the order `permutation` is L·D·Lᴴ. */
export interface LDL<T extends Scalar = number> extends Solver<T> {
  /** Lower triangular, with ones on its diagonal. */
  readonly l: Matrix<T>;
  /** Hermitian and block diagonal, with blocks of order 1 and 2. */
  readonly d: Matrix<T>;
  readonly permutation: number[];
  /** How many eigenvalues of D, and so of A, have each sign. Rounding decides for those near zero. */
  readonly inertia: { positive: number; negative: number; zero: number };
  /** An estimate of 1 / `cond(a, 1)`. */
  readonly rcond: number;
}

function blockDiagonal(packed: MatrixView, pivots: Int32Array): MatrixView {
  const d = bandCopy(packed, { below: 0, above: 0 });
  for (let k = 0; k < d.rows; k += pivots[k] < 0 ? 2 : 1) {
    if (pivots[k] > 0) continue;
    d.set(k + 1, k, packed.get(k + 1, k));
    d.set(k, k + 1, conj(packed.get(k + 1, k)));
  }
  return d;
}

function inertiaOf(packed: MatrixView, pivots: Int32Array): LDL['inertia'] {
  // A block of order 2 is chosen only if its determinant is negative.
  const pairs = pivots.filter((pivot) => pivot < 0).length / 2;
  const count = (sign: number): number =>
    pivots.filter((pivot, k) => pivot > 0 && Math.sign(packed.real(k, k)) === sign).length;
  return { positive: count(1) + pairs, negative: count(-1) + pairs, zero: count(0) };
}

/** The diagonal pivoting factorization of a symmetric or Hermitian matrix, definite or not. */
export function ldl<A extends MatrixLike>(
  a: A,
  options?: HermitianOptions & {
    /** By default `'rook'`, which keeps the elements of L small. */
    pivoting?: 'rook' | 'bunch-kaufman';
  },
): LDL<ElementOf<A>> {
  checkOptions('ldl', options, ['pivoting', 'triangle']);
  const pivoting = readChoice('ldl', 'pivoting', options?.pivoting, ['rook', 'bunch-kaufman']);
  const packed = ownCopy(readLowerTriangle('ldl', 'a', a, options?.triangle));
  const { precision, rows } = packed;
  const pivots = new Int32Array(rows);
  clearImaginaryDiagonal('hermitian', packed);
  const { norm, zeroPivot } = staged([], [packed], (work) => {
    const found = Math.min(symmetricNorm('one', 'hermitian', work), precision.huge);
    const info = factorIndefinite('hermitian', pivoting, work, pivots);
    if (!(maxAbs(work, lowerOf(work)) < Infinity))
      checkResult('ldl', bandCopy(work, lowerOf(work)));
    return { norm: found, zeroPivot: info };
  });

  const rcond = once(() =>
    staged([packed], [], (work) =>
      reciprocalCondition(indefiniteFactors('hermitian', work, pivots), 'one', norm),
    ),
  );
  const stored: StoredFactors = {
    precision,
    rows,
    zeroPivot,
    rcond,
    advice: 'Use lstsq, or solve if a is only badly scaled.',
    solve(x) {
      indefiniteFactors('hermitian', inPrecision(packed, x.precision), pivots).solve('N', x);
      return x;
    },
  };
  return withLazyFields(
    { solve: solverOf('ldl.solve', stored) },
    {
      l: () =>
        withScratch(() =>
          toMatrix(unitLowerCopy(indefiniteTriangularForm(packed, pivots).l.matrix)),
        ),
      d: () => toMatrix(blockDiagonal(packed, pivots)),
      permutation: () => permutationOf(pivots, rows),
      inertia: () => inertiaOf(packed, pivots),
      rcond,
    },
  );
}
