/** Products of reflectors in compact WY form: H₀·H₁⋯ = I − V·T·Vᴴ (Schreiber and Van Loan, 1989). */
import {
  fill,
  multiply,
  multiplyTriangular,
  scratchCopy,
  upper,
  upperOf,
} from '@mathkern/blas/internal';
import {
  type Matrix,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { triangularFactor } from '../generated/householder.js';

export interface BlockReflector {
  /** The vectors in full, with their ones and zeros. */
  readonly v: Matrix;
  /** Upper triangular; what lies below the diagonal is not read. */
  readonly t: Matrix;
}

/** Overwrites the upper triangle of stored reflectors with the ones and zeros that it stands for. */
export function completeVectors(v: Matrix): void {
  const top = v.rowRange(0, Math.min(v.rows, v.cols));
  fill(top, 0, upperOf(top, true));
  fill(top.diagonal(), 1);
}

/** T in scratch memory, for vectors that are given in full. */
export function blockFactor(v: Matrix, tau: Vector): Matrix {
  const t = uninitializedMatrix(v.precision, v.cols, v.cols);
  withScratch(() => {
    const gram = uninitializedMatrix(v.precision, v.cols, v.cols);
    multiply(1, v.adjoint(), v, 0, gram, v.cols > 24 ? upperOf(gram) : undefined);
    triangularFactor(gram, tau, t);
  });
  return t;
}

/** The block, in scratch memory, of the reflectors whose tails lie below the diagonal of `stored`. */
export function makeBlockReflector(stored: Matrix, tau: Vector): BlockReflector {
  const v = scratchCopy(stored);
  completeVectors(v);
  return { v, t: blockFactor(v, tau) };
}

/** A scratch matrix for Vᴴ·C, laid out like C. */
export function projectionOf(c: Matrix, reflectors: number): Matrix {
  return c.isRowMajor
    ? uninitializedMatrix(c.precision, c.cols, reflectors).transpose()
    : uninitializedMatrix(c.precision, reflectors, c.cols);
}

/** C ← H·C, or Hᴴ·C. */
export function applyBlockReflector({ v, t }: BlockReflector, c: Matrix, isAdjoint = false): void {
  if (c.size === 0) return;
  withScratch(() => {
    const w = projectionOf(c, v.cols);
    multiply(1, v.adjoint(), c, 0, w);
    multiplyTriangular(isAdjoint ? upper(t).adjoint() : upper(t), w);
    multiply(-1, v, w, 1, c);
  });
}

/** C ← C·H, or C·Hᴴ. */
export function applyBlockReflectorRight(h: BlockReflector, c: Matrix, isAdjoint = false): void {
  applyBlockReflector(h, c.adjoint(), !isAdjoint);
}

/** Reflectors in a block that meets so many columns. Wider blocks cost more to form. */
export const blockWidth = (cols: number): number => (cols >= 768 ? 96 : cols >= 192 ? 48 : 24);
