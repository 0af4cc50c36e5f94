/** The exponential, and the hyperbolic functions in forms that do not cancel near zero. */
import type { Value } from '@mathkern/kernelgen';
import { type Arithmetic, onParts, type Pair, rounded } from './shared/arithmetic.js';
import { atBothAccuracies, whereFinite } from './shared/elementwise.js';
import { clamp, expm1Parts, exponential, saturation } from './shared/exponential.js';

/** Past this, e⁻ˣ is lost beside 1. */
const negligible = ({ digits }: Arithmetic): number => (digits + 3) * Math.LN2;

/** `plus(c)` is (eˣ + c)/2ᵏ for c of 0 or ±1, and `unit` is 2⁻ᵏ as far as it matters. */
function scaledExponential(m: Arithmetic, x: Value) {
  const { k, excess } = expm1Parts(m, { hi: x });
  const unit = m.powerOfTwo(k.min(2 * m.digits).neg());
  const one = m.spread(1);
  const plus = (c: number): Pair => m.orderedSum(c === 0 ? one : m.sum(one, unit.mul(c)), excess);
  return { k, unit, plus };
}

export const exp = atBothAccuracies((m, x) => exponential(m, { hi: clamp(x, saturation(m)) }), {
  underflow: whereFinite,
});

export const expm1 = atBothAccuracies((m, x) => {
  const { k, plus } = scaledExponential(m, x.max(-negligible(m)).min(saturation(m)));
  return m.flipSign(m.scale(rounded(plus(-1)), k).abs(), x);
});

/** (u + u/eˣ)/2, where u = eˣ − 1. */
export const sinh = atBothAccuracies((m, x) => {
  const { k, unit, plus } = scaledExponential(m, x.abs().min(saturation(m)));
  const u = plus(-1);
  const ratio = onParts(m.quotient(u, plus(0)), (part) => part.mul(unit));
  return m.flipSign(m.scale(rounded(m.orderedSum(u, ratio)), k.sub(1)), x);
});

export const cosh = atBothAccuracies((m, x) => {
  const { k, unit, plus } = scaledExponential(m, x.abs().min(saturation(m)));
  const growth = plus(0);
  const decay = onParts(m.quotient(unit, growth), (part) => part.mul(unit));
  return m.scale(rounded(m.orderedSum(growth, decay)), k.sub(1));
});

/** (e²ˣ − 1)/(e²ˣ + 1). */
export const tanh = atBothAccuracies(
  (m, x) => {
    const { plus } = scaledExponential(m, x.abs().mul(2).min(negligible(m)));
    const { below, above } = m.pause({ below: plus(-1), above: plus(1) });
    return m.flipSign(rounded(m.quotient(below, above)), x);
  },
  { isTotal: true },
);
