/** Band LU without pivoting and band Cholesky, as A = F·Gᵀ for two partitioned factors. */
import {
  addScaled,
  type Band,
  copy,
  fill,
  lower,
  multiply,
  type Operation,
  solveTriangular,
  solveTriangularRight,
  type Triangle,
  unitLower,
} from '@mathkern/blas/internal';
import { Matrix, type Vector } from '@mathkern/core/internal';
import { factorBandCholesky, factorCholesky } from '@mathkern/lapack/internal';
import { factorUnpivoted } from '../linear/unpivoted.js';
import { type Chain, FillIn, fullBlock, lastRows } from './chain.js';
import { Partition, PartitionedFactor } from './partitioned-factor.js';

/** The elements that tie a rank's first columns to the previous rank's last ones. */
export interface Coupling {
  /** In this rank's rows. */
  readonly below: Matrix;
  /** In this rank's columns, transposed. */
  readonly above: Matrix;
}

/** A = F·Gᵀ: L and Uᵀ, or L and its conjugate. */
export abstract class UnpivotedFactors {
  abstract readonly left: PartitionedFactor;
  abstract readonly right: PartitionedFactor;
  /** The factors that have storage of their own, each with its partner. */
  protected abstract readonly stored: [PartitionedFactor, PartitionedFactor][];
  protected abstract readonly band: Band;

  /** Each tells whether it failed. */
  protected abstract factorInterior(a: Matrix): boolean;
  protected abstract factorCorner(a: Matrix): boolean;

  /** @returns the `info` of `Chain.outcome` */
  async factor({ below, above }: Coupling): Promise<number> {
    const { left, right, stored } = this;
    const { chain, interior, separator, previousSeparator } = left.partition;
    const ownFailed = this.factorInterior(left.interior.matrix);
    for (const [factor, partner] of stored) {
      const [tail, coupling] = [factor.tail(), factor === left ? above : below];
      solveTriangularRight(partner.interior.slice(interior - tail.cols).transpose(), tail);
      factor.storeTail(tail);
      fill(factor.spike, 0);
      if (chain.hasPrevious) copy(coupling, factor.spike.rowRange(0, coupling.rows));
      solveTriangular(partner.interior, factor.spike);
    }
    chain.grid.charge(
      chain.precision,
      2 * stored.length * interior * left.own.bandwidth * right.own.bandwidth,
    );

    const owed = Matrix.zeros(chain.precision, previousSeparator, previousSeparator);
    const reached = lastRows(
      lastRows(owed, left.spike.cols).transpose(),
      right.spike.cols,
    ).transpose();
    multiply(1, left.spike.transpose(), right.spike, 0, reached);
    chain.send(-1, owed);
    const { corner } = left;
    const [leftTail, rightTail] = [left.tail(), right.tail()];
    const shared = Math.min(leftTail.cols, rightTail.cols);
    copy(fullBlock(left.own.matrix, this.band, interior, interior, separator, separator), corner);
    multiply(
      -1,
      leftTail.colRange(leftTail.cols - shared),
      lastRows(rightTail.transpose(), shared),
      1,
      corner,
    );
    addScaled(-1, await chain.receive(1, separator, separator), corner);

    const previous = await chain.receive(-1, previousSeparator, previousSeparator);
    for (const [factor, partner] of stored) {
      const [{ link }, tail] = [factor, factor.tail()];
      fill(link, 0);
      multiply(
        -1,
        tail,
        lastRows(partner.spike, tail.cols),
        0,
        link.colRange(link.cols - partner.spike.cols),
      );
      solveTriangularRight(partner.triangleIn(this.cornerFor(partner, previous)).transpose(), link);
    }
    multiply(-1, left.link, right.link.transpose(), 1, corner);
    const couplingFailed = this.factorCorner(corner);
    chain.send(1, corner);
    return chain.outcome(ownFailed, couplingFailed);
  }

