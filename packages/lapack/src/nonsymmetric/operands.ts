/** What the steps of the nonsymmetric eigenproblem share about their operands. */
import type { Band } from '@mathkern/blas/internal';
import { type Matrix, staged } from '@mathkern/core/internal';
import { withPlainColumns } from '../householder/product.js';

/** The rows and columns [from, to). */
export interface DiagonalRange {
  readonly from: number;
  readonly to: number;
}

export const wholeRange = ({ rows }: Matrix): DiagonalRange => ({ from: 0, to: rows });

export const diagonalBlock = (a: Matrix, { from, to }: DiagonalRange): Matrix =>
  a.block(from, from, to - from, to - from);

export const hessenbergBand = ({ cols }: Matrix): Band => ({ below: 1, above: cols });

/** The zeros of a Hessenberg matrix. */
export const belowSubdiagonal = ({ rows }: Matrix): Band => ({ below: rows, above: -2 });

/** The adjoint of a Hessenberg or Schur form is one again, with rows and columns in reverse order. */
export const reversedAdjoint = (t: Matrix): Matrix => t.adjoint().reverse();

/**
 * Runs a similarity of A that is accumulated in Z, on views that the kernels take. A missing Z
 * becomes one without rows.
 */
export function withSimilarityOperands<R>(
  a: Matrix,
  z: Matrix | null,
  body: (a: Matrix, z: Matrix) => R,
): R {
  return staged([], [a, z], (stagedA, stagedZ) => {
    let result!: R;
    withPlainColumns(stagedA, (plainA) =>
      withPlainColumns(stagedZ ?? plainA.rowRange(0, 0), (plainZ) => {
        result = body(plainA, plainZ);
      }),
    );
    return result;
  });
}
