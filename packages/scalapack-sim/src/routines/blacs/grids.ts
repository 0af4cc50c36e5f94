/** Making and inspecting process grids. None of this communicates. */
import { ArgumentError, Checker, D, INT32, type Option } from '@mathkern/core/internal';
import { closeContext, gridOf, NO_CONTEXT } from '../../grid/contexts.js';
import { Grid } from '../../grid/grid.js';
import { ownCopy } from '../../grid/packing.js';
import { endpointOf, type World } from '../../grid/world.js';
import { openGrid } from './arguments.js';

/**
 * Arranges the first nprow·npcol ranks in a grid, by rows (`'R'`) or by columns (`'C'`).
 *
 * @returns this rank's handle of the grid, or −1 if it is not in it
 */
export function blacs_gridinit(
  world: World,
  order: Option<'R' | 'C'>,
  nprow: number,
  npcol: number,
): number {
  const check = new Checker('blacs_gridinit', D);
  const endpoint = endpointOf(check, world);
  const byRows = check.option('order', order, 'RC') === 'R';
  check.integer('nprow', nprow, 1, world.size);
  check.integer('npcol', npcol, 1, Math.floor(world.size / nprow));
  const { rank } = world;
  if (rank >= nprow * npcol) return NO_CONTEXT;
  const [row, col] = byRows
    ? [Math.floor(rank / npcol), rank % npcol]
    : [rank % nprow, Math.floor(rank / nprow)];
  return new Grid(endpoint, nprow, npcol, row, col, (i, j) =>
    byRows ? i * npcol + j : i + j * nprow,
  ).context;
}

/** Like `blacs_gridinit`, with the rank of each place in the column-major matrix `usermap`. */
export function blacs_gridmap(
  world: World,
  usermap: Int32Array,
  ldumap: number,
  nprow: number,
  npcol: number,
): number {
  const check = new Checker('blacs_gridmap', INT32);
  const endpoint = endpointOf(check, world);
  check.integer('nprow', nprow, 1, world.size);
  check.integer('npcol', npcol, 1, Math.floor(world.size / nprow));
  const ranks = ownCopy(check.matrix('usermap', usermap, nprow, npcol, ldumap, 'ldumap'))
    .data as Int32Array;
  check.entries('usermap', ranks, 0, world.size - 1);
  if (new Set(ranks).size < ranks.length)
    throw new ArgumentError(check.routine, 'usermap', 'must not name a rank twice');
  const at = ranks.indexOf(world.rank);
  if (at < 0) return NO_CONTEXT;
  return new Grid(
    endpoint,
    nprow,
    npcol,
    at % nprow,
    Math.floor(at / nprow),
    (i, j) => ranks[i + j * nprow],
  ).context;
}

export interface GridInfo {
  nprow: number;
  npcol: number;
  myrow: number;
  mycol: number;
}

/** The shape of a grid and this rank's place in it; all −1 on a rank that is not in it. */
export function blacs_gridinfo(ictxt: number): GridInfo {
  const { rows = -1, cols = -1, row = -1, col = -1 } = gridOf(ictxt) ?? {};
  return { nprow: rows, npcol: cols, myrow: row, mycol: col };
}

/** The rank at a place of a grid. */
export function blacs_pnum(ictxt: number, prow: number, pcol: number): number {
  const check = new Checker('blacs_pnum', D);
  const grid = openGrid(check, ictxt);
  check.integer('prow', prow, 0, grid.rows - 1);
  check.integer('pcol', pcol, 0, grid.cols - 1);
  return grid.rankAt(prow, pcol);
}

/** The place of a rank in a grid; both −1 if it has none. */
export function blacs_pcoord(ictxt: number, pnum: number): { prow: number; pcol: number } {
  const check = new Checker('blacs_pcoord', D);
  const grid = openGrid(check, ictxt);
  check.size('pnum', pnum);
  for (let prow = 0; prow < grid.rows; prow++) {
    for (let pcol = 0; pcol < grid.cols; pcol++)
      if (grid.rankAt(prow, pcol) === pnum) return { prow, pcol };
  }
  return { prow: -1, pcol: -1 };
}

/** Frees a handle. The end of a job frees those that remain. */
export function blacs_gridexit(ictxt: number): void {
  closeContext(openGrid(new Checker('blacs_gridexit', D), ictxt).context);
}
