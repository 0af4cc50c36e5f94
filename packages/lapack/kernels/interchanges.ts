import {
  demand,
  inout,
  input,
  kernel,
  loop,
  loopWhole,
  type Pointer,
  range,
  scratch,
  select,
  variable,
} from '@mathkern/kernelgen';

/** Pivots are copied in runs of this many, so that those checked are those used. */
const RUN = 4096;
const COLUMNS_AT_ONCE = 4;

/** Exchanges row first + k with row pivots[k] − 1, for each k in turn, forwards or backwards. */
export const interchangeRows = kernel(
  {
    params: {
      a: inout.matrix(),
      pivots: input.vector('integer'),
      first: 'integer',
      isBackward: 'boolean',
    },
    parallel: true,
  },
  ({ a, pivots, first, isBackward }, { field, share }) => {
    demand(first.ge(0), first.add(pivots.length).le(a.rows));
    const pairs = scratch('i32', 2 * RUN);
    const rowStep = a.rowStride.mul(field.parts);
    const [left, right] = share(a.cols, COLUMNS_AT_ONCE);
    loop(0, pivots.length, RUN, (done) => {
      const count = variable(0);
      loop(done, done.add(RUN).min(pivots.length), 1, (step) => {
        const k = select(isBackward, pivots.length.sub(1).sub(step), step);
        const [row, partner] = [first.add(k), pivots.at(k).load().to('index').sub(1)];
        demand(partner.ge(0), partner.lt(a.rows));
        pairs.at(count).store(row.to('i32'));
        pairs.at(count).at(1).store(partner.to('i32'));
        count.set(count.add(select(row.eq(partner), 0, 2)));
      });
      const exchange = (columns: Pointer[]): void =>
        loop(0, count, 2, (k) => {
          const [here, there] = range(2).map((side) =>
            pairs.at(k).at(side).load().to('index').mul(rowStep),
          );
          const held = columns.map((column) => [
            field.load(column.at(here)),
            field.load(column.at(there)),
          ]);
          for (const [j, column] of columns.entries()) {
            field.store(column.at(here), held[j][1]);
            field.store(column.at(there), held[j][0]);
          }
        });
      const rest = loopWhole(left, right, COLUMNS_AT_ONCE, (j) =>
        exchange(range(COLUMNS_AT_ONCE).map((k) => a.at(0, j.add(k)))),
      );
      loop(rest, right, 1, (j) => exchange([a.at(0, j)]));
    });
  },
);
