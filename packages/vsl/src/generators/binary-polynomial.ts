/** Powers of x modulo a sparse polynomial over GF(2). Bit i of the words is the coefficient of xⁱ. */

/** The low 16 bits, moved to the even places: their square. */
function spread(half: number): number {
  let x = half & 0xffff;
  x = (x | (x << 8)) & 0x00ff00ff;
  x = (x | (x << 4)) & 0x0f0f0f0f;
  x = (x | (x << 2)) & 0x33333333;
  return (x | (x << 1)) & 0x55555555;
}

function reduce(p: Int32Array, degree: number, exponents: readonly number[]): void {
  const lowest = degree >> 5;
  for (let i = p.length - 1; i >= lowest; i--) {
    const kept = i === lowest ? degree & 31 : 0;
    const excess = p[i] >>> kept;
    if (excess === 0) continue;
    p[i] ^= excess << kept;
    for (const exponent of exponents) {
      const at = 32 * i + kept - degree + exponent;
      p[at >> 5] ^= excess << (at & 31);
      p[(at >> 5) + 1] ^= (excess >>> 1) >>> (31 - (at & 31));
    }
  }
}

/** xⁿ modulo x^degree + Σ x^exponent, where no exponent is within 32 of the degree. */
export function powerOfX(n: bigint, degree: number, exponents: readonly number[]): Int32Array {
  const words = (degree >> 5) + 1;
  const p = new Int32Array(2 * words);
  p[0] = 1;
  for (const digit of n.toString(2)) {
    const shift = Number(digit);
    for (let i = words - 1; i >= 0; i--) {
      p[2 * i + 1] = spread(p[i] >>> 16) << shift;
      p[2 * i] = spread(p[i]) << shift;
    }
    reduce(p, degree, exponents);
  }
  return p.subarray(0, words);
}
