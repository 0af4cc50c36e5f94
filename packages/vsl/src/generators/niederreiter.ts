/** Niederreiter's sequence of base 2 (Bratley, Fox and Niederreiter, 1992). */
import { BITS, digitalNet } from './digital-net.js';
import type { Generator } from './generator.js';

const DIMENSIONS = 318;

const degreeOf = (polynomial: number): number => 31 - Math.clz32(polynomial);

function divides(divisor: number, polynomial: number): boolean {
  let rest = polynomial;
  while (degreeOf(rest) >= degreeOf(divisor))
    rest ^= divisor << (degreeOf(rest) - degreeOf(divisor));
  return rest === 0;
}

/** The first irreducible polynomials over GF(2), by binary value. */
function irreducibles(count: number): number[] {
  const found: number[] = [];
  for (let candidate = 2; found.length < count; candidate++) {
    if (!found.some((factor) => divides(factor, candidate))) found.push(candidate);
  }
  return found;
}

function product(coefficients: Uint8Array, polynomial: number): Uint8Array {
  const degree = degreeOf(polynomial);
  const result = new Uint8Array(coefficients.length + degree);
  for (const [i, coefficient] of coefficients.entries()) {
    for (let j = 0; j <= degree; j++) result[i + j] ^= coefficient & (polynomial >> j);
  }
  return result;
}

/** Each further power of the polynomial gives a recurrence, whose shifts are the next output bits. */
function directionsFrom(polynomial: number): Int32Array {
  const degree = degreeOf(polynomial);
  const v = new Int32Array(BITS);
  let power: Uint8Array = Uint8Array.of(1);
  for (let first = 0; first < BITS; first += degree) {
    power = product(power, polynomial);
    const order = first + degree;
    const w = new Uint8Array(BITS + degree).fill(1, first, order);
    for (let r = order; r < w.length; r++) {
      for (let i = 0; i < order; i++) w[r] ^= power[i] & w[r - order + i];
    }
    for (let bit = first; bit < Math.min(order, BITS); bit++) {
      for (let r = 0; r < BITS; r++) v[r] |= w[r + bit - first] << (BITS - 1 - bit);
    }
  }
  return v;
}

export function niederreiter(): Generator {
  const polynomials = irreducibles(DIMENSIONS);
  return digitalNet('niederr', DIMENSIONS, (component) => directionsFrom(polynomials[component]));
}
