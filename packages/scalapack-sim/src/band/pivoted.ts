/**
 * Band LU with partial pivoting (Arbenz, Cleary, Dongarra and Hegland, 1999). The last `below` + `above`
 * columns of each rank but the last are its separator. The rank's other columns meet only rows that no
 * other rank's do, its own shifted up by `above`, so all ranks eliminate them at once. The rows left over
 * tie each separator to the next; they are eliminated along the chain, with pivoting too.
 */
import {
  addOuterProduct,
  addScaled,
  type Band,
  copy,
  multiply,
  multiplyVector,
  type Operation,
  solveTriangular,
  swap,
  unitLower,
  upper,
} from '@mathkern/blas/internal';
import { Matrix, type Vector } from '@mathkern/core/internal';
import {
  factorBandLU,
  factorLU,
  interchangeRows,
  undoRowInterchanges,
} from '@mathkern/lapack/internal';
import { ownCopy } from '../grid/packing.js';
import { type Chain, FillIn, fullBlock, lastRows } from './chain.js';
import { rowsFrom } from './storage.js';

/** The sizes of a rank's parts. */
function shapeOf({ size, hasPrevious, hasNext }: Chain, { below, above }: Band) {
  const [previous, separator] = [hasPrevious, hasNext].map((exists) =>
    exists ? below + above : 0,
  );
  const [gained, lost] = [hasPrevious ? above : 0, hasNext ? above : 0];
  const interior = size - separator;
  const rows = size + gained - lost;
  /** The rows of the rank's step along the chain: the previous step's last, and those left over here. */
  const stacked = hasPrevious ? below + rows - interior : 0;
  return {
    previous,
    separator,
    gained,
    lost,
    interior,
    rows,
    stacked,
    window: Math.min(separator, interior),
  };
}

export function pivotedFillInLength(chain: Chain, band: Band): number {
  const { previous, separator, interior, stacked, window } = shapeOf(chain, band);
  return (interior + stacked + separator + 1) * previous + window * separator;
}

export class PivotedBandLU {
  private readonly shape: ReturnType<typeof shapeOf>;
  /** The rank's columns in the rows that it eliminates with, and their band. */
  private readonly own: Matrix;
  private readonly ownBand: Band;
  private readonly pivots: Int32Array;
  /** The interior rows of U, in the previous separator's columns and in the rank's own. */
  private readonly spike: Matrix;
  private readonly window: Matrix;
  /** The step that eliminates the previous separator: L and U, U in the own separator, and the pivots. */
  private readonly step: Matrix;
  private readonly link: Matrix;
  private readonly stepPivots: Matrix;

  /** @param storage has `below` + `above` rows for fill-in above the band */
  constructor(
    private readonly chain: Chain,
    private readonly storage: Matrix,
    private readonly band: Band,
    pivots: Int32Array,
    fillInStorage: Vector,
  ) {
    this.shape = shapeOf(chain, band);
    const { previous, separator, gained, interior, rows, stacked, window } = this.shape;
    this.own = rowsFrom(storage, band.below + 2 * band.above, -gained, rows);
    this.ownBand = { below: band.below + gained, above: band.above - gained };
    this.pivots = pivots.subarray(0, interior);
    const fillIn = new FillIn(fillInStorage);
    this.spike = fillIn.take(interior, previous);
    this.window = fillIn.take(window, separator);
    this.step = fillIn.take(stacked, previous);
    this.link = fillIn.take(previous, separator);
    this.stepPivots = fillIn.take(previous, 1);
  }

  /** Whether the pivots can be those of `factor`. */
  get hasValidPivots(): boolean {
    const within = (most: number) => (row: number) => row >= 1 && row <= most;
    return (
      this.pivots.every(within(this.shape.rows)) &&
      this.exchanges().every(within(this.shape.stacked))
    );
  }

