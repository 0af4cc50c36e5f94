/**
 * A = L·Lᴴ in the lower triangle of `a`. Conjugating A conjugates L, so the view's conjugation does not
 * matter. The kernels give 0, or the position from 1 of the first pivot that is not positive.
 */
import {
  demand,
  type Element,
  type Field,
  inout,
  kernel,
  loop,
  loopWhile,
  type MatrixView,
  type Pointer,
  type Value,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';
import { divideColumn, subtractCombination, subtractMultiple } from './columns.js';

const conjugateAt = (field: Field, place: Pointer): Element =>
  field.conjugateBy(field.load(place), field.constant(-1)[0]);

interface Updates {
  /** Brings column j up to date. */
  before?(j: Value): void;
  /** Passes on the finished column, which starts in row `next`. */
  after?(column: VectorView, next: Value): void;
}

function factorColumns(
  field: Field,
  a: MatrixView,
  bandwidth: Value,
  { before, after }: Updates,
): Value {
  demand(a.rows.eq(a.cols), bandwidth.ge(0));
  const [j, failure] = [variable(0), variable(0)];
  const real = (value: Value): Element => [value, ...field.constant(0).slice(1)];
  loopWhile(
    () => j.lt(a.cols).and(failure.eq(0)),
    () => {
      before?.(j);
      const [pivot, next] = [a.at(j, j).load(), j.add(1)];
      when(
        pivot.gt(0),
        () => {
          const root = real(pivot.sqrt());
          const column = a.column(j).slice(next, a.rows.sub(next).min(bandwidth));
          field.store(a.at(j, j), root);
          divideColumn(field, column, root);
          after?.(column, next);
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
}

/** Each column is brought up to date only when its turn comes. */
export const choleskyOfLeaf = kernel(
  { params: { a: inout.matrix() }, returns: 'number', plainBelow: 48 },
  ({ a }, context) =>
    factorColumns(context.field, a, a.rows, {
      before(j) {
        const rest = a.block(j, 0, a.rows.sub(j), j);
        subtractCombination(
          context,
          rest,
          (p) => conjugateAt(context.field, a.at(j, p)),
          a.column(j).slice(j, rest.rows),
        );
      },
    }),
);

/** By outer products, which stay inside the band. */
export const choleskyOfBand = kernel(
  { params: { a: inout.matrix(), bandwidth: 'integer' }, returns: 'number', plainBelow: 48 },
  ({ a, bandwidth }, { field }) =>
    factorColumns(field, a, bandwidth, {
      after: (column, next) =>
        loop(0, column.length, 1, (p) => {
          const [at, count] = [next.add(p), column.length.sub(p)];
          subtractMultiple(
            field,
            conjugateAt(field, column.at(p)),
            column.slice(p, count),
            a.column(at).slice(at, count),
          );
        }),
    }),
);
