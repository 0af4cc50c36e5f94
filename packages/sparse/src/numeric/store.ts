/** Storage whose size is known only when a factorization ends. */
import { MemoryLimitError, type Precision, Vector } from '@mathkern/core/internal';

export type Purpose = 'entries' | 'front' | 'stack';

function orNew(array: Float64Array | undefined, length: number): Float64Array {
  if (array && array.length >= length) return array;
  try {
    if (length >= 2 ** 31) throw new RangeError('views reach only 2^31 numbers');
    return new Float64Array(length);
  } catch (cause) {
    throw new MemoryLimitError(`cannot allocate ${length} more numbers for the factorization`, {
      cause,
    });
  }
}

/** Hands out the arrays of the factors. Fresh memory costs a page fault for every 4 kB, so it reuses what it can. */
export class Store {
  readonly arrays: Float64Array[] = [];
  private readonly unused: Float64Array[];
  private readonly workspaces: Partial<Record<Purpose, Float64Array>>;
  /** A matrix that is factored a second time is likely to be factored again, so its workspace stays. */
  private readonly keepsWorkspace: boolean;

  /** @param discarded the store of factors that will not be read again */
  constructor(discarded?: Store) {
    this.unused = discarded?.arrays.slice().reverse() ?? [];
    this.workspaces = discarded?.workspaces ?? {};
    this.keepsWorkspace = discarded !== undefined;
  }

  /** Elements with arbitrary contents. */
  take(precision: Precision, length: number): Vector {
    const array = orNew(this.unused.pop(), length * precision.parts);
    this.arrays.push(array);
    return Vector.of(precision, array, length);
  }

  /** The same, for the length of one factorization. */
  workspace(purpose: Purpose, precision: Precision, length: number): Vector {
    const array = orNew(this.workspaces[purpose], length * precision.parts);
    if (this.keepsWorkspace) this.workspaces[purpose] = array;
    return Vector.of(precision, array, length);
  }

  dropUnused(): void {
    this.unused.length = 0;
  }
}

export class IntegerList {
  length = 0;
  items: Int32Array;

  constructor(expected: number) {
    this.items = new Int32Array(expected);
  }

  push(item: number): void {
    this.reserve(1);
    this.items[this.length++] = item;
  }

  append(source: ArrayLike<number>, from: number, to: number): void {
    this.reserve(to - from);
    const { items } = this;
    for (let k = from, at = this.length; k < to; k++) items[at++] = source[k];
    this.length += to - from;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.items.length) return;
    const larger = new Int32Array(2 * (this.length + count));
    larger.set(this.items);
    this.items = larger;
  }

  relabel(labels: Int32Array): void {
    for (let k = 0; k < this.length; k++) this.items[k] = labels[this.items[k]];
  }
}
