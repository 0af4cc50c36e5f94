import {
  copy,
  type Operation,
  operate,
  type Symmetry,
  solveTriangular,
  type Triangle,
} from '@mathkern/blas/internal';
import { isZero, type Matrix, type Precision, type Vector } from '@mathkern/core/internal';
import { spoilIfInfinite } from './infinite-pivots.js';

/** A factored square matrix A: all that solves, condition estimates and refinement need of it. */
export interface Factors {
  readonly precision: Precision;
  readonly order: number;
  /** 0, or the position from 1 of a pivot that is exactly zero. */
  zeroPivot(): number;
  /** B ← op(A)⁻¹·B. */
  solve(operation: Operation, b: Matrix): void;
  /** w ← |A⁻¹|·w for real w, where |A⁻¹| is symmetric and has such a short cut. */
  applyAbsoluteInverse?(w: Vector): void;
}

/** 0, or the position from 1 of the first zero. */
export function firstZero(x: Vector): number {
  for (let i = 0; i < x.length; i++) if (x.real(i) === 0 && isZero(x.get(i))) return i + 1;
  return 0;
}

/** The `solve` of a symmetric or Hermitian A, whose op(A) is A or its conjugate, from that for A. */
export function symmetricSolver(symmetry: Symmetry, solve: (b: Matrix) => void): Factors['solve'] {
  return (operation, b) => {
    const isConjugate =
      b.precision.isComplex && operation === (symmetry === 'hermitian' ? 'T' : 'C');
    if (isConjugate) copy(b.conjugate(), b);
    solve(b);
    if (isConjugate) copy(b.conjugate(), b);
  };
}

/** A triangular matrix is its own factor. */
export const triangularFactors = (t: Triangle): Factors => ({
  precision: t.matrix.precision,
  order: t.order,
  zeroPivot: () => (t.isUnit ? 0 : firstZero(t.matrix.diagonal())),
  solve(operation, b) {
    if (!t.isUnit) spoilIfInfinite(t.matrix.diagonal(), b);
    solveTriangular(operate(operation, t), b);
  },
});

/** Factors whose pivots are the `diagonal` of one of them. */
export const factorsWithDiagonal = (
  diagonal: Vector,
  solve: Factors['solve'],
  precision = diagonal.precision,
): Factors => ({
  precision,
  order: diagonal.length,
  zeroPivot: () => firstZero(diagonal),
  solve,
});
