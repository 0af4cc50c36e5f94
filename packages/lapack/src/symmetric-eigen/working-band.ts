import { clearImaginaryDiagonal, copy } from '@mathkern/blas/internal';
import { type Matrix, scratchMatrix, uninitializedMatrix } from '@mathkern/core/internal';
import { annihilateInBand } from '../generated/band-chase.js';

function copyLowerBand(from: Matrix, to: Matrix, bandwidth: number): void {
  for (let k = 0; k <= bandwidth; k++) copy(from.diagonal(-k), to.diagonal(-k));
}

/** A scratch copy of the lower band of a Hermitian matrix, with a spare diagonal for bulges. */
export class WorkingBand {
  readonly bandwidth: number;
  readonly storage: Matrix;
  /** The matrix that the storage stands for. */
  readonly matrix: Matrix;
  private readonly noBasis: Matrix;

  constructor(source: Matrix, bandwidth: number) {
    this.bandwidth = Math.max(0, Math.min(bandwidth, source.rows - 1));
    this.storage = scratchMatrix(source.precision, this.bandwidth + 2, source.rows);
    this.matrix = this.storage.asBand(0);
    this.noBasis = uninitializedMatrix(source.precision, 0, source.rows);
    this.read(source);
    clearImaginaryDiagonal('hermitian', this.matrix);
  }

  read(source: Matrix): void {
    copyLowerBand(source, this.matrix, this.bandwidth);
  }

  write(target: Matrix): void {
    copyLowerBand(this.matrix, target, this.bandwidth);
  }

  /**
   * A ← Gᴴ·A·G and Q ← Q·G, where G moves element (row, col) into the one above it and leaves no
   * bulge further down. An element of the spare diagonal may appear in that row, to the left of `col`.
   */
  annihilate(row: number, col: number, q: Matrix | null): void {
    annihilateInBand(this.storage, row, col, 1, q ?? this.noBasis);
  }

  /** The same for the spare diagonal in `count` columns from `col`, at most `bandwidth` of them. */
  clearSpareDiagonal(col: number, count: number, q: Matrix | null): void {
    annihilateInBand(this.storage, col + this.bandwidth + 1, col, count, q ?? this.noBasis);
  }
}

/** The lower triangle of the Hermitian matrix with its rows and columns in reverse order. */
export const turnedOver = (a: Matrix): Matrix => a.reverse().adjoint();
