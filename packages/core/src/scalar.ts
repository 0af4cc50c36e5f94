/** Arithmetic on scalars that may be real or complex. Real operands give real results. */

export interface Complex {
  re: number;
  im: number;
}

export type Scalar = number | Complex;

export const complex = (re: number, im: number): Complex => ({ re, im });
export const re = (x: Scalar): number => (typeof x === 'number' ? x : x.re);
export const im = (x: Scalar): number => (typeof x === 'number' ? 0 : x.im);
export const toComplex = (x: Scalar): Complex => complex(re(x), im(x));
export const conj = (x: Scalar): Scalar => (typeof x === 'number' ? x : complex(x.re, -x.im));
export const neg = (x: Scalar): Scalar => (typeof x === 'number' ? -x : complex(-x.re, -x.im));

export const isZero = (x: Scalar): boolean =>
  typeof x === 'number' ? x === 0 : x.re === 0 && x.im === 0;

export const isOne = (x: Scalar): boolean =>
  typeof x === 'number' ? x === 1 : x.re === 1 && x.im === 0;

export function add(x: Scalar, y: Scalar): Scalar {
  if (typeof x === 'number' && typeof y === 'number') return x + y;
  return complex(re(x) + re(y), im(x) + im(y));
}

export function sub(x: Scalar, y: Scalar): Scalar {
  if (typeof x === 'number' && typeof y === 'number') return x - y;
  return complex(re(x) - re(y), im(x) - im(y));
}

export function mul(x: Scalar, y: Scalar): Scalar {
  if (typeof x === 'number') return typeof y === 'number' ? x * y : complex(x * y.re, x * y.im);
  if (typeof y === 'number') return complex(x.re * y, x.im * y);
  return complex(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re);
}

/** (a + b·d/c) / (c + d²/c) for |d| ≤ |c|, reordered where a product underflows. */
function smithPart(a: number, b: number, c: number, d: number): number {
  const ratio = d / c;
  const denominator = c + d * ratio;
  if (ratio === 0) return (a + d * (b / c)) / denominator;
  const product = b * ratio;
  return product === 0 ? a / denominator + (b / denominator) * ratio : (a + product) / denominator;
}

/** A power of two that moves a size away from both ends of the range. */
const guard = (size: number): number => (size > 2 ** 1022 ? 0.5 : size < 2 ** -960 ? 2 ** 110 : 1);

/** x / y by Smith's method with scaling: a representable quotient is reached. */
export function div(x: Scalar, y: Scalar): Scalar {
  if (typeof y === 'number') return typeof x === 'number' ? x / y : complex(x.re / y, x.im / y);
  if (y.im === 0) return complex(re(x) / y.re, im(x) / y.re);
  const top = guard(Math.max(Math.abs(re(x)), Math.abs(im(x))));
  const bottom = guard(Math.max(Math.abs(y.re), Math.abs(y.im)));
  const a = re(x) * top;
  const b = im(x) * top;
  const c = y.re * bottom;
  const d = y.im * bottom;
  const back = bottom / top;
  return Math.abs(d) <= Math.abs(c)
    ? complex(smithPart(a, b, c, d) * back, smithPart(b, -a, c, d) * back)
    : complex(smithPart(b, a, d, c) * back, smithPart(-a, b, d, c) * back);
}

/** √(x² + y²) without overflow or underflow, and several times faster than `Math.hypot`. */
export function hypot(x: number, y: number): number {
  const square = x * x + y * y;
  if (square > 1e-290 && square < 1e290) return Math.sqrt(square);
  return Number.isNaN(square) ? square : Math.hypot(x, y);
}

/** The modulus. */
export const abs = (x: Scalar): number => (typeof x === 'number' ? Math.abs(x) : hypot(x.re, x.im));

/** |re| + |im|: within √2 of the modulus, and cheaper. */
export const abs1 = (x: Scalar): number =>
  typeof x === 'number' ? Math.abs(x) : Math.abs(x.re) + Math.abs(x.im);

/** The principal square root, always as a complex number. */
export function complexSqrt(x: Scalar): Complex {
  const size = Math.max(Math.abs(re(x)), Math.abs(im(x)));
  if (size === 0) return complex(0, im(x));
  const root = size > 1e300 ? 0.5 : size < 1e-290 ? 2 ** 55 : 1;
  const a = re(x) * root * root;
  const b = im(x) * root * root;
  const larger = Math.sqrt((Math.abs(a) + hypot(a, b)) / 2);
  const smaller = b / (2 * larger);
  if (a >= 0) return complex(larger / root, smaller / root);
  return complex(Math.abs(smaller) / root, (b < 0 || Object.is(b, -0) ? -larger : larger) / root);
}
