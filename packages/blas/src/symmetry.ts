import type { Matrix, View } from '@mathkern/core/internal';

/** How the triangle that is not stored follows from the one that is. For reals they are the same. */
export type Symmetry = 'symmetric' | 'hermitian';

/** The conjugate if the symmetry is Hermitian. */
export function conjugateFor<V extends View>(symmetry: Symmetry, view: V): V {
  return symmetry === 'hermitian' ? (view.conjugate() as V) : view;
}

/** Aᵀ or Aᴴ. The upper triangle of a matrix with this symmetry is the lower triangle of its mirror. */
export const mirror = (symmetry: Symmetry, a: Matrix): Matrix =>
  conjugateFor(symmetry, a.transpose());
