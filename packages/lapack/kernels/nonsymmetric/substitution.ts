import {
  constant,
  demand,
  type Element,
  Field,
  inout,
  input,
  kernel,
  loopWhile,
  range,
  select,
  strips,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';

/**
 * Back substitution in (T − shift·I)·x = b for an upper (quasi-)triangular T, from row `end` up. For
 * a real T and a complex shift, x has two columns: real and imaginary parts. Nothing is conjugated.
 * It stops before a block with a pivot below `leastPivot` or an unknown above `limit`.
 *
 * @returns how many rows are left; their right-hand sides are up to date
 */
export const substituteShifted = kernel(
  {
    params: {
      t: input.matrix(),
      x: inout.matrix(),
      shiftRe: 'real',
      shiftIm: 'real',
      leastPivot: 'real',
      limit: 'real',
      end: 'integer',
    },
    returns: 'number',
    plainBelow: false,
  },
  ({ t, x, shiftRe, shiftIm, leastPivot, limit, end }, { field }) => {
    demand(t.hasContiguousColumns(), x.hasContiguousColumns(), end.ge(0));
    demand(end.le(t.rows), end.le(t.cols), end.le(x.rows));
    demand(x.cols.ge(1), x.cols.le(field.isComplex ? 1 : 2));
    const left = variable(end);

    const substitute = (width: number): void => {
      const unknowns = width === 2 ? new Field(field.real, true) : field;
      const columns = range(width).map((j) => x.column(j));
      const shift = [shiftRe, shiftIm].slice(0, unknowns.parts);
      const stop = variable(0);

      const entry = (i: Value, j: Value): Element =>
        width === 2 ? [t.at(i, j).load(), constant(field.real, 0)] : field.load(t.at(i, j));
      const shifted = (i: Value): Element => unknowns.sub(entry(i, i), shift);
      const side = (i: Value): Element =>
        columns.flatMap((column) => field.load(column.adjacent(i)));

      /** Stores the unknowns from row `top` on and takes them out of the rows above. */
      const eliminate = (top: Value, solution: Element[]): void => {
        const factors = solution.map((value, i) =>
          columns.map((column, j) => {
            const stored = width === 2 ? [value[j]] : value;
            field.store(column.adjacent(top.add(i)), stored);
            return field.factor(field.neg(stored));
          }),
        );
        const sources = solution.map((_, i) => t.column(top.add(i)));
        strips(0, top, field.packSize, (row, count) => {
          const packs = sources.map((source) => field.loadPack(source.adjacent(row), count));
          for (const [j, column] of columns.entries()) {
            const place = column.adjacent(row);
            const sum = packs.reduce(
              (partial, pack, i) => field.addScaledPack(factors[i][j], pack, partial),
              field.loadPack(place, count),
            );
            field.storePack(place, sum, count);
          }
        });
      };

      const accept = (top: Value, pivots: Element[], solution: Element[]): void => {
        const conditions = [
          ...pivots.map((pivot) => unknowns.abs1(pivot).ge(leastPivot)),
          ...solution.map((value) => unknowns.abs1(value).le(limit)),
        ];
        when(
          conditions.reduce((all, one) => all.and(one)),
          () => {
            eliminate(top, solution);
            left.set(top);
          },
          () => stop.set(left),
        );
      };

      const single = (): void => {
        const row = left.sub(1);
        const pivot = shifted(row);
        accept(row, [pivot], [unknowns.div(side(row), pivot)]);
      };

      /** Gaussian elimination with partial pivoting. */
      const pair = (): void => {
        const [top, bottom] = [left.sub(2), left.sub(1)];
        const upper = [shifted(top), entry(top, bottom), side(top)];
        const lower = [entry(bottom, top), shifted(bottom), side(bottom)];
        const isSwapped = unknowns.abs1(lower[0]).gt(unknowns.abs1(upper[0]));
        const lead = upper.map((element, j) => unknowns.select(isSwapped, lower[j], element));
        const other = lower.map((element, j) => unknowns.select(isSwapped, upper[j], element));
        const multiplier = unknowns.div(other[0], lead[0]);
        const [pivot, rest] = [1, 2].map((j) =>
          unknowns.sub(other[j], unknowns.mul(multiplier, lead[j])),
        );
        const second = unknowns.div(rest, pivot);
        const first = unknowns.div(unknowns.sub(lead[2], unknowns.mul(lead[1], second)), lead[0]);
        accept(top, [lead[0], pivot], [first, second]);
      };

      loopWhile(
        () => left.gt(stop),
        () => {
          if (field.isComplex) return single();
          const hasAbove = left.gt(1);
          const subdiagonal = t.at(left.sub(1), select(hasAbove, left.sub(2), 0)).load();
          when(hasAbove.and(subdiagonal.ne(0)), pair, single);
        },
      );
    };

    if (field.isComplex) substitute(1);
    else
      when(
        x.cols.eq(2),
        () => substitute(2),
        () => substitute(1),
      );
    return left;
  },
);
