/** Addresses. Offsets count values of the pointer's type; no access needs alignment. */
import { bytesOf, type DataType, type Literal, type Node } from './ir.js';
import { define, perform, recording } from './recorder.js';
import { fromLanes, index, range, scalarType, Value, vectorType } from './value.js';

export type Offset = Value | number;

/** Each thread's private memory. The addon and the wasm heap set aside the same amount. */
const SCRATCH_BYTES = 4 * 2 ** 20;

export class Pointer {
  /** A literal `offset` is kept apart, so that it folds into the instruction. */
  constructor(
    protected readonly base: Node,
    private readonly offset = 0,
  ) {}

  get scalar(): DataType {
    return this.base.type.scalar as DataType;
  }

  get node(): Node {
    return this.offset === 0 ? this.base : this.advanced(index(this.offset));
  }

  at(offset: Offset): Pointer {
    return typeof offset === 'number'
      ? new Pointer(this.base, this.offset + offset)
      : new Pointer(this.advanced(offset), this.offset);
  }

  load(): Value {
    return this.read('load', scalarType(this.scalar));
  }

  /** A whole vector, or its first `count` lanes (fewer than all) and zeros. */
  loadVector(count?: Offset): Value {
    const type = vectorType(this.scalar);
    return count === undefined
      ? this.read('load', type)
      : this.read('loadPartial', type, index(count).node);
  }

  /** One value in every lane. */
  broadcast(): Value {
    return this.read('broadcast', vectorType(this.scalar));
  }

  /** The values at the offsets in the lanes of an integer vector. */
  gather(offsets: Value): Value {
    const load = (lane: number): Value => this.at(offsets.lane(lane).to('index')).load();
    return fromLanes(range(offsets.type.lanes).map(load));
  }

  /** Stores a scalar, a vector, or a vector's first `count` lanes (fewer than all). */
  store(value: Value, count?: Offset): void {
    if (value.type.scalar !== this.scalar) {
      throw new TypeError(`cannot store ${value.type.scalar} in memory of ${this.scalar}`);
    }
    const { base, offset } = this;
    if (count === undefined) perform({ op: 'store', offset }, base, value.node);
    else perform({ op: 'storePartial', offset }, base, value.node, index(count).node);
  }

  /** A hint on the native targets. The address need not be valid. */
  prefetch(): void {
    if (recording().target.family !== 'native') return;
    perform({ op: 'prefetch', offset: this.offset }, this.base);
  }

  private advanced(offset: Value): Node {
    return define(this.base.type, { op: 'advance' }, this.base, index(offset).node);
  }

  private read(
    op: 'load' | 'loadPartial' | 'broadcast',
    type: Node['type'],
    ...args: Node[]
  ): Value {
    return new Value(define(type, { op, offset: this.offset }, this.base, ...args));
  }
}

/** A pointer that can be moved. What `at(literal)` gave earlier moves with it. */
export class Cursor extends Pointer {
  set(pointer: Pointer): void {
    perform({ op: 'assign' }, this.base, pointer.node);
  }

  advance(offset: Offset): void {
    this.set(this.at(offset));
  }
}

export function cursor({ node }: Pointer): Cursor {
  return new Cursor(define(node.type, { op: 'copy' }, node));
}

function reserve(scalar: DataType, count: number, values?: readonly Literal[]): Pointer {
  const state = recording();
  const byteOffset = state.scratchBytes;
  state.scratchBytes += Math.ceil((count * bytesOf(scalar)) / 64) * 64;
  if (state.scratchBytes > SCRATCH_BYTES) {
    throw new RangeError(`a kernel has ${SCRATCH_BYTES} bytes of scratch memory`);
  }
  const type = { scalar, lanes: 1, pointer: true };
  return new Pointer(define(type, { op: 'scratch', byteOffset, count, values }));
}

/** Uninitialised memory that only this task sees, aligned to 64 bytes. Not inside a procedure. */
export const scratch = (scalar: DataType, count: number): Pointer => reserve(scalar, count);

/** Constants to look up. On wasm, each task first writes them out. Not inside a procedure. */
export const table = (scalar: DataType, values: readonly Literal[]): Pointer =>
  reserve(scalar, values.length, values);
