/** Band LU. The multipliers of a column stay where they were found: later exchanges pass them by. */
import {
  demand,
  inout,
  input,
  kernel,
  loop,
  output,
  select,
  variable,
  when,
} from '@mathkern/kernelgen';
import { dotProduct } from '@mathkern/kernelgen/patterns';
import { divideColumn, exchange, subtractMultiple } from './columns.js';

/**
 * Partial pivoting by outer products, for a matrix with `below` and `above` diagonals beside the
 * main one, and zeros in `below` more above those.
 *
 * @returns 0, or the position from 1 of the first zero pivot
 */
export const factorBandByColumns = kernel(
  {
    params: {
      a: inout.matrix(),
      below: 'integer',
      above: 'integer',
      pivots: output.vector('integer'),
    },
    returns: 'number',
  },
  ({ a, below, above, pivots }, { field }) => {
    demand(below.ge(0), above.ge(0), pivots.length.eq(a.rows.min(a.cols)));
    const firstZero = variable(0);
    // The end of the columns that the pivot rows so far have reached.
    const reach = variable(0);
    loop(0, pivots.length, 1, (j) => {
      const next = j.add(1);
      const count = a.rows.sub(next).min(below);
      const column = a.column(j);
      const [row, largest] = [variable(j), variable(field.abs1(field.load(column.at(j))))];
      loop(next, next.add(count), 1, (i) => {
        const size = field.abs1(field.load(column.at(i)));
        row.set(select(size.gt(largest), i, row));
        largest.set(largest.max(size));
      });
      pivots.at(j).store(row.add(1).to('i32'));
      reach.set(reach.max(row.add(above.min(a.cols)).add(1).min(a.cols)));
      when(
        largest.eq(0),
        () => when(firstZero.eq(0), () => firstZero.set(next)),
        () => {
          exchange(field, column.at(j), column.at(row));
          const multipliers = column.slice(next, count);
          divideColumn(field, multipliers, field.load(column.at(j)));
          loop(next, reach, 1, (p) => {
            const target = a.column(p);
            exchange(field, target.at(j), target.at(row));
            subtractMultiple(
              field,
              field.load(target.at(j)),
              multipliers,
              target.slice(next, count),
            );
          });
        },
      );
    });
    return firstZero;
  },
);

/** Applies the exchanges and eliminations to B, or the transpose of their product. */
export const eliminateBand = kernel(
  {
    params: {
      l: input.matrix(),
      below: 'integer',
      pivots: input.vector('integer'),
      isTransposed: 'boolean',
      b: inout.matrix(),
    },
  },
  ({ l, below, pivots, isTransposed, b }, { field }) => {
    const n = b.rows;
    demand(l.rows.eq(n), l.cols.eq(n), pivots.length.eq(n), below.ge(0));
    loop(1, n, 1, (step) => {
      const next = select(isTransposed, n.sub(step), step);
      const j = next.sub(1);
      const row = pivots.at(j).load().to('index').sub(1);
      demand(row.ge(0), row.lt(n));
      const multipliers = l.column(j).slice(next, n.sub(next).min(below));
      loop(0, b.cols, 1, (c) => {
        const x = b.column(c);
        const rest = x.slice(next, multipliers.length);
        when(
          isTransposed,
          () => {
            field.store(
              x.at(j),
              field.sub(field.load(x.at(j)), dotProduct(field, multipliers, rest, 1)),
            );
            exchange(field, x.at(j), x.at(row));
          },
          () => {
            exchange(field, x.at(j), x.at(row));
            subtractMultiple(field, field.load(x.at(j)), multipliers, rest);
          },
        );
      });
    });
  },
);
