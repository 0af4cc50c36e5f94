/** What condition estimates and refinement need of a matrix and of its factors. */
import type { Operation } from '@mathkern/blas/internal';
import type { Matrix, Vector } from '@mathkern/core/internal';
import { type Distributed, operated } from '../layout/matrix.js';
import { DistributedTriangle } from '../layout/triangle.js';
import { timesReplicated } from '../pblas/product.js';
import { symmetricTimesReplicated } from '../pblas/symmetric.js';
import { solveTriangular, triangleTimesReplicated } from '../pblas/triangular.js';
import { solveCholesky } from './cholesky.js';
import { solveLU } from './lu.js';
import { rowMagnitudes } from './margins.js';
import {
  matrixNorm,
  symmetricNorm,
  symmetricRowSums,
  triangularNorm,
  triangularRowSums,
} from './norms.js';
import { spoilIfInfinite } from './triangular.js';

/** A factored square matrix A. */
export interface Factors {
  /** The factor on whose diagonal the pivots lie. */
  readonly pivots: DistributedTriangle;
  /** B ← op(A)⁻¹·B. */
  solve(operation: Operation, b: Distributed): Promise<void>;
}

export const luFactors = (lu: Distributed, exchanges: Int32Array): Factors => ({
  pivots: new DistributedTriangle(lu, true),
  solve: (operation, b) => solveLU(operation, lu, exchanges, b),
});

export const choleskyFactors = (l: Distributed): Factors => ({
  pivots: new DistributedTriangle(l, false),
  solve: (operation, b) => solveCholesky(operation === 'T' ? l.conjugate() : l, b),
});

export const triangularFactors = (t: DistributedTriangle): Factors => ({
  pivots: t,
  async solve(operation, b) {
    await spoilIfInfinite(t, b);
    await solveTriangular(t.operated(operation), b);
  },
});

/** The matrix M of a system M·x = b. Every rank holds the vectors. */
export interface Coefficients {
  oneNorm(): Promise<number>;
  times(x: Matrix): Promise<Matrix>;
  /** |M|·weights, with |re| + |im| as the size of an element. */
  magnitudesTimes(weights: Vector): Promise<Vector>;
}

export function generalCoefficients(operation: Operation, a: Distributed): Coefficients {
  const m = operated(operation, a);
  return {
    oneNorm: () => matrixNorm('one', m),
    times: (x) => timesReplicated(m, x),
    magnitudesTimes: (weights) => rowMagnitudes('sum', 'abs1', m, undefined, weights),
  };
}

export const hermitianCoefficients = (lower: Distributed): Coefficients => ({
  oneNorm: () => symmetricNorm('one', 'hermitian', lower),
  times: (x) => symmetricTimesReplicated('hermitian', lower, x),
  magnitudesTimes: (weights) => symmetricRowSums('abs1', 'hermitian', lower, weights),
});

export const triangularCoefficients = (t: DistributedTriangle): Coefficients => ({
  oneNorm: () => triangularNorm('one', t),
  times: (x) => triangleTimesReplicated(t, x),
  magnitudesTimes: (weights) => triangularRowSums('abs1', t, weights),
});
