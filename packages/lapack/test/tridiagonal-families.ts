/** Tridiagonal matrices that are hard for one eigensolver or another. */
import { Random } from '@mathkern/testing';

export interface Diagonals {
  d: number[];
  e: number[];
}

function build(n: number, d: (i: number) => number, e: (i: number) => number): Diagonals {
  return {
    d: Array.from({ length: n }, (_, i) => d(i)),
    e: Array.from({ length: n - 1 }, (_, i) => e(i)),
  };
}

/** Copies of Wilkinson's matrix of order 21, joined by `glue`. */
const glued = (n: number, glue: number): Diagonals =>
  build(
    n,
    (i) => Math.abs((i % 21) - 10),
    (i) => (i % 21 === 20 ? glue : 1),
  );

/** @param ulp the spacing of the precision's numbers at 1 */
export function tridiagonalFamilies(n: number, ulp: number, seed = 1): Record<string, Diagonals> {
  const random = new Random(seed);
  const noise = (): number => random.signed();
  const grade = (i: number): number => ulp ** ((2 * i) / n);
  return {
    random: build(n, noise, noise),
    secondDifference: build(
      n,
      () => 2,
      () => -1,
    ),
    wilkinson: build(
      n,
      (i) => Math.abs(i - (n - 1) / 2),
      () => 1,
    ),
    glued: glued(n, Math.sqrt(ulp)),
    barelyGlued: glued(n, 100 * ulp),
    clement: build(
      n,
      () => 0,
      (i) => Math.sqrt((i + 1) * (n - 1 - i)),
    ),
    gradedDown: build(
      n,
      (i) => grade(i) * noise(),
      (i) => grade(i) * noise(),
    ),
    gradedUp: build(
      n,
      (i) => grade(n - i),
      (i) => grade(n - i) / 3,
    ),
    oneCluster: build(
      n,
      () => 1 + 20 * ulp * noise(),
      () => 50 * ulp * noise(),
    ),
    threeClusters: build(
      n,
      (i) => i % 3,
      () => Math.sqrt(ulp) * noise(),
    ),
    rankDeficient: build(
      n,
      () => 0,
      (i) => (i % 3 === 2 ? 0 : noise()),
    ),
    wildScales: build(
      n,
      () => noise() * grade(random.integer(0, n / 2)),
      () => grade(random.integer(0, n / 2)),
    ),
  };
}
