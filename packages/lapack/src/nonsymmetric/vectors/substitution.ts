/** Eigenvectors of a Schur form, by back substitution. */
import {
  copy,
  fill,
  multiply,
  multiplyTriangularRight,
  scratchCopy,
  upper,
} from '@mathkern/blas/internal';
import { abs1, im, type Matrix, staged, uninitializedMatrix } from '@mathkern/core/internal';
import { rangeForProducts, scaleIntoRange } from '../../scaling.js';
import { type DiagonalRange, reversedAdjoint } from '../operands.js';
import { underflowLevel } from '../qr/problem.js';
import {
  blockEigenvalue,
  packedBlocks,
  schurBand,
  schurBlocks,
  totalOrder,
} from '../schur/blocks.js';
import { GuardedUnknowns, solveShiftedSchur } from '../schur/shifted-solve.js';
import { normalizeLargest } from './normalize.js';

export type EigenvectorSide = 'left' | 'right';

/** The right eigenvector of a block. That of a pair is real in its first row and imaginary in its second. */
function substitute(t: Matrix, largest: number, { from, to }: DiagonalRange, vector: Matrix): void {
  const { precision } = t;
  const value = blockEigenvalue(t, from);
  const x = vector.rowRange(0, to);
  const [above, own] = [x.rowRange(0, from), x.rowRange(from)];
  fill(vector, 0);
  own.set(0, 0, 1);
  if (own.rows === 2) {
    const [b, c] = [t.real(from, from + 1), t.real(from + 1, from)];
    const isUpperLarger = Math.abs(b) >= Math.abs(c);
    own.set(0, 0, isUpperLarger ? 1 : -im(value) / c);
    own.set(1, 1, isUpperLarger ? im(value) / b : 1);
  }
  multiply(-1, t.block(0, from, from, own.rows), own, 0, above);
  const leastPivot = Math.max(precision.ulp * abs1(value), underflowLevel(precision));
  const unknowns = new GuardedUnknowns(x, largest, t.rows, leastPivot);
  solveShiftedSchur(t.block(0, 0, from, from), value, above, unknowns);
  normalizeLargest(x);
}

/** The right eigenvectors of these blocks, in scratch memory. */
function rightVectors(form: Matrix, blocks: DiagonalRange[]): Matrix {
  const t = scratchCopy(form);
  const { norm, factor } = scaleIntoRange(t, rangeForProducts(t.precision), schurBand(t));
  const x = uninitializedMatrix(t.precision, t.rows, totalOrder(blocks));
  for (const [k, { from, to }] of packedBlocks(blocks).entries()) {
    if (Number.isFinite(norm)) substitute(t, norm * factor, blocks[k], x.colRange(from, to));
    else fill(x.colRange(from, to), Number.NaN);
  }
  return x;
}

/**
 * Left eigenvectors are right ones of the reversed adjoint, with rows and columns in reverse order.
 * That exchanges the parts of a pair, which gives the conjugate eigenvalue that it needs.
 */
function vectorsOf(t: Matrix, side: EigenvectorSide, blocks: DiagonalRange[]): Matrix {
  if (side === 'right') return rightVectors(t, blocks);
  const mirrored = blocks.map(({ from, to }) => ({ from: t.rows - to, to: t.rows - from }));
  return rightVectors(reversedAdjoint(t), mirrored.reverse()).reverse();
}

/**
 * Sets v to the eigenvectors of some blocks of T, with a largest |re| + |im| of one. A pair takes two
 * columns: the real and imaginary parts of the vector whose eigenvalue is above the real axis.
 */
export function schurEigenvectors(
  t: Matrix,
  side: EigenvectorSide,
  blocks: DiagonalRange[],
  v: Matrix,
): void {
  staged([t], [v], (form, vectors) => copy(vectorsOf(form, side, blocks), vectors));
}

/**
 * Overwrites Q with all eigenvectors of Q·T·Qᴴ, normalized likewise. Those of T make a triangular
 * matrix, so that one triangular product transforms them all.
 */
export function backTransformedEigenvectors(t: Matrix, side: EigenvectorSide, q: Matrix): void {
  staged([t], [q], (form, vectors) => {
    const blocks = schurBlocks(form);
    const x = vectorsOf(form, side, blocks);
    if (side === 'right') multiplyTriangularRight(upper(x), vectors);
    else multiplyTriangularRight(upper(x.reverse()), vectors.reverseCols());
    for (const { from, to } of blocks) normalizeLargest(vectors.colRange(from, to));
  });
}
