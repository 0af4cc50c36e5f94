import {
  addScaled,
  type Band,
  multiplyBandVector,
  multiplySymmetricVector,
  multiplyTriangularVector,
  multiplyVector,
  type Operation,
  operate,
  type Symmetry,
  scratchCopy,
  type Triangle,
  transposeBand,
} from '@mathkern/blas/internal';
import { type Matrix, type Vector, withScratch } from '@mathkern/core/internal';
import { addMagnitudes } from '../magnitudes.js';
import {
  addSymmetricMagnitudes,
  bandOfTriangle,
  matrixNorm,
  symmetricNorm,
  triangularNorm,
} from '../norms.js';

/** The matrix M of a system M·x = b, however it is stored: all that refinement needs of it. */
export interface Coefficients {
  /** The most elements in a row that may be nonzero. */
  readonly rowLength: number;
  oneNorm(): number;
  /** r −= M·x. */
  subtractProduct(x: Vector, r: Vector): void;
  /** totals += |M|·weights, with |re| + |im| as the size of an element. */
  addMagnitudes(weights: Vector, totals: Vector): void;
}

/** M = op(A), where A is zero outside `band`. */
export function generalCoefficients(operation: Operation, a: Matrix, band: Band): Coefficients {
  const [m, inside] = [operate(operation, a), operation === 'N' ? band : transposeBand(band)];
  const isFull = Math.min(band.below, band.above) >= a.rows;
  return {
    rowLength: Math.min(a.cols, band.below + band.above + 1),
    oneNorm: () => matrixNorm('one', m, inside),
    subtractProduct: (x, r) =>
      isFull ? multiplyVector(-1, m, x, 1, r) : multiplyBandVector(-1, m, inside, x, 1, r),
    addMagnitudes: (colWeights, rowTotals) =>
      addMagnitudes('abs1', m, inside, { colWeights, rowTotals }),
  };
}

/** The symmetric or Hermitian M whose lower band `a` holds. */
export const symmetricCoefficients = (
  symmetry: Symmetry,
  a: Matrix,
  bandwidth: number,
): Coefficients => ({
  rowLength: Math.min(a.cols, 2 * bandwidth + 1),
  oneNorm: () => symmetricNorm('one', symmetry, a, bandwidth),
  subtractProduct: (x, r) => multiplySymmetricVector(symmetry, -1, a, x, 1, r, bandwidth),
  addMagnitudes: (weights, totals) =>
    addSymmetricMagnitudes('abs1', symmetry, a, bandwidth, totals, weights),
});

export const triangularCoefficients = (t: Triangle): Coefficients => ({
  rowLength: Math.min(t.order, t.bandwidth + 1),
  oneNorm: () => triangularNorm('one', t),
  subtractProduct: (x, r) =>
    withScratch(() => {
      const product = scratchCopy(x);
      multiplyTriangularVector(t, product);
      addScaled(-1, product, r);
    }),
  addMagnitudes(colWeights, rowTotals) {
    addMagnitudes('abs1', t.matrix, bandOfTriangle(t), { colWeights, rowTotals });
    if (t.isUnit) addScaled(1, colWeights, rowTotals);
  },
});
