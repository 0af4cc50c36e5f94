/** Plane rotations that take (f, g) to (r, 0): c·f + s·g = r and c·g − conj(s)·f = 0, with c ≥ 0. */
import { complex, hypot, im, re, type Scalar } from '@mathkern/core/internal';

export interface Rotation<T extends Scalar = Scalar> {
  c: number;
  s: T;
  r: T;
}

/** A power of two that keeps a number of this size, and its modulus, normal and finite. */
const rescaling = (size: number): number => (size < 1e-290 ? 2 ** 200 : size > 1e290 ? 0.25 : 1);

/** r has the sign of f, or is |g| if f is 0. Nothing overflows or underflows on the way. */
export function makeRealRotation(f: number, g: number): Rotation<number> {
  if (g === 0) return { c: 1, s: 0, r: f };
  const square = f * f + g * g;
  if (square > 1e-290 && square < 1e290) {
    const r = f < 0 ? -Math.sqrt(square) : Math.sqrt(square);
    return { c: Math.abs(f / r), s: g / r, r };
  }
  if (f === 0) return { c: 0, s: Math.sign(g), r: Math.abs(g) };
  const scale = rescaling(Math.max(Math.abs(f), Math.abs(g)));
  const r = Math.sign(f) * hypot(f * scale, g * scale);
  return { c: Math.abs((f * scale) / r), s: (g * scale) / r, r: r / scale };
}

/** Real or complex. r has the phase of f, or is |g| if f is 0. */
export function makeRotation(f: Scalar, g: Scalar): Rotation {
  if (typeof f === 'number' && typeof g === 'number') return makeRealRotation(f, g);
  const fSize = Math.max(Math.abs(re(f)), Math.abs(im(f)));
  const gSize = Math.max(Math.abs(re(g)), Math.abs(im(g)));
  if (gSize === 0) return { c: 1, s: complex(0, 0), r: complex(re(f), im(f)) };

  // f has a scale of its own, so that its phase is accurate even if it is subnormal.
  const own = rescaling(fSize);
  const modulus = hypot(re(f) * own, im(f) * own);
  const phaseRe = fSize === 0 ? 1 : (re(f) * own) / modulus;
  const phaseIm = fSize === 0 ? 0 : (im(f) * own) / modulus;

  const scale = rescaling(Math.max(fSize, gSize));
  const fLength = modulus * (scale / own);
  const length = hypot(fLength, hypot(re(g) * scale, im(g) * scale));
  const gRe = (re(g) * scale) / length;
  const gIm = (im(g) * scale) / length;
  return {
    c: fLength / length,
    s: complex(phaseRe * gRe + phaseIm * gIm, phaseIm * gRe - phaseRe * gIm),
    r: complex((phaseRe * length) / scale, (phaseIm * length) / scale),
  };
}
