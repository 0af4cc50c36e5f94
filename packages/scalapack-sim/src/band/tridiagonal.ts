/** Tridiagonal matrices, in which a rank holds whole rows: (below[i], diagonal[i], above[i]) is row i. */
import {
  copy,
  lower,
  type Operation,
  operate,
  solveTriangular,
  unitLower,
} from '@mathkern/blas/internal';
import { div, Matrix, type Precision, Vector } from '@mathkern/core/internal';
import { type Chain, FillIn } from './chain.js';
import { Partition, PartitionedFactor } from './partitioned-factor.js';
import { BandLU, fillInLength } from './unpivoted.js';

const TRIDIAGONAL = { below: 1, above: 1 };

/** A rank's diagonal block, by its three diagonals. */
type Diagonals = [below: Vector, diagonal: Vector, above: Vector];

const allButLast = (x: Vector): Vector => x.slice(0, Math.max(0, x.length - 1));
const allButFirst = (x: Vector): Vector => x.slice(Math.min(1, x.length));
const diagonalsOf = (a: Matrix): Diagonals => [a.diagonal(-1), a.diagonal(), a.diagonal(1)];

/** A band view of a copy. A real diagonal may stand in a complex matrix. */
function asBand(precision: Precision, [below, diagonal, above]: Diagonals): Matrix {
  const a = Matrix.zeros(precision, 3, diagonal.length).asBand(1);
  copy(below, a.diagonal(-1));
  copy(diagonal, diagonal.precision.isComplex ? a.diagonal() : a.diagonal().part(0));
  copy(above, a.diagonal(1));
  return a;
}

/** The element that ties this rank to the previous one, which holds it as the last of `beside`. */
function fetchLast(chain: Chain, beside: Vector): Promise<Matrix> {
  chain.send(1, beside.slice(Math.max(0, beside.length - 1)).asColumn());
  return chain.receive(-1, Math.min(1, chain.size), Number(chain.hasPrevious));
}

/** LU without pivoting. */
export class TridiagonalLU {
  private readonly diagonals: Diagonals;
  readonly factors: BandLU;

  constructor(
    private readonly chain: Chain,
    private readonly below: Vector,
    diagonal: Vector,
    private readonly above: Vector,
    storage: Vector,
  ) {
    this.diagonals = [allButFirst(below), diagonal, allButLast(above)];
    this.factors = new BandLU(chain, asBand(chain.precision, this.diagonals), TRIDIAGONAL, storage);
  }

  async factor(): Promise<number> {
    const above = await fetchLast(this.chain, this.above);
    const info = await this.factors.factor({
      below: this.below.reshape(above.rows, above.cols),
      above,
    });
    for (const [k, each] of diagonalsOf(this.factors.left.own.matrix).entries())
      copy(each, this.diagonals[k]);
    return info;
  }
}

/** L·D·Lᴴ of a positive definite matrix. It is the LU factorization, of which L and the pivots are kept. */
export class PositiveTridiagonal {
  private readonly partition: Partition;
  private readonly spike: Matrix;
  private readonly link: Matrix;

  /** @param below element i is the one below the diagonal in column i */
  constructor(
    private readonly chain: Chain,
    private readonly diagonal: Vector,
    private readonly below: Vector,
    storage: Vector,
  ) {
    this.partition = new Partition(chain, 1);
    const { interior, separator, previousSeparator } = this.partition;
    const fillIn = new FillIn(storage);
    this.spike = fillIn.take(interior, previousSeparator);
    this.link = fillIn.take(separator, previousSeparator);
  }

  async factor(): Promise<number> {
    const { chain, diagonal } = this;
    const storage = Vector.zeros(chain.precision, fillInLength(chain, 1, 1));
    const lu = new BandLU(chain, this.block(), TRIDIAGONAL, storage);
    const tie = await fetchLast(chain, this.below);
    await lu.factor({ below: tie, above: tie.conjugate() });

    const [inside, edge] = lu.right.pivots.map((pivots) => pivots.part(0));
    copy(inside, diagonal.slice(0, inside.length));
    copy(edge, diagonal.slice(inside.length));
    copy(lu.left.own.matrix.diagonal(-1), allButLast(this.below));
    copy(lu.left.spike, this.spike);
    copy(lu.left.link, this.link);
    const fails = (pivots: Vector): boolean => !pivots.values().every((pivot) => pivot > 0);
    return chain.outcome(
      fails(diagonal.slice(0, inside.length)),
      fails(diagonal.slice(inside.length)),
    );
  }

  /** B ← L⁻¹·B or L⁻ᴴ·B. */
  solveTriangle(isAdjoint: boolean, b: Matrix): Promise<void> {
    const { partition, spike, link } = this;
    const corner = Matrix.zeros(b.precision, partition.separator, partition.separator);
    const l = new PartitionedFactor(partition, unitLower(this.block(), 1), spike, link, corner);
    return isAdjoint ? l.conjugate().solveTransposed(b) : l.solve(b);
  }

  /** B ← A⁻¹·B. */
  async solve(b: Matrix): Promise<void> {
    await this.chain.spoilIfInfinite([this.diagonal], b);
    await this.solveTriangle(false, b);
    for (let j = 0; j < b.cols; j++) {
      for (let i = 0; i < b.rows; i++) b.set(i, j, div(b.get(i, j), this.diagonal.real(i)));
    }
    await this.solveTriangle(true, b);
  }

  private block(): Matrix {
    const below = allButLast(this.below);
    return asBand(this.chain.precision, [below, this.diagonal, below.conjugate()]);
  }
}

/** B ← op(T)⁻¹·B on one rank, for a bidiagonal T. A null diagonal is ones. */
export function solveBidiagonal(
  isUpper: boolean,
  operation: Operation,
  diagonal: Vector | null,
  beside: Vector,
  b: Matrix,
): void {
  const main = diagonal ?? Vector.zeros(b.precision, b.rows);
  const l = (diagonal ? lower : unitLower)(asBand(b.precision, [beside, main, beside]), 1);
  solveTriangular(operate(operation, isUpper ? l.transpose() : l), b);
}
