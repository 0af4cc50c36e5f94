/** Reciprocal condition numbers of the eigenvalues and invariant subspaces of a Schur form. */
import { copy, dot, fill, scale, scratchCopy } from '@mathkern/blas/internal';
import {
  abs,
  hypot,
  im,
  type Matrix,
  type Precision,
  re,
  staged,
  sub,
  uninitializedVector,
  type Vector,
} from '@mathkern/core/internal';
import { estimateOneNorm } from '../estimate/one-norm.js';
import { matrixNorm } from '../norms.js';
import { rangeForProducts, rescale, scaleIntoRange } from '../scaling.js';
import type { DiagonalRange } from './operands.js';
import { blockEigenvalue, isPairAt, packedBlocks, schurBand } from './schur/blocks.js';
import { BorderedSolver } from './schur/bordered-solve.js';
import { moveSchurBlock } from './schur/reorder.js';
import { solveSchurSylvester } from './sylvester.js';
import { eigenvectorNorm } from './vectors/normalize.js';

/** |yᴴ·x| / (‖x‖·‖y‖), for the left and right eigenvectors of one eigenvalue. */
function eigenvalueCondition(y: Matrix, x: Matrix): number {
  const product = (i: number, j: number) => dot(y.column(i).conjugate(), x.column(j));
  const overlap =
    x.cols === 1
      ? abs(product(0, 0))
      : hypot(re(product(0, 0)) + re(product(1, 1)), re(product(0, 1)) - re(product(1, 0)));
  return overlap / eigenvectorNorm(x) / eigenvectorNorm(y);
}

/**
 * Estimates 1 / ‖M⁻¹‖₁. If a solution overflows, the result is 0.
 *
 * @param solve overwrites x with scale·M⁻¹·x, or scale·M⁻ᴴ·x, and gives the scale
 */
function estimateSeparation(
  precision: Precision,
  order: number,
  solve: (x: Vector, isAdjoint: boolean) => number,
): number {
  const norm = estimateOneNorm(precision, order, (x, isAdjoint) => {
    const factor = solve(x, isAdjoint);
    // Only the direction of a product with the adjoint matters.
    if (isAdjoint) return;
    if (factor === 0) fill(x, Infinity);
    else rescale(x, factor, 1);
  });
  return 1 / norm;
}

/** Runs `estimate` on a scratch copy of T in the safe range, for a result that scales with T. */
function onScaledCopy(t: Matrix, estimate: (copy: Matrix) => number): number {
  return staged([t], [], (form) => {
    const scaled = scratchCopy(form);
    const { factor, norm } = scaleIntoRange(scaled, rangeForProducts(t.precision), schurBand(t));
    return Number.isFinite(norm) ? estimate(scaled) / factor : Number.NaN;
  });
}

/**
 * The solver for T₂₂ − λ·I, where λ is the first eigenvalue of T, which is overwritten. A leading
 * pair is first triangularized by [cos, i·sin; i·sin, cos], which leaves an imaginary border.
 */
function deflatedSolver(t: Matrix): BorderedSolver {
  const value = blockEigenvalue(t, 0);
  const rest = t.block(1, 1);
  for (let i = 0; i < rest.rows; i++) rest.set(i, i, sub(rest.get(i, i), value));
  if (!isPairAt(t, 0)) return new BorderedSolver(rest, null);

  const length = hypot(im(value), t.real(1, 0));
  const row = uninitializedVector(t.precision, rest.rows);
  copy(t.row(0, 1), row);
  scale(t.real(1, 0) / length, row);
  row.set(0, -2 * im(value));
  scale(im(value) / length, rest.row(0));
  return new BorderedSolver(rest, { row, diagonal: -im(value) });
}

/** Estimates sep(λ, T₂₂) for the eigenvalue of the block at `start`: how well its vector is determined. */
function eigenvectorSeparation(t: Matrix, start: number): number {
  if (t.rows === 1) return abs(t.get(0, 0));
  return onScaledCopy(t, (form) => {
    if (!moveSchurBlock(form, null, start, 0).isComplete) return 0;
    const [rows, cols] = [t.rows - 1, isPairAt(form, 0) ? 2 : 1];
    const solver = deflatedSolver(form);
    return estimateSeparation(
      t.precision,
      rows * cols,
      (x, isAdjoint) => solver.solve(x.reshape(rows, cols), !isAdjoint).scale,
    );
  });
}

/** Sets `results` to the reciprocal condition numbers of the blocks whose eigenvectors are given. */
export function eigenvalueConditions(
  blocks: DiagonalRange[],
  left: Matrix,
  right: Matrix,
  results: Vector,
): void {
  for (const { from, to } of packedBlocks(blocks))
    fill(
      results.slice(from, to),
      eigenvalueCondition(left.colRange(from, to), right.colRange(from, to)),
    );
}

/** Sets `results` to the reciprocal condition numbers of the eigenvectors of these blocks. */
export function eigenvectorSeparations(t: Matrix, blocks: DiagonalRange[], results: Vector): void {
  for (const [k, { from, to }] of packedBlocks(blocks).entries())
    fill(results.slice(from, to), eigenvectorSeparation(t, blocks[k].from));
}

/** Overwrites X with the solution of T₁₁·X − X·T₂₂ = scale·X, or of the adjoint equation. */
function decouple(t: Matrix, x: Matrix, isAdjoint: boolean): number {
  const { a11, a22 } = t.splitDiagonal(x.rows);
  return solveSchurSylvester({ t: a11, isAdjoint }, -1, { t: a22, isAdjoint }, x).scale;
}

/** A lower bound of 1 / ‖P‖₂, for the projector P on the subspace of the first `order` eigenvalues. */
export function clusterCondition(t: Matrix, order: number): number {
  if (order === 0 || order === t.rows) return 1;
  return staged([t], [], (form) => {
    const x = scratchCopy(form.splitDiagonal(order).a12);
    const factor = decouple(form, x, false);
    return factor / hypot(factor, matrixNorm('frobenius', x));
  });
}

/** Estimates sep(T₁₁, T₂₂) for T₁₁ of this order. If one of them is empty, it gives ‖T‖₁. */
export function subspaceSeparation(t: Matrix, order: number): number {
  const rest = t.rows - order;
  if (order === 0 || rest === 0) return matrixNorm('one', t, schurBand(t));
  return onScaledCopy(t, (form) =>
    estimateSeparation(t.precision, order * rest, (x, isAdjoint) =>
      decouple(form, x.reshape(order, rest), isAdjoint),
    ),
  );
}
