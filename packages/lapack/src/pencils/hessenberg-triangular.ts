import { fill, lowerOf } from '@mathkern/blas/internal';
import { isZero, withScratch } from '@mathkern/core/internal';
import { makeRotation } from '../rotations/givens.js';
import { bordersOf, type Pencil, subpencil } from './pencil.js';
import { RotationWindow } from './rotation-window.js';

/**
 * Makes A upper Hessenberg and keeps B upper triangular (Moler and Stewart, 1973). A must be
 * triangular already outside rows and columns [from, to). What B holds below its diagonal is cleared.
 */
export function reduceToHessenbergTriangular(pencil: Pencil, from: number, to: number): void {
  fill(pencil.b, 0, lowerOf(pencil.b, true));
  const { a, b } = subpencil(pencil, from, to);
  const { left, right } = bordersOf(pencil, from, to);
  for (let j = 0; j < a.cols - 2; j++) {
    withScratch(() => {
      // Column j alone determines the rotations, so the rest of A can wait for them.
      const window = new RotationWindow(null, b, {
        left: [...left, a.colRange(j + 1).adjoint()],
        right: [...right, a],
      });
      let below = a.get(a.rows - 1, j);
      for (let i = a.rows - 2; i > j; i--) {
        if (isZero(below)) {
          below = a.get(i, j);
          continue;
        }
        const { c, s, r } = makeRotation(a.get(i, j), below);
        window.rotateRows(i, c, s);
        window.restoreTriangle(i);
        below = r;
      }
      window.flush();
      a.set(j + 1, j, below);
      fill(a.column(j, j + 2), 0);
    });
  }
}
