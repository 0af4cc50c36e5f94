/** Layouts in one dimension over all ranks, in which vectors are computed before they go to their place. */
import { Matrix, type Precision } from '@mathkern/core/internal';
import type { Grid } from '../grid/grid.js';
import { Axis } from '../layout/axis.js';
import { Distributed, wholeAxis } from '../layout/matrix.js';
import { redistribute } from '../layout/redistribute.js';
import { fillDiagonal } from '../pblas/elementwise.js';

/** Equal shares of consecutive indices. */
export const sharedAxis = ({ all }: Grid, length: number): Axis =>
  new Axis(all, length, Math.max(1, Math.ceil(length / all.size)));

/** The identity with whole rows on each rank, so that rotations of its columns need no communication. */
export function identityByRows(precision: Precision, grid: Grid, order: number): Distributed {
  const identity = Distributed.zeros(precision, grid, sharedAxis(grid, order), order);
  fillDiagonal(identity, 1);
  return identity;
}

/** `count` columns that one member of the grid holds in `local`. The others' `local` is not read. */
export function heldBy(grid: Grid, member: number, count: number, local: Matrix): Distributed {
  const columns = new Axis(grid.all, count, Math.max(1, count), member);
  const mine = member === grid.all.me ? local : Matrix.zeros(local.precision, local.rows, 0);
  return new Distributed(grid, wholeAxis(grid, local.rows), columns, mine);
}

/** Column j goes to column `places[j]` of Z. Neighbours that stay neighbours travel together. */
export async function scatterColumns(
  source: Distributed,
  places: Int32Array,
  z: Distributed,
): Promise<void> {
  for (let first = 0, end = 1; end <= source.cols; end++) {
    if (end < source.cols && places[end] === places[end - 1] + 1) continue;
    await redistribute(source.colRange(first, end), z.colRange(places[first], places[end - 1] + 1));
    first = end;
  }
}
