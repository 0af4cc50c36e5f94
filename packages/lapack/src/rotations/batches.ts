/** Many independent rotations, one for each position of some vectors. */
import { abs, add, conj, mul, re, type Scalar, sub, type Vector } from '@mathkern/core/internal';
import { makeRotation, type Rotation } from './givens.js';

/** Like `makeRotation`, but a real (0, g) is just exchanged, so that r keeps the sign of g. */
export function makeRotationOrExchange(f: Scalar, g: Scalar): Rotation {
  return f === 0 && typeof g === 'number' && g !== 0 ? { c: 0, s: 1, r: g } : makeRotation(f, g);
}

/** Rotates each (xᵢ, yᵢ) to (r, 0). x gets r, and y the sines. */
export function makeRotationBatch(x: Vector, y: Vector, cosines: Vector): void {
  for (let i = 0; i < x.length; i++) {
    const { c, s, r } = makeRotationOrExchange(x.get(i), y.get(i));
    x.set(i, r);
    y.set(i, s);
    cosines.set(i, c);
  }
}

/** (xᵢ, yᵢ) ← (c·xᵢ + s·yᵢ, c·yᵢ − conj(s)·xᵢ). */
export function applyRotationBatch(x: Vector, y: Vector, cosines: Vector, sines: Vector): void {
  for (let i = 0; i < x.length; i++) {
    const c = cosines.real(i);
    const s = sines.get(i);
    const first = x.get(i);
    const second = y.get(i);
    x.set(i, add(mul(c, first), mul(s, second)));
    y.set(i, sub(mul(c, second), mul(conj(s), first)));
  }
}

/** M ← G·M·Gᴴ for each Hermitian M = [xᵢ zᵢ; conj(zᵢ) yᵢ], with G = [c conj(s); −s c]. */
export function rotateHermitianBatch(
  x: Vector,
  y: Vector,
  z: Vector,
  cosines: Vector,
  sines: Vector,
): void {
  for (let i = 0; i < x.length; i++) {
    const c = cosines.real(i);
    const s = sines.get(i);
    const first = x.real(i);
    const second = y.real(i);
    const coupling = z.get(i);
    const turned = mul(s, coupling);
    const sineSquared = abs(s) ** 2;
    x.set(i, c * c * first + 2 * c * re(turned) + sineSquared * second);
    y.set(i, sineSquared * first - 2 * c * re(turned) + c * c * second);
    z.set(i, add(mul(c * c, coupling), mul(conj(s), sub(c * (second - first), conj(turned)))));
  }
}