  /** @returns the `info` of `Chain.outcome` */
  async factor(): Promise<number> {
    const { chain, own, band } = this;
    const { previous, separator, interior, rows, stacked, window } = this.shape;
    const sides = Matrix.zeros(chain.precision, rows, previous + separator);
    await this.fetchPreviousColumns(sides.colRange(0, previous));
    copy(fullBlock(own, this.ownBand, 0, interior, rows, separator), sides.colRange(previous));
    const ownFailed = factorBandLU(own.colRange(0, interior), this.ownBand, this.pivots) > 0;
    this.eliminate(sides);
    chain.grid.charge(chain.precision, interior * this.ownBand.below * (band.below + band.above));
    copy(sides.block(0, 0, interior, previous), this.spike);
    copy(sides.block(interior - window, previous, window, separator), this.window);

    let [carried, couplingFailed] = [sides.rowRange(interior), false];
    if (chain.hasPrevious) {
      const stack = Matrix.zeros(chain.precision, stacked, previous + separator);
      copy(await chain.receive(-1, band.below, previous), stack.block(0, 0, band.below, previous));
      copy(carried, stack.rowRange(band.below));
      const exchanges = new Int32Array(previous);
      couplingFailed = factorLU(stack.colRange(0, previous), exchanges) > 0;
      copy(stack.colRange(0, previous), this.step);
      for (const [k, row] of exchanges.entries()) this.stepPivots.set(k, 0, row);
      this.applyStep(stack.colRange(previous));
      copy(stack.block(0, previous, previous), this.link);
      carried = stack.block(previous, previous);
    }
    chain.send(1, carried);
    return chain.outcome(ownFailed, couplingFailed);
  }

  /** B ← op(A)⁻¹·B, for this rank's rows of B. */
  async solve(operation: Operation, b: Matrix): Promise<void> {
    const { interior } = this.shape;
    await this.chain.spoilIfInfinite([this.u.matrix.diagonal(), this.step.diagonal()], b);
    if (operation === 'C') copy(b.conjugate(), b);
    await (operation === 'N' ? this.solvePlain(b) : this.solveTransposed(b));
    if (operation === 'C') copy(b.conjugate(), b);
    this.chain.grid.charge(b.precision, interior * b.cols * (this.u.bandwidth + this.spike.cols));
  }

  private get u() {
    const { interior } = this.shape;
    return upper(this.own.block(0, 0, interior, interior), this.band.below + this.band.above);
  }

  private exchanges(): Int32Array {
    return Int32Array.from({ length: this.stepPivots.rows }, (_, k) => this.stepPivots.real(k, 0));
  }

  /** The previous separator's columns, in this rank's rows. They are a triangle. */
  private async fetchPreviousColumns(columns: Matrix): Promise<void> {
    const { chain, band } = this;
    const { separator, interior, lost } = this.shape;
    const height = lost + Math.min(band.below, chain.nextSize);
    const whole = rowsFrom(
      this.storage,
      band.below + 2 * band.above,
      0,
      chain.size - lost + height,
    );
    chain.send(1, fullBlock(whole, band, chain.size - lost, interior, height, separator));
    const mine = columns.rowRange(0, Math.min(columns.cols, band.above + chain.size));
    copy(await chain.receive(-1, mine.rows, mine.cols), mine);
  }

  private multipliers(j: number): Vector {
    return this.own.column(j, j + 1, Math.min(this.own.rows, j + 1 + this.ownBand.below));
  }

  /** Applies the exchanges and eliminations of the interior columns. */
  private eliminate(b: Matrix): void {
    if (b.cols === 0) return;
    for (const [j, row] of this.pivots.entries()) {
      const multipliers = this.multipliers(j);
      if (row - 1 !== j) swap(b.row(j), b.row(row - 1));
      addOuterProduct(-1, multipliers, b.row(j), b.rowRange(j + 1, j + 1 + multipliers.length));
    }
    this.chain.grid.charge(b.precision, this.pivots.length * this.ownBand.below * b.cols);
  }

  private eliminateTransposed(b: Matrix): void {
    for (let j = this.pivots.length - 1; j >= 0; j--) {
      const multipliers = this.multipliers(j);
      multiplyVector(
        -1,
        b.rowRange(j + 1, j + 1 + multipliers.length).transpose(),
        multipliers,
        1,
        b.row(j),
      );
      if (this.pivots[j] - 1 !== j) swap(b.row(j), b.row(this.pivots[j] - 1));
    }
    this.chain.grid.charge(b.precision, this.pivots.length * this.ownBand.below * b.cols);
  }

