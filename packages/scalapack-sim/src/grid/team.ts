import { D, type NumericArray, Vector, type View } from '@mathkern/core/internal';
import { type Endpoint, Tag } from './endpoint.js';
import { bytesOf, matrixIn, pack, unpack } from './packing.js';

/** The dimensions of a grid along which the members of a team differ, as bits. */
export const Span = { none: 0, rows: 1, cols: 2, both: 3 } as const;

/** Joins the stored numbers of earlier and later members. It changes neither, and may return either. */
export type Combiner = (earlier: NumericArray, later: NumericArray) => NumericArray;

const elementwise =
  (join: (x: number, y: number) => number): Combiner =>
  (earlier, later) => {
    const result = earlier.slice();
    for (let i = 0; i < result.length; i++) result[i] = join(earlier[i], later[i]);
    return result;
  };

const sums: Combiner = (earlier, later) => {
  const result = earlier.slice();
  for (let i = 0; i < result.length; i++) result[i] += later[i];
  return result;
};

const byteLength = ({ size, precision }: View): number => size * precision.bytes;

/**
 * Some ranks of a grid, numbered from 0. All members must make the same collective calls in the
 * same order, with views of one shape. Every member gets the same bits from a reduction.
 */
export class Team {
  /** @param rankOf a member's rank in the job */
  constructor(
    private readonly endpoint: Endpoint,
    readonly span: number,
    readonly size: number,
    readonly me: number,
    private readonly rankOf: (member: number) => number,
  ) {}

  sendBytes(to: number, bytes: Uint8Array, tag: number = Tag.collective): void {
    this.endpoint.send(this.rankOf(to), tag, bytes);
  }

  receiveBytes(from: number, length?: number, tag: number = Tag.collective): Promise<Uint8Array> {
    return this.endpoint.receive(this.rankOf(from), tag, length);
  }

  pack(view: View): Uint8Array {
    return pack(view, this.endpoint.allocate(byteLength(view)));
  }

  /** Sends a copy, without waiting. */
  send(to: number, view: View, tag?: number): void {
    const bytes = this.pack(view);
    this.sendBytes(to, bytes, tag);
    this.endpoint.recycle(bytes);
  }

  async receive(from: number, view: View, tag?: number): Promise<void> {
    const bytes = await this.receiveBytes(from, byteLength(view), tag);
    unpack(bytes, view);
    this.endpoint.recycle(bytes);
  }

  /** The root's bytes, down a binomial tree. The others pass null. Nobody may change them. */
  async broadcastBytes(
    root: number,
    bytes: Uint8Array | null,
    length?: number,
  ): Promise<Uint8Array> {
    const { size } = this;
    const place = (this.me - root + size) % size;
    let reach = 1;
    while (reach <= place) reach *= 2;
    const message = bytes ?? (await this.receiveBytes((place - reach / 2 + root) % size, length));
    for (; place + reach < size; reach *= 2) this.sendBytes((place + reach + root) % size, message);
    return message;
  }

  /** Overwrites every member's view with the root's. */
  async broadcast(root: number, view: View): Promise<void> {
    if (this.size === 1 || view.size === 0) return;
    const isRoot = root === this.me;
    const bytes = await this.broadcastBytes(
      root,
      isRoot ? this.pack(view) : null,
      byteLength(view),
    );
    if (!isRoot) unpack(bytes, view);
    this.endpoint.recycle(bytes);
  }

  /** Overwrites every member's view with the combination of all, by recursive doubling. */
  async combine(view: View, combiner: Combiner): Promise<void> {
    const { size, me } = this;
    if (size === 1 || view.size === 0) return;
    const numbersIn = (bytes: Uint8Array): NumericArray =>
      matrixIn(bytes, view.precision, view.size, 1).data;
    const from = async (member: number): Promise<NumericArray> =>
      numbersIn(await this.receiveBytes(member, byteLength(view)));

    // Members past the greatest power of two work through a partner.
    const core = 2 ** (31 - Math.clz32(size));
    if (me >= core) {
      this.send(me - core, view);
      return this.receive(me - core, view);
    }
    let value = numbersIn(this.pack(view));
    if (me + core < size) value = combiner(value, await from(me + core));
    for (let bit = 1; bit < core; bit *= 2) {
      this.sendBytes(me ^ bit, bytesOf(value));
      const other = await from(me ^ bit);
      value = me & bit ? combiner(other, value) : combiner(value, other);
    }
    if (me + core < size) this.sendBytes(me + core, bytesOf(value));
    unpack(bytesOf(value), view);
  }

  sum(view: View): Promise<void> {
    return this.combine(view, sums);
  }

  /** Of a real view, element by element. NaN wins. */
  max(view: View): Promise<void> {
    return this.combine(view, elementwise(Math.max));
  }

  /** One number from each member, joined by a function such as `Math.max` or `hypot`. */
  async reduce(value: number, join: (x: number, y: number) => number): Promise<number> {
    const values = Float64Array.of(value);
    await this.combine(Vector.of(D, values), elementwise(join));
    return values[0];
  }

  async barrier(): Promise<void> {
    await this.reduce(0, Math.max);
  }
}
