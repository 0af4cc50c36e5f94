/**
 * ln x = e·ln 2 + ln(1 + f), with 1 + f in [√½, √2). In terms of s = f/(1 + f/2),
 * ln(1 + f) = 2 atanh(s/2) = s + s³/12 + s⁵/80 + …
 */
import { fma, fnma, type Value } from '@mathkern/kernelgen';
import { type Arithmetic, onParts, type Pair, plusSmall, polynomial } from './arithmetic.js';
import { ln2Parts } from './exponential.js';

/** @param isTight whether s is wanted to twice the precision, and not just a few more bits */
function seriesArgument(m: Arithmetic, f: Pair, isTight = false): Pair {
  const divisor = fma(f.hi, 0.5, 1);
  if (!m.isHigh) return { hi: f.hi.div(divisor) };
  const reciprocal = m.spread(1).div(divisor);
  const hi = f.hi.mul(reciprocal);
  const [gap, half] = [f.hi.sub(hi), hi.mul(0.5)];
  const rest = isTight ? m.residual(gap, half, f.hi) : fnma(half, f.hi, gap);
  return { hi, lo: (f.lo ? fnma(half, f.lo, f.lo).add(rest) : rest).mul(reciprocal) };
}

function plusMultipleOfLn2(m: Arithmetic, e: Value, x: Pair): Pair {
  const [head, tail] = ln2Parts(m);
  return m.orderedSum({ hi: e.mul(head), lo: e.mul(tail) }, x);
}

function fromFraction(m: Arithmetic, exponent: Value, fraction: Pair): Pair {
  const f = m.isHigh ? undefined : fraction.hi;
  const carried = m.pause({ s: seriesArgument(m, fraction), e: exponent, f });
  const { s, e } = carried;
  const z = s.hi.mul(s.hi);
  const series = polynomial(z, m.coefficients.log);
  // Without a low part, s = f − s·f/2 keeps the rounding errors of s out of the leading term.
  const sum = carried.f
    ? plusSmall(carried.f, s.hi, fnma(carried.f, 0.5, z.mul(series)))
    : plusSmall(s, s.hi.mul(z), series);
  return plusMultipleOfLn2(m, e, sum);
}

/** 2⁻ᵉ, which brings the low part of an argument to the scale of its mantissa. */
const shrinkage = (m: Arithmetic, e: Value): Value =>
  m.powerOfTwo(e.neg().max(-m.bias).min(m.bias));

/** ln x for a positive finite x. A low part of x counts with a small absolute error. */
export function logarithm(m: Arithmetic, x: Pair): Pair {
  const { exponent, mantissa } = m.decompose(x.hi);
  return fromFraction(m, exponent, { hi: mantissa.sub(1), lo: x.lo?.mul(shrinkage(m, exponent)) });
}

/** ln(1 + x) + doublings·ln 2, for a normalized finite x > −1. */
export function logOfOnePlus(m: Arithmetic, x: Pair, doublings?: Value): Pair {
  const whole = m.exact.sum(m.spread(1), x.hi);
  const { exponent, mantissa } = m.decompose(whole.hi, true);
  const factor = shrinkage(m, exponent);
  const f = m.orderedSum(
    mantissa.sub(1),
    onParts({ hi: whole.lo as Value, lo: x.lo }, (part) => part.mul(factor)),
  );
  return fromFraction(m, doublings ? exponent.add(doublings) : exponent, f);
}

/** ln x, normalized, to the extra bits that a power needs at this accuracy. */
export function extendedLogarithm(m: Arithmetic, x: Value): Pair {
  const { exact } = m;
  const { exponent, mantissa } = m.decompose(x);
  const { s, e } = m.pause({
    s: seriesArgument(exact, { hi: mantissa.sub(1) }, true),
    e: exponent,
  });
  const z = exact.product(s, s);
  const terms = m.coefficients.powerLog.map((coefficient) => m.spread(coefficient));
  const wide = (power: number): Pair => ({ hi: terms[2 * power], lo: terms[2 * power + 1] });
  const rest = z.hi.mul(polynomial(z.hi, terms.slice(m.isHigh ? 4 : 2)));
  const { inner, square, cube } = m.pause({
    inner: m.isHigh ? exact.orderedSum(wide(1), rest) : { hi: rest },
    square: z,
    cube: exact.product(s, z),
  });
  const series = exact.orderedSum(wide(0), m.isHigh ? exact.product(square, inner) : inner);
  const fraction = exact.orderedSum(s, m.pause(exact.product(cube, series)));
  return exact.normalize(plusMultipleOfLn2(exact, e, fraction));
}
