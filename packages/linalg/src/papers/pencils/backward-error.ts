/** How far eigenpairs of A·x = λ·B·x are from exact. */
import { multiply } from '@mathkern/blas/internal';
import { abs, type Scalar } from '@mathkern/core/internal';
import { matrixNorm, maxAbs } from '@mathkern/lapack/internal';
import { readHermitian } from '../../operands.js';
import { inPrecision, type MatrixView } from '../../views.js';
import { precisionOfAll, product, scaleColumns } from '../blocks.js';
import { wholeHermitian } from '../checks.js';

/** Both in full, and in one precision. */
export interface HermitianPencil {
  readonly a: MatrixView;
  readonly b: MatrixView;
}

/** @param others views whose precision the pencil must hold too */
export function readPencil(
  routine: string,
  a: unknown,
  b: unknown,
  ...others: MatrixView[]
): HermitianPencil {
  const left = readHermitian(routine, 'a', a);
  const right = readHermitian(routine, 'b', b, left.rows);
  const precision = precisionOfAll(left, right, ...others);
  return { a: wholeHermitian(left, precision), b: wholeHermitian(right, precision) };
}

/** B·X·Λ − A·X. */
export function residuals({ a, b }: HermitianPencil, values: Scalar[], x: MatrixView): MatrixView {
  const r = scaleColumns(product(inPrecision(b, x.precision), x), (j) => values[j]);
  multiply(-1, inPrecision(a, x.precision), x, 1, r);
  return r;
}

/** ‖λ·B·x − A·x‖ / ((|λ|·‖B‖ + ‖A‖)·‖x‖) for each pair, in the ∞-norm. */
export function backwardErrors(pencil: HermitianPencil, values: Scalar[], x: MatrixView): number[] {
  const r = residuals(pencil, values, x);
  const [normA, normB] = [matrixNorm('infinity', pencil.a), matrixNorm('infinity', pencil.b)];
  return values.map((value, j) => {
    const size = maxAbs(r.column(j)) / maxAbs(x.column(j));
    return size === 0 ? 0 : size / (abs(value) * normB + normA);
  });
}
