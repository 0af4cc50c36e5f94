import type { Context } from '@mathkern/kernelgen';

/** The shape of the register tile, and of the blocks that stay in cache. Sizes count elements. */
export interface Tiling {
  /** Vectors in a column of the tile. */
  readonly vectors: number;
  readonly rows: number;
  readonly cols: number;
  /** A sliver of B, depth × cols, stays in the first-level cache. */
  readonly depth: number;
  /** A block of A, blockRows × depth, stays in the second. */
  readonly blockRows: number;
  /** A packed panel of B, depth × panelCols, fits in the scratch memory. */
  readonly panelCols: number;
}

/** Vectors and real columns of the tile, depth, and bytes of a block of A. */
function shapeOn({ target, field }: Context): [number, number, number, number] {
  const depth = field.real === 'f32' && !field.isComplex ? 512 : 256;
  if (target.name === 'avx512') return [3, 8, depth, 480 * 1024];
  if (target.name === 'neon') return [3, 8, 256, 360 * 1024];
  if (target.name === 'avx2') return [3, 4, 256, 216 * 1024];
  // V8 loads all operands of a step before it multiplies, so these too must fit in 14 registers.
  // A 3×3 tile spills, and runs at half the speed.
  return [2, 4, 256, 240 * 1024];
}

const PANEL_BYTES = 3 * 2 ** 20;

export function tilingOf(context: Context): Tiling {
  const { field } = context;
  const [vectors, realCols, depth, blockBytes] = shapeOn(context);
  const [rows, cols] = [vectors * field.packSize, realCols / field.parts];
  const lineBytes = depth * field.parts * (field.real === 'f32' ? 4 : 8);
  const most = (bytes: number, granule: number): number =>
    Math.floor(bytes / lineBytes / granule) * granule;
  return {
    vectors,
    rows,
    cols,
    depth,
    blockRows: most(blockBytes, rows),
    panelCols: most(PANEL_BYTES, cols),
  };
}
