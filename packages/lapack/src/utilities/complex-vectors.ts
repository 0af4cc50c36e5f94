import { abs, add, mul, type Scalar, sub, type Vector } from '@mathkern/core/internal';

/** (x, y) ← (c·x + s·y, c·y − s·x), which is orthogonal if c² + s² = 1, but not unitary. */
export function rotateComplex(x: Vector, y: Vector, c: Scalar, s: Scalar): void {
  for (let i = 0; i < x.length; i++) {
    const u = x.get(i);
    const v = y.get(i);
    x.set(i, add(mul(c, u), mul(s, v)));
    y.set(i, sub(mul(c, v), mul(s, u)));
  }
}

/** The first position of NaN, or else of the largest modulus; −1 in an empty vector. */
export function indexOfLargestModulus(x: Vector): number {
  let position = -1;
  for (let i = 0, largest = -1; i < x.length; i++) {
    const modulus = abs(x.get(i));
    if (Number.isNaN(modulus)) return i;
    if (modulus <= largest) continue;
    largest = modulus;
    position = i;
  }
  return position;
}

export function sumOfModuli(x: Vector): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += abs(x.get(i));
  return sum;
}
