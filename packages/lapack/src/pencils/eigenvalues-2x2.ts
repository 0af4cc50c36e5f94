/** The eigenvalues of a real 2×2 pencil whose B is upper triangular. */
import { complex } from '@mathkern/core/internal';
import { binaryUnit, type EigenvalueRatio, type MatrixPair } from './pencil.js';

/** Eigenvalues of (A/aUnit, B/bUnit): `near` and `far`, or the pair `near` ± i·`imaginary`. */
export interface PencilEigenvalues2x2 {
  /** If real, the one nearer to element (2, 2) of A·B⁻¹. */
  near: number;
  far: number;
  imaginary: number;
  /** Powers of two about as large as A and B. */
  aUnit: number;
  bUnit: number;
}

/**
 * Van Loan's method: the pencil is shifted by the smaller of its diagonal quotients, which makes
 * the discriminant accurate. A conjugate pair has the same bits for the reversed transpose, on which
 * left eigenvectors rely. A diagonal element of B counts as at least √`tiny` times B's size.
 */
export function eigenvalues2x2(
  { a, b }: MatrixPair,
  tiny = a.precision.tiny,
): PencilEigenvalues2x2 {
  const aEntries = [a.real(0, 0), a.real(0, 1), a.real(1, 0), a.real(1, 1)];
  const bEntries = [b.real(0, 0), b.real(0, 1), b.real(1, 1)];
  // With entries of A below 1 and a determinant of B above `tiny`, nothing overflows.
  const aUnit = binaryUnit(4 * Math.max(...aEntries.map(Math.abs)));
  const bUnit = binaryUnit(Math.max(...bEntries.map(Math.abs)));
  const [a11, a12, a21, a22] = aEntries.map((x) => x / aUnit);
  const floored = (x: number): number => (x < 0 ? -1 : 1) * Math.max(Math.abs(x), Math.sqrt(tiny));
  const b11 = floored(bEntries[0] / bUnit);
  const b12 = bEntries[1] / bUnit;
  const b22 = floored(bEntries[2] / bUnit);

  const [first, second] = [a11 / b11, a22 / b22];
  const [shift, gap] =
    Math.abs(first) <= Math.abs(second) ? [first, second - first] : [second, first - second];
  const lower = a21 / (b11 * b22);
  const upper = a12 - shift * b12;
  const mean = gap / 2 - (lower / 2) * b12;
  const size = binaryUnit(
    Math.max(Math.abs(mean), Math.sqrt(Math.abs(lower)) * Math.sqrt(Math.abs(upper))),
  );
  const discriminant = (mean / size) ** 2 + ((lower / size) * upper) / size;
  const root = Math.sqrt(Math.abs(discriminant)) * size;
  if (discriminant < 0)
    return { near: shift + mean, far: shift + mean, imaginary: root, aUnit, bUnit };

  const [plus, minus] = [shift + (mean + root), shift + (mean - root)];
  const [large, cancelled] = Math.abs(plus) >= Math.abs(minus) ? [plus, minus] : [minus, plus];
  const small =
    Math.abs(cancelled) < Math.abs(large) / 2
      ? (a11 * a22 - a12 * a21) / b11 / b22 / large
      : cancelled;
  const corner = second - lower * b12;
  const [near, far] =
    Math.abs(large - corner) < Math.abs(small - corner) ? [large, small] : [small, large];
  return { near, far, imaginary: 0, aUnit, bUnit };
}

/**
 * Both eigenvalues over one β, with β² = |det B|. Of a conjugate pair, that in the upper half plane
 * comes first, and |α|² = |det A|.
 */
export function eigenvalueRatios2x2(block: MatrixPair): EigenvalueRatio[] {
  const { near, far, imaginary, aUnit, bUnit } = eigenvalues2x2(block);
  const least = Math.sqrt(block.b.precision.tiny);
  const root = (i: number): number =>
    Math.sqrt(Math.max(least, Math.abs(block.b.real(i, i) / bUnit)));
  const beta = root(0) * root(1);
  return [
    [far, imaginary],
    [near, -imaginary],
  ].map(([x, y]) => ({ alpha: complex(x * beta * aUnit, y * beta * aUnit), beta: beta * bUnit }));
}

/**
 * A root w/s of the pencil, for an eigenvalue `re` + i·`im` of the scaled one. The common factor
 * keeps s, w, s·A and w·B below 1/`tiny`, and as far as it can from both ends of the range.
 */
export function balancedRatio(
  { aUnit, bUnit }: PencilEigenvalues2x2,
  re: number,
  im: number,
  tiny: number,
): { s: number; re: number; im: number } {
  const [aPower, bPower] = [Math.log2(aUnit), Math.log2(bUnit)];
  const size = Math.max(Math.abs(re), Math.abs(im));
  const powers = [bPower, bPower + aPower];
  if (size > 0) powers.push(aPower + Math.log2(size), aPower + bPower + Math.log2(size));
  const [least, most] = [Math.min(...powers), Math.max(...powers)];
  const common = Math.floor(Math.min(-(least + most) / 2, -Math.log2(tiny) - 3 - most));
  const half = Math.floor((aPower + common) / 2);
  const restored = (x: number): number =>
    x === 0 ? 0 : x * 2 ** half * 2 ** (aPower + common - half);
  return { s: 2 ** (bPower + common), re: restored(re), im: restored(im) };
}
