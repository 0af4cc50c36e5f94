/** Band LU. The multipliers of a column stay where they were found: later exchanges pass them by. */
import { demand, inout, kernel, loop, output, select, variable, when } from '@mathkern/kernelgen';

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
