/** Takes the kernel of B out of a Hermitian pencil, by congruences (Lucas, 2004, chapter 3). */
import { multiply, norm2, solveTriangular, upper } from '@mathkern/blas/internal';
import type { Scalar } from '@mathkern/core/internal';
import { inPrecision, type MatrixView, ownCopy } from '../../views.js';
import { explicitQR, product, scaleColumns } from '../blocks.js';
import { type HermitianPencil, residuals } from './backward-error.js';
import { type RankDecisions, type Split, splitByValue } from './rank-revealing.js';

/** Bases that together span the space. All but `range` lie in the kernel of B. */
export interface Directions {
  readonly range: MatrixView;
  /** Where A is diagonal, with these `pivots`. */
  readonly nonsingular: MatrixView;
  readonly pivots: number[];
  /** What A only couples to the range. */
  readonly coupled: MatrixView;
  /** What A takes to zero. */
  readonly common: MatrixView;
}

/** Xᴴ·A·Y. */
export const between = (x: MatrixView, a: MatrixView, y: MatrixView): MatrixView =>
  product(x.adjoint(), product(a, y));

/** @param least what is negligible beside all of A: a block may be nothing but rounding errors */
export function splitKernel(
  routine: string,
  a: MatrixView,
  { range, kernel }: Split,
  by: RankDecisions,
  least: number,
): Directions {
  const inner = splitByValue(by.diagonalize(routine, between(kernel, a, kernel)), least);
  const neutral = explicitQR(product(kernel, inner.kernel)).q;
  const unitRange = scaleColumns(ownCopy(range), (j) => 1 / norm2(range.column(j)));
  const coupling = by.splitColumns(routine, between(unitRange, a, neutral), least);
  return {
    range,
    nonsingular: product(kernel, inner.range),
    pivots: inner.values,
    coupled: product(neutral, coupling.range),
    common: product(neutral, coupling.kernel),
  };
}

/**
 * The finite eigenvalues are those of `reduced` against B on the `free` directions. `expand` turns
 * the eigenvectors of that pencil into those of the whole.
 */
export function deflate(
  pencil: HermitianPencil,
  { range, nonsingular, pivots, coupled }: Directions,
) {
  const { a } = pencil;
  // The coupled directions are constraints, which bind as many directions in the range of B.
  const { q, r } = explicitQR(between(range, a, coupled), range.cols);
  const bound = product(range, q.colRange(0, coupled.cols));
  const free = coupled.cols > 0 ? product(range, q.colRange(coupled.cols)) : range;

  // Eliminating the nonsingular block leaves its Schur complement.
  const [basis, eliminated] = [ownCopy(free), between(nonsingular, a, free)];
  scaleColumns(eliminated.transpose(), (i) => 1 / pivots[i]);
  multiply(-1, nonsingular, eliminated, 1, basis);

  const expand = (values: Scalar[], vectors: MatrixView): MatrixView => {
    const alike = (view: MatrixView): MatrixView => inPrecision(view, vectors.precision);
    const x = product(alike(basis), vectors);
    if (coupled.cols === 0) return x;
    const multipliers = product(alike(bound).adjoint(), residuals(pencil, values, x));
    solveTriangular(upper(alike(r)), multipliers);
    multiply(1, alike(coupled), multipliers, 1, x);
    return x;
  };
  return { free, reduced: between(free, a, basis), expand };
}
