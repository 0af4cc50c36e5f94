/** Shorter arrays are cheap to make. */
const LEAST_POOLED = 32 * 1024;
const MOST_KEPT = 8;

/** Memory for long messages. A fresh array costs a page fault for every 4 kB, which is more than sending it. */
export class BufferPool {
  private readonly lent = new WeakSet<ArrayBufferLike>();
  /** From the shortest to the longest. */
  private free: ArrayBufferLike[] = [];

  /** @param isBusy whether a send still reads a buffer that has been given back */
  constructor(private readonly isBusy: (buffer: ArrayBufferLike) => boolean) {}

  allocate(length: number): Uint8Array {
    if (length < LEAST_POOLED) return new Uint8Array(length);
    const at = this.free.findIndex((each) => each.byteLength >= length && !this.isBusy(each));
    const buffer = at < 0 ? new ArrayBuffer(length) : this.free.splice(at, 1)[0];
    this.lent.add(buffer);
    return new Uint8Array(buffer, 0, length);
  }

  recycle({ buffer, length }: Uint8Array): void {
    if (length < LEAST_POOLED || !this.lent.delete(buffer)) return;
    this.free = [...this.free, buffer]
      .sort((a, b) => a.byteLength - b.byteLength)
      .slice(-MOST_KEPT);
  }

  clear(): void {
    this.free = [];
  }
}
