/** The reduction to upper Hessenberg form by reflectors: H = Qᴴ·A·Q. */
import * as blas from '@mathkern/blas/internal';
import { Matrix, neg, Vector } from '@mathkern/core/internal';
import type { Range } from '../layout/axis.js';
import { Distributed } from '../layout/matrix.js';
import { colsOn, redistribute } from '../layout/redistribute.js';
import {
  applyBlock,
  type Blocking,
  type BlockReflector,
  extendFactor,
  panelCopy,
  reflectOntoFirst,
  stepsOf,
} from '../orthogonal/reflectors.js';
import { addLocalProduct } from '../pblas/product.js';
import { addTimesVector, timesVector } from './delayed.js';

/**
 * Reduces the first `tau.length` columns of A, and leaves the others as they are. The reflectors act
 * on all columns but the first, and on as many rows at the bottom. Gives their product, and Y = A·V·T.
 */
export async function reduceHessenbergPanel(
  a: Distributed,
  tau: Vector,
): Promise<BlockReflector & { y: Distributed }> {
  const { precision, grid, rowAxis } = a;
  const above = a.rows - (a.cols - 1);
  const v = Distributed.zeros(precision, grid, rowAxis.slice(above), tau.length);
  const y = Distributed.zeros(precision, grid, rowAxis, tau.length);
  const t = Matrix.zeros(precision, tau.length, tau.length);
  for (let j = 0; j < tau.length; j++) {
    const [earlierV, earlierY] = [v.colRange(0, j), y.colRange(0, j)];
    const column = await panelCopy(a.column(j));
    if (j > 0) {
      await addTimesVector(-1, earlierY, earlierV.row(j - 1).conjugate(), column);
      await applyBlock({ v: earlierV, t: t.block(0, 0, j, j) }, column.rowRange(above), true);
    }
    const [reflected, vector] = [column.rowRange(above + j), v.column(j, j)];
    const factor = await reflectOntoFirst(reflected);
    tau.set(j, factor);
    await redistribute(column, a.column(j));
    blas.copy(reflected.local, vector.local);
    vector.set(0, 0, 1);

    const overlap = await timesVector(earlierV.rowRange(j).adjoint(), vector);
    await addTimesVector(factor, a.colRange(j + 1), vector, y.column(j));
    await addTimesVector(neg(factor), earlierY, overlap, y.column(j));
    blas.copy(overlap.local.column(0), t.column(j, 0, j));
    extendFactor(t, j, factor);
  }
  return { v, t, y };
}

/**
 * Overwrites A, which is upper triangular outside `range`, with H and the reflectors, and gives their
 * n − 1 factors. Rows above a panel wait for its end (Quintana-Ortí and van de Geijn, 2006).
 */
export async function reduceToHessenberg(
  a: Distributed,
  range: Range,
  blocking: Blocking,
): Promise<Vector> {
  const tau = Vector.zeros(a.precision, Math.max(0, a.rows - 1));
  const count = Math.max(0, range.to - range.from - 1);
  for (const step of stepsOf(a.colAxis.slice(range.from), count, blocking)) {
    const [first, width] = [range.from + step.from, step.to - step.from];
    const [next, order] = [first + 1, count - step.from];
    const active = a.block(next, first, order, order + 1);
    const block = await reduceHessenbergPanel(active, tau.slice(first, first + width));
    const rest = active.colRange(width);
    addLocalProduct(
      -1,
      block.y.local,
      await colsOn(rest.colAxis, block.v.rowRange(width - 1).adjoint()),
      rest,
    );
    await applyBlock(block, a.block(next, first + width, order), true);
    await applyBlock(block, a.block(0, next, next, order).adjoint(), true);
  }
  return tau;
}
