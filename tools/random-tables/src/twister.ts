/** The characteristic polynomial of MT19937, by Berlekamp–Massey on one bit of its words. */
const DEGREE = 19937;

function sampleBits(): number[] {
  const x = Array.from({ length: 624 }, (_, i) => Math.imul(i + 1, 0x9e3779b9));
  for (let i = 0; i < 2 * DEGREE; i++) {
    const joined = (x[i] & 0x80000000) | (x[i + 1] & 0x7fffffff);
    x.push(x[i + 397] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0));
  }
  return x.slice(624).map((word) => word & 1);
}

function parity(bits: bigint): bigint {
  let folded = bits;
  for (let half = 32768; half >= 1; half /= 2)
    folded = BigInt.asUintN(half, folded) ^ (folded >> BigInt(half));
  return folded;
}

/** The exponents of its terms below the leading one, rising. */
export function twisterExponents(): number[] {
  let [connection, previous, recent] = [1n, 1n, 0n];
  let length = 0;
  for (const [i, bit] of sampleBits().entries()) {
    recent = (recent << 1n) | BigInt(bit);
    previous <<= 1n;
    if (parity(connection & recent) === 0n) continue;
    const corrected = connection ^ previous;
    if (2 * length <= i) [length, previous] = [i + 1 - length, connection];
    connection = corrected;
  }
  if (length !== DEGREE) throw new Error(`the recurrence has order ${length}`);
  // The polynomial is the reverse of the connection polynomial.
  return [...connection.toString(2)].flatMap((bit, i) => (bit === '1' && i < DEGREE ? [i] : []));
}
