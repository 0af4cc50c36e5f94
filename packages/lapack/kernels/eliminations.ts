import {
  demand,
  inout,
  input,
  kernel,
  loop,
  loopWhile,
  select,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import { dotProduct } from '@mathkern/kernelgen/patterns';
import { exchange, subtractMultiple } from './columns.js';

/**
 * B ← L⁻¹·B or L⁻ᵀ·B, for L in product form: each step exchanges row j with row |pivots[j]| − 1, and
 * eliminates with up to `below` multipliers from column j. Two negative pivots make one step of two rows.
 */
export const applyEliminations = kernel(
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
    const pivotAt = (j: Value): Value => pivots.at(j).load().to('index');
    const exchangeRows = (j: Value): void => {
      const row = pivotAt(j).abs().sub(1);
      demand(row.ge(0), row.lt(n));
      loop(0, b.cols, 1, (c) => exchange(field, b.at(j, c), b.at(row, c)));
    };
    const eliminate = (j: Value, end: Value): void => {
      const multipliers = l.column(j).slice(end, n.sub(end).min(below));
      loop(0, b.cols, 1, (c) => {
        const [own, rest] = [b.at(j, c), b.column(c).slice(end, multipliers.length)];
        when(
          isTransposed,
          () =>
            field.store(own, field.sub(field.load(own), dotProduct(field, multipliers, rest, 2))),
          () => subtractMultiple(field, field.load(own), multipliers, rest),
        );
      });
    };
    const done = variable(0);
    loopWhile(
      () => done.lt(n),
      () => {
        const left = n.sub(done);
        const size = select(pivotAt(select(isTransposed, left.sub(1), done)).lt(0), 2, 1).min(left);
        const first = select(isTransposed, left.sub(size), done);
        const end = first.add(size);
        when(isTransposed.not(), () => loop(first, end, 1, exchangeRows));
        loop(first, end, 1, (j) => eliminate(j, end));
        when(isTransposed, () => loop(0, size, 1, (k) => exchangeRows(end.sub(k).sub(1))));
        done.set(done.add(size));
      },
    );
  },
);
