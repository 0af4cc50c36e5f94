/** The parameters of floating-point formats, for numbers written 0.d₁d₂… × baseᵉ. */
import { type Precision, rounded } from '@mathkern/core/internal';

export function formatOf({ roundoff, tiny, huge }: Precision): {
  digits: number;
  leastExponent: number;
  greatestExponent: number;
} {
  return {
    digits: -Math.round(Math.log2(roundoff)),
    leastExponent: Math.round(Math.log2(tiny)) + 1,
    greatestExponent: Math.round(Math.log2(huge)),
  };
}

/** 1 less the number of divisions by `base` that can be undone, from a finite, nonzero `start`. */
export function exponentOfUnderflow(precision: Precision, start: number, base: number): number {
  for (let x = start, exponent = 1; ; exponent--) {
    const next = rounded(precision, x / base);
    if (rounded(precision, next * base) !== x) return exponent;
    x = next;
  }
}

/** The greatest exponent, if the range of exponents is twice the power of two nearest to the least. */
export function greatestExponentFor(
  base: number,
  digits: number,
  leastExponent: number,
  isIeee: boolean,
): number {
  const depth = -leastExponent;
  let [above, exponentBits] = [1, 1];
  for (; above < depth; above *= 2) exponentBits++;
  const nearest = above - depth > depth - above / 2 ? above / 2 : above;
  // An odd length of word implies a hidden bit, so zero takes an exponent; infinities take another.
  const hasHiddenBit = base === 2 && (1 + exponentBits + digits) % 2 === 1;
  return 2 * nearest - depth - 1 - Number(hasHiddenBit) - Number(isIeee);
}
