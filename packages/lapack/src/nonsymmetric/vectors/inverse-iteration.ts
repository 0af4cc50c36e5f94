/** Eigenvectors of a Hessenberg matrix for given eigenvalues, by inverse iteration. */
import { addScaled, copy, fill, norm2, sumAbs1, swap, upper } from '@mathkern/blas/internal';
import {
  abs1,
  complex,
  complexOf,
  conj,
  div,
  isZero,
  type Matrix,
  neg,
  re,
  type Scalar,
  scratchMatrix,
  scratchVector,
  staged,
  sub,
  type Vector,
} from '@mathkern/core/internal';
import { matrixNorm } from '../../norms.js';
import { rescale } from '../../scaling.js';
import { solveTriangularScaled } from '../../triangular/scaled-solve.js';
import { type DiagonalRange, diagonalBlock, hessenbergBand, reversedAdjoint } from '../operands.js';
import { underflowLevel } from '../qr/problem.js';
import type { Spectrum } from '../schur/blocks.js';
import { normalizeLargest } from './normalize.js';
import type { EigenvectorSide } from './substitution.js';

export interface InverseIteration {
  /** Whether the vector holds a start. */
  readonly hasStart: boolean;
  /** The size of a rounding error of H. It replaces zero pivots. */
  readonly perturbation: number;
  /** A start whose norm is below this is not scaled up any further. */
  readonly underflow: number;
}

/** Overwrites a Hessenberg matrix with the U of its LU factorization with partial pivoting. */
function eliminateSubdiagonal(b: Matrix, perturbation: number): void {
  for (let i = 0; i < b.rows; i++) {
    const hasNext = i + 1 < b.rows;
    if (hasNext && abs1(b.get(i, i)) < abs1(b.get(i + 1, i))) swap(b.row(i, i), b.row(i + 1, i));
    if (isZero(b.get(i, i))) b.set(i, i, perturbation);
    if (!hasNext) return;
    addScaled(neg(div(b.get(i + 1, i), b.get(i, i))), b.row(i, i + 1), b.row(i + 1, i + 1));
  }
}

/**
 * One solve with U is enough if it makes the vector grow by about 1 / perturbation. More steps would
 * spoil the residual of an ill-conditioned eigenvalue, so another start is tried instead: one of n
 * orthogonal ones must succeed (Wilkinson, 1965).
 */
function iterateUntilGrowth(
  u: Matrix,
  x: Vector,
  { hasStart, perturbation, underflow }: InverseIteration,
): boolean {
  const n = x.length;
  const root = Math.sqrt(n);
  const startNorm = hasStart ? norm2(x) : 0;
  if (startNorm === 0) fill(x, perturbation);
  else rescale(x, Math.max(startNorm, underflow), perturbation * root);
  for (let trial = 1; ; trial++) {
    const scale = solveTriangularScaled(upper(u), x);
    const size = sumAbs1(x);
    if (size >= (0.1 / root) * scale) return true;
    if (trial >= n || Number.isNaN(size)) return false;
    fill(x, perturbation / (root + 1));
    x.set(0, perturbation);
    x.set(n - trial, x.real(n - trial) - perturbation * root);
  }
}

/**
 * Sets `vector` to an eigenvector of H with a largest |re| + |im| of one. For a real H and a complex
 * eigenvalue it has two columns: real and imaginary parts.
 *
 * @returns whether the iteration converged
 */
export function iterateInversely(
  h: Matrix,
  side: EigenvectorSide,
  value: Scalar,
  vector: Matrix,
  options: InverseIteration,
): boolean {
  if (h.rows === 0) return true;
  if (side === 'left')
    return iterateInversely(
      reversedAdjoint(h),
      'right',
      conj(value),
      vector.reverseRows(),
      options,
    );
  return staged([h], [vector], (hessenberg, target) => {
    const isPair = target.cols === 2;
    const precision = isPair ? complexOf(h.precision) : h.precision;
    // Stored by rows, along which the elimination runs.
    const u = scratchMatrix(precision, h.rows, h.rows).transpose();
    copy(hessenberg, isPair ? u.part(0) : u, hessenbergBand(u));
    for (let i = 0; i < u.rows; i++) u.set(i, i, sub(u.get(i, i), value));
    eliminateSubdiagonal(u, options.perturbation);

    const x = scratchVector(precision, h.rows);
    const parts = isPair ? [x.part(0), x.part(1)] : [x];
    if (options.hasStart) for (const [j, part] of parts.entries()) copy(target.column(j), part);
    const hasConverged = iterateUntilGrowth(u, x, options);
    normalizeLargest(x.asColumn());
    for (const [j, part] of parts.entries()) copy(part, target.column(j));
    return hasConverged;
  });
}

