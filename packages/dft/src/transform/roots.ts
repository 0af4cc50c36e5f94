import { type NumericArray, type Precision, Vector } from '@mathkern/core/internal';

/** Stores exp(−2πi·k/n) at `realAt` and `imaginaryAt`. The angle is reduced exactly to an octant. */
export function storeRoot(
  array: NumericArray,
  realAt: number,
  imaginaryAt: number,
  k: number,
  n: number,
): void {
  const quadrant = Math.round((4 * (k % n)) / n);
  const angle = ((Math.PI / 2) * (4 * (k % n) - quadrant * n)) / n;
  const cosine = Math.cos(angle);
  const sine = Math.sin(angle);
  const sign = quadrant & 2 ? -1 : 1;
  array[realAt] = sign * (quadrant & 1 ? -sine : cosine);
  array[imaginaryAt] = -sign * (quadrant & 1 ? cosine : sine);
}

/** exp(−2πi·k/n) for k below `count`. */
export function rootsOfUnity(precision: Precision, n: number, count = n): Vector {
  const roots = Vector.zeros(precision, count);
  for (let k = 0; k < count; k++) storeRoot(roots.data, 2 * k, 2 * k + 1, k, n);
  return roots;
}
