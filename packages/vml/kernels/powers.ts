import { fma, fnma, range, select, type Value } from '@mathkern/kernelgen';
import { type Arithmetic, plusSmall, polynomial, rounded } from './shared/arithmetic.js';
import { atBothAccuracies, elementwise, patched, whereFinite } from './shared/elementwise.js';
import { clamp, exponential, saturation } from './shared/exponential.js';
import { extendedLogarithm } from './shared/logarithm.js';

const isZero = (x: Value): Value => x.eq(0);
const isNonzero = (x: Value): Value => x.ne(0);

// The processor rounds these three correctly, so there is nothing for low accuracy to save.
export const inv = {
  high: elementwise((m, x) => m.spread(1).div(x), { pole: isZero, underflow: isNonzero }, true),
};
export const div = {
  high: elementwise(
    (_, a, b) => a.div(b),
    { isBinary: true, pole: (_, b) => isZero(b), underflow: isNonzero },
    true,
  ),
};
export const sqrt = { high: elementwise((_, x) => x.sqrt(), {}, true) };

export const invsqrt = atBothAccuracies(
  (m, x) => {
    if (!m.isHigh) return m.spread(1).div(x.sqrt());
    // Small arguments are scaled, lest the rounding error of the root underflow.
    const factor = select(x.lt(1), m.spread(2 ** m.digits), 1);
    const square = x.mul(factor).mul(factor);
    const root = square.sqrt();
    const r = m.spread(1).div(root);
    const rootError = m.residual(square, root, root).mul(r).mul(r);
    const corrected = fma(fnma(rootError, 0.5, m.residual(m.spread(1), r, root)), r, r);
    return select(corrected.eq(corrected), corrected, r).mul(factor);
  },
  { pole: whereFinite },
);

/**
 * x^(thirds/3) for 1 or −1 thirds. With |x| = 8^q·v, take r ≈ v^(−1/3) so short that r³ is exact,
 * and h = 1 − v·r³. Then v^(−1/3) = r·(1 − h)^(−1/3) and v^(1/3) = v·r²·(1 − h)^(−2/3).
 */
function cubeRootPower(m: Arithmetic, x: Value, thirds: 1 | -1): Value {
  const a = x.abs();
  const { exponent, mantissa } = m.decompose(a);
  const third = exponent.mul(1 / 3).round();
  const j = fnma(third, 3, exponent);
  // The parabola through 2^(−j/3) at j = −1, 0 and 1.
  const [up, down] = [Math.cbrt(2), Math.cbrt(0.5)];
  const octave = polynomial(j, [1, (down - up) / 2, (down + up) / 2 - 1]);
  const bits = Math.floor(m.digits / 3);
  const grid = m.shifter * 2 ** (1 - bits);
  const seed = polynomial(mantissa.sub(1), m.coefficients.inverseCubeRoot);
  const { q, v, r } = m.pause({
    q: third,
    v: mantissa.mul(m.powerOfTwo(j)),
    r: fma(seed, octave, grid).sub(grid),
  });
  const square = r.mul(r);
  const h = m.isHigh ? m.residual(m.spread(1), v, square.mul(r)) : fnma(v, square.mul(r), 1);

  const order = thirds === 1 ? 2 / 3 : 1 / 3;
  const binomial = (n: number): number => (n === 0 ? 1 : (binomial(n - 1) * (order + n - 1)) / n);
  const series = range(Math.ceil((m.digits + 2) / (bits - 2.6)) - 1).map((n) => binomial(n + 1));
  const first = thirds === 1 ? m.product(v, square) : { hi: r };
  const root = rounded(plusSmall(first, first.hi.mul(h), polynomial(h, series)));
  const usual = root.mul(m.powerOfTwo(q.mul(thirds)));
  const isLimit = a.gt(0).and(a.lt(Infinity)).not();
  return m.flipSign(
    patched(usual, isLimit, () => (thirds === 1 ? a : m.spread(1).div(a))),
    x,
  );
}

export const cbrt = atBothAccuracies((m, x) => cubeRootPower(m, x, 1), { isTotal: true });
export const invcbrt = atBothAccuracies((m, x) => cubeRootPower(m, x, -1), { pole: whereFinite });

/** C99's cases for a base that is not positive and finite, or a NaN, given |x|ʸ for the others. */
function irregularPower(m: Arithmetic, x: Value, y: Value, ofSize: Value): Value {
  const isInteger = (value: Value): Value => value.round().eq(value);
  const limit = m.where(x.eq(0).xor(y.gt(0)), Infinity);
  const size = select(x.eq(0).or(x.abs().eq(Infinity)), limit, ofSize);
  const isOdd = isInteger(y).and(isInteger(y.mul(0.5)).not());
  const isComplex = x.lt(0).and(x.gt(-Infinity)).and(isInteger(y).not());
  const power = select(
    isComplex.or(x.ne(x)).or(y.ne(y)),
    Number.NaN,
    m.flipSign(size, m.where(isOdd, x)),
  );
  return select(y.eq(0).or(x.eq(1)), 1, power);
}

export const pow = atBothAccuracies(
  (m, x, y) => {
    // Past this clamp, y·ln x saturates for every x but 1.
    const { hi, lo } = m.exact.product(
      extendedLogarithm(m, x.abs()),
      clamp(y, 2 ** (m.digits + 12)),
    );
    const size = exponential(
      m,
      m.pause({ hi: clamp(hi, saturation(m)), lo: lo && clamp(lo, 2 ** -10) }),
    );
    const isRegular = x.gt(0).and(x.lt(Infinity)).and(y.eq(y));
    return patched(size, isRegular.not(), () => irregularPower(m, x, y, size));
  },
  { isBinary: true, pole: isZero, underflow: isNonzero },
);
