/**
 * C ← α·A·B + β·C inside a band of C, by one thread: blocks for the caches around register tiles.
 * An element's sum runs in the same order wherever its tile lies, so cutting C changes no bit.
 */
import {
  type Context,
  cursor,
  type Element,
  index,
  loop,
  loopWhile,
  MatrixView,
  type Pointer,
  procedure,
  range,
  roundUp,
  scratch,
  select,
  sweep,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import { type Band, bandFrom, rowsInBand } from '@mathkern/kernelgen/patterns';
import { packer } from './packing.js';
import { packedRight, tileProduct } from './tile.js';
import { type Tiling, tilingOf } from './tiling.js';

export interface Product {
  alpha: Element;
  a: MatrixView;
  b: MatrixView;
  beta: Element;
  /** Not conjugated. */
  c: MatrixView;
  band: Band;
}

/** Slivers of an operand, packed or in place. Distances count reals. */
interface Slivers {
  start: Pointer;
  /** From one element to the next across a sliver, along it, and from one line to the next sliver's. */
  across: Value;
  along: Value;
  perLine: Value;
  sign: Value;
}

interface Tile {
  alpha: Element;
  beta: Element;
  depth: Value;
  a: Omit<Slivers, 'across' | 'perLine'>;
  b: Omit<Slivers, 'perLine'>;
  /** Columns of B beyond this many are read as its last one. */
  cols: Value;
  c: Pointer;
  cStride: Value;
}

/** Below this many elements an operand stays in cache, and is used where it lies. */
const SMALL_OPERAND = 80 * 80;

/** V8 has too few registers for operands with free strides. */
const usesOperandsInPlace = ({ target }: Context): boolean => target.family === 'native';

function tileUpdate(context: Context, tiling: Tiling, vectors: number): (tile: Tile) => void {
  const { field } = context;
  return procedure(({ alpha, beta, depth, a, b, cols, c, cStride }: Tile) => {
    const eachColumn = (body: (column: Pointer, j: number) => void): void => {
      const column = cursor(c);
      for (const j of range(tiling.cols)) {
        body(column, j);
        column.advance(cStride);
      }
    };
    const isFree = usesOperandsInPlace(context);
    if (isFree) {
      eachColumn((column) => {
        for (const v of range(vectors)) column.at(v * field.lanes).prefetch();
        column.at(vectors * field.lanes - 1).prefetch();
      });
    }
    const left = { start: a.start, step: isFree ? a.along : tiling.rows * field.parts };
    const right = isFree
      ? {
          columns: range(tiling.cols).map((j) => b.start.at(cols.sub(1).min(j).mul(b.across))),
          step: b.along,
        }
      : packedRight(field, b.start, tiling.cols);
    const sums = tileProduct(context, vectors, left, right, depth, [a.sign, b.sign]);
    const scale = field.factor(alpha);
    const write = (value: (product: Value, place: Pointer) => Value): void =>
      eachColumn((column, j) => {
        const places = range(vectors).map((v) => column.at(v * field.lanes));
        const values = places.map((place, v) => value(field.scalePack(scale, sums[j][v]), place));
        for (const [v, place] of places.entries()) place.store(values[v]);
      });
    when(
      field.equals(beta, 0),
      () => write((product) => product),
      () => {
        const keep = field.factor(beta);
        write((product, place) => field.addScaledPack(keep, place.loadVector(), product));
      },
    );
  });
}

interface Block {
  alpha: Element;
  beta: Element;
  depth: Value;
  a: Slivers;
  b: Slivers;
  c: MatrixView;
  band: Band;
  spare: Pointer;
}

/** Updates a block of C tile by tile. One that is cut by an edge or the band goes through `spare`. */
function blockUpdate(context: Context, tiling: Tiling): (block: Block) => void {
  const { field } = context;
  const { parts, packSize } = field;
  // Only wide vectors make a tile so tall that shorter ones are worth their code.
  const heights = usesOperandsInPlace(context)
    ? range(tiling.vectors).map((v) => v + 1)
    : [tiling.vectors];
  const updates = heights.map((vectors) => tileUpdate(context, tiling, vectors));
  const update = (tile: Tile, rows: Value, choice = updates.length - 1): void => {
    if (choice === 0) updates[0](tile);
    else
      when(
        rows.gt(heights[choice - 1] * packSize),
        () => updates[choice](tile),
        () => update(tile, rows, choice - 1),
      );
  };
  const copyInBand = procedure((from: MatrixView, to: MatrixView, band: Band) => {
    loop(0, from.cols, 1, (j) => {
      const [first, count] = rowsInBand(band, j, from.rows);
      const [x, y] = [from, to].map((matrix) => matrix.column(j).slice(first, count));
      sweep(field, [x, y], 1, (step) => step.store(y, step.load(x)));
    });
  });

  return procedure(({ alpha, beta, depth, a, b, c, band, spare }: Block) => {
    loop(0, c.cols, tiling.cols, (j) => {
      const cols = c.cols.sub(j).min(tiling.cols);
      const right = {
        start: b.start.at(j.mul(b.perLine)),
        across: b.across,
        along: b.along,
        sign: b.sign,
      };
      const top = j.sub(band.above).max(0);
      const bottom = j.add(cols).add(band.below).min(c.rows);
      loop(top.sub(top.rem(tiling.rows)), bottom, tiling.rows, (i) => {
        const rows = c.rows.sub(i).min(tiling.rows);
        const left = { start: a.start.at(i.mul(a.perLine)), along: a.along, sign: a.sign };
        const tile = { alpha, beta, depth, a: left, b: right, cols };
        const inside = bandFrom(band, i, j);
        const isWhole = (heights.length > 1 ? rows.rem(packSize).eq(0) : rows.eq(tiling.rows))
          .and(cols.eq(tiling.cols))
          .and(c.rowStride.eq(1))
          .and(inside.below.ge(rows.sub(1)))
          .and(inside.above.ge(cols.sub(1)));
        when(
          isWhole,
          () => update({ ...tile, c: c.at(i, j), cStride: c.colStride.mul(parts) }, rows),
          () => {
            const part = c.block(i, j, rows, cols);
            const copy = new MatrixView(
              spare,
              rows,
              cols,
              index(1),
              index(tiling.rows),
              c.sign,
              parts,
            );
            when(field.equals(beta, 0).not(), () => copyInBand(part, copy, inside));
            update({ ...tile, c: spare, cStride: index(tiling.rows * parts) }, rows);
            copyInBand(copy, part, inside);
          },
        );
      });
    });
  });
}

/** Call this in a kernel's body, once. The depth of the products must be positive. */
export function blockedProduct(context: Context): (product: Product) => void {
  const { field } = context;
  const { parts } = field;
  const tiling = tilingOf(context);
  const packedA = scratch(field.real, tiling.blockRows * tiling.depth * parts);
  const packedB = scratch(field.real, tiling.panelCols * tiling.depth * parts);
  const spare = scratch(field.real, tiling.rows * tiling.cols * parts);
  const updateBlock = blockUpdate(context, tiling);

  /** The slivers of `width` rows of a matrix: packed into `buffer`, unless they can stay. */
  const slicer = (width: number, buffer: Pointer) => {
    const pack = packer(field, width);
    return (matrix: MatrixView, stays: Value): Slivers => {
      const start = cursor(buffer);
      when(
        stays,
        () => start.set(matrix.start),
        () => pack(matrix, buffer),
      );
      return {
        start,
        across: select(stays, matrix.rowStride, 1).mul(parts),
        along: select(stays, matrix.colStride, width).mul(parts),
        perLine: select(stays, matrix.rowStride, matrix.cols).mul(parts),
        sign: matrix.sign,
      };
    };
  };
  const [sliceA, sliceB] = [slicer(tiling.rows, packedA), slicer(tiling.cols, packedB)];

  /** The size of nearly equal blocks of at most `most`, a multiple of `granule`. */
  const balanced = (total: Value, most: number, granule: number): Value => {
    const blocks = roundUp(total.max(1), most).div(most);
    return roundUp(total.add(blocks).sub(1).div(blocks).max(1), granule);
  };

  return ({ alpha, a, b, beta, c, band }) => {
    const mayStay = index(+usesOperandsInPlace(context)).ne(0);
    const isSmall = (matrix: MatrixView): Value =>
      matrix.rows
        .min(2 ** 15)
        .mul(matrix.cols.min(2 ** 15))
        .le(SMALL_OPERAND);
    // Packing pays only for slivers that are used many times, or that are scattered in memory.
    const aStays = mayStay.and(a.rowStride.eq(1)).and(
      isSmall(a)
        .and(c.cols.le(128))
        .or(c.cols.le(2 * tiling.cols).and(a.cols.le(32))),
    );
    const bStays = mayStay.and(b.rowStride.abs().eq(1).or(isSmall(b)));
    const depthStep = balanced(a.cols, tiling.depth, 1);
    const rowStep = balanced(c.rows, tiling.blockRows, tiling.rows);
    const colStep = select(bStays, c.cols.max(1), balanced(c.cols, tiling.panelCols, tiling.cols));

    loop(0, c.cols, colStep, (j) => {
      const cols = c.cols.sub(j).min(colStep);
      const top = j.sub(band.above).max(0);
      const bottom = j.add(cols).add(band.below).min(c.rows);
      loop(0, a.cols, depthStep, (p) => {
        const depth = a.cols.sub(p).min(depthStep);
        const right = sliceB(b.block(p, j, depth, cols).transpose(), bStays);
        const keep = field.select(p.eq(0), beta, field.constant(1));
        const i = variable(top);
        loopWhile(
          () => i.lt(bottom),
          () => {
            // Tiles read whole vectors, so the last few rows of an A in place are packed after all.
            const most = bottom.sub(i).min(rowStep);
            const stays = aStays.and(most.ge(field.packSize));
            const rows = select(stays, most.sub(most.rem(field.packSize)), most);
            const left = sliceA(a.block(i, p, rows, depth), stays);
            updateBlock({
              alpha,
              beta: keep,
              depth,
              a: left,
              b: right,
              c: c.block(i, j, rows, cols),
              band: bandFrom(band, i, j),
              spare,
            });
            i.set(i.add(rows));
          },
        );
      });
    });
  };
}