  /** B ← op(T)⁻¹·B for the lower factor F or the upper one, Gᵀ. */
  async solveTriangle(isUpper: boolean, operation: Operation, b: Matrix): Promise<void> {
    const stored = isUpper ? this.right : this.left;
    const factor = operation === 'C' ? stored.conjugate() : stored;
    await factor.partition.chain.spoilIfInfinite(factor.pivots, b);
    await (isUpper === (operation === 'N') ? factor.solveTransposed(b) : factor.solve(b));
  }

  /** B ← op(A)⁻¹·B. */
  async solve(operation: Operation, b: Matrix): Promise<void> {
    await this.solveTriangle(operation !== 'N', operation, b);
    await this.solveTriangle(operation === 'N', operation, b);
  }

  /** A factor's view of a factored diagonal block. */
  protected abstract cornerFor(factor: PartitionedFactor, block: Matrix): Matrix;
}

/** The elements of fill-in that a rank needs, for one or two factors whose spikes are so wide. */
export function fillInLength(chain: Chain, ...bandwidths: number[]): number {
  const { interior, separator, previousSeparator } = new Partition(chain, Math.max(...bandwidths));
  const lengths = bandwidths.map(
    (width) => interior * Math.min(width, previousSeparator) + separator * previousSeparator,
  );
  return lengths.reduce((sum, length) => sum + length, separator ** 2);
}

function factorIn(
  fillIn: FillIn,
  partition: Partition,
  own: Triangle,
  spikeWidth: number,
  corner: Matrix,
): PartitionedFactor {
  const { interior, separator, previousSeparator } = partition;
  const spike = fillIn.take(interior, Math.min(spikeWidth, previousSeparator));
  return new PartitionedFactor(
    partition,
    own,
    spike,
    fillIn.take(separator, previousSeparator),
    corner,
  );
}

export class BandLU extends UnpivotedFactors {
  readonly left: PartitionedFactor;
  readonly right: PartitionedFactor;
  protected readonly stored: [PartitionedFactor, PartitionedFactor][];

  /** @param own a band view of the rank's diagonal block */
  constructor(
    chain: Chain,
    own: Matrix,
    protected readonly band: Band,
    storage: Vector,
  ) {
    super();
    const [partition, fillIn] = [
      new Partition(chain, Math.max(band.below, band.above)),
      new FillIn(storage),
    ];
    const corner = fillIn.take(partition.separator, partition.separator);
    this.left = factorIn(fillIn, partition, unitLower(own, band.below), band.above, corner);
    this.right = factorIn(
      fillIn,
      partition,
      lower(own.transpose(), band.above),
      band.below,
      corner.transpose(),
    );
    this.stored = [
      [this.left, this.right],
      [this.right, this.left],
    ];
  }

  protected factorInterior(a: Matrix): boolean {
    return factorUnpivoted(a, this.band) > 0;
  }

  protected factorCorner(a: Matrix): boolean {
    return factorUnpivoted(a) > 0;
  }

  protected cornerFor(factor: PartitionedFactor, block: Matrix): Matrix {
    return factor === this.left ? block : block.transpose();
  }
}

export class BandCholesky extends UnpivotedFactors {
  readonly left: PartitionedFactor;
  readonly right: PartitionedFactor;
  protected readonly stored: [PartitionedFactor, PartitionedFactor][];
  protected readonly band: Band;

  /** @param own a band view whose lower triangle is that of the rank's diagonal block */
  constructor(chain: Chain, own: Matrix, bandwidth: number, storage: Vector) {
    super();
    const [partition, fillIn] = [new Partition(chain, bandwidth), new FillIn(storage)];
    const corner = fillIn.take(partition.separator, partition.separator);
    this.band = { below: bandwidth, above: 0 };
    this.left = factorIn(fillIn, partition, lower(own, bandwidth), bandwidth, corner);
    this.right = this.left.conjugate();
    this.stored = [[this.left, this.right]];
  }

  protected factorInterior(a: Matrix): boolean {
    return factorBandCholesky(a, this.band.below) > 0;
  }

  protected factorCorner(a: Matrix): boolean {
    return factorCholesky(a) > 0;
  }

  protected cornerFor(_: PartitionedFactor, block: Matrix): Matrix {
    return block.conjugate();
  }
}
