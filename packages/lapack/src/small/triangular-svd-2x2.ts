/**
 * The SVD of [f g; 0 h], from σ₁ ± σ₂ = √((|f| ± |h|)² + g²) and σ₁·σ₂ = |f·h|. Nothing cancels,
 * so every result is accurate to a few ulps, barring underflow (Demmel and Kahan, 1990).
 */
import { hypot } from '@mathkern/core/internal';

export interface SingularValuePair {
  larger: number;
  smaller: number;
}

/** [cosLeft sinLeft; −sinLeft cosLeft]·A·[cosRight −sinRight; sinRight cosRight] = diag(larger, smaller). */
export interface TriangularSvd2x2 extends SingularValuePair {
  cosLeft: number;
  sinLeft: number;
  cosRight: number;
  sinRight: number;
}

/** The singular values of [f g; 0 h]. */
export function triangularSingularValues2x2(f: number, g: number, h: number): SingularValuePair {
  const high = Math.max(Math.abs(f), Math.abs(h));
  const low = Math.min(Math.abs(f), Math.abs(h));
  if (g === 0) return { larger: high, smaller: low };
  const size = Math.max(high, Math.abs(g));
  const sum = hypot(high / size + low / size, g / size);
  const difference = hypot((high - low) / size, g / size);
  const growth = (sum + difference) / 2;
  return { larger: size * growth, smaller: (low * (high / size)) / growth };
}

/** The SVD of [f g; 0 h] by rotations, which leave signs on the two values. */
export function triangularSvd2x2(f: number, g: number, h: number): TriangularSvd2x2 {
  if (!(Math.abs(h) > Math.abs(f))) return withLargerCornerFirst(f, g, h);
  // [h g; 0 f] is the transpose with rows and columns reversed.
  const flipped = withLargerCornerFirst(h, g, f);
  return {
    larger: flipped.larger,
    smaller: flipped.smaller,
    cosLeft: flipped.sinRight,
    sinLeft: flipped.cosRight,
    cosRight: flipped.sinLeft,
    sinRight: flipped.cosLeft,
  };
}

function withLargerCornerFirst(f: number, g: number, h: number): TriangularSvd2x2 {
  if (g === 0) return { larger: f, smaller: h, cosLeft: 1, sinLeft: 0, cosRight: 1, sinRight: 0 };
  if (Math.abs(f / g) < Number.EPSILON / 2) {
    const cosRight = f / g;
    return { larger: g, smaller: cosRight * h, cosLeft: 1, sinLeft: h / g, cosRight, sinRight: 1 };
  }
  // All in units of f. An infinite f has gap 1.
  const excess = Math.abs(f) - Math.abs(h);
  const gap = excess === Math.abs(f) ? 1 : excess / Math.abs(f);
  const total = 2 - gap;
  const slope = g / f;
  const sum = hypot(total, slope);
  const difference = hypot(gap, slope);
  const growth = (sum + difference) / 2;
  // tan θ = (growth² − 1) / slope, with growth − 1 written as a sum of terms of one sign.
  const nearTerm = gap === 0 ? Math.sign(f) * Math.sign(g) : slope / (difference + gap);
  const tangent = ((slope / (sum + total) + nearTerm) * (1 + growth)) / 2;
  const secant = hypot(1, tangent);
  const cosRight = 1 / secant;
  const sinRight = tangent / secant;
  return {
    larger: f * growth,
    smaller: h / growth,
    cosLeft: (cosRight + sinRight * slope) / growth,
    sinLeft: ((h / f) * sinRight) / growth,
    cosRight,
    sinRight,
  };
}
