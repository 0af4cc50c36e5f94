/** Column operations of the elimination kernels. A narrow band makes columns too short for packs. */
import {
  type Context,
  type Element,
  type Field,
  loop,
  type MatrixView,
  type Pointer,
  sweep,
  sweepAdjacent,
  type Value,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';

/** Partly filled packs that overlap earlier stores are slower than single elements. */
const SHORT = 12;

/** y −= weight·x, for the stored numbers. */
export function subtractMultiple(
  field: Field,
  weight: Element,
  x: VectorView,
  y: VectorView,
): void {
  when(
    y.length.ge(SHORT).and(x.stride.eq(1)).and(y.stride.eq(1)),
    () => {
      const factor = field.factor(field.neg(weight));
      sweepAdjacent(field, y.length, 1, (step) =>
        step.store(y, [field.addScaledPack(factor, step.load(x)[0], step.load(y)[0])]),
      );
    },
    () =>
      loop(0, y.length, 1, (i) =>
        field.store(
          y.at(i),
          field.sub(field.load(y.at(i)), field.mul(weight, field.load(x.at(i)))),
        ),
      ),
  );
}

/** x ← x / divisor. */
export function divideColumn(field: Field, x: VectorView, divisor: Element): void {
  when(
    x.length.ge(SHORT),
    () => {
      const divide = field.divider(divisor);
      sweep(field, [x], 1, (step) => step.store(x, step.load(x).map(divide)));
    },
    () =>
      loop(0, x.length, 1, (i) => field.store(x.at(i), field.div(field.load(x.at(i)), divisor))),
  );
}

/** y −= Σ weight(p)·(column p), for the stored numbers, with y held in registers meanwhile. */
export function subtractCombination(
  { field, target }: Context,
  columns: MatrixView,
  weight: (p: Value) => Element,
  y: VectorView,
): void {
  sweep(field, [y], target.family === 'plain' ? 2 : 4, (step) => {
    const sums = step.load(y).map(variable);
    loop(0, columns.cols, 1, (p) => {
      const factor = field.factor(field.neg(weight(p)));
      for (const [i, pack] of step.load(columns.column(p)).entries())
        sums[i].set(field.addScaledPack(factor, pack, sums[i]));
    });
    step.store(y, sums);
  });
}

export function exchange(field: Field, here: Pointer, there: Pointer): void {
  const [x, y] = [field.load(here), field.load(there)];
  field.store(here, y);
  field.store(there, x);
}
