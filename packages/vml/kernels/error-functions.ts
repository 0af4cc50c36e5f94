import { select, type Value } from '@mathkern/kernelgen';
import { type Arithmetic, negated, onParts, type Pair, rounded } from './shared/arithmetic.js';
import { atBothAccuracies, patched, whereFinite } from './shared/elementwise.js';
import { expm1Parts, expParts, saturation } from './shared/exponential.js';
import { logarithm } from './shared/logarithm.js';
import { byOctaves, byQuarters } from './shared/lookup.js';

export const erf = atBothAccuracies(
  (m, x) => m.flipSign(rounded(byQuarters(m, m.coefficients.erf, x.abs())), x),
  { isTotal: true },
);

/** exp(−a²)·erfcx(a) for a = |x|, and 2 minus that for a negative x. */
export const erfc = atBothAccuracies(
  (m, x) => {
    const a = x.abs().min(Math.sqrt(saturation(m)));
    const exponent = negated(m.exact.product(a, a));
    const { k, mantissa } = m.isHigh ? closeExpParts(m, exponent) : expParts(m, exponent);
    const tail = m.product(mantissa, byOctaves(m, m.coefficients.erfcx, 1, { hi: a }));
    const factor = m.powerOfTwo(k.max(-2 * m.digits));
    const reflected = m.orderedSum(
      m.spread(2),
      onParts(tail, (part) => part.mul(factor.neg())),
    );
    return select(x.lt(0), rounded(reflected), m.scale(rounded(tail), k));
  },
  { underflow: whereFinite },
);

function closeExpParts(m: Arithmetic, x: Pair): ReturnType<typeof expParts> {
  const { k, excess } = expm1Parts(m, x);
  return { k, mantissa: m.orderedSum(m.spread(1), excess) };
}

/**
 * An odd quantile function as a·G(w), where w = −ln(1 − a²) makes G smooth up to the pole (Giles).
 * It takes c = 1 − a too, from which 1 − a² = 2c − c² keeps its digits in the tail.
 */
function quantile(m: Arithmetic, rows: number[][], a: Pair, c: Value): Value {
  const oneMinusSquare = m.orderedSum(c.add(c), negated(m.product(c, c)));
  const w = m.pause(negated(m.normalize(logarithm(m, oneMinusSquare))));
  const usual = rounded(m.product(a, byOctaves(m, rows, 4, w)));
  return patched(usual, c.gt(0).not(), () => select(c.eq(0), m.spread(Infinity), Number.NaN));
}

export const erfinv = atBothAccuracies(
  (m, x) => {
    const a = x.abs();
    // Scaled, lest the rounding error of the product underflow.
    const lift = 2 ** (2 * m.digits);
    const lifted = quantile(m, m.coefficients.inverseErf, { hi: a.mul(lift) }, m.spread(1).sub(a));
    return m.flipSign(lifted.mul(1 / lift), x);
  },
  { pole: whereFinite },
);

export const cdfnorminv = atBothAccuracies(
  (m, p) => {
    const c = p.min(m.spread(1).sub(p)).mul(2);
    const size = quantile(m, m.coefficients.inverseNormal, m.orderedSum(m.spread(1), c.neg()), c);
    return m.flipSign(size, p.sub(0.5));
  },
  { pole: whereFinite },
);
