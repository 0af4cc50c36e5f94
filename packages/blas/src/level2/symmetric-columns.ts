/** Level 2 on one triangle of a symmetric or Hermitian matrix, by columns: in a matrix, or packed in a vector. */
import {
  conj,
  isZero,
  type Matrix,
  type Scalar,
  scratchMatrix,
  taskCount,
  type Vector,
  type View,
  withScratch,
} from '@mathkern/core/internal';
import { addPackedSymmetricProduct, addSymmetricProduct } from '../generated/level2/symmetric.js';
import { updatePackedSymmetric, updateSymmetric } from '../generated/level2/symmetric-update.js';
import { addScaled } from '../level1/elementwise.js';
import type { Symmetry } from '../symmetry.js';
import { ELEMENTS_PER_TASK, partCount } from '../tasks.js';
import { readingContiguous } from './contiguous.js';

/** y += α·A·x. */
export function addProductByColumns(
  symmetry: Symmetry,
  alpha: Scalar,
  a: View,
  isUpper: boolean,
  x: Vector,
  y: Vector,
  bandwidth: number = x.length,
): void {
  const n = x.length;
  const width = Math.min(bandwidth, n);
  const isBanded = width < n - 1;
  const work = isBanded ? n * width : (n * n) / 2;
  const parts = isBanded ? 1 : partCount(work);
  const isHermitian = symmetry === 'hermitian';
  readingContiguous(x, work, (source) => {
    const addTo = (sums: Matrix): void => {
      const tasks = taskCount(parts, 1);
      if ('length' in a)
        addPackedSymmetricProduct(tasks, a, alpha, isUpper, isHermitian, width, source, sums);
      else addSymmetricProduct(tasks, a, alpha, isUpper, isHermitian, width, source, sums);
    };
    if (parts === 1 && y.stride === 1 && !y.conjugated) return addTo(y.asColumn());
    withScratch(() => {
      const sums = scratchMatrix(a.precision, n, parts);
      addTo(sums);
      for (let part = 0; part < parts; part++) addScaled(1, sums.column(part), y);
    });
  });
}

/** A += α·x·x′, or with a y, A += α·x·y′ + (α·x·y′)′, where ′ is the transpose or the adjoint. */
export function updateByColumns(
  symmetry: Symmetry,
  alpha: Scalar,
  x: Vector,
  y: Vector | null,
  a: View,
  isUpper: boolean,
): void {
  if (x.length === 0 || isZero(alpha)) return;
  if (a.conjugated) {
    updateByColumns(
      symmetry,
      conj(alpha),
      x.conjugate(),
      y?.conjugate() ?? null,
      a.conjugate(),
      isUpper,
    );
    return;
  }
  const work = (x.length * x.length) / 2;
  const tasks = taskCount(work, ELEMENTS_PER_TASK);
  const isHermitian = symmetry === 'hermitian';
  const run = (u: Vector, v: Vector): void => {
    if ('length' in a)
      updatePackedSymmetric(tasks, a, alpha, u, v, y !== null, isUpper, isHermitian);
    else updateSymmetric(tasks, a, alpha, u, v, y !== null, isUpper, isHermitian);
  };
  readingContiguous(x, work, (u) => (y ? readingContiguous(y, work, (v) => run(u, v)) : run(u, u)));
}
