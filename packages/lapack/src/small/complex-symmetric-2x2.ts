import {
  abs,
  add,
  complexSqrt,
  div,
  isZero,
  mul,
  neg,
  re,
  type Scalar,
  sub,
} from '@mathkern/core/internal';

export interface ComplexSymmetricEigen {
  /** The eigenvalues, by decreasing modulus. */
  larger: Scalar;
  smaller: Scalar;
  /** The eigenvector v of the larger with vᵀ·v = 1, or null if it is nearly isotropic. */
  vector: [Scalar, Scalar] | null;
}

/** The least |vᵀ·v|^½ of an eigenvector (1, t) that is still normalized. */
const LEAST_LENGTH = 0.1;

function normalized(first: Scalar, second: Scalar): [Scalar, Scalar] | null {
  const pivot = abs(first) >= abs(second) ? first : second;
  const [u, v] = [div(first, pivot), div(second, pivot)];
  const length = complexSqrt(add(mul(u, u), mul(v, v)));
  if (abs(length) < LEAST_LENGTH * abs(u)) return null;
  const [cosine, sine] = [div(u, length), div(v, length)];
  return re(cosine) < 0 ? [neg(cosine), neg(sine)] : [cosine, sine];
}

/** The eigensystem of [[a, b], [b, c]], which is symmetric but not Hermitian. */
export function complexSymmetricEigen(a: Scalar, b: Scalar, c: Scalar): ComplexSymmetricEigen {
  if (isZero(b)) {
    return abs(a) < abs(c)
      ? { larger: c, smaller: a, vector: [0, 1] }
      : { larger: a, smaller: c, vector: [1, 0] };
  }
  const [mean, gap] = [add(div(a, 2), div(c, 2)), sub(div(a, 2), div(c, 2))];
  const size = Math.max(abs(gap), abs(b));
  const [h, g] = [div(gap, size), div(b, size)];
  const principal = complexSqrt(add(mul(h, h), mul(g, g)));
  const offset = mul(principal, size);
  const sign = abs(add(mean, offset)) < abs(sub(mean, offset)) ? -1 : 1;
  // (root + h, g) and (g, root − h) are the same eigenvector; one of them has no cancellation.
  const root = mul(sign, principal);
  const [sum, difference] = [add(root, h), sub(root, h)];
  return {
    larger: add(mean, mul(sign, offset)),
    smaller: sub(mean, mul(sign, offset)),
    vector: abs(sum) >= abs(difference) ? normalized(sum, g) : normalized(g, difference),
  };
}
