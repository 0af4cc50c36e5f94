import type { Matrix } from '@mathkern/core/internal';

/** One triangle of a square matrix, taken as a triangular matrix. The rest is never read. */
export class Triangle {
  /**
   * @param isUnit whether the diagonal counts as ones, unread
   * @param bandwidth the number of diagonals beside the main one
   */
  constructor(
    readonly matrix: Matrix,
    readonly isUpper: boolean,
    readonly isUnit = false,
    readonly bandwidth: number = matrix.rows,
  ) {}

  get order(): number {
    return this.matrix.rows;
  }

  get isBanded(): boolean {
    return this.bandwidth < this.order - 1;
  }

  transpose(): Triangle {
    return this.on(this.matrix.transpose(), !this.isUpper);
  }

  conjugate(): Triangle {
    return this.on(this.matrix.conjugate());
  }

  adjoint(): Triangle {
    return this.on(this.matrix.adjoint(), !this.isUpper);
  }

  /** With rows and columns in reverse order. */
  reverse(): Triangle {
    return this.on(this.matrix.reverse(), !this.isUpper);
  }

  /** The triangle in rows and columns [from, to). */
  slice(from: number, to: number = this.order): Triangle {
    return this.on(this.matrix.block(from, from, to - from, to - from));
  }

  /** The same kind of triangle in another matrix. */
  on(matrix: Matrix, isUpper = this.isUpper): Triangle {
    return new Triangle(matrix, isUpper, this.isUnit, this.bandwidth);
  }
}

export const lower = (a: Matrix, bandwidth?: number): Triangle =>
  new Triangle(a, false, false, bandwidth);
export const upper = (a: Matrix, bandwidth?: number): Triangle =>
  new Triangle(a, true, false, bandwidth);
export const unitLower = (a: Matrix, bandwidth?: number): Triangle =>
  new Triangle(a, false, true, bandwidth);
export const unitUpper = (a: Matrix, bandwidth?: number): Triangle =>
  new Triangle(a, true, true, bandwidth);

/** Where to halve a recursion of order n > 1, so that the blocks are whole tiles where they can be. */
export function alignedHalf(n: number): number {
  const granule = n > 96 ? 48 : n > 16 ? 8 : 1;
  return Math.max(granule, Math.round(n / 2 / granule) * granule);
}
