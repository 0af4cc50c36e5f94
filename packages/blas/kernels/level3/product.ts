import { demand, inout, input, kernel, partition, select } from '@mathkern/kernelgen';
import { bandFrom, triangleShare } from '@mathkern/kernelgen/patterns';
import { blockedProduct } from './blocked-product.js';
import { tilingOf } from './tiling.js';

/**
 * C ← α·A·B + β·C inside a band of C. The tasks form a grid with `rowParts` rows, or take equal
 * shares of a triangle. Each packs its own operands, so none waits for another.
 */
export const product = kernel(
  {
    params: {
      rowParts: 'integer',
      alpha: 'scalar',
      a: input.matrix(),
      b: input.matrix(),
      beta: 'scalar',
      c: inout.matrix(),
      below: 'integer',
      above: 'integer',
    },
    parallel: true,
    plainBelow: false,
  },
  ({ rowParts, alpha, a, b, beta, c, below, above }, context) => {
    const { task, tasks } = context;
    demand(a.rows.eq(c.rows), b.cols.eq(c.cols), a.cols.eq(b.rows), a.cols.gt(0), rowParts.gt(0));
    demand(tasks.rem(rowParts).eq(0));
    const tiling = tilingOf(context);
    const [colPart, colParts] = [task.div(rowParts), tasks.div(rowParts)];
    const [top, bottom] = partition(c.rows, tiling.rows, task.rem(rowParts), rowParts);
    const isUpper = below.le(0);
    const isTriangle = isUpper.or(above.le(0)).and(c.rows.eq(c.cols));
    const even = partition(c.cols, tiling.cols, colPart, colParts);
    const [left, right] = triangleShare(c.cols, isUpper, colPart, colParts, tiling.cols).map(
      (edge, i) => select(isTriangle, edge, even[i]),
    );
    const [rows, cols] = [bottom.sub(top), right.sub(left)];
    blockedProduct(context)({
      alpha,
      a: a.block(top, 0, rows, a.cols),
      b: b.block(0, left, b.rows, cols),
      beta,
      c: c.block(top, left, rows, cols),
      band: bandFrom({ below, above }, top, left),
    });
  },
);
