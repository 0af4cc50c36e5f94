import {
  Checker,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  rounded,
  S,
} from '@mathkern/core/internal';
import {
  exponentOfUnderflow,
  formatOf,
  greatestExponentFor,
} from '../../utilities/float-format.js';

/**
 * A parameter of the precision: `'E'` unit roundoff, `'P'` twice that, `'S'` or `'U'` least normal
 * number, `'O'` greatest number, `'B'` base, `'N'` digits, `'R'` 1 for rounding, `'M'` and `'L'`
 * least and greatest exponent.
 */
function lamch(precision: Precision<FloatArray>) {
  const check = checker(precision, 'lamch');
  const { roundoff, ulp, tiny, huge } = precision;
  const { digits, leastExponent, greatestExponent } = formatOf(precision);
  const values = {
    E: roundoff,
    S: tiny,
    B: 2,
    P: ulp,
    N: digits,
    R: 1,
    M: leastExponent,
    U: tiny,
    L: greatestExponent,
    O: huge,
  };
  return (cmach: Option<keyof typeof values>): number =>
    values[check.option('cmach', cmach, 'ESBPNRMULO')];
}
export const slamch = /* @__PURE__ */ lamch(S);
export const dlamch = /* @__PURE__ */ lamch(D);

/** The base and number of digits, and that sums round to nearest as in IEEE 754, which JavaScript guarantees. */
function lamc1(precision: Precision<FloatArray>) {
  return (): { beta: number; t: number; rnd: boolean; ieee1: boolean } => ({
    beta: 2,
    t: formatOf(precision).digits,
    rnd: true,
    ieee1: true,
  });
}
export const slamc1 = /* @__PURE__ */ lamc1(S);
export const dlamc1 = /* @__PURE__ */ lamc1(D);

/** The parameters of `?lamch`, all at once. */
function lamc2(precision: Precision<FloatArray>) {
  return (): {
    beta: number;
    t: number;
    rnd: boolean;
    eps: number;
    emin: number;
    rmin: number;
    emax: number;
    rmax: number;
  } => {
    const { digits: t, leastExponent: emin, greatestExponent: emax } = formatOf(precision);
    return {
      beta: 2,
      t,
      rnd: true,
      eps: precision.roundoff,
      emin,
      rmin: precision.tiny,
      emax,
      rmax: precision.huge,
    };
  };
}
export const slamc2 = /* @__PURE__ */ lamc2(S);
export const dlamc2 = /* @__PURE__ */ lamc2(D);

/** The least exponent, found by dividing `start` by `base` until a division cannot be undone. */
function lamc4(precision: Precision<FloatArray>) {
  const check = checker(precision, 'lamc4');
  return (start: number, base: number): { emin: number } => {
    check.real('start', start);
    const first = rounded(precision, start);
    if (first === 0 || !Number.isFinite(first)) check.fail('start', 'finite and not 0', first);
    check.integer('base', base, 2);
    return { emin: exponentOfUnderflow(precision, first, base) };
  };
}
export const slamc4 = /* @__PURE__ */ lamc4(S);
export const dlamc4 = /* @__PURE__ */ lamc4(D);

/** The greatest exponent and number of a format with p digits in base β and least exponent `emin`. */
function lamc5(precision: Precision<FloatArray>) {
  const check = checker(precision, 'lamc5');
  return (beta: number, p: number, emin: number, ieee: boolean): { emax: number; rmax: number } => {
    check.integer('beta', beta, 2);
    check.integer('p', p, 1);
    check.integer('emin', emin, undefined, -1);
    check.boolean('ieee', ieee);
    const emax = greatestExponentFor(beta, p, emin, ieee);
    return { emax, rmax: rounded(precision, (beta - beta ** (1 - p)) * beta ** (emax - 1)) };
  };
}
export const slamc5 = /* @__PURE__ */ lamc5(S);
export const dlamc5 = /* @__PURE__ */ lamc5(D);

/** Gives back the thresholds of underflow and overflow. Only ranges far wider than IEEE 754's need them narrowed. */
function labad(precision: Precision<FloatArray>) {
  const check = checker(precision, 'labad');
  return (small: number, large: number): { small: number; large: number } => {
    check.real('small', small);
    check.real('large', large);
    return { small, large };
  };
}
export const slabad = /* @__PURE__ */ labad(S);
export const dlabad = /* @__PURE__ */ labad(D);

/** 1 if arithmetic on `zero` and `one` gives infinities (`ispec` 0), and also NaN (`ispec` 1), as in IEEE 754; else 0. */
export function ieeeck(ispec: number, zero: number, one: number): number {
  const check = new Checker('ieeeck', S);
  check.integer('ispec', ispec, 0, 1);
  check.real('zero', zero);
  check.real('one', one);
  const [above, below] = [one / zero, -one / zero];
  const hasInfinities =
    above > one && below < zero && one / below === zero && one / (one / below) < zero;
  const hasNaN = [above + below, above / below, above * zero].every(Number.isNaN);
  return Number(hasInfinities && (ispec === 0 || hasNaN));
}
