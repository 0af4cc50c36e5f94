/** vml's functions as MPFR computes them, and where to look for their errors. */
import type { Random } from '@mathkern/testing/random';
import { inverseErf, mpfr, type Real, real } from './real.js';

export interface Range {
  readonly digits: number;
  /** The exponents of the least subnormal and of the first power of two that overflows. */
  readonly least: number;
  readonly most: number;
}

/** Ways to draw arguments. Results need not be in the domain, or floats of the precision. */
export class Draw {
  constructor(
    private readonly random: Random,
    readonly range: Range,
  ) {}

  uniform(from: number, to: number): number {
    const unit = (this.random.signed() + 1) / 2 + this.random.signed() * 2 ** -31;
    return from + (to - from) * unit;
  }

  /** Uniform in the exponent. */
  binade(from = this.range.least, to = this.range.most): number {
    return this.uniform(1, 2) * 2 ** this.random.integer(from, to - 1);
  }

  signed(x: number): number {
    return this.random.signed() < 0 ? -x : x;
  }

  near(x: number): number {
    return x + this.signed(this.binade(-this.range.digits - 2, 0));
  }

  oneOf<T>(...ways: (() => T)[]): T {
    return this.random.pick(ways)();
  }

  /** Any float, with more weight near the underflow threshold and on moderate sizes. */
  any(): number {
    const { digits, least } = this.range;
    return this.signed(
      this.oneOf(
        () => this.binade(),
        () => this.binade(least, least + 3 * digits),
        () => this.binade(-digits - 4, 6),
      ),
    );
  }

  /** From where eˣ is zero to where it overflows, with more weight at both ends. */
  exponent(): number {
    const { digits, least, most } = this.range;
    return (
      Math.LN2 *
      this.oneOf(
        () => this.uniform(least - 2, most + 2),
        () => this.uniform(least - 2, least + digits + 2),
        () => this.uniform(most - 2, most + 2),
      )
    );
  }
}

export interface Subject {
  readonly exact: (a: number, b: number) => Real;
  /** Each way gives one argument, or two. They are taken in turn. */
  readonly ways: ((draw: Draw) => number | number[])[];
  /** Arguments that are known to be hard. */
  readonly hard?: number[];
}

const direct = (name: string) => (a: number) => mpfr(name, a);
const within = (from: number, to: number) => (draw: Draw) => draw.uniform(from, to);
const any = (draw: Draw) => draw.any();
const positive = (draw: Draw) => draw.binade();
const nearOne = (draw: Draw) => draw.near(1);
const nearUnit = (draw: Draw) => draw.signed(draw.near(1));
const exponent = (draw: Draw) => draw.exponent();

const growing = (name: string): Subject => ({
  exact: direct(name),
  ways: [any, within(-1.1, 1.1), within(-1.1, 1.1), within(-40, 40), exponent],
});
const logarithmic = (name: string): Subject => ({
  exact: direct(name),
  ways: [positive, within(0.5, 2), within(0, 12), nearOne],
});
const bounded = (exact: Subject['exact']): Subject => ({
  exact,
  ways: [any, within(-1, 1), within(-1, 1), nearUnit],
});
const rootLike = (exact: Subject['exact']): Subject => ({
  exact,
  ways: [any, positive, within(1, 8)],
});

const circular = (name: string): Subject => ({
  exact: direct(name),
  ways: [
    within(-7, 7),
    within(-7, 7),
    any,
    (draw) => draw.binade(0),
    (draw) => draw.binade(0, 26),
    (draw) => (Math.round(draw.binade(0, 26)) * Math.PI) / 2,
  ],
  // Doubles and singles that come extremely close to a multiple of π/2.
  hard: [
    6381956970095103 * 2 ** 797,
    6411027962775774 * 2 ** -47,
    16367173 * 2 ** 72,
    16573937 * 2 ** -16,
    1e22,
  ],
});

function erfinv(a: Real): Real {
  const size = mpfr('abs', a);
  const gap = real(1).sub(size);
  return gap.toNumber() > 0
    ? inverseErf(size, gap).mul(Math.sign(a.toNumber()))
    : a.mul(gap.toNumber() === 0 ? Infinity : Number.NaN);
}

function cdfnorminv(p: number): Real {
  const a = real(p).mul(2).sub(1);
  const x =
    p > 0 && p < 0.5
      ? inverseErf(a.mul(-1), real(2 * p)).mul(-1)
      : erfinv(p < 0 ? real(Number.NaN) : a);
  return x.mul(mpfr('sqrt', 2));
}

/** A base, and an exponent that takes the power anywhere in the range. */
const powerOf = (base: (draw: Draw) => number) => (draw: Draw) => {
  const x = draw.range.digits === 24 ? Math.fround(base(draw)) : base(draw);
  return [x, draw.exponent() / Math.log(x)];
};

const anyPair = (draw: Draw) => [draw.any(), draw.any()];

export const SUBJECTS: Record<string, Subject> = {
  inv: rootLike((a) => real(1).div(a)),
  div: { exact: (a, b) => real(a).div(b), ways: [anyPair] },
  sqrt: rootLike(direct('sqrt')),
  invsqrt: rootLike((a) => real(1).div(mpfr('sqrt', a))),
  cbrt: rootLike(direct('cbrt')),
  invcbrt: rootLike((a) => real(1).div(mpfr('cbrt', a))),
  pow: {
    exact: (a, b) => mpfr('pow', a, b),
    ways: [
      powerOf(positive),
      powerOf(within(0.6, 1.6)),
      powerOf(within(1.38, 1.44)),
      powerOf(nearOne),
      (draw) => [draw.uniform(0, 20), draw.uniform(-20, 20)],
      (draw) => [draw.uniform(-20, 0), Math.round(draw.uniform(-30, 30))],
      anyPair,
    ],
  },
  exp: growing('exp'),
  expm1: growing('expm1'),
  ln: logarithmic('log'),
  log10: logarithmic('log10'),
  log1p: { exact: direct('log1p'), ways: [any, within(-1, 2), positive, (draw) => draw.near(-1)] },
  sin: circular('sin'),
  cos: circular('cos'),
  tan: circular('tan'),
  asin: bounded(direct('asin')),
  acos: bounded(direct('acos')),
  atan: { exact: direct('atan'), ways: [any, within(-1, 1), within(-4, 4)] },
  atan2: {
    exact: (a, b) => mpfr('atan2', a, b),
    ways: [
      anyPair,
      (draw) => [draw.uniform(-1, 1), draw.uniform(-1, 1)],
      (draw) =>
        Array(2)
          .fill(draw.any())
          .map((size) => size * draw.uniform(-1, 1)),
    ],
  },
  sinh: growing('sinh'),
  cosh: growing('cosh'),
  tanh: growing('tanh'),
  asinh: { exact: direct('asinh'), ways: [any, within(-1, 1), within(-6, 6), positive] },
  acosh: {
    exact: direct('acosh'),
    ways: [(draw) => draw.binade(0), within(1, 1.2), within(1, 6), nearOne],
  },
  atanh: bounded(direct('atanh')),
  erf: { exact: direct('erf'), ways: [any, within(-1, 1), within(-6.5, 6.5)] },
  erfc: { exact: direct('erfc'), ways: [any, within(-1, 3), within(-6.5, 11), within(0, 28)] },
  erfinv: bounded((a) => erfinv(real(a))),
  cdfnorminv: {
    exact: cdfnorminv,
    ways: [
      within(0, 1),
      within(0, 1),
      (draw) => draw.binade(draw.range.least, 0),
      (draw) => draw.near(0.5),
      nearOne,
    ],
  },
};
