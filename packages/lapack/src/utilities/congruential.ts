/** LAPACK's generator: x ← a·x mod 2⁴⁸, with the multiplier of Fishman (1990). */
import {
  complex,
  type Precision,
  realOf,
  rounded,
  type Scalar,
  Vector,
} from '@mathkern/core/internal';

const MULTIPLIER = 33_952_834_046_453;
const MODULUS = 2 ** 48;
const HALF = 2 ** 24;

/** A seed is four digits in this base, the most significant first. */
export const SEED_BASE = 4096;

/** The most numbers that come from one seed, as its products with powers of the multiplier. */
export const LONGEST_RUN = 128;

/** Adds 2 to every digit of a seed. */
const NUDGE = 2 * (1 + SEED_BASE) * (1 + HALF);

/** x·y mod 2⁴⁸, by halves whose products a double holds exactly. */
function multiplyModulo(x: number, y: number): number {
  const xLow = x % HALF;
  const yLow = y % HALF;
  const crossed = ((x - xLow) / HALF) * yLow + xLow * ((y - yLow) / HALF);
  return ((crossed % HALF) * HALF + xLow * yLow) % MODULUS;
}

/** state / 2⁴⁸. Single precision rounds after each digit, as LAPACK's streams do. */
function fractionOf(precision: Precision, state: number): number {
  const rest = state % (HALF * SEED_BASE);
  const tail = rounded(precision, rest / HALF) / SEED_BASE;
  return rounded(precision, (state - rest) / (HALF * SEED_BASE) + tail) / SEED_BASE;
}

/** Fills a real x, of at most `LONGEST_RUN` elements, uniformly from (0, 1), and advances the seed. */
export function fillUniform(seed: Int32Array, x: Vector): void {
  let start = seed.reduce((value, digit) => value * SEED_BASE + digit, 0);
  let state = start;
  for (
    let i = 0, power = MULTIPLIER;
    i < x.length;
    i++, power = multiplyModulo(power, MULTIPLIER)
  ) {
    state = multiplyModulo(start, power);
    // In single precision a number can round to 1. The run then goes on from a nearby seed.
    while (fractionOf(x.precision, state) === 1) {
      start = (start + NUDGE) % MODULUS;
      state = multiplyModulo(start, power);
    }
    x.set(i, fractionOf(x.precision, state));
  }
  for (let k = seed.length - 1; k >= 0; k--, state = Math.floor(state / SEED_BASE))
    seed[k] = state % SEED_BASE;
}

const polar = (radius: number, turns: number): Scalar =>
  complex(radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns));

/** Each makes an element from two uniform numbers. A real element is the real part. */
const DISTRIBUTIONS = {
  unit: (u: number, v: number) => complex(u, v),
  signed: (u: number, v: number) => complex(2 * u - 1, 2 * v - 1),
  normal: (u: number, v: number) => polar(Math.sqrt(-2 * Math.log(u)), v),
  disc: (u: number, v: number) => polar(Math.sqrt(u), v),
  circle: (_: number, v: number) => polar(1, v),
};

export type Distribution = keyof typeof DISTRIBUTIONS;

/** Fills x from a distribution, and advances the seed. Normal numbers come by Box and Muller's method. */
export function fillRandom(distribution: Distribution, seed: Int32Array, x: Vector): void {
  const draw = DISTRIBUTIONS[distribution];
  const each = x.precision.isComplex || distribution === 'normal' ? 2 : 1;
  const uniform = Vector.zeros(realOf(x.precision), LONGEST_RUN);
  for (let from = 0; from < x.length; from += LONGEST_RUN / 2) {
    const count = Math.min(LONGEST_RUN / 2, x.length - from);
    fillUniform(seed, uniform.slice(0, count * each));
    for (let i = 0; i < count; i++)
      x.set(from + i, draw(uniform.real(each * i), uniform.real(each * i + each - 1)));
  }
}
