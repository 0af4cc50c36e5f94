/** The recurrences of tridiagonal systems. Exchanges are selections, since a branch would be a coin toss. */
import {
  demand,
  type Element,
  type Field,
  index,
  inout,
  input,
  kernel,
  loop,
  loopWhile,
  output,
  select,
  type Value,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';
import { elementOf } from '@mathkern/kernelgen/patterns';

/** An element that a recurrence carries from step to step. */
function carried(initial: Element): { get(): Element; set(value: Element): void } {
  const parts = initial.map(variable);
  return {
    get: () => parts.map((part) => part.get()),
    set(value) {
      for (const [i, part] of parts.entries()) part.set(value[i]);
    },
  };
}

const ordered = (field: Field, isExchanged: Value, x: Element, y: Element): Element[] => [
  field.select(isExchanged, y, x),
  field.select(isExchanged, x, y),
];

const minusProduct = (field: Field, z: Element, x: Element, y: Element): Element =>
  field.sub(z, field.mul(x, y));

/** Whether x is as long as the k-th diagonal of a matrix of order n. */
const isDiagonal = (x: VectorView, k: number, n: Value): Value => x.length.eq(n.sub(k).max(0));

/**
 * LU with partial pivoting. `below` gets the multipliers, and the other three the diagonals of U.
 *
 * @returns 0, or the position from 1 of the first zero pivot
 */
export const factorGeneral = kernel(
  {
    params: {
      below: inout.vector(),
      diagonal: inout.vector(),
      above: inout.vector(),
      second: output.vector(),
      pivots: output.vector('integer'),
    },
    returns: 'number',
  },
  ({ below, diagonal, above, second, pivots }, { field }) => {
    const n = diagonal.length;
    demand(
      n.gt(0),
      isDiagonal(below, 1, n),
      isDiagonal(above, 1, n),
      isDiagonal(second, 2, n),
      pivots.length.eq(n),
    );
    const zero = field.constant(0);
    const firstZero = variable(0);
    const record = (i: Value, pivot: Element, row: Value): void => {
      field.store(diagonal.at(i), pivot);
      pivots.at(i).store(row.add(1).to('i32'));
      when(field.equals(pivot, 0).and(firstZero.eq(0)), () => firstZero.set(i.add(1)));
    };
    // The two elements of the row that waits to be eliminated.
    const [head, tail] = [carried(field.load(diagonal.start)), carried(zero)];
    const eliminate = (i: Value, isLast: boolean): void => {
      const next = i.add(1);
      const under = field.load(below.at(i));
      const isExchanged = field.abs1(under).gt(field.abs1(head.get()));
      const [pivot, target] = ordered(field, isExchanged, head.get(), under);
      const middle = ordered(field, isExchanged, tail.get(), field.load(diagonal.at(next)));
      const multiplier = field.select(field.equals(pivot, 0), target, field.div(target, pivot));
      record(i, pivot, select(isExchanged, next, i));
      field.store(below.at(i), multiplier);
      field.store(above.at(i), middle[0]);
      head.set(minusProduct(field, middle[1], multiplier, middle[0]));
      if (isLast) return;
      const last = ordered(field, isExchanged, zero, field.load(above.at(next)));
      field.store(second.at(i), last[0]);
      tail.set(minusProduct(field, last[1], multiplier, last[0]));
    };
    when(n.gt(1), () => {
      tail.set(field.load(above.start));
      loop(0, second.length, 1, (i) => eliminate(i, false));
      eliminate(second.length, true);
    });
    record(below.length, head.get(), below.length);
    return firstZero;
  },
);

/** Applies the exchanges and eliminations of `factorGeneral` to B, or the transpose of their product. */
export const eliminate = kernel(
  {
    params: {
      multipliers: input.vector(),
      pivots: input.vector('integer'),
      isTransposed: 'boolean',
      b: inout.matrix(),
    },
  },
  ({ multipliers, pivots, isTransposed, b }, { field }) => {
    const steps = multipliers.length;
    demand(b.rows.eq(steps.add(1)), pivots.length.eq(b.rows));
    const isExchanged = (i: Value): Value => pivots.at(i).load().to('index').ne(i.add(1));
    loop(0, b.cols, 1, (c) => {
      const x = b.column(c);
      const forwards = (): void => {
        const waiting = carried(field.load(x.start));
        loop(0, steps, 1, (i) => {
          const [top, bottom] = ordered(
            field,
            isExchanged(i),
            waiting.get(),
            field.load(x.at(i.add(1))),
          );
          field.store(x.at(i), top);
          waiting.set(minusProduct(field, bottom, elementOf(field, multipliers, i), top));
        });
        field.store(x.at(steps), waiting.get());
      };
      const backwards = (): void => {
        const waiting = carried(field.load(x.at(steps)));
        loop(0, steps, 1, (step) => {
          const i = steps.sub(step).sub(1);
          const reduced = minusProduct(
            field,
            field.load(x.at(i)),
            elementOf(field, multipliers, i),
            waiting.get(),
          );
          const [top, bottom] = ordered(field, isExchanged(i), reduced, waiting.get());
          field.store(x.at(i.add(1)), bottom);
          waiting.set(top);
        });
        field.store(x.start, waiting.get());
      };
      when(isTransposed, backwards, forwards);
    });
  },
);

/** Forward substitution with a lower triangle of three diagonals. */
export const substitute = kernel(
  {
    params: {
      diagonal: input.vector(),
      first: input.vector(),
      second: input.vector(),
      b: inout.matrix(),
    },
  },
  ({ diagonal, first, second, b }, { field }) => {
    const n = diagonal.length;
    demand(b.rows.eq(n), isDiagonal(first, 1, n), isDiagonal(second, 2, n));
    loop(0, b.cols, 1, (c) => {
      const x = b.column(c);
      const [previous, older] = [carried(field.constant(0)), carried(field.constant(0))];
      const solveRow = (i: Value, terms: number): void => {
        let rest = field.load(x.at(i));
        if (terms > 1)
          rest = minusProduct(field, rest, elementOf(field, second, i.sub(2)), older.get());
        if (terms > 0)
          rest = minusProduct(field, rest, elementOf(field, first, i.sub(1)), previous.get());
        older.set(previous.get());
        previous.set(field.div(rest, elementOf(field, diagonal, i)));
        field.store(x.at(i), previous.get());
      };
      for (const i of [0, 1]) when(n.gt(i), () => solveRow(index(i), i));
      loop(2, n, 1, (i) => solveRow(i, 2));
    });
  },
);

/**
 * A = L·D·Lᴴ for a Hermitian A. `beside` gets the multipliers.
 *
 * @returns 0, or the position from 1 of the first pivot that is not positive
 */
export const factorPositive = kernel(
  { params: { beside: inout.vector(), diagonal: inout.vector('real') }, returns: 'number' },
  ({ beside, diagonal }, { field }) => {
    demand(diagonal.length.eq(beside.length.add(1)));
    const [i, pivot] = [variable(0), variable(diagonal.start.load())];
    loopWhile(
      () => i.lt(beside.length).and(pivot.gt(0)),
      () => {
        const element = field.load(beside.at(i));
        const multiplier = element.map((part) => part.div(pivot));
        field.store(beside.at(i), multiplier);
        i.set(i.add(1));
        pivot.set(
          element.reduce(
            (rest, part, k) => rest.sub(part.mul(multiplier[k])),
            diagonal.at(i).load(),
          ),
        );
        diagonal.at(i).store(pivot);
      },
    );
    return select(pivot.gt(0), 0, i.add(1));
  },
);

/** B ← (L·D·Lᴴ)⁻¹·B, where L is unit lower bidiagonal. */
export const solvePositive = kernel(
  { params: { below: input.vector(), diagonal: input.vector('real'), b: inout.matrix() } },
  ({ below, diagonal, b }, { field }) => {
    const steps = below.length;
    demand(diagonal.length.eq(steps.add(1)), b.rows.eq(diagonal.length));
    loop(0, b.cols, 1, (c) => {
      const x = b.column(c);
      const known = carried(field.load(x.start));
      const overPivot = (i: Value): Element =>
        known.get().map((part) => part.div(diagonal.at(i).load()));
      loop(0, steps, 1, (i) => {
        field.store(x.at(i), overPivot(i));
        known.set(
          minusProduct(field, field.load(x.at(i.add(1))), elementOf(field, below, i), known.get()),
        );
      });
      known.set(overPivot(steps));
      field.store(x.at(steps), known.get());
      loop(0, steps, 1, (step) => {
        const i = steps.sub(step).sub(1);
        const multiplier = field.conjugateBy(field.load(below.at(i)), below.sign.neg());
        known.set(minusProduct(field, field.load(x.at(i)), multiplier, known.get()));
        field.store(x.at(i), known.get());
      });
    });
  },
);
