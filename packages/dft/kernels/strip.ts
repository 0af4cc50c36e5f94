/**
 * A strip is a few adjacent columns, transformed side by side: one in each lane. In scratch memory a
 * row of a strip is a few cells, and a cell is a vector of real parts and one of imaginary parts.
 */
import {
  type Element,
  type Field,
  loop,
  loopWhole,
  type MatrixView,
  type Offset,
  type Pointer,
  procedure,
  range,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';

/** Columns in a strip, on every target: its rows are two cache lines. */
export const stripWidth = (field: Field): number => (field.real === 'f32' ? 16 : 8);

export const loadCell = (field: Field, cell: Pointer): Element => [
  cell.loadVector(),
  cell.at(field.lanes).loadVector(),
];

export function storeCell(field: Field, cell: Pointer, [re, im]: Element): void {
  cell.store(re);
  cell.at(field.lanes).store(im);
}

/** The cell for two packs of interleaved elements. */
export const separate = ([low, high]: readonly Value[]): Element =>
  range(2).map((part) => low.shuffle((lane) => 2 * lane + part, high));

export function interleave({ lanes }: Field, [re, im]: Element): Value[] {
  return range(2).map((half) =>
    re.shuffle((lane) => (half * lanes) / 2 + (lane >> 1) + (lane % 2) * lanes, im),
  );
}

export interface Strip {
  /** The columns of the source or target. */
  matrix: MatrixView;
  cells: Pointer;
  /** Cells in a row. */
  across: Value;
  /** What real and imaginary parts are multiplied by on the way. */
  factors: Value[];
}

export const scaledBy = (cell: Element, factors: Value[]): Element =>
  cell.map((part, i) => part.mul(factors[i]));

const cellAt = (field: Field, { cells, across }: Strip, row: Offset, cell: Value): Pointer =>
  cells.at(
    across
      .mul(row)
      .add(cell)
      .mul(2 * field.lanes),
  );

/** Runs `body` on each cell's columns. */
function eachCell(
  field: Field,
  { matrix, across }: Strip,
  body: (cell: Value, columns: MatrixView) => void,
): void {
  loop(0, across, 1, (cell) => {
    const first = cell.mul(field.lanes);
    body(cell, matrix.block(0, first, matrix.rows, matrix.cols.sub(first).min(field.lanes)));
  });
}

/** Runs `body` on the pack that starts at column `first`, with its length if it is short. */
function withPack(
  field: Field,
  columns: MatrixView,
  first: number,
  body: (count?: Value) => void,
): void {
  const left = columns.cols.sub(first).max(0);
  when(left.ge(field.packSize), body, () => body(left));
}

/** Where each lane's column starts. Lanes past the last column repeat it. */
const columnStarts = (field: Field, columns: MatrixView): Pointer[] =>
  range(field.lanes).map((lane) => columns.at(0, columns.cols.sub(1).min(lane)));

export function stripLoader(field: Field): (strip: Strip) => void {
  const { packSize, lanes } = field;
  return procedure((strip: Strip) => {
    const factors = strip.factors.map((factor) => factor.splat());
    eachCell(field, strip, (cell, columns) => {
      const put = (row: Offset, packs: Value[]): void =>
        storeCell(field, cellAt(field, strip, row, cell), scaledBy(separate(packs), factors));
      const done = variable(0);
      when(
        columns.colStride.eq(1),
        () => {
          loop(0, columns.rows, 1, (row) => {
            const packs = range(2).map(() => variable(field.zeroPack()));
            for (const [half, pack] of packs.entries()) {
              withPack(field, columns, half * packSize, (count) =>
                pack.set(field.loadPack(columns.at(row, 0).at(half * lanes), count)),
              );
            }
            put(row, packs);
          });
          done.set(columns.rows);
        },
        () =>
          when(columns.rowStride.eq(1), () => {
            const starts = columnStarts(field, columns);
            const moveSquare = (row: Value): void => {
              const packs = starts.map((start) => start.at(row.mul(2)).loadVector());
              const halves = range(2).map((half) =>
                field.transposePacks(packs.slice(half * packSize, (half + 1) * packSize)),
              );
              for (const k of range(packSize)) put(row.add(k), [halves[0][k], halves[1][k]]);
            };
            done.set(loopWhole(0, columns.rows, packSize, moveSquare));
          }),
      );
      loop(done, columns.rows, 1, (row) => {
        const place = cellAt(field, strip, row, cell);
        storeCell(field, place, [field.zeroPack(), field.zeroPack()]);
        loop(0, columns.cols, 1, (lane) => {
          const [re, im] = scaledBy(field.load(columns.at(row, lane)), strip.factors);
          place.at(lane).store(re);
          place.at(lane).at(lanes).store(im);
        });
      });
    });
  });
}

/** @param twiddles if `isTwiddled`, a factor for each element: by rows, real parts before imaginary */
export function stripStorer(
  field: Field,
): (strip: Strip, isTwiddled: Value, twiddles: Pointer) => void {
  const { packSize, lanes } = field;
  const width = stripWidth(field);
  return procedure((strip: Strip, isTwiddled: Value, twiddles: Pointer) => {
    const factors = strip.factors.map((factor) => factor.splat());
    eachCell(field, strip, (cell, columns) => {
      const twiddled = (row: Value): Element => {
        const place = twiddles.at(row.mul(2 * width).add(cell.mul(lanes)));
        return field.mul(loadCell(field, cellAt(field, strip, row, cell)), [
          place.loadVector(),
          place.at(width).loadVector(),
        ]);
      };
      const scaled = (row: Value): Element =>
        scaledBy(loadCell(field, cellAt(field, strip, row, cell)), factors);

      const done = variable(0);
      when(columns.rowStride.eq(1), () => {
        const starts = columnStarts(field, columns);
        const moveSquares = (take: (row: Value) => Element) => (): void =>
          done.set(
            loopWhole(0, columns.rows, packSize, (row) => {
              const rows = range(packSize).map((k) => interleave(field, take(row.add(k))));
              const packs = range(2).flatMap((half) =>
                field.transposePacks(rows.map((halves) => halves[half])),
              );
              // Backwards, so that the last column gets its own lane last.
              for (const lane of range(lanes).reverse())
                starts[lane].at(row.mul(2)).store(packs[lane]);
            }),
          );
        when(isTwiddled, moveSquares(twiddled), moveSquares(scaled));
      });

      loop(done, columns.rows, 1, (row) => {
        const value = range(2).map(() => variable(field.zeroPack()));
        const take = (source: (row: Value) => Element) => (): void => {
          for (const [part, vector] of source(row).entries()) value[part].set(vector);
        };
        when(isTwiddled, take(twiddled), take(scaled));
        when(
          columns.colStride.eq(1),
          () => {
            for (const [half, pack] of interleave(field, value).entries()) {
              withPack(field, columns, half * packSize, (count) =>
                field.storePack(columns.at(row, 0).at(half * lanes), pack, count),
              );
            }
          },
          () => {
            const place = cellAt(field, strip, row, cell);
            storeCell(field, place, value);
            loop(0, columns.cols, 1, (lane) =>
              field.store(columns.at(row, lane), [
                place.at(lane).load(),
                place.at(lane).at(lanes).load(),
              ]),
            );
          },
        );
      });
    });
  });
}
