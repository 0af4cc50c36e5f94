/** A binary heap of the integers below a bound, whose keys can change. The least key is on top. */
export class Heap {
  size = 0;
  private readonly items: Int32Array;
  private readonly keys: Float64Array;
  /** One more than an item's position, or 0. */
  private readonly places: Int32Array;

  constructor(bound: number) {
    this.items = new Int32Array(bound);
    this.keys = new Float64Array(bound);
    this.places = new Int32Array(bound);
  }

  get leastKey(): number {
    return this.keys[0];
  }

  has(item: number): boolean {
    return this.places[item] > 0;
  }

  keyOf(item: number): number {
    return this.keys[this.places[item] - 1];
  }

  /** Inserts an item, or lowers its key. */
  lower(item: number, key: number): void {
    const { items, keys } = this;
    let at = this.has(item) ? this.places[item] - 1 : this.size++;
    while (at > 0 && keys[(at - 1) >> 1] > key) {
      const parent = (at - 1) >> 1;
      this.put(at, items[parent], keys[parent]);
      at = parent;
    }
    this.put(at, item, key);
  }

  pop(): number {
    const { items, keys } = this;
    const top = items[0];
    const size = --this.size;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[size]) break;
      this.put(at, items[child], keys[child]);
      at = child;
    }
    this.put(at, items[size], keys[size]);
    this.places[top] = 0;
    return top;
  }

  clear(): void {
    while (this.size > 0) this.places[this.items[--this.size]] = 0;
  }

  private put(at: number, item: number, key: number): void {
    this.items[at] = item;
    this.keys[at] = key;
    this.places[item] = at + 1;
  }
}
