/** Finding the element of largest |re| + |im|, in two passes that both run on vectors. */
import {
  type Field,
  loopWhile,
  range,
  select,
  sweep,
  type Value,
  type VectorView,
  variable,
  when,
} from '../index.js';

function abs1Pack(field: Field, pack: Value): Value {
  const sizes = pack.abs();
  return field.isComplex ? sizes.add(field.swapParts(sizes)) : sizes;
}

/** NaN is passed over. */
export function largestAbs1(field: Field, x: VectorView): Value {
  const largest = range(4).map(() => variable(field.zeroPack()));
  sweep(field, [x], largest.length, (step) => {
    for (const [i, pack] of step.load(x).entries())
      largest[i].set(largest[i].max(abs1Pack(field, pack)));
  });
  const max = (a: Value, b: Value): Value => a.max(b);
  return field.reducePack(max(max(largest[0], largest[1]), max(largest[2], largest[3])), max)[0];
}

/** The first position with this size, or 0 if there is none. */
export function positionOfAbs1(field: Field, x: VectorView, size: Value): Value {
  const position = variable(0);
  const advanceUntil = (isMatch: () => Value, stride: number): void => {
    const last = variable(x.length.sub(stride));
    loopWhile(
      () => position.le(last),
      () =>
        when(
          isMatch(),
          () => last.set(-1),
          () => position.set(position.add(stride)),
        ),
    );
  };
  when(x.stride.eq(1), () => {
    const sizes = size.splat();
    advanceUntil(
      () => abs1Pack(field, x.adjacent(position).loadVector()).eq(sizes).any(),
      field.packSize,
    );
  });
  advanceUntil(() => field.abs1(field.load(x.at(position))).eq(size), 1);
  return select(position.lt(x.length), position, 0);
}
