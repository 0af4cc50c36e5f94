/** Reduces an angle a ≥ 0 to a = k·π/2 + r, with |r| ≤ π/4 to a small relative error. */
import {
  fma,
  fnma,
  lanesOf,
  narrow,
  type Pointer,
  procedure,
  range,
  scratch,
  select,
  table,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import type { Arithmetic, Pair } from './arithmetic.js';
import { HALF_PI, TWO_OVER_PI } from './coefficients.js';
import { inParts } from './format.js';
import { gatherRows, TABLE_PADDING } from './lookup.js';

export interface Reduced {
  /** Only its remainder by 4 counts. */
  readonly k: Value;
  /** Normalized. */
  readonly r: Pair;
}

const RADIX = 2 ** 24;
/** Digits that a double can straddle, and digits of the product that are kept. */
const [ANGLE_DIGITS, COLUMNS] = [4, 8];
/** Small angles reach this far before the first digit of 2/π. */
const LEADING_ZEROS = 5;

function digitsOfTwoOverPi(): Pointer {
  const { digits, fractionBits } = TWO_OVER_PI;
  const fraction = range(fractionBits / 24).map((i) =>
    Number(BigInt.asUintN(24, digits >> BigInt(fractionBits - 24 * (i + 1)))),
  );
  return table('f64', [...Array(LEADING_ZEROS).fill(0), ...fraction, ...TABLE_PADDING]);
}

/**
 * Payne and Hanek's reduction: a long multiplication of a by 2/π in base 2²⁴, where doubles are
 * exact, of just the columns from the units down. Those above are multiples of 4.
 */
function byLongMultiplication(m: Arithmetic, angle: Value, twoOverPi: Pointer): Reduced {
  const a = angle.max(0.5);
  const place = m
    .exponentField(a.abs().as('i64'))
    .sub(m.bias - 0.5)
    .mul(1 / 24)
    .floor();
  let rest = a.mul(m.powerOfTwo(place.mul(-24)));
  const digits = range(ANGLE_DIGITS).map(() => {
    const digit = rest.floor();
    rest = rest.sub(digit).mul(RADIX);
    return digit;
  });
  const offsets = place
    .add(m.shifter + LEADING_ZEROS - ANGLE_DIGITS)
    .as('i64')
    .sub(m.bitsOf(m.shifter));
  const factors = gatherRows(twoOverPi, offsets, COLUMNS + ANGLE_DIGITS - 1);
  const columns = range(COLUMNS).map((n) =>
    digits.reduce(
      (sum, digit, i) => fma(digit, factors[n + ANGLE_DIGITS - 1 - i], sum),
      m.spread(0),
    ),
  );
  // Carrying to the nearest leaves signed digits, so that a small fraction starts with zeros.
  for (let n = COLUMNS - 1; n > 0; n--) {
    const carry = columns[n].mul(1 / RADIX).round();
    columns[n] = fnma(carry, RADIX, columns[n]);
    columns[n - 1] = columns[n - 1].add(carry);
  }
  const { exact } = m;
  const fraction = [1, 3, 5]
    .map((n): Pair => ({ hi: fma(columns[n], RADIX, columns[n + 1]).mul(RADIX ** -(n + 1)) }))
    .reduce((sum, part) => exact.orderedSum(sum, part));
  return { k: columns[0], r: m.normalize(exact.product(fraction, exact.constant(HALF_PI))) };
}

/**
 * Cody and Waite's reduction, by π/2 in three parts whose first two have exact multiples. Lanes
 * with a larger k, or too near a multiple of π/2 for those parts, take the `fallback`.
 */
function bySubtraction(m: Arithmetic, a: Value, fallback: () => Reduced): Reduced {
  const kBits = m.real === 'f64' ? 22 : 10;
  const width = m.digits - kBits;
  const [first, second, third] = inParts(HALF_PI, width, width, m.digits);
  const n = fma(a, 2 / Math.PI, m.shifter).sub(m.shifter);
  const near = m.orderedSum(fnma(n, first, a), n.mul(-second));
  const rest = near.lo ? fnma(n, third, near.lo) : n.mul(-third);
  const { k, r } = m.pause({ k: n, r: m.normalize({ hi: near.hi, lo: rest }) });
  const isHard = a.gt(1.5 * 2 ** kBits).or(r.hi.abs().lt(a.mul(2 ** (4 - 2 * width))));

  const partsOf = (x: Reduced): Value[] => (x.r.lo ? [x.k, x.r.hi, x.r.lo] : [x.k, x.r.hi]);
  const parts = partsOf({ k, r }).map(variable);
  when(isHard.any(), () => {
    for (const [i, part] of partsOf(fallback()).entries())
      parts[i].set(select(isHard, part, parts[i]));
  });
  return { k: parts[0], r: { hi: parts[1], lo: parts[2] } };
}

/** Each half of a vector of singles in turn, reduced in double precision. */
function throughDoubles(m: Arithmetic, a: Value, twoOverPi: Pointer): Reduced {
  const lanes = lanesOf('f64');
  const buffer = scratch('f64', 6 * lanes);
  const reduceHalf = procedure((half: Value, digits: Pointer, parts: Pointer) => {
    const { k, r } = bySubtraction(m.inDouble, half, () =>
      byLongMultiplication(m.inDouble, half, digits),
    );
    const head = narrow('f32', r.hi, r.hi).widen(0);
    const quadrant = fnma(k.mul(0.25).floor(), 4, k);
    for (const [i, part] of [quadrant, head, r.hi.sub(head)].entries())
      parts.at(2 * i * lanes).store(part);
  });
  for (const half of [0, 1] as const) reduceHalf(a.widen(half), twoOverPi, buffer.at(half * lanes));
  const [k, hi, lo] = range(3).map((i) =>
    narrow(
      'f32',
      buffer.at(2 * i * lanes).loadVector(),
      buffer.at((2 * i + 1) * lanes).loadVector(),
    ),
  );
  return { k, r: m.isHigh ? { hi, lo } : { hi } };
}

export function reduceAngle(m: Arithmetic, a: Value): Reduced {
  const fallback = m.real === 'f64' ? byLongMultiplication : throughDoubles;
  return bySubtraction(m, a, () => fallback(m, a, digitsOfTwoOverPi()));
}
