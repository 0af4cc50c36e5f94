import { fnma, select, type Value } from '@mathkern/kernelgen';
import {
  type Arithmetic,
  onParts,
  type Pair,
  plusSmall,
  polynomial,
  rounded,
} from './shared/arithmetic.js';
import { atBothAccuracies } from './shared/elementwise.js';
import { reduceAngle } from './shared/quadrant.js';

/**
 * The sine and cosine of |x| − k·π/2, and k in the low bits of `quadrant`.
 *
 * @param isTight whether to spend more on both, as their errors add up in a quotient
 */
function reducedCircle(m: Arithmetic, x: Value, isTight = false) {
  const { k, r } = reduceAngle(isTight ? m.exact : m, x.abs());
  const square: Pair = isTight ? m.product(r.hi, r.hi) : { hi: r.hi.mul(r.hi) };
  const z = square.hi;
  // The low part of r counts by the derivatives: about 1 − z/2, and −r.
  const sine = plusSmall(
    { hi: r.hi, lo: r.lo && fnma(z.mul(0.5), r.lo, r.lo) },
    r.hi.mul(z),
    polynomial(z, m.coefficients.sin),
  );
  const fall = plusSmall(
    onParts(square, (part) => part.mul(-0.5)),
    z.mul(z),
    polynomial(z, m.coefficients.cos),
  );
  const cosine = m.orderedSum(m.spread(1), r.lo ? plusSmall(fall, r.lo, r.hi.neg()) : fall);
  const quadrant = k.add(m.shifter).as(m.integer);
  return { sine, cosine, quadrant, isOdd: quadrant.and(1).neg() };
}

const bitAsSign = (m: Arithmetic, bits: Value, bit: number): Value =>
  bits.shl((m.real === 'f64' ? 63 : 31) - bit);

function sineAndCosine(m: Arithmetic, x: Value): [Value, Value] {
  const { sine, cosine, quadrant, isOdd } = reducedCircle(m, x);
  const [s, c] = [rounded(sine), rounded(cosine)];
  return [
    m.flipSign(select(isOdd, c, s), bitAsSign(m, quadrant, 1).xor(x.as(m.integer))),
    m.flipSign(select(isOdd, s, c), bitAsSign(m, quadrant.add(1), 1)),
  ];
}

export const sin = atBothAccuracies((m, x) => sineAndCosine(m, x)[0]);
export const cos = atBothAccuracies((m, x) => sineAndCosine(m, x)[1]);
export const sincos = atBothAccuracies(sineAndCosine, { hasTwoResults: true });

export const tan = atBothAccuracies((m, x) => {
  const { sine, cosine, isOdd } = reducedCircle(m, x, true);
  const [s, c] = [m.normalize(sine), m.normalize(cosine)];
  const choose = (odd: Pair, even: Pair): Pair => ({
    hi: select(isOdd, odd.hi, even.hi),
    lo: odd.lo && even.lo && select(isOdd, odd.lo, even.lo),
  });
  return m.flipSign(rounded(m.quotient(choose(c, s), choose(s, c))), isOdd.xor(x.as(m.integer)));
});
