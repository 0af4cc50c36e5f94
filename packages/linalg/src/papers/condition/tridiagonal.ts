/**
 * The 1-norm condition number of a tridiagonal matrix in O(n) (Hargreaves, 2005, section 3.2).
 *
 * If rotations (cᵢ, sᵢ) give T = Q·R, then (T⁻¹)ᵢⱼ = cⱼ₋₁·wᵢ·∏ (−conj sₖ), over j ≤ k < i, for i ≥ j.
 * The products would underflow, so they only appear nested in sums.
 */
import { abs, add, conj, div, mul, type Scalar, sub } from '@mathkern/core/internal';
import {
  makeRotation,
  maxAbs,
  rescale,
  type Tridiagonal,
  tridiagonalNorm,
} from '@mathkern/lapack/internal';
import { readVector } from '../../operands.js';
import { checkOptions, readChoice } from '../../options.js';
import type { VectorLike } from '../../types.js';
import { ownCopy } from '../../views.js';
import { inDouble, precisionOfAll } from '../blocks.js';

/** The moduli of what defines the lower triangle of T⁻¹. */
interface LowerInverse {
  /** cᵢ₋₁, with 1 in front. */
  readonly leading: Float64Array;
  readonly sines: Float64Array;
  readonly pivots: Float64Array;
  readonly w: Float64Array;
}

function lowerInverse({ below, diagonal, above }: Tridiagonal): LowerInverse {
  const n = diagonal.length;
  const leading = new Float64Array(n + 1).fill(1);
  const [sines, pivots, near, far]: Scalar[][] = [[], [], [], []];
  let [corner, beside] = [diagonal.get(0), n > 1 ? above.get(0) : 0];
  for (let i = 0; i < n - 1; i++) {
    const { c, s, r } = makeRotation(corner, below.get(i));
    const next = diagonal.get(i + 1);
    const nextAbove = i < n - 2 ? above.get(i + 1) : 0;
    leading[i + 1] = c;
    sines.push(conj(s));
    pivots.push(r);
    near.push(add(mul(c, beside), mul(s, next)));
    far.push(mul(s, nextAbove));
    corner = sub(mul(c, next), mul(conj(s), beside));
    beside = mul(c, nextAbove);
  }
  pivots.push(corner);

  // R·w = c, where column k of row i carries the sines from i to k − 1.
  const w = new Float64Array(n);
  let [last, beforeLast]: Scalar[] = [div(1, corner), 0];
  w[n - 1] = abs(last);
  for (let i = n - 2; i >= 0; i--) {
    const second = i < n - 2 ? mul(sines[i + 1], beforeLast) : 0;
    const known = sub(mul(near[i], last), mul(far[i], second));
    beforeLast = last;
    last = div(add(leading[i + 1], mul(sines[i], known)), pivots[i]);
    w[i] = abs(last);
  }
  return {
    leading,
    sines: Float64Array.from(sines, abs),
    pivots: Float64Array.from(pivots, abs),
    w,
  };
}

/** The column sums of |T⁻¹| below the diagonal. */
function sumsBelow({ leading, sines, w }: LowerInverse): Float64Array {
  const sums = new Float64Array(w.length);
  for (let j = w.length - 2, nested = 0; j >= 0; j--) {
    nested = (nested + w[j + 1]) * sines[j];
    sums[j] = leading[j] * nested;
  }
  return sums;
}

/** The other column sums, from a second factorization: that of T in reverse order. */
function sumsAboveByReversal({ below, diagonal, above }: Tridiagonal, lower: LowerInverse) {
  const reversed = { below: above.reverse(), diagonal: diagonal.reverse(), above: below.reverse() };
  return sumsBelow(lowerInverse(reversed))
    .reverse()
    .map((sum, j) => sum + lower.leading[j] * lower.w[j]);
}

/** The same from the first one, since T⁻¹ is diagonally similar to its transpose. */
function sumsAboveBySimilarity({ above }: Tridiagonal, { leading, pivots, w }: LowerInverse) {
  const sums = new Float64Array(w.length);
  for (let j = 0, nested = 0; j < w.length; j++) {
    nested = leading[j] + (j > 0 ? nested * (abs(above.get(j - 1)) / pivots[j - 1]) : 0);
    sums[j] = w[j] * nested;
  }
  return sums;
}

/** ‖A‖₁ times the largest column sum of |A⁻¹|. A zero pivot or an overflow leaves NaN there. */
export function conditionFromSums(norm: number, sums: Float64Array): number {
  const condition = norm * sums.reduce((most, sum) => Math.max(most, sum), 0);
  return Number.isNaN(condition) ? Infinity : condition;
}

/**
 * ‖T‖₁·‖T⁻¹‖₁, computed and not estimated. It is Infinity if T is singular.
 *
 * @param options.method `'one-pass'` factors T only once, but is not proved stable
 */
export function condTridiagonal(
  below: VectorLike,
  diagonal: VectorLike,
  above: VectorLike,
  options?: { method?: 'two-pass' | 'one-pass' },
): number {
  const routine = 'condTridiagonal';
  const middle = readVector(routine, 'diagonal', diagonal);
  const beside = Math.max(middle.rows - 1, 0);
  const given = [
    readVector(routine, 'below', below, beside),
    middle,
    readVector(routine, 'above', above, beside),
  ];
  checkOptions(routine, options, ['method']);
  const method = readChoice(routine, 'method', options?.method, ['two-pass', 'one-pass']);
  if (middle.rows === 0) return 1;

  const precision = inDouble(precisionOfAll(...given));
  const largest = Math.max(...given.map((view) => maxAbs(view))) || 1;
  const bands = given.map((view) => ownCopy(view, precision).column(0));
  for (const band of bands) rescale(band, largest, 1);
  const t = { below: bands[0], diagonal: bands[1], above: bands[2] };
  const lower = lowerInverse(t);
  const upperSums = (method === 'two-pass' ? sumsAboveByReversal : sumsAboveBySimilarity)(t, lower);
  const sums = sumsBelow(lower).map((sum, j) => sum + upperSums[j]);
  return conditionFromSums(tridiagonalNorm('one', t.below, t.diagonal, t.above), sums);
}
