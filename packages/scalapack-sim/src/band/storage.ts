/** Band storage, in which a rank holds whole columns, and so some rows of its neighbours. */
import type { Band } from '@mathkern/blas/internal';
import type { Matrix } from '@mathkern/core/internal';
import { type Chain, fullBlock } from './chain.js';
import type { Coupling } from './unpivoted.js';

/** This rank's columns, in their rows from `top` on, counted from the rank's first row. */
export const rowsFrom = (storage: Matrix, diagonalRow: number, top: number, rows: number): Matrix =>
  storage.asBand(diagonalRow + top, rows);

/** Fetches what the previous rank holds of this rank's rows. */
export async function couplingOf(
  chain: Chain,
  storage: Matrix,
  diagonalRow: number,
  band: Band,
): Promise<Coupling> {
  const { size, previousSize, nextSize } = chain;
  const { below, above } = band;
  const [height, width] = [Math.min(below, nextSize), Math.min(below, size)];
  chain.send(
    1,
    fullBlock(
      rowsFrom(storage, diagonalRow, 0, size + height),
      band,
      size,
      size - width,
      height,
      width,
    ),
  );
  const reach = Math.min(above, previousSize);
  const overhang = rowsFrom(storage, diagonalRow, -reach, reach);
  return {
    below: await chain.receive(-1, width, Math.min(below, previousSize)),
    above: fullBlock(
      overhang,
      { below: below + reach, above: above - reach },
      0,
      0,
      reach,
      Math.min(above, size),
    ).transpose(),
  };
}
