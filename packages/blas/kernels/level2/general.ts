/** Products of a general matrix and a vector. Tasks split the output, which is never conjugated. */
import {
  type Context,
  demand,
  type Element,
  type Field,
  inout,
  input,
  kernel,
  loop,
  loopWhole,
  range,
  sweep,
  type Value,
  type VectorView,
} from '@mathkern/kernelgen';
import {
  addColumns,
  DotSum,
  dotProduct,
  elementOf,
  rowsInBand,
} from '@mathkern/kernelgen/patterns';

const PRODUCT = {
  alpha: 'scalar',
  a: input.matrix(),
  x: input.vector(),
  y: inout.vector(),
} as const;
const BAND = { below: 'integer', above: 'integer' } as const;

/** Tasks meet at multiples of this many elements, so that they seldom share a cache line. */
const GRANULE = 16;

/** Columns taken at once: as many as leave their weights or sums in registers. */
const groupSize = ({ target, field }: Context): number =>
  (target.registers >= 32 ? 8 : 4) / field.parts;

function inGroups(
  from: Value | number,
  to: Value,
  size: number,
  body: (columns: Value[]) => void,
): void {
  const rest = loopWhole(from, to, size, (j) => body(range(size).map((k) => j.add(k))));
  loop(rest, to, 1, (j) => body([j]));
}

function addTo(field: Field, y: VectorView, i: Value, alpha: Element, term: Element): void {
  field.store(y.at(i), field.add(field.load(y.at(i)), field.mul(alpha, term)));
}

/** y += α·A·x, column by column. */
export const addProduct = kernel(
  { params: PRODUCT, parallel: true },
  ({ alpha, a, x, y }, context) => {
    const { field } = context;
    demand(a.rows.eq(y.length), a.cols.eq(x.length));
    const [top, bottom] = context.share(a.rows, GRANULE);
    const count = bottom.sub(top);
    inGroups(0, a.cols, groupSize(context), (columns) => {
      const weights = columns.map((j) => field.mul(alpha, elementOf(field, x, j)));
      const parts = columns.map((j) => a.column(j).slice(top, count));
      addColumns(
        field,
        weights,
        parts,
        y.slice(top, count),
        context.target.family === 'plain' ? 1 : 2,
      );
    });
  },
);

/** y += α·Aᵀ·x, by a dot product with each column. */
export const addTransposedProduct = kernel(
  { params: PRODUCT, parallel: true },
  ({ alpha, a, x, y }, context) => {
    const { field } = context;
    demand(a.cols.eq(y.length), a.rows.eq(x.length));
    const [left, right] = context.share(a.cols, GRANULE);
    inGroups(left, right, groupSize(context), (positions) => {
      const unroll = positions.length === 1 ? 2 : 1;
      const columns = positions.map((j) => a.column(j));
      const sums = columns.map(() => new DotSum(field, unroll));
      sweep(field, [x, columns[0]], unroll, (step) => {
        const xs = step.load(x);
        for (const [k, column] of columns.entries()) sums[k].add(step.load(column), xs);
      });
      for (const [k, j] of positions.entries())
        addTo(field, y, j, alpha, sums[k].total(a.sign, x.sign));
    });
  },
);

/** y += α·A·x for a band matrix. */
export const addBandProduct = kernel({ params: { ...PRODUCT, ...BAND } }, (args, { field }) => {
  const { alpha, a, x, y } = args;
  demand(a.rows.eq(y.length), a.cols.eq(x.length));
  loop(0, a.cols, 1, (j) => {
    const [first, count] = rowsInBand(args, j, a.rows);
    addColumns(
      field,
      [field.mul(alpha, elementOf(field, x, j))],
      [a.column(j).slice(first, count)],
      y.slice(first, count),
      2,
    );
  });
});

/** y += α·Aᵀ·x for a band matrix. */
export const addTransposedBandProduct = kernel(
  { params: { ...PRODUCT, ...BAND } },
  (args, { field }) => {
    const { alpha, a, x, y } = args;
    demand(a.cols.eq(y.length), a.rows.eq(x.length));
    loop(0, a.cols, 1, (j) => {
      const [first, count] = rowsInBand(args, j, a.rows);
      addTo(
        field,
        y,
        j,
        alpha,
        dotProduct(field, a.column(j).slice(first, count), x.slice(first, count), 2),
      );
    });
  },
);

/** A += α·x·yᵀ inside a band, for an A that is not conjugated. */
export const addOuterProduct = kernel(
  {
    params: { alpha: 'scalar', x: input.vector(), y: input.vector(), a: inout.matrix(), ...BAND },
    parallel: true,
  },
  (args, { field, share, target }) => {
    const { alpha, a, x, y } = args;
    demand(a.rows.eq(x.length), a.cols.eq(y.length));
    const [left, right] = share(a.cols);
    loop(left, right, 1, (j) => {
      const [first, count] = rowsInBand(args, j, a.rows);
      const weight = field.mul(alpha, elementOf(field, y, j));
      addColumns(
        field,
        [weight],
        [x.slice(first, count)],
        a.column(j).slice(first, count),
        target.family === 'plain' ? 2 : 4,
      );
    });
  },
);
