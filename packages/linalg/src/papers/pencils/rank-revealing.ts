/** The three rank decisions of the semidefinite eigenproblem, each in a spectral and a cheap form. */
import { copy, lower, norm2, rotate, solveTriangular } from '@mathkern/blas/internal';
import { abs, conj, staged } from '@mathkern/core/internal';
import {
  applyReflectors,
  byDivideAndConquer,
  factorIndefinite,
  factorPivotedQR,
  hermitianEigen,
  hermitianEigensystem2x2,
  indefiniteTriangularForm,
  scratchTau,
  undoRowInterchanges,
} from '@mathkern/lapack/internal';
import { ConvergenceError } from '../../errors.js';
import { toList } from '../../matrix/matrix.js';
import { checkResult } from '../../operands.js';
import { decompose } from '../../singular/decompose.js';
import { identityView, type MatrixView, ownCopy, zeroView } from '../../views.js';
import { explicitQR, pickColumns, placeRows, scaleColumns } from '../blocks.js';
import { notSemidefinite, semidefiniteFactor } from '../pivoted-cholesky.js';

/** Xᴴ·M·X = diag(values) for a nonsingular X. */
export interface Congruence {
  readonly values: number[];
  readonly vectors: MatrixView;
}

/** The columns of a basis on which a matrix counts, and those on which it is negligible. */
export interface Split {
  readonly range: MatrixView;
  readonly kernel: MatrixView;
}

export interface RankDecisions {
  /** rangeᴴ·B·range = I, and the kernel is orthonormal. `tolerance` is relative to B. */
  splitSemidefinite(routine: string, b: MatrixView, tolerance: number): Split;
  /** With columns of length 1. */
  diagonalize(routine: string, m: MatrixView): Congruence;
  /** A unitary basis, on whose kernel M is at most about `least`. */
  splitColumns(routine: string, m: MatrixView, least: number): Split;
}

const splitAt = (basis: MatrixView, rank: number): Split => ({
  range: basis.colRange(0, rank),
  kernel: basis.colRange(rank),
});

/** Ascending eigenvalues, and orthonormal eigenvectors. */
export function spectralDecomposition(routine: string, m: MatrixView): Congruence {
  const vectors = zeroView(m.precision, m.rows, m.rows);
  const request = { method: byDivideAndConquer, vectors: () => vectors };
  const { info, values } = hermitianEigen(checkResult(routine, m), request);
  if (info > 0) throw new ConvergenceError(routine, 'the eigenvalues did not converge');
  return { values: Array.from(values), vectors };
}

export const SPECTRAL: RankDecisions = {
  splitSemidefinite(routine, b, tolerance) {
    const { values, vectors } = spectralDecomposition(routine, b);
    const largest = Math.max(values.at(-1) ?? 0, 0);
    if (-values[0] > (tolerance + Math.sqrt(b.precision.ulp)) * largest)
      throw notSemidefinite(routine, 'b', b.rows);
    const kept = values.filter((value) => value > tolerance * largest).reverse();
    const split = splitAt(ownCopy(vectors.reverseCols()), kept.length);
    scaleColumns(split.range, (j) => 1 / Math.sqrt(kept[j]));
    return split;
  },

  diagonalize: spectralDecomposition,

  splitColumns(routine, m, least) {
    if (m.size === 0) return splitAt(identityView(m.precision, m.cols), 0);
    const { values, factor, v } = decompose(routine, m, 0, m.cols);
    return splitAt(v, values.filter((value) => value / factor > least).length);
  },
};

/** X = L⁻ᴴ from M = L·D·Lᴴ by rook pivoting, with each 2×2 block of D rotated to diagonal form. */
function diagonalizeByRook(m: MatrixView): Congruence {
  const [vectors, pivots] = [identityView(m.precision, m.rows), new Int32Array(m.rows)];
  const values: number[] = [];
  staged([], [ownCopy(m), vectors], (f, x) => {
    factorIndefinite('hermitian', 'rook', f, pivots);
    const { l, exchanges } = indefiniteTriangularForm(f, pivots);
    solveTriangular(l.adjoint(), x);
    undoRowInterchanges(x, exchanges);
    for (let j = 0; j < f.rows; j = values.length) {
      if (pivots[j] > 0) {
        values.push(f.real(j, j));
        continue;
      }
      const block = hermitianEigensystem2x2(
        f.real(j, j),
        conj(f.get(j + 1, j)),
        f.real(j + 1, j + 1),
      );
      rotate(x.column(j), x.column(j + 1), block.cos, block.sin);
      values.push(block.larger, block.smaller);
    }
  });
  const lengths = values.map((_, j) => norm2(vectors.column(j)));
  scaleColumns(vectors, (j) => 1 / lengths[j]);
  return { values: values.map((value, j) => value / lengths[j] ** 2), vectors };
}

export const PIVOTED: RankDecisions = {
  splitSemidefinite(routine, b, tolerance) {
    const { l, order } = semidefiniteFactor(routine, 'b', b, tolerance);
    // With L = [L₁; L₂], the basis is [L₁ 0; L₂ I]⁻ᴴ.
    const [completed, basis] = [0, 1].map(() => identityView(b.precision, b.rows));
    copy(l, completed.colRange(0, l.cols));
    solveTriangular(lower(completed).adjoint(), basis);
    const { range, kernel } = splitAt(placeRows(basis, order), l.cols);
    return { range, kernel: explicitQR(kernel).q };
  },

  diagonalize: (_, m) => diagonalizeByRook(m),

  splitColumns(_, m, least) {
    const [r, v] = [ownCopy(m.adjoint()), identityView(m.precision, m.cols)];
    staged([], [r, v], (r, v) => {
      const tau = scratchTau(r);
      factorPivotedQR(r, new Int32Array(r.cols), tau);
      applyReflectors(r.colRange(0, tau.length), tau, v);
    });
    return splitAt(v, toList(r.diagonal()).filter((pivot) => abs(pivot) > least).length);
  },
};

/** Parts a congruence by the size of its values. */
export function splitByValue({ values, vectors }: Congruence, least: number) {
  const positions = values.map((_, j) => j);
  const large = positions.filter((j) => Math.abs(values[j]) > least);
  const small = positions.filter((j) => Math.abs(values[j]) <= least);
  return {
    values: large.map((j) => values[j]),
    range: pickColumns(vectors, large),
    kernel: pickColumns(vectors, small),
  };
}
