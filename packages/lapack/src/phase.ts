import { abs, div, im, re, type Scalar } from '@mathkern/core/internal';

/** x / |x|, or 1 for zero. It has unit modulus even if x is subnormal, or |x| would overflow. */
export function phaseOf(x: Scalar): Scalar {
  if (typeof x === 'number') return x < 0 ? -1 : 1;
  const size = Math.max(Math.abs(re(x)), Math.abs(im(x)));
  if (size === 0) return 1;
  const scaled = div(x, size);
  return div(scaled, abs(scaled));
}
