/** Eigenvalues, eigenvectors and condition numbers of a general pencil. */
import { type Matrix, uninitializedMatrix, type Vector } from '@mathkern/core/internal';
import type { BalanceSteps } from '../nonsymmetric/balance.js';
import { schurBlocks } from '../nonsymmetric/schur/blocks.js';
import { matrixNorm } from '../norms.js';
import { balancePencil, undoPencilBalance } from './balance.js';
import { writeConditions } from './condition.js';
import { normalizePencilEigenvectors, schurPencilEigenvectors } from './eigenvectors.js';
import { type EigenvalueRatio, type MatrixPair, multiplyInPlace, stagedPencil } from './pencil.js';
import { PencilScaling, permutePencil, reduceToSchurPencil } from './schur-driver.js';

export interface GeneralizedEigenRequest {
  /** n×n, for the eigenvectors. In a real pencil, a pair's columns are a real and an imaginary part. */
  left?: Matrix | null;
  right?: Matrix | null;
  /** How to balance, and real vectors for its record. By default the pencil is only permuted. */
  balance?: { steps: BalanceSteps; rows: Vector; columns: Vector };
  /** Real vectors for reciprocal condition numbers, which are those of the balanced pencil. */
  valueConditions?: Vector | null;
  vectorConditions?: Vector | null;
}

export interface GeneralizedEigen {
  /** NaN for those that have not converged. */
  eigenvalues: EigenvalueRatio[];
  /** 0, or the number of leading eigenvalues that have not converged; then nothing else is computed. */
  unconverged: number;
  /** The rows and columns that balancing did not isolate, and the 1-norms after it. */
  from: number;
  to: number;
  aNorm: number;
  bNorm: number;
}

/** Overwrites (A, B), with its balanced Schur form if more than eigenvalues is asked for. */
export function generalizedEigen(
  given: MatrixPair,
  request: GeneralizedEigenRequest = {},
): GeneralizedEigen {
  const { valueConditions = null, vectorConditions = null } = request;
  const n = given.a.rows;
  return stagedPencil({ ...given, q: request.left ?? null, z: request.right ?? null }, (pair) => {
    const { a, b, q: left, z: right } = pair;
    const asked = request.balance;
    const balance = asked
      ? balancePencil(pair, asked.steps, asked.rows, asked.columns)
      : permutePencil(pair);
    const [aNorm, bNorm] = [matrixNorm('one', a), matrixNorm('one', b)];
    const scaling = new PencilScaling(pair);
    const wantsForm = Boolean(left || right || valueConditions || vectorConditions);
    const unconverged = scaling.isFinite ? reduceToSchurPencil(pair, balance, wantsForm) : n;
    const eigenvalues = scaling.eigenvalues(unconverged);
    const blocks = unconverged === 0 ? schurBlocks(a) : [];

    const solve = (side: 'left' | 'right', vectors: Matrix | null): Matrix | null => {
      if (unconverged > 0 || !(vectors || valueConditions)) return null;
      const triangular = uninitializedMatrix(a.precision, n, n);
      schurPencilEigenvectors(pair, side, blocks, triangular);
      normalizePencilEigenvectors(triangular, blocks);
      if (vectors) {
        multiplyInPlace(vectors, triangular);
        undoPencilBalance(balance, side, vectors);
        normalizePencilEigenvectors(vectors, blocks);
      }
      return triangular;
    };
    const [y, x] = [solve('left', left), solve('right', right)];
    scaling.undo();
    writeConditions(pair, blocks, y, x, valueConditions, vectorConditions);
    return { eigenvalues, unconverged, from: balance.from, to: balance.to, aNorm, bNorm };
  });
}
