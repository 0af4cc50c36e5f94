import { type Band, type Symmetry, Triangle } from '@mathkern/blas/internal';
import type { Matrix } from '@mathkern/core/internal';
import type { Distributed } from './matrix.js';

export const LOWER: Band = { below: Infinity, above: 0 };
export const UPPER: Band = { below: 0, above: Infinity };
export const STRICTLY_LOWER: Band = { below: Infinity, above: -1 };
export const STRICTLY_UPPER: Band = { below: -1, above: Infinity };
export const HESSENBERG: Band = { below: 1, above: Infinity };
export const DIAGONAL: Band = { below: 0, above: 0 };

/** One triangle of a distributed matrix, taken as a triangular matrix. The rest has no effect. */
export class DistributedTriangle {
  constructor(
    readonly matrix: Distributed,
    readonly isUpper: boolean,
    readonly isUnit = false,
  ) {}

  get order(): number {
    return this.matrix.rows;
  }

  /** The elements that are read. */
  get band(): Band {
    if (this.isUpper) return this.isUnit ? STRICTLY_UPPER : UPPER;
    return this.isUnit ? STRICTLY_LOWER : LOWER;
  }

  transpose(): DistributedTriangle {
    return new DistributedTriangle(this.matrix.transpose(), !this.isUpper, this.isUnit);
  }

  adjoint(): DistributedTriangle {
    return new DistributedTriangle(this.matrix.adjoint(), !this.isUpper, this.isUnit);
  }

  reverse(): DistributedTriangle {
    return new DistributedTriangle(this.matrix.reverse(), !this.isUpper, this.isUnit);
  }

  operated(operation: 'N' | 'T' | 'C'): DistributedTriangle {
    return operation === 'N' ? this : operation === 'T' ? this.transpose() : this.adjoint();
  }

  slice(from: number, to: number = this.order): DistributedTriangle {
    return new DistributedTriangle(
      this.matrix.block(from, from, to - from, to - from),
      this.isUpper,
      this.isUnit,
    );
  }

  /** The same kind of triangle in a local matrix. */
  on(matrix: Matrix): Triangle {
    return new Triangle(matrix, this.isUpper, this.isUnit);
  }
}

/** Aᵀ or Aᴴ. */
export const mirrored = (symmetry: Symmetry, a: Distributed): Distributed =>
  symmetry === 'hermitian' ? a.adjoint() : a.transpose();

/** The view of a symmetric or Hermitian matrix whose lower triangle is the stored one. */
export const asLower = (uplo: 'U' | 'L', symmetry: Symmetry, a: Distributed): Distributed =>
  uplo === 'L' ? a : mirrored(symmetry, a);
