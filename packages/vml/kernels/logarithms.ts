/** Logarithms, and the inverse hyperbolic functions as ln(1 + u) for a u that does not cancel. */
import { select, type Value } from '@mathkern/kernelgen';
import { type Arithmetic, onParts, type Pair, rounded } from './shared/arithmetic.js';
import { LOG10_E } from './shared/coefficients.js';
import { atBothAccuracies, patched, whereFinite } from './shared/elementwise.js';
import { logarithm, logOfOnePlus } from './shared/logarithm.js';

const WITH_POLE = { pole: whereFinite };

/** `usual` where x is positive and finite, and elsewhere what ln x is. */
const withLimits = (usual: Value, x: Value): Value =>
  patched(usual, x.gt(0).and(x.lt(Infinity)).not(), () => select(x.eq(0), -Infinity, x.sqrt()));

export const ln = atBothAccuracies(
  (m, x) => withLimits(rounded(logarithm(m, { hi: x })), x),
  WITH_POLE,
);

export const log10 = atBothAccuracies((m, x) => {
  const factor = m.exact.normalize(m.constant(LOG10_E));
  return withLimits(rounded(m.product(logarithm(m, { hi: x }), factor)), x);
}, WITH_POLE);

export const log1p = atBothAccuracies(
  (m, x) => withLimits(m.flipSign(rounded(logOfOnePlus(m, { hi: x })).abs(), x), x.add(1)),
  WITH_POLE,
);

/** ln(1 + u(a)), for a u that tends to 2a. Before its squares overflow, that is ln a + ln 2. */
function areaFunction(m: Arithmetic, a: Value, u: (a: Value) => Pair): Value {
  const isHuge = a.gt(2 ** (m.digits + 4));
  const { hi, lo } = m.pause(m.normalize(u(a)));
  const argument = { hi: select(isHuge, a, hi), lo: lo && m.where(isHuge.not(), lo) };
  return select(a.lt(Infinity), rounded(logOfOnePlus(m, argument, m.where(isHuge, 1))), a);
}

/** u = a + a²/(1 + √(1 + a²)). */
export const asinh = atBothAccuracies(
  (m, x) => {
    const size = areaFunction(m, x.abs(), (a) => {
      const [one, square] = [m.spread(1), m.product(a, a)];
      return m.orderedSum(a, m.quotient(square, m.orderedSum(m.root(m.sum(one, square)), one)));
    });
    return m.flipSign(size, x);
  },
  { isTotal: true },
);

/** u = d + √(2d + d²), where d = a − 1. */
export const acosh = atBothAccuracies((m, x) => {
  const area = areaFunction(m, x, (a) => {
    const d = m.orderedSum(a, m.spread(-1));
    const twice = onParts(d, (part) => part.add(part));
    return m.orderedSum(m.root(m.sum(twice, m.product(d, d))), d);
  });
  return select(x.ge(1), area, Number.NaN);
});

/** Half of ln(1 + u), with u = 2a/(1 − a). */
export const atanh = atBothAccuracies((m, x) => {
  const a = x.abs();
  const gap = m.orderedSum(m.spread(1), a.neg());
  const u = m.pause(m.normalize(m.quotient(a.add(a), gap)));
  const size = rounded(logOfOnePlus(m, u)).mul(0.5);
  return m.flipSign(
    patched(size, a.lt(1).not(), () => select(a.eq(1), m.spread(Infinity), Number.NaN)),
    x,
  );
}, WITH_POLE);
