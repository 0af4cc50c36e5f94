/**
 * A sliver is `width` rows of a matrix, stored column after column with no gaps. Packing copies a
 * matrix into consecutive slivers, padded with zero rows, and unpacking copies one sliver back.
 */
import {
  cursor,
  type Field,
  index,
  loop,
  loopWhole,
  type MatrixView,
  type Offset,
  type Pointer,
  procedure,
  range,
  select,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';

/** How a sliver's element (i, p) and the matrix's are exchanged. */
type Direction = 'pack' | 'unpack';

/** The runs of at most one pack that make up a sliver's column: their start, and size if short. */
function runsOf(field: Field, width: number): [start: number, count: number | undefined][] {
  return range(Math.ceil(width / field.packSize)).map((run) => {
    const start = run * field.packSize;
    return [start, width - start < field.packSize ? width - start : undefined];
  });
}

/** Moves a whole sliver of a matrix whose rows are contiguous, forwards or backwards, by squares. */
function moveSquares(
  field: Field,
  width: number,
  direction: Direction,
  matrix: MatrixView,
  sliver: Pointer,
): Value {
  const { packSize, parts } = field;
  const isBackward = matrix.colStride.lt(0);
  const step = select(isBackward, -width * parts, width * parts);
  const rowStep = matrix.rowStride.mul(parts);
  return loopWhole(0, matrix.cols, packSize, (p) => {
    const lowest = select(isBackward, p.add(packSize - 1), p);
    const row = cursor(matrix.at(0, lowest));
    const columns = range(packSize).map((k) =>
      sliver.at(lowest.mul(width * parts).add(step.mul(k))),
    );
    for (const [start, count] of runsOf(field, width)) {
      const isInside = (k: number): boolean => start + k < width;
      if (direction === 'pack') {
        const rows = range(packSize).map((k) => {
          if (!isInside(k)) return field.zeroPack();
          const pack = row.loadVector();
          row.advance(rowStep);
          return pack;
        });
        for (const [k, pack] of field.transposePacks(rows).entries())
          field.storePack(columns[k].at(start * parts), pack, count);
      } else {
        for (const pack of field.transposePacks(
          columns.map((column) => column.at(start * parts).loadVector()),
        )) {
          row.store(pack);
          row.advance(rowStep);
        }
      }
    }
  });
}

function moveSliver(
  field: Field,
  width: number,
  direction: Direction,
  matrix: MatrixView,
  sliver: Pointer,
): void {
  const { packSize, parts } = field;
  const columnOf = (p: Offset): Pointer => sliver.at(index(p).mul(width * parts));
  const runs = runsOf(field, width);
  const done = variable(0);
  when(
    matrix.rowStride.eq(1),
    () => {
      loop(0, matrix.cols, 1, (p) => {
        const [outer, inner] = [matrix.at(0, p), columnOf(p)];
        for (const [start, count] of runs) {
          const left = matrix.rows.sub(start).max(0);
          const move = (size?: Value): void => {
            const [there, here] = [outer.at(start * parts), inner.at(start * parts)];
            if (direction === 'pack') field.storePack(here, field.loadPack(there, size), count);
            else field.storePack(there, here.loadVector(), size);
          };
          when(left.ge(packSize), move, () => move(left));
        }
      });
      done.set(matrix.cols);
    },
    () => {
      when(matrix.colStride.abs().eq(1).and(matrix.rows.eq(width)), () =>
        done.set(moveSquares(field, width, direction, matrix, sliver)),
      );
    },
  );
  loop(done, matrix.cols, 1, (p) => {
    const inner = columnOf(p);
    if (direction === 'pack')
      for (const [start, count] of runs)
        field.storePack(inner.at(start * parts), field.zeroPack(), count);
    loop(0, matrix.rows, 1, (i) => {
      const [there, here] = [matrix.at(i, p), inner.at(i.mul(parts))];
      field.store(
        direction === 'pack' ? here : there,
        field.load(direction === 'pack' ? there : here),
      );
    });
  });
}

export type Mover = (matrix: MatrixView, slivers: Pointer) => void;

export function packer(field: Field, width: number): Mover {
  const { parts } = field;
  return procedure((matrix: MatrixView, slivers: Pointer) => {
    const sliverSize = matrix.cols.mul(width * parts);
    const done = variable(0);
    // Going down whole columns reads memory in long runs.
    when(matrix.rowStride.eq(1), () => {
      done.set(matrix.rows.sub(matrix.rows.rem(width)));
      loop(0, matrix.cols, 1, (p) => {
        const [from, to] = [cursor(matrix.at(0, p)), cursor(slivers.at(p.mul(width * parts)))];
        const ahead = matrix.colStride.mul(4 * parts);
        loop(0, done, width, () => {
          for (const [start, count] of runsOf(field, width)) {
            from
              .at(ahead)
              .at(start * parts)
              .prefetch();
            field.storePack(
              to.at(start * parts),
              field.loadPack(from.at(start * parts), count),
              count,
            );
          }
          from.advance(width * parts);
          to.advance(sliverSize);
        });
      });
    });
    loop(done, matrix.rows, width, (i) => {
      const rows = matrix.block(i, 0, matrix.rows.sub(i).min(width), matrix.cols);
      moveSliver(field, width, 'pack', rows, slivers.at(i.mul(matrix.cols).mul(parts)));
    });
  });
}

/** For a width that is a whole number of packs, and a matrix of at most so many rows. */
export function unpacker(field: Field, width: number): Mover {
  return procedure((matrix: MatrixView, sliver: Pointer) =>
    moveSliver(field, width, 'unpack', matrix, sliver),
  );
}
