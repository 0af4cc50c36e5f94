/** Facts about the arithmetic, which is IEEE 754 on every rank, so none of this communicates. */
import {
  ArgumentError,
  Checker,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
} from '@mathkern/core/internal';
import { dlabad, dlamch, slabad, slamch } from '@mathkern/lapack';
import { openGrid } from '../blacs/arguments.js';

/** A parameter of the precision, named by a letter as in `?lamch`. */
function lamch(routine: string, serial: typeof dlamch) {
  return (ictxt: number, cmach: Parameters<typeof dlamch>[0]): number => {
    const check = new Checker(routine, D);
    openGrid(check, ictxt);
    return serial(check.option('cmach', cmach, 'ESBPNRMULO'));
  };
}
export const pslamch = /* @__PURE__ */ lamch('pslamch', slamch);
export const pdlamch = /* @__PURE__ */ lamch('pdlamch', dlamch);

/** The underflow and overflow thresholds as `?labad` adjusts them, and safe on every rank of the grid. */
function labad(precision: Precision, serial: typeof dlabad) {
  return async (
    ictxt: number,
    small: number,
    large: number,
  ): Promise<{ small: number; large: number }> => {
    const check = new Checker(`p${precision.letter}labad`, precision);
    const { all, endpoint } = openGrid(check, ictxt);
    check.real('small', small);
    check.real('large', large);
    const mine = serial(small, large);
    return endpoint.during(check.routine, async () => ({
      small: await all.reduce(mine.small, Math.max),
      large: await all.reduce(mine.large, Math.min),
    }));
  };
}
export const pslabad = /* @__PURE__ */ labad(S, slabad);
export const pdlabad = /* @__PURE__ */ labad(D, dlabad);

/** `isieee` is 1 if results past the thresholds rmax and rmin become infinities and zeros of the right sign. */
function lachkieee(precision: Precision) {
  const check = new Checker(`p${precision.letter}lachkieee`, precision);
  return (rmax: number, rmin: number): { isieee: number } => {
    check.real('rmax', rmax);
    check.real('rmin', rmin);
    const behaves = (sign: number): boolean => {
      const [infinite, zero] = [
        rounded(precision, sign * rmax * rmax),
        rounded(precision, sign * rmin * rmin),
      ];
      return infinite === sign * Infinity && 1 / zero === infinite && Object.is(1 / infinite, zero);
    };
    return { isieee: Number(behaves(1) && behaves(-1)) };
  };
}
export const pslachkieee = /* @__PURE__ */ lachkieee(S);
export const pdlachkieee = /* @__PURE__ */ lachkieee(D);

/** `ieflag` tells which 32-bit word of a number holds its sign: 1 for the first, 2 for the second. */
function lasnbt(precision: Precision<FloatArray>) {
  return (): { ieflag: number } => {
    const words = new Int32Array(new precision.ArrayType(1).fill(-1).buffer);
    return { ieflag: words.findIndex((word) => word < 0) + 1 };
  };
}
export const pslasnbt = /* @__PURE__ */ lasnbt(S);
export const pdlasnbt = /* @__PURE__ */ lasnbt(D);

/** Throws the `ArgumentError` that says that argument number `info` of the routine `srname` is illegal. */
export function pxerbla(ictxt: number, srname: string, info: number): never {
  const check = new Checker('pxerbla', D);
  const { row, col } = openGrid(check, ictxt);
  if (typeof srname !== 'string') check.fail('srname', 'a string', srname);
  check.integer('info', info);
  throw new ArgumentError(
    srname.trim().toLowerCase(),
    `argument ${Math.abs(info)}`,
    `is illegal at (${row}, ${col}) of the grid`,
  );
}
