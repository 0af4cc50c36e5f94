/** Where the half spectrum of a real sequence lies in an array of reals. */
import { type Span, span } from '../grid.js';

/**
 * ccs: R₀ 0 R₁ I₁ … | pack: R₀ R₁ I₁ … | perm: R₀ Rₕ R₁ I₁ … | mirrored: R₀ R₁ … I₂ I₁ |
 * split: R₀ R₁ … 0 I₁ …
 */
export type PackedFormat = 'ccs' | 'pack' | 'perm' | 'mirrored' | 'split';

export interface Packing {
  /** Reals in all. */
  length: number;
  /** The terms that are real (0, and n/2 for even n) with their positions. */
  edges: { term: number; position: number }[];
  /** The other terms, and the positions of their real and imaginary parts. */
  inner: Span;
  parts: [Span, Span];
  /** Positions that hold the zero imaginary part of an edge. */
  zeros: number[];
}

export function packingOf(format: PackedFormat, n: number): Packing {
  const half = Math.floor(n / 2);
  const count = Math.floor((n - 1) / 2);
  const terms = n % 2 === 0 ? [0, half] : [0];
  const packing = (
    length: number,
    edges: number[],
    real: number,
    imaginary: number,
    steps: [number, number],
    zeros: number[] = [],
  ): Packing => ({
    length,
    edges: terms.map((term, i) => ({ term, position: edges[i] })),
    inner: span(1, count),
    parts: [span(real, count, steps[0]), span(imaginary, count, steps[1])],
    zeros: zeros.slice(0, terms.length),
  });
  if (format === 'ccs') return packing(2 * half + 2, [0, n], 2, 3, [2, 2], [1, n + 1]);
  if (format === 'split')
    return packing(2 * half + 2, [0, half], 1, half + 2, [1, 1], [half + 1, n + 1]);
  if (format === 'mirrored') return packing(n, [0, half], 1, n - 1, [1, -1]);
  if (format === 'perm' && n % 2 === 0) return packing(n, [0, 1], 2, 3, [2, 2]);
  return packing(n, [0, n - 1], 1, 2, [2, 2]);
}
