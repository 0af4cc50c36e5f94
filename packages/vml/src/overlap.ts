/** Arguments that share memory. */
import { type NumericArray, Vector } from '@mathkern/core/internal';

/** Whether the leading elements of two arrays, so many of each, have a byte in common. */
export function overlap(a: NumericArray, aCount: number, b: NumericArray, bCount: number): boolean {
  return (
    a.buffer === b.buffer &&
    a.byteOffset < b.byteOffset + bCount * b.BYTES_PER_ELEMENT &&
    b.byteOffset < a.byteOffset + aCount * a.BYTES_PER_ELEMENT
  );
}

/** A copy of a vector that is contiguous or constant. */
export const copyOf = (x: Vector): Vector =>
  x.stride === 0 ? x : Vector.of(x.precision, x.values().slice());

/** An argument that writing `y` in order cannot spoil: `x`, or a copy if they partly overlap. */
export function safeFrom(x: Vector, y: Vector | undefined): Vector {
  const isSafe =
    !y ||
    x.data === y.data ||
    !overlap(x.data, x.length, y.data, y.length) ||
    x.data.byteOffset === y.data.byteOffset;
  return isSafe ? x : copyOf(x);
}
