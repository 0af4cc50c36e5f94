import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  Z,
} from '@mathkern/core/internal';
import {
  type Distribution,
  fillRandom,
  fillUniform,
  LONGEST_RUN,
  SEED_BASE,
} from '../../utilities/congruential.js';

function seedOf(check: Checker, iseed: Int32Array): Int32Array {
  const seed = check.integers('iseed', iseed, 4);
  check.entries('iseed', seed, 0, SEED_BASE - 1);
  if (seed[3] % 2 === 0) check.fail('iseed', 'odd in its last entry', seed[3]);
  return seed;
}

/** n ≤ 128 numbers, uniform in (0, 1). `iseed` holds four integers from 0 to 4095, the last odd, and is advanced. */
function laruv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laruv');
  return (iseed: Int32Array, n: number, x: A): void => {
    const seed = seedOf(check, iseed);
    check.integer('n', n, 0, LONGEST_RUN);
    fillUniform(seed, check.vector('x', x, n));
  };
}
export const slaruv = /* @__PURE__ */ laruv(S);
export const dlaruv = /* @__PURE__ */ laruv(D);

const DISTRIBUTIONS: Distribution[] = ['unit', 'signed', 'normal', 'disc', 'circle'];

/**
 * n random numbers whose parts are uniform in (0, 1) for `idist` 1, uniform in (−1, 1) for 2, or
 * standard normal for 3; or complex numbers uniform in the unit disc for 4, or on its edge for 5.
 * `iseed` holds four integers from 0 to 4095, the last odd, and is advanced.
 */
function larnv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'larnv');
  return (idist: number, iseed: Int32Array, n: number, x: A): void => {
    check.integer('idist', idist, 1, precision.isComplex ? 5 : 3);
    const seed = seedOf(check, iseed);
    check.integer('n', n);
    fillRandom(DISTRIBUTIONS[idist - 1], seed, check.vector('x', x, n));
  };
}
export const slarnv = /* @__PURE__ */ larnv(S);
export const dlarnv = /* @__PURE__ */ larnv(D);
export const clarnv = /* @__PURE__ */ larnv(C);
export const zlarnv = /* @__PURE__ */ larnv(Z);
