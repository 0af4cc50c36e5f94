/** Exact arithmetic for the generators. */

/** x mod m, in [0, m). Exact while |x| + m < 2⁵³, and faster than `%` on doubles. */
export const residue = (x: number, m: number): number => x - Math.floor(x / m) * m;

/** The high word of x·y, for unsigned words, given the low one. The rounded product is within 2¹² of the true. */
export const highWord = (x: number, y: number, low: number): number =>
  ((x * y - (low >>> 0)) * 2 ** -32 + 0.5) | 0;

export function divideAll(words: Uint32Array, modulus: number, u: Float64Array): void {
  for (let i = 0; i < u.length; i++) u[i] = words[i] / modulus;
}

/** start·baseⁿ under an associative product, by repeated squaring. */
export function timesPower<T>(start: T, base: T, n: bigint, times: (x: T, y: T) => T): T {
  let [result, square] = [start, base];
  for (let rest = n; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = times(result, square);
    square = times(square, square);
  }
  return result;
}

/** The number that some words hold, low word first. */
export const readWide = (words: Uint32Array): bigint =>
  words.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);

/** Drops what the words cannot hold. */
export function writeWide(words: Uint32Array, value: bigint): void {
  for (let i = 0; i < words.length; i++)
    words[i] = Number(BigInt.asUintN(32, value >> BigInt(32 * i)));
}
