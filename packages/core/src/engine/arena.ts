import type { NumericArray, Precision } from '../precision.js';
import { Vector, type View } from '../views/vector.js';

const CACHE_LINE = 64;

/** A buffer handed out as a stack. All its views of one type share one typed array. */
export class Arena {
  /** The first free byte. Setting it back frees all that came after. */
  top: number;
  /** The most bytes ever in use. */
  peak = 0;
  /** By the ordinal of the precision. */
  private readonly arrays: NumericArray[];

  constructor(
    readonly buffer: ArrayBufferLike,
    private readonly bottom = 0,
  ) {
    const [singles, doubles] = [new Float32Array(buffer), new Float64Array(buffer)];
    this.arrays = [singles, doubles, singles, doubles, new Int32Array(buffer)];
    this.capacity = buffer.byteLength;
    this.top = bottom;
  }

  private readonly capacity: number;

  get free(): number {
    return this.capacity - this.top;
  }

  holds(view: View): boolean {
    return view.data === this.arrays[view.precision.ordinal];
  }

  /** Uninitialised elements that start a cache line, or null if there is no room. */
  take(precision: Precision, length: number): Vector | null {
    const start = this.top;
    const bytes = Math.ceil((length * precision.bytes) / CACHE_LINE) * CACHE_LINE;
    if (!(bytes >= 0 && bytes <= this.free)) return null;
    this.top += bytes;
    this.peak = Math.max(this.peak, this.top - this.bottom);
    return new Vector(
      precision,
      this.arrays[precision.ordinal],
      start / precision.bytes,
      length,
      1,
    );
  }
}
