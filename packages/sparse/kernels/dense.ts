/** Pieces of the kernels that work on fronts, whose columns are contiguous. */
import {
  constant,
  demand,
  type Element,
  type Field,
  loop,
  type MatrixView,
  type Pointer,
  select,
  sweepAdjacent,
  type Value,
  type VectorView,
  when,
} from '@mathkern/kernelgen';

export const PRECISIONS = 'dz';

export const integerAt = (pointer: Pointer): Value => pointer.load().to('index');

export const tail = (x: VectorView, from: Value): VectorView => x.slice(from, x.length.sub(from));

export function demandIndices(indices: VectorView, bound: Value): void {
  loop(0, indices.length, 1, (k) => {
    const i = integerAt(indices.at(k));
    demand(i.ge(0), i.lt(bound));
  });
}

/** The diagonal of a Hermitian matrix (`sign` −1) is real, whatever rounding has left there. */
export function loadPivot(field: Field, place: Pointer, sign: Value): Element {
  const [re, im] = field.load(place);
  return field.isComplex ? [re, select(sign.lt(0), constant(field.real, 0), im)] : [re];
}

/** y −= weight·x. */
export function eliminateWith(field: Field, weight: Element, x: VectorView, y: VectorView): void {
  const factor = field.factor(field.neg(weight));
  sweepAdjacent(field, y.length, 1, (step) =>
    step.store(y, [field.addScaledPack(factor, step.load(x)[0], step.load(y)[0])]),
  );
}

export function divideBy(field: Field, x: VectorView, divisor: Element): void {
  const divide = field.divider(divisor);
  sweepAdjacent(field, x.length, 1, (step) => step.store(x, step.load(x).map(divide)));
}

/** Copies a vector with any stride to adjacent elements. */
export function copyTo(field: Field, from: VectorView, to: VectorView): void {
  when(
    from.stride.eq(1),
    () => sweepAdjacent(field, from.length, 1, (step) => step.store(to, step.load(from))),
    () => loop(0, from.length, 1, (i) => field.store(to.adjacent(i), field.load(from.at(i)))),
  );
}

export function clear(field: Field, x: VectorView): void {
  sweepAdjacent(field, x.length, 1, (step) => step.store(x, [field.zeroPack()]));
}

export function addTo(field: Field, place: Pointer, x: Element): void {
  field.store(place, field.add(field.load(place), x));
}

/** A block is stored column after column: all of each, or only from the diagonal down. */
export interface Packing {
  readonly rows: Value;
  readonly isLower: Value;
}

export const firstRow = ({ isLower }: Packing, j: Value): Value => select(isLower, j, 0);

/** The elements stored before column j. */
export const packedBefore = ({ rows, isLower }: Packing, j: Value): Value =>
  j.mul(rows).sub(select(isLower, j.mul(j.sub(1)).div(2), 0));

function packedColumn(packed: VectorView, packing: Packing, j: Value): VectorView {
  return packed.slice(packedBefore(packing, j), packing.rows.sub(firstRow(packing, j)));
}

export function packColumn(
  field: Field,
  block: MatrixView,
  isLower: Value,
  packed: VectorView,
  j: Value,
): void {
  const packing = { rows: block.rows, isLower };
  copyTo(field, tail(block.column(j), firstRow(packing, j)), packedColumn(packed, packing, j));
}

/** Adds element (i, j) of a packed block to element (places[i], places[j]) of the front, for all i. */
export function extendColumn(
  field: Field,
  front: MatrixView,
  places: VectorView,
  isLower: Value,
  packed: VectorView,
  j: Value,
): void {
  const packing = { rows: places.length, isLower };
  const source = packedColumn(packed, packing, j);
  const rows = tail(places, firstRow(packing, j));
  const target = front.column(integerAt(places.adjacent(j)));
  loop(0, source.length, 1, (i) =>
    addTo(field, target.adjacent(integerAt(rows.adjacent(i))), field.load(source.adjacent(i))),
  );
}
