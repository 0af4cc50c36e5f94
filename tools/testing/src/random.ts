/** Seeded random numbers: Lehmer's generator with multiplier 48271. */
export class Random {
  private state: number;

  constructor(seed = 1) {
    this.state = (Math.imul(seed, 0x9e3779b1) >>> 2) + 1;
  }

  /** Uniform in (−1, 1). */
  signed(): number {
    this.state = (this.state * 48271) % 2147483647;
    return (2 * this.state) / 2147483647 - 1;
  }

  /** Uniform in [least, most]. */
  integer(least: number, most: number): number {
    return least + Math.floor(((this.signed() + 1) / 2) * (most - least + 1));
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.integer(0, choices.length - 1)];
  }
}