/** The selected eigenvalues of a list; for a real matrix, a conjugate pair is selected as one. */
export function selectedEigenvalues(
  values: Spectrum,
  isComplex: boolean,
  selection: ArrayLike<number>,
): DiagonalRange[] {
  const selected: DiagonalRange[] = [];
  for (let from = 0; from < values.re.length; ) {
    const isPair = !isComplex && values.im.real(from) !== 0 && from + 1 < values.re.length;
    const to = from + (isPair ? 2 : 1);
    if (selection[from] || selection[to - 1]) selected.push({ from, to });
    from = to;
  }
  return selected;
}

/** Room for eigenvectors of one side, and for the eigenvalue (from 1) of each that failed, or 0. */
export interface InverseIterationOutput {
  readonly side: EigenvectorSide;
  readonly vectors: Matrix;
  readonly failures: Int32Array;
}

/** The unreduced block of H that holds a row. */
function unreducedBlockAround(h: Matrix, row: number): DiagonalRange {
  let [from, to] = [row, row + 1];
  while (from > 0 && !isZero(h.get(from, from - 1))) from--;
  while (to < h.rows && !isZero(h.get(to, to - 1))) to++;
  return { from, to };
}

/** Moves a value along the real axis until it is `gap` away from the others, to get a vector of its own. */
function separate(value: Scalar, others: Scalar[], gap: number): Scalar {
  let moved = value;
  const isClose = (other: Scalar): boolean => abs1(sub(other, moved)) < gap;
  // Each of the others stops it at two steps at most.
  for (let steps = 2 * others.length; steps > 0 && others.some(isClose); steps--)
    moved = sub(moved, -gap);
  return moved;
}

/**
 * Finds the eigenvectors of the `selected` eigenvalues, and perturbs those that are too close.
 *
 * @param isInOrder whether each eigenvalue belongs to the unreduced block that holds its row
 * @returns how many columns did not converge
 */
export function hessenbergEigenvectors(
  matrix: Matrix,
  values: Spectrum,
  selected: DiagonalRange[],
  outputs: InverseIterationOutput[],
  { isInOrder, hasStart }: { isInOrder: boolean; hasStart: boolean },
): number {
  const { precision, rows: n } = matrix;
  const underflow = underflowLevel(precision);
  return staged([matrix], [], (h) => {
    let [column, failed] = [0, 0];
    let block = { from: 0, to: 0 };
    let perturbation = 0;
    let earlier: Scalar[] = [];
    for (const { from: row, to } of selected) {
      if (row >= block.to) {
        block = isInOrder ? unreducedBlockAround(h, row) : { from: 0, to: n };
        const own = diagonalBlock(h, block);
        const norm = matrixNorm('infinity', own, hessenbergBand(own));
        perturbation = norm === 0 ? underflow : Math.max(norm * precision.ulp, precision.tiny);
        earlier = [];
      }
      const given = complex(values.re.real(row), values.im.real(row));
      const value = separate(given, earlier, perturbation);
      earlier.push(value);
      values.re.set(row, re(value));

      const next = column + to - row;
      for (const { side, vectors, failures } of outputs) {
        const support = side === 'right' ? { from: 0, to: block.to } : { from: block.from, to: n };
        const vector = vectors.colRange(column, next);
        const hasConverged = iterateInversely(
          diagonalBlock(h, support),
          side,
          value,
          vector.rowRange(support.from, support.to),
          { hasStart, perturbation, underflow },
        );
        fill(vector.rowRange(0, support.from), 0);
        fill(vector.rowRange(support.to), 0);
        failures.fill(hasConverged ? 0 : row + 1, column, next);
        if (!hasConverged) failed += vector.cols;
      }
      column = next;
    }
    return failed;
  });
}
