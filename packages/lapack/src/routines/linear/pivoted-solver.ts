import {
  type Checker,
  checker,
  type FloatArray,
  type Matrix,
  type Precision,
  type Uplo,
} from '@mathkern/core/internal';
import type { Info } from '../results.js';
import { fullTriangle, type TriangleOperand } from './operands.js';

/** The signature and the checks of the solvers and simple drivers for a full indefinite matrix. */
export function pivotedSolver<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  solve: (check: Checker, a: TriangleOperand, pivots: Int32Array, b: Matrix) => Info,
) {
  const check = checker(precision, name);
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = fullTriangle(check, 'a', a, half, n, lda);
    const pivots = check.integers('ipiv', ipiv, n);
    return solve(check, matrix, pivots, check.matrix('b', b, n, nrhs, ldb));
  };
}
