import {
  type Field,
  index,
  loop,
  loopWhole,
  type MatrixView,
  procedure,
  range,
  strips,
  type Value,
  when,
} from '@mathkern/kernelgen';

/** Copies between a matrix and a strip, where each has contiguous columns or contiguous rows. */
export function mover(field: Field): (from: MatrixView, to: MatrixView) => void {
  const { packSize } = field;
  const byElements = (from: MatrixView, to: MatrixView, top: Value, left: Value, bottom: Value) =>
    loop(left, from.cols, 1, (j) =>
      loop(top, bottom, 1, (i) => field.store(to.at(i, j), field.load(from.at(i, j)))),
    );
  const across = procedure((from: MatrixView, to: MatrixView) => {
    const rest = loopWhole(0, from.rows, packSize, (i) => {
      const right = loopWhole(0, from.cols, packSize, (j) => {
        const rows = range(packSize).map((k) => from.at(i.add(k), j).loadVector());
        for (const [k, column] of field.transposePacks(rows).entries())
          to.at(i, j.add(k)).store(column);
      });
      byElements(from, to, i, right, i.add(packSize));
    });
    byElements(from, to, rest, index(0), from.rows);
  });
  return procedure((from: MatrixView, to: MatrixView) => {
    const along = (): void =>
      loop(0, from.cols, 1, (j) => {
        const [x, y] = [from.column(j), to.column(j)];
        strips(0, from.rows, packSize, (i, count) =>
          field.storePack(y.adjacent(i), field.loadPack(x.adjacent(i), count), count),
        );
      });
    const transposing = (): void =>
      when(
        from.colStride.eq(1).and(to.rowStride.eq(1)),
        () => across(from, to),
        () =>
          when(
            from.rowStride.eq(1).and(to.colStride.eq(1)),
            () => across(from.transpose(), to.transpose()),
            () => byElements(from, to, index(0), index(0), from.rows),
          ),
      );
    when(from.rowStride.eq(1).and(to.rowStride.eq(1)), along, transposing);
  });
}
