/**
 * Band factors without pivoting. The last few columns of each rank but the last are its separator, the
 * rest its interior. All interiors come first in the order of elimination, so ranks treat them at once.
 * What remains is block tridiagonal in the separators, and passes along the chain.
 */
import {
  addScaled,
  type Band,
  copy,
  multiply,
  solveTriangular,
  Triangle,
} from '@mathkern/blas/internal';
import { Matrix, type Vector } from '@mathkern/core/internal';
import { type Chain, fullBlock, lastRows } from './chain.js';

/** The sizes of a rank's parts. */
export class Partition {
  readonly separator: number;
  readonly previousSeparator: number;
  readonly interior: number;

  /** @param reach the larger of the two bandwidths */
  constructor(
    readonly chain: Chain,
    reach: number,
  ) {
    this.separator = chain.hasNext ? Math.min(reach, chain.size) : 0;
    this.previousSeparator = Math.min(reach, chain.previousSize);
    this.interior = chain.size - this.separator;
  }
}

/** A rank's part of a lower triangular factor: L, or the transpose of U. */
export class PartitionedFactor {
  /**
   * @param own the rank's diagonal block, whose interior columns hold the factor
   * @param spike transposed, the last rows of the previous separator in the interior's columns
   * @param link the separator's rows in the columns of the previous one
   * @param corner the separator's diagonal block
   */
  constructor(
    readonly partition: Partition,
    readonly own: Triangle,
    readonly spike: Matrix,
    readonly link: Matrix,
    readonly corner: Matrix,
  ) {}

  get interior(): Triangle {
    return this.own.slice(0, this.partition.interior);
  }

  get band(): Band {
    return { below: this.own.bandwidth, above: 0 };
  }

  get pivots(): Vector[] {
    return this.own.isUnit ? [] : [this.interior.matrix.diagonal(), this.corner.diagonal()];
  }

  conjugate(): PartitionedFactor {
    const { partition, own, spike, link, corner } = this;
    return new PartitionedFactor(
      partition,
      own.conjugate(),
      spike.conjugate(),
      link.conjugate(),
      corner.conjugate(),
    );
  }

  /** The same kind of triangle as the factor, in a full matrix. */
  triangleIn(block: Matrix): Triangle {
    return new Triangle(block, false, this.own.isUnit);
  }

  /** A copy of the separator's rows in the last interior columns, outside which they are zero. */
  tail(): Matrix {
    const { interior, separator } = this.partition;
    const width = Math.min(this.own.bandwidth, interior);
    return fullBlock(this.own.matrix, this.band, interior, interior - width, separator, width);
  }

  storeTail(tail: Matrix): void {
    const { interior } = this.partition;
    const stored = this.own.matrix.block(interior, interior - tail.cols, tail.rows, tail.cols);
    copy(tail, stored, { below: this.own.bandwidth - tail.cols, above: tail.cols });
  }

  /** B ← F⁻¹·B, for this rank's rows of B. */
  async solve(b: Matrix): Promise<void> {
    const { chain, interior, previousSeparator } = this.partition;
    const [inside, edge, tail] = [b.rowRange(0, interior), b.rowRange(interior), this.tail()];
    solveTriangular(this.interior, inside);
    multiply(-1, tail, lastRows(inside, tail.cols), 1, edge);
    const owed = Matrix.zeros(b.precision, previousSeparator, b.cols);
    multiply(1, this.spike.transpose(), inside, 0, lastRows(owed, this.spike.cols));
    this.charge(b);
    chain.send(-1, owed);
    addScaled(-1, await chain.receive(1, edge.rows, b.cols), edge);
    multiply(-1, this.link, await chain.receive(-1, previousSeparator, b.cols), 1, edge);
    solveTriangular(this.triangleIn(this.corner), edge);
    chain.send(1, edge);
  }

  /** B ← F⁻ᵀ·B. */
  async solveTransposed(b: Matrix): Promise<void> {
    const { chain, interior, previousSeparator } = this.partition;
    const [inside, edge, tail] = [b.rowRange(0, interior), b.rowRange(interior), this.tail()];
    addScaled(-1, await chain.receive(1, edge.rows, b.cols), edge);
    solveTriangular(this.triangleIn(this.corner).transpose(), edge);
    const owed = Matrix.zeros(b.precision, previousSeparator, b.cols);
    multiply(1, this.link.transpose(), edge, 0, owed);
    chain.send(-1, owed);
    chain.send(1, edge);
    const previous = await chain.receive(-1, previousSeparator, b.cols);
    multiply(-1, this.spike, lastRows(previous, this.spike.cols), 1, inside);
    multiply(-1, tail.transpose(), edge, 1, lastRows(inside, tail.cols));
    solveTriangular(this.interior.transpose(), inside);
    this.charge(b);
  }

  private charge(b: Matrix): void {
    this.partition.chain.grid.charge(b.precision, b.size * (this.own.bandwidth + this.spike.cols));
  }
}
