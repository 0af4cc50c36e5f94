/** eˣ = 2ᵏ·eʳ, where k is the integer nearest x/ln 2, so that |r| ≤ ½ ln 2. */
import { fma, fnma, type Value } from '@mathkern/kernelgen';
import {
  type Arithmetic,
  onParts,
  type Pair,
  plusSmall,
  polynomial,
  rounded,
} from './arithmetic.js';
import { LN_2 } from './coefficients.js';
import { inParts } from './format.js';

/** ln 2 in two parts, the first so short that its product with any exponent is exact. */
export const ln2Parts = ({ digits, bias }: Arithmetic): number[] =>
  inParts(LN_2, digits - Math.log2(bias + 1) - 1, digits);

/** Past ± this, eˣ rounds to zero or overflows, even when it is halved. */
export const saturation = ({ bias, digits }: Arithmetic): number => (bias + digits + 1) * Math.LN2;

export const clamp = (x: Value, limit: number): Value => x.max(-limit).min(limit);

function reduce(m: Arithmetic, x: Pair): { k: Value; r: Required<Pair> } {
  const [head, tail] = ln2Parts(m);
  const k = fma(x.hi, Math.LOG2E, m.shifter).sub(m.shifter);
  return { k, r: { hi: fnma(k, head, x.hi), lo: x.lo ? fnma(k, tail, x.lo) : k.mul(-tail) } };
}

/** eˣ = 2ᵏ·mantissa, for |x| up to `saturation`. */
export function expParts(m: Arithmetic, x: Pair): { k: Value; mantissa: Pair } {
  const { k, r } = m.pause(reduce(m, x));
  const whole = rounded(r);
  const excess = plusSmall(
    m.isHigh ? r : whole,
    whole.mul(whole),
    polynomial(whole, m.coefficients.exp),
  );
  return { k, mantissa: m.orderedSum(m.spread(1), excess) };
}

/** eˣ = 2ᵏ·(1 + excess), with a small relative error in the excess, which is normalized. */
export function expm1Parts(m: Arithmetic, x: Pair): { k: Value; excess: Pair } {
  const reduced = reduce(m, x);
  const { k, r } = m.pause({ k: reduced.k, r: m.normalize(reduced.r) });
  const square = m.product(r, r);
  const halfSquare = onParts(square, (part) => part.mul(0.5));
  const curve = plusSmall(halfSquare, square.hi.mul(r.hi), polynomial(r.hi, m.coefficients.expm1));
  return m.pause({ k, excess: m.normalize(m.orderedSum(r, curve)) });
}

export function exponential(m: Arithmetic, x: Pair): Value {
  const { k, mantissa } = expParts(m, x);
  return m.scale(rounded(mantissa), k);
}
