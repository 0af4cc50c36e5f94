import {
  demand,
  index,
  MatrixView,
  type Offset,
  type Pointer,
  select,
  type Value,
  type VectorView,
} from '@mathkern/kernelgen';

/** A triangle whose columns follow each other without gaps. Only `at` and `column` apply. */
export class PackedView extends MatrixView {
  constructor(
    storage: VectorView,
    order: Value,
    private readonly isUpper: Value,
  ) {
    super(storage.start, order, order, index(1), index(0), storage.sign, storage.parts);
    demand(storage.stride.eq(1), order.mul(order.add(1)).div(2).le(storage.length));
  }

  override at(i: Offset, j: Offset): Pointer {
    const column = index(j);
    const span = select(this.isUpper, column.add(1), this.rows.mul(2).sub(column).sub(1));
    return this.start.at(column.mul(span).div(2).add(i).mul(this.parts));
  }
}
