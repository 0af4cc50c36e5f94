import {
  type Context,
  demand,
  type Element,
  type Field,
  inout,
  input,
  kernel,
  loop,
  select,
  sweepAdjacent,
  type Value,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';
import { rowsInBand } from '@mathkern/kernelgen/patterns';

/** The larger value, or NaN if either is. */
const larger = (x: Value, y: Value): Value => select(y.eq(y), x.max(y), y);

/** |x|, without squaring a part. */
function modulus(field: Field, x: Element): Value {
  if (!field.isComplex) return x[0].abs();
  const [re, im] = x.map((part) => part.abs());
  const [most, least] = [re.max(im), re.min(im)];
  const ratio = least.div(most);
  // The sum is right where the ratio is NaN: for two zeros, two infinities or a NaN.
  const sum = re.add(im);
  return select(ratio.eq(ratio).and(sum.eq(sum)), most.mul(ratio.mul(ratio).add(1).sqrt()), sum);
}

/** Shorter columns do not repay the reduction of a pack. */
const LEAST_PACKED = 16;

/** Takes the packs of real vectors that are long and contiguous, and otherwise single elements. */
function byPacksOrElements(
  { field, target }: Context,
  vectors: VectorView[],
  byPacks: () => void,
  byElements: () => void,
): void {
  if (field.isComplex || target.family === 'plain') {
    byElements();
    return;
  }
  const isLong = vectors[0].length.ge(LEAST_PACKED);
  when(
    vectors.reduce((all, { stride }) => all.and(stride.eq(1)), isLong),
    byPacks,
    byElements,
  );
}

/**
 * Folds the sizes m(i, j) of the elements in a band into both margins at once: `rowTotals[i]` takes
 * m(i, j)·colWeights[j], and `colTotals[j]` takes m(i, j)·rowWeights[i].
 */
const marginKernel = (combine: (total: Value, term: Value) => Value) =>
  kernel(
    {
      params: {
        a: input.matrix(),
        below: 'integer',
        above: 'integer',
        isModulus: 'boolean',
        rowWeights: input.vector('real'),
        colWeights: input.vector('real'),
        rowTotals: inout.vector('real'),
        colTotals: inout.vector('real'),
      },
    },
    ({ a, below, above, isModulus, rowWeights, colWeights, rowTotals, colTotals }, context) => {
      const { field } = context;
      demand(rowWeights.length.eq(a.rows), rowTotals.length.eq(a.rows));
      demand(colWeights.length.eq(a.cols), colTotals.length.eq(a.cols));
      loop(0, a.cols, 1, (j) => {
        const [first, count] = rowsInBand({ below, above }, j, a.rows);
        const vectors = [a.column(j), rowWeights, rowTotals].map((x) => x.slice(first, count));
        const [column, weights, totals] = vectors;
        const weight = colWeights.at(j).load();
        const total = variable(colTotals.at(j).load());
        const byPacks = (): void => {
          const partial = variable(field.zeroPack());
          sweepAdjacent(field, column.length, 1, (step) => {
            const size = step.load(column)[0].abs();
            step.store(totals, [combine(step.load(totals)[0], size.mul(weight))]);
            partial.set(combine(partial, size.mul(step.load(weights)[0])));
          });
          total.set(combine(total, field.reducePack(partial, combine)[0]));
        };
        byPacksOrElements(context, vectors, byPacks, () =>
          loop(0, count, 1, (i) => {
            const x = field.load(column.at(i));
            const size = select(isModulus, modulus(field, x), field.abs1(x));
            totals.at(i).store(combine(totals.at(i).load(), size.mul(weight)));
            total.set(combine(total, size.mul(weights.at(i).load())));
          }),
        );
        colTotals.at(j).store(total);
      });
    },
  );

export const addMargins = marginKernel((total, term) => total.add(term));
export const maximizeMargins = marginKernel(larger);

/** The largest modulus in a band, or NaN if there is one. */
export const largestModulus = kernel(
  { params: { a: input.matrix(), below: 'integer', above: 'integer' }, returns: 'number' },
  ({ a, below, above }, context) => {
    const { field } = context;
    // A sum carries a NaN along, where a maximum may drop it.
    const [largest, sum] = [0, 0].map(() => variable(field.constant(0)[0]));
    loop(0, a.cols, 1, (j) => {
      const column = a.column(j).slice(...rowsInBand({ below, above }, j, a.rows));
      const byPacks = (): void => {
        const [maxima, sums] = [0, 0].map(() => variable(field.zeroPack()));
        sweepAdjacent(field, column.length, 1, (step) => {
          const size = step.load(column)[0].abs();
          maxima.set(maxima.max(size));
          sums.set(sums.add(size));
        });
        largest.set(largest.max(field.reducePack(maxima, (x, y) => x.max(y))[0]));
        sum.set(sum.add(field.reducePack(sums)[0]));
      };
      byPacksOrElements(context, [column], byPacks, () =>
        loop(0, column.length, 1, (i) => {
          const size = modulus(field, field.load(column.at(i)));
          largest.set(largest.max(size));
          sum.set(sum.add(size));
        }),
      );
    });
    return select(sum.eq(sum), largest, sum);
  },
);

/** A ← diag(rowScales)·A·diag(colScales), inside a band. */
export const scaleMargins = kernel(
  {
    params: {
      a: inout.matrix(),
      below: 'integer',
      above: 'integer',
      rowScales: input.vector('real'),
      colScales: input.vector('real'),
    },
  },
  ({ a, below, above, rowScales, colScales }, { field }) => {
    demand(rowScales.length.eq(a.rows), colScales.length.eq(a.cols));
    loop(0, a.cols, 1, (j) => {
      const [first, count] = rowsInBand({ below, above }, j, a.rows);
      const [column, right] = [a.column(j), colScales.at(j).load()];
      loop(first, first.add(count), 1, (i) => {
        const left = rowScales.at(i).load();
        field.store(
          column.at(i),
          field.load(column.at(i)).map((part) => part.mul(left).mul(right)),
        );
      });
    });
  },
);
