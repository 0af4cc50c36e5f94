/**
 * The handles that descriptors hold. A handle stands for a grid as one rank sees it, so simulated
 * ranks have different handles for the same grid, and a routine finds its rank from its descriptor.
 */
import type { Grid } from './grid.js';

interface Registry {
  readonly grids: Map<number, Grid>;
  last: number;
}

/** The handle on a rank that is not in the grid. */
export const NO_CONTEXT = -1;

/** Shared by all copies of this package in a realm. */
function registry(): Registry {
  const realm = globalThis as { [key: symbol]: Registry | undefined };
  const key = Symbol.for('mathkern.scalapack.contexts');
  realm[key] ??= { grids: new Map(), last: 0 };
  return realm[key];
}

export function openContext(grid: Grid): number {
  const all = registry();
  all.grids.set(++all.last, grid);
  return all.last;
}

export const gridOf = (context: number): Grid | undefined => registry().grids.get(context);

export function closeContext(context: number): void {
  registry().grids.delete(context);
}
