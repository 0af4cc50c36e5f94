/** Reciprocal condition numbers in a generalized Schur form (Kågström and Poromaa, 1996). */
import { fill, multiply } from '@mathkern/blas/internal';
import {
  abs,
  hypot,
  im,
  type Matrix,
  re,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import type { DiagonalRange } from '../nonsymmetric/operands.js';
import { blockOrderAt, packedBlocks } from '../nonsymmetric/schur/blocks.js';
import { matrixNorm } from '../norms.js';
import { copySchurForm, type EigenvalueRatio, type MatrixPair, subpencil } from './pencil.js';
import { pencilEigenvalueAt } from './standard-form.js';
import { PencilMover } from './swap.js';
import { boundSeparation, decouple, estimateSeparation, scratchSides } from './sylvester.js';

const frobenius = (matrix: Matrix): number => matrixNorm('frobenius', matrix);

/** 1/√(1 + ‖X‖²) for X = R and X = L, which decouple the leading k eigenvalues from the others. */
export function reciprocalProjectorNorms(pair: MatrixPair, k: number): [number, number] {
  if (k === 0 || k === pair.a.rows) return [1, 1];
  return withScratch(() => {
    const { c, f, scale } = decouple(pair, k);
    return [scale / hypot(scale, frobenius(c)), scale / hypot(scale, frobenius(f))];
  });
}

const frobeniusSeparation = (first: MatrixPair, second: MatrixPair): number =>
  withScratch(
    () => boundSeparation('look-ahead', first, second, scratchSides(first, second)).separation,
  );

/** Estimates Difu and Difl, the separations of the leading k eigenvalues from the others. */
export function subspaceSeparations(
  pair: MatrixPair,
  k: number,
  norm: 'frobenius' | 'one',
): [number, number] {
  if (k === 0 || k === pair.a.rows) {
    const size = hypot(frobenius(pair.a), frobenius(pair.b));
    return [size, size];
  }
  const separation = norm === 'one' ? estimateSeparation : frobeniusSeparation;
  const [leading, trailing] = [subpencil(pair, 0, k), subpencil(pair, k)];
  return [separation(leading, trailing), separation(trailing, leading)];
}

/**
 * √(|yᴴ·A·x|² + |yᴴ·B·x|²) / (‖x‖·‖y‖), or −1 if that is 0, as for the 0/0 of a singular pencil.
 * The left and right vectors have one column, or two for real and imaginary parts.
 */
function eigenvalueCondition({ a, b }: MatrixPair, y: Matrix, x: Matrix): number {
  return withScratch(() => {
    const image = uninitializedMatrix(x.precision, x.rows, x.cols);
    const form = uninitializedMatrix(x.precision, x.cols, x.cols);
    const modulusOfForm = (matrix: Matrix): number => {
      multiply(1, matrix, x, 0, image);
      multiply(1, y.adjoint(), image, 0, form);
      if (x.cols === 1) return abs(form.get(0, 0));
      return hypot(form.real(0, 0) + form.real(1, 1), form.real(0, 1) - form.real(1, 0));
    };
    const size = hypot(modulusOfForm(a), modulusOfForm(b));
    return size === 0 ? -1 : size / frobenius(x) / frobenius(y);
  });
}

/** The least singular value of [α −conj(α); β −β], which separates an eigenvalue from its conjugate. */
function separationFromConjugate({ alpha, beta }: EigenvalueRatio): number {
  const length = hypot(abs(alpha), re(beta));
  if (length === 0) return 0;
  // For columns of length 1, σ₁² + σ₂² = 2 and σ₁·σ₂ is the determinant.
  const determinant = 2 * Math.abs((re(beta) / length) * (im(alpha) / length));
  return (length * determinant) / Math.sqrt(1 + Math.sqrt(Math.max(0, 1 - determinant ** 2)));
}

/** Estimates Difl between a block and all others; 0 if it cannot be moved to the front. */
function eigenvectorSeparation(pair: MatrixPair, { from, to }: DiagonalRange): number {
  const size = to - from;
  const own = pencilEigenvalueAt(pair, from);
  if (pair.a.rows === 1) return hypot(abs(own.alpha), abs(own.beta));
  const inner = size === 2 ? separationFromConjugate(own) : Infinity;
  if (size === pair.a.rows) return inner;
  return withScratch(() => {
    const moved = { ...copySchurForm(pair), q: null, z: null };
    if (!new PencilMover(moved).moveUp(from, 0).isComplete) return 0;
    const k = blockOrderAt(moved.a, 0);
    return Math.min(inner, frobeniusSeparation(subpencil(moved, k), subpencil(moved, 0, k)));
  });
}

/**
 * Writes the reciprocal condition numbers of the eigenvalues and of the eigenvectors of `blocks`,
 * twice for a pair. The former need the left and right vectors of these blocks, side by side.
 */
export function writeConditions(
  pair: MatrixPair,
  blocks: DiagonalRange[],
  left: Matrix | null,
  right: Matrix | null,
  ofValues: Vector | null,
  ofVectors: Vector | null,
): void {
  for (const [k, { from, to }] of packedBlocks(blocks).entries()) {
    if (ofValues && left && right) {
      const [y, x] = [left.colRange(from, to), right.colRange(from, to)];
      fill(ofValues.slice(from, to), eigenvalueCondition(pair, y, x));
    }
    if (ofVectors) fill(ofVectors.slice(from, to), eigenvectorSeparation(pair, blocks[k]));
  }
}
