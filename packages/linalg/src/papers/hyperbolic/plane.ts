/** Real rotations that preserve x² − y², or swap its sign (Hargreaves, 2005, chapter 2). */
import { addScaled, scale, transformPair } from '@mathkern/blas/internal';
import type { Vector } from '@mathkern/core/internal';

/** Both are stable. Multiplying by [c −s; −s c] as it stands is not. */
export const ROTATION_FORMS = ['mixed', 'orthogonal-diagonal'] as const;
export type RotationForm = (typeof ROTATION_FORMS)[number];

/** [c −s; −s c] takes (x₁, x₂) to (r, 0) with r > 0, and c² − s² = 1. */
export interface Hyperbolic {
  readonly c: number;
  readonly s: number;
  readonly r: number;
}

/** For |x₁| > |x₂|. Their difference is exact where it matters, and nothing is squared. */
export function makeHyperbolic(x1: number, x2: number): Hyperbolic {
  const gap = (Math.abs(x1) - Math.abs(x2)) / Math.abs(x1);
  const root = Math.sqrt(2 * gap - gap * gap);
  const c = Math.sign(x1) / root;
  return { c, s: (x2 / x1) * c, r: Math.abs(x1) * root };
}

/** (x, y) ← (c·x − s·y, c·y − s·x), on vectors that are not conjugated. */
export function applyHyperbolic(
  { c, s }: Hyperbolic,
  form: RotationForm,
  x: Vector,
  y: Vector,
): void {
  if (form === 'mixed') {
    // The new y comes from the new x, so the errors are those of an orthogonal map.
    scale(c, x);
    addScaled(-s, y, x);
    addScaled(-s, x, y);
    scale(1 / c, y);
    return;
  }
  // x − y and x + y are eigenvectors, for c + s and its reciprocal c − s.
  const stretch = Math.sign(c) === Math.sign(s) ? c + s : 1 / (c - s);
  transformPair(x, y, 1, -1, 1, 1);
  scale(stretch / 2, x);
  scale(1 / (2 * stretch), y);
  transformPair(x, y, 1, 1, -1, 1);
}
