import { abs, complex, div, isZero, mul, neg, type Scalar } from '@mathkern/core/internal';
import { factorLU, maxAbs } from '@mathkern/lapack/internal';
import { OverflowError } from '../errors.js';
import { checkFinite, toSquare } from '../operands.js';
import type { ElementOf, MatrixLike } from '../types.js';
import { type MatrixView, withWorkspace, workingCopy } from '../views.js';
import { equilibrate, exponentOf, timesPowerOfTwo } from './equilibrate.js';
import { isModerate } from './regularity.js';

/** det A = sign·exp(logAbsDet). */
export interface LogDeterminant<T extends Scalar = number> {
  /** Of modulus 1, or 0 for a singular matrix. */
  sign: T;
  logAbsDet: number;
}

/** fraction·2^exponent, which no product of pivots takes out of range. */
interface WideNumber {
  fraction: Scalar;
  exponent: number;
}

/** Overwrites A with its LU factors. */
function signedPivotProduct(a: MatrixView): WideNumber & { leastPivot: number } {
  const pivots = new Int32Array(a.rows);
  factorLU(a, pivots);
  const { isComplex } = a.precision;
  let fraction: Scalar = isComplex ? complex(1, 0) : 1;
  let [exponent, leastPivot] = [0, Infinity];
  for (let k = 0; k < a.rows; k++) {
    const pivot = a.get(k, k);
    if (isZero(pivot))
      return { fraction: isComplex ? complex(0, 0) : 0, exponent: 0, leastPivot: 0 };
    leastPivot = Math.min(leastPivot, abs(pivot));
    const step = exponentOf(pivot) + exponentOf(fraction);
    fraction = mul(pivots[k] === k + 1 ? fraction : neg(fraction), timesPowerOfTwo(pivot, -step));
    exponent += step;
  }
  return { fraction, exponent, leastPivot };
}

function determinantOf(routine: string, value: unknown): WideNumber {
  const a = toSquare(routine, 'a', value);
  const { precision, rows } = a;
  const determinant = withWorkspace(precision, rows, 2 * rows, () => {
    const work = workingCopy(a);
    const largest = maxAbs(work);
    if (isModerate(precision, largest)) {
      const plain = signedPivotProduct(work);
      if (plain.leastPivot > largest * Math.sqrt(precision.ulp)) return plain;
    }
    // Large rows may have swamped small ones.
    const scaled = workingCopy(checkFinite(routine, 'a', a));
    const exponents = equilibrate(scaled);
    const product = signedPivotProduct(scaled);
    for (let k = 0; k < rows; k++) product.exponent += exponents.rows[k] + exponents.cols[k];
    return product;
  });
  if (Number.isFinite(abs(determinant.fraction))) return determinant;
  throw new OverflowError(routine, 'the pivots of a overflow');
}

/**
 * The determinant, by LU. One too small for a `number` is 0.
 *
 * @throws {OverflowError} if it is too large for a `number`; `slogdet` has no such limits
 */
export function det<A extends MatrixLike>(a: A): ElementOf<A>;
export function det(a: unknown): Scalar {
  const { fraction, exponent } = determinantOf('det', a);
  const value = timesPowerOfTwo(fraction, exponent);
  if (exponentOf(value) < Infinity) return value;
  const digits = Math.round(exponent * Math.log10(2));
  throw new OverflowError(
    'det',
    `the determinant, about 1e${digits}, overflows. For its logarithm, use slogdet.`,
  );
}

/** The sign of the determinant and the natural logarithm of its modulus. */
export function slogdet<A extends MatrixLike>(a: A): LogDeterminant<ElementOf<A>>;
export function slogdet(a: unknown): LogDeterminant<Scalar> {
  const { fraction, exponent } = determinantOf('slogdet', a);
  const size = abs(fraction);
  return {
    sign: size === 0 ? fraction : div(fraction, size),
    logAbsDet: Math.log(size) + exponent * Math.LN2,
  };
}
