/** Errors in units in the last place. */
import type { Precision } from '@mathkern/core/internal';

/** The greatest power of two that is not above the size of x, or the least normal number. */
function binade({ tiny }: Precision, x: number): number {
  const size = Math.max(Math.abs(x), tiny);
  const power = 2 ** Math.min(Math.round(Math.log2(size)), 1023);
  return power > size ? power / 2 : power;
}

/** The distance from the float x to the next one away from zero. */
export const spacing = (precision: Precision, x: number): number =>
  binade(precision, x) * precision.ulp;

/**
 * The error of `actual`, in ulp of the exact value `nearest` + `excess` · spacing. It is infinite
 * for a wrong sign, even of zero, and where just one of them is NaN or infinite.
 */
export function ulpError(
  precision: Precision,
  actual: number,
  nearest: number,
  excess: number,
): number {
  if (!Number.isFinite(actual) || !Number.isFinite(nearest))
    return Object.is(actual, nearest) ? 0 : Infinity;
  if (1 / actual < 0 !== 1 / nearest < 0) return Infinity;
  // Just below a power of two, floats lie twice as close.
  const size = Math.abs(nearest);
  const isBelowPower =
    size > precision.tiny && size === binade(precision, size) && excess * Math.sign(nearest) < 0;
  return (
    Math.abs((actual - nearest) / spacing(precision, nearest) - excess) * (isBelowPower ? 2 : 1)
  );
}
