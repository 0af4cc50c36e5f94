/** Symmetric (`sy`) and Hermitian (`he`) indefinite matrices, by Aasen's method. */
import { type Symmetry, storedAsLower } from '@mathkern/blas/internal';
import {
  C,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type Precision,
  S,
  staged,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { factorAasen, solveAasen } from '../../indefinite/aasen.js';
import type { Info } from '../results.js';
import { checkedPivots, fullTriangle, type TriangleOperand, updateAsLower } from './operands.js';
import { pivotedSolver } from './pivoted-solver.js';

function factor(symmetry: Symmetry, a: TriangleOperand, pivots: Int32Array): void {
  updateAsLower(a, symmetry, (view) => factorAasen(symmetry, view, pivots));
}

function solve(symmetry: Symmetry, a: TriangleOperand, pivots: Int32Array, b: Matrix): Info {
  return a.read((view) => ({
    info: staged([], [b], (x) =>
      solveAasen(symmetry, storedAsLower(a.uplo, symmetry, view), pivots, x),
    ),
  }));
}

/**
 * P·A·Pᵀ = L·T·Lᵀ or Uᵀ·T·U (with ᴴ if Hermitian), where T is tridiagonal. T stays in its place, and
 * the unit triangle, less its first row and column, lies beyond. Row i was exchanged with row
 * `ipiv[i - 1]`. `info` is 0: a singular T shows in the solve.
 */
function sytrfAasen<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  symmetry: Symmetry,
) {
  const check = checker(precision, name);
  return (uplo: Uplo, n: number, a: A, lda: number, ipiv: Int32Array): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    factor(symmetry, fullTriangle(check, 'a', a, half, n, lda), check.integers('ipiv', ipiv, n));
    return { info: 0 };
  };
}
export const ssytrf_aa = /* @__PURE__ */ sytrfAasen(S, 'sytrf_aa', 'symmetric');
export const dsytrf_aa = /* @__PURE__ */ sytrfAasen(D, 'sytrf_aa', 'symmetric');
export const csytrf_aa = /* @__PURE__ */ sytrfAasen(C, 'sytrf_aa', 'symmetric');
export const zsytrf_aa = /* @__PURE__ */ sytrfAasen(Z, 'sytrf_aa', 'symmetric');
export const chetrf_aa = /* @__PURE__ */ sytrfAasen(C, 'hetrf_aa', 'hermitian');
export const zhetrf_aa = /* @__PURE__ */ sytrfAasen(Z, 'hetrf_aa', 'hermitian');

/**
 * Overwrites B with the solution of A·X = B, from the factors of `?sytrf_aa` or `?hetrf_aa`.
 * `info` = i > 0: pivot i in the LU of T is exactly zero, and B is unchanged.
 */
function sytrsAasen<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  symmetry: Symmetry,
) {
  return pivotedSolver(precision, name, (check, a, pivots, b) =>
    solve(symmetry, a, checkedPivots(check, pivots), b),
  );
}
export const ssytrs_aa = /* @__PURE__ */ sytrsAasen(S, 'sytrs_aa', 'symmetric');
export const dsytrs_aa = /* @__PURE__ */ sytrsAasen(D, 'sytrs_aa', 'symmetric');
export const csytrs_aa = /* @__PURE__ */ sytrsAasen(C, 'sytrs_aa', 'symmetric');
export const zsytrs_aa = /* @__PURE__ */ sytrsAasen(Z, 'sytrs_aa', 'symmetric');
export const chetrs_aa = /* @__PURE__ */ sytrsAasen(C, 'hetrs_aa', 'hermitian');
export const zhetrs_aa = /* @__PURE__ */ sytrsAasen(Z, 'hetrs_aa', 'hermitian');

/** Factors A as `?sytrf_aa` or `?hetrf_aa` does, and solves A·X = B as their solvers do, with the same `info`. */
function sysvAasen<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  symmetry: Symmetry,
) {
  return pivotedSolver(precision, name, (_, a, pivots, b) => {
    factor(symmetry, a, pivots);
    return solve(symmetry, a, pivots, b);
  });
}
export const ssysv_aa = /* @__PURE__ */ sysvAasen(S, 'sysv_aa', 'symmetric');
export const dsysv_aa = /* @__PURE__ */ sysvAasen(D, 'sysv_aa', 'symmetric');
export const csysv_aa = /* @__PURE__ */ sysvAasen(C, 'sysv_aa', 'symmetric');
export const zsysv_aa = /* @__PURE__ */ sysvAasen(Z, 'sysv_aa', 'symmetric');
export const chesv_aa = /* @__PURE__ */ sysvAasen(C, 'hesv_aa', 'hermitian');
export const zhesv_aa = /* @__PURE__ */ sysvAasen(Z, 'hesv_aa', 'hermitian');
