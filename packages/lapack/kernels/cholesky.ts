import {
  demand,
  inout,
  kernel,
  loop,
  loopWhile,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import { divideColumn, subtractMultiple } from './columns.js';

/**
 * A = L·Lᴴ in the lower band of `a`, by outer products. Conjugating A conjugates L, so the view's
 * conjugation does not matter.
 *
 * @returns 0, or the position from 1 of the first pivot that is not positive
 */
export const choleskyByColumns = kernel(
  { params: { a: inout.matrix(), bandwidth: 'integer' }, returns: 'number', plainBelow: 48 },
  ({ a, bandwidth }, { field }) => {
    demand(a.rows.eq(a.cols), bandwidth.ge(0));
    const [j, failure] = [variable(0), variable(0)];
    const real = (value: Value) => [value, ...field.constant(0).slice(1)];
    loopWhile(
      () => j.lt(a.cols).and(failure.eq(0)),
      () => {
        const pivot = a.at(j, j).load();
        const next = j.add(1);
        when(
          pivot.gt(0),
          () => {
            const root = real(pivot.sqrt());
            const column = a.column(j).slice(next, a.rows.sub(next).min(bandwidth));
            field.store(a.at(j, j), root);
            divideColumn(field, column, root);
            loop(0, column.length, 1, (p) => {
              const [at, count] = [next.add(p), column.length.sub(p)];
              const weight = field.conjugateBy(field.load(column.at(p)), field.constant(-1)[0]);
              subtractMultiple(
                field,
                weight,
                column.slice(p, count),
                a.column(at).slice(at, count),
              );
            });
          },
          () => {
            field.store(a.at(j, j), real(pivot));
            failure.set(next);
          },
        );
        j.set(next);
      },
    );
    return failure;
  },
);
