/** Matrix norms, on every rank. A NaN element makes each of them NaN. */
import {
  addScaled,
  type Band,
  fill,
  norm2,
  type Symmetry,
  transposeBand,
} from '@mathkern/blas/internal';
import { hypot, type Vector } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack/internal';
import type { Distributed } from '../layout/matrix.js';
import { piecesOf } from '../layout/pieces.js';
import { replicateDiagonal } from '../layout/redistribute.js';
import { type DistributedTriangle, STRICTLY_LOWER, STRICTLY_UPPER } from '../layout/triangle.js';
import { rowMagnitudes } from './margins.js';

/** A norm of the matrix that equals `a` inside `band`, and is zero outside. */
export async function matrixNorm(
  kind: lapack.NormKind,
  a: Distributed,
  band?: Band,
): Promise<number> {
  if (kind === 'one') return matrixNorm('infinity', a.transpose(), band && transposeBand(band));
  if (kind === 'infinity') return lapack.maxAbs(await rowMagnitudes('sum', 'modulus', a, band));
  const join = kind === 'max' ? Math.max : hypot;
  let mine = 0;
  for (const piece of piecesOf(a, band))
    mine = join(mine, lapack.matrixNorm(kind, piece.block, piece.band));
  return a.holders.reduce(mine, join);
}

/** |T|·weights, by default the sums of the rows. */
export async function triangularRowSums(
  measure: lapack.Measure,
  { matrix, band, isUnit }: DistributedTriangle,
  weights: Vector | null = null,
): Promise<Vector> {
  const sums = await rowMagnitudes('sum', measure, matrix, band, weights);
  for (let i = 0; isUnit && i < Math.min(matrix.rows, matrix.cols); i++) {
    sums.set(i, sums.real(i) + (weights?.real(i) ?? 1));
  }
  return sums;
}

/** A norm of a triangular or trapezoidal matrix. */
export async function triangularNorm(
  kind: lapack.NormKind,
  t: DistributedTriangle,
): Promise<number> {
  if (kind === 'one') return triangularNorm('infinity', t.transpose());
  if (kind === 'infinity') return lapack.maxAbs(await triangularRowSums('modulus', t));
  const ones = t.isUnit ? Math.min(t.matrix.rows, t.matrix.cols) : 0;
  const rest = await matrixNorm(kind, t.matrix, t.band);
  return kind === 'max' ? Math.max(Math.min(ones, 1), rest) : hypot(Math.sqrt(ones), rest);
}

/** The imaginary part of a Hermitian diagonal counts as zero. */
async function diagonalOf(symmetry: Symmetry, a: Distributed): Promise<Vector> {
  const diagonal = await replicateDiagonal(a);
  if (symmetry === 'hermitian' && a.precision.isComplex) fill(diagonal.part(1), 0);
  return diagonal;
}

/** |A|·weights, where the lower triangle of `a` holds a symmetric or Hermitian A. */
export async function symmetricRowSums(
  measure: lapack.Measure,
  symmetry: Symmetry,
  a: Distributed,
  weights: Vector | null = null,
): Promise<Vector> {
  const sums = lapack.magnitudesOf(measure, await diagonalOf(symmetry, a));
  lapack.scaleMargins(sums.asColumn(), weights, null);
  addScaled(1, await rowMagnitudes('sum', measure, a, STRICTLY_LOWER, weights), sums);
  addScaled(1, await rowMagnitudes('sum', measure, a.transpose(), STRICTLY_UPPER, weights), sums);
  return sums;
}

/** A norm of the symmetric or Hermitian matrix that the lower triangle of `a` holds. */
export async function symmetricNorm(
  kind: lapack.NormKind,
  symmetry: Symmetry,
  a: Distributed,
): Promise<number> {
  if (kind === 'one' || kind === 'infinity')
    return lapack.maxAbs(await symmetricRowSums('modulus', symmetry, a));
  const [diagonal, beside] = [
    await diagonalOf(symmetry, a),
    await matrixNorm(kind, a, STRICTLY_LOWER),
  ];
  return kind === 'max'
    ? Math.max(lapack.maxAbs(diagonal), beside)
    : hypot(norm2(diagonal), Math.SQRT2 * beside);
}
