/** Brings a Hermitian problem with a positive definite B = L·Lᴴ to standard form. */
import {
  addScaled,
  addSymmetricRank2K,
  addSymmetricRankTwo,
  alignedHalf,
  lower,
  multiplySymmetric,
  multiplyTriangular,
  multiplyTriangularRight,
  multiplyTriangularVector,
  scale,
  solveTriangular,
  solveTriangularRight,
  solveTriangularVector,
} from '@mathkern/blas/internal';
import { type Matrix, uninitializedMatrix, withScratch } from '@mathkern/core/internal';

/** 1 is A·x = λ·B·x, 2 is A·B·x = λ·x, and 3 is B·A·x = λ·x. */
export type DefiniteProblem = 1 | 2 | 3;

const LEAF_ORDER = 32;

function divideByColumns(a: Matrix, l: Matrix): void {
  for (let j = 0; j < a.rows; j++) {
    const pivot = l.real(j, j);
    const diagonal = a.real(j, j) / pivot / pivot;
    const [column, factor] = [a.column(j, j + 1), l.column(j, j + 1)];
    a.set(j, j, diagonal);
    scale(1 / pivot, column);
    addScaled(-diagonal / 2, factor, column);
    addSymmetricRankTwo('hermitian', -1, column, factor, a.block(j + 1, j + 1));
    addScaled(-diagonal / 2, factor, column);
    solveTriangularVector(lower(l.block(j + 1, j + 1)), column);
  }
}

function multiplyByRows(a: Matrix, l: Matrix): void {
  for (let i = 0; i < a.rows; i++) {
    const [pivot, diagonal] = [l.real(i, i), a.real(i, i)];
    const [row, factor] = [a.row(i, 0, i).conjugate(), l.row(i, 0, i).conjugate()];
    multiplyTriangularVector(lower(l.block(0, 0, i, i)).adjoint(), row);
    addScaled(diagonal / 2, factor, row);
    addSymmetricRankTwo('hermitian', 1, row, factor, a.block(0, 0, i, i));
    addScaled(diagonal / 2, factor, row);
    scale(pivot, row);
    a.set(i, i, diagonal * pivot * pivot);
  }
}

/** `reduceDefinite` by one row and column at a time. */
export function reduceDefiniteUnblocked(problem: DefiniteProblem, a: Matrix, l: Matrix): void {
  if (problem === 1) divideByColumns(a, l);
  else multiplyByRows(a, l);
}

/**
 * Overwrites the lower triangle of A with that of L⁻¹·A·L⁻ᴴ for problem 1, or else of Lᴴ·A·L.
 * Adding half of a product before the update of a diagonal block, and half after, keeps that update
 * Hermitian.
 */
export function reduceDefinite(problem: DefiniteProblem, a: Matrix, l: Matrix): void {
  if (a.rows <= LEAF_ORDER) {
    reduceDefiniteUnblocked(problem, a, l);
    return;
  }
  const half = alignedHalf(a.rows);
  const { a11, a21, a22 } = a.splitDiagonal(half);
  const { a11: l11, a21: l21, a22: l22 } = l.splitDiagonal(half);
  reduceDefinite(problem, a11, l11);
  withScratch(() => {
    const product = uninitializedMatrix(a.precision, a21.rows, a21.cols);
    if (problem === 1) {
      solveTriangularRight(lower(l11).adjoint(), a21);
      multiplySymmetric('hermitian', -0.5, a11, l21.adjoint(), 0, product.adjoint());
      addScaled(1, product, a21);
      addSymmetricRank2K('hermitian', -1, a21, l21, 1, a22);
      addScaled(1, product, a21);
      solveTriangular(lower(l22), a21);
    } else {
      multiplyTriangularRight(lower(l11), a21);
      multiplySymmetric('hermitian', 0.5, a22, l21, 0, product);
      addScaled(1, product, a21);
      addSymmetricRank2K('hermitian', 1, a21.adjoint(), l21.adjoint(), 1, a11);
      addScaled(1, product, a21);
      multiplyTriangular(lower(l22).adjoint(), a21);
    }
  });
  reduceDefinite(problem, a22, l22);
}

/** Turns eigenvectors of the standard form into those of the problem. */
export function restoreDefiniteVectors(problem: DefiniteProblem, l: Matrix, z: Matrix): void {
  if (problem === 3) multiplyTriangular(lower(l), z);
  else solveTriangular(lower(l).adjoint(), z);
}
