/** A floating-point format, and vectors of it taken apart by their bits. */
import { select, type Value, vectorConstant } from '@mathkern/kernelgen';

export class Format {
  readonly integer: 'i32' | 'i64';
  /** Bits of the significand, the hidden one included. */
  readonly digits: number;
  readonly bias: number;

  constructor(readonly real: 'f32' | 'f64') {
    this.integer = real === 'f32' ? 'i32' : 'i64';
    this.digits = real === 'f32' ? 24 : 53;
    this.bias = real === 'f32' ? 127 : 1023;
  }

  /** The least normal number. */
  get tiny(): number {
    return 2 ** (1 - this.bias);
  }

  /** Adding it rounds a number to an integer, and leaves that in the low bits of the sum. */
  get shifter(): number {
    return 1.5 * 2 ** (this.digits - 1);
  }

  spread(x: number): Value {
    return vectorConstant(this.real, x);
  }

  bitsOf(x: number): bigint {
    return this.real === 'f32'
      ? BigInt(new Int32Array(Float32Array.of(x).buffer)[0])
      : new BigInt64Array(Float64Array.of(x).buffer)[0];
  }

  /** x where the mask holds, and +0 elsewhere. */
  where(mask: Value, x: Value | number): Value {
    return mask.and(typeof x === 'number' ? this.bitsOf(x) : x.as(this.integer)).as(this.real);
  }

  /** The leading `count` bits of x. */
  truncate(x: Value, count: number): Value {
    return x
      .as(this.integer)
      .and(-1n << BigInt(this.digits - count))
      .as(this.real);
  }

  /** x, negated where the top bit of `sign`, a mask or a float, is set. */
  flipSign(x: Value, sign: Value): Value {
    const top = sign.as(this.integer).and(this.bitsOf(-0));
    return x.as(this.integer).xor(top).as(this.real);
  }

  /** 2ᵏ for an integer k of a normal number's exponent, and 0 for k = −bias. */
  powerOfTwo(k: Value): Value {
    return this.toExponent(k.add(this.shifter + this.bias).as(this.integer));
  }

  /** x·2ᵏ by two factors, so that it overflows or underflows only as the result must. */
  scale(x: Value, k: Value): Value {
    const both = k.add(this.shifter + 2 * this.bias).as(this.integer);
    const half = both.shr(1);
    return x.mul(this.toExponent(half)).mul(this.toExponent(both.sub(half)));
  }

  /** The biased exponent in the bits of a positive number, as a float. */
  exponentField(bits: Value): Value {
    const field = bits.shr(this.digits - 1);
    if (this.real === 'f32') return field.to('f32');
    return field.or(this.bitsOf(this.shifter)).as('f64').sub(this.shifter);
  }

  /** A positive finite x as 2^exponent · mantissa, with the mantissa in [√½, √2). */
  decompose(x: Value, isNormal = false): { exponent: Value; mantissa: Value } {
    const isTiny = x.lt(this.tiny);
    const normal = isNormal ? x : select(isTiny, x.mul(2 ** this.digits), x);
    const least = this.bitsOf(Math.SQRT1_2);
    const bits = normal.as(this.integer).add(this.bitsOf(1) - least);
    const exponent = this.exponentField(bits).sub(this.bias);
    return {
      exponent: isNormal ? exponent : exponent.sub(this.where(isTiny, this.digits)),
      mantissa: bits
        .and(this.bitsOf(this.tiny) - 1n)
        .add(least)
        .as(this.real),
    };
  }

  private toExponent(biased: Value): Value {
    return biased.shl(this.digits - 1).as(this.real);
  }
}

/** A constant of many digits, as floats of so many bits each that add up to it. */
export function inParts(
  { digits, fractionBits }: { digits: bigint; fractionBits: number },
  ...widths: number[]
): number[] {
  let rest = digits;
  return widths.map((width) => {
    const dropped = BigInt((rest < 0n ? -rest : rest).toString(2).length - width);
    const part = ((rest + (1n << (dropped - 1n))) >> dropped) << dropped;
    rest -= part;
    return Number(part) * 2 ** -fractionBits;
  });
}
