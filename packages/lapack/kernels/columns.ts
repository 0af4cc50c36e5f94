/** Column operations of the elimination kernels. A narrow band makes columns too short for packs. */
import {
  type Element,
  type Field,
  loop,
  sweep,
  sweepAdjacent,
  type VectorView,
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
