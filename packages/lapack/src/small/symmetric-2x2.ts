/** The eigenproblem of a symmetric or Hermitian matrix of order 2. */
import { abs, conj, div, hypot, mul, type Scalar } from '@mathkern/core/internal';

export interface Eigenvalues2x2 {
  /** The eigenvalue of larger magnitude. */
  larger: number;
  smaller: number;
}

/** (cos, sin) is the unit eigenvector of `larger`, and (−conj(sin), cos) that of `smaller`. */
export interface Eigensystem2x2<T extends Scalar = number> extends Eigenvalues2x2 {
  cos: number;
  sin: T;
}

/** Half of x + y, also where the sum would overflow. */
const mean = (x: number, y: number): number =>
  Number.isFinite(x + y) ? (x + y) / 2 : x / 2 + y / 2;

/** The eigenvalues of [[a, b], [b, c]]. The smaller comes from the determinant, not by cancelling. */
export function symmetricEigenvalues2x2(a: number, b: number, c: number): Eigenvalues2x2 {
  const centre = mean(a, c);
  const radius = hypot(mean(a, -c), b);
  if (centre === 0) return { larger: radius, smaller: -radius };
  const larger = centre < 0 ? centre - radius : centre + radius;
  const product = Math.abs(a) > Math.abs(c) ? (a / larger) * c : (c / larger) * a;
  return { larger, smaller: product - (b / larger) * b };
}

/** The eigenvalues and eigenvectors of [[a, b], [b, c]]. */
export function symmetricEigensystem2x2(a: number, b: number, c: number): Eigensystem2x2 {
  const { larger, smaller } = symmetricEigenvalues2x2(a, b, c);
  const half = mean(a, -c);
  const radius = hypot(half, b);
  // (1, tan) belongs to the eigenvalue on a's side of the centre, and |tan| ≤ 1.
  const tan = b === 0 ? 0 : b / radius / (half / radius + (half < 0 ? -1 : 1));
  const cos = 1 / Math.sqrt(1 + tan * tan);
  return half < 0 === larger < 0
    ? { larger, smaller, cos, sin: tan * cos }
    : { larger, smaller, cos: -tan * cos, sin: cos };
}

/** The eigenvalues and eigenvectors of [[a, b], [conj(b), c]]. */
export function hermitianEigensystem2x2(a: number, b: Scalar, c: number): Eigensystem2x2<Scalar> {
  const size = abs(b);
  const real = symmetricEigensystem2x2(a, size, c);
  return { ...real, sin: size === 0 ? real.sin : mul(div(conj(b), size), real.sin) };
}