  private applyStep(b: Matrix): void {
    const { a11, a21 } = this.step.splitDiagonal(this.step.cols);
    interchangeRows(b, this.exchanges());
    solveTriangular(unitLower(a11), b.rowRange(0, a11.rows));
    multiply(-1, a21, b.rowRange(0, a11.rows), 1, b.rowRange(a11.rows));
  }

  private async solvePlain(b: Matrix): Promise<void> {
    const { chain, band } = this;
    const { previous, separator, gained, lost, interior, rows, stacked, window } = this.shape;
    const shifted = Matrix.zeros(b.precision, rows, b.cols);
    chain.send(1, lastRows(b, lost));
    copy(await chain.receive(-1, gained, b.cols), shifted.rowRange(0, gained));
    copy(b.rowRange(0, b.rows - lost), shifted.rowRange(gained));
    this.eliminate(shifted);

    const stack = Matrix.zeros(b.precision, stacked, b.cols);
    if (chain.hasPrevious) {
      copy(await chain.receive(-1, band.below, b.cols), stack.rowRange(0, band.below));
      copy(shifted.rowRange(interior), stack.rowRange(band.below));
      this.applyStep(stack);
    }
    chain.send(1, chain.hasPrevious ? stack.rowRange(previous) : shifted.rowRange(interior));

    const [edge, previousEdge] = [
      await chain.receive(1, separator, b.cols),
      stack.rowRange(0, previous),
    ];
    multiply(-1, this.link, edge, 1, previousEdge);
    solveTriangular(upper(this.step.rowRange(0, previous)), previousEdge);
    chain.send(-1, previousEdge);

    const inside = shifted.rowRange(0, interior);
    multiply(-1, this.spike, previousEdge, 1, inside);
    multiply(-1, this.window, edge, 1, lastRows(inside, window));
    solveTriangular(this.u, inside);
    copy(inside, b.rowRange(0, interior));
    copy(edge, b.rowRange(interior));
  }

  /** The steps of `solvePlain`, each transposed, in the opposite order. */
  private async solveTransposed(b: Matrix): Promise<void> {
    const { chain, band } = this;
    const { previous, gained, lost, interior, rows, stacked, window } = this.shape;
    const [shifted, edge] = [
      Matrix.zeros(b.precision, rows, b.cols),
      ownCopy(b.rowRange(interior)),
    ];
    const inside = shifted.rowRange(0, interior);
    copy(b.rowRange(0, interior), inside);
    solveTriangular(this.u.transpose(), inside);
    multiply(-1, this.window.transpose(), lastRows(inside, window), 1, edge);

    const stack = Matrix.zeros(b.precision, stacked, b.cols);
    const [top, { a11, a21 }] = [stack.rowRange(0, previous), this.step.splitDiagonal(previous)];
    multiply(-1, this.spike.transpose(), inside, 0, top);
    addScaled(1, await chain.receive(-1, previous, b.cols), top);
    solveTriangular(upper(a11).transpose(), top);
    multiply(-1, this.link.transpose(), top, 1, edge);
    chain.send(1, edge);

    const carried = await chain.receive(1, chain.hasNext ? band.below : 0, b.cols);
    if (chain.hasPrevious) {
      copy(carried, stack.rowRange(previous));
      multiply(-1, a21.transpose(), carried, 1, top);
      solveTriangular(unitLower(a11).transpose(), top);
      undoRowInterchanges(stack, this.exchanges());
      chain.send(-1, stack.rowRange(0, band.below));
    }
    copy(chain.hasPrevious ? stack.rowRange(band.below) : carried, shifted.rowRange(interior));

    this.eliminateTransposed(shifted);
    chain.send(-1, shifted.rowRange(0, gained));
    copy(shifted.rowRange(gained), b.rowRange(0, b.rows - lost));
    copy(await chain.receive(1, lost, b.cols), lastRows(b, lost));
  }
}
