import type { NumericArray, Precision } from '../precision.js';
import { transfer } from '../views/transfer.js';
import { Vector, type View } from '../views/vector.js';

const CACHE_LINE = 64;

/** The most that an arena gives to kept tables. */
const SHELF_BYTES = 32 * 2 ** 20;

const bytesOf = ({ bytes }: Precision, length: number): number =>
  Math.ceil((length * bytes) / CACHE_LINE) * CACHE_LINE;

/**
 * A buffer handed out as a stack, with a shelf for tables at its far end. All its views of one type
 * share one typed array.
 */
export class Arena {
  /** The first free byte. Setting it back frees all that came after. */
  top: number;
  /** The most bytes ever in use. */
  peak = 0;
  /** By the ordinal of the precision. */
  private readonly arrays: NumericArray[];
  /** Where the stack ends and the shelf begins. */
  private capacity: number;
  private shelf = new WeakMap<Vector, Vector>();
  private isShelfFull = false;

  constructor(
    readonly buffer: ArrayBufferLike,
    private readonly bottom = 0,
  ) {
    const [singles, doubles] = [new Float32Array(buffer), new Float64Array(buffer)];
    this.arrays = [singles, doubles, singles, doubles, new Int32Array(buffer)];
    this.capacity = buffer.byteLength;
    this.top = bottom;
  }

  get free(): number {
    return this.capacity - this.top;
  }

  /** Whether it has `bytes` in all, and the shelf leaves half of them. */
  suits(bytes: number): boolean {
    return this.buffer.byteLength - this.bottom >= bytes && 2 * this.free >= bytes;
  }

  holds(view: View): boolean {
    return view.data === this.arrays[view.precision.ordinal];
  }

  /** Uninitialised elements that start a cache line, or null if there is no room. */
  take(precision: Precision, length: number): Vector | null {
    const start = this.top;
    const bytes = bytesOf(precision, length);
    if (!(bytes >= 0 && bytes <= this.free)) return null;
    this.top += bytes;
    this.peak = Math.max(this.peak, this.top - this.bottom);
    return this.vectorAt(start, precision, length);
  }

  /** A copy of a table that never changes, made once; null if the shelf has no room. */
  keep(table: Vector): Vector | null {
    const kept = this.shelf.get(table);
    if (kept) return kept;
    const bytes = bytesOf(table.precision, table.length);
    if (bytes > Math.min(SHELF_BYTES, this.free) / 2) return null;
    if (this.buffer.byteLength - this.capacity + bytes > SHELF_BYTES) {
      this.isShelfFull = true;
      return null;
    }
    this.capacity -= bytes;
    const copy = this.vectorAt(this.capacity, table.precision, table.length);
    transfer(table, copy);
    this.shelf.set(table, copy);
    return copy;
  }

  /** Empties a shelf that has turned a table away. No view of the arena may be in use. */
  tidy(): void {
    if (!this.isShelfFull) return;
    this.isShelfFull = false;
    this.shelf = new WeakMap();
    this.capacity = this.buffer.byteLength;
  }

  private vectorAt(byte: number, precision: Precision, length: number): Vector {
    return new Vector(precision, this.arrays[precision.ordinal], byte / precision.bytes, length, 1);
  }
}
