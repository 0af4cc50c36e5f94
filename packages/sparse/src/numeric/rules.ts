import type { Symmetry } from '@mathkern/blas/internal';

/** A = L·Lᴴ; A = L·D·Lᴴ or L·D·Lᵀ, with blocks of order 1 and 2 in D; A = L·U. */
export type Method = 'cholesky' | 'ldl' | 'lu';

export interface Rules {
  readonly method: Method;
  /** `symmetric` for LU, which conjugates nothing. */
  readonly symmetry: Symmetry;
  /** A pivot must be this share of the largest element in its column. At most 1/4. */
  readonly threshold: number;
  /** If no element of a column exceeds this, its pivot is perturbed to this size. */
  readonly floor: number;
}

/** `pair` marks the first pivot of a block of order 2. */
export const PivotKind = { single: 0, perturbed: 1, pair: 2 } as const;

/** The factor by which a kernel mirrors an imaginary part. */
export const mirrorSign = ({ symmetry }: Rules): number => (symmetry === 'hermitian' ? -1 : 1);
