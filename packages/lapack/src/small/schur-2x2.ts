/** The standard real Schur form of a 2×2 matrix. */
import { hypot, type Precision, rounded } from '@mathkern/core/internal';

/**
 * [a b; c d] = Gᵀ·A·G for the rotation G = [cos −sin; sin cos]. Either c = 0, or a = d and b·c < 0,
 * and the eigenvalues are a ± i·`imaginaryPart(b, c)`.
 */
export interface Schur2x2 {
  a: number;
  b: number;
  c: number;
  d: number;
  cos: number;
  sin: number;
}

/** Of the eigenvalues of a standard block with these off-diagonal elements. */
export const imaginaryPart = (b: number, c: number): number =>
  c === 0 ? 0 : Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c));

/** The direction of (x, y), accurate also if both are subnormal. */
function direction(x: number, y: number): { cos: number; sin: number } {
  const size = Math.max(Math.abs(x), Math.abs(y));
  const length = hypot(x / size, y / size);
  return { cos: x / size / length, sin: y / size / length };
}

/** For real eigenvalues d + z and d − b·c/z, c ≠ 0. The first has the eigenvector (z, c). */
function triangularize(b: number, c: number, d: number, z: number): Schur2x2 {
  const { cos, sin } = direction(z, c);
  const product = Math.abs(b) > Math.abs(c) ? (b / z) * c : (c / z) * b;
  return { a: d + z, b: b - c, c: 0, d: z === 0 ? d : d - product, cos, sin };
}

/** Rotates the symmetric part until its diagonal is constant. The skew part does not change. */
function equalizeDiagonal(a: number, b: number, c: number, d: number): Schur2x2 {
  if (a === d) return { a, b, c, d, cos: 1, sin: 0 };
  const sign = b + c < 0 ? -1 : 1;
  const twice = direction(Math.abs(b + c), -sign * (a - d));
  const cos = Math.sqrt((1 + twice.cos) / 2);
  const sin = twice.sin / (2 * cos);
  // Each of b and c moves by the growth of the symmetric part, found without cancellation.
  const growth = ((d - a) / 2) * (sin / cos);
  const mean = a / 2 + d / 2;
  return { a: mean, b: b + growth, c: c + growth, d: mean, cos, sin };
}

function standardize(precision: Precision, a: number, b: number, c: number, d: number): Schur2x2 {
  if (c === 0) return { a, b, c, d, cos: 1, sin: 0 };
  if (b === 0) return { a: d, b: -c, c: 0, d: a, cos: 0, sin: 1 };

  // The discriminant is gap² ± coupling².
  const gap = (a - d) / 2;
  const coupling = imaginaryPart(b, c);
  const excess = Math.abs(gap) - coupling;
  if (b < 0 === c < 0 || excess > 0) {
    const root =
      b < 0 === c < 0
        ? hypot(gap, coupling)
        : Math.sqrt(excess) * Math.sqrt(Math.abs(gap) + coupling);
    return triangularize(b, c, d, gap < 0 ? gap - root : gap + root);
  }

  const even = equalizeDiagonal(a, b, c, d);
  even.b = rounded(precision, even.b);
  even.c = rounded(precision, even.c);
  if (Math.sign(even.b) * Math.sign(even.c) < 0 || Number.isNaN(even.b + even.c)) return even;
  // Rounding has made a nearly double eigenvalue real.
  const form = standardize(precision, even.a, even.b, even.c, even.d);
  const { cos, sin } = form;
  form.cos = even.cos * cos - even.sin * sin;
  form.sin = even.sin * cos + even.cos * sin;
  return form;
}

/** The standard form of [a b; c d]. It stays standard when it is stored in `precision`. */
export function standardSchur2x2(
  precision: Precision,
  a: number,
  b: number,
  c: number,
  d: number,
): Schur2x2 {
  const size = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
  if (c === 0 || size < 1e307) return standardize(precision, a, b, c, d);
  if (!Number.isFinite(size)) return { a: NaN, b: NaN, c: NaN, d: NaN, cos: NaN, sin: NaN };
  const form = standardize(precision, a / 4, b / 4, c / 4, d / 4);
  return { ...form, a: 4 * form.a, b: 4 * form.b, c: 4 * form.c, d: 4 * form.d };
}
