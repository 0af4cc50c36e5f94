import { demand, inout, kernel, loop, output, variable, when } from '@mathkern/kernelgen';
import { largestAbs1, positionOfAbs1 } from '@mathkern/kernelgen/patterns';
import { divideColumn, exchange, subtractCombination } from './columns.js';

/**
 * LU with partial pivoting of a matrix with at least as many rows as columns, none conjugated.
 * Each column is brought up to date only when its turn comes, so it is written just twice.
 *
 * @returns 0, or the position from 1 of the first zero pivot
 */
export const factorPanel = kernel(
  {
    params: { a: inout.matrix(), pivots: output.vector('integer') },
    returns: 'number',
    plainBelow: 48,
  },
  ({ a, pivots }, context) => {
    const { field } = context;
    demand(a.rows.ge(a.cols), pivots.length.eq(a.cols));

    const firstZero = variable(0);
    loop(0, a.cols, 1, (j) => {
      // The column of U: forward substitution with the unit triangle above row j.
      loop(1, j, 1, (i) => {
        const sum = field.load(a.at(i, j)).map(variable);
        loop(0, i, 1, (p) => {
          const rest = field.sub(sum, field.mul(field.load(a.at(i, p)), field.load(a.at(p, j))));
          for (const [part, held] of sum.entries()) held.set(rest[part]);
        });
        field.store(a.at(i, j), sum);
      });

      const lower = a.block(j, 0, a.rows.sub(j), j);
      const column = a.column(j).slice(j, lower.rows);
      subtractCombination(context, lower, (p) => field.load(a.at(p, j)), column);

      const row = j.add(positionOfAbs1(field, column, largestAbs1(field, column)));
      pivots.at(j).store(row.add(1).to('i32'));
      loop(0, a.cols, 1, (p) => exchange(field, a.at(j, p), a.at(row, p)));

      const pivot = field.load(column.start);
      const below = column.slice(1, column.length.sub(1));
      when(
        field.equals(pivot, 0),
        () => when(firstZero.eq(0), () => firstZero.set(j.add(1))),
        () => divideColumn(field, below, pivot),
      );
    });
    return firstZero;
  },
);
