/**
 * Arithmetic on sums of two floats. At low accuracy the same calls leave out the rounding errors
 * that they would carry along, so one formula serves both accuracies.
 */
import { fma, fnma, type Operand, type Value } from '@mathkern/kernelgen';
import { COEFFICIENTS } from './coefficients.js';
import { Format, inParts } from './format.js';
import type { Pause } from './passes.js';

/** hi + lo, where lo is the smaller. Only `normalize` brings it down to a rounding error. */
export interface Pair {
  readonly hi: Value;
  readonly lo?: Value;
}

export type Term = Pair | Value;

const pairOf = (x: Term): Pair => ('hi' in x ? x : { hi: x });

const total = (...terms: (Value | undefined)[]): Value | undefined =>
  terms.reduce((sum, term) => (sum && term ? sum.add(term) : (sum ?? term)));

export const rounded = (x: Term): Value => total(pairOf(x).hi, pairOf(x).lo) as Value;

/** Applies an exact operation, such as scaling by a power of two, to both parts. */
export const onParts = ({ hi, lo }: Pair, f: (part: Value) => Value): Pair => ({
  hi: f(hi),
  lo: lo && f(lo),
});

export const negated = (x: Pair): Pair => onParts(x, (part) => part.neg());

/** x + a·b, for a product whose rounding error does not matter beside x. */
export function plusSmall(x: Term, a: Value, b: Operand): Pair {
  const { hi, lo } = pairOf(x);
  return { hi, lo: lo ? fma(a, b, lo) : a.mul(b) };
}

/** Estrin's scheme for a short chain of dependent operations, then one Horner step for accuracy. */
export function polynomial(x: Value, [constant, ...others]: readonly Operand[]): Value {
  let terms = others;
  for (let power = x; terms.length > 1; power = power.mul(power)) {
    terms = terms.flatMap((term, i, all) =>
      i % 2 === 1 ? [] : [i + 1 < all.length ? fma(power, all[i + 1], term) : term],
    );
  }
  return fma(x, terms[0], constant);
}

export class Arithmetic extends Format {
  constructor(
    real: 'f32' | 'f64',
    readonly isHigh: boolean,
    private readonly isFused: boolean,
    readonly pause: Pause,
  ) {
    super(real);
  }

  get coefficients() {
    return COEFFICIENTS[this.real][this.isHigh ? 'high' : 'low'];
  }

  /** For the steps that need their rounding errors at any accuracy. */
  get exact(): Arithmetic {
    return new Arithmetic(this.real, true, this.isFused, this.pause);
  }

  /** For rare cases inside a branch, where no pass can end. */
  get inDouble(): Arithmetic {
    return new Arithmetic('f64', this.isHigh, this.isFused, (bundle) => bundle);
  }

  /** `factor` times a constant of many digits. The factor is a power of two, or an integer to 4. */
  constant(value: Parameters<typeof inParts>[0], factor: Value = this.spread(1)): Pair {
    const [hi, lo] = inParts(value, this.digits - 2, this.digits).map((part) => factor.mul(part));
    return { hi, lo };
  }

  /** c − a·b for a product close to c, with an error far below the product's last place. */
  residual(c: Value, a: Value, b: Value): Value {
    if (this.isFused) return fnma(a, b, c);
    const [aHead, bHead] = [a, b].map((x) => this.truncate(x, Math.floor(this.digits / 2)));
    const [aTail, bTail] = [a.sub(aHead), b.sub(bHead)];
    const rest = c.sub(aHead.mul(bHead)).sub(aHead.mul(bTail));
    return this.real === 'f64'
      ? rest.sub(aTail.mul(b))
      : rest.sub(aTail.mul(bHead)).sub(aTail.mul(bTail));
  }

  /** For a first term that is zero or the larger (Dekker). */
  orderedSum(larger: Term, smaller: Term): Pair {
    const [a, b] = [pairOf(larger), pairOf(smaller)];
    if (!this.isHigh) return { hi: total(a.lo, b.lo, b.hi, a.hi) as Value };
    const hi = a.hi.add(b.hi);
    return { hi, lo: total(a.lo, b.lo, a.hi.sub(hi).add(b.hi)) };
  }

  /** For terms of any size (Knuth). */
  sum(first: Term, second: Term): Pair {
    if (!this.isHigh) return this.orderedSum(first, second);
    const [a, b] = [pairOf(first), pairOf(second)];
    const hi = a.hi.add(b.hi);
    const fromSecond = hi.sub(a.hi);
    const error = a.hi.sub(hi.sub(fromSecond)).add(b.hi.sub(fromSecond));
    return { hi, lo: total(a.lo, b.lo, error) };
  }

  normalize(x: Pair): Pair {
    return x.lo ? this.orderedSum(x.hi, x.lo) : x;
  }

  /** At least one factor is normalized. */
  product(first: Term, second: Term): Pair {
    if (!this.isHigh) return { hi: rounded(first).mul(rounded(second)) };
    const [a, b] = [pairOf(first), pairOf(second)];
    const hi = a.hi.mul(b.hi);
    let result: Pair = { hi, lo: this.residual(hi, a.hi, b.hi).neg() };
    if (a.lo) result = plusSmall(result, a.lo, b.hi);
    return b.lo ? plusSmall(result, b.lo, a.hi) : result;
  }

  /** The divisor is normalized, and its reciprocal is a normal number. */
  quotient(dividend: Term, divisor: Term): Pair {
    if (!this.isHigh) return { hi: rounded(dividend).div(rounded(divisor)) };
    const [a, b] = [pairOf(dividend), pairOf(divisor)];
    const reciprocal = this.spread(1).div(b.hi);
    const hi = a.hi.mul(reciprocal);
    const rest = total(this.residual(a.hi, hi, b.hi), a.lo) as Value;
    return { hi, lo: (b.lo ? fnma(hi, b.lo, rest) : rest).mul(reciprocal) };
  }

  /** The square root of a normalized number. */
  root(square: Term): Pair {
    if (!this.isHigh) return { hi: rounded(square).sqrt() };
    const x = pairOf(square);
    const hi = x.hi.sqrt();
    const rest = total(this.residual(x.hi, hi, hi), x.lo) as Value;
    return { hi, lo: rest.div(hi.add(hi).max(this.tiny)) };
  }
}
