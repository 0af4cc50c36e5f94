/** Shifted systems of order 1 or 2, solved without overflow: the steps of eigenvector substitutions. */
import {
  abs1,
  complex,
  div,
  im,
  type Matrix,
  mul,
  type Precision,
  re,
  rounded,
  type Scalar,
  sub,
} from '@mathkern/core/internal';

export interface SmallSolution {
  /** The factor in (0, 1] that the right-hand side got, so that X does not overflow. */
  scale: number;
  /** The infinity norm of X. */
  norm: number;
  /** Whether a pivot had to be raised to the least one allowed. */
  isPerturbed: boolean;
}

/** The coefficients of weight·A − shift·diag(d1, d2). Those left out are 1. */
export interface SmallShift {
  shift: Scalar;
  /** Smaller pivots are replaced by this. */
  leastPivot: number;
  weight?: number;
  d1?: number;
  d2?: number;
}

/** A power of two in (x/2, x], up to rounding. Scaling by it is exact in every precision. */
export const powerOfTwoBelow = (x: number): number => 2 ** Math.floor(Math.log2(x));

/** Leaves room for the few sums that follow a division. */
const largestQuotient = ({ huge }: Precision): number => huge / 32;

/** The factor for a numerator of this size whose quotient by `pivot` must not overflow. */
export function scaleForQuotient(precision: Precision, size: number, pivot: number): number {
  const most = largestQuotient(precision) * pivot;
  return size > most && size < Infinity ? powerOfTwoBelow(most / size) : 1;
}

const readRow = (b: Matrix, i: number): Scalar =>
  b.cols === 2 ? complex(b.real(i, 0), b.real(i, 1)) : b.get(i, 0);

function writeRow(x: Matrix, i: number, value: Scalar): void {
  x.set(i, 0, x.cols === 2 ? re(value) : value);
  if (x.cols === 2) x.set(i, 1, im(value));
}

/**
 * Solves (weight·A − shift·D)·x = scale·b for A of order 1 or 2, by complete pivoting. For a real A
 * and a complex shift, `b` and `x` have two columns: real and imaginary parts. They may be one view.
 */
export function solveSmallShifted(
  a: Matrix,
  { shift, leastPivot, weight = 1, d1 = 1, d2 = 1 }: SmallShift,
  b: Matrix,
  x: Matrix,
): SmallSolution {
  const { precision } = a;
  const least = Math.max(leastPivot, 2 * precision.tiny);
  // The terms are rounded as the caller's precision would, so that both see the same cancellation.
  const term = (factor: number, value: Scalar): Scalar => {
    const real = rounded(precision, factor * re(value));
    return im(value) === 0 ? real : complex(real, rounded(precision, factor * im(value)));
  };
  const entry = (i: number, j: number): Scalar =>
    sub(term(weight, a.get(i, j)), i === j ? term(i === 0 ? d1 : d2, shift) : 0);

  let [row, col, largest] = [0, 0, 0];
  for (let j = 0; j < a.rows; j++) {
    for (let i = 0; i < a.rows; i++) {
      const size = abs1(entry(i, j));
      if (size > largest || Number.isNaN(size)) [row, col, largest] = [i, j, size];
    }
  }

  let isPerturbed = largest < least;
  let scale: number;
  let solution: Scalar[];
  if (a.rows === 1 || isPerturbed) {
    const pivot = isPerturbed ? least : entry(0, 0);
    const sides = a.rows === 1 ? [readRow(b, 0)] : [readRow(b, 0), readRow(b, 1)];
    const factor = scaleForQuotient(precision, Math.max(...sides.map(abs1)), abs1(pivot));
    solution = sides.map((side) => div(mul(factor, side), pivot));
    scale = factor;
  } else {
    const pivot = entry(row, col);
    const multiplier = div(entry(1 - row, col), pivot);
    const beside = entry(row, 1 - col);
    let last = sub(entry(1 - row, 1 - col), mul(multiplier, beside));
    isPerturbed = abs1(last) < least;
    if (isPerturbed) last = least;
    const first = readRow(b, row);
    const second = sub(readRow(b, 1 - row), mul(multiplier, first));
    scale = Math.min(
      scaleForQuotient(precision, abs1(first), largest),
      scaleForQuotient(precision, abs1(second), abs1(last)),
    );
    const other = div(mul(scale, second), last);
    const own = sub(div(mul(scale, first), pivot), mul(div(beside, pivot), other));
    solution = col === 0 ? [own, other] : [other, own];
  }

  // The product of the matrix and x must not overflow either.
  const norm = Math.max(...solution.map(abs1));
  const shrink = largest > 1 && norm > 1 ? scaleForQuotient(precision, norm, 1 / largest) : 1;
  for (const [i, value] of solution.entries()) writeRow(x, i, mul(shrink, value));
  return { scale: scale * shrink, norm: norm * shrink, isPerturbed };
}
