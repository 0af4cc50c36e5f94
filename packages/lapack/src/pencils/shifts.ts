/**
 * Shifts for QZ, from the corners of M = H·T⁻¹. With both matrices in their units, and no negligible
 * element on the diagonal of T, nothing overflows.
 */
import { abs, add, complex, div, im, mul, re, type Scalar, sub } from '@mathkern/core/internal';
import { nearerEigenvalue } from '../nonsymmetric/qr/shifts.js';
import type { MatrixPair, Units } from './pencil.js';

/** H·T⁻¹ for the 2×2 block at k, as m₁₁, m₁₂, m₂₁, m₂₂. */
function quotientAt({ a, b }: MatrixPair, k: number, units: Units): Scalar[] {
  const h = (i: number, j: number): Scalar => div(a.get(k + i, k + j), units.a);
  const t = (i: number, j: number): Scalar => div(b.get(k + i, k + j), units.b);
  return [0, 1].flatMap((i) => {
    const first = div(h(i, 0), t(0, 0));
    return [first, div(sub(h(i, 1), mul(first, t(0, 1))), t(1, 1))];
  });
}

/** Wilkinson's shift: the eigenvalue of the trailing 2×2 block that is nearer to its last element. */
export function wilkinsonShift(pair: MatrixPair, units: Units): Scalar {
  const [m11, m12, m21, m22] = quotientAt(pair, pair.a.rows - 2, units);
  return nearerEigenvalue(m11, m12, m21, m22);
}

/** A shift that breaks the symmetry behind a stall. Its direction turns with each `attempt`. */
export function exceptionalShift(pair: MatrixPair, units: Units, attempt: number): Scalar {
  const [, , m21, m22] = quotientAt(pair, pair.a.rows - 2, units);
  const direction = complex(Math.cos(attempt), Math.sin(attempt));
  return add(m22, mul(1.25 * abs(m21), direction));
}

/**
 * A multiple of the top of the first column of M − σ·I, or if M is real and σ is not, of
 * (M − σ·I)·(M − conj(σ)·I).
 */
export function shiftedColumn(pair: MatrixPair, units: Units, shift: Scalar): Scalar[] {
  const { a, b } = pair;
  const [m11, m12, m21, m22] = quotientAt(pair, 0, units);
  if (a.precision.isComplex) return [sub(m11, shift), m21];
  const gap = re(m11) - re(shift);
  if (im(shift) === 0) return [gap, m21];
  const m32 = a.real(2, 1) / units.a / (b.real(1, 1) / units.b);
  const size = Math.abs(gap) + Math.abs(im(shift)) + abs(m21);
  const below = re(m21) / size;
  return [
    gap * (gap / size) + im(shift) * (im(shift) / size) + re(m12) * below,
    below * (gap + (re(m22) - re(shift))),
    below * m32,
  ];
}
