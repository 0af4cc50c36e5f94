import { fma, fnma, select, type Value } from '@mathkern/kernelgen';
import {
  type Arithmetic,
  onParts,
  type Pair,
  plusSmall,
  polynomial,
  rounded,
} from './shared/arithmetic.js';
import { HALF_PI } from './shared/coefficients.js';
import { atBothAccuracies } from './shared/elementwise.js';

/** n·π/2 + angle, for n a multiple of ½ that is zero or makes the larger term. */
const plusRightAngles = (m: Arithmetic, n: Value, angle: Pair): Value =>
  rounded(m.orderedSum(m.constant(HALF_PI, n), angle));

/** asin |x| up to ½. Beyond, acos |x| = 2 asin √((1 − |x|)/2). */
function smallArc(m: Arithmetic, x: Value): { arc: Pair; isSteep: Value } {
  const a = x.abs();
  const isSteep = a.gt(0.5);
  const square = select(isSteep, fnma(a, 0.5, 0.5), a.mul(a));
  const chord = onParts(m.root(square), (part) => part.add(part));
  const { s, z } = m.pause({
    s: { hi: select(isSteep, chord.hi, a), lo: chord.lo && m.where(isSteep, chord.lo) },
    z: square,
  });
  return { arc: plusSmall(s, s.hi.mul(z), polynomial(z, m.coefficients.asin)), isSteep };
}

export const asin = atBothAccuracies((m, x) => {
  const { arc, isSteep } = smallArc(m, x);
  const signed = onParts(arc, (part) => m.flipSign(part, isSteep));
  return m.flipSign(plusRightAngles(m, m.where(isSteep, 1), signed), x);
});

export const acos = atBothAccuracies((m, x) => {
  const { arc, isSteep } = smallArc(m, x);
  const signed = onParts(arc, (part) => m.flipSign(part, isSteep.not().xor(x.as(m.integer))));
  return plusRightAngles(m, select(isSteep, m.where(x.lt(0), 2), 1), signed);
});

/** The angle of a point with x, y ≥ 0, as n·π/2 + arc: n is 0, ½ or 1, and |arc| ≤ π/8. */
function firstQuadrantAngle(m: Arithmetic, y: Value, x: Value): { n: Value; arc: Pair } {
  const isRaised = y.gt(x.mul(Math.SQRT2 - 1));
  const isLeaning = x.lt(y.mul(Math.SQRT2 - 1)).not();
  // Turning the point back by n·π/2 gives the slope y/x, (y − x)/(y + x) or −x/y.
  const rise = m.sum(m.where(isLeaning, y), m.where(isRaised, x).neg());
  const run = m.sum(m.where(isLeaning, x), m.where(isRaised, y));
  const { t, n } = m.pause({
    t: m.quotient(rise, run),
    n: m.where(isRaised, select(isLeaning, m.spread(0.5), 1)),
  });
  const z = t.hi.mul(t.hi);
  return {
    n,
    arc: plusSmall(
      { hi: t.hi, lo: t.lo && fnma(z, t.lo, t.lo) },
      t.hi.mul(z),
      polynomial(z, m.coefficients.atan),
    ),
  };
}

export const atan = atBothAccuracies(
  (m, x) => {
    const { n, arc } = firstQuadrantAngle(m, x.abs().min(2 ** (2 * m.digits)), m.spread(1));
    return m.flipSign(plusRightAngles(m, n, arc), x);
  },
  { isTotal: true },
);

export const atan2 = atBothAccuracies(
  (m, y, x) => {
    const size = x.abs().max(y.abs());
    // Scaled so that no sum overflows and no rounding error underflows. Infinities become ones.
    const lift = 2 ** (2 * m.digits + 2);
    const factor = select(
      size.lt(lift),
      lift,
      select(size.gt(2 ** (m.bias - 4)), 1 / 32, m.spread(1)),
    );
    const finiteFactor = m.where(size.lt(Infinity), factor);
    const [height, width] = [y.abs(), x.abs()].map((side) =>
      select(side.eq(Infinity), 1, side.mul(finiteFactor)),
    );
    const { n, arc } = firstQuadrantAngle(m, height, width.add(m.where(size.eq(0), 1)));
    const turns = fma(m.flipSign(m.spread(1), x), n.sub(1), 1);
    return m.flipSign(
      plusRightAngles(
        m,
        turns,
        onParts(arc, (part) => m.flipSign(part, x)),
      ),
      y,
    );
  },
  { isBinary: true, underflow: (y) => y.ne(0) },
);
