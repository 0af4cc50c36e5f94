import {
  cursor,
  demand,
  inout,
  input,
  kernel,
  loop,
  range,
  strips,
  when,
} from '@mathkern/kernelgen';

/**
 * Carries a similarity by the small unitary Q, of the diagonal block of T at `at`, to the rest:
 * the rows right of the block, the columns above it, and those of Z. Q has order 2, or if it is
 * real up to 4. Nothing is conjugated.
 */
export const spreadSimilarity = kernel(
  {
    params: { t: inout.matrix(), z: inout.matrix(), q: input.matrix(), at: 'integer' },
    // Eigenvalues must not depend on whether vectors are wanted, so the size chooses no other code.
    plainBelow: false,
  },
  ({ t, z, q, at }, { field }) => {
    const orders = field.isComplex ? [2] : [2, 3, 4];
    demand(t.rows.eq(t.cols), t.rowStride.eq(1), z.hasContiguousColumns());
    demand(q.rows.eq(q.cols), q.rows.ge(2), q.rows.le(orders[orders.length - 1]));
    demand(at.ge(0), at.le(t.rows.sub(q.rows)), z.rows.eq(0).or(z.cols.eq(t.cols)));

    const spread = (order: number): void => {
      const indices = range(order);
      const columns = indices.map((j) => indices.map((i) => field.load(q.at(i, j))));

      const adjoint = columns.map((column) =>
        column.map(([re, im]) => (im ? [re, im.neg()] : [re])),
      );
      const [column, step] = [cursor(t.at(at, at.add(order))), field.reals(t.colStride)];
      loop(at.add(order), t.cols, 1, () => {
        const x = indices.map((i) => field.load(column.at(i * field.parts)));
        for (const [i, row] of adjoint.entries()) {
          const terms = row.map((element, j) => field.mul(element, x[j]));
          field.store(
            column.at(i * field.parts),
            terms.reduce((sum, term) => field.add(sum, term)),
          );
        }
        column.advance(step);
      });

      const factors = columns.map((entries) => entries.map((element) => field.factor(element)));
      for (const a of [t.block(0, at, at, order), z.block(0, at, z.rows, order)]) {
        const lines = indices.map((j) => a.column(j));
        strips(0, a.rows, field.packSize, (row, count) => {
          const places = lines.map((line) => line.adjacent(row));
          const [head, ...rest] = places.map((place) => field.loadPack(place, count));
          for (const [j, [first, ...others]] of factors.entries()) {
            const sum = rest.reduce(
              (partial, x, i) => field.addScaledPack(others[i], x, partial),
              field.scalePack(first, head),
            );
            field.storePack(places[j], sum, count);
          }
        });
      }
    };
    for (const order of orders) when(q.rows.eq(order), () => spread(order));
  },
);
